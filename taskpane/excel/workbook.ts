// The Workbook on Office.js. It needs ExcelApi 1.9, as the manifest states, 1.12 to find spills and 1.13 to find merges.
import { isOnTheWeb, WEB_INPUT_CELLS } from "../../functions/host/platform";
import {
  ruleFormula,
  type ColourRule,
  type Format,
  type Workbook,
  type WorkbookEvent,
} from "../../documents/workbook/workbook";
import type { Area } from "../../functions/boundary/address";
import { CellError, type Cell } from "../../functions/boundary/cells";
import type { Entry } from "../../importers/files/entry";
import { addNativeChart } from "./chart";
import { copyValues } from "./copy";
import { readMerges } from "./merges";
import { areaOf, BOUNDS, POINTS_PER_PIXEL, rangeOf } from "./range";
import { run, runPatiently } from "./requests";
import { readSelection } from "./selection";
import { readNames, readSpill } from "./structure";
import { EXCEL_TRIALS } from "./trials";

/** The leading apostrophe is Excel's mark for text: without it `=1+1` would calculate and `1-2` be a date. */
function toExcel(entry: Entry): string | number {
  if (entry === null) return "";
  if (typeof entry === "string") return `'${entry}`;
  return typeof entry === "number" ? entry : entry.formula;
}

function toCell(value: unknown, type: string | undefined): Cell {
  if (type === "Empty") return null;
  return type === "Error" ? new CellError(String(value)) : (value as Cell);
}

function applyFormat(range: Excel.Range, format: Format): void {
  const { bold, fill, colour, numberFormat, align, width, list, frozen, reset } = format;
  if (reset) {
    range.clear(Excel.ClearApplyTo.formats);
    range.conditionalFormats.clearAll();
  }
  if (reset || list) range.dataValidation.clear();
  if (list) {
    range.dataValidation.rule = { list: { inCellDropDown: true, source: list.join(",") } };
    // The functions take other spellings too, and say themselves what is wrong with a bad one.
    range.dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
  }
  if (frozen) range.worksheet.freezePanes.freezeAt(range);
  if (bold !== undefined) range.format.font.bold = bold;
  if (fill) range.format.fill.color = fill;
  if (colour) range.format.font.color = colour;
  if (numberFormat) range.numberFormat = [[numberFormat]]; // A single value applies to the whole range.
  if (align) range.format.horizontalAlignment = align === "left" ? "Left" : "Right";
  if (width) range.format.columnWidth = width * POINTS_PER_PIXEL;
}

async function applyColours(
  context: Excel.RequestContext,
  area: Area,
  keyColumn: number,
  rules: readonly ColourRule[],
): Promise<void> {
  const formats = rangeOf(context, area).conditionalFormats;
  formats.load("items/type");
  await context.sync();
  const earlier = formats.items
    .filter(({ type }) => type === Excel.ConditionalFormatType.custom)
    .map((format) => ({ format, rule: format.custom.rule.load("formula") }));
  await context.sync();

  // Last first, so that no deletion moves a rule still to be deleted.
  for (const { format, rule } of earlier.reverse()) {
    if (rules.some((wanted) => ruleFormula(area, keyColumn, wanted) === rule.formula)) format.delete();
  }
  for (const rule of rules) {
    const { custom } = formats.add(Excel.ConditionalFormatType.custom);
    custom.rule.formula = ruleFormula(area, keyColumn, rule);
    custom.format.fill.color = rule.fill;
    custom.format.font.color = rule.colour;
  }
}

/** It does not wait for Excel. `onDeaf` hears why, if Excel will not report its events. */
export function connectToExcel(onDeaf: (error: unknown) => void): Workbook {
  const listeners = new Set<(event: WorkbookEvent) => void>();
  const notify = (event: WorkbookEvent) => (): Promise<void> => {
    listeners.forEach((listener) => listener(event));
    return Promise.resolve();
  };
  runPatiently(({ workbook: { worksheets } }) => {
    worksheets.onSelectionChanged.add(notify("selection"));
    worksheets.onActivated.add(notify("selection"));
    worksheets.onChanged.add(notify("change"));
    worksheets.onCalculated.add(notify("change"));
  }).catch(onDeaf);

  return {
    maxCallCells: isOnTheWeb() ? WEB_INPUT_CELLS : undefined,

    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },

    setting: (key) =>
      runPatiently(async (context): Promise<unknown> => {
        const setting = context.workbook.settings.getItemOrNullObject(key).load("value");
        await context.sync();
        return setting.isNullObject ? undefined : setting.value;
      }),

    saveSetting: (key, text) =>
      run((context) => {
        context.workbook.settings.add(key, text);
      }),

    forbidsSpill: (area) =>
      run(async (context) => {
        const tables = rangeOf(context, area).getTables(false).getCount();
        await context.sync();
        return tables.value > 0;
      }),

    selection: readSelection,

    select: (area) =>
      run((context) => {
        context.workbook.worksheets.getItem(area.sheet).activate();
        rangeOf(context, area).select();
      }),

    region: (cell) =>
      run(async (context) => {
        const region = rangeOf(context, cell).getSurroundingRegion().load(BOUNDS);
        await context.sync();
        return areaOf(region, cell.sheet);
      }),

    usedArea: (sheet) =>
      run(async (context) => {
        const used = context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true).load(BOUNDS);
        await context.sync();
        return used.isNullObject ? undefined : areaOf(used, sheet);
      }),

    spillOf: (cell) => run((context) => readSpill(context, cell)),

    merges: (area) => run((context) => readMerges(context, area)),

    names: () => run(readNames),

    copyValues: (...args) => run((context) => copyValues(context, ...args)),

    read: (area) =>
      run(async (context) => {
        const range = rangeOf(context, area).load(["values", "valueTypes", "formulas"]);
        await context.sync();
        const values: unknown[][] = range.values;
        const formulas: unknown[][] = range.formulas;
        return {
          values: values.map((row, r) => row.map((value, c) => toCell(value, range.valueTypes[r]?.[c]))),
          // `formulas` repeats a constant, and text can begin with "=".
          formulas: formulas.map((row, r) =>
            row.map((text, c) =>
              typeof text === "string" && text.startsWith("=") && text !== values[r]?.[c] ? text : "",
            ),
          ),
        };
      }),

    write: (area, entries) =>
      run((context) => {
        rangeOf(context, area).formulas = entries.map((row) => row.map(toExcel));
      }),

    format: (formats) =>
      run((context) => formats.forEach(([area, format]) => applyFormat(rangeOf(context, area), format))),

    colour: (...args) => run((context) => applyColours(context, ...args)),

    sheetNames: () =>
      run(async (context) => {
        const sheets = context.workbook.worksheets.load("items/name");
        await context.sync();
        return sheets.items.map(({ name }) => name);
      }),

    addSheet: (name) =>
      run((context) => {
        context.workbook.worksheets.add(name);
      }),

    trials: EXCEL_TRIALS,

    addChart: (chart, at) => run((context) => addNativeChart(context, chart, at)),
  };
}
