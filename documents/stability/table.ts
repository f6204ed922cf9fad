// Reads a table of frames from the sheet, and reads it again as the user edits it.
import { cellAt, type Area } from "../../functions/boundary/address";
import { isBlank, type Grid } from "../../functions/boundary/cells";
import type { Progress } from "../../functions/boundary/slices";
import { Problem } from "../../functions/message";
import { headingTest } from "../../functions/tables/rows";
import { readAll } from "../workbook/blocks";
import { secondTableRow, selectedTableArea } from "../workbook/table-finder";
import type { Workbook } from "../workbook/workbook";
import { COLUMNS } from "./fields";
import { recognise, slotsOf, type Layout } from "./recognise";
import { TEXTS } from "./texts";

export interface Sheet {
  readonly area: Area;
  readonly values: Grid;
}

export interface FrameTable extends Sheet, Layout {
  /** It ended where its data did, so rows added at the end belong to it. */
  readonly grows: boolean;
}

const MAX_CELLS = 2_000_000;

/** The rows under the header. */
export function dataArea(table: FrameTable): Area {
  const { area, firstRow } = table;
  return { ...area, row: area.row + firstRow, rows: area.rows - firstRow };
}

async function readTrimmed(workbook: Workbook, area: Area, progress?: Progress): Promise<Sheet> {
  const cells = area.rows * area.columns;
  if (cells > MAX_CELLS) throw new Problem(TEXTS.tooLarge, { cells, limit: MAX_CELLS });
  const values = [...(await readAll(workbook, area, progress)).values];
  while (values.at(-1)?.every(isBlank)) values.pop();
  const filled = (column: number): boolean => values.some((row) => !isBlank(row[column]));
  let columns = area.columns;
  while (columns > 0 && !filled(columns - 1)) columns--;
  return { area: { ...area, rows: values.length, columns }, values };
}

/** The row just past the block of data that holds an area's last row. */
async function endOfData(workbook: Workbook, { sheet, row, rows, column }: Area): Promise<number> {
  const region = await workbook.region(cellAt(sheet, row + rows - 1, column));
  return region.row + region.rows;
}

/** Tells a row that repeats the header or its units from one that brings others. */
export function headingOf(values: Grid, layout: Layout): ReturnType<typeof headingTest> {
  const { headerRow = -1, unitRows, mapping } = layout;
  return headingTest(values, { headerRow, unitRows }, slotsOf(mapping), COLUMNS);
}

function requireOneTable({ area, values }: Sheet, layout: Layout): void {
  const second = secondTableRow(values, layout.firstRow, headingOf(values, layout));
  if (second >= 0) throw new Problem(TEXTS.secondTable, { row: area.row + second + 1 });
}

export async function readSelectedTable(workbook: Workbook, progress?: Progress): Promise<FrameTable> {
  const selected = await selectedTableArea(workbook);
  if (!selected) throw new Problem(TEXTS.noTable);
  const { area, values } = await readTrimmed(workbook, selected, progress);
  const layout = recognise(values);
  if (area.columns < 4 || area.rows <= layout.firstRow) throw new Problem(TEXTS.noTable);
  requireOneTable({ area, values }, layout);
  return { area, values, ...layout, grows: (await endOfData(workbook, area)) <= area.row + area.rows };
}

/** The table's cells as they are now. It fails if rows or columns were inserted so that the headers moved. */
export async function rereadTable(workbook: Workbook, table: FrameTable): Promise<Sheet> {
  const { area, headerRow = -1, mapping } = table;
  const rows = table.grows ? Math.max(area.rows, (await endOfData(workbook, area)) - area.row) : area.rows;
  const now = await readTrimmed(workbook, { ...area, rows });
  const sameHeader = (column: number): boolean =>
    [headerRow, ...table.unitRows].every((row) => now.values[row]?.[column] === table.values[row]?.[column]);
  if (now.area.rows <= table.firstRow || !Object.values(mapping).every(sameHeader)) {
    throw new Problem(TEXTS.tableMoved);
  }
  requireOneTable(now, table);
  return { area: { ...area, rows: now.area.rows }, values: now.values };
}
