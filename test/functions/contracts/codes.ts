import fc from "fast-check";
import { checked, columnCalls, tableOf } from "../../support/code-tables";

const _ = undefined;
const ROUND = "CIRC; D=450; rec=50; n=7; barra=300; fc=32; fy=420; unidades=SI";

export const signatures = [
  "COLUMNAS(tabla, norma, unidades, [opciones])",
  "COLUMNAS_RIGE(tabla, norma, unidades, [opciones])",
  "COMBINACIONES(tabla, norma, unidades, [opciones])",
  "ENTREPISOS(tabla, norma, [opciones])",
  "DELTA_S_NORMA(indice, norma)",
  "FUERZA_GLOBAL(Fns, Fs, delta_s)",
  "ACERO_REQUERIDO(seccion, Pu, M1, M2, k, lu, betad, norma, [opciones])",
  "MOMENTO_NOMINAL(seccion, Pn, norma)",
  "MOMENTO_RESISTENTE(seccion, Pu, norma)",
  "CARGA_RESISTENTE(seccion, e, norma)",
  "CARGA_BRESLER(seccion, ex, ey, norma)",
  "RELACION_SECCION(seccion, Pu, M, norma, [My], [opciones])",
  "INTERACCION(seccion, norma, [opciones])",
  "DATO_SECCION(seccion, dato)",
  "INERCIA_RELATIVA(seccion, Pu, Mu, [eje])",
  "K_EC2(k1, k2, [desplazable])",
  "ESBELTEZ_LIMITE_EC2(n, rm, [phief], [omega])",
  "IMPERFECCION_EC2(k, lu, unidades)",
  "RIGIDEZ_EC2(fc, Ec, Ig, phief, n, esbeltez, unidades, [Ise], [Es])",
  "DELTA_EC2(Pu, Pc)",
  "EXCENTRICIDAD_EC2(fc, fy, d, k, lu, esbeltez, n, omega, phief, unidades, [opciones])",
];

export const zeroMeansSomething =
  /^(P[un]|M[12uy]?|betad|indice|Fn?s|e[xy]?|k[12]|desplazable|rm|phief|omega|Ise|opciones)$/;

const STOREY = { id: "N1", P: 10_000, deriva: 0.02, V: 250, h: 4 };
const SLENDER = {
  id: "C",
  seccion: "RECT; b=300; h=300; rec=50; As=1400; Asp=1000; fc=30; fy=420; unidades=SI",
  lu: 10,
  k: 1,
  Pu: 100,
  M1: 5,
  M2: 20,
  betad: 0.4,
};
const SERVICE = { id: "C", lu: 3, PD: 9, M1D: 1, M2D: 2, PL: 5, M1L: 1, M2L: 1, PE: 3, M1E: -4, M2E: 4 };

export const explained = [
  ...fc
    .sample(columnCalls, { numRuns: Number(process.env.FC_RUNS ?? 120) })
    .filter(({ code, options, column }) => checked(column.row, code, options).Mc !== "")
    .map(({ code, options, column }) => ["COLUMNAS", [tableOf(column.row), code, "SI", options]]),
  ...["EC2", "ACI-318-05", "NTC-2023"].flatMap((code) =>
    [{}, { M1y: -4, M2y: 9 }, { M1: 0, M2: 0 }, { M2: 90 }, { lu: 6, k: 2, voladizo: true }].map((change) => [
      "COLUMNAS",
      [tableOf({ ...SLENDER, ...change }), code, "SI", "metodo=general"],
    ]),
  ),
  [
    "COLUMNAS",
    [tableOf({ ...SLENDER, indice: 0.15, M1s: -5, M2s: 5 }), "EC2", "SI", "metodo=general; ejes=1"],
  ],
  ["ENTREPISOS", [tableOf({ ...STOREY, sumaPc: 70_000, Pgrav: 11_000, betad: 0.5 }), "ACI-318-05"]],
  ["ENTREPISOS", [tableOf({ ...STOREY, Pgrav: 11_000, betad: 0.5 }), "ACI-318-05"]],
  ["ENTREPISOS", [tableOf({ ...STOREY, muros: 0.9, diafragma: 12 }), "NTC-2004", "factor=2"]],
  ["ENTREPISOS", [tableOf(STOREY), "ASCE-7", "Cd=2"]],
  ["COMBINACIONES", [tableOf(SERVICE), "NSR-98", "MKS", _, "#3"]],
  ["MOMENTO_RESISTENTE", [ROUND, 300, "ACI-318-25"]],
  ["MOMENTO_RESISTENTE", [ROUND, 100, "NSR-98"]],
  ["MOMENTO_NOMINAL", [ROUND, 3000, "EC2"]],
  ["CARGA_RESISTENTE", [ROUND, -0.2, "NTC-2023"]],
  ["RELACION_SECCION", [ROUND, 900, -80, "EC2", 60]],
  ["RELACION_SECCION", [ROUND, 20, 80, "NTC-2017", 60, "biaxial=bresler"]],
  ["RELACION_SECCION", [ROUND, 900, 0, "NSR-10", 60]],
  ["INTERACCION", [ROUND, "ACI-318-05", _, "balanceado"]],
  ["K_EC2", [0, "articulado", true]],
  ["DATO_SECCION", [ROUND, "Igy"]],
  ["INERCIA_RELATIVA", [ROUND, 900, 50, "y"]],
];
