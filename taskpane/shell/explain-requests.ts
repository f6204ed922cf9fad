// The way to open the Explain drawer from outside the pane, as a context menu does.
let open: (() => void) | undefined;
let waiting = false;

/** Opens the drawer at the selected cell. Asked before the pane has started, it opens when the pane does. */
export function openExplain(): void {
  if (open) open();
  else waiting = true;
}

/** For the pane. Returns the way to stop. */
export function onExplainRequest(react: () => void): () => void {
  open = react;
  if (waiting) react();
  waiting = false;
  return () => (open = undefined);
}
