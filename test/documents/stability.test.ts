import fc from "fast-check";
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { workExact } from "../../documents/stability/exact";
import { classify, withExact } from "../../documents/stability/frames";
import { layoutOf, recognise } from "../../documents/stability/recognise";
import { readSelectedTable } from "../../documents/stability/table";
import { defaultPlacement, writeResults } from "../../documents/stability/write";
import { translator } from "../../functions/message";
import { spill } from "../support/functions";
import { memoryWorkbook } from "../support/memory-workbook";
import { nearly } from "../support/typed-tables";

const read = (rows, selected = "A1") => readSelectedTable(memoryWorkbook(rows, selected));

const KEYS = ["h", "b", "h1", "d"];

describe("headers", () => {
  test.each([
    [["id", "h", "b", "h1", "d"]],
    [["MARCO", "Altura total (m)", "Ancho del marco [m]", "Altura de la columna, m", "PERALTE_m"]],
    [["Name", "Frame height", "Width", "Story height", "Column depth"]],
    [[" Id ", "H", "B", "h₁", "d\u00a0(m)"]],
  ])("%j", (headers) => {
    expect(recognise([headers, ["A", 9, 8, 3, 0.5]]).mapping).toEqual({ id: 0, h: 1, b: 2, h1: 3, d: 4 });
  });

  test("are found under a title, in any order, among other columns", () => {
    const rows = [["Edificio A", null], [], ["h1/d", "d", "nota", "h1", "h/b", "b", "h"], [7, 0.5, "", 3.5, 1, 8, 9]]; // prettier-ignore
    expect(recognise(rows)).toMatchObject({ headerRow: 2, mapping: { d: 1, h1: 3, b: 5, h: 6 } });
  });

  test("are left to the user when unknown or absent", () => {
    expect(recognise([["p", "q", "r", "s"], [9, 8, 3, 0.5]])).toMatchObject({ headerRow: 0, mapping: {} }); // prettier-ignore
    expect(recognise([["A", 9, 8, 3, 0.5]])).toMatchObject({ headerRow: undefined, mapping: {} });
  });
});

describe("units", () => {
  test.each([
    [[9.5, 8, 3.5, 0.5], "m", "m"],
    [[9.5, 8, 3.5, 50], "m", "cm"],
    [[9.5, 8, 3.5, 500], "m", "mm"],
    [[950, 800, 350, 50], "cm", "cm"],
    [[950, 800, 350, 500], "cm", "mm"],
    [[950, 800, 350, 300], "cm", "mm"],
    [[950, 800, 350, 0.5], "cm", "m"],
    [[9500, 8000, 3500, 500], "mm", "mm"],
    [[9500, 8000, 3500, 50], "mm", "cm"],
    [["9,5", "8", "3,5", "50"], "m", "cm"],
  ])("of %j are assumed to be %s and %s, and said to be assumed", (row, h1, d) => {
    expect(recognise([["h", "b", "h1", "d"], row])).toMatchObject({
      units: { h: h1, b: h1, h1, d },
      assumed: ["h", "b", "h1", "d"],
    });
  });

  test("of a frame in metres with storeys in centimetres are told apart", () => {
    const { units } = recognise([KEYS, [9.5, 8, 350, 50]]);
    expect(units).toMatchObject({ h: "m", b: "m", h1: "cm", d: "cm" });
  });

  test("beside inches are assumed to be feet", () => {
    const { units, assumed } = recognise([["h", "b", "h1", "d (in)"], [36, 28, 12, 20]]); // prettier-ignore
    expect([units, assumed]).toMatchObject([{ h: "ft", b: "ft", h1: "ft", d: "in" }, ["h", "b", "h1"]]);
  });

  test("stay assumed until each one is set", () => {
    const values = [KEYS, [950, 800, 350, 500]];
    const layout = layoutOf(values, { ...recognise(values), chosen: { b: "m" } });
    expect(layout).toMatchObject({
      units: { h: "cm", b: "m", h1: "cm", d: "mm" },
      assumed: ["h", "h1", "d"],
    });
  });

  test.each(["d (varas)", "d (kg)"])("as in %j hold the results back until one is set", async (header) => {
    const table = await read([["h", "b", "h1", header], [9.5, 8, 3.5, 50]]); // prettier-ignore
    expect([classify(table), table.refusals.get("d").en]).toEqual([
      undefined,
      expect.stringMatching(/row 1, column 4/),
    ]);
    const set = { ...table, ...layoutOf(table.values, { ...table, chosen: { d: "cm" } }) };
    expect(classify(set).frames[0].delta).toBeNear(1.059375, 1e-12);
  });

  test("under headers that the user maps are used", () => {
    const values = [["p", "q", "r", "s (mm)"], ["ft", "ft", "ft", ""], [30, 28, 12, 500]]; // prettier-ignore
    const layout = layoutOf(values, { ...recognise(values), mapping: { h: 0, b: 1, h1: 2, d: 3 } });
    expect(layout).toMatchObject({ headerRow: 0, firstRow: 2, units: { h: "ft", d: "mm" }, assumed: [] });
  });

  test("in any mix give the same class and δ", async () => {
    const METRES = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 };
    const unit = fc.constantFrom(...Object.keys(METRES));
    await fc.assert(
      fc.asyncProperty(fc.tuple(unit, unit, unit, unit), async (units) => {
        const headers = ["h", "b", "h1", "d"].map((name, i) => `${name} (${units[i]})`);
        const table = await read([headers, [18.5, 8, 3, 0.3].map((metres, i) => metres / METRES[units[i]])]);
        const [{ style, delta, columnAspect, frameAspect }] = classify(table).frames;
        expect([table.assumed, style.word]).toEqual([[], "moderadamente esbelta"]);
        expect(delta).toBeNear(1.115625, 1e-12);
        expect(columnAspect * frameAspect).toBeNear(23.125, 1e-12);
      }),
    );
  });
});

