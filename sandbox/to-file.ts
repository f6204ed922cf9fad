// The sandbox's workbook as an .xlsx will hold it, and what of it will be missing there.
import { ObjectMatrix, type IRange, type IStyleData } from "@univerjs/presets";
import { ownCalls } from "../documents/formulas/syntax";
import { STAND_IN } from "../documents/xlsx/live";
import { toFileFormula } from "../documents/xlsx/spelling";
import type { Merge } from "../importers/files/merges";
import type {
  CellStyle,
  Line,
  SavedBook,
  SavedCell,
  SavedRule,
  SavedSheet,
} from "../importers/files/saved-book";
import { toFileStyle } from "./file-styles";
import type { Book, Grid, Sheet } from "./grid";
import { listAt } from "./lists";
import { chartsIn } from "./sheet-chart";
import { formulaAt, valuesOf } from "./workbook";

/** How many there are of each thing that Excel will not get as it is here. */
export type Losses = Record<
  "ownFormulas" | "settings" | "charts" | "pictures" | "rules" | "refused" | "standIns",
  number
>;

const toMerge = ({ startRow, startColumn, endRow, endColumn }: IRange): Merge => ({
  row: startRow,
  column: startColumn,
  rows: endRow - startRow + 1,
  columns: endColumn - startColumn + 1,
});

function linesOf<T extends { hd?: number }>(
  data: Record<number, T | undefined>,
  size: (line: T) => number | undefined,
): Line[] {
  return Object.entries(data).flatMap(([index, line]) =>
    line && (size(line) || line.hd)
      ? { index: Number(index), pixels: size(line), hidden: Boolean(line.hd) }
      : [],
  );
}

function rulesOf(sheet: Sheet, losses: Losses): SavedRule[] {
  return sheet.getConditionalFormattingRules().flatMap(({ rule, ranges }) => {
    const {
      subType,
      operator,
      value,
      style = {},
    } = rule as { subType?: string; operator?: string; value?: unknown; style?: IStyleData };
    const formula = subType === "formula" ? toFileFormula(String(value))?.text : undefined;
    const when = formula
      ? { formula }
      : subType === "text" && operator === "equal" && { text: String(value) };
    if (!when) losses.rules++;
    return when ? { areas: ranges.map(toMerge), when, style: toFileStyle(style) } : [];
  });
}

function savedSheet(
  grid: Grid,
  sheet: Sheet,
  styleIndex: (style: IStyleData) => number,
  losses: Losses,
  withFormulas: boolean,
): SavedSheet {
  const [inner, valueAt, spills] = [sheet.getSheet(), valuesOf(grid, sheet), grid.spillRanges(sheet)];
  const places = new ObjectMatrix<true>();
  const include = (row: number, column: number): void => void places.setValue(row, column, true);
  inner.getCellMatrix().forValue(include);
  new ObjectMatrix(grid.spilledCells(sheet)).forValue(include);

  const [cells, lists]: [SavedCell[], SavedSheet["lists"][number][]] = [[], []];
  places.forValue((row, column) => {
    const raw = inner.getCellRaw(row, column);
    const style = styleIndex(inner.getComposedCellStyleByCellData(row, column, raw));
    const [cell, items] = [{ row, column, style, value: valueAt(row, column) }, listAt(sheet, row, column)];
    if (items.length > 0) lists.push({ area: { row, column, rows: 1, columns: 1 }, items });
    const typed = withFormulas ? formulaAt(sheet, row, column) : "";
    const spelt = typed ? toFileFormula(typed) : undefined;
    if (spelt) {
      const range = raw?.v === "#SPILL!" ? undefined : spills[row]?.[column];
      const { rows, columns } = range ? toMerge(range) : { rows: 1, columns: 1 };
      const isArray = spelt.handlesArrays || rows * columns > 1;
      cells.push({ ...cell, formula: spelt.text, array: isArray ? { rows, columns } : undefined });
      if (ownCalls(typed).length > 0) losses.ownFormulas++;
      if (typed.startsWith(`=${STAND_IN}(`)) losses.standIns++;
    } else if (typed) {
      cells.push({ ...cell, value: typed });
      losses.refused++;
    } else if (cell.value !== null || style > 0) cells.push(cell);
  });
  const { rowData, columnData, freeze } = inner.getSnapshot();
  return {
    name: sheet.getSheetName(),
    hidden: sheet.isSheetHidden(),
    cells,
    rows: linesOf(rowData, ({ h, ia }) => (ia ? undefined : h)),
    columns: linesOf(columnData, ({ w }) => w),
    frozen: { rows: Math.max(0, freeze.ySplit), columns: Math.max(0, freeze.xSplit) },
    merges: inner.getMergeData().map(toMerge),
    lists,
    rules: rulesOf(sheet, losses),
  };
}

/** Without formulas it is a copy to hand over: values and looks, and none of the workbook's settings. */
export function toFile(grid: Grid, book: Book, withFormulas: boolean): { saved: SavedBook; losses: Losses } {
  const losses = { ownFormulas: 0, settings: 0, charts: 0, pictures: 0, rules: 0, refused: 0, standIns: 0 };
  const [styles, indices]: [CellStyle[], Map<string, number>] = [[{}], new Map([["{}", 0]])];
  const styleIndex = (style: IStyleData): number => {
    const key = JSON.stringify(style);
    if (!indices.has(key)) indices.set(key, styles.push(toFileStyle(style)) - 1);
    return indices.get(key) ?? 0;
  };
  const all = book.getSheets();
  const sheets = all.map((sheet) => savedSheet(grid, sheet, styleIndex, losses, withFormulas));
  const active = all.findIndex((sheet) => sheet.getSheetId() === book.getActiveSheet().getSheetId());
  if (!withFormulas) return { saved: { sheets, active, styles, names: [], settings: {} }, losses };

  const names = book.getDefinedNames().flatMap((defined) => {
    const spelt = toFileFormula(defined.getFormulaOrRefString().replace(/^=?/, "="));
    const sheet = book.getSheetBySheetId(defined.getLocalSheetId() ?? "")?.getSheetName();
    return { name: defined.getName(), sheet, formula: spelt?.text ?? "#NAME?" };
  });
  const settings = Object.entries<unknown>(book.getCustomMetadata() ?? {}).filter(
    (pair): pair is [string, string] => typeof pair[1] === "string",
  );
  const charts = chartsIn(book);
  return {
    saved: { sheets, active, styles, names, settings: Object.fromEntries(settings), charts },
    losses: {
      ...losses,
      settings: settings.length,
      charts: charts.length,
      pictures: all.reduce((sum, sheet) => sum + sheet.getImages().length, 0),
    },
  };
}
