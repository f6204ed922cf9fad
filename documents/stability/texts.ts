import type { Text } from "../../functions/language";

export const TEXTS = {
  title: { es: "Clasificar marcos", en: "Classify frames" },
  intro: {
    es: "Seleccione una tabla con id, h, b, h1 y d, o una de sus celdas.",
    en: "Select a table with id, h, b, h1 and d, or any cell in it.",
  },
  read: { es: "Leer la selección", en: "Read the selection" },
  source: { es: "{sheet}, {area}; filas: {rows}", en: "{sheet}, {area}; rows: {rows}" },
  noTable: {
    es: "La selección no tiene una tabla. Seleccione al menos cuatro columnas (h, b, h1, d) y una fila de datos.",
    en: "The selection holds no table. Select at least four columns (h, b, h1, d) and one row of data.",
  },
  tooLarge: {
    es: "La selección tiene {cells} celdas y el máximo es {limit}. Seleccione menos columnas o filas.",
    en: "The selection has {cells} cells and the limit is {limit}. Select fewer columns or rows.",
  },
  tableMoved: {
    es: "La tabla se movió o sus encabezados cambiaron. Selecciónela y léala de nuevo.",
    en: "The table moved or its headers changed. Select it and read it again.",
  },
  secondTable: {
    es: "La fila {row} trae otros encabezados u otras unidades. Seleccione una sola tabla y léala de nuevo.",
    en: "Row {row} holds other headers or other units. Select a single table and read it again.",
  },

  mapping: { es: "Columnas y unidades", en: "Columns and units" },
  columnOf: { es: "Columna de {field}", en: "Column of {field}" },
  unitOf: { es: "Unidad de {field}", en: "Unit of {field}" },
  none: { es: "(ninguna)", en: "(none)" },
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
  exactIsHigher: {
    es: "El δ exacto, {exact}, es mayor que el simplificado, {delta}.",
    en: "The exact δ, {exact}, is higher than the simplified one, {delta}.",
  },
  noExact: { es: "Sin δ exacto.", en: "No exact δ." },

  preview: { es: "Vista previa", en: "Preview" },
  previewOf: { es: "Primeras {shown} filas de {rows}.", en: "First {shown} rows of {rows}." },
  writeFrom: { es: "Desde la columna", en: "From column" },
  style: { es: "Fórmulas", en: "Formulas" },
  byRows: { es: "Una por fila", en: "One in each row" },
  bySpill: { es: "Desbordadas (rápidas)", en: "Spilled (fast)" },
  write: { es: "Escribir fórmulas", en: "Write formulas" },
  written: { es: "Fórmulas escritas en {area}.", en: "Formulas written to {area}." },
  outOfDate: {
    es: "Resultados desactualizados. Filas sin fórmulas: {count}, desde la {row}. Escriba las fórmulas de nuevo.",
    en: "Results out of date. Rows with no formulas: {count}, from row {row}. Write the formulas again.",
  },
  badColumn: {
    es: "Indique la columna con sus letras, como F, dejando sitio para los resultados.",
    en: "Give the column by its letters, such as F, leaving room for the results.",
  },
  coversInputs: {
    es: "Los resultados taparían la columna {column}, que tiene datos de entrada. Elija otra columna.",
    en: "The results would cover column {column}, which holds inputs. Choose another column.",
  },
  spillInTable: {
    es: "Una fórmula no se desborda dentro de una tabla de Excel ni pegada a ella. Deje una columna libre, o elija una fórmula por fila.",
    en: "A formula cannot spill in or right beside an Excel table. Leave one column free, or choose one formula in each row.",
  },

  summary: { es: "Resumen", en: "Summary" },
  unclassified: { es: "sin clase", en: "no class" },
  attention: { es: "Requieren atención: {count}", en: "Need attention: {count}" },
  noAttention: { es: "Ninguna fila requiere atención.", en: "No row needs attention." },
  row: { es: "Fila {row}", en: "Row {row}" },
  more: { es: "Mostrar más", en: "Show more" },
  notANumber: {
    es: "{field} es texto que no escribe un número ({cell}).",
    en: "{field} is text that spells no number ({cell}).",
  },
  ambiguousNumber: {
    es: "{field} es texto ({cell}), y la tabla no aclara si su separador es de miles o decimal. Escríbalo como número.",
    en: "{field} is text ({cell}), and the table does not settle whether its separator marks thousands or decimals. Enter it as a number.",
  },
  holdsError: { es: "La celda de {field} tiene un error.", en: "The cell of {field} holds an error." },
  extrapolated: {
    es: "h/b = {aspect} pasa de {limit}, hasta donde llegan los marcos estudiados: δ es una extrapolación.",
    en: "h/b = {aspect} is past {limit}, where the frames studied end: δ is an extrapolation.",
  },
  caveat: {
    es: "El criterio simplificado es para prediseño y no siempre queda del lado seguro.",
    en: "The simplified criterion is for preliminary design and is not always on the safe side.",
  },
} satisfies Record<string, Text>;
