import type { Text } from "../../functions/language";
import type { Field } from "./recognise";

export const FIELD_TITLES: Readonly<Record<Field, Text>> = {
  id: { es: "nombre", en: "name" },
  h: { es: "altura del marco", en: "frame height" },
  b: { es: "ancho del marco", en: "frame width" },
  h1: { es: "altura de columna", en: "column height" },
  d: { es: "peralte de columna", en: "column depth" },
};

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
    es: "Los encabezados no dan todas las unidades: revise las que se supusieron.",
    en: "The headers do not give every unit: check the ones assumed.",
  },

  preview: { es: "Vista previa", en: "Preview" },
  previewOf: { es: "Primeras {shown} filas de {rows}.", en: "First {shown} rows of {rows}." },
  writeFrom: { es: "Desde la columna", en: "From column" },
  style: { es: "Fórmulas", en: "Formulas" },
  byRows: { es: "Una por fila", en: "One in each row" },
  bySpill: { es: "Desbordadas (rápidas)", en: "Spilled (fast)" },
  write: { es: "Escribir fórmulas", en: "Write formulas" },
  written: { es: "Fórmulas escritas en {area}.", en: "Formulas written to {area}." },
  badColumn: {
    es: "Indique la columna con sus letras, como F, dejando sitio para cuatro.",
    en: "Give the column by its letters, such as F, leaving room for four.",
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
  storedAsText: {
    es: "{field} es texto: escríbalo como número.",
    en: "{field} is text: enter it as a number.",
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
