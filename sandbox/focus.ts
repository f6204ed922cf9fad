// The grid takes Tab to move between cells, so another key must lead out of it. F6 is Excel's own.
export const SWITCH_KEY = "F6";

/** Makes the key move the focus from the grid to where it last was in the pane, and back. */
export function switchFocusByKey(pane: HTMLElement, focusGrid: () => void): void {
  let last: HTMLElement | undefined;
  pane.addEventListener("focusin", ({ target }) => (last = target as HTMLElement));
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== SWITCH_KEY) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (pane.contains(document.activeElement)) return focusGrid();
    last?.focus();
    // That control may be gone, or hidden.
    if (!pane.contains(document.activeElement))
      pane.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
  };
  window.addEventListener("keydown", onKey, { capture: true });
}
