// The formulas that the pane writes, worked out as each host would.
import { chosenCases } from "../../documents/audit/chosen";
import { Explainer } from "../../documents/audit/explainer";
import { inputRowOf } from "../../documents/audit/sources";
import { planBuilding } from "../../documents/building/sheets/plan";
import { NO_ANSWERS, requestOf } from "../../documents/building/sheets/request";
import { writeBuilding } from "../../documents/building/sheets/write";
import { sourceOf } from "../../documents/codes/source";
import { survey } from "../../documents/codes/survey";
import { writeCheck } from "../../documents/codes/write";
import { findCall } from "../../documents/formulas/parse";
import { runStudy } from "../../documents/reliability/calibration-study";
import { readSettings, STUDY_FORM } from "../../documents/reliability/settings";
import { writeStudy } from "../../documents/reliability/sheets";
import { readSheet } from "../../documents/workbook/kept-table";
import { cellAt } from "../../functions/boundary/address";
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { recordsOf } from "../../functions/calling";
import { findFunction } from "../../functions/catalogue";
import { WEB_INPUT_CELLS, WEB_RESULT_BYTES } from "../../functions/host/platform";
import { translator } from "../../functions/message";
import { readModel } from "../../importers/building/model";
import { sampleBuilding } from "../../scripts/sample-building";
import { finish } from "../../src/numerics/work";
import { onHost } from "../support/array-formulas";
import { columnTable, tableWithBlanks } from "../support/column-tables";
import { HOSTS, PROFILES } from "../support/fake-excel/profiles";
import { memoryWorkbook } from "../support/memory-workbook";
import { sheetsOfFiles } from "../support/text-models";

jest.setTimeout(120_000);

const t = translator("es");
const nothing = () => undefined;

function bookOn(profile, rows) {
  const workbook = memoryWorkbook(rows.map((cells) => cells.map((value) => ({ value }))));
  return Object.assign(workbook, { maxCallCells: profile === "web" ? WEB_INPUT_CELLS : undefined });
}

const call = (name, table, options = "") =>
  findFunction(name).call([table, [["ACI-318-19"]], [["SI"]], [[options]]]);

async function checked(profile, grid, style) {
  const workbook = bookOn(profile, grid);
  const area = { ...cellAt("Hoja", 0, 0), rows: grid.length, columns: grid[0].length };
  const choices = { code: "ACI-318-19", units: "SI", options: {} };
  await writeCheck(workbook, await survey(sourceOf(area, grid), choices, NEVER_CANCELLED), style, t);
  const host = onHost(workbook, PROFILES[profile]);
  const sheet = style === "spill" ? "Revisión" : "Rige";
  return { workbook, host, sheet, result: () => host.spill(sheet, 2, 4) };
}

const explain = (host, cell) => new Explainer(host, NEVER_CANCELLED).cell(cell);

test.each(HOSTS)(
  "under %s, the check of 400 rows with blanks is the true one, and is followed",
  async (profile) => {
    const grid = tableWithBlanks();
    const { host, sheet, result } = await checked(profile, grid, "spill");
    const rows = await result();
    expect(rows).toEqual(call("COLUMNAS", grid, "k_pc=si"));

    const row = rows.findIndex((cells) => cells.includes("cumple"));
    const { cases, warnings } = await explain(host, cellAt(sheet, 2 + row, 2));
    expect(warnings).toEqual([]);
    expect(inputRowOf(cases[0], cases[0].account).cellOf("Pu")).toEqual(
      cellAt("Hoja", row, grid[0].indexOf("Pu")),
    );
  },
);

test("only a guard of one and the same range is taken for that range", () => {
  const tableOf = (text) => findCall(`=ESB.COLUMNAS(${text},B1,D1)`, ["COLUMNAS"], "Hoja").args?.[0];
  expect(tableOf('IF($A$1:B9="","",Hoja!A1:B9)')).toMatchObject({ area: { rows: 9 }, keepsBlanks: true });
  for (const other of [
    'IF(A1:B9="","",C1:D9)',
    'IF(A1:B9="",0,A1:B9)',
    'IF(A1:B9<>"","",A1:B9)',
    '2*IF(A1="","",A1)',
  ])
    expect(tableOf(other)).toBeUndefined();
});

