// Many cells at once. Univer's own command copies each cell three times, and measures its height before and after.
import { SetRangeValuesMutation } from "@univerjs/preset-sheets-core";
import type { ICellData, IMutationInfo } from "@univerjs/presets";
import type { Area } from "../functions/boundary/address";
import type { Grid, Sheet } from "./grid";

type Cells = Record<number, Record<number, ICellData>>;

const EMPTY: ICellData = { v: null, f: null };

/** The values in an area. Undefined if it holds a formula or rich text, which only Univer's command can put back. */
function plainValues(sheet: Sheet, { row, column, rows, columns }: Area): Cells | undefined {
  const matrix = sheet.getSheet().getCellMatrix();
  const values: Cells = {};
  for (let r = row; r < row + rows; r++) {
    for (let c = column; c < column + columns; c++) {
      const { v = null, t = null, f, si, p } = matrix.getValue(r, c) ?? {};
      if (f || si || p) return undefined;
      if (v !== null) (values[r] ??= {})[c] = { v, t, f: null };
    }
  }
  return values;
}

/**
 * Writes over an area of plain values, as one step to undo. `cellAt` counts from the area's corner, and gives
 * undefined for an empty cell. Over anything else it does nothing, and gives false.
 */
export function writeInBulk(
  grid: Grid,
  sheet: Sheet,
  area: Area,
  cellAt: (row: number, column: number) => ICellData | undefined,
): boolean {
  const before = plainValues(sheet, area);
  if (!before) return false;
  const [unitId, subUnitId] = [sheet.getSheet().getUnitId(), sheet.getSheetId()];
  // Its cells are listed only when asked for, so that the history does not hold a second copy of the sheet.
  const mutation = (undoing: boolean): IMutationInfo => ({
    id: SetRangeValuesMutation.id,
    get params(): object {
      const cellValue: Cells = {};
      for (let row = area.row; row < area.row + area.rows; row++) {
        for (let column = area.column; column < area.column + area.columns; column++) {
          const [old, fresh] = [before[row]?.[column], cellAt(row - area.row, column - area.column)];
          if (old ?? fresh) (cellValue[row] ??= {})[column] = (undoing ? old : fresh) ?? EMPTY;
        }
      }
      return { unitId, subUnitId, cellValue };
    },
  });
  const write = mutation(false);
  grid.api.syncExecuteCommand(write.id, write.params);
  grid.addUndo({ unitID: unitId, undoMutations: [mutation(true)], redoMutations: [write] });
  return true;
}
