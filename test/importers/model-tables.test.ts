import { readModel } from "../../importers/building/model-file";
import { finish } from "../../src/numerics/work";
import { E2K, modelOf, S2K, sheetsOfFiles, TABLES } from "../support/text-models";

const s2kWith = (lines, text = S2K) =>
  modelOf({ "m.s2k": text.replace("END TABLE DATA", `${lines}\nEND TABLE DATA`) });

/** Without the names, which each program gives in its own way. */
const essence = ({ joints, members, sections, cases, combinations, pDelta }) => ({
  joints: joints.map(({ x, y, z, restraints }) => ({ x, y, z, restraints })),
  members: members.map((member) => ({ ...member, storey: undefined, unique: undefined })),
  ...{ sections, cases, combinations, pDelta },
});

describe("a model's tables", () => {
  const portal = modelOf({ "m.e2k": E2K });

  test.each([
    ["an .s2k", S2K],
    ["an .s2k with decimal commas", S2K.replace(/(\d)\.(\d)/g, "$1,$2").replaceAll("\n", "\r\n")],
    ["the tables of ETABS 18", TABLES],
  ])("%s gives the building that the .e2k does", (_, text) => {
    const model = modelOf({ file: text });
    expect(essence(model)).toEqual(essence(portal));
    expect(model.report).toMatch(/^(Model: file \(kN, m\)\.)?$/);
  });

  test("ETABS's have its storeys", () => {
    expect(modelOf({ "t.csv": TABLES }).storeys).toEqual(portal.storeys);
  });

  test("of ETABS 17 join a member's elements, and find its storeys from the joints", () => {
    const model = modelOf({
      "t.csv": `TABLE:  Objects and Elements - Joints
Story,Element Label,Object Type,Object Label,Global X,Global Y,Global Z
,,,,m,m,m
L1,7,Joint,1,0,0,3
L1,~9,Frame,C1,0,0,1.5
Base,8,Joint,1,0,0,0
TABLE:  Objects and Elements - Frames
Story,Element Label,Object Type,Object Label,Joint I,Joint J
,,,,,
L1,5-2,Frame,C1,~9,7
L1,5-1,Frame,C1,8,~9`,
    });
    expect(model.members).toMatchObject([{ kind: "column", label: "C1", storey: "L1", ends: [2, 0] }]);
    expect(model.storeys.map(({ name, height }) => [name, height])).toEqual([
      ["Base", 0],
      ["L1", 3000],
    ]);
    expect(model.report).toContain("Local Axes, Releases, Property Modifiers, Restraints");
  });

  test("name a table that is not read and could change a member", () => {
    const text = `${TABLES}TABLE:  Frame Assignments - Material Overwrites\nStory;Label;Material\nL1;C1;C35`;
    expect(modelOf({ "t.csv": text }).report).toContain(
      "could matter: Frame Assignments - Material Overwrites",
    );
  });

  test("are no model without joints and frames", () => {
    const sheets = sheetsOfFiles({ "t.csv": TABLES.replace("Point Object", "Other") });
    expect(finish(readModel(sheets))).toBeUndefined();
  });

  test.each([
    ["L1;C2;2;90", "L1;C2;7;90", "renumbered"],
    [";;cm;cm;;", ";;;cm;;", "Depth has no unit"],
    [";;cm;cm;;", ";;kN;cm;;", "Depth has no unit"],
    ["6000;0;0", "6.000;0;0", "thousands or decimals"],
    ["C28;28", "C28;28\nC28;35", "Fc appears twice"],
    ["T1;L1;4.5", "T1;L1;4.5\nT2;L2;3", "several towers"],
    ["No;Yes;No;Yes", "No;Maybe;No;Yes", "not understood"],
  ])("refuse %j as %j", (from, to, words) => {
    expect(() => modelOf({ "t.csv": TABLES.replace(from, to) })).toThrow(words);
  });

  test("two text models are refused", () => {
    expect(() => modelOf({ "a.e2k": E2K, "b.s2k": S2K })).toThrow(
      "b.s2k: there is already another model, a.e2k",
    );
  });
});

