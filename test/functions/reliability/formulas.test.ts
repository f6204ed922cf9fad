import fc from "fast-check";
import { column, esb, invalid, noAnswer, spill } from "../../support/functions";
import { cornell, rect } from "../../support/reliability";
import { steppedLoad } from "../../support/stepped-load";

const _ = undefined;
const within = (min, max) => fc.double({ min, max, noNaN: true });

describe("annex A", () => {
  test("strict control gives the printed figures, which are cut and not rounded", () => {
    expect(Math.floor(100 * esb("RESISTENCIA_OBRA", 250, 33))).toBe(25_424);
    expect(Math.floor(10 * esb("DESVIACION_OBRA", 33))).toBe(344);
    expect(esb("DESVIACION_OBRA", 50, "estricto")).toRoundTo(50.99);
    expect(esb("RESISTENCIA_OBRA", 700, 50.99)).toRoundTo(606.75);
  });

  test("poor control", () => {
    expect(esb("RESISTENCIA_OBRA", 250, 33, "poco")).toBeNear(0.7 * 292.24, 1e-14);
    expect(esb("DESVIACION_OBRA", 40, "Poco control")).toBe(50);
  });
});

test("the load's variation runs from the live load's to the dead load's", () => {
  expect(spill("COV_CARGA", column(0, 1), 0, 0.1, 0.18).flat()).toEqual([0.18, 0.1]);
  expect(esb("COV_CARGA", 0.5, 0.12, 0.06, 0.08)).toBeNear(0.13, 1e-14);
});

test("BETA_PROB undoes PROB_FALLA, far into the tail", () => {
  fc.assert(
    fc.property(within(-3, 37), (β) => expect(esb("BETA_PROB", esb("PROB_FALLA", β))).toBeCloseTo(β, 11)),
  );
});

test("BETA_DISENO is the study's chain of equations, in any unit", () => {
  fc.assert(
    fc.property(
      within(100, 400),
      within(0, 60),
      within(0, 1),
      within(1, 2),
      within(1, 2),
      within(1e-3, 1e6),
      (media, desv, Rc, FCM, FCV, unit) =>
        expect(esb("BETA_DISENO", media * unit, desv * unit, 140 * unit, Rc, FCM, FCV)).toBeCloseTo(
          cornell({ Rd: 140, media, desv, Rc }, FCM, FCV),
          10,
        ),
    ),
  );
});

describe("the design strength", () => {
  // 40 × 90 cm with 30.29 cm² a face: f''c = 170, β1 = 0.85 and d = 86, in kgf and cm.
  const As = 30.29;
  const a = (0.85 * 86 * 6000) / (6000 + 4200);
  const Pb = 170 * 40 * a;
  const Mb = (Pb * (90 - a)) / 2 + As * 4200 * 82;
  const Rd = (e, Le, βd = 0.6, options = _) => esb("RESISTENCIA_DISENO", rect(), e, Le, βd, options);
  const limit = (Le, βd) =>
    (0.75 * Math.PI ** 2 * 0.4 * 14_000 * Math.sqrt(250) * ((40 * 90 ** 3) / 12)) /
    (1 + βd) /
    (100 * Le) ** 2;

  test("pure compression, balance and pure bending of a short column", () => {
    expect(Rd(0, 0)).toBeNear((0.7 * (170 * 3600 + 2 * As * 4200)) / 1000, 1e-12);
    expect(Rd("balanceada", 0)).toBeNear((0.7 * Pb) / 1000, 1e-10);
    expect(Rd(Mb / Pb / 100, 0)).toBeNear((0.7 * Pb) / 1000, 1e-10);
    // 170·40·0.85·c + As·6000·(c − 4)/c = As·4200.
    const c = (-1800 * As + Math.sqrt((1800 * As) ** 2 + 4 * 5780 * 24_000 * As)) / (2 * 5780);
    const Mn = 5780 * c * (86 - 0.425 * c) + ((As * 6000 * (c - 4)) / c) * 82;
    expect(Rd("flexion", 20)).toBeNear((0.8 * Mn) / 1e5, 1e-10);
  });

  test("a slender column that fails in tension puts its magnified moment on the diagram", () => {
    const P = 1000 * Rd(0.9, 13.5);
    const Pn = P / 0.8; // Both layers yield.
    expect((P * 90) / (1 - P / limit(13.5, 0.6))).toBeNear(
      0.8 * ((Pn * (90 - Pn / 6800)) / 2 + As * 4200 * 82),
      1e-10,
    );
  });

  test("a centred load stops at 0.75·Pc, and Le/r has both its limits", () => {
    expect(Rd(0, 20, 0.9)).toBeNear(limit(20, 0.9) / 1000, 1e-12);
    expect(Rd(0.3, 5.93)).toBe(Rd(0.3, 0));
    expect(Rd(0.3, 5.94)).toBeLessThan(Rd(0.3, 0));
    expect(Rd(0.3, 27)).toBeGreaterThan(0);
    expect(Rd(0.3, 27.1)).toEqual(noAnswer(/pasa de 100/));
  });

  test("the least eccentricity applies only when asked for", () => {
    expect(Rd(0, 9, 0.6, "emin=si")).toBeNear(Rd(0.045, 9), 1e-12);
    expect(Rd(0.2, 9, 0.6, "emin=si")).toBe(Rd(0.2, 9));
  });

  test("it never grows with length or sustained load", () => {
    fc.assert(
      fc.property(within(0, 3), within(1, 20), within(0, 7), within(0, 0.5), (e, Le, more, βd) => {
        expect(Rd(e, Le + more, βd)).toBeLessThanOrEqual(Rd(e, Le, βd) * (1 + 1e-12));
        expect(Rd(e, Le, βd + 0.5)).toBeLessThanOrEqual(Rd(e, Le, βd) * (1 + 1e-12));
      }),
    );
  });
});

