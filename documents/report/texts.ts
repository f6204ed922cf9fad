import type { Text } from "../../functions/language";

export const TEXTS = {
  title: { es: "Memoria de cálculo", en: "Calculation report" },
  sheet: { es: "Memoria", en: "Report" },
  project: { es: "Proyecto", en: "Project" },
  date: { es: "Fecha", en: "Date" },
  program: { es: "Programa", en: "Program" },
  method: { es: "Cálculo", en: "Calculation" },
  code: { es: "Reglamento y edición", en: "Code and edition" },
  units: { es: "Unidades", en: "Units" },
  consistent: { es: "consistentes, las de los datos", en: "consistent, those of the inputs" },
  summary: { es: "Resumen", en: "Summary" },
  case: { es: "Caso", en: "Case" },
  cell: { es: "Celda", en: "Cell" },
  result: { es: "Resultado", en: "Result" },
  verdict: { es: "Dictamen", en: "Verdict" },
  noAnswer: { es: "Sin resultado", en: "No answer" },
  data: { es: "Datos", en: "Inputs" },
  datum: { es: "Dato", en: "Input" },
  value: { es: "Valor", en: "Value" },
  byDefault: { es: "por omisión", en: "default" },
  steps: { es: "Pasos", en: "Steps" },
  stepHeaders: {
    es: "paso, símbolo, fórmula, sustitución, valor, unidad, referencia",
    en: "step, symbol, formula, substitution, value, unit, clause",
  },
  unconfirmed: { es: "Reglas sin confirmar de {code}", en: "Unconfirmed rules of {code}" },
  unconfirmedHelp: {
    es: "Estas reglas no se cotejaron con el texto oficial del reglamento. Verifíquelas antes de firmar.",
    en: "These rules have not been checked against the code's official text. Verify them before signing.",
  },
} satisfies Record<string, Text>;

export const CHART_TEXTS = {
  plane: { es: "Flexión en el plano de {side}", en: "Bending in the plane of {side}" },
  governingPlane: {
    es: "Flexión en el plano de {side}, que rige",
    en: "Bending in the plane of {side}, which governs",
  },
  onePlane: {
    es: "Solo el plano de {side}; el dictamen toma los dos a la vez",
    en: "The plane of {side} alone; the verdict takes both together",
  },
} satisfies Record<string, Text>;
