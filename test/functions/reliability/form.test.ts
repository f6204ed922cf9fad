import fc from "fast-check";
import { esb, invalid, noAnswer, spill } from "../../support/functions";
import { firstCell, only, rect, rowsOf } from "../../support/reliability";

const _ = undefined;
const within = (min, max) => fc.double({ min, max, noNaN: true });
const HEADER = ["variable", "papel", "media", "desv", "distribucion"];
const form = (rows, ...rest) => rowsOf("FORM_VARIABLES", [HEADER, ...rows], ...rest);

const expectSampled = ({ beta_muestreo, error_muestreo }, β) => {
  expect(Math.abs(beta_muestreo - β)).toBeLessThan(4 * error_muestreo);
  expect(error_muestreo).toBeLessThan(0.04);
};

test("with normal variables FORM is Cornell's index, of either sign, and the shares are those of the variance", async () => {
  await fc.assert(
    fc.asyncProperty(
      within(50, 400),
      within(5, 40),
      within(5, 30),
      within(1e-6, 1e9),
      async (μR, σR, σS, unit) => {
        const [margin, R, S] = await form([["R", "resistencia", μR * unit, σR * unit, ""], ["S", "carga", 200 * unit, σS * unit, ""]], 2000); // prettier-ignore
        const β = (μR - 200) / Math.hypot(σR, σS);
        expect(margin.beta_cornell).toBeCloseTo(β, 9);
        expect(margin.beta_form).toBeCloseTo(β, 7);
        expectSampled(margin, β);
        expect(R.alfa).toBeCloseTo(-σR / Math.hypot(σR, σS), 7);
        expect(R.participacion + S.participacion).toBeCloseTo(1, 12);
        expect(R.punto).toBeNear(S.punto, 1e-6);
      },
    ),
    { numRuns: 30 },
  );
});

test("a product of lognormal variables has its exact index", async () => {
  const rows = [
    ["R", "resistencia", 300, 45, "lognormal"],
    ["modelo", "factor_resistencia", 1.1, 0.11, "lognormal"],
    ["S", "carga", 100, 25, "lognormal"],
    ["análisis", "factor_carga", 1, 0.05, "lognormal"],
  ];
  const ζ2 = [0.15, 0.1, 0.25, 0.05].map((v) => Math.log(1 + v * v));
  const total = ζ2.reduce((sum, z) => sum + z);
  const β = (Math.log(3.3) - (ζ2[0] + ζ2[1] - ζ2[2] - ζ2[3]) / 2) / Math.sqrt(total);
  const [margin, ...variables] = await form(rows);
  expect(margin.beta_form).toBeCloseTo(β, 7);
  expect(margin.beta_cornell).toBeNear(
    230 / Math.sqrt(330 ** 2 * (1.0225 * 1.01 - 1) + 100 ** 2 * (1.0625 * 1.0025 - 1)),
    1e-12,
  );
  expectSampled(margin, β);
  variables.forEach(({ participacion }, i) => expect(participacion).toBeCloseTo(ζ2[i] / total, 5));
});

// The figures below were worked independently with SciPy: its distributions, SLSQP for FORM, and quadrature.
test("a lognormal strength under a Gumbel load", async () => {
  const [margin, R] = await form([["R", "resistencia", 200, 20, "lognormal"], ["S", "carga", 100, 20, "gumbel"]], 100_000); // prettier-ignore
  expect(margin).toMatchObject({ variable: "margen", estado: "concuerda", nota: "" });
  expect(margin.beta_form).toRoundTo(2.895214);
  expectSampled(margin, 2.89285);
  expect(R.participacion).toRoundTo(0.1267);
});

test("a short column under a centred load", async () => {
  const [margin, ...variables] = await rowsOf("FORM_COLUMNA", rect(), 0, 0, 0.65);
  expect(margin.beta_form).toRoundTo(4.88702);
  const shares = {
    fc: 0.52938,
    fy: 0.03653,
    b: 0.00204,
    h: 0.0004,
    rec: 0,
    muerta: 0.0553,
    viva: 0.22654,
    analisis: 0.14981,
  };
  expect(variables.map(({ variable }) => variable)).toEqual(Object.keys(shares));
  for (const { variable, participacion } of variables) expect(participacion).toBeCloseTo(shares[variable], 3);
});

test("two modes of failure are both found, and sampling counts both", async () => {
  // Either of two equal heavy-tailed loads can do it alone, so the probability is about twice FORM's.
  const load = (name) => [name, "carga", 1, 1, "lognormal"];
  const [margin] = await form([["R", "resistencia", 30, 0, ""], load("A"), load("B")], 100_000);
  const ζ = Math.sqrt(Math.LN2);
  const nodes = Array.from({ length: 3201 }, (_, i) => (i - 1600) / 200);
  const exceeds = (x) => (x <= 0 ? 1 : esb("PROB_FALLA", Math.log(x) / ζ + ζ / 2));
  const probability =
    nodes.reduce((sum, u) => sum + exceeds(30 - Math.exp(ζ * u - Math.LN2 / 2)) * Math.exp((-u * u) / 2), 0) /
    200 /
    Math.sqrt(2 * Math.PI);
  expectSampled(margin, esb("BETA_PROB", probability));
  expect(margin).toMatchObject({
    estado: "difiere",
    nota: expect.stringMatching(/use beta_muestreo.*otro punto de diseño/),
  });
});

