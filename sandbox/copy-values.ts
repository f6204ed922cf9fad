import { CellValueType, type ICellData } from "@univerjs/presets";
import { CellError, type Cell } from "../functions/boundary/cells";
import type { Area } from "../functions/boundary/address";
import type { Sheet } from "./grid";

function valueData(value: Cell): ICellData {
  if (value === null) return {};
  if (value instanceof CellError) return { v: value.code, t: CellValueType.STRING };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  return { v: value, t: typeof value === "number" ? CellValueType.NUMBER : CellValueType.STRING };
}

/** To the same cells of another sheet, with styles, merges, colour rules and column widths. */
export function copyValues(
  source: Sheet,
  target: Sheet,
  { row, column, rows, columns }: Area,
  valueAt: (row: number, column: number) => Cell,
): void {
  const cellAt = (r: number, c: number): ICellData => {
    const s = source.getSheet().getCellRaw(r, c)?.s;
    return { ...valueData(valueAt(r, c)), ...(s && { s }) };
  };
  target
    .getRange(row, column, rows, columns)
    .setValues(
      Array.from({ length: rows }, (_, r) =>
        Array.from({ length: columns }, (_, c) => cellAt(row + r, column + c)),
      ),
    );
  for (let c = 0; c < column + columns; c++) target.setColumnWidth(c, source.getColumnWidth(c));
  for (const merged of source.getMergedRanges()) target.getRange(merged.getRange()).merge();
  for (const rule of source.getConditionalFormattingRules()) {
    const { cfId } = target.newConditionalFormattingRule().whenCellEmpty().build();
    target.addConditionalFormattingRule({ ...structuredClone(rule), cfId });
  }
}
