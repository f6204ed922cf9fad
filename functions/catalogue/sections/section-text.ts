// A section as one cell of text: `RECT; b=40; h=40; …; unidades=kgf-cm`. Users store it, so every text
// that a release wrote must keep its meaning (docs/formats.md).
import { isPolygon, type BarredSection, type CircularSection } from "../../../src/sections/section";
import { fold } from "../../boundary/cells";
import { refuse, type Parameter } from "../../boundary/parameter";
import { NOT_NEGATIVE, quantity } from "../../boundary/quantities";
import type { UnitSystem } from "../../boundary/units";
import { type Text } from "../../language";
import { bar, type StatedBar } from "./bar";
import { shape, type StatedSection } from "./shape-text";
import {
  barCount,
  D,
  HALF_DEPTH,
  HALF_SIDE,
  outline,
  RADIUS,
  rec,
  REINFORCED_OPTIONS,
  requireFit,
  requireLess,
  strengths,
  t,
  TUBE_OPTIONS,
  withSoundSteel,
} from "./fields";
import { ANGLE, CROSS, HOLLOW, POLYGON, TEE } from "./polygons";

export type { StatedSection };

export const RECTANGLE = shape(
  "RECT",
  {
    ...outline,
    rec,
    As: quantity("area", NOT_NEGATIVE, {
      es: "Área de acero en tensión bajo momento positivo.",
      en: "Area of steel in tension under a positive moment.",
    }),
    Asp: quantity("area", NOT_NEGATIVE, {
      es: "Área de acero en la cara opuesta.",
      en: "Area of steel at the opposite face.",
    }),
    ...strengths,
  },
  REINFORCED_OPTIONS,
  ({ b, h, rec: cover, As, Asp, fc, fy, transversal: transverse, descontar: deduct }, Es, units) => {
    requireLess("rec", cover, h / 2, HALF_DEPTH, units);
    const section = { shape: "rectangle", b, h, cover, As, Asp, fc, fy, Es, transverse, deduct } as const;
    return withSoundSteel(section, "As + Asp", units);
  },
);

export const BARS = shape(
  "BARRAS",
  {
    ...outline,
    rec,
    nb: barCount(2, {
      es: "Barras en cada cara de ancho b, con las de las esquinas.",
      en: "Bars along each face of width b, corners included.",
    }),
    nh: barCount(2, {
      es: "Barras en cada cara de peralte h, con las de las esquinas.",
      en: "Bars along each face of depth h, corners included.",
    }),
    barra: bar,
    ...strengths,
  },
  REINFORCED_OPTIONS,
  ({ b, h, rec: cover, nb, nh, barra, fc, fy, transversal: transverse, descontar: deduct }, Es, units) => {
    const barArea = barra.area;
    requireLess("rec", cover, Math.min(b, h) / 2, HALF_SIDE, units);
    requireFit(barArea, cover, "nb", (b - 2 * cover) / (nb - 1), units);
    requireFit(barArea, cover, "nh", (h - 2 * cover) / (nh - 1), units);
    const section = { shape: "bars", b, h, cover, nb, nh, barArea, fc, fy, Es, transverse, deduct } as const;
    return withSoundSteel(section, "Ast", units);
  },
);

export const CIRCLE = shape(
  "CIRC",
  { D, rec, n: barCount(4, { es: "Número de barras.", en: "Number of bars." }), barra: bar, ...strengths },
  REINFORCED_OPTIONS,
  ({ D: h, rec: cover, n, barra, fc, fy, transversal: transverse, descontar: deduct }, Es, units) => {
    const barArea = barra.area;
    requireLess("rec", cover, h / 2, RADIUS, units);
    requireFit(barArea, cover, "n", (h - 2 * cover) * Math.sin(Math.PI / n), units);
    const section = { shape: "circle", b: h, h, cover, n, barArea, fc, fy, Es, transverse, deduct } as const;
    return withSoundSteel(section, "Ast", units);
  },
);

/** The text of a rectangle or a circle whose bars are all `barra`. */
export function equalBarsText(
  section: BarredSection | CircularSection,
  barra: StatedBar,
  unidades: UnitSystem,
): string {
  const { b, h, cover: rec, fc, fy, Es, transverse: transversal, deduct: descontar } = section;
  const common = { rec, fc, fy, Es, transversal, descontar, unidades, barra };
  return section.shape === "circle"
    ? CIRCLE.write({ ...common, D: h, n: section.n })
    : BARS.write({ ...common, b, h, nb: section.nb, nh: section.nh });
}

export const TUBE = shape(
  "TUBO",
  { ...outline, t, ...strengths },
  TUBE_OPTIONS,
  ({ b, h, t, fc, fy }, Es, units) => {
    requireLess("t", t, Math.min(b, h) / 2, HALF_SIDE, units);
    return { shape: "tube", b, h, t, fc, fy, Es };
  },
);

export const ROUND_TUBE = shape(
  "TUBO_CIRC",
  { D, t, ...strengths },
  TUBE_OPTIONS,
  ({ D: h, t, fc, fy }, Es, units) => {
    requireLess("t", t, h / 2, RADIUS, units);
    return { shape: "roundTube", b: h, h, t, fc, fy, Es };
  },
);

const SHAPES = [RECTANGLE, BARS, CIRCLE, TUBE, ROUND_TUBE, POLYGON, ANGLE, TEE, CROSS, HOLLOW];

/** A polygon takes long to check, and a table repeats it in every combination. */
const POLYGONS = new Map<string, StatedSection>();
const MAX_REMEMBERED = 500;

function readText(text: string, name: string): StatedSection | undefined {
  const end = text.indexOf(";");
  const word = text.slice(0, Math.max(0, end));
  return (
    SHAPES.find((known) => known.word === word)?.readWritten(text) ??
    SHAPES.find((known) => fold(known.word) === fold(word))?.read(text.slice(end + 1), name)
  );
}

const SECTION_TEXT: Text = {
  es: "Debe ser el texto que da una función SECCION_…",
  en: "It must be the text that a SECCION_… function gives.",
};

export const seccion: Parameter<StatedSection> = {
  help: {
    es: "La sección; sus unidades rigen los demás argumentos y el resultado.",
    en: "The section; its units govern the other arguments and the result.",
  },
  allowed: SECTION_TEXT,
  unitsOf: ({ units }) => units,
  read(input, name) {
    const text = typeof input === "string" ? input : "";
    const known = POLYGONS.size > 0 ? POLYGONS.get(text) : undefined;
    if (known) return known;
    const stated = readText(text, name);
    if (!stated) throw refuse(name, input, SECTION_TEXT);
    if (POLYGONS.size >= MAX_REMEMBERED) POLYGONS.clear();
    if (isPolygon(stated.section)) POLYGONS.set(text, stated);
    return stated;
  },
};