test("BETA_FORM is the nearest design point of the same variables", async () => {
  await fc.assert(
    fc.asyncProperty(within(150, 400), within(0.03, 0.25), within(0, 0.99), async (media, cov, Rc) => {
      const [margin] = await form(
        [
          ["R", "resistencia", media, cov * media, "lognormal"],
          ["CM", "carga", 100 * Rc, 10 * Rc, "normal"],
          ["CV", "carga", 100 * (1 - Rc), 18 * (1 - Rc), "gumbel"],
          ["γ", "factor_carga", 1, 0.1, "normal"],
        ],
        2,
      );
      expect(esb("BETA_FORM", media, cov * media, 140, Rc)).toBeCloseTo(margin.beta_form, 6);
    }),
    { numRuns: 60 },
  );
});

test.each(["compresion", "intermedia", "flexion"])(
  "a slender column in %s: FORM agrees with sampling, and Cornell's index is the simulation's",
  async (zone) => {
    const [margin] = await rowsOf("FORM_COLUMNA", rect(), zone, 9.45, 0.6, 3000);
    const [{ media, desv }] = await rowsOf("SIMULACION", rect(), zone, 9.45, 3000);
    expect(margin.estado).toBe("concuerda");
    expect(margin.beta_cornell).toBeNear(
      esb("BETA_DISENO", media, desv, esb("RESISTENCIA_DISENO", rect(), zone, 9.45, 0.6), 0.6),
      1e-12,
    );
  },
);

test("near balance a column fails by its concrete or by its steel, and sampling gives the integral over both", async () => {
  const nodes = Array.from({ length: 89 }, (_, i) => (i - 44) / 8);
  const S = esb("RESISTENCIA_DISENO", rect(), 0.45, 9.45, 1) / 1.4;
  let probability = 0;
  for (const u of nodes) {
    const sections = nodes.map((v) => [rect({ fc: 250 * (1 + 0.12 * u), fy: 4200 * (1 + 0.11 * v) })]);
    const β = spill("RESISTENCIA_ESBELTA", sections, 0.45, 9.45).map(([R]) => [(R - S) / (0.25 * S)]);
    spill("PROB_FALLA", β).forEach(
      ([p], j) => (probability += (p * Math.exp(-(u * u + nodes[j] ** 2) / 2)) / 64 / (2 * Math.PI)),
    );
  }
  const options = "covMuerta=0.25; covAnalisis=0";
  const [margin] = await rowsOf(
    "FORM_COLUMNA",
    rect(),
    0.45,
    9.45,
    1,
    10_000,
    1,
    only({ fc: 0.12, fy: 0.11 }),
    options,
  );
  expectSampled(margin, esb("BETA_PROB", probability));
});

test("a handful of samples checks nothing, and says so", async () => {
  const [margin] = await form([["R", "resistencia", 200, 20, ""], ["S", "carga", 100, 15, ""]], 5); // prettier-ignore
  expect(margin.estado).toBe("sin comprobar");
});

const R = ["R", "resistencia", 200, 20, ""];
test.each([
  [[R], invalid(/papel carga/)],
  [[R, ["S", "carga", 100, -5, ""]], invalid(/fila 3 .*desv = -5/)],
  [[R, ["S", "carga", 100, "", ""]], invalid(/Falta desv/)],
  [[R, ["S", "carga", -1, 5, "lognormal"]], invalid(/media = -1/)],
  [[R, ["S", "carga", 100, 5, "weibull"]], invalid(/normal, lognormal, gumbel/)],
  [Array(31).fill(R), invalid(/31 filas y el máximo es 30/)],
  [
    [
      ["R", "resistencia", 200, 0, ""],
      ["S", "carga", 100, 0, ""],
    ],
    noAnswer(/desviaciones son 0/),
  ],
  [
    [
      ["R", "resistencia", 200, 20, "lognormal"],
      ["S", "carga", -1, 0, ""],
    ],
    noAnswer(/no halló un punto/),
  ],
  [
    [
      ["R", "resistencia", 200, 1, ""],
      ["S", "carga", 100, 1, ""],
    ],
    noAnswer(/demasiado remota/),
  ],
])("%j is refused", async (rows, error) => {
  // prettier-ignore
  expect(await firstCell("FORM_VARIABLES", [HEADER, ...rows], _, _)).toEqual(error);
});
