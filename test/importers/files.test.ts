import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { toCsv } from "../../documents/csv";
import { CellError } from "../../functions/boundary/cells";
import { Problem } from "../../functions/message";
import { readSheets, requireReadableSize } from "../../importers/files/read-file";
import { withNumbers } from "../../importers/files/with-numbers";
import { finish } from "../../src/numerics/work";
import { paced, pacer } from "../../functions/boundary/slices";
import { csvOf, xlsxOf } from "../support/exports";

const sheetsOf = (content, choice) => finish(readSheets("a.csv", Buffer.from(content), choice));
const rowsOf = (content) => sheetsOf(content)[0].rows;

describe("CSV", () => {
  const ROWS = [
    ["Columnas, edificio A; 2.º nivel"],
    ["id", "f’c", "sección", "lu"],
    ["Ñ-1", "28", "30×50", "3"],
  ];
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const ENCODINGS = {
    "UTF-8": (text) => Buffer.from(text),
    "UTF-8 with a mark": (text) => Buffer.from(`\uFEFF${text}`),
    "UTF-16 LE": (text) => utf16(`\uFEFF${text}`),
    "UTF-16 BE": (text) => utf16(`\uFEFF${text}`).swap16(),
    "UTF-16 with no mark": utf16,
    "Windows-1252": (text) => Buffer.from(text.replace("’", "\x92"), "latin1"),
  };

  test.each(Object.keys(ENCODINGS))("%s, with each delimiter and line ending", (encoding) => {
    for (const delimiter of [",", ";", "\t"]) {
      for (const ending of ["\r\n", "\n", "\r"]) {
        const text = csvOf([[`"${ROWS[0]}"`], ...ROWS.slice(1)], delimiter).replaceAll("\r\n", ending);
        expect(rowsOf(ENCODINGS[encoding](text))).toEqual(ROWS);
      }
    }
  });

  test.each([
    ["id;lu;Pu\nA;3,5;1,25\n", ["A", "3,5", "1,25"]],
    ["Columnas, torre A\nid;lu;Pu\nA;3,5;1,25\n", ["A", "3,5", "1,25"]],
    ["id,seccion\nA,RECT; b=40; h=40; rec=4\n", ["A", "RECT; b=40; h=40; rec=4"]],
    ["sep=|\nid|lu\nA,B;C|3\n\n\n", ["A,B;C", "3"]],
    ['id,nota\nA,tubo 12" x 4\n', ["A", 'tubo 12" x 4']],
  ])("the header settles the delimiter of %j", (text, last) => expect(rowsOf(text).at(-1)).toEqual(last));

  test("a stray byte does not make UTF-8 into another encoding", () => {
    const bytes = [...Buffer.from("id,nota\nSótano,baño"), 0xe9];
    expect(rowsOf(bytes)[1]).toEqual(["Sótano", "baño\uFFFD"]);
  });

  test("a cell of several lines may straddle the pieces of a long file", () => {
    const note = "line\n".repeat(150_000);
    expect(rowsOf(`id,nota\nA,"${note}"\nB,x\n`)).toEqual([
      ["id", "nota"],
      ["A", note],
      ["B", "x"],
    ]);
  });

  test.each([
    ["id,lu,Pu\nA,3,100\nB,3,5,100\n", /^a\.csv: Row 3 has 4 fields and its header 3/],
    ['id,lu\nA,3\n"B,4\nC,5\n', /Row 3 has a quotation mark/],
    [[0xd0, 0xcf, 0x11, 0xe0, 0, 0], /old \.xls or a workbook with a password/],
    [[0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 1], /neither an \.xlsx workbook nor a CSV/],
  ])("refuses %j", (content, message) => expect(() => rowsOf(content)).toThrow(message));

  test("text that would be a formula is written as text, and numbers as numbers", () => {
    const cells = [
      "=1+1",
      "@A1",
      "+A1",
      "-2+3",
      " =1",
      "\t1",
      "-5",
      -5.5,
      "a=b",
      "x;=1",
      new CellError("#N/A"),
    ];
    expect(toCsv([cells])).toBe(`'=1+1,'@A1,'+A1,'-2+3,' =1,"'\t1",-5,-5.5,a=b,"x;=1",#N/A\n`);
    expect(toCsv([["a,=1", 0.1 + 0.2, 1e-7]], ",")).toBe('"a,=1";0,3;1e-7\n');
  });

  test("what is written reads back, and no field begins a formula", () => {
    const text = fc.string({ unit: fc.constantFrom(..."ab1ñ ,;\"\n=@+-'") });
    fc.assert(
      fc.property(
        fc.array(fc.tuple(text, text), { maxLength: 5 }),
        fc.constantFrom(".", ","),
        (rows, mark) => {
          const read = rowsOf(toCsv([["id", "a", "b"], ...rows.map((row) => ["x", ...row])], mark)).slice(1);
          read.forEach(([, ...fields], index) =>
            fields.forEach((field, column) => {
              expect([rows[index][column], `'${rows[index][column]}`]).toContain(field);
              expect(field).toMatch(/^(?!\s*[=@+-])|^[+-][\d,]+$/);
            }),
          );
          expect(read).toHaveLength(rows.length);
        },
      ),
    );
  });

  test("for a sheet, numbers become numbers, but codes and what is ambiguous stay text", () => {
    expect(
      withNumbers([
        ["1.10", "3,50", "1,200", "007", "=1+1"],
        ["12", "4", "2", "1234567890123456789", ""],
      ]),
    ).toEqual([
      ["1.10", 3.5, 1.2, "007", "=1+1"],
      [12, 4, 2, "1234567890123456789", ""],
    ]);
    expect(withNumbers([["A", "1,200"]])).toEqual([["A", "1,200"]]);
  });
});

