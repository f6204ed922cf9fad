// Arguments and options that the reliability functions share.
import { FACTOR_RANGE } from "../../../src/reliability/calibration";
import {
  PRESENT_FACTORS,
  STUDY_VARIATION,
  type LoadFactors,
  type LoadVariation,
} from "../../../src/reliability/loads";
import {
  USUAL_DISTRIBUTIONS,
  type Distributions,
  type LoadDistributions,
} from "../../../src/reliability/margin";
import type { Distribution } from "../../../src/reliability/variables";
import { choice } from "../../boundary/choices";
import { withDefault, type Parameter, type Values } from "../../boundary/parameter";
import { between, quantity, type Bounds } from "../../boundary/quantities";
import type { Text } from "../../language";
import { wholeNumber } from "../shared-arguments";

/** With no allowance for rounding: a share above 1 would leave a negative one. */
export const SHARE: Bounds = { ...between(0, 1), holds: (value) => value >= 0 && value <= 1 };

export const FACTOR = between(...FACTOR_RANGE);

export const Rc = quantity("none", SHARE, {
  es: "Relación de carga: muerta / (muerta + viva).",
  en: "Load ratio: dead / (dead + live).",
});

export const MAX_SAMPLES = 1_000_000;

export function sampleCount(usual: number): Parameter<number> {
  return withDefault(
    wholeNumber(2, MAX_SAMPLES, { es: "Número de muestras.", en: "Number of samples." }),
    usual,
  );
}

const MAX_SEED = 2 ** 32 - 1;

export const semilla = withDefault(
  wholeNumber(0, MAX_SEED, {
    es: "Semilla: la misma da siempre el mismo resultado.",
    en: "Seed: the same one always gives the same result.",
  }),
  1,
);

export const serie = withDefault(
  wholeNumber(0, MAX_SEED, {
    es: "Serie de números aleatorios de la semilla. Los casos de una serie comparten sus muestras; los de series distintas son independientes.",
    en: "The seed's series of random numbers. Cases of one series share their samples; those of different series are independent.",
  }),
  0,
);

export const FACTOR_OPTIONS = {
  FCM: withDefault(
    quantity("none", FACTOR, { es: "Factor de carga muerta.", en: "Dead load factor." }),
    PRESENT_FACTORS.dead,
  ),
  FCV: withDefault(
    quantity("none", FACTOR, { es: "Factor de carga viva.", en: "Live load factor." }),
    PRESENT_FACTORS.live,
  ),
};

export function factorsOf({ FCM, FCV }: Values<typeof FACTOR_OPTIONS>): LoadFactors {
  return { dead: FCM, live: FCV };
}

function coefficient(of: Text): Parameter<number> {
  return quantity("none", SHARE, {
    es: `Coeficiente de variación ${of.es}.`,
    en: `Coefficient of variation of ${of.en}.`,
  });
}

export const VARIATION = {
  covAnalisis: coefficient({ es: "del análisis", en: "the analysis" }),
  covMuerta: coefficient({ es: "de la carga muerta", en: "the dead load" }),
  covViva: coefficient({ es: "de la carga viva", en: "the live load" }),
};

export const VARIATION_OPTIONS = {
  covAnalisis: withDefault(VARIATION.covAnalisis, STUDY_VARIATION.analysis),
  covMuerta: withDefault(VARIATION.covMuerta, STUDY_VARIATION.dead),
  covViva: withDefault(VARIATION.covViva, STUDY_VARIATION.live),
};

export function variationOf({ covAnalisis, covMuerta, covViva }: Values<typeof VARIATION>): LoadVariation {
  return { analysis: covAnalisis, dead: covMuerta, live: covViva };
}

export function distribution(of: Text, usual: Distribution): Parameter<Distribution> {
  const words = { normal: "normal", lognormal: "lognormal", gumbel: "gumbel" } as const;
  const help = { es: `Distribución ${of.es}.`, en: `Distribution of ${of.en}.` };
  return withDefault<Distribution>(
    choice(words, help, { gauss: "normal", gaussiana: "normal", gaussian: "normal" }),
    usual,
  );
}

export const LOAD_DISTRIBUTION_OPTIONS = {
  distMuerta: distribution(
    { es: "de la carga muerta en FORM", en: "the dead load in FORM" },
    USUAL_DISTRIBUTIONS.dead,
  ),
  distViva: distribution(
    { es: "de la carga viva en FORM", en: "the live load in FORM" },
    USUAL_DISTRIBUTIONS.live,
  ),
  distAnalisis: distribution(
    { es: "del error del análisis en FORM", en: "the analysis's error in FORM" },
    USUAL_DISTRIBUTIONS.analysis,
  ),
};

export const DISTRIBUTION_OPTIONS = {
  distResistencia: distribution(
    { es: "de la resistencia en FORM", en: "the strength in FORM" },
    USUAL_DISTRIBUTIONS.resistance,
  ),
  ...LOAD_DISTRIBUTION_OPTIONS,
};

export function loadDistributionsOf(options: Values<typeof LOAD_DISTRIBUTION_OPTIONS>): LoadDistributions {
  return { dead: options.distMuerta, live: options.distViva, analysis: options.distAnalisis };
}

export function distributionsOf(options: Values<typeof DISTRIBUTION_OPTIONS>): Distributions {
  return { resistance: options.distResistencia, ...loadDistributionsOf(options) };
}
