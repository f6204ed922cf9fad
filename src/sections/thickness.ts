// The least thickness of an outline: a rectangle's shorter side, or a polygon's thinnest leg or wall.
import { distance, edgesOf, type Edge } from "./contours";
import type { Outline } from "./outline";

const KNOWN = new WeakMap<Outline, number>();

/** Where along each side the concrete is sounded. A leg can hide behind any one of these, but not behind all. */
const SOUNDINGS = [0.02, 0.25, 0.5, 0.75, 0.98];

/** A face within 45° of parallel lies across a wall. Any other only closes a corner. */
const FACING = Math.SQRT1_2 + 1e-9;

/** Square to one side and into the concrete, the shortest way to a side that faces it. */
function thicknessBehind([p, q]: Edge, edges: readonly Edge[]): number {
  const length = distance(p, q);
  const [tx, ty] = [(q.x - p.x) / length, (q.y - p.y) / length];
  let least = Infinity;
  for (const [r, s] of edges) {
    const [from, to] = [(r.x - p.x) * tx + (r.y - p.y) * ty, (s.x - p.x) * tx + (s.y - p.y) * ty];
    if (from - to < FACING * distance(r, s)) continue;
    for (const share of SOUNDINGS) {
      const t = (from - share * length) / (from - to);
      const depth = (r.y + t * (s.y - r.y) - p.y) * tx - (r.x + t * (s.x - r.x) - p.x) * ty;
      if (t >= 0 && t <= 1 && depth > 0) least = Math.min(least, depth);
    }
  }
  return least;
}

export function leastThickness(outline: Outline): number {
  if (outline.isPlain) return Math.min(outline.b, outline.h);
  let least = KNOWN.get(outline);
  if (least === undefined) {
    const edges = outline.contours.flatMap(edgesOf);
    const across = ([p, q]: Edge): number =>
      outline.depth({ sin: (p.y - q.y) / distance(p, q), cos: (q.x - p.x) / distance(p, q) });
    least = Math.min(...edges.map((edge) => Math.min(across(edge), thicknessBehind(edge, edges))));
    KNOWN.set(outline, least);
  }
  return least;
}
