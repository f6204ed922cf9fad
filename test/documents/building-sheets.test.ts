import fc from "fast-check";
import { CALL_HEADERS } from "../../documents/building/sheets/formulas";
import { FUNCTIONS } from "../../documents/building/sheets/calls";
import { elevationOf, linesOf, planOf } from "../../documents/building/sheets/layout";
import { planBuilding } from "../../documents/building/sheets/plan";
import { findRecords, readRecord } from "../../documents/building/sheets/record";
import { NO_ANSWERS, requestOf } from "../../documents/building/sheets/request";
import { bandOf, ratioText } from "../../documents/building/sheets/results";
import { scheduleOf } from "../../documents/building/sheets/schedule";
import { schedulePage } from "../../documents/building/sheets/schedule-page";
import { writeBuilding } from "../../documents/building/sheets/write";
import { readSheet } from "../../documents/workbook/kept-table";
import { cellAt } from "../../functions/boundary/address";
import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { recordsOf } from "../../functions/calling";
import { translator } from "../../functions/message";
import { inputTable } from "../../importers/building/job/table";
import { readModel } from "../../importers/building/model";
import { sampleBuilding } from "../../scripts/sample-building";
import { finish } from "../../src/numerics/work";
import { memoryWorkbook } from "../support/memory-workbook";
import { sheetsOfFiles } from "../support/text-models";
import STORED from "./building-format-1.json";

const t = translator("es");
const SI = UNIT_SYSTEMS.find(({ name }) => name === "SI");
const SMALL = { storeys: 2, grid: [2, 2], combinations: 8 };

/** Imports the sample, into the workbook's building if it has one. */
async function bring(workbook, sample = {}, answers = {}, yes = true) {
  const model = finish(readModel(sheetsOfFiles(sampleBuilding({ ...SMALL, ...sample }))));
  const [home] = await findRecords(workbook);
  const given = { ...NO_ANSWERS, code: "ACI-318-19", units: "SI", ...answers };
  const request = {
    ...(await requestOf(model.file.building, model, given)),
    last: home && (await readRecord(workbook, home)),
  };
  const plan = await planBuilding(workbook, request, t, {});
  const asked = [];
  const confirm = async ({ text }) => (asked.push(text.en), yes);
  const outcome = await writeBuilding(workbook, request, plan, home, { t, progress() {}, confirm });
  const listed = plan.changes.map(({ kind, name, header = "" }) => `${kind} ${name} ${header}`.trim());
  return { ...request, ...plan, outcome, asked, listed };
}

const rowsOf = async (workbook, sheet) =>
  recordsOf((await readSheet(workbook, sheet)).values).filter(({ id }) => id);

async function type(workbook, sheet, id, header, entry) {
  const { values } = await readSheet(workbook, sheet);
  const [row, column] = [values.findIndex(([name]) => name === id), values[0].indexOf(header)];
  await workbook.write(cellAt(sheet, row, column), [[entry]]);
}

async function everything(workbook) {
  return Promise.all((await workbook.sheetNames()).map((sheet) => readSheet(workbook, sheet)));
}

const call = (name, table, options = "") =>
  recordsOf(FUNCTIONS[name].call([table, [["ACI-318-19"]], [["SI"]], [[options]]]));

