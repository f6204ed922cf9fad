import type { CellFunction, Group } from "../boundary/define";
import type { Text } from "../language";
import { COLUMNAS_NUDOS } from "./building/joints";
import { CODE_FUNCTIONS } from "./codes";
import { COLUMNAS_PASOS } from "./codes/column-steps";
import { COLUMN_FUNCTIONS } from "./nonlinear";
import { CRITERIA_FUNCTIONS } from "./stability/criteria";
import { FRAME_FUNCTIONS } from "./frames";
import { LENGTH_FUNCTIONS } from "./stability/length";
import { MEMBER_FUNCTIONS } from "./stability/member";
import { memoriaOf } from "./memoria";
import { NUMERO } from "./number";
import { RELIABILITY_FUNCTIONS } from "./reliability";
import { SECTION_FUNCTIONS } from "./sections";
import { CLASE_MARCO, DELTA_SIMPLE } from "./stability/simplified";
import { STOREY_FUNCTIONS } from "./stability/storey";

export const NAMESPACE = "ESB";

const CALCULATIONS = [
  ...LENGTH_FUNCTIONS,
  COLUMNAS_NUDOS,
  ...MEMBER_FUNCTIONS,
  ...STOREY_FUNCTIONS,
  CLASE_MARCO,
  DELTA_SIMPLE,
  ...SECTION_FUNCTIONS,
  ...CODE_FUNCTIONS,
  NUMERO,
  ...CRITERIA_FUNCTIONS,
  ...COLUMN_FUNCTIONS,
  ...FRAME_FUNCTIONS,
  ...RELIABILITY_FUNCTIONS,
  COLUMNAS_PASOS,
];

/** Every function. Registration, metadata, the reference and the pane's list all derive from it. */
export const CATALOGUE: readonly CellFunction[] = [...CALCULATIONS, memoriaOf(CALCULATIONS)];

export function findFunction(name: string): CellFunction | undefined {
  return CATALOGUE.find((known) => known.name === name);
}

export const GROUP_TITLES: Readonly<Record<Group, Text>> = {
  check: { es: "Revisión de tablas completas", en: "Checking whole tables" },
  length: { es: "Longitud efectiva y esbeltez", en: "Effective length and slenderness" },
  member: { es: "Columnas por reglamento", en: "Columns by design code" },
  storey: { es: "Entrepisos", en: "Storeys" },
  criteria: { es: "Otros criterios de P-Δ", en: "Other P-Δ criteria" },
  simplified: { es: "Criterio simplificado", en: "Simplified criterion" },
  section: { es: "Secciones", en: "Sections" },
  strength: { es: "Resistencia por reglamento", en: "Strength by design code" },
  column: { es: "Columnas no lineales", en: "Nonlinear columns" },
  frame: { es: "Marcos planos", en: "Plane frames" },
  steel: { es: "Métodos de entrepiso para marcos de acero", en: "Storey methods for steel frames" },
  reliability: { es: "Confiabilidad", en: "Reliability" },
  audit: { es: "Auditoría", en: "Audit" },
};
