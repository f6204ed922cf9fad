import fc from "fast-check";
import { contourChart, contourChartPlan, contourUnder } from "../../documents/codes/contour-chart";
import { interactionChart } from "../../documents/codes/interaction-chart";
import { codedAsChecked, sectionState } from "../../documents/codes/section-state";
import { sourceOf } from "../../documents/codes/source";
import { demandsOf, surfaceRings } from "../../documents/codes/surface";
import { checksOf, survey } from "../../documents/codes/survey";
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { findFunction } from "../../functions/catalogue";
import { translator } from "../../functions/message";
import { formula } from "../../importers/files/entry";
import { checkSection } from "../../src/codes/strength/demand";
import { encloses } from "../../src/sections/contours";
import { FIRST_VIEWPOINT, moved, project } from "../../taskpane/codes/viewpoint";
import { tableOf } from "../support/code-tables";
import { ELL, ELL_TABLE } from "../support/ell-table";

const t = translator("en");
const CHOICES = { code: "ACI-318-19", units: "SI", options: { cuantia: "no" } };
const BARRED = "BARRAS; b=300; h=600; rec=50; nb=3; nh=4; barra=#8; fc=28; fy=420; unidades=SI";
const LAYERS = "RECT; b=400; h=500; rec=50; As=2500; Asp=900; fc=28; fy=420; unidades=SI";
const ROUND = "CIRC; D=500; rec=50; n=7; barra=#8; fc=28; fy=420; unidades=SI";

function checked(grid, row = 0) {
  const checks = checksOf(grid, CHOICES);
  const { column, result } = checks.outcome(row);
  return { checks, column, result, coded: codedAsChecked(checks, column.section, result.Pu, result.verdict) };
}
const rowOf = (seccion, Pu, M, My) =>
  tableOf({ id: "C", seccion, lu: 2, k: 1, Pu, M1: M, M2: M, M1y: My, M2y: My, betad: 0.6 });
const between = (min, max) => fc.integer({ min, max });
const rows = fc.tuple(
  fc.constantFrom(ELL, BARRED, LAYERS, ROUND),
  between(-200, 1800),
  between(-350, 350),
  between(-250, 250),
);

test("the drawn neutral axis gives the row's load, and moments in the direction of its demand", () =>
  fc.assert(
    fc.property(rows, (row) => {
      const { checks, column, result, coded } = checked(rowOf(...row));
      const { moment, momentY } = result.verdict;
      fc.pre(moment !== 0 || momentY !== 0);
      const { direction, level } = sectionState(checks, column.section, result, t).axis;
      const { φ, Pn, Mn, Mny } = coded.at(direction, coded.outline.top(direction) - level);
      expect((φ * Pn - result.Pu) / coded.P0).toBeCloseTo(0, 2); // A bar's displaced concrete comes at once.
      expect((Mn * moment + Mny * momentY) / Math.hypot(Mn, Mny) / Math.hypot(moment, momentY)).toBeCloseTo(
        1,
        3,
      );
    }),
    { numRuns: 60 },
  ));

test("the demand lies inside the drawn contour where the row passes, and outside where it fails", () =>
  fc.assert(
    fc.property(rows, (row) => {
      const { checks, result, coded } = checked(rowOf(...row));
      fc.pre(Math.abs(result.verdict.ratio - 1) > 0.02);
      const chart = contourChart(
        contourUnder(coded, result.Pu, checks.units),
        result.verdict,
        checks.units,
        t,
      );
      expect(encloses(chart.series[0].data, chart.series[1].data[0])).toBe(result.verdict.passes);
    }),
    { numRuns: 60 },
  ));

test("the cut along an L's demand meets its load at the demand over the ratio", () => {
  const { checks, column, result } = checked(ELL_TABLE, 1);
  const [cut, demand] = interactionChart(checks, column, result, t).series;
  expect(cut.data.find(({ y }) => y === 1800).x).toBeNear(demand.data[0].x / result.verdict.ratio, 1e-9);
});

test("a load past the section's strength has no contour and no neutral axis", () => {
  const { checks, column, result, coded } = checked(rowOf(BARRED, -3000, 10, 10));
  expect(contourUnder(coded, result.Pu, checks.units)).toEqual([]);
  expect(sectionState(checks, column.section, result, t)).toMatchObject({
    axis: undefined,
    caption: expect.stringMatching(/no neutral axis/),
  });
});

test("the surface's points have a ratio of 1, from pure tension to the cap", () => {
  const { checks, coded } = checked(rowOf(BARRED, 1000, 10, 10));
  const rings = surfaceRings(coded, checks);
  // 10 #8 bars of 510 mm²: −0.9·fy·Ast, and 0.8·0.65·P0.
  expect(rings[0][0].P).toBeNear(-0.9 * 420 * 5.1, 0.01);
  expect(rings.at(-1)[0].P).toBeNear(0.52 * (0.85 * 28 * 174.9 + 420 * 5.1), 0.01);
  for (const { P, M, My } of rings[7]) {
    const demand = { P: P * 1e3, moments: [[M * 1e6, ""]], My: [My * 1e6, ""] };
    expect(checkSection(coded, demand, {}).ratio).toBeNear(1, 0.01);
  }
});

