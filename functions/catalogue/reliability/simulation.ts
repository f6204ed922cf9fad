// The Monte Carlo simulation of one column's strength.
import type { Dimension } from "../../../src/quantity";
import { study } from "../../../src/reliability/clauses";
import type { Experiment, Simulation } from "../../../src/reliability/experiment";
import { normalCdf } from "../../../src/reliability/normal";
import type { Stream } from "../../../src/reliability/random";
import { strengthDimension, type RandomColumn } from "../../../src/reliability/random-column";
import type { Trace } from "../../../src/trace";
import { chosenRow } from "../../audit/row";
import type { Context, Example } from "../../boundary/define";
import { options } from "../../boundary/options";
import { withDefault, type Values } from "../../boundary/parameter";
import { simulatingFunction } from "../../pool/define";
import type { Simulating } from "../../pool/drive";
import { simulate } from "../../pool/run";
import { wholeNumber } from "../shared-arguments";
import { COLUMN, columnOf, EXAMPLE_SECTION } from "./column";
import { sampleCount, semilla, serie } from "./parameters";
import { estadisticas, statisticsOf, traceStatistics } from "./statistics";

const clause = study("cap. 5, algoritmos 4.1 a 4.4");

export const USUAL_CLASSES = 20;

export const muestras = sampleCount(1000);

export function strengthExperiment(
  column: RandomColumn,
  stream: Stream,
  count: number,
  classes: number = USUAL_CLASSES,
): Experiment {
  return { kind: "strength", column, stream, count, classes };
}

/** Ends in the mean. */
export function traceSimulation(
  simulation: Simulation,
  dimension: Dimension,
  trace: Trace | undefined,
): void {
  if (!trace) return;
  const { count: n, kurtosis: κ } = simulation;
  const σR = [simulation.deviation, dimension] as const;
  trace({ name: "sampleCount", symbol: "n", result: n, clause });
  trace({ name: "impossibleCount", symbol: "ni", result: simulation.impossible, clause });
  trace({ name: "unstableCount", symbol: "nu", result: simulation.unstable, clause });
  trace({ name: "strengthDeviation", symbol: "σR", formula: "√(Σ(R − μR)² / (n − 1))", result: σR, clause });
  trace({ name: "sampleKurtosis", symbol: "κ", result: κ, clause });
  trace({
    name: "standardError",
    symbol: "e,σR",
    formula: "{σR}/2·√(({κ} − ({n} − 3)/({n} − 1)) / {n})",
    values: { σR, κ, n },
    result: [simulation.deviationError, dimension],
    clause,
  });
  trace({
    name: "standardError",
    symbol: "e,μR",
    formula: "{σR} / √({n})",
    values: { σR, n },
    result: [simulation.meanError, dimension],
    clause,
  });
  trace({
    name: "strengthMean",
    symbol: "μR",
    formula: "ΣR / n",
    result: [simulation.mean, dimension],
    clause,
  });
}

const parameters = {
  ...COLUMN,
  muestras,
  semilla,
  estadisticas,
  opciones: options({
    serie,
    clases: withDefault(
      wholeNumber(1, 200, {
        es: "Número de clases del histograma.",
        en: "Number of classes of the histogram.",
      }),
      USUAL_CLASSES,
    ),
  }),
};

function* simulated(
  values: Values<typeof parameters>,
  { units, trace }: Context,
): Simulating<[Simulation, Dimension]> {
  const variables = statisticsOf(values.estadisticas, units)(values.seccion.section);
  const column = { ...columnOf(values, trace), variables };
  traceStatistics(variables, trace);
  const { serie: series, clases } = values.opciones;
  const simulation = yield* simulate(
    strengthExperiment(column, { seed: values.semilla, series }, values.muestras, clases),
  );
  traceSimulation(simulation, strengthDimension(column), trace);
  return [simulation, strengthDimension(column)];
}

/** With nothing random, the examples give the squash load, (0.85·250·3600 + 4200·60.58) kgf. */
export const CONSTANTS = [
  ["variable", "sesgo", "desv"],
  ...["fc", "fy", "b", "h", "rec"].map((name) => [name, 1, 0]),
];
const args: Example["args"] = [EXAMPLE_SECTION, 0, 0, 100, 1, CONSTANTS];

