import type { Trials } from "../../documents/workbook/trials";
import { watchCalls } from "../../functions/host/watch";
import { rangeOf } from "./range";
import { run } from "./requests";

const HIGHEST_MINOR_TRIED = 30;

export const EXCEL_TRIALS: Trials = {
  describe() {
    const { diagnostics, displayLanguage, requirements } = Office.context;
    let minor = HIGHEST_MINOR_TRIED;
    while (minor > 1 && !requirements.isSetSupported("ExcelApi", `1.${minor}`)) minor--;
    return `Excel ${String(diagnostics.platform)} ${diagnostics.version}, ExcelApi 1.${minor}, ${displayLanguage}`;
  },

  removeSheet: (name) => run((context) => context.workbook.worksheets.getItem(name).delete()),

  countCharts: (sheet) =>
    run(async (context) => {
      const count = context.workbook.worksheets.getItem(sheet).charts.getCount();
      await context.sync();
      return count.value;
    }),

  addTable: (area) =>
    run((context) => {
      context.workbook.worksheets.getItem(area.sheet).tables.add(rangeOf(context, area), true);
    }),

  watchCalls,
};
