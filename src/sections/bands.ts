// A polygon as horizontal bands, for bending in the plane of h: only its width at each height counts.
import { edgesOf } from "./contours";
import type { Rectangle, Taper } from "./outline";
import type { Contour } from "./section";

/** Contours run counter-clockwise around material, and clockwise around openings. */
export function bandsOf(contours: readonly Contour[]): { rectangles: Rectangle[]; tapers: Taper[] } {
  const edges = contours.flatMap(edgesOf);
  const levels = [...new Set(edges.map(([{ y }]) => y))].sort((a, b) => a - b);
  const [rectangles, tapers]: [Rectangle[], Taper[]] = [[], []];
  levels.slice(1).forEach((top, i) => {
    const bottom = levels[i] ?? top;
    let [width, flare] = [0, 0];
    for (const [p, q] of edges) {
      if (Math.min(p.y, q.y) > bottom || Math.max(p.y, q.y) < top) continue;
      // A rising side bounds the material on the right, and a falling one on the left.
      const [side, lean] = [Math.sign(q.y - p.y), (q.x - p.x) / (q.y - p.y)];
      width += side * (p.x + lean * ((bottom - p.y + (top - p.y)) / 2));
      flare += side * lean;
    }
    if (flare === 0) rectangles.push({ width, bottom, top });
    else tapers.push({ width, bottom, top, flare });
  });
  return { rectangles, tapers };
}
