import { CellError } from "../../functions/boundary/cells";
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { KINDS, MAX_LISTED } from "../../documents/audit/review/findings";
import { reviewWorkbook } from "../../documents/audit/review/review";
import { copySheetValues } from "../../documents/audit/values-copy";
import { BUILDING } from "../../documents/examples/building";
import { translator } from "../../functions/message";
import { a1, parseReference } from "../../functions/boundary/address";
import { memoryWorkbook } from "../support/memory-workbook";

const t = translator("en");
const ignore = () => undefined;

async function review(rows, { edit, ...others } = {}) {
  const workbook = await memoryWorkbook(rows, "A1", others).calculate();
  await edit?.(workbook);
  const findings = await reviewWorkbook(workbook, NEVER_CANCELLED, ignore);
  return KINDS.flatMap((kind) =>
    findings
      .listed(kind)
      .map(({ area, message }) => `${kind} ${a1(area)}: ${t(message.text, message.values)}`),
  );
}

const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test("errors are listed with their reasons, apart from cases outside a method", async () => {
  const rows = [[0.2, "=ESB.DELTA_S(A1:A5)"], [-1], [0.5], [new CellError("#N/A")], [new CellError("#REF!")]];
  expect(await review(rows)).toEqual(
    matching(
      /^error B2: indice = -1/,
      /^error B4: .*holds the error #N\/A/,
      /^error B5: .*#REF!/,
      /^range B3: .*past 1.5/,
    ),
  );
});

test("an error that IFERROR hides is found", async () => {
  const workbook = memoryWorkbook([[{ formula: "=IFERROR(ESB.DELTA_NS(800,1000),1)", value: 1 }]]);
  const [{ message }] = (await reviewWorkbook(workbook, NEVER_CANCELLED, ignore)).listed("range");
  expect(t(message.text)).toMatch(/^Unstable column/);
});

test("a case out of range is found though its cell shows no error", async () => {
  const rows = [["=ESB.CLASE_MARCO(16,1)", "=ESB.DELTA_SIMPLE(50,10,8,1)", "=ESB.DELTA_SIMPLE(30,10,8,1)"]];
  expect(await review(rows)).toEqual(matching(/^range A1: .*fuera de alcance/, /^range B1: .*extrapolates/));
});

test("blanks are listed where 0 is valid or arithmetic makes them 0, but not in idle rows", async () => {
  const rows = [
    [1, null, "=ESB.K_NTC(A1:A3,B1:B3)", null, "=ESB.DELTA_NS(A1,ESB.CARGA_CRITICA(D1+A1,A1,A1))"],
    [null, null],
    [1, 0],
  ];
  const blanks = (await review(rows)).filter((line) => line.startsWith("blank"));
  expect(blanks).toEqual(matching(/^blank B1: psiB .* C1/, /^blank D1: EI .* E1/));
});

test("numbers typed over formulas are listed, but not inputs above them or a spill's values", async () => {
  const delta = (row) => `=ESB.DELTA_S(A${row})`;
  const rows = [
    [0.1, delta(1), 7, "=A1*2", "=ESB.DELTA_S(A1:A5)"],
    [0.1, 1.2, "=C1*2", 3],
    [0.1, delta(3), "=C2*2", "=A3*2"],
    [0.1, delta(4), "=C3*2"],
    [0.1, 1.3, null, null, null, "=ESB.DELTA_S(A4:A5)"],
  ];
  expect(await review(rows)).toEqual(matching(/^typed B2: 1.2/, /^typed B5: 1.3/, /^typed D2: 3/));
});

test("a number typed into a spill is named as what blocks it", async () => {
  const blocked = { formula: "=ESB.DELTA_S(A1:A3)", value: new CellError("#SPILL!") };
  const findings = await reviewWorkbook(
    memoryWorkbook([[0.1, blocked], [0.1], [0.1, 1.2]]),
    NEVER_CANCELLED,
    ignore,
  );
  expect(["error", "typed"].map((kind) => findings.listed(kind).map(({ area }) => a1(area)))).toEqual([
    ["B1"],
    ["B3"],
  ]);
});

test("codes and units are compared across sheets, however they are spelled, the rarest first", async () => {
  const rows = [["ntc 2004", '=ESB.MODULO_EC(250,A1,"mks")', '=ESB.MODULO_EC(250,"NTC-2004","MKS")']];
  expect(await review(rows)).toEqual([]);
  const Otra = [
    [
      "TUBO; b=200; h=300; t=12; fc=28; fy=350; unidades=SI",
      "=ESB.DIRECTRIZ_MU(A1,900,7)",
      '=ESB.FACTOR_CM(1,2,"ACI-318-19")',
    ],
  ];
  expect(await review(rows, { sheets: { Otra } })).toEqual([
    "mixed C1: Code ACI-318-19. Formulas: 1.",
    "mixed B1: Code NTC-2004. Formulas: 2.",
    "mixed B1: Units SI. Formulas: 1.",
    "mixed B1: Units MKS. Formulas: 2.",
  ]);
});

