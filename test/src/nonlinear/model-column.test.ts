import fc from "fast-check";
import { directrices } from "../../../src/nonlinear/directrices";
import { columnStrength, memberOf } from "../../../src/nonlinear/strength";
import { NoAnswer } from "../../../src/no-answer";
import { MomentCurvature } from "../../../src/sections/moment-curvature";
import { sectionModel } from "../../../src/sections/section-model";
import { integrate, Response } from "../../../src/sections/strain-plane";
import { real, roundTubes, sections, squashLoad, tubes } from "../../support/arbitraries";
import { attempt } from "../../support/columns";
import { stripModel } from "../../support/strips";

const slowRuns = { numRuns: Number(process.env.FC_RUNS ?? 40) };

const columns = fc
  .record({ section: sections, load: real(0, 0.999), slenderness: real(1, 50) })
  .map(({ section, load, slenderness }) => ({
    section,
    N: load * squashLoad(section),
    Le: slenderness * section.h,
    ea: 0,
  }));

describe("a plane of strain", () => {
  const resultants = (section, ε0, κ) => integrate(sectionModel(section), ε0, κ, new Response());

  test("integrates to what thin strips add up to", () => {
    fc.assert(
      fc.property(sections, real(-0.005, 0.004), real(0, 0.015), (section, ε0, spread) => {
        const κ = spread / section.h;
        const [exact, strips] = [resultants(section, ε0, κ), stripModel(section, 4000).forces(ε0, κ)];
        expect(Math.abs(exact.N - strips.N)).toBeLessThan(1e-6 * squashLoad(section));
        expect(Math.abs(exact.M - strips.M)).toBeLessThan(1e-6 * squashLoad(section) * section.h);
      }),
    );
  });

  test("has the tangent stiffness that differences give", () => {
    fc.assert(
      fc.property(
        fc.oneof(tubes, roundTubes),
        real(-0.001, 0.001),
        real(0.003, 0.015),
        (section, ε0, spread) => {
          const [κ, dε] = [spread / section.h, 1e-9];
          const dκ = dε / section.h;
          const { EA, ES, EI } = resultants(section, ε0, κ);
          const byStrain = [resultants(section, ε0 + dε, κ), resultants(section, ε0 - dε, κ)];
          const byCurvature = [resultants(section, ε0, κ + dκ), resultants(section, ε0, κ - dκ)];
          expect(EA).toBeNear((byStrain[0].N - byStrain[1].N) / (2 * dε), 1e-4);
          expect(EI).toBeNear((byCurvature[0].M - byCurvature[1].M) / (2 * dκ), 1e-4);
          expect(Math.abs(ES - (byCurvature[0].N - byCurvature[1].N) / (2 * dκ))).toBeLessThan(
            1e-4 * EA * section.h,
          );
        },
      ),
    );
  });
});

describe("moment-curvature", () => {
  const section = {
    shape: "rectangle",
    b: 400,
    h: 400,
    cover: 40,
    As: 500 * Math.PI,
    Asp: 500 * Math.PI,
    fc: 240,
    fy: 4200,
    Es: 2e6,
  };
  const tube = { shape: "tube", b: 200, h: 300, t: 12, fc: 280, fy: 3500, Es: 2e6 };

  // Stresses stay in kgf/cm², so a force is 100 times its value in kgf and a moment 100,000 times kgf·m.
  test.each([
    [section, 104_040, 0.013, 34_185.0],
    [tube, 13_729, 0.021, 41_495.8],
  ])("gives the moment of the directrix study's column %#, as worked independently", (shape, N, κ, M) => {
    expect(new MomentCurvature(sectionModel(shape), N * 100).at(κ / 1000).M / 1e5).toRoundTo(M.toFixed(1));
  });

  test("is in equilibrium at every curvature, in any order", () => {
    fc.assert(
      fc.property(columns, fc.array(real(0, 1), { maxLength: 5 }), ({ section, N }, shares) => {
        const curve = new MomentCurvature(sectionModel(section), N);
        for (const share of [1, ...shares, 0]) {
          const { ε0, κ } = curve.at(share * curve.ultimateCurvature);
          const strips = stripModel(section, 1000).forces(ε0, κ);
          expect(Math.abs(strips.N - N)).toBeLessThan(1e-4 * squashLoad(section));
        }
      }),
      slowRuns,
    );
  });
});

