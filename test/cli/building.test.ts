import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { commandInFolder } from "../support/command";
import { TABLES } from "../support/text-models";

const { esbeltez, folder, save } = commandInFolder();

// A portal in X, 6 m by 3.5 m, whose columns stand free in Y. C3 is of steel.
const model = (analysis) => `$ PROGRAM INFORMATION
  PROGRAM "ETABS" VERSION "9.5.0"
$ CONTROLS
  UNITS "TON" "M"
$ STORIES - IN SEQUENCE FROM TOP
  STORY "N1" HEIGHT 3.5
  STORY "BASE" ELEV 0
$ MATERIAL PROPERTIES
  MATERIAL "H" TYPE "ISOTROPIC" E 2500000
  MATERIAL "H" DESIGNTYPE "CONCRETE" FY 42000 FC 2800
  MATERIAL "A36" TYPE "ISOTROPIC" E 20000000
  MATERIAL "A36" DESIGNTYPE "STEEL" FY 25300
$ FRAME SECTIONS
  FRAMESECTION "DES" MATERIAL "H" SHAPE "Rectangular" D 0.4 B 0.6
  FRAMESECTION "REV" MATERIAL "H" SHAPE "Rectangular" D 0.4 B 0.6
  FRAMESECTION "V" MATERIAL "H" SHAPE "Rectangular" D 0.6 B 0.3
  FRAMESECTION "W" MATERIAL "A36" SHAPE "I/Wide Flange" D 0.3 B 0.3 TF 0.02 TW 0.01
$ REBAR DEFINITIONS
  REBARDEFINITION "#8" AREA 5.096764E-04 DIA 0.0254
$ CONCRETE SECTIONS
  CONCRETESECTION "DES" TYPE "COLUMN" PATTERN "R-3-4" COVER 0.06 REBAR "#8" DESIGNCHECK "DESIGN"
  CONCRETESECTION "REV" TYPE "COLUMN" PATTERN "R-3-4" COVER 0.06 REBAR "#8" DESIGNCHECK "CHECK"
$ POINT COORDINATES
  POINT "1" 0 0
  POINT "2" 6 0
  POINT "3" 20 0
$ LINE CONNECTIVITIES
  LINE "C1" COLUMN "1" "1" 1
  LINE "C2" COLUMN "2" "2" 1
  LINE "C3" COLUMN "3" "3" 1
  LINE "B1" BEAM "1" "2" 0
$ POINT ASSIGNS
  POINTASSIGN "1" "BASE" RESTRAINT "UX UY UZ RX RY RZ"
  POINTASSIGN "2" "BASE" RESTRAINT "UX UY UZ RX RY RZ"
$ LINE ASSIGNS
  LINEASSIGN "C1" "N1" SECTION "DES" ANG 0
  LINEASSIGN "C2" "N1" SECTION "REV" ANG 0
  LINEASSIGN "C3" "N1" SECTION "W" ANG 0
  LINEASSIGN "B1" "N1" SECTION "V" ANG 0
$ STATIC LOADS
  LOADCASE "DEAD" TYPE "DEAD" SELFWEIGHT 1
$ ANALYSIS OPTIONS
  ${analysis}
$ LOAD COMBINATIONS
  COMBO "U1" TYPE "ADD" DESIGN "CONCRETE"
  COMBO "U1" LOAD "DEAD" SF 1.4
$ END OF MODEL FILE
`;

beforeAll(() => {
  save("second.e2k", model('PDELTA METHOD "ITERATIVE"\n  PDELTA LOAD "DEAD" FACTOR 1.2'));
  save("faulty.csv", TABLES.replace("12;L1;1;0;0;4500", "12;L1;1;0;0;alto"));
  save("first.e2k", model('PDELTA METHOD "NONE"'));
  const rows = ["C1", "C2"].flatMap((label) => [`N1;${label};U1;0;-50;0;-3`, `N1;${label};U1;2.9;-49;0;6`]);
  save("metric.csv", ["Story;Column;Load;Loc (m);P (kN);M2 (kN-m);M3 (kN-m)", ...rows].join("\n"));
  save("forces.csv", ["Story;Column;Load;Loc;P;M2;M3", ...rows].join("\n"));
});

