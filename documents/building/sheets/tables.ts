// A building's job as the tables that the user may edit: its columns, storeys, drifts and forces.
import type { UnitSystem } from "../../../functions/boundary/units";
import { formatNumber } from "../../../functions/boundary/numbers";
import { callText, literalText } from "../../../functions/formulas";
import { withUnit } from "../../../importers/building/columns";
import { COLUMN_HEADERS, LOAD_HEADERS, type Job, type JobColumn } from "../../../importers/building/job/job";
import { headingOf } from "../../../importers/building/job/table";
import { scaled, UNKNOWN } from "../../../importers/building/report";
import { formula, type Entry } from "../../../importers/files/entry";
import type { KeptTable } from "../../workbook/kept-table";
import { floorOf } from "./layout";

/** For the planes of h and of b: the input of COLUMNAS, and the column that names the storey whose index it takes. */
export const INDEX_LINKS = [
  ["indice", "indice de"],
  ["indicey", "indicey de"],
] as const;

const OWN_INPUTS = COLUMN_HEADERS.filter((header) => header !== "indice" && header !== "indicey");

export const barLength = ({ length }: UnitSystem): string => withUnit("largo", length);

/** The headers of the columns' table that each row of forces takes from it. */
export function linkedHeaders(units: UnitSystem): string[] {
  return ["armado", ...OWN_INPUTS.map((header) => headingOf(header, units)), barLength(units)];
}

/** Without its unit. */
export const keyOf = (header: string): string => header.replace(/ \(.*/, "");

/** One stability index, which the columns of a storey share in one direction. */
export interface StoreyIndex {
  readonly name: string;
  /** As the job worked it out, or `UNKNOWN`. */
  readonly value: number | string;
  /** The rows of the drifts whose largest index it is. */
  readonly drifts: readonly number[];
}

function directionOf({ angle }: JobColumn, plane: number): string {
  return angle % 90 !== 0 ? "XY" : Math.abs(angle / 90 + plane) % 2 === 0 ? "X" : "Y";
}

/** For each column, that of each plane, where it needs one. */
export function indicesOf({ columns, settings }: Job): (StoreyIndex | undefined)[][] {
  const known = new Map<string, StoreyIndex>();
  return columns.map((column) =>
    INDEX_LINKS.map(([input], plane) => {
      const [value, drifts = []] = [column.cells[input], column.storeyRows[plane]];
      if (value === null) return undefined;
      const usual = `${floorOf(column, settings.units)} ${directionOf(column, plane)}`;
      const other = known.get(usual);
      // A column that passes a level takes the indices of more storeys than its neighbours do.
      const differs = other && (other.value !== value || other.drifts.join() !== drifts.join());
      const name = differs ? `${usual} (${column.label}, ${plane === 0 ? "h" : "b"})` : usual;
      const index = known.get(name) ?? { name, value, drifts };
      known.set(name, index);
      return index;
    }),
  );
}

/** The line of the schedule that each column is on: its label or, in a model with no storeys, its place. */
export function linesOfColumns({ columns, settings }: Job): string[] {
  const taken = new Set<string>();
  return columns.map((column) => {
    const { id, storey, label, x, y } = column;
    const usual = storey ? label : `(${formatNumber(x, 5)}; ${formatNumber(y, 5)})`;
    const spot = JSON.stringify([floorOf(column, settings.units), usual]).toLowerCase();
    const line = taken.has(spot) ? id : usual;
    taken.add(spot);
    return line;
  });
}

export function columnsTable(job: Job): KeptTable {
  const { units } = job.settings;
  const [indices, lines] = [indicesOf(job), linesOfColumns(job)];
  const links = INDEX_LINKS.map(([, header]) => header);
  return {
    headers: ["id", "entrepiso", "eje", "propiedad", ...linkedHeaders(units), ...links, "observacion"],
    keys: 1,
    rows: job.columns.map((column, at) => [
      column.id,
      floorOf(column, units),
      lines[at] ?? null,
      column.property || null,
      column.bars || null,
      ...OWN_INPUTS.map((header) => column.cells[header]),
      scaled(Math.abs(column.top - column.foot), units.none),
      ...(indices[at] ?? []).map((index) => index?.name ?? null),
      [...column.lacks, ...column.remarks].join(" ") || null,
    ]),
  };
}

/** In a pattern, `[P]` is the cell of the same row under that header. */
export function driftsTable({ storeys: [top = [], ...rows] }: Job): KeptTable {
  const headers = top.map(String);
  const args = ["P", "deriva", "V", "h", "factor"].filter((key) =>
    headers.some((header) => keyOf(header) === key),
  );
  const cells = args.map((key) => `[${key}]`);
  // An empty drift would pass for 0, and so for a storey that does not sway.
  const index = `IF(COUNT(${cells.join()})=${cells.length},${callText("INDICE_ESTABILIDAD", cells)},"${UNKNOWN}")`;
  return { headers: [...headers, "indice"], keys: 1, rows: rows.map((row) => [...row, formula(index)]) };
}

/** In a pattern, `[drifts id]` is the whole column under that header of the drifts' sheet. */
export function storeysTable(job: Job): KeptTable {
  const entryOf = ({ value, drifts }: StoreyIndex): Entry => {
    if (drifts.length === 0) return value;
    const ids = drifts.map((row) => literalText(String(job.storeys[row + 1]?.[0]))).join(";");
    return formula(`IFERROR(MAX(1*XLOOKUP({${ids}},[drifts id],[drifts indice])),"${UNKNOWN}")`);
  };
  const indices = [...new Set(indicesOf(job).flat())].filter((index) => index !== undefined);
  return { headers: ["id", "indice"], keys: 1, rows: indices.map((index) => [index.name, entryOf(index)]) };
}

/** A dash stands for no value, since some versions of Excel pass an empty cell to a function as 0. */
export function forcesTable({ columns, settings }: Job): KeptTable {
  const used = LOAD_HEADERS.filter((header) =>
    columns.some(({ loads }) => loads.some((load) => load[header] !== null)),
  );
  return {
    headers: ["id", "combinacion", ...used.map((header) => headingOf(header, settings.units))],
    keys: 2,
    rows: columns.flatMap(({ id, loads }) =>
      loads.map((load) => [id, load.combinacion, ...used.map((header) => load[header] ?? "-")]),
    ),
  };
}
