import { STATUS } from "../functions/catalogue/codes/rows";
import { OUTCOME_WORDS } from "../functions/texts/results";

const SOUND: readonly string[] = [
  STATUS.computed,
  STATUS.passes,
  STATUS.sway,
  STATUS.nonSway,
  OUTCOME_WORDS.criterionSafe,
  "",
];

/** Whether a row's `estado` says that it has no result, or that it fails. A word not known here does. */
export function needsAttention(word: string): boolean {
  return !SOUND.includes(word);
}
