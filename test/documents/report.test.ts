import fc from "fast-check";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { strFromU8, unzipSync } from "fflate";
import manifest from "../../package.json";
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { CATALOGUE } from "../../functions/catalogue";
import { callText, exampleArguments } from "../../functions/formulas";
import { chosenCases, MAX_CASES } from "../../documents/audit/chosen";
import { composeReport } from "../../documents/report/compose";
import { pageWriter } from "../../documents/report/page";
import { sheetWriter } from "../../documents/report/sheet";
import { subjectOfCases } from "../../documents/report/subject/from-cases";
import { finish } from "../../src/numerics/work";
import { DESIGN_CODES } from "../../src/codes/editions";
import { wordWriter } from "../../documents/report/word";
import { writeReport } from "../../documents/report/write";
import { columnTable, HOSTILE_LABELS, withFormula } from "../support/column-tables";
import { ELL_TABLE } from "../support/ell-table";
import { memoryWorkbook } from "../support/memory-workbook";

const ignore = () => undefined;
const PROJECT = "<script>alert(1)</script> \u0007\ud800 & Cía.";

async function reportOf(rows, selected, language = "es", fullSteps = false) {
  const cases = await chosenCases(await memoryWorkbook(rows, selected).calculate(), NEVER_CANCELLED, ignore);
  return finish(
    composeReport(finish(subjectOfCases(cases)), {
      language,
      project: { name: PROJECT, author: "=1+1", licence: "@123" },
      date: new Date(2026, 0, 15),
      fullSteps,
    }),
  );
}

const write = (report, writer) => writeReport(report, writer(report), NEVER_CANCELLED, ignore);

async function wordParts(report) {
  const files = unzipSync(new Uint8Array(await (await write(report, wordWriter)).arrayBuffer()));
  return Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, strFromU8(bytes)]));
}

const textsIn = (markup, tag) =>
  [...markup.matchAll(new RegExp(`<${tag}(?: [^>]*)?>([^<]*)</${tag}>`, "g"))].map(
    ([, text]) => new XMLParser({ parseTagValue: false, trimValues: false }).parse(`<t>${text}</t>`).t,
  );

const linesOf = async (report) =>
  (await write(report, sheetWriter)).rows.map((row) => row.join(" | ")).join("\n");
const conclusionIn = ({ chapters }) => chapters[0]().find(({ kind }) => kind === "verdict");
const summaryOf = ({ chapters }) => chapters[1]().find(({ kind }) => kind === "table").rows;
const pagesOf = ({ chapters }) =>
  chapters
    .slice(2)
    .map((make) => make())
    .filter(([{ text }]) => !/^An+ex/.test(text));
const cellsIn = (parts) => parts.flatMap(({ rows = [] }) => rows.flat());

const BATCH = withFormula(columnTable(8, "MKS", 7), "NTC-2017", "MKS");

