import fc from "fast-check";
import { curvePoints } from "../../src/nonlinear/directrices";
import { Bending, TwoWayModel } from "../../src/sections/bending";
import { barred, circles, real, sections, squashLoad, tubes } from "../support/arbitraries";
import { designLaws, ec2Laws, hognestadPoints, manderLaws, tableLaws } from "../support/law-formulas";
import { bisect, sourceLaws, stripModel } from "../support/strips";

const DESIGN = { γc: 1.5, γs: 1.15, φef: 1.2, hardening: 0.02, εsu: 0.03 };
const cracking = ({ fc: strength }) => [[-0.001, 0], [-0.0001, -0.1 * strength], ...hognestadPoints(strength)]; // prettier-ignore

/** The sections that each law suits, and the law as the core takes it and as a formula. */
const LAWS = {
  source: [sections, (s) => [{}, sourceLaws(s)]],
  design: [sections, (s) => [DESIGN, designLaws(s, DESIGN)]],
  ec2: [sections, (s) => [{ concrete: "sargin" }, ec2Laws(s)]],
  confined: [fc.oneof(barred, circles, tubes), (s) => [{ concrete: "mander", fl: 0.08 * s.fc, εcu: 0.012 }, manderLaws(s, 0.08 * s.fc, 0.012)]],
  cracking: [sections, (s) => [{ concrete: cracking(s) }, tableLaws(s, cracking(s))]],
}; // prettier-ignore

const bent = (section, laws, N) => new Bending(new TwoWayModel(section, laws), N);

/** The first strain that carries a tension, stretching the section in small steps from where it carries none. */
function stretchedTo(strips, N, κ, h) {
  const isPast = (ε0) => strips.forces(ε0, κ).N < N;
  const step = 2e-5 + (κ * h) / 200;
  let ε0 = 0;
  while (ε0 > -0.1 && !isPast(ε0 - step)) ε0 -= step;
  return bisect(ε0 - step, ε0, isPast, 30);
}

test.each(Object.keys(LAWS))("in tension, the %s laws give the curve of thin strips", (name) => {
  const [shapes, lawsOf] = LAWS[name];
  fc.assert(
    fc.property(shapes, real(0.01, 0.99), (section, share) => {
      const [laws, formulas] = lawsOf(section);
      const strips = stripModel(section, 300, formulas);
      const N = share * strips.forces(-formulas.εsu, 0).N;
      const bending = bent(section, laws, N);
      const points = curvePoints(bending, bending.forward.strongest());
      for (const { state } of points.filter((_, i) => i % 10 === 0)) {
        const { M } = strips.forces(stretchedTo(strips, N, state.κ, section.h), state.κ);
        expect(Math.abs(state.M - M)).toBeLessThan(1e-4 * squashLoad(section) * section.h);
      }
      const isIntact = (κ) => strips.intact(stretchedTo(strips, N, κ, section.h), κ);
      const κu = bending.forward.ultimateCurvature;
      expect([isIntact(0.99 * κu), isIntact(1.01 * κu)]).toEqual([true, false]);
    }),
    { numRuns: 6 },
  );
});

describe("a lightly reinforced tie whose concrete takes tension", () => {
  const section = { shape: "rectangle", b: 300, h: 300, cover: 40, As: 200, Asp: 200, fc: 30, fy: 420, Es: 2e5 }; // prettier-ignore
  const laws = { concrete: cracking(section) };
  const [EA, crackingLoad] = [30_000 * 300 ** 2 + 2e5 * 400, 3 * 300 ** 2 + 20 * 400];

  test("starts whole, though it could carry the load cracked", () => {
    expect(bent(section, laws, -1.5e5).forward.straight.ε0).toBeNear(-1.5e5 / EA, 1e-9);
  });

  test("carries more than its steel only until it cracks", () => {
    expect(bent(section, laws, -0.95 * crackingLoad).forward.limit()).toBe("axialCollapse");
    expect(() => bent(section, laws, -1.001 * crackingLoad)).toThrow(
      expect.objectContaining({ reason: "pulledApart" }),
    );
  });
});
