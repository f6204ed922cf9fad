// The rows under a header: where they end, and which hold no data.
import { badInput, isBlank, type Cell, type Grid } from "../boundary/cells";
import type { Parameters } from "../boundary/parameter";
import { isEmpty, isVoid, isWord } from "./blanks";
import { holdsNumbers, needsUnit, type Slot } from "./column-traits";
import { headsTable } from "./header-rows";
import { matchHeaders } from "./headers";
import type { Layout } from "./layout";
import { inTable, secondHeader, tooManyRows } from "./messages";
import { nearKey } from "./near";
import { parseUnit } from "../boundary/unit-labels";
import { refusesZero } from "./zeros";

export const MAX_TABLE_ROWS = 250_000;

/** Where zeros could be data, as node 0 at the origin, a row that mixes them with true blanks is data. */
function blankRowTest(slots: readonly Slot[]): (cells: readonly Cell[]) => boolean {
  const columns = slots.map(({ column }) => column);
  const zerosAreNoData = slots.some(({ parameter }) => !parameter.fallback && refusesZero(parameter));
  return (cells) => {
    let zeros = 0;
    for (const column of columns) {
      const cell = cells[column];
      if (cell === 0) zeros++;
      else if (cell !== null && cell !== "" && !isEmpty(cell)) return false;
    }
    return zerosAreNoData || zeros === 0 || zeros === columns.length;
  };
}

/**
 * Tells a header or a row of units among the data, as in pages pasted one under another. One that repeats
 * the first changes nothing; any other would have the rows below it misread.
 */
export function headingTest(
  grid: Grid,
  { headerRow, unitRows, topRow = headerRow }: Pick<Layout, "headerRow" | "unitRows"> & { topRow?: number },
  slots: readonly Slot[],
  columns: Parameters,
): (cells: readonly Cell[]) => "same" | "other" | undefined {
  const numeric = slots.filter(({ parameter }) => holdsNumbers(parameter));
  const measured = numeric.filter(({ parameter }) => needsUnit(parameter));
  const watched = measured.length > 0 ? measured : numeric;
  const watchedColumns = watched.map(({ column }) => column);
  const absent = (): Set<string> =>
    new Set(Object.keys(columns).filter((key) => !slots.some((slot) => slot.key === key)));
  const headingRows = Array.from({ length: headerRow - topRow + 1 }, (_, tier) => topRow + tier);
  /** A repeated header may go on with columns that the first lacks. */
  const addsColumn = (cells: readonly Cell[], row: number): boolean =>
    cells.some(
      (cell, column) =>
        isWord(cell) &&
        cell !== grid[row]?.[column] &&
        (matchHeaders([cell], columns).size > 0 || nearKey(cell, columns, absent()) !== undefined),
    );
  return (cells) => {
    let words = 0;
    for (let n = 0; n < watchedColumns.length; n++) if (isWord(cells[watchedColumns[n] ?? 0])) words++;
    if (words === 0) return undefined;

    const repeats = (row: number): boolean =>
      slots.every(({ column }) => cells[column] === grid[row]?.[column]);
    const repeated = headingRows.find(repeats);
    if (repeated !== undefined) return addsColumn(cells, repeated) ? "other" : "same";
    if (unitRows.some(repeats)) return "same";
    const texts = watched.map(({ column }) => cells[column]);
    const units = texts.filter((cell) => isWord(cell) && parseUnit(cell)).length;
    const onlyWords = texts.every((cell) => isWord(cell) || cell === 0 || isEmpty(cell));
    // One stray "m" among numbers is a bad cell.
    if (units > (onlyWords ? 0 : 1)) return "other";
    const isHeader = onlyWords ? matchHeaders(cells, columns).size > 1 : headsTable(cells, columns);
    return isHeader ? "other" : undefined;
  };
}

/** One entry for each row up to the last with data: 1 where it is blank. */
export function blankRows(
  grid: Grid,
  layout: Layout,
  slots: readonly Slot[],
  columns: Parameters,
  name: string,
): Uint8Array {
  const { firstRow } = layout;
  const isBlankRow = blankRowTest(slots);
  let end = grid.length;
  /** A row that is blank in this table's columns may head another table beside them. */
  const isSpare = (row: number): boolean => {
    const cells = grid[row] ?? [];
    if (!isBlankRow(cells)) return false;
    if (headsTable(cells, columns)) throw badInput(inTable(name, secondHeader(row)));
    return true;
  };
  while (end > firstRow && isSpare(end - 1)) end--;
  const size = end - firstRow;
  if (size > MAX_TABLE_ROWS) throw badInput(inTable(name, tooManyRows(size, MAX_TABLE_ROWS)));

  const headingOf = headingTest(grid, layout, slots, columns);
  const blank = new Uint8Array(size);
  for (let row = firstRow; row < end; row++) {
    const cells = grid[row] ?? [];
    const heading = headingOf(cells);
    if (heading === "other") throw badInput(inTable(name, secondHeader(row)));
    if (heading === "same" || isSpare(row)) blank[row - firstRow] = 1;
  }
  return blank;
}

/**
 * By key, the rows whose optional length looks lost to a merged cell: it is empty under a row that gives it
 * for the same id and another combination. A member's length does not change with its loads.
 */
export function lostLengths(
  grid: Grid,
  firstRow: number,
  size: number,
  slots: readonly Slot[],
): Map<string, Set<number>> {
  const [id, combination] = ["id", "combinacion"].map(
    (key) => slots.find((slot) => slot.key === key)?.column,
  );
  const lost = new Map<string, Set<number>>();
  if (id === undefined || combination === undefined) return lost;
  for (const { key, column, parameter } of slots) {
    if (!parameter.fallback || parameter.dimension !== "length") continue;
    const rows = new Set<number>();
    for (let row = 1; row < size; row++) {
      const [above = [], cells = []] = [grid[firstRow + row - 1], grid[firstRow + row]];
      const isUnwritten = isBlank(cells[column]) || cells[column] === 0;
      if (!isUnwritten || (isVoid(above[column]) && !rows.has(row - 1))) continue;
      if (!isEmpty(cells[id]) && cells[id] === above[id] && cells[combination] !== above[combination])
        rows.add(row);
    }
    if (rows.size > 0) lost.set(key, rows);
  }
  return lost;
}
