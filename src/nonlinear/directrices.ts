// A section's curve as a list of points, with those that mean something among them.
import type { BendingState, Limit, Yield } from "../sections/moment-curvature";
import type { Bending } from "../sections/bending";
import { SOURCE_LAWS, yieldStrain } from "../sections/section-model";
import type { SlenderMember, Method, MomentRange } from "./column";
import { equivalentMomentFactor, secondOrderEccentricity } from "./model-column";

export interface CurveMark {
  readonly state: BendingState;
  readonly events: readonly (Yield | Limit)[];
  readonly governs: boolean;
}

export const CURVE_POINTS = 51;

/** A very slender column peaks early; this many intervals still draw the rise to the peak. */
const MIN_RISING_INTERVALS = 15;
/** Relative: a yield corner that the peak search found is the yield point itself. */
const SAME_POINT = 1e-7;

/** From zero to the ultimate curvature. The governing state and each first yield are among the points. */
export function curvePoints(bending: Bending, governing: BendingState): CurveMark[] {
  const { forward: curve, model } = bending;
  const κu = curve.ultimateCurvature;
  const intervals = CURVE_POINTS - 1;
  const peak = Math.max(0, governing.κ);
  const share = Math.max(MIN_RISING_INTERVALS, Math.round((intervals * peak) / κu));
  const rising = peak === 0 ? 0 : peak >= κu ? intervals : Math.min(intervals - 1, share);
  const points = Array.from({ length: CURVE_POINTS }, (_, i) => ({
    κ:
      i < rising
        ? peak * (i / rising)
        : i === intervals
          ? κu
          : peak + ((κu - peak) * (i - rising)) / (intervals - rising),
    events: [] as (Yield | Limit)[],
    isFixed: i === 0 || i === rising || i === intervals,
  }));

  for (const { kind, κ } of curve.yields(yieldStrain(model.section, model.laws ?? SOURCE_LAWS))) {
    const distance = (point: { κ: number }): number => Math.abs(point.κ - κ);
    const point =
      points.find((one) => one.isFixed && distance(one) <= SAME_POINT * κ) ??
      points.filter(({ isFixed }) => !isFixed).reduce((a, b) => (distance(b) < distance(a) ? b : a));
    if (!point.isFixed) Object.assign(point, { κ, isFixed: true });
    point.events.push(kind);
  }
  points[intervals]?.events.push(curve.limit());
  return points
    .map(({ κ, events }, i) => ({
      state: i === rising ? governing : curve.at(κ),
      events,
      governs: i === rising,
    }))
    .sort((a, b) => a.state.κ - b.state.κ);
}

export interface DirectrixPoint extends CurveMark {
  /** The first-order moment in equilibrium at this curvature, where the method tells it. */
  readonly M1: number | undefined;
  /** Undefined when N = 0, where a moment has no eccentricity. */
  readonly eccentricity: { readonly mechanical: number; readonly geometric: number } | undefined;
}

/**
 * Both directrices. The geometric one is that of the largest moment. Only the model column has a true one:
 * for the other methods, and where the deflected shape bounds it, it is the line from the first-order
 * eccentricity through the governing point.
 */
export function directrices(
  member: SlenderMember,
  range: MomentRange,
  method: Method = "model",
): DirectrixPoint[] {
  const { bending, Le, ea, ratio } = member;
  const { N } = bending;
  const { state, largest, mode, bound } = range;
  const isModel = method === "model" && bound !== "deflectedShape";
  const Cm = bound === "equalEnds" ? 1 : equivalentMomentFactor(ratio);
  const first = (Cm * largest) / N + ea;
  const isSine = isModel || mode === "endExhaustion" || !(state.κ > 0);
  const slope = isSine ? secondOrderEccentricity(Le, 1) : (state.M / N - first) / state.κ;
  return curvePoints(bending, state).map((point) => {
    const { κ, M } = point.state;
    const bySine =
      isModel && bound !== "equalEnds" ? (M - N * (ea + secondOrderEccentricity(Le, κ))) / Cm : undefined;
    const eccentricity = N > 0 ? { mechanical: M / N, geometric: first + slope * κ } : undefined;
    return { ...point, M1: point.governs ? largest : bySine, eccentricity };
  });
}
