// The table that a selection stands for.
import { isBlank, type Cell, type Grid } from "../../functions/boundary/cells";
import { spellsNumber } from "../../functions/boundary/numbers";
import { intersection, type Area } from "../../functions/boundary/address";
import { readAll } from "./blocks";
import { coversNumber, refuseMerged } from "./merges";
import type { Workbook } from "./workbook";

/** A longer run of empty rows ends a table. */
const MAX_GAP = 5;

/** No table is followed past a gap into more cells than this. */
const MAX_CELLS = 2_000_000;

/** A title or a header may hold a year or a storey's number, but hardly two. */
export function isDataRow(cells: readonly Cell[]): boolean {
  const isNumber = (cell: Cell): boolean =>
    typeof cell === "string" ? spellsNumber(cell) : typeof cell === "number";
  return cells.filter(isNumber).length >= 2;
}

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
