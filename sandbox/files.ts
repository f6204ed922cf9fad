// Values alone: a file's into new sheets of the sandbox, and a sheet's out as CSV.
import { toCsv } from "../documents/csv";
import { freeSheetName } from "../documents/workbook/new-sheet";
import type { Workbook } from "../documents/workbook/workbook";
import { cellAt } from "../functions/boundary/address";
import type { Grid } from "../functions/boundary/cells";
import type { Progress } from "../functions/boundary/slices";
import { Problem } from "../functions/message";
import { openFile } from "../importers/files/read-file";
import { rectangle, widthOf, type Sheet } from "../importers/files/sheet";
import { withNumbers } from "../importers/files/with-numbers";
import { addFilledSheet } from "./filled-sheet";
import type { Book } from "./grid";

/** The whole workbook is saved in the browser after every edit, which gets slow beyond this. */
export const MAX_OPENED_CELLS = 1_000_000;

const TEXTS = {
  empty: { es: "{file}: no tiene datos.", en: "{file}: it holds no data." },
  tooLarge: {
    es: "Son {cells} celdas, y aquí caben {limit}. Use Revisar › Modelo o la orden esbeltez tabla, que leen archivos mayores.",
    en: "That is {cells} cells, and {limit} fit here. Use Check › Model or the command esbeltez tabla, which read larger files.",
  },
};

/** Adds each sheet that has data as a new one, so that nothing is overwritten, and returns their names. */
export async function openFiles(
  book: Book,
  workbook: Workbook,
  files: readonly File[],
  progress: Progress,
): Promise<string[]> {
  const sheets: Sheet[] = [];
  for (const file of files) {
    const own = (await openFile(file, undefined, progress)).filter(({ rows }) => rows.length > 0);
    if (own.length === 0) throw new Problem(TEXTS.empty, { file: file.name });
    sheets.push(...own);
  }
  const cells = sheets.reduce((sum, { rows }) => sum + rows.length * widthOf(rows), 0);
  if (cells > MAX_OPENED_CELLS) throw new Problem(TEXTS.tooLarge, { cells, limit: MAX_OPENED_CELLS });

  const names: string[] = [];
  for (const { name, rows, isText } of sheets) {
    const free = await freeSheetName(workbook, name.replace(/[\\/?*:[\]']/g, " ").trim() || "CSV");
    addFilledSheet(book, free, isText ? withNumbers(rows) : rows);
    names.push(free);
  }
  await workbook.select(cellAt(names[0] ?? "", 0, 0));
  return names;
}

/** From A1, with the results of formulas and of their spills. */
async function valuesIn(workbook: Workbook, sheet: string): Promise<Grid> {
  const used = await workbook.usedArea(sheet);
  if (!used) return [];
  const area = { sheet, row: 0, column: 0, rows: used.row + used.rows, columns: used.column + used.columns };
  return rectangle((await workbook.read(area)).values);
}

/** With a byte-order mark and the region's decimal mark, which is how Excel expects it. */
export async function asCsv(workbook: Workbook, sheet: string, locale: string): Promise<Blob> {
  const mark = (0.5).toLocaleString(locale).includes(",") ? "," : ".";
  return new Blob(["\uFEFF", toCsv(await valuesIn(workbook, sheet), mark)], { type: "text/csv" });
}
