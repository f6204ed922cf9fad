// Polygons in the nonlinear functions, and COLUMNA_BIAXIAL as built.
import fc from "fast-check";
import { real } from "../support/arbitraries";
import { esb, invalid, noAnswer, records, spill } from "../support/functions";

const _ = undefined;
const polygon = (vertices, bars) =>
  `POLIGONO; vertices=${vertices}; barras=${bars}; fc=30; fy=420; Es=200000; unidades=SI`;
const BARRED = esb("SECCION_BARRAS", 300, 500, 50, 2, 2, 700, 30, 420, "SI");
const BOX = polygon("10:0 310:0 310:500 10:500", "60:50:700 260:50:700 260:450:700 60:450:700");
const L = polygon("0:0 600:0 600:200 200:200 200:500 0:500", "50:50:500 550:50:500 550:150:500 50:450:500");

test.each([
  ["DIRECTRIZ_MU", 900, 8],
  ["DIRECTRIZ_MU", 900, 8, _, "metodo=general; extremos=0.3; concreto=ec2"],
  ["DIRECTRIZ_NU", 0.2, 8],
  ["DIRECTRIZ", 900, 8],
  ["DIRECTRIZ_ESFUERZOS", 900, 8],
  ["MOMENTO_CURVATURA", 900, "concreto=confinado; fl=2; ecu=0.012"],
  ["INTERACCION_ESBELTA", [[0, 20]]],
  ["COLUMNA_BIAXIAL", 900, 100, -40, 8, 5],
])("%s gives a rectangle's results for a polygon that is one", async (name, ...args) => {
  const near = (cell) => (typeof cell === "number" ? expect.closeTo(cell, 5) : cell);
  const expected = await spill(name, BARRED, ...args);
  expect(expected.flat().some((cell) => typeof cell === "number")).toBe(true);
  expect(await spill(name, BOX, ...args)).toEqual(expected.map((row) => row.map(near)));
});

test("the curve of a hollow trapezoid adds up over thin strips, about its centroid", () => {
  const shapes = fc.tuple(real(250, 700), real(250, 700), real(400, 800), real(-100, 1500));
  fc.assert(
    fc.property(shapes, ([base, head, h, N]) => {
      const outside = `${-base / 2}:0 ${base / 2}:0 ${head / 2}:${h} ${-head / 2}:${h}`;
      const section = polygon(`${outside} / -50:150 50:150 0:300`, `-50:60:600 50:60:600 0:${h - 60}:400`);
      const strips = Array.from({ length: 2000 }, (_, i) => {
        const y = ((i + 0.5) * h) / 2000;
        const cut = (at) => Math.min(150, Math.max(0, at - 150));
        const hole = (at) => 100 * cut(at) - cut(at) ** 2 / 3;
        return {
          y,
          area: ((base + ((head - base) * y) / h) * h) / 2000 - hole(y + h / 4000) + hole(y - h / 4000),
        };
      });
      const total = (f) => strips.reduce((sum, one) => sum + one.area * f(one.y), 0);
      const centroid = total((y) => y) / total(() => 1);
      const rows = records(spill("MOMENTO_CURVATURA", section, N));
      for (const { eps_sup, eps_inf, M } of [rows[5], rows[25], rows[50]]) {
        const ε = (y) => eps_inf + ((eps_sup - eps_inf) * y) / h;
        const concrete = (y) => 25.5 * (1 - (1 - Math.min(1, Math.max(0, ε(y) / 0.002))) ** 2);
        const steel = (y) => Math.max(-420, Math.min(420, 200_000 * ε(y)));
        const sum = (arm) =>
          total((y) => concrete(y) * arm(y)) + 1200 * steel(60) * arm(60) + 400 * steel(h - 60) * arm(h - 60);
        expect(sum(() => 1) / 1e3).toBeCloseTo(N, 1);
        expect(sum((y) => y - centroid) / 1e6).toBeCloseTo(M, 1);
      }
    }),
    { numRuns: 10 },
  );
});