describe(".xlsx", () => {
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const workbook = (data, strings = "", level = 6) =>
    Buffer.from(
      zipSync(
        {
          "xl/workbook.xml": strToU8(
            '<workbook><sheets><sheet name="A &amp; B" r:id="1"/><sheet name="G" r:id="3"/></sheets></workbook>',
          ),
          "xl/_rels/workbook.xml.rels": strToU8(
            `<Relationships>${relation(1, "worksheet", "/xl/s.xml")}${relation(2, "sharedStrings", "t.xml")}${relation(3, "chartsheet", "g.xml")}</Relationships>`,
          ),
          "xl/t.xml": strToU8(`<sst>${strings}</sst>`),
          "xl/s.xml": strToU8(
            `<?xml version="1.0"?>\n<x:worksheet><x:sheetData>${data}</x:sheetData></x:worksheet>`,
          ),
        },
        { level },
      ),
    );
  /** The sheet is the directory's last entry, and its unpacked size stands 24 bytes in. */
  const claiming = (archive, size) => {
    archive.writeUInt32LE(size, archive.lastIndexOf("PK\x01\x02", undefined, "latin1") + 24);
    return archive;
  };

  test.each([0, 6])("every kind of cell, at compression %i", (level) => {
    const data = `<row r="2"><c r="B2" t="s"><v>0</v></c><c t="inlineStr"><is><t xml:space="preserve"> a&lt;b_x000A_</t></is></c>
      <c r="E2"><f>1+1</f><v>2</v></c><c r="F2" t="b"><v>1</v></c><c r="G2" t="e"><v>#REF!</v></c><c r="H2" s="1"/></row>
      <x:row><x:c t="str"><x:f>""</x:f><x:v/></x:c><x:c><x:v>-1.5E-3</x:v></x:c><x:c><x:f>A1</x:f><x:v/></x:c></x:row><row r="9"><c r="A9" s="1"/></row>`;
    const strings = "<si><r><t>ψ</t></r><r><t>A</t></r><rPh><t>guide</t></rPh></si>";
    expect(sheetsOf(workbook(data, strings, level))).toEqual([
      {
        name: "A & B",
        rows: [
          [],
          [null, "ψA", " a<b\n", null, 2, true, new CellError("#REF!")],
          [null, -0.0015, expect.any(CellError)],
        ],
      },
    ]);
  });

  test("what another library writes reads back", async () => {
    const cell = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
      fc.stringMatching(/^[a-zñψ<>&"' =]{1,8}$/),
      fc.boolean(),
    );
    const rows = fc.sample(fc.array(cell, { minLength: 1, maxLength: 30 }), 3000);
    expect(sheetsOf(await xlsxOf([{ name: "Hoja", rows }]))).toEqual([{ name: "Hoja", rows }]);
  });

  test("past the limits it is refused before it is unpacked", () => {
    const limit = /^a\.csv: It is past the limit of 500 MB unpacked or 15 million cells/;
    expect(() => sheetsOf(claiming(workbook(""), 500_000_001))).toThrow(limit);
    expect(() => sheetsOf(workbook('<row r="900000000"><c><v>1</v></c></row>'))).toThrow(limit);
    expect(() => sheetsOf(workbook('<row><c r="XFD1"><v>1</v></c></row>'.repeat(1000)))).toThrow(limit);
    expect(() => requireReadableSize("a.csv", 500_000_001)).toThrow(limit);
  });

  test("a sheet that is not wanted does not count against the limit", () => {
    const large = claiming(workbook("<row><c><v>1</v></c></row>".repeat(50)), 600_000_000);
    expect(sheetsOf(large, { content: () => false })).toEqual([
      expect.objectContaining({ rows: [], searched: "top" }),
    ]);
  });

  test.each([
    ["a false size", claiming(workbook("<row><c><v>1</v></c></row>"), 50)],
    ["a missing string", workbook('<row><c t="s"><v>3</v></c></row>')],
    ["broken XML", workbook("<row><c><v>1</v></row>")],
    ["half a file", workbook("").subarray(0, 300)],
    ["another zip", zipSync({ "content.xml": strToU8("<a/>") })],
  ])("refuses %s", (_, archive) => expect(() => sheetsOf(archive)).toThrow(/or it is damaged/));

  test("a damaged archive gives its own values or a message, never others", () => {
    const data = Array.from({ length: 40 }, (_, row) => `<row><c><v>${row * 37.25}</v></c></row>`).join("");
    const archive = workbook(data);
    const [{ rows }] = sheetsOf(archive);
    fc.assert(
      fc.property(
        fc.integer({ min: 4, max: archive.length - 1 }),
        fc.integer({ min: 1, max: 255 }),
        (at, bits) => {
          let sheets;
          try {
            sheets = sheetsOf(archive.map((byte, index) => (index === at ? byte ^ bits : byte)));
          } catch (error) {
            return expect(error).toBeInstanceOf(Problem);
          }
          expect(sheets).toEqual([{ name: "A & B", rows }]);
        },
      ),
      { numRuns: 1000 },
    );
  });
});

test("reading in a page can be cancelled", async () => {
  await expect(
    paced(readSheets("a.csv", Buffer.from("a,b\n")), pacer(undefined, { aborted: true })),
  ).rejects.toMatchObject({ message: { en: expect.stringMatching(/cancelled/) } });
});
