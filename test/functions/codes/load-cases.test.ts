// Wind, roof load, spectra, span moments and storey loads in COMBINACIONES. Each value is worked independently.
import fc from "fast-check";
import { CODES, expectRow, tableOf } from "../../support/code-tables";
import { invalid, records, spill } from "../../support/functions";

const GRAVITY = { id: "C", lu: 3, PD: 100, M1D: 2, M2D: 4, PL: 50, M1L: 1, M2L: 2 };
const ROOF = { PLr: 10, M1Lr: 0, M2Lr: 1 };
const WIND = { PW: 20, M1W: -10, M2W: 10 };
const QUAKE = { PE: 30, M1E: -20, M2E: 20 };
const QUAKE_Y = { PEy: -10, M1Ey: 5, M2Ey: -6 };

const grid = (rows, code, options) => spill("COMBINACIONES", tableOf(...rows), code, "SI", options);
const combined = (row, code = "NSR-10", options) => records(grid([{ ...GRAVITY, ...row }], code, options));
const named = (...args) => Object.fromEntries(combined(...args).map((row) => [row.combinacion, row]));
const names = (...args) => combined(...args).map(({ combinacion }) => combinacion);
/** Each ± stands for two names. */
const listed = (text) =>
  text
    .trim()
    .split(/\s+/)
    .flatMap((name) => (name.includes("±") ? [name.replace("±", "+"), name.replace("±", "-")] : name));

const MODERN_ACI = `1.4D 1.2D+1.6L+0.5Lr 1.2D+L+1.6Lr 1.2D+1.6Lr±0.5W 1.2D+L+0.5Lr±W 0.9D±W
  1.2D+0.5Lr 1.2D+1.6L 1.2D+1.6Lr 1.2D+L 1.2D±0.5W 1.2D+0.5Lr±W 1.2D+L±W 1.2D±W`;

test.each([
  ["ACI-318-19", MODERN_ACI],
  ["ACI-318-25", MODERN_ACI],
  ["NSR-10", MODERN_ACI],
  ["ACI-318-05", MODERN_ACI.replaceAll("±W", "±1.6W").replaceAll("0.5W", "0.8W")],
  [
    "NSR-98",
    `1.4D+1.7L+1.7Lr 1.05D+1.28L+1.28Lr±1.28W 0.9D±1.3W
     1.4D+1.7Lr 1.4D+1.7L 1.4D 1.05D+1.28Lr±1.28W 1.05D+1.28L±1.28W 1.05D±1.28W`,
  ],
  [
    "NTC-2017",
    `1.3D+1.5L+1.5Lr 1.1D+1.1L+1.1Lr±1.1W 0.9D±1.1W
     1.3D+1.5Lr 1.3D+1.5L 1.3D 1.1D+1.1Lr±1.1W 1.1D+1.1L±1.1W 1.1D±1.1W
     0.9D+1.5L+1.5Lr 0.9D+1.1L+1.1Lr±1.1W 0.9D+1.5Lr 0.9D+1.5L 0.9D+1.1Lr±1.1W 0.9D+1.1L±1.1W`,
  ],
])("%s with wind and roof load", (code, expected) =>
  expect(names({ ...ROOF, ...WIND }, code)).toEqual(listed(expected)),
);

test("under EN 1990 each variable load leads in turn, and the dead load takes 1.35 and 1", () => {
  expect(names(WIND, "EC2")).toEqual(
    listed(`1.35D+1.5L 1.35D+1.5L±0.9W 1.35D+1.05L±1.5W 1.35D 1.35D±0.9W 1.35D±1.5W
      D+1.5L D+1.5L±0.9W D+1.05L±1.5W D±0.9W D±1.5W`),
  );
  expect(names({ ...ROOF, ...WIND }, "EC2")).toEqual(
    expect.arrayContaining(listed("1.35D+1.5L+1.05Lr 1.35D+1.05L+1.5Lr±0.9W D+1.5Lr")),
  );
  // Storage has ψ2 = 0.8 and ψ0 = 1.
  expect(names(WIND, "EC2", "psi2=0.8")).toContain("1.35D+1.5L-1.5W");
});

