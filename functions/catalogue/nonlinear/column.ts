// The arguments that describe a slender column.
import type { LoadedColumn, Method } from "../../../src/nonlinear/column";
import { isReinforced } from "../../../src/sections/section";
import { layersOf, placesBars } from "../../../src/sections/shapes";
import { choice } from "../../boundary/choices";
import type { Example, NestedCall } from "../../boundary/define";
import { optional, type Values } from "../../boundary/parameter";
import { COMPRESSION, NOT_NEGATIVE, POSITIVE, quantity, type Bounds } from "../../boundary/quantities";
import type { StatedSection } from "../sections/shape-text";
import { requireAtLeast } from "../shared-arguments";
import { costOfLaws, LAW_OPTIONS, lawsOf } from "./laws";

export const N = quantity("force", COMPRESSION, { es: "Carga axial.", en: "Axial load." });

export const Le = quantity("length", POSITIVE, {
  es: "Longitud efectiva, k·L.",
  en: "Effective length, k·L.",
});

export const ea = optional(
  quantity("length", NOT_NEGATIVE, {
    es: "Excentricidad accidental; por omisión, max(Le/300, h/20, 20 mm). Con 0 no se incluye.",
    en: "Accidental eccentricity; by default, max(Le/300, h/20, 20 mm). Give 0 to leave it out.",
  }),
);

export const END_RATIO: Bounds = {
  allowed: { es: "Debe ser un número de -1 a 1.", en: "It must be a number from -1 to 1." },
  holds: (ratio) => Math.abs(ratio) <= 1,
};

export const COLUMN_OPTIONS = {
  extremos: optional(
    quantity("none", END_RATIO, {
      es: "Momento del extremo menor entre el del mayor, positivo en curvatura simple; por omisión, 1. M1 y e1 son los del mayor. Con menos de 1, la deformada real limita el resultado.",
      en: "The smaller end moment over the larger, positive in single curvature; by default, 1. M1 and e1 are those of the larger. Below 1, the real deflected shape bounds the result.",
    }),
  ),
  ...LAW_OPTIONS,
};

export const METHOD_OPTIONS = {
  metodo: optional(
    choice<Method>(
      { modelo: "model", mirza: "mirza", general: "general" },
      {
        es: "Columna modelo (por omisión), deflexión de Mirza y MacGregor, o deformada real con ea como flecha inicial.",
        en: "The model column (the default), Mirza and MacGregor's deflection, or the real deflected shape with ea as its initial bow.",
      },
      { model: "model" },
    ),
  ),
  ...COLUMN_OPTIONS,
};

type Options = Values<typeof COLUMN_OPTIONS> & { readonly metodo?: Method | undefined };

export interface ColumnValues {
  readonly seccion: StatedSection;
  readonly N?: number;
  readonly Le: number;
  readonly ea: number | undefined;
  readonly opciones: Options;
}

/** A function that seeks the load has none to give. */
export function columnOf({ seccion, Le, ea, opciones, N = NaN }: ColumnValues): LoadedColumn {
  const { section, units } = seccion;
  requireAtLeast(["Le", [Le, "length"]], ["h", [section.h, "size"]], units);
  const laws = lawsOf(opciones, seccion);
  return { section, laws, Le, ea, ratio: opciones.extremos, method: opciones.metodo, N };
}

/** Roughly how long one case takes, in cases of the model column on two layers with its own laws. */
export function costOf({
  seccion: { section },
  opciones,
}: Pick<ColumnValues, "seccion" | "opciones">): number {
  const layers = isReinforced(section) ? layersOf(section).length : 0;
  const shape = isReinforced(section) && !placesBars(section) ? 1 : 2 + layers / 2;
  const laws = costOfLaws(opciones);
  const integrates = opciones.metodo === "general" || (opciones.extremos ?? 1) < 1;
  return shape * (integrates ? 100 + 4 * laws : opciones.metodo === "mirza" ? 2 * laws : laws);
}

/** The directrix study's concrete column. */
export const EXAMPLE_SECTION: NestedCall = {
  name: "SECCION_RECT",
  args: [40, 40, 4, 15.708, 15.708, 240, 4200, "MKS"],
};

export const EXAMPLE: Example = { args: [EXAMPLE_SECTION, 104.04, 5, 0], gives: 30.76 };
