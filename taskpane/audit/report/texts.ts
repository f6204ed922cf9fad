import { TEXTS as IN_DOCUMENTS } from "../../../documents/report/texts";

export const TEXTS = {
  ...IN_DOCUMENTS,
  file: { es: "memoria-de-calculo", en: "calculation-report" },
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
};
