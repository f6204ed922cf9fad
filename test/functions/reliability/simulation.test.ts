import { column, esb, invalid, noAnswer, spill } from "../../support/functions";
import { firstCell, only, rect, rowsOf } from "../../support/reliability";

const _ = undefined;
const simulated = async (...args) => (await rowsOf("SIMULACION", ...args))[0];

/** Within 3.5 of its own standard errors. */
function expectMoments({ media, desv, error_media, error_desv }, mean, deviation) {
  expect(Math.abs(media - mean)).toBeLessThan(3.5 * error_media);
  expect(Math.abs(desv - deviation)).toBeLessThan(3.5 * error_desv);
  expect(error_desv).toBeLessThan(0.01 * deviation);
}

describe("closed-form moments", () => {
  test("the squash load 0.85·fc·b·h + Ast·fy, with the study's statistics", async () => {
    const factors = [[254.24, 34.4], [39.68, 0.64], [89.68, 0.64]]; // prettier-ignore
    const concrete = factors.reduce((product, [μ]) => product * μ, 0.85);
    const square = factors.reduce((product, [μ, σ]) => product * (μ * μ + σ * σ), 0.85 ** 2);
    // Steel stronger than 6000 kgf/cm² does not yield before crushing; that takes 0.2 off its mean.
    const [mean, variance] = [concrete + 60.58 * 4680, square - concrete ** 2 + (60.58 * 449.29) ** 2];
    expectMoments(await simulated(rect(), 0, 0, 100_000), mean / 1000, Math.sqrt(variance) / 1000);
  });

  test.each(["normal", "lognormal", "gumbel"])("with a %s concrete alone", async (distribution) => {
    expectMoments(
      await simulated(rect(), 0, 0, 40_000, 5, only({ fc: 0.15 }, distribution)),
      765 + 254.436,
      0.15 * 765,
    );
  });

  test("a circle's two sizes are one variable", async () => {
    const circle = "CIRC; D=500; rec=50; n=8; barra=500; fc=30; fy=420; unidades=SI";
    const concrete = (0.85 * 30 * Math.PI * 250 ** 2) / 1000;
    const result = await simulated(circle, 0, 0, 20_000, 1, only({ h: 0.05, b: 0.3 }));
    expectMoments(result, concrete * 1.0025 + 1680, concrete * Math.sqrt(4 * 0.05 ** 2 + 2 * 0.05 ** 4));
  });

  test.each([
    ["rec", 4, 0.1, "flexion", 0],
    ["fy", 4200, 0.1, 0.9, 13.5],
    ["fc", 250, 0.12, 0.1, 13.5],
    ["h", 90, 0.02, 0.3, 9],
  ])("with %s alone, they are those of a quadrature", async (name, nominal, cov, e, Le) => {
    const nodes = Array.from({ length: 201 }, (_, i) => (i - 100) / 20);
    const sections = nodes.map((u) => [rect({ [name]: nominal * (1 + cov * u) })]);
    const R = spill("RESISTENCIA_ESBELTA", sections, e, Le).flat();
    const meanOf = (f) =>
      R.reduce((sum, r, i) => sum + f(r) * Math.exp(-(nodes[i] ** 2) / 2), 0) / 20 / Math.sqrt(2 * Math.PI);
    const mean = meanOf((r) => r) / meanOf(() => 1);
    expectMoments(
      await simulated(rect(), e, Le, 10_000, 1, only({ [name]: cov })),
      mean,
      Math.sqrt(meanOf((r) => (r - mean) ** 2)),
    );
  });

  test("with nothing random it is the slender strength", async () => {
    const result = await simulated(rect(), 0.3, 9, 10, 1, only());
    expect(result).toMatchObject({ desv: 0, error_media: 0, imposibles: 0, unidad: "tf" });
    expect(result.media).toBeNear(esb("RESISTENCIA_ESBELTA", rect(), 0.3, 9), 1e-12);
  });
});

test("the same column in other units gives the same samples", async () => {
  const text =
    "RECT; b=400; h=900; rec=40; As=3029; Asp=3029; fc=24.516625; fy=411.8793; Es=196133; unidades=SI";
  const [mks, si] = [await simulated(rect(), 0.3, 9, 200), await simulated(text, 0.3, 9, 200)];
  expect(si.media).toBeNear(9.80665 * mks.media, 1e-7);
  expect(si.cov).toBeNear(mks.cov, 1e-6);
});

test("another seed or series gives other samples", async () => {
  const means = [[1], [2], [1, _, "serie=1"]].map(
    async (rest) => (await simulated(rect(), 0, 0, 50, ...rest)).media,
  );
  expect(new Set(await Promise.all(means)).size).toBe(3);
});

describe("samples that need a rule", () => {
  test("impossible ones are drawn again, which cuts the distribution off, and are counted", async () => {
    const result = await simulated(rect(), 0, 0, 40_000, 1, only({ fc: 0.5 }));
    // Cut at −2σ: Φ(−2) = 0.02275 and φ(2)/Φ(2) = 0.055248.
    const [odds, λ] = [0.02275 / 0.97725, 0.055248];
    expect(Math.abs(result.imposibles - 40_000 * odds)).toBeLessThan(3.5 * Math.sqrt(40_000 * odds));
    expect(result.muestras).toBe(40_000);
    expectMoments(result, 765 * (1 + 0.5 * λ) + 254.436, 382.5 * Math.sqrt(1 - 2 * λ - λ * λ));
  });

  test("too many impossible ones leave no answer", async () => {
    expect(await firstCell("SIMULACION", rect(), 0, 0, 1000, 1, only({ rec: 0.9 }))).toEqual(
      noAnswer(/extracciones son imposibles/),
    );
  });

  test("unstable ones stay in, and are counted", async () => {
    expect(await simulated(rect(), 0.2, 36, 100)).toMatchObject({ muestras: 100, inestables: 100 });
    expect(await simulated(rect(), 0.2, 0, 100)).toMatchObject({ muestras: 100, inestables: 0 });
  });
});

