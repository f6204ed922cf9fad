import type { Text } from "../../functions/language";

export const TEXTS = {
  blankCase: { es: "Sus datos están vacíos.", en: "Its inputs are blank." },
  inputError: { es: "Un dato tiene el error {code}.", en: "An input holds the error {code}." },
  unreadable: {
    es: "El panel no puede seguir todos los argumentos de esta fórmula. Ponga en celdas propias los que usan otras funciones u otros libros, o use ESB.MEMORIA.",
    en: "The pane cannot follow every argument of this formula. Put those that use other functions or workbooks in cells of their own, or use ESB.MEMORIA.",
  },
  rearranged: {
    es: "La fórmula reordena o resume varios casos, y no se sabe cuál llega a esta celda. Ponga la llamada ESB en una celda propia.",
    en: "The formula rearranges or sums up several cases, so there is no telling which reaches this cell. Put the ESB call in a cell of its own.",
  },
  isMemoria: {
    es: "Esta celda ya es parte de una memoria. Seleccione la función que explica.",
    en: "This cell is already part of a MEMORIA. Select the function that it explains.",
  },
  governing: {
    es: "Estos pasos llevan al valor que rige el resultado de la función.",
    en: "These steps lead to the value that governs the function's result.",
  },
  differs: {
    es: "La celda no muestra el resultado de estos pasos. Recalcule el libro, y revise si un dato vacío llega a la fórmula como 0.",
    en: "The cell does not show the result of these steps. Recalculate the workbook, and check whether a blank input reaches the formula as 0.",
  },
  otherRow: {
    es: "La fila no muestra el resultado de estos pasos: llevan al valor que rige la tabla, o falta recalcular el libro.",
    en: "The row does not show the result of these steps: they lead to the table's governing value, or the workbook needs recalculating.",
  },
} satisfies Record<string, Text>;
