import fc from "fast-check";
import { logNormalCdf, normalCdf, normalQuantile } from "../../../src/reliability/normal";
import { generatorOf, standardNormals } from "../../../src/reliability/random";
import { drawSamples } from "../../../src/reliability/sampler";
import { summarise } from "../../../src/reliability/summary";
import { valueAt } from "../../../src/reliability/variables";

const within = (min, max) => fc.double({ min, max, noNaN: true });

describe("the normal distribution", () => {
  // Worked to 40 digits with mpmath.
  test.each([
    [0.5, 0.3085375387259869],
    [1, 0.15865525393145705],
    [1.999, 0.022804176932658883],
    [2, 0.02275013194817921],
    [3, 0.0013498980316300946],
    [4.87, 5.579912432097822e-7],
    [8, 6.220960574271784e-16],
    [12, 1.776482112077679e-33],
    [20, 2.753624118606234e-89],
    [37, 5.725571222524577e-300],
  ])("Φ(−%p), and back", (z, p) => {
    expect(normalCdf(-z)).toBeNear(p, 1e-13);
    expect(logNormalCdf(-z)).toBeNear(Math.log(p), 1e-13);
    expect(logNormalCdf(z)).toBeNear(Math.log1p(-p), 1e-13);
    expect(normalQuantile(p)).toBeNear(-z, 1e-13);
  });

  test("it is symmetric and never falls", () => {
    fc.assert(
      fc.property(within(-40, 40), within(1e-9, 1), (z, step) => {
        expect(normalCdf(z) + normalCdf(-z)).toBeCloseTo(1, 15);
        expect(normalCdf(z + step)).toBeGreaterThanOrEqual(normalCdf(z));
      }),
    );
    expect([normalCdf(-1e30), normalCdf(0), normalCdf(1e30)]).toEqual([0, 0.5, 1]);
  });
});

test.each(["normal", "lognormal", "gumbel"])(
  "a %s variable has its stated moments, by quadrature",
  (distribution) => {
    const nodes = Array.from({ length: 2401 }, (_, i) => (i - 1200) / 100);
    const mean = (f) =>
      nodes.reduce(
        (sum, u) => sum + f(valueAt({ distribution, mean: 50, deviation: 15 }, u)) * Math.exp((-u * u) / 2),
        0,
      ) /
      100 /
      Math.sqrt(2 * Math.PI);
    expect(mean((x) => x)).toBeNear(50, 1e-10);
    expect(mean((x) => (x - 50) ** 2)).toBeNear(225, 1e-10);
    const skewness = { normal: 0, lognormal: 3 * 0.3 + 0.3 ** 3, gumbel: 1.139547 }[distribution];
    expect(mean((x) => ((x - 50) / 15) ** 3)).toBeCloseTo(skewness, 5);
  },
);

describe("sampling", () => {
  const N = 20_000;
  const draw = (stream, variable = 0, first = 0) =>
    drawSamples((generator) => standardNormals(generator, 5)[variable], stream, first, N).values;
  const base = draw({ seed: 1, series: 0 });

  test.each([0, 1, 4])("variable %i passes Kolmogorov and Smirnov's test at 0.1 %", (variable) => {
    const sorted = [...draw({ seed: 0, series: 0 }, variable).sort()];
    const gap = Math.max(...sorted.map((z, i) => Math.abs(normalCdf(z) - (i + 0.5) / N)));
    expect(gap).toBeLessThan(1.95 / Math.sqrt(N));
  });

  test.each([
    ["the next seed", () => draw({ seed: 2, series: 0 })],
    ["the next series", () => draw({ seed: 1, series: 1 })],
    ["seed and series exchanged", () => draw({ seed: 0, series: 1 })],
    ["the next sample", () => draw({ seed: 1, series: 0 }, 0, 1)],
    ["the next variable", () => draw({ seed: 1, series: 0 }, 1)],
    ["the third variable", () => draw({ seed: 1, series: 0 }, 2)],
  ])("there is no correlation with %s", (_, other) => {
    expect(Math.abs(other().reduce((sum, z, i) => sum + z * base[i], 0) / N)).toBeLessThan(
      3.5 / Math.sqrt(N),
    );
  });

  test("a seed gives the numbers that it gave in earlier releases", () => {
    // Worked independently, from the published xoroshiro128+ and MurmurHash3, with 64-bit integers.
    const expected = [-0.7383619365261654, -0.4574703759407877, -1.9252925983206552];
    standardNormals(generatorOf({ seed: 1, series: 2 }, 3), 3).forEach((z, i) =>
      expect(z).toBeNear(expected[i], 1e-13),
    );
  });

  test("the standard errors are the scatter of repeated runs, for a skewed variable too", () => {
    const variable = { distribution: "gumbel", mean: 10, deviation: 2 };
    const runs = Array.from({ length: 400 }, (_, seed) =>
      summarise(
        drawSamples(
          (generator) => valueAt(variable, standardNormals(generator, 1)[0]),
          { seed, series: 0 },
          0,
          500,
        ).values,
        1,
      ),
    );
    const over = (key) =>
      summarise(
        Float64Array.from(runs, (run) => run[key]),
        1,
      );
    // 400 runs know a scatter to 3.5 %. The Gaussian formula for the second would be 33 % low.
    expect(over("meanError").mean).toBeNear(over("mean").deviation, 0.12);
    expect(over("deviationError").mean).toBeNear(over("deviation").deviation, 0.12);
  });
});

test("a summary of known values", () => {
  const summary = summarise(Float64Array.of(2, 4, 4, 4, 5, 5, 7, 10), 4);
  expect(summary).toMatchObject({ count: 8, mean: 5.125, least: 2, greatest: 10, frequencies: [1, 5, 1, 1] });
  expect(summary.deviation).toBeNear(Math.sqrt(40.875 / 7), 1e-14);
  expect(summarise(Float64Array.of(0.1, 0.1, 0.1), 4)).toMatchObject({
    mean: 0.1,
    deviation: 0,
    frequencies: [3],
  });
});