test("the histogram holds every sample, and a Gaussian strength fits its normal curve", async () => {
  const args = [rect(), 0, 0, 20_000, 1, only({ fc: 0.1 }), "clases=12"];
  const [classes, { minimo, maximo }] = [
    await rowsOf("SIMULACION_HISTOGRAMA", ...args),
    await simulated(...args),
  ];
  expect([classes.length, classes[0].desde, classes[11].hasta]).toEqual([12, minimo, maximo]);
  expect(classes.reduce((sum, { frecuencia }) => sum + frecuencia, 0)).toBe(20_000);
  const χ2 = classes.reduce((sum, { frecuencia, normal }) => sum + (frecuencia - normal) ** 2 / normal, 0);
  expect(χ2).toBeLessThan(27.9); // 9 degrees of freedom, at 0.1 %.
});

describe("statistics", () => {
  const figures = async (...args) =>
    (await spill("ESTADISTICAS", ...args))
      .slice(1)
      .map(([name, nominal, mean, deviation, , , origin]) => [name, nominal, mean, deviation, origin]);

  test("the study's sections have those of its section 5.2 and table 7.2", async () => {
    expect(await figures()).toEqual([
      ["fc", 250, 254.24, 34.4, "estudio"],
      ["fc", 700, 606.75, 50.99, "estudio"],
      ["fy", 4200, 4680, 449.29, "estudio"],
      ["b", 30, 30.36, 0.41, "estudio"],
      ["b", 40, 39.68, 0.64, "estudio"],
      ["b", 45, 44.68, 0.64, "estudio"],
      ["h", 60, 59.68, 0.64, "estudio"],
      ["h", 75, 74.68, 0.64, "estudio"],
      ["h", 90, 89.68, 0.64, "estudio"],
      ["h", 130, 129.68, 0.64, "estudio"],
      ["h", 160, 159.64, 0.62, "estudio"],
      ["rec", 4, 4, 0.64, "supuesta"],
    ]);
  });

  test("other nominal values follow annex A, the steel's ratios and the usual size", async () => {
    const near = (value) => expect.closeTo(value, 9);
    expect((await figures(rect({ fc: 475, fy: 2100, b: 50 }))).slice(0, 3)).toEqual([
      ["fc", 475, near((0.75 + 30 / 475) * (475 + 1.28 * 41.5)), near(Math.hypot(41.5, 10)), "extrapolada"],
      ["fy", 2100, 2340, 224.645, "extrapolada"],
      ["b", 50, 49.68, 0.64, "extrapolada"],
    ]);
  });

  test("a row for one nominal value comes before a general one, and blanks keep the default", async () => {
    const given = [
      ["Variable", "Nominal", "Mean", "Bias", "SD", "COV"],
      ["f'c", "", "", 1.2, "", 0.1],
      ["fc", 700, 650, "", "", ""],
    ];
    expect((await figures(column(rect(), rect({ fc: 700 })), given)).slice(0, 3)).toEqual([
      ["fc", 250, 300, 30, "dada"],
      ["fc", 700, 650, 50.99, "dada"],
      ["fy", 4200, 4680, 449.29, "estudio"],
    ]);
  });

  test("the table that ESTADISTICAS gives changes nothing when given back", async () => {
    const own = await simulated(rect(), 0.3, 9, 100, 1, spill("ESTADISTICAS"));
    expect(own.desv).toBeNear((await simulated(rect(), 0.3, 9, 100)).desv, 1e-6);
  });

  test.each([
    [
      [
        ["variable", "desv"],
        ["fc", 30],
        ["fy", -1],
      ],
      /estadisticas, fila 3 .*desv = -1/,
    ],
    [
      [
        ["variable", "desv"],
        ["Es", 30],
      ],
      /variable = "Es"/,
    ],
    [
      [
        ["variable", "desv"],
        ["fc", 30],
        ["fc", 20],
      ],
      /fila 3 .*Repite/,
    ],
    [
      [
        ["variable", "desv", "cov"],
        ["fc", 30, 0.1],
      ],
      /desv o cov/,
    ],
    [
      [
        ["variable", "media"],
        ["fc", 25],
      ],
      /entre la mitad y el doble/,
    ],
    [
      [
        ["variable", "media"],
        ["h", 80],
      ],
      /Una sola media de h no sirve para 90 cm y 60 cm/,
    ],
  ])("%j is refused", (given, message) => {
    // prettier-ignore
    expect(esb("ESTADISTICAS", column(rect(), rect({ h: 60 })), given)).toEqual(invalid(message));
  });
});

test.each([
  [[1_000_001], /muestras = 1000001 .* de 2 a 1000000/],
  [[1], /muestras = 1 /],
  [[10.5], /entero/],
  [[100, -1], /semilla = -1/],
  [[100, 1, _, "clases=0"], /clases = 0/],
])("%j is refused at once", (rest, message) =>
  expect(esb("SIMULACION", rect(), 0, 0, ...rest)).toEqual(invalid(message)),
);
