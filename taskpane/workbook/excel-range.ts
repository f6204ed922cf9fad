import type { Area } from "./address";

export const POINTS_PER_PIXEL = 0.75;

export function rangeOf(
  context: Excel.RequestContext,
  { sheet, row, column, rows, columns }: Area,
): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}
