// The recorded steps of one row of COLUMNAS as formulas, each in error unless it gives what the check itself found.
import type { UnitSystem } from "../../../functions/boundary/units";
import type { ColumnTable } from "../../../functions/catalogue/codes/column-table";
import { ANSWERS, INFINITE, isDesignMoment } from "../../../functions/catalogue/codes/column-steps";
import { literalText } from "../../../functions/formulas";
import type { Dimension, Quantity } from "../../../src/quantity";
import type { Step } from "../../../src/trace";
import { AGREEMENT, isNear } from "../../audit/agreement";
import { splitSteps } from "../../audit/case-inputs";
import { Chain, workingUnits } from "../../audit/sheet/chain";
import { numberText } from "../../audit/sheet/native";
import { cellAt, qualified, type Area } from "../../../functions/boundary/address";

export type NamedSteps = ReadonlyMap<string, Step>;

/**
 * The steps up to the design moments and the limits set on them. Those of the section's strength are iterated,
 * and several times as many.
 */
export function memberSteps(all: NamedSteps): NamedSteps {
  const steps = [...all];
  let end = steps.map(([, step]) => isDesignMoment(step)).lastIndexOf(true) + 1 || steps.length;
  while (steps[end]?.[1].name === "methodLimit") end++;
  return new Map(steps.slice(0, end));
}

export const dimensionOf = (result: Step["result"] | Quantity): Dimension =>
  typeof result === "object" ? result[1] : "none";

export interface RowCells {
  /** A step's own cell. */
  readonly own: (name: string) => string;
  /** The cell in which COLUMNAS_PASOS gives that step. */
  readonly recorded: (name: string) => string;
}

/** A sum of loads or moments can cancel, and leave only its rounding. */
const SUMS: readonly Dimension[] = ["force", "moment"];

/** Stands for the cell of the step at a position, until it is known whether the formula needs it converted. */
const PLACEHOLDER = /«(\d+)»/g;

/** A constant with a unit, as in `15 mm`. */
const MEASURE = /[\d})] [a-zA-Z]/;

const times = (factor: number): string => (isNear(factor, 1) ? "" : `*${numberText(factor)}`);

/** The user's cell behind a datum, where it holds the number itself. */
function sourceOf({ table, units }: ColumnTable, row: number, step: Step, origin: Area): string | undefined {
  const key = table.keys.find((known) => known === step.column);
  const [place, given] = key ? [table.sourceOf(row, key), table.cell(row, key)] : [];
  if (!key || !place || typeof given !== "number") return undefined;
  const scale = table.scaleOf(key, units);
  if (!isNear(given * scale, typeof step.result === "object" ? step.result[0] : Number(step.result)))
    return undefined;
  const cell = cellAt(origin.sheet, origin.row + place.row, origin.column + place.column);
  return qualified(cell) + times(scale / units[dimensionOf(step.result)].scale);
}

/** Turns a formula in consistent units into one whose cells and result are in the user's. */
function inUserUnits(
  text: string,
  step: Step,
  steps: NamedSteps,
  cells: RowCells,
  units: UnitSystem,
): string {
  const entries = [...steps];
  const factorOf = (dimension: Dimension): number =>
    units[dimension].scale / workingUnits(units)[dimension].scale;
  const dimensionAt = (position: string = ""): Dimension =>
    dimensionOf(entries[Number(position)]?.[1].result ?? 0);
  const hasUnit = (dimension: Dimension): boolean => dimension !== "none";
  const read = [...new Set(text.match(PLACEHOLDER))]
    .map((mark) => dimensionAt(mark.slice(1, -1)))
    .filter(hasUnit);
  const named = Object.values(step.values ?? {})
    .map(dimensionOf)
    .filter(hasUnit);
  // Moments added to moments, or a load over a load, hold in any unit.
  const holdsInAnyUnit =
    read.length === named.length &&
    new Set([...read, ...named, dimensionOf(step.result)].filter(hasUnit)).size <= 1 &&
    (read.length > 0 || !hasUnit(dimensionOf(step.result))) &&
    !MEASURE.test(step.formula ?? "");
  const formula = text.replace(PLACEHOLDER, (_, position: string) => {
    const [name = "", earlier] = entries[Number(position)] ?? [];
    const cell = cells.own(name);
    if (earlier?.result === Infinity) return `IF(${cell}="${INFINITE}",${numberText(Infinity)},${cell})`;
    const scaled = holdsInAnyUnit ? "" : times(factorOf(dimensionAt(position)));
    return scaled ? `(${cell}${scaled})` : cell;
  });
  const factor = holdsInAnyUnit ? 1 : factorOf(dimensionOf(step.result));
  return isNear(factor, 1) ? formula : `(${formula})/${numberText(factor)}`;
}

/** By the names of the steps. `origin` is where the row's table stands. */
export function rowFormulas(
  checks: ColumnTable,
  row: number,
  steps: NamedSteps,
  origin: Area,
  cells: RowCells,
): Map<string, string> {
  const chain = new Chain(workingUnits(checks.units));
  const data = new Set(splitSteps([...steps.values()]).data);
  const formulas = [...steps].map(([name, step], position): [string, string] => {
    const recorded = cells.recorded(name);
    const spelt = (text: string): string => inUserUnits(text, step, steps, cells, checks.units);
    const floor = SUMS.includes(dimensionOf(step.result)) ? "+1E-8" : "";
    const gives = (worked: string): string =>
      `ABS(${worked}-${recorded})<=${numberText(AGREEMENT)}*ABS(${recorded})${floor}`;

    // A datum of a section's text, or a value found by iteration, has no formula: it is the check's own.
    let test = `${recorded}<>""`;
    if (data.has(step)) {
      chain.addDatum(step, `«${position}»`);
      const source = sourceOf(checks, row, step, origin);
      if (source) test = gives(source);
    } else {
      const link = chain.add(step, `«${position}»`);
      if (link.kind === "formula") test = gives(spelt(link.formula));
      if (link.kind === "decision" && typeof step.result === "boolean")
        test = `IF(${spelt(link.condition)},${literalText(ANSWERS.yes)},${literalText(ANSWERS.no)})=${recorded}`;
    }
    if (step.result === Infinity) test = `${recorded}="${INFINITE}"`;
    return [name, `IF(${test},${recorded},NA())`];
  });
  return new Map(formulas);
}
