import { TEXTS as IN_DOCUMENTS } from "../../../documents/audit/review/texts";

export const TEXTS = {
  ...IN_DOCUMENTS,
  title: { es: "Revisión del libro", en: "Review of the workbook" },
  help: {
    es: "Busca en todas las hojas filas que no pasan, resultados desactualizados, errores, casos fuera de alcance, vacíos, números sobre fórmulas y mezclas de reglamentos o unidades.",
    en: "Looks through every sheet for rows that do not pass, results out of date, errors, cases out of range, blanks, numbers over formulas, and mixed codes or units.",
  },
  clean: {
    es: "Sin hallazgos. Fórmulas ESB revisadas: {formulas}.",
    en: "Nothing found. ESB formulas reviewed: {formulas}.",
  },
  found: {
    es: "Hallazgos: {count}. Fórmulas ESB revisadas: {formulas}.",
    en: "Findings: {count}. ESB formulas reviewed: {formulas}.",
  },
  more: { es: "Y {count} más.", en: "And {count} more." },
};
