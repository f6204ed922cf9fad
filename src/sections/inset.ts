// Contours moved into the material: the inside of a tube's wall, or the core within a section's bars.
import { NoAnswer } from "../no-answer";
import { edgesOf } from "./contours";
import { faultOf } from "./polygon-section";
import type { Contour, Point } from "./section";

function inward(from: Point, to: Point): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  return { x: (from.y - to.y) / length, y: (to.x - from.x) / length };
}

/** Every side moves in by `inset`, and corners stay sharp. It refuses where a side would vanish or meet another. */
export function insetContours(contours: readonly Contour[], inset: number): readonly Contour[] {
  if (inset === 0) return contours;
  const moved = contours.map((contour) =>
    edgesOf(contour).map(([here, next], i) => {
      const [a, b] = [inward(contour.at(i - 1) ?? here, here), inward(here, next)];
      const reach = inset / (1 + a.x * b.x + a.y * b.y);
      return { x: here.x + reach * (a.x + b.x), y: here.y + reach * (a.y + b.y) };
    }),
  );
  const before = contours.flatMap(edgesOf);
  const keepsSides = moved.flatMap(edgesOf).every(([p, q], i) => {
    const [r = p, s = p] = before[i] ?? [];
    return (q.x - p.x) * (s.x - r.x) + (q.y - p.y) * (s.y - r.y) > 0;
  });
  if (!keepsSides || faultOf({ contours: moved, bars: [] })) throw new NoAnswer("noPolygonCore");
  return moved;
}
