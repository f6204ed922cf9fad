// Where Excel passes an empty cell as 0: asks the workbook which of an argument's zeros are empty cells.
// Microsoft documents reading cells from a function in the shared runtime. Nothing here writes.
import { parseColumns, parseReference, type Area } from "../boundary/address";
import type { Argument, Grid } from "../boundary/cells";
import { doubtZeros } from "../tables/zeros";

/** Rows of zeros that are looked at under the last row of data. A whole column has a million of them. */
const TRAILING_ROWS = 1000;

/** An answer can be held up for good, as while a dialog is open. */
const PATIENCE_MS = 15_000;

/** `true` for each empty cell of an area. Undefined if the workbook does not say. */
type Emptiness = Grid<boolean> | undefined;

let waiting: { readonly area: Area; readonly resolve: (cells: Emptiness) => void }[] = [];

async function readTogether(asked: typeof waiting): Promise<void> {
  const timer = setTimeout(() => asked.forEach(({ resolve }) => resolve(undefined)), PATIENCE_MS);
  try {
    await Excel.run({ delayForCellEdit: true }, async (context) => {
      const ranges = asked.map(({ area: { sheet, row, column, rows, columns } }) =>
        context.workbook.worksheets
          .getItem(sheet)
          .getRangeByIndexes(row, column, rows, columns)
          .load("valueTypes"),
      );
      await context.sync();
      for (const [at, { valueTypes }] of ranges.entries())
        asked[at]?.resolve(valueTypes.map((line) => line.map((type) => type === Excel.RangeValueType.empty)));
    });
  } catch {
    for (const { resolve } of asked) resolve(undefined);
  } finally {
    clearTimeout(timer);
  }
}

/** The calls of one recalculation share a request. */
function emptinessOf(area: Area): Promise<Emptiness> {
  if (waiting.length === 0) {
    setTimeout(() => {
      void readTogether(waiting);
      waiting = [];
    });
  }
  return new Promise((resolve) => waiting.push({ area, resolve }));
}

/** The sheet's name may come with or without its quotes. Undefined for the cells of another workbook. */
function areaAt(address: string): Area | undefined {
  const split = address.lastIndexOf("!");
  const [name, cells] = [address.slice(0, Math.max(0, split)), address.slice(split + 1)];
  const area = parseReference(cells, "") ?? parseColumns(cells, "");
  const sheet = name.startsWith("'") ? name.slice(1, -1).replaceAll("''", "'") : name;
  return area && sheet !== "" && !sheet.includes("[") ? { ...area, sheet } : undefined;
}

async function withEmptyCells(grid: Grid, address: string): Promise<Grid> {
  const area = areaAt(address);
  if (area?.rows !== grid.length || area.columns !== grid[0]?.length) return doubtZeros(grid);
  let end = grid.length;
  while (end > 0 && grid[end - 1]?.every((cell) => cell === 0)) end--;
  const empty = await emptinessOf({ ...area, rows: Math.min(area.rows, end + TRAILING_ROWS) });
  // A value in a cell that is now empty: the sheet has changed since the call, or these are other cells.
  const isSame = empty?.every((line, row) => line.every((isEmpty, at) => !isEmpty || !grid[row]?.[at]));
  if (!empty || !isSame) return doubtZeros(grid);
  return grid.map((line, row) =>
    empty[row]?.includes(true) ? line.map((cell, at) => (empty[row]?.[at] ? null : cell)) : line,
  );
}

const holds = (grid: Grid, value: 0 | ""): boolean => grid.some((line) => line.includes(value));

/**
 * The arguments with their empty cells as blanks; at once, if no range holds a 0. `addresses` has none for a worked-out
 * argument, such as `IF(A1:A9="","",A1:A9)`, whose zeros are true. With no list at all, only a "" suggests that.
 */
export function withTrueBlanks(
  args: readonly Argument[],
  addresses: readonly (string | null | undefined)[] | undefined,
): Argument[] | Promise<Argument[]> {
  const told = args.map((grid, at) => {
    if (!grid || !holds(grid, 0)) return grid;
    if (!addresses) return holds(grid, "") ? grid : doubtZeros(grid);
    const address = addresses[at];
    return address ? withEmptyCells(grid, address) : grid;
  });
  return told.some((arg) => arg instanceof Promise)
    ? Promise.all(told.map(async (arg) => arg))
    : (told as Argument[]);
}
