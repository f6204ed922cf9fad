// The editions' caps on fy, NTC's modulus of strong concrete, and a δs that its index contradicts.
import fc from "fast-check";
import { parseFormula } from "../../../functions/audit/formula";
import { work } from "../../../functions/audit/work";
import { real } from "../../support/arbitraries";
import { checked, expectRow } from "../../support/code-tables";
import { esb, records, spill } from "../../support/functions";
import { designMoment, squareColumn } from "../../support/layered-section";

const CAPS = {
  "NTC-2004": 600,
  "NTC-2017": 600,
  "NTC-2023": 600,
  "ACI-318-05": 550,
  "ACI-318-19": 690,
  "ACI-318-25": 690,
  "NSR-98": 550,
  "NSR-10": 550,
  EC2: 600,
  "ACI-318-14": 550,
  E060: 550,
  "CIRSOC-201-25": 550,
  "CE-2021": 600,
};

/** The step with this symbol, once its substitution has been worked and found to give its value, in MPa. */
function workedStep(symbol, ...call) {
  const step = records(spill("MEMORIA", ...call)).find(({ simbolo }) => simbolo === symbol);
  const scope = { key: () => NaN, unit: ({ scale }) => scale };
  expect(work(parseFormula(step.sustitucion), scope)).toBeNear(step.valor, 1e-6);
  return step;
}

describe("the cap on fy", () => {
  test("NSR-10 counts a bar of 690 MPa as one of 550", () => {
    expect(designMoment("NSR-10", 0, 550)).toBeCloseTo(188.7, 1);
    expect(esb("MOMENTO_RESISTENTE", squareColumn(690), 0, "NSR-10")).toBeNear(
      designMoment("NSR-10", 0, 550),
      1e-9,
    );
  });

  test.each(["NSR-98", "NTC-2004", "NTC-2017", "EC2"])("%s likewise, at its own cap", (code) =>
    expect(esb("MOMENTO_RESISTENTE", squareColumn(690), 100, code)).toBeNear(
      designMoment(code, 100, CAPS[code]),
      1e-9,
    ),
  );

  test.each(Object.entries(CAPS))(
    "under %s nothing is gained past %i MPa, and the steps say so",
    (code, cap) => {
      const diagram = (fy) => spill("INTERACCION", squareColumn(fy), code);
      fc.assert(
        fc.property(real(cap, 1200), (fy) => void expect(diagram(fy)).toEqual(diagram(cap))),
        { numRuns: 5 },
      );
      expect(diagram(cap - 1)).not.toEqual(diagram(cap));
      expect(workedStep("fyd", "MOMENTO_NOMINAL", squareColumn(800), 0, code).valor).toBe(cap);
    },
  );

  test.each([
    ["ACI-318-05", "b=16; h=16; rec=2.5; As=2; Asp=2; fc=5; fy=120; unidades=US", 80],
    ["ACI-318-19", "b=16; h=16; rec=2.5; As=2; Asp=2; fc=5; fy=120; unidades=US", 100],
    ["NTC-2017", "b=40; h=40; rec=5; As=9; Asp=9; fc=250; fy=7000; unidades=MKS", 6000],
  ])("%s has a round cap in the units of %s", (code, section, cap) => {
    const steps = records(spill("MEMORIA", "MOMENTO_NOMINAL", `RECT; ${section}`, 0, code));
    expect(steps.find(({ simbolo }) => simbolo === "fyd").valor).toBeNear(cap, 1e-12);
  });
});

test.each(["NTC-2004", "NTC-2017"])("%s takes the lower Ec from 40 MPa", (code) => {
  const Ec = (strength, options) => esb("MODULO_EC", strength, code, "SI", options);
  expect(Ec(64)).toBeNear(2700 * 8 + 11_000, 1e-12);
  expect(Ec(64, "agregado=basaltico")).toBeNear(2700 * 8 + 5000, 1e-12);
  expect(Ec(64, "clase=2")).toBeNear(2500 * 8, 1e-12);
  expect(Ec(36)).toBeNear(4400 * 6, 1e-12);
  // 2700·√40 + 11000 = 28,076 is the higher.
  expect(Ec(40)).toBeCloseTo(27_828, 0);
  for (const strength of [40, 64]) workedStep("Ec", "MODULO_EC", strength, code, "SI");
});

describe("delta_s = 1 beside an index of 0.2", () => {
  const ROW = {
    b: 500,
    h: 500,
    fc: 28,
    lu: 2.5,
    k: 1,
    Pu: 500,
    betad: 0.5,
    M1: 0,
    M2: 0,
    M1s: -100,
    M2s: 100,
  };
  const row = { ...ROW, indice: 0.2, delta_s: 1 };

  test.each(["ACI-318-05", "ACI-318-19", "NSR-98", "NSR-10", "EC2"])(
    "gives way to the index under %s",
    (code) => expectRow(checked(row, code), { delta_s: 1.25, nota: /δs = 1\/\(1 − indice\)/ }),
  );

  test("stands under NTC, whose walls may restrain the storey", () =>
    expectRow(checked(row, "NTC-2017"), { delta_s: 1, nota: /menor que 1\/\(1 − indice\)/ }));
});
