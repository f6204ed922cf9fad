// Units in the headers of a function that takes any consistent units: all go to one force and one length.
import { badInput } from "../boundary/cells";
import type { Unit } from "../boundary/units";
import { inTable, someUnits, type Place } from "./messages";
import type { LabelledUnit } from "../boundary/unit-labels";

/** A column of a quantity that has a dimension. */
export interface Measured {
  readonly table: string;
  readonly key: string;
  readonly header: Place;
  readonly unit: LabelledUnit | undefined;
  /** A column of blanks and zeros reads the same in any unit. */
  holdsData(): boolean;
}

export interface CoherentUnits {
  readonly force: Unit | undefined;
  readonly length: Unit | undefined;
}

/**
 * The length is that of the first column of lengths, and the force that of the first column of forces in
 * the last table that has one: a frame's coordinates and its loads. Failing those, a compound unit lends
 * its own. Columns count in the order declared, so that moving one in the sheet changes nothing.
 */
export function coherentUnits(tables: readonly (readonly Measured[])[]): CoherentUnits | undefined {
  if (!tables.some((table) => table.some(({ unit }) => unit))) return undefined;
  const columns = tables.flat();
  const stated = columns.find(({ unit }) => unit);
  if (!stated?.unit) return undefined;
  const bare = columns.find((column) => !column.unit && column.holdsData());
  if (bare)
    throw badInput(inTable(bare.table, someUnits(bare.key, bare.header, stated.key, stated.unit.label)));

  const unitsOf = (list: readonly Measured[]): LabelledUnit[] => list.flatMap(({ unit }) => unit ?? []);
  const lengths = unitsOf(columns).filter(({ lengthUnit }) => lengthUnit);
  const forces = unitsOf([...tables].reverse().flat()).filter(({ forceUnit }) => forceUnit);
  const force =
    forces.find(({ length }) => length === 0) ?? forces.find(({ length }) => length !== -2) ?? forces[0];
  const length = lengths.find(({ force, length }) => force === 0 && length === 1) ?? lengths[0];
  return { force: force?.forceUnit, length: length?.lengthUnit };
}

/** The size, in newtons and millimetres, of the coherent unit of the same kind as `unit`. */
export function coherentScale(unit: LabelledUnit, units: CoherentUnits | undefined): number {
  const { force, length } = units ?? {};
  return (force?.scale ?? 1) ** unit.force * (length?.scale ?? 1) ** unit.length;
}
