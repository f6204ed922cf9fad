import type { CellFunction } from "../../boundary/define";
import { BASIC_FUNCTIONS } from "./basics";
import { CALIBRACION, CALIBRACION_MALLA } from "./calibration";
import { CASOS_ESTUDIO } from "./cases";
import { RESISTENCIA_DISENO, RESISTENCIA_ESBELTA } from "./column";
import { BETA_DISENO, BETA_FORM } from "./design-index";
import { FORM_COLUMNA, FORM_VARIABLES } from "./form";
import { SIMULACION, SIMULACION_HISTOGRAMA } from "./simulation";
import { ESTADISTICAS } from "./statistics";
import { CONFIABILIDAD } from "./case-study";
import { BETA_OBJETIVO, BETA_RESUMEN } from "./targets";

export const RELIABILITY_FUNCTIONS: readonly CellFunction[] = [
  ...BASIC_FUNCTIONS,
  RESISTENCIA_DISENO,
  RESISTENCIA_ESBELTA,
  ESTADISTICAS,
  SIMULACION,
  SIMULACION_HISTOGRAMA,
  BETA_DISENO,
  CASOS_ESTUDIO,
  CONFIABILIDAD,
  BETA_RESUMEN,
  BETA_OBJETIVO,
  CALIBRACION,
  CALIBRACION_MALLA,
  BETA_FORM,
  FORM_VARIABLES,
  FORM_COLUMNA,
];
