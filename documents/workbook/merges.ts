// Merged cells. Only the corner of one holds its value, so a formula sees the rest as empty.
import { isBlank, type Cell, type Grid } from "../../functions/boundary/cells";
import { spellsNumber } from "../../functions/boundary/numbers";
import { Problem } from "../../functions/message";
import { a1, type Area } from "../../functions/boundary/address";
import { readAll, type Progress } from "./blocks";
import type { Workbook } from "./workbook";

/** A rectangle within a grid, from 0. */
export type Merge = Omit<Area, "sheet">;

/** A cell that shows the value in the corner of its merge. */
export interface Covered {
  readonly row: number;
  readonly column: number;
  readonly merge: Merge;
}

export interface Unmerged {
  /** With each merged value in every cell of data that shows it. */
  readonly values: Grid;
  readonly covered: readonly Covered[];
}

const isNumber = (cell: Cell): boolean =>
  typeof cell === "string" ? spellsNumber(cell) : typeof cell === "number";

/**
 * Titles and headers stay as they are, since the table's reader joins a header's rows itself. So does a row with
 * nothing of its own, which only makes the one above it taller. No row grows past the grid's width.
 */
export function unmerged(grid: Grid, merges: readonly Merge[]): Unmerged {
  if (merges.length === 0) return { values: grid, covered: [] };
  const width = grid.reduce((widest, { length }) => Math.max(widest, length), 0);
  const copies = new Map<number, Cell[]>();
  const covered: Covered[] = [];
  for (const merge of merges) {
    const first = grid[merge.row] ?? [];
    const value = first[merge.column] ?? null;
    if (isBlank(value)) continue;
    const startsInData = first.some(isNumber);
    const right = startsInData ? Math.min(width, merge.column + merge.columns) : merge.column + 1;
    for (let row = merge.row; row < Math.min(grid.length, merge.row + merge.rows); row++) {
      const cells = grid[row] ?? [];
      if (startsInData ? cells.every(isBlank) : !cells.some(isNumber)) continue;
      for (let column = merge.column; column < right; column++) {
        const copy = copies.get(row) ?? [...cells];
        if (copy[column] === value) continue;
        while (copy.length < column) copy.push(null);
        copy[column] = value;
        copies.set(row, copy);
        covered.push({ row, column, merge });
      }
    }
  }
  return { values: grid.map((cells, row) => copies.get(row) ?? cells), covered };
}

/** The merges whose corner is in an area, counted from that area's corner. */
async function mergesWithin(workbook: Workbook, area: Area): Promise<Merge[]> {
  return (await workbook.merges(area))
    .map(({ row, column, rows, columns }) => ({
      row: row - area.row,
      column: column - area.column,
      rows,
      columns,
    }))
    .filter(({ row, column }) => row >= 0 && column >= 0);
}

export async function readUnmerged(workbook: Workbook, area: Area, progress?: Progress): Promise<Unmerged> {
  const { values } = await readAll(workbook, area, progress);
  return unmerged(values, await mergesWithin(workbook, area));
}

const MERGED = {
  es: "{sheet}, {cells}: las celdas están combinadas, y una fórmula solo ve el valor de la primera. Sepárelas y escriba el valor en cada una.",
  en: "{sheet}, {cells}: the cells are merged, and a formula sees the value in the first alone. Unmerge them and write the value in each.",
};

/** For a view whose formulas read the area as it stands. `matters` picks the cells that those formulas need. */
export async function refuseMerged(
  workbook: Workbook,
  area: Area,
  matters: (values: Grid) => (cell: Covered) => boolean,
): Promise<void> {
  const merges = await mergesWithin(workbook, area);
  if (merges.length === 0) return;
  const { values, covered } = unmerged((await readAll(workbook, area)).values, merges);
  const merge = covered.find(matters(values))?.merge;
  if (!merge) return;
  const cells = a1({ ...area, ...merge, row: area.row + merge.row, column: area.column + merge.column });
  throw new Problem(MERGED, { sheet: area.sheet, cells });
}

export function coversNumber(values: Grid): (cell: Covered) => boolean {
  return ({ row, column }) => isNumber(values[row]?.[column] ?? null);
}
