// What a column's parameter says about its header and its cells.
import { Block, type Literal } from "../boundary/cells";
import { refuse, type Parameter } from "../boundary/parameter";
import type { Text } from "../language";

/** A column and what it holds. */
export interface Slot {
  readonly key: string;
  readonly column: number;
  readonly parameter: Parameter;
}

/** Adds headers that stand for the column, besides its key. */
export function aliased<T>(parameter: Parameter<T>, ...headers: string[]): Parameter<T> {
  return { ...parameter, aliases: [...(parameter.aliases ?? []), ...headers] };
}

/** Adds headers that are neither safe to read as the column nor to ignore, as Fz in a table with no Fy. */
export function mistakable<T>(parameter: Parameter<T>, ...headers: string[]): Parameter<T> {
  return { ...parameter, lookalikes: headers };
}

/** For a column that other headers often begin like, as "fy estribos" does: they are not taken for slips of it. */
export function exactly<T>(parameter: Parameter<T>): Parameter<T> {
  return { ...parameter, isExact: true };
}

/** An id: text or a number, kept as typed. */
export function label(help: Text): Parameter<string | number> {
  return {
    help,
    isLabel: true,
    read(input, name) {
      if (input instanceof Block) throw refuse(name, input);
      return typeof input === "boolean" ? String(input).toUpperCase() : input;
    },
  };
}

/** What to compare labels by, so that 7, "7" and " 7" name the same thing. */
export function labelKey(value: Literal): string {
  return typeof value === "string" ? value.replace(/[\s\p{Cf}]+/gu, " ").trim() : String(value);
}

/** For an optional column where a typed 0 would mean something, as Mp = 0 a hinge: it is not taken for a blank on a guess. */
export function zeroMatters<T>(parameter: Parameter<T>): Parameter<T> {
  return { ...parameter, zeroMatters: true };
}

/** For a column such as D that replaces others: `d`, filled in beside them, is then another quantity. */
export function insteadOf<T>(parameter: Parameter<T>, ...keys: string[]): Parameter<T> {
  return { ...parameter, insteadOf: keys };
}

export function holdsNumbers({ dimension, acceptsZero }: Parameter): boolean {
  return dimension !== undefined || acceptsZero !== undefined;
}

export function needsUnit({ dimension = "none" }: Parameter): boolean {
  return dimension !== "none";
}
