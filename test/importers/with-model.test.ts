// The importer of columns, given a model beside the forces.
import { reportTables } from "../../importers/building/model";
import { Report } from "../../importers/building/report";
import { columnsFrom, modelOf } from "../support/importing";
import { E2K, S2K, sheetsOfFiles, TABLES } from "../support/text-models";

const OLD_FORCES = `Story;Column;Load;Loc;P;V2;V3;T;M2;M3
L1;C1;U1;0;-80;1;1;0;2;3
L1;C1;U1;4;-79;1;1;0;-0.5;0.5`;

const REBAR = `TABLE:  Element Forces - Columns
Story,Column,Unique Name,Output Case,Case Type,Station,P,M2,M3
,,,,,m,kN,kN-m,kN-m
L1,C1,1,U1,Combination,0,-900,10,40
L1,C1,1,U1,Combination,4,-900,15,60
TABLE:  Frame Assignments - Section Properties
Story,Label,UniqueName,Shape,Section Property
L1,C1,1,Concrete Rectangular,COL
TABLE:  Frame Section Property Definitions - Concrete Rectangular
Name,Material,Depth,Width
,,mm,mm
COL,C28,600,400
TABLE:  Material Properties - Concrete Data
Material,Fc
,MPa
C28,28
TABLE:  Concrete Column Rebar Data
Frame Property,Long. Rebar Material,Long. Configuration,# Long. Bars 3-axis,# Long. Bars 2-axis,Cover,Long. Rebar Area,Corner Bar Area,Tran. Rebar Area,Design or Check
,,,,,m,mm²,mm²,mm²,
COL,S420,Rectangular,3,4,0.04,314.2,314.2,78.5,Check`;

const IN_TONNES = E2K.replace('"KN"', '"TON"').replace('"CHECK"', '"DESIGN"');

const imported = (files, options?) => columnsFrom(sheetsOfFiles(files), options);

describe("forces with a model", () => {
  test("that state no units take the model's, and say so", () => {
    const { rows, report } = imported({ "f.csv": OLD_FORCES, "m.e2k": IN_TONNES });
    expect(rows[0].Pu).toBeCloseTo(80 * 9.80665, 9);
    expect(rows[0].M1).toBeCloseTo(3 * 9.80665, 9);
    expect(report).toContain("take the model's: f (tf, m)");
    expect(() => imported({ "f.csv": OLD_FORCES })).toThrow("or add the model");
  });

  test("keep the units that they state", () => {
    const forces = OLD_FORCES.replace("Loc;P", "Loc (m);P (kN)").replace("M2;M3", "M2 (kN-m);M3 (kN-m)");
    expect(imported({ "f.csv": forces, "m.e2k": IN_TONNES }).rows[0].Pu).toBe(80);
  });

  test("are refused when their stations are in other units", () => {
    expect(() => imported({ "f.csv": OLD_FORCES.replace(";4;", ";400;"), "m.e2k": E2K })).toThrow(
      "do not fit the model's lengths",
    );
  });

  test("have its section, bars, length and combinations", () => {
    const model = modelOf(sheetsOfFiles({ "f.csv": OLD_FORCES, "m.e2k": E2K }));
    expect(model.frames[0]).toMatchObject({
      length: 4500,
      angle: 0,
      section: { h: 600, b: 400, fc: 28, nb: 3, nh: 4, barra: 314.2, rec: 60, fy: 420 },
    });
    expect([...model.combinations.get("U1")]).toEqual([
      ["D", 1.2],
      ["L", 1.6],
    ]);
    expect(model.forces.cases.get("U1")).toBe("Combination");
    expect([...model.heights]).toEqual([["L1", 4500]]);
  });

  test("need no points of it, for a column's sizes and length", () => {
    const bare = E2K.replace(/^ {2}(POINT|MATERIAL|CONCRETESECTION) .*\n/gm, "");
    const { rows, report } = imported({ "f.csv": OLD_FORCES, "m.e2k": bare });
    expect(rows[0]).toMatchObject({ h: 600, b: 400, lu: 4.5 });
    expect(report).toContain("position in plan");
  });

  test("list the members that it lacks", () => {
    expect(imported({ "f.csv": OLD_FORCES, "m.s2k": S2K }).report).toContain("are not in the model: L1 C1");
  });

  test("may come inside an .s2k", () => {
    const forces = `TABLE:  "ELEMENT FORCES - FRAMES"
   Frame=C1 Station=0 OutputCase=U1 CaseType=Combination P=-1,125 M2=1 M3=2
   Frame=C1 Station=4,5 OutputCase=U1 CaseType=Combination P=-1,125 M2=3 M3=4
END TABLE DATA`;
    const { rows } = imported({ "m.s2k": S2K.replace("END TABLE DATA", forces) });
    expect(rows).toMatchObject([{ id: "C1", Pu: 1.125, M1: 2, M2: 4, M1y: 1, M2y: 3, lu: 4.5 }]);
  });

  test.each([E2K, S2K])("are asked for when a model comes alone", (text) => {
    expect(() => imported({ model: text })).toThrow("The model was read, but it holds no results");
  });
});

test("the report of a model made of tables has its findings, and does not call its tables unused", () => {
  const forces = REBAR.slice(0, REBAR.indexOf("TABLE:  Frame"));
  const model = modelOf(
    sheetsOfFiles({ "f.csv": forces, "t.csv": TABLES.replace("Local Axes", "Pier Labels") }),
  );
  const report = new Report();
  reportTables(report, model, ["forces"]);
  expect(
    report.notes().flatMap(({ topic, values }) => (topic === "read" ? [] : [[topic, values.names]])),
  ).toEqual([
    ["assumed", "Local Axes"],
    ["skipped", "Frame Assignments - Pier Labels"],
  ]);
});

describe("a table of reinforcement", () => {
  test("gives the bars of a section in Check mode, and asks for their fy", () => {
    const [section] = modelOf(sheetsOfFiles({ "t.csv": REBAR })).sections;
    expect(section).toMatchObject({ nb: 3, nh: 4, barra: 314.2 });
    expect(section.rec).toBeCloseTo(60, 2);
    expect(imported({ "t.csv": REBAR }).report).toContain(
      "missing: fy of these sections, whose bars were read: COL",
    );
    const { rows, report } = imported({ "t.csv": REBAR }, { given: { COL: { fy: 420 } } });
    expect(rows[0].seccion).toContain("314.2");
    expect(report).not.toMatch(/missing|Rebar Data/);
  });

  test.each([
    ["in Design mode", ",Check", ",Design", "Steel of these sections"],
    ["with larger corner bars", "314.2,78.5", "490.9,78.5", "of several sizes"],
    ["that cannot be read", "0.04", "four", 'Cover = "four"'],
  ])("gives none %s", (_, from, to, words) => {
    const { rows, report } = imported({ "t.csv": REBAR.replace(from, to) });
    expect(rows[0].seccion).toBeUndefined();
    expect(report).toContain(words);
  });
});
