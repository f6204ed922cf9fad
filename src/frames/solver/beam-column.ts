// The exact solution of M″ + z·M = −p·L² along a prismatic bar, where z = P·L²/EI is positive in compression
// and ξ runs from 0 to 1. Its end values are the stability functions. Series in z keep every digit near zero
// load, and decaying exponentials keep them in high tension.

/** A bar clamped at both ends buckles here. Every function below is finite up to it. */
export const CLAMPED_BUCKLING = 4 * Math.PI ** 2;

const HIGH_TENSION = -40;

/** Stumpff's ck(x) = Σ (−x)ⁿ/(2n + k)!, for k = 2 or 3. With u² = x, cos u = 1 − x·c2 and sin u/u = 1 − x·c3. */
function stumpff(x: number, k: 2 | 3): number {
  let term = k === 2 ? 1 / 2 : 1 / 6;
  let sum = term;
  for (let n = k + 1; Math.abs(term) > 1e-17; n += 2) {
    term *= -x / (n * (n + 1));
    sum += term;
  }
  return sum;
}

/** Three moment diagrams at one point, and their slopes in ξ. */
export interface Diagrams {
  /** Symmetric, with unit area: 1 without axial force. */
  readonly even: number;
  /** Antisymmetric, with unit moment about the middle: 12·(ξ − ½) without axial force. */
  readonly odd: number;
  /** Of the clamped bar under p·L² = 1. The slope of `even` is z times its slope. */
  readonly load: number;
  readonly oddSlope: number;
  readonly loadSlope: number;
}

export function diagramsAt(z: number, ξ: number): Diagrams {
  const τ = 2 * ξ - 1;
  if (z < HIGH_TENSION) return tautDiagramsAt(z, τ);
  const Z = z / 4;
  const x = Z * τ * τ;
  const C2 = stumpff(Z, 2);
  const C3 = stumpff(Z, 3);
  const c2 = x === Z ? C2 : stumpff(x, 2);
  const c1 = 1 - x * (x === Z ? C3 : stumpff(x, 3));
  const c0 = 1 - x * c2;
  const C1 = 1 - Z * C3;
  return {
    even: c0 / C1,
    odd: (2 * τ * c1) / (C2 - C3),
    load: (C3 - τ * τ * c2) / (4 * C1),
    oddSlope: (4 * c0) / (C2 - C3),
    loadSlope: (-τ * c1) / (2 * C1),
  };
}

/** Up to this |z|, seven terms of each series leave less than the rounding. Most members lie within it. */
const MILD = 1;

const atEnd = { even: 0.5, odd: 0.5, load: 0.5 };

/** `diagramsAt(z, 1)`, for the solver's inner loop. The next call overwrites it. */
export function diagramsAtEnd(z: number): Readonly<typeof atEnd> {
  if (!(Math.abs(z) <= MILD)) {
    ({ even: atEnd.even, odd: atEnd.odd, load: atEnd.load } = diagramsAt(z, 1));
    return atEnd;
  }
  const Z = z / 4;
  // prettier-ignore
  const C2 = 1 / 2 - Z * (1 / 24 - Z * (1 / 720 - Z * (1 / 40320 - Z * (1 / 3628800 - Z * (1 / 479001600 - Z * (1 / 87178291200))))));
  // prettier-ignore
  const C3 = 1 / 6 - Z * (1 / 120 - Z * (1 / 5040 - Z * (1 / 362880 - Z * (1 / 39916800 - Z * (1 / 6227020800 - Z * (1 / 1307674368000))))));
  const C1 = 1 - Z * C3;
  atEnd.even = (1 - Z * C2) / C1;
  atEnd.odd = (2 * C1) / (C2 - C3);
  atEnd.load = (C3 - C2) / (4 * C1);
  return atEnd;
}

function tautDiagramsAt(z: number, τ: number): Diagrams {
  const h = Math.sqrt(-z) / 2;
  const [rising, falling, far] = [Math.exp(h * (τ - 1)), Math.exp(-h * (τ + 1)), Math.exp(-2 * h)];
  const even = (h * (rising + falling)) / (1 - far);
  const oddScale = (2 * h * h) / (h * (1 + far) - (1 - far));
  return {
    even,
    odd: oddScale * (rising - falling),
    load: (even - 1) / z,
    oddSlope: oddScale * 2 * h * (rising + falling),
    loadSlope: -(rising - falling) / (2 * (1 - far)),
  };
}

/** g(r), where g″ + z·g is a unit impulse at r = 0: the cusp that a kink puts in the diagram is −z·g. */
export function cusp(z: number, r: number): number {
  if (z < HIGH_TENSION) return -cuspSlope(z, r) / Math.sqrt(-z);
  return (r * (1 - z * r * r * stumpff(z * r * r, 3))) / 2;
}

function cuspSlope(z: number, r: number): number {
  if (z < HIGH_TENSION) return Math.exp(-Math.sqrt(-z) * r) / 2;
  return (1 - z * r * r * stumpff(z * r * r, 2)) / 2;
}

/** With the cusp, these amounts of `even` and `odd` are the diagram of a unit kink at `a` in a clamped bar. */
export function kinkDiagram(z: number, a: number): { even: number; odd: number } {
  const [before, after] = [cuspSlope(z, a), cuspSlope(z, 1 - a)];
  return { even: -(before + after), odd: (before - after) / 2 + cusp(z, 1 - a) - cusp(z, a) };
}

/**
 * How far from a point the diagram levels out, given its slope there and its concavity −M″.
 * NaN where it never does. In compression it levels out again every π/√z.
 */
export function distanceToLevel(z: number, slope: number, concavity: number): number {
  const ρ = slope / concavity;
  if (z === 0) return ρ;
  const u = Math.sqrt(Math.abs(z));
  return (z > 0 ? Math.atan(u * ρ) : Math.atanh(u * ρ)) / u;
}