test("StructurePoint's wind combinations, after the PCA Notes on ACI 318", () => {
  const loads = { PD: 622.4, PL: 73.9, PLr: 8.6, PW: -48.3, M2D: 17.6, M2L: 7.7, M2Lr: 0, M2W: 138 };
  const rows = named({ ...ROOF, ...WIND, ...loads }, "ACI-318-05");
  const actions = ({ Pu, M2, M2s }) => [Pu, M2 + M2s];
  const printed = (...values) => values.map((value) => expect.closeTo(value, 1));
  expect(actions(rows["0.9D+1.6W"])).toEqual(printed(482.9, 236.6));
  // It takes the 0.5L that the code permits, which is halfway between the live load whole and absent.
  const [whole, absent] = [rows["1.2D+L+0.5Lr+1.6W"], rows["1.2D+0.5Lr+1.6W"]].map(actions);
  // The printed 710.9 is 710.85 rounded.
  expect(whole.map((value, at) => (value + absent[at]) / 2)).toEqual(printed(710.85, 245.8));
});

test("the wind blows along one axis at a time, and never with the earthquake", () => {
  const rows = named({ ...WIND, ...QUAKE, PWy: 8, M1Wy: 3, M2Wy: -4 });
  expect(Object.keys(rows).filter((name) => name.startsWith("0.9D"))).toEqual(
    listed("0.9D±Wx 0.9D±Wy 0.9D±E"),
  );
  expectRow(rows["0.9D-Wy"], { Pu: 82, M2s: 0, Ps: 0, M2y: 0, M1sy: -3, M2sy: 4, Psy: -8 });
  expectRow(rows["1.2D+L-Wx"], { Pu: 150, M2: 6.8, M1s: 10, Ps: -20, M2sy: 0, betad: 0.8 });
});

test("a lateral load may bend the other plane too, at its full factor", () => {
  expectRow(named({ ...QUAKE, M1Exy: 7, M2Exy: -8 })["0.9D-E"], { M2s: -20, M2y: 0, M1sy: -7, M2sy: 8 });
  const both = named({ ...QUAKE, ...QUAKE_Y, M1Exy: 7, M2Exy: -8, M1Eyx: 2, M2Eyx: 4 });
  expectRow(both["0.9D+Ex-0.3Ey"], { Pu: 123, M2s: 20 - 1.2, M2sy: -8 + 1.8 });
  expectRow(named({ PWy: 0, M1Wy: 1, M2Wy: 1, M1Wyx: 3, M2Wyx: 5 })["0.9D+Wy"], { M1s: 3, M2s: 5 });
});

test("headers that end in x are the first axis's", () => {
  expect(combined({ PEx: 30, M1Ex: -20, M2Ex: 20, ...QUAKE_Y })).toEqual(combined({ ...QUAKE, ...QUAKE_Y }));
});

test("a gravity combination writes 0 for the lateral moments, and a row with no lateral load leaves them blank", () => {
  const rows = records(
    grid(
      [
        { ...GRAVITY, ...WIND },
        { ...GRAVITY, id: "B" },
      ],
      "NSR-10",
    ),
  );
  expectRow(rows[0], { combinacion: "1.4D", M1s: 0, M2s: 0 });
  expectRow(rows.at(-1), { id: "B", M1s: "", M2s: "", Ps: "" });
});

test.each([
  [{}, "Pu M1 M2"],
  [QUAKE, "Pu M1 M2 M1s M2s Ps"],
  [QUAKE_Y, "Pu M1 M2 M1y M2y M1sy M2sy Psy"],
  [{ ...QUAKE_Y, ...QUAKE }, "Pu M1 M2 M1s M2s Ps M1y M2y M1sy M2sy Psy"],
  [{ M1Dy: 1, M2Dy: 1, M1Ly: 0, M2Ly: 0 }, "Pu M1 M2 M1y M2y"],
  [{ ...ROOF, ...WIND, MclaroW: 5 }, "Pu M1 M2 M1s M2s Ps Mclaro"],
])("the result has only the columns that %j calls for", (loads, actions) =>
  expect(grid([{ ...GRAVITY, ...loads }], "NSR-10")[0].join(" ")).toBe(
    `id combinacion lu ${actions} betad estado nota`,
  ),
);

