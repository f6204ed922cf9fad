// The Workbook on Univer.
import {
  ERROR_TYPE_SET,
  SetSelectionsOperation,
  SetWorksheetColWidthMutation,
  type ErrorType,
} from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  CommandType,
  HorizontalAlign,
  ObjectMatrix,
  type ICellData,
  type IRange,
  type IStyleData,
  type Nullable,
} from "@univerjs/presets";
import type { Format, Workbook } from "../documents/workbook/workbook";
import { cellAt, corner, intersection, type Area } from "../functions/boundary/address";
import { CellError, type Cell } from "../functions/boundary/cells";
import { refusedByHost } from "../functions/message";
import type { Entry } from "../importers/files/entry";
import { writeInBulk } from "./bulk-write";
import { colourRows, resetLooks } from "./colours";
import { copyValues } from "./copy-values";
import type { Book, Grid, Sheet } from "./grid";
import { setList } from "./lists";
import { surroundingRegion } from "./region";
import { addSheetChart, chartsIn } from "./sheet-chart";

const NEW_SHEET = { rows: 20_000, columns: 100 } as const;

/** From here on, a write goes round Univer's command. */
const MANY_CELLS = 200;

function toCell(cell: Nullable<ICellData>): Cell {
  const value = cell?.v ?? cell?.p?.body?.dataStream.replace(/\r?\n$/, "") ?? null;
  if (value === null) return null;
  if (cell?.t === CellValueType.BOOLEAN) return Boolean(value);
  return ERROR_TYPE_SET.has(value as ErrorType) ? new CellError(String(value)) : value;
}

/** Reads a sheet's values, spilled ones included, before any number format. */
export function valuesOf(grid: Grid, sheet: Sheet): (row: number, column: number) => Cell {
  const spilled = grid.spilledCells(sheet);
  return (row, column) => toCell(sheet.getSheet().getCellRaw(row, column)) ?? toCell(spilled[row]?.[column]);
}

/** `""` where there is none. */
export function formulaAt(sheet: Sheet, row: number, column: number): string {
  const cell = sheet.getSheet().getCellRaw(row, column);
  // A filled-down formula is stored once, under a shared id.
  return cell?.f ?? (cell?.si ? sheet.getRange(row, column).getFormula() : "");
}

function toCellData(entry: Entry): ICellData | undefined {
  if (entry === null) return undefined;
  if (typeof entry === "object") return { f: entry.formula };
  return { v: entry, t: typeof entry === "number" ? CellValueType.NUMBER : CellValueType.STRING };
}

function toStyle({ bold, fill, colour, numberFormat, align }: Format): IStyleData {
  return {
    ...(bold !== undefined && { bl: bold ? 1 : 0 }),
    ...(fill && { bg: { rgb: fill } }),
    ...(colour && { cl: { rgb: colour } }),
    ...(numberFormat && { n: { pattern: numberFormat } }),
    ...(align && { ht: align === "left" ? HorizontalAlign.LEFT : HorizontalAlign.RIGHT }),
  };
}

