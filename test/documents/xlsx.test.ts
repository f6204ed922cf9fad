import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { liveBook } from "../../documents/xlsx/live";
import { fromFileFormula, toFileFormula } from "../../documents/xlsx/spelling";
import { xlsxOf } from "../../documents/xlsx/write";
import { cellAt } from "../../functions/boundary/address";
import { CellError } from "../../functions/boundary/cells";
import { parseBook } from "../../importers/files/xlsx-book";
import { finish } from "../../src/numerics/work";
import { EXCEL_SETTING, excelFile } from "../support/excel-file";
import { describeInLibreOffice, resaved } from "../support/libreoffice";

const read = (bytes, limit = 1e6) => finish(parseBook(bytes, limit));
const NO_LOOKS = {
  hidden: false,
  rows: [],
  columns: [],
  frozen: { rows: 0, columns: 0 },
  merges: [],
  lists: [],
  rules: [],
};
const bookOf = (cells, sheet = {}, book = {}) => ({
  sheets: [{ ...NO_LOOKS, name: "A & B", cells, ...sheet }],
  ...{ active: 0, styles: [{}], names: [], settings: {}, ...book },
});
const ENGINE = {
  at: cellAt("H", 4, 3),
  hasFunction: (name) => name !== "MACRO",
  hasName: (name) => name === "Pc",
};
const AREA = { row: 0, column: 0, rows: 2, columns: 2 };
const LOOKS = {
  rows: [{ index: 7, pixels: 40, hidden: true }],
  columns: [{ index: 1, pixels: 133 }],
  frozen: { rows: 2, columns: 1 },
  merges: [{ ...AREA, row: 20 }],
  lists: [{ area: AREA, items: ["SI", "MKS"] }],
  rules: [
    { areas: [AREA], when: { formula: '$B1="no cumple"' }, style: { fill: "#f8cfd1", colour: "#1b1b1b" } },
    { areas: [AREA], when: { text: 'a "b"' }, style: { bold: true } },
  ],
};
const STYLE = {
  bold: true,
  fill: "#e7efe9",
  colour: "#2b6cb0",
  numberFormat: '0.00" <m>"',
  horizontal: "right",
  wrap: true,
  borders: [{ side: "top", line: "thin", colour: "#112233" }],
};

describe("a formula's spelling in a file", () => {
  test.each([
    ['=ESB.DELTA_NS(A1:A2, "ESB.K(")', '_xldudf_ESB_DELTA_NS(A1:A2, "ESB.K(")', true],
    [
      "=LET(x,Pc,f,LAMBDA(a,a*x),f(2))",
      "_xlfn.LET(_xlpm.x,Pc,_xlpm.f,_xlfn.LAMBDA(_xlpm.a,_xlpm.a*_xlpm.x),_xlpm.f(2))",
      true,
    ],
    ["=SORT(UNIQUE('a b'!A:A))", "_xlfn._xlws.SORT(_xlfn.UNIQUE('a b'!A:A))", true],
    ['=IF(A1>0,SQRT($B$2),"a:b")', 'IF(A1>0,SQRT($B$2),"a:b")', false],
  ])("%s there and back", (typed, text, handlesArrays) => {
    expect(toFileFormula(typed)).toEqual({ text, handlesArrays });
    expect(fromFileFormula(text, ENGINE)).toEqual({ text: typed, isCalculable: true, isPinned: false });
  });

  test.each(["=SUM(1", `="${"x".repeat(256)}"`])("Excel would refuse formula %#", (typed) => {
    expect(toFileFormula(typed)).toBeUndefined();
  });

  test.each([
    "IFERROR(MACRO(1),0)",
    "[1]Otro!A1",
    "SUM(Enero:Marzo!A1)",
    "SUM('H 1:H 3'!A1)",
    "SUM(A1:C3 B2:D4)",
    "SUM(_xlfn.ANCHORARRAY(A1))",
    "_xlfn.SINGLE(A1:A2)",
    "Tabla[Pu]",
    "otro*2",
  ])("%s is not given to the engine", (text) => {
    expect(fromFileFormula(text, ENGINE).isCalculable).toBe(false);
  });
});

