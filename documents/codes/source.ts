// The table that the view works on: its cells, and where each input of COLUMNAS comes from.
import { cellAt, qualified, type Area } from "../../functions/boundary/address";
import type { Cell, Grid, Literal } from "../../functions/boundary/cells";
import { readingsOf } from "../../functions/boundary/names";
import { parseTypedNumber } from "../../functions/boundary/numbers";
import type { Parameters } from "../../functions/boundary/parameter";
import type { Progress } from "../../functions/boundary/slices";
import { COLUMN_INPUTS } from "../../functions/catalogue/codes/column-inputs";
import { SERVICE_INPUTS } from "../../functions/catalogue/codes/combinations";
import { Problem } from "../../functions/message";
import { isEmpty } from "../../functions/tables/blanks";
import { findLayout, type Layout } from "../../functions/tables/layout";
import { secondHeader } from "../../functions/tables/messages";
import { headingTest } from "../../functions/tables/rows";
import { parseUnit } from "../../functions/boundary/unit-labels";
import { formula, type Entry } from "../../importers/files/entry";
import type { Covered } from "../../importers/files/merges";
import { readUnmerged } from "../workbook/merges";
import { secondTableRow, selectedArea } from "../workbook/table-finder";
import type { Workbook } from "../workbook/workbook";
import { TEXTS } from "./texts";

/** Factored loads, a row for each combination; or service loads, a row for each column. */
export type Loads = "factored" | "service";

export const INPUTS: Readonly<Record<Loads, Parameters>> = {
  factored: COLUMN_INPUTS,
  service: SERVICE_INPUTS,
};

/** A column of the table, from 0; one value for every row, as typed; or nothing. */
export type Origin = number | { readonly typed: string } | undefined;

export interface Source {
  readonly area: Area;
  /** With each merged value in every cell that shows it. */
  readonly values: Grid;
  readonly loads: Loads;
  readonly layout: Layout;
  /** What the user chose in place of what the headers say. */
  readonly chosen: Readonly<Record<string, Origin>>;
}

/** For each grid read from a sheet, the cells that took their value from a merge. It goes wherever the grid goes. */
const COVERED = new WeakMap<Grid, readonly Covered[]>();

async function readValues(workbook: Workbook, area: Area, progress?: Progress): Promise<Grid> {
  const { values, covered } = await readUnmerged(workbook, area, progress);
  COVERED.set(values, covered);
  return values;
}

/** A second table under the first must be seen here: remapping would put its rows under the first one's headers. */
function withSecondTable(layout: Layout, values: Grid, columns: Parameters): Layout {
  const slots = Object.entries(columns).flatMap(([key, parameter]) => {
    const column = layout.found[key]?.column;
    return column === undefined ? [] : { key, column, parameter };
  });
  const row = secondTableRow(values, layout.firstRow, headingTest(values, layout, slots, columns));
  if (row < 0) return layout;
  return {
    ...layout,
    problems: [...layout.problems, { kind: "stacked", key: "", message: secondHeader(row) }],
  };
}

export function sourceOf(area: Area, values: Grid, loads?: Loads, chosen: Source["chosen"] = {}): Source {
  const kind =
    loads ??
    (findLayout(values, SERVICE_INPUTS)?.found.PD && !findLayout(values, COLUMN_INPUTS)?.found.Pu
      ? "service"
      : "factored");
  const headerRow = Math.max(
    0,
    values.findIndex((cells) => cells.filter((cell) => !isEmpty(cell)).length > 1),
  );
  const layout = findLayout(values, INPUTS[kind]) ?? {
    topRow: headerRow,
    headerRow,
    header: values[headerRow] ?? [],
    unitRows: [],
    firstRow: headerRow + 1,
    found: {},
    problems: [],
  };
  return { area, values, loads: kind, layout: withSecondTable(layout, values, INPUTS[kind]), chosen };
}

export async function readSelection(workbook: Workbook, progress?: Progress): Promise<Source> {
  const area = await selectedArea(workbook);
  if (!area || area.rows < 2 || area.columns < 2) throw new Problem(TEXTS.noTable);
  return sourceOf(area, await readValues(workbook, area, progress));
}