test.each([
  [{ M1W: 5, M2W: 5 }, "PW"],
  [{ PLr: 5 }, "M1Lr"],
  [{ ...ROOF, M1Dy: 1, M2Dy: 1, M1Ly: 0, M2Ly: 0 }, "M1Lry"],
  [{ ...QUAKE, M1Ey: 3, M2Ey: 3 }, "PEy"],
  [{ ...QUAKE, M1Exy: 3 }, "M2Exy"],
  [{ MclaroW: 5 }, "PW"],
  [{ sumaPD: 900 }, "sumaPL"],
  [{ ...ROOF, sumaPD: 900, sumaPL: 300 }, "sumaPLr"],
])("%j is incomplete without %s", (loads, key) =>
  expect(combined(loads).map(({ estado, nota }) => [estado, nota])).toEqual([
    ["incompleta", `Falta ${key}.`],
  ]),
);

describe("espectro=si", () => {
  test("takes the axial load in both senses with each sense of the moments", () => {
    const light = combined(QUAKE, "NSR-10", "espectro=si").filter((row) =>
      row.combinacion.startsWith("0.9D"),
    );
    expect(light.map(({ combinacion, Pu, Ps, M1s, M2s }) => [combinacion, Pu, Ps, M1s, M2s])).toEqual([
      ["0.9D+E (P+)", 120, 30, -20, 20],
      ["0.9D+E (P-)", 60, -30, -20, 20],
      ["0.9D-E (P+)", 120, 30, 20, -20],
      ["0.9D-E (P-)", 60, -30, 20, -20],
    ]);
  });

  test("reaches every corner of the box of P, M and My, in each direction", () => {
    const size = fc.integer({ min: -90, max: 90 });
    const keys = ["PE", "M2E", "M2Exy", "PEy", "M2Ey", "M2Eyx"];
    fc.assert(
      fc.property(fc.record(Object.fromEntries(keys.map((key) => [key, size]))), (loads) => {
        const rows = combined({ M1E: 0, M1Ey: 0, M1Exy: 0, M1Eyx: 0, ...loads }, "NSR-10", "espectro=si");
        const [P, M, Mxy, Py, My, Myx] = keys.map((key) => Math.abs(loads[key]));
        for (const [x, y] of [
          [1, 0.3],
          [0.3, 1],
        ])
          for (let signs = 0; signs < 8; signs++) {
            const [a, b, c] = [1, 2, 4].map((bit) => (signs & bit ? -1 : 1));
            const corner = [90 + a * (x * P + y * Py), b * (x * M + y * Myx), c * (x * Mxy + y * My)];
            const gaps = rows.map(({ Pu, M2s, M2sy }) =>
              Math.hypot(Pu - corner[0], M2s - corner[1], M2sy - corner[2]),
            );
            expect(Math.min(...gaps)).toBeLessThan(1e-9);
          }
      }),
      { numRuns: 20 },
    );
  });

  test("leaves the wind alone", () =>
    expect(combined(WIND, "EC2", "espectro=si")).toEqual(combined(WIND, "EC2")));
});

describe("span moments", () => {
  test("add as magnitudes, on top of the straight diagram of the other loads", () => {
    const rows = named({ ...WIND, MclaroW: -30, MclaroL: 5 });
    expectRow(rows["1.2D+L-W"], { Mclaro: 30 + 5 + 1.2 * 4 });
    expectRow(rows["0.9D+W"], { Mclaro: 30 + 0.9 * 4 });
    expectRow(rows["1.4D"], { Mclaro: 0 });
    expectRow(named({ PWy: 0, M1Wy: 0, M2Wy: 0, MclaroWy: 12 }, "ACI-318-05")["0.9D-1.6Wy"], {
      Mclaroy: 19.2,
    });
  });

  test("are never below the peak of the true diagram", () => {
    const size = fc.integer({ min: -50, max: 50 });
    // The end moments, and wL²/8 of a uniform load across the column.
    const diagram = fc.tuple(size, size, fc.oneof(fc.constant(0), size));
    const along = ([M1, M2, bow]) =>
      Array.from({ length: 41 }, (_, at) => M1 + ((M2 - M1) * at) / 40 + (4 * bow * at * (40 - at)) / 1600);
    const peak = (values) => Math.max(...values.map(Math.abs));
    fc.assert(
      fc.property(
        diagram,
        diagram,
        diagram.filter(([, , bow]) => bow !== 0),
        (D, L, W) => {
          const cells = Object.entries({ D, L, W }).flatMap(([load, one]) => [
            [`M1${load}`, one[0]],
            [`M2${load}`, one[1]],
            [`Mclaro${load}`, one[2] === 0 ? undefined : peak(along(one))],
          ]);
          const rows = named({ PW: 0, ...Object.fromEntries(cells) });
          for (const [name, sense] of [
            ["1.2D+L+W", 1],
            ["1.2D+L-W", -1],
          ]) {
            const sum = along(D.map((value, at) => 1.2 * value + L[at] + sense * W[at]));
            expect(rows[name].Mclaro).toBeGreaterThanOrEqual(peak(sum) - 1e-9);
          }
        },
      ),
    );
  });
});