test("the surface holds the column's own combinations, and counts those that it cannot", () => {
  const other = ["L1", "otra", BARRED, 3, 1, 900, 80, 100, 0, 0, 0.6];
  const { demands, leftOut } = demandsOf(checksOf([...ELL_TABLE, other], CHOICES), 0);
  expect(demands).toMatchObject([
    { row: 1, P: 1800, status: "fails" },
    { row: 0, P: 900, status: "passes" },
  ]);
  expect(demands.map(({ M, My }) => [Math.sign(M), Math.sign(My)])).toEqual([
    [-1, 1],
    [1, -1],
  ]);
  expect(leftOut).toBe(2);
});

describe("the contour in the sheet", () => {
  async function planOf(grid) {
    const area = { sheet: "Hoja", row: 2, column: 1, rows: grid.length, columns: grid[0].length };
    const found = await survey(sourceOf(area, grid), CHOICES, NEVER_CANCELLED);
    const { column, result } = found.checks.outcome(0);
    return contourChartPlan(found, 0, column.section, result.Pu, result.verdict, t);
  }

  test("links to the table's cells", async () => {
    const { rows } = (await planOf(ELL_TABLE)).data;
    expect(rows.slice(0, 2).map(([, cell]) => cell.formula.replace(/['$=]/g, ""))).toEqual([
      "Hoja!D4",
      "Hoja!G4",
    ]);
    expect(rows[4].slice(0, 1)).toEqual([formula('ESB.CONTORNO_BIAXIAL(B1,B2,B3,"puntos=18")')]);
  });

  test("has the pane's demand, for as long as no input of the row changes", async () => {
    const plan = await planOf(ELL_TABLE);
    const { checks, result } = checked(ELL_TABLE);
    const [{ x, y }] = contourChart([], result.verdict, checks.units, t).series[1].data;
    expect(plan.chart("Datos").series[1].data).toMatchObject({
      x: { row: 1, column: 3 },
      y: { row: 1, column: 4 },
    });
    const [M, My] = plan.data.rows[1]
      .slice(3, 5)
      .map((cell) => cell.formula.replace(/['$]/g, "").match(/^=IF\(AND\((.*)\),(.*),NA\(\)\)$/));
    expect([Number(M[2]), Number(My[2])]).toEqual([x, y]);
    const watched = Object.fromEntries(M[1].split(",").map((one) => one.split("=")));
    const valueOf = (text) => (text[0] === "G" ? plan.data.rows[text.slice(1) - 1][6] : Number(text));
    expect(valueOf(watched.B3)).toBe("ACI-318-19");
    expect([..."BCDEFGHIJKL"].map((column) => valueOf(watched[`Hoja!${column}4`]))).toEqual(ELL_TABLE[1]);
  });

  const common = { id: "C", lu: 2, k: 1, Pu: 980.665, M1: 50, M2: 50, betad: 0.6 };
  const materials = { fc: 28, fy: 420, rec: 50 };
  test.each([
    [{ b: 300, h: 600, armado: "10#8", ...materials }, 1],
    [{ D: 500, armado: "7Ø20", ...materials }, 1],
    [{ seccion: "BARRAS; b=30; h=60; rec=5; nb=3; nh=4; barra=#8; fc=250; fy=4200; unidades=MKS" }, 9.80665],
  ])("is the pane's, for %j", async (cells, kNm) => {
    const grid = tableOf({ ...common, ...cells });
    const [plan, { checks, result, coded }] = [await planOf(grid), checked(grid)];
    const given = plan.data.rows
      .slice(0, 3)
      .map(([, cell], i) => (cell.formula ? [cells.seccion, common.Pu][i] : cell));
    const [, ...table] = findFunction("CONTORNO_BIAXIAL").call([...given, "puntos=18"].map((arg) => [[arg]]));
    expect(table).toHaveLength(plan.chart("Datos").series[0].data.x.rows);
    contourUnder(coded, result.Pu, checks.units).forEach(({ M, My }, i) =>
      expect(table[i].map((value) => value * kNm)).toEqual([expect.closeTo(M, 6), expect.closeTo(My, 6)]),
    );
  });
});

test("the viewpoint keeps lengths, stops at the poles, and from above has M to the right and My up", () => {
  const { x, y, near } = project(FIRST_VIEWPOINT, 2, 3, 6);
  expect(Math.hypot(x, y, near)).toBeNear(7, 1e-12);
  const above = moved(FIRST_VIEWPOINT, -395, 200);
  expect(above).toEqual({ turn: 0, tilt: 90 });
  expect(project(above, 2, 3, 6)).toEqual({ x: 2, y: expect.closeTo(-3, 9), near: expect.closeTo(6, 9) });
});