describe("the slender strength", () => {
  const section = {
    shape: "rectangle",
    b: 400,
    h: 400,
    cover: 50,
    As: 1500,
    Asp: 1500,
    fc: 25,
    fy: 420,
    Es: 200_000,
  };
  const text = "RECT; b=400; h=400; rec=50; As=1500; Asp=1500; fc=25; fy=420; unidades=SI";

  test("is algorithm 4.4's, worked on strips", () => {
    expect(esb("RESISTENCIA_ESBELTA", text, 0.1, 6)).toBeNear(steppedLoad(section, 100, 6000) / 1000, 5e-4);
    expect(esb("RESISTENCIA_ESBELTA", text, 0, 0)).toBeNear((0.85 * 25 * 160_000 + 3000 * 420) / 1000, 1e-12);
  });

  test("tends to pure bending as the eccentricity grows", () => {
    expect(1000 * esb("RESISTENCIA_ESBELTA", text, 1000, 6)).toBeNear(
      esb("RESISTENCIA_ESBELTA", text, "flexion", 6),
      1e-3,
    );
  });
});

test.each([
  [["BETA_CORNELL", 200, -1, 100, 10], invalid(/desvR = -1 .* 0 o mayor/)],
  [["BETA_CORNELL", 200, 0, 100, 0], noAnswer(/Todas las desviaciones son 0/)],
  [["BETA_PROB", 1], invalid(/prob = 1 /)],
  [["COV_CARGA", 1.01, 0.1, 0.1, 0.18], invalid(/Rc = 1.01 .* de 0 a 1/)],
  [["COV_CARGA", -0.1, 0.1, 0.1, 0.18], invalid(/Rc = -0.1 /)],
  [["COV_CARGA", 0.5, 10, 10, 18], invalid(/covAnalisis = 10 /)],
  [["RESISTENCIA_OBRA", 25, 3], invalid(/fc = 25 .* kgf\/cm²/)],
  [["RESISTENCIA_OBRA", 250, -33], invalid(/sigma = -33/)],
  [["RESISTENCIA_OBRA", 250, 33, "regular"], invalid(/estricto, poco/)],
  [["RESISTENCIA_DISENO", rect(), "tension", 0, 0.5], invalid(/e = "tension" .* balanceada/)],
  [["RESISTENCIA_DISENO", rect(), 0.1, 0.5, 0.5], invalid(/Le = 0.5 m no puede ser menor que h/)],
  [["RESISTENCIA_ESBELTA", rect().replace("Asp=30.29", "Asp=10"), 0.1, 5], invalid(/mismo acero/)],
  [
    ["RESISTENCIA_ESBELTA", "TUBO; b=200; h=300; t=12; fc=28; fy=350; unidades=SI", 0.1, 5],
    invalid(/concreto reforzado/),
  ],
  [
    ["RESISTENCIA_ESBELTA", rect({ b: 20, h: 20, rec: 8, As: 16 }), "balanceada", 0],
    noAnswer(/no tiene falla balanceada/),
  ],
])("%j is refused", (args, error) => expect(esb(...args)).toEqual(error));
