// The package's importable entry. What it exports is permanent; the build writes its types from the catalogue.
import { badInput, CellError, type Argument, type Cell, type Grid, type Literal } from "./boundary/cells";
import { tooManyArguments, type CellFunction } from "./boundary/define";
import { missing, refuse } from "./boundary/parameter";
import { CATALOGUE } from "./catalogue";
import { same, type Text } from "./language";

/** Bad input (`#VALUE!`), or valid input that has no answer (`#N/A`). */
export class EsbeltezError extends Error {
  override readonly name = "EsbeltezError";

  constructor(
    readonly code: string,
    readonly messages: Text,
  ) {
    super(messages.en);
  }
}

type Output = Literal | (Literal | EsbeltezError)[][];

function toError({ code, message = same(code) }: CellError): EsbeltezError {
  return new EsbeltezError(code, message);
}

function toCell(value: unknown, name: string): Cell {
  if (value === null || value === undefined) return null;
  if (value instanceof EsbeltezError) return new CellError(value.code, value.messages);
  if (typeof value === "number" || typeof value === "string" || typeof value === "boolean") return value;
  throw toError(
    refuse(name, typeof value, { es: "Dé un número o un texto.", en: "Give a number or a text." }),
  );
}

/** A flat list is one column. */
function toRange(list: readonly unknown[], name: string): Grid {
  const rows = Array.from(list, (row): readonly unknown[] => (Array.isArray(row) ? row : [row]));
  const length = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  return (rows.length > 0 ? rows : [[]]).map((row) =>
    Array.from({ length }, (_, at) => toCell(row[at], name)),
  );
}

function argumentsOf(declared: CellFunction, given: readonly unknown[]): Argument[] {
  const parameters = Object.entries(declared.parameters);
  if (given.length > parameters.length && !declared.repeatsLast)
    throw toError(tooManyArguments(declared, given.length));
  return given.map((value, index) => {
    const [name = "", parameter] = parameters[index] ?? parameters.at(-1) ?? [];
    if (value === undefined || value === null) return null;
    if (!Array.isArray(value)) return [[toCell(value, name)]];
    const range = toRange(value, name);
    // Cells spill over a range; here the shape of a result must not depend on the arguments.
    if (declared.repeatsLast || parameter?.gather?.(range) !== undefined) return range;
    throw toError(
      badInput({ es: `${name} es un solo valor, no una lista.`, en: `${name} is one value, not a list.` }),
    );
  });
}

function call(declared: CellFunction, given: readonly unknown[]): Output {
  const result = declared.call(argumentsOf(declared, given));
  const [[first = "", ...others] = []] = result;
  if (result.length > 1 || others.length > 0)
    return result.map((row) => row.map((cell) => (cell instanceof CellError ? toError(cell) : cell)));
  if (first instanceof CellError) throw toError(first);
  // A sheet shows nothing for a blank case, but a program would take "" for 0.
  if (first === "") throw toError(missing(Object.keys(declared.parameters)[0] ?? ""));
  return first;
}

/** Every function by its name, with the arguments and units that it has in a cell. */
export const ESB: Readonly<Record<string, (...args: unknown[]) => Output>> = Object.freeze(
  Object.fromEntries(
    CATALOGUE.map((declared) => [declared.name, (...args: unknown[]) => call(declared, args)]),
  ),
);
