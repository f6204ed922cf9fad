// Layouts in which a row, a column or a load could vanish without a word.
import { CellError } from "../../../functions/boundary/cells";
import { findFunction } from "../../../functions/catalogue";
import { HEADER_MERGED, PLAIN, TWO_ROWS } from "../../support/merged-tables";

const N = null;
const call = (name, ...args) =>
  findFunction(name).call(args.map((arg) => (Array.isArray(arg) ? arg : [[arg]])));
function records(result) {
  const [header, ...rows] = result;
  if (header[0] instanceof CellError) return header[0].message.en;
  return rows.map((row) => Object.fromEntries(header.map((key, at) => [key, row[at]])));
}
const columnas = (grid) => records(call("COLUMNAS", grid, "ACI-318-19", "SI"));
const [HEADER, C1, C2] = PLAIN;
const short = (row) => row.slice(0, 10);

describe("stacked tables are refused", () => {
  test.each([
    ["a wider one below", [short(HEADER), short(C1), [], HEADER, C2], /Row 4 of the range holds other headers|row 1 .* row 4/],
    ["a wider one far below", [short(HEADER), ...Array(9).fill(short(C1)), HEADER, C2], /Row 11 of/],
    ["an upper one that lacks a column", [HEADER.slice(0, 9), C1.slice(0, 9), HEADER, C2], /starts in row 1 /],
    ["rows above the header", [C1, HEADER, C2], /starts in row 1 /],
    ["one below and to the side", [HEADER, ...Array(5).fill(C1), ...[HEADER, C2].map((row) => [...Array(14).fill(N), ...row])], /Row 7 of/],
  ])("%s", (_, grid, message) => expect(columnas(grid)).toMatch(message)); // prettier-ignore

  test("but not constants, or the columns' numbers, above the header", () => {
    const top = [["fc", "fy", "betad"], [28, 420, 0.6], HEADER.map((_, at) => at + 1)];
    expect(columnas([...top, ...PLAIN])).toEqual(columnas(PLAIN));
  });
});

describe("a header on several rows", () => {
  test("gives the magnified moments of ACI 318-19 6.6.4.5", () => {
    // Pc = π²·(0.4·4700√28·400⁴/12/1.6)/4500² = 6,464.7 kN; Mc = M2·(0.6 + 0.4·M1/M2)/(1 − Pu/(0.75·Pc)).
    expect(columnas(TWO_ROWS.rows).map(({ Mc }) => Mc)).toEqual(
      [103.65, 92.91].map((Mc) => expect.closeTo(Mc, 2)),
    );
  });

  test("keeps a name that stands in an upper row", () => {
    const [top, ...rest] = HEADER_MERGED.rows;
    expect(columnas(HEADER_MERGED.rows)).toEqual(columnas(PLAIN));
    expect(columnas([top, ["Geometría"], ...rest])).toEqual(columnas(PLAIN));
  });

  test("keeps that name's unit, beside it or under it", () => {
    const rows = [C1, C2].map((row) => row.with(12, 750));
    const [top, names] = HEADER_MERGED.rows;
    expect(columnas([top.with(12, "luy (cm)"), names, ...rows])).toEqual(columnas(PLAIN));
    expect(columnas([top, names.with(12, "cm"), ...rows])).toEqual(columnas(PLAIN));
  });

  test("may come again on each page", () => {
    const [top, names, first, second] = TWO_ROWS.rows;
    const paged = columnas([top, names, first, top, names, second]);
    expect(paged.filter(({ id }) => id !== "")).toEqual(columnas(TWO_ROWS.rows));
  });
});

test("a length left empty under the same column's other combination is taken for a lost merge", () => {
  const grid = (luy) => [[...HEADER, "combinacion"], [...C1, "U1"], [...C1.with(12, luy), "U2"], [...C1.with(12, luy), "U3"]]; // prettier-ignore
  const lost = { estado: "dato inválido", nota: expect.stringMatching(/luy .* celdas combinadas/) };
  expect(columnas(grid(N)).slice(1)).toMatchObject([lost, lost]);
  expect(columnas(grid("-"))[1].estado).not.toBe("dato inválido");
});

describe("a row of totals has no result", () => {
  const STOREYS = [["id", "P", "deriva", "V", "h"], ["N2", 1200, 0.008, 140, 3], ["N1", 2800, 0.012, 260, 3.2]]; // prettier-ignore
  const flagged = { estado: "dato inválido", nota: expect.stringContaining("fila de totales") };

  test.each([
    ["Total", 4000, 0.02, 400, 6.2],
    ["SUMA:", 2800, 0.02, 260, 6.2],
    ["Edificio", 4000, 0.02, 400, 6.2],
  ])("%s, among storeys", (...total) => {
    expect(records(call("ENTREPISOS", [...STOREYS, total], "ACI-318-19"))).toMatchObject([
      { indice: expect.closeTo((1200 * 0.008) / (140 * 3), 12) },
      { indice: expect.closeTo((2800 * 0.012) / (260 * 3.2), 12) },
      { indice: "", delta_s: "", ...flagged },
    ]);
  });

  test("among columns, though a name may begin with those letters", () => {
    const [total, named] = columnas([HEADER, C1.with(0, "Total general"), C1.with(0, "Sumapaz 1")]);
    expect(total).toMatchObject({ Mc: "", ...flagged });
    expect(named.estado).toBe(columnas(PLAIN)[0].estado);
  });
});

describe("a frame's column that looks like a load or a stiffness", () => {
  const CANTILEVER = {
    nudos: [["nudo", "x", "y", "apoyo"], [1, 0, 0, "empotrado"], [2, 0, 4, N]],
    barras: [["barra", "i", "j", "E", "A", "I"], [1, 1, 2, 2e8, 0.01, 1e-4]],
    cargas: [["nudo", "Fx"], [2, 10]],
  }; // prettier-ignore
  const sway = ({ nudos, barras, cargas }) => records(call("MARCO_DESPLAZAMIENTOS", nudos, barras, cargas));
  const withColumn = (name, header, value) =>
    sway({ ...CANTILEVER, [name]: CANTILEVER[name].map((row, at) => [...row, at === 0 ? header : value]) });
  const FREE = [{ ux: 0 }, { ux: expect.closeTo((10 * 4 ** 3) / (3 * 2e8 * 1e-4), 12) }];

  test.each([
    ...["peso", "N", "Peso propio", "equipo (kN)", "b", "wy", "kx"].map((header) => ["cargas", header]),
    ...["w1", "peso", "Av", "rigido", "offset j", "muro (kN/m)"].map((header) => ["barras", header]),
    ...["k", "kz", "resorte", "dr", "asentamiento", "Fy"].map((header) => ["nudos", header]),
  ])("is refused by name: %s, %s", (name, header) => {
    expect(withColumn(name, header, 5)).toMatch(new RegExp(`^${name}: .* looks like`));
    expect(withColumn(name, header, 5)).toContain(`"${header}"`);
    expect(withColumn(name, `# ${header}`, 5)).toMatchObject(FREE);
  });

  test("is ignored if it is empty or zero, as is any other column", () => {
    for (const value of [N, 0, "0"]) expect(withColumn("barras", "wx", value)).toMatchObject(FREE);
    for (const header of ["Mp", "Py", "nota", "h"])
      expect(withColumn("barras", header, 5)).toMatchObject(FREE);
  });

  test("one range may serve as nudos and as cargas", () => {
    const both = CANTILEVER.nudos.map((row, at) => [...row, ["Fx", N, 10][at]]);
    expect(sway({ ...CANTILEVER, nudos: both, cargas: both })).toMatchObject(FREE);
  });
});