describe("the model column", () => {
  test("agrees with a brute-force sweep of thin strips", () => {
    const seen = new Set();
    fc.assert(
      fc.property(columns, (column) => {
        const { section, N, Le } = column;
        const strips = stripModel(section).peak(N, Le);
        const tolerance = 2e-5 * squashLoad(section) * section.h; // The error of 200 strips.
        const result = attempt(column);
        seen.add(result.mode ?? "none");
        if (!(result instanceof NoAnswer)) {
          expect(Math.abs(result.largest - strips.M1)).toBeLessThan(tolerance);
          expect(memberOf(column).bending.forward.ultimateCurvature).toBeNear(strips.ultimate, 2e-3);
        } else {
          // Nothing is left, or the best that the strips find is the straight column on a falling branch.
          expect(["buckled", "noMomentLeft"]).toContain(result.reason);
          expect(strips.M1 < tolerance || strips.κ === 0).toBe(true);
        }
      }),
      slowRuns,
    );
    expect([...seen].sort()).toEqual(["exhaustion", "instability", "none"]);
  });

  test("always converges, and only loses strength with length", () => {
    fc.assert(
      fc.property(columns, real(1, 2), (column, longer) => {
        const [short, long] = [attempt(column), attempt({ ...column, Le: column.Le * longer })];
        expect([short.reason, long.reason]).not.toContain("noConvergence");
        const slack = 1e-12 * squashLoad(column.section) * column.section.h;
        expect(long.largest ?? -1).toBeLessThanOrEqual((short.largest ?? -1) + slack);
      }),
    );
  });

  test("scales with the cube of its size", () => {
    fc.assert(
      fc.property(columns, real(0.5, 3), (column, s) => {
        const { b, h, t, cover, As, Asp, barArea } = column.section;
        const section = {
          ...column.section,
          b: b * s,
          h: h * s,
          t: t * s,
          cover: cover * s,
          As: As * s * s,
          Asp: Asp * s * s,
          barArea: barArea * s * s,
        };
        const [small, large] = [
          attempt(column),
          attempt({ section, N: column.N * s * s, Le: column.Le * s, ea: 0 }),
        ];
        expect(large.reason).toBe(small.reason);
        expect(Math.abs((large.largest ?? 0) / s ** 3 - (small.largest ?? 0))).toBeLessThan(
          1e-10 * squashLoad(column.section) * h,
        );
      }),
    );
  });

  const section = {
    shape: "rectangle",
    b: 300,
    h: 300,
    cover: 50,
    As: 1000,
    Asp: 1000,
    fc: 25,
    fy: 420,
    Es: 200_000,
  };

  test("buckles at the tangent-modulus load", () => {
    // At a uniform 1 ‰ the parabola gives 3/4 of its peak, and half its first slope.
    const N = 0.75 * 0.85 * 25 * 300 ** 2 + 200 * 2000;
    const EI = ((0.85 * 25) / 0.002) * (300 ** 4 / 12) + 200_000 * 2000 * 100 ** 2;
    const Le = Math.PI * Math.sqrt(EI / N);
    expect(attempt({ section, N, Le: Le * 0.999, ea: 0 }).largest).toBeGreaterThan(0);
    expect(attempt({ section, N, Le: Le * 1.001, ea: 0 }).reason).toBe("buckled");
  });

  test("is crushed at 0.85·f'c·Ac + fy·As", () => {
    const N0 = 0.85 * 25 * 300 ** 2 + 420 * 2000;
    expect(attempt({ section, N: N0 * 0.9999, Le: 300, ea: 0 }).largest).toBeGreaterThan(0);
    expect(attempt({ section, N: N0, Le: 300, ea: 0 }).reason).toBe("crushed");
  });

  test("gives the closed form of a singly reinforced beam at N = 0", () => {
    // Concrete crushes with the steel yielded: the block is 17/21 full, with its centroid at 99/238.
    const [T, d] = [1500 * 420, 250];
    const depth = T / ((17 / 21) * 0.85 * 25 * 300);
    const { largest: M1, mode } = columnStrength({
      section: { ...section, As: 1500, Asp: 0 },
      N: 0,
      Le: 9000,
      ea: 0,
    });
    expect(M1).toBeNear(T * (d - (99 / 238) * depth), 1e-12);
    expect(mode).toBe("exhaustion");
  });

  test("gives no number for a buckled column whose unequal steel leaves a moment at zero curvature", () => {
    const lopsided = { ...section, As: 200, Asp: 3000 };
    expect(stripModel(lopsided).moment(2e6, 0)).toBeGreaterThan(0);
    expect(attempt({ section: lopsided, N: 2e6, Le: 15_000, ea: 0 })).toBeInstanceOf(NoAnswer);
  });

  test("gives no number from a hump that only follows buckling", () => {
    // Both layers have yielded at zero curvature, and the column stiffens a little once one unloads.
    const yielded = { ...section, b: 200, h: 200, cover: 20, As: 200, Asp: 500, fc: 15, fy: 230 };
    expect(stripModel(yielded).peak(600_000, 3600).κ).toBe(0);
    expect(attempt({ section: yielded, N: 600_000, Le: 3600, ea: 0 }).reason).toBe("buckled");
  });

  test("gives no number when ea one way or the other would break the column", () => {
    const column = { section: { ...section, As: 200, Asp: 3000 }, N: 3.2e6, Le: 600 };
    expect(stripModel(column.section).peak(column.N, column.Le).M1).toBeGreaterThan(column.N * 20);
    expect(attempt({ ...column, ea: 0 }).largest).toBeGreaterThan(0);
    expect(attempt({ ...column, ea: 20 }).reason).toBe("noMomentLeft");
  });

  test("has a geometric directrix that touches the mechanical one at the governing point", () => {
    fc.assert(
      fc.property(columns, (column) => {
        const strength = attempt(column);
        fc.pre(!(strength instanceof NoAnswer) && column.N > 0);
        const points = directrices(memberOf(column), strength);
        const gap = ({ eccentricity }) => (eccentricity.geometric - eccentricity.mechanical) * column.N;
        const slack = 1e-11 * squashLoad(column.section) * column.section.h;
        expect(points.filter(({ governs }) => governs).map((point) => Math.abs(gap(point)) < slack)).toEqual([
          true,
        ]);
        expect(Math.min(...points.map(gap))).toBeGreaterThan(-slack);
        expect(points.at(-1).state.κ).toBeNear(memberOf(column).bending.forward.ultimateCurvature, 1e-14);
      }),
    );
  });
});
