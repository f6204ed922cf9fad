// The formulas that classify a table, and the unit conversions that they and the preview share.
import type { Grid } from "../../functions/boundary/cells";
import { formatNumber } from "../../functions/boundary/numbers";
import { LENGTH_UNITS, UNIT_SYSTEMS } from "../../functions/boundary/units";
import { callText, literalText } from "../../functions/formulas";
import type { Area } from "../../functions/boundary/address";
import { MEASURES, type LengthUnit, type Measure, type LengthUnits } from "./fields";
import { numbersFormula, type Source } from "./source";

export const RESULT_HEADERS = ["h1/d", "h/b", "clase", "δ"] as const;

export type Columns = Readonly<Record<Measure, Source>>;

export function factor(from: LengthUnit, to: LengthUnit): number {
  return LENGTH_UNITS[from].scale / LENGTH_UNITS[to].scale;
}

export interface Conversion {
  /** The `unidades` argument, if the table needs one. */
  readonly system: string | undefined;
  /** What each measure is multiplied by before the call. */
  readonly factors: Readonly<Record<Measure, number>>;
}

/** Names a unit system where one fits, which keeps formulas plain; otherwise converts to the unit of h1. */
export function conversionOf(units: LengthUnits): Conversion {
  const system =
    units.d === units.h1
      ? undefined
      : UNIT_SYSTEMS.find(({ length, size }) => length.label === units.h1 && size.label === units.d);
  const to = (measure: Measure): number => (measure === "d" && system ? 1 : factor(units[measure], units.h1));
  return { system: system?.name, factors: { h: to("h"), b: to("b"), h1: 1, d: to("d") } };
}

export function times(scale: number): string {
  if (scale === 1) return "";
  return scale > 1 ? `*${formatNumber(scale, 15)}` : `/${formatNumber(1 / scale, 15)}`;
}

export function scaledFormula(reference: string, scale: number): string {
  return scale === 1 ? reference : `IF(ISNUMBER(${reference}),${reference}${times(scale)},"")`;
}

/** What `scaledFormula` gives. */
export function scaled(numbers: Grid, scale: number): Grid {
  return scale === 1 ? numbers : numbers.map(([cell]) => [typeof cell === "number" ? cell * scale : ""]);
}

export interface ResultFormulas {
  readonly columnAspect: string;
  readonly frameAspect: string;
  readonly frameClass: string;
  readonly delta: string;
}

/** The results for one row, or for many as spills. `otherwise` stands where a ratio has no numbers. */
export function resultFormulas(
  rows: Area,
  columns: Columns,
  units: LengthUnits,
  address: (area: Area) => string,
  otherwise: string = '""',
): ResultFormulas {
  const { system, factors } = conversionOf(units);
  const cell = (measure: Measure): string => numbersFormula(columns[measure], rows, address);
  const ratio = (top: Measure, bottom: Measure): string => {
    const quotient = `${cell(top)}${times(factor(units[top], units[bottom]))}/${cell(bottom)}`;
    return `IF(ISNUMBER(${cell(top)})*ISNUMBER(${cell(bottom)}),${quotient},${otherwise})`;
  };
  const args = MEASURES.map((measure) => scaledFormula(cell(measure), factors[measure]));
  const unidades = system ? literalText(system) : "";
  return {
    columnAspect: ratio("h1", "d"),
    frameAspect: ratio("h", "b"),
    frameClass: callText("CLASE_MARCO", [...args.slice(2), unidades]),
    delta: callText("DELTA_SIMPLE", [...args, unidades]),
  };
}
