// The input table of COLUMNAS and COLUMNAS_DISENO for a building's columns.
import type { UnitSystem } from "../../../functions/boundary/units";
import { COLUMN_INPUTS } from "../../../functions/catalogue/codes/column-inputs";
import { withUnit } from "../columns";
import { COLUMN_HEADERS, LOAD_HEADERS, type JobColumn, type Value } from "./job";

export type InputHeader = (typeof COLUMN_HEADERS)[number] | (typeof LOAD_HEADERS)[number];

/** With its unit, as in `lu (m)`. */
export function headingOf(header: InputHeader, units: UnitSystem): string {
  return withUnit(header, units[COLUMN_INPUTS[header].dimension ?? "none"]);
}

/** One row for each column and load, under a header. A heading that no row fills is left out. */
export function inputTable(columns: readonly JobColumn[], units: UnitSystem): Value[][] {
  const shared = COLUMN_HEADERS.filter((header) => columns.some(({ cells }) => cells[header] !== null));
  const varying = LOAD_HEADERS.filter((header) =>
    columns.some(({ loads }) => loads.some((load) => load[header] !== null)),
  );
  return [
    ["id", "combinacion", ...[...shared, ...varying].map((header) => headingOf(header, units))],
    ...columns.flatMap(({ id, cells, loads }) => {
      const own = shared.map((header) => cells[header]);
      return loads.map((load) => [id, load.combinacion, ...own, ...varying.map((header) => load[header])]);
    }),
  ];
}
