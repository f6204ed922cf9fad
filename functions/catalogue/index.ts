import type { CellFunction, Group } from "../boundary/define";
import type { Text } from "../language";
import { DIRECTRIZ, DIRECTRIZ_MU } from "./directrix";
import { LENGTH_FUNCTIONS } from "./length";
import { MEMBER_FUNCTIONS } from "./member";
import { memoriaOf } from "./memoria";
import { SECTION_FUNCTIONS } from "./sections";
import { CLASE_MARCO, DELTA_SIMPLE } from "./simplified";
import { STOREY_FUNCTIONS } from "./storey";

export const NAMESPACE = "ESB";

const CALCULATIONS = [
  ...LENGTH_FUNCTIONS,
  ...MEMBER_FUNCTIONS,
  ...STOREY_FUNCTIONS,
  CLASE_MARCO,
  DELTA_SIMPLE,
  ...SECTION_FUNCTIONS,
  DIRECTRIZ_MU,
  DIRECTRIZ,
];

/** Every function. Registration, metadata, the reference and the pane's list all derive from it. */
export const CATALOGUE: readonly CellFunction[] = [...CALCULATIONS, memoriaOf(CALCULATIONS)];

export function findFunction(name: string): CellFunction | undefined {
  return CATALOGUE.find((known) => known.name === name);
}

export const GROUP_TITLES: Readonly<Record<Group, Text>> = {
  length: { es: "Longitud efectiva y esbeltez", en: "Effective length and slenderness" },
  member: { es: "Columnas por reglamento", en: "Columns by design code" },
  storey: { es: "Entrepisos", en: "Storeys" },
  simplified: { es: "Criterio simplificado", en: "Simplified criterion" },
  section: { es: "Secciones", en: "Sections" },
  column: { es: "Columna modelo", en: "Model column" },
  audit: { es: "Auditoría", en: "Audit" },
};
