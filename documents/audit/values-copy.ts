import { cellAt } from "../../functions/boundary/address";
import { CellError } from "../../functions/boundary/cells";
import type { Progress } from "../../functions/boundary/slices";
import { Problem, type Message, type Translate } from "../../functions/message";
import { readAll } from "../workbook/blocks";
import { freeSheetName } from "../workbook/new-sheet";
import type { Workbook } from "../workbook/workbook";
import { TEXTS } from "./texts";

/** What Excel shows while a custom function runs. */
const PENDING = ["#BUSY!", "#GETTING_DATA"];

/** Copies the active sheet to a new one with no formulas. It only reads the original. */
export async function copySheetValues(
  workbook: Workbook,
  t: Translate,
  progress: Progress,
): Promise<Message> {
  const { sheet } = await workbook.selection();
  const used = await workbook.usedArea(sheet);
  if (!used) throw new Problem(TEXTS.emptySheet, { sheet });
  const { values } = await readAll(workbook, used, progress);
  const errors = values.flatMap((row) => row.filter((cell) => cell instanceof CellError));
  if (errors.some(({ code }) => PENDING.includes(code))) throw new Problem(TEXTS.calculating);

  const copy = await freeSheetName(workbook, sheet, t(TEXTS.copySuffix));
  await workbook.addSheet(copy);
  await workbook.copyValues(used, copy);
  await workbook.select(cellAt(copy, 0, 0));
  const warns = errors.length > 0;
  return {
    text: warns ? TEXTS.copiedErrors : TEXTS.copied,
    values: { sheet: copy, count: errors.length },
    warns,
  };
}
