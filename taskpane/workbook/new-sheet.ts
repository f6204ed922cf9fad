import type { Grid } from "../../functions/boundary/cells";
import type { Area } from "./address";
import { writeAll } from "./blocks";
import type { Entry, Format, Workbook } from "./workbook";

export const HEADER_FORMAT: Format = { bold: true, fill: "#e7efe9", colour: "#1b1b1b" };

export interface SheetPlan {
  readonly name: string;
  /** From A1. Rows may differ in length. */
  readonly rows: Grid<Entry>;
  readonly formats: readonly (readonly [Omit<Area, "sheet">, Format])[];
}

/** Writes a plan to a sheet of its own, numbered if the name is taken, and returns the name. */
export async function writeNewSheet(workbook: Workbook, { name, rows, formats }: SheetPlan): Promise<string> {
  const taken = new Set((await workbook.sheetNames()).map((known) => known.toLowerCase()));
  let sheet = name;
  for (let copy = 2; taken.has(sheet.toLowerCase()); copy++) sheet = `${name} (${copy})`;

  const columns = Math.max(...rows.map((row) => row.length));
  const entries = rows.map((row) => Array.from({ length: columns }, (_, column) => row[column] ?? null));
  await workbook.addSheet(sheet);
  await workbook.format(formats.map(([area, format]) => [{ ...area, sheet }, format]));
  await writeAll(workbook, { sheet, row: 0, column: 0, rows: rows.length, columns }, entries);
  return sheet;
}
