// The entry of functions.js: it registers the catalogue with Excel. It needs no global but CustomFunctions.
import { CellError, INVALID, NO_ANSWER, type Argument, type Cell, type Literal } from "./boundary/cells";
import type { CellFunction } from "./boundary/define";
import { CATALOGUE } from "./catalogue";
import { languageOf, type Language } from "./language";

type HostResult = Literal | CustomFunctions.Error;

function hostLanguage(): Language {
  const host = globalThis as { Office?: { context?: { displayLanguage?: string } } };
  return languageOf(host.Office?.context?.displayLanguage);
}

function isPlain(value: unknown): value is Literal | null {
  return value === null || (typeof value !== "object" && value !== undefined);
}

function toCell(value: unknown): Cell {
  if (isPlain(value)) return value;
  if (value === undefined) return null;
  const { code } = value as { code?: unknown };
  return new CellError(typeof code === "string" ? code : INVALID);
}

function toArgument(value: unknown): Argument {
  if (value === null || value === undefined) return null;
  if (!Array.isArray(value)) return [[toCell(value)]];
  const rows = value as unknown[][];
  // Most ranges hold no errors, and copying a long one would cost as much as calculating it.
  return rows.every((row) => row.every(isPlain)) ? (rows as Cell[][]) : rows.map((row) => row.map(toCell));
}

function invoke(declared: CellFunction, received: readonly unknown[]): readonly (readonly HostResult[])[] {
  // The invocation object follows the declared arguments, and a repeating one arrives as a list.
  const given = Object.keys(declared.parameters).map((_, index) => received[index]);
  const repeated: unknown = declared.repeatsLast ? given.pop() : [];
  const results = declared.call([...given, ...(Array.isArray(repeated) ? repeated : [])].map(toArgument));

  const language = hostLanguage();
  const converted = new Map<CellError, CustomFunctions.Error>();
  const toHostError = (error: CellError): CustomFunctions.Error => {
    const carriesMessage = error.code === INVALID || error.code === NO_ANSWER;
    const hostError =
      converted.get(error) ??
      new CustomFunctions.Error(
        error.code as CustomFunctions.ErrorCode,
        carriesMessage ? error.message?.[language] : undefined,
      );
    converted.set(error, hostError);
    return hostError;
  };

  // Throwing is Excel's documented way to show a message on the formula's own cell.
  const first = results[0]?.[0];
  if (first instanceof CellError && results.length === 1 && results[0]?.length === 1)
    throw toHostError(first);
  return results.map((row) =>
    row.some((result) => result instanceof CellError)
      ? row.map((result) => (result instanceof CellError ? toHostError(result) : result))
      : (row as readonly Literal[]),
  );
}

for (const declared of CATALOGUE) {
  CustomFunctions.associate(declared.name, (...received: unknown[]) => invoke(declared, received));
}
