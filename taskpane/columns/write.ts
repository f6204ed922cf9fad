// Writes a check as live formulas. Everything goes on new sheets, so nothing of the user's is overwritten.
import { STATUS } from "../../functions/catalogue/codes/rows";
import { callText, literalText } from "../../functions/formulas";
import { Problem, type Message, type Translate } from "../message";
import { cellAt, qualified, type Area } from "../workbook/address";
import type { Progress } from "../workbook/blocks";
import { HEADER_FORMAT, writeNewSheet, type SheetPlan } from "../workbook/new-sheet";
import { formula, type ColourRule, type Format, type Workbook } from "../workbook/workbook";
import { isDirect, linksOf } from "./source";
import { NO_RESULT } from "./steps/row";
import { MAX_STEP_ROWS, stepSheet } from "./steps/sheet";
import { optionsText, type Survey } from "./survey";
import { TEXTS, TONES } from "./texts";

/** One formula for every row, or for the governing ones; or a formula to a step. */
export type Style = "spill" | "governing" | "steps";

const FILLS = { bad: "#fde7e9", open: "#fff4ce", good: "#e7f5ec" } as const;

const COLOURS: readonly ColourRule[] = [
  ...Object.entries(TONES).map(([status, tone]) => ({
    text: STATUS[status as keyof typeof TONES],
    fill: FILLS[tone],
    colour: "#1b1b1b",
  })),
  { text: NO_RESULT, fill: FILLS.bad, colour: "#1b1b1b" },
];

const WIDTHS: Readonly<Record<string, number>> = { combinacion: 150, estado: 120, nota: 600 };

function formatsOf(headers: readonly string[], rows: number, inputs: number = 0): SheetPlan["formats"] {
  const columns = headers.map((header, column): [Omit<Area, "sheet">, Format] => {
    const isNumber = column >= inputs && !["id", "combinacion", "estado", "nota"].includes(header);
    const numberFormat = /^(k|kns|Cm|delta.*|relacion.?|n|omega|rm|e2|I\/Ig|phief)y?$/.test(header)
      ? "0.000"
      : /^(EI|Pc|Ig|Ise|Ag|Ec|Es)y?$/.test(header)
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
  const sheets: string[] = [];
  const add = async (plan: SheetPlan, rows: number, columns: number): Promise<Area> => {
    const sheet = await writeNewSheet(workbook, plan, progress);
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
  let table =
    source.loads === "service" ? callText("COMBINACIONES", [qualified(area), ...settings]) : qualified(area);
  if (source.loads === "service" && style === "steps") {
    const columns = grid[0]?.length ?? 1;
    area = await add(
      { name: t(TEXTS.combinationsSheet), rows: [[formula(table)]], formats: headed(columns) },
      grid.length,
      columns,
    );
    table = qualified(area);
  }

  const steps = style === "steps" ? stepSheet(survey, area) : undefined;
  const options = optionsText(choices);
  const call = callText(style === "governing" ? "COLUMNAS_RIGE" : "COLUMNAS", [
    table,
    ...settings,
    options && literalText(options),
  ]);
  const headers = steps?.headers ?? checks.headers;
  const rows = style === "governing" ? survey.governing.length : size;
  const plan = {
    name: t(TEXTS.resultSheet),
    rows: steps ? [headers, ...steps.rows] : [[formula(call)]],
    formats: formatsOf(headers, rows, steps?.inputs),
  };
  const { sheet } = await add(plan, rows + 1, headers.length);
  const status = headers.indexOf("estado");
  await workbook.colour({ sheet, row: 1, column: status, rows, columns: 1 }, status, COLOURS);
  await workbook.select(cellAt(sheet, 0, 0));
  const skipped = steps?.skipped ?? 0;
  return {
    text: skipped > 0 ? TEXTS.writtenButSome : TEXTS.written,
    values: { sheets: sheets.join(", "), skipped },
    warns: skipped > 0,
  };
}
