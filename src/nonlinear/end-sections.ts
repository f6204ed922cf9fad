import { mirrored, type Bending } from "../sections/bending";
import type { BendingState } from "../sections/moment-curvature";

/** The values of M1 for which both end sections hold, and the one that gives out at the largest. */
export interface EndLimits {
  readonly least: number;
  readonly largest: number;
  readonly state: BendingState;
  /** Whether that is the end with `ratio`·M1, bent the other way. */
  readonly isFarEnd: boolean;
}

export function endLimits(bending: Bending, ratio: number): EndLimits {
  const top = bending.forward.strongest();
  const bottom = mirrored(bending.reverse.strongest());
  const isFarEnd = ratio < 0 && bottom.M / ratio < top.M;
  // A section that needs a moment to carry its load needs it at the far end too.
  const far = ratio > 0 ? bottom.M / ratio : ratio < 0 ? top.M / ratio : bottom.M > 0 ? Infinity : -Infinity;
  return {
    least: Math.max(bottom.M, far),
    largest: isFarEnd ? bottom.M / ratio : top.M,
    state: isFarEnd ? bottom : top,
    isFarEnd,
  };
}
