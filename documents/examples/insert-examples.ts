import { cellAt } from "../../functions/boundary/address";
import type { Progress } from "../../functions/boundary/slices";
import type { Translate } from "../../functions/message";
import { writeNewSheet } from "../workbook/new-sheet";
import type { Workbook } from "../workbook/workbook";
import { ACATLAN } from "./acatlan";
import { BUILDING } from "./building";
import { planOf } from "./layout";
import { MODEL_COLUMNS } from "./model-columns";
import { FRAMES_TO_CLASSIFY, THESIS_EXAMPLES } from "./thesis-frames";

export const EXAMPLES = [FRAMES_TO_CLASSIFY, THESIS_EXAMPLES, ACATLAN, MODEL_COLUMNS, BUILDING];

/** Adds a new sheet for each example, leaves the first one's table selected, and returns their names. */
export async function insertExamples(
  workbook: Workbook,
  t: Translate,
  progress?: Progress,
): Promise<string[]> {
  const sheets: string[] = [];
  for (const example of EXAMPLES) {
    sheets.push(await writeNewSheet(workbook, planOf(example, t)));
    progress?.(sheets.length / EXAMPLES.length);
  }
  await workbook.select(cellAt(sheets[0] ?? "", 2, 0));
  return sheets;
}
