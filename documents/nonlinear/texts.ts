import type { Text } from "../../functions/language";

export const TEXTS = {
  familyTitle: { es: "Interacción por esbeltez", en: "Interaction by slenderness" },
  familySheet: { es: "Datos interacción", en: "Interaction data" },
  moment: { es: "Momento de primer orden M1 ({unit})", en: "First-order moment M1 ({unit})" },
  load: { es: "Carga axial N ({unit})", en: "Axial load N ({unit})" },
  sectionAlone: { es: "Sección", en: "Section" },
  thisColumn: { es: "Esta columna", en: "This column" },
} satisfies Record<string, Text>;
