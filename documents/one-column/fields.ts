// The inputs of COLUMNAS that the form for one column offers, in words.
import type { UnitSystem } from "../../functions/boundary/units";
import { COLUMN_INPUTS, type ColumnKey } from "../../functions/catalogue/codes/column-inputs";
import type { Text } from "../../functions/language";

/** The first three are always in view, and the rest are folded away. */
export type Group = "section" | "member" | "loads" | "sway" | "second" | "more";

export interface Field {
  readonly key: ColumnKey;
  readonly group: Group;
  readonly label: Text;
  /** A number, unless it says otherwise. */
  readonly kind?: "text" | "flag" | undefined;
}

const field = (group: Group, key: ColumnKey, es: string, en: string, kind?: Field["kind"]): Field => ({
  key,
  group,
  label: { es, en },
  kind,
});

/** In the order of the form, and of the columns of its sheet. */
export const FIELDS: readonly Field[] = [
  field("section", "b", "Ancho b", "Width b"),
  field("section", "h", "Peralte h", "Depth h"),
  field("section", "D", "Diámetro D", "Diameter D"),
  field("section", "armado", "Barras", "Bars", "text"),
  field("section", "rec", "Cara a eje de barras", "Face to bar centre"),
  field("section", "fc", "Concreto f'c", "Concrete f'c"),
  field("section", "fy", "Acero fy", "Steel fy"),
  field("member", "lu", "Altura libre lu", "Clear height lu"),
  field("member", "k", "Factor de longitud k", "Length factor k"),
  field("loads", "Pu", "Compresión Pu", "Compression Pu"),
  field("loads", "betad", "Fracción sostenida βd", "Sustained share βd"),
  field("loads", "M1", "Momento M1", "End moment M1"),
  field("loads", "M2", "Momento M2", "End moment M2"),
  field("sway", "M1s", "Momento lateral M1s", "Sway moment M1s"),
  field("sway", "M2s", "Momento lateral M2s", "Sway moment M2s"),
  field("sway", "indice", "Índice de estabilidad", "Stability index"),
  field("sway", "delta_s", "Amplificación δs", "Sway magnifier δs"),
  field("sway", "voladizo", "En voladizo", "Cantilever", "flag"),
  field("sway", "Ps", "Axial lateral Ps", "Sway axial load Ps"),
  field("second", "M1y", "Momento M1y", "End moment M1y"),
  field("second", "M2y", "Momento M2y", "End moment M2y"),
  field("second", "luy", "Altura libre luy", "Clear height luy"),
  field("second", "ky", "Factor de longitud ky", "Length factor ky"),
  field("second", "M1sy", "Momento lateral M1sy", "Sway moment M1sy"),
  field("second", "M2sy", "Momento lateral M2sy", "Sway moment M2sy"),
  field("second", "indicey", "Índice de estabilidad, y", "Stability index, y"),
  field("second", "delta_sy", "Amplificación δsy", "Sway magnifier δsy"),
  field("second", "voladizoy", "En voladizo, y", "Cantilever, y", "flag"),
  field("second", "Psy", "Axial lateral Psy", "Sway axial load Psy"),
  field("second", "psiAy", "Restricción ψAy", "End restraint ψAy"),
  field("second", "psiBy", "Restricción ψBy", "End restraint ψBy"),
  field("second", "Mclaroy", "Momento en el claro, y", "Span moment, y"),
  field("more", "psiA", "Restricción ψA", "End restraint ψA"),
  field("more", "psiB", "Restricción ψB", "End restraint ψB"),
  field("more", "Mclaro", "Momento en el claro", "Span moment"),
  field("more", "phief", "Fluencia φef, en EC2", "Creep φef, under EC2"),
  field("more", "Ec", "Módulo Ec", "Modulus Ec"),
];

/** What names a row. They do not enter the check. */
export const NAME_FIELDS: readonly Field[] = [
  field("more", "id", "Nombre", "Name", "text"),
  field("more", "combinacion", "Combinación", "Combination", "text"),
];

export const ALL_FIELDS: readonly Field[] = [...NAME_FIELDS, ...FIELDS];

export function fieldOf(key: string): Field | undefined {
  return ALL_FIELDS.find((known) => known.key === key);
}

/** Its label is empty for a text or a pure number. */
export function unitOf(key: ColumnKey, units: UnitSystem): UnitSystem["none"] {
  return units[COLUMN_INPUTS[key].dimension ?? "none"];
}

/** The keys that no engineer would read as a word or as a symbol. */
const RAW_KEYS = /\b(?:betad|rec|fc|indicey?|delta_sy?|psi[AB]y?|Mclaroy?|voladizoy|armado(?= =))\b/g;

/** A function's message, with the form's labels in place of its keys. */
export function inWords({ es, en }: Text): Text {
  return {
    es: es
      .replace(RAW_KEYS, (key) => `«${fieldOf(key)?.label.es ?? key}»`)
      .replace("ejes=1", "la opción «Plano de b: Arriostrado»"),
    en: en
      .replace(RAW_KEYS, (key) => `“${fieldOf(key)?.label.en ?? key}”`)
      .replace("ejes=1", "the option “Plane of b: Braced all along”"),
  };
}
