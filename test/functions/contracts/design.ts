import { tableOf } from "../../support/code-tables";

const _ = undefined;

export const signatures = [
  "COLUMNAS_DISENO(tabla, norma, unidades, [opciones])",
  "COLUMNAS_TIPOS(tabla, norma, unidades, [opciones])",
];

export const zeroMeansSomething = /^opciones$/;

const COLUMN = { id: "C1", fc: 28, fy: 420, rec: 60, lu: 4, k: 1, Pu: 1500, M1: 90, M2: 160, betad: 0.6 };
const SQUARE = { ...COLUMN, b: 400, h: 400 };

export const explained = [
  ["COLUMNAS_DISENO", [tableOf({ ...COLUMN, D: 500, M1y: 40, M2y: 60 }), "EC2", "SI"]],
  ["COLUMNAS_DISENO", [tableOf(SQUARE, { ...SQUARE, Pu: -300 }), "NSR-10", "SI", "EI=acero"]],
  ["COLUMNAS_DISENO", [tableOf({ ...SQUARE, M2: 900 }), "ACI-318-19", "SI"]],
  ["COLUMNAS_TIPOS", [tableOf(SQUARE, { ...SQUARE, id: "C2", M2: 220 }), "NTC-2023", "SI", "tipos=1", "#1"]],
  ["COLUMNAS_TIPOS", [tableOf(SQUARE, { ...SQUARE, id: "C2", M2: 220 }), "NTC-2023", "SI", _]],
];
