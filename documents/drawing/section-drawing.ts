// A section of any shape as plain figures, for the pane, the page and Word to paint.
import { maxOf, minOf } from "../../src/numerics/lists";
import type { Direction } from "../../src/sections/outline";
import { isReinforced, type Contour, type Point, type Section } from "../../src/sections/section";
import { barsOf, outlineOf, placesBars } from "../../src/sections/shapes";
import { PALETTE, TINTS } from "../charts/palette";

/** The line x·sin + y·cos = `level`, in the section's own mm. It is compressed on the side that `direction` points to. */
export interface NeutralAxis {
  readonly direction: Direction;
  /** −Infinity when the whole section is compressed. */
  readonly level: number;
}

/** `edge` and `axis` are lines, and the rest are areas. */
export type Role = "concrete" | "compressed" | "edge" | "steel" | "axis";

export interface Disc extends Point {
  readonly radius: number;
}

export interface Figure {
  readonly role: Role;
  /** Closed, and one inside another is an opening. The axis has one, of its two ends. */
  readonly contours: readonly Contour[];
  readonly discs: readonly Disc[];
}

/** In the units of the page, from the top left corner of the section's bounds, with y downwards. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** In the order of painting. The axis overhangs the bounds by `OVERHANG`. */
  readonly figures: readonly Figure[];
}

export const OVERHANG = 6;

/** In the units of the page: thinner steel would not show. */
const MIN_STEEL = 1.5;

/** How each figure is painted on paper. The pane takes its colours from its theme. */
export const PRINTED: Readonly<Record<Role, { fill?: string; line?: string; dashed?: boolean }>> = {
  concrete: { fill: TINTS.grey },
  compressed: { fill: TINTS.sky },
  edge: { line: PALETTE.muted },
  steel: { fill: PALETTE.ink },
  axis: { line: PALETTE.red, dashed: true },
};

const beyond = ({ direction: { sin, cos }, level }: NeutralAxis, { x, y }: Point): number =>
  x * sin + y * cos - level;

/** What lies on the compressed side, and where the contour crosses the axis. Separate parts stay joined along the axis. */
function cut(contour: Contour, axis: NeutralAxis): { kept: Point[]; crossings: Point[] } {
  const [kept, crossings]: [Point[], Point[]] = [[], []];
  contour.forEach((from, i) => {
    const to = contour[(i + 1) % contour.length] ?? from;
    const [here, there] = [beyond(axis, from), beyond(axis, to)];
    if (here >= 0) kept.push(from);
    if (here >= 0 === there >= 0) return;
    const share = here / (here - there);
    const crossing = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
    kept.push(crossing);
    crossings.push(crossing);
  });
  return { kept, crossings };
}

function rectangle(left: number, right: number, bottom: number, top: number): Contour {
  return [
    { x: left, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: left, y: top },
  ];
}

/** In the section's mm. No steel is drawn thinner than `least`. */
function materialsOf(
  section: Section,
  least: number,
): { concrete: readonly Contour[]; steel: Omit<Figure, "role"> } {
  const { b, h } = section;
  const { contours } = outlineOf(section);
  if (!isReinforced(section)) {
    const t = Math.max(section.t, Math.min(least, b / 4, h / 4));
    const core = outlineOf({ ...section, b: b - 2 * t, h: h - 2 * t }).contours;
    return { concrete: core, steel: { contours: [...contours, ...core], discs: [] } };
  }
  const bars = barsOf(section);
  if (placesBars(section)) {
    const discs = bars.map(({ x, y, area }) => ({
      x,
      y,
      radius: Math.max(least, Math.sqrt(area / Math.PI)),
    }));
    return { concrete: contours, steel: { contours: [], discs } };
  }
  // A layer does not say where its bars lie, so it is drawn as a plate of its area.
  const plates = bars.map(({ y, area }) => {
    const depth = Math.max(least, area / (0.8 * b));
    return rectangle(-0.4 * b, 0.4 * b, y - depth / 2, y + depth / 2);
  });
  return { concrete: contours, steel: { contours: plates, discs: [] } };
}

/** The scale at which a section just fits in a box. */
export function scaleToFit({ b, h }: Section, width: number, height: number): number {
  return Math.min(width / b, height / h);
}

/** `scale` is in units of the page for a millimetre. The largest y is at the top, and the largest x at the right. */
export function sectionDrawing(section: Section, scale: number, axis?: NeutralAxis): Drawing {
  const { contours } = outlineOf(section);
  const [left, top] = [minOf(contours.flat(), ({ x }) => x), maxOf(contours.flat(), ({ y }) => y)];
  const { concrete, steel } = materialsOf(section, MIN_STEEL / scale);
  const margin = OVERHANG / scale;
  const frame = rectangle(left - margin, left + section.b + margin, top - section.h - margin, top + margin);
  const zone = axis
    ? concrete.map((contour) => cut(contour, axis).kept).filter(({ length }) => length > 2)
    : [];
  const line = axis ? [cut(frame, axis).crossings].filter(({ length }) => length === 2) : [];
  const figures: Figure[] = [
    { role: "concrete", contours: concrete, discs: [] },
    { role: "compressed", contours: zone, discs: [] },
    { role: "edge", contours, discs: [] },
    { role: "steel", ...steel },
    { role: "axis", contours: line, discs: [] },
  ];
  const placed = ({ x, y }: Point): Point => ({ x: (x - left) * scale, y: (top - y) * scale });
  return {
    width: section.b * scale,
    height: section.h * scale,
    figures: figures
      .filter((figure) => figure.contours.length + figure.discs.length > 0)
      .map((figure) => ({
        role: figure.role,
        contours: figure.contours.map((contour) => contour.map(placed)),
        discs: figure.discs.map((disc) => ({ ...placed(disc), radius: disc.radius * scale })),
      })),
  };
}
