// Level curves of a surface given on a grid, by marching triangles.
import type { Point } from "../charts/xy-chart";

/** `z[i][j]` stands at `x[i]`, `y[j]`. */
export interface Surface {
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly z: readonly (readonly number[])[];
}

interface Corner extends Point {
  readonly z: number;
}

export type Segment = readonly [Point, Point];

/** Triangles, unlike squares, have no saddle to decide. */
export function contour({ x, y, z }: Surface, level: number): Segment[] {
  const at = (i: number, j: number): Corner => ({ x: x[i] ?? NaN, y: y[j] ?? NaN, z: z[i]?.[j] ?? NaN });
  const crossing = (a: Corner, b: Corner): Point[] => {
    if (a.z < level === b.z < level) return [];
    const t = (level - a.z) / (b.z - a.z);
    return [{ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }];
  };
  const segments: Segment[] = [];
  for (let i = 0; i + 1 < x.length; i++) {
    for (let j = 0; j + 1 < y.length; j++) {
      // The diagonal falls as the objective's valley does, which keeps the curves along it smooth.
      const [a, b] = [at(i, j + 1), at(i + 1, j)];
      for (const c of [at(i, j), at(i + 1, j + 1)]) {
        const [from, to] = [...crossing(a, b), ...crossing(b, c), ...crossing(c, a)];
        if (from && to) segments.push([from, to]);
      }
    }
  }
  return segments;
}

/** Up to `count` levels of two digits inside the surface's range, closest together near its lowest point. */
export function levelsOf({ z }: Surface, count: number): number[] {
  const values = z.flat();
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const levels = Array.from({ length: count }, (_, i) =>
    Number((low + ((high - low) / 2) * 3 ** (i + 1 - count)).toPrecision(2)),
  );
  return [...new Set(levels)].filter((level) => level > low && level < high);
}
