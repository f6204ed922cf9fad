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
import { wordWriter } from "../../documents/report/word";
import { writeReport } from "../../documents/report/write";
import { columnTable, HOSTILE_LABELS, withFormula } from "../support/column-tables";
import { ELL_TABLE } from "../support/ell-table";
import { memoryWorkbook } from "../support/memory-workbook";

const ignore = () => undefined;
const PROJECT = "<script>alert(1)</script> \u0007\ud800 & Cía.";

async function reportOf(rows, selected, language = "es") {
  const cases = await chosenCases(await memoryWorkbook(rows, selected).calculate(), NEVER_CANCELLED, ignore);
  return composeReport(cases, { language, project: PROJECT, date: new Date(2026, 0, 15) });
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

const BATCH = withFormula(columnTable(8, "MKS", 7), "NTC-2017", "MKS");

describe("a report of a batch", () => {
  test("is a Word package whose parts are well formed, typed and linked", async () => {
    const parts = await wordParts(await reportOf(BATCH, "T1"));
    for (const [path, xml] of Object.entries(parts))
      expect([path, XMLValidator.validate(xml)]).toEqual([path, true]);
    const text = parts["word/document.xml"];
    const used = [...text.matchAll(/r:id="(\w+)"/g)].map(([, id]) => id);
    expect(used.length).toBeGreaterThan(4);
    for (const id of used) {
      expect(parts["word/_rels/document.xml.rels"]).toContain(`Id="${id}"`);
      expect(parts["[Content_Types].xml"]).toContain(`/word/${id}.xml`);
      expect(parts).toHaveProperty([`word/${id}.xml`]);
    }
    expect(text.match(/<m:f>/g).length).toBeGreaterThan(50);
    expect(textsIn(text, "w:t")).toEqual(
      expect.arrayContaining([
        ...HOSTILE_LABELS,
        "<script>alert(1)</script> \ufffd\ufffd & Cía.",
        "NTC-2017",
        `Esbeltez ${manifest.version}`,
        "0.05h ≥ 20 mm",
        "sin confirmar",
      ]),
    );
  });

  test("is a page in which labels stay text", async () => {
    const html = await (await write(await reportOf(BATCH, "T1"), pageWriter)).text();
    expect(textsIn(html, "h2").slice(0, HOSTILE_LABELS.length)).toEqual(HOSTILE_LABELS);
    expect(html).not.toMatch(/<(img|script)/);
  });

  test("is a sheet with no formulas", async () => {
    const entries = (await write(await reportOf(BATCH, "T1"), sheetWriter)).rows.flat();
    expect(entries).toEqual(expect.arrayContaining(HOSTILE_LABELS));
    expect(entries.filter((entry) => entry?.formula)).toEqual([]);
  });

  test("has the selected rows only", async () => {
    const { chapters } = await reportOf(BATCH, "V3:W4");
    expect(chapters.slice(1).map((chapter) => chapter()[0].text)).toEqual(HOSTILE_LABELS.slice(1, 3));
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
  const [sound, unstable, invalid] = (await reportOf(rows, "K1", "en")).chapters
    .slice(1)
    .map((make) => make());
  expect(sound[1].text).toMatch(/^Verdict: computed.* Result: Mc = 125\.9\d* kN·m$/);
  const [curve, design, first] = sound.find(({ kind }) => kind === "chart").chart.series;
  expect([curve.data[0], first.data[0], design.data[0]]).toEqual(
    [125.94, 100, 125.94].map((x) => ({ x: expect.closeTo(x, 1), y: 1000 })),
  );
  expect(unstable[1].text).toMatch(/^Verdict: unstable\. No answer: Unstable column/);
  expect(unstable.at(-1).steps.at(-1)).toMatchObject({ name: "stabilityCheck", result: false });
  expect(invalid[1].text).toMatch(/b = -4 is not valid/);
});

test("a summary's report is that of the full result, and shows the plane that governs", async () => {
  const section = "BARRAS; b=250; h=600; rec=50; nb=2; nh=2; barra=800; fc=28; fy=420; unidades=SI";
  const chaptersOf = async (options) => {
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
    const chapters = (await reportOf(rows, "K1", "en")).chapters.slice(1);
    return chapters.map((make) => make().filter(({ kind }) => kind !== "table"));
  };
  const chapters = await chaptersOf("salida=resumen");
  expect(chapters).toEqual(await chaptersOf(""));
  expect(chapters.map(([, { text }]) => text)).toEqual(
    Array(3).fill(expect.stringMatching(/^Verdict: (passes|fails)\. Result: relacion/)),
  );
  expect(chapters.map((parts) => parts.flatMap(({ chart }) => chart?.title ?? []))).toEqual([
    ["Bending in the plane of h", "Bending in the plane of b, which governs"],
    ["Bending in the plane of h"],
    [
      "Interaction diagram, both axes",
      expect.stringMatching(/of h alone/),
      expect.stringMatching(/of b alone/),
    ],
  ]);
});

test("formulas filled down are a batch too, and too many are refused", async () => {
  const rows = (count) =>
    Array.from({ length: count }, (_, i) => [i === 1 ? null : 0.1, `=ESB.DELTA_S(A${i + 1})`]);
  expect((await reportOf(rows(4), "A1:B9")).chapters).toHaveLength(1 + 3);
  await expect(reportOf(rows(MAX_CASES + 2), "B1:B5000")).rejects.toThrow(/more than/);
});

test.each(CATALOGUE.filter(({ account }) => account))(
  "$name's example can be reported",
  async ({ name, example }) => {
    const report = await reportOf([[`=${callText(name, exampleArguments(example.args))}`]], "A1:B1");
    const text = (await wordParts(report))["word/document.xml"];
    expect(XMLValidator.validate(text)).toBe(true);
    expect(text).toMatch(/(Sin r|R)esultado: /);
    expect(text).not.toMatch(/undefined|NaN|\[object/);
  },
);

test("a column's section is drawn with its neutral axis, and another function's plain", async () => {
  const table = ELL_TABLE.slice(0, 2).map((cells, i) =>
    i ? cells : [...cells, '=ESB.COLUMNAS(A1:K2,"ACI-318-19","SI")'],
  );
  const tube = [['=ESB.DIRECTRIZ_MU("TUBO_CIRC; D=300; t=8; fc=28; fy=350; unidades=SI",500,4)']];
  const reports = [await reportOf(table, "L1", "en"), await reportOf(tube, "A1", "en")];
  const [column, plain] = reports.map(({ chapters }) => chapters[1]().find(({ kind }) => kind === "drawing"));
  expect(column.caption).toMatch(/^600 × 500 mm\. At its strength under Pu = 900 kN/);
  expect(column.drawing.figures.map(({ role }) => role)).toEqual([
    "concrete",
    "compressed",
    "edge",
    "steel",
    "axis",
  ]);
  expect([plain.caption, plain.drawing.figures.length]).toEqual(["D = 300 mm", 3]);
  const text = (await wordParts(reports[0]))["word/document.xml"];
  expect([XMLValidator.validate(text), text.match(/<wps:wsp>/g).length]).toEqual([true, 5]);
  expect(await (await write(reports[0], pageWriter)).text()).toContain(`<small>${column.caption}</small>`);
});
