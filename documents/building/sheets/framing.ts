// The members behind each column's lu and ψ, on a sheet of their own, with the formula whose steps Explain can show.
import { a1, cellAt } from "../../../functions/boundary/address";
import { callText, keepingBlanks, literalText } from "../../../functions/formulas";
import type { Translate } from "../../../functions/message";
import type { Job } from "../../../importers/building/job/job";
import { formula } from "../../../importers/files/entry";
import { HEADER_FORMAT } from "../../workbook/new-sheet";
import type { WritingTools } from "../../workbook/overwrite";
import { nameFor, writeOwnSheets } from "../../workbook/own-sheets";
import type { Workbook } from "../../workbook/workbook";
import { SHEET_NAMES, TEXTS } from "./texts";

const KEY = "framing";
/** More than COLUMNAS_NUDOS gives. */
const RESULT_COLUMNS = 20;

/** Returns the sheet's name, or undefined if the user keeps the one that is there. */
export async function writeFraming(
  workbook: Workbook,
  { framing, settings }: Job,
  t: Translate,
  tools: WritingTools,
): Promise<string | undefined> {
  const columns = framing[0]?.length ?? 1;
  const top = { ...cellAt("", 1, 0), columns };
  const sheet = await nameFor(workbook, KEY, t(SHEET_NAMES.framing));
  const plan = {
    key: KEY,
    name: sheet,
    rows: [[t(TEXTS.framingOnly)], ...framing],
    spills: { rows: framing.length + 1, columns: columns + 1 + RESULT_COLUMNS },
    holdsData: true,
    formats: [
      [top, { ...HEADER_FORMAT, width: 100 }],
      [{ ...cellAt("", 0, 0), rows: 2 }, { frozen: true }],
    ] as const,
  };
  if (!(await writeOwnSheets(workbook, [plan], tools))) return undefined;
  const call = callText("COLUMNAS_NUDOS", [
    keepingBlanks(a1({ ...top, rows: framing.length })),
    literalText(settings.units.name),
  ]);
  const corner = cellAt(sheet, 1, columns + 1);
  await workbook.write(corner, [[formula(call)]]);
  await workbook.select(corner);
  return sheet;
}
