// The exact δ of the rows that give their storeys, bays and loads: its preview and its formulas.
import { a1, type Area } from "../../functions/boundary/address";
import type { Argument, Grid, Result } from "../../functions/boundary/cells";
import type { Cancellation } from "../../functions/boundary/slices";
import { UNIT_SYSTEMS, type UnitSystem } from "../../functions/boundary/units";
import { startCall } from "../../functions/calling";
import { DELTA_EXACTO } from "../../functions/catalogue/frames/exact";
import { callText, literalText } from "../../functions/formulas";
import { parseUnit } from "../../functions/boundary/unit-labels";
import {
  EXTRAS,
  MEASURES,
  WITH_UNITS,
  type Extra,
  type Field,
  type Load,
  type Measure,
  type Units,
} from "./fields";
import { scaled, scaledFormula, times } from "./formulas";
import { isReadable } from "./recognise";
import { numbersFormula, type Reading } from "./source";
import type { FrameTable } from "./table";

export const EXACT_HEADERS = ["δ exacto", "aviso"] as const;

/** A row is analysed when it has a number in each of these. */
const NEEDED = ["niveles", "crujias", "w"] as const;

type Factors = Readonly<Record<Measure | Load, number>>;

export interface ExactInputs {
  readonly read: Readonly<Record<Measure | Extra, Reading>>;
  /** The readings of the columns that only the exact δ takes. */
  readonly extras: readonly Reading[];
  readonly system: string;
  readonly factors: Factors;
}

function factorsTo(system: UnitSystem, units: Units): Factors {
  const to = (field: Measure | Load, { scale }: { scale: number }): number => {
    const factor = (parseUnit(units[field])?.scale ?? NaN) / scale;
    return Math.abs(factor - 1) < 1e-12 ? 1 : factor;
  };
  const { length, size, lineLoad, force } = system;
  return {
    h: to("h", length),
    b: to("b", length),
    h1: to("h1", length),
    d: to("d", size),
    w: to("w", lineLoad),
    F: to("F", force),
  };
}

/** In the system of units that takes the fewest conversions. */
export function exactInputs(
  table: FrameTable,
  measures: Readonly<Record<Measure, Reading>>,
  reader: (field: Field) => Reading,
): ExactInputs | undefined {
  const given = EXTRAS.filter((field) => field !== "F" || field in table.mapping);
  if (!isReadable(table, [...MEASURES, ...given])) return undefined;
  const read = {
    ...measures,
    niveles: reader("niveles"),
    crujias: reader("crujias"),
    w: reader("w"),
    F: reader("F"),
  };
  const conversions = ({ factors }: { factors: Factors }): number =>
    WITH_UNITS.filter((field) => factors[field] !== 1).length;
  const best = UNIT_SYSTEMS.map((system) => ({
    system: system.name,
    factors: factorsTo(system, table.units),
  })).reduce((fewest, other) => (conversions(other) < conversions(fewest) ? other : fewest));
  return { read, extras: given.map((field) => read[field]), ...best };
}

/** A blank takes the default force, but text must not. */
function forces({ numbers }: Reading, factor: number): Grid {
  return numbers.map(([cell = null]) => [typeof cell === "number" ? cell * factor : cell]);
}

export function exactArguments({ read, system, factors }: ExactInputs): Argument[] {
  const measures = MEASURES.map((measure) => scaled(read[measure].numbers, factors[measure]));
  const loads = [scaled(read.w.numbers, factors.w), forces(read.F, factors.F)];
  return [...measures, read.niveles.numbers, read.crujias.numbers, [[system]], ...loads];
}

/** One result for each row of the table; empty where the row lacks what is needed. */
export async function workExact(inputs: ExactInputs, cancellation: Cancellation): Promise<Result[]> {
  const { read } = inputs;
  const args = exactArguments(inputs);
  const results = await startCall(DELTA_EXACTO, args, cancellation);
  return read.w.cells.map((_, row) => {
    const isGiven = NEEDED.every((field) => typeof read[field].numbers[row]?.[0] === "number");
    // A refusal of the whole call is one cell.
    return isGiven ? ((results[row] ?? results[0])?.[0] ?? "") : "";
  });
}

export function exactFormula({ read, extras, system, factors }: ExactInputs, rows: Area): string {
  const cell = (field: Measure | Extra): string => numbersFormula(read[field].source, rows, a1);
  const call = callText(DELTA_EXACTO.name, [
    ...MEASURES.map((measure) => scaledFormula(cell(measure), factors[measure])),
    cell("niveles"),
    cell("crujias"),
    literalText(system),
    scaledFormula(cell("w"), factors.w),
    extras.includes(read.F)
      ? `IF(ISNUMBER(${cell("F")}),${cell("F")}${times(factors.F)},${cell("F")}&"")`
      : "",
  ]);
  return `IF(${NEEDED.map((field) => `ISNUMBER(${cell(field)})`).join("*")},${call},"")`;
}

/** From the addresses of the two results. */
export function warningFormula(delta: string, exact: string): string {
  const higher = `IF(ISNUMBER(${delta})*ISNUMBER(${exact}),IF(${exact}>${delta},"δ exacto mayor",""),"")`;
  return `IF(ISERROR(${exact}),"sin δ exacto",${higher})`;
}
