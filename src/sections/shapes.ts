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

export function isReinforced(section: Section): section is ReinforcedSection {
  return section.shape !== "tube" && section.shape !== "roundTube";
}

export function isRound(section: Section): section is CircularSection | RoundTube {
  return section.shape === "circle" || section.shape === "roundTube";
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

/** Every bar. A two-layer rectangle does not say where its bars lie across the width: each layer is one bar at x = 0. */
export function barsOf(section: ReinforcedSection): Bar[] {
  if (section.shape === "rectangle") return layersOf(section).map(({ area, y }) => ({ x: 0, y, area }));
  const { b, h, cover, barArea: area } = section;
  if (section.shape === "circle") {
    const radius = (section.inverted ? -1 : 1) * (h / 2 - cover);
    return Array.from({ length: section.n }, (_, i) => {
      const angle = (2 * Math.PI * i) / section.n;
      return { x: radius * Math.sin(angle), y: radius * Math.cos(angle), area };
    });
  }
  const { nb, nh } = section;
  const bars: Bar[] = [];
  for (let row = 0; row < nh; row++) {
    const y = spaced(h / 2 - cover, row, nh);
    const stride = row === 0 || row === nh - 1 ? 1 : nb - 1;
    for (let i = 0; i < nb; i += stride) bars.push({ x: spaced(b / 2 - cover, i, nb), y, area });
  }
  return bars;
}

/** The bars gathered by height, from the top down. No layer is empty. */
export function layersOf(section: ReinforcedSection): Layer[] {
  const reach = section.h / 2 - section.cover;
  const layers: Layer[] = [];
  if (section.shape === "rectangle") {
    if (section.Asp > 0) layers.push({ area: section.Asp, y: reach });
    if (section.As > 0) layers.push({ area: section.As, y: -reach });
  } else if (section.shape === "bars") {
    const { nb, nh, barArea } = section;
    for (let row = 0; row < nh; row++) {
      layers.push({ area: (row === 0 || row === nh - 1 ? nb : 2) * barArea, y: spaced(reach, row, nh) });
    }
  } else {
    const { n, barArea, inverted } = section;
    for (let half = inverted ? 1 : 0; half <= n; half += 2) {
      const count = half === 0 || half === n ? 1 : 2;
      layers.push({ area: count * barArea, y: reach * Math.cos((Math.PI * half) / n) });
    }
  }
  return layers;
}

/** Place `i` of `count`, evenly spaced from `reach` down to `−reach`. */
function spaced(reach: number, i: number, count: number): number {
  return (reach * (count - 1 - 2 * i)) / (count - 1);
}

export function grossArea(section: Section): number {
  return (isRound(section) ? Math.PI / 4 : 1) * section.b * section.h;
}

export function steelArea(section: Section): number {
  switch (section.shape) {
    case "rectangle":
      return section.As + section.Asp;
    case "bars":
      return (2 * (section.nb + section.nh) - 4) * section.barArea;
    case "circle":
      return section.n * section.barArea;
    case "tube":
      return 2 * section.t * (section.b + section.h - 2 * section.t);
    case "roundTube":
      return Math.PI * section.t * (section.h - section.t);
  }
}

/** The same section bent the other way; the very same object when it is symmetric. */
export function flipped<S extends Section>(section: S): S {
  if (section.shape === "circle" && section.n % 2 === 1) return { ...section, inverted: !section.inverted };
  if (section.shape !== "rectangle" || section.As === section.Asp) return section;
  return { ...section, As: section.Asp, Asp: section.As };
}
