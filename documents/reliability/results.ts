// Calling a table function as a cell would, and reading its result by header.
import { CellError, type Argument, type Grid, type Result } from "../../functions/boundary/cells";
import type { CellFunction } from "../../functions/boundary/define";
import type { Cancellation } from "../../functions/boundary/slices";
import { Problem } from "../../functions/message";
import type { Progress } from "../workbook/blocks";
import { TEXTS } from "./texts";

export type Row = Readonly<Record<string, Result | undefined>>;

function problemOf({ message, code }: CellError): Problem {
  return message ? new Problem(message) : new Problem(TEXTS.inputError, { code });
}

/** Throws the function's refusal as a `Problem`. */
export async function calculate(
  declared: CellFunction,
  args: readonly Argument[],
  cancellation: Cancellation,
  progress?: Progress,
): Promise<Grid<Result>> {
  const results = await (declared.start?.(args, cancellation, progress) ?? declared.call(args));
  const first = results[0]?.[0];
  if (first instanceof CellError) throw problemOf(first);
  return results;
}

export function rowsOf([header = [], ...lines]: Grid<Result>): Row[] {
  const names = header.map((name) => (typeof name === "string" ? name : ""));
  return lines.map((line) => Object.fromEntries(names.map((name, i) => [name, line[i]])));
}

/** NaN where the cell holds none. */
export function numberIn(row: Row | undefined, header: string): number {
  const value = row?.[header];
  return typeof value === "number" ? value : NaN;
}

export function textIn(row: Row | undefined, header: string): string {
  const value = row?.[header] ?? "";
  return value instanceof CellError ? value.code : String(value);
}

export function fixed(value: number, decimals: number): string {
  return Number.isNaN(value) ? "—" : value.toFixed(decimals);
}
