// Drop-down lists in cells. A cell keeps its list in its `custom` data, and shows a button while it is selected.
import type { FUniver } from "@univerjs/presets";
import { onSettled } from "../documents/workbook/events";
import type { Workbook } from "../documents/workbook/workbook";
import { cellAt, type Area } from "../functions/boundary/address";
import type { Language } from "../functions/language";
import type { Book, Sheet } from "./grid";

export const LIST_KEY = "esbeltez.list";
const LABEL = { es: "Lista de la celda", en: "The cell's list" };

export function setList(sheet: Sheet, { row, column, rows, columns }: Area, list: readonly string[]): void {
  const cells = Array.from({ length: rows }, () =>
    Array.from({ length: columns }, () => ({ custom: { [LIST_KEY]: [...list] } })),
  );
  sheet.getRange(row, column, rows, columns).setValues(cells);
}

export function listAt(sheet: Sheet, row: number, column: number): string[] {
  const list: unknown = sheet.getSheet().getCellRaw(row, column)?.custom?.[LIST_KEY];
  return Array.isArray(list) ? list.map(String) : [];
}

/** As in Excel, the button stands at the right of the selected cell, and Alt+↓ opens it. */
export function showLists(
  api: FUniver,
  book: Book,
  workbook: Workbook,
  language: Language,
  grid: HTMLElement,
): void {
  const select = document.body.appendChild(document.createElement("select"));
  Object.assign(select, { className: "cell-list", hidden: true, ariaLabel: LABEL[language] });
  let cell: Area | undefined;
  let cameFrom: Element | null = null;

  const place = (): void => {
    const sheet = book.getActiveSheet();
    const { startRow: row = 0, startColumn: column = 0 } = sheet.getActiveRange()?.getRange() ?? {};
    const list = listAt(sheet, row, column);
    const canvas = grid.querySelector("canvas[id^=univer-sheet-main-canvas]");
    const seen = list.length > 0 && canvas ? sheet.getVisibleRange() : undefined;
    const { xSplit, ySplit } = sheet.getFreeze();
    select.hidden = true;
    if (!seen || !canvas) return;
    if ((row >= ySplit && row < seen.startRow) || (column >= xSplit && column < seen.startColumn)) return;
    // A cell's place is counted from the corner of the sheet, and the frozen ones do not scroll.
    const { sheetViewStartRow, sheetViewStartColumn, offsetX, offsetY } = sheet.getScrollState();
    const placeOf = (r: number, c: number): DOMRect => sheet.getRange(r, c).getCellRect();
    const [own, first, scrolled] = [
      placeOf(row, column),
      placeOf(ySplit, xSplit),
      placeOf(ySplit + sheetViewStartRow, xSplit + sheetViewStartColumn),
    ];
    const [frame, zoom] = [canvas.getBoundingClientRect(), sheet.getZoom()];
    const left =
      frame.left + zoom * (own.right - (column < xSplit ? 0 : scrolled.left - first.left + offsetX));
    const top = frame.top + zoom * (own.top - (row < ySplit ? 0 : scrolled.top - first.top + offsetY));
    if (left > frame.right || top > frame.bottom) return;
    cell = cellAt(sheet.getSheetName(), row, column);
    select.replaceChildren(...list.map((item) => new Option(item)));
    select.value = String(sheet.getRange(row, column).getValue() ?? "");
    Object.assign(select.style, { left: `${left}px`, top: `${top}px`, height: `${zoom * own.height}px` });
    select.hidden = false;
  };
  onSettled(workbook, ["selection", "change"], place);
  api.addEvent(api.Event.Scroll, () => requestAnimationFrame(place));
  window.addEventListener("resize", () => requestAnimationFrame(place));

  select.addEventListener("change", () => {
    if (cell) void workbook.write(cell, [[select.value]]);
    if (cameFrom instanceof HTMLElement) cameFrom.focus();
  });
  select.addEventListener("focus", ({ relatedTarget }) => (cameFrom = relatedTarget as Element | null));
  // The grid listens on the window, and would take the list's keys for its own.
  window.addEventListener(
    "keydown",
    (event) => {
      if (event.target === select) {
        event.stopImmediatePropagation();
        if (event.key === "Escape" && cameFrom instanceof HTMLElement) cameFrom.focus();
      } else if (
        event.altKey &&
        event.key === "ArrowDown" &&
        !select.hidden &&
        grid.contains(event.target as Node)
      ) {
        event.stopImmediatePropagation();
        event.preventDefault();
        select.focus();
        select.showPicker();
      }
    },
    true,
  );
}