describe("a table as typed", () => {
  // The thesis's example 1 with 50 cm columns and example 2 with 30 cm: 0.05·h/b + 1.00, and + 1.10.
  const DELTAS = nearly([1.059375, 1.215625]);
  const [HEADERS, UNITS] = [["id", ...KEYS], [null, "m", "m", "m", "cm"]]; // prettier-ignore
  const [A, B] = [["A", 9.5, 8, 3.5, 50], ["B", 18.5, 8, 3.5, 30]]; // prettier-ignore
  const deltas = (table) => classify(table).frames.map(({ delta }) => delta);

  test.each([
    ["a row of units", [HEADERS, UNITS, A, B], "B3"],
    ["a title and empty rows", [["Marcos 2024"], [], HEADERS, [], A, [], [], B], "B5"],
    ["the cursor below a gap", [HEADERS, UNITS, A, [], B, [], ["Nota"], ["x", 1, 2]], "B5"],
    ["a header that comes again", [HEADERS, UNITS, A, HEADERS, UNITS, B], "A1"],
    ["whole columns", [[], HEADERS, A, ["-", "-", "-", "-", "-"], B], "A1:F1048576"],
    ["numbers as text", [HEADERS, ["A", "9,5", "8", "\u00a03,5", "50 "], B], "A1"],
    ["thousands that the table settles", [["id", "h (mm)", "b (m)", "h1 (m)", "d (cm)"], ["A", "9.500", "8,000", "3,5", 50], ["B", "18.500", 8, 3.5, 30]], "A1"],
  ])("with %s gives the clean result", async (_, rows, selected) => {
    expect(deltas(await read(rows, selected))).toEqual(DELTAS);
  }); // prettier-ignore

  test("names the cell that cannot be read", async () => {
    const table = await read([HEADERS, ["A", "9,500", 8, 3.5, 50], ["B", 18.5, "ocho", 3.5, 30]]); // prettier-ignore
    expect(
      classify(table).frames.map(({ attention }) => translator("en")(attention.text, attention.values)),
    ).toEqual([
      expect.stringMatching(/^h is text \(B2\), .* thousands or decimals/),
      "b is text that spells no number (C3).",
    ]);
  });

  test("is refused when other units follow", async () => {
    await expect(read([HEADERS, UNITS, A, [null, "m", "m", "m", "mm"], B])).rejects.toThrow(
      /Row 4 holds other/,
    );
  });

  test.each(["rows", "spill"])("gets formulas by %s that give the preview's numbers", async (style) => {
    const rows = [HEADERS, UNITS, ["A", "9,500", 8, "3,5", 50], B];
    const workbook = { ...memoryWorkbook(rows), forbidsSpill: async () => false };
    const classification = classify(await readSelectedTable(workbook));
    const area = await writeResults(workbook, classification, { column: 5, style }, { progress() {} });
    const { values, formulas } = await (await workbook.calculate()).read(area);
    expect(values.map((row) => row[3])).toEqual(["δ", null, ...DELTAS]);
    expect(formulas[2][3]).toMatch(
      /^=ESB.DELTA_SIMPLE\(ESB.NUMERO\(B3(:B4)?,"coma"\),C3(:C4)?,ESB.NUMERO\(D3(:D4)?\),/,
    );
  });
});

describe("the exact δ", () => {
  const HEADERS = ["id", "h (m)", "b (m)", "h1 (m)", "d (cm)", "Pisos", "Crujías", "w (t/m)", "F (t)"];
  const [LIGHT, HEAVY, CRUSHING] = [2, 12, 500].map((w) => ["A", 9.5, 8, 3.5, 30, 3, 1, w, 5]);

  async function withResults(rows) {
    const classification = classify(await read(rows));
    return withExact(classification, await workExact(classification.exact, NEVER_CANCELLED)).frames;
  }
  const said = ({ attention }) => attention && translator("en")(attention.text, attention.values);

  test("is DELTA_EXACTO's, with a warning where it is higher or has no value", async () => {
    const frames = await withResults([HEADERS, LIGHT, HEAVY, CRUSHING]);
    const [light, heavy] = await Promise.all(
      [2, 12].map((w) => spill("DELTA_EXACTO", 9.5, 8, 3.5, 30, 3, 1, "MKS", w, 5)),
    );
    expect(frames.map(({ exact }) => exact.code ?? exact)).toEqual([light[0][0], heavy[0][0], "#N/A"]);
    expect(frames.map(said)).toEqual([
      undefined,
      expect.stringMatching(/^The exact δ, 1\.\d{3}, is higher than the simplified one, 1\.159\.$/),
      expect.stringMatching(/^No exact δ\. /),
    ]);
  });

  test("is the same in any units", async () => {
    const [{ exact }] = await withResults([HEADERS, HEAVY]);
    const headers = [
      "id",
      "h (cm)",
      "b (ft)",
      "h1 (m)",
      "d (mm)",
      "niveles",
      "vanos",
      "carga (kgf/cm)",
      "F (kN)",
    ];
    const [other] = await withResults([headers, ["A", 950, 8 / 0.3048, 3.5, 300, "3", 1, "120", "49,03325"]]);
    expect(other.exact).toBeNear(exact, 1e-9);
  });

  test("is left out of a row that lacks its storeys, bays or load, and of a table that lacks a column", async () => {
    const lacking = [5, 6, 7].map((column) => Object.assign([...LIGHT], { [column]: null }));
    const frames = await withResults([HEADERS, ...lacking]);
    expect(frames.map((frame) => [frame.exact, said(frame)])).toEqual(Array(3).fill(["", undefined]));
    expect(classify(await read([HEADERS.slice(0, 7), LIGHT.slice(0, 7)])).exact).toBeUndefined();
  });

  test("takes 5 tf for a blank F, and nothing for text", async () => {
    const [given, blank, text] = await withResults([
      HEADERS,
      ...[5, null, "cinco"].map((F) => [...LIGHT.slice(0, 8), F]),
    ]);
    expect(blank.exact).toBeNear(given.exact, 1e-12);
    expect([text.exact.code, said(text)]).toEqual(["#VALUE!", "F is text that spells no number (I4)."]);
  });

  test.each([
    [2, "tf/m", "tf"],
    [12, "tf/m", "tf"],
    [20, "kN/m", "kN"],
    [2000, "kgf/m", "kgf"],
  ])("assumes that w = %d is in %s, and says so", (w, unit, F) => {
    const layout = recognise([[...HEADERS.slice(0, 7), "w", "F"], [...LIGHT.slice(0, 7), w, 5]]); // prettier-ignore
    expect(layout).toMatchObject({ units: { w: unit, F }, assumed: ["w", "F"] });
  });
});

test("results go past the table, or over earlier results", async () => {
  const [headers, row] = [["h", "b", "h1", "d"], [9, 8, 3, 0.5]]; // prettier-ignore
  expect(defaultPlacement(await read([[...headers, "nota"], row])).column).toBe(5);
  expect(defaultPlacement(await read([[...headers, "h1/d", "h/b", "clase", "δ"], row])).column).toBe(4);
});

test.each([
  [[]],
  [[["h", "b", "h1", "d"]]],
  [
    [
      ["h", "b"],
      [1, 2],
    ],
  ],
])("%j is not a table", async (rows) => {
  await expect(read(rows)).rejects.toThrow(/holds no table/);
});
