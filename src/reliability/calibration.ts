// Load factors that bring the index of many designs nearest its target, by least squares (Wen, 1993).
import { NoAnswer } from "../no-answer";
import type { Design, LoadFactors } from "./loads";

export interface WeightedDesign extends Design {
  /** Above 0. */
  readonly weight: number;
}

export interface TargetedDesign extends WeightedDesign {
  readonly target: number;
}

/**
 * The index of every design under one pair of factors. The caller supplies it, since it knows which index
 * is wanted and how often long work must pause.
 */
export type Indices<Pause> = (factors: LoadFactors) => Generator<Pause, readonly number[], void>;

export interface Spread {
  readonly count: number;
  readonly mean: number;
  readonly least: number;
  readonly greatest: number;
}

/** The weighted mean of some indices, which at the present factors is their target β0, and their range. */
export function spreadOf(members: Iterable<readonly [β: number, weight: number]>): Spread {
  let [count, sum, total, least, greatest] = [0, 0, 0, Infinity, -Infinity];
  for (const [β, weight] of members) {
    count++;
    sum += weight * β;
    total += weight;
    least = Math.min(least, β);
    greatest = Math.max(greatest, β);
  }
  return { count, mean: sum / total, least, greatest };
}

/** Σ p·(β − β0)², ec. 6.13. */
export function objective(designs: readonly TargetedDesign[], β: readonly number[]): number {
  return designs.reduce((sum, { weight, target }, i) => sum + weight * ((β[i] ?? NaN) - target) ** 2, 0);
}

const MAX_STEPS = 100;
const MAX_HALVINGS = 30;
const DIFFERENCE = 1e-4;
const TOLERANCE = 1e-6;

/** Factors outside it say that the target cannot be met, not how to design. */
export const FACTOR_RANGE = [0.5, 5] as const;

export interface Optimum {
  readonly factors: LoadFactors;
  /** The objective's derivatives there, which vanish at a minimum. */
  readonly slopes: LoadFactors;
}

/** The best factors, by Gauss and Newton's method from `start`. */
export function* optimalFactors<Pause>(
  designs: readonly TargetedDesign[],
  indices: Indices<Pause>,
  start: LoadFactors,
): Generator<Pause, Optimum, void> {
  if (designs.every(({ Rc }) => Math.abs(Rc - (designs[0]?.Rc ?? 0)) < 1e-6))
    throw new NoAnswer("oneLoadRatio");
  const [low, high] = FACTOR_RANGE;
  let { dead, live } = start;
  let β = yield* indices(start);
  for (let step = 0; step < MAX_STEPS; step++) {
    // β sees the factors only through Rc·FCM + (1 − Rc)·FCV, so one difference gives both derivatives.
    const above = yield* indices({ dead: dead + DIFFERENCE, live: live + DIFFERENCE });
    const below = yield* indices({ dead: dead - DIFFERENCE, live: live - DIFFERENCE });
    let [dd, dl, ll, d, l] = [0, 0, 0, 0, 0];
    designs.forEach(({ Rc, weight, target }, i) => {
      const slope = ((above[i] ?? NaN) - (below[i] ?? NaN)) / (2 * DIFFERENCE);
      const [byDead, byLive, miss] = [Rc * slope, (1 - Rc) * slope, (β[i] ?? NaN) - target];
      dd += weight * byDead * byDead;
      dl += weight * byDead * byLive;
      ll += weight * byLive * byLive;
      d += weight * byDead * miss;
      l += weight * byLive * miss;
    });
    const determinant = dd * ll - dl * dl;
    const [toDead, toLive] = [(dl * l - ll * d) / determinant, (dl * d - dd * l) / determinant];
    if (Math.hypot(toDead, toLive) < TOLERANCE) {
      if (Math.min(dead, live) < low || Math.max(dead, live) > high) break;
      return { factors: { dead, live }, slopes: { dead: 2 * d, live: 2 * l } };
    }

    const before = objective(designs, β);
    for (let halvings = 0; ; halvings++) {
      if (halvings > MAX_HALVINGS) throw new NoAnswer("noOptimum", { low, high });
      const next = { dead: dead + toDead / 2 ** halvings, live: live + toLive / 2 ** halvings };
      // The search may pass outside the range on its way, but not to where a load has no meaning.
      if (!(Math.min(next.dead, next.live) > low / 10 && Math.max(next.dead, next.live) < high * 2)) continue;
      β = yield* indices(next);
      // Near the minimum the objective is flat to within rounding, and the step is the better guide.
      if (objective(designs, β) > before * (1 + 1e-9)) continue;
      ({ dead, live } = next);
      break;
    }
  }
  throw new NoAnswer("noOptimum", { low, high });
}
