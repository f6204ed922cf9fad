// NBR 6118: P. S. Bastos's examples (Pilares de concreto armado, UNESP), and each branch worked independently in kN and m.
import { parseFormula, residualOf } from "../../../functions/audit/formula";
import { holds, work } from "../../../functions/audit/work";
import { findFunction } from "../../../functions/catalogue";
import { checked, expectNoNumbers, expectRow, tableOf } from "../../support/code-tables";
import { ELL } from "../../support/ell-table";
import { esb, invalid, noAnswer, records, spill } from "../../support/functions";
import { fourBars, stripMoments } from "../../support/parabola-strips";
import { CROSS, HOLLOW, TEE } from "../../support/polygon-table";

const NBR = "NBR-6118";
const check = (row, options) => checked({ k: 1, betad: 0.6, M1: 0, M2: 0, ...row }, NBR, options);
const OUTSIDE = "fuera del método";

const FIRST = { b: 500, h: 200, fc: 30, lu: 2.8, Pu: 1400 };
/** Its second-order moment, for ν = 0.653. */
const bow = (le, N = 1400) =>
  (N * le ** 2 * 0.005) / (10 * 0.2 * Math.max(1, N / (0.1 * (30_000 / 1.4)) + 0.5));

describe("Bastos's examples", () => {
  // He rounds ν to two decimals and takes 3.46 for √12, which moves his figures by up to 0.2 %.
  const expectNear = (row, printed) => {
    for (const [key, value] of Object.entries(printed))
      expect(Math.abs(row[key] / value - 1)).toBeLessThan(2.5e-3);
  };
  test("13.1.1", () => expectNear(check(FIRST), { esbeltez: 48.4, limite: 35, Mmin: 29.4, Mc: 53.19 }));
  test("13.1.1 by κ", () => expectNear(check(FIRST, "metodo=rigidez"), { Mc: 44.6 }));
  test("13.2.1", () =>
    expectNear(check({ ...FIRST, b: 700, fc: 25, Pu: 1554, M1: -21.7, M2: 21.7 }), {
      Cm: 1,
      Mmin: 32.63,
      Mc: 59.83,
    }));
  test("13.3.1, whose printed actions hold γn = 1.05", () => {
    const row = check({ b: 500, h: 180, fc: 25, lu: 3.5, Pu: 1250 / 1.05, M1: -30 / 1.05, M2: 30 / 1.05 });
    expectNear(row, { Pu: 1250, esbeltez: 67.3, Cm: 0.4, limite: 66.7, Mmin: 25.5, Mc: 58.75 });
    expect(row.nota).toMatch(/γn/);
  });
});

