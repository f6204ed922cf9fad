// `barra`: a bar by its area, its number or its diameter.
import { INCH } from "../../../src/quantity";
import { formatNumber, parseNumber } from "../../boundary/numbers";
import { refuse, type Parameter } from "../../boundary/parameter";
import { POSITIVE, quantity } from "../../boundary/quantities";
import type { Text } from "../../language";
import { spellNumber, type Spelled } from "./shape-text";

export interface StatedBar {
  readonly area: number;
  /** `#8` or `20mm`, when it was not given as an area. */
  readonly designation: string | undefined;
}

const circle = (diameter: number): number => (Math.PI * diameter * diameter) / 4;

/** In in²: ASTM A615's nominal areas, and eighths of an inch for the three sizes that it lacks. */
// prettier-ignore
const NUMBERED = new Map([
  [2, circle(2 / 8)], [2.5, circle(2.5 / 8)], [3, 0.11], [4, 0.2], [5, 0.31], [6, 0.44], [7, 0.6], [8, 0.79],
  [9, 1], [10, 1.27], [11, 1.56], [12, circle(12 / 8)], [14, 2.25], [18, 4],
]);

const [MIN_DIAMETER, MAX_DIAMETER] = [3, 65];

const help: Text = {
  es: "Cada barra. Un número solo es un área, no un diámetro.",
  en: "Each bar. A bare number is an area, not a diameter.",
};

const allowed: Text = {
  es: `Dé su área, su número ("#2" a "#12", "#14", "#18") o su diámetro ("${MIN_DIAMETER}mm" a "${MAX_DIAMETER}mm").`,
  en: `Give its area, its number ("#2" to "#12", "#14", "#18") or its diameter ("${MIN_DIAMETER}mm" to "${MAX_DIAMETER}mm").`,
};

/** From a 6 mm bar, so that most diameters in mm are refused as areas in mm², to a bundle of four #14. */
const area = quantity("area", { ...POSITIVE, allowed }, help, [28, 5810]);

const DESIGNATION = /^\s*(?:#\s*([\d.,]+)|([\d.,]+)\s*mm)\s*$/i;

export const barra: Parameter<StatedBar> = {
  help,
  allowed,
  read(input, name, units) {
    const [, number, millimetres] = (typeof input === "string" && DESIGNATION.exec(input)) || [];
    const size = number ?? millimetres;
    if (size === undefined) return { area: area.read(input, name, units), designation: undefined };
    const value = parseNumber(size) ?? NaN;
    const listed = number && NUMBERED.get(value);
    if (listed) return { area: listed * INCH ** 2, designation: `#${value}` };
    if (number || !(value >= MIN_DIAMETER && value <= MAX_DIAMETER)) throw refuse(name, input, allowed);
    return { area: circle(value), designation: `${formatNumber(value, 15)}mm` };
  },
};

export const bar: Spelled<StatedBar> = {
  ...barra,
  spell: ({ area, designation }, units) => designation ?? spellNumber(area / units.area.scale),
};

export const MAX_BARS = 200;
