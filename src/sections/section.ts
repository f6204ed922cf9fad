// What describes a section, as plain data. `shapes.ts` says what follows from each kind.

/** Sections as the engineer describes them. `h` lies in the plane of bending; in round ones b = h = D. */
export type Section = ReinforcedSection | FilledTube | RoundTube;

export type ReinforcedSection = RectangularSection | BarredSection | CircularSection | PolygonSection;

interface Common {
  readonly b: number;
  readonly h: number;
  readonly fc: number;
  readonly fy: number;
  readonly Es: number;
}

export type Transverse = "ties" | "spiral" | "confined";

interface Reinforced extends Common {
  /** From a face to the centre of its bars. */
  readonly cover: number;
  /** What the codes' resistance factors depend on. */
  readonly transverse?: Transverse | undefined;
  /** Whether the bars displace concrete. When undefined, each method follows its own custom. */
  readonly deduct?: boolean | undefined;
}

/** Two layers of bars. `As` is in tension under a positive moment. */
export interface RectangularSection extends Reinforced {
  readonly shape: "rectangle";
  readonly As: number;
  readonly Asp: number;
}

/** `nb` bars along each face of width b and `nh` along each face of depth h, corners counted in both. */
export interface BarredSection extends Reinforced {
  readonly shape: "bars";
  readonly nb: number;
  readonly nh: number;
  readonly barArea: number;
}

/** `n` bars evenly spaced, the first at the edge that a positive moment compresses. */
export interface CircularSection extends Reinforced {
  readonly shape: "circle";
  readonly n: number;
  readonly barArea: number;
  /** The first bar is at the opposite edge. See `flipped`. */
  readonly inverted?: boolean;
}

/**
 * Any outline, with bars of any size anywhere, all about the centroid of the concrete, which need not lie at mid-depth.
 * `b` and `h` are its overall sizes, and `cover` is the least of any bar. `centred` makes one from a drawing.
 */
export interface PolygonSection extends Reinforced {
  readonly shape: "polygon";
  /** The outside, counter-clockwise, and then the openings, clockwise. */
  readonly contours: readonly Contour[];
  readonly bars: readonly Bar[];
}

/** A positive M compresses the largest y, and a positive My the largest x. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The last vertex joins the first. */
export type Contour = readonly Point[];

/** A rectangular steel tube with square corners, full of concrete. `b` and `h` are outside sizes. */
export interface FilledTube extends Common {
  readonly shape: "tube";
  readonly t: number;
}

export interface RoundTube extends Common {
  readonly shape: "roundTube";
  readonly t: number;
}

/** Whether it has bars, and not a steel wall. */
export function isReinforced(section: Section): section is ReinforcedSection {
  return section.shape !== "tube" && section.shape !== "roundTube";
}

export function isPolygon(section: Section): section is PolygonSection {
  return section.shape === "polygon";
}

/** Heights are measured from the centroid towards the face that a positive moment compresses. */
export interface Layer {
  readonly area: number;
  readonly y: number;
}

/** `x` is measured from the centroid too. */
export interface Bar extends Layer {
  readonly x: number;
}
