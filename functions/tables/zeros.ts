// What a 0 means in a table, given that some platforms pass an empty cell as 0.
import { CellError, type Cell, type Grid } from "../boundary/cells";
import type { Parameter } from "../boundary/parameter";
import { CONSISTENT } from "../boundary/units";
import { isVoid } from "./blanks";
import { holdsNumbers, type Slot } from "./column-traits";

const DOUBTED = new WeakSet<Grid>();

/** Marks a range from a host that passes empty cells as 0, and that would not say which they were. */
export function doubtZeros(grid: Grid): Grid {
  DOUBTED.add(grid);
  return grid;
}

export const hasDoubtfulZeros = (grid: Grid): boolean => DOUBTED.has(grid);

const ZERO_REFUSERS = new WeakMap<Parameter, boolean>();

export function refusesZero(parameter: Parameter): boolean {
  if (parameter.acceptsZero !== undefined) return !parameter.acceptsZero;
  let refuses = ZERO_REFUSERS.get(parameter);
  if (refuses === undefined) {
    try {
      parameter.read(0, "", CONSISTENT);
      refuses = false;
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      refuses = true;
    }
    ZERO_REFUSERS.set(parameter, refuses);
  }
  return refuses;
}

/** The rows under a header: `blank` has a 1 for each blank one. */
interface Body {
  readonly grid: Grid;
  readonly firstRow: number;
  readonly blank: Uint8Array;
}

const holdsTrueBlank = (cells: readonly Cell[]): boolean => cells.includes(null) || cells.includes("");

/** What the range shows, if anything. A 0 where no one would type it outweighs a "", which a formula can give. */
function blanksArriveAs(
  { grid, firstRow, blank }: Body,
  slots: readonly Slot[],
): "zero" | "blank" | undefined {
  const wordy = slots.filter(({ parameter }) => !holdsNumbers(parameter) && refusesZero(parameter));
  const showsZeros = (cells: readonly Cell[], row: number): boolean => {
    if (row < firstRow) return cells.includes(0) && !holdsTrueBlank(cells);
    if (blank[row - firstRow] !== 0) return cells.includes(0) && cells.every(isVoid);
    for (const { column } of wordy) if (cells[column] === 0) return true;
    return false;
  };
  let seen: "blank" | undefined;
  for (let row = 0; row < Math.min(grid.length, firstRow + blank.length + 1); row++) {
    const cells = grid[row] ?? [];
    if (showsZeros(cells, row)) return "zero";
    if (!seen && holdsTrueBlank(cells)) seen = "blank";
  }
  return seen;
}

/** The keys of the optional columns in which a 0 stands for an empty cell. */
export function zerosAsBlanks(body: Body, slots: readonly Slot[]): Set<string> {
  // It takes a pass over the table, which only some columns call for.
  let known: { as: ReturnType<typeof blanksArriveAs> } | undefined;
  const isNumbered = (column: number): boolean =>
    body.blank.some((_, row) => {
      const cell = body.grid[body.firstRow + row]?.[column];
      return typeof cell === "number" && cell !== 0;
    });
  const zeroIsBlank = ({ column, parameter }: Slot): boolean => {
    if (!parameter.fallback || !(parameter.isLabel ? !parameter.zeroMatters : refusesZero(parameter)))
      return false;
    const arrival = (known ??= { as: blanksArriveAs(body, slots) }).as;
    if (arrival === "blank") return false;
    if (parameter.isLabel) return arrival === "zero" && !isNumbered(column);
    return arrival === "zero" || !parameter.zeroMatters;
  };
  return new Set(slots.filter(zeroIsBlank).map(({ key }) => key));
}
