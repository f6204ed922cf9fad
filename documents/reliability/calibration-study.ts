// A whole study, by the same functions that the sheet will hold.
import { byPosition } from "../../functions/audit/row";
import { CellError, type Argument, type Grid, type Result } from "../../functions/boundary/cells";
import type { Cancellation, Progress } from "../../functions/boundary/slices";
import { calculate, recordsOf } from "../../functions/calling";
import {
  CALIBRACION,
  CALIBRACION_MALLA,
  STUDY_GRID,
} from "../../functions/catalogue/reliability/calibration";
import { CONFIABILIDAD } from "../../functions/catalogue/reliability/case-study";
import { CASOS_ESTUDIO } from "../../functions/catalogue/reliability/cases";
import { FORM_COLUMNA } from "../../functions/catalogue/reliability/form";
import { SIMULACION_HISTOGRAMA } from "../../functions/catalogue/reliability/simulation";
import { BETA_RESUMEN } from "../../functions/catalogue/reliability/targets";
import { joinTexts, type Text } from "../../functions/language";
import { Problem } from "../../functions/message";
import { STATUS } from "../../functions/texts/status";
import type { Surface } from "./contours";
import { numberIn, textIn, type Row } from "./results";
import { FACTOR_KEYS, optionsOf, VARIATION_KEYS, type Settings } from "./settings";
import { TEXTS } from "./texts";

export interface Study {
  readonly settings: Settings;
  /** By section, then eccentricity, slenderness and load ratio. `results` has a row for each. */
  readonly cases: readonly Row[];
  readonly results: readonly Row[];
  /** Present, best on the grid, and continuous. */
  readonly solutions: readonly Row[];
  /** β by Rc, for each solution that has factors. */
  readonly curves: readonly { readonly solution: Row; readonly points: readonly Row[] }[];
  readonly targets: readonly Row[];
  readonly bySlenderness: readonly Row[];
  readonly surface: Surface;
}

/** As `zona` spells them, in the order of the cases. */
export const ZONES = ["compresion", "balanceada", "intermedia", "flexion"] as const;

const LOAD_KEYS = [...FACTOR_KEYS, ...VARIATION_KEYS];

/** Of the progress bar. */
const SIMULATION_SHARE = 0.9;

const MAP_CELLS = 60;

/** The study's grid, finer, and widened by tenths until it has room around every solution. */
function mapAxis(usual: readonly number[], solutions: readonly number[]): number[] {
  const marked = solutions.filter(Number.isFinite);
  const low = Math.max(0.5, Math.min(...usual, ...marked.map((value) => Math.floor(value * 10 - 0.5) / 10)));
  const high = Math.min(5, Math.max(...usual, ...marked.map((value) => Math.ceil(value * 10 + 0.5) / 10)));
  return Array.from({ length: MAP_CELLS + 1 }, (_, i) => low + ((high - low) * i) / MAP_CELLS);
}

/** A row's `nota` is in Spanish alone; its account has both languages. */
function reasonOf(args: readonly Argument[], position: number): Text | undefined {
  try {
    const result = CONFIABILIDAD.account?.(args, byPosition(position))?.result;
    return result instanceof CellError ? result.message : undefined;
  } catch (error) {
    if (error instanceof CellError) return error.message;
    throw error;
  }
}

function refuseFailures(args: readonly Argument[], cases: readonly Row[], results: readonly Row[]): void {
  const failed = results.flatMap(({ estado }, i) => (estado === STATUS.computed ? [] : i));
  const [first] = failed;
  if (first === undefined) return;
  const values = { count: failed.length, total: results.length, section: sectionName(cases[first]) };
  throw new Problem(joinTexts(TEXTS.failedCases, reasonOf(args, first + 1)), values);
}

/** The section's number and text, without the fields that seldom tell one from another. */
export function sectionName(row: Row | undefined): string {
  const fields = textIn(row, "seccion")
    .split(";")
    .map((field) => field.trim());
  const telling = fields.slice(1).filter((field) => !/^(rec|Asp|fy|Es|unidades)\s*=/i.test(field));
  return `#${textIn(row, "serie")} ${telling.join(" ")}`;
}

