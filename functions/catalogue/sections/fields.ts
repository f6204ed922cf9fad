// The fields that the shapes of section text share, and the checks between them.
import type { Quantity } from "../../../src/quantity";
import { isPolygon, type ReinforcedSection, type Transverse } from "../../../src/sections/section";
import { grossArea, outlineOf, steelArea } from "../../../src/sections/shapes";
import { badInput, type CellError } from "../../boundary/cells";
import { choice } from "../../boundary/choices";
import { optional, refuse, type Parameter } from "../../boundary/parameter";
import { POSITIVE, quantity } from "../../boundary/quantities";
import { formatQuantity, type UnitSystem } from "../../boundary/units";
import { same, type Text } from "../../language";
import { concreteStrength, depth, PLAUSIBLE, sectionSize, steelModulus } from "../shared-arguments";
import { MAX_BARS } from "./bar";
import { type Spelled } from "./shape-text";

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

export const TUBE_OPTIONS = { Es: optional(steelModulus) };
export const REINFORCED_OPTIONS = { ...TUBE_OPTIONS, transversal, descontar };

export const outline = {
  b: sectionSize({ es: "Ancho de la sección.", en: "Width of the section." }),
  h: depth,
};
export const D = sectionSize({ es: "Diámetro exterior.", en: "Outside diameter." });
export const t = quantity(
  "size",
  POSITIVE,
  { es: "Espesor de la pared.", en: "Wall thickness." },
  PLAUSIBLE.wall,
);

export const rec = quantity(
  "size",
  POSITIVE,
  {
    es: "Distancia de cada cara al centro de sus barras.",
    en: "Distance from each face to its bars' centre.",
  },
  PLAUSIBLE.cover,
);

export function barCount(least: number, help: Text): Parameter<number> {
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

export const strengths = {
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

export const HALF_SIDE: Text = { es: "la mitad del lado menor", en: "half the shorter side" };
export const [HALF_DEPTH, RADIUS] = [same("h/2"), same("D/2")];

export function requireLess(name: string, size: number, limit: number, of: Text, units: UnitSystem): void {
  if (size >= limit) throw tooLarge(name, [size, "size"], [limit, "size"], of, units);
}

/** Above any code's limit, even at a lap; an area in the wrong unit is 100 times off. */
const MAX_STEEL_RATIO = 0.2;

export function withSoundSteel(
  section: ReinforcedSection,
  name: string,
  units: UnitSystem,
): ReinforcedSection {
  const [steel, most] = [steelArea(section), MAX_STEEL_RATIO * grossArea(section)];
  if (steel === 0) throw refuse(name, 0, POSITIVE.allowed);
  if (steel < most) return section;
  const of = same(
    `${MAX_STEEL_RATIO}·${outlineOf(section).hasDiameter || isPolygon(section) ? "Ag" : "b·h"}`,
  );
  throw tooLarge(name, [steel, "area"], [most, "area"], of, units);
}

/** Bars may touch, as in a bundle, but neither overlap nor stand out of the concrete. */
export function requireFit(
  area: number,
  cover: number,
  name: string,
  spacing: number,
  units: UnitSystem,
): void {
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
