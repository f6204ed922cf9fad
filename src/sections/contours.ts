// Plane geometry of closed contours. The last vertex of each joins the first.
import type { Contour, Point } from "./section";

export type Edge = readonly [from: Point, to: Point];

export function edgesOf(contour: Contour): Edge[] {
  return contour.map((from, i) => [from, contour[(i + 1) % contour.length] ?? from]);
}

/** Twice the area of the triangle, positive where it runs counter-clockwise. */
export function turn(o: Point, p: Point, q: Point): number {
  return (p.x - o.x) * (q.y - o.y) - (q.x - o.x) * (p.y - o.y);
}

export const distance = (p: Point, q: Point): number => Math.hypot(p.x - q.x, p.y - q.y);

/** The area, positive counter-clockwise, and its centroid. */
export function centroidOf(contours: readonly Contour[]): Point & { readonly area: number } {
  const origin = contours[0]?.[0] ?? { x: 0, y: 0 };
  let [twice, x, y] = [0, 0, 0];
  for (const [p, q] of contours.flatMap(edgesOf)) {
    const w = turn(origin, p, q);
    twice += w;
    x += w * (p.x + q.x - 2 * origin.x);
    y += w * (p.y + q.y - 2 * origin.y);
  }
  return { area: twice / 2, x: origin.x + x / (3 * twice), y: origin.y + y / (3 * twice) };
}

export function distanceToEdge(point: Point, [p, q]: Edge): number {
  const [dx, dy] = [q.x - p.x, q.y - p.y];
  const along = ((point.x - p.x) * dx + (point.y - p.y) * dy) / (dx * dx + dy * dy);
  const t = Math.max(0, Math.min(1, along || 0));
  return distance(point, { x: p.x + t * dx, y: p.y + t * dy });
}

export function distanceToFaces(point: Point, contours: readonly Contour[]): number {
  return Math.min(...contours.flatMap(edgesOf).map((edge) => distanceToEdge(point, edge)));
}

export function encloses(contour: Contour, point: Point): boolean {
  const crossed = edgesOf(contour).filter(
    ([p, q]) => p.y > point.y !== q.y > point.y && turn(p, q, point) > 0 === q.y > p.y,
  );
  return crossed.length % 2 === 1;
}

/** Whether two edges cross, or come within `gap` of each other. */
export function meet(one: Edge, other: Edge, gap: number): boolean {
  const touches = (ends: Edge, edge: Edge): boolean => ends.some((end) => distanceToEdge(end, edge) <= gap);
  const straddles = ([a, b]: Edge, [p, q]: Edge): boolean =>
    turn(p, q, a) * turn(p, q, b) < 0 &&
    Math.min(Math.abs(turn(p, q, a)), Math.abs(turn(p, q, b))) > (gap * distance(p, q)) / 2;
  return touches(one, other) || touches(other, one) || (straddles(one, other) && straddles(other, one));
}

/** Without the vertices that repeat the one before, or that lie on a straight side. */
export function corners(contour: Contour, gap: number): Point[] {
  const kept = [...contour];
  for (let i = kept.length - 1; i >= 0 && kept.length > 2; i--) {
    const [before, here, after] = [kept.at(i - 1), kept[i], kept[(i + 1) % kept.length]];
    if (before && here && after && distanceToEdge(here, [before, after]) <= gap) kept.splice(i, 1);
  }
  return kept;
}

export function extent(points: readonly Point[], axis: "x" | "y"): number {
  const values = points.map((point) => point[axis]);
  return Math.max(...values) - Math.min(...values);
}
