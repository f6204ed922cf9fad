import fc from "fast-check";
import { evaluate } from "../../documents/formulas/evaluate";
import { printExpression } from "../../documents/formulas/expression";
import { findCall } from "../../documents/formulas/parse";
import { selectedDirectrices } from "../../documents/nonlinear/directrix-chart";
import { parseReference, qualified } from "../../functions/boundary/address";
import { argumentText } from "../../taskpane/library/insert-formula";
import { searchFunctions } from "../../taskpane/library/search";
import { memoryWorkbook } from "../support/memory-workbook";

test("an address reads back as the area that it was written from", () => {
  const areas = fc.record({
    sheet: fc.string({ minLength: 1 }),
    row: fc.nat(1e6),
    column: fc.nat(16_000),
    rows: fc.integer({ min: 1, max: 99 }),
    columns: fc.integer({ min: 1, max: 99 }),
  });
  fc.assert(fc.property(areas, (area) => expect(parseReference(qualified(area), "Hoja")).toEqual(area)));
  expect(parseReference("Año!$AA$10", "Hoja")).toEqual({
    sheet: "Año",
    row: 9,
    column: 26,
    rows: 1,
    columns: 1,
  });
});

describe("a formula", () => {
  const argument = (text) => findCall(`=ESB.DELTA_S(${text})`, ["DELTA_S"], "Hoja");

  test.each([
    ["1+2*3", 7],
    ["(1+2)*3", 9],
    ["8/4/2", 1],
    ["1&2+A1", "122"],
    ["2^3^2", 64], // Excel's order, not that of mathematics.
    ["-2^2", 4],
    ["1e-1 * A1 - -$B$1", 5],
    ['"a,"")b"', 'a,")b'],
    ["esb.delta_ns(375,1000,,1)", 1.6],
  ])("with %s gives %j, also once printed", async (text, value) => {
    const workbook = memoryWorkbook([[20, 3]], "A1");
    const [parsed] = argument(text).args;
    expect(await evaluate(parsed, workbook)).toEqual([[value]]);
    expect(await evaluate(argument(printExpression(parsed)).args[0], workbook)).toEqual([[value]]);
  });

  test.each([
    "SUM(A1)",
    "[@N]",
    "carga",
    "5%",
    "A1#",
    "{1,2;3}",
    "1=2",
    '"open',
    "[x.xlsx]Hoja!A1",
    "(".repeat(9000),
  ])("beyond the parser is unreadable, never misread: %#", (text) =>
    expect(argument(text)).toBe("unreadable"),
  );

  test("of any text parses or is unreadable, and never throws", () => {
    const unit = fc.constantFrom(..."(),\"'!$:+-*/^. 1e", "A1", "ESB.K_NTC(");
    fc.assert(
      fc.property(
        fc.string({ unit }),
        (text) => argument(text) === "unreadable" || argument(text).kind === "call",
      ),
    );
  });
});

describe("the selected column", () => {
  const TUBE = "TUBO; b=20; h=30; t=1.2; fc=280; fy=3500; unidades=MKS";
  const found = (rows, cell) => selectedDirectrices(memoryWorkbook(rows, cell));

  test.each([
    ["a formula in its row", [[TUBE, 13.729, "=ROUND(ESB.DIRECTRIZ_MU(A1,B1,12.75,0),1)"]], "A1"],
    [
      "a formula that spills into it",
      [
        [TUBE, 99, "=ESB.DIRECTRIZ_MU(A1,B1:B2,12.75,0)"],
        [null, 13.729, 0],
      ],
      "B2",
    ],
    [
      "its headers",
      [
        ["Le (m)", "Sección", "ea", "N"],
        [12.75, TUBE, 0, 13.729],
      ],
      "A2",
    ],
    [
      "its headers, past a formula that cannot be followed",
      [
        ["Le", "seccion", "ea", "N"],
        [12.75, TUBE, 0, 13.729, "=ESB.DIRECTRIZ_MU([@seccion],[@N],[@Le],[@ea])"],
      ],
      "E2",
    ],
  ])("comes from %s", async (_, rows, cell) => {
    expect(await found(rows, cell)).toMatchObject({
      moment: "36.7506 tf·m",
      mode: "instability",
      blankEa: false,
    });
  });

  test("is never another row's", async () => {
    await expect(
      found(
        [
          [TUBE, 13.729, "=ESB.DIRECTRIZ_MU(A1,B1,12.75,0)"],
          [TUBE, 50],
        ],
        "B2",
      ),
    ).rejects.toThrow(/Select a row/);
  });

  test("warns of a blank ea", async () => {
    const column = await found([[TUBE, 13.729, "=ESB.DIRECTRIZ_MU(A1,B1,12.75,D1)"]], "C1");
    expect(column).toMatchObject({ blankEa: true, inputs: "N = 13.729 tf, Le = 12.75 m, ea = 0.0425 m" });
  });
});

test.each([
  ["1,5", "1.5"],
  ["b2:B9", "b2:B9"],
  ["ACI-318-19", '"ACI-318-19"'],
  ['a"b', '"a""b"'],
  ["1,200", '"1,200"'], // Ambiguous: the function will say so.
  ["=2*A1", "2*A1"],
])("the argument %s is written as %s", (typed, text) => expect(argumentText(typed)).toBe(text));

test("search puts matches by name first, and ignores accents", () => {
  expect(searchFunctions("esb.delta_s")[0].name).toBe("DELTA_S");
  expect(searchFunctions("CARGA critica euler").map(({ name }) => name)).toEqual(["CARGA_CRITICA"]);
});

test("search knows the words of the trade", () => {
  const names = (query) => searchFunctions(query).map(({ name }) => name);
  for (const query of ["revisar columna", "verificar las columnas", "check a column"])
    expect(names(query)).toContain("COLUMNAS");
  expect(names("revisar columna")[0]).toBe("COLUMNAS");
  expect(names("varillas")).toEqual(expect.arrayContaining(["COLUMNAS_DISENO", "SECCION_BARRAS"]));
  expect(names("varilla")).not.toContain("GENERAR_BARRAS");
  expect(names("barras")).toContain("GENERAR_BARRAS");
  expect(names("varilla zzz")).toEqual([]);
});
