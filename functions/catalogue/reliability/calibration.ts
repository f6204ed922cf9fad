// The least-squares load factors, and the surface that they minimise.
import { NoAnswer } from "../../../src/no-answer";
import type { Work } from "../../../src/numerics/work";
import {
  objective,
  optimalFactors,
  spreadOf,
  type TargetedDesign,
} from "../../../src/reliability/calibration";
import { study } from "../../../src/reliability/clauses";
import type { LoadFactors } from "../../../src/reliability/loads";
import type { Trace } from "../../../src/trace";
import { chosenRow } from "../../audit/row";
import { badInput, type Result } from "../../boundary/cells";
import { longTableFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import type { Parameter, Values } from "../../boundary/parameter";
import { quantity } from "../../boundary/quantities";
import { explainReason } from "../../boundary/reasons";
import { CONSISTENT } from "../../boundary/units";
import type { Text } from "../../language";
import { STATUS } from "../../texts/status";
import {
  beta0,
  EXAMPLE_DESIGNS,
  INDEX_OPTIONS,
  indicesOf,
  readDesigns,
  tabla,
  withTargets,
  type DesignTable,
} from "./designs";
import { FACTOR, FACTOR_OPTIONS, factorsOf } from "./parameters";
import { listOf } from "./rows";

const clause = study("ec. 6.13 (Wen, 1993)");

/** Table 9.2. */
export const STUDY_GRID = {
  dead: [1.1, 1.2, 1.3, 1.4, 1.5],
  live: [1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9],
} as const;

const OPTIONS = { ...FACTOR_OPTIONS, ...INDEX_OPTIONS, beta0 };

interface Problem {
  readonly designs: readonly TargetedDesign[];
  readonly indices: (factors: LoadFactors) => Work<number[]>;
}

/** Of indices in one call: about a minute of work by either method. */
const MAX_INDICES = { cornell: 500_000_000, form: 1_000_000 };

function* problemOf(rows: DesignTable, given: Values<typeof OPTIONS>, pairs: number): Work<Problem> {
  const designs = yield* readDesigns(rows);
  const [count, limit] = [designs.length * pairs, MAX_INDICES[given.indice]];
  if (count > limit) {
    throw badInput({
      es: `${designs.length} casos con ${pairs} pares de factores dan ${count} índices, y el máximo con indice=${given.indice} es ${limit}.`,
      en: `${designs.length} cases under ${pairs} pairs of factors give ${count} indices, and the most with indice=${given.indice} is ${limit}.`,
    });
  }
  const indices = indicesOf(designs, given, pairs + 1);
  return { designs: withTargets(designs, yield* indices(factorsOf(given)), given.beta0), indices };
}

interface Node {
  readonly factors: LoadFactors;
  readonly value: number;
}

/** A row for each dead factor. */
function* surface(
  { designs, indices }: Problem,
  deads: readonly number[],
  lives: readonly number[],
): Work<Node[][]> {
  const rows: Node[][] = [];
  for (const dead of deads) {
    const row: Node[] = [];
    for (const live of lives)
      row.push({ factors: { dead, live }, value: objective(designs, yield* indices({ dead, live })) });
    rows.push(row);
  }
  return rows;
}

function lowest(nodes: readonly Node[]): Node {
  return nodes.reduce((low, node) => (node.value < low.value ? node : low));
}

function traceNode(
  { designs }: Problem,
  { factors, value }: Node,
  trace: Trace | undefined,
  slopes?: LoadFactors,
): void {
  trace?.({ name: "caseCount", symbol: "n", result: designs.length, clause });
  trace?.({ name: "deadFactor", symbol: "FCM*", result: factors.dead, clause });
  trace?.({ name: "liveFactor", symbol: "FCV*", result: factors.live, clause });
  if (slopes) {
    trace?.({ name: "objectiveSlope", symbol: "∂J/∂FCM", result: slopes.dead, clause });
    trace?.({ name: "objectiveSlope", symbol: "∂J/∂FCV", result: slopes.live, clause });
  }
  trace?.({ name: "objective", symbol: "J", formula: "Σ p·(β − β0)²", result: value, clause });
}

export const CALIBRATION_HEADERS = [
  "solucion",
  "FCM",
  "FCV",
  "objetivo",
  "desviacion",
  "minimo",
  "maximo",
  "estado",
  "nota",
] as const;

const SOLUTIONS = ["actual", "malla", "continua"];

/** About what the search for the continuous optimum asks for. */
const SEARCH_PAIRS = 20;

const ON_EDGE = "El mínimo está en el borde de la malla: puede haber uno menor fuera de ella.";

function isOnEdge({ dead, live }: LoadFactors): boolean {
  const isEnd = (list: readonly number[], value: number): boolean =>
    value === list[0] || value === list.at(-1);
  return isEnd(STUDY_GRID.dead, dead) || isEnd(STUDY_GRID.live, live);
}

export const CALIBRACION = longTableFunction({
  name: "CALIBRACION",
  group: "reliability",
  summary: {
    es: "Factores de carga muerta y viva que minimizan Σ p·(β − β0)² en una tabla de diseños.",
    en: "The dead and live load factors that minimise Σ p·(β − β0)² over a table of designs.",
  },
  notes: {
    es: `Da ${CALIBRATION_HEADERS.join(", ")} para tres soluciones: "actual", "malla" (el mejor par con FCM de 1.1 a 1.5 y FCV de 1.1 a 1.9, por décimas) y "continua". objetivo es la suma, desviacion es √(objetivo / Σp), y minimo y maximo son los extremos de β. Las opciones FCM y FCV son los factores actuales, que fijan β0.`,
    en: `It gives ${CALIBRATION_HEADERS.join(", ")} for three solutions: "actual", "malla" (the best pair with FCM from 1.1 to 1.5 and FCV from 1.1 to 1.9, in tenths) and "continua". objetivo is the sum, desviacion is √(objetivo / Σp), and minimo and maximo are the extremes of β. The options FCM and FCV are the present factors, which set β0.`,
  },
  clause,
  parameters: { tabla, opciones: options(OPTIONS) },
  example: { args: [[...EXAMPLE_DESIGNS, [140, 200, 20, 0.65]]], gives: 0.005374 },
  *compute({ tabla: rows, opciones }, { trace, row }) {
    const problem = yield* problemOf(
      rows,
      opciones,
      STUDY_GRID.dead.length * STUDY_GRID.live.length + SEARCH_PAIRS,
    );
    const { designs, indices } = problem;
    const shown = row === undefined ? "continua" : SOLUTIONS[chosenRow(row, SOLUTIONS)];
    const total = designs.reduce((sum, { weight }) => sum + weight, 0);
    const table: Result[][] = [[...CALIBRATION_HEADERS]];
    let governing = NaN;
    function* add(name: string, factors: LoadFactors, note: string, slopes?: LoadFactors): Work<void> {
      const β = yield* indices(factors);
      const value = objective(designs, β);
      const { least, greatest } = spreadOf(β.map((index) => [index, 1]));
      table.push([
        name,
        factors.dead,
        factors.live,
        value,
        Math.sqrt(value / total),
        least,
        greatest,
        STATUS.computed,
        note,
      ]);
      if (name !== shown) return;
      governing = value;
      traceNode(problem, { factors, value }, trace, slopes);
    }

    yield* add("actual", factorsOf(opciones), "");
    const best = lowest((yield* surface(problem, STUDY_GRID.dead, STUDY_GRID.live)).flat()).factors;
    yield* add("malla", best, isOnEdge(best) ? ON_EDGE : "");
    try {
      const { factors, slopes } = yield* optimalFactors(designs, indices, best);
      yield* add("continua", factors, "", slopes);
    } catch (error) {
      if (!(error instanceof NoAnswer) || (trace && shown === "continua")) throw error;
      table.push(["continua", "", "", "", "", "", "", STATUS.outside, explainReason(error, CONSISTENT).es]);
    }
    return { table, governing };
  },
});

const MAX_AXIS = 201;

function axis(usual: readonly number[], help: Text): Parameter<readonly number[]> {
  const shown = `${usual[0]}, ${usual[1]}, …, ${usual.at(-1)}`;
  return { ...listOf(quantity("none", FACTOR, help), help, MAX_AXIS), fallback: { value: usual, shown } };
}

export const CALIBRACION_MALLA = longTableFunction({
  name: "CALIBRACION_MALLA",
  group: "reliability",
  summary: {
    es: "La superficie Σ p·(β − β0)² de una tabla de diseños, en una malla de factores de carga.",
    en: "The surface Σ p·(β − β0)² of a table of designs, over a grid of load factors.",
  },
  notes: {
    es: "Da una fila por cada factor de carga muerta y una columna por cada uno de carga viva, con los factores como encabezados. Las opciones son las de CALIBRACION.",
    en: "It gives a row for each dead load factor and a column for each live one, with the factors as headers. The options are those of CALIBRACION.",
  },
  clause,
  parameters: {
    tabla,
    factoresCM: axis(STUDY_GRID.dead, {
      es: "Factores de carga muerta de la malla.",
      en: "The grid's dead load factors.",
    }),
    factoresCV: axis(STUDY_GRID.live, {
      es: "Factores de carga viva de la malla.",
      en: "The grid's live load factors.",
    }),
    opciones: options(OPTIONS),
  },
  example: { args: [EXAMPLE_DESIGNS, 1.3, 1.5], gives: 0.05973 },
  *compute({ tabla: rows, factoresCM, factoresCV, opciones }, { trace, row }) {
    const problem = yield* problemOf(rows, opciones, factoresCM.length * factoresCV.length);
    const nodes = yield* surface(problem, factoresCM, factoresCV);
    const best = lowest((row === undefined ? undefined : nodes[chosenRow(row, factoresCM)]) ?? nodes.flat());
    traceNode(problem, best, trace);
    const lines = nodes.map((line, i) => [factoresCM[i] ?? NaN, ...line.map(({ value }) => value)]);
    return { table: [["FCM\\FCV", ...factoresCV], ...lines], governing: best.value };
  },
});
