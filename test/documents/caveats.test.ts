// Results that leave out part of their table, and indices made without the behaviour factor.
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { outgrownResults } from "../../documents/audit/caveats/outgrown";
import { chosenCases } from "../../documents/audit/chosen";
import { Explainer } from "../../documents/audit/explainer";
import { composeReport } from "../../documents/report/compose";
import { subjectOfCases } from "../../documents/report/subject/from-cases";
import { finish } from "../../src/numerics/work";
import { reviewWorkbook } from "../../documents/audit/review/review";
import { writeAuditSheet } from "../../documents/audit/sheet/audit-sheet";
import { classify } from "../../documents/stability/frames";
import { readSelectedTable } from "../../documents/stability/table";
import { rowsWithoutResults } from "../../documents/stability/write";
import { translator } from "../../functions/message";
import { memoryWorkbook } from "../support/memory-workbook";

const t = translator("en");
const said = ({ text, values }) => t(text, values);
const ignore = () => undefined;

const HEADERS = ["id", "b", "h", "fc", "lu", "k", "Pu", "M1", "M2", "betad"];
const C1 = ["C1", 400, 400, 25, 5, 1, 1000, 80, 100, 0.6];
const CHECK = '=ESB.COLUMNAS(Hoja!A1:J2,"ACI-318-19","SI")';

const bookOf = (rows, sheets) => memoryWorkbook(rows, "Otra!A1", { sheets }).calculate();

async function found(kind, rows, sheets = { Otra: [[CHECK]] }) {
  const findings = await reviewWorkbook(await bookOf(rows, sheets), NEVER_CANCELLED, ignore);
  return findings.listed(kind).map(({ message }) => said(message));
}

/** What the report's cover and first chapter, the audit sheet and Explain say of the formula in Otra!A1. */
async function everywhere(rows, sheets) {
  const workbook = await bookOf(rows, sheets);
  const explained = await new Explainer(workbook, NEVER_CANCELLED).cell(await workbook.selection());
  const cases = await chosenCases(workbook, NEVER_CANCELLED, ignore);
  const { chapters } = finish(
    composeReport(finish(subjectOfCases(cases)), {
      language: "en",
      project: {},
      date: new Date(),
    }),
  );
  const [cover, , chapter] = chapters.map((make) =>
    make().flatMap(({ kind, text }) => (kind === "warning" ? text : [])),
  );
  const message = await writeAuditSheet(cases, workbook, t, ignore);
  const sheet = (await workbook.read(await workbook.usedArea("Audit"))).values[2][0];
  return {
    cover,
    chapter,
    sheet,
    warns: message.warns,
    message: said(message),
    explain: explained.caveats.map((one) => said(one.message)),
  };
}

