// From service loads to a verdict: columns that fail only under a combination that is easy to leave out.
import { expectRow, tableOf } from "../../support/code-tables";
import { records, spill } from "../../support/functions";
import { designMoment, squareColumn } from "../../support/layered-section";

const SWAYING = {
  id: "C",
  seccion: squareColumn(),
  lu: 2.6,
  k: 1.2,
  indice: 0.06,
  PD: 500,
  M1D: -30,
  M2D: 30,
  PL: 150,
  M1L: -10,
  M2L: 10,
};
const δs = 1 / (1 - 0.06);

function governing(row, code, options, checkOptions) {
  const combined = spill("COMBINACIONES", tableOf(row), code, "SI", options);
  return records(spill("COLUMNAS_RIGE", combined, code, "SI", checkOptions))[0];
}

/** In its own plane the ratio is the one worked independently. The other axis can only add to it. */
function expectVerdict([row, code, options], estado, combinacion, relacion) {
  expectRow(governing(row, code, options, "ejes=1"), { estado, combinacion, relacion });
  const whole = governing(row, code, options);
  expect(whole.estado).toBe(estado);
  expect(whole.relacion).toBeGreaterThan(relacion - 1e-9);
}

// Each column is in double curvature, so its ends govern and δns is 1.

test("an earthquake that puts the column in tension", () => {
  const row = { ...SWAYING, PE: 600, M1E: 100, M2E: -100 };
  const ratio = (0.9 * 30 + 100 * δs) / designMoment("NSR-10", 0.9 * 500 - 600);
  expect(ratio).toBeCloseTo(1.05, 2);
  expectVerdict([row, "NSR-10"], "no cumple", "0.9D-E", ratio);
});

test("the wind", () => {
  const row = { ...SWAYING, PW: 50, M1W: -300, M2W: 300 };
  const ratio = (1.2 * 30 + 10 + 300 * δs) / designMoment("NSR-10", 1.2 * 500 + 150 + 50);
  expect(ratio).toBeCloseTo(1.73, 2);
  expectVerdict([row, "NSR-10"], "no cumple", "1.2D+L+W", ratio);
});

// EC2 adds an imperfection of l0/400.
test.each([
  ["NTC-2004", 1.4, 0],
  ["NTC-2017", 1.3, 0],
  ["NSR-98", 1.4, 0],
  ["EC2", 1.35, 2.5 / 400],
])("the live load absent, under %s", (code, D, imperfection) => {
  const row = {
    id: "C",
    seccion: squareColumn(),
    lu: 2.5,
    k: 1,
    PD: 150,
    M1D: -130,
    M2D: 130,
    PL: 400,
    M1L: 0,
    M2L: 0,
  };
  const ratio = (D * (130 + 150 * imperfection)) / designMoment(code, D * 150);
  expectVerdict([row, code], "no cumple", `${D}D`, ratio);
});

test("a spectrum, whose largest moment may come with its least axial load", () => {
  const row = { ...SWAYING, PE: 400, M1E: -125, M2E: 125 };
  const signed = (1.2 * 30 + 10 + 125 * δs) / designMoment("NSR-10", 1.2 * 500 + 150 + 400);
  expectVerdict([row, "NSR-10"], "cumple", "1.2D+L+E", signed);
  const unsigned = (0.9 * 30 + 125 * δs) / designMoment("NSR-10", 0.9 * 500 - 400);
  expect(unsigned).toBeCloseTo(1.03, 2);
  expectVerdict([row, "NSR-10", "espectro=si"], "no cumple", "0.9D+E (P-)", unsigned);
});

describe("each combination", () => {
  const checked = (row, name) =>
    records(
      spill("COLUMNAS", spill("COMBINACIONES", tableOf(row), "NSR-10", "SI"), "NSR-10", "SI", "ejes=1"),
    ).find(({ combinacion }) => combinacion === name);

  test("has the δs of its own load on the storey", () => {
    const storey = { indice: undefined, sumaPc: 60_000, sumaPD: 5000, sumaPL: 1500 };
    const row = { ...SWAYING, ...storey, PW: 0, M1W: -50, M2W: 50 };
    expectRow(checked(row, "1.2D+L+W"), { delta_s: 1 / (1 - 7500 / 45_000) });
    expectRow(checked(row, "0.9D+W"), { delta_s: 1 / (1 - 4500 / 45_000) });
  });

  test("carries its span moment to the verdict", () => {
    const braced = { indice: undefined, k: 1, lu: 2.5, delta_s: 1 };
    const row = { ...SWAYING, ...braced, PW: 0, M1W: 0, M2W: 0, MclaroW: 200 };
    expectRow(checked(row, "0.9D+W"), {
      estado: "no cumple",
      relacion: (200 + 27) / designMoment("NSR-10", 450),
    });
    expectRow(checked(row, "1.4D"), { estado: "cumple", Mc: 42 });
  });
});