describe("the standard column", () => {
  test("below λ = 35 only the minimum moment counts", () =>
    expectRow(check({ ...FIRST, lu: 2 }), { Mc: 29.4, delta_ns: 1, nota: /despreciable/ }));
  test("single curvature adds the bow to αb·MA", () =>
    expectRow(check({ ...FIRST, M1: 30, M2: 60 }), { Cm: 0.8, limite: 35, Mc: 48 + bow(2.8) }));
  test("the end moment is a floor", () =>
    expectRow(check({ ...FIRST, M1: 0, M2: 100, lu: 3 }), { limite: (25 + 12.5 / 2.8) / 0.6, Mc: 100 }));
  test("the curvature is capped under a light load", () =>
    expectRow(check({ ...FIRST, Pu: 500, M1: 20, M2: 20 }), { Mc: 20 + 500 * 0.784 * 0.025 }));
  test("λ1 spares the loads, and not the minimum moment", () =>
    expectRow(check({ ...FIRST, M1: -35, M2: 35 }), { limite: 66.41, Mc: 29.4 + bow(2.8) }));
  test("λ1 stops at 90, and despreciar=no sets it aside", () => {
    expectRow(check({ ...FIRST, Pu: 100, M1: -60, M2: 60 }), { limite: 90, Mc: 60 });
    expectRow(check({ ...FIRST, lu: 2 }, "despreciar=no"), { Mc: 29.4 + bow(2) });
  });
  test("transverse load and a cantilever have αb = 1", () => {
    expectRow(check({ ...FIRST, M1: -40, M2: 40, Mclaro: 50 }), { Cm: 1, Mc: 50 + bow(2.8) });
    const cantilever = { ...FIRST, lu: 2, M2: 50, voladizo: true };
    expectRow(check({ ...cantilever, k: 2 }), { Mc: 50 + bow(4) });
    expectRow(check({ ...cantilever, k: undefined, psiA: 0, psiB: "articulado" }), { Mc: 50 + bow(4) });
  });
  test("le is never below lu, and with ψ it is lu + h", () => {
    expectRow(check({ ...FIRST, k: 0.7 }), { k: 1, nota: /lu como le/ });
    expectRow(check({ ...FIRST, k: undefined, psiA: 1, psiB: 1 }), { Mc: 29.4 + bow(3) });
    expectRow(check({ ...FIRST, k: 1.5, indice: 0.15 }), { Mc: 29.4 + bow(3) });
  });
  test.each([
    [2.8, 60],
    [5, 35],
  ])("κ is the fixed point of the code's iteration, for le = %s", (lu, M) => {
    let total = 10 * M;
    for (let turn = 0; turn < 500; turn++) {
      const stiffness = 32 * (1 + (5 * total) / (0.2 * 1400));
      total = (total + M / (1 - (12 * (lu / 0.2) ** 2) / (120 * stiffness))) / 2;
    }
    expectRow(check({ ...FIRST, lu, M1: M, M2: M }, "metodo=rigidez"), { Mc: total });
  });
  test("a circle takes its diameter", () => {
    const ν = 1000 / (Math.PI * 0.15 ** 2 * (30_000 / 1.4));
    const row = check({ D: 300, fc: 30, lu: 4, Pu: 1000 });
    expectRow(row, { esbeltez: 4 / 0.075, Mc: 24 + (1600 * 0.005) / (0.3 * (ν + 0.5)) });
  });
});

describe("what it refuses", () => {
  const unequal = "RECT; b=500; h=200; rec=40; As=1500; Asp=500; fc=30; fy=500; unidades=SI";
  test.each([
    [{ ...FIRST, lu: 5.21 }, /pasa de 90/],
    [{ ...FIRST, h: 139 }, /14 cm/],
    [{ ...FIRST, b: 250, h: 140, lu: 2 }, /360/],
    [{ ...FIRST, b: 1010 }, /pilar-pared/],
    [{ ...FIRST, indice: 0.24 }, /γz/],
    [{ seccion: unequal, lu: 2.8, Pu: 500 }, /simétricos/],
    [{ seccion: ELL, lu: 6, Pu: 500 }, /simétricos/],
    [{ seccion: fourBars(300, 300, 40, 314, 55).text, lu: 2, Pu: 500 }, /C55/],
  ])("%j", (row, nota) => expectNoNumbers(check(row), OUTSIDE, nota));
  test("κ in a circle", () =>
    expectNoNumbers(check({ D: 300, fc: 30, lu: 4, Pu: 1000 }, "metodo=rigidez"), OUTSIDE, /rectangulares/));
  test("a stocky wall, and stocky unequal steel, are checked", () => {
    expect(check({ ...FIRST, b: 1010, lu: 2 }).estado).toBe("calculada");
    expect(check({ seccion: unequal, lu: 2, Pu: 500 }).estado).toBe("cumple");
  });
  test.each(["metodo=general", "fluencia=2", "c=8", "EI=bruta"])("the option %s", (option) =>
    expect(
      esb("COLUMNAS", tableOf({ id: "C", ...FIRST, k: 1, betad: 0, M1: 0, M2: 0 }), NBR, "SI", option),
    ).toEqual(invalid(/no se aplica/)),
  );
  test("the quantities that it lacks", () => {
    expect(esb("ESBELTEZ_LIMITE", 5, 10, NBR)).toEqual(noAnswer(/λ1/));
    expect(esb("K_NORMA", 1, 1, NBR)).toEqual(noAnswer(/l0 \+ h/));
  });
});

