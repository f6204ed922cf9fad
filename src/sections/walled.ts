// Drawings of sections made of straight walls, with bars along their faces.
import { distance, edgesOf } from "./contours";
import type { Contour, Point } from "./section";

/** Overall sizes, the thickness of the walls that run along h, and that of those that run along b. */
export interface Walls {
  readonly b: number;
  readonly h: number;
  readonly tw: number;
  readonly tf: number;
}

/** Along x from the first point, then along y, and so on: the list gives x, y, x, y… and closes itself. */
function stepped(...places: number[]): Contour {
  return places.map((place, i) => {
    const next = places[(i + 1) % places.length] ?? place;
    return i % 2 === 0 ? { x: place, y: next } : { x: next, y: place };
  });
}

/** Each has the concrete to the left of its sides, and the origin at the lower left of its overall sizes. */
export const WALLED = {
  angle: ({ b, h, tw, tf }) => [stepped(0, 0, b, tf, tw, h)],
  tee: ({ b, h, tw, tf }) => [stepped((b - tw) / 2, 0, (b + tw) / 2, h - tf, b, h, 0, h - tf)],
  cross: ({ b, h, tw, tf }) => {
    const [left, right, low, high] = [(b - tw) / 2, (b + tw) / 2, (h - tf) / 2, (h + tf) / 2];
    return [stepped(left, 0, right, low, b, high, right, h, left, high, 0, low)];
  },
  hollow: ({ b, h, tw, tf }) => [stepped(0, 0, b, h), [...stepped(tw, tf, b - tw, h - tf)].reverse()],
} satisfies Record<string, (walls: Walls) => Contour[]>;

/** The places of bars `cover` inside faces that meet at right angles: one at each corner, and others evenly between, no more than `spacing` apart. */
export function alongFaces(contours: readonly Contour[], cover: number, spacing: number): Point[] {
  return contours.flatMap((contour) => {
    const corners = edgesOf(contour).map(([here, next], i) => {
      const before = contour.at(i - 1) ?? here;
      const dx = Math.sign(here.x - before.x) + Math.sign(next.x - here.x);
      const dy = Math.sign(here.y - before.y) + Math.sign(next.y - here.y);
      return { x: here.x - cover * dy, y: here.y + cover * dx };
    });
    return edgesOf(corners).flatMap(([p, q]) => {
      const gaps = Math.ceil(distance(p, q) / spacing - 1e-9);
      return Array.from({ length: gaps }, (_, i) => ({
        x: p.x + ((q.x - p.x) * i) / gaps,
        y: p.y + ((q.y - p.y) * i) / gaps,
      }));
    });
  });
}
