import { logNormalCdf } from "./normal";

export type Distribution = "normal" | "lognormal" | "gumbel";

/** With no deviation it is a constant. A lognormal variable has a positive mean; Gumbel's is of largest values. */
export interface RandomVariable {
  readonly distribution: Distribution;
  readonly mean: number;
  readonly deviation: number;
}

const EULER_GAMMA = 0.5772156649015329;

/** The value that is as likely to be exceeded as `u` is by a standard normal variable. */
export function valueAt({ distribution, mean, deviation }: RandomVariable, u: number): number {
  if (distribution === "normal" || deviation === 0) return mean + deviation * u;
  if (distribution === "lognormal") {
    const ζ2 = Math.log1p((deviation / mean) ** 2);
    return mean * Math.exp(Math.sqrt(ζ2) * u - ζ2 / 2);
  }
  // Far in the upper tail −ln Φ(u) is Φ(−u), which underflows before its logarithm does.
  const reduced = u > 9 ? -logNormalCdf(-u) : -Math.log(-logNormalCdf(u));
  return mean + ((deviation * Math.sqrt(6)) / Math.PI) * (reduced - EULER_GAMMA);
}

export function valuesAt(variables: readonly RandomVariable[], u: readonly number[]): number[] {
  return variables.map((variable, i) => valueAt(variable, u[i] ?? 0));
}
