import type { Text } from "../../../functions/language";

export const TEXTS = {
  rowsLeftOut: {
    es: "Resultados desactualizados: {cell} solo toma {range}, y la tabla sigue hasta la fila {row}. Amplíe el rango, o escriba las fórmulas de nuevo.",
    en: "Results out of date: {cell} takes only {range}, and the table goes on to row {row}. Extend the range, or write the formulas again.",
  },
  rowsUnlinked: {
    es: "Resultados desactualizados: {cell} lee {range}, que no enlaza la fila {row} de {sheet}. Escriba las fórmulas de nuevo.",
    en: "Results out of date: {cell} reads {range}, which has no links to row {row} of {sheet}. Write the formulas again.",
  },
  columnsLeftOut: {
    es: "Resultados desactualizados: {cell} solo toma {range}, y la tabla tiene además {keys}. Amplíe el rango, o escriba las fórmulas de nuevo.",
    en: "Results out of date: {cell} takes only {range}, and the table also has {keys}. Extend the range, or write the formulas again.",
  },
  notFilledDown: {
    es: "Resultados desactualizados: las fórmulas terminan en {cell}, y sus datos siguen hasta la fila {row}. Cópielas hacia abajo, o escríbalas de nuevo.",
    en: "Results out of date: the formulas end at {cell}, and their data go on to row {row}. Fill them down, or write them again.",
  },
  noFactor: {
    es: "El índice de estabilidad de {cell} no lleva el factor de comportamiento sísmico (Q o q) que pide {code}: en sismo sale Q veces menor. Dé factor, o factor = 1 si la carga no es sísmica.",
    en: "The stability index in {cell} lacks the seismic behaviour factor (Q or q) that {code} asks for: under an earthquake it is Q times too small. Give factor, or factor = 1 if the load is not seismic.",
  },
  otherCode: {
    es: "El índice de estabilidad de {cell} se calcula con {other}, sin el factor de comportamiento sísmico (Q o q) que pide {code}. Calcúlelo con {code} y su factor.",
    en: "The stability index in {cell} is worked under {other}, without the seismic behaviour factor (Q or q) that {code} asks for. Work it under {code}, with its factor.",
  },
} satisfies Record<string, Text>;
