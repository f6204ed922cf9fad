import fc from "fast-check";
import {
  bracedEffectiveLength,
  ntcEffectiveLength,
  swayEffectiveLength,
} from "../../src/stability/effective-length";
import { real } from "../support/arbitraries";

/** k of a unit column on the charts' rotational springs, by finite elements: no use of the charts' equations. */
function finiteElementK(psiA, psiB, sway) {
  const n = 24;
  const l = 1 / n;
  const elastic = [[12, 6 * l, -12, 6 * l], [6 * l, 4 * l * l, -6 * l, 2 * l * l], [-12, -6 * l, 12, -6 * l], [6 * l, 2 * l * l, -6 * l, 4 * l * l]]; // prettier-ignore
  const geometric = [[36, 3 * l, -36, 3 * l], [3 * l, 4 * l * l, -3 * l, -l * l], [-36, -3 * l, 36, -3 * l], [3 * l, -l * l, -3 * l, 4 * l * l]]; // prettier-ignore
  const isStable = (P) => {
    const size = 2 * n + 2;
    const K = Array.from({ length: size }, () => new Float64Array(size));
    for (let e = 0; e < 2 * n; e += 2) {
      for (let i = 0; i < 4; i++) {
        for (let j = 0; j < 4; j++)
          K[e + i][e + j] += elastic[i][j] / l ** 3 - (P * geometric[i][j]) / (30 * l);
      }
    }
    K[0][0] += 1e18;
    if (!sway) K[2 * n][2 * n] += 1e18;
    K[1][1] += (sway ? 6 : 2) / psiA;
    K[size - 1][size - 1] += (sway ? 6 : 2) / psiB;
    for (let p = 0; p < size; p++) {
      if (K[p][p] <= 0) return false;
      const end = Math.min(size, p + 4);
      for (let i = p + 1; i < end; i++)
        for (let j = p + 1; j < end; j++) K[i][j] -= (K[i][p] * K[p][j]) / K[p][p];
    }
    return true;
  };
  let [low, high] = [0, 41];
  while (high - low > 1e-8) {
    if (isStable((low + high) / 2)) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  return Math.PI / Math.sqrt(low);
}

const psi = real(-2, 2).map((exponent) => 10 ** exponent);
const anyPsi = fc.oneof(
  real(-300, 300).map((exponent) => 10 ** exponent),
  psi,
  fc.constant(0),
);

test.each([
  [0, 0, 0.5, 1],
  [0, Infinity, Math.PI / 4.493409457909064, 2], // The first root of tan u = u.
])("ψ = %d and %d give Euler's cases", (a, b, braced, sway) => {
  expect(bracedEffectiveLength(a, b)).toBeNear(braced, 1e-13);
  expect(swayEffectiveLength(a, b)).toBeNear(sway, 1e-13);
});

test("two pins give 1 when braced, and a mechanism with sway", () => {
  expect(bracedEffectiveLength(Infinity, Infinity)).toBe(1);
  expect(ntcEffectiveLength(Infinity, Infinity)).toBeNear(1, 1e-14);
  expect(() => swayEffectiveLength(Infinity, Infinity)).toThrow(
    expect.objectContaining({ reason: "mechanism" }),
  );
});

test("very weak beams give the rigid bar's k = π·√(ψ/12)", () => {
  expect(swayEffectiveLength(1e12, 1e12)).toBeNear(Math.PI * Math.sqrt(1e12 / 12), 1e-10);
});

test("both charts agree with a finite-element column", () => {
  fc.assert(
    fc.property(psi, psi, (a, b) => {
      expect(bracedEffectiveLength(a, b)).toBeNear(finiteElementK(a, b, false), 1e-5);
      expect(swayEffectiveLength(a, b)).toBeNear(finiteElementK(a, b, true), 1e-5);
    }),
    { numRuns: 25 },
  );
});

test.each([
  ["braced", bracedEffectiveLength, 0.5, 1],
  ["sway", swayEffectiveLength, 1, Infinity],
  ["NTC", ntcEffectiveLength, 0.5, 1],
])("%s k is symmetric, bounded and grows with ψ", (_, k, low, high) => {
  fc.assert(
    fc.property(anyPsi, anyPsi, (a, b) => {
      expect(k(a, b)).toBeNear(k(b, a), 1e-12);
      expect(k(a, b)).toBeGreaterThanOrEqual(low - 1e-14);
      expect(k(a, b)).toBeLessThanOrEqual(high + 1e-14);
      expect(k(2 * a + 0.01, b)).toBeGreaterThanOrEqual(k(a, b) * (1 - 1e-12));
    }),
  );
});

test("the NTC closed form stays within 1.4 % of the chart", () => {
  fc.assert(
    fc.property(psi, psi, (a, b) =>
      expect(ntcEffectiveLength(a, b)).toBeNear(bracedEffectiveLength(a, b), 0.014),
    ),
  );
});
