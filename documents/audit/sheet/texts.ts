import type { Text } from "../../../functions/language";

/** Each alarm opens with this, which is how the sheet counts them. */
export const ALARM = "!!";

export const TEXTS = {
  sheet: { es: "Auditoría", en: "Audit" },
  title: { es: "Hoja de auditoría", en: "Audit sheet" },
  made: { es: "{name} en {cell} · Esbeltez {version}", en: "{name} in {cell} · Esbeltez {version}" },
  how: {
    es: "Cada paso es una fórmula de la hoja, ligada a los datos, y se recalcula sin el complemento. La columna D usa unidades consistentes; 1E+30 representa ∞.",
    en: "Each step is one of the sheet's own formulas, linked to the inputs, and recalculates without the add-in. Column D is in consistent units; 1E+30 stands for ∞.",
  },
  limits: {
    es: "Los pasos siguen un solo camino. Si un cambio de datos altera una decisión o un residuo, la columna control lo avisa: escriba la hoja de nuevo.",
    en: "The steps follow one path. If a change of inputs alters a decision or a residual, the check column says so: write the sheet again.",
  },
  settings: { es: "Ajustes de la fórmula", en: "Settings of the formula" },
  addIn: { es: "Complemento disponible", en: "Add-in available" },
  summary: { es: "Resumen", en: "Summary" },
  step: { es: "paso", en: "step" },
  symbol: { es: "símbolo", en: "symbol" },
  formula: { es: "fórmula", en: "formula" },
  value: { es: "valor", en: "value" },
  unit: { es: "unidad", en: "unit" },
  inUnits: { es: "en {units}", en: "in {units}" },
  check: { es: "control", en: "check" },
  written: { es: "al escribir", en: "as written" },
  clause: { es: "referencia", en: "clause" },
  status: { es: "estado", en: "status" },
  native: { es: "esta hoja", en: "this sheet" },
  row: { es: "Fila {row}", en: "Row {row}" },
  datum: { es: "Dato", en: "Input" },
  watched: { es: "Dato que no debe cambiar", en: "Input that must not change" },
  heading: { es: "Encabezados que no deben cambiar", en: "Headers that must not change" },
  empty: { es: "Datos que deben seguir vacíos", en: "Inputs that must stay blank" },
  residual: { es: "Residuo de la ecuación", en: "Residual of the equation" },
  iterated: { es: "por iteración", en: "by iteration" },
  compared: { es: "Valor del complemento", en: "The add-in's value" },
  governingCase: { es: "Signo, plano y caso que rigen", en: "Sign, plane and case that govern" },
  noAnswer: { es: "Sin resultado", en: "No answer" },

  valid: { es: "pasos vigentes", en: "steps still apply" },
  same: { es: "misma decisión", en: "same decision" },
  small: { es: "residuo despreciable", en: "negligible residual" },
  fixed: { es: "número fijo", en: "fixed number" },
  stored: { es: "valor guardado", en: "stored value" },
  agrees: { es: "coincide", en: "agrees" },
  agreesStored: { es: "coincide con el guardado", en: "agrees with the stored value" },
  notCompared: { es: "sin complemento que comparar", en: "no add-in to compare with" },
  void: { es: "NO VÁLIDO", en: "NOT VALID" },
} satisfies Record<string, Text>;

export const ALARMS = {
  flipped: { es: `${ALARM} LA DECISIÓN CAMBIÓ`, en: `${ALARM} THE DECISION CHANGED` },
  residual: { es: `${ALARM} EL RESIDUO YA NO ES NULO`, en: `${ALARM} THE RESIDUAL IS NOT ZERO` },
  stale: { es: `${ALARM} NÚMERO FIJO, DATOS NUEVOS`, en: `${ALARM} FIXED NUMBER, NEW INPUTS` },
  changed: { es: `${ALARM} EL DATO CAMBIÓ`, en: `${ALARM} THE INPUT CHANGED` },
  unconfirmed: { es: `${ALARM} DATOS NUEVOS, SIN COMPLEMENTO`, en: `${ALARM} NEW INPUTS, NO ADD-IN` },
  differs: { es: `${ALARM} NO COINCIDE`, en: `${ALARM} DOES NOT AGREE` },
  rewrite: { es: `${ALARM} ESCRIBA LA HOJA DE NUEVO`, en: `${ALARM} WRITE THE SHEET AGAIN` },
} satisfies Record<string, Text>;
