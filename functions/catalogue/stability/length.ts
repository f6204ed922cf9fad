import {
  bracedEffectiveLength,
  jointRatio,
  ntcEffectiveLength,
  swayEffectiveLength,
} from "../../../src/stability/effective-length";
import { slenderness } from "../../../src/stability/member";
import { fold } from "../../boundary/cells";
import { optionalUnits } from "../../boundary/choices";
import { scalarFunction } from "../../boundary/define";
import { refuse, type Parameter } from "../../boundary/parameter";
import {
  NOT_NEGATIVE,
  numberList,
  POSITIVE,
  quantity,
  readNumber,
  type Bounds,
} from "../../boundary/quantities";
import { k, lu, columnCode, requireAtLeast, sways } from "../shared-arguments";

const PINNED = "articulado";

const END_WORDS = new Map([
  ["empotrado", 0],
  ["fixed", 0],
  [PINNED, Infinity],
  ["pinned", Infinity],
]);

const PSI_BOUNDS: Bounds = {
  allowed: {
    es: 'Debe ser un número, 0 o mayor, "empotrado" o "articulado".',
    en: 'It must be a number, 0 or more, "empotrado" (fixed) or "articulado" (pinned).',
  },
  holds: (value) => value >= 0,
};

export function psi(end: "A" | "B"): Parameter<number> {
  return {
    help: { es: `ψ del extremo ${end}.`, en: `ψ at end ${end}.` },
    allowed: PSI_BOUNDS.allowed,
    acceptsZero: true,
    read: (input, name) =>
      // Math.abs only clears the sign of a negative zero.
      (typeof input === "string" ? END_WORDS.get(fold(input)) : undefined) ??
      Math.abs(readNumber(input, name, PSI_BOUNDS)),
  };
}

const ends = { psiA: psi("A"), psiB: psi("B") };

const PSI = scalarFunction({
  name: "PSI",
  group: "length",
  summary: {
    es: "Rigidez relativa ψ de un nudo: Σ(EI/l) de las columnas entre la de las vigas.",
    en: "Relative stiffness ψ of a joint: Σ(EI/l) of the columns over that of the beams.",
  },
  notes: {
    es: 'Suma cada rango entero y da un solo valor. Si las vigas suman 0 da "articulado", que las funciones K aceptan.',
    en: 'It sums each whole range and gives one value. When the beams add up to 0 it gives "articulado", which the K functions accept.',
  },
  clause: "ACI 318-19 R6.2.5.1; NTC-2004 1.4.2.1",
  parameters: {
    columnas: numberList(NOT_NEGATIVE, {
      es: "EI/l de cada columna que llega al nudo.",
      en: "EI/l of each column at the joint.",
    }),
    vigas: numberList(NOT_NEGATIVE, {
      es: "EI/l de cada viga que llega al nudo.",
      en: "EI/l of each beam at the joint.",
    }),
  },
  example: { args: [1633, 1742], gives: 0.9374 },
  compute({ columnas, vigas }, { trace }) {
    if (!columnas.some((stiffness) => stiffness > 0)) throw refuse("Σ columnas", 0, POSITIVE.allowed);
    const ratio = jointRatio(columnas, vigas, trace);
    return ratio === Infinity ? PINNED : ratio;
  },
});

const K_NTC = scalarFunction({
  name: "K_NTC",
  group: "length",
  summary: {
    es: "Factor de longitud efectiva k por la fórmula de las NTC, con extremos restringidos lateralmente.",
    en: "Effective length factor k by the NTC closed form, for laterally restrained ends.",
  },
  clause: "NTC-2004 1.4.2.1",
  parameters: ends,
  example: { args: [1.03, 1.03], gives: 0.7814 },
  compute: ({ psiA, psiB }, { trace }) => ntcEffectiveLength(psiA, psiB, trace),
});

const K_ARRIOSTRADO = scalarFunction({
  name: "K_ARRIOSTRADO",
  group: "length",
  summary: {
    es: "Factor de longitud efectiva k sin desplazamiento lateral: el nomograma de Jackson y Moreland, exacto.",
    en: "Effective length factor k in a braced frame: the Jackson–Moreland chart, solved exactly.",
  },
  clause: "ACI 318-19 R6.2.5.1",
  parameters: ends,
  example: { args: [4.32, PINNED], gives: 0.959 },
  compute: ({ psiA, psiB }, { trace }) => bracedEffectiveLength(psiA, psiB, trace),
});

const K_DESPLAZABLE = scalarFunction({
  name: "K_DESPLAZABLE",
  group: "length",
  summary: {
    es: "Factor de longitud efectiva k con desplazamiento lateral: el nomograma de Jackson y Moreland, exacto.",
    en: "Effective length factor k in a sway frame: the Jackson–Moreland chart, solved exactly.",
  },
  notes: {
    es: "Con ambos extremos articulados la columna es un mecanismo: #N/A.",
    en: "With both ends pinned the column is a mechanism: #N/A.",
  },
  clause: "ACI 318-19 R6.2.5.1",
  parameters: ends,
  example: { args: ["empotrado", PINNED], gives: 2 },
  compute: ({ psiA, psiB }, { trace }) => swayEffectiveLength(psiA, psiB, trace),
});

const K_NORMA = scalarFunction({
  name: "K_NORMA",
  group: "length",
  summary: {
    es: "Factor de longitud efectiva k a partir de ψ, como lo toma cada norma.",
    en: "Effective length factor k from ψ, as each code takes it.",
  },
  notes: {
    es: "ACI, NSR y AISC usan los nomogramas, y NTC su fórmula si no hay desplazamiento. EC2 usa K_EC2 con ψ/2, o con ψ/6 si lo hay.",
    en: "ACI, NSR and AISC use the charts, and NTC its closed form where there is no sway. EC2 uses K_EC2 with ψ/2, or with ψ/6 where there is.",
  },
  clause: "ACI 318-19 6.6.4.4.3; NTC-2004 1.4.2.1; EN 1992-1-1 5.8.3.2",
  parameters: { ...ends, norma: columnCode, desplazable: sways },
  example: { args: [1.03, 1.03, "NTC-2004"], gives: 0.7814 },
  compute: ({ psiA, psiB, norma, desplazable }, { trace }) =>
    norma.column.effectiveLength(psiA, psiB, desplazable, trace),
});

const ESBELTEZ = scalarFunction({
  name: "ESBELTEZ",
  group: "length",
  summary: { es: "Relación de esbeltez k·lu/r.", en: "Slenderness ratio k·lu/r." },
  notes: {
    es: "Los reglamentos permiten r = 0.3h en secciones rectangulares y 0.25D en circulares.",
    en: "The codes allow r = 0.3h for rectangular sections and 0.25D for circular ones.",
  },
  clause: "ACI 318-19 6.2.5.1; NTC-2004 1.4.2.2",
  parameters: {
    k,
    lu,
    r: quantity("size", POSITIVE, { es: "Radio de giro.", en: "Radius of gyration." }),
    unidades: optionalUnits,
  },
  example: { args: [0.7816, 1.75, 10.5, "MKS"], gives: 13.03 },
  compute({ k, lu, r }, { units, trace }) {
    requireAtLeast(["lu", [lu, "length"]], ["r", [r, "size"]], units);
    return slenderness(k, lu, r, trace);
  },
});

export const LENGTH_FUNCTIONS = [PSI, K_NTC, K_ARRIOSTRADO, K_DESPLAZABLE, K_NORMA, ESBELTEZ];
