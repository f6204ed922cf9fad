import { CellError } from "../../../functions/boundary/cells";
import { findLayout, MAX_TITLE_ROWS } from "../../../functions/tables/layout";
import { frame, MEMBER_COLUMNS, members } from "../../support/typed-tables";

const KEYS = ["id", "h", "fc", "lu", "Pu"];
const ROW = ["C1", 400, 25, 3500, 9000];
const READ = { id: "C1", h: 400, fc: 25, lu: 3500, Pu: 9000, betad: 0.6 };

const withColumn = (header, cell = 1.25) => members([[...KEYS, header], [...ROW, cell]]); // prettier-ignore

describe("a header matches", () => {
  test.each([
    [["ID", "H", "FC", "LU", "PU"]],
    [[" Id ", "h\u00a0", "f'c", "l u", "P_u"]],
    [["\ufeffid", "h", "f´c", "Lu", "Pᵤ"]],
    [["Columna", "PERALTE", "f’c", "Longitud  libre", "Pu:"]],
    [["Name (as drawn)", "peralte", "f`c", "longitud\nlibre", "P.u."]],
    [["id", "h", "f′c", "ℓu", "Pu"]],
  ])("as %j", (headers) => expect(members([headers, ROW])).toEqual([READ]));

  test.each([
    ["ψA", "psiA"], ["Ψ A", "psiA"], ["ψ (A)", "psiA"], ["psi A", "psiA"], ["βd", "betad"], ["ßd", "betad"], ["Beta_d", "betad"],
    ["δs", "delta_s"], ["ΔS", "delta_s"], ["ÍNDICE", "indice"], ["I\u0301ndice", "indice"], ["M₁ₛ", "M1s"], ["M1,s", "M1s"],
  ])("%j as %s", (header, key) => expect(withColumn(header)).toEqual([{ ...READ, [key]: 1.25 }])); // prettier-ignore

  test("in any order, among other columns", () => {
    const rows = [["nota", "Pu", "lu", 7, null, "fc", "h", "id"], ["x", 9000, 3500, "y", new CellError("#REF!"), 25, 400, "C1"]]; // prettier-ignore
    expect(members(rows)).toEqual([READ]);
  });
});

describe("the header is found", () => {
  test.each([
    ["a title", [["Edificio A"], ["Columnas del eje 3", null, "Rev. 2"]]],
    ["empty rows", Array(500).fill([null, "", " "])],
    ["zeros for empty rows", Array(500).fill([0, 0, 0, 0, 0])],
    ["a list of constants", [["fc", 25, "h", 400], []]],
    ["titles of groups", [["Columna", "Sección", null, "Longitud libre", "Cargas"]]],
    ["as many notes as it allows", Array(MAX_TITLE_ROWS).fill(["nota"])],
  ])("under %s", (_, top) => expect(members([...top, KEYS, ROW])).toEqual([READ])); // prettier-ignore

  test("with its columns and units, for the pane", () => {
    const grid = [["Título"], ["x", "Pu", "h (cm)", "h"], ["", "kN", "", ""], [1, 2, 3, 4]]; // prettier-ignore
    const layout = findLayout(grid, MEMBER_COLUMNS);
    expect(layout).toMatchObject({ headerRow: 1, unitRows: [2], firstRow: 3 });
    expect(layout.found).toEqual({
      Pu: { column: 1, unit: expect.objectContaining({ label: "kN", scale: 1000 }) },
    });
    expect(layout.problems.map(({ kind, key }) => `${kind} ${key}`)).toEqual(["ambiguous h", "missing id", "missing fc", "missing lu"]); // prettier-ignore
  });

  test("or the table is refused", () => {
    expect(members([ROW, ROW])).toMatch(/^tabla: No header row .* id, h, fc, lu, Pu\.$/);
    expect(members([["t"], KEYS.slice(0, 3), ROW])).toMatch(
      /header \(row 2 of the range\) lacks the columns lu, Pu/,
    );
    expect(members([[new CellError("#REF!")]])).toBe("#REF!");
  });
});

describe("two columns that fit", () => {
  test.each(["Pu", "PU", "Pu (kN)", "peralte", "f'c"])("are refused: %j", (header) => {
    expect(withColumn(header)).toMatch(/Columns \d \(".+"\) and 6 \(".+"\) in row 1 of the range both fit/);
  });

  test("a one-letter symbol in its own case wins over the other case", () => {
    expect(withColumn("H")).toEqual([READ]);
  });

  test("d beside h is an effective depth, and with no h in its row a diameter", () => {
    for (const header of ["d", "d (mm)", "d barra"]) expect(withColumn(header, 350)).toEqual([READ]);
    expect(withColumn("D", 350)).toEqual([{ ...READ, D: 350 }]);
    const grid = [[...KEYS, "d"], ["", "mm", "", "", "", "mm"], [...ROW, null], ["C2", null, 25, 3500, 9000, 350]]; // prettier-ignore
    expect(findLayout(grid, MEMBER_COLUMNS).found.D.column).toBe(5);
  });

  test("an id under its own key wins over an alias", () => {
    expect(withColumn("Columna")).toEqual([READ]);
  });
});

describe("keys that differ only by case", () => {
  const bars = (headers, row) => frame([["nudo", "x", "y"]], [headers, row], [["nudo", "Fx"]]);
  const BAR = [[], [{ i: 1, j: 2, E: 3, I: 4 }], []];

  test.each([
    [["i", "j", "E", "I"], [1, 2, 3, 4]],
    [["I", "e", "J", "i"], [4, 3, 2, 1]],
    [["I", "J", "E", "INERCIA"], [1, 2, 3, 4]],
    [["I (mm4)", "J", "E (MPa)", "I"], [4, 2, 3, 1]],
    [["i", "j", "e (mpa)", "i (mm4)"], [1, 2, 3, 4]],
  ])("are told apart in %j", (headers, row) => expect(bars(headers, row)).toEqual(BAR)); // prettier-ignore

  test.each([[["I", "J", "E", "I"]], [["i", "j", "e", "i"]]])("are never guessed from %j", (headers) => {
    expect(bars(headers, [1, 2, 3, 4])).toMatch(/Columns 1 .* and 4 .* both fit/);
  });

  test("one does not stand for both", () => {
    expect(bars(["i", "j", "E"], [1, 2, 3])).toMatch(/lacks the column I\./);
  });
});

describe("a header that is nearly an optional key", () => {
  test.each([
    ["indise", "indice"], ["Q", "indice"], ["q (%)", "indice"], ["Ms1", "M1s"], ["M1ss", "M1s"], ["M1s sismo", "M1s"], ["M1s arrobas", "M1s"], ["beta", "betad"],
    ["βd x", "betad"], ["delta", "delta_s"], ["Δs", "delta_s"], ["Ecc", "Ec"], ["Ec del concreto", "Ec"],
  ])("%j is refused as %s", (header, key) => {
    expect(withColumn(header)).toContain(`"${header}" (row 1, column 6 of the range) looks like ${key}.`);
  }); // prettier-ignore

  test.each(["Es", "fy", "Mc", "M3", "Piso", "Pu/Ag", "h/b", "# indise", "combo 2"])("%j is another column", (header) => {
    expect(withColumn(header)).toEqual([READ]);
  }); // prettier-ignore

  test("is another column when the key has its own", () => {
    expect(members([[...KEYS, "indice", "indise"], [...ROW, 0.1, 9]])).toEqual([{ ...READ, indice: 0.1 }]); // prettier-ignore
  });
});
