// Merged cells. Only the corner of one holds its value, so a formula sees the rest as empty.
import type { Grid } from "../../functions/boundary/cells";
import type { Area } from "../../functions/boundary/address";
import { isBlank, type Cell } from "../../functions/boundary/cells";
import { isNumber } from "../../functions/tables/data-rows";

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
