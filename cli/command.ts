// What the subcommands share.
import type { Grid } from "../functions/boundary/cells";
import { toCsv } from "../documents/csv";
import type { Translate } from "../functions/message";

/** Scripts depend on these. */
export const EXIT = { done: 0, attention: 1, failed: 2 } as const;

export type Exit = (typeof EXIT)[keyof typeof EXIT];

export interface Invocation {
  readonly args: readonly string[];
  readonly t: Translate;
  /** Every value given for an option, in order. A switch gives "". */
  readonly all: (option: string) => readonly string[];
  readonly option: (option: string) => string | undefined;
}

export interface Command {
  /** Those that take a value end in "=". */
  readonly options: readonly string[];
  run(invocation: Invocation): Exit | Promise<Exit>;
}

export const CSV_OPTIONS = ["coma", "bom"];

export function printCsv(rows: Grid, { option }: Invocation): void {
  const mark = option("bom") === undefined ? "" : "\uFEFF";
  process.stdout.write(mark + toCsv(rows, option("coma") === undefined ? "." : ","));
}
