// The options that say which bars may be chosen, and the chosen bars as text.
import {
  barCount,
  countsOf,
  unevenness,
  type Detailing,
  type Layout,
} from "../../../src/building/design/layouts";
import type { Printing } from "../../../src/codes/printing";
import { INCH } from "../../../src/quantity";
import { badInput } from "../../boundary/cells";
import { optional, refuse, type Parameter, type Values } from "../../boundary/parameter";
import { between, POSITIVE, quantity } from "../../boundary/quantities";
import type { UnitSystem } from "../../boundary/units";
import type { Text } from "../../language";
import type { StatedBar } from "../sections/bar";
import { equalBarsText } from "../sections/section-text";
import { parseBars } from "./bars-text";

export interface BarSize extends StatedBar {
  /** As it follows the count in armado: `#8`, `Ø20` or `Ø3/4"`. */
  readonly label: string;
}

const allowed: Text = {
  es: 'Separe los tamaños con espacios, como #6 #8, 16 20 25 (mm) o 5/8" 3/4" 1-3/8".',
  en: 'Set the sizes apart with spaces, as #6 #8, 16 20 25 (mm) or 5/8" 3/4" 1-3/8".',
};

const MOST_SIZES = 20;

function readSizes(input: Parameters<Parameter["read"]>[0], name: string): BarSize[] {
  // 16,20 arrives as the number 16.2, and 12,7 could be one bar or two.
  const text = typeof input === "string" ? input : Number.isInteger(input) ? `${input as number}` : "";
  const words = text
    .replace(/([#øØφϕ⌀∅])\s+/g, "$1")
    .replace(/\s+mm/gi, "mm")
    .split(/[\s,]+/)
    .filter(Boolean);
  if (words.length === 0 || words.length > MOST_SIZES || /\d,\d(?!\d)/.test(text))
    throw refuse(name, input, allowed);
  const sizes = words.map((word) => {
    const label = word.startsWith("#") ? word : `Ø${word.replace(/^[øØφϕ⌀∅]|mm$/gi, "")}`;
    const bars = parseBars(`4${label}`);
    if (!bars || bars.faces) throw refuse(name, word, allowed);
    return { ...bars.bar, label };
  });
  return sizes.filter(({ area }, at) => sizes.findIndex((size) => size.area === area) === at);
}

/** What is usual where each system of units is used. Lengths in mm. */
const USUAL: Readonly<Record<Printing, { bars: string; gap: number; spacing: number; step: number }>> = {
  metric: { bars: "#5 #6 #8 #10", gap: 40, spacing: 350, step: 50 },
  si: { bars: "16 20 25 32", gap: 40, spacing: 350, step: 50 },
  inchPound: { bars: "#5 #6 #7 #8 #9 #10 #11", gap: 1.5 * INCH, spacing: 14 * INCH, step: 2 * INCH },
};

export const DETAILING_OPTIONS = {
  barras: optional<BarSize[]>({
    help: {
      es: `Los tamaños de barra que se pueden usar. Por omisión, ${USUAL.metric.bars} en MKS, ${USUAL.si.bars} en SI y #5 a #11 en US.`,
      en: `The sizes of bar that may be used. By default, ${USUAL.metric.bars} in MKS, ${USUAL.si.bars} in SI and #5 to #11 in US.`,
    },
    allowed,
    read: readSizes,
  }),
  separacion_min: optional(
    quantity(
      "size",
      POSITIVE,
      {
        es: "La menor separación libre entre barras, que nunca baja de 1.5 diámetros; 40 mm o 1.5 in por omisión.",
        en: "The least clear spacing between bars, which is never under 1.5 diameters; 40 mm or 1.5 in by default.",
      },
      [20, 300],
    ),
  ),
  separacion_max: optional(
    quantity(
      "size",
      POSITIVE,
      {
        es: "La mayor separación entre centros de barras; 350 mm o 14 in por omisión.",
        en: "The widest spacing between the centres of bars; 350 mm or 14 in by default.",
      },
      [50, 20_000],
    ),
  ),
  cuantia_max: optional(
    quantity("none", between(0.002, 0.08), {
      es: "Un límite de Ast/Ag menor que el de la norma, como 0.04 donde hay traslapes.",
      en: "A limit on Ast/Ag below the code's, such as 0.04 where bars are lapped.",
    }),
  ),
};

export interface StatedDetailing extends Detailing {
  readonly sizes: readonly BarSize[];
  /** By how much a side grows where no bars suffice, in mm. */
  readonly sizeStep: number;
}

export function detailingOf(given: Values<typeof DETAILING_OPTIONS>, units: UnitSystem): StatedDetailing {
  const usual = USUAL[units.printing];
  const sizes = given.barras ?? readSizes(usual.bars, "barras");
  const [leastGap, widestSpacing] = [
    given.separacion_min ?? usual.gap,
    given.separacion_max ?? usual.spacing,
  ];
  if (leastGap >= widestSpacing) {
    throw badInput({
      es: "separacion_min debe ser menor que separacion_max.",
      en: "separacion_min must be less than separacion_max.",
    });
  }
  const barAreas = sizes.map(({ area }) => area);
  return { sizes, barAreas, leastGap, widestSpacing, mostSteel: given.cuantia_max, sizeStep: usual.step };
}

function sizeOf({ barArea }: Layout, { sizes }: StatedDetailing): BarSize {
  const size = sizes.find(({ area }) => area === barArea);
  if (!size) throw new Error("A layout has bars that were not allowed.");
  return size;
}

/** It names the bars of each face only where the count alone would spread them otherwise. */
export function armadoOf(layout: Layout, detailing: StatedDetailing): string {
  const faces = unevenness(layout) !== 0 ? ` (${Object.values(countsOf(layout)).join("x")})` : "";
  return `${barCount(layout)}${sizeOf(layout, detailing).label}${faces}`;
}

export function seccionOf(layout: Layout, detailing: StatedDetailing, unidades: UnitSystem): string {
  return equalBarsText(layout, sizeOf(layout, detailing), unidades);
}
