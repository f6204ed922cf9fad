// The rows under a header: where they end, which are blank, and what a 0 means in them.
import { badInput, CellError, type Cell, type Grid } from "../boundary/cells";
import { spellsNumber } from "../boundary/numbers";
import type { Parameter, Parameters } from "../boundary/parameter";
import { CONSISTENT } from "../boundary/units";
import { isEmpty, isVoid } from "./blanks";
import { holdsNumbers, needsUnit } from "./columns";
import { matchHeaders } from "./headers";
import type { Layout, Slot } from "./layout";
import { inTable, secondHeader, tooManyRows } from "./messages";
import { parseUnit } from "./unit-labels";

export const MAX_TABLE_ROWS = 250_000;

export interface Rows {
  /** One for each row up to the last with data: 1 where it is blank. */
  readonly blank: Uint8Array;
  /** Whether a 0 in this column stands for an empty cell. */
  zeroIsBlank(slot: Slot): boolean;
}

const ZERO_REFUSERS = new WeakMap<Parameter, boolean>();

function refusesZero(parameter: Parameter): boolean {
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

/** Where zeros could be data, as node 0 at the origin, a row that mixes them with true blanks is data. */
function blankRowTest(slots: readonly Slot[]): (cells: readonly Cell[]) => boolean {
  const columns = slots.map(({ column }) => column);
  const zerosAreNoData = slots.some(({ parameter }) => !parameter.fallback && refusesZero(parameter));
  return (cells) => {
    let zeros = 0;
    for (const column of columns) {
      const cell = cells[column];
      if (cell === 0) zeros++;
      else if (cell !== null && cell !== "" && (typeof cell === "number" || !isEmpty(cell))) return false;
    }
    return zerosAreNoData || zeros === 0 || zeros === columns.length;
  };
}

/** Whether a row has words, and no number, where the table has numbers. */
function holdsOnlyWords(cells: readonly Cell[], numeric: readonly Slot[]): boolean {
  let words = false;
  for (const { column } of numeric) {
    const cell = cells[column];
    if (isVoid(cell)) continue;
    if (typeof cell !== "string" || spellsNumber(cell)) return false;
    words = true;
  }
  return words;
}

/** A header or units that come again, as in pages pasted one under another, are passed over if they are the same. */
function headingKind(
  grid: Grid,
  row: number,
  layout: Layout,
  slots: readonly Slot[],
  columns: Parameters,
): "same" | "other" | undefined {
  const cells = grid[row] ?? [];
  const repeats = (other: number): boolean =>
    slots.every(({ column }) => cells[column] === grid[other]?.[column]);
  if (repeats(layout.headerRow) || layout.unitRows.some(repeats)) return "same";
  const statesUnit = ({ column, parameter }: Slot): boolean => {
    const cell = cells[column];
    return (
      needsUnit(parameter) && typeof cell === "string" && !isEmpty(cell) && parseUnit(cell) !== undefined
    );
  };
  return slots.some(statesUnit) || matchHeaders(cells, columns).size > 1 ? "other" : undefined;
}

/** What the range shows of how its empty cells arrive. A 0 where no one would type it outweighs a "" from a formula. */
function blanksArriveAs(
  grid: Grid,
  { firstRow }: Layout,
  slots: readonly Slot[],
  blank: Uint8Array,
): "zero" | "blank" | undefined {
  const wordy = slots.filter(({ parameter }) => !holdsNumbers(parameter) && refusesZero(parameter));
  const onlyZeros = (cells: readonly Cell[]): boolean => cells.includes(0) && cells.every(isVoid);
  let seen: "blank" | undefined;
  for (let row = 0; row < Math.min(grid.length, firstRow + blank.length + 1); row++) {
    const cells = grid[row] ?? [];
    const isData = blank[row - firstRow] === 0;
    if (
      isData
        ? wordy.some(({ column }) => cells[column] === 0)
        : row < firstRow
          ? cells.includes(0) && !cells.includes(null) && !cells.includes("")
          : onlyZeros(cells)
    )
      return "zero";
    if (cells.includes(null) || cells.includes("")) seen = "blank";
  }
  return seen;
}

export function scanRows(
  grid: Grid,
  layout: Layout,
  slots: readonly Slot[],
  columns: Parameters,
  name: string,
): Rows {
  const { firstRow } = layout;
  const isBlankRow = blankRowTest(slots);
  let end = grid.length;
  while (end > firstRow && isBlankRow(grid[end - 1] ?? [])) end--;
  if (end - firstRow > MAX_TABLE_ROWS)
    throw badInput(inTable(name, tooManyRows(end - firstRow, MAX_TABLE_ROWS)));

  const numeric = slots.filter(({ parameter }) => holdsNumbers(parameter));
  const blank = new Uint8Array(end - firstRow);
  for (let row = firstRow; row < end; row++) {
    const cells = grid[row] ?? [];
    const heading = holdsOnlyWords(cells, numeric)
      ? headingKind(grid, row, layout, slots, columns)
      : undefined;
    if (heading === "other") throw badInput(inTable(name, secondHeader(row)));
    if (heading === "same" || isBlankRow(cells)) blank[row - firstRow] = 1;
  }

  const arrival = blanksArriveAs(grid, layout, slots, blank);
  const isNumbered = (column: number): boolean =>
    blank.some(
      (_, row) => typeof grid[firstRow + row]?.[column] === "number" && grid[firstRow + row]?.[column] !== 0,
    );
  return {
    blank,
    zeroIsBlank({ column, parameter }) {
      if (!parameter.fallback) return false;
      if (parameter.isLabel) return arrival === "zero" && !isNumbered(column);
      return (
        refusesZero(parameter) && (arrival === "zero" || (arrival === undefined && !parameter.zeroMatters))
      );
    },
  };
}
