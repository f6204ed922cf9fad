import { NoAnswer } from "../no-answer";

const MAX_STEPS = 2000; // Bisection alone crosses the whole range of a double in fewer.

/**
 * The root of `f` between `a` and `b`, to about 15 digits, by Chandrupatla's method (1997): inverse
 * quadratic interpolation where it is safe, bisection elsewhere. `fa` and `fb` must differ in sign;
 * pass them when the ends are known analytically and rounding could flip them.
 */
export function findRoot(
  f: (x: number) => number,
  a: number,
  b: number,
  fa: number = f(a),
  fb: number = f(b),
): number {
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (Math.sign(fa) !== -Math.sign(fb)) throw new NoAnswer("noConvergence");

  let t = 0.5;
  for (let step = 0; step < MAX_STEPS; step++) {
    // Rounding can put a step on an end of the bracket, where `f` need not be defined.
    const guess = a + t * (b - a);
    const x = guess > Math.min(a, b) && guess < Math.max(a, b) ? guess : (a + b) / 2;
    const fx = f(x);
    if (Number.isNaN(fx)) break;
    // `a` is always the newest point, `b` the other side of the root, and `c` the point just dropped.
    let c = a;
    let fc = fa;
    if (Math.sign(fx) !== Math.sign(fa)) {
      c = b;
      fc = fb;
      b = a;
      fb = fa;
    }
    a = x;
    fa = fx;

    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const margin = (4 * Number.EPSILON * Math.abs(best) + Number.MIN_VALUE) / Math.abs(b - a);
    if (fa === 0 || margin > 0.5) return best;

    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    t =
      phi * phi < xi && (1 - phi) ** 2 < 1 - xi
        ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
        : 0.5;
    t = Math.min(1 - margin, Math.max(margin, t));
  }
  throw new NoAnswer("noConvergence");
}
