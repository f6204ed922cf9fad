// Writes a check as live formulas, on sheets of its own that the next writing of the same table replaces.
import { a1, cellAt, corner, qualified, type Area } from "../../functions/boundary/address";
import type { Progress } from "../../functions/boundary/slices";
import { shown } from "../../functions/catalogue/table-rows";
import { callText, keepingBlanks, literalText } from "../../functions/formulas";
import type { Text } from "../../functions/language";
import { Problem, type Message, type Translate } from "../../functions/message";
import { findLayout } from "../../functions/tables/layout";
import { formula } from "../../importers/files/entry";
import { ALARMS } from "../audit/sheet/texts";
import { PALETTE } from "../charts/palette";
import { inParts, PARTS_SHEET, type LargeTable } from "../formulas/parts";
import { HEADER_FORMAT, type SheetPlan } from "../workbook/new-sheet";
import { UNATTENDED, type WritingTools } from "../workbook/overwrite";
import { nameFor, writeOwnSheets, type OwnSheet } from "../workbook/own-sheets";
import type { Workbook } from "../workbook/workbook";
import { colourVerdicts, partsSheet, resultSheet, settingCellsOn } from "../results/sheet";
import {
  KEY_ROW,
  SETTING_CELLS,
  STATUS_COLOURS,
  VERDICT_HEADERS,
  WITH_K_OF_PC,
  withOwnOption,
} from "../results/titles";
import { gridOf, INPUTS, isDirect, linksOf, type Source } from "./source";
import { HEADER_ROW, MAX_STEP_ROWS, stepSheet, stepsOf } from "./steps/sheet";
import { checksOf, combinationSettings, idOf, optionsText, type Survey } from "./survey";
import { TEXTS } from "./texts";

/** One formula for every row, or for the governing ones; or a formula to a step. */
export type Style = "spill" | "governing" | "steps";

type Role = "results" | "data" | "combinations" | "recorded" | "steps" | "parts";

/** Each style has its own sheets, so that writing one leaves the others true. */
const NAMES: Readonly<Record<Style, Readonly<Record<"results" | "data", Text>>>> = {
  spill: { results: TEXTS.resultSheet, data: TEXTS.dataSheet },
  governing: { results: TEXTS.governingSheet, data: TEXTS.governingDataSheet },
  steps: { results: TEXTS.stepsCheckSheet, data: TEXTS.stepsDataSheet },
};

/** Room in a call for the names of the steps and the settings. */
const STEP_ARGUMENT_CELLS = 500;

/** A table is known by its corner, so that it may grow. */
export function sheetKey({ area }: Source, style: Style, role: Role): string {
  return `${style} ${role} ${qualified(corner(area))}`;
}

function headed(columns: number, row: number = 0): SheetPlan["formats"] {
  return [
    [{ row, column: 0, rows: 1, columns }, HEADER_FORMAT],
    [{ row: 0, column: 0, rows: row + 1, columns: 1 }, { frozen: true }],
  ];
}

interface Writing {
  readonly workbook: Workbook;
  readonly survey: Survey;
  readonly t: Translate;
  readonly place: (role: Role, usual: Text) => Promise<Pick<OwnSheet, "key" | "name">>;
  /** The user's table, or the sheet of links to it. */
  readonly area: Area;
}

/** Nested, the combinations are read whole however many an edit of the loads makes them. */
function tableText(
  { survey: { source, choices }, area }: Writing,
  settings: readonly string[],
  part?: string,
): string {
  // Links and parts keep their blanks by themselves.
  const table = part ?? (isDirect(source) ? keepingBlanks(qualified(area)) : qualified(area));
  if (source.loads === "factored") return table;
  return callText("COMBINACIONES", [
    table,
    ...settings,
    ...combinationSettings(choices).slice(2).map(literalText),
  ]);
}

function largeTable({ survey: { source, grid, checks }, area }: Writing): LargeTable {
  const values = gridOf(source);
  const { firstRow = 1, found = {} } = findLayout(values, INPUTS[source.loads]) ?? {};
  const idColumn = found.id?.column ?? 0;
  const ids = values.slice(firstRow).map((cells) => String(shown(cells[idColumn] ?? null)));
  const table = { area, headerRows: firstRow, idColumn, ids };
  if (source.loads === "factored") return table;
  const cells = new Map<string, number>();
  for (let row = 0; row < checks.table.size; row++) {
    const id = String(idOf(checks, row));
    cells.set(id, (cells.get(id) ?? 0) + (grid[0]?.length ?? 0));
  }
  return { ...table, expandedCells: (id) => cells.get(id) ?? 0 };
}

function headersOf({ grid, choices }: Survey): readonly string[] {
  return checksOf(grid, { ...choices, options: { ...choices.options, ...WITH_K_OF_PC } }).headers;
}

