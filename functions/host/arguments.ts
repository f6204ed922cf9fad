// An argument as Excel hands it over, turned into cells.
import { CellError, INVALID, type Argument, type Cell, type Grid, type Literal } from "../boundary/cells";

function toCell(value: unknown): Cell {
  if (typeof value !== "object" || value === null) return (value as Literal | undefined) ?? null;
  const { code } = value as { code?: unknown };
  return new CellError(typeof code === "string" ? code : INVALID);
}

/** Most ranges hold no errors, and copying a long one would cost as much as calculating it. */
export function holdsObjects(rows: Grid<unknown>): boolean {
  for (let row = 0; row < rows.length; row++) {
    const cells = rows[row] ?? [];
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (typeof cell === "object" ? cell !== null : cell === undefined) return true;
    }
  }
  return false;
}

export function toArgument(value: unknown): Argument {
  if (value === null || value === undefined) return null;
  const rows = (Array.isArray(value) ? value : [[value]]) as Grid<unknown>;
  return holdsObjects(rows) ? rows.map((row) => row.map(toCell)) : (rows as Grid);
}
