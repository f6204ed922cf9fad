// The sheet of formulas by step: a row for each of the table's, and a column for each step that COLUMNAS records.
import { cellAt, columnLetters, qualified, type Area } from "../../../functions/boundary/address";
import { pacer, type Progress } from "../../../functions/boundary/slices";
import { namedSteps } from "../../../functions/catalogue/codes/column-steps";
import { literalText } from "../../../functions/formulas";
import type { Translate } from "../../../functions/message";
import { STEP_TITLES } from "../../../functions/texts/results";
import { formula, type Entry } from "../../../importers/files/entry";
import type { Step } from "../../../src/trace";
import { splitSteps } from "../../audit/case-inputs";
import { ALARMS, TEXTS as AUDIT_TEXTS } from "../../audit/sheet/texts";
import { PALETTE } from "../../charts/palette";
import { HEADER_FORMAT, type SheetPlan } from "../../workbook/new-sheet";
import type { Survey } from "../survey";
import { TEXTS } from "../texts";
import { dimensionOf, memberSteps, rowFormulas, type NamedSteps } from "./row";

/** Each row is some hundred formulas. */
export const MAX_STEP_ROWS = 2000;

/** Above the header stand the sheet's own check, the steps' titles and their units. */
export const HEADER_ROW = 3;

/** The columns of COLUMNAS that the sheet repeats. */
const RESULTS = ["id", "combinacion", "estado", "relacion", "MR", "MRy"];

/** More than COLUMNAS ever gives. Its columns are found by name, since an edit of the table's header can move them. */
const RESULT_COLUMNS = 52;

export interface Steps {
  readonly rows: readonly NamedSteps[];
  /** A step of each name that a row has: the data, and then the rest in an order that keeps each row's own. */
  readonly columns: NamedSteps;
}

export async function stepsOf({ checks }: Survey, progress: Progress): Promise<Steps> {
  const pace = pacer(progress);
  const rows: NamedSteps[] = [];
  const names: string[] = [];
  const samples = new Map<string, Step>();
  for (let row = 0; row < checks.table.size; row++) {
    await pace(row / checks.table.size);
    const steps = checks.table.isBlank(row)
      ? new Map<string, Step>()
      : namedSteps(checks, row, checks.outcome(row));
    rows.push(steps);
    let next = 0;
    for (const [name, step] of memberSteps(steps)) {
      if (samples.has(name)) {
        next = Math.max(next, names.indexOf(name) + 1);
      } else {
        names.splice(next++, 0, name);
        samples.set(name, step);
      }
    }
  }
  const data = new Set(splitSteps([...samples.values()]).data);
  const ordered = [...samples].sort(
    ([a, one], [b, other]) =>
      Number(data.has(other)) - Number(data.has(one)) || names.indexOf(a) - names.indexOf(b),
  );
  return {
    rows: rows.map((steps) => new Map([...steps].filter(([name]) => samples.has(name)))),
    columns: new Map(ordered),
  };
}

/** What the sheet reads. */
export interface Origins {
  /** The table that COLUMNAS checks. */
  readonly table: Area;
  /** The sheet with COLUMNAS in A1. */
  readonly results: string;
  /** The sheet with the steps' names from B1, and COLUMNAS_PASOS in A2. */
  readonly recorded: string;
}

export async function stepSheet(
  { checks }: Survey,
  steps: Steps,
  origins: Origins,
  t: Translate,
  progress: Progress,
): Promise<SheetPlan & { readonly headers: readonly string[] }> {
  const results = RESULTS.filter((header) => checks.headers.includes(header));
  const names = [...steps.columns.keys()];
  const positions = new Map(names.map((name, position) => [name, position]));
  const [control, first] = [results.length, results.length + 1];
  const [valid, rewrite] = [AUDIT_TEXTS.valid, ALARMS.rewrite].map((text) => literalText(t(text)));
  const resultRow = (row: number): string =>
    qualified({ ...cellAt(origins.results, row, 0), columns: RESULT_COLUMNS });

  const pace = pacer(progress);
  const body: Entry[][] = [];
  for (const [row, own] of steps.rows.entries()) {
    await pace(row / steps.rows.length);
    const at = (column: number): string => `${columnLetters(column)}${HEADER_ROW + row + 2}`;
    const recorded = cellAt(origins.recorded, row + 2, 1);
    const formulas = rowFormulas(checks, row, own, origins.table, {
      own: (name) => at(first + (positions.get(name) ?? NaN)),
      recorded: (name) => qualified({ ...recorded, column: 1 + (positions.get(name) ?? NaN) }),
    });
    const differences = `SUMPRODUCT(--(${at(first)}:${at(first + names.length - 1)}<>${qualified({ ...recorded, columns: names.length })}))`;
    const status = at(results.indexOf("estado"));
    const agrees = `AND(${differences}=0,${status}=${qualified({ ...recorded, column: names.length + 1 })})`;
    body.push([
      ...results.map((header) => {
        const result = `INDEX(${resultRow(row + 1)},1,MATCH("${header}",${resultRow(0)},0))`;
        // Past the end of a spill that has shrunk, a plain link would show 0.
        return formula(`IF(${result}="","",${result})`);
      }),
      formula(`IF(IFERROR(${agrees},FALSE),IF(${status}="","",${valid}),${rewrite})`),
      ...names.map((name) => {
        const text = formulas.get(name);
        return text === undefined ? null : formula(text);
      }),
    ]);
  }

  const controls = `${columnLetters(control)}${HEADER_ROW + 2}:${columnLetters(control)}${HEADER_ROW + body.length + 1}`;
  // A row inserted in the table, or a further load combination, pushes the last ones past this sheet.
  const beyond = qualified({ ...cellAt(origins.results, body.length + 1, 0), columns: RESULT_COLUMNS });
  const isWhole = `AND(COUNTIF(${controls},${rewrite})=0,COUNTA(${beyond})=0)`;
  const samples = [...steps.columns.values()];
  const before = (entry: (header: string) => Entry): Entry[] => [...results, "control"].map(entry);
  const headers = [...results, "control", ...names];
  const whole = { row: HEADER_ROW + 1, rows: body.length, columns: 1 };
  return {
    name: t(TEXTS.stepsSheet),
    headers,
    rows: [
      [
        formula(
          `IF(IFERROR(${isWhole},FALSE),${literalText(t(TEXTS.stepsHow, { sheet: origins.recorded }))},${rewrite})`,
        ),
      ],
      [...before(() => null), ...samples.map(({ name }) => t(STEP_TITLES[name]))],
      [
        ...before((header) => (header.startsWith("MR") ? checks.units.moment.label : null)),
        ...samples.map(({ result }) => checks.units[dimensionOf(result)].label || null),
      ],
      headers,
      ...body,
    ],
    formats: [
      [{ row: 1, column: 0, rows: HEADER_ROW - 1, columns: headers.length }, { colour: PALETTE.muted }],
      [{ row: HEADER_ROW, column: 0, rows: 1, columns: headers.length }, HEADER_FORMAT],
      ...headers.map((header, column): SheetPlan["formats"][number] => [
        { row: 0, column, rows: 1, columns: 1 },
        { width: column === control ? 230 : Math.min(260, Math.max(110, 8 * header.length)) },
      ]),
      ...results.flatMap((header, column): SheetPlan["formats"] =>
        /^(relacion|MR)/.test(header) ? [[{ ...whole, column }, { numberFormat: "0.000" }]] : [],
      ),
    ],
  };
}
