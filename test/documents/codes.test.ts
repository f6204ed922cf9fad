import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { interactionChart } from "../../documents/codes/interaction-chart";
import { gridOf, linksOf, missingKeys, sourceOf, unsettledOf } from "../../documents/codes/source";
import { rowAt, survey } from "../../documents/codes/survey";
import { writeCheck } from "../../documents/codes/write";
import { cellAt } from "../../functions/boundary/address";
import { BUILDING } from "../../documents/examples/building";
import { translator } from "../../functions/message";
import { CODES, isEurocode, tableOf } from "../support/code-tables";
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

test("remapping a table of service loads does not bury a load that would not be combined", async () => {
  const row = {
    id: "C",
    b: 400,
    h: 400,
    fc: 28,
    lu: 3,
    PD: 500,
    M1D: 1,
    M2D: 2,
    PL: 9,
    M1L: 1,
    M2L: 2,
    PS: 80,
  };
  const mapped = (chosen) => surveyOf(tableOf(row), "NSR-10", "SI", {}, { k: { typed: "1" }, ...chosen });
  await expect(mapped()).rejects.toThrow(/"PS" looks like a load/);
  expect((await mapped({ PL: 11 })).counts.has("computed")).toBe(true);
});

describe("the interaction chart", () => {
  const bars = (b, h) => `BARRAS; b=${b}; h=${h}; rec=50; nb=2; nh=2; barra=800; fc=28; fy=420; unidades=SI`;
  const ROW = { id: "C", seccion: bars(400, 400), lu: 2, k: 1, Pu: 1000, M1: -60, M2: 60, betad: 0.6 };
  async function chartOf(change, options) {
    const { checks } = await surveyOf(tableOf({ ...ROW, ...change }), "ACI-318-05", "SI", options);
    const { column, result } = checks.outcome(0);
    const { title, series } = interactionChart(checks, column, result, translator("en"));
    const named = (name) => series.find((one) => one.name === name).data;
    return { title, design: named("Design"), demand: named("Magnified"), ratio: result.verdict.ratio };
  }
  const at = (x, y) => [{ x: expect.closeTo(x, 1), y: expect.closeTo(y, 6) }];

  // EI = 0.4·24,870·(600·250³/12)/1.6 = 4857 kN·m², Pc = 2996 kN, δns = 1.802, and Mmin = 1000·0.0225 kN·m.
  test("is that of the weak axis where it governs, unless that plane is braced", async () => {
    const thin = { seccion: bars(250, 600), lu: 4 };
    expect(await chartOf(thin)).toMatchObject({
      title: expect.stringMatching(/plane of b/),
      demand: at(40.55, 1000),
    });
    expect((await chartOf(thin, { ejes: "1" })).title).toBe("Interaction diagram");
  });

  // The steel alone carries 0.9·3200·420 N.
  test("holds a row in tension, with its moment unmagnified", async () => {
    const { design, demand } = await chartOf({ Pu: -300, M1: 30 });
    expect([demand, Math.min(...design.map(({ y }) => y))]).toEqual([
      at(60, -300),
      expect.closeTo(-1209.6, 3),
    ]);
  });

  test.each([bars(400, 400), "RECT; b=400; h=400; rec=50; As=2400; Asp=600; fc=28; fy=420; unidades=SI"])(
    "cuts the surface along a moment about both axes, and shows the row's ratio: %s",
    async (seccion) => {
      const { design, demand, ratio } = await chartOf({ seccion, M1: -120, M2: 120, M1y: -90, M2y: 90 });
      expect(demand).toEqual(at(150, 1000));
      expect(design.flatMap(({ x, y }) => [x, y]).every(Number.isFinite)).toBe(true);
      expect(150 / design.find(({ y }) => y === 1000).x).toBeNear(ratio, 1e-9);
    },
  );
});

test.each(CODES)("under %s the example building lacks nothing, and D-4 does not pass", async (code) => {
  const table = BUILDING.rows().map((row) => row.map((entry) => entry?.formula ?? entry));
  const workbook = await memoryWorkbook(table).calculate();
  const { checks, counts, governing } = await surveyOf(
    (await workbook.read(placed(table))).values,
    code,
    "MKS",
  );
  expect(["incomplete", "invalid", "tension", "computed"].filter((status) => counts.has(status))).toEqual([]);
  const failing = governing
    .filter((row) => checks.outcome(row).status !== "passes")
    .map((row) => table[row + 1][0]);
  expect(failing).toEqual(isEurocode(code) || code === "NBR-6118" ? ["D-4"] : ["D-4", "B-2"]);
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
    const corner = async (sheet) => (await workbook.read(cellAt(sheet, 2, 4))).formulas[0][0];
    expect((await workbook.read(placed(grid))).values).toEqual(grid);
    return { result, sheets: await workbook.sheetNames(), corner };
  }

  test("service loads are combined inside the one formula, and on a sheet too for the steps to link to", async () => {
    const one = await written(SERVICE, "governing");
    expect(await one.corner("Rige")).toBe(
      `=ESB.COLUMNAS_RIGE(ESB.COMBINACIONES(IF('Hoja'!A1:L3="","",'Hoja'!A1:L3),B1,D1),B1,D1,"k_pc=si; "&F1)`,
    );
    expect([rowAt(one.result, 0), rowAt(one.result, 2)]).toEqual([undefined, 3]);
    expect((await written(SERVICE, "steps")).sheets).toEqual([
      "Hoja",
      "Combinaciones",
      "Revisión de pasos",
      "Valores de pasos",
      "Pasos",
    ]);
  });

  test("a spectrum is an option of the combinations, in the view and in the formula", async () => {
    const grid = SERVICE.map((row, at) => [...row, ...(at ? [20, -3, 3] : ["PE", "M1E", "M2E"])]);
    const choices = { code: "NSR-10", units: "MKS", options: { cuantia: "no" }, spectrum: true };
    const result = await survey(sourceOf(placed(grid), grid), choices, NEVER_CANCELLED);
    expect(result.grid.map(([, name]) => name)).toContain("0.9D+E (P-)");
    const workbook = memoryWorkbook(grid);
    await writeCheck(workbook, result, "spill", translator("es"));
    const { values, formulas } = await workbook.read({ ...cellAt("Revisión", 0, 0), rows: 3, columns: 6 });
    expect(values[0]).toEqual(["norma", "NSR-10", "unidades", "MKS", "opciones", "cuantia=no"]);
    expect(formulas[2][4]).toBe(
      `=ESB.COLUMNAS(ESB.COMBINACIONES(IF('Hoja'!A1:O3="","",'Hoja'!A1:O3),B1,D1,"espectro=si"),B1,D1,"k_pc=si; "&F1)`,
    );
  });

  test("a mapped table is read through its links", async () => {
    expect(await (await written(ODD, "spill", CHOSEN)).corner("Revisión")).toBe(
      `=ESB.COLUMNAS('Datos de columnas'!A1:K4,B1,D1,"k_pc=si; "&F1)`,
    );
  });

  test("too many rows for steps are refused before anything is written", async () => {
    const grid = [ODD[0], ...Array(2001).fill(ODD[1])];
    await expect(written(grid, "steps", CHOSEN)).rejects.toThrow(/2001 rows/);
  });
});
