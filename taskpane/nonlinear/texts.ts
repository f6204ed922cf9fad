import { TEXTS as IN_DOCUMENTS } from "../../documents/nonlinear/texts";

export const TEXTS = {
  ...IN_DOCUMENTS,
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
  putTable: { es: "Escribir los esfuerzos", en: "Write the stresses" },
  stressSheet: { es: "Esfuerzos", en: "Stresses" },
  tableWritten: { es: "La fórmula está en la hoja {sheet}.", en: "The formula is on the sheet {sheet}." },
  familyCaption: { es: "Esta columna tiene Le/h = {ratio}.", en: "This column has Le/h = {ratio}." },
  lowerEdge: {
    es: "Donde una curva regresa hacia el eje, la columna necesita ese momento mínimo.",
    en: "Where a curve turns back towards the axis, the column needs that smallest moment.",
  },
  working: { es: "Calculando…", en: "Calculating…" },
};
