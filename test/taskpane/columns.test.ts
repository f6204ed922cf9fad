import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { gridOf, linksOf, missingKeys, sourceOf, unsettledOf } from "../../taskpane/columns/source";
import { rowAt, survey } from "../../taskpane/columns/survey";
import { writeCheck } from "../../taskpane/columns/write";
import { translator } from "../../taskpane/message";
import { tableOf } from "../support/code-tables";
import { calculator } from "../support/formula-sheet";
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

  test("service loads are combined inside the one formula, and on a sheet too for the steps to link to", async () => {
    const one = await written(SERVICE, "governing");
    expect(await one.corner("Revisión")).toBe(
      `=ESB.COLUMNAS_RIGE(ESB.COMBINACIONES('Hoja'!A1:L3,"ACI-318-19","MKS"),"ACI-318-19","MKS")`,
    );
    expect([rowAt(one.result, 0), rowAt(one.result, 2)]).toEqual([undefined, 3]);
    expect((await written(SERVICE, "steps")).sheets).toEqual([
      "Hoja",
      "Combinaciones",
      "Revisión",
      "Valores de pasos",
      "Pasos",
    ]);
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