describe("a building's sheets", () => {
  test("the rows that govern give each column the design of all its rows, and types that pass them all", async () => {
    await fc.assert(
      fc.asyncProperty(fc.double({ min: 0.6, max: 1.5, noNaN: true }), fc.boolean(), async (load, pDelta) => {
        const workbook = memoryWorkbook([]);
        const { job, record } = await bring(workbook, { load, pDelta, combinations: 14 }, { types: "1" });
        const kept = new Set(
          (await rowsOf(workbook, "Fuerzas")).map(({ id, combinacion }) => id + combinacion),
        );
        expect(record.rows).toEqual([kept.size, 8 * 15]);
        expect(kept.size).toBeLessThan(8 * 10);
        const all = inputTable(job.columns, SI);
        const few = all.filter(([id, name], row) => row === 0 || kept.has(id + name));
        const verdicts = (name, table, options) =>
          call(name, table, options)
            .filter(({ id }) => id.endsWith("C1") === (name === "check"))
            .map(({ id, armado, relacion, estado }) => [id, armado, relacion, estado]);
        for (const name of ["design", "check"]) expect(verdicts(name, few)).toEqual(verdicts(name, all));
        for (const { id, armado, relacion } of call("types", few, "tipos=1")) {
          if (!armado || id.endsWith("C1")) continue;
          const own = all.filter(([name]) => name === id).map((row) => [...row, armado]);
          expect(call("check", [[...all[0], "armado"], ...own])[0].relacion).toBeCloseTo(relacion, 9);
        }
      }),
      { numRuns: 3 },
    );
  });

  test("the formulas look each result up where the functions put it", async () => {
    const { job } = await bring(memoryWorkbook([]), {}, { allRows: true });
    for (const [name, headers] of Object.entries(CALL_HEADERS)) {
      const [first] = call(
        name,
        inputTable(job.columns.slice(0, 2), SI),
        name === "check" ? "salida=resumen" : "",
      );
      expect(Object.keys(first)).toEqual(headers);
    }
  });

  test("a newer export updates the same sheets, keeps the overrides and lists what changed", async () => {
    const workbook = memoryWorkbook([]);
    await bring(workbook);
    const sheets = await workbook.sheetNames();
    expect((await bring(workbook)).listed).toEqual([]);
    await type(workbook, "Columnas", "N1 C2", "lu (m)", 2.2);
    await type(workbook, "Columnas", "N1 C3", "armado", "8Ø25");
    await type(workbook, "Fuerzas", "N2 C4", "Pu (kN)", 77);

    const { listed, asked } = await bring(workbook, { beamDepth: 0.6, load: 1.1, storeys: 3 });
    expect([await workbook.sheetNames(), asked]).toEqual([[...sheets, "Cambios"], []]);
    const columns = Object.fromEntries((await rowsOf(workbook, "Columnas")).map((row) => [row.id, row]));
    // 3.5 m between joints, less the beam.
    expect([columns["N1 C2"]["lu (m)"], columns["N1 C2"]["luy (m)"], columns["N1 C3"].armado]).toEqual([
      2.2,
      2.9,
      "8Ø25",
    ]);
    expect(listed).toEqual(
      expect.arrayContaining([
        "conflict N1 C2 lu (m)",
        "changed N1 C2 luy (m)",
        "kept N1 C3 armado",
        "added N3 C1",
        "loads N1 C4",
      ]),
    );
    const forces = await rowsOf(workbook, "Fuerzas");
    expect(forces.filter((row) => row["Pu (kN)"] === 77)).toHaveLength(1);
    // Any combination may govern a column that was edited.
    for (const name of ["N1 C2", "N1 C3", "N2 C4"])
      expect(forces.filter(({ id }) => id === name)).toHaveLength(9);
    expect((await readSheet(workbook, "Cambios")).values).toContainEqual([
      "Suyo, conservado; el modelo cambió",
      "Columnas",
      "N1 C2",
      "lu (m)",
      3,
      2.9,
      "2.2",
    ]);
  });

  test("asks before it writes over a formula that the user changed, and lists what that held", async () => {
    const workbook = memoryWorkbook([]);
    await bring(workbook);
    const mine = { formula: '=ESB.COLUMNAS_DISENO(Fuerzas!A1:Z9,"NSR-10","SI")' };
    await workbook.write(cellAt("Diseño", 0, 0), [[mine]]);
    const before = await everything(workbook);
    expect((await bring(workbook, { load: 1.1 }, {}, false)).asked).toEqual([
      expect.stringMatching(/^Cells of yours/),
    ]);
    expect(await everything(workbook)).toEqual(before);
    await bring(workbook, { load: 1.1 });
    const { values, formulas } = await readSheet(workbook, "Cambios");
    expect([values[1].at(-1), formulas[1].at(-1)]).toEqual([mine.formula, ""]);
  });

  test("refuses what it cannot do safely, before it writes anything", async () => {
    const workbook = memoryWorkbook([]);
    await expect(bring(workbook, {}, { bars: "#99" })).rejects.toThrow(/barras/);
    await expect(bring(workbook, {}, { betad: "7" })).rejects.toMatchObject({
      message: { en: expect.stringMatching(/betad/) },
    });
    expect(await workbook.sheetNames()).toEqual(["Hoja"]);
    await bring(workbook, { storeys: 3 });
    const before = await everything(workbook);
    await expect(bring(workbook, {}, { units: "MKS" })).rejects.toThrow(/are in SI/);
    expect((await bring(workbook, { storeys: 1 }, {}, false)).asked).toEqual([
      expect.stringMatching(/another building/),
    ]);
    expect(await everything(workbook)).toEqual(before);
    await workbook.write(cellAt("Registro", 11, 0), [["|{}|"]]);
    await expect(bring(workbook)).rejects.toThrow(/Registro has been changed/);
    await workbook.write(cellAt("Registro", 0, 1), [[2]]);
    await expect(bring(workbook)).rejects.toThrow(/newer release/);
  });

  test("sheets stored in format 1 are updated, with their override", async () => {
    const workbook = memoryWorkbook([], "A1", { sheets: STORED });
    const { listed, asked } = await bring(workbook, {
      storeys: 1,
      grid: [2, 1],
      combinations: 2,
      pDelta: false,
      beamDepth: 0.6,
    });
    expect(asked).toEqual([]);
    expect(listed).toEqual(expect.arrayContaining(["conflict N1 C2 lu (m)", "changed N1 C1 lu (m)"]));
    expect((await rowsOf(workbook, "Columnas")).map((row) => row["lu (m)"])).toEqual([2.9, 2.2]);
    const order = async (book) => (await readSheet(book, "Resultados")).values[1].slice(0, 4);
    expect(await order(workbook)).toEqual(["id", "tarea", "estado", "relacion"]);
    const fresh = memoryWorkbook([]);
    await bring(fresh, { combinations: 1 });
    expect(await order(fresh)).toEqual(["id", "combinacion", "estado", "relacion"]);
  });

  test("each update adds its changes under those of the last", async () => {
    const workbook = memoryWorkbook([]);
    await bring(workbook, { combinations: 1 });
    await bring(workbook, { combinations: 1, beamDepth: 0.7 });
    const [sheets, first] = [await workbook.sheetNames(), (await readSheet(workbook, "Cambios")).values];
    await bring(workbook, { combinations: 1, beamDepth: 0.8 });
    const both = (await readSheet(workbook, "Cambios")).values;
    expect(await workbook.sheetNames()).toEqual(sheets);
    expect([both.slice(0, first.length), both[first.length + 1]]).toEqual([first, first[0]]);
  });
});

