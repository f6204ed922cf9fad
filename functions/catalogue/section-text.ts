// A section as one cell of text: `RECT; b=40; h=40; …; unidades=kgf-cm`. Users store it, so every text
// that a release wrote must keep its meaning (docs/formats.md).
import type { Quantity } from "../../src/quantity";
import type { Section } from "../../src/sections/shapes";
import { badInput, fold, type CellError } from "../boundary/cells";
import { requiredUnits } from "../boundary/choices";
import { formatNumber } from "../boundary/numbers";
import { pairsReader, parsePairs } from "../boundary/options";
import {
  missing,
  optional,
  refuse,
  type Parameter,
  type Parameters,
  type Values,
} from "../boundary/parameter";
import { NOT_NEGATIVE, POSITIVE, quantity } from "../boundary/quantities";
import { CONSISTENT, formatQuantity, type UnitSystem } from "../boundary/units";
import { same, type Text } from "../language";
import { concreteStrength, depth, PLAUSIBLE, sectionSize, steelModulus } from "./common";

export interface StatedSection {
  readonly section: Section;
  readonly units: UnitSystem;
}

/** The fields that follow a function's positional arguments, as its options. */
export const SECTION_OPTIONS = { Es: optional(steelModulus) };

const outline = { b: sectionSize({ es: "Ancho de la sección.", en: "Width of the section." }), h: depth };

const materials = {
  fc: concreteStrength(PLAUSIBLE.concreteStrength),
  fy: quantity(
    "stress",
    POSITIVE,
    { es: "Esfuerzo de fluencia del acero.", en: "Yield strength of the steel." },
    PLAUSIBLE.steelStrength,
  ),
  unidades: requiredUnits,
};

export type Fields<P extends Parameters> = Values<P> &
  Values<typeof materials> &
  Values<typeof SECTION_OPTIONS>;

/** A shape's word and fields serve both its function and the reading of its text. */
export interface Shape<P extends Parameters> {
  readonly parameters: P & typeof materials;
  /** Checks the fields against each other. */
  build(fields: Fields<P>): StatedSection;
  write(fields: Fields<P>): string;
}

const READERS = new Map<string, (pairs: string, name: string) => StatedSection>();

function shape<P extends Parameters>(
  word: string,
  sizes: P,
  build: (fields: Fields<P> & { Es: number }, units: UnitSystem) => Section,
): Shape<P> {
  const { unidades, ...strengths } = materials;
  const numeric: Parameters = { ...sizes, ...strengths, ...SECTION_OPTIONS };
  const readPairs = pairsReader({ ...numeric, unidades });
  const complete = (fields: Fields<P>): Fields<P> & { Es: number } => {
    const Es = fields.Es ?? fields.unidades.steelModulus;
    if (Es === undefined) throw missing("Es");
    return { ...fields, Es };
  };
  const self: Shape<P> = {
    parameters: { ...sizes, ...materials },
    build: (fields) => ({ section: build(complete(fields), fields.unidades), units: fields.unidades }),
    write(fields) {
      const values: Readonly<Record<string, unknown>> = complete(fields);
      const pairs = Object.entries(numeric).map(([key, { dimension = "none" }]) => {
        // 15 digits are all that a cell holds, and they undo the rounding of the conversion.
        return `${key}=${formatNumber(Number(values[key]) / fields.unidades[dimension].scale, 15)}`;
      });
      return [word, ...pairs, `unidades=${fields.unidades.name}`].join("; ");
    },
  };
  READERS.set(fold(word), (pairs, name) =>
    self.build(readPairs(parsePairs(pairs, name), name, CONSISTENT) as Fields<P>),
  );
  return self;
}

function tooLarge(name: string, value: Quantity, limit: Quantity, of: Text, units: UnitSystem): CellError {
  const [given, most] = [formatQuantity(value, units), formatQuantity(limit, units)];
  return badInput({
    es: `${name} = ${given} debe ser menor que ${of.es}, ${most}.`,
    en: `${name} = ${given} must be less than ${of.en}, ${most}.`,
  });
}

/** Above any code's limit, even at a lap; an area in the wrong unit is 100 times off. */
const MAX_STEEL_RATIO = 0.2;

export const RECTANGLE = shape(
  "RECT",
  {
    ...outline,
    rec: quantity(
      "size",
      POSITIVE,
      {
        es: "Distancia de cada cara al centro de sus barras.",
        en: "Distance from each face to its bars' centre.",
      },
      PLAUSIBLE.cover,
    ),
    As: quantity("area", NOT_NEGATIVE, {
      es: "Área de acero en tensión bajo momento positivo.",
      en: "Area of steel in tension under a positive moment.",
    }),
    Asp: quantity("area", NOT_NEGATIVE, {
      es: "Área de acero en la cara opuesta.",
      en: "Area of steel at the opposite face.",
    }),
  },
  ({ b, h, rec, As, Asp, fc, fy, Es }, units) => {
    const [steel, maxSteel] = [As + Asp, MAX_STEEL_RATIO * b * h];
    if (rec >= h / 2) throw tooLarge("rec", [rec, "size"], [h / 2, "size"], same("h/2"), units);
    if (steel === 0) throw refuse("As + Asp", 0, POSITIVE.allowed);
    if (steel >= maxSteel) {
      const of = same(`${MAX_STEEL_RATIO}·b·h`);
      throw tooLarge("As + Asp", [steel, "area"], [maxSteel, "area"], of, units);
    }
    return { shape: "rectangle", b, h, cover: rec, As, Asp, fc, fy, Es };
  },
);

export const TUBE = shape(
  "TUBO",
  {
    ...outline,
    t: quantity("size", POSITIVE, { es: "Espesor de la pared.", en: "Wall thickness." }, PLAUSIBLE.wall),
  },
  ({ b, h, t, fc, fy, Es }, units) => {
    const maxWall = Math.min(b, h) / 2;
    if (t >= maxWall) {
      const of = { es: "la mitad del lado menor", en: "half the shorter side" };
      throw tooLarge("t", [t, "size"], [maxWall, "size"], of, units);
    }
    return { shape: "tube", b, h, t, fc, fy, Es };
  },
);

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
    const end = text.indexOf(";");
    const reader = end < 0 ? undefined : READERS.get(fold(text.slice(0, end)));
    if (!reader) throw refuse(name, input, SECTION_TEXT);
    return reader(text.slice(end + 1), name);
  },
};