test("a T gives one strength by the plane method and in space, and its stresses run from its own face", () => {
  const T = polygon(
    "200:0 400:0 400:300 600:300 600:450 0:450 0:300 200:300",
    "250:50:500 350:50:500 50:400:300 550:400:300",
  );
  const M = esb("DIRECTRIZ_MU", T, 800, 7, 0.02, "metodo=general");
  expect(esb("COLUMNA_BIAXIAL", T, 800, M, 0, 7, 1, 0)).toBeLessThan(1);
  const straight = esb("DIRECTRIZ_MU", T, 800, 7, 0, "metodo=general");
  expect(esb("COLUMNA_BIAXIAL", T, 800, straight, 0, 7, 1, 0)).toBeNear(1, 1e-3);
  const rows = records(spill("DIRECTRIZ_ESFUERZOS", T, 800, 7, 0, [[0, 50, 225, 400, 450]]));
  expect(rows.map(({ acero }) => acero !== "")).toEqual([false, true, false, true, false]);
  expect(rows.every(({ concreto }) => concreto !== "")).toBe(true);
});

test.each([
  ["DIRECTRIZ_MU", 900, 5],
  ["DIRECTRIZ_MMIN", 900, 5],
  ["DIRECTRIZ_NU", 0.1, 5],
  ["DIRECTRIZ", 900, 5],
  ["DIRECTRIZ_ESFUERZOS", 900, 5],
  ["COLUMNA_DEFORMADA", 900, 5],
  ["MOMENTO_CURVATURA", 900],
  ["INTERACCION_ESBELTA"],
])("%s refuses an L, and names the function that serves it", async (name, ...args) => {
  expect(await spill(name, L, ...args)).toEqual([[noAnswer(/COLUMNA_BIAXIAL/)]]);
});

test("a confined core is refused where a side of the polygon would vanish", () => {
  const chamfered = polygon("0:0 400:0 400:390 390:400 0:400", "50:50:500 350:50:500 50:350:500 340:340:500");
  const confined = (section) =>
    esb("COLUMNA_BIAXIAL", section, 500, 50, 20, 3, _, 0, "concreto=confinado; fl=2; ecu=0.01");
  expect(confined(chamfered)).toEqual(noAnswer(/núcleo/));
  expect(confined(L)).toBeGreaterThan(0);
});

describe("COLUMNA_BIAXIAL", () => {
  const ratio = (...args) => esb("COLUMNA_BIAXIAL", BARRED, ...args);

  test("is in proportion to its moments, and 0 with none", () => {
    expect(ratio(900, 200, 80, 6)).toBeNear(2 * ratio(900, -100, 40, 6, 6), 1e-5);
    expect(ratio(900, 0, 0, 6)).toBe(0);
  });

  test("with no load it is the section's bending strength", () => {
    expect(ratio(0, esb("DIRECTRIZ_MU", BARRED, 0, 6, 0), 0, 6)).toBeNear(1, 1e-5);
  });

  test("each plane has its own end moments", () => {
    expect(ratio(900, 0, 40, 8, 8, 0, "extremos=-1")).toBeNear(ratio(900, 0, 40, 8, 8, 0), 1e-5);
    expect(ratio(900, 0, 40, 8, 8, 0, "extremosy=-1")).toBeLessThan(0.8 * ratio(900, 0, 40, 8, 8, 0));
    expect(ratio(900, 90, 10, 8, 8, _, "extremosy=4")).toBeNear(
      ratio(900, 90, 40, 8, 8, _, "extremosy=0.25"),
      1e-5,
    );
  });

  test("says why it has no answer", () => {
    expect(ratio(9000, 10, 10, 3)).toEqual(noAnswer(/aplasta/));
    expect(ratio(2000, 10, 0, 3, 20)).toEqual(noAnswer(/pandea/));
    expect(ratio(2000, 0, 0, 8, 8, 0.2)).toEqual(noAnswer(/flecha inicial/));
    expect(ratio(900, 10, 10, 3, 0.1)).toEqual(invalid(/Ley/));
    expect(ratio(-1, 10, 10, 3)).toEqual(invalid(/N/));
    expect(ratio(900, 10, 10, 3, 3, 0, "metodo=modelo")).toEqual(invalid(/metodo/));
  });
});