describe("a building's drawings", () => {
  test("a plan has one storey's columns and beams, and an elevation one line's", async () => {
    const { layout } = await bring(memoryWorkbook([]), { grid: [3, 2], combinations: 1 });
    const plan = planOf(layout, "N2");
    expect([plan.columns.length, plan.beams.length]).toEqual([6, 7]);
    expect(plan.columns.at(-1)).toEqual({ id: "N2 C6", foot: [12_000, 5000], top: [12_000, 5000] });
    expect([linesOf(layout, 0), linesOf(layout, 1)]).toEqual([
      [0, 5000],
      [0, 6000, 12_000],
    ]);
    const elevation = elevationOf(layout, 1, 6000);
    expect(elevation.columns.map(({ id }) => id).sort()).toEqual(["N1 C2", "N1 C5", "N2 C2", "N2 C5"]);
    expect(elevation.columns).toContainEqual({ id: "N2 C5", foot: [5000, 3500], top: [5000, 7000] });
    expect(elevation.beams).toHaveLength(2);
  });

  test("only cumple is drawn as a pass, and a failure never reads 1.00", () => {
    const bands = [
      ["cumple", 0.7],
      ["cumple", 0.71],
      ["cumple", 1],
      ["no cumple", 1.001],
      ["inestable"],
      ["calculada", 0.5],
      ["#N/A"],
      ["cumple"],
    ];
    expect(bands.map(([status, ratio]) => bandOf({ status, ratio })).join(" ")).toBe(
      "low middle high fails fails open open open",
    );
    expect([1.0001, 1, 0.57].map(ratioText)).toEqual(["1.01", "1.00", "0.57"]);
  });

  test("the schedule adds each floor's steel, says what it leaves out, and keeps names as text", () => {
    const section = "BARRAS; b=400; h=500; rec=60; nb=3; nh=3; barra=20mm; fc=28; fy=420; unidades=SI";
    const rows = [
      ["A", "<N1>", "T1: 8Ø20", section, 69],
      ["B", "<N1>", "T1: 8Ø20", section, 31],
      ["C", "N2", "no cumple", "", ""],
    ];
    const results = new Map(
      rows.map(([id, entrepiso, cuadro, text, peso]) => [
        id,
        { id, cells: { entrepiso, cuadro, peso, "seccion del cuadro": text } },
      ]),
    );
    const page = schedulePage(
      scheduleOf({ floors: [{ name: "<N1>" }, { name: "N2" }] }, results, SI),
      SI,
      "en",
      [],
    );
    expect(page).toMatch(
      /100 kg \(columns not counted: 1\)[^]*N2: 0 kg[^]*no cumple[^]*&lt;N1&gt;: 100 kg<[^]*400 × 500 mm<svg[^]*A, B/,
    );
  });
});
