import type { Message } from "../../functions/message";
import { cellAt } from "../../functions/boundary/address";
import { writeNewSheet, type SheetPlan } from "./new-sheet";
import type { SeriesAreas, Workbook } from "./workbook";
import { TEXTS } from "../charts/texts";
import type { XyChart } from "../charts/xy-chart";

/** A chart's data as live formulas on a sheet of their own, and the chart of those cells. */
export interface ChartPlan {
  readonly data: SheetPlan;
  chart(sheet: string): XyChart<SeriesAreas>;
}

/** Below a table this short, a chart is in view with no scrolling. */
const SHORT_TABLE_ROWS = 20;

/** Puts the chart on the sheet that the user is looking at, clear of its cells. */
export async function insertChart(workbook: Workbook, plan: ChartPlan): Promise<Message> {
  const selection = await workbook.selection();
  const used = (await workbook.usedArea(selection.sheet)) ?? cellAt(selection.sheet, 0, 0);
  const below = used.row + used.rows <= SHORT_TABLE_ROWS;
  const at = below
    ? cellAt(used.sheet, used.row + used.rows + 1, used.column)
    : cellAt(used.sheet, selection.row, used.column + used.columns + 1);

  const sheet = await writeNewSheet(workbook, plan.data);
  await workbook.addChart(plan.chart(sheet), at);
  await workbook.select(below ? selection : at);
  return { text: TEXTS.inserted, values: { sheet } };
}