describe("the storey's load", () => {
  test("is factored by load case", () => {
    const rows = named({ ...ROOF, ...WIND, sumaPc: 50_000, sumaPD: 4000, sumaPL: 1500, sumaPLr: 200 });
    expectRow(rows["1.4D"], { sumaPu: 5600, sumaPc: 50_000 });
    expectRow(rows["1.2D+L+0.5Lr-W"], { sumaPu: 6400 });
    expectRow(rows["0.9D+W"], { sumaPu: 3600 });
  });

  test("is refused when it comes already added up", () => {
    const [row, ...others] = combined({ sumaPc: 50_000, sumaPu: 5500 });
    expectRow(row, { estado: "dato inválido", nota: /sumaPD y sumaPL/, sumaPu: "", Pu: "" });
    expect(others).toEqual([]);
  });

  test("has one column where the table has both kinds", () => {
    const rows = grid([{ ...GRAVITY, sumaPu: null, sumaPD: 4000, sumaPL: 1500 }], "NSR-10");
    expect(rows[0].filter((header) => header === "sumaPu")).toHaveLength(1);
    expectRow(records(rows)[0], { sumaPu: 5600 });
  });
});

describe("other columns", () => {
  const call = (more) => grid([{ ...GRAVITY, ...more }], "NSR-10");

  test.each([
    ...[
      "PS",
      "Ps",
      "PH",
      "PF",
      "PT",
      "PCM",
      "PSx",
      "PE2",
      "PW1",
      "PSDL",
      "P",
      "PS (kN)",
      "P nieve",
      "P_granizo",
    ],
    ...["M1X", "M2S", "M1 empuje", "MS", "NS", "Carga de viento", "Snow load", "sumaPS", "MclaroS"],
    ...["Pu", "Nu", "M1", "M2y", "M1s", "Mu", "Mclaro", "Mclaroy"],
  ])("%s is refused by name", (header) => {
    const refusal = invalid(new RegExp(`${header.replace(/[()]/g, "\\$&")}.* parece una carga`));
    expect(call({ [header]: 12 })).toEqual([[refusal]]);
    expect(call({ [header]: "12,5" })).toEqual([[refusal]]);
  });

  test.each([
    "piso",
    "PISO",
    "peso",
    "pos",
    "p",
    "Pc",
    "Pn",
    "MR",
    "nb",
    "nh",
    "No.",
    "nivel",
    "marco",
    "mes",
    "#PS",
  ])("%s is passed over", (header) => expect(call({ [header]: 12 })).toEqual(call({})));

  test("a load that is blank or 0 in every row loses nothing", () => {
    expect(call({ PS: 0, M1S: null })).toEqual(call({}));
  });
});

test.each(CODES)("MEMORIA works out each combination of %s as the table has it", (code) => {
  const row = {
    ...GRAVITY,
    ...ROOF,
    ...WIND,
    ...QUAKE,
    PW: 150,
    MclaroW: 9,
    sumaPD: 900,
    sumaPL: 300,
    sumaPLr: 40,
  };
  const args = [tableOf(row), code, "SI", "espectro=si; sostenida=0.25"];
  records(spill("COMBINACIONES", ...args)).forEach((result, index) => {
    const steps = records(spill("MEMORIA", "COMBINACIONES", ...args, `#${index + 1}`));
    const valueOf = (symbol) => steps.find(({ simbolo }) => simbolo === symbol).valor;
    for (const key of ["Pu", "M1", "M2", "M1s", "M2s", "Ps", "Mclaro", "sumaPu"])
      expect(valueOf(key)).toBeCloseTo(result[key], 9);
    expect(valueOf("βd")).toBeCloseTo(result.betad, 12);
    expect(steps.at(-1).valor).toBeCloseTo(result.Pu, 9);
  });
});
