// The arguments that state a column to simulate, and its design strength.
import { hasCentredSteel } from "../../../src/nonlinear/eccentric-strength";
import { study } from "../../../src/reliability/clauses";
import { designStrength } from "../../../src/reliability/design-strength";
import { eccentricityOf, type Zone } from "../../../src/reliability/eccentricities";
import { strengthDimension, type EccentricColumn } from "../../../src/reliability/random-column";
import { slenderStrength } from "../../../src/reliability/slender-strength";
import { isPolygon, isReinforced, type ReinforcedSection } from "../../../src/sections/section";
import type { Trace } from "../../../src/trace";
import { REASONS } from "../../texts/results";
import { fold } from "../../boundary/cells";
import { flag } from "../../boundary/choices";
import { scalarFunction, type NestedCall } from "../../boundary/define";
import { options } from "../../boundary/options";
import { refuse, withDefault, type Parameter, type Values } from "../../boundary/parameter";
import { NOT_NEGATIVE, quantity } from "../../boundary/quantities";
import type { UnitSystem } from "../../boundary/units";
import type { Text } from "../../language";
import { seccion as anySection } from "../sections/section-text";
import { requireAtLeast } from "../shared-arguments";
import { SHARE } from "./parameters";

export interface SimulableSection {
  readonly section: ReinforcedSection;
  readonly units: UnitSystem;
}

const SYMMETRIC: Text = {
  es: "Debe ser una sección de concreto reforzado con el mismo acero a ambos lados del eje de flexión.",
  en: "It must be a reinforced concrete section with the same steel on both sides of the axis of bending.",
};

export const seccion: Parameter<SimulableSection> = {
  help: anySection.help,
  allowed: SYMMETRIC,
  unitsOf: ({ units }) => units,
  read(input, name, given) {
    const { section, units } = anySection.read(input, name, given);
    if (isPolygon(section)) throw refuse(name, input, REASONS.polygonUnserved);
    if (!isReinforced(section) || !hasCentredSteel(section)) throw refuse(name, input, SYMMETRIC);
    return { section, units };
  },
};

/** Workbooks hold these words: they never change. */
export const ZONE_WORDS: Readonly<Record<Zone, string>> = {
  compression: "compresion",
  balanced: "balanceada",
  intermediate: "intermedia",
  bending: "flexion",
};

const ZONES = new Map(
  (Object.keys(ZONE_WORDS) as Zone[]).flatMap((zone) => [
    [zone, zone] as const,
    [ZONE_WORDS[zone], zone] as const,
  ]),
);

export function eccentricity(dimension: "length" | "none", help: Text): Parameter<Zone | number> {
  const allowed = {
    es: "Debe ser un número, 0 o mayor, o compresion (0.01·h), balanceada (eb), intermedia (2·eb) o flexion.",
    en: "It must be a number, 0 or more, or compresion (0.01·h), balanceada (eb), intermedia (2·eb) or flexion.",
  };
  const number = quantity(dimension, { ...NOT_NEGATIVE, allowed }, help);
  return {
    ...number,
    read: (input, name, units) =>
      (typeof input === "string" && ZONES.get(fold(input))) || number.read(input, name, units),
  };
}

export const COLUMN = {
  seccion,
  e: eccentricity("length", {
    es: "Excentricidad de primer orden, igual en ambos extremos.",
    en: "First-order eccentricity, the same at both ends.",
  }),
  Le: quantity("length", NOT_NEGATIVE, {
    es: "Longitud efectiva, k·L; 0 para una columna corta.",
    en: "Effective length, k·L; 0 for a short column.",
  }),
};

/** A length below the depth is one in the wrong unit. */
export function requireLength(name: string, length: number, { section, units }: SimulableSection): void {
  if (length > 0) requireAtLeast([name, [length, "length"]], ["h", [section.h, "size"]], units);
}

export function columnOf({ seccion: stated, e, Le }: Values<typeof COLUMN>, trace?: Trace): EccentricColumn {
  const { section, units } = stated;
  requireLength("Le", Le, stated);
  return { section, e: eccentricityOf(e, section, units.printing, trace), Le };
}

export const DESIGN_OPTIONS = {
  emin: withDefault(
    flag({
      es: "Si el diseño usa la excentricidad mínima de NTC-2004, max(0.05·h, 20 mm).",
      en: "Whether the design uses NTC-2004's least eccentricity, max(0.05·h, 20 mm).",
    }),
    false,
  ),
};

export const EXAMPLE_SECTION: NestedCall = {
  name: "SECCION_RECT",
  args: [40, 90, 4, 30.29, 30.29, 250, 4200, "MKS"],
};

export const RESISTENCIA_DISENO = scalarFunction({
  name: "RESISTENCIA_DISENO",
  group: "reliability",
  summary: {
    es: "Resistencia de diseño de una columna esbelta con una excentricidad dada, por NTC-2004, como la toma el estudio de confiabilidad.",
    en: "The design strength of a slender column at a given eccentricity, by NTC-2004, as the reliability study takes it.",
  },
  notes: {
    es: "Es la mayor carga P con (P, δ·P·e) en el diagrama de diseño; en flexión, el momento. Toma Cm = 1, FR según la excentricidad de primer orden (0.7 hasta la balanceada y 0.8 después) y, salvo con emin=si, ninguna excentricidad mínima. Para revisar una columna use COLUMNAS.",
    en: "It is the largest load P with (P, δ·P·e) on the design diagram; in bending, the moment. It takes Cm = 1, FR by the first-order eccentricity (0.7 up to the balanced one and 0.8 past it) and, unless emin=si, no least eccentricity. To check a column use COLUMNAS.",
  },
  clause: study("4.5.1; NTC-2004 1.4.2.2"),
  parameters: {
    ...COLUMN,
    betad: quantity("none", SHARE, {
      es: "Parte sostenida de la carga; el estudio la iguala a Rc.",
      en: "The sustained share of the load; the study sets it equal to Rc.",
    }),
    opciones: options(DESIGN_OPTIONS),
  },
  maxCases: 2000,
  example: { args: [EXAMPLE_SECTION, 0, 0, 0.65], gives: 606.5052 },
  compute(values, { units, trace }) {
    const column = columnOf(values, trace);
    const rules = { printing: units.printing, βd: values.betad, leastEccentricity: values.opciones.emin };
    return designStrength(column, rules, trace) / units[strengthDimension(column)].scale;
  },
});

export const RESISTENCIA_ESBELTA = scalarFunction({
  name: "RESISTENCIA_ESBELTA",
  group: "reliability",
  summary: {
    es: "Resistencia de una columna esbelta con una excentricidad dada, por sus curvaturas y sin factores: la que muestrea SIMULACION.",
    en: "The strength of a slender column at a given eccentricity, from its curvatures and with no factors: the one that SIMULACION samples.",
  },
  notes: {
    es: "Es la mayor carga P; en flexión, el momento. El concreto sigue una parábola hasta 0.85·f'c y se aplasta a 0.003, sin flujo plástico ni excentricidad accidental.",
    en: "It is the largest load P; in bending, the moment. The concrete follows a parabola up to 0.85·f'c and crushes at 0.003, with no creep or accidental eccentricity.",
  },
  clause: study("4.5.2, algoritmos 4.1 a 4.4"),
  parameters: COLUMN,
  maxCases: 2000,
  example: { args: [EXAMPLE_SECTION, 0, 0], gives: 1019.436 },
  compute(values, { units, trace }) {
    const column = columnOf(values, trace);
    return slenderStrength(column, trace) / units[strengthDimension(column)].scale;
  },
});
