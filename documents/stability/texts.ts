import type { Text } from "../../functions/language";

export const TEXTS = {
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

  exactIsHigher: {
    es: "El δ exacto, {exact}, es mayor que el simplificado, {delta}.",
    en: "The exact δ, {exact}, is higher than the simplified one, {delta}.",
  },
  noExact: { es: "Sin δ exacto.", en: "No exact δ." },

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

  row: { es: "Fila {row}", en: "Row {row}" },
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
} satisfies Record<string, Text>;
