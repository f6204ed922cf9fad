import type { Text } from "../../functions/language";

export const TEXTS = {
  title: { es: "Auditar", en: "Audit" },
  nothingChosen: {
    es: "La selección no tiene resultados de ESB. Seleccione celdas con una fórmula ESB, o filas de su resultado.",
    en: "The selection holds no ESB results. Select cells with an ESB formula, or rows of its result.",
  },
  tooMany: {
    es: "La selección tiene más de {most} casos. Documéntelos por partes.",
    en: "The selection holds more than {most} cases. Document them in parts.",
  },
  unreadable: {
    es: "El panel no puede seguir la fórmula de {cell}. Deje la llamada ESB sola en su celda, con referencias como argumentos.",
    en: "The pane cannot follow the formula in {cell}. Leave the ESB call alone in its cell, with references as arguments.",
  },
  stale: {
    es: "{cell} no muestra lo que dan sus datos. Recalcule el libro, y revise si un dato vacío llega a la fórmula como 0.",
    en: "{cell} does not show what its inputs give. Recalculate the workbook, and check whether a blank input reaches the formula as 0.",
  },

  notAuditable: {
    es: "Seleccione filas del resultado de una sola fórmula ESB.COLUMNAS o ESB.ENTREPISOS, que esté sola en su celda y lea un rango.",
    en: "Select rows of the result of one ESB.COLUMNAS or ESB.ENTREPISOS formula, which stands alone in its cell and reads a range.",
  },
  allRefused: {
    es: "Las filas elegidas tienen datos no válidos, así que no hay pasos que escribir. Su nota dice por qué.",
    en: "The chosen rows have invalid inputs, so there are no steps to write. Their nota says why.",
  },
  audited: {
    es: "Casos escritos en la hoja {sheet}: {count}.",
    en: "Cases written on the sheet {sheet}: {count}.",
  },
  auditedSome: {
    es: "Casos escritos en la hoja {sheet}: {count}. Filas omitidas por sus datos no válidos: {skipped}.",
    en: "Cases written on the sheet {sheet}: {count}. Rows left out for their invalid inputs: {skipped}.",
  },

  copySuffix: { es: " (valores)", en: " (values)" },
  emptySheet: { es: "La hoja {sheet} está vacía.", en: "The sheet {sheet} is empty." },
  calculating: {
    es: "La hoja todavía se está calculando. Espere a que termine.",
    en: "The sheet is still calculating. Wait until it ends.",
  },
  copied: { es: "La copia está en la hoja {sheet}.", en: "The copy is on the sheet {sheet}." },
  copiedErrors: {
    es: "La copia está en la hoja {sheet}. Celdas con error: {count}.",
    en: "The copy is on the sheet {sheet}. Cells in error: {count}.",
  },
} satisfies Record<string, Text>;
