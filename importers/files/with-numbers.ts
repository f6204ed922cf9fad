import type { Cell, Grid } from "../../functions/boundary/cells";
import { parseNumber } from "../../functions/boundary/numbers";
import { decimalMarks } from "../../functions/tables/marks";
import { widthOf } from "./sheet";

/** Zeros in front, or more digits than a number keeps. */
const LIKE_A_CODE = /^\s*[+-]?0\d|^\s*\d{16,}\s*$/;

/**
 * A CSV's texts as a sheet should hold them. `1,200` with nothing to settle it stays text, for the function
 * that reads it to refuse. The first column tends to hold names, so there 1.10 and 1E5 stay as written.
 */
export function withNumbers(rows: Grid): Grid {
  const columns = Array.from({ length: widthOf(rows) }, (_, column) => column);
  const marks = new Map([
    ...decimalMarks(rows, [0], 0, rows.length),
    ...decimalMarks(rows, columns.slice(1), 0, rows.length),
  ]);
  const convert = (cell: Cell, column: number): Cell => {
    if (typeof cell !== "string" || LIKE_A_CODE.test(cell)) return cell;
    const value = parseNumber(cell, marks.get(column));
    return value === undefined || (column === 0 && String(value) !== cell.trim()) ? cell : value;
  };
  return rows.map((row) => row.map(convert));
}