describe("a table that has outgrown its formula's range", () => {
  test.each([
    ["a row under it", [C1], /Otra!A1 takes only Hoja!A1:J2, and the table goes on to row 3\./],
    ["rows after a gap", [[], [], C1, ...Array(40).fill(C1)], /goes on to row 45\./],
    ["a row half typed", [["C2", 300]], /goes on to row 3\./],
    ["numbers as text", [C1.map(String)], /goes on to row 3\./],
  ])("is found with %s", async (_, added, message) =>
    expect(await found("stale", [HEADERS, C1, ...added])).toEqual([expect.stringMatching(message)]),
  );

  test.each([
    ["nothing", []],
    ["a note", [["Checked by A. Pérez"]]],
    ["a dated note", [[], ["Revision", 3]]],
    ["a row of totals", [["Total", 400, 400]]],
    ["sums", [[null, "=SUM(B1:B2)", "=SUM(C1:C2)"]]],
    ["another table", [[], HEADERS, C1]],
    ["numbers far below", [[], [], [], [], [], [], C1]],
  ])("is not found with %s under it", async (_, added) =>
    expect(await found("stale", [HEADERS, C1, ...added])).toEqual([]),
  );

  test("is found with an input added beside it, but not with remarks or its own results there", async () => {
    const beside = (...headers) => found("stale", [[...HEADERS, ...headers], C1]);
    expect(await beside("remarks", "indice")).toEqual([expect.stringMatching(/also has indice\./)]);
    expect([await beside("remarks"), await beside(CHECK), await beside(null, "indice")]).toEqual([
      [],
      [],
      [],
    ]);
  });

  test("is not found through whole columns", async () =>
    expect(await found("stale", [HEADERS, C1, C1], { Otra: [[CHECK.replace("A1:J2", "A:J")]] })).toEqual([]));

  test("is found behind a sheet of links, with a row added or inserted", async () => {
    const links = (row) =>
      [..."ABCDEFGHIJ"].map((column, at) => ({
        formula: `=IF(ISBLANK('Hoja'!${column}${row}),"",'Hoja'!${column}${row})`,
        value: C1[at],
      }));
    const linked = (...rows) =>
      found("stale", [HEADERS, C1, C1, C1], {
        Datos: [HEADERS, ...rows.map(links)],
        Otra: [[`=ESB.COLUMNAS(Datos!A1:J${rows.length + 1},"ACI-318-19","SI")`]],
      });
    expect(await linked(2, 3, 4)).toEqual([]);
    expect(await linked(2, 3)).toEqual([expect.stringMatching(/no links to row 4 of Hoja/)]);
    expect(await linked(2, 4)).toEqual([expect.stringMatching(/no links to row 3 of Hoja/)]);
  });

  test("is found behind its load combinations, nested or spilled", async () => {
    const service = ["C1", 400, 400, 25, 3, 1, 500, 10, 20, 100, 5, 10];
    const rows = [
      [...HEADERS.slice(0, 6), "PD", "M1D", "M2D", "PL", "M1L", "M2L"],
      service,
      service.with(0, "C2"),
    ];
    const combinations = 'ESB.COMBINACIONES(Hoja!A1:L2,"ACI-318-19","SI")';
    for (const [table, others] of [
      [combinations, {}],
      ["Comb!A:Z", { Comb: [[`=${combinations}`]] }],
    ]) {
      const workbook = await bookOf(rows, {
        ...others,
        Otra: [[`=ESB.COLUMNAS(${table},"ACI-318-19","SI")`]],
      });
      const [{ caveats }] = await chosenCases(workbook, NEVER_CANCELLED, ignore);
      expect(caveats.map(({ message }) => said(message))).toEqual([
        expect.stringMatching(/only Hoja!A1:L2.* row 3/),
      ]);
    }
  });

  test("is found for a function of one case, spilled or filled down", async () => {
    const rows = [[0.1, "=ESB.DELTA_S(A1:A2)", "=ESB.DELTA_S(A1)"], [0.1, null, "=ESB.DELTA_S(A2)"], [0.2]];
    expect(await found("stale", rows, {})).toEqual([
      expect.stringMatching(/Hoja!B1 takes only Hoja!A1:A2/),
      expect.stringMatching(/end at Hoja!C2, and their data go on to row 3/),
    ]);
  });

  test("is said by the report, the audit sheet and Explain, and no job claims success", async () => {
    const warning = expect.stringMatching(/^Results out of date: Otra!A1/);
    expect(await everywhere([HEADERS, C1, C1], { Otra: [[CHECK]] })).toEqual({
      cover: [warning],
      chapter: [],
      sheet: warning,
      warns: true,
      message: warning,
      explain: [warning],
    });
    expect(await everywhere([HEADERS, C1], { Otra: [[CHECK]] })).toMatchObject({
      cover: [],
      warns: false,
      explain: [],
    });
  });

  test("is said by the view that has its sheet, for a frame's tables too", async () => {
    const rows = [
      ["nudo", "x", "y", "apoyo", null, "barra", "i", "j", "E", "A", "I", null, "nudo", "Fx"],
      [1, 0, 0, "empotrado", null, 1, 1, 2, 2e8, 0.01, 1e-4, null, 2, 1],
      [2, 0, 3, null, null, null, null, null, null, null, null, null, 2, 5],
    ];
    const workbook = await bookOf(rows, {
      Otra: [["Forces"], [], [], [], ["=ESB.MARCO_FUERZAS(Hoja!A1:D3,Hoja!F1:K2,Hoja!M1:N2)"]],
    });
    expect((await outgrownResults(["Hoja"], workbook)).map(said)).toEqual([
      expect.stringMatching(/Otra!A5 takes only Hoja!M1:N2/),
    ]);
    expect(await outgrownResults(["Otra"], workbook)).toEqual([]);
  });

  test("is said by the Classify view", async () => {
    const frame = ["M1", 30, 10, 3, 0.5];
    const lacking = async (...rows) => {
      const workbook = await memoryWorkbook([["id", "h", "b", "h1", "d"], ...rows]).calculate();
      return (await rowsWithoutResults(workbook, classify(await readSelectedTable(workbook)), 5)).map(said);
    };
    const done = [...frame, 6, 3, "=ESB.CLASE_MARCO(D2,E2)"];
    expect([await lacking(frame), await lacking(done)]).toEqual([[], []]);
    expect(await lacking(done, frame, frame)).toEqual([expect.stringMatching(/no formulas: 2, from row 3/)]);
  });
});

