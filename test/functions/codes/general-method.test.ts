// COLUMNAS with metodo=general.
import fc from "fast-check";
import { real } from "../../support/arbitraries";
import { checked, expectNoNumbers, tableOf } from "../../support/code-tables";
import { esb, invalid, records, spill } from "../../support/functions";
import { box, fibreMoments, parabola, plastic } from "../../support/space-fibres";

const barred = (bar, b = 300) => esb("SECCION_BARRAS", b, 300, 50, 2, 2, bar, 30, 420, "SI");
/** k·lu/r = 111. */
const ROW = { id: "C", seccion: barred(700), lu: 10, k: 1, Pu: 200, M1: 20, M2: 20, betad: 0.4 };
const general = async (change, code = "ACI-318-05", options = "") =>
  records(
    await spill("COLUMNAS", tableOf({ ...ROW, ...change }), code, "SI", `metodo=general; ${options}`),
  )[0];
const fibresOf = (concrete, steel) => [
  ...box([-150, -150, 150, 150], concrete, 2, 60),
  ...[-100, 100].flatMap((x) => [-100, 100].map((y) => ({ x, y, area: 700, law: steel }))),
];

test.each(["ACI-318-05", "NSR-98", "NTC-2004", "NTC-2017", "NTC-2023"])(
  "%s: a row past 100 gets a verdict, and is told that its materials are unconfirmed",
  async (code) => {
    expectNoNumbers(checked(ROW, code), "fuera del método", /100/);
    const light = await general({ Pu: 100, M1: 10, M2: 10 }, code);
    expect(light).toMatchObject({ estado: "cumple", nota: expect.stringMatching(/no están confirmados/) });
    expect(await general({ M1: 70, M2: 70 }, code)).toMatchObject({ estado: "no cumple" });
    expectNoNumbers(await general({ Pu: 1500 }, code), "inestable", /materiales de diseño/);
  },
);

describe("Mc and relacion are those of a grid of fibres with the stated materials", () => {
  const agrees = (row, fibres, M1) => {
    const under = (factor) => fibreMoments(fibres, 2e5, [10_000, 0], [factor * M1, 0]);
    expect(row.Mc).toBeNear(under(1)[0] / 1e6, 0.005);
    expect(under(0.985 / row.relacion)).toBeDefined();
    expect(under(1.015 / row.relacion)).toBeUndefined();
  };

  test("EC2", async () => {
    const [fcd, Ecd, εc1, creep] = [20, (22_000 * 3.8 ** 0.3) / 1.2, 0.0007 * 38 ** 0.31, 1 + 2.5 * 0.4];
    const k = (1.05 * Ecd * εc1) / fcd;
    const curve = (η) => (fcd * (k * η - η * η)) / (1 + (k - 2) * η);
    const concrete = { stress: (ε) => curve(Math.max(0, ε) / creep / εc1), limits: [-1, 0.0035 * creep] };
    const ei = ((2 / 3) * 10_000) / 400;
    agrees(
      await general({}, "EC2", "ejes=1"),
      fibresOf(concrete, plastic(420 / 1.15, 2e5, 1)),
      2e7 + 2e5 * ei,
    );
  });

  test("ACI 318-05, with a soft concrete", async () => {
    const concrete = parabola(0.75 * 25.5, (25_500 / 18_000) * 2);
    const row = await general({ Ec: 18_000 }, "ACI-318-05", "ejes=1");
    agrees(row, fibresOf(concrete, plastic(0.75 * 420, 0.75 * 2e5, 1)), 2e7 + 2e5 * 25);
  });
});

test.each(["ACI-318-19", "ACI-318-25", "NSR-10"])(
  "%s: it changes no row, nor the limit of 1.4",
  async (code) => {
    for (const change of [{}, { lu: 4 }, { Pu: 20 }]) {
      const before = checked({ ...ROW, ...change }, code);
      expect(await general(change, code)).toEqual({ ...before, nota: expect.any(String) });
    }
    expectNoNumbers(await general({}, "ACI-318-19"), "fuera del método", /1\.4/);
  },
);

test.each(["ACI-318-05", "EC2"])(
  "%s: a row that is not sent keeps its numbers, and says so",
  async (code) => {
    const before = checked({ ...ROW, lu: 2 }, code);
    expect(await general({ lu: 2 }, code)).toEqual({ ...before, nota: expect.stringMatching(/no actúa/) });
  },
);

