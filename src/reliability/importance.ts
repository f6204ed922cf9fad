// Importance sampling around the design points: the failure probability, with no assumption about the margin.
import { dot, type DesignPoint, type LimitState } from "./form";
import { normalDensity, normalQuantile } from "./normal";
import { standardNormals } from "./random";
import type { Sampler } from "./sampler";
import type { Summary } from "./summary";
import { valuesAt } from "./variables";

/**
 * Samples whose mean is the probability beyond the surface: of failure, or of survival where β < 0.
 * They take the design points in turn. An impossible one weighs nothing, as if its distribution were cut off.
 */
export function importanceSampler(limit: LimitState, points: readonly DesignPoint[], count: number): Sampler {
  const side = (points[0]?.β ?? 0) < 0 ? -1 : 1;
  const shareOf = (j: number): number => Math.ceil((count - j) / points.length) / count;
  return (generator, sample, tally) => {
    const centre = points[sample % points.length]?.u ?? [];
    const u = standardNormals(generator, centre.length).map((z, i) => z + (centre[i] ?? 0));
    const margin = limit.margin(valuesAt(limit.variables, u));
    if (Number.isNaN(margin)) tally.impossible++;
    if (!(margin * side < 0)) return 0;
    return 1 / points.reduce((sum, { u: c }, j) => sum + shareOf(j) * Math.exp(dot(u, c) - dot(c, c) / 2), 0);
  };
}

export interface SampledIndex {
  readonly probability: number;
  readonly β: number;
  /** The standard error of β. */
  readonly error: number;
}

/** Undefined when the samples give no probability: none crossed the surface, or their weights pass 1. */
export function sampledIndex({ mean, meanError }: Summary, { β }: DesignPoint): SampledIndex | undefined {
  if (!(mean > 0 && mean < 1)) return undefined;
  const z = normalQuantile(mean);
  const error = meanError / normalDensity(z);
  return β < 0 ? { probability: 1 - mean, β: z, error } : { probability: mean, β: 0 - z, error };
}
