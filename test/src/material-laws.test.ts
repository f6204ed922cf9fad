import fc from "fast-check";
import { curvePoints } from "../../src/nonlinear/directrices";
import { memberOf } from "../../src/nonlinear/strength";
import { squashLoad } from "../../src/sections/equilibrium";
import { stressAt } from "../../src/sections/materials";
import { sectionModel } from "../../src/sections/section-model";
import { integrate, Response } from "../../src/sections/strain-plane";
import { barred, circles, real, rectangles, sections, tubes } from "../support/arbitraries";
import { attempt } from "../support/columns";
import { designLaws, ec2Laws, hognestadPoints, manderLaws, tableLaws } from "../support/law-formulas";
import { stripModel } from "../support/strips";

const DESIGN = { γc: 1.5, γs: 1.15, φef: 1.2, hardening: 0.02, εsu: 0.03 };
const cracking = ({ fc: strength }) => [[-0.001, 0], [-0.0001, -0.1 * strength], ...hognestadPoints(strength)]; // prettier-ignore

/** Each law as the core takes it, and as a formula. */
const LAWS = {
  design: (s) => [DESIGN, designLaws(s, DESIGN)],
  ec2: (s) => [{ concrete: "sargin" }, ec2Laws(s)],
  confined: (s) => [{ concrete: "mander", fl: 0.08 * s.fc, εcu: 0.012 }, manderLaws(s, 0.08 * s.fc, 0.012)],
  table: (s) => [{ concrete: cracking(s) }, tableLaws(s, cracking(s))],
};

const withCore = fc.oneof(barred, circles, tubes);

describe.each(Object.keys(LAWS))("the %s laws", (name) => {
  test("integrate to what thin strips of their formulas add up to", () => {
    fc.assert(
      fc.property(withCore, real(-1, 1), real(0, 0.012), (section, share, spread) => {
        const [laws, formulas] = LAWS[name](section);
        const [κ, parts] = [spread / section.h, sectionModel(section, laws)];
        const ε0 = share * formulas.εcu - spread / 2;
        const exact = integrate(parts, ε0, κ, new Response());
        const strips = stripModel(section, 500, formulas).forces(ε0, κ);
        expect(Math.abs(exact.N - strips.N)).toBeLessThan(2e-4 * squashLoad(parts));
        expect(Math.abs(exact.M - strips.M)).toBeLessThan(1e-4 * squashLoad(parts) * section.h);
      }),
      { numRuns: 40 },
    );
  });

  test("give a curve in equilibrium, whose peak no sweep passes", () => {
    fc.assert(
      fc.property(withCore, real(0, 0.98), real(1, 35), (section, load, slenderness) => {
        const [laws] = LAWS[name](section);
        const N0 = squashLoad(sectionModel(section, laws));
        const column = { section, laws, N: load * N0, Le: slenderness * section.h, ea: 0 };
        const { bending } = memberOf(column);
        const loss = column.N * (column.Le / Math.PI) ** 2;
        const peak = bending.forward.peak(loss) ?? bending.forward.straight;
        for (const { state } of curvePoints(bending, peak)) {
          expect(Math.abs(state.N - column.N)).toBeLessThan(1e-9 * N0);
          expect(state.M - loss * state.κ).toBeLessThan(peak.M - loss * peak.κ + 1e-9 * N0 * section.h);
        }
      }),
      { numRuns: 15 },
    );
  });

  test.each([0.2, 0.7])("give the strips' strength at %d of the squash load", (load) => {
    const section = { shape: "bars", b: 400, h: 500, cover: 50, nb: 3, nh: 4, barArea: 400, fc: 30, fy: 420, Es: 2e5 }; // prettier-ignore
    const [laws, formulas] = LAWS[name](section);
    const N0 = squashLoad(sectionModel(section, laws));
    const { M1 } = stripModel(section, 100, formulas).peak(load * N0, 4000, 0.1);
    expect(Math.abs(attempt({ section, laws, N: load * N0, Le: 4000, ea: 0 }).largest - M1)).toBeLessThan(
      5e-5 * N0 * section.h,
    );
  });
});

test("a table of the bilinear steel is that steel", () => {
  fc.assert(
    fc.property(sections, real(0, 0.8), (section, load) => {
      const { fy, Es, h } = section;
      const steel = [[-0.01, -fy], [-fy / Es, -fy], [0, 0], [fy / Es, fy], [0.01, fy]]; // prettier-ignore
      const N0 = squashLoad(sectionModel(section));
      const column = { section, N: load * N0, Le: 12 * h, ea: 0 };
      const [own, tabled] = [attempt(column), attempt({ ...column, laws: { steel } })];
      expect(Math.abs((own.largest ?? 0) - (tabled.largest ?? 0))).toBeLessThan(1e-10 * N0 * h);
    }),
  );
});

test("partial factors give the strength of weaker materials", () => {
  fc.assert(
    fc.property(rectangles, real(0, 0.4), (section, load) => {
      const N0 = squashLoad(sectionModel(section));
      const column = { N: load * N0, Le: 10 * section.h, ea: 0 };
      const factored = attempt({ ...column, section, laws: { γc: 1.5, γs: 1.15 } });
      const weaker = attempt({
        ...column,
        section: { ...section, fc: section.fc / 1.5, fy: section.fy / 1.15 },
      });
      expect(Math.abs((factored.largest ?? 0) - (weaker.largest ?? 0))).toBeLessThan(1e-10 * N0 * section.h);
    }),
  );
});

describe("softening", () => {
  const section = { shape: "rectangle", b: 300, h: 300, cover: 40, As: 300, Asp: 300, fc: 40, fy: 420, Es: 2e5 }; // prettier-ignore
  const laws = { concrete: [[0, 0], [0.002, 40], [0.006, 0]] }; // prettier-ignore

  test("puts the squash load at the peak, not at the strain limit", () => {
    expect(squashLoad(sectionModel(section, laws))).toBeNear(40 * 300 ** 2 + 600 * 400, 1e-12);
  });

  test("ends a curve where the section can no longer carry its load", () => {
    const { forward } = memberOf({ section, laws, N: 3e6, Le: 300, ea: 0 }).bending;
    const strips = stripModel(section, 400, tableLaws(section, laws.concrete));
    const most = (κ) => Math.max(...Array.from({ length: 400 }, (_, i) => strips.forces(i * 1e-5, κ).N));
    expect(forward.limit()).toBe("axialCollapse");
    expect(most(forward.ultimateCurvature)).toBeNear(3e6, 1e-4);
  });
});

test("the curve of EN 1992-1-1 has the values of its table 3.1 for C30/37", () => {
  const [{ material }] = sectionModel({ ...fc.sample(barred, 1)[0], fc: 38 }, { concrete: "sargin" });
  expect((material.peakStrain * 1000).toFixed(1)).toBe("2.2");
  expect(Math.round(stressAt(material, 1e-6) / 1.05 / 1e-3)).toBe(33);
  expect(material.maxStrain).toBe(0.0035);
});
