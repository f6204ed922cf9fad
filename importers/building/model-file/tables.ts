// A model's tables as rows of fields, and those tables as a workbook or a CSV holds them.
import { CellError, isBlank, type Cell, type Grid } from "../../../functions/boundary/cells";
import { parseNumber } from "../../../functions/boundary/numbers";
import { parseUnit } from "../../../functions/boundary/unit-labels";
import { decimalMarks } from "../../../functions/tables/marks";
import type { Work } from "../../../src/numerics/work";
import type { Sheet } from "../../files/sheet";
import { Fields, keyOf, MEASURES, type Notation } from "./fields";
import { REFUSALS } from "./remarks";
import { kindTitled, titleIn, type TableKind } from "./table-titles";

/** The key under which each row has its table's title. */
export const TITLE = "$title";

export class ModelTables {
  /** The titles of the tables that are not read. */
  readonly unread: string[] = [];
  private readonly rows = new Map<TableKind, Fields[]>();

  /** The list to add a table's rows to. */
  open(kind: TableKind): Fields[] {
    const rows = this.rows.get(kind) ?? [];
    this.rows.set(kind, rows);
    return rows;
  }

  has(...kinds: TableKind[]): boolean {
    return kinds.some((kind) => this.rows.has(kind));
  }

  of(kind: TableKind): readonly Fields[] {
    return this.rows.get(kind) ?? [];
  }

  /** The rows of each name. A row that has none goes on with the one above. */
  byName(kinds: readonly TableKind[], ...keys: string[]): ReadonlyMap<string, readonly Fields[]> {
    const groups = new Map<string, Fields[]>();
    for (const kind of kinds) {
      let name = "";
      for (const row of this.of(kind))
        addTo(groups, (name = row.text(...keys) || name || row.name(...keys)), row);
    }
    return groups;
  }
}

export function addTo<T>(groups: Map<string, T[]>, key: string, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** Two tables may give one number in different units, each rounded. */
const ROUNDING = 2e-3;

/** What the rows about one object say of a field. Rows that disagree are refused. */
export class Rows {
  constructor(readonly rows: readonly Fields[] = []) {}

  text(...keys: string[]): string {
    return this.agreed((row) => row.text(...keys) || undefined, keys) ?? "";
  }

  word(...keys: string[]): string {
    return keyOf(this.text(...keys));
  }

  number(measure: keyof typeof MEASURES, ...keys: string[]): number | undefined {
    return this.agreed((row) => row.number(measure, ...keys), keys);
  }

  nonNegative(measure: keyof typeof MEASURES, ...keys: string[]): number | undefined {
    return this.agreed((row) => row.nonNegative(measure, ...keys), keys);
  }

  positive(measure: keyof typeof MEASURES, ...keys: string[]): number | undefined {
    return this.agreed((row) => row.positive(measure, ...keys), keys);
  }

  isYes(...keys: string[]): boolean {
    return this.rows.some((row) => row.isYes(...keys));
  }

  private agreed<T extends string | number>(
    read: (row: Fields) => T | undefined,
    keys: string[],
  ): T | undefined {
    let known: T | undefined;
    for (const row of this.rows) {
      const value = read(row);
      known ??= value;
      if (value === undefined || value === known) continue;
      const isRounded =
        typeof value === "number" &&
        typeof known === "number" &&
        Math.abs(value - known) <= ROUNDING * Math.abs(known);
      if (!isRounded) throw row.problem(REFUSALS.twice, ...keys);
    }
    return known;
  }
}

const titleOf = (row: Grid[number]): string | undefined => titleIn(row.find((cell) => !isBlank(cell)));

/** Whether a sheet with these rows in it has a table of a model. */
export function holdsModelTable(rows: Grid): boolean {
  return rows.some((row) => kindTitled(titleOf(row) ?? "") !== undefined);
}

const textOf = (cell: Cell | undefined): string =>
  cell instanceof CellError ? cell.code : String(cell ?? "").trim();

const ROWS_PER_PAUSE = 4096;

/** `from` is the row under the title. A row of units starts with a blank or, in SAP2000, with `Text`. */
function* readTable(sheet: Sheet, title: string, from: number, to: number, into: Fields[]): Work<void> {
  const { name, rows } = sheet;
  while (from < to && rows[from]?.every(isBlank)) from++;
  const header = from < to ? (rows[from] ?? []).map(textOf) : [];
  const start = header.findIndex((text) => text !== "");
  const hasUnits = /^(text|unitless|yes\/no|)$/i.test(textOf(rows[from + 1]?.[start]));
  const first = from + (hasUnits ? 2 : 1);
  const columns = new Map<string, { column: number; name: string; unit: string }>();
  header.forEach((text, column) => {
    const [, bare = text, unit = hasUnits ? textOf(rows[from + 1]?.[column]) : ""] =
      /^([^([]+)[([]([^)\]]*)[)\]]$/.exec(text) ?? [];
    // A second column of one name is the user's own, beside the table.
    if (keyOf(bare) !== "" && !columns.has(keyOf(bare)))
      columns.set(keyOf(bare), { column, name: text, unit });
  });
  const units = new Map([...columns].map(([key, { unit }]) => [key, parseUnit(unit)]));
  const measured = [...columns].flatMap(([key, { column }]) =>
    units.get(key)?.length || /^(sf|scalefactor|.*mod(ifier)?|.*angle)$/.test(key) ? column : [],
  );
  const marks = decimalMarks(rows, measured, first, to);
  const notation: Notation = {
    number: (text, key) => parseNumber(text, marks.get(columns.get(key)?.column ?? -1)),
    scale: (measure, key) => {
      const [unit, [force, length]] = [units.get(key), MEASURES[measure]];
      return unit?.force === force && unit.length === length ? unit.scale : undefined;
    },
  };
  for (let row = first; row < to; row++) {
    if (row % ROWS_PER_PAUSE === 0) yield row / rows.length;
    const cells = rows[row] ?? [];
    const place = `${name}, ${row + 1}:${row + 1}`;
    const filled = [...columns].filter(([, { column }]) => !isBlank(cells[column] ?? null));
    if (filled.every(([, { column }]) => textOf(cells[column]) === header[column])) continue;
    const fields = new Fields(place, notation);
    fields.add(TITLE, { name: TITLE, value: title, place });
    for (const [key, { column, name: written }] of filled) {
      const cell = cells[column];
      fields.add(key, { name: written, value: typeof cell === "number" ? cell : textOf(cell), place });
    }
    into.push(fields);
  }
}

/** A table is known by its title. With none of the kinds that `needed` lists, nothing is read. */
export function* tablesInSheets(
  sheets: readonly Sheet[],
  needed: readonly TableKind[],
): Work<ModelTables | undefined> {
  const blocks = sheets.flatMap((sheet) => {
    const titles = sheet.format
      ? []
      : sheet.rows.flatMap((row, at) => {
          const title = titleOf(row);
          return title === undefined ? [] : { title, at, kind: kindTitled(title) };
        });
    return titles.map((own, index) => ({ ...own, sheet, end: titles[index + 1]?.at ?? sheet.rows.length }));
  });
  if (!blocks.some(({ kind }) => kind && needed.includes(kind))) return undefined;
  const tables = new ModelTables();
  for (const { sheet, title, at, end, kind } of blocks)
    if (kind) yield* readTable(sheet, title, at + 1, end, tables.open(kind));
    else tables.unread.push(title);
  return tables;
}
