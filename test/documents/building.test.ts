import { translator } from "../../functions/message";
import { loadModel, sheetsOf } from "../../documents/building/sources";
import { writeColumns, writeStoreys } from "../../documents/building/write";
import { BUILDING } from "../support/exports";
import { columnSettings, unitsNamed } from "../support/importing";
import { memoryWorkbook } from "../support/memory-workbook";

const progress = () => undefined;

async function opened() {
  const sheets = {
    ...Object.fromEntries(BUILDING.map(({ name, rows }) => [name, rows])),
    Storeys: [["mine"]],
  };
  const workbook = memoryWorkbook([["Notas"]], "A1", { sheets });
  const model = await loadModel(sheetsOf(workbook), progress, { aborted: false });
  const contents = async (sheet) => workbook.read(await workbook.usedArea(sheet));
  return {
    workbook,
    model,
    contents,
    to: { workbook, t: translator("en"), progress, confirm: async () => false },
  };
}

const STOREYS = { units: unitsNamed("MKS"), cases: ["SX"], weight: "D+L", atCentre: false };

test("storeys from the workbook's sheets go to new ones, with a live formula and the report", async () => {
  const { workbook, model, contents, to } = await opened();
  const written = await writeStoreys(to, model, STOREYS, { code: "NTC-2004", options: "factor=2" });
  expect(written).toMatchObject({ sheet: "Storeys (2)", rows: 2 });
  await workbook.calculate();
  const { values, formulas } = await contents("Storeys (2) - results");
  expect(formulas[2][3]).toBe(`=ESB.ENTREPISOS(IF('Storeys (2)'!A1:E3="","",'Storeys (2)'!A1:E3),B1,F1)`);
  expect(values[0].slice(0, 6)).toEqual(["norma", "NTC-2004", null, null, "opciones", "factor=2"]);
  expect(values[4].slice(3, 5)).toEqual(["N1 SX X", expect.closeTo((2 * 250 * 0.004) / 20, 12)]);
  expect((await contents("Storeys")).values).toEqual([["mine"]]);
  expect((await contents("Storeys (2) - data")).values).toContainEqual(["Skipped", "Rows of modes: 1."]);
});

test("each section is one live formula, which its rows refer to", async () => {
  const { model, contents, to } = await opened();
  const given = { D45: { rec: 50, n: 8, barra: "#6", fy: 420 } };
  await writeColumns(to, model, columnSettings(model, { given }), { code: "NSR-10", options: "" });
  const data = await contents("Columns - data");
  expect(data.values[1].slice(0, 11)).toEqual(["D45", null, null, 450, 35, 50, null, null, 8, "#6", 420]);
  expect(data.formulas[1][11]).toBe('=ESB.SECCION_CIRC(D2,F2,I2,J2,E2,K2,"SI")');
  expect((await contents("Columns")).formulas.slice(1).map((row) => row[2])).toEqual([
    "",
    "",
    "",
    "",
    "='Columns - data'!L2",
  ]);
});

test("a refusal adds no sheet", async () => {
  const { workbook, model, to } = await opened();
  const before = await workbook.sheetNames();
  const check = { code: "ACI-318-19", options: "" };
  await expect(writeStoreys(to, model, STOREYS, { ...check, options: "Q=2" })).rejects.toThrow(/"Q"/);
  await expect(writeStoreys(to, model, { ...STOREYS, cases: [] }, check)).rejects.toThrow(/leave no rows/);
  await expect(
    writeColumns(to, model, columnSettings(model, { given: { D45: { n: 8 } } }), check),
  ).rejects.toThrow(/^Section D45/);
  expect(await workbook.sheetNames()).toEqual(before);
});

test("a second import takes the first one's sheets, and only after a question", async () => {
  const { workbook, model, contents, to } = await opened();
  const check = { code: "NTC-2004", options: "factor=2" };
  await writeStoreys(to, model, STOREYS, check);
  const [sheets, table] = [await workbook.sheetNames(), await contents("Storeys (2)")];
  await workbook.write({ sheet: "Storeys (2)", row: 1, column: 1, rows: 1, columns: 1 }, [[999]]);
  expect(await writeStoreys(to, model, STOREYS, check)).toBeUndefined();
  expect((await contents("Storeys (2)")).values[1][1]).toBe(999);
  await writeStoreys({ ...to, confirm: async () => true }, model, STOREYS, check);
  expect([await workbook.sheetNames(), await contents("Storeys (2)")]).toEqual([sheets, table]);
});
