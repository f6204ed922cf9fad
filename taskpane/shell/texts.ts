import type { Text } from "../../functions/language";

export const TEXTS = {
  tabs: { es: "Tareas", en: "Tasks" },
  project: { es: "Proyecto", en: "Project" },
  unnamed: { es: "Proyecto sin nombre", en: "Unnamed project" },
  name: { es: "Nombre del proyecto", en: "Project name" },
  location: { es: "Ubicación", en: "Location" },
  client: { es: "Cliente", en: "Client" },
  author: { es: "Responsable", en: "Engineer" },
  licence: { es: "Cédula o matrícula", en: "Licence number" },
  kept: {
    es: "Se guardan en el libro y encabezan la memoria. Cambiar la norma o las unidades no cambia las fórmulas ya escritas, ni convierte sus datos.",
    en: "These are kept in the workbook and head the report. Changing the code or the units does not change formulas already written, or convert your data.",
  },
  code: { es: "Norma", en: "Code" },
  units: { es: "Unidades", en: "Units" },
  explain: { es: "Explicar", en: "Explain" },
  explaining: { es: "Explicar una celda", en: "Explain a cell" },
  help: { es: "Ayuda", en: "Help" },
  close: { es: "Cerrar", en: "Close" },
} satisfies Record<string, Text>;
