// Finds the header row, the columns and the units of a table of frames.
import type { Cell, Grid } from "../../functions/boundary/cells";
import { byWord, HEADER_SEARCH_ROWS, readHeader, type LengthUnit } from "../workbook/headers";

export const MEASURES = ["h", "b", "h1", "d"] as const;
export const FIELDS = ["id", ...MEASURES] as const;

export type Measure = (typeof MEASURES)[number];
export type Field = (typeof FIELDS)[number];

/** Columns count from the table's first. */
export type Mapping = Readonly<Partial<Record<Field, number>>>;
export type Units = Readonly<Record<Measure, LengthUnit>>;

export interface Layout {
  /** Undefined when the data starts at the first row. */
  readonly headerRow: number | undefined;
  readonly mapping: Mapping;
  readonly units: Units;
  /** Some unit was not in a header, and the user has not confirmed it. */
  readonly unitsAssumed: boolean;
  /** Fields that more than one header fits. They are left for the user to map. */
  readonly ambiguous: readonly Field[];
}

const ALIASES: Record<Field, readonly string[]> = {
  id: ["id", "marco", "nombre", "caso", "clave", "eje", "frame", "name", "label", "case"],
  h: ["h", "altura", "altura total", "h total", "altura del marco", "height", "total height", "frame height"],
  b: [
    "b",
    "ancho",
    "ancho total",
    "ancho del marco",
    "base",
    "base total",
    "b total",
    "width",
    "total width",
    "frame width",
  ],
  h1: ["h1", "altura de columna", "altura de entrepiso", "column height", "storey height", "story height"],
  d: ["d", "peralte", "peralte de columna", "canto", "depth", "column depth"],
};

const FIELD_OF = byWord(ALIASES);

function fieldsOf(row: readonly Cell[]): (Field | undefined)[] {
  return row.map((cell) => FIELD_OF.get(readHeader(cell).name));
}

/** The row that names the most fields; failing that, the last row of text above the first numbers. */
function findHeaderRow(values: Grid): number | undefined {
  const top = values.slice(0, HEADER_SEARCH_ROWS);
  const scores = top.map((row) => new Set(fieldsOf(row).filter(Boolean)).size);
  const best = Math.max(...scores);
  if (best >= 2) return scores.indexOf(best);
  const firstData = top.findIndex((row) => row.some((cell) => typeof cell === "number"));
  return firstData > 0 ? firstData - 1 : undefined;
}

function median(rows: Grid, column: number | undefined): number | undefined {
  const numbers = rows.map((row) => row[column ?? -1]).filter((cell) => typeof cell === "number");
  return numbers.sort((a, b) => a - b)[numbers.length >> 1];
}

/** Takes each unit from its header, or else from the usual sizes of storeys and columns. */
export function detectUnits(
  values: Grid,
  headerRow: number | undefined,
  mapping: Mapping,
): Pick<Layout, "units" | "unitsAssumed"> {
  const stated = (measure: Measure): LengthUnit | undefined =>
    readHeader(values[headerRow ?? -1]?.[mapping[measure] ?? -1]).unit;
  const height = median(values, mapping.h1) ?? 0;
  const depth = median(values, mapping.d) ?? 0;

  const bySize = height < 50 ? "m" : height < 1500 ? "cm" : "mm";
  const length =
    stated("h1") ?? stated("h") ?? stated("b") ?? (stated("d") === "in" && height < 50 ? "ft" : bySize);
  const smaller = length === "ft" ? "in" : depth < 150 ? "cm" : "mm";
  const d = stated("d") ?? (depth > height && (length === "m" || length === "ft") ? smaller : length);
  return {
    units: { h: stated("h") ?? length, b: stated("b") ?? length, h1: stated("h1") ?? length, d },
    unitsAssumed: !MEASURES.every(stated),
  };
}

export function recognise(values: Grid): Layout {
  const headerRow = findHeaderRow(values);
  const found = fieldsOf(values[headerRow ?? -1] ?? []);
  const ambiguous = MEASURES.filter((field) => found.indexOf(field) !== found.lastIndexOf(field));
  const mapped = FIELDS.filter(
    (field) => found.includes(field) && !ambiguous.some((other) => other === field),
  );
  const mapping = Object.fromEntries(mapped.map((field) => [field, found.indexOf(field)]));
  return { headerRow, mapping, ambiguous, ...detectUnits(values, headerRow, mapping) };
}
