// One column of a building, checked again from its sheets so that the pane can show it in detail.
import { cellAt } from "../../../functions/boundary/address";
import type { Grid } from "../../../functions/boundary/cells";
import type { Cancellation } from "../../../functions/boundary/slices";
import { Problem } from "../../../functions/message";
import { STATUS } from "../../../functions/texts/status";
import { sourceOf } from "../../codes/source";
import { survey, type Survey } from "../../codes/survey";
import { cellText } from "../../workbook/cell-text";
import { readSheet } from "../../workbook/kept-table";
import type { Workbook } from "../../workbook/workbook";
import { settingsOf } from "./calls";
import { TASKS } from "./formulas";
import { currentSheets, type BuildingRecord } from "./record";
import type { ColumnResult } from "./results";

const NOT_REPRODUCED = {
  es: "El panel no llega al mismo resultado que la hoja para {id}, así que no muestra su detalle. Vea la nota de su fila.",
  en: "The pane does not reach the sheet's result for {id}, so it shows no detail. See the note in its row.",
};

/** A designed section reaches the check as text, and its ratio may differ in the last digits. */
const TOLERANCE = 1e-6;

/** The cell under a header, in the row of an id. */
function cellOf([headers = [], ...rows]: Grid, id: string, header: string): string {
  const row = rows.find((cells) => cellText(cells[headers.indexOf("id")] ?? null) === id);
  return cellText(row?.[headers.indexOf(header)] ?? null);
}

/** With its rows of forces and its bars, given or designed. It is refused unless it gives what the results show. */
export async function checkOfColumn(
  workbook: Workbook,
  { home, sheets, answers }: Pick<BuildingRecord, "sheets" | "answers"> & { readonly home: string },
  shown: ColumnResult,
  cancellation: Cancellation,
): Promise<{ survey: Survey; row: number }> {
  const { id } = shown;
  const refusal = new Problem(NOT_REPRODUCED, { id });
  const { forces = "", design = "" } = await currentSheets(workbook, home, sheets);
  const [headers = [], ...rows] = (await readSheet(workbook, forces)).values;
  // The other columns' rows are emptied and not removed, so that each row keeps its address.
  const blank = headers.map(() => null);
  const values = [
    headers,
    ...rows.map((cells) => (cellText(cells[headers.indexOf("id")] ?? null) === id ? cells : blank)),
  ];
  const area = { ...cellAt(forces, 0, 0), rows: values.length, columns: headers.length };

  const isDesigned = shown.cells.tarea === TASKS.designed;
  const designed = isDesigned && cellOf((await readSheet(workbook, design)).values, id, "seccion");
  if (designed === "") throw refusal;
  const source = sourceOf(area, values, "factored", designed ? { seccion: { typed: designed } } : {});
  const [code = "", units = "", text = ""] = settingsOf("check", answers);
  const options = text.split(";").map((pair): [string, string] => {
    const [key = "", value = ""] = pair.split("=");
    return [key.trim(), value.trim()];
  });
  // The sheet's summary has short notes, and the detail has room for whole ones.
  const choices = { code, units, options: Object.fromEntries(options.filter(([key]) => key !== "salida")) };
  const found = await survey(source, choices, cancellation);
  const row = found?.governing[0];
  if (!found || row === undefined) throw refusal;

  const { status, result } = found.checks.outcome(row);
  const difference = Math.abs((result?.verdict?.ratio ?? 0) - (shown.ratio ?? 0));
  if (STATUS[status] !== shown.status || difference > TOLERANCE) throw refusal;
  return { survey: found, row };
}