test("Ecs is that of table 8.1, in GPa", () => {
  const moduli = [20, 30, 50, 60, 90].map((fc) => Math.round(esb("MODULO_EC", fc, NBR, "SI") / 1000));
  expect(moduli).toEqual([21, 27, 37, 40, 47]);
  expect(esb("MODULO_EC", 25, NBR, "SI", "agregado=basaltico")).toBeCloseTo(1.2 * 0.8625 * 28_000, 6);
});

describe("the verdict", () => {
  const shape = fourBars(300, 300, 40, 491, 30);
  const strength = (θ, N) => stripMoments(shape, θ, 1000 * N, 300).map((M) => M / 1e6);

  test("one moment meets the strength by strips", () => {
    const row = check({ seccion: shape.text, lu: 2, Pu: 900, M1: 80, M2: 80 });
    expectRow(row, { MR: strength(0, 900)[0], relacion: 80 / strength(0, 900)[0], estado: "cumple" });
  });
  test("the minimum envelope fails a column that passes about each axis", () => {
    const row = check({ seccion: shape.text, lu: 5.5, Pu: 1500 });
    const ratio = row.Mc / Math.hypot(...strength(Math.PI / 4, 1500));
    expect(row.Mc).toBeLessThan(row.MR);
    expectRow(row, { relacion: ratio, estado: "no cumple", nota: /envolvente/ });
  });
  test("the envelope's worst point, in a long rectangle", () => {
    const long = fourBars(600, 200, 40, 491, 30);
    const row = check({ seccion: long.text, lu: 2, luy: 8, M1y: 0, M2y: 0, Pu: 2000 });
    const ratios = Array.from({ length: 46 }, (_, i) => {
      const [M, My] = stripMoments(long, Math.atan(Math.tan((i * Math.PI) / 90.001) / 3), 2e6, 150);
      return 1e6 / Math.hypot(M / row.Mc, My / row.Mcy);
    });
    expect(row.relacion / Math.max(...ratios)).toBeCloseTo(1, 3);
  });
  test("a slender plane's bow acts with the other plane's moment", () => {
    const row = { seccion: shape.text, lu: 2, luy: 6, Pu: 700, M1: 120, M2: 120, M1y: 0, M2y: 0 };
    const both = esb("RELACION_SECCION", shape.text, 700, 120, NBR, (700 * 3.6 * 0.005) / 0.3);
    expectRow(check(row), { relacion: both });
  });
  test("the least steel is 0.15·Nd/fyd, with γn, or 0.4 %", () => {
    const needed = (Pu) => check({ seccion: fourBars(180, 600, 30, 50, 50).text, lu: 1, Pu }, "acero=si").Ast;
    expect(needed(1500)).toBeCloseTo((0.15 * 1.05 * 1500e3 * 1.15) / 500, 6);
    expect(needed(300)).toBeCloseTo(0.004 * 180 * 600, 6);
    expectRow(check({ seccion: fourBars(200, 200, 40, 900, 30).text, lu: 1, Pu: 100 }), { relacion: 9 / 8 });
  });
});

