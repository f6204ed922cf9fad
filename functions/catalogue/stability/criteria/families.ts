import {
  complementaryMoment,
  reductionFactor,
  shortColumnAction,
} from "../../../../src/stability/criteria/families";
import { scalarFunction } from "../../../boundary/define";
import {
  ANY_SIGN,
  between,
  COMPRESSION,
  NOT_NEGATIVE,
  POSITIVE,
  quantity,
} from "../../../boundary/quantities";

export const FAMILY_FUNCTIONS = [
  scalarFunction({
    name: "MOMENTO_COMPLEMENTARIO",
    group: "criteria",
    summary: {
      es: "Momento de diseño por el método del momento complementario, P·(e + e2).",
      en: "Design moment by the method of the complementary moment, P·(e + e2).",
    },
    notes: {
      es: "EXCENTRICIDAD_EC2 da una e2 de este tipo.",
      en: "EXCENTRICIDAD_EC2 gives an e2 of this kind.",
    },
    clause: "Tesis de esbeltez, 2.2 b",
    parameters: {
      P: quantity("force", COMPRESSION, {
        es: "Carga axial, en unidades consistentes.",
        en: "Axial load, in consistent units.",
      }),
      M: quantity("moment", ANY_SIGN, {
        es: "Momento de primer orden; el resultado conserva su signo.",
        en: "First-order moment; the result keeps its sign.",
      }),
      e2: quantity("length", NOT_NEGATIVE, { es: "Excentricidad adicional.", en: "Added eccentricity." }),
    },
    example: { args: [100, 8, 0.03], gives: 11 },
    compute: ({ P, M, e2 }, { trace }) => complementaryMoment(P, M, e2, trace),
  }),
  scalarFunction({
    name: "FACTOR_REDUCCION",
    group: "criteria",
    summary: {
      es: "Factor de reducción por esbeltez de ACI 318-63, R = 1.07 − 0.008·k·lu/r, hasta 1.",
      en: "ACI 318-63's reduction factor for slenderness, R = 1.07 − 0.008·k·lu/r, up to 1.",
    },
    notes: {
      es: "Sirve para revisar edificios antiguos: ACI lo retiró en 1971. La fórmula no está confirmada.",
      en: "It serves to review old buildings: ACI withdrew it in 1971. The formula is unconfirmed.",
    },
    clause: "ACI 318-63 916; Tesis de esbeltez, 2.2 c",
    parameters: {
      esbeltez: quantity("none", POSITIVE, {
        es: "Relación de esbeltez, k·lu/r.",
        en: "Slenderness ratio, k·lu/r.",
      }),
    },
    example: { args: [40], gives: 0.75 },
    compute: ({ esbeltez }, { trace }) => reductionFactor(esbeltez, trace),
  }),
  scalarFunction({
    name: "ACCION_EQUIVALENTE",
    group: "criteria",
    summary: {
      es: "Carga o momento de diseño por el método del factor de reducción: P/R o M/R.",
      en: "Design load or moment by the method of the reduction factor: P/R or M/R.",
    },
    clause: "Tesis de esbeltez, 2.2 c",
    parameters: {
      accion: quantity("none", ANY_SIGN, {
        es: "La carga o el momento de primer orden.",
        en: "The first-order load or moment.",
      }),
      R: quantity("none", between(0.1, 1), { es: "Factor de reducción.", en: "Reduction factor." }),
    },
    example: { args: [90, 0.75], gives: 120 },
    compute: ({ accion, R }, { trace }) => shortColumnAction(accion, R, trace),
  }),
];
