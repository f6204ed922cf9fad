// The table that the view works on: its cells, and where each input of COLUMNAS comes from.
import type { Cell, Grid, Literal } from "../../functions/boundary/cells";
import { parseTypedNumber } from "../../functions/boundary/numbers";
import type { Parameters } from "../../functions/boundary/parameter";
import { COLUMN_INPUTS } from "../../functions/catalogue/codes/column-inputs";
import { SERVICE_INPUTS } from "../../functions/catalogue/codes/combinations";
import { isEmpty } from "../../functions/tables/blanks";
import { findLayout, type Layout } from "../../functions/tables/layout";
import { readingsOf } from "../../functions/tables/names";
import { parseUnit } from "../../functions/tables/unit-labels";
import { Problem } from "../message";
import { cellAt, qualified, type Area } from "../workbook/address";
import { readAll, type Progress } from "../workbook/blocks";
import { selectedTableArea } from "../workbook/table-area";
import { formula, type Entry, type Workbook } from "../workbook/workbook";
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
  readonly values: Grid;
  readonly loads: Loads;
  readonly layout: Layout;
  /** What the user chose in place of what the headers say. */
  readonly chosen: Readonly<Record<string, Origin>>;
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
    headerRow,
    unitRows: [],
    firstRow: headerRow + 1,
    found: {},
    problems: [],
  };
  return { area, values, loads: kind, layout, chosen };
}

export async function readSelection(workbook: Workbook, progress?: Progress): Promise<Source> {
  const area = await selectedTableArea(workbook);
  if (!area || area.rows < 2 || area.columns < 2) throw new Problem(TEXTS.noTable);
  return sourceOf(area, (await readAll(workbook, area, progress)).values);
}

export async function reread(workbook: Workbook, { area, loads, chosen }: Source): Promise<Source> {
  return sourceOf(area, (await readAll(workbook, area)).values, loads, chosen);
}

export function originOf({ chosen, layout }: Source, key: string): Origin {
  return key in chosen ? chosen[key] : layout.found[key]?.column;
}

/** Whether the functions can read the range as it stands. */
export function isDirect({ chosen }: Source): boolean {
  return Object.keys(chosen).length === 0;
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
function statedUnit({ values, layout }: Source, column: number): string | undefined {
  const header = values[layout.headerRow]?.[column];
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
  return isDirect(source)
    ? source.values
    : remapped<Cell>(
        source,
        (row, column) => source.values[row]?.[column] ?? null,
        (value) => value,
      );
}

/** The same table as formulas that follow the user's cells. A plain link would turn a blank into 0. */
export function linksOf(source: Source): Entry[][] {
  const { sheet, row, column } = source.area;
  const link = (down: number, across: number): Entry => {
    const cell = qualified(cellAt(sheet, row + down, column + across));
    return formula(`IF(ISBLANK(${cell}),"",${cell})`);
  };
  return remapped(source, link, (value) =>
    value === "" ? null : typeof value === "boolean" ? String(value) : value,
  );
}