describe("γz", () => {
  // Four floors of 3 m, each with 5000 kN and 60 kN of wind, which move 20, 17, 12 and 5 mm.
  const storeys = (scale, name = "N") =>
    [3, 5, 7, 5].map((drift, i) => ({
      id: name + (4 - i),
      ...{ P: 5000 * (i + 1), deriva: (scale * drift) / 1000, V: 60 * (i + 1), h: 3 },
    }));
  const γz = (scale) => 1 / (1 - (5000 * scale * (0.02 + 0.017 + 0.012 + 0.005)) / (60 * (12 + 9 + 6 + 3)));
  const result = (...rows) => records(spill("ENTREPISOS", tableOf(...rows), NBR));

  test("each load in the table gives its whole building one", () => {
    const rows = result(...storeys(1), ...storeys(0.5, "Y"), ...storeys(2, "Z"));
    for (const row of rows.slice(0, 4)) expectRow(row, { indice: 1 - 1 / γz(1), delta_s: 0.95 * γz(1) });
    for (const row of rows.slice(4, 8)) expectRow(row, { delta_s: 1, estado: "sin desplazamiento" });
    for (const row of rows.slice(8)) expectRow(row, { delta_s: "", estado: OUTSIDE });
    expectRow(result(...storeys(1).reverse())[0], { delta_s: 0.95 * γz(1) });
  });
  test("too few storeys, or storeys out of order, take the largest index", () => {
    const [a, b, c, d] = storeys(1);
    for (const rows of [
      [a, b, c],
      [a, c, b, d],
    ])
      // prettier-ignore
      expectRow(result(...rows)[0], { indice: (15_000 * 0.007) / (180 * 3), nota: /mayor índice/ });
  });
  test("one storey that cannot be read leaves the building without it", () => {
    const [a, ...rest] = storeys(1);
    expect(result({ ...a, V: undefined }, ...rest).map(({ estado }) => estado)).toEqual(
      Array(4).fill("incompleta"),
    );
  });
  test("its limits", () => {
    expect([1 / 11, 0.3 / 1.3].map((Q) => esb("DELTA_S_NORMA", Q, NBR))).toEqual([
      1,
      expect.closeTo(1.235, 12),
    ]);
  });
  test("it magnifies the lateral loads' moments and axial force", () => {
    const row = check({ ...FIRST, lu: 1.5, M2: 20, M1s: -40, M2s: 40, Ps: 200, indice: 0.2 });
    expectRow(row, { delta_s: 1.1875, Pu: 1437.5, Mc: 67.5 });
  });
});

test("the combinations with wind", () => {
  const loads = { id: "C", ...FIRST, Pu: undefined, k: 1, PD: 1000, PL: 100, PW: 10 };
  const moments = { M1D: 0, M2D: 0, M1L: 0, M2L: 0, M1W: 1, M2W: 1 };
  const axial = (options) =>
    records(spill("COMBINACIONES", tableOf({ ...loads, ...moments }), NBR, "SI", options)).map(
      ({ Pu }) => +Pu.toFixed(6),
    );
  expect(axial()).toEqual(expect.arrayContaining([1540, 1548.4, 1526, 1414, 986, 1140]));
  expect(axial("psi2=0.3")).toContain(1484);
  expect(axial("psi2=0.4")).toContain(1512);
});

describe("every step's formula gives its result", () => {
  const size = (quantity) => (Array.isArray(quantity) ? quantity[0] : quantity);
  const circle = "CIRC; D=400; rec=50; n=7; barra=20mm; fc=45; fy=500; descontar=si; unidades=SI";
  const sections = [fourBars(160, 500, 35, 314, 30).text, circle, ELL, TEE, CROSS, HOLLOW];
  const loads = [
    { Pu: 1200, M1: -30, M2: -60, M1y: 10, M2y: 20, M1s: 5, M2s: -9, Ps: 40, indice: 0.2, M1sy: 0, M2sy: 0 },
    { Pu: 1900 },
    { Pu: 20, M2: -40 },
    { Pu: 200, M1y: 0, M2y: -50 },
    { Pu: -520, M2: 1, M1y: 0, M2y: 1 },
  ];
  test.each(sections)("%s", (seccion) => {
    for (const load of loads) {
      const row = { id: "C", seccion, lu: 3, k: 1, betad: 0.5, M1: 0, M2: 0, ...load };
      const { steps } = findFunction("COLUMNAS").account([tableOf(row), [[NBR]], [["SI"]]]);
      expect(steps.findLast(({ symbol }) => symbol === "relacion").result).toBe(checked(row, NBR).relacion);
      for (const { formula: text, values, result, symbol } of steps.filter(({ formula }) => formula)) {
        const scope = { key: (key) => size(values[key]), unit: ({ scale }) => scale };
        const formula = parseFormula(text);
        if (residualOf(formula) || symbol.startsWith("Δ")) continue;
        if (typeof result === "boolean") expect([text, holds(formula, scope)]).toEqual([text, result]);
        else {
          const error = Math.abs(work(formula, scope) - size(result));
          const allowed = 1e-9 * Math.abs(size(result)) + 1e-4 * Array.isArray(result) + 1e-12;
          expect([symbol, text, error <= allowed]).toEqual([symbol, text, true]);
        }
      }
    }
  });
});
