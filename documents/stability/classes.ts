import type { Text } from "../../functions/language";
import { OUTCOME_WORDS } from "../../functions/texts/results";
import type { FrameClass } from "../../src/stability/simplified";
import { PALETTE, TINTS } from "../charts/palette";
import type { Marker } from "../charts/xy-chart";

export interface ClassStyle {
  readonly id: FrameClass;
  /** As cells show it. */
  readonly word: string;
  readonly title: Text;
  /** Behind dark text, in cells. */
  readonly fill: string;
  /** For lines and points; with the marker, it stays distinct under colour blindness. */
  readonly colour: string;
  readonly marker: Marker;
}

export const CLASS_TEXT_COLOUR = PALETTE.ink;

function style(id: FrameClass, en: string, fill: string, colour: string, marker: Marker): ClassStyle {
  const word = OUTCOME_WORDS[id];
  return { id, word, title: { es: word, en: `${word} (${en})` }, fill, colour, marker };
}

export const CLASS_STYLES: Readonly<Record<FrameClass, ClassStyle>> = {
  stocky: style("stocky", "stocky", TINTS.teal, PALETTE.teal, "circle"),
  moderate: style("moderate", "moderate", TINTS.blue, PALETTE.blue, "square"),
  slender: style("slender", "slender", TINTS.orange, PALETTE.orange, "triangle"),
  outOfScope: style("outOfScope", "out of scope", TINTS.red, PALETTE.red, "circle"),
};

export const CLASSES = Object.values(CLASS_STYLES);
