import { recordsOf } from "../../functions/calling";
import { findFunction } from "../../functions/catalogue";
import { translator } from "../../functions/message";
import { inputTable } from "../../importers/building/job/table";
import { jobVerdicts } from "../../importers/building/job/verdicts";
import { finish } from "../../src/numerics/work";
import { columnOf, jobOf, rectangle, Sketch, smallFrame } from "../support/buildings";

const CASES = {
  D: { P: 500, M3: [-10, 20], M2: [5, -5] },
  L: { P: 250, M3: [-5, 10] },
  EX: { P: 40, M3: [80, -60] },
  EY: { P: 30, M2: [50, -50] },
  "SX Max": { P: -100, M3: [90, 70], M2: [20, 10] },
};

const loadsOf = (frame, settings) => columnOf(jobOf(frame, settings), "N1 C1").loads;
const statusesOf = (job) => [...new Set(finish(jobVerdicts(job)).map(({ estado }) => estado))];
const notesOf = (job, topic) =>
  job.notes
    .filter((note) => note.topic === topic)
    .map(({ text, values }) => translator("en")(text, values))
    .join("\n");
/** What COLUMNAS_DISENO makes of the table alone, as in a sheet. */
const inSheet = (job) => {
  const table = inputTable(job.columns, job.settings.units);
  return recordsOf(findFunction("COLUMNAS_DISENO").call([table, [[job.settings.code.name]], [["SI"]]])).map(
    ({ estado }) => estado,
  );
};
const pole = (section) => {
  const sketch = new Sketch().add("column", "N1 C1", [0, 0, 0], [0, 0, 3000], section.name);
  sketch.sections.push(section);
  return sketch;
};

describe("combinations", () => {
  test("are added up from their cases, with βd from the dead load", () => {
    expect(loadsOf(smallFrame(), { loads: CASES })).toMatchObject([
      { combinacion: "U1", Pu: 1000, betad: 0.6, M1: -20, M2: 40, M1y: 6, M2y: -6, M1s: null, delta_s: 1 },
    ]);
  });

  test("a spectrum takes each sign of P with the largest moments", () => {
    const frame = smallFrame().combine("U2", { D: 0.9, SX: -1 });
    expect(loadsOf(frame, { loads: CASES, cases: ["U2"] })).toMatchObject([
      {
        combinacion: "U2 (Pmax)",
        Pu: 550,
        betad: expect.closeTo(450 / 550),
        M1: 99,
        M2: 99,
        M1y: 24.5,
        M2y: 24.5,
      },
      { combinacion: "U2 (Pmin)", Pu: 350, betad: 1, M1: 99, M2: 99 },
    ]);
  });

  test("βd comes from a combination of dead load alone, or else is 1", () => {
    const loads = { U1: { P: 1000 }, U0: { P: 700 } };
    expect(loadsOf(smallFrame().combine("U0", { D: 1.4 }), { loads }).map(({ betad }) => betad)).toEqual([
      0.6, 1,
    ]);
    expect(loadsOf(smallFrame())[0].betad).toBe(1);
    expect(loadsOf(smallFrame(), { betad: 0.7 })[0].betad).toBe(0.7);
  });

  test("with none marked, the factored ones are taken", () => {
    const frame = smallFrame().combine("A", { D: 1, L: 1 });
    for (const combination of frame.combinations) combination.design = false;
    expect(jobOf(frame, { loads: CASES }).cases).toEqual(["U1"]);
  });

  test.each([
    ["a marked combination has no forces", smallFrame().combine("U2", { D: 0.9, EX: 1 }), undefined],
    ["only service loads were exported", smallFrame(), { D: CASES.D }],
    ["an envelope has one bound", smallFrame(), { "U1 Max": { P: 900, M3: [-5, 5] } }],
  ])("no column passes where %s", (_, frame, loads) => {
    const job = jobOf(frame, { loads });
    expect(statusesOf(job)).toEqual(["incompleta"]);
    expect(inSheet(job)).not.toContain("cumple");
    expect(notesOf(job, "missing")).not.toBe("");
  });

  test("a column with no forces keeps its row", () => {
    const job = jobOf(smallFrame(), { loads: (id) => (id === "N2 C1" ? {} : { U1: { P: 500 } }) });
    expect(finish(jobVerdicts(job)).map(({ estado }) => estado)).toEqual([
      "incompleta",
      ...Array(11).fill("cumple"),
    ]);
  });
});

