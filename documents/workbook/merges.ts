// Reading a sheet that has merged cells, or refusing it.
import { a1, type Area } from "../../functions/boundary/address";
import type { Grid } from "../../functions/boundary/cells";
import type { Progress } from "../../functions/boundary/slices";
import { Problem } from "../../functions/message";
import { isNumber } from "../../functions/tables/data-rows";
import { unmerged, type Covered, type Merge, type Unmerged } from "../../importers/files/merges";
import { readAll } from "./blocks";
import type { Workbook } from "./workbook";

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
