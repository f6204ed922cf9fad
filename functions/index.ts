// The entry of functions.js: it registers the catalogue with Excel. It needs no global but CustomFunctions.
import {
  CellError,
  INVALID,
  NO_ANSWER,
  type Argument,
  type Cell,
  type Grid,
  type Literal,
  type Result,
} from "./boundary/cells";
import type { CellFunction } from "./boundary/define";
import { CATALOGUE } from "./catalogue";
import { languageOf, type Language } from "./language";

type HostResult = Literal | CustomFunctions.Error;

function hostLanguage(): Language {
  const host = globalThis as { Office?: { context?: { displayLanguage?: string } } };
  return languageOf(host.Office?.context?.displayLanguage);
}

function toCell(value: unknown): Cell {
  if (typeof value !== "object" || value === null) return (value as Literal | undefined) ?? null;
  const { code } = value as { code?: unknown };
  return new CellError(typeof code === "string" ? code : INVALID);
}

/** Most ranges hold no errors, and copying a long one would cost as much as calculating it. */
function holdsObjects(rows: Grid<unknown>): boolean {
  for (let row = 0; row < rows.length; row++) {
    const cells = rows[row] ?? [];
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (typeof cell === "object" ? cell !== null : cell === undefined) return true;
    }
  }
  return false;
}

function toArgument(value: unknown): Argument {
  if (value === null || value === undefined) return null;
  const rows = (Array.isArray(value) ? value : [[value]]) as Grid<unknown>;
  return holdsObjects(rows) ? rows.map((row) => row.map(toCell)) : (rows as Grid);
}

function toHostError({ code, message }: CellError, language: Language): CustomFunctions.Error {
  const carriesMessage = code === INVALID || code === NO_ANSWER;
  return new CustomFunctions.Error(
    code as CustomFunctions.ErrorCode,
    carriesMessage ? message?.[language] : undefined,
  );
}

function withHostErrors(results: Grid<Result>): Grid<HostResult> {
  const language = hostLanguage();
  const converted = new Map<CellError, CustomFunctions.Error>();
  const convert = (result: Result): HostResult => {
    if (!(result instanceof CellError)) return result;
    const error = converted.get(result) ?? toHostError(result, language);
    converted.set(result, error);
    return error;
  };
  // Excel's errors are real `Error`s that discard their stack, and capturing it is most of their cost.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return results.map((row) => row.map(convert));
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

function toHost(results: Grid<Result>): Grid<HostResult> {
  if (!holdsObjects(results)) return results as Grid<Literal>;

  // Throwing is Excel's documented way to show a message on the formula's own cell.
  const [[first, ...others] = []] = results;
  if (first instanceof CellError && results.length === 1 && others.length === 0) {
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- An Error, though its typings do not say so.
    throw toHostError(first, hostLanguage());
  }
  return withHostErrors(results);
}

function invoke(
  declared: CellFunction,
  received: readonly unknown[],
): Grid<HostResult> | Promise<Grid<HostResult>> {
  // The invocation object follows the declared arguments, and a repeating one arrives as a list.
  const given = Object.keys(declared.parameters).map((_, index) => received[index]);
  const invocation = received[given.length] as CustomFunctions.CancelableInvocation | undefined;
  const repeated = declared.repeatsLast ? given.pop() : [];
  const args = given.concat(Array.isArray(repeated) ? repeated : []).map(toArgument);
  if (!declared.start) return toHost(declared.call(args));

  const cancellation = { aborted: false };
  if (invocation) invocation.onCanceled = () => (cancellation.aborted = true);
  const results = declared.start(args, cancellation);
  return results instanceof Promise ? results.then(toHost) : toHost(results);
}

for (const declared of CATALOGUE) {
  CustomFunctions.associate(declared.name, (...received: unknown[]) => invoke(declared, received));
}