const HEADERS = [
  "media",
  "desv",
  "cov",
  "error_media",
  "error_desv",
  "minimo",
  "maximo",
  "muestras",
  "imposibles",
  "inestables",
  "unidad",
];

export const SIMULACION = simulatingFunction({
  name: "SIMULACION",
  group: "reliability",
  summary: {
    es: "Media y desviación de la resistencia de una columna esbelta con una excentricidad dada, por Monte Carlo.",
    en: "The mean and deviation of a slender column's strength at a given eccentricity, by Monte Carlo.",
  },
  notes: {
    es: `Da ${HEADERS.join(", ")}. La resistencia es la carga axial; en flexión, el momento. Una extracción imposible se repite, y una muestra que falla por inestabilidad entra con su carga máxima; ambas se cuentan. Con más del 5 % de imposibles da #N/A.`,
    en: `It gives ${HEADERS.join(", ")}. The strength is the axial load; in bending, the moment. An impossible draw is repeated, and a sample that fails by instability enters with its peak load; both are counted. With over 5 % impossible it gives #N/A.`,
  },
  clause,
  parameters,
  example: { args, gives: 1019.436 },
  *compute(values, context) {
    if (context.row !== undefined) chosenRow(context.row, [""]);
    const [simulation, dimension] = yield* simulated(values, context);
    const { mean, deviation, meanError, deviationError, least, greatest, count, impossible, unstable } =
      simulation;
    const { scale, label } = context.units[dimension];
    const rest = [meanError, deviationError, least, greatest].map((value) => value / scale);
    const row = [
      mean / scale,
      deviation / scale,
      deviation / mean,
      ...rest,
      count,
      impossible,
      unstable,
      label,
    ];
    return { table: [HEADERS, row], governing: mean / scale };
  },
});

export const HISTOGRAM_HEADERS = ["desde", "hasta", "frecuencia", "normal", "unidad"] as const;

export const SIMULACION_HISTOGRAMA = simulatingFunction({
  name: "SIMULACION_HISTOGRAMA",
  group: "reliability",
  summary: {
    es: "Histograma de las resistencias de SIMULACION, con los mismos argumentos.",
    en: "The histogram of the strengths of SIMULACION, for the same arguments.",
  },
  notes: {
    es: `Da ${HISTOGRAM_HEADERS.join(", ")}, en clases iguales de la menor muestra a la mayor. normal es la frecuencia que daría una distribución normal con la misma media y desviación.`,
    en: `It gives ${HISTOGRAM_HEADERS.join(", ")}, in equal classes from the least sample to the greatest. normal is the frequency that a normal distribution with the same mean and deviation would give.`,
  },
  clause,
  parameters,
  example: { args, gives: 100 },
  *compute(values, context) {
    const { units, trace, row } = context;
    const [{ frequencies, least, greatest, mean, deviation, count }, dimension] = yield* simulated(
      values,
      context,
    );
    const { scale, label } = units[dimension];
    const edge = (i: number): number =>
      i === frequencies.length ? greatest : least + ((greatest - least) * i) / frequencies.length;
    const below = (i: number): number => (deviation === 0 ? i : normalCdf((edge(i) - mean) / deviation));
    const rows = frequencies.map((frequency, i) => [
      edge(i) / scale,
      edge(i + 1) / scale,
      frequency,
      count * (below(i + 1) - below(i)),
      label,
    ]);

    const at =
      row === undefined
        ? frequencies.indexOf(Math.max(...frequencies))
        : chosenRow(
            row,
            frequencies.map(() => ""),
          );
    const governing = frequencies[at] ?? NaN;
    trace?.({ name: "classLimit", symbol: "desde", result: [edge(at), dimension], clause });
    trace?.({ name: "classLimit", symbol: "hasta", result: [edge(at + 1), dimension], clause });
    trace?.({ name: "classFrequency", symbol: "f", result: governing, clause });
    return { table: [HISTOGRAM_HEADERS, ...rows], governing };
  },
});
