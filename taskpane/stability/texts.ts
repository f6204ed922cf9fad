import { TEXTS as IN_DOCUMENTS } from "../../documents/stability/texts";

export const TEXTS = {
  ...IN_DOCUMENTS,
  title: { es: "Clasificar marcos", en: "Classify frames" },
  intro: {
    es: "Seleccione una tabla con id, h, b, h1 y d, o una de sus celdas.",
    en: "Select a table with id, h, b, h1 and d, or any cell in it.",
  },
  read: { es: "Leer la selección", en: "Read the selection" },
  source: { es: "{sheet}, {area}; filas: {rows}", en: "{sheet}, {area}; rows: {rows}" },
  mapping: { es: "Columnas y unidades", en: "Columns and units" },
  unitOf: { es: "Unidad de {field}", en: "Unit of {field}" },
  incomplete: {
    es: "Elija una columna distinta para cada una de h, b, h1 y d.",
    en: "Choose a different column for each of h, b, h1 and d.",
  },
  ambiguous: { es: "Más de un encabezado sirve para {fields}.", en: "More than one header fits {fields}." },
  unitsAssumed: {
    es: "Unidades supuestas por el tamaño de los números: {units}. Corríjalas o confírmelas.",
    en: "Units assumed from the size of the numbers: {units}. Correct or confirm them.",
  },
  assumedUnit: { es: "{field} en {unit}", en: "{field} in {unit}" },
  confirmUnits: { es: "Confirmar unidades", en: "Confirm units" },
  chooseUnit: { es: "O elija aquí la de {field}.", en: "Or choose that of {field} here." },
  exact: { es: "δ exacto (opcional)", en: "Exact δ (optional)" },
  exactAssumes: {
    es: "Con niveles, crujias y w, analiza cada marco en segundo orden. Supone f'c = 200 kgf/cm², columnas y vigas de d × d sin agrietar, base empotrada y, si falta F, 5 tf.",
    en: "Given niveles, crujias and w, each frame is analysed in second order. It assumes f'c = 200 kgf/cm², uncracked d × d columns and beams, a fixed base and, with no F, 5 tf.",
  },
  exactIncomplete: {
    es: "Para el δ exacto, elija una columna distinta para cada una de niveles, crujias y w.",
    en: "For the exact δ, choose a different column for each of niveles, crujias and w.",
  },
  exactPending: { es: "Calculando el δ exacto…", en: "Working out the exact δ…" },
  preview: { es: "Vista previa", en: "Preview" },
  previewOf: { es: "Primeras {shown} filas de {rows}.", en: "First {shown} rows of {rows}." },
  writeFrom: { es: "Desde la columna", en: "From column" },
  style: { es: "Fórmulas", en: "Formulas" },
  byRows: { es: "Una por fila", en: "One in each row" },
  bySpill: { es: "Desbordadas (rápidas)", en: "Spilled (fast)" },
  write: { es: "Escribir fórmulas", en: "Write formulas" },
  written: { es: "Fórmulas escritas en {area}.", en: "Formulas written to {area}." },
  summary: { es: "Resumen", en: "Summary" },
  unclassified: { es: "sin clase", en: "no class" },
  attention: { es: "Requieren atención: {count}", en: "Need attention: {count}" },
  noAttention: { es: "Ninguna fila requiere atención.", en: "No row needs attention." },
  more: { es: "Mostrar más", en: "Show more" },
  caveat: {
    es: "El criterio simplificado es para prediseño y no siempre queda del lado seguro.",
    en: "The simplified criterion is for preliminary design and is not always on the safe side.",
  },
};