test("forces with the sign of P turned never pass as tension", () => {
  const pulled = { P: -1000, M3: [-40, 60] };
  expect(() => jobOf(smallFrame(), { loads: { U1: pulled } })).toThrow("negative in compression");
  const windy = jobOf(smallFrame().combine("U2", { D: 0.9, EX: 1 }), {
    loads: { U2: pulled },
    cases: ["U2"],
  });
  expect(notesOf(windy, "warning")).toContain("negative in compression");
  const hanger = jobOf(smallFrame(), { loads: (id) => ({ U1: id === "N1 C1" ? pulled : { P: 1000 } }) });
  expect(notesOf(hanger, "warning")).not.toContain("tension");
});

describe("results with P-Δ", () => {
  const warningOf = (pDeltaLoads, settings) => {
    const frame = Object.assign(smallFrame().combine("U2", { D: 1.2, L: 1, EX: 1 }), { pDeltaLoads });
    return notesOf(jobOf(frame, { loads: CASES, ...settings }), "warning");
  };
  const under = (factors) => [Object.entries(factors)];

  test.each([
    [under({ D: 1, L: 1 }), "under 1 D + 1 L, but U2 carries 1.2 D + 1 L. δs was taken as 1"],
    [under({ D: 1.4 }), "under 1.4 D, but U2 carries 1.2 D + 1 L"],
    [["mass"], "from its mass"],
    [[], "could not be read"],
  ])("warn of a P-Δ under %j", (loads, text) => expect(warningOf(loads)).toContain(text));

  test("need only the weight of the combinations that sway, or the user's word", () => {
    expect(warningOf(under({ D: 1.2, L: 1 }))).toBe("");
    expect(warningOf(under({ D: 1.2, L: 1 }), { cases: ["U1"] })).toContain("U1 carries 1.2 D + 1.6 L");
    expect(warningOf(["mass"], { pDelta: true })).toBe("");
  });
});

describe("results without P-Δ", () => {
  const frame = () => Object.assign(smallFrame().combine("U2", { D: 1.2, L: 1, EX: 1 }), { pDelta: false });
  const table = (title, header, rows) => ({ name: title, rows: [[`TABLE: ${title}`], header, ...rows] });
  const storeys = [
    ["N2", 1],
    ["N1", 2],
  ];
  const sheets = [
    table(
      "Story Forces",
      ["Story", "Load Case/Combo", "Location", "P (kN)", "VX (kN)", "VY (kN)"],
      storeys.flatMap(([name, n]) => [
        [name, "D", "Bottom", 1500 * n, 0, 0],
        [name, "L", "Bottom", 750 * n, 0, 0],
        [name, "EX", "Bottom", 0, -200 * n, 0],
        [name, "EY", "Bottom", 0, 0, -200 * n],
      ]),
    ),
    table(
      "Story Drifts",
      ["Story", "Load Case/Combo", "Direction", "Drift"],
      storeys.flatMap(([name, n]) => [
        [name, "EX", "X", 0.004 * n],
        [name, "EY", "Y", 0.001 * n],
      ]),
    ),
  ];

  test("set their sway moments apart", () => {
    expect(loadsOf(frame(), { loads: CASES })[1]).toMatchObject({
      M1: -17,
      M2: 34,
      M1s: 80,
      M2s: -60,
      M1sy: 0,
      delta_s: null,
    });
  });

  test("take each storey's index in the direction of each plane", () => {
    // ΣPu/V is (1.2·1500 + 1.6·750)/200 = 15 in both storeys, times the drift ratio.
    const job = jobOf(frame().change("N2 C2", { angle: 90 }).change("N2 C3", { angle: 30 }), {
      loads: CASES,
      sheets,
    });
    const indices = (id) => ["indice", "indicey"].map((header) => columnOf(job, id).cells[header]);
    expect(["N1 C1", "N2 C1", "N2 C2", "N2 C3"].map(indices)).toEqual([
      [0.12, 0.03],
      [0.06, 0.015],
      [0.015, 0.06],
      [0.06, 0.06],
    ]);
    expect(columnOf(job, "N1 C1").storeyRows.map(([row]) => job.storeys[row + 1][0])).toEqual([
      "N1 EX X",
      "N1 EY Y",
    ]);
    expect(statusesOf(job)).toEqual(["cumple"]);
  });

  test("a column through two storeys takes the larger index", () => {
    expect(columnOf(jobOf(frame().without(/N1 Y/), { loads: CASES, sheets }), "N2 C1").cells).toMatchObject({
      indice: 0.06,
      indicey: 0.03,
    });
  });

  test.each([
    ["no storey tables", { loads: CASES }],
    ["no storey tables, under gravity alone", { loads: { U1: { P: 500 } }, cases: ["U1"] }],
    ["NTC with no behaviour factor", { loads: CASES, sheets, code: "NTC-2017" }],
  ])("never pass with %s", (_, settings) => {
    const job = jobOf(frame(), settings);
    expect(statusesOf(job)).toEqual(["incompleta"]);
    expect(inSheet(job)).not.toContain("cumple");
    expect(notesOf(job, "missing")).toMatch(/stability index/);
  });

  test("take the factor, or the index, that the user gives", () => {
    const cells = (settings) => columnOf(jobOf(frame(), { loads: CASES, ...settings }), "N1 C1").cells;
    expect(cells({ sheets, code: "NTC-2017", factor: 2 }).indice).toBe(0.24);
    expect(cells({ index: [0.1, 0.2] })).toMatchObject({ indice: 0.1, indicey: 0.2 });
  });
});

