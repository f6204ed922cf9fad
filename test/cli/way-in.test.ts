// Files in which a row, a cell or a sheet could be lost or misread on its way into the command.
import { existsSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { commandInFolder } from "../support/command";
import { csvOf, sheet, xlsxOf } from "../support/exports";
import { HEADER_MERGED, PLAIN, TWO_ROWS, VALUE_MERGED } from "../support/merged-tables";

const { esbeltez, save } = commandInFolder();

async function saved(content) {
  const name = typeof content === "string" ? "a.csv" : "a.xlsx";
  save(name, typeof content === "string" ? content : await xlsxOf(content));
  return name;
}
const columnas = async (content) => esbeltez("tabla", "COLUMNAS", await saved(content), "ACI-318-19", "SI");
const importar = async (content, ...options) =>
  esbeltez("importar", "columnas", await saved(content), "SI", "--betad", "0.6", "--arriostrado", ...options);
const stacked = (...sheets) => csvOf(sheets.flatMap(({ rows }) => rows));
const [HEADER, C1, C2] = PLAIN;

describe("tabla", () => {
  test("two stacked tables are refused", async () => {
    const upper = [HEADER.slice(0, 10), ["A1", 250, 250, 21, 6, 1, 1500, 60, 90, 0.6]];
    const { status, stdout, stderr } = await columnas(csvOf([...upper, [], HEADER, C2]));
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain("Give each table its own formula");
  });

  test.each([HEADER_MERGED, VALUE_MERGED])("merged cells read as the plain table: %#", async (merged) => {
    const { stdout, rows } = await columnas([merged]);
    expect(rows.map(({ id }) => id)).toEqual(["C1", "C2"]);
    expect(stdout).toBe((await columnas(csvOf(PLAIN))).stdout);
  });

  test("a header on two rows", async () => {
    const { rows } = await columnas([TWO_ROWS]);
    expect(rows.map(({ Mc }) => Number(Mc).toFixed(2))).toEqual(["103.65", "92.91"]);
  });

  test("a Total among storeys is flagged", async () => {
    const file = await saved(
      "id,P,deriva,V,h\nN2,1200,0.008,140,3\nN1,2800,0.012,260,3.2\nTotal,4000,0.02,400,6.2\n",
    );
    const { status, rows } = esbeltez("tabla", "ENTREPISOS", file, "ACI-318-19");
    expect([status, rows[2].indice, rows[2].estado]).toEqual([1, "", "dato inválido"]);
  });

  test("a sheet that was passed over, though it looks like the table, is named", async () => {
    const lacking = { name: "Torre B", rows: PLAIN.map((row) => row.slice(0, 9)) };
    const { status, stderr } = await columnas([{ name: "Torre A", rows: PLAIN }, lacking]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/"Torre A" was read\. These were not.*: Torre B\./);
  });

  test("a frame's load merged over two rows is refused", async () => {
    const file = await saved([
      { name: "nudos", rows: [["nudo", "x", "y", "apoyo"], [1, 0, 0, "empotrado"], [2, 0, 4]] },
      { name: "barras", rows: [["barra", "i", "j", "E", "A", "I"], [1, 1, 2, 2e8, 0.01, 1e-4]] },
      { name: "cargas", rows: [["nudo", "Fx", "Fy"], [2, 10, -5], [2, null, -7]], merges: ["B2:B3"] },
    ]); // prettier-ignore
    const { status, stderr } = esbeltez("tabla", "MARCO_FUERZAS", file, file, file);
    expect([status, stderr]).toEqual([2, expect.stringContaining("B2:B3: a load in merged cells")]);
  });

  test("whatever tables a file stacks, it is refused or each row has its own result", async () => {
    const block = fc.record({
      width: fc.constantFrom(13, 13, 13, 13, 12, 9),
      shift: fc.constantFrom(0, 0, 0, 0, 0, 1, 14),
      hasHeader: fc.constantFrom(true, true, true, false),
      rows: fc.integer({ min: 1, max: 6 }),
      gap: fc.nat(2),
    });
    const alone = new Map();
    for (const width of [13, 12, 9])
      alone.set(width, (await columnas(csvOf([HEADER, C1].map((row) => row.slice(0, width))))).rows[0]);
    let read = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(block, { minLength: 1, maxLength: 3 }), async (blocks) => {
        const expected = [];
        const grid = blocks.flatMap(({ width, shift, hasHeader, rows, gap }, at) => {
          // With no header of its own, a block can only go on with the one before it.
          if (!hasHeader && at > 0) ({ width, shift } = Object.assign(blocks[at], blocks[at - 1]));
          const data = Array.from({ length: rows }, (_, row) => C1.with(0, `C${at}-${row}`));
          expected.push(...data.map(([id]) => ({ ...alone.get(width), id })));
          const placed = [...(hasHeader ? [HEADER] : []), ...data].map((row) => [
            ...Array(shift).fill(null),
            ...row.slice(0, width),
          ]);
          return [...placed, ...Array(gap).fill([])];
        });
        const { status, rows, stderr } = await columnas(csvOf(grid));
        if (status === 2) return expect(stderr).toMatch(/header|another table/i);
        read++;
        expect(rows.filter(({ id }) => id !== "")).toEqual(expected);
      }),
      { numRuns: 40 },
    );
    expect(read).toBeGreaterThan(3);
  }, 120_000);
});

