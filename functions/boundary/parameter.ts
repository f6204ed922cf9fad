import type { Dimension } from "../../src/quantity";
import { joinTexts, type Text } from "../language";
import { badInput, CellError, isBlank, quoted } from "./cells";
import type { Block, Cell, Grid, Literal } from "./cells";
import type { UnitSystem } from "./units";

/** One argument, option or field of a section: its documentation, and how it is read and checked. */
export interface Parameter<T = unknown> {
  readonly help: Text;
  /** What it accepts, as a sentence. The reference and the error messages both show it. */
  readonly allowed?: Text;
  readonly dimension?: Dimension;
  /** Present when it may be left out. `shown` is how the documentation writes the default. */
  readonly fallback?: { readonly value: T; readonly shown?: string };
  /** It picks a rule (a code, a unit system) and is no part of a row's data. */
  readonly isSetting?: boolean;
  /** Zero is valid, so a blank that the platform turns into 0 would pass unnoticed. */
  readonly acceptsZero?: boolean;
  /** For a choice: every word that it takes, the listed ones first. */
  readonly words?: readonly string[];
  readonly fields?: Parameters;
  /** For a table: its columns, by key. */
  readonly columns?: Parameters;
  /** For a column: the other headers that stand for it. */
  readonly aliases?: readonly string[];
  /** For an optional column: headers that may have been meant for it, refused while it is absent. */
  readonly lookalikes?: readonly string[];
  /** For an optional column: a header that only resembles it is some other column. */
  readonly isExact?: boolean;
  /** For a column of ids, which are never read as numbers. */
  readonly isLabel?: boolean;
  /** For an optional column: a 0 counts as blank only where the range shows that blanks arrive as 0. */
  readonly zeroMatters?: boolean;
  /** For a one-letter column: the keys that it stands in for, so that no row has it beside them. */
  readonly insteadOf?: readonly string[];
  /** For an optional column: the key without which the table must have it. */
  readonly requiredWithout?: string;
  /** Sees all the values of a case once they are read, for what arguments must agree on. */
  readonly reconcile?: (values: readonly unknown[], units: UnitSystem) => void;
  /** Turns a range that is meant whole into one element. Other ranges are broadcast. */
  gather?(range: Grid): Block | null | undefined;
  /** The units that this value sets for the rest of the call. */
  unitsOf?(value: T): UnitSystem;
  read(input: Literal | Block, name: string, units: UnitSystem): T;
}

/** In call order. */
export type Parameters = Readonly<Record<string, Parameter>>;

export type Values<P extends Parameters> = {
  readonly [K in keyof P]: P[K] extends Parameter<infer T> ? T : never;
};

export function optional<T>(parameter: Parameter<T>): Parameter<T | undefined> {
  return { ...parameter, fallback: { value: undefined } };
}

export function withDefault<T extends Literal>(parameter: Parameter<T>, value: T): Parameter<T> {
  return { ...parameter, fallback: { value, shown: quoted(value) } };
}

export function refuse(name: string, input: Literal | Block, ...reasons: (Text | undefined)[]): CellError {
  const given = `${name} = ${quoted(input)}`;
  return badInput(joinTexts({ es: `${given} no es válido.`, en: `${given} is not valid.` }, ...reasons));
}

export function missing(name: string, ...reasons: (Text | undefined)[]): CellError {
  return badInput(joinTexts({ es: `Falta ${name}.`, en: `${name} is missing.` }, ...reasons));
}

/** Reads one cell: an error passes through, and a blank takes the default or is refused. */
export function readCell<T>(parameter: Parameter<T>, cell: Cell | Block, name: string, units: UnitSystem): T {
  if (cell instanceof CellError) throw cell;
  if (cell !== null && !isBlank(cell)) return parameter.read(cell, name, units);
  if (parameter.fallback) return parameter.fallback.value;
  throw missing(name, parameter.allowed);
}

/** The parameters that set the units go first, since the others are read in those units. */
export function inReadingOrder(parameters: Parameters): [string, Parameter][] {
  const entries = Object.entries(parameters);
  const setsUnits = ([, parameter]: [string, Parameter]): boolean => parameter.unitsOf !== undefined;
  return [...entries.filter(setsUnits), ...entries.filter((entry) => !setsUnits(entry))];
}

/** Everything there is to say about a parameter, for tooltips and the reference. */
export function describeParameter({ help, allowed, fallback }: Parameter): Text {
  const shown = fallback?.shown;
  return joinTexts(
    help,
    allowed,
    shown ? { es: `Por omisión, ${shown}.`, en: `Default: ${shown}.` } : undefined,
  );
}