describe("sections", () => {
  const checked = (bars, more = {}) => ({
    reinforcement: { mode: "check", cover: 50, fy: 420, bars, ...more },
  });
  const BARS = { kind: "rectangular", along2: 3, along3: 4, area: 314.159 };

  test("one in Check mode keeps its bars, with t3 as h", () => {
    const [verdict] = finish(
      jobVerdicts(jobOf(pole(rectangle("S", 600, 400, checked(BARS))), { betad: 0.6 })),
    );
    expect(verdict).toMatchObject({ armado: "10Ø20", estado: "cumple", Ast: expect.closeTo(2400, 0) });
    expect(verdict.seccion).toMatch(/^BARRAS; b=600; h=400; rec=50; nb=4; nh=3;/);
  });

  test("a clear cover gains the tie and half the bar", () => {
    const section = rectangle(
      "S",
      600,
      400,
      checked(BARS, { cover: undefined, clearCover: 40, tieDiameter: 12 }),
    );
    expect(jobOf(pole(section)).columns[0].cells.seccion).toMatch(/rec=6(2|1\.9999)/);
  });

  // An L whose long leg runs along axis 2, with most of its steel at the leg's tip.
  const ELL = {
    shape: {
      kind: "polygon",
      outline: [
        [0, 0],
        [800, 0],
        [800, 300],
        [300, 300],
        [300, 500],
        [0, 500],
      ],
    },
    ...checked({
      kind: "placed",
      bars: [
        [740, 60, 1000],
        [740, 240, 1000],
        [740, 150, 1000],
        [60, 60, 200],
        [60, 440, 200],
        [240, 440, 200],
      ].map(([u, v, area]) => ({ at: [u, v], area })),
    }),
  };

  test("a polygon has y along axis 2, so a positive M3 compresses the face at +2", () => {
    const under = (M) => jobOf(pole(rectangle("S", 500, 800, ELL)), { loads: { U1: { P: 10, M3: [M, M] } } });
    expect(under(1).columns[0].cells.seccion).toContain("vertices=0:0 0:800 300:800 300:300 500:300 500:0");
    // With the tip compressed, 600 mm² pull over some 0.7 m: about 160 kN·m. The other way, 3000 mm² do.
    expect([300, -300].flatMap((M) => statusesOf(under(M)))).toEqual(["no cumple", "cumple"]);
  });

  test("a polygon takes a spectrum's moments with every sign", () => {
    const loads = { "U1 Max": { P: 10, M3: [300, 300] }, "U1 Min": { P: 20, M3: [-300, -300] } };
    const job = jobOf(pole(rectangle("S", 500, 800, ELL)), { loads });
    expect(new Set(job.columns[0].loads.map(({ combinacion }) => combinacion)).size).toBe(8);
    expect(finish(jobVerdicts(job))).toMatchObject([
      { estado: "no cumple", combinacion: expect.stringContaining("+M3") },
    ]);
  });

  test("corner bars of another size keep their areas", () => {
    const [{ bars, cells }] = jobOf(
      pole(rectangle("S", 600, 400, checked({ ...BARS, cornerArea: 490.874 }))),
    ).columns;
    expect(bars).toBe("4Ø25 + 6Ø20");
    expect(cells.seccion).toContain("-250:-150:490.874");
  });

  test("an outline in doubt asks for its section, and steel is named", () => {
    const drawn = jobOf(
      pole(rectangle("S", 1, 1, { shape: { kind: "unknown", reason: "drawn" }, properties: undefined })),
    );
    expect(finish(jobVerdicts(drawn))).toMatchObject([
      { estado: "incompleta", nota: expect.stringContaining("seccion") },
    ]);
    const steel = jobOf(pole(rectangle("S", 1, 1, { shape: { kind: "steel" } })));
    expect([steel.columns, notesOf(steel, "skipped")]).toEqual([
      [],
      expect.stringContaining("Steel columns, not checked: N1 C1"),
    ]);
  });
});
