// The storey methods whose data are a few numbers.
import {
  AISC_B2,
  aiscAmplifier,
  MERCHANT,
  merchantRankine,
  NIXON,
  nixonArea,
  ROSENBLUETH,
  rosenbluethAmplifier,
  rosenbluethDrift,
  rosenbluethLoad,
  SCHILLING,
  schillingLoad,
  USUAL_ALPHA,
} from "../../../src/frames/steel/storey-formulas";
import { atMost } from "../../../src/numerics/compare";
import { badInput } from "../../boundary/cells";
import { scalarFunction } from "../../boundary/define";
import { optional, withDefault } from "../../boundary/parameter";
import { between, COMPRESSION, POSITIVE, quantity } from "../../boundary/quantities";
import { modulus } from "./tables";

const group = "steel";

const K = quantity("none", POSITIVE, {
  es: "Rigidez del entrepiso: su cortante entre su deriva de primer orden.",
  en: "Storey stiffness: its shear over its first-order drift.",
});
export const storeyHeight = quantity("length", POSITIVE, {
  es: "Altura del entrepiso.",
  en: "Storey height.",
});
const h = storeyHeight;
const W = quantity("force", COMPRESSION, {
  es: "Carga vertical total sobre el entrepiso.",
  en: "Total vertical load on the storey.",
});

export const alfa = withDefault(
  quantity("none", between(1, 1.22), {
    es: "α de Rosenblueth: 1 con vigas muy flexibles y 1.22 con vigas rígidas.",
    en: "Rosenblueth's α: 1 with very flexible beams and 1.22 with rigid ones.",
  }),
  USUAL_ALPHA,
);

const PAST_CRITICAL = {
  es: "En unidades consistentes. Si W llega a K·h/α da #N/A.",
  en: "In consistent units. When W reaches K·h/α it gives #N/A.",
};

const PCR_ROSENBLUETH = scalarFunction({
  name: "PCR_ROSENBLUETH",
  group,
  summary: {
    es: "Carga crítica elástica de un entrepiso, K·h/α.",
    en: "Elastic critical load of a storey, K·h/α.",
  },
  clause: ROSENBLUETH,
  parameters: { K, h, alfa },
  example: { args: [458.1, 4], gives: 1527 },
  compute: ({ K, h, alfa }, { trace }) => rosenbluethLoad(K, h, alfa, trace),
});

const DERIVA_ROSENBLUETH = scalarFunction({
  name: "DERIVA_ROSENBLUETH",
  group,
  summary: {
    es: "Deriva de un entrepiso con el efecto P-Δ, V/(K − α·W/h).",
    en: "Storey drift with the P-Δ effect, V/(K − α·W/h).",
  },
  notes: PAST_CRITICAL,
  clause: ROSENBLUETH,
  parameters: {
    V: quantity("force", POSITIVE, { es: "Cortante del entrepiso.", en: "Storey shear." }),
    W,
    K,
    h,
    alfa,
  },
  example: { args: [10, 200, 460, 4], gives: 0.025 },
  compute: ({ V, W, K, h, alfa }, { trace }) => rosenbluethDrift(V, W, K, h, alfa, trace),
});

const FA_ROSENBLUETH = scalarFunction({
  name: "FA_ROSENBLUETH",
  group,
  summary: {
    es: "Factor de amplificación de un entrepiso, 1 + (W/h)/(K − α·W/h). Con α = 1 es 1/(1 − Q).",
    en: "Amplification factor of a storey, 1 + (W/h)/(K − α·W/h). With α = 1 it is 1/(1 − Q).",
  },
  notes: PAST_CRITICAL,
  clause: ROSENBLUETH,
  parameters: { W, K, h, alfa },
  example: { args: [115.8, 458.1, 4], gives: 1.068 },
  compute: ({ W, K, h, alfa }, { trace }) => rosenbluethAmplifier(W, K, h, alfa, trace),
});

