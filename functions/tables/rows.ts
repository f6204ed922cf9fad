// The rows under a header: where they end, and which hold no data.
import { badInput, type Cell, type Grid } from "../boundary/cells";
import { spellsNumber } from "../boundary/numbers";
import type { Parameters } from "../boundary/parameter";
import { isEmpty } from "./blanks";
import { holdsNumbers, needsUnit, type Slot } from "./columns";
import { matchHeaders } from "./headers";
import type { Layout } from "./layout";
import { inTable, secondHeader, tooManyRows } from "./messages";
import { parseUnit } from "./unit-labels";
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

const isWord = (cell: Cell | undefined): cell is string =>
  typeof cell === "string" && !spellsNumber(cell) && !isEmpty(cell);

/**
 * Tells a header or a row of units among the data, as in pages pasted one under another. One that repeats
 * the first changes nothing; any other would have the rows below it misread.
 */
export function headingTest(
  grid: Grid,
  { headerRow, unitRows }: Pick<Layout, "headerRow" | "unitRows">,
  slots: readonly Slot[],
  columns: Parameters,
): (cells: readonly Cell[]) => "same" | "other" | undefined {
  const numeric = slots.filter(({ parameter }) => holdsNumbers(parameter));
  const measured = numeric.filter(({ parameter }) => needsUnit(parameter));
  const watched = measured.length > 0 ? measured : numeric;
  return (cells) => {
    let words = 0;
    for (const { column } of watched) if (isWord(cells[column])) words++;
    if (words === 0) return undefined;

    const repeats = (row: number): boolean =>
      slots.every(({ column }) => cells[column] === grid[row]?.[column]);
    if (repeats(headerRow) || unitRows.some(repeats)) return "same";
    const texts = watched.map(({ column }) => cells[column]);
    const units = texts.filter((cell) => isWord(cell) && parseUnit(cell)).length;
    const onlyWords = texts.every((cell) => isWord(cell) || cell === 0 || isEmpty(cell));
    // One stray "m" among numbers is a bad cell.
    if (units > (onlyWords ? 0 : 1)) return "other";
    return onlyWords && matchHeaders(cells, columns).size > 1 ? "other" : undefined;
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
  while (end > firstRow && isBlankRow(grid[end - 1] ?? [])) end--;
  const size = end - firstRow;
  if (size > MAX_TABLE_ROWS) throw badInput(inTable(name, tooManyRows(size, MAX_TABLE_ROWS)));

  const headingOf = headingTest(grid, layout, slots, columns);
  const blank = new Uint8Array(size);
  for (let row = firstRow; row < end; row++) {
    const cells = grid[row] ?? [];
    const heading = headingOf(cells);
    if (heading === "other") throw badInput(inTable(name, secondHeader(row)));
    if (heading === "same" || isBlankRow(cells)) blank[row - firstRow] = 1;
  }
  return blank;
}
