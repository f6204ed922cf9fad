// Real exports, which are other people's and so are not in the project. The expected rows were read from the
// files' XML by another program.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readSheets } from "../../importers/files/read-file";
import { finish } from "../../src/numerics/work";
import { columnsFrom, storeysFrom } from "../support/importing";
import readXlsxFile from "read-excel-file/universal";

const FOLDER = join(__dirname, "..", "..", "..", "shared", "reference", "etabs");
const FILES = [
  "etabs19_column_forces_frame_summary",
  "etabs21_story_forces_drifts",
  "etabs_old_story_drifts",
];
const present = existsSync(FOLDER);
if (!present) process.stderr.write("Skipped: the real ETABS exports are not beside the project.\n");

const bytesOf = (name) => readFileSync(join(FOLDER, `${name}.xlsx`));
const sheetsOf = (name) => finish(readSheets(name, bytesOf(name)));

(present ? describe : describe.skip)("real ETABS exports", () => {
  test.each(FILES)("%s has the cells that read-excel-file finds", async (name) => {
    const filled = (rows) =>
      rows.flatMap((row, r) =>
        row.flatMap((cell, c) => (cell === null || cell === "" ? [] : `${r} ${c} ${cell}`)),
      );
    const other = await readXlsxFile(new Uint8Array(bytesOf(name)).buffer, { trim: false });
    expect(sheetsOf(name).map(({ rows }) => filled(rows).join("\n"))).toEqual(
      other.map(({ data }) => filled(data).join("\n")),
    );
  });

  test("ETABS 19: 64 columns under two combinations", () => {
    const { rows, report } = columnsFrom(sheetsOf(FILES[0]), { units: "US" });
    expect(rows).toHaveLength(128);
    expect(rows[0]).toMatchObject({
      id: "Story4 C1",
      combinacion: "D",
      propiedad: "W12X58",
      lu: 12,
      Pu: 17.678,
    });
    expect(rows[0]).toMatchObject({ M1: -4.0642, M2: 4.7641, M1y: -1.1079, M2y: 1.2428 });
    expect(rows[127]).toMatchObject({
      id: "Story1 C16",
      combinacion: "D+L",
      propiedad: "W12X72",
      Pu: 89.042,
    });
    expect(rows[127]).toMatchObject({ M1: 0, M2: -2.6495, M1y: 0, M2y: -0.7146 });
    expect(report).toContain("Rows of modes: 2304.");
    expect(report).not.toContain("not straight");
  });

  test("ETABS 19: D+L less Dead is the exported Live, to its four decimals", () => {
    const sheets = sheetsOf(FILES[0]);
    const split = columnsFrom(sheets, { units: "US", gravity: ["Dead"], cases: ["D+L"] }).rows;
    const live = columnsFrom(sheets, { units: "US", cases: ["Live"] }).rows;
    expect(split.map((row) => [row.M1s, row.M2s, row.M1sy, row.M2sy])).toEqual(
      live.map((row) => [row.M1, row.M2, row.M1y, row.M2y].map((moment) => expect.closeTo(moment, 3))),
    );
  });

  test("ETABS 21: six storeys, eleven histories, two directions", () => {
    const { rows, report } = storeysFrom(sheetsOf(FILES[1]), { units: "SI" });
    expect(rows).toHaveLength(132);
    expect(rows[0]).toEqual({
      id: "L06 TH01 X",
      P: 2779,
      deriva: expect.closeTo(0.004985 * 3.3, 10),
      V: 1919,
      h: 3.3,
    });
    expect(rows[11]).toEqual({
      id: "L01 TH01 Y",
      P: 20714,
      deriva: expect.closeTo(0.005103 * 4, 10),
      V: 4908,
      h: 4,
    });
    expect(report).toContain("The nonlinear cases");
  });

  test("old ETABS: drifts alone", () => {
    const { rows, report } = storeysFrom(sheetsOf(FILES[2]), { units: "SI" });
    expect(rows[0]).toEqual({ id: "RF EQX X", P: null, deriva: 0.006064, V: null, h: 4 });
    expect(rows.at(-1)).toEqual({ id: "2F USS81S X", P: null, deriva: 0.003987, V: null, h: 4.5 });
    expect(report).toContain("missing: P and V (Story Forces)");
  });
});
