// Finds the header row, the columns and the units of a table of frames.
import { isBlank, type Grid } from "../../functions/boundary/cells";
import { readingsOf } from "../../functions/boundary/names";
import { parseNumber } from "../../functions/boundary/numbers";
import type { Text } from "../../functions/language";
import type { Slot } from "../../functions/tables/column-traits";
import { isDataRow } from "../../functions/tables/data-rows";
import { findLayout, MAX_TITLE_ROWS } from "../../functions/tables/layout";
import { decimalMarks } from "../../functions/tables/marks";
import { statedUnits } from "../../functions/tables/stated-units";
import { parseUnit } from "../../functions/boundary/unit-labels";
import {
  COLUMNS,
  EXTRAS,
  FIELDS,
  MEASURES,
  WITH_UNITS,
  type Field,
  type Load,
  type Mapping,
  type Measure,
  type Units,
} from "./fields";
import { guessUnits } from "./guess-units";

/** What was found in the header or chosen by the user. The rest of a layout follows from it. */
export interface Choices {
  /** Undefined when the data starts at the first row. */
  readonly headerRow: number | undefined;
  readonly mapping: Mapping;
  /** The units that the user has set or confirmed. */
  readonly chosen: Partial<Units>;
  /** Fields that more than one header fits. They are left for the user to map. */
  readonly ambiguous: readonly Field[];
}

export interface Layout extends Choices {
  readonly unitRows: readonly number[];
  readonly firstRow: number;
  readonly units: Units;
  /** The fields whose unit is a guess. */
  readonly assumed: readonly (Measure | Load)[];
  /** Why a column's stated unit cannot be used. It is not read until the user sets another. */
  readonly refusals: ReadonlyMap<string, Text>;
}

export function slotsOf(mapping: Mapping): Slot[] {
  return FIELDS.flatMap((key) => {
    const column = mapping[key];
    return column === undefined ? [] : { key, column, parameter: COLUMNS[key] };
  });
}

/** For headers that name no field: the last row of words above the first numbers, units aside. */
function rowAboveData(values: Grid): number | undefined {
  const first = values.slice(0, MAX_TITLE_ROWS).findIndex(isDataRow);
  const isUnits = (row: number): boolean =>
    values[row]?.every((cell) => isBlank(cell) || (typeof cell === "string" && parseUnit(cell))) ?? false;
  let row = first - 1;
  while (row > 0 && isUnits(row)) row--;
  return row >= 0 ? row : undefined;
}

/** The decimal mark of each mapped column of numbers, where the table settles it. */
export function marksOf(
  values: Grid,
  { mapping, firstRow }: Pick<Layout, "mapping" | "firstRow">,
): ReturnType<typeof decimalMarks> {
  const columns = [...MEASURES, ...EXTRAS].flatMap((field) => mapping[field] ?? []);
  return decimalMarks(values, columns, firstRow, values.length);
}

function medians(values: Grid, firstRow: number, mapping: Mapping): (field: Field) => number | undefined {
  const marks = marksOf(values, { mapping, firstRow });
  return (field) => {
    const column = mapping[field];
    if (column === undefined) return undefined;
    const numbers = values.slice(firstRow).flatMap(({ [column]: cell }) => {
      const value = typeof cell === "string" ? parseNumber(cell, marks.get(column)) : cell;
      return typeof value === "number" && value > 0 ? value : [];
    });
    return numbers.sort((a, b) => a - b)[numbers.length >> 1];
  };
}

export function layoutOf(values: Grid, { headerRow, mapping, chosen, ambiguous }: Choices): Layout {
  const inHeader = ({ column }: Slot): string | undefined => {
    const header = values[headerRow ?? -1]?.[column];
    return typeof header === "string" ? readingsOf(header).find(({ unit }) => unit)?.unit : undefined;
  };
  const stated = statedUnits(values, headerRow ?? -1, slotsOf(mapping), inHeader);
  const unitOf = (field: Measure | Load): string | undefined => {
    const unit = stated.units.get(field);
    return chosen[field] ?? (unit?.force === 0 ? unit.lengthUnit : unit)?.label;
  };
  const known: Partial<Units> = Object.fromEntries(WITH_UNITS.map((field) => [field, unitOf(field)]));
  const refusals = new Map([...stated.refusals].filter(([key]) => !(key in chosen)));
  const { unitRows, firstRow } = stated;
  return {
    ...{ headerRow, mapping, chosen, ambiguous, unitRows, firstRow, refusals },
    units: guessUnits(known, medians(values, firstRow, mapping)),
    assumed: WITH_UNITS.filter((field) => field in mapping && !known[field] && !refusals.has(field)),
  };
}

/** Whether each of these fields has a column of its own, and a unit that can be used. */
export function isReadable({ mapping, refusals }: Layout, fields: readonly Field[]): boolean {
  const columns = fields.flatMap((field) => (refusals.has(field) ? [] : (mapping[field] ?? [])));
  return new Set(columns).size === fields.length;
}

export function recognise(values: Grid): Layout {
  const layout = findLayout(values, COLUMNS);
  const isAmbiguous = (field: Field): boolean =>
    layout?.problems.some(({ kind, key }) => kind === "ambiguous" && key === field) ?? false;
  return layoutOf(values, {
    headerRow: layout?.headerRow ?? rowAboveData(values),
    mapping: Object.fromEntries(
      Object.entries(layout?.found ?? {}).map(([key, { column }]) => [key, column]),
    ),
    chosen: {},
    ambiguous: [...MEASURES, ...EXTRAS].filter(isAmbiguous),
  });
}
