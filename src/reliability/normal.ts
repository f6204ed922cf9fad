// The standard normal distribution, with full relative precision in the tails, where failure probabilities lie.
import { findRoot } from "../numerics/root";

/** Below it the series loses under two digits to cancellation; above it the fraction needs few terms. */
const TAIL = 2;

/** Past it, Φ is 0 in a double. */
const REACH = 39;

export function normalDensity(z: number): number {
  return Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);
}

/** Φ(−z)/φ(z) for z ≥ TAIL, by Laplace's continued fraction. */
function millsRatio(z: number): number {
  let rest = z;
  for (let term = Math.ceil(12 + 400 / (z * z)); term > 0; term--) rest = z + term / rest;
  return 1 / rest;
}

/** Φ(z). */
export function normalCdf(z: number): number {
  if (z <= -TAIL) return normalDensity(z) * millsRatio(-z);
  if (z >= TAIL) return 1 - normalDensity(z) * millsRatio(z);
  let sum = 0;
  for (let term = z, odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
    sum += term;
    term *= (z * z) / odd;
  }
  return 0.5 + normalDensity(z) * sum;
}

/** ln Φ(z), which keeps its digits where Φ rounds to 0 or to 1. */
export function logNormalCdf(z: number): number {
  if (z > -TAIL) return Math.log1p(-normalCdf(-z));
  return Math.log(millsRatio(-z) / Math.sqrt(2 * Math.PI)) - 0.5 * z * z;
}

/** Φ⁻¹(p), for 0 < p < 1. */
export function normalQuantile(p: number): number {
  if (p === 0.5) return 0;
  if (p > 0.5) return -normalQuantile(1 - p);
  return findRoot((z) => logNormalCdf(z) - Math.log(p), -REACH, 1);
}
