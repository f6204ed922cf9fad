// The closed formulas of reliability.
import { study } from "../../../src/reliability/clauses";
import { cornellIndex, failureProbability, indexOfProbability } from "../../../src/reliability/cornell";
import { inPlaceDeviation, inPlaceStrength, type Control } from "../../../src/reliability/in-place";
import { loadVariation } from "../../../src/reliability/loads";
import { choice } from "../../boundary/choices";
import { scalarFunction } from "../../boundary/define";
import { ANY_SIGN, between, NOT_NEGATIVE, POSITIVE, quantity, type Bounds } from "../../boundary/quantities";
import { Rc, VARIATION, variationOf } from "./parameters";

export const mediaR = quantity("none", POSITIVE, {
  es: "Media de la resistencia.",
  en: "Mean of the strength.",
});

export const desvR = quantity("none", NOT_NEGATIVE, {
  es: "Desviación estándar de la resistencia.",
  en: "Standard deviation of the strength.",
});

const BETA_CORNELL = scalarFunction({
  name: "BETA_CORNELL",
  group: "reliability",
  summary: {
    es: "Índice de confiabilidad β de Cornell: la media del margen R − S entre su desviación estándar.",
    en: "Cornell's reliability index β: the mean of the margin R − S over its standard deviation.",
  },
  clause: study("ec. 3.7 (Cornell, 1969)"),
  parameters: {
    mediaR,
    desvR,
    mediaS: quantity("none", NOT_NEGATIVE, {
      es: "Media de la solicitación.",
      en: "Mean of the load effect.",
    }),
    desvS: quantity("none", NOT_NEGATIVE, {
      es: "Desviación estándar de la solicitación.",
      en: "Standard deviation of the load effect.",
    }),
  },
  example: { args: [200, 20, 100, 15], gives: 4 },
  compute: (values, { trace }) =>
    cornellIndex(
      { mean: values.mediaR, deviation: values.desvR },
      { mean: values.mediaS, deviation: values.desvS },
      trace,
    ),
});

const PROB_FALLA = scalarFunction({
  name: "PROB_FALLA",
  group: "reliability",
  summary: {
    es: "Probabilidad de falla Φ(−β) de un margen con distribución normal.",
    en: "The failure probability Φ(−β) of a normally distributed margin.",
  },
  clause: study("ec. 3.8"),
  parameters: {
    beta: quantity("none", ANY_SIGN, { es: "Índice de confiabilidad.", en: "Reliability index." }),
  },
  example: { args: [3], gives: 0.00135 },
  compute: ({ beta }, { trace }) => failureProbability(beta, trace),
});

const PROBABILITY: Bounds = {
  allowed: {
    es: "Debe ser un número mayor que 0 y menor que 1.",
    en: "It must be a number above 0 and below 1.",
  },
  holds: (value) => value > 0 && value < 1,
};

const BETA_PROB = scalarFunction({
  name: "BETA_PROB",
  group: "reliability",
  summary: {
    es: "Índice β que corresponde a una probabilidad de falla; es la inversa de PROB_FALLA.",
    en: "The index β that goes with a failure probability; the inverse of PROB_FALLA.",
  },
  clause: study("ec. 3.8"),
  parameters: {
    prob: quantity("none", PROBABILITY, { es: "Probabilidad de falla.", en: "Failure probability." }),
  },
  example: { args: [0.0001], gives: 3.719 },
  compute: ({ prob }, { trace }) => indexOfProbability(prob, trace),
});

const COV_CARGA = scalarFunction({
  name: "COV_CARGA",
  group: "reliability",
  summary: {
    es: "Coeficiente de variación de la solicitación por carga muerta y viva.",
    en: "The coefficient of variation of the effect of dead and live load.",
  },
  clause: study("ec. 6.11 (Meli, 1976)"),
  parameters: { Rc, ...VARIATION },
  example: { args: [0.5, 0.1, 0.1, 0.18], gives: 0.1435 },
  compute: (values, { trace }) => loadVariation(values.Rc, variationOf(values), trace),
});

/** The annex's constants are in kgf/cm², so a strength in MPa or psi must not pass. */
const STRENGTH: Bounds = {
  ...between(70, 1940),
  allowed: {
    es: "Debe ser un número de 70 a 1940, en kgf/cm².",
    en: "It must be a number from 70 to 1940, in kgf/cm².",
  },
};

const sigma = quantity("none", NOT_NEGATIVE, {
  es: "Desviación estándar de la resistencia de los cilindros, en kgf/cm².",
  en: "Standard deviation of the cylinders' strength, in kgf/cm².",
});

const control = {
  ...choice<Control>(
    { estricto: "strict", poco: "poor" },
    { es: "Control de calidad en la obra.", en: "Quality control on site." },
    { strict: "strict", poor: "poor", "poco control": "poor" },
  ),
  fallback: { value: "strict" as Control, shown: '"estricto"' },
};

const RESISTENCIA_OBRA = scalarFunction({
  name: "RESISTENCIA_OBRA",
  group: "reliability",
  summary: {
    es: "Resistencia media del concreto en la estructura, en kgf/cm².",
    en: "The mean strength of the concrete in the structure, in kgf/cm².",
  },
  notes: {
    es: "Es k·(f'c + 1.28·σ), con k = 0.75 + 30/f'c bajo control estricto y 0.60 + 25/f'c con poco control.",
    en: "It is k·(f'c + 1.28·σ), with k = 0.75 + 30/f'c under strict control and 0.60 + 25/f'c under poor control.",
  },
  clause: study("anexo A (Meli, 1972)"),
  parameters: {
    fc: quantity("none", STRENGTH, { es: "Resistencia nominal, f'c.", en: "Nominal strength, f'c." }),
    sigma,
    control,
  },
  example: { args: [250, 33], gives: 254.249 },
  compute: (values, { trace }) => inPlaceStrength(values.fc, values.sigma, values.control, trace),
});

const DESVIACION_OBRA = scalarFunction({
  name: "DESVIACION_OBRA",
  group: "reliability",
  summary: {
    es: "Desviación estándar de la resistencia del concreto en la estructura, en kgf/cm².",
    en: "The standard deviation of the concrete's strength in the structure, in kgf/cm².",
  },
  clause: study("anexo A (Meli, 1972)"),
  parameters: { sigma, control },
  example: { args: [50], gives: 50.99 },
  compute: (values, { trace }) => inPlaceDeviation(values.sigma, values.control, trace),
});

export const BASIC_FUNCTIONS = [
  BETA_CORNELL,
  PROB_FALLA,
  BETA_PROB,
  COV_CARGA,
  RESISTENCIA_OBRA,
  DESVIACION_OBRA,
];
