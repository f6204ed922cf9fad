import fc from "fast-check";
import { real } from "../../support/arbitraries";
import { tableOf } from "../../support/code-tables";
import { esb, invalid, noAnswer, records, spill } from "../../support/functions";

describe("Priestley's piers", () => {
  test("the thesis's figures", () => {
    expect(esb("PRIESTLEY_THETA_MAX", 1)).toRoundTo(0.147);
    expect(esb("PRIESTLEY_THETA_MAX", 6)).toRoundTo(0.06);
    expect(esb("PRIESTLEY_FY_MIN", 1, 1, 0.005)).toBeNear(0.1, 1e-12);
    expect(esb("PRIESTLEY_FY_MIN", 1, 1, 0.005, 0.05)).toBeNear(0.165, 1e-12);
  });

  test("the limit of θ leaves the least ratio of stiffness, and the least strength gives θ = 0.05", () => {
    expect(esb("PRIESTLEY_RP", esb("PRIESTLEY_THETA_MAX", 1, 0.3, 0.08), 0.3)).toBeNear(0.08, 1e-12);
    expect(esb("PRIESTLEY_THETA", 700, 0.03, esb("PRIESTLEY_FY_MIN", 700, 8, 0.03), 8)).toBeNear(0.05, 1e-12);
  });

  test("no answer past their ranges", () => {
    expect(esb("PRIESTLEY_RP", 1)).toEqual(noAnswer(/inestable/));
    expect(esb("PRIESTLEY_THETA_MAX", 2, 0.04)).toEqual(noAnswer(/r0 = 0.04/));
    expect(esb("PRIESTLEY_FUERZA", 100, 1000, 0.2, 10)).toEqual(noAnswer(/P·Δ = 200/));
  });
});

describe("Euler's cantilever", () => {
  test.each([
    [0, "0.901"],
    [100, "1.33"],
    [150, "1.75"],
    [200, "2.56"],
  ])("AISC's second benchmark under %d kip", (P, Δ) => {
    expect(esb("VOLADIZO_FLECHA", 1, P, 336, 29_000 * 484)).toBeNear(Number(Δ), 0.005);
  });

  test("meets a step-by-step integration of EI·y″ = M, near zero load too", () => {
    fc.assert(
      fc.property(fc.oneof(real(0, 2.3), real(0, 0.002)), real(-2, 2), (P, M) => {
        // From the base, for a tip deflection Δ; the result is linear in Δ.
        const shoot = (Δ) => {
          const [steps, curvature] = [2000, (x, y) => 1 - x + M + P * (Δ - y)];
          let [y, slope] = [0, 0];
          for (let i = 0; i < steps; i++) {
            y += slope / steps / 2;
            slope += curvature((i + 0.5) / steps, y) / steps;
            y += slope / steps / 2;
          }
          return [y, slope];
        };
        const Δ = shoot(0)[0] / (1 - shoot(1)[0] + shoot(0)[0]);
        expect(esb("VOLADIZO_FLECHA", 1, P, 1, 1, M)).toBeCloseTo(Δ, 4);
        expect(esb("VOLADIZO_GIRO", 1, P, 1, 1, M)).toBeCloseTo(shoot(Δ)[1], 4);
      }),
      { numRuns: 50 },
    );
  });

  test("its matrices are inverse, and with no load are the beam's", () => {
    const near = (rows) => rows.map((row) => row.map((value) => expect.closeTo(value, 10)));
    expect(spill("VOLADIZO_RIGIDEZ", 0, 2, 8)).toEqual(
      near([
        [12, -12],
        [-12, 16],
      ]),
    );
    const [f, k] = ["VOLADIZO_FLEXIBILIDAD", "VOLADIZO_RIGIDEZ"].map((name) => spill(name, 3, 2, 8));
    expect(f.map((row) => [0, 1].map((j) => row[0] * k[0][j] + row[1] * k[1][j]))).toEqual(
      near([
        [1, 0],
        [0, 1],
      ]),
    );
    expect(esb("VOLADIZO_FLECHA", 1, Math.PI ** 2 / 4, 1, 1)).toEqual(noAnswer(/pandeo/));
  });
});

