// The first-order reliability method: the point of failure nearest the origin, in standard normal space.
import { NoAnswer } from "../no-answer";
import { valueAt, valuesAt, type RandomVariable } from "./variables";

/** Independent variables, and a margin that is negative at failure and NaN for values that cannot be. */
export interface LimitState {
  readonly variables: readonly RandomVariable[];
  margin(values: readonly number[]): number;
}

type Vector = readonly number[];

export interface DesignPoint {
  readonly u: Vector;
  /** Negative when the medians already fail. */
  readonly β: number;
  /** u = β·α: negative for what resists and positive for what loads. The squares are the shares. */
  readonly α: Vector;
}

export type DesignPoints = readonly [DesignPoint, ...DesignPoint[]];

const MAX_STEPS = 200;
const MAX_HALVINGS = 20;
const DIFFERENCE = 1e-3;
/** Distances in standard deviations. The error of β is of the order of the first and the square of the second. */
const OFF_SURFACE = 1e-8;
const OFF_NORMAL = 1e-4;
export const NEAR_ORIGIN = 0.1;
/** Past it, the probability is 0 in a double. */
const MAX_INDEX = 37;

export const dot = (a: Vector, b: Vector): number => a.reduce((sum, x, i) => sum + x * (b[i] ?? 0), 0);
const norm = (a: Vector): number => Math.sqrt(dot(a, a));
const along = (a: Vector, t: number, b: Vector): number[] => a.map((x, i) => x + t * (b[i] ?? 0));

/** Near the origin, u is too short to give a direction, and the surface's normal serves. */
function pointAt(u: Vector, normal: Vector): DesignPoint {
  const β = Math.sign(dot(normal, u)) * norm(u);
  return { u, β, α: Math.abs(β) < NEAR_ORIGIN ? normal : u.map((x) => x / β + 0) };
}

/**
 * Hasofer, Lind, Rackwitz and Fiessler's iteration, with Zhang and Der Kiureghian's line search.
 * Undefined when it does not settle.
 */
function* search(limit: LimitState, start: Vector): Generator<number, DesignPoint | undefined, void> {
  const g = (u: Vector): number => limit.margin(valuesAt(limit.variables, u));
  const gradientAt = (u: Vector): number[] => {
    const values = valuesAt(limit.variables, u);
    return limit.variables.map((variable, i) => {
      if (variable.deviation === 0) return 0;
      const moved = (by: number): number => {
        const trial = [...values];
        trial[i] = valueAt(variable, (u[i] ?? 0) + by);
        return limit.margin(trial);
      };
      return (moved(DIFFERENCE) - moved(-DIFFERENCE)) / (2 * DIFFERENCE);
    });
  };

  let [u, margin] = [start, g(start)];
  for (let step = 0; step < MAX_STEPS; step++) {
    yield 0;
    const gradient = gradientAt(u);
    const steepness = Math.hypot(...gradient);
    if (!(steepness > 0 && steepness < Infinity)) return undefined;

    const α = gradient.map((x) => 0 - x / steepness);
    const β = dot(α, u);
    const gap = margin / steepness;
    if (Math.abs(gap) < OFF_SURFACE && norm(along(u, -β, α)) < OFF_NORMAL) return pointAt(u, α);

    const target = α.map((x) => x * (β + gap));
    const direction = along(target, -1, u);
    const penalty = (2 * Math.max(norm(u), norm(target))) / steepness;
    const merit = (at: Vector, value: number): number => dot(at, at) / 2 + penalty * Math.abs(value);
    const [before, fall] = [merit(u, margin), dot(u, direction) - penalty * Math.abs(margin)];
    for (let halvings = 0; ; halvings++) {
      if (halvings > MAX_HALVINGS) return undefined;
      const t = 2 ** -halvings;
      const next = along(u, t, direction);
      const value = g(next);
      if (merit(next, value) <= before + 0.1 * t * fall) {
        [u, margin] = [next, value];
        break;
      }
    }
  }
  return undefined;
}

/** A long tail that takes this much of the margin by itself, and does not lead the first mode, may lead another. */
const RIVAL = 0.2;

/**
 * The design points, nearest first. A margin with several modes of failure has one for each, and a search finds
 * the one on its way. So it starts again along each variable's axis: all of them if `thorough`, or else those
 * that could rival the first point. It yields at each step, where long work may pause.
 */
export function* designPoints(limit: LimitState, thorough: boolean): Generator<number, DesignPoints, void> {
  const { variables } = limit;
  if (variables.every(({ deviation }) => deviation === 0)) throw new NoAnswer("nothingRandom");
  const g = (u: Vector): number => limit.margin(valuesAt(variables, u));
  const origin = variables.map(() => 0);
  const atOrigin = g(origin);
  const found: DesignPoint[] = [];
  const keep = (point: DesignPoint | undefined): void => {
    if (!point || point.β * atOrigin < 0) return;
    if (found.every(({ u }) => norm(along(u, -1, point.u)) > 0.05)) found.push(point);
  };

  keep(yield* search(limit, origin));
  const [first] = found;
  const reach = Math.abs(first?.β ?? 3);
  for (const [i, { distribution, deviation }] of variables.entries()) {
    if (deviation === 0) continue;
    for (const to of [-reach, reach]) {
      const longTail = to > 0 && distribution !== "normal" && (first?.α[i] ?? 0) ** 2 < 0.5;
      const always = thorough || !first;
      if (!always && !longTail) continue;
      let start = origin.map((_, j) => (j === i ? to : 0));
      for (let n = 0; n < MAX_HALVINGS && Number.isNaN(g(start)); n++) start = along(origin, 0.8, start);
      if (always || g(start) / atOrigin < 1 - RIVAL) keep(yield* search(limit, start));
    }
  }
  const [nearest, ...others] = found
    .filter(({ β }) => Math.abs(β) < MAX_INDEX)
    .sort((a, b) => Math.abs(a.β) - Math.abs(b.β));
  if (!nearest) throw new NoAnswer("noDesignPoint");
  return [nearest, ...others];
}