/** The steps' formulas hold the code's rules, so here the settings are in the formulas and not in cells. */
async function stepSheets(
  writing: Writing,
  progress: Progress,
): Promise<{ plans: OwnSheet[]; colour: () => Promise<void> }> {
  const { workbook, survey, t, place } = writing;
  const { source, choices, checks, grid } = survey;
  const { size } = checks.table;
  const steps = await stepsOf(survey, (done) => progress(done / 2));
  if (steps.columns.size === 0) throw new Problem(TEXTS.noSteps);
  const settings = [choices.code, choices.units].map(literalText);
  const table = tableText(writing, settings);
  const plans: OwnSheet[] = [];

  let { area } = writing;
  if (source.loads === "service") {
    const spills = { rows: grid.length, columns: grid[0]?.length ?? 1 };
    const own = await place("combinations", TEXTS.combinationsSheet);
    plans.push({ ...own, rows: [[formula(table)]], spills, formats: headed(spills.columns) });
    area = { ...cellAt(own.name, 0, 0), ...spills };
  }
  const results = await place("results", NAMES.steps.results);
  const [headers, options] = [headersOf(survey), optionsText(choices)];
  const withK = optionsText({ ...choices, options: { ...choices.options, ...WITH_K_OF_PC } });
  plans.push({
    ...results,
    rows: [[formula(callText("COLUMNAS", [table, ...settings, literalText(withK)]))]],
    spills: { rows: size + 1, columns: headers.length },
    formats: headed(headers.length),
  });

  const names = [...steps.columns.keys()];
  const list = a1({ ...cellAt("", 0, 1), columns: names.length });
  const recorded = await place("recorded", TEXTS.recordedSheet);
  plans.push({
    ...recorded,
    rows: [
      ["pasos", ...names],
      [formula(callText("COLUMNAS_PASOS", [table, ...settings, list, options && literalText(options)]))],
    ],
    spills: { rows: size + 2, columns: names.length + 3 },
    formats: headed(names.length + 3, 1),
  });

  const origins = { table: area, results: results.name, recorded: recorded.name };
  const plan = await stepSheet(survey, steps, origins, t, (done) => progress((1 + done) / 2));
  const own = await place("steps", TEXTS.stepsSheet);
  plans.push({ ...plan, ...own, formats: [...plan.formats, ...headed(1, HEADER_ROW)] });
  const colour = async (): Promise<void> => {
    const alarm = [{ text: t(ALARMS.rewrite), fill: PALETTE.alarm, colour: PALETTE.paper }];
    for (const [header, rules] of [
      ["estado", STATUS_COLOURS],
      ["control", alarm],
    ] as const) {
      const column = plan.headers.indexOf(header);
      await workbook.colour({ ...cellAt(own.name, HEADER_ROW + 1, column), rows: size }, column, rules);
    }
    await workbook.colour({ ...cellAt(own.name, 0, 0), columns: 3 }, 0, alarm);
  };
  return { plans, colour };
}

async function checkSheet(
  writing: Writing,
  style: Style,
): Promise<{ plans: OwnSheet[]; colour: () => Promise<void> }> {
  const { workbook, survey, t, place } = writing;
  const { choices, checks, governing } = survey;
  const callWith = (cells: readonly string[], part?: string): string => {
    const settings = cells.slice(0, 2);
    const args = [tableText(writing, settings, part), ...settings, withOwnOption("k_pc=si", cells)];
    return callText(style === "governing" ? "COLUMNAS_RIGE" : "COLUMNAS", args);
  };
  const [results, own] = [await place("results", NAMES[style].results), await place("parts", PARTS_SHEET)];
  const parts =
    workbook.maxCallCells === undefined
      ? undefined
      : inParts(workbook, largeTable(writing), { sheet: own.name, column: 0 }, (part) =>
          callWith(settingCellsOn(results.name), part),
        );
  const rows = style === "governing" ? governing.length : checks.table.size;
  const plan = resultSheet(
    {
      ...results,
      settings: { ...choices, options: optionsText(choices) },
      call: parts?.joined ?? callWith(SETTING_CELLS),
      headers: headersOf(survey),
      rows,
    },
    t,
  );
  return {
    plans: parts ? [partsSheet(own, parts), plan] : [plan],
    colour: () => colourVerdicts(workbook, plan.name, VERDICT_HEADERS.indexOf("estado"), rows),
  };
}

/** Undefined, with nothing written, if the user keeps what they typed on those sheets. */
export async function writeCheck(
  workbook: Workbook,
  survey: Survey,
  style: Style,
  t: Translate,
  { progress, confirm }: WritingTools = UNATTENDED,
): Promise<Message | undefined> {
  const { source, checks } = survey;
  const { size } = checks.table;
  if (size === 0) throw new Problem(TEXTS.noTable);
  if (style === "steps" && size > MAX_STEP_ROWS)
    throw new Problem(TEXTS.tooManyForSteps, { rows: size, limit: MAX_STEP_ROWS });
  const cells = Math.max(
    ...[gridOf(source), survey.grid].map((grid) => grid.length * (grid[0]?.length ?? 0)),
  );
  const limit = (workbook.maxCallCells ?? Infinity) - STEP_ARGUMENT_CELLS;
  if (style === "steps" && cells > limit) throw new Problem(TEXTS.tooLargeForSteps, { cells, limit });
  const place: Writing["place"] = async (role, usual) => {
    const key = sheetKey(source, style, role);
    return { key, name: await nameFor(workbook, key, t(usual), source.area.sheet) };
  };

  const links: OwnSheet[] = [];
  let { area } = source;
  if (!isDirect(source)) {
    const [rows, own] = [linksOf(source), await place("data", NAMES[style].data)];
    area = { ...cellAt(own.name, 0, 0), rows: rows.length, columns: rows[0]?.length ?? 1 };
    links.push({ ...own, rows, formats: headed(area.columns) });
  }
  const writing = { workbook, survey, t, place, area };
  const planned = style === "steps" ? 0.4 : 0;
  const { plans, colour } =
    style === "steps"
      ? await stepSheets(writing, (done) => progress(planned * done))
      : await checkSheet(writing, style);
  const all = [...links, ...plans];
  const tools = { confirm, progress: (done: number) => progress(planned + (1 - planned) * done) };
  if (!(await writeOwnSheets(workbook, all, tools))) return undefined;
  await colour();
  await workbook.select(cellAt(all.at(-1)?.name ?? "", style === "steps" ? 0 : KEY_ROW, 0));
  return { text: TEXTS.written, values: { sheets: all.map(({ name }) => name).join(", ") } };
}
