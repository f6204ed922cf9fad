// What each kind of section is made of. A new shape needs its entry in these two tables, and the compiler asks for it.
import type { Quantities } from "../quantity";
import { CircleOutline } from "./circle";
import type { Outline } from "./outline";
import { polygonOutline } from "./polygon";
import { isOwnMirror, mirror } from "./polygon-section";
import { RectangleOutline } from "./rectangle";
import type {
  Bar,
  BarredSection,
  CircularSection,
  Layer,
  PolygonSection,
  RectangularSection,
  ReinforcedSection,
  Section,
} from "./section";
import { isPolygon } from "./section";

interface Shape<S> {
  outline(section: S): Outline;
  steelArea(section: S): number;
  /** `steelArea` as a step's formula, with the values that it names. */
  steelFormula(section: S): { formula: string; values: Quantities };
  /** The section bent the other way; the very same object when it is as strong one way as the other. */
  flipped(section: S): S;
}

interface BarLayout<S> {
  /** Whether it says where the bars lie across the width. */
  readonly placesBars: boolean;
  /** The bars of a layout that does not place them stand for whole layers, at x = 0. */
  bars(section: S): Bar[];
  /** The bars gathered by height, from the top down. No layer is empty. */
  layers(section: S): Layer[];
  /** The areas that describe it, by their symbols in the steps. */
  areas(section: S): readonly (readonly [symbol: string, area: number])[];
  /** The same layout with every area multiplied. */
  scaled(section: S, factor: number): S;
}

const rectangle = ({ b, h }: Section): Outline => new RectangleOutline(b, h);
const circle = ({ h }: Section): Outline => new CircleOutline(h);
const itself = <S>(section: S): S => section;

/** The sizes of a polygon's bars, in the order in which they first come. The steps name them {Ab1}, {Ab2}… */
export const barSizes = ({ bars }: PolygonSection): number[] => [...new Set(bars.map(({ area }) => area))];

const SHAPES: { readonly [K in Section["shape"]]: Shape<Extract<Section, { shape: K }>> } = {
  rectangle: {
    outline: rectangle,
    steelArea: ({ As, Asp }) => As + Asp,
    steelFormula: ({ As, Asp }) => ({
      formula: "{As} + {As'}",
      values: { As: [As, "area"], "As'": [Asp, "area"] },
    }),
    flipped: (section) =>
      section.As === section.Asp ? section : { ...section, As: section.Asp, Asp: section.As },
  },
  bars: {
    outline: rectangle,
    steelArea: ({ nb, nh, barArea }) => (2 * (nb + nh) - 4) * barArea,
    steelFormula: ({ nb, nh, barArea }) => ({
      formula: "(2·{nb} + 2·{nh} − 4)·{Ab}",
      values: { nb, nh, Ab: [barArea, "area"] },
    }),
    flipped: itself,
  },
  circle: {
    outline: circle,
    steelArea: ({ n, barArea }) => n * barArea,
    steelFormula: ({ n, barArea }) => ({ formula: "{n}·{Ab}", values: { n, Ab: [barArea, "area"] } }),
    flipped: (section) => (section.n % 2 === 0 ? section : { ...section, inverted: !section.inverted }),
  },
  polygon: {
    outline: ({ contours }) => polygonOutline(contours),
    steelArea: ({ bars }) => bars.reduce((sum, { area }) => sum + area, 0),
    steelFormula(section) {
      const sizes = barSizes(section);
      const count = (size: number): number => section.bars.filter(({ area }) => area === size).length;
      return {
        formula: sizes.map((size, i) => `${count(size)}·{Ab${i + 1}}`).join(" + "),
        values: Object.fromEntries(sizes.map((size, i) => [`Ab${i + 1}`, [size, "area"]])),
      };
    },
    flipped: (section) => (isOwnMirror(section, "y") ? section : mirror(section, "y")),
  },
  tube: {
    outline: rectangle,
    steelArea: ({ b, h, t }) => 2 * t * (b + h - 2 * t),
    steelFormula: ({ b, h, t }) => ({
      formula: "2·{t}·({b} + {h} − 2·{t})",
      values: { b: [b, "size"], h: [h, "size"], t: [t, "size"] },
    }),
    flipped: itself,
  },
  roundTube: {
    outline: circle,
    steelArea: ({ h, t }) => Math.PI * t * (h - t),
    steelFormula: ({ h, t }) => ({
      formula: "π·{t}·({D} − {t})",
      values: { D: [h, "size"], t: [t, "size"] },
    }),
    flipped: itself,
  },
};

/** Place `i` of `count`, evenly spaced from `reach` down to `−reach`. */
function spaced(reach: number, i: number, count: number): number {
  return (reach * (count - 1 - 2 * i)) / (count - 1);
}

function twoLayers({ h, cover, As, Asp }: RectangularSection): Bar[] {
  const y = h / 2 - cover;
  return [
    { x: 0, y, area: Asp },
    { x: 0, y: -y, area: As },
  ].filter(({ area }) => area > 0);
}