export async function runStudy(
  settings: Settings,
  cancellation: Cancellation,
  progress: Progress,
): Promise<Study> {
  const { numbers, lists, sections, statistics } = settings;
  const loads = optionsOf(settings, LOAD_KEYS);
  const grid = await calculate(
    CASOS_ESTUDIO,
    [sections?.values ?? null, null, [lists.esbelteces], [lists.relaciones], [[numbers.k]]],
    cancellation,
  );
  const args = [grid, [[numbers.muestras]], [[numbers.semilla]], statistics?.values ?? null, loads];
  // Reading the rows and finishing them report 0 and 1, so the bar only moves forward.
  const table = await calculate(CONFIABILIDAD, args, cancellation, (done) =>
    progress(SIMULATION_SHARE * done),
  );
  const [cases, results] = [recordsOf(grid), recordsOf(table)];
  refuseFailures(args, cases, results);

  const solutions = recordsOf(await calculate(CALIBRACION, [table, loads], cancellation));
  const summary = async (by: string, solution: Row | undefined): Promise<Row[]> => {
    const factors = FACTOR_KEYS.map((key) => [[numberIn(solution, key)]]);
    return recordsOf(
      await calculate(
        BETA_RESUMEN,
        [table, [[by]], ...factors, optionsOf(settings, VARIATION_KEYS)],
        cancellation,
      ),
    );
  };
  const curves = [];
  for (const solution of solutions.filter(({ estado }) => estado === STATUS.computed)) {
    curves.push({ solution, points: await summary("Rc", solution) });
  }
  const targets = await summary("fc; zona", solutions[0]);
  const bySlenderness = await summary("esbeltez", solutions[0]);

  const x = mapAxis(
    STUDY_GRID.dead,
    solutions.map((row) => numberIn(row, "FCM")),
  );
  const y = mapAxis(
    STUDY_GRID.live,
    solutions.map((row) => numberIn(row, "FCV")),
  );
  const map = await calculate(CALIBRACION_MALLA, [table, [x], [y], loads], cancellation, (done) =>
    progress(SIMULATION_SHARE + (1 - SIMULATION_SHARE) * done),
  );
  const z = map.slice(1).map((line) => line.slice(1).map(Number));
  return { settings, cases, results, solutions, curves, targets, bySlenderness, surface: { x, y, z } };
}

/** Over the different columns: a column's rows for each Rc share one simulation. */
export function countsOf({
  results,
  settings,
}: Study): Record<"columns" | "samples" | "unstable" | "impossible", number> {
  const columns = results.filter((_, i) => i % settings.lists.relaciones.length === 0);
  const total = (header: string): number => columns.reduce((sum, row) => sum + numberIn(row, header), 0);
  const samples = Number(settings.numbers.muestras);
  return { columns: columns.length, samples, unstable: total("inestables"), impossible: total("imposibles") };
}

function columnArguments({ cases }: Study, index: number): Argument[] {
  const row = cases[index];
  return [row?.seccion ?? null, row?.e ?? null, numberIn(row, "k") * numberIn(row, "lu")].map((cell) => [
    [cell],
  ]);
}

function seriesOption({ cases }: Study, index: number): Grid<Result> {
  return [["serie", numberIn(cases[index], "serie")]];
}

export async function histogramOf(study: Study, index: number, cancellation: Cancellation): Promise<Row[]> {
  const { numbers, statistics } = study.settings;
  const sampling = [
    [[numbers.muestras]],
    [[numbers.semilla]],
    statistics?.values ?? null,
    seriesOption(study, index),
  ];
  return recordsOf(
    await calculate(SIMULACION_HISTOGRAMA, [...columnArguments(study, index), ...sampling], cancellation),
  );
}

/** With the study's samples, so that its Cornell index is the study's. */
export async function formOf(study: Study, index: number, cancellation: Cancellation): Promise<Row[]> {
  const { numbers, statistics } = study.settings;
  const given = [...optionsOf(study.settings, LOAD_KEYS), ...seriesOption(study, index)];
  const rest = [
    [[numberIn(study.cases[index], "Rc")]],
    [[numbers.muestras]],
    [[numbers.semilla]],
    statistics?.values ?? null,
    given,
  ];
  return recordsOf(await calculate(FORM_COLUMNA, [...columnArguments(study, index), ...rest], cancellation));
}
