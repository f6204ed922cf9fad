// What a report is about, whether it came from cells, from a building's sheets or from the command line.
import type { ColumnTable, Outcome } from "../../../functions/catalogue/codes/column-table";
import type { Text } from "../../../functions/language";
import type { Message } from "../../../functions/message";
import type { Status } from "../../../functions/texts/status";
import type { Note } from "../../../importers/building/report";
import type { Step } from "../../../src/trace";
import type { Chosen } from "../../audit/chosen";

/** The working behind a row. */
export interface Check extends Pick<Outcome, "column" | "result"> {
  readonly checks: ColumnTable;
  /** The row of `checks.table`. */
  readonly row: number;
  /** Up to the refusal, where there is one. */
  steps(): Step[];
  /** With the path that the check took, and its clauses. */
  wholeNote(): Text;
}

/** A column under one combination. */
export interface ReportedRow {
  readonly id: string;
  readonly combination: string;
  readonly status: Status;
  readonly note: Text;
  /** Absent for a column that no function was given. */
  readonly check?: Check;
  /** As in `8#6`, where they have a name. */
  readonly bars: string;
  /** Its design type, or its section's name in the model. */
  readonly type: string;
  /** No bars suffice, so those of `check` are only the heaviest that were tried. */
  readonly isUnbuilt?: boolean;
  /** Of its bars, in mm, where that is known apart from lu. */
  readonly length?: number | undefined;
  /** In a building: its floor, and its name on that floor. */
  readonly place?: { readonly floor: string; readonly line: string };
  /** What casts doubt on this row in particular. */
  readonly warnings?: readonly Message[];
}

export interface Subject {
  readonly rows: readonly ReportedRow[];
  /** The results of other functions: storeys, frames and the rest. */
  readonly others: readonly Chosen[];
  readonly combinations: readonly string[];
  /** As they were given to the checks. */
  readonly options: readonly string[];
  /** What a building's import read, assumed, skipped and lacks, and its warnings. */
  readonly notes: readonly Note[];
  /** Why the results cannot be relied on, or are not all that there are. Any one bars a favourable conclusion. */
  readonly doubts: readonly Message[];
}

export const NO_SUBJECT: Subject = {
  rows: [],
  others: [],
  combinations: [],
  options: [],
  notes: [],
  doubts: [],
};

/** In the order in which the keys first appear. */
export function grouped<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Without the empty ones. */
export const distinct = (texts: readonly (string | undefined)[]): string[] =>
  [...new Set(texts)].filter((text): text is string => Boolean(text));

const MOST_NAMES = 30;

/** A long list is cut short, and says by how many. */
export function namesOf(all: readonly string[]): string {
  const names = distinct(all);
  const more = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).join(", ") + (more > 0 ? ` (+${more})` : "");
}
