/** Sections as the engineer describes them. `h` lies in the plane of bending. */
export type Section = RectangularSection | FilledTube;

interface Materials {
  readonly fc: number;
  readonly fy: number;
  readonly Es: number;
}

/** Two layers of bars, each `cover` from its face. `As` is in tension under a positive moment. */
export interface RectangularSection extends Materials {
  readonly shape: "rectangle";
  readonly b: number;
  readonly h: number;
  readonly cover: number;
  readonly As: number;
  readonly Asp: number;
}

/** A rectangular steel tube with square corners, full of concrete. `b` and `h` are outside sizes. */
export interface FilledTube extends Materials {
  readonly shape: "tube";
  readonly b: number;
  readonly h: number;
  readonly t: number;
}

/** Heights are measured from mid-depth towards the face that a positive moment compresses. */
export interface Rectangle {
  readonly width: number;
  readonly bottom: number;
  readonly top: number;
}

export interface Layer {
  readonly area: number;
  readonly y: number;
}

export interface Region {
  readonly rectangles: readonly Rectangle[];
  readonly layers: readonly Layer[];
}

/** Where each material lies. Concrete displaced by bars is not deducted. */
export function regionsOf(section: Section): { concrete: Region; steel: Region } {
  const { b, h } = section;
  if (section.shape === "rectangle") {
    const y = h / 2 - section.cover;
    const layers = [
      { area: section.Asp, y },
      { area: section.As, y: -y },
    ];
    return {
      concrete: { rectangles: [{ width: b, bottom: -h / 2, top: h / 2 }], layers: [] },
      steel: { rectangles: [], layers: layers.filter(({ area }) => area > 0) },
    };
  }
  const { t } = section;
  const inner = h / 2 - t;
  const walls = [
    { width: b, bottom: inner, top: h / 2 },
    { width: 2 * t, bottom: -inner, top: inner },
    { width: b, bottom: -h / 2, top: -inner },
  ];
  return {
    concrete: { rectangles: [{ width: b - 2 * t, bottom: -inner, top: inner }], layers: [] },
    steel: { rectangles: walls, layers: [] },
  };
}

export function areaOf({ rectangles, layers }: Region): number {
  const solid = rectangles.reduce((sum, { width, bottom, top }) => sum + width * (top - bottom), 0);
  return layers.reduce((sum, { area }) => sum + area, solid);
}

/** The same section bent the other way; the very same object when it is symmetric. */
export function flipped(section: Section): Section {
  if (section.shape !== "rectangle" || section.As === section.Asp) return section;
  return { ...section, As: section.Asp, Asp: section.As };
}
