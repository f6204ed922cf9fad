import fc from "fast-check";
import { classify } from "../../taskpane/classify/frames";
import { recognise } from "../../taskpane/classify/recognise";
import { readSelectedTable } from "../../taskpane/classify/table";
import { defaultPlacement } from "../../taskpane/classify/write";
import { memoryWorkbook } from "../support/memory-workbook";

const read = (rows, selected = "A1") => readSelectedTable(memoryWorkbook(rows, selected));

describe("headers", () => {
  test.each([
    [["id", "h", "b", "h1", "d"]],
    [["MARCO", "Altura total (m)", "Ancho del marco [m]", "Altura de la columna, m", "PERALTE_m"]],
    [["Name", "Frame height", "Width", "Story height", "Column depth"]],
    [[" Id ", "H", "B", "h₁", "d\u00a0(m)"]],
  ])("%j", (headers) => {
    expect(recognise([headers, ["A", 9, 8, 3, 0.5]]).mapping).toEqual({ id: 0, h: 1, b: 2, h1: 3, d: 4 });
  });

  test("are found under a title, in any order, among other columns", () => {
    const rows = [["Edificio A", null], [], ["h1/d", "d", "nota", "h1", "h/b", "b", "h"], [7, 0.5, "", 3.5, 1, 8, 9]]; // prettier-ignore
    expect(recognise(rows)).toMatchObject({ headerRow: 2, mapping: { d: 1, h1: 3, b: 5, h: 6 } });
  });

  test("are left to the user when unknown or absent", () => {
    expect(recognise([["p", "q", "r", "s"], [9, 8, 3, 0.5]])).toMatchObject({ headerRow: 0, mapping: {} }); // prettier-ignore
    expect(recognise([["A", 9, 8, 3, 0.5]])).toMatchObject({ headerRow: undefined, mapping: {} });
  });
});

describe("units", () => {
  test.each([
    [[9.5, 8, 3.5, 0.5], "m", "m"],
    [[9.5, 8, 3.5, 50], "m", "cm"],
    [[9.5, 8, 3.5, 500], "m", "mm"],
    [[950, 800, 350, 50], "cm", "cm"],
    [[9500, 8000, 3500, 500], "mm", "mm"],
  ])("of %j are assumed to be %s and %s, and said to be assumed", (row, h1, d) => {
    expect(recognise([["h", "b", "h1", "d"], row])).toMatchObject({
      units: { h: h1, b: h1, h1, d },
      unitsAssumed: true,
    });
  });

  test("in any mix give the same class and δ", async () => {
    const METRES = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 };
    const unit = fc.constantFrom(...Object.keys(METRES));
    await fc.assert(
      fc.asyncProperty(fc.tuple(unit, unit, unit, unit), async (units) => {
        const headers = ["h", "b", "h1", "d"].map((name, i) => `${name} (${units[i]})`);
        const table = await read([headers, [18.5, 8, 3, 0.3].map((metres, i) => metres / METRES[units[i]])]);
        const [{ style, delta, columnAspect, frameAspect }] = classify(table).frames;
        expect([table.unitsAssumed, style.word]).toEqual([false, "moderadamente esbelta"]);
        expect(delta).toBeNear(1.115625, 1e-12);
        expect(columnAspect * frameAspect).toBeNear(23.125, 1e-12);
      }),
    );
  });
});

test("results go past the table, or over earlier results", async () => {
  const [headers, row] = [["h", "b", "h1", "d"], [9, 8, 3, 0.5]]; // prettier-ignore
  expect(defaultPlacement(await read([[...headers, "nota"], row])).column).toBe(5);
  expect(defaultPlacement(await read([[...headers, "h1/d", "h/b", "clase", "δ"], row])).column).toBe(4);
});

test.each([
  [[]],
  [[["h", "b", "h1", "d"]]],
  [
    [
      ["h", "b"],
      [1, 2],
    ],
  ],
])("%j is not a table", async (rows) => {
  await expect(read(rows)).rejects.toThrow(/holds no table/);
});
