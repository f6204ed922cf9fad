// What the readers of models report, and why they refuse a file.
import type { Text } from "../../../functions/language";

/** A remark of the import's report. `{names}` stands for the things that it was found of. */
export interface Finding extends Text {
  readonly topic: "missing" | "assumed" | "skipped" | "read";
}

export const FINDINGS = {
  file: { topic: "read", es: "Modelo: {names}.", en: "Model: {names}." },
  cutShort: {
    topic: "missing",
    es: "El final de {names}: el archivo parece cortado, y el modelo puede estar incompleto.",
    en: "The end of {names}: the file seems cut short, and the model may be incomplete.",
  },
  unplaced: {
    topic: "missing",
    es: "Las coordenadas, el piso o la conectividad de estos elementos, que quedan fuera del modelo: {names}.",
    en: "The coordinates, storey or connectivity of these objects, which are left out of the model: {names}.",
  },
  noPlan: {
    topic: "missing",
    es: "La posición en planta de estas columnas, que se colocan aparte, sin vigas: {names}.",
    en: "The position in plan of these columns, which are set apart, with no beams: {names}.",
  },
  noSection: {
    topic: "missing",
    es: "La definición o las medidas de estas secciones: {names}.",
    en: "The definition or the sizes of these sections: {names}.",
  },
  drawn: {
    topic: "missing",
    es: "El contorno de estas secciones de Section Designer, que el archivo no deja claro: {names}.",
    en: "The outline of these Section Designer sections, which the file leaves in doubt: {names}.",
  },
  unsupported: {
    topic: "missing",
    es: "El contorno de estas secciones, de una forma o un material que no se lee: {names}.",
    en: "The outline of these sections, of a shape or material that is not read: {names}.",
  },
  noStrength: {
    topic: "missing",
    es: "f'c de estos materiales: {names}.",
    en: "f'c of these materials: {names}.",
  },
  noBars: {
    topic: "missing",
    es: "Las barras de estas secciones, que están en modo Check pero no se pudieron leer: {names}.",
    en: "The bars of these sections, which are in Check mode but could not be read: {names}.",
  },
  noTerm: {
    topic: "missing",
    es: "La definición de estos casos o combinaciones, que alguna combinación usa: {names}.",
    en: "The definition of these cases or combinations, which some combination uses: {names}.",
  },
  noReleases: {
    topic: "missing",
    es: "La tabla de liberaciones (Releases), que estos elementos tienen: {names}. Se toman como continuos.",
    en: "The table of releases, which these members have: {names}. They are taken as continuous.",
  },
  placeholders: {
    topic: "skipped",
    es: "Las barras de estas secciones, que en modo Design son solo de muestra: {names}.",
    en: "The bars of these sections, which in Design mode are only placeholders: {names}.",
  },
  unknown: {
    topic: "skipped",
    es: "Datos del modelo que no se interpretan y podrían influir: {names}.",
    en: "Data of the model that are not understood and could matter: {names}.",
  },
  overwrites: {
    topic: "skipped",
    es: "Valores de diseño impuestos en el modelo (overwrites), que no se aplican: {names}.",
    en: "Design overwrites of the model, which are not applied: {names}.",
  },
  notFrames: {
    topic: "skipped",
    es: "Enlaces, cables y líneas sin sección, que no se cuentan como apoyo: {names}.",
    en: "Links, cables and lines with no section, which do not count as support: {names}.",
  },
  eccentric: {
    topic: "assumed",
    es: "Estos elementos van de nudo a nudo, sin los desplazamientos de su punto de inserción: {names}.",
    en: "These members run from joint to joint, without the offsets of their insertion point: {names}.",
  },
  curved: {
    topic: "assumed",
    es: "Estos elementos curvos se toman rectos: {names}.",
    en: "These curved members are taken as straight: {names}.",
  },
  partialFixity: {
    topic: "assumed",
    es: "Los extremos con resortes de estos elementos se toman liberados: {names}.",
    en: "The ends with springs of these members are taken as released: {names}.",
  },
  centreCover: {
    topic: "assumed",
    es: "El recubrimiento de ETABS 9 llega al centro de las barras.",
    en: "The cover of ETABS 9 reaches the centre of the bars.",
  },
  lightweight: {
    topic: "assumed",
    es: "Estos concretos ligeros se toman como de peso normal: {names}.",
    en: "These lightweight concretes are taken as of normal weight: {names}.",
  },
  plane: {
    topic: "assumed",
    es: "El análisis no tiene estos grados de libertad, y sus fuerzas faltan en los resultados: {names}.",
    en: "The analysis lacks these degrees of freedom, and their forces are absent from the results: {names}.",
  },
  partialPDelta: {
    topic: "assumed",
    es: "Los resultados no incluyen P-Δ, porque estos casos no lo tienen con la carga muerta: {names}.",
    en: "The results do not include P-Δ, since these cases do not have it under dead load: {names}.",
  },
  absent: {
    topic: "assumed",
    es: "No se exportaron estas tablas, así que el modelo no tiene nada de lo que asignan: {names}.",
    en: "These tables were not exported, so the model has none of what they assign: {names}.",
  },
} as const satisfies Record<string, Finding>;

export const REFUSALS = {
  notANumber: { es: "{key} = {value} no es un número válido.", en: "{key} = {value} is not a valid number." },
  ambiguous: {
    es: "en {key} = {value}, el separador puede ser de miles o decimal.",
    en: "in {key} = {value}, the separator could mark thousands or decimals.",
  },
  blank: { es: "falta {key}.", en: "{key} is missing." },
  notPositive: { es: "{key} debe ser mayor que 0.", en: "{key} must be greater than 0." },
  negative: { es: "{key} no puede ser negativo.", en: "{key} cannot be negative." },
  twice: {
    es: "{key} aparece dos veces, con valores distintos. ¿Hay datos de dos modelos?",
    en: "{key} appears twice, with different values. Are there data of two models?",
  },
  badWord: { es: "no se entiende {key} = {value}.", en: "{key} = {value} is not understood." },
  noUnit: {
    es: "falta la unidad de {key}, o no es de esa magnitud. Conserve la fila de unidades.",
    en: "{key} has no unit, or one of another quantity. Keep the row of units.",
  },
  noUnits: {
    es: "el modelo no dice sus unidades ({key}), o no se conocen.",
    en: "the model does not state its units ({key}), or they are not known.",
  },
  quotes: { es: "hay unas comillas que no se cierran.", en: "a quotation mark is not closed." },
  badRecord: { es: "no se entiende {value}.", en: "{value} is not understood." },
  renumbered: {
    es: "{key} = {value} no es el de ese piso y etiqueta en otra tabla. Exporte todas las tablas a la vez: el modelo se renumeró.",
    en: "{key} = {value} is not that of the same storey and label in another table. Export all the tables at once: the model was renumbered.",
  },
  towers: {
    es: "el modelo tiene varias torres. Exporte una torre a la vez.",
    en: "the model has several towers. Export one tower at a time.",
  },
  twoModels: {
    es: "ya hay otro modelo, {value}. Dé uno solo.",
    en: "there is already another model, {value}. Give only one.",
  },
} as const satisfies Record<string, Text>;
