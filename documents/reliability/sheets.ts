// A study as live formulas: its inputs and summaries on one sheet, and its cases on another.
import { a1, cellAt, qualified, type Area } from "../../functions/boundary/address";
import type { Literal } from "../../functions/boundary/cells";
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { calculate } from "../../functions/calling";
import { STUDY_GRID } from "../../functions/catalogue/reliability/calibration";
import { STUDY_HEADERS } from "../../functions/catalogue/reliability/case-study";
import { CASE_HEADERS, MAX_CASES, STUDY } from "../../functions/catalogue/reliability/cases";
import { FORM_HEADERS } from "../../functions/catalogue/reliability/form-table";
import { USUAL_CLASSES } from "../../functions/catalogue/reliability/simulation";
import { ESTADISTICAS } from "../../functions/catalogue/reliability/statistics";
import { callText, literalText } from "../../functions/formulas";
import type { Message, Translate } from "../../functions/message";
import { formula, type Entry } from "../../importers/files/entry";
import { inParts, rowOfParts } from "../formulas/parts";
import { freeSheetName, HEADER_FORMAT, writeNewSheet } from "../workbook/new-sheet";
import type { Format, Workbook } from "../workbook/workbook";
import type { Study } from "./calibration-study";
import { ratioChartOf, SOLUTION_STYLES } from "./charts";
import { LISTS, NUMBERS, sourceText, type ListKey, type NumberKey, type Source } from "./settings";
import { TEXTS } from "./texts";

const block = (sheet: string, row: number, column: number, rows: number, columns: number): Area => ({
  sheet,
  row,
  column,
  rows,
  columns,
});

const entryOf = (value: Literal): Entry => (typeof value === "boolean" ? String(value) : value);

/** The inputs' rows. `serie` follows the options so that one range serves FORM_COLUMNA. */
const INPUTS = [...NUMBERS, "serie", ...LISTS] as const;
const FIRST_INPUT = 2;
const rowOf = (key: (typeof INPUTS)[number]): number => FIRST_INPUT + INPUTS.indexOf(key);

const RESULTS_COLUMN = CASE_HEADERS.length + 1;
/** Of a table that stands beside another. */
const BESIDE = 6;
const DECIMALS: Format = { numberFormat: "0.000" };

/** Where things are, once both sheets have their names. */
class Places {
  /** With room for the sections that may yet be typed in the blanks of their range. */
  readonly height: number;

  constructor(
    private readonly study: Study,
    readonly summary: string,
  ) {
    const { sections, lists } = study.settings;
    const each = STUDY.zones.length * lists.esbelteces.length * lists.relaciones.length;
    this.height =
      1 +
      (sections
        ? Math.min(MAX_CASES, sections.area.rows * sections.area.columns * each)
        : study.cases.length);
  }

  input(key: NumberKey | "serie"): Area {
    return cellAt(this.summary, rowOf(key), 1);
  }

  list(key: ListKey): Area {
    return block(this.summary, rowOf(key), 1, 1, this.study.settings.lists[key].length);
  }

  options(first: NumberKey | "serie", last: NumberKey | "serie"): Area {
    return block(this.summary, rowOf(first), 0, rowOf(last) - rowOf(first) + 1, 2);
  }
}

function writeInputs(
  workbook: Workbook,
  { settings: { numbers, lists } }: Study,
  t: Translate,
): Promise<string> {
  return writeNewSheet(workbook, {
    name: t(TEXTS.tab),
    rows: [
      [t(TEXTS.title)],
      [],
      ...NUMBERS.map((key) => [key, entryOf(numbers[key]), t(TEXTS[key])]),
      ["serie"],
      ...LISTS.map((key) => [key, ...lists[key].map(entryOf)]),
    ],
    formats: [
      [block("", 0, 0, 1, 1), { bold: true, width: 190 }],
      [block("", 0, 1, 1, FORM_HEADERS.length - 1), { width: 112 }],
    ],
  });
}

