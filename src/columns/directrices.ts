import { secondOrderEccentricity, type ColumnStrength, type ModelColumn } from "./model-column";

export interface DirectrixPoint {
  readonly κ: number;
  readonly M: number;
  /** The first-order moment in equilibrium at this curvature. */
  readonly M1: number;
  /** Undefined when N = 0, where a moment has no eccentricity. */
  readonly eccentricity: { readonly mechanical: number; readonly geometric: number } | undefined;
  readonly governs: boolean;
}

export const DIRECTRIX_POINTS = 51;

/** A very slender column peaks early; this many intervals still draw the rise to the peak. */
const MIN_RISING_INTERVALS = 15;

/** Both directrices from zero to the ultimate curvature. The governing point is one of the points. */
export function directrices({ N, Le }: ModelColumn, strength: ColumnStrength): DirectrixPoint[] {
  const { curve, ea, mode, state } = strength;
  const intervals = DIRECTRIX_POINTS - 1;
  const share = Math.round((intervals * state.κ) / curve.ultimateCurvature);
  const rising =
    mode === "exhaustion" ? intervals : Math.min(intervals - 1, Math.max(MIN_RISING_INTERVALS, share));

  return Array.from({ length: DIRECTRIX_POINTS }, (_, i) => {
    const κ =
      i <= rising
        ? state.κ * (i / rising)
        : state.κ + (curve.ultimateCurvature - state.κ) * ((i - rising) / (intervals - rising));
    const governs = i === rising;
    const { M } = governs ? state : curve.at(κ);
    const added = ea + secondOrderEccentricity(Le, κ);
    const eccentricity = N > 0 ? { mechanical: M / N, geometric: strength.M1 / N + added } : undefined;
    return { κ, M, M1: governs ? strength.M1 : M - N * added, eccentricity, governs };
  });
}
