import fc from "fast-check";
import { balancedPoint, eccentricStrength } from "../../../src/nonlinear/eccentric-strength";
import { barred, circles, real, squashLoad } from "../../support/arbitraries";
import { steppedLoad } from "../../support/stepped-load";

const section = { b: 300, h: 400, cover: 40, Ast: 2400, fc: 25, fy: 420, Es: 200_000 };
const squash = ({ b, h, Ast, fc: strength, fy }) => 0.85 * strength * b * h + Ast * fy;

const sections = fc
  .record({ b: real(250, 900), h: real(250, 900), cover: real(25, 70), ρ: real(0.005, 0.06), fc: real(12, 80), fy: real(280, 600) })
  .map(({ ρ, ...rest }) => ({ ...rest, Ast: ρ * rest.b * rest.h, Es: 200_000 })); // prettier-ignore

test("agrees with the printed algorithm on thin strips", () => {
  const seen = new Set();
  fc.assert(
    fc.property(sections, real(0.02, 1.5), real(0, 30), (s, e, slenderness) => {
      const { P, unstable } = eccentricStrength(s, e * s.h, slenderness * s.h);
      const layered = { ...s, shape: "rectangle", As: s.Ast / 2, Asp: s.Ast / 2 };
      seen.add(unstable);
      expect(Math.abs(P - steppedLoad(layered, e * s.h, slenderness * s.h))).toBeLessThan(1e-4 * squash(s));
    }),
    { numRuns: 12 },
  );
  expect(seen.size).toBe(2);
});

test("takes perimeter bars and circles", () => {
  fc.assert(
    fc.property(fc.oneof(barred, circles), real(0.05, 1), real(0, 25), (s, e, slenderness) => {
      const [{ P }, stepped] = [eccentricStrength, steppedLoad].map((f) => f(s, e * s.h, slenderness * s.h));
      expect(Math.abs(P - stepped)).toBeLessThan(1e-4 * squashLoad(s));
    }),
    { numRuns: 4 },
  );
});

test("only loses load with length and with eccentricity", () => {
  fc.assert(
    fc.property(sections, real(0, 2), real(0, 30), real(1, 1.5), (s, e, slenderness, more) => {
      const load = (x, y) => eccentricStrength(s, x * e * s.h, y * slenderness * s.h).P;
      expect(Math.max(load(more, 1), load(1, more))).toBeLessThanOrEqual(load(1, 1) * (1 + 2e-8));
    }),
  );
});

// At 3 ‰ the parabola and rectangle fill 7/9 of their block, with the centroid at 17/42 of its depth.
test("gives the closed form at the balanced point", () => {
  const depth = (360 * 3) / 5.1;
  const C = (7 / 9) * 0.85 * 25 * 300 * depth;
  const M = C * (200 - (17 / 42) * depth) + 2400 * 420 * 160;
  expect(balancedPoint(section).P).toBeNear(C, 1e-12);
  expect(balancedPoint(section).M).toBeNear(M, 1e-12);
  expect(eccentricStrength(section, M / C, 0).P).toBeNear(C, 1e-9);
});

test("gives the closed form in pure bending, at any length", () => {
  const [k, T, spring] = [(7 / 9) * 0.85 * 25 * 300, 1200 * 420, 1200 * 600];
  const depth = (T - spring + Math.sqrt((spring - T) ** 2 + 4 * k * spring * 40)) / (2 * k);
  const M = k * depth * (360 - (17 / 42) * depth) + spring * (1 - 40 / depth) * 320;
  expect(eccentricStrength(section, Infinity, 6000).M).toBeNear(M, 1e-12);
  expect(eccentricStrength(section, 4e8, 6000).M).toBeNear(M, 1e-5);
});

test("gives the squash load or the tangent-modulus load in pure compression", () => {
  expect(eccentricStrength(section, 0, 1000).P).toBeNear(squash(section), 1e-7);
  expect(eccentricStrength(section, 0, 1000).unstable).toBe(false);
  // At a uniform 1 ‰ the parabola gives 3/4 of its peak, and half its first slope.
  const P = 0.75 * 0.85 * 25 * 300 * 400 + 200 * 2400;
  const EI = ((0.85 * 25) / 0.002) * ((300 * 400 ** 3) / 12) + 200_000 * 2400 * 160 ** 2;
  const buckled = eccentricStrength(section, 0, Math.sqrt((10 * EI) / P));
  expect(buckled.P).toBeNear(P, 1e-5);
  expect(buckled.unstable).toBe(true);
});
