import type { CellFunction } from "../../boundary/define";
import { ACERO_REQUERIDO, COLUMNAS, COLUMNAS_RIGE } from "./columns";
import { COMBINACIONES } from "./combinations";
import { COLUMNAS_DISENO, COLUMNAS_TIPOS } from "./design";
import { EUROCODE_FUNCTIONS } from "./eurocode";
import { SECTION_DATA_FUNCTIONS } from "./section-data";
import { CODE_STOREY_FUNCTIONS } from "./storeys";
import { STRENGTH_FUNCTIONS } from "./strength";

export const CODE_FUNCTIONS: readonly CellFunction[] = [
  COLUMNAS,
  COLUMNAS_RIGE,
  COLUMNAS_DISENO,
  COLUMNAS_TIPOS,
  COMBINACIONES,
  ...CODE_STOREY_FUNCTIONS,
  ACERO_REQUERIDO,
  ...STRENGTH_FUNCTIONS,
  ...SECTION_DATA_FUNCTIONS,
  ...EUROCODE_FUNCTIONS,
];