async function writeCases(workbook: Workbook, study: Study, at: Places, t: Translate): Promise<string> {
  const { settings } = study;
  const sheet = await freeSheetName(workbook, t(TEXTS.casesSheet));
  const cases = callText("CASOS_ESTUDIO", [
    sourceText(settings.sections),
    "",
    ...[at.list("esbelteces"), at.list("relaciones"), at.input("k")].map(qualified),
  ]);
  const callOver = (table: string): string =>
    callText("CONFIABILIDAD", [
      table,
      qualified(at.input("muestras")),
      qualified(at.input("semilla")),
      sourceText(settings.statistics),
      qualified(at.options("FCM", "covViva")),
    ]);
  const area = block(sheet, 0, 0, at.height, CASE_HEADERS.length);
  const ids = study.cases.map((_, index) => String(index + 1));
  const { rows = 0, columns = 0 } = settings.statistics?.area ?? {};
  const parts = inParts(
    { maxCallCells: workbook.maxCallCells && workbook.maxCallCells - rows * columns },
    { area, headerRows: 1, idColumn: CASE_HEADERS.indexOf("id"), ids, dropsUnnamed: true },
    { sheet, column: RESULTS_COLUMN + STUDY_HEADERS.length + 1 },
    callOver,
  );
  const results = parts?.joined ?? callOver(a1(area));
  const start = [formula(cases), ...Array<Entry>(RESULTS_COLUMN - 1).fill(null), formula(results)];
  const wide = (column: number, width: number): [Area, Format] => [cellAt("", 0, column), { width }];
  return writeNewSheet(workbook, {
    name: sheet,
    rows: [parts ? rowOfParts(parts, start) : start],
    formats: [
      [block("", 0, 0, 1, CASE_HEADERS.length), HEADER_FORMAT],
      [block("", 0, RESULTS_COLUMN, 1, STUDY_HEADERS.length), HEADER_FORMAT],
      wide(CASE_HEADERS.indexOf("seccion"), 330),
      wide(CASE_HEADERS.indexOf("grupo"), 190),
      wide(RESULTS_COLUMN + STUDY_HEADERS.indexOf("grupo"), 190),
      // A sheet of the sandbox grows only to what is written or formatted.
      [cellAt("", at.height, 0), { bold: false }],
    ],
  });
}

interface Summary {
  readonly title: string;
  readonly formula: string;
  /** Without the header. */
  readonly rows: number;
  readonly columns: number;
  /** The first column with decimals, and how many have them. */
  readonly decimals: readonly [first: number, count: number];
}