function toArea(sheet: Sheet, { startRow, startColumn, endRow, endColumn }: IRange): Area {
  const first = cellAt(sheet.getSheetName(), startRow, startColumn);
  return { ...first, rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
}

function mapCells<T>({ row, column, rows, columns }: Area, at: (row: number, column: number) => T): T[][] {
  return Array.from({ length: rows }, (_, r) =>
    Array.from({ length: columns }, (_, c) => at(row + r, column + c)),
  );
}

/** Turns a throw into a rejection, as the interface promises. */
function promised<A extends unknown[], T>(action: (...args: A) => T): (...args: A) => Promise<T> {
  return (...args) => new Promise((resolve) => resolve(action(...args)));
}

export function univerWorkbook(grid: Grid, book: Book): Workbook {
  const { api } = grid;
  const sheetOf = (name: string): Sheet => {
    const sheet = book.getSheets().find((known) => known.getSheetName().toLowerCase() === name.toLowerCase());
    if (!sheet) throw refusedByHost(`There is no sheet "${name}".`);
    return sheet;
  };
  /** Univer's sheets have a size; they grow to hold whatever is written. */
  const rangeOf = ({ sheet: name, row, column, rows, columns }: Area): ReturnType<Sheet["getRange"]> => {
    const sheet = sheetOf(name);
    if (sheet.getMaxRows() < row + rows) sheet.setRowCount(row + rows);
    if (sheet.getMaxColumns() < column + columns) sheet.setColumnCount(column + columns);
    return sheet.getRange(row, column, rows, columns);
  };

  // Univer raises no event for a change to a workbook's own data.
  const listeners = new Set<(event: "change") => void>();

  return {
    subscribe(listener) {
      listeners.add(listener);
      const subscriptions = [
        api.addEvent(api.Event.ActiveSheetChanged, () => listener("selection")),
        api.addEvent(api.Event.CommandExecuted, ({ id, type, params }) => {
          if (id === SetSelectionsOperation.id) listener("selection");
          if (type === CommandType.MUTATION && isAbout(book, params)) listener("change");
        }),
      ];
      return () => {
        listeners.delete(listener);
        subscriptions.forEach((subscription) => subscription.dispose());
      };
    },

    setting: promised((key: string): unknown => book.getCustomMetadata()?.[key]),

    saveSetting: promised((key: string, text: string) => {
      book.setCustomMetadata({ ...book.getCustomMetadata(), [key]: text });
      listeners.forEach((listener) => listener("change"));
    }),

    forbidsSpill: () => Promise.resolve(false),

    selection: promised(() => {
      const sheet = book.getActiveSheet();
      const range = sheet.getActiveRange()?.getRange();
      return range ? toArea(sheet, range) : cellAt(sheet.getSheetName(), 0, 0);
    }),

    select: promised((area: Area) => {
      const sheet = book.setActiveSheet(sheetOf(area.sheet));
      rangeOf(area).activate();
      const seen = sheet.getVisibleRange();
      const inView =
        seen &&
        area.row >= seen.startRow &&
        area.row < seen.endRow &&
        area.column >= seen.startColumn &&
        area.column < seen.endColumn;
      if (seen && !inView) sheet.scrollToCell(Math.max(0, area.row - 3), area.column);
    }),

    region: promised((cell: Area) => {
      const valueAt = valuesOf(grid, sheetOf(cell.sheet));
      return surroundingRegion(cell, (row, column) => valueAt(row, column) !== null);
    }),

    usedArea: promised((name: string) => {
      const sheet = sheetOf(name);
      const used = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
      const valueAt = valuesOf(grid, sheet);
      const include = (row: number, column: number): void => {
        if (valueAt(row, column) === null) return;
        used.startRow = Math.min(used.startRow, row);
        used.startColumn = Math.min(used.startColumn, column);
        used.endRow = Math.max(used.endRow, row);
        used.endColumn = Math.max(used.endColumn, column);
      };
      sheet.getSheet().getCellMatrix().forValue(include);
      new ObjectMatrix(grid.spilledCells(sheet)).forValue(include);
      return used.endRow < 0 ? undefined : toArea(sheet, used);
    }),

    spillOf: promised((cell: Area) => {
      const sheet = sheetOf(cell.sheet);
      const spills = Object.values(grid.spillRanges(sheet)).flatMap((line) => Object.values(line));
      const here = { ...cell, sheet: sheet.getSheetName() };
      // Univer keeps the range of a spill that was blocked, or whose formula is gone.
      const isLive = ({ row, column, rows, columns }: Area): boolean =>
        sheet.getRange(row, column).getFormula() !== "" &&
        rows * columns > 1 &&
        sheet.getSheet().getCellRaw(row, column)?.v !== "#SPILL!";
      return spills
        .map((range) => toArea(sheet, range))
        .find((area) => intersection(area, here) && isLive(area));
    }),

    merges: promised((area: Area) => {
      const sheet = sheetOf(area.sheet);
      const here = { ...area, sheet: sheet.getSheetName() };
      const all = sheet
        .getSheet()
        .getMergeData()
        .map((range) => toArea(sheet, range));
      return all.filter((merge) => intersection(corner(merge), here));
    }),

    names: promised(() => ({
      defined: book.getDefinedNames().map((defined) => ({
        name: defined.getName(),
        sheet: book.getSheetBySheetId(defined.getLocalSheetId() ?? "")?.getSheetName(),
        formula: defined.getFormulaOrRefString(),
      })),
      tables: [],
    })),

    copyValues: promised((from: Area, sheet: string) => {
      const source = sheetOf(from.sheet);
      rangeOf({ ...from, sheet });
      copyValues(source, sheetOf(sheet), from, valuesOf(grid, source));
    }),

    read: promised((area: Area) => {
      const sheet = sheetOf(area.sheet);
      return {
        values: mapCells(area, valuesOf(grid, sheet)),
        formulas: mapCells(area, (row, column) => formulaAt(sheet, row, column)),
      };
    }),

    write: promised((area, entries) => {
      const range = rangeOf(area);
      const filled = (row: number, column: number): ICellData | undefined =>
        toCellData(entries[row]?.[column] ?? null);
      if (area.rows * area.columns >= MANY_CELLS && writeInBulk(grid, sheetOf(area.sheet), area, filled))
        return;
      const empty = { v: null, f: null, si: null, p: null };
      range.setValues(entries.map((line) => line.map((entry) => ({ ...empty, ...toCellData(entry) }))));
    }),

    format: promised((formats) => {
      for (const [area, format] of formats) {
        const range = rangeOf(area);
        if (format.reset) resetLooks(sheetOf(area.sheet), area);
        if (format.list) setList(sheetOf(area.sheet), area, format.list);
        if (format.frozen) {
          const [ySplit, xSplit] = [area.row + area.rows, area.column + area.columns];
          sheetOf(area.sheet).setFreeze({ xSplit, ySplit, startRow: ySplit, startColumn: xSplit });
        }
        const style = toStyle(format);
        if (Object.keys(style).length > 0) range.setValues(mapCells(area, () => ({ s: style })));
        if (!format.width) continue;
        // Univer's own command would measure every row of the sheet again, which takes seconds.
        const subUnitId = sheetOf(area.sheet).getSheetId();
        const widths = {
          unitId: book.getId(),
          subUnitId,
          ranges: [range.getRange()],
          colWidth: format.width,
        };
        api.syncExecuteCommand(SetWorksheetColWidthMutation.id, widths);
      }
    }),

    colour: promised((area, keyColumn, rules) => colourRows(sheetOf(area.sheet), area, keyColumn, rules)),

    sheetNames: promised(() => book.getSheets().map((sheet) => sheet.getSheetName())),

    addSheet: promised((name: string) => {
      const active = book.getActiveSheet();
      book.create(name, NEW_SHEET.rows, NEW_SHEET.columns);
      book.setActiveSheet(active);
    }),

    trials: {
      describe: () => "Sandbox",
      removeSheet: promised((name: string) => {
        const active = book.getActiveSheet();
        const staysActive = active.getSheetName() !== name;
        if (!book.deleteSheet(sheetOf(name))) throw refusedByHost(`Sheet "${name}" was not deleted.`);
        if (staysActive) book.setActiveSheet(active);
      }),
      countCharts: promised((name: string) => chartsIn(book).filter(({ sheet }) => sheet === name).length),
    },

    addChart: promised((chart, at) => addSheetChart(sheetOf, chart, at)),
  };
}

/** The cell editor is a document of its own, and every keystroke in it is a mutation too. */
function isAbout(book: Book, params: unknown): boolean {
  return (params as { unitId?: string } | undefined)?.unitId === book.getId();
}
