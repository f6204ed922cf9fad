import fc from "fast-check";
import { CellError } from "../../functions/boundary/cells";
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { gridOf, linksOf, missingKeys, sourceOf, unsettledOf } from "../../taskpane/columns/source";
import { stepSheet } from "../../taskpane/columns/steps/sheet";
import { rowAt, survey } from "../../taskpane/columns/survey";
import { writeCheck } from "../../taskpane/columns/write";
import { translator } from "../../taskpane/message";
import { CODES, columnRows, optionsFor, tableOf } from "../support/code-tables";
import { calculator } from "../support/formula-sheet";
import { records, spill } from "../support/functions";
import { memoryWorkbook } from "../support/memory-workbook";

const placed = (grid, sheet = "Hoja") => ({
  sheet,
  row: 0,
  column: 0,
  rows: grid.length,
  columns: grid[0].length,
});
const surveyOf = (grid, code, units, options = {}, chosen = {}) =>
  survey(sourceOf(placed(grid), grid, undefined, chosen), { code, units, options }, NEVER_CANCELLED);

/** The rows by scalar formulas, each beside that of COLUMNAS. */
async function bothWays(grid, code, units, options, sheet = "Hoja") {
  const parsed = Object.fromEntries(options ? [options.split("=")] : []);
  const { headers, rows } = stepSheet(await surveyOf(grid, code, units, parsed), placed(grid, sheet));
  const steps = records(calculator({ [sheet]: grid, Pasos: [headers, ...rows] })("Pasos"));
  return records(spill("COLUMNAS", grid, code, units, options)).map((whole, row) => ({
    whole,
    steps: steps[row],
  }));
}

function expectAgreement({ whole, steps }) {
  if (["incompleta", "dato inválido"].includes(whole.estado))
    return expect([steps.estado, steps.nota]).toEqual([whole.estado, whole.nota]);
  // A section with no strength in the moment's direction has no ratio to fail by.
  if (whole.Mc === "" || (whole.estado === "no cumple" && whole.relacion === ""))
    return expect(steps.estado).toBe("sin resultado");
  expect(steps.estado).toBe(whole.estado);
  for (const [key, value] of Object.entries(whole).filter(([key]) => !["estado", "nota"].includes(key))) {
    if (typeof value === "number")
      expect([key, steps[key]]).toEqual([key, expect.closeTo(value, 9 - Math.log10(Math.abs(value) || 1))]);
    else expect([key, steps[key] instanceof CellError ? "" : (steps[key] ?? "")]).toEqual([key, value]);
  }
}

test.each(CODES)("under %s, a formula for each step gives the numbers of the one formula", async (code) => {
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.array(columnRows, { minLength: 3, maxLength: 3 }),
      optionsFor(code),
      async (columns, options) => {
        const grid = tableOf(...columns.map(({ row }) => ({ ...row, Pu: row.Pu + 1 })));
        for (const pair of await bothWays(grid, code, "SI", options)) {
          expectAgreement(pair);
          statuses.add(pair.steps.estado);
        }
      },
    ),
    { numRuns: Number(process.env.FC_RUNS ?? 100) / 4 },
  );
  expect([...statuses]).toEqual(expect.arrayContaining(["cumple", "calculada", "sin resultado"]));
});

test("and so with units in the headers, numbers as text, tension, gaps and an awkward sheet name", async () => {
  const grid = [
    ["id", "b", "h", "fc", "lu (cm)", "psiA", "psiB", "Pu (kgf)", "M1", "M2", "betad"],
    ["=1+1", 40, 40, 250, 500, "1,5", "empotrado", "90.000", "8,5", 10, 0.6],
    [null, null, null, null, null, null, null, null, null, null, null],
    ["C2", 40, 40, 250, 500, 1, 1, -5000, 8, 10, 0.6],
    ["C3", 40, 40, 250, null, 1, 1, 5000, 8, 10, 0.6],
  ];
  const [first, gap, ...others] = await bothWays(grid, "NTC-2004", "MKS", undefined, "D'{x}");
  for (const pair of [first, ...others]) expectAgreement(pair);
  expect([first.steps.id, first.steps.Pu, gap.steps.estado]).toEqual(["=1+1", 90, null]);
});

