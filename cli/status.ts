import { STATUS } from "../functions/catalogue/codes/rows";

const SOUND: readonly string[] = [STATUS.computed, STATUS.passes, STATUS.sway, STATUS.nonSway, ""];

/** Whether a row's `estado` says that it has no result, or that it fails. A word not known here does. */
export function needsAttention(word: string): boolean {
  return !SOUND.includes(word);
}
