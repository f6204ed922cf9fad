// Writes a check as live formulas. Everything goes on new sheets, so nothing of the user's is overwritten.
import { a1, cellAt, qualified, type Area } from "../../functions/boundary/address";
import type { Progress } from "../../functions/boundary/slices";
import { callText, literalText } from "../../functions/formulas";
import { Problem, type Message, type Translate } from "../../functions/message";
import { STATUSES } from "../../functions/texts/status";
import { formula } from "../../importers/files/entry";
import { ALARMS } from "../audit/sheet/texts";
import { PALETTE, TONE_FILLS } from "../charts/palette";
import { HEADER_FORMAT, writeNewSheet, type SheetPlan } from "../workbook/new-sheet";
import type { ColourRule, Format, Workbook } from "../workbook/workbook";
import { isDirect, linksOf } from "./source";
import { HEADER_ROW, MAX_STEP_ROWS, stepSheet, stepsOf } from "./steps/sheet";
import { combinationSettings, optionsText, type Survey } from "./survey";
import { TEXTS } from "./texts";

/** One formula for every row, or for the governing ones; or a formula to a step. */
export type Style = "spill" | "governing" | "steps";

export const STATUS_COLOURS: readonly ColourRule[] = Object.values(STATUSES).map(({ word, tone }) => ({
  text: word,
  fill: TONE_FILLS[tone],
  colour: PALETTE.ink,
}));

const WIDTHS: Readonly<Record<string, number>> = { combinacion: 150, estado: 120, nota: 600 };

function formatsOf(headers: readonly string[], rows: number): SheetPlan["formats"] {
  const columns = headers.map((header, column): [Omit<Area, "sheet">, Format] => {
    const isNumber = !["id", "combinacion", "estado", "nota"].includes(header);
    const numberFormat = /^(k|Cm|delta.*|relacion)y?$/.test(header)
      ? "0.000"
      : /^(EI|Pc)y?$/.test(header)
        ? "#,##0"
        : "0.00";
    return [
      { row: 1, column, rows, columns: 1 },
      { width: WIDTHS[header] ?? 76, ...(isNumber && { numberFormat }) },
    ];
  });
  return [[{ row: 0, column: 0, rows: 1, columns: headers.length }, HEADER_FORMAT], ...columns];
}

export async function writeCheck(
  workbook: Workbook,
  survey: Survey,
  style: Style,
  t: Translate,
  progress?: Progress,
): Promise<Message> {
  const { source, choices, checks, grid } = survey;
  const { size } = checks.table;
  if (size === 0) throw new Problem(TEXTS.noTable);
  if (style === "steps" && size > MAX_STEP_ROWS)
    throw new Problem(TEXTS.tooManyForSteps, { rows: size, limit: MAX_STEP_ROWS });
  const stage =
    (from: number, to: number): Progress =>
    (done) =>
      progress?.(from + (to - from) * done);
  const steps = style === "steps" ? await stepsOf(survey, stage(0, 0.2)) : undefined;
  if (steps?.columns.size === 0) throw new Problem(TEXTS.noSteps);
  const sheets: string[] = [];
  const add = async (plan: SheetPlan, rows: number, columns: number): Promise<Area> => {
    const sheet = await writeNewSheet(workbook, plan, steps ? stage(0.2, 0.2) : progress);
    sheets.push(sheet);
    return { sheet, row: 0, column: 0, rows, columns };
  };
  const headed = (columns: number): SheetPlan["formats"] => [
    [{ row: 0, column: 0, rows: 1, columns }, HEADER_FORMAT],
  ];

  let area = source.area;
  if (!isDirect(source)) {
    const rows = linksOf(source);
    const columns = rows[0]?.length ?? 1;
    area = await add({ name: t(TEXTS.dataSheet), rows, formats: headed(columns) }, rows.length, columns);
  }
  const settings = [choices.code, choices.units].map(literalText);
  // Nested, the combinations are read whole however many an edit of the loads makes them.
  const table =
    source.loads === "service"
      ? callText("COMBINACIONES", [qualified(area), ...combinationSettings(choices).map(literalText)])
      : qualified(area);
  if (source.loads === "service" && steps) {
    const columns = grid[0]?.length ?? 1;
    area = await add(
      { name: t(TEXTS.combinationsSheet), rows: [[formula(table)]], formats: headed(columns) },
      grid.length,
      columns,
    );
  }

  const options = optionsText(choices) && literalText(optionsText(choices));
  const call = callText(style === "governing" ? "COLUMNAS_RIGE" : "COLUMNAS", [table, ...settings, options]);
  const { headers } = checks;
  const rows = style === "governing" ? survey.governing.length : size;
  const plan = { name: t(TEXTS.resultSheet), rows: [[formula(call)]], formats: formatsOf(headers, rows) };
  let { sheet } = await add(plan, rows + 1, headers.length);
  const colour = (row: number, column: number, rules: readonly ColourRule[]): Promise<void> =>
    workbook.colour({ sheet, row, column, rows, columns: 1 }, column, rules);
  await colour(1, headers.indexOf("estado"), STATUS_COLOURS);

  if (steps) {
    const names = [...steps.columns.keys()];
    const list = a1({ ...cellAt("", 0, 1), columns: names.length });
    const recorded = await add(
      {
        name: t(TEXTS.recordedSheet),
        rows: [
          ["pasos", ...names],
          [formula(callText("COLUMNAS_PASOS", [table, ...settings, list, options]))],
        ],
        formats: [[{ row: 1, column: 0, rows: 1, columns: names.length + 3 }, HEADER_FORMAT]],
      },
      rows + 2,
      names.length + 3,
    );
    const origins = { table: area, results: sheet, recorded: recorded.sheet };
    const stepPlan = await stepSheet(survey, steps, origins, t, stage(0.2, 0.4));
    sheet = await writeNewSheet(workbook, stepPlan, stage(0.4, 1));
    sheets.push(sheet);
    const alarm = [{ text: t(ALARMS.rewrite), fill: PALETTE.alarm, colour: PALETTE.paper }];
    await colour(HEADER_ROW + 1, stepPlan.headers.indexOf("estado"), STATUS_COLOURS);
    await colour(HEADER_ROW + 1, stepPlan.headers.indexOf("control"), alarm);
    await workbook.colour({ ...cellAt(sheet, 0, 0), columns: 3 }, 0, alarm);
  }
  await workbook.select(cellAt(sheet, 0, 0));
  return { text: TEXTS.written, values: { sheets: sheets.join(", ") } };
}
