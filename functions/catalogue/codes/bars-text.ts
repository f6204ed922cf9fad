// `armado`: a column's bars as people write them, such as 8#8, 8 Ø20 or 12Ø3/4".
import { evenLayout } from "../../../src/codes/strength/bars";
import { INCH } from "../../../src/quantity";
import type { Outline } from "../../../src/sections/outline";
import type { ReinforcedSection } from "../../../src/sections/section";
import { CellError } from "../../boundary/cells";
import { refuse, type Parameter } from "../../boundary/parameter";
import { CONSISTENT, type UnitSystem } from "../../boundary/units";
import type { Text } from "../../language";
import { barra, type StatedBar } from "../sections/bar";
import { BARS, CIRCLE } from "../sections/section-text";

export interface Bars {
  readonly count: number;
  readonly bar: StatedBar;
  /** The bars along b and along h, where the text gives them. */
  readonly faces?: readonly [nb: number, nh: number] | undefined;
}

const allowed: Text = {
  es: 'Escriba barras de un solo tamaño, como 8#8, 8Ø20 o 12Ø3/4". Puede añadir las de cada cara, b por h: 10#8 (3x4).',
  en: 'Write bars of one size, as 8#8, 8Ø20 or 12Ø3/4". You may add those of each face, b by h: 10#8 (3x4).',
};

const COUNT = String.raw`(\d{1,3})\s*(?:-|(?:v|vs|vars?|varillas?|barras?|bars?)\.?)?\s*`;
const NUMBER = String.raw`(?:#|n[o°º]?\.?)\s*(\d{1,2}(?:[.,]5)?)`;
const MILLIMETRES = String.raw`(\d{1,2}(?:[.,]\d{1,2})?)\s*(?:mm)?`;
const INCHES = String.raw`(?:(?:(\d)[\s-]+)?(\d)/(\d{1,2})\s*(?:"|”|''|in)?|(\d)\s*(?:"|”|''|in))`;
const FACES = String.raw`(?:\s*\(\s*(\d{1,3})\s*[x×]\s*(\d{1,3})\s*\))?`;
const TEXT = new RegExp(`^${COUNT}(?:${NUMBER}|[øφϕ⌀∅]\\s*(?:${INCHES}|${MILLIMETRES}))${FACES}$`, "iu");

/** A bare diameter below this is not one in millimetres. */
const THINNEST = 6;

/** Up to an inch, a diameter in eighths is the numbered bar. Thicker numbered bars are wider than their eighths. */
function inchBar(inches: number): string {
  if (inches <= 1 && Number.isInteger(8 * inches)) return `#${8 * inches}`;
  // With three decimals, as in 34.925, the point could mark thousands and the diameter would be refused.
  return `${`${Number((inches * INCH).toFixed(4))}`.replace(/(\.\d\d)\d$/, "$1")}mm`;
}

export function parseBars(text: string): Bars | undefined {
  const match = TEXT.exec(text.trim());
  if (!match) return undefined;
  const [, count, number, whole = 0, over, under, inches, millimetres, nb, nh] = match;
  if (millimetres && parseFloat(millimetres) < THINNEST) return undefined;
  const inchSize = over ? Number(whole) + Number(over) / Number(under) : Number(inches);
  const size = number ? `#${number}` : millimetres ? `${millimetres}mm` : inchBar(inchSize);
  try {
    const faces = nb ? ([Number(nb), Number(nh)] as const) : undefined;
    return { count: Number(count), bar: barra.read(size, "armado", CONSISTENT), faces };
  } catch (error) {
    if (error instanceof CellError) return undefined;
    throw error;
  }
}

/** The text is kept as typed, and `sectionOfBars` judges it: beside seccion it may be any caption. */
export const barsText: Parameter<string> = {
  help: {
    es: "Las barras, en lugar de seccion; con b y h o D, fc, fy y rec. Se reparten con la separación más pareja.",
    en: "The bars, in place of seccion; with b and h or D, fc, fy and rec. They are spread as evenly as they can be.",
  },
  allowed,
  acceptsZero: false,
  isLabel: true,
  read: (input, name) => {
    if (typeof input === "object") throw refuse(name, input, allowed);
    return String(input);
  },
};

const [FEWEST, MOST] = [4, 200];

/** Sizes in mm and stresses in MPa; `units` are those of the messages. */
export function sectionOfBars(
  text: string,
  { b, h, hasDiameter: round }: Outline,
  materials: Readonly<Record<"fc" | "fy" | "Es" | "rec", number>>,
  units: UnitSystem,
): ReinforcedSection {
  const bars = parseBars(text);
  if (!bars) throw refuse("armado", text, allowed);
  const { count, bar, faces } = bars;
  if (count < FEWEST || count > MOST || (!round && count % 2 === 1)) {
    throw refuse("armado", text, {
      es: `Debe haber de ${FEWEST} a ${MOST} barras, y un número par en una sección rectangular.`,
      en: `There must be ${FEWEST} to ${MOST} bars, and an even number in a rectangular section.`,
    });
  }
  const [nb, nh] = faces ?? evenLayout(count, b - 2 * materials.rec, h - 2 * materials.rec);
  if (faces && (round || Math.min(nb, nh) < 2 || 2 * (nb + nh) - 4 !== count)) {
    throw refuse("armado", text, {
      es: "Las barras de cada cara, con las esquinas, deben sumar el total en una sección rectangular.",
      en: "The bars of each face, corners included, must add up to the total in a rectangular section.",
    });
  }
  const common = { ...materials, barra: bar, transversal: undefined, descontar: undefined, unidades: units };
  const { section } = round
    ? CIRCLE.build({ ...common, D: h, n: count })
    : BARS.build({ ...common, b, h, nb, nh });
  return section as ReinforcedSection;
}