describe("an .s2k", () => {
  test("tells a wall from a slab, and a brace from both", () => {
    const model = s2kWith(`TABLE:  "JOINT COORDINATES"
      Joint=5 XorR=6 Y=5 Z=4.5
      TABLE:  "CONNECTIVITY - FRAME"
      Frame=D JointI=1 JointJ=4
      TABLE:  "CONNECTIVITY - AREA"
      Area=1 Joint1=1 Joint2=3 Joint3=4 Joint4=2
      Area=2 Joint1=2 Joint2=4 Joint3=5
      TABLE:  "AREA SECTION ASSIGNMENTS"
      Area=1 Section=W
      TABLE:  "AREA SECTION PROPERTIES"
      Section=W Material=C28 Type=Shell-Thin Thickness=0.2`);
    expect(model.members.map(({ kind }) => kind)).toEqual(["column", "column", "beam", "brace"]);
    expect(model.panels).toMatchObject([
      { kind: "wall", thickness: 200, bends: true },
      { kind: "slab", corners: [1, 3, 4] },
    ]);
  });

  test("gives a member the material that overwrites its section's", () => {
    const model = s2kWith(
      'TABLE:  "MATERIAL PROPERTIES 03B - CONCRETE DATA"\n Material=C35 Fc=35000',
      S2K.replace("MatProp=Default", "MatProp=C35"),
    );
    expect(model.members.slice(0, 2).map(({ section }) => model.section(section).material.fc)).toEqual([
      35, 28,
    ]);
  });

  test.each([
    [
      1,
      {
        kind: "polygon",
        outline: [
          [0, 0],
          [0, -300],
          [600, 0],
        ],
      },
    ],
    [2, { kind: "unknown", reason: "drawn", called: "SD Section" }],
  ])("with %d shapes in Section Designer", (shapes, shape) => {
    const lines = `TABLE:  "SECTION DESIGNER PROPERTIES 01 - GENERAL"
      SectionName=COL DsgnOrChck=Check BaseMat=C28 nTotalShp=${shapes + 1} nReinfSing=1
      TABLE:  "SECTION DESIGNER PROPERTIES 16 - SHAPE POLYGON"
      SectionName=COL ShapeName=P X=0 Y=0 Radius=0 ShapeMat=C28
      SectionName=COL ShapeName=P X=0.3 Y=0
      SectionName=COL ShapeName=P X=0 Y=0.6`;
    expect(
      s2kWith(lines, S2K.replace("Shape=Rectangular", 'Shape="SD Section"')).section("COL").shape,
    ).toEqual(shape);
  });

  test("has P-Δ only if every case of its design combinations has it, under dead load", () => {
    const nonlinear = (load) => `TABLE:  "LOAD CASE DEFINITIONS"
      Case=PD Type=NonStatic InitialCond=Zero
      TABLE:  "CASE - STATIC 1 - LOAD ASSIGNMENTS"
      Case=PD LoadName=${load} LoadSF=1.2
      TABLE:  "CASE - STATIC 4 - NONLINEAR PARAMETERS"
      Case=PD GeoNonLin=P-Delta`;
    const following = S2K.replaceAll("InitialCond=Zero", "InitialCond=PD");
    expect(s2kWith(nonlinear("D"), following).pDelta).toBe(true);
    expect(s2kWith(nonlinear("D"), following).pDeltaLoads).toEqual([[["D", 1.2]]]);
    expect(s2kWith(nonlinear("L"), following).pDelta).toBe(false);
    const partly = s2kWith(nonlinear("D"), S2K.replace("InitialCond=Zero", "InitialCond=PD"));
    expect(partly.pDelta).toBe(false);
    expect(partly.report).toContain("under dead load: L.");
  });

  test.each([
    ['TABLE:  "FRAME LOCAL AXES ASSIGNMENTS 2 - ADVANCED"\n Frame=C1', "could matter: FRAME LOCAL AXES"],
    ['TABLE:  "CONNECTIVITY - LINK"\n Link=K JointI=1 JointJ=4', "as support: K"],
    ['TABLE:  "CONNECTIVITY - FRAME"\n Frame=9 JointI=1 JointJ=99', "left out of the model: 9"],
    [
      'TABLE:  "OVERWRITES - CONCRETE DESIGN - ACI 318-19"\n Frame=C1 XLMajor=0 XKMajor=2',
      "not applied: XKMajor.",
    ],
    ['TABLE:  "ACTIVE DEGREES OF FREEDOM"\n UX=Yes UY=No', "absent from the results: UY"],
  ])("reports %j", (lines, words) => {
    expect(s2kWith(lines).report).toContain(words);
  });

  test.each([
    ['CurrUnits="KN, m, C"', "", "does not state its units"],
    ["t3=0.6", "t3 0.6", "m.s2k:26:"],
    ["CoordSys=GLOBAL", "CoordSys=OTHER", "GlobalX is missing"],
  ])("refuses %j as %j", (from, to, words) => {
    expect(() => s2kWith("", S2K.replace(from, to))).toThrow(words);
  });
});