describe("a report of a batch", () => {
  test("is a Word package whose parts are well formed, typed and linked", async () => {
    const parts = await wordParts(await reportOf(BATCH, "T1", "es", true));
    for (const [path, xml] of Object.entries(parts))
      expect([path, XMLValidator.validate(xml)]).toEqual([path, true]);
    const text = parts["word/document.xml"];
    const used = [...text.matchAll(/r:id="(\w+)"/g)].map(([, id]) => id);
    expect(used.length).toBeGreaterThan(1);
    for (const id of used) {
      expect(parts["word/_rels/document.xml.rels"]).toContain(`Id="${id}"`);
      expect(parts["[Content_Types].xml"]).toContain(`/word/${id}.xml`);
      expect(parts).toHaveProperty([`word/${id}.xml`]);
    }
    expect(text).toContain("<w:tblHeader/>");
    expect(parts["word/footer.xml"]).toMatch(/"PAGE".*"NUMPAGES"/);
    expect(text.match(/<m:f>/g).length).toBeGreaterThan(50);
    expect(textsIn(text, "w:t")).toEqual(
      expect.arrayContaining([
        ...HOSTILE_LABELS,
        "<script>alert(1)</script> \ufffd\ufffd & Cía.",
        "NTC-2017",
        `Esbeltez ${manifest.version}`,
        "0.05h ≥ 20 mm",
        "sin confirmar",
        "Anexo A. Pasos completos",
        "Anexo B. Reglas sin confirmar",
      ]),
    );
  });

  test("lists no further unconfirmed rule for a row that could not be read", async () => {
    const rulesOf = async (rows) =>
      cellsIn((await reportOf(withFormula(rows, "NTC-2017", "MKS"), "T1")).chapters.at(-1)());
    const table = columnTable(8, "MKS", 7);
    const unread = table[1].map((cell, at) => (table[0][at] === "lu" ? "?" : cell));
    expect(await rulesOf(table)).toContain("sin confirmar");
    expect(await rulesOf([...table, unread])).toEqual(await rulesOf(table));
  });

  test("is a page in which labels stay text", async () => {
    const html = await (await write(await reportOf(BATCH, "T1"), pageWriter)).text();
    expect(textsIn(html, "td")).toEqual(expect.arrayContaining([...HOSTILE_LABELS, "=1+1", "@123"]));
    expect(html).not.toMatch(/<(img|script)/);
  });

  test("is a sheet with no formulas", async () => {
    const entries = (await write(await reportOf(BATCH, "T1"), sheetWriter)).rows.flat();
    expect(entries).toEqual(expect.arrayContaining(HOSTILE_LABELS));
    expect(entries.filter((entry) => entry?.formula)).toEqual([]);
  });

  test("has the selected rows only", async () => {
    const report = await reportOf(BATCH, "V3:W4");
    expect(
      summaryOf(report)
        .map(([id]) => id)
        .sort(),
    ).toEqual(HOSTILE_LABELS.slice(1, 3).sort());
    expect(await linesOf(report)).toMatch(/Filas de la tabla que no se eligieron.*: 6 /);
  });

  test("reports its progress, and stops when cancelled", async () => {
    const report = await reportOf(BATCH, "T1");
    const [cancellation, add] = [{ aborted: false }, jest.fn()];
    await writeReport(report, { add, finish: ignore }, cancellation, () => (cancellation.aborted = true));
    expect(add).not.toHaveBeenCalled();
  });
});

// By ACI 318-19: Ec = 23,500 MPa, EI = 12,533 kN·m², Pc = 4948 kN, Cm = 0.92, δns = 1.2594.
test("a column's chapter gives its verdict, its chart and its reasons in English", async () => {
  const rows = [
    ["id", "b", "h", "fc", "lu", "k", "Pu", "M1", "M2", "betad", '=ESB.COLUMNAS(A1:J4,"ACI-318-19","SI")'],
    ["C1", 400, 400, 25, 5, 1, 1000, 80, 100, 0.6],
    ["C2", 400, 400, 25, 5, 1, 4000, 80, 100, 0.6],
    ["C3", -4, 400, 25, 5, 1, 1000, 80, 100, 0.6],
  ];
  const report = await reportOf(rows, "K1", "en");
  const [unstable, sound, ...more] = pagesOf(report);
  expect([sound[1].text, more]).toEqual(["Verdict: computed, strength not checked. Mc = 125.9 kN·m.", []]);
  const [curve, design, first] = cellsIn(sound).find(({ chart }) => chart).chart.series;
  expect([curve.data[0], first.data[0], design.data[0]]).toEqual(
    [125.94, 100, 125.94].map((x) => ({ x: expect.closeTo(x, 1), y: 1000 })),
  );
  expect(cellsIn(sound)).toEqual(expect.arrayContaining(["12530 kN·m²", "4948 kN", "0.92", "1.259"]));
  expect(unstable[1].text).toBe("Verdict: unstable.");
  expect(unstable.at(-1).steps.at(-1)).toMatchObject({ name: "stabilityCheck", result: false });
  expect(await linesOf(report)).toMatch(/1\. Unstable column[^]*2\. .*b = -4 is not valid/);
});

