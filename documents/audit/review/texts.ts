import type { Text } from "../../../functions/language";
import type { Kind } from "./findings";

export const KIND_TITLES: Readonly<Record<Kind, Text>> = {
  failure: { es: "Filas que no pasan", en: "Rows that do not pass" },
  stale: { es: "Resultados desactualizados", en: "Results out of date" },
  factor: { es: "Índices sin factor de comportamiento", en: "Indices with no behaviour factor" },
  error: { es: "Celdas con error", en: "Cells in error" },
  range: { es: "Fuera del alcance del método", en: "Outside the method's range" },
  blank: { es: "Vacíos que pueden leerse como 0", en: "Blanks that may read as 0" },
  typed: { es: "Números escritos sobre fórmulas", en: "Numbers typed over formulas" },
  mixed: { es: "Reglamentos o unidades mezclados", en: "Mixed codes or units" },
  unread: { es: "Fórmulas que no se pudieron seguir", en: "Formulas that could not be followed" },
};

export const TEXTS = {
  review: { es: "Revisar el libro", en: "Review the workbook" },

  plain: { es: "{text}", en: "{text}" },
  fails: { es: "{word}, relación {ratio}. {note}", en: "{word}, ratio {ratio}. {note}" },
  shows: { es: "Muestra {code}.", en: "It shows {code}." },
  inherited: { es: "Un dato tiene el error {code}.", en: "An input holds the error {code}." },
  blocked: {
    es: "El resultado no cabe: hay celdas ocupadas en su camino.",
    en: "The result has no room: filled cells are in its way.",
  },
  blocks: {
    es: "Ocupa el lugar del resultado de {cell}.",
    en: "It takes the place of the result of {cell}.",
  },
  outOfScope: { es: "{name} da «{word}».", en: '{name} gives "{word}".' },
  extrapolated: {
    es: "{name} extrapola más allá de los casos estudiados.",
    en: "{name} extrapolates beyond the cases studied.",
  },
  blank: {
    es: "{input} está vacío en la fórmula de {cell}. Escriba su valor, aunque sea 0.",
    en: "{input} is blank in the formula in {cell}. Enter its value, even if it is 0.",
  },
  typed: {
    es: "{value} está escrito entre fórmulas como la de {cell}.",
    en: "{value} is typed among formulas like the one in {cell}.",
  },
  code: { es: "Reglamento {value}. Fórmulas: {count}.", en: "Code {value}. Formulas: {count}." },
  units: { es: "Unidades {value}. Fórmulas: {count}.", en: "Units {value}. Formulas: {count}." },
  unread: { es: "De {name} solo se revisó si da error.", en: "{name} was checked only for errors." },
} satisfies Record<string, Text>;
