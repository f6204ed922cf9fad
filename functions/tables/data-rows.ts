// Telling a table's data from the words around it.
import type { Cell } from "../boundary/cells";
import { spellsNumber } from "../boundary/numbers";

/** A number, or text that spells one. */
export function isNumber(cell: Cell): boolean {
  return typeof cell === "string" ? spellsNumber(cell) : typeof cell === "number";
}

/** A title or a header may hold a year or a storey's number, but hardly two. */
export function isDataRow(cells: readonly Cell[]): boolean {
  return cells.filter(isNumber).length >= 2;
}