test("a summary's report is that of the full result, and shows the plane that governs", async () => {
  const section = "BARRAS; b=250; h=600; rec=50; nb=2; nh=2; barra=800; fc=28; fy=420; unidades=SI";
  const chaptersOf = async (options, selected) => {
    const rows = [
      [
        "id",
        "seccion",
        "lu",
        "k",
        "Pu",
        "M1",
        "M2",
        "betad",
        "M1y",
        "M2y",
        `=ESB.COLUMNAS(A1:J4,"ACI-318-05","SI","${options}")`,
      ],
      ["weak", section, 4, 1, 1000, -60, 60, 0.6],
      ["pulled", section, 4, 1, -300, -60, 60, 0.6],
      ["skew", section, 2, 1, 1000, -200, 200, 0.6, -60, 60],
    ];
    return reportOf(rows, selected, "en");
  };
  expect(await linesOf(await chaptersOf("salida=resumen", "K1"))).toEqual(
    await linesOf(await chaptersOf("", "K1")),
  );
  const titleOf = async (cell) =>
    cellsIn(pagesOf(await chaptersOf("", cell))[0]).find(({ chart }) => chart).chart.title;
  expect(await Promise.all(["K2", "K3", "K4"].map(titleOf))).toEqual([
    "Bending in the plane of b",
    "Bending in the plane of h",
    "Interaction diagram, both axes",
  ]);
});

test("formulas filled down are a batch too, and too many are refused", async () => {
  const rows = (count) =>
    Array.from({ length: count }, (_, i) => [i === 1 ? null : 0.1, `=ESB.DELTA_S(A${i + 1})`]);
  expect((await reportOf(rows(4), "A1:B9")).chapters).toHaveLength(2 + 3);
  await expect(reportOf(rows(MAX_CASES + 2), "B1:B5000")).rejects.toThrow(/more than/);
});

