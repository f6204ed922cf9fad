import { stabilityIndex, swayMagnifier, swayMagnifierByLoads } from "../../../src/stability/storey";
import { scalarFunction } from "../../boundary/define";
import { withDefault } from "../../boundary/parameter";
import { COMPRESSION, NOT_NEGATIVE, POSITIVE, quantity } from "../../boundary/quantities";
import { phiK } from "../shared-arguments";

const totalLoad = quantity("force", COMPRESSION, {
  es: "Carga vertical total sobre el entrepiso.",
  en: "Total vertical load on the storey.",
});

const INDICE_ESTABILIDAD = scalarFunction({
  name: "INDICE_ESTABILIDAD",
  group: "storey",
  summary: {
    es: "Índice de estabilidad de un entrepiso, factor·ΣP·Δ/(V·h), en unidades consistentes.",
    en: "Stability index of a storey, factor·ΣP·Δ/(V·h), in consistent units.",
  },
  clause: "ACI 318-05 10.11.4.2; ACI 318-19 6.6.4.4.1; NTC-2004 1.4.2.2",
  parameters: {
    sumaP: totalLoad,
    deriva: quantity("length", NOT_NEGATIVE, {
      es: "Desplazamiento relativo de primer orden bajo V: una longitud, no Δ/h.",
      en: "First-order storey drift under V: a length, not Δ/h.",
    }),
    V: quantity("force", POSITIVE, { es: "Cortante del entrepiso.", en: "Storey shear." }),
    h: quantity("length", POSITIVE, {
      es: "Altura del entrepiso entre ejes, en la unidad de deriva.",
      en: "Storey height between centres, in the unit of deriva.",
    }),
    factor: withDefault(
      quantity("none", POSITIVE, {
        es: "Q de las NTC o q del Eurocódigo 8.",
        en: "NTC's Q or Eurocode 8's q.",
      }),
      1,
    ),
  },
  example: { args: [12493, 0.72, 363, 240], gives: 0.103 },
  compute: ({ sumaP, deriva, V, h, factor }, { trace }) => stabilityIndex(sumaP, deriva, V, h, factor, trace),
});

const DELTA_S = scalarFunction({
  name: "DELTA_S",
  group: "storey",
  summary: {
    es: "Factor de amplificación con desplazamiento lateral, δs (Fas) = 1/(1 − índice).",
    en: "Sway magnifier δs (Fas) = 1/(1 − index).",
  },
  notes: {
    es: "ACI y NTC aceptan esta forma hasta δs = 1.5, es decir, un índice de 1/3. Por encima da #N/A.",
    en: "ACI and NTC accept this form up to δs = 1.5, an index of 1/3. Above that it gives #N/A.",
  },
  clause: "ACI 318-05 10.13.4.2; ACI 318-19 6.6.4.6.2; NTC-2004 1.4.2.2",
  parameters: {
    indice: quantity("none", NOT_NEGATIVE, {
      es: "Índice de estabilidad del entrepiso.",
      en: "Stability index of the storey.",
    }),
  },
  example: { args: [0.103], gives: 1.115 },
  compute: ({ indice }, { trace }) => swayMagnifier(indice, trace),
});

const DELTA_S_PC = scalarFunction({
  name: "DELTA_S_PC",
  group: "storey",
  summary: {
    es: "Factor de amplificación con desplazamiento lateral, δs = 1/(1 − ΣPu/(φK·ΣPc)).",
    en: "Sway magnifier δs = 1/(1 − ΣPu/(φK·ΣPc)).",
  },
  notes: {
    es: "Si sumaPu llega a phiK·sumaPc, el entrepiso es inestable: #N/A. No revisa los límites de cada edición (2.5 bajo gravedad; 1.4 veces el momento de primer orden).",
    en: "When sumaPu reaches phiK·sumaPc the storey is unstable: #N/A. It does not check each edition's limits (2.5 under gravity; 1.4 times the first-order moment).",
  },
  clause: "ACI 318-05 10.13.4.3; ACI 318-19 6.6.4.6.2",
  parameters: {
    sumaPu: totalLoad,
    sumaPc: quantity("force", POSITIVE, {
      es: "Suma de las cargas críticas de las columnas que resisten el desplazamiento.",
      en: "Sum of the critical loads of the columns that resist sway.",
    }),
    phiK,
  },
  example: { args: [1500, 10000], gives: 1.25 },
  compute: ({ sumaPu, sumaPc, phiK }, { trace }) => swayMagnifierByLoads(sumaPu, sumaPc, phiK, trace),
});

export const STOREY_FUNCTIONS = [INDICE_ESTABILIDAD, DELTA_S, DELTA_S_PC];
