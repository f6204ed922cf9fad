// Reads a table of frames from the sheet, and reads it again as the user edits it.
import { isBlank, type Grid } from "../../functions/boundary/cells";
import { Problem } from "../message";
import { cellAt, intersection, type Area } from "../workbook/address";
import { readAll, type Progress } from "../workbook/blocks";
import type { Workbook } from "../workbook/workbook";
import { recognise, type Layout } from "./recognise";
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

export function firstDataRow({ headerRow }: Layout): number {
  return headerRow === undefined ? 0 : headerRow + 1;
}

/** The rows under the header. */
export function dataArea(table: FrameTable): Area {
  const first = firstDataRow(table);
  return { ...table.area, row: table.area.row + first, rows: table.area.rows - first };
}

/** One cell stands for the table around it; whole rows or columns, for their used part. */
async function selectedArea(workbook: Workbook): Promise<Area | undefined> {
  const selection = await workbook.selection();
  if (selection.rows === 1 && selection.columns === 1) return workbook.region(selection);
  const used = await workbook.usedArea(selection.sheet);
  return used && intersection(selection, used);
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

export async function readSelectedTable(workbook: Workbook, progress?: Progress): Promise<FrameTable> {
  const selected = await selectedArea(workbook);
  if (!selected) throw new Problem(TEXTS.noTable);
  const { area, values } = await readTrimmed(workbook, selected, progress);
  const layout = recognise(values);
  if (area.columns < 4 || area.rows <= firstDataRow(layout)) throw new Problem(TEXTS.noTable);
  return { area, values, ...layout, grows: (await endOfData(workbook, area)) <= area.row + area.rows };
}

/** The table's cells as they are now. It fails if rows or columns were inserted so that the headers moved. */
export async function rereadTable(workbook: Workbook, table: FrameTable): Promise<Sheet> {
  const { area, headerRow = -1, mapping } = table;
  const rows = table.grows ? Math.max(area.rows, (await endOfData(workbook, area)) - area.row) : area.rows;
  const now = await readTrimmed(workbook, { ...area, rows });
  const sameHeader = (column: number): boolean =>
    now.values[headerRow]?.[column] === table.values[headerRow]?.[column];
  if (now.area.rows <= firstDataRow(table) || !Object.values(mapping).every(sameHeader)) {
    throw new Problem(TEXTS.tableMoved);
  }
  return { area: { ...area, rows: now.area.rows }, values: now.values };
}
