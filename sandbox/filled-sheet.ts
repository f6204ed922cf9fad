import { CellValueType, type ICellData } from "@univerjs/presets";
import { CellError, type Cell, type Grid } from "../functions/boundary/cells";
import { widthOf } from "../importers/files/sheet";
import type { Book } from "./grid";

/** Beyond the data, for formulas and their spills. */
export const ROOM = { rows: 20_000, columns: 100 } as const;

export function toCellData(cell: Exclude<Cell, null>): ICellData {
  if (typeof cell === "number") return { v: cell, t: CellValueType.NUMBER };
  if (typeof cell === "boolean") return { v: Number(cell), t: CellValueType.BOOLEAN };
  return { v: cell instanceof CellError ? cell.code : cell, t: CellValueType.STRING };
}

/** A sheet made with its values. Writing them to an empty one is many times slower, as Univer lays out each. */
export function addFilledSheet(book: Book, name: string, rows: Grid): void {
  const cellData: Record<number, Record<number, ICellData>> = {};
  rows.forEach((line, row) =>
    line.forEach((cell, column) => {
      if (cell !== null && cell !== "") (cellData[row] ??= {})[column] = toCellData(cell);
    }),
  );
  book.create(name, rows.length + ROOM.rows, widthOf(rows) + ROOM.columns, { sheet: { cellData } });
}