const FA_AISC = scalarFunction({
  name: "FA_AISC",
  group,
  summary: {
    es: "Factor de amplificación B2 del AISC, 1/(1 − α·W/(RM·K·h)).",
    en: "The AISC's amplification factor B2, 1/(1 − α·W/(RM·K·h)).",
  },
  clause: AISC_B2,
  parameters: {
    W,
    K,
    h,
    Pmf: optional(
      quantity("force", COMPRESSION, {
        es: "La parte de W sobre columnas de marcos rígidos; por omisión, toda.",
        en: "The part of W on columns of moment frames; by default, all of it.",
      }),
    ),
    alfa: withDefault(
      quantity("none", between(1, 1.6), { es: "1 en LRFD y 1.6 en ASD.", en: "1 for LRFD and 1.6 for ASD." }),
      1,
    ),
  },
  example: { args: [340, 500, 4], gives: 1.25 },
  compute({ W, K, h, Pmf = W, alfa }, { trace }) {
    if (!atMost(Pmf, W))
      throw badInput({ es: "Pmf no puede ser mayor que W.", en: "Pmf cannot be more than W." });
    return aiscAmplifier(W, Pmf, K, h, alfa, trace);
  },
});

const PCR_SCHILLING = scalarFunction({
  name: "PCR_SCHILLING",
  group,
  summary: {
    es: "Carga crítica inelástica de un entrepiso, Py − 0.30·Py²/(K·h).",
    en: "Inelastic critical load of a storey, Py − 0.30·Py²/(K·h).",
  },
  notes: {
    es: "Por debajo de Py/2 el pandeo es elástico, y da K·h/1.2.",
    en: "Below Py/2 the buckling is elastic, and it gives K·h/1.2.",
  },
  clause: SCHILLING,
  parameters: {
    Py: quantity("force", POSITIVE, {
      es: "Suma de las cargas de fluencia de las columnas.",
      en: "Sum of the columns' yield loads.",
    }),
    K,
    h,
  },
  example: { args: [600, 450, 4], gives: 540 },
  compute: ({ Py, K, h }, { trace }) => schillingLoad(Py, K, h, trace),
});

const MERCHANT_RANKINE = scalarFunction({
  name: "MERCHANT_RANKINE",
  group,
  summary: {
    es: "Factor de carga de falla, 1/(1/λp + 1/λcr).",
    en: "Failure load factor, 1/(1/λp + 1/λcr).",
  },
  clause: MERCHANT,
  parameters: {
    plastico: quantity("none", POSITIVE, {
      es: "Factor de colapso rígido-plástico, como el de MARCO_COLAPSO con orden=1.",
      en: "Rigid-plastic collapse factor, such as that of MARCO_COLAPSO with orden=1.",
    }),
    critico: quantity("none", POSITIVE, {
      es: "Factor crítico elástico, como el de MARCO_PANDEO.",
      en: "Elastic critical factor, such as that of MARCO_PANDEO.",
    }),
  },
  example: { args: [2, 8], gives: 1.6 },
  compute: ({ plastico, critico }, { trace }) => merchantRankine(plastico, critico, trace),
});

const AREA_NIXON = scalarFunction({
  name: "AREA_NIXON",
  group,
  summary: {
    es: "Área negativa de la diagonal ficticia que da el efecto P-Δ en un análisis de primer orden.",
    en: "Negative area of the fictitious diagonal that gives the P-Δ effect in a first-order analysis.",
  },
  notes: {
    es: "Es para otro programa de análisis. MARCO_METODOS analiza el marco con estas diagonales.",
    en: "It is for another analysis program. MARCO_METODOS analyses the frame with these diagonals.",
  },
  clause: NIXON,
  parameters: {
    W,
    h,
    claro: quantity("length", POSITIVE, {
      es: "Claro que cruza la diagonal.",
      en: "Width of the bay that the diagonal crosses.",
    }),
    E: modulus,
  },
  example: { args: [192, 3, 4, 2e7], gives: -0.000025 },
  compute: ({ W, h, claro, E }, { trace }) => nixonArea(W, h, claro, E, trace),
});

export const STEEL_FORMULAS = [
  PCR_ROSENBLUETH,
  DERIVA_ROSENBLUETH,
  FA_ROSENBLUETH,
  FA_AISC,
  PCR_SCHILLING,
  MERCHANT_RANKINE,
  AREA_NIXON,
];
