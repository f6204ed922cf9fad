// The members behind each column's lu and ψ, on a new sheet, with the formula whose steps Explain can show.
import { a1, cellAt } from "../../../functions/boundary/address";
import type { Progress } from "../../../functions/boundary/slices";
import { callText, literalText } from "../../../functions/formulas";
import type { Translate } from "../../../functions/message";
import type { Job } from "../../../importers/building/job/job";
import { formula } from "../../../importers/files/entry";
import { HEADER_FORMAT, writeNewSheet } from "../../workbook/new-sheet";
import type { Workbook } from "../../workbook/workbook";
import { SHEET_NAMES, TEXTS } from "./texts";

/** Returns the sheet's name. */
export async function writeFraming(
  workbook: Workbook,
  { framing, settings }: Job,
  t: Translate,
  progress: Progress,
): Promise<string> {
  const columns = framing[0]?.length ?? 1;
  const top = { ...cellAt("", 1, 0), columns };
  const plan = {
    name: t(SHEET_NAMES.framing),
    rows: [[t(TEXTS.framingOnly)], ...framing],
    formats: [[top, { ...HEADER_FORMAT, width: 100 }] as const],
  };
  const sheet = await writeNewSheet(workbook, plan, progress);
  const call = callText("COLUMNAS_NUDOS", [
    a1({ ...top, rows: framing.length }),
    literalText(settings.units.name),
  ]);
  const corner = cellAt(sheet, 1, columns + 1);
  await workbook.write(corner, [[formula(call)]]);
  await workbook.select(corner);
  return sheet;
}
