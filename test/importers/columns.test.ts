import fc from "fast-check";
import { CellError } from "../../functions/boundary/cells";
import { Problem } from "../../functions/message";
import { holdsExport } from "../../importers/building/find-tables";
import { converted } from "../../importers/building/sections";
import { readSheets } from "../../importers/files/read-file";
import { finish } from "../../src/numerics/work";
import {
  ASSIGNMENTS,
  BUILDING,
  csvOf,
  DEFINITIONS,
  FORCES,
  forces,
  sheet,
  stations,
  xlsxOf,
} from "../support/exports";
import { columnsFrom, unitsNamed } from "../support/importing";

const row = ({ rows }, id, combinacion) =>
  rows.find((one) => one.id === id && one.combinacion === combinacion);
const edited = (source, edit) => ({ ...source, rows: edit(source.rows.map((line) => [...line])) });
const withForces = (replacement) => [replacement, ...BUILDING.slice(1)];
const without = (...headers) =>
  edited(FORCES, (rows) => rows.map((line) => line.filter((_, at) => !headers.includes(rows[1][at]))));

describe("ETABS", () => {
  const imported = columnsFrom(BUILDING);

  test("a combination: compression positive, M3 with the depth, the first station first, each table in its units", () => {
    expect(imported.header.slice(0, 10)).toEqual(
      "id|combinacion|b (mm)|h (mm)|D (mm)|fc (MPa)|lu (m)|k|betad|Pu (kN)".split("|"),
    );
    expect(row(imported, "N1 C1", "U1")).toEqual({
      ...{ id: "N1 C1", combinacion: "U1", b: 300, h: 500, D: null, fc: 28, lu: 3, k: 1, betad: 0.6 },
      ...{ Pu: 920, M1: -20, M2: 40, M1y: 6.4, M2y: -12.8, propiedad: "C30x50", observacion: null },
    });
    expect(row(imported, "N1 C2", "U1")).toMatchObject({ b: null, h: null, D: 450, fc: 35, M1: 15, M2: 30 });
  });

  test("an envelope has its largest moment at both ends, under each bound of P", () => {
    const moments = { M1: 97, M2: 97, M1y: 35.8, M2y: 35.8, observacion: "envolvente: Cm = 1" };
    expect(row(imported, "N1 C1", "U3 Min")).toMatchObject({ Pu: 840, ...moments });
    expect(row(imported, "N1 C1", "U3 Max")).toMatchObject({ Pu: 760, ...moments });
  });

  test("the report says what was read, skipped, assumed and is missing", () => {
    expect(imported.rows).toHaveLength(5);
    for (const line of [
      "read: Element Forces - Columns: 27 rows",
      "skipped: Rows of modes: 3.",
      "skipped: Cases not chosen: D, L, SX.",
      "(Cm = 1), with each bound of P. Cases: U3.",
      "assumed: f'c is that of each section's material.",
      "assumed: No moment is magnified for sway",
      "missing: Steel of these sections: C30x50, D45.",
      "missing: Forces of some chosen case in: N1 C2.",
    ])
      expect(imported.report).toContain(line);
  });

  test("other units: 1 tf = 9.80665 kN, 1 kip = 4.448222 kN, 1 ft = 0.3048 m", () => {
    const mks = row(columnsFrom(BUILDING, { units: "MKS" }), "N1 C1", "U1");
    expect([mks.b, mks.h, mks.lu]).toEqual([30, 50, 3]);
    expect([mks.fc, mks.Pu, mks.M2]).toEqual([285.5205, 93.8139, 4.0789].map((x) => expect.closeTo(x, 4)));
    const us = row(columnsFrom(BUILDING, { units: "US" }), "N1 C1", "U1");
    expect([us.h, us.fc, us.lu, us.Pu, us.M2]).toEqual(
      [19.685, 4.061, 9.843, 206.824, 29.502].map((x) => expect.closeTo(x, 3)),
    );
  });

  test("lu is the clear length on request, or when no table gives the member's", () => {
    expect(row(columnsFrom(BUILDING, { clear: true }), "N1 C1", "U1").lu).toBe(2.5);
    const alone = columnsFrom([FORCES]);
    expect(row(alone, "N1 C1", "U1")).toMatchObject({ lu: 2.5, b: null, fc: null });
    expect(alone.report).toMatch(/missing: Sizes or f'c[^]*lu runs from the first station/);
  });

  test("steel makes a section's text, and incomplete steel is refused", () => {
    const steel = { rec: 60, nb: 2, nh: 4, barra: "20mm", fy: 420 };
    const { seccion, b } = row(columnsFrom(BUILDING, { given: { C30x50: steel } }), "N1 C1", "U1");
    expect(seccion).toMatch(/^BARRAS; b=300; h=500; rec=60; nb=2; nh=4; barra=20mm; fc=28; fy=420;/);
    expect(b).toBeUndefined();
    expect(() => columnsFrom(BUILDING, { given: { D45: { rec: 60 } } })).toThrow(
      /^Section D45: n is missing/,
    );
  });

  test("a form's section follows a change of units", () => {
    const texts = { b: "300", fc: "28", rec: "", nb: "3", barra: "510" };
    expect(converted(texts, unitsNamed("SI"), unitsNamed("MKS"))).toEqual({
      ...texts,
      b: "30",
      fc: "285.5205",
      barra: "5.1",
    });
    expect(converted({ barra: "#8" }, unitsNamed("SI"), unitsNamed("US"))).toEqual({ barra: "#8" });
  });

  test("net tension stays in the table, at its largest", () => {
    const pulled = columnsFrom([forces(...stations("N1|C1|11", "U|Combination|", [40, 50], [0, 0], [1, 2]))]);
    expect(pulled.rows[0].Pu).toBe(-50);
    expect(pulled.report).toContain("Net tension (negative Pu) in: N1 C1 U.");
  });

  test("asks about the sign of P when nearly all the columns are pulled", () => {
    const reportOf = (...loads) =>
      columnsFrom([
        forces(
          ...loads.flatMap((P, i) => stations(`N1|C${i}|1${i}`, "U|Combination|", [P, P], [0, 0], [1, 2])),
        ),
      ]).report;
    expect(reportOf(40, 50)).toContain("The sign of P");
    expect(reportOf(40, 50, -60)).not.toContain("The sign of P");
  });

  test("a spectrum has no sign, so its P may compress or pull", () => {
    const { rows } = columnsFrom([
      forces(...stations("N1|C1|11", "S|LinRespSpec|Max", [40, 40], [3, 2], [8, 5])),
    ]);
    expect(rows).toEqual([
      expect.objectContaining({ combinacion: "S", Pu: 40, M1: 8, M2: 8, M1y: 3, M2y: 3 }),
      expect.objectContaining({ combinacion: "S (tensión)", Pu: -40, M1: 8, M2: 8 }),
    ]);
  });

  test("an envelope with one bound says so", () => {
    const cut = edited(FORCES, (rows) => rows.filter((line) => line[5] !== "Min"));
    expect(columnsFrom(withForces(cut)).report).toContain("missing: One bound, Max or Min, of: U3.");
  });

  test("each step of a case is a case, and a modal history is no mode", () => {
    const { rows } = columnsFrom([
      sheet(
        "Element Forces - Columns",
        "Story|Column|Output Case|Case Type|Step Type|Step Number|Station|P|M2|M3",
        "||||||m|kN|kN-m|kN-m",
        ...["N1|C1|W|LinStatic|Step By Step|1|0|-1|0|5", "N1|C1|W|LinStatic|Step By Step|1|3|-1|0|-4"],
        ...["N1|C1|W|LinStatic|Step By Step|2|0|-2|0|7", "N1|C1|W|LinStatic|Step By Step|2|3|-2|0|-6"],
        ...["N1|C1|T|LinModHist|Min||0|-3|0|-9", "N1|C1|T|LinModHist|Min||3|-3|0|-8"],
        "N1|C1|B|LinBuckling|Mode|1|0|-3|0|-9",
      ),
    ]);
    expect(rows.map(({ combinacion, M1, M2 }) => [combinacion, M1, M2])).toEqual([
      ["W (1)", 5, -4],
      ["W (2)", 7, -6],
      ["T Min", 9, 9],
    ]);
  });
});

describe("along the member", () => {
  const member = (...points) =>
    columnsFrom([
      forces(...points.map(([x, P, M3]) => `N1|C1|11|U|Combination||${x}|${P}|0|0|0|0|${M3}|e|0`)),
      ASSIGNMENTS,
    ]);

  test("a meshed column takes its first and last rows, and its largest compression", () => {
    const { rows } = member([0, -100, -10], [1.5, -95, 5], [1.5, -104, 6], [3, -99, 20]);
    expect(rows).toEqual([expect.objectContaining({ Pu: 104, M1: -10, M2: 20 })]);
  });

  test("a load between the ends puts the peak at both", () => {
    const { rows, report } = member([0, -100, 0], [1.5, -100, 45], [3, -100, 0]);
    expect(rows[0]).toMatchObject({ M1: 45, M2: 45, M1y: 0, observacion: "carga transversal en M3: Cm = 1" });
    expect(report).toContain("Load between the ends where the diagram is not straight: N1 C1.");
  });

  test.each([
    [[[0, -100, 10]]],
    [
      [
        [0, -100, 10],
        [1.25, -100, 2],
      ],
    ],
  ])("with an end filtered out there are no moments", (points) => {
    const { rows, report } = member(...points);
    expect(rows[0]).toMatchObject({ M1: "?", M2: "?", observacion: "falta un extremo" });
    expect(report).toContain("missing: The station at one end");
  });

  test("nor are there with the first station filtered out and no length exported", () => {
    const upper = stations("N1|C1|11", "U|Combination|", [-9, -9], [0, 0], [1, 2]).slice(1);
    expect(columnsFrom([forces(...upper)]).rows[0].M1).toBe("?");
  });

  test("pieces of a column keep apart, and are pointed out", () => {
    const { rows, report } = columnsFrom([
      forces(
        ...stations("N1|C1|11", "U|Combination|", [-9, -9], [0, 0], [1, 2], 1.5),
        ...stations("N1|C1|12", "U|Combination|", [-8, -8], [0, 0], [2, 3], 1.5),
      ),
      sheet(
        "Frame Assignments - Summary",
        ...ASSIGNMENTS.rows.slice(1, 3),
        "N1|C1|11|Column|1500|A",
        "N1|C1|12|Column|1500|B",
      ),
      ...DEFINITIONS,
    ]);
    expect(rows.map(({ id, propiedad }) => `${id} ${propiedad}`)).toEqual(["N1 C1 (11) A", "N1 C1 (12) B"]);
    expect(report).toContain("shorter than their storey: N1 C1 (11), N1 C1 (12).");
  });
});

describe("sway", () => {
  const gravity = ["D", "L"];
  const imported = columnsFrom(BUILDING, { gravity });

  test("a nested combination splits into 1.2 D + L and SX, end by end", () => {
    expect(row(imported, "N1 C1", "U2")).toMatchObject({
      ...{ Pu: 770, M1: -17, M2: 34, M1s: 90, M2s: -60 },
      ...{ M1y: 5.8, M2y: -11.6, M1sy: 2, M2sy: -1 },
    });
    expect(row(imported, "N1 C1", "U1")).toMatchObject({ M1: -20, M2: 40, M1s: 0, M2s: 0 });
  });

  test("an envelope splits into its largest gravity moment and its largest remainder", () => {
    expect(row(imported, "N1 C1", "U3 Min")).toMatchObject({
      M1: 34,
      M2: 34,
      M1s: 80,
      M2s: 80,
      M1y: 11.6,
      M1sy: 30,
    });
  });

  test("the lateral case serves when the gravity ones were not exported", () => {
    const cut = edited(FORCES, (rows) => rows.filter((line) => !gravity.includes(line[3])));
    const other = columnsFrom(withForces(cut), { gravity });
    expect(row(other, "N1 C1", "U2")).toEqual(row(imported, "N1 C1", "U2"));
    expect(row(other, "N1 C1", "U3 Min")).toMatchObject({ M1: 0, M2: 0, M1s: 97, M2s: 97 });
    expect(other.report).toContain("The whole moment was taken as sway in: U3.");
  });

  test("with no definitions, or an envelope of combinations, the whole moment sways", () => {
    const whole = { M1: 0, M2: 0, M1s: 73, M2s: -26, observacion: "todo el momento como de desplazamiento" };
    expect(row(columnsFrom([FORCES], { gravity }), "N1 C1", "U2")).toMatchObject(whole);
    const envelope = sheet(
      "Load Combination Definitions",
      "Name|Type|Load Name|SF",
      "U2|Envelope|D|1",
      "U2||L|1",
    );
    expect(row(columnsFrom([FORCES, envelope], { gravity }), "N1 C1", "U2")).toMatchObject(whole);
  });

  test("M3 takes the index in X, unless the column is turned or its angle is unknown", () => {
    expect(row(imported, "N1 C1", "U1")).toMatchObject({ indice: "N1 X", indicey: "N1 Y" });
    expect(row(imported, "N1 C2", "U1")).toMatchObject({ indice: "N1 Y", indicey: "N1 X" });
    expect(columnsFrom([FORCES], { gravity }).rows[0]).toMatchObject({
      indice: "N1 undefined",
      indicey: "N1 undefined",
    });
  });

  test("a circular definition ends", () => {
    const circular = sheet(
      "Load Combination Definitions",
      "Name|Type|Load Name|SF",
      "U2|Linear Add|A|1",
      "A|Linear Add|U2|1",
    );
    expect(row(columnsFrom([FORCES, circular], { gravity }), "N1 C1", "U2")).toMatchObject({
      M1: 0,
      M1s: 73,
    });
  });

  test("any linear combination comes apart into its own terms", () => {
    const value = fc.integer({ min: -500, max: 500 });
    const ends = fc.tuple(value, value);
    fc.assert(
      fc.property(
        ends,
        ends,
        fc.integer({ min: 1, max: 8 }),
        fc.constantFrom(-1.5, 0.25, 1),
        (dead, wind, quarters, w) => {
          const d = quarters / 4;
          const total = dead.map((moment, end) => d * moment + w * wind[end]);
          const [first] = columnsFrom(
            [
              forces(
                ...stations("N|C|1", "D|LinStatic|", [-1, -1], [0, 0], dead),
                ...stations("N|C|1", "U|Combination|", [-d, -d], [0, 0], total),
              ),
              sheet(
                "Load Combination Definitions",
                "Name|Type|Load Name|SF",
                `U|Linear Add|D|${d}`,
                `U||W|${w}`,
              ),
            ],
            { gravity },
          ).rows;
          const expected = [...dead.map((moment) => d * moment), ...wind.map((moment) => w * moment)];
          expect([first.M1, first.M2, first.M1s, first.M2s]).toEqual(
            expected.map((x) => expect.closeTo(x, 8)),
          );
        },
      ),
    );
  });
});

describe("the same building in other forms", () => {
  const expected = columnsFrom(BUILDING, { gravity: ["D", "L"] }).rows;
  const read = (name, bytes) => finish(readSheets(name, bytes, { content: holdsExport }));
  const same = (sheets) => expect(columnsFrom(sheets, { gravity: ["D", "L"] }).rows).toEqual(expected);

  test("a workbook, with other sheets", async () => {
    const others = [
      sheet("Element Forces - Beams", "Story|Beam|P", "N1|B1|x"),
      {
        name: "Notas",
        rows: [
          ["Name", "Height"],
          ["a", "?"],
        ],
      },
    ];
    const sheets = read("a.xlsx", await xlsxOf([...others, ...BUILDING]));
    expect(sheets.filter(({ rows }) => rows.length > 0)).toHaveLength(BUILDING.length);
    same(sheets);
  });

  test("a CSV for each table, or one for all, with decimal commas", () => {
    same(BUILDING.flatMap(({ rows }) => read("a.csv", Buffer.from(csvOf(rows)))));
    same(
      read("a.csv", Buffer.from(BUILDING.map(({ rows }) => csvOf(rows, ";", ",")).join("\r\n"), "latin1")),
    );
  });

  test("with no title, with units in the headers, or with no unique names", () => {
    same(withForces(edited(FORCES, (rows) => rows.slice(1))));
    const merged = ([, header, units, ...rows]) => [
      header.map((name, at) => `${name} ${units[at] ?? ""}`),
      ...rows,
    ];
    same(withForces(edited(FORCES, merged)));
    same(withForces(without("Unique Name")));
  });

  test("old ETABS: the bound is in the name, and names are numbers", () => {
    const old = edited(without("Case Type", "Step Type"), ([, header, units, ...rows]) => [
      ["TABLE:  Column Forces"],
      header.map((name) => (name === "Output Case" ? "Load Case/Combo" : name)),
      units,
      ...rows.map((line, at) => {
        const step = FORCES.rows[at + 3][5];
        return line.with(3, step === "Mode" ? "Modal 1" : `${line[3]} ${step ?? ""}`);
      }),
    ]);
    same(withForces(old));
  });

  test("a table given twice, or in two parts", () => {
    same([...BUILDING, ...BUILDING]);
    same([forces(...FORCES.rows.slice(3, 12)), ...withForces(forces(...FORCES.rows.slice(12)))]);
  });

  test("rows and columns in any order", () => {
    const [title, header, units, ...data] = FORCES.rows;
    const shuffled = (list) => fc.shuffledSubarray(list, { minLength: list.length });
    const sorted = (rows) => rows.map((one) => JSON.stringify(one)).sort();
    fc.assert(
      fc.property(shuffled(data), shuffled([...header.keys()]), (rows, order) => {
        const moved = [title, ...[header, units, ...rows].map((line) => order.map((at) => line[at]))];
        const got = columnsFrom(withForces({ name: "F", rows: moved }), { gravity: ["D", "L"] }).rows;
        expect(sorted(got)).toEqual(sorted(expected));
      }),
      { numRuns: 25 },
    );
  });
});

describe("SAP2000", () => {
  const tables = [
    sheet(
      "Element Forces - Frames",
      "Frame|Station|OutputCase|CaseType|StepType|StepNum|P|V2|V3|T|M2|M3|FrameElem|ElemStation",
      "Text|m|Text|Text|Text|Unitless|Tonf|Tonf|Tonf|Tonf-m|Tonf-m|Tonf-m|Text|m",
      ...["1|0|U|Combination|||-80|0|0|0|1|-6|1-1|0", "1|4|U|Combination|||-78|0|0|0|2|9|1-1|4"],
      ...["2|0|U|Combination|||-2|0|0|0|0|-9|2-1|0", "2|6|U|Combination|||-2|0|0|0|0|-9|2-1|6"],
      ...["3|0|U|Combination|||-60|0|0|0|0|3|3-1|0", "3|4|U|Combination|||-62|0|0|0|0|-2|3-1|4"],
      "1|0|MODAL|LinModal|Mode|1|0.1|0|0|0|0|0.2|1-1|0",
    ),
    sheet(
      "Frame Section Assignments",
      "Frame|SectionType|AutoSelect|AnalSect|DesignSect|MatProp",
      "Text|Text|Text|Text|Text|Text",
      ...["1|Rectangular|N.A.|C|C|Default", "2|Rectangular|N.A.|V|V|Default", "3|Rectangular|N.A.|C|C|H350"],
    ),
    sheet(
      "Frame Section Properties 01 - General",
      "SectionName|Material|Shape|t3|t2|Area",
      "Text|Text|Text|m|m|m2",
      ...["C|H250|Rectangular|0.6|0.35|0.21", "V|H250|Tee|0.5|1|0.2"],
    ),
    sheet(
      "Material Properties 03b - Concrete Data",
      "Material|Fc|eFc",
      "Text|Kgf/cm2|Kgf/cm2",
      "H250|250|250",
      "H350|350|350",
    ),
  ];
  const geometry = [
    sheet(
      "Connectivity - Frame",
      "Frame|JointI|JointJ|IsCurved|Length",
      "Text|Text|Text|Yes/No|m",
      "1|1|2|No|4",
      "2|2|3|No|6",
      "3|3|4|No|4",
    ),
    sheet(
      "Joint Coordinates",
      "Joint|CoordSys|XorR|Y|Z",
      "Text|Text|m|m|m",
      "1|GLOBAL|0|0|0",
      "2|GLOBAL|0|0|4",
      "3|GLOBAL|6|0|4",
      "4|GLOBAL|6|0|0",
    ),
  ];

  test("columns are the upright frames, t3 is h, and an overwritten material counts", () => {
    const { rows, report } = columnsFrom([...tables, ...geometry], { units: "MKS" });
    expect(rows).toEqual([
      expect.objectContaining({
        id: "1",
        b: 35,
        h: 60,
        fc: 250,
        lu: 4,
        Pu: 80,
        M1: -6,
        M2: 9,
        M1y: 1,
        M2y: 2,
      }),
      expect.objectContaining({ id: "3", fc: 350, Pu: 62, propiedad: "C (H350)" }),
    ]);
    expect(report).toContain("skipped: Frames that are not columns: 2.");
  });

  test("with no geometry it says so, and a tee is not taken for a rectangle", () => {
    const { rows, report } = columnsFrom(tables, { units: "MKS" });
    expect(rows[1]).toMatchObject({ id: "2", b: null, h: null });
    expect(report).toContain("unknown direction are columns: 1, 2, 3.");
  });
});

describe("refusals name the sheet and the cell", () => {
  const withCell = (line, column, value) =>
    edited(FORCES, (rows) => rows.with(line, rows[line].with(column, value)));

  test.each([
    [withCell(4, 12, null), /^Element Forces - Columns, M5: M3 is missing/],
    [withCell(4, 7, "n/a"), /, H5: P = "n\/a" is not a number/],
    [withCell(4, 7, "-1,200"), /, H5: in P = "-1,200", the separator/],
    [withCell(4, 11, new CellError("#REF!")), /, L5: M2 is the error #REF!/],
    [withCell(4, 3, null), /, D5: Output Case is missing/],
    [edited(FORCES, (rows) => rows.toSpliced(2, 1)), /, G2: Station has no unit/],
    [withCell(2, 12, "kN"), /^Element Forces - Columns: .*"kN"/],
    [without("M3"), /lacks the column M3/],
    [
      edited(FORCES, (rows) => rows.map((line, at) => (at > 2 ? line.with(5, null) : line))),
      /G25: "N1 C1" already has other forces in "U3"/,
    ],
    [
      {
        name: "Hoja",
        rows: [
          ["a", "b"],
          [1, 2],
        ],
      },
      /^There are no ETABS or SAP2000 results/,
    ],
  ])("%#", (bad, message) => expect(() => columnsFrom([bad])).toThrow(message));

  test("tables of two models", () => {
    const other = edited(ASSIGNMENTS, (rows) => rows.with(4, rows[4].with(5, "C40x40")));
    expect(() => columnsFrom([...BUILDING, other])).toThrow(
      /F5: "11" already appears with another Analysis Section/,
    );
  });

  test("whatever a cell is changed to, there is a table of finite numbers or a short message in both languages", () => {
    const junk = fc.oneof(
      fc.string(),
      fc.double(),
      fc.constantFrom(null, true, "Max", "m", "TABLE: x", "U1", new CellError("#N/A")),
    );
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), junk), { minLength: 1, maxLength: 3 }),
        (edits) => {
          const sheets = BUILDING.map((one) => edited(one, (rows) => rows));
          for (const [which, line, column, value] of edits) {
            const { rows } = sheets[which % sheets.length];
            rows[line % rows.length][column % rows[1].length] = value;
          }
          let table;
          try {
            ({ table } = columnsFrom(sheets, { gravity: ["D"] }));
          } catch (error) {
            if (!(error instanceof Problem)) throw error;
            return expect(error.message.length).toBeLessThanOrEqual(255);
          }
          expect(table.flat().filter((cell) => typeof cell === "number" && !Number.isFinite(cell))).toEqual(
            [],
          );
        },
      ),
      { numRuns: 300 },
    );
  });
});
