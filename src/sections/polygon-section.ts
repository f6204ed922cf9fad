// A polygonal section from a drawing in any coordinates: what makes one impossible, and its symmetries.
import {
  centroidOf,
  corners,
  distance,
  distanceToFaces,
  edgesOf,
  encloses,
  extent,
  meet,
  type Edge,
} from "./contours";
import type { Bar, Contour, Point, PolygonSection } from "./section";

/** The outside first, then the openings. Each may run either way. */
export interface Drawing {
  readonly contours: readonly Contour[];
  readonly bars: readonly Bar[];
}

/** Contours and bars count from 1. */
export type DrawingFault =
  | { readonly kind: "noArea" | "openingOutside"; readonly contour: number }
  | { readonly kind: "crossed"; readonly contour: number; readonly edges: readonly [Edge, Edge] }
  | { readonly kind: "contoursMeet"; readonly contour: number; readonly other: number }
  | { readonly kind: "barOutside" | "barStandsOut"; readonly bar: number }
  | { readonly kind: "barsOverlap"; readonly bar: number; readonly other: number };

/** Points closer than this share of the section's size are one. */
const SAME_POINT = 1e-10;
/** Bars in a bundle touch, and their typed coordinates are rounded. */
const BUNDLED = 0.95;

function gapOf([outside = []]: readonly Contour[]): number {
  return SAME_POINT * Math.max(0, extent(outside, "x"), extent(outside, "y"));
}

const radiusOf = ({ area }: Bar): number => Math.sqrt(area / Math.PI);

function contourFault(contours: readonly Contour[], gap: number): DrawingFault | undefined {
  for (const [index, points] of contours.entries()) {
    const [contour, edges] = [index + 1, edgesOf(points)];
    for (const [i, edge] of edges.entries()) {
      const other = edges.slice(i + 2, i === 0 ? -1 : undefined).find((later) => meet(edge, later, gap));
      if (other) return { kind: "crossed", contour, edges: [edge, other] };
    }
    const [start] = points;
    if (!start || Math.abs(centroidOf([points]).area) <= (gap * gap) / SAME_POINT)
      return { kind: "noArea", contour };
    for (const [before, earlier] of contours.slice(0, index).entries()) {
      const nested = before > 0 && (encloses(earlier, start) || earlier.some((p) => encloses(points, p)));
      if (nested || edgesOf(earlier).some((one) => edges.some((edge) => meet(one, edge, gap))))
        return { kind: "contoursMeet", contour, other: before + 1 };
      if (before === 0 && !encloses(earlier, start)) return { kind: "openingOutside", contour };
    }
  }
  return undefined;
}

/** The first thing that keeps the drawing from being a section. */
export function faultOf({ contours, bars }: Drawing): DrawingFault | undefined {
  const gap = gapOf(contours);
  const fault = contourFault(
    contours.map((contour) => corners(contour, gap)),
    gap,
  );
  if (fault) return fault;
  for (const [index, one] of bars.entries()) {
    const bar = index + 1;
    if (!contours.every((contour, i) => encloses(contour, one) === (i === 0)))
      return { kind: "barOutside", bar };
    if (distanceToFaces(one, contours) < radiusOf(one) - gap) return { kind: "barStandsOut", bar };
    const other = bars.findIndex((next) => distance(one, next) < BUNDLED * (radiusOf(one) + radiusOf(next)));
    if (other < index) return { kind: "barsOverlap", bar, other: other + 1 };
  }
  return undefined;
}

type Geometry = Pick<PolygonSection, "shape" | "contours" | "bars" | "b" | "h" | "cover">;

/** A drawing with no fault, moved to the centroid of its concrete. */
export function centred(drawing: Drawing): Geometry {
  const gap = gapOf(drawing.contours);
  const oriented = drawing.contours.map((contour, index) => {
    const points = corners(contour, gap);
    return centroidOf([points]).area > 0 === (index === 0) ? points : points.reverse();
  });
  const centre = centroidOf(oriented);
  const from = (value: number, origin: number): number =>
    Math.abs(value - origin) < gap ? 0 : value - origin;
  const moved = ({ x, y }: Point): Point => ({ x: from(x, centre.x), y: from(y, centre.y) });
  const contours = oriented.map((contour) => contour.map(moved));
  const bars = drawing.bars.map((bar) => ({ ...moved(bar), area: bar.area }));
  const cover = Math.min(...bars.map((bar) => distanceToFaces(bar, contours)));
  const [outside = []] = contours;
  return { shape: "polygon", contours, bars, b: extent(outside, "x"), h: extent(outside, "y"), cover };
}

/** With the sign of one coordinate changed. */
export function mirror(section: PolygonSection, axis: "x" | "y"): PolygonSection {
  const image = <P extends Point>(point: P): P => ({ ...point, [axis]: -point[axis] });
  const contours = section.contours.map((contour) => contour.map(image).reverse());
  return { ...section, contours, bars: section.bars.map(image) };
}

const SYMMETRIES = new WeakMap<readonly Bar[], Readonly<Record<"x" | "y", boolean>>>();

/** Whether `mirror` leaves the concrete and the bars as they are. */
export function isOwnMirror(section: PolygonSection, axis: "x" | "y"): boolean {
  let known = SYMMETRIES.get(section.bars);
  if (!known) SYMMETRIES.set(section.bars, (known = { x: matches(section, "x"), y: matches(section, "y") }));
  return known[axis];
}

function matches(section: PolygonSection, axis: "x" | "y"): boolean {
  const [image, gap] = [mirror(section, axis), gapOf(section.contours)];
  const same = (p: Point, q: Point): boolean => Math.abs(p.x - q.x) <= gap && Math.abs(p.y - q.y) <= gap;
  const edges = section.contours.flatMap(edgesOf);
  return (
    image.contours.flatMap(edgesOf).every(([p, q]) => edges.some(([r, s]) => same(p, r) && same(q, s))) &&
    image.bars.every((bar) =>
      section.bars.some((own) => same(bar, own) && Math.abs(bar.area / own.area - 1) < SAME_POINT),
    )
  );
}