describe("a saved workbook", () => {
  test("any text and any number come back as they were, and text is never a formula", () => {
    const tricky = fc.constantFrom(
      "=1+1",
      "_x0041_",
      "_x0041\r",
      " a\r\nb ",
      "<&>",
      "\u0001",
      "007",
      "\uD800",
    );
    const value = fc.oneof(
      tricky,
      fc.string({ unit: "binary", minLength: 1 }),
      fc.boolean(),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
    );
    fc.assert(
      fc.property(fc.array(value), (values) => {
        const cells = values.map((one, row) => ({ row, column: 1, value: one }));
        expect(read(xlsxOf(bookOf(cells))).sheets[0].cells).toEqual(cells);
      }),
    );
  });

  test("keeps formulas, spills, looks, names and settings", () => {
    const cells = [
      {
        row: 0,
        column: 0,
        value: 2,
        formula: "_xldudf_ESB_DELTA_NS(B1:B2,1000)",
        array: { rows: 2, columns: 1 },
        style: 1,
      },
      { row: 1, column: 0, value: new CellError("#N/A") },
    ];
    const rest = {
      styles: [{}, STYLE],
      names: [{ name: "Pc", sheet: "A & B", formula: "1000" }],
      settings: { "esbeltez.project": '{"a":"<é>"}' },
    };
    const bytes = xlsxOf(bookOf(cells, LOOKS, rest));
    expect(read(bytes)).toEqual({
      ...bookOf(cells, { ...LOOKS, tables: [] }, rest),
      isOwn: true,
      hasResults: true,
    });
    expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"])).toContain(
      'cm="1"><f t="array" ref="A1:A2">',
    );
  });

  test("a later format, and too many cells, are refused with a reason", () => {
    const parts = unzipSync(xlsxOf(bookOf([])));
    parts["customXml/item1.xml"] = strToU8(
      strFromU8(parts["customXml/item1.xml"]).replace('format="1"', 'format="2"'),
    );
    expect(() => read(zipSync(parts))).toThrow(/later version/);
    expect(() => read(excelFile(), 5)).toThrow(/more than the 5 cells/);
  });

  test("Excel's settings, shared formulas, tables and spill references are followed", () => {
    const book = read(excelFile());
    expect(book.settings).toEqual({ "esbeltez.note": EXCEL_SETTING });
    const { cells, pinned } = liveBook(book, ENGINE.hasFunction);
    const at = (row, column) => cells[0].find((cell) => cell.row === row && cell.column === column);
    expect([at(0, 5), at(2, 2), at(1, 3), at(2, 5)].map(({ formula }) => formula)).toEqual([
      "=SUM($B$2:$B$3)",
      "=A3*2",
      "=$A$2+1",
      "=$A$3",
    ]);
    expect(at(2, 1).value).toBeNull();
    expect(pinned).toBe(3);
  });
});

describeInLibreOffice("a saved workbook in LibreOffice", () => {
  test("opens with its looks, and its native formulas are calculated again", () => {
    // Each saved result is wrong on purpose.
    const entered = (row, typed, rows) => {
      const { text, handlesArrays } = toFileFormula(typed);
      return {
        row,
        column: 0,
        value: -1,
        formula: text,
        array: handlesArrays ? { rows: rows ?? 1, columns: 1 } : undefined,
      };
    };
    const cells = [
      { row: 0, column: 0, value: 3, style: 1 },
      { row: 1, column: 0, value: 4 },
      entered(2, "=SQRT(A1^2+A2^2)"),
      entered(3, "=A1:A2*Pc", 2),
      { row: 4, column: 0, value: -1 },
      entered(5, "=SUM(IF(A1:A3>3,A1:A3,0))"),
      entered(6, '=IFS(A1>3,"no",TRUE,"sí")'),
      { row: 7, column: 0, value: "=1+1" },
    ];
    const names = [{ name: "Pc", sheet: undefined, formula: "10" }];
    const book = read(resaved(xlsxOf(bookOf(cells, LOOKS, { styles: [{}, STYLE], names }))));
    const [sheet] = book.sheets;
    expect(sheet.cells.filter(({ value }) => value !== null).map(({ value }) => value)).toEqual([
      3,
      4,
      5,
      30,
      40,
      9,
      "sí",
      "=1+1",
    ]);
    expect(book.styles[sheet.cells[0].style]).toMatchObject(STYLE);
    expect(sheet).toMatchObject({
      merges: LOOKS.merges,
      lists: LOOKS.lists,
      rules: LOOKS.rules,
    });
  }, 120_000);
});
