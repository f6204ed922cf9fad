import type { Text } from "../../functions/language";

export const TEXTS = {
  title: { es: "Funciones", en: "Functions" },
  search: { es: "Buscar por tarea, nombre o cláusula", en: "Search by task, name or clause" },
  noMatch: { es: "Ninguna función coincide.", en: "No function matches." },
  hint: {
    es: "Escriba números, palabras o referencias como B2:B200.",
    en: "Enter numbers, words or references such as B2:B200.",
  },
  optional: { es: "opcional", en: "optional" },
  insert: { es: "Escribir en la celda activa", en: "Write in the active cell" },
  inserted: { es: "Fórmula escrita en {cell}.", en: "Formula written to {cell}." },
  insertedWithBlanks: {
    es: "Fórmula escrita en {cell}. Hay celdas vacías en {names}, y Excel puede entregarlas como 0, que ahí es un valor válido: llénelas.",
    en: "Formula written to {cell}. There are blank cells in {names}, and Excel may pass them as 0, which is valid there: fill them in.",
  },
} satisfies Record<string, Text>;