test("a formula that cannot be followed is not passed as reviewed", async () => {
  expect(await review([["=ESB.DELTA_S(AVERAGE(B1:B2))", '="ESB.DELTA_S("']])).toEqual(matching(/^unread A1/));
});

test("a table's rows with no answer are listed, and so are its blanks that could pass for 0", async () => {
  const headers = ["id", "b", "h", "fc", "lu", "k", "psiA", "psiB", "Pu", "M1", "M2", "betad"];
  const sound = ["C1", 400, 400, 25, 5, 1, null, null, 1000, 80, 100, 0.6];
  const rows = [
    [...headers, '=ESB.COLUMNAS(A1:L9,"ACI-318-19","SI")'],
    sound,
    sound.with(8, 4000),
    sound.with(9, null),
    sound.with(5, null).with(6, 1),
  ];
  expect(await review(rows)).toEqual(
    matching(
      /^failure M3:Y3: Unstable column/,
      /^failure M4:Y4: Missing: M1/,
      /^failure M5:Y5: Missing: psiB/,
      /^blank H5: psiB/,
      /^blank J4: M1/,
    ),
  );
});

test("the example building's failures come first, the worst at the top", async () => {
  const table = BUILDING.rows(t).map((row) => row.map((entry) => entry?.formula ?? entry));
  const range = a1({ row: 0, column: 0, rows: table.length, columns: table[0].length });
  const Otra = [["=ESB.DELTA_S(-1)"], [`=ESB.COLUMNAS(Hoja!${range},"ACI-318-19","MKS")`]];
  const workbook = await memoryWorkbook(table, "A1", { sheets: { Otra } }).calculate();
  const findings = await reviewWorkbook(workbook, NEVER_CANCELLED, ignore);
  expect(KINDS.filter((kind) => findings.count(kind) > 0)).toEqual(["failure", "error"]);
  const listed = findings
    .listed("failure")
    .map(({ label, message }) => `${label}: ${t(message.text, message.values)}`);
  expect(listed.slice(0, 2)).toEqual(
    matching(/^D-4 .*Unstable/, /^B-2 · 1.2D\+L\+E: no cumple, ratio 1\.\d\d/),
  );
});

test("of more failures than are listed, the worst are kept", async () => {
  const section = "BARRAS; b=400; h=400; rec=60; nb=3; nh=3; barra=314; fc=28; fy=420; unidades=SI";
  const count = MAX_LISTED + 5;
  const rows = [
    ["id", "seccion", "lu", "k", "Pu", "M1", "M2", "betad", `=ESB.COLUMNAS(A1:H${count + 1},"NSR-10","SI")`],
    ...Array.from({ length: count }, (_, i) => [`C${i}`, section, 2, 1, 500, -400 - i, 400 + i, 0.6]),
  ];
  const findings = await reviewWorkbook(await memoryWorkbook(rows).calculate(), NEVER_CANCELLED, ignore);
  const labels = findings.listed("failure").map(({ label }) => label);
  expect([findings.count("failure"), labels[0], labels.at(-1)]).toEqual([count, `C${count - 1}`, "C5"]);
});

test("a long list is cut, and counted whole", async () => {
  const rows = Array.from({ length: 1000 }, () => [2]);
  rows[0].push("=ESB.DELTA_S(A:A)");
  const findings = await reviewWorkbook(await memoryWorkbook(rows).calculate(), NEVER_CANCELLED, ignore);
  expect([findings.count("range"), findings.listed("range").length]).toEqual([1000, MAX_LISTED]);
});

describe("a values-only copy", () => {
  test("takes a free name within Excel's limit", async () => {
    const name = "Columnas del edificio A, eje 12";
    const workbook = memoryWorkbook([], `'${name}'!A1`, { sheets: { [name]: [[1]] } });
    for (const expected of ["Columnas del edificio  (values)", "Columnas del edifi (values) (2)"]) {
      await workbook.select(parseReference("A1", name));
      expect((await copySheetValues(workbook, t, ignore)).values.sheet).toBe(expected);
    }
  });

  test.each([
    [[], /is empty/],
    [[[1, new CellError("#BUSY!")]], /still calculating/],
  ])("is refused for %j", async (rows, message) => {
    const workbook = memoryWorkbook(rows);
    await expect(copySheetValues(workbook, t, ignore)).rejects.toThrow(message);
    expect(await workbook.sheetNames()).toEqual(["Hoja"]);
  });
});
