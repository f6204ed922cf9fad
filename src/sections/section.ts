// What describes a section, as plain data. `shapes.ts` says what follows from each kind.

/** Sections as the engineer describes them. `h` lies in the plane of bending; in round ones b = h = D. */
export type Section = ReinforcedSection | FilledTube | RoundTube;

export type ReinforcedSection = RectangularSection | BarredSection | CircularSection;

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

/** Heights are measured from mid-depth towards the face that a positive moment compresses. */
export interface Layer {
  readonly area: number;
  readonly y: number;
}

/** `x` is measured from mid-width. */
export interface Bar extends Layer {
  readonly x: number;
}