export async function reread(workbook: Workbook, { area, loads, chosen }: Source): Promise<Source> {
  return sourceOf(area, await readValues(workbook, area), loads, chosen);
}

export function originOf({ chosen, layout }: Source, key: string): Origin {
  return key in chosen ? chosen[key] : layout.found[key]?.column;
}

function isRemapped({ chosen }: Source): boolean {
  return Object.keys(chosen).length > 0;
}

/** Whether the functions can read the range as it stands: no input is remapped, and none lies in a merged cell. */
export function isDirect(source: Source): boolean {
  const inputs = new Set(Object.values(source.layout.found).map((found) => found?.column));
  return !isRemapped(source) && !COVERED.get(source.values)?.some(({ column }) => inputs.has(column));
}

export function missingKeys(source: Source): string[] {
  return Object.entries(INPUTS[source.loads]).flatMap(([key, { fallback }]) =>
    fallback || originOf(source, key) !== undefined ? [] : key,
  );
}

/** A header that is nearly a key, or two that fit one, is for the user to settle even when other columns are remapped. */
export function unsettledOf({ layout, chosen }: Source): Layout["problems"] {
  return layout.problems.filter(({ kind, key }) => kind !== "missing" && !(key in chosen));
}

/** The unit that a column states in its header or under it, as it was typed. One that is unknown goes on too, to be refused. */
export function statedUnit({ values, layout }: Source, column: number): string | undefined {
  const header = layout.header[column];
  const inHeader = typeof header === "string" ? readingsOf(header).flatMap(({ unit }) => unit ?? []) : [];
  const inRows = layout.unitRows
    .map((row) => values[row]?.[column])
    .filter((cell): cell is string => typeof cell === "string" && !isEmpty(cell));
  const stated = [...inRows.map((text) => text.replace(/^\s*[([]|[)\]]\s*$/g, "")), ...inHeader];
  return stated.find((text) => parseUnit(text)) ?? stated[0];
}

function remapped<T>(
  source: Source,
  fromCell: (row: number, column: number) => T,
  literal: (value: Literal) => T,
): T[][] {
  const { values, layout } = source;
  const origins = Object.entries(INPUTS[source.loads]).flatMap(([key, { dimension = "none" }]) => {
    const origin = originOf(source, key);
    if (origin === undefined || (typeof origin === "object" && origin.typed.trim() === "")) return [];
    const unit = typeof origin === "number" && statedUnit(source, origin);
    return [{ header: unit && (dimension !== "none" || unit === "%") ? `${key} (${unit})` : key, origin }];
  });
  const rows = values.slice(layout.firstRow).map((cells, index) => {
    const blank = origins.every(({ origin }) => typeof origin === "object" || isEmpty(cells[origin]));
    return origins.map(({ origin }) =>
      typeof origin === "number"
        ? fromCell(layout.firstRow + index, origin)
        : literal(blank ? "" : (parseTypedNumber(origin.typed) ?? origin.typed.trim())),
    );
  });
  return [origins.map(({ header }) => literal(header)), ...rows];
}

/** The table as the functions are to read it. */
export function gridOf(source: Source): Grid {
  return !isRemapped(source)
    ? source.values
    : remapped<Cell>(
        source,
        (row, column) => source.values[row]?.[column] ?? null,
        (value) => value,
      );
}

/** The same table as formulas that follow the user's cells, a merged one by its corner. A plain link would turn a blank into 0. */
export function linksOf(source: Source): Entry[][] {
  const { sheet, row, column } = source.area;
  const merges = new Map(
    COVERED.get(source.values)?.map((cell) => [`${cell.row}:${cell.column}`, cell.merge]),
  );
  const link = (down: number, across: number): Entry => {
    const holder = merges.get(`${down}:${across}`) ?? { row: down, column: across };
    const cell = qualified(cellAt(sheet, row + holder.row, column + holder.column));
    return formula(`IF(ISBLANK(${cell}),"",${cell})`);
  };
  if (!isRemapped(source))
    return source.values.map((cells, down) => cells.map((_, across) => link(down, across)));
  return remapped(source, link, (value) =>
    value === "" ? null : typeof value === "boolean" ? String(value) : value,
  );
}
