// How a view, a document or an importer calls a function, as a cell would, and reads what it gives.
import { CellError, type Argument, type Grid, type Literal, type Result } from "./boundary/cells";
import type { CellFunction } from "./boundary/define";
import { NEVER_CANCELLED, type Cancellation, type Progress } from "./boundary/slices";
import { problemOf } from "./message";

/** What the cell would hold. A long function runs in slices, until `cancellation` stops it. */
export async function startCall(
  declared: CellFunction,
  args: readonly Argument[],
  cancellation: Cancellation = NEVER_CANCELLED,
  progress?: Progress,
): Promise<Grid<Result>> {
  return declared.start?.(args, cancellation, progress) ?? declared.call(args);
}

/** A function's result, or its refusal of the whole call thrown as a `Problem`. */
export function answered(result: Grid<Result>): Grid<Result> {
  const first = result[0]?.[0];
  if (first instanceof CellError) throw problemOf(first);
  return result;
}

export async function calculate(...call: Parameters<typeof startCall>): Promise<Grid<Result>> {
  return answered(await startCall(...call));
}

/** The rows of a table, each keyed by its header. An error stands as its code. */
export type Records = Readonly<Record<string, Literal>>[];

export function recordsOf(result: Grid<Result>): Records {
  const [header = [], ...rows] = result.map((row) =>
    row.map((cell) => (cell instanceof CellError ? cell.code : cell)),
  );
  return rows.map((row) =>
    Object.fromEntries(header.map((name, column) => [String(name), row[column] ?? ""])),
  );
}