test("designs one column and checks another, from files in any order", () => {
  const { status, rows, stderr } = esbeltez(
    "edificio",
    "forces.csv",
    "second.e2k",
    "ACI-318-19",
    "MKS",
    "--barras",
    "#6",
  );
  const lengths = { lu: "2.9", luy: "3.5", psiA: "empotrado", psiAy: "empotrado", psiBy: "articulado" };
  expect(rows).toMatchObject([
    // The least steel is 1 % of 60 × 40 cm, and 8#6 have 22.7 cm².
    {
      id: "N1 C1",
      ...lengths,
      combinacion: "U1",
      Ast: "24",
      armado: expect.stringMatching(/^10#6/),
      estado: "cumple",
    },
    { id: "N1 C2", ...lengths, armado: "10#8", estado: "cumple", nota: expect.stringContaining("Voladizo") },
  ]);
  // 0.7·(3.2/3.5) over 0.35·(5.4/6).
  expect(Number(rows[0].psiB)).toBeCloseTo(2.03175, 4);
  expect(stderr).toContain("Steel columns, not checked: N1 C3");
  expect(stderr).toMatch(/Warning: .* under 1.2 DEAD, but U1 carries 1.4 DEAD\. .*\s*$/);
  expect(status).toBe(0);
});

test("results without P-Δ wait for their index", () => {
  const run = (...more) => esbeltez("edificio", "first.e2k", "forces.csv", "ACI-318-19", "MKS", ...more);
  expect(run()).toMatchObject({
    status: 1,
    rows: [{ estado: "incompleta", relacion: "" }, { estado: "incompleta" }],
  });
  expect(run("--indice", "0.03")).toMatchObject({
    status: 0,
    rows: [{ estado: "cumple", indice: "0.03" }, {}],
  });
});

test.each([
  [["forces.csv", "ACI-318-19", "MKS"], "model"],
  [["faulty.csv", "metric.csv", "ACI-318-19", "MKS"], "alto"],
  [["second.e2k", "forces.csv", "ACI", "MKS"], "norma"],
  [["second.e2k", "forces.csv", "ACI-318-19", "MKS", "--caso", "U9"], "U9"],
  [["second.e2k", "forces.csv", "ACI-318-19", "MKS", "--barras", "gordas"], "barras"],
])("refuses %j", (args, message) => {
  expect(esbeltez("edificio", ...args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

const REAL = join(__dirname, "..", "..", "..", "shared", "reference", "buildings");

// Skipped where the third-party models are absent.
(existsSync(REAL) ? test : test.skip).each([
  ["three-storeys", 40, 40],
  ["ten-storeys", 93, 83],
])("%s has %i rows, and a design for its %i rectangles", (name, columns, rectangles) => {
  const { rows } = esbeltez(
    "edificio",
    join(REAL, `${name}.e2k`),
    join(REAL, `${name}-forces.csv`),
    "ACI-318-05",
    "MKS",
  );
  expect(rows).toHaveLength(columns);
  expect(rows.filter(({ b, armado, estado }) => b && armado && estado === "cumple")).toHaveLength(rectangles);
});

describe("the report", () => {
  const run = (...more) => esbeltez("edificio", "second.e2k", "forces.csv", "ACI-318-19", "MKS", ...more);
  const read = (name) => readFileSync(join(folder, name));

  test("names its author and what was not checked, and does not call the building sound", () => {
    const cover = ["--proyecto", "Nave <1>", "--autor", "A & B", "--cedula", "007"];
    const { status, stdout, stderr } = run("--memoria", "m.docx", ...cover, "--idioma", "es");
    expect([status, stdout]).toEqual([0, run().stdout]);
    expect(stderr).toMatch(/La memoria está en m.docx. La revisión no está completa/);
    const text = strFromU8(unzipSync(read("m.docx"))["word/document.xml"]);
    expect(text).toMatch(
      /Nave &lt;1&gt;.*A &amp; B.*>007<.*cortante.*acero, sin revisar: N1 C3.*con 1.2 DEAD.*Firma/s,
    );
    expect(text).not.toContain("Pasos completos");
    run("--memoria", "m.html", "--pasos");
    expect(String(read("m.html"))).toMatch(/Calculation report.*Annex A. Full steps/s);
  });

  test("replaces a file only when told to, and refuses what it cannot write", () => {
    save("mine.docx", "mine");
    for (const [words, reason] of [
      [["--memoria", "mine.docx"], /already exists/],
      [["--memoria", "forces.csv", "--sobrescribir"], /must end in/],
      [["--memoria", "no/such.docx"], /cannot be written/],
      [["--autor", "A"], /goes with --memoria/],
    ])
      expect(run(...words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(reason) });
    expect(String(read("mine.docx"))).toBe("mine");
    expect(run("--memoria", "mine.docx", "--sobrescribir").status).toBe(0);
    expect(String(read("mine.docx"))).toMatch(/^PK/);
  });
});