test("AIJ's factor in each range of storeys", () => {
  // φ0 = 1.2 and βh/β = 0.6 halve Δω.
  expect([1, 2, 5, 6, 10].map((i) => esb("FACTOR_AIJ", i, 10, 0.3, 0.3, 0.5))).toEqual(
    [1.125, 1.1, 1.1, 1.15, 1.35].map((ω) => expect.closeTo(ω, 12)),
  );
  expect(esb("FACTOR_AIJ", 11, 10, 0.3, 0.3, 0.5)).toEqual(invalid(/n = 10/));
});

describe("New Zealand", () => {
  test("the trigger", () => {
    expect([[1.5], [1.6], [3, 0.09], [3, 0.1]].map((args) => esb("NZ_REQUIERE", ...args))).toEqual([
      "no se requiere",
      "considerar P-delta",
      "no se requiere",
      "considerar P-delta",
    ]);
  });

  test("the forces overturn the building as its displaced weights do, in any order of rows", () => {
    const floors = fc.uniqueArray(
      fc.record({ z: fc.integer({ min: 1, max: 60 }), W: real(10, 900), u: real(-0.1, 0.5) }),
      { selector: ({ z }) => z, minLength: 1 },
    );
    fc.assert(
      fc.property(floors, (rows) => {
        const forces = records(
          spill("NZ_FUERZAS", tableOf(...rows.map((row, id) => ({ id: `N${id}`, ...row })))),
        );
        for (const cut of [{ z: 0, u: 0 }, ...rows]) {
          const moment = (arm) =>
            rows.reduce((sum, row, index) => sum + (row.z > cut.z ? arm(row, index) : 0), 0);
          expect(moment(({ z }, index) => forces[index].F * (z - cut.z))).toBeCloseTo(
            moment(({ W, u }) => W * (u - cut.u)),
            8,
          );
        }
      }),
      { numRuns: 50 },
    );
  });

  test("one bad floor leaves none with numbers", () => {
    const rows = records(
      spill("NZ_FUERZAS", tableOf({ id: "a", z: 3, W: 1, u: 0.1 }, { id: "b", z: 3, W: 1, u: 0.2 })),
    );
    expect(rows.map(({ F, estado }) => [F, estado])).toEqual([
      ["", "incompleta"],
      ["", "dato inválido"],
    ]);
  });
});

test("the complementary moment keeps its sign, and the reduction factor its bounds", () => {
  expect(esb("MOMENTO_COMPLEMENTARIO", 100, -8, 0.03)).toBe(-11);
  expect(esb("FACTOR_REDUCCION", 5)).toBe(1);
  expect(esb("FACTOR_REDUCCION", 101)).toEqual(noAnswer(/pasa de 100/));
});

test("the scalar rules take every edition", () => {
  expect(
    ["NSR-98", "NSR-10", "ACI-318-25", "NTC-2023", "EC2"].map((code) => esb("FACTOR_CM", -10, 10, code)),
  ).toEqual([0.4, 0.2, 0.2, 0.4, 0.4].map((Cm) => expect.closeTo(Cm, 12)));
  expect(esb("MOMENTO_MINIMO", 1000, 900, "EC2", "SI")).toBeNear(30, 1e-12);
  expect(esb("MODULO_EC", 30, "EC2", "SI")).toBeNear(33_000, 0.005); // Table 3.1 prints 33 GPa.
  expect(esb("ESBELTEZ_LIMITE", 5, 10, "EC2")).toEqual(noAnswer(/ESBELTEZ_LIMITE_EC2/));
  expect([esb("K_EC2", "articulado", "articulado"), esb("K_EC2", 0, "articulado", true)]).toEqual([
    1,
    expect.closeTo((2 * 1.2) / 1.1, 12),
  ]);
  expect(esb("K_EC2", 1, 1, true)).toBeNear(Math.sqrt(6), 1e-12);
});
