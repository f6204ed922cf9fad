// What a table holds beyond the range that a formula reads of it.
import { intersection, SHEET_COLUMNS, type Area } from "../../../functions/boundary/address";
import { isBlank, type Cell } from "../../../functions/boundary/cells";
import { spellsNumber } from "../../../functions/boundary/numbers";
import type { Parameters } from "../../../functions/boundary/parameter";
import { isDataRow } from "../../../functions/tables/data-rows";
import { findLayout, MAX_TITLE_ROWS } from "../../../functions/tables/layout";
import { callsAddIn } from "../../formulas/cell-formula";
import { areaOf, tokensOf } from "../../formulas/syntax";
import { readAll } from "../../workbook/blocks";
import { MAX_GAP } from "../../workbook/table-finder";
import type { Workbook } from "../../workbook/workbook";

/** How far to the right of a range further headers are looked for. */
const MAX_ADDED_COLUMNS = 40;

export const holdsNumber = (cell: Cell | undefined): boolean =>
  typeof cell === "string" ? spellsNumber(cell) : typeof cell === "number";

/** A row of totals says so, or works on the rows above it. */
function sumsUp(table: Area, cells: readonly Cell[], formulas: readonly string[]): boolean {
  const readsRowsAbove = (token: string): boolean => {
    const range = areaOf(token, table.sheet);
    return range !== undefined && range.rows > 1 && intersection(range, table) !== undefined;
  };
  return (
    cells.some((cell) => typeof cell === "string" && /^\s*((sub)?total|suma?\b)/i.test(cell)) ||
    formulas.some((text) => tokensOf(text).some(readsRowsAbove))
  );
}

/** Right under a table one number makes a row its own. After a gap it takes two, as a note or a title may hold one. */
const continuesTable = (cells: readonly Cell[], gap: number): boolean =>
  gap === 0 ? cells.some(holdsNumber) : isDataRow(cells);

/** The rows of data under a range, in its columns. */
export async function rowsUnder(
  range: Area,
  workbook: Workbook,
  continues: (cells: readonly Cell[], gap: number) => boolean = continuesTable,
): Promise<Area | undefined> {
  const used = await workbook.usedArea(range.sheet);
  const [first, end] = [range.row + range.rows, used ? used.row + used.rows : 0];
  let next = first;
  const found = (): Area | undefined =>
    next > first ? { ...range, row: first, rows: next - first } : undefined;
  // Most tables end with their range, so the first read is short.
  for (let top = first, rows = MAX_GAP + 1; top < end; top += rows, rows *= 4) {
    const { values, formulas } = await readAll(workbook, {
      ...range,
      row: top,
      rows: Math.min(rows, end - top),
    });
    for (const [offset, cells] of values.entries()) {
      const gap = top + offset - next;
      if (cells.every(isBlank)) {
        if (gap >= MAX_GAP) return found();
      } else if (continues(cells, gap) && !sumsUp(range, cells, formulas[offset] ?? [])) {
        next = top + offset + 1;
      } else {
        return found();
      }
    }
  }
  return found();
}

/** The inputs of a table whose headers stand right beside its range, outside it. */
export async function columnsBeside(
  range: Area,
  inputs: Parameters,
  workbook: Workbook,
): Promise<{ area: Area; keys: string[] } | undefined> {
  const top = { ...range, rows: Math.min(range.rows, MAX_TITLE_ROWS) };
  const own = (await workbook.read(top)).values;
  const layout = findLayout(own, inputs);
  const used = await workbook.usedArea(range.sheet);
  const column = range.column + range.columns;
  const columns = Math.min(MAX_ADDED_COLUMNS, (used ? used.column + used.columns : SHEET_COLUMNS) - column);
  if (!layout || columns <= 0) return undefined;

  const area = { ...range, row: range.row + layout.headerRow, column, rows: 1, columns };
  const { values, formulas } = await workbook.read(area);
  // Results written beside a table repeat some of its headers.
  const end = values[0]?.findIndex((cell, at) => isBlank(cell) || callsAddIn(formulas[0]?.[at] ?? "")) ?? 0;
  const headers = values[0]?.slice(0, end < 0 ? undefined : end) ?? [];
  const found = Object.keys(
    findLayout([[...(own[layout.headerRow] ?? []), ...headers]], inputs)?.found ?? {},
  );
  const keys = found.filter((key) => !(key in layout.found));
  return keys.length > 0 ? { area: { ...area, columns: headers.length }, keys } : undefined;
}

/** The link that the Table view writes to a cell of a table with headers of its own. */
const LINK = /^=IF\(ISBLANK\((.+)\),"",\1\)$/is;

/** Where a range is links to another table: the first row of data in that table that has no links. */
export async function unlinkedRow(range: Area, workbook: Workbook): Promise<Area | undefined> {
  const linksIn = async (area: Area): Promise<Area[]> =>
    (await readAll(workbook, area)).formulas
      .flat()
      .flatMap((text) => areaOf(LINK.exec(text)?.[1] ?? "", range.sheet) ?? []);
  const [first] = await linksIn({ ...range, rows: Math.min(range.rows, 2) });
  if (!first) return undefined;

  const links = (await linksIn(range)).filter(({ sheet }) => sheet === first.sheet);
  const linked = new Set(links.map(({ row }) => row));
  const span = (places: number[]): [start: number, count: number] => {
    const start = places.reduce((a, b) => Math.min(a, b));
    return [start, places.reduce((a, b) => Math.max(a, b)) - start + 1];
  };
  const [[row, rows], [column, columns]] = [span([...linked]), span(links.map((link) => link.column))];
  const table = { sheet: first.sheet, row, rows, column, columns };
  if (linked.size < rows) {
    const { values } = await readAll(workbook, table);
    const inserted = values.findIndex((cells, at) => !linked.has(row + at) && cells.some(holdsNumber));
    if (inserted >= 0) return { ...table, row: row + inserted, rows: 1 };
  }
  const added = await rowsUnder(table, workbook);
  if (!added) return undefined;
  const { values } = await workbook.read({ ...added, rows: Math.min(added.rows, MAX_GAP + 1) });
  return { ...added, row: added.row + values.findIndex((cells) => !cells.every(isBlank)), rows: 1 };
}
