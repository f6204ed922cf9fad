// The index of one design, by Cornell and by FORM.
import { finish } from "../../../src/numerics/work";
import { FORM_CLAUSE, study } from "../../../src/reliability/clauses";
import { designPoints } from "../../../src/reliability/form";
import { traceDesignPoint } from "../../../src/reliability/form-steps";
import { designIndex, meanLoad, type Design, type LoadFactors } from "../../../src/reliability/loads";
import { designTerms, marginOf } from "../../../src/reliability/margin";
import type { Trace } from "../../../src/trace";
import { scalarFunction } from "../../boundary/define";
import { options } from "../../boundary/options";
import type { Values } from "../../boundary/parameter";
import { POSITIVE, quantity } from "../../boundary/quantities";
import { desvR, mediaR } from "./basics";
import {
  DISTRIBUTION_OPTIONS,
  distributionsOf,
  FACTOR_OPTIONS,
  factorsOf,
  Rc,
  VARIATION_OPTIONS,
  variationOf,
} from "./parameters";

const FORM_OPTIONS = { ...VARIATION_OPTIONS, ...DISTRIBUTION_OPTIONS };

export function formIndex(
  design: Design,
  factors: LoadFactors,
  given: Values<typeof FORM_OPTIONS>,
  trace?: Trace,
): number {
  const limit = marginOf(designTerms(design, factors, variationOf(given), distributionsOf(given)));
  if (trace) meanLoad(design, factors, trace);
  const [point] = finish(designPoints(limit, false));
  if (trace) {
    const { dimension = "none" } = design;
    const names = ["R", "CM", "CV"].map((symbol) => ({ symbol, dimension }));
    traceDesignPoint(limit, point, [...names, { symbol: "γ", dimension: "none" }], dimension, trace);
  }
  return point.β;
}

const parameters = {
  mediaR,
  desvR,
  Rd: quantity("none", POSITIVE, { es: "Resistencia de diseño.", en: "Design strength." }),
  Rc,
  ...FACTOR_OPTIONS,
};

function designOf({ mediaR: mean, desvR: deviation, Rd, Rc: ratio }: Values<typeof parameters>): Design {
  return { R: { mean, deviation }, Rd, Rc: ratio };
}

export const BETA_DISENO = scalarFunction({
  name: "BETA_DISENO",
  group: "reliability",
  summary: {
    es: "Índice de Cornell de un elemento cuya carga factorizada es igual a su resistencia de diseño.",
    en: "Cornell's index of a member whose factored load equals its design strength.",
  },
  notes: {
    es: "La carga media es la nominal, Rd / (FCM·Rc + FCV·(1 − Rc)), y su variación es la de COV_CARGA. Con un rango de Rc da la curva de β.",
    en: "The mean load is the nominal one, Rd / (FCM·Rc + FCV·(1 − Rc)), and its variation is that of COV_CARGA. A range of Rc gives the curve of β.",
  },
  clause: study("ec. 3.7, 6.9 a 6.12"),
  parameters: { ...parameters, opciones: options(VARIATION_OPTIONS) },
  example: { args: [200, 20, 140, 0.5], gives: 4.062 },
  compute: (values, { trace }) =>
    designIndex(designOf(values), factorsOf(values), variationOf(values.opciones), trace),
});

export const BETA_FORM = scalarFunction({
  name: "BETA_FORM",
  group: "reliability",
  summary: {
    es: "El índice de BETA_DISENO por FORM, con resistencia lognormal y carga viva de Gumbel.",
    en: "The index of BETA_DISENO by FORM, with a lognormal strength and a Gumbel live load.",
  },
  notes: {
    es: "El margen es R − γ·(CM + CV), donde γ, de media 1, es el error del análisis. Las opciones cambian cada distribución. FORM_VARIABLES da la participación de cada variable y la comprobación por muestreo.",
    en: "The margin is R − γ·(CM + CV), where γ, of mean 1, is the error of the analysis. The options change each distribution. FORM_VARIABLES gives each variable's share and the check by sampling.",
  },
  clause: FORM_CLAUSE,
  parameters: { ...parameters, opciones: options(FORM_OPTIONS) },
  maxCases: 1000,
  example: { args: [200, 20, 140, 0.5], gives: 3.8274 },
  compute: (values, { trace }) => formIndex(designOf(values), factorsOf(values), values.opciones, trace),
});
