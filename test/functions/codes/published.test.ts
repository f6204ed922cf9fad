import { checked, expectRow, tableOf } from "../../support/code-tables";
import { esb, records, spill } from "../../support/functions";

describe("the thesis's building at Acatlán, by NTC-2004", () => {
  test.each([
    ["B", 1.03, 136.78, "0.7814", 13.03, 11_942, 1.022],
    ["1", 1.88, 148.83, "0.8507", 14.17, 10_086, 1.027],
  ])("a column of line %s", (_, ψ, effective, k, ratio, Pc, Fab) => {
    const column = { b: 80, h: 35, fc: 200, lu: 1.75, Pu: 196, M1: 1, M2: 1, betad: 0 };
    expect(checked({ ...column, psiA: ψ, psiB: ψ }, "NTC-2004", undefined, "MKS").k).toRoundTo(k);
    // The sheets calculate with more digits of ψ than they print, so their own H' gives their Pc.
    const row = checked({ ...column, k: effective / 175 }, "NTC-2004", "despreciar=no", "MKS");
    expect(row.esbeltez).toRoundTo(ratio);
    expect(row.Pc).toBeNear(Pc, 1e-4);
    expect(row.delta_ns).toRoundTo(Fab);
    expectRow(row, { limite: 22, Cm: 1, EI: 2263.68 });
    expectRow(checked({ ...column, k: effective / 175 }, "NTC-2004", undefined, "MKS"), {
      delta_ns: 1,
      nota: /despreciable/,
    });
  });

  test("neither storey sways", () => {
    const table = tableOf(
      { id: "B", P: 105.85, deriva: 0.002, V: 20, h: 3.5 },
      { id: "1", P: 16.94, deriva: 0.02, V: 10, h: 3.5 },
    );
    const rows = records(spill("ENTREPISOS", table, "NTC-2004", "factor=2"));
    expect(rows.map(({ indice, estado }) => [indice.toFixed(2), estado])).toEqual([
      ["0.01", "sin desplazamiento"],
      ["0.02", "sin desplazamiento"],
    ]);
  });
});

describe("StructurePoint, by ACI 318-19", () => {
  const tied = "RECT; b=16; h=16; rec=2.5; As=4; Asp=4; fc=5; fy=60; unidades=US";

  // Its hand calculation rounds c to two decimals, which moves the moment by up to 0.02 %.
  test.each([
    [1534, 0],
    [957.4, 261.33],
    [416.8, 385.81],
    [0, 237.73],
    [-480, 0],
  ])("the tied column under Pn = %d kip", (Pn, Mn) => {
    expect(Math.abs(esb("MOMENTO_NOMINAL", tied, Pn, "ACI-318-19") - Mn)).toBeLessThanOrEqual(
      2.5e-4 * Mn + 1e-9,
    );
  });

  test("its diagram", () => {
    const points = records(spill("INTERACCION", tied, "ACI-318-19"));
    expect(points[0].Pn).toRoundTo("1534.0");
    expect(points[0].PR).toRoundTo(797.7);
    const balanced = points.find(({ punto }) => punto === "balanceado");
    expect(balanced.Pn).toRoundTo(416.8);
    expect(balanced.Mn).toRoundTo(385.81);
  });

  test("the non-sway column", () => {
    const row = checked(
      {
        b: 17,
        h: 17,
        fc: 3,
        Ec: 3122,
        Ise: 360,
        lu: 10,
        psiA: 4.32,
        psiB: "articulado",
        Pu: 525,
        M1: 0,
        M2: 105,
        betad: 0.4,
      },
      "ACI-318-19",
      undefined,
      "US",
    );
    expect(row.k).toRoundTo(0.959);
    expect(row.Pc).toBeNear(7871, 1e-3); // It squares k as rounded to three digits.
    expect(row.Mmin).toRoundTo(48.56);
    expectRow(row, { Mc: 105 });
  });
});

test("the ASCE 7 storey", () => {
  const [{ indice, delta_s }] = records(
    spill("ENTREPISOS", tableOf({ id: 2, P: 12_493, deriva: 0.72, V: 363, h: 240 }), "ASCE-7"),
  );
  expect(indice).toRoundTo(0.103);
  expect(delta_s).toRoundTo(1.115);
});
