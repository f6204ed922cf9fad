import fc from "fast-check";
import { sourceOf } from "../../documents/codes/source";
import { survey } from "../../documents/codes/survey";
import { writeCheck } from "../../documents/codes/write";
import { readSheet } from "../../documents/workbook/kept-table";
import { SHEETS_SETTING } from "../../documents/workbook/own-sheets";
import { cellAt } from "../../functions/boundary/address";
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { recordsOf } from "../../functions/calling";
import { COLUMNAS } from "../../functions/catalogue/codes/columns";
import { translator } from "../../functions/message";
import { DESIGN_CODES } from "../../src/codes/editions";
import { memoryWorkbook } from "../support/memory-workbook";

const t = translator("es");
const HEADER = ["id", "b", "h", "fc", "lu", "k", "Pu", "M1", "M2", "betad"];
const tableOf = (count) => [
  HEADER,
  ...Array.from({ length: count }, (_, at) => [`C${at}`, 400, 400, 25, 5, 1, 1000, 80, 100, 0.6]),
];

/** Writes the first rows of a sheet's table, and gives the questions that were asked. */
async function write(workbook, rows, { style = "spill", yes = false, sheet = "Hoja" } = {}) {
  const source = sourceOf({ ...cellAt(sheet, 0, 0), rows: rows + 1, columns: HEADER.length }, tableOf(rows));
  const result = await survey(source, { code: "ACI-318-19", units: "SI", options: {} }, NEVER_CANCELLED);
  const asked = [];
  const confirm = async ({ text, values }) => (asked.push(t(text, values)), yes);
  await writeCheck(workbook, result, style, t, { confirm, progress() {} });
  return asked;
}

const at = async (workbook, sheet, row, column) =>
  (await workbook.read(cellAt(sheet, row, column))).values[0][0];

describe("writing a check again", () => {
  test.each(["spill", "governing", "steps"])(
    "%s: the same sheets, with no question and nothing left over",
    async (style) => {
      const [workbook, fresh] = [memoryWorkbook(tableOf(3)), memoryWorkbook(tableOf(3))];
      await write(workbook, 3, { style });
      await workbook.calculate();
      expect(await write(workbook, 2, { style })).toEqual([]);
      await write(fresh, 2, { style });
      expect(await workbook.sheetNames()).toEqual(await fresh.sheetNames());
      const formulas = async (book) =>
        (await readSheet(book, (await book.sheetNames()).at(-1))).formulas.flat().filter(Boolean);
      expect(await formulas(workbook)).toEqual(await formulas(fresh));
    },
  );

  test("a cell of the user's stays where it is not in the way, and is asked about where it is", async () => {
    const workbook = memoryWorkbook(tableOf(9));
    await write(workbook, 2);
    await workbook.write(cellAt("Revisión", 8, 1), [["mi nota"]]);
    expect(await write(workbook, 3)).toEqual([]);
    expect(await write(workbook, 9)).toEqual([expect.stringMatching(/Revisión!B9.*mi nota/)]);
    expect(await at(workbook, "Revisión", 8, 1)).toBe("mi nota");
    await write(workbook, 9, { yes: true });
    expect(await at(workbook, "Revisión", 8, 1)).toBe(null);
    await workbook.write(cellAt("Revisión", 0, 1), [["NSR-10"]]);
    expect(await write(workbook, 9)).toEqual([expect.stringMatching(/Revisión!B1.*NSR-10/)]);
  });

  test("a sheet that is not remembered is left alone, and another table has its own", async () => {
    const earlier = [['=ESB.COLUMNAS(Hoja!A1:J2,"ACI-318-19","SI")']];
    const workbook = memoryWorkbook(tableOf(1), "A1", { sheets: { Revisión: earlier, Otra: tableOf(1) } });
    for (const sheet of ["Hoja", "Otra", "Hoja", "Otra"]) await write(workbook, 1, { sheet });
    expect((await workbook.sheetNames()).slice(3)).toEqual(["Revisión - Hoja", "Revisión - Otra"]);
    expect((await readSheet(workbook, "Revisión")).formulas).toEqual(earlier);
  });

  test("a record of format 1 is read, and one of a later format is left as it is", async () => {
    const stored = `{"format":1,"sheets":{"spill results 'Hoja'!A1":{"name":"Mía","rows":4,"columns":18,"marks":[1717428994]}}}`;
    const workbook = memoryWorkbook(tableOf(1), "A1", { sheets: { Mía: [["antes"]] } });
    await workbook.saveSetting(SHEETS_SETTING, stored);
    expect([await write(workbook, 1), await at(workbook, "Mía", 0, 0)]).toEqual([[], "norma"]);
    await workbook.saveSetting(SHEETS_SETTING, '{"format":2}');
    await write(workbook, 1);
    expect([await workbook.setting(SHEETS_SETTING), (await workbook.sheetNames()).at(-1)]).toEqual([
      '{"format":2}',
      "Revisión",
    ]);
  });
});

describe("k_pc", () => {
  const rowOf = (inputs, code, options) => {
    const row = { id: "C", b: 500, h: 500, fc: 30, lu: 4, Pu: 900, M1: 20, M2: 40, betad: 0.5, ...inputs };
    return recordsOf(
      COLUMNAS.call([[Object.keys(row), Object.values(row)], [[code]], [["SI"]], [[options]]]),
    )[0];
  };
  const SWAY = { M1s: 50, M2s: 50, indice: 0.1 };

  test("in a sway storey it is the braced k: 0.774 for ψ = 1 at both ends, where k is 1.317", () => {
    const row = rowOf({ ...SWAY, psiA: 1, psiB: 1, luy: 3, ky: 0.9 }, "ACI-318-19", "k_pc=si");
    expect([row.k, row.k_Pc, row.k_Pcy]).toEqual([expect.closeTo(1.317, 3), expect.closeTo(0.774, 3), 0.9]);
    expect(rowOf({ ...SWAY, k: 1.5 }, "ACI-318-19", "k_pc=si")).toMatchObject({ k: 1.5, k_Pc: 1 });
  });

  test("it is k where nothing sways, and changes no other result", () => {
    const codes = fc.constantFrom(...DESIGN_CODES.map(({ name }) => name));
    fc.assert(
      fc.property(codes, fc.integer({ min: 50, max: 100 }), (code, k) => {
        const { k_Pc, ...rest } = rowOf({ k: k / 100 }, code, "k_pc=si");
        expect(rest).toEqual(rowOf({ k: k / 100 }, code, ""));
        expect(k_Pc).toEqual(typeof rest.Pc === "number" ? expect.closeTo(rest.k, 9) : rest.Pc);
      }),
    );
  });
});