test.each(CATALOGUE.filter(({ account }) => account))(
  "$name's example can be reported",
  async ({ name, example }) => {
    const report = await reportOf([[`=${callText(name, exampleArguments(example.args))}`]], "A1:B1");
    const text = (await wordParts(report))["word/document.xml"];
    expect(XMLValidator.validate(text)).toBe(true);
    expect(text).toMatch(/(Sin r|R)esultado: |Dictamen: /);
    expect(textsIn(text, "w:t").join("\n")).not.toMatch(/ESB\.|Hoja!|unidades=/);
    expect(text).not.toMatch(/undefined|NaN|\[object/);
  },
);

test("a column's section is drawn with its neutral axis, and another function's plain", async () => {
  const table = ELL_TABLE.slice(0, 2).map((cells, i) =>
    i ? cells : [...cells, '=ESB.COLUMNAS(A1:K2,"ACI-318-19","SI")'],
  );
  const tube = [['=ESB.DIRECTRIZ_MU("TUBO_CIRC; D=300; t=8; fc=28; fy=350; unidades=SI",500,4)']];
  const reports = [await reportOf(table, "L1", "en"), await reportOf(tube, "A1", "en")];
  const column = cellsIn(pagesOf(reports[0])[0]).find(({ drawing }) => drawing);
  const plain = pagesOf(reports[1])[0].find(({ drawing }) => drawing);
  expect(column.label).toMatch(/^600 × 500 mm\. At its strength under Pu = 900 kN/);
  expect(column.drawing.figures.map(({ role }) => role)).toEqual([
    "concrete",
    "compressed",
    "edge",
    "steel",
    "axis",
  ]);
  expect([plain.caption, plain.drawing.figures.length]).toEqual(["D = 300 mm", 3]);
  const text = (await wordParts(reports[0]))["word/document.xml"];
  expect([XMLValidator.validate(text), text.match(/<wps:wsp>/g).length]).toEqual([true, 5 + 3]);
  expect(await (await write(reports[0], pageWriter)).text()).toContain(`<small>${column.label}</small>`);
});

describe("a table's conclusion", () => {
  const HEADERS = [
    "id",
    "combinacion",
    "b",
    "h",
    "fc",
    "fy",
    "rec",
    "armado",
    "lu",
    "k",
    "Pu",
    "M1",
    "M2",
    "betad",
  ];
  // 8Ø20 in 400 × 400 mm carry 0.52·(0.85·25·157487 + 420·2513) = 2289 kN, and Pc is 4948 kN at 5 m.
  const row = (bars, lu, Pu, b = 400) => [b, 400, 25, 420, 60, bars, lu, 1, Pu, 10, 10, 0.6];
  const KINDS = {
    passes: row("8Ø20", 2, 1000),
    fails: row("8Ø20", 2, 2500),
    unstable: row("8Ø20", 5, 4000),
    incomplete: row("8Ø20", null, 1000),
    invalid: row("8Ø20", 2, 1000, -4),
    computed: row(null, 2, 1000),
  };
  const tableOf = (lines, name = "COLUMNAS", last = lines.length + 1, code = "ACI-318-19") => [
    [...HEADERS, null, `=ESB.${name}(A1:N${last},"${code}","SI")`],
    ...lines.map(([id, kind], at) => [id, `U${at}`, ...KINDS[kind]]),
  ];

  test("is favourable only where every row passes, and a failure is never hidden", async () => {
    const line = fc.tuple(
      fc.constantFrom("A", "B", "C"),
      fc.constantFrom("passes", "passes", "passes", ...Object.keys(KINDS)),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(line, { minLength: 1, maxLength: 4 }),
        fc.constantFrom("COLUMNAS", "COLUMNAS_RIGE"),
        async (lines, name) => {
          const report = await reportOf(tableOf(lines, name), "P1", "en");
          const failing = new Set(lines.filter(([, kind]) => /fails|unstable/.test(kind)).map(([id]) => id));
          const passes = lines.every(([, kind]) => kind === "passes");
          const { tone, text } = conclusionIn(report);
          expect(tone).toBe(failing.size > 0 ? "bad" : passes ? "good" : "open");
          expect(/^(All \d columns comply|Column \w complies)/.test(text)).toBe(passes);
          const tones = summaryOf(report).map((cells) => ["bad", "open", "good"].indexOf(cells[3].tone));
          expect(tones).toEqual([...tones].sort());
          const paged = pagesOf(report).filter(([, verdict]) => verdict.tone === "bad");
          expect(new Set(paged.map(([{ text: title }]) => title[0]))).toEqual(failing);
        },
      ),
      { numRuns: 40 },
    );
  });

  test("is not favourable while a row is outside the range, or not selected", async () => {
    const lines = [
      ["A", "passes"],
      ["A", "fails"],
    ];
    for (const report of [
      await reportOf(tableOf(lines, "COLUMNAS", 2), "P1", "en"),
      await reportOf(tableOf(lines), "P2", "en"),
    ])
      expect(conclusionIn(report)).toMatchObject({
        tone: "open",
        text: expect.stringMatching(/not complete/),
      });
  });

  test("a column is weighed once, whatever its combinations", async () => {
    const report = await reportOf(
      tableOf([
        ["A", "passes"],
        ["A", "passes"],
        ["B", "passes"],
        ["C", "incomplete"],
      ]),
      "P1",
      "en",
    );
    // 2 × 2513 mm² × 2 m × 7850 kg/m³
    expect(await linesOf(report)).toMatch(
      /Longitudinal steel: 79 kg[^]*not in the schedule or the weight: C\./,
    );
  });

  test.each([...DESIGN_CODES.map(({ name }) => name), "AISC-360-22"])(
    "under %s it has no syntax or residuals",
    async (code) => {
      const section = code.startsWith("AISC")
        ? "TUBO_CIRC; D=400; t=10"
        : "BARRAS; b=400; h=500; rec=50; nb=3; nh=3; barra=20mm";
      const rows = [
        [
          "id",
          "seccion",
          "lu",
          "psiA",
          "psiB",
          "Pu",
          "M1",
          "M2",
          "betad",
          "M1y",
          "M2y",
          null,
          `=ESB.COLUMNAS(A1:K3,"${code}","SI")`,
        ],
        ["C1", `${section}; fc=28; fy=350; unidades=SI`, 5, 1, 2, 900, 40, 60, 0.6, 20, 30],
        ["C2", `${section}; fc=28; fy=350; unidades=SI`, 5, 1, 2, 900, 40, 60, 0.6, 0, 0],
      ];
      const report = await reportOf(rows, "M1", "es", true);
      expect(conclusionIn(report).tone).toBe("good");
      expect(cellsIn(pagesOf(report)[0]).filter(({ drawing, chart }) => drawing ?? chart)).toHaveLength(2);
      expect(pagesOf(report)[0].at(-1).steps.at(-1)).toMatchObject({ name: "strengthCheck", result: true });
      const html = await (await write(report, pageWriter)).text();
      // NBR's ultimate curvature has 1×10⁻⁹ as a constant of its formula.
      expect(html.replace(/<[^>]*>/g, "").replaceAll("(1×10−9)", "")).not.toMatch(
        /ESB\.|Hoja!|unidades=|relacion|undefined|NaN|(×10−|\de-)(9|\d\d)/,
      );
    },
  );
});
