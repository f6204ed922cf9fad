import { KSI } from "../../src/quantity";
import { LENGTH_UNITS, UNIT_SYSTEMS, type Unit, type UnitSystem } from "../boundary/units";
import type { Dimension } from "../../src/quantity";

export interface PrintedUnit extends Unit {
  readonly dimension: Dimension;
}

function unitsOf(system: UnitSystem): PrintedUnit[] {
  return Object.entries(system).flatMap(([dimension, unit]: [string, unknown]) =>
    typeof unit === "object" && unit ? { ...(unit as Unit), dimension: dimension as Dimension } : [],
  );
}

const ALL: readonly PrintedUnit[] = [
  ...UNIT_SYSTEMS.flatMap(unitsOf),
  ...Object.values(LENGTH_UNITS).map((unit) => ({ ...unit, dimension: "length" as const })),
  { label: "psi", scale: KSI / 1000, dimension: "stress" },
];

/** Every unit that a step's formula or substitution can name, by its label. */
export const PRINTED_UNITS: ReadonlyMap<string, PrintedUnit> = new Map(
  ALL.filter(({ label }) => label !== "").map((unit) => [unit.label, unit]),
);
