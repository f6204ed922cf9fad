import type { Text } from "../../functions/language";

export const TEXTS = {
  tab: { es: "Columna", en: "Column" },
  title: { es: "Columna esbelta no lineal", en: "Nonlinear slender column" },

  sectionTitle: { es: "Sección que rige", en: "Governing section" },
  strain: { es: "Deformación (‰)", en: "Strain (‰)" },
  concrete: { es: "Concreto", en: "Concrete" },
  steel: { es: "Acero", en: "Steel" },
  sectionCaption: {
    es: "Bajo M1. La compresión es positiva y va sombreada; los esfuerzos están en {unit}.",
    en: "Under M1. Compression is positive and shaded; stresses are in {unit}.",
  },
  neutralAxis: {
    es: "Eje neutro a {depth} de la cara superior.",
    en: "Neutral axis {depth} from the top face.",
  },
  coverDashed: { es: "La línea de trazos es el recubrimiento.", en: "The dashed line is the cover." },
  putTable: { es: "Poner la tabla en una hoja", en: "Put the table on a sheet" },
  stressSheet: { es: "Esfuerzos", en: "Stresses" },
  tableWritten: { es: "La fórmula está en la hoja {sheet}.", en: "The formula is on the sheet {sheet}." },

  familyTitle: { es: "Interacción por esbeltez", en: "Interaction by slenderness" },
  familySheet: { es: "Datos interacción", en: "Interaction data" },
  moment: { es: "Momento de primer orden M1 ({unit})", en: "First-order moment M1 ({unit})" },
  load: { es: "Carga axial N ({unit})", en: "Axial load N ({unit})" },
  sectionAlone: { es: "Sección", en: "Section" },
  thisColumn: { es: "Esta columna", en: "This column" },
  familyCaption: { es: "Esta columna tiene Le/h = {ratio}.", en: "This column has Le/h = {ratio}." },
  lowerEdge: {
    es: "Donde una curva regresa hacia el eje, la columna necesita ese momento mínimo.",
    en: "Where a curve turns back towards the axis, the column needs that smallest moment.",
  },
  working: { es: "Calculando…", en: "Calculating…" },
} satisfies Record<string, Text>;
