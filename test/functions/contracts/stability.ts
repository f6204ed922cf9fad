import { column } from "../../support/functions";

const _ = undefined;

export const signatures = [
  "PSI(columnas, vigas)",
  "K_NTC(psiA, psiB)",
  "K_ARRIOSTRADO(psiA, psiB)",
  "K_DESPLAZABLE(psiA, psiB)",
  "K_NORMA(psiA, psiB, norma, [desplazable])",
  "ESBELTEZ(k, lu, r, [unidades])",
  "ESBELTEZ_LIMITE(M1, M2, norma, [desplazable])",
  "MODULO_EC(fc, norma, unidades, [opciones])",
  "RIGIDEZ_EI(Ec, Ig, betad, [Es], [Ise], [unidades])",
  "CARGA_CRITICA(EI, k, lu)",
  "FACTOR_CM(M1, M2, norma, [cargaTransversal])",
  "MOMENTO_MINIMO(Pu, h, norma, unidades)",
  "DELTA_NS(Pu, Pc, [Cm], [phiK])",
  "INDICE_ESTABILIDAD(sumaP, deriva, V, h, [factor])",
  "DELTA_S(indice)",
  "DELTA_S_PC(sumaPu, sumaPc, [phiK])",
  "CLASE_MARCO(h1, d, [unidades])",
  "DELTA_SIMPLE(h, b, h1, d, [unidades])",
];

export const zeroMeansSomething =
  /^(psi[AB]|vigas|M[12]|Pu|betad|suma(P|Pu)|deriva|indice|desplazable|cargaTransversal|opciones)$/;

export const explained = [
  ["PSI", [column(2, 3), 0]],
  ["K_NTC", ["articulado", 2]],
  ["K_ARRIOSTRADO", [1, 3]],
  ["K_DESPLAZABLE", [1, 3]],
  ["ESBELTEZ_LIMITE", [-9, 10, "ACI-318-05"]],
  ["ESBELTEZ_LIMITE", [-9, 10, "NTC-2004", true]],
  ["FACTOR_CM", [-9, 10, "NTC-2004"]],
  ["FACTOR_CM", [0, 0, "ACI-318-05"]],
  ["MODULO_EC", [4, "ACI-318-19", "US", "wc=110"]],
  ["MODULO_EC", [4, "NTC-2004", "US"]],
  ["RIGIDEZ_EI", [25_000, 1e9, 0.25, _, 5e7, "SI"]],
  ["MOMENTO_MINIMO", [100, 60, "NTC-2004", "MKS"]],
  ["MOMENTO_MINIMO", [900, 600, "ACI-318-05", "SI"]],
  ["DELTA_SIMPLE", [40, 8, 3.5, 30, "MKS"]],
  ["DELTA_SIMPLE", [9, 8, 3.5, 0.7]],
];
