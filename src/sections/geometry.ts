// What any section looks like, and the axes about which it is stiffest and weakest.
import type { Direction } from "./outline";
import { isReinforced, type Contour, type Section } from "./section";
import { outlineOf } from "./shapes";

/** About the centroid: the outside, counter-clockwise, and then the openings, clockwise. A circle has 72 sides. */
export function contoursOf(section: Section): readonly Contour[] {
  return outlineOf(section).contours;
}

/** The inside of a tube's wall; nothing for a section with bars. */
export function boreOf(section: Section): Contour | undefined {
  if (isReinforced(section)) return undefined;
  const { b, h, t } = section;
  return contoursOf({ ...section, b: b - 2 * t, h: h - 2 * t })[0];
}

export interface PrincipalAxes {
  readonly least: number;
  readonly greatest: number;
  /** The way in which the section deflects when it bends with the least inertia. */
  readonly weak: Direction;
}

/** From ∫y²·dA, ∫x²·dA and ∫x·y·dA. */
export function principal(alongH: number, alongB: number, product: number): PrincipalAxes {
  const [mean, radius] = [(alongH + alongB) / 2, Math.hypot((alongB - alongH) / 2, product)];
  const angle = Math.atan2(-2 * product, alongB - alongH) / 2;
  const weak =
    product === 0 && alongB < alongH
      ? { sin: 1, cos: 0 }
      : { sin: Math.sin(angle) || 0, cos: Math.cos(angle) };
  return { least: mean - radius, greatest: mean + radius, weak };
}

/** Of the gross section. */
export function principalAxes(section: Section): PrincipalAxes {
  const outline = outlineOf(section);
  return principal(outline.inertia(false), outline.inertia(true), outline.product);
}
