// A grid as it crosses between threads. Copying its cells one by one would be slow, and would repeat every note.
import { CellError, type Cell, type Grid } from "../boundary/cells";

export interface PackedGrid {
  readonly width: number;
  /** Row after row: the cell's number or, where `isOther`, its position in `others`. */
  readonly values: Float64Array;
  readonly isOther: Uint8Array;
  /** The different cells that are not numbers. */
  readonly others: readonly Cell[];
}

/** The first `width` cells of each row. */
export function pack(grid: Grid, width: number): PackedGrid {
  const values = new Float64Array(grid.length * width);
  const isOther = new Uint8Array(values.length);
  const positions = new Map<Cell, number>();
  let at = 0;
  for (const cells of grid) {
    for (let column = 0; column < width; column++, at++) {
      const cell = cells[column] ?? null;
      if (typeof cell === "number") {
        values[at] = cell;
        continue;
      }
      let position = positions.get(cell);
      if (position === undefined) positions.set(cell, (position = positions.size));
      values[at] = position;
      isOther[at] = 1;
    }
  }
  return { width, values, isOther, others: [...positions.keys()] };
}

export function unpack({ width, values, isOther, others }: PackedGrid): Cell[][] {
  // An error loses its class on the way.
  const cells = others.map((cell) =>
    typeof cell === "object" && cell ? new CellError(cell.code, cell.message) : cell,
  );
  const empty = Array.from({ length: width }, (): Cell => null);
  const grid: Cell[][] = [];
  for (let at = 0; at < values.length;) {
    const row = empty.slice();
    for (let column = 0; column < width; column++, at++) {
      const value = values[at] ?? NaN;
      row[column] = isOther[at] ? (cells[value] ?? null) : value;
    }
    grid.push(row);
  }
  return grid;
}
