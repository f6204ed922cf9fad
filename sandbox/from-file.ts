// An opened .xlsx as a workbook of Univer's.
import type { ICellData, IRange, IWorkbookData, IWorksheetData } from "@univerjs/presets";
import { cellsOf, type LiveBook } from "../documents/xlsx/live";
import { cellAt } from "../functions/boundary/address";
import type { Merge } from "../importers/files/merges";
import type { OpenedBook, SavedCell, SavedSheet } from "../importers/files/saved-book";
import { MAX_ROWS_BY_FORMULA } from "./colours";
import { fromFileStyle } from "./file-styles";
import { ROOM, toCellData } from "./filled-sheet";
import { BOOK_ID } from "./grid";
import { LIST_KEY } from "./lists";
import { chartsResource } from "./sheet-chart";

/** A list may be set on whole columns. Each cell holds its own here, so it goes only this far down. */
const MAX_LIST_CELLS = 2000;

const toRange = ({ row, column, rows, columns }: Merge): IRange => ({
  startRow: row,
  startColumn: column,
  endRow: row + rows - 1,
  endColumn: column + columns - 1,
});

function sheetData(id: string, sheet: SavedSheet, cells: readonly SavedCell[]): Partial<IWorksheetData> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  let [lastRow, lastColumn] = [0, 0];
  for (const { row, column, value, formula, style } of cells) {
    [lastRow, lastColumn] = [Math.max(lastRow, row), Math.max(lastColumn, column)];
    const content = formula ? { f: formula } : value !== null && toCellData(value);
    if (content || style) (cellData[row] ??= {})[column] = { ...content, ...(style && { s: String(style) }) };
  }
  for (const { area, items } of sheet.lists) {
    const rows = Math.min(area.rows, Math.floor(MAX_LIST_CELLS / area.columns));
    for (const [row, column] of cellsOf({ ...area, rows }))
      ((cellData[row] ??= {})[column] ??= {}).custom = { [LIST_KEY]: items };
  }
  const { rows, columns } = sheet.frozen;
  const columnCount = lastColumn + ROOM.columns;
  return {
    id,
    name: sheet.name,
    hidden: sheet.hidden ? 1 : 0,
    rowCount: lastRow + ROOM.rows,
    columnCount,
    cellData,
    mergeData: sheet.merges.map(toRange),
    freeze: { xSplit: columns, ySplit: rows, startRow: rows || -1, startColumn: columns || -1 },
    rowData: Object.fromEntries(
      sheet.rows.map(({ index, pixels, hidden }) => [
        index,
        { ...(pixels && { h: pixels, ia: 0 }), hd: hidden ? 1 : 0 },
      ]),
    ),
    columnData: Object.fromEntries(
      sheet.columns
        .filter(({ index }) => index < columnCount)
        .map(({ index, pixels, hidden }) => [index, { ...(pixels && { w: pixels }), hd: hidden ? 1 : 0 }]),
    ),
  };
}

function colourRules({ name, rules }: SavedSheet, live: LiveBook, isOwn: boolean): object[] {
  return rules.flatMap(({ areas, when, style }, at) => {
    const isTooSlow = !isOwn && areas.some(({ rows }) => rows > MAX_ROWS_BY_FORMULA);
    const value =
      "text" in when
        ? when.text
        : isTooSlow
          ? undefined
          : live.ruleFormula(when.formula, cellAt(name, -1, -1));
    if (value === undefined) return [];
    const kind = "text" in when ? { subType: "text", operator: "equal" } : { subType: "formula" };
    const rule = { type: "highlightCell", ...kind, value, style: fromFileStyle(style) };
    return { cfId: `rule-${at}`, ranges: areas.map(toRange), stopIfTrue: false, rule };
  });
}

export function fromFile(book: OpenedBook, live: LiveBook): Partial<IWorkbookData> {
  const ids = new Map(book.sheets.map(({ name }, at) => [name, `sheet-${at + 1}`]));
  const bySheet = <T>(make: (sheet: SavedSheet, id: string, at: number) => T): Record<string, T> =>
    Object.fromEntries(
      book.sheets.map((sheet, at) => [`sheet-${at + 1}`, make(sheet, `sheet-${at + 1}`, at)]),
    );
  const names = live.names.map(({ name, sheet, formula }, at) => ({
    id: `name-${at}`,
    name,
    formulaOrRefString: formula,
    localSheetId: ids.get(sheet ?? "") ?? "AllDefaultWorkbook",
  }));
  const sheets = bySheet((sheet, id, at) => sheetData(id, sheet, live.cells[at] ?? []));
  return {
    id: BOOK_ID,
    name: "Esbeltez",
    sheetOrder: Object.keys(sheets),
    sheets,
    styles: Object.fromEntries(book.styles.map((style, at) => [at, fromFileStyle(style)])),
    custom: book.settings,
    resources: [
      {
        name: "SHEET_DEFINED_NAME_PLUGIN",
        data: JSON.stringify(Object.fromEntries(names.map((one) => [one.id, one]))),
      },
      {
        name: "SHEET_CONDITIONAL_FORMATTING_PLUGIN",
        data: JSON.stringify(bySheet((sheet) => colourRules(sheet, live, book.isOwn))),
      },
      chartsResource(book.charts, ids),
    ],
  };
}
