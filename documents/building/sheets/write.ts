// Writes a building to new sheets, or brings those of an earlier import up to date.
import { cellAt } from "../../../functions/boundary/address";
import type { Message, Translate } from "../../../functions/message";
import { writeAll } from "../../workbook/blocks";
import { placeText } from "../../workbook/cell-text";
import { applyMerged } from "../../workbook/kept-table";
import { freeSheetName, HEADER_FORMAT } from "../../workbook/new-sheet";
import { UNATTENDED, type WritingTools } from "../../workbook/overwrite";
import { nameFor, ownSheets, writeOwnSheets } from "../../workbook/own-sheets";
import type { Workbook } from "../../workbook/workbook";
import { changeRows } from "./changes";
import { dress } from "./looks";
import type { Plan, Request } from "./plan";
import { writeRecord } from "./record";
import { SHEET_NAMES, TEXTS } from "./texts";

export interface Outcome {
  /** The sheet of the record. */
  readonly home: string;
  /** The sheet that lists the changes, where there are any. */
  readonly changesSheet: string | undefined;
}

function questionsBefore({ job, last }: Request, { rewritten }: Plan): Message[] {
  const questions: Message[] = [];
  const known = new Set(last?.layout.columns.map(({ id }) => id));
  const shared = job.columns.filter(({ id }) => known.has(id)).length;
  if (2 * shared < known.size)
    questions.push({ text: TEXTS.otherBuilding, values: { shared, known: known.size } });
  const displaced = rewritten.flatMap(([, rewriting]) => rewriting.displaced);
  if (displaced[0]) {
    const values = { count: displaced.length, first: placeText(displaced[0].area) };
    questions.push({ text: TEXTS.displaces, values });
  }
  return questions;
}

const CHANGE_WIDTHS = [240, 100, 150, 100, 170, 170, 170];

/** Each update adds its list under the last, which may be all that is left of something of the user's. */
async function listChanges(
  workbook: Workbook,
  home: string,
  changes: Plan["changes"],
  t: Translate,
): Promise<string> {
  const [key, rows] = [`changes ${home}`, changeRows(changes, t)];
  const [sheet] = await ownSheets(workbook, [key]);
  if (sheet) {
    const used = await workbook.usedArea(sheet);
    const top = { ...cellAt(sheet, used ? used.row + used.rows + 1 : 0, 0), columns: CHANGE_WIDTHS.length };
    await workbook.format([[top, HEADER_FORMAT]]);
    await writeAll(workbook, { ...top, rows: rows.length }, rows);
    return sheet;
  }
  const name = await nameFor(workbook, key, t(SHEET_NAMES.changes));
  const formats = CHANGE_WIDTHS.map(
    (width, column) => [cellAt("", 0, column), { ...HEADER_FORMAT, width }] as const,
  );
  await writeOwnSheets(workbook, [{ key, name, rows, formats, holdsData: true }], UNATTENDED);
  return name;
}

/** `known` is the sheet of the record to replace. Undefined, with nothing written, if the user declines. */
export async function writeBuilding(
  workbook: Workbook,
  request: Request,
  plan: Plan,
  known: string | undefined,
  { progress, confirm, t }: WritingTools & { readonly t: Translate },
): Promise<Outcome | undefined> {
  for (const question of questionsBefore(request, plan)) if (!(await confirm(question))) return undefined;
  const { record, fresh, merged, rewritten, changes } = plan;
  for (const role of fresh) await workbook.addSheet(record.sheets[role] ?? "");
  const home = known ?? (await freeSheetName(workbook, t(SHEET_NAMES.record)));
  if (!known) await workbook.addSheet(home);

  // First, since it holds whatever of the user's is about to be overwritten.
  const changesSheet = changes.length > 0 ? await listChanges(workbook, home, changes, t) : undefined;

  await dress(workbook, plan, request.job.settings.units);
  for (const [role, table] of Object.entries(merged))
    await applyMerged(workbook, table, role === "forces" ? progress : undefined);
  for (const [role, { writes }] of rewritten)
    await applyMerged(workbook, { sheet: record.sheets[role] ?? "", writes, settled: () => undefined });
  // Last: an update that stops half way can then be run again, since a cell that has its new value is no edit.
  await writeRecord(workbook, home, record, t);
  await workbook.select(cellAt(record.sheets.results ?? "", 0, 0));
  return { home, changesSheet };
}
