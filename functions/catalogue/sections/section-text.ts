// A section as one cell of text: `RECT; b=40; h=40; …; unidades=kgf-cm`. Users store it, so every text
// that a release wrote must keep its meaning (docs/formats.md).
import type { Quantity } from "../../../src/quantity";
import { centred } from "../../../src/sections/polygon-section";
import { isPolygon, type ReinforcedSection, type Transverse } from "../../../src/sections/section";
import { grossArea, outlineOf, steelArea } from "../../../src/sections/shapes";
import { badInput, fold, type CellError } from "../../boundary/cells";
import { choice } from "../../boundary/choices";
import { optional, refuse, type Parameter } from "../../boundary/parameter";
import { NOT_NEGATIVE, POSITIVE, quantity } from "../../boundary/quantities";
import { formatQuantity, type UnitSystem } from "../../boundary/units";
import { same, type Text } from "../../language";
import { concreteStrength, depth, PLAUSIBLE, sectionSize, steelModulus } from "../shared-arguments";
import { bar, MAX_BARS } from "./bar";
import { requireSound } from "./drawing-faults";
import { barList, vertexList } from "./polygon-fields";
import { shape, type Spelled, type StatedSection } from "./shape-text";

export type { StatedSection };

const TRANSVERSE: Readonly<Record<Transverse, string>> = {
  ties: "estribos",
  spiral: "zuncho",
  confined: "confinado",
};

const transversal: Spelled<Transverse | undefined> = {
  ...optional(
    choice<Transverse>(
      { estribos: "ties", zuncho: "spiral", confinado: "confined" },
      {
        es: "Refuerzo transversal, para el factor de resistencia del reglamento.",
        en: "Transverse reinforcement, for the code's resistance factor.",
      },
      { ties: "ties", spiral: "spiral", espiral: "spiral", confined: "confined" },
    ),
  ),
  spell: (kind) => TRANSVERSE[kind],
};

const descontar: Spelled<boolean | undefined> = {
  ...optional(
    choice<boolean>(
      { si: true, no: false },
      {
        es: "Si se descuenta el concreto que desplazan las barras.",
        en: "Whether the concrete that the bars displace is deducted.",
      },
      { yes: true, true: true, verdadero: true, 1: true, false: false, falso: false },
    ),
  ),
  spell: (deduct) => (deduct ? "si" : "no"),
};

const TUBE_OPTIONS = { Es: optional(steelModulus) };
const REINFORCED_OPTIONS = { ...TUBE_OPTIONS, transversal, descontar };

const outline = { b: sectionSize({ es: "Ancho de la sección.", en: "Width of the section." }), h: depth };
const D = sectionSize({ es: "Diámetro exterior.", en: "Outside diameter." });
const t = quantity("size", POSITIVE, { es: "Espesor de la pared.", en: "Wall thickness." }, PLAUSIBLE.wall);

const rec = quantity(
  "size",
  POSITIVE,
  {
    es: "Distancia de cada cara al centro de sus barras.",
    en: "Distance from each face to its bars' centre.",
  },
  PLAUSIBLE.cover,
);

function barCount(least: number, help: Text): Parameter<number> {
  const allowed = {
    es: `Debe ser un entero de ${least} a ${MAX_BARS}.`,
    en: `It must be a whole number from ${least} to ${MAX_BARS}.`,
  };
  return quantity(
    "none",
    { allowed, holds: (n) => Number.isInteger(n) && n >= least && n <= MAX_BARS },
    help,
  );
}

const strengths = {
  fc: concreteStrength(PLAUSIBLE.concreteStrength),
  fy: quantity(
    "stress",
    POSITIVE,
    { es: "Esfuerzo de fluencia del acero.", en: "Yield strength of the steel." },
    PLAUSIBLE.steelStrength,
  ),
};

function tooLarge(name: string, value: Quantity, limit: Quantity, of: Text, units: UnitSystem): CellError {
  const [given, most] = [formatQuantity(value, units), formatQuantity(limit, units)];
  return badInput({
    es: `${name} = ${given} debe ser menor que ${of.es}, ${most}.`,
    en: `${name} = ${given} must be less than ${of.en}, ${most}.`,
  });
}

const HALF_SIDE: Text = { es: "la mitad del lado menor", en: "half the shorter side" };
const [HALF_DEPTH, RADIUS] = [same("h/2"), same("D/2")];

function requireLess(name: string, size: number, limit: number, of: Text, units: UnitSystem): void {
  if (size >= limit) throw tooLarge(name, [size, "size"], [limit, "size"], of, units);
}

/** Above any code's limit, even at a lap; an area in the wrong unit is 100 times off. */
const MAX_STEEL_RATIO = 0.2;

function withSoundSteel(section: ReinforcedSection, name: string, units: UnitSystem): ReinforcedSection {
  const [steel, most] = [steelArea(section), MAX_STEEL_RATIO * grossArea(section)];
  if (steel === 0) throw refuse(name, 0, POSITIVE.allowed);
  if (steel < most) return section;
  const of = same(
    `${MAX_STEEL_RATIO}·${outlineOf(section).hasDiameter || isPolygon(section) ? "Ag" : "b·h"}`,
  );
  throw tooLarge(name, [steel, "area"], [most, "area"], of, units);
}

/** Bars may touch, as in a bundle, but neither overlap nor stand out of the concrete. */
function requireFit(area: number, cover: number, name: string, spacing: number, units: UnitSystem): void {
  const diameter = Math.sqrt((4 * area) / Math.PI);
  if (diameter <= spacing && diameter <= 2 * cover) return;
  const size = (value: number): string => formatQuantity([value, "size"], units, 4);
  throw badInput(
    diameter > spacing
      ? {
          es: `Las barras no caben: miden ${size(diameter)} de diámetro y ${name} las deja a ${size(spacing)} entre centros. Un número solo en barra es un área.`,
          en: `The bars do not fit: they are ${size(diameter)} across and ${name} puts their centres ${size(spacing)} apart. A bare number in barra is an area.`,
        }
      : {
          es: `Las barras no caben: miden ${size(diameter)} de diámetro y rec = ${size(cover)} llega a su centro. Un número solo en barra es un área.`,
          en: `The bars do not fit: they are ${size(diameter)} across and rec = ${size(cover)} reaches their centre. A bare number in barra is an area.`,
        },
  );
}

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

export const POLYGON = shape(
  "POLIGONO",
  { vertices: vertexList, barras: barList, ...strengths },
  REINFORCED_OPTIONS,
  ({ vertices: contours, barras: bars, fc, fy, transversal: transverse, descontar: deduct }, Es, units) => {
    requireSound({ contours, bars }, units);
    const section = { ...centred({ contours, bars }), fc, fy, Es, transverse, deduct };
    for (const side of ["b", "h"] as const) outline[side].read(section[side] / units.size.scale, side, units);
    return withSoundSteel(section, "Ast", units);
  },
);

const SHAPES = [RECTANGLE, BARS, CIRCLE, TUBE, ROUND_TUBE, POLYGON];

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
