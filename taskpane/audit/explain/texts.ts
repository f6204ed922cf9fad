import { TEXTS as IN_DOCUMENTS } from "../../../documents/audit/explain-texts";

export const TEXTS = {
  ...IN_DOCUMENTS,
  empty: {
    es: "Seleccione una celda con una fórmula ESB, o una celda de su resultado, para ver sus pasos.",
    en: "Select a cell with an ESB formula, or a cell of its result, to see its steps.",
  },
  working: { es: "Leyendo…", en: "Reading…" },
  typed: { es: "Valor escrito:", en: "Typed value:" },
  blank: { es: "Celda vacía.", en: "Empty cell." },
  spilled: { es: "Viene de la fórmula de", en: "It comes from the formula in" },
  upstream: { es: "Lee también", en: "It also reads" },
  upstreamOnly: { es: "Lee", en: "It reads" },
  goTo: { es: "Ir a {cell}", en: "Go to {cell}" },
  open: { es: "Explicar {source}", en: "Explain {source}" },
  row: { es: "fila {row}", en: "row {row}" },
  data: { es: "Datos", en: "Inputs" },
  steps: { es: "Pasos", en: "Steps" },
  byDefault: { es: "por omisión", en: "default" },
  result: { es: "Resultado", en: "Result" },
  rowResult: { es: "Resultado de la fila", en: "The row's result" },
  own: { es: "El paso de esta celda", en: "This cell's step" },
  noAnswer: { es: "Sin resultado", en: "No answer" },
};