describe("an index without the behaviour factor", () => {
  const STOREYS = [
    ["id", "P", "deriva", "V", "h"],
    ["N1", 1000, 0.01, 100, 3],
  ];
  const storeys = (code, options = "", rows = STOREYS) =>
    found("factor", rows, { Otra: [[`=ESB.ENTREPISOS(Hoja!A1:F${rows.length},"${code}","${options}")`]] });

  test.each(["NTC-2004", "NTC-2017", "NTC-2023", "EC8"])("is found in ENTREPISOS under %s", async (code) => {
    expect(await storeys(code)).toEqual([expect.stringMatching(`Otra!A1 lacks .* that ${code} asks for`)]);
    expect([await storeys(code, "factor=3"), await storeys(code, "factor=1")]).toEqual([[], []]);
  });

  test("is found where one row lacks it, and not under a code that has none", async () => {
    const rows = [
      [...STOREYS[0], "Q"],
      [...STOREYS[1], 3],
    ];
    expect([await storeys("EC8", "", rows), await storeys("NSR-10")]).toEqual([[], []]);
    expect(await storeys("EC8", "", [...rows, STOREYS[1]])).toHaveLength(1);
  });

  const columns = (index, code = "NTC-2017", maker = '=ESB.ENTREPISOS(A1:E2,"NTC-2017")') => [
    [
      [...HEADERS, "indice"],
      [...C1, index],
    ],
    {
      Pisos: [[...STOREYS[0], null, maker], STOREYS[1]],
      Otra: [[`=ESB.COLUMNAS(Hoja!A1:K2,"${code}","SI")`]],
    },
  ];
  const INDEX = "=ESB.INDICE_ESTABILIDAD(1000,0.01,100,3)";
  const link = (formula) => ({ formula, value: 0.033 });

  test.each([
    ["its own formula", columns(INDEX, "NTC-2017", null), /Hoja!K2 lacks/],
    [
      "a link",
      columns(link('=IF(Pisos!G1="","",Pisos!G1)'), "NTC-2004", INDEX),
      /Pisos!G1 lacks .* NTC-2004/,
    ],
    [
      "a blank factor",
      columns(link("=Pisos!G1"), "NTC-2017", INDEX.replace("3)", "3,H9)")),
      /Pisos!G1 lacks/,
    ],
    [
      "a lookup under another code",
      columns(link('=VLOOKUP("N1",Pisos!G2:H2,2,FALSE)'), "NTC-2017", '=ESB.ENTREPISOS(A1:E2,"NSR-10")'),
      /Pisos!G1 is worked under NSR-10/,
    ],
  ])("is followed from a column's index through %s", async (_, book, message) =>
    expect(await found("factor", ...book)).toEqual([expect.stringMatching(message)]),
  );

  test("is no finding with its factor, or where it feeds another code, and a circular link ends", async () => {
    expect(await found("factor", ...columns(INDEX.replace("3)", "3,2)"), "NTC-2017", null))).toEqual([]);
    expect(await found("factor", ...columns(INDEX, "ACI-318-19", null))).toEqual([]);
    expect(await found("factor", ...columns(link("=K2"), "NTC-2017", null))).toEqual([]);
  });

  test("is found in the argument of DELTA_S_NORMA", async () =>
    expect(await found("factor", [[`=ESB.DELTA_S_NORMA(${INDEX.slice(1)},"EC8")`]], {})).toHaveLength(1));

  test("is not said in the chapter of a row that has an index of its own", async () => {
    const rows = [
      [...HEADERS, "indice"],
      [...C1, 0.03],
      [...C1, INDEX],
    ];
    const { cover, chapter } = await everywhere(rows, {
      Otra: [['=ESB.COLUMNAS(Hoja!A1:K3,"NTC-2017","SI")']],
    });
    expect([cover, chapter]).toEqual([[expect.stringMatching(/Hoja!K3 lacks/)], []]);
  });

  test("is said by the report, in each case too, by the audit sheet and by Explain", async () => {
    const warning = expect.stringMatching(/^The stability index in Pisos!G1 lacks/);
    expect(await everywhere(...columns(link("=Pisos!H2")))).toEqual({
      cover: [warning],
      chapter: [warning],
      sheet: warning,
      warns: true,
      message: warning,
      explain: [warning],
    });
  });
});
