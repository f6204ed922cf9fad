// Settles whether `1,200` is 1200 or 1.2 by how the other numbers of a table are written.
import type { Grid } from "../boundary/cells";
import { decimalMarkOf, type DecimalMark } from "../boundary/numbers";

/** For each of `columns`: the mark that its own texts show, or else the one that all the columns agree on. */
export function decimalMarks(
  grid: Grid,
  columns: readonly number[],
  firstRow: number,
  endRow: number,
): Map<number, DecimalMark | undefined> {
  const seen = columns.map(() => new Set<DecimalMark>());
  // Row by row, as the cells lie in memory.
  for (let row = firstRow; row < endRow; row++) {
    const cells = grid[row] ?? [];
    for (let index = 0; index < columns.length; index++) {
      const cell = cells[columns[index] ?? -1];
      const mark = typeof cell === "string" ? decimalMarkOf(cell) : undefined;
      if (mark) seen[index]?.add(mark);
    }
  }
  const shown = seen.map((marks) => [...marks]);
  const overall = [...new Set(shown.flat())];
  return new Map(
    columns.map((column, index) => {
      const marks = shown[index]?.length ? shown[index] : overall;
      return [column, marks.length === 1 ? marks[0] : undefined];
    }),
  );
}