const ODD = [
  ["Eje", "Ancho (mm)", "Canto (mm)", "L", "Carga", "Ma", "Mb"],
  ["A-1", 400, 400, 5, 1000, 80, 100],
  [null, null, null, null, null, null, null],
  ["A-2", 400, 400, 5, 5000, 80, 100],
];
const CHOSEN = {
  id: 0,
  b: 1,
  h: 2,
  lu: 3,
  Pu: 4,
  M1: 5,
  M2: 6,
  fc: { typed: "25" },
  Ec: { typed: "25000" },
  k: { typed: "1" },
  betad: { typed: "0,6" },
};

test("a table with headers of its own is mapped, through links that give the same table", async () => {
  expect(missingKeys(sourceOf(placed(ODD), ODD))).toEqual(expect.arrayContaining(["lu", "Pu", "betad"]));
  const { source, checks, counts, governing } = await surveyOf(ODD, "ACI-318-19", "SI", {}, CHOSEN);
  expect(checks.outcome(0).result.x.Mc / 1e6).toRoundTo(123.209);
  expect([Object.fromEntries(counts), governing]).toEqual([{ computed: 1, unstable: 1 }, [2, 0]]);
  const blank = (grid) => grid.map((cells) => cells.map((cell) => cell ?? ""));
  expect(blank(calculator({ Hoja: ODD, Datos: linksOf(source) })("Datos"))).toEqual(blank(gridOf(source)));
  expect(gridOf(source)[0]).toContain("h (mm)");
});

test("remapping one column does not bury a header that is nearly another's", () => {
  const grid = tableOf({ id: 1, lu: 3, Pu: 1, M1: 1, M2: 1, betad: 0, cargaTransversl: "sí" });
  expect(
    unsettledOf(sourceOf(placed(grid), grid, undefined, { k: { typed: "1" } })).map(({ key }) => key),
  ).toEqual(["cargaTransversal"]);
});

describe("writing", () => {
  const SERVICE = tableOf(
    ...[100, 140].map((PD, id) => ({
      id: `C${id}`,
      b: 40,
      h: 40,
      fc: 250,
      lu: 3,
      k: 1,
      PD,
      M1D: 2,
      M2D: 4,
      PL: 50,
      M1L: 1,
      M2L: 2,
    })),
  );
  async function written(grid, style, chosen) {
    const workbook = memoryWorkbook(grid);
    const result = await surveyOf(grid, "ACI-318-19", chosen ? "SI" : "MKS", {}, chosen);
    await writeCheck(workbook, result, style, translator("es"));
    const corner = async (sheet) => (await workbook.read({ ...placed([[0]], sheet) })).formulas[0][0];
    expect((await workbook.read(placed(grid))).values).toEqual(grid);
    return { result, sheets: await workbook.sheetNames(), corner };
  }

  test("service loads are combined inside the one formula, or on a sheet for the steps to read", async () => {
    const one = await written(SERVICE, "governing");
    expect(await one.corner("Revisión")).toBe(
      `=ESB.COLUMNAS_RIGE(ESB.COMBINACIONES('Hoja'!A1:L3,"ACI-318-19","MKS"),"ACI-318-19","MKS")`,
    );
    expect([rowAt(one.result, 0), rowAt(one.result, 2)]).toEqual([undefined, 3]);
    expect((await written(SERVICE, "steps")).sheets).toEqual(["Hoja", "Combinaciones", "Revisión"]);
  });

  test("a mapped table is read through its links", async () => {
    expect(await (await written(ODD, "spill", CHOSEN)).corner("Revisión")).toBe(
      `=ESB.COLUMNAS('Datos de columnas'!A1:K4,"ACI-318-19","SI")`,
    );
  });

  test("too many rows for steps are refused before anything is written", async () => {
    const grid = [ODD[0], ...Array(2001).fill(ODD[1])];
    await expect(written(grid, "steps", CHOSEN)).rejects.toThrow(/2001 rows/);
  });
});