describe("importar", () => {
  const forces = (...members) =>
    sheet(
      "Element Forces - Columns",
      "Story|Column|Unique Name|Output Case|Case Type|Station|P|M2|M3",
      "|||||m|kN|kN-m|kN-m",
      ...members.flatMap((member) => [0, 4].map((x) => `${member}|U1|Combination|${x}|-900|10|40`)),
    );
  const assignments = (...rows) =>
    sheet("Frame Assignments - Section Properties", "Story|Label|UniqueName|Shape|Section Property", ...rows);

  test("members renumbered between two exports are refused", async () => {
    const later = assignments("L1|C1|12|Concrete Rectangular|COL", "L3|B9|7|Concrete Rectangular|BEAM");
    const { status, stderr } = await importar(stacked(forces("L1|C1|7"), later));
    expect([status, stderr]).toEqual([2, expect.stringMatching(/"L3 B9" .* "7", but .* "L1 C1"/)]);
  });

  test("a steel tube is skipped and listed, and --D sizes only what may be a circle", async () => {
    const shapes = ["Steel Tube|TUBE", "Concrete Circle|PIER", "Concrete Rectangular|R", "Concrete Tee|T"];
    const members = shapes.map((_, at) => `L1|C${at + 1}|${at + 1}`);
    const assigned = assignments(...shapes.map((shape, at) => `${members[at]}|${shape}`));
    const { rows, stderr } = await importar(stacked(forces(...members), assigned), "--D", "450");
    expect(rows.map((row) => [row.id, row["D (mm)"]])).toEqual([["L1 C2", "450"], ["L1 C3", ""], ["L1 C4", ""]]); // prettier-ignore
    expect(stderr).toContain("Skipped: Columns whose section or material is not concrete: L1 C1 (TUBE).");
  });

  test("--armado gives each row its bars, as the counts do", async () => {
    const verdicts = async (...bars) => {
      const sizes = "--b 400 --h 400 --fc 28 --fy 420 --rec 60".split(" ");
      const { status, stdout } = await importar(stacked(forces("L1|C1|1")), ...sizes, ...bars);
      return [
        status,
        (await columnas(stdout)).rows.map(({ relacion, estado }) => [Number(relacion), estado]),
      ];
    };
    const [, [[ratio]]] = await verdicts("--nb", "3", "--nh", "3", "--barra", "20mm");
    expect(await verdicts("--armado", "8 Ø20")).toEqual([0, [[expect.closeTo(ratio, 9), "cumple"]]]);
    expect((await importar(stacked(forces("L1|C1|1")), "--armado", "8#8")).stderr).toContain(
      "with --fy and --rec",
    );
  });

  test.each([40, 5000])("a table under %d rows of another is read", async (depth) => {
    const beams = sheet("Element Forces - Beams", "Story|Beam|Station", ...Array(depth).fill("L1|B1|0"));
    const { rows, stderr } = await importar([
      { ...forces("L1|C1|1"), name: "Torre A" },
      { name: "Torre B", rows: [...beams.rows, ...forces("L1|C2|2").rows] },
      { name: "Notas", rows: [["nada"]] },
    ]);
    expect(rows.map(({ id }) => id)).toEqual(["L1 C1", "L1 C2"]);
    expect(stderr).toContain("not used: Element Forces - Beams, Notas.");
  });

  describe("an export with no case types", () => {
    const cases = (...rows) =>
      stacked(
        sheet(
          "Column Forces",
          "Story|Column|Load Case/Combo|Station|P|M2|M3",
          "|||m|kN|kN-m|kN-m",
          ...rows.flatMap(([name, forces]) => [0, 3].map((x) => `L1|C1|${name}|${x}|${forces}`)),
        ),
      );
    const FILE = cases(
      ["Dead", "-600|5|20"],
      ["Spec X Max", "150|20|80"],
      ["1.2D+E Max", "-570|26|104"],
      ["1.2D+E Min", "-870|-14|-56"],
    );
    const WHOLE = "--b 400 --h 400 --fc 28 --rec 60 --nb 3 --nh 3 --barra 20mm --fy 420".split(" ");
    const loads = ({ rows }) => rows.map((row) => `${row.combinacion} ${row["Pu (kN)"]}`);

    test("has its unfactored cases left out and reported, with status 1", async () => {
      const imported = await importar(FILE, ...WHOLE);
      expect([imported.status, loads(imported)]).toEqual([1, ["1.2D+E Min 870", "1.2D+E Max 570"]]);
      expect(imported.stderr).toMatch(/^Missing: .*look unfactored.*: Dead, Spec X\./);
      expect((await importar(FILE, ...WHOLE, "--caso", "1.2D+E")).status).toBe(0);
    });

    test("has a lone Max taken with both signs", async () => {
      const imported = await importar(FILE, ...WHOLE, "--caso", "Spec X");
      expect([imported.status, loads(imported)]).toEqual([1, ["Spec X 150", "Spec X (tensión) -150"]]);
    });

    test("with service loads alone, has each row marked", async () => {
      const { status, rows } = await importar(cases(["D+L", "-800|5|20"]), ...WHOLE);
      expect([status, rows[0].observacion]).toEqual([1, "parece sin factorizar"]);
    });
  });

  test("a working copy with a helper column is read, and its stray cell listed", async () => {
    const drifts = sheet("Story Drifts", "Story|Load Case/Combo|Direction|Drift|Z", "||||m", "L2|EX|X|0.002|6", "L1|EX|X|0.003|3"); // prettier-ignore
    const copy = [...drifts.rows.map((row, at) => [at > 2 ? `${row[0]}-EX` : null, ...row]), ["clave"]];
    const file = await saved([drifts, { name: "Mis derivas", rows: copy }]);
    const { rows, stderr } = esbeltez("importar", "entrepisos", file, "SI");
    expect(rows.map((row) => [row.id, row["deriva (m)"]])).toEqual([["L2 EX X", "0.006"], ["L1 EX X", "0.009"]]); // prettier-ignore
    expect(stderr).toContain("outside the tables: Mis derivas 6.");
  });
});

