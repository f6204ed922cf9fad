// The outside of a section: all that the methods ask of its geometry. Sizes are in mm, from its centroid.
import type { Quantities } from "../quantity";
import type { Contour } from "./section";

/** The unit normal of a neutral axis, towards the compressed side: `sin` along b, and `cos` along h. */
export interface Direction {
  readonly sin: number;
  readonly cos: number;
}

export function isSkew({ sin, cos }: Direction): boolean {
  return sin * cos !== 0;
}

/** An area, and its first moments about the section's centre: ∫y·dA along h, and ∫x·dA along b. */
export interface Zone {
  area: number;
  Sh: number;
  Sb: number;
}

export interface Rectangle {
  readonly width: number;
  readonly bottom: number;
  readonly top: number;
}

/** A band whose width is `width` at its middle, and grows by `flare` for each unit of height. */
export interface Taper extends Rectangle {
  readonly flare: number;
}

export const NO_TAPERS: readonly Taper[] = [];

/** Centred at mid-depth. A hole has `sign` −1. */
export interface Disc {
  readonly radius: number;
  readonly sign: 1 | -1;
}

/** Part of a section, in the figures that can be integrated exactly. */
export interface Figures {
  readonly rectangles: readonly Rectangle[];
  readonly tapers: readonly Taper[];
  readonly discs: readonly Disc[];
}

/**
 * `across` means bending in the plane of b. A formula is a step's: it names {b} and {h}, with h in the plane of
 * bending, and for a skew direction {sx} and {sy}, its components made positive.
 */
export interface Outline {
  readonly b: number;
  readonly h: number;
  /** One diameter gives both b and h. */
  readonly hasDiameter: boolean;
  /** A solid rectangle or circle, for which the codes' shortcuts were written. */
  readonly isPlain: boolean;
  /** The outside, counter-clockwise, and then the openings, clockwise. A circle's is only for drawing. */
  readonly contours: readonly Contour[];
  /** What a polygon's formulas name in place of {b} and {h}. */
  readonly vertices?: Quantities;
  readonly area: number;
  readonly areaFormula: string;
  inertia(across: boolean): number;
  /** ∫x·y·dA: 0 where b and h lie along the principal axes. */
  readonly product: number;
  readonly inertiaFormula: string;
  /** √(I/A) where `exact`, and otherwise the codes' round figure for it. */
  radiusOfGyration(across: boolean, exact: boolean): readonly [r: number, formula: string];
  /** From the centroid to the most compressed point. */
  top(direction: Direction): number;
  /** From the most compressed point to the least. */
  depth(direction: Direction): number;
  depthFormula(direction: Direction): string;
  /** Whether the compressed zone narrows towards its edge. */
  narrows(direction: Direction): boolean;
  /** Fills `zone` with what lies within a depth `a` of the most compressed point. */
  cut(direction: Direction, a: number, zone: Zone): Zone;
  /** Those of `cut`, with the moments as magnitudes. They also name {a}, and the moments may name the area, {Ac}. */
  cutFormulas(direction: Direction, a: number): readonly [area: string, Sh: string, Sb: string];
  /** What lies `inset` or more from the faces, and what lies within `t` of them. */
  core(inset: number): Figures;
  shell(t: number): Figures;
}
