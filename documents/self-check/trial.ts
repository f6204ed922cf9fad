import type { Cell } from "../../functions/boundary/cells";
import type { Text } from "../../functions/language";
import { formatNumber } from "../../functions/boundary/numbers";
import { cellText } from "../workbook/cell-text";
import type { Scratch } from "./scratch";

export interface Observation {
  readonly expected: readonly Cell[];
  readonly seen: readonly Cell[];
}

/** One thing that the add-in assumes of its host. */
export interface Trial {
  /** The same in every language, for a bug report. */
  readonly id: string;
  readonly title: Text;
  /** What a failure means for the user. */
  readonly advice: Text;
  /** False for one that can be tried where no ESB function answers. */
  readonly needsFunctions: boolean;
  observe(scratch: Scratch): Promise<Observation>;
}

const TOLERANCE = 1e-9;

export const shown = (cell: Cell): string =>
  typeof cell === "number"
    ? formatNumber(cell, 12)
    : typeof cell === "string"
      ? `"${cell}"`
      : cellText(cell) || "∅";

export function holds({ expected, seen }: Observation): boolean {
  const matches = (wanted: Cell, got: Cell = null): boolean =>
    typeof wanted === "number" && typeof got === "number"
      ? Math.abs(got - wanted) <= TOLERANCE * Math.abs(wanted)
      : shown(wanted) === shown(got);
  return seen.length === expected.length && expected.every((wanted, at) => matches(wanted, seen[at]));
}
