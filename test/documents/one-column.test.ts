import fc from "fast-check";
import { FIELDS } from "../../documents/one-column/fields";
import { checkForm, converted, EMPTY_FORM } from "../../documents/one-column/form";
import { selectedColumn, writeColumn } from "../../documents/one-column/sheet";
import { suggestBars } from "../../documents/one-column/suggest";
import { readSheet } from "../../documents/workbook/kept-table";
import { cellAt } from "../../functions/boundary/address";
import { translator } from "../../functions/message";
import { STATUS } from "../../functions/texts/status";
import { unitsNamed } from "../support/importing";
import { memoryWorkbook } from "../support/memory-workbook";

const t = translator("es");
const [SI, MKS] = ["SI", "MKS"].map(unitsNamed);
const SHEET = "Mis columnas";
const TYPED = {
  b: "400",
  h: "400",
  armado: "8Ø20",
  rec: "60",
  fc: "25",
  fy: "420",
  lu: "2",
  k: "1",
  Pu: "2200",
  betad: "0,6",
  M1: "0",
  M2: "0",
};

const formOf = (typed = {}, round = false) => ({ round, typed: { ...TYPED, ...typed } });
const choicesOf = (units = SI, code = "ACI-318-19") => ({ code, units: units.name, options: {} });
const check = (form, units = SI, code) => checkForm(form, choicesOf(units, code), units);
const write = (workbook, form, yes = false, units = SI) =>
  writeColumn(workbook, form, choicesOf(units), units, { t, confirm: async () => yes });
const results = async (workbook) => (await readSheet(await workbook.calculate(), SHEET)).values.slice(3);

describe("the form for one column", () => {
  test("a short column's ratio is its load over the axial cap", () => {
    const As = 8 * Math.PI * 100;
    const cap = (0.52 * (0.85 * 25 * (160_000 - As) + 420 * As)) / 1000;
    const { outcome } = check(formOf()).checked;
    expect([outcome.status, outcome.result.verdict.ratio]).toEqual(["passes", expect.closeTo(2200 / cap, 6)]);
  });

  test("it starts with no load, and any blank but the bars leaves no verdict", () => {
    expect(check(EMPTY_FORM).wanted).toEqual(expect.arrayContaining(["Pu", "betad", "M1", "M2"]));
    for (const key of Object.keys(TYPED).filter((one) => one !== "armado"))
      expect(check(formOf({ [key]: " " }))).toEqual(
        expect.not.objectContaining({ checked: expect.anything() }),
      );
    expect(check(formOf({ armado: "" })).checked.outcome.status).toBe("computed");
  });

  test.each([
    ["Pu", "1,200"],
    ["M1s", "-"],
    ["M2", "abc"],
    ["fc", "280"],
    ["armado", "7#8"],
    ["rec", "250"],
    ["lu", "0.05"],
  ])("%s = %s is blamed on its field", (key, text) => {
    const { faults, checked } = check(formOf({ [key]: text }));
    expect([[...faults.keys()], checked?.outcome.result]).toEqual([[key], undefined]);
  });

  test("an incomplete column names the fields that it waits for", () => {
    expect(check(formOf({ M1s: "10", M2s: "20" })).wanted).toEqual(["indice", "delta_s"]);
    expect(check(formOf({ M1s: "10" })).wanted).toEqual(["M2s"]);
    expect(check(formOf({ luy: "3" })).wanted).toEqual(["M1y", "M2y"]);
    expect(check(formOf({ psiA: "1" })).wanted).toEqual(["psiB"]);
  });

  test("the suggested bars are the fewest of 16, 20, 25 or 32 mm that carry the load", async () => {
    // The cap needs (2200/0.52 − 3400)/0.39875 = 2083 mm²: 12Ø16 have 2413, and 10Ø16, 6Ø20 and 4Ø25 too little.
    expect((await suggestBars(formOf({ armado: "bad" }), choicesOf())).bars).toBe("12Ø16");
    expect(await suggestBars(formOf({ Pu: "5000" }), choicesOf())).toEqual({
      bars: "",
      note: expect.stringMatching(/menor sección/),
    });
  });

  test("converting the units keeps the column", () => {
    expect(converted(formOf({ Pu: "980.665" }), SI, MKS).typed).toMatchObject({
      b: "40",
      Pu: "100",
      lu: "2",
      armado: "8Ø20",
    });
  });
});