const EQUAL_BARS = {
  placesBars: true,
  areas: ({ barArea }: BarredSection | CircularSection) => [["Ab", barArea]] as const,
  scaled: <S extends BarredSection | CircularSection>(section: S, factor: number): S => ({
    ...section,
    barArea: section.barArea * factor,
  }),
};

const LAYOUTS: { readonly [K in ReinforcedSection["shape"]]: BarLayout<Extract<Section, { shape: K }>> } = {
  rectangle: {
    placesBars: false,
    bars: twoLayers,
    layers: (section) => twoLayers(section).map(({ area, y }) => ({ area, y })),
    areas: ({ As, Asp }) => [
      ["As", As],
      ["As'", Asp],
    ],
    scaled: (section, factor) => ({ ...section, As: section.As * factor, Asp: section.Asp * factor }),
  },
  bars: {
    ...EQUAL_BARS,
    bars({ b, h, cover, nb, nh, barArea: area }) {
      const bars: Bar[] = [];
      for (let row = 0; row < nh; row++) {
        const y = spaced(h / 2 - cover, row, nh);
        const stride = row === 0 || row === nh - 1 ? 1 : nb - 1;
        for (let i = 0; i < nb; i += stride) bars.push({ x: spaced(b / 2 - cover, i, nb), y, area });
      }
      return bars;
    },
    layers({ h, cover, nb, nh, barArea }) {
      const layers: Layer[] = [];
      for (let row = 0; row < nh; row++)
        layers.push({
          area: (row === 0 || row === nh - 1 ? nb : 2) * barArea,
          y: spaced(h / 2 - cover, row, nh),
        });
      return layers;
    },
  },
  circle: {
    ...EQUAL_BARS,
    bars({ h, cover, n, barArea: area, inverted }) {
      const radius = (inverted ? -1 : 1) * (h / 2 - cover);
      return Array.from({ length: n }, (_, i) => {
        const angle = (2 * Math.PI * i) / n;
        return { x: radius * Math.sin(angle), y: radius * Math.cos(angle), area };
      });
    },
    layers({ h, cover, n, barArea, inverted }) {
      const layers: Layer[] = [];
      for (let half = inverted ? 1 : 0; half <= n; half += 2) {
        const count = half === 0 || half === n ? 1 : 2;
        layers.push({ area: count * barArea, y: (h / 2 - cover) * Math.cos((Math.PI * half) / n) });
      }
      return layers;
    },
  },
  polygon: {
    placesBars: true,
    bars: ({ bars }) => [...bars],
    layers({ bars }) {
      const areas = new Map<number, number>();
      for (const { y, area } of bars) areas.set(y, (areas.get(y) ?? 0) + area);
      return [...areas].map(([y, area]) => ({ area, y })).sort((a, b) => b.y - a.y);
    },
    areas: (section) => barSizes(section).map((size, i) => [`Ab${i + 1}`, size]),
    scaled: (section, factor) => ({
      ...section,
      bars: section.bars.map(({ x, y, area }) => ({ x, y, area: area * factor })),
    }),
  },
};

export const shapeOf = <S extends Section>(section: S): Shape<S> =>
  SHAPES[section.shape] as unknown as Shape<S>;
export const barLayoutOf = (section: ReinforcedSection): BarLayout<ReinforcedSection> =>
  LAYOUTS[section.shape];

export const outlineOf = (section: Section): Outline => shapeOf(section).outline(section);
export const grossArea = (section: Section): number => outlineOf(section).area;
export const steelArea = (section: Section): number => shapeOf(section).steelArea(section);
export const flipped = <S extends Section>(section: S): S => shapeOf(section).flipped(section);
/** Whether the section is as strong under a negative moment, in the plane of h, as under a positive one. */
export const isSymmetric = (section: Section): boolean =>
  isPolygon(section) ? isOwnMirror(section, "y") : flipped(section) === section;
/** Whether a moment in the plane of h leaves the neutral axis level, and the sign of one in the plane of b is of no account. */
export const isSymmetricAcross = (section: Section): boolean =>
  !isPolygon(section) || isOwnMirror(section, "x");
/** A polygon that is not symmetric about both axes. Its moments keep their signs in every calculation. */
export const isIrregular = (section: Section): boolean =>
  isPolygon(section) && !(isOwnMirror(section, "x") && isOwnMirror(section, "y"));

export const placesBars = (section: ReinforcedSection): boolean => barLayoutOf(section).placesBars;
export const barsOf = (section: ReinforcedSection): Bar[] => barLayoutOf(section).bars(section);
export const layersOf = (section: ReinforcedSection): Layer[] => barLayoutOf(section).layers(section);

/** The same layout with another total area of steel. */
export function withSteel(section: ReinforcedSection, Ast: number): ReinforcedSection {
  return barLayoutOf(section).scaled(section, Ast / steelArea(section));
}
