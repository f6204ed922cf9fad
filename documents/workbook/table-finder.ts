// Where the user's tables are on a sheet, and where each one ends. `findLayout` then reads the header of one.
import { cellAt, intersection, type Area } from "../../functions/boundary/address";
import { isBlank, type Cell, type Grid } from "../../functions/boundary/cells";
import { isWord } from "../../functions/tables/blanks";
import { isDataRow, isNumber } from "../../functions/tables/data-rows";
import { MAX_TITLE_ROWS } from "../../functions/tables/header-rows";
import { headingTest } from "../../functions/tables/rows";
import { readAll } from "./blocks";
import { coversNumber, refuseMerged } from "./merges";
import type { Workbook } from "./workbook";

/** A longer run of empty rows ends a table. */
export const MAX_GAP = 5;

/** How many rows to read when looking for a header under its titles and notes. */
export const HEADER_SEARCH_ROWS = MAX_TITLE_ROWS + 1;

/** No table is followed past a gap into more cells than this. */
const MAX_CELLS = 2_000_000;

const isBlankRow = (cells: readonly Cell[] | undefined): boolean => cells?.every(isBlank) ?? true;

/** The next filled row within a gap's reach. */
function across(rows: Grid, from: number, step: 1 | -1): number | undefined {
  for (let distance = 1; distance <= MAX_GAP + 1; distance++) {
    if (!isBlankRow(rows[from + step * distance])) return from + step * distance;
  }
  return undefined;
}

/** Data that goes on after a gap belongs to the table. A block that opens with words is another table. */
function extent(rows: Grid, first: number, last: number): [first: number, last: number] {
  for (let above; isDataRow(rows[first] ?? []) && (above = across(rows, first, -1)) !== undefined;) {
    for (first = above; !isBlankRow(rows[first - 1]);) first--;
  }
  for (let below; (below = across(rows, last, 1)) !== undefined && isDataRow(rows[below] ?? []);) {
    for (last = below; !isBlankRow(rows[last + 1]);) last++;
  }
  return [first, last];
}

async function tableAround(workbook: Workbook, cell: Area): Promise<Area> {
  const region = await workbook.region(cell);
  const used = await workbook.usedArea(cell.sheet);
  if (!used || used.rows <= region.rows || used.rows * region.columns > MAX_CELLS) return region;
  const { values } = await readAll(workbook, { ...region, row: used.row, rows: used.rows });
  const [first, last] = extent(values, region.row - used.row, region.row + region.rows - 1 - used.row);
  return { ...region, row: used.row + first, rows: last - first + 1 };
}

/** One cell stands for the table around it, across its empty rows; whole rows or columns, for their used part. */
export async function selectedArea(workbook: Workbook): Promise<Area | undefined> {
  const selection = await workbook.selection();
  if (selection.rows === 1 && selection.columns === 1) return tableAround(workbook, selection);
  const used = await workbook.usedArea(selection.sheet);
  return used && intersection(selection, used);
}

/** The same, for a view whose formulas read the cells as they stand: a number merged over several is refused. */
export async function selectedTableArea(workbook: Workbook): Promise<Area | undefined> {
  const area = await selectedArea(workbook);
  if (area && area.rows * area.columns <= MAX_CELLS) await refuseMerged(workbook, area, coversNumber);
  return area;
}

type HeaderTest = (cells: readonly Cell[]) => boolean;

interface Run {
  /** Its first row: the one above `row`, where a name is merged down from there. */
  top: number;
  readonly row: number;
  readonly column: number;
  readonly cells: Cell[];
}

/** Each run of filled cells in a row that holds no number: a possible header. */
function headersIn(values: Grid): Run[] {
  return values.flatMap((line, row) => {
    const runs: Run[] = [];
    line.forEach((own, column) => {
      const above = values[row - 1]?.[column] ?? null;
      const isMergedDown =
        isBlank(own) &&
        isWord(above) &&
        !values[row - 1]?.some(isNumber) &&
        values.slice(row + 1, row + 1 + MAX_GAP).some((cells) => !isBlank(cells[column]));
      if (isBlank(own) && !isMergedDown) return;
      let run = runs.at(-1);
      if (!run || run.column + run.cells.length < column)
        runs.push((run = { top: row, row, column, cells: [] }));
      run.cells.push(isMergedDown ? above : own);
      if (isMergedDown) run.top = row - 1;
    });
    return runs.filter(
      ({ column, cells }) =>
        cells.length > 1 && !cells.some(isNumber) && line.slice(column, column + cells.length).some(isWord),
    );
  });
}

function heightOf(
  values: Grid,
  { row: header, column, cells: { length: columns } }: Run,
  isHeader: HeaderTest,
): number {
  let last = header;
  for (let row = header + 1; row < values.length && row <= last + MAX_GAP + 1; row++) {
    const cells = values[row]?.slice(column, column + columns) ?? [];
    if (cells.every(isBlank)) continue;
    // Only a row of units, right under the header, may go without numbers.
    if (!cells.some(isNumber) && row > header + 1 && (row > last + 1 || isHeader(cells))) break;
    last = row;
  }
  return last - header + 1;
}

/** For each kind of header, the tables that have it. `values` are those of `used`. */
export function tablesOn(used: Area, values: Grid, kinds: readonly HeaderTest[]): Area[][] {
  const headers = headersIn(values);
  const isHeader: HeaderTest = (cells) => kinds.some((fits) => fits(cells));
  return kinds.map((fits) =>
    headers
      .filter(({ cells }) => fits(cells))
      .map((run) => ({
        ...cellAt(used.sheet, used.row + run.top, used.column + run.column),
        rows: run.row - run.top + heightOf(values, run, isHeader),
        columns: run.cells.length,
      })),
  );
}

/** The row at which another table starts under the first, or −1. `headingOf` is the first one's `headingTest`. */
export function secondTableRow(
  values: Grid,
  firstRow: number,
  headingOf: ReturnType<typeof headingTest>,
): number {
  return values.findIndex((cells, row) => row >= firstRow && headingOf(cells) === "other");
}