describe("the form's sheet", () => {
  test("each row has the form's verdict, whatever inputs the other rows have", async () => {
    const extras = [
      {},
      { D: "500" },
      { M1s: "20", M2s: "-20", indice: "0.1" },
      { M1y: "30", M2y: "40" },
      { psiA: "1", psiB: "empotrado" },
      { k: "2", voladizo: "sí" },
    ];
    const forms = fc
      .tuple(fc.constantFrom(...extras), fc.integer({ min: 0, max: 3000 }))
      .map(([extra, Pu]) => formOf({ ...extra, Pu: `${Pu}`, M2: "50" }, "D" in extra));
    await fc.assert(
      fc.asyncProperty(fc.array(forms, { minLength: 2, maxLength: 4 }), async (all) => {
        const workbook = memoryWorkbook([]);
        for (const form of all) await write(workbook, form);
        const expected = all.map((form, at) => {
          const { status, result } = check(form).checked.outcome;
          return [`C${at + 1}`, "", STATUS[status], result?.verdict.ratio ?? ""];
        });
        expect((await results(workbook)).map((row) => row.slice(0, 4))).toEqual(expected);
        expect(await workbook.sheetNames()).toEqual(["Hoja", SHEET]);
      }),
      { numRuns: 20 },
    );
  });

  test("a row of the same name, and the sheet's units, change only after a question", async () => {
    const workbook = memoryWorkbook([]);
    await write(workbook, formOf({ id: "=A1" }));
    const load = async () => (await results(workbook)).map((row) => [row[0], row[4]]);
    expect(await write(workbook, formOf({ id: "=A1", Pu: "100" }))).toBeUndefined();
    const metric = converted(formOf({ Pu: "980.665" }), SI, MKS);
    expect(await write(workbook, metric, false, MKS)).toBeUndefined();
    expect(await load()).toEqual([["=A1", 2200]]);
    await write(workbook, formOf({ id: "=A1", Pu: "1961.33" }), true);
    await write(workbook, metric, true, MKS);
    expect(await load()).toEqual([
      ["=A1", expect.closeTo(200, 6)],
      ["C2", expect.closeTo(100, 6)],
    ]);

    await workbook.select(cellAt(SHEET, 4, 2));
    const { form, hasMore } = await selectedColumn(workbook, SI, t);
    expect([form.typed.id, form.typed.b, form.typed.Pu, hasMore]).toEqual(["C2", "400", "980.665", false]);
  });

  test("every field's header is one that COLUMNAS reads, in every unit", async () => {
    const typed = Object.fromEntries(FIELDS.map(({ key }) => [key, "1"]));
    for (const units of ["MKS", "SI", "US", "kgf-cm", "N-mm", "kip-in"].map(unitsNamed)) {
      const workbook = memoryWorkbook([]);
      await write(workbook, { round: false, typed }, false, units);
      const { form } = await selectedColumn(workbook, units, t);
      const { D, k, ky, ...used } = typed;
      expect([form.typed, D, k, ky]).toEqual([{ id: "C1", ...used }, "1", "1", "1"]);
    }
  });
});

test("a sheet whose formula reads a plain range, as earlier versions wrote it, takes more columns", async () => {
  const workbook = memoryWorkbook([["Notas"]]);
  const corner = { sheet: SHEET, row: 2, column: 0, rows: 1, columns: 1 };
  const formulaNow = async () => (await workbook.read(corner)).formulas[0][0];
  await write(workbook, formOf());
  const plain = (await formulaNow()).replace(/IF\((\w+:\w+)="","",\1\)/, "$1");
  expect(plain).toMatch(/^=ESB\.COLUMNAS\(K3:\w+4,/);
  await workbook.write(corner, [[{ formula: plain }]]);
  await write(workbook, formOf({ Pu: "1000" }));
  expect(await formulaNow()).toMatch(/^=ESB\.COLUMNAS\(IF\(K3:\w+5="",""/);
});