/** Writes a study to two new sheets. `chosen` is the case whose histogram and shares go with it. */
export async function writeStudy(
  workbook: Workbook,
  study: Study,
  chosen: number,
  t: Translate,
): Promise<Message> {
  const { lists, statistics } = study.settings;
  const summary = await writeInputs(workbook, study, t);
  const at = new Places(study, summary);
  const cases = await writeCases(workbook, study, at, t);

  // Its only empty cells are whole rows under the results, which read as blank even where they arrive as zeros.
  const table = qualified(block(cases, 0, RESULTS_COLUMN, at.height, STUDY_HEADERS.length));
  const ofCase = (header: (typeof CASE_HEADERS)[number]): string =>
    qualified(cellAt(cases, chosen + 1, CASE_HEADERS.indexOf(header)));
  const [loads, variation] = [a1(at.options("FCM", "covViva")), a1(at.options("covAnalisis", "covViva"))];
  const column = [ofCase("seccion"), ofCase("e"), `${ofCase("k")}*${ofCase("lu")}`];
  const sampling = [a1(at.input("muestras")), a1(at.input("semilla")), sourceText(statistics)];
  const means = (
    title: string,
    by: string,
    rows: number,
    factors: readonly Area[] = [at.input("FCM"), at.input("FCV")],
  ): Summary => ({
    title,
    formula: callText("BETA_RESUMEN", [table, literalText(by), ...factors.map(a1), variation]),
    rows,
    columns: 5,
    decimals: [2, 3],
  });

  const writes: [Area, Entry][] = [
    [at.input("serie"), formula(ofCase("serie"))],
    [
      cellAt(summary, 1, 0),
      formula(`IF(ISNUMBER(${qualified(cellAt(cases, at.height, 0))}),${literalText(t(TEXTS.grown))},"")`),
    ],
  ];
  const formats: [Area, Format][] = [];
  let next = FIRST_INPUT + INPUTS.length + 1;
  /** Places tables side by side under what there is, and returns their first row of data. */
  const place = (...tables: Summary[]): number => {
    const top = next;
    tables.forEach(({ title, formula: text, rows, columns, decimals: [first, count] }, i) => {
      const left = i * BESIDE;
      writes.push([cellAt(summary, top, left), title], [cellAt(summary, top + 1, left), formula(text)]);
      formats.push(
        [cellAt(summary, top, left), { bold: true }],
        [block(summary, top + 1, left, 1, columns), HEADER_FORMAT],
        [block(summary, top + 1, left + first, 1, count), { align: "right" }],
        [block(summary, top + 2, left + first, rows, count), DECIMALS],
      );
      next = Math.max(next, top + rows + 3);
    });
    return top + 2;
  };

  const solutions = place({
    title: t(TEXTS.factors),
    formula: callText("CALIBRACION", [table, loads]),
    rows: 3,
    columns: 9,
    decimals: [1, 6],
  });
  const { dead, live } = STUDY_GRID;
  place({
    title: `${t(TEXTS.contourChart)}, ${t(TEXTS.objective)}`,
    formula: callText("CALIBRACION_MALLA", [table, "", "", loads]),
    rows: dead.length,
    columns: live.length + 1,
    decimals: [1, live.length],
  });

  const optimum = [cellAt(summary, solutions + 2, 1), cellAt(summary, solutions + 2, 2)] as const;
  const optimal = means(t(TEXTS.optimalCurve), "Rc", lists.relaciones.length, optimum);
  // Blank factors would be read as the defaults.
  const curves = place(means(t(TEXTS.presentCurve), "Rc", lists.relaciones.length), {
    ...optimal,
    formula: `IF(ISNUMBER(${a1(optimum[0])}),${optimal.formula},NA())`,
  });
  place(
    means(t(TEXTS.byZone), "zona", STUDY.zones.length),
    means(t(TEXTS.bySlenderness), "esbeltez", lists.esbelteces.length),
  );

  const caseTitle = (what: string): string => t(TEXTS.caseTitle, { id: chosen + 1, what });
  place({
    title: caseTitle(t(TEXTS.shares)),
    formula: callText("FORM_COLUMNA", [...column, ofCase("Rc"), ...sampling, a1(at.options("FCM", "serie"))]),
    rows: 9,
    columns: FORM_HEADERS.length,
    decimals: [2, 9],
  });
  place({
    title: caseTitle(t(TEXTS.histogram)),
    formula: callText("SIMULACION_HISTOGRAMA", [...column, ...sampling, a1(at.options("serie", "serie"))]),
    rows: USUAL_CLASSES,
    columns: 5,
    decimals: [0, 4],
  });
  // These two go last, since they grow when a section's concrete changes.
  place(
    {
      title: t(TEXTS.targets),
      formula: callText("BETA_OBJETIVO", [table, loads]),
      rows: study.targets.length,
      columns: 5,
      decimals: [2, 3],
    },
    means(t(TEXTS.byConcrete), "fc", study.targets.length / STUDY.zones.length),
  );

  await workbook.format(formats);
  for (const [area, entry] of writes) await workbook.write(area, [[entry]]);
  const curve = (left: number): { x: Area; y: Area } => ({
    x: block(summary, curves, left, lists.relaciones.length, 1),
    y: block(summary, curves, left + 2, lists.relaciones.length, 1),
  });
  const series = [
    { name: t(TEXTS.actual), colour: SOLUTION_STYLES.actual.colour, data: curve(0) },
    { name: t(TEXTS.continua), colour: SOLUTION_STYLES.continua.colour, data: curve(BESIDE) },
  ];
  await workbook.select(cellAt(summary, 0, 0));
  await workbook.addChart(ratioChartOf(series, t), cellAt(summary, solutions - 2, live.length + 2));
  // A calibration weighs all the cases at once, so its call cannot be split.
  const isTooLarge = at.height * STUDY_HEADERS.length > (workbook.maxCallCells ?? Infinity);
  return isTooLarge
    ? { text: TEXTS.summariesNeedDesktop, values: { summary, cases }, warns: true }
    : { text: TEXTS.written, values: { summary, cases } };
}

/** The statistics in use as plain values, to be edited. Returns their range. */
export async function writeStatistics(
  workbook: Workbook,
  sections: Source | undefined,
  statistics: Source | undefined,
  t: Translate,
): Promise<Area> {
  const table = await calculate(
    ESTADISTICAS,
    [sections?.values ?? null, statistics?.values ?? null],
    NEVER_CANCELLED,
  );
  // The last column says where each figure came from, which an edit would make untrue.
  const rows = table.map((line) =>
    line.slice(0, -1).map((cell) => (typeof cell === "object" ? cell.code : entryOf(cell))),
  );
  const columns = rows[0]?.length ?? 1;
  const sheet = await writeNewSheet(workbook, {
    name: t(TEXTS.statistics),
    rows,
    formats: [[block("", 0, 0, 1, columns), HEADER_FORMAT]],
  });
  await workbook.select(cellAt(sheet, 0, 0));
  return block(sheet, 0, 0, rows.length, columns);
}
