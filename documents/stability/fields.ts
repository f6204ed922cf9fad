// The columns of a table of frames, and the headers that stand for them.
import { optional, type Parameter } from "../../functions/boundary/parameter";
import { POSITIVE, quantity } from "../../functions/boundary/quantities";
import type { LENGTH_UNITS } from "../../functions/boundary/units";
import { aliased, label } from "../../functions/tables/table";
import type { Text } from "../../functions/language";
import type { Dimension } from "../../src/quantity";

export const MEASURES = ["h", "b", "h1", "d"] as const;
export const LOADS = ["w", "F"] as const;
/** What the exact δ needs besides the measures. */
export const EXTRAS = ["niveles", "crujias", ...LOADS] as const;
export const FIELDS = ["id", ...MEASURES, ...EXTRAS] as const;
export const WITH_UNITS = [...MEASURES, ...LOADS] as const;

export type Measure = (typeof MEASURES)[number];
export type Load = (typeof LOADS)[number];
export type Extra = (typeof EXTRAS)[number];
export type Field = (typeof FIELDS)[number];
export type LengthUnit = keyof typeof LENGTH_UNITS;

/** Columns count from the table's first. */
export type Mapping = Readonly<Partial<Record<Field, number>>>;
export type LengthUnits = Readonly<Record<Measure, LengthUnit>>;
/** A load's unit is any label that `parseUnit` reads. */
export type Units = LengthUnits & Readonly<Record<Load, string>>;

export const LOAD_UNITS: Readonly<Record<Load, readonly string[]>> = {
  w: ["tf/m", "kgf/m", "kN/m", "kip/ft", "lb/ft"],
  F: ["tf", "kgf", "kN", "kip", "lb"],
};

function length(help: Text, ...headers: string[]): Parameter {
  return aliased(quantity("length", POSITIVE, help), ...headers);
}

function extra(dimension: Dimension, help: Text, ...headers: string[]): Parameter {
  return optional(aliased(quantity(dimension, POSITIVE, help), ...headers));
}

// The capitals are aliases so that H and B beside a section's b and h are left for the user to tell apart.
// prettier-ignore
export const COLUMNS: Readonly<Record<Field, Parameter>> = {
  id: aliased(label({ es: "nombre", en: "name" }),
    "marco", "nombre", "caso", "clave", "eje", "frame", "name", "label", "case"),
  h: length({ es: "altura del marco", en: "frame height" },
    "H", "altura", "altura total", "h total", "altura del marco", "height", "total height", "frame height"),
  b: length({ es: "ancho del marco", en: "frame width" },
    "B", "ancho", "ancho total", "ancho del marco", "base", "base total", "b total", "width", "total width", "frame width"),
  h1: length({ es: "altura de columna", en: "column height" },
    "altura de columna", "altura de entrepiso", "column height", "storey height", "story height"),
  d: length({ es: "peralte de columna", en: "column depth" },
    "D", "peralte", "peralte de columna", "canto", "depth", "column depth"),
  niveles: extra("none", { es: "pisos", en: "storeys" },
    "pisos", "número de niveles", "número de pisos", "storeys", "stories", "floors"),
  crujias: extra("none", { es: "vanos", en: "bays" },
    "vanos", "número de crujías", "número de vanos", "bays"),
  w: extra("lineLoad", { es: "carga en las vigas", en: "load on the beams" },
    "carga", "carga vertical", "carga en vigas", "load", "beam load"),
  F: extra("force", { es: "fuerza en la azotea", en: "force at the roof" },
    "fuerza lateral", "carga lateral", "lateral load", "lateral force"),
};
