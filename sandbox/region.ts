import type { Area } from "../functions/boundary/address";

/** Excel's current region: the area grown from a cell until a ring of empty cells surrounds it. */
export function surroundingRegion(cell: Area, isFilled: (row: number, column: number) => boolean): Area {
  let [top, bottom, left, right] = [cell.row, cell.row, cell.column, cell.column];
  const anyIn = (fromRow: number, toRow: number, fromColumn: number, toColumn: number): boolean => {
    for (let row = Math.max(0, fromRow); row <= toRow; row++) {
      for (let column = Math.max(0, fromColumn); column <= toColumn; column++) {
        if (isFilled(row, column)) return true;
      }
    }
    return false;
  };
  for (let size = -1; size !== bottom - top + right - left;) {
    size = bottom - top + right - left;
    while (anyIn(top - 1, bottom + 1, left - 1, left - 1)) left--;
    while (anyIn(top - 1, bottom + 1, right + 1, right + 1)) right++;
    while (anyIn(top - 1, top - 1, left - 1, right + 1)) top--;
    while (anyIn(bottom + 1, bottom + 1, left - 1, right + 1)) bottom++;
  }
  return { ...cell, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}
