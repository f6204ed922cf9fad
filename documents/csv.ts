import Papa from "papaparse";
import { CellError, type Cell, type Grid } from "../functions/boundary/cells";

/** Text that a spreadsheet would run on opening the file. A plain signed number is harmless. */
const LIKE_A_FORMULA = /^(?![+-]\d*[.,]?\d+$)(?:\s*[=+\-@]|[\t\r])/;

function textOf(cell: Cell, decimalMark: string): string {
  if (cell === null) return "";
  if (cell instanceof CellError) return cell.code;
  if (typeof cell === "number") return String(Number(cell.toPrecision(15))).replace(".", decimalMark);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return LIKE_A_FORMULA.test(cell) ? `'${cell}` : cell;
}

/** With decimal commas the delimiter is a semicolon, as in the regions that use them. */
export function toCsv(rows: Grid, decimalMark: "." | "," = "."): string {
  const fields = rows.map((row) => row.map((cell) => textOf(cell, decimalMark)));
  const delimiter = decimalMark === "," ? ";" : ",";
  // Any delimiter is quoted, so that no text splits into a formula where the other one is the custom.
  const quotes = (field: string): boolean => /[;\t]|,(?!\d)/.test(field);
  return `${Papa.unparse(fields, { delimiter, quotes, newline: "\n" })}\n`;
}
