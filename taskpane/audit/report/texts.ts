import { TEXTS as IN_DOCUMENTS } from "../../../documents/report/texts";

export const TEXTS = {
  ...IN_DOCUMENTS,
  file: { es: "memoria-de-calculo", en: "calculation-report" },
  help: {
    es: "Alcance, bases, conclusión para firmar, resumen, cuadro y las columnas que rigen. De un edificio, o de los resultados seleccionados.",
    en: "Scope, basis, a conclusion to sign, summary, schedule and the governing columns. Of a building, or of the selected results.",
  },
  subject: { es: "Contenido", en: "Contents" },
  building: { es: "El edificio", en: "The building" },
  buildingOf: { es: "El edificio de la hoja {sheet}", en: "The building of sheet {sheet}" },
  selection: { es: "Los resultados seleccionados", en: "The selected results" },
  withSteps: { es: "Anexar los pasos completos", en: "Annex the full steps" },
  language: { es: "Idioma", en: "Language" },
  word: { es: "Word", en: "Word" },
  page: { es: "Página", en: "Page" },
  print: { es: "Imprimir", en: "Print" },
  blocked: {
    es: "Si su Excel bloquea las descargas, escriba la memoria en el libro, sin gráficas.",
    en: "If your Excel blocks downloads, write the report in the workbook, without charts.",
  },
  toSheet: { es: "Escribir la memoria en una hoja", en: "Write the report on a sheet" },
  written: {
    es: "La memoria está en la hoja {sheet}.",
    en: "The report is on the sheet {sheet}.",
  },
};