describe("no pass rests on a check not made", () => {
  const SWAY = { indice: 0.15, M1s: -5, M2s: 5 };

  test("a storey that sways needs the frame's analysis, or under EC2 its δs", async () => {
    expectNoNumbers(await general(SWAY), "fuera del método", /marco/);
    const lateral = { M1: 0, M2: 0, M1s: 15, M2s: 15 };
    const still = await general({ ...lateral, delta_s: 1 }, "EC2");
    expect((await general({ ...lateral, indice: 0.15 }, "EC2")).relacion).toBeGreaterThan(
      1.15 * still.relacion,
    );
  });

  test("a cantilever is half of a pinned column under its larger moment", async () => {
    const cantilever = await general({ lu: 5, k: 2, voladizo: true, M1: 0 });
    expect(cantilever.relacion).toBeNear((await general({})).relacion, 1e-5);
  });

  test("the minimum moment acts all along", async () => {
    const none = await general({ M1: 0, M2: 0 });
    expect(none.relacion).toBeNear(
      (await general({ M1: 4.8, M2: 4.8 }, "ACI-318-05", "ejes=1")).relacion,
      1e-3,
    );
  });

  test("the plane that the row does not describe is analysed", async () => {
    const thin = { seccion: barred(400, 160), lu: 8, Pu: 300, M1: 5, M2: 5 };
    expect((await general(thin, "EC2", "ejes=1")).estado).toBe("cumple");
    expect((await general(thin, "EC2")).estado).toMatch(/inestable|no cumple/);
  });

  test("creep, a span moment, the steel's limits and missing inputs count", async () => {
    const { relacion } = await general({});
    expect((await general({ betad: 0 })).relacion).toBeLessThan(0.97 * relacion);
    expect((await general({}, "ACI-318-05", "fluencia=4")).relacion).toBeGreaterThan(relacion);
    expect((await general({ M1: 0, M2: 0, Mclaro: 20 })).relacion).toBeNear(relacion, 1e-5);
    expectNoNumbers(await general({ cargaTransversal: true }), "incompleta", /Mclaro/);
    const sparse = await general({ seccion: barred(150), Pu: 20, M1: 1, M2: 1 });
    expect(sparse).toMatchObject({ estado: "no cumple", relacion: expect.closeTo(1.5, 9) });
    const bare = { seccion: "", b: 300, h: 300, fc: 30 };
    expectNoNumbers(await general(bare), "incompleta", /refuerzo/);
  });

  test("the order and the sign of the end moments change nothing", async () => {
    const M = real(-20, 20);
    await fc.assert(
      fc.asyncProperty(fc.constantFrom("EC2", "NTC-2017"), M, M, M, M, async (code, M1, M2, M1y, M2y) => {
        const { relacion } = await general({ Pu: 120, M1, M2, M1y, M2y }, code);
        const other = await general({ Pu: 120, M1: M2, M2: M1, M1y: -M1y, M2y: -M2y }, code);
        expect(other.relacion).toBeNear(relacion, 1e-4);
      }),
      { numRuns: 8 },
    );
  });
});

test("acero=si finds the steel with which the analysis passes", async () => {
  const { Ast } = await general({ M1: 30, M2: 30 }, "EC2", "acero=si; ejes=1");
  expect((await general({ M1: 30, M2: 30, seccion: barred(Ast / 4) }, "EC2", "ejes=1")).relacion).toBeNear(
    1,
    1e-4,
  );
  expect(esb("ACERO_REQUERIDO", ROW.seccion, 200, 20, 20, 1, 10, 0.4, "EC2", "metodo=general")).toEqual(
    invalid(/acero=si/),
  );
});

test("an L and its mirror image get one verdict, which the sign of My changes", async () => {
  const L = (s) =>
    `POLIGONO; vertices=0:0 ${s * 500}:0 ${s * 500}:200 ${s * 200}:200 ${s * 200}:500 0:500; barras=${s * 50}:50:600 ${s * 450}:50:600 ${s * 450}:150:600 ${s * 50}:450:600; fc=30; fy=420; unidades=SI`;
  const ratio = async (side, My) =>
    (await general({ seccion: L(side), lu: 8, Pu: 500, M1y: My, M2y: My }, "EC2")).relacion;
  expect(await ratio(-1, -20)).toBeNear(await ratio(1, 20), 1e-4);
  expect(Math.abs((await ratio(1, -20)) / (await ratio(1, 20)) - 1)).toBeGreaterThan(0.05);
});

describe("an L takes its imperfection and minimum moment about its principal axes", () => {
  const VERTICES = [[0, 0], [500, 0], [500, 150], [150, 150], [150, 500], [0, 500]]; // prettier-ignore
  const BARS = [[50, 50], [450, 50], [450, 100], [100, 450], [50, 450], [110, 110]]; // prettier-ignore
  const turned = (θ) => {
    const at = ([x, y]) => `${x * Math.cos(θ) - y * Math.sin(θ)}:${x * Math.sin(θ) + y * Math.cos(θ)}`;
    return `POLIGONO; vertices=${VERTICES.map(at).join(" ")}; barras=${BARS.map((bar) => `${at(bar)}:400`).join(" ")}; fc=30; fy=420; unidades=SI`;
  };

  test.each([
    ["ACI-318-05", 12, 500, 0],
    ["ACI-318-05", 12, 400, 30],
    ["NTC-2017", 12, 400, 0],
    ["EC2", 12, 900, 0],
    ["EC2", 12, 700, 40],
  ])("%s, lu %d, Pu %d, M %d: as drawn it reads no better than on those axes", async (code, lu, Pu, M) => {
    const under = (θ) => {
      // The same moment about the strong axis, in each drawing's own planes.
      const [Mx, My] = [M * Math.sin(θ - Math.PI / 4), M * Math.cos(θ - Math.PI / 4)];
      return general({ seccion: turned(θ), lu, Pu, M1: Mx, M2: Mx, M1y: My, M2y: My, betad: 0.5 }, code);
    };
    const [drawn, principal] = [await under(0), await under(Math.PI / 4)];
    expect(principal.relacion).toBeGreaterThan(0.4);
    expect(drawn.relacion).toBeGreaterThan(0.999 * principal.relacion);
    expect(drawn.relacion).toBeLessThan(1.05 * principal.relacion);
  });
});
