import type { Text } from "../../functions/language";

export const TEXTS = {
  title: { es: "Memoria de cálculo", en: "Calculation report" },
  sheet: { es: "Memoria", en: "Report" },
  file: { es: "memoria-de-calculo", en: "calculation-report" },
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

  help: {
    es: "Datos, reglamento, pasos, gráficas y dictamen de los casos seleccionados, de cualquier función.",
    en: "Inputs, code, steps, charts and verdict of the selected cases, of any function.",
  },
  language: { es: "Idioma", en: "Language" },
  word: { es: "Word", en: "Word" },
  page: { es: "Página", en: "Page" },
  print: { es: "Imprimir", en: "Print" },
  blocked: {
    es: "Si su Excel bloquea las descargas, imprima a PDF o escriba la memoria en el libro, sin gráficas.",
    en: "If your Excel blocks downloads, print to PDF or write the report in the workbook, without charts.",
  },
  toSheet: { es: "Escribir la memoria en una hoja", en: "Write the report on a sheet" },
  downloaded: {
    es: "Se envió {file} a sus descargas. Casos: {count}.",
    en: "{file} was sent to your downloads. Cases: {count}.",
  },
  printed: {
    es: "Se pidió imprimir la memoria. Casos: {count}.",
    en: "The report was sent to print. Cases: {count}.",
  },
  written: {
    es: "La memoria está en la hoja {sheet}. Casos: {count}.",
    en: "The report is on the sheet {sheet}. Cases: {count}.",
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
  moment: { es: "Momento ({unit})", en: "Moment ({unit})" },
  load: { es: "Carga axial ({unit})", en: "Axial load ({unit})" },
  design: { es: "Resistencia de diseño", en: "Design strength" },
  nominal: { es: "Resistencia nominal", en: "Nominal strength" },
  growth: { es: "Mc al crecer la carga", en: "Mc as the load grows" },
  firstOrder: { es: "Primer orden", en: "First order" },
  demand: { es: "Diseño: Mc, Pu", en: "Design: Mc, Pu" },
  interaction: { es: "Diagrama de interacción", en: "Interaction diagram" },
  directrices: { es: "Directrices de la columna", en: "Directrices of the column" },
  curvature: { es: "Curvatura ({unit})", en: "Curvature ({unit})" },
  eccentricity: { es: "Excentricidad ({unit})", en: "Eccentricity ({unit})" },
  mechanical: { es: "Mecánica", en: "Mechanical" },
  geometric: { es: "Geométrica", en: "Geometric" },
  governing: { es: "Punto que rige", en: "Governing point" },
} satisfies Record<string, Text>;
