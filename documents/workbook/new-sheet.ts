import type { Area } from "../../functions/boundary/address";
import type { Grid } from "../../functions/boundary/cells";
import type { Progress } from "../../functions/boundary/slices";
import type { Entry } from "../../importers/files/entry";
import { PALETTE } from "../charts/palette";
import { writeAll } from "./blocks";
import { listFor } from "./setting-lists";
import type { Format, Workbook } from "./workbook";

export const HEADER_FORMAT: Format = { bold: true, fill: PALETTE.header, colour: PALETTE.ink };

export interface SheetPlan {
  readonly name: string;
  /** From A1. Rows may differ in length. */
  readonly rows: Grid<Entry>;
  readonly formats: readonly (readonly [Omit<Area, "sheet">, Format])[];
}

const MAX_SHEET_NAME = 31;
const FORMATS_PER_REQUEST = 500;

/** `name` with a suffix, cut to Excel's limit and numbered if it is taken. */
export async function freeSheetName(workbook: Workbook, name: string, suffix: string = ""): Promise<string> {
  const taken = new Set((await workbook.sheetNames()).map((known) => known.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const end = copy === 1 ? suffix : `${suffix} (${copy})`;
    const sheet = name.slice(0, MAX_SHEET_NAME - end.length).replace(/[\uD800-\uDBFF]$/, "") + end;
    if (!taken.has(sheet.toLowerCase())) return sheet;
  }
}

/** Settings stand at the top of a sheet. */
const SETTING_ROWS = 20;

function listsOf(rows: SheetPlan["rows"]): SheetPlan["formats"] {
  return rows.slice(0, SETTING_ROWS).flatMap((line, row) =>
    line.flatMap((entry, column): SheetPlan["formats"] => {
      const list = listFor(line[column - 1], entry);
      return list ? [[{ row, column, rows: 1, columns: 1 }, { list }]] : [];
    }),
  );
}

/** Writes a plan to the empty sheet of its name. A code or units beside their name get a drop-down list. */
export async function fillSheet(workbook: Workbook, plan: SheetPlan, progress?: Progress): Promise<void> {
  const { name: sheet, rows } = plan;
  const formats = [...listsOf(rows), ...plan.formats];
  const columns = rows.reduce((most, { length }) => Math.max(most, length), 1);
  const entries = rows.map((row) => Array.from({ length: columns }, (_, column) => row[column] ?? null));
  for (let first = 0; first < formats.length; first += FORMATS_PER_REQUEST) {
    const some = formats.slice(first, first + FORMATS_PER_REQUEST);
    await workbook.format(some.map(([area, format]) => [{ ...area, sheet }, format]));
  }
  await writeAll(workbook, { sheet, row: 0, column: 0, rows: rows.length, columns }, entries, progress);
}

/** Writes a plan to a sheet of its own, numbered if the name is taken, and returns the name. */
export async function writeNewSheet(
  workbook: Workbook,
  plan: SheetPlan,
  progress?: Progress,
): Promise<string> {
  const name = await freeSheetName(workbook, plan.name);
  await workbook.addSheet(name);
  await fillSheet(workbook, { ...plan, name }, progress);
  return name;
}