// The export is another's, and so is not in the project.
const REAL = join(
  __dirname,
  "..",
  "..",
  "..",
  "shared",
  "reference",
  "buildings",
  "etabs17-five-storeys.xlsx",
);
if (!existsSync(REAL)) process.stderr.write("Skipped: the real ETABS 17 export is not beside the project.\n");

(existsSync(REAL) ? test : test.skip).each(["--nb 4 --nh 5 --barra 20mm", "--armado 20#8"])(
  "a real ETABS 17 export reaches a verdict in every row, with %s",
  (bars) => {
    const options = `SI --betad 0.6 --arriostrado --fy 420 --rec 60 ${bars}`.split(" ");
    const imported = esbeltez("importar", "columnas", REAL, ...options);
    expect(new Set(imported.rows.map(({ id }) => id)).size).toBe(60);
    expect(imported.rows.some((row) => Number(row["Pu (kN)"]) < 0)).toBe(true);
    save("real.csv", imported.stdout);
    const { rows } = esbeltez("tabla", "COLUMNAS", "real.csv", "NSR-10", "SI", "salida=resumen");
    expect(rows.map(({ id }) => id)).toEqual(imported.rows.map(({ id }) => id));
    const lacksVerdict = ({ estado, relacion }) =>
      !["cumple", "no cumple"].includes(estado) || !(Number(relacion) > 0);
    expect(rows.filter(lacksVerdict)).toEqual([]);
  },
  120_000,
);
