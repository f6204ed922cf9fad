import { fieldOf } from "../../documents/one-column/fields";
import type { Parameter } from "../../functions/boundary/parameter";
import type { UnitSystem } from "../../functions/boundary/units";
import type { Text } from "../../functions/language";
import type { Translate } from "../../functions/message";
import { withUnit } from "../../importers/building/columns";

/** The inputs that a table can have and the form for one column does not. */
const LABELS: Readonly<Record<string, Text>> = {
  seccion: { es: "Sección", en: "Section" },
  sumaPu: { es: "Carga del entrepiso ΣPu", en: "Storey load ΣPu" },
  sumaPc: { es: "Carga crítica ΣPc", en: "Critical load ΣPc" },
  sumaPcy: { es: "Carga crítica ΣPcy", en: "Critical load ΣPcy" },
  cargaTransversal: { es: "Carga transversal", en: "Transverse load" },
  cargaTransversaly: { es: "Carga transversal, y", en: "Transverse load, y" },
  Ise: { es: "Inercia del acero Ise", en: "Steel inertia Ise" },
  Isey: { es: "Inercia del acero Isey", en: "Steel inertia Isey" },
};

const LOADS: Readonly<Record<string, Text>> = {
  D: { es: "Muerta", en: "Dead" },
  L: { es: "Viva", en: "Live" },
  Lr: { es: "Cubierta", en: "Roof" },
  W: { es: "Viento", en: "Wind" },
  E: { es: "Sismo", en: "Earthquake" },
};

const SPAN = { es: "M en el claro", en: "span M" };
const SERVICE_KEY = /^(P|M1|M2|Mclaro|sumaP)(D|Lr|L|W|E)([xy]*)$/;

/** An input of COLUMNAS or COMBINACIONES, in words. */
export function inputLabel(key: string, t: Translate): string {
  const known = fieldOf(key)?.label ?? LABELS[key];
  if (known) return t(known);
  const [, effect = "", kind = "", axes = ""] = SERVICE_KEY.exec(key) ?? [];
  const load = LOADS[kind];
  if (!load) return key;
  const symbol = effect === "Mclaro" ? t(SPAN) : effect.replace("suma", "Σ");
  return `${t(load)}: ${[symbol, axes].filter(Boolean).join(", ")}`;
}

/** With the unit that it is read in, where its column states none. */
export function labelWithUnit(
  label: string,
  { dimension }: Pick<Parameter, "dimension">,
  units: UnitSystem | undefined,
): string {
  return dimension && units ? withUnit(label, units[dimension]) : label;
}
