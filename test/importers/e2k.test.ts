import { E2K, e2kWith, modelOf } from "../support/text-models";

const read = (text) => modelOf({ "m.e2k": text });
const withColumn = (definition) =>
  read(e2kWith(definition, E2K.replace('"C1"  "L1"  SECTION "COL"', '"C1"  "L1"  SECTION "X"')));

describe("an .e2k", () => {
  test("gives the portal in newtons and millimetres", () => {
    const model = read(E2K);
    expect(model.storeys).toEqual([
      { name: "Base", elevation: 0, height: 0 },
      { name: "L1", elevation: 4500, height: 4500 },
    ]);
    expect(model.joints.map(({ x, y, z, restraints }) => [x, y, z, restraints.length])).toEqual([
      [0, 0, 0, 6],
      [0, 0, 4500, 0],
      [6000, 0, 0, 3],
      [6000, 0, 4500, 0],
    ]);
    expect(model.members).toMatchObject([
      { kind: "column", label: "C1", storey: "L1", ends: [0, 1], angle: 0 },
      { kind: "column", label: "C2", ends: [2, 3], angle: 90 },
      { kind: "beam", ends: [1, 3], releases: [[], ["M2", "M3"]], modifiers: { i22: 1, i33: 0.35 } },
    ]);
    expect(model.section("COL")).toEqual({
      name: "COL",
      shape: { kind: "rectangle", depth: 600, width: 400 },
      material: { name: "C28", kind: "concrete", E: 25000, fc: 28 },
      properties: { area: 240000, i22: 3.2e9, i33: 7.2e9, depth: 600, width: 400 },
      modifiers: { i22: 0.7, i33: 0.8 },
      reinforcement: {
        mode: "check",
        bars: { kind: "rectangular", along2: 4, along3: 3, area: 314.2 },
        cover: 60,
        clearCover: 40,
        tieDiameter: 10,
        transverse: "ties",
        fy: 420,
      },
    });
    expect(model.cases).toEqual([
      { name: "D", kind: "dead" },
      { name: "L", kind: "live" },
      { name: "SY", kind: "spectrum", direction: "y" },
    ]);
    expect(model.combinations).toEqual([
      {
        name: "U1",
        kind: "add",
        design: true,
        terms: [
          { of: "case", name: "D", factor: 1.2 },
          { of: "case", name: "L", factor: 1.6 },
        ],
      },
      { name: "ENV", kind: "envelope", design: false, terms: [{ of: "combination", name: "U1", factor: 1 }] },
    ]);
    expect(model.pDelta).toBe(false);
    expect(model.report).toBe("Model: m.e2k (kN, m).");
  });

  test("is read with decimal commas, in Windows-1252 and whatever its name", () => {
    const text = E2K.replace(/(\d)\.(\d)/g, "$1,$2")
      .replace("4,5", "4,125")
      .replaceAll('"L1"', '"Año 1,5"');
    const model = modelOf({ "m.$et": Buffer.from(text.replaceAll("\n", "\r\n"), "latin1") });
    expect(model.storeys[1]).toEqual({ name: "Año 1,5", elevation: 4125, height: 4125 });
    expect(model.sections).toEqual(read(E2K).sections);
  });

  test("in Design mode has no bars", () => {
    const model = read(E2K.replace('"CHECK"', '"DESIGN"'));
    expect(model.section("COL").reinforcement).toMatchObject({
      mode: "design",
      bars: undefined,
      clearCover: 40,
    });
    expect(model.report).toContain("placeholders: COL.");
  });

  test("of ETABS 9 names its bars, and has their strength on the concrete", () => {
    const model = withColumn(`MATERIAL "H" TYPE "ISOTROPIC" E 2E7
      MATERIAL "H" DESIGNTYPE "CONCRETE" FY 400000 FC 21000
      FRAMESECTION "X" MATERIAL "H" SHAPE "Circle" D 0.5
      CONCRETESECTION "X" TYPE "COLUMN" PATTERN "C-8" TRANSREINF "SPIRAL" COVER 0.05 REBAR "20" DESIGNCHECK "CHECK"
      LOADCASE "EX" TYPE "QUAKE" SELFWEIGHT 0
      SEISMIC "EX" "USER_COEFF" DIR "X+ECC" ECC 0.05
      RSCASE "SX" ANG 90
      RSCASE "SX" FUNC2 "F" SF2 9.8
      COMBO "SX" TYPE "ADD" DESIGN "CONCRETE" DESIGN "WALL"
      COMBO "SX" SPEC "SX" SF 0.2`);
    expect(model.section("X")).toMatchObject({
      shape: { kind: "circle", diameter: 500 },
      material: { fc: 21 },
      reinforcement: {
        bars: { kind: "circular", count: 8, area: 314.2 },
        cover: 50,
        fy: 400,
        transverse: "spiral",
      },
    });
    expect(model.cases.slice(3)).toEqual([
      { name: "EX", kind: "seismic", direction: "x" },
      { name: "SX", kind: "spectrum", direction: "x" },
    ]);
    expect(model.combinations[2]).toMatchObject({
      design: true,
      terms: [{ of: "case", name: "SX", factor: 0.2 }],
    });
  });

  test("places a column of two storeys, a point below its level, a wall and a slab", () => {
    const model = read(
      e2kWith(
        `POINT "3" 6 5
        POINT "4" 0 5 1.25
        LINE "C3" COLUMN "3" "3" 2
        LINE "C4" COLUMN "4" "4" 1
        LINEASSIGN "C3" "L2" SECTION "COL" RELEASE "PINNED"
        LINEASSIGN "C4" "L2" SECTION "COL"
        SHELLPROP "W" PROPTYPE "Wall" MATERIAL "C28" MODELINGTYPE "ShellThin" WALLTHICKNESS 0.2
        SHELLPROP "S" PROPTYPE "Slab" MATERIAL "C28" MODELINGTYPE "Membrane" SLABTHICKNESS 0.1
        AREA "W1" PANEL 4 "1" "2" "2" "1" 1 1 0 0
        AREA "F1" FLOOR 3 "1" "2" "3" 0 0 0
        AREAASSIGN "W1" "L1" SECTION "W" PIER "P1"
        AREAASSIGN "F1" "L1" SECTION "S"
        AREAASSIGN "F1" "L2" OPENING "Yes"`,
        E2K.replace('  STORY "L1"', '  STORY "L2" HEIGHT 3\n  STORY "L1"'),
      ),
    );
    expect(model.members.slice(3).map(({ ends }) => ends.map((end) => model.joints[end].z))).toEqual([
      [0, 7500],
      [3250, 6250],
    ]);
    expect(model.members[3].releases).toEqual([
      ["T", "M2", "M3"],
      ["M2", "M3"],
    ]);
    expect(model.panels).toMatchObject([
      { kind: "wall", corners: [0, 2, 3, 1], thickness: 200, bends: true, pier: "P1" },
      { kind: "slab", thickness: 100, bends: false },
    ]);
  });

  test.each([
    ['METHOD "ITERATIVE"\n PDELTA LOAD "D" FACTOR 1.2', true],
    ['METHOD "ITERATIVE"', false],
    ['METHOD "NONITERATIVE"', true],
    ['METHOD "NEW"', undefined],
  ])("with PDELTA %j has P-Δ: %s", (setting, pDelta) => {
    expect(read(E2K.replace('METHOD "NONE"', setting)).pDelta).toBe(pDelta);
  });

  test("gives a case that does not follow the preset option a P-Δ of its own", () => {
    const lines = (name, type, start, load) =>
      `LOADCASE "${name}" TYPE "${type} Static" INITCOND "${start}" LOADPAT "${load}" SF 1`;
    const { cases } = read(
      e2kWith(`${lines("A", "Nonlinear", "NONE", "D")} NLGEOMTYPE "PDelta"
        ${lines("B", "Nonlinear", "NONE", "L")} NLGEOMTYPE "PDelta"
        ${lines("C", "Linear", "A", "L")}
        ${lines("E", "Linear", "B", "D")}
        ${lines("F", "Linear", "NONE", "D")}`),
    );
    expect(cases.slice(2).map(({ pDelta }) => pDelta)).toEqual([undefined, true, false, true, false, false]);
  });

  const DRAWN = `FRAMESECTION "X" MATERIAL "C28" SHAPE "SD Section"
    SDSECTION "X" TYPE "FRAME" DESIGNCHECK "DESIGN" BASEMATERIAL "C28" NUMSHAPES 1 ANGLE 90\n`;
  const TRIANGLE = `${DRAWN}SDSECTION "X" SHAPE 1 MATERIAL "C28" SHAPETYPE "POLYGON" NUMCORNERPTS 3
    SDSECTION "X" SHAPE 1 POLYCORNER 1 X 0 Y 0
    SDSECTION "X" SHAPE 1 POLYCORNER 2 X 0.3 Y 0
    SDSECTION "X" SHAPE 1 POLYCORNER 3 X 0 Y 0.6`;

  test("takes a polygon of Section Designer, with axis 2 along Y and axis 3 against X", () => {
    const { shape, properties } = withColumn(TRIANGLE).section("X");
    expect(shape).toEqual({
      kind: "polygon",
      outline: [
        [0, 0],
        [0, -300],
        [600, 0],
      ],
    });
    expect(properties.i33 / ((300 * 600 ** 3) / 36)).toBeCloseTo(1, 12);
    expect(properties.i22 / ((600 * 300 ** 3) / 36)).toBeCloseTo(1, 12);
  });

  test.each([
    [
      "an angle, which may be mirrored",
      `${DRAWN}SDSECTION "X" SHAPE 1 SHAPETYPE "ANGLE" D 1.2 B 0.4 TF 0.8 TW 0.7`,
    ],
    ["a corner short", TRIANGLE.replace("NUMCORNERPTS 3", "NUMCORNERPTS 4")],
    ["a rounded corner", `${TRIANGLE} RADIUS 0.05`],
    ["a second shape", `${TRIANGLE}\nSDSECTION "X" SHAPE 2 SHAPETYPE "SOLID CIRCLE" D 0.1`],
  ])("asks for a drawn section with %s", (_, lines) => {
    const model = withColumn(lines);
    expect(model.section("X").shape).toMatchObject({ kind: "unknown", reason: "drawn" });
    expect(model.report).toContain("leaves in doubt: X");
  });

  test("tells steel and composite sections from concrete", () => {
    const section = (shape) =>
      withColumn(
        `MATERIAL "A" TYPE "Steel"\nFRAMESECTION "X" MATERIAL "A" SHAPE "${shape}" D 0.3 B 0.2 TF 0.02 TW 0.01`,
      ).section("X");
    const { shape, properties } = section("Steel I/Wide Flange");
    expect(shape).toEqual({ kind: "steel" });
    expect(properties.i33).toBeCloseTo((200 * 300 ** 3 - 190 * 260 ** 3) / 12, 3);
    expect(section("Steel Tube").properties.i22).toBeCloseTo((300 * 200 ** 3 - 260 * 180 ** 3) / 12, 3);
    expect(section("Rectangular").shape).toEqual({ kind: "steel" });
    expect(section("Filled Steel Tube").shape).toMatchObject({ kind: "unknown", reason: "unsupported" });
  });

  test.each([
    ['LINEASSIGN "C1" "L1" NEWTHING 2', "could matter: LINEASSIGN NEWTHING"],
    ['NEWRECORD "A" B 1', "could matter: NEWRECORD"],
    ['CONCRETESECTION "COL" BUNDLE 2', "could not be read: COL"],
    ['CONCRETEDATA "C1" "L1" KMAJOR 2', "not applied: KMAJOR"],
    ['LINEASSIGN "C9" "L1" SECTION "COL"', "left out of the model: L1 C9"],
    ['LINEASSIGN "C1" "Base" SECTION "COL"', "left out of the model: Base C1"],
    ['LINEASSIGN "C1" "L1" OFFSETXI 0.1', "insertion point: L1 C1"],
    ['LINEASSIGN "B1" "Base" SECTION "NONE"', "as support: Base B1"],
    ['LINEASSIGN "B1" "Base" SECTION "V"', "sizes of these sections: V"],
    ['COMBO "U1" LOADCASE "W" SF 1', "combination uses: W"],
  ])("reports %s", (line, words) => {
    expect(read(e2kWith(line)).report).toContain(words);
  });

  test("says when it is cut short", () => {
    expect(read(E2K.slice(0, E2K.indexOf('  COMBO "ENV"'))).report).toContain("seems cut short");
  });

  test.each([
    ["HEIGHT 4.5", "HEIGHT 4.5x", 'm.e2k:6: HEIGHT = "4.5x" is not a valid number.'],
    ["HEIGHT 4.5", "HEIGHT -4.5", "HEIGHT must be greater than 0"],
    ["D 0.6", "D 1e300", "not a valid number"],
    ["I2MOD 0.7", "D 0.7", "D appears twice"],
    ['"KN"  "M"', '"TON"  "FT"', "does not state its units"],
    ['"M2J M3J"', '"M4J"', "is not understood"],
    ['SECTION "COL"  ANG', 'SECTION "COL  ANG', "not closed"],
    ["  END\n", 'TOWER "A"\nTOWER "B"\n', "several towers"],
  ])("refuses %j as %j", (from, to, words) => {
    expect(() => read(E2K.replace(from, to))).toThrow(words);
  });
});
