// Parameters that hold numbers.
import { atLeast, atMost } from "../../src/numerics/compare";
import type { Dimension } from "../../src/quantity";
import type { Text } from "../language";
import { Block, CellError, isBlank, type Literal } from "./cells";
import { formatNumber, isAmbiguous, parseNumber } from "./numbers";
import { refuse, type Parameter } from "./parameter";
import { CONSISTENT, LENGTH_UNITS, UNIT_SYSTEMS, type UnitSystem } from "./units";

export interface Bounds {
  readonly allowed: Text;
  holds(value: number): boolean;
}

export const ANY_SIGN: Bounds = {
  allowed: { es: "Debe ser un número.", en: "It must be a number." },
  holds: () => true,
};

export const POSITIVE: Bounds = {
  allowed: { es: "Debe ser un número mayor que 0.", en: "It must be a number greater than 0." },
  holds: (value) => value > 0,
};

export const NOT_NEGATIVE: Bounds = {
  allowed: { es: "Debe ser un número, 0 o mayor.", en: "It must be a number, 0 or more." },
  holds: (value) => value >= 0,
};

export const COMPRESSION: Bounds = {
  allowed: {
    es: "Debe ser un número, 0 o mayor: la compresión es positiva.",
    en: "It must be a number, 0 or more: compression is positive.",
  },
  holds: (value) => value >= 0,
};

/** Both ends included. A computed value that misses an end by rounding alone still counts. */
export function between(low: number, high: number): Bounds {
  return {
    allowed: {
      es: `Debe ser un número de ${low} a ${high}.`,
      en: `It must be a number from ${low} to ${high}.`,
    },
    holds: (value) => isWithin(value, [low, high]),
  };
}

/** What the thing can physically be, in the core's units. It is checked when the units are stated. */
export type Plausible = readonly [low: number, high: number];

/** Beyond any structure, and small enough that no product of inputs overflows. */
const MAX_MAGNITUDE = 1e30;

const AMBIGUOUS: Text = {
  es: "Es texto, y su separador puede ser de miles o decimal: escríbalo como número.",
  en: "It is text, and its separator could mark thousands or decimals: enter it as a number.",
};

const TOO_LARGE: Text = { es: "Es demasiado grande.", en: "It is too large." };

export function readNumber(input: Literal | Block, name: string, bounds: Bounds): number {
  const value = typeof input === "string" ? parseNumber(input) : input;
  if (typeof value === "number" && Number.isFinite(value) && bounds.holds(value)) return value;
  throw refuse(name, input, typeof input === "string" && isAmbiguous(input) ? AMBIGUOUS : bounds.allowed);
}

export function quantity(
  dimension: Dimension,
  bounds: Bounds,
  help: Text,
  plausible?: Plausible,
): Parameter<number> {
  return {
    help,
    dimension,
    allowed: bounds.allowed,
    acceptsZero: bounds.holds(0),
    read(input, name, units) {
      const given = readNumber(input, name, bounds);
      if (Math.abs(given) > MAX_MAGNITUDE) throw refuse(name, input, TOO_LARGE);
      const value = given * units[dimension].scale;
      if (plausible && units !== CONSISTENT && !isWithin(value, plausible)) {
        throw refuse(name, input, ...unitsHint(given, dimension, plausible, units));
      }
      return value;
    },
  };
}

function isWithin(value: number, [low, high]: Plausible): boolean {
  // The comparisons allow for rounding only around a positive limit.
  return (
    (low < 0 ? atMost(-value, -low) : atLeast(value, low)) &&
    (high < 0 ? atLeast(-value, -high) : atMost(value, high))
  );
}

/** Says what the stated units allow, and names a unit in which the number would make sense. */
function unitsHint(given: number, dimension: Dimension, plausible: Plausible, units: UnitSystem): Text[] {
  const { label, scale } = units[dimension];
  const [low, high] = plausible.map((bound) => formatNumber(bound / scale, 3));
  const range = {
    es: `En ${units.name} va en ${label}, de ${low} a ${high}.`,
    en: `In ${units.name} it is in ${label}, from ${low} to ${high}.`,
  };
  const others = dimension === "size" ? Object.values(LENGTH_UNITS) : UNIT_SYSTEMS.map((s) => s[dimension]);
  const likely = others.find((other) => isWithin(given * other.scale, plausible));
  return likely ? [range, { es: `¿Está en ${likely.label}?`, en: `Is it in ${likely.label}?` }] : [range];
}

/** A range of numbers taken whole. Blanks are skipped; text is refused, where SUM would skip it. */
export function numberList(bounds: Bounds, help: Text): Parameter<readonly number[]> {
  return {
    help,
    allowed: bounds.allowed,
    gather: (range) => (range.every((row) => row.every(isBlank)) ? null : new Block(range)),
    read(input, name) {
      const cells = input instanceof Block ? input.rows.flat() : [input];
      return cells.flatMap((cell) => {
        if (cell instanceof CellError) throw cell;
        if (cell === null || isBlank(cell)) return [];
        const value = readNumber(cell, name, bounds);
        if (value > MAX_MAGNITUDE) throw refuse(name, cell, TOO_LARGE);
        return value;
      });
    },
  };
}
