import type { Area } from "../../functions/boundary/address";

export const POINTS_PER_PIXEL = 0.75;

export function rangeOf(
  context: Excel.RequestContext,
  { sheet, row, column, rows, columns }: Area,
): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}

export const BOUNDS = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

export function areaOf(range: Excel.Range, sheet: string): Area {
  return {
    sheet,
    row: range.rowIndex,
    column: range.columnIndex,
    rows: range.rowCount,
    columns: range.columnCount,
  };
}
