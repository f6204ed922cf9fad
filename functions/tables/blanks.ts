// Empty cells, which reach a function as null, "" or 0 depending on the platform.
import type { Cell } from "../boundary/cells";
import { spellsNumber } from "../boundary/numbers";

const NOTHING = /^[\s\p{Cf}]*(?:\p{Pd}{1,3}\s*)?$/u;

/** Blank, or the dash that people type for "none". */
export function isEmpty(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return cell === null || cell === undefined;
  if (cell === "") return true;
  // Most text begins with a digit or a letter, which settles it without the pattern.
  const first = cell.charCodeAt(0);
  return !(first >= 0x30 && first <= 0x7a) && NOTHING.test(cell);
}

/** Empty, or a 0 that may stand for an empty cell. */
export function isVoid(cell: Cell | undefined): boolean {
  return cell === 0 || isEmpty(cell);
}

/** Text that is neither empty nor a number. */
export function isWord(cell: Cell | undefined): cell is string {
  return typeof cell === "string" && cell !== "" && !spellsNumber(cell) && !isEmpty(cell);
}

/** Neither void nor a word. */
export function holdsValue(cell: Cell | undefined): boolean {
  return typeof cell === "string" ? spellsNumber(cell) : !isVoid(cell);
}
