import { TEXTS as IN_DOCUMENTS } from "../../documents/audit/texts";

export const TEXTS = {
  ...IN_DOCUMENTS,
  choose: {
    es: "Seleccione en el resultado de una fórmula ESB las filas que quiere documentar, o su encabezado para todas.",
    en: "In the result of an ESB formula, select the rows to document, or its header for all of them.",
  },
  sheetTitle: { es: "Hoja de auditoría", en: "Audit sheet" },
  sheetHelp: {
    es: "La revisión de esas filas de ESB.COLUMNAS o ESB.ENTREPISOS, paso a paso, con fórmulas que se recalculan sin el complemento.",
    en: "The check of those rows of ESB.COLUMNAS or ESB.ENTREPISOS, step by step, in formulas that recalculate without the add-in.",
  },
  writeSheet: { es: "Escribir la hoja de auditoría", en: "Write the audit sheet" },
  copyTitle: { es: "Copia solo con valores", en: "Values-only copy" },
  copyHelp: {
    es: "Copia la hoja activa a una nueva, sin fórmulas ni gráficas, para enviarla. La original no cambia.",
    en: "Copies the active sheet to a new one, without formulas or charts, for sending on. The original does not change.",
  },
  copy: { es: "Copiar la hoja con valores", en: "Copy the sheet as values" },
};