describe("on the web", () => {
  /** 500 columns under three combinations, sorted by combination, so that no column's rows are neighbours. */
  const [headers, ...rows] = columnTable(1500, "SI", 7);
  const LARGE = [
    [...headers, "combinacion"],
    ...rows.map(([, ...cells], at) => [at % 500 || "Eje  0", ...cells, `U${Math.floor(at / 500)}`]),
  ];
  const sorted = ([header, ...body]) => [header, ...body.map((cells) => JSON.stringify(cells)).sort()];

  test("one call over a large table is never made", async () => {
    const { workbook, sheet } = await checked("windows", LARGE, "spill");
    expect(await onHost(workbook, PROFILES.web).spill(sheet, 2, 4)).toMatchObject([[{ code: "#CALC!" }]]);
  });

  test.each([
    ["governing", "COLUMNAS_RIGE"],
    ["spill", "COLUMNAS"],
  ])("the %s check is split into calls that fit, and gives what one call does", async (style, name) => {
    const { host, result } = await checked("web", LARGE, style);
    expect(sorted(await result())).toEqual(sorted(call(name, LARGE, "k_pc=si")));
    expect(host.calls).toHaveLength(4);
    for (const { bytes } of host.calls) expect(bytes).toBeLessThan(WEB_RESULT_BYTES / 4);
  });

  test("a row that is given another id goes to that column's call", async () => {
    const { workbook, result } = await checked("web", LARGE, "governing");
    const edited = LARGE.map((cells, row) => (row === 1499 ? [2, ...cells.slice(1)] : cells));
    await workbook.write(cellAt("Hoja", 1499, 0), [[2]]);
    expect(sorted(await result())).toEqual(sorted(call("COLUMNAS_RIGE", edited, "k_pc=si")));
  });

  test("service loads are split by the size of their combinations", async () => {
    const grid = [
      ["id", "b", "h", "fc", "lu", "k", "PD", "M1D", "M2D", "PL", "M1L", "M2L"],
      ...Array.from({ length: 500 }, (_, at) => [
        `C${at}`,
        400,
        400,
        25,
        4,
        1,
        300 + at,
        20,
        40,
        200,
        10,
        20,
      ]),
    ];
    const { host, result } = await checked("web", grid, "governing");
    expect(await result()).toEqual(call("COLUMNAS_RIGE", call("COMBINACIONES", grid), "k_pc=si"));
    expect(host.calls.length).toBeGreaterThan(2);
  });

  test("Explain and the report follow a stacked result to its part, and notice a table that has grown", async () => {
    const { workbook, host, sheet, result } = await checked("web", LARGE, "governing");
    const stacked = await result();
    const passing = stacked.flatMap((cells, row) => (cells.includes("cumple") ? row : []));
    for (const row of [passing[0], passing.at(-1)]) {
      const { cases, warnings, caveats } = await explain(host, cellAt(sheet, 2 + row, 3));
      expect([warnings, caveats]).toEqual([[], []]);
      expect(cases[0].account.result).toBe(stacked[row][stacked[0].indexOf("relacion")]);
    }

    await workbook.write({ ...cellAt("Hoja", 1501, 0), columns: 19 }, [LARGE[1]]);
    await workbook.select(cellAt(sheet, 2 + passing.at(-1), 0));
    const [chosen] = await chosenCases(host, NEVER_CANCELLED, nothing);
    expect(chosen.shown).toEqual(stacked[passing.at(-1)]);
    expect(chosen.caveats.map(({ kind, area }) => [kind, area.sheet, area.row])).toEqual([
      ["stale", "Hoja", 1501],
    ]);

    for (const rows of [1, 400]) {
      await workbook.select({ ...cellAt(sheet, 2, 4), rows });
      await expect(chosenCases(host, NEVER_CANCELLED, nothing)).rejects.toThrow(/more than one/);
    }
  });

  test("formulas by step that would not be worked out are refused", () =>
    expect(checked("web", LARGE, "steps")).rejects.toThrow(/takes up to 9500 cells/));

  test("a building's check and design are split, and its types are said to need desktop Excel", async () => {
    const model = finish(
      readModel(sheetsOfFiles(sampleBuilding({ storeys: 3, grid: [3, 3], combinations: 20 }))),
    );
    const answers = { ...NO_ANSWERS, code: "ACI-318-19", units: "SI", allRows: true };
    const request = await requestOf(model.file.building, model, answers);
    const written = async (profile) => {
      const workbook = bookOn(profile, [["Notas"]]);
      const plan = await planBuilding(workbook, request, t, {});
      await writeBuilding(workbook, request, plan, undefined, { t, progress: nothing, confirm: nothing });
      const [host, { sheets, cells }] = [onHost(workbook, PROFILES[profile]), plan.record];
      for (const [row, column] of [...cells.forces].reverse()) await host.spill(sheets.forces, row, column);
      const results = [await host.spill(sheets.check, 0, 0), await host.spill(sheets.design, 0, 0)];
      const { values } = await readSheet(workbook, sheets.results);
      return { results, calls: host.calls.length, warning: values[0][0] };
    };
    const [web, windows] = [await written("web"), await written("windows")];
    expect(web.results).toEqual(windows.results);
    expect(recordsOf(web.results[1]).filter(({ estado }) => estado === "cumple").length).toBeGreaterThan(10);
    expect([web.calls > 2, windows.calls]).toEqual([true, 2]);
    expect([web, windows].map(({ warning }) => /Excel de escritorio/.test(warning))).toEqual([true, false]);
  });

  test("a study's cases are split, and its summaries are said to need desktop Excel", async () => {
    const workbook = Object.assign(bookOn("web", [["Notas"]]), { addChart: nothing });
    const form = {
      ...STUDY_FORM,
      muestras: "100",
      esbelteces: "10",
      relaciones: "0.3;0.4;0.5;0.6;0.7;0.8;0.85;0.9",
    };
    const study = await runStudy(await readSettings(workbook, form, t), NEVER_CANCELLED, nothing);
    expect(await writeStudy(workbook, study, 0, t)).toMatchObject({ warns: true });
    const host = onHost(workbook, PROFILES.web);
    await host.spill("Casos", 0, 0);
    expect(recordsOf(await host.spill("Casos", 0, 10))).toEqual(study.results);
    expect(host.calls.filter(({ name }) => name === "CONFIABILIDAD")).toHaveLength(2);
  });
});
