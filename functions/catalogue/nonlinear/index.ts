import type { CellFunction } from "../../boundary/define";
import { COLUMNA_BIAXIAL } from "./biaxial";
import { DIRECTRIZ_MMIN, DIRECTRIZ_MU, DIRECTRIZ_NU } from "./directrix";
import { DIRECTRIZ, MOMENTO_CURVATURA } from "./curves";
import { INTERACCION_ESBELTA } from "./interaction";
import { MATERIAL_TABLA } from "./material-text";
import { COLUMNA_METODOS } from "./methods";
import { COLUMNA_DEFORMADA, DIRECTRIZ_ESFUERZOS } from "./state";

export const COLUMN_FUNCTIONS: readonly CellFunction[] = [
  DIRECTRIZ_MU,
  DIRECTRIZ_MMIN,
  DIRECTRIZ_NU,
  DIRECTRIZ,
  DIRECTRIZ_ESFUERZOS,
  MOMENTO_CURVATURA,
  INTERACCION_ESBELTA,
  COLUMNA_DEFORMADA,
  COLUMNA_METODOS,
  COLUMNA_BIAXIAL,
  MATERIAL_TABLA,
];
