import fc from "fast-check";
import { recordsOf } from "../../functions/calling";
import { findFunction } from "../../functions/catalogue";
import { LENGTH_HEADERS } from "../../importers/building/job/job";
import { columnOf, jobOf, rectangle, Sketch, smallFrame } from "../support/buildings";

const lengthsOf = ({ cells }) => LENGTH_HEADERS.map((header) => cells[header]);
const cellsOf = (frame, id, settings) => columnOf(jobOf(frame, settings), id).cells;
const near = (values) =>
  values.map((value) => (typeof value === "number" ? expect.closeTo(value, 4) : value));

// Worked independently, in 10⁶ mm³. I/L of the columns: 0.8 and 1.06667 about axis 3, and 1.8 and 2.4 about axis 2.
// Of the beams: 0.9 (6 m), 0.569531 (4 m) and 0.520833 (along Y). ACI's 0.70 over 0.35 doubles each ratio.
describe("a small frame", () => {
  test.each([
    ["N1 C2", [3.55, 3.5, "empotrado", 2.54049, "empotrado", 16.128]],
    ["N2 C2", [2.55, 2.5, 2.54049, 1.45171, 16.128, 9.216]],
    ["N1 C1", [3.4, 3.5, "empotrado", 4.14815, "empotrado", 16.128]],
    ["N2 C6", [2.55, 2.5, 6.5551, 3.74577, 16.128, 9.216]],
  ])("%s has the lu and ψ worked independently", (id, expected) => {
    expect(lengthsOf(columnOf(jobOf(smallFrame()), id))).toEqual(near(expected));
  });

  test("a column turned by 90° has its h along Y", () => {
    const frame = smallFrame().change("N2 C2", { angle: 90 });
    // Foot, along Y: 2·(1.06667 + 1.8)/0.520833. Along X: 2·(2.4 + 0.8)/1.469531.
    expect(lengthsOf(columnOf(jobOf(frame), "N2 C2"))).toEqual(
      near([2.5, 2.55, 11.008, 4.096, 4.35513, 3.26635]),
    );
  });

  test("a column turned by 30° takes cos² of each beam", () => {
    // 2·1.06667/(0.75·1.469531 + 0.25·0.520833)
    expect(cellsOf(smallFrame().change("N2 C2", { angle: 30 }), "N2 C2").psiB).toBeCloseTo(1.7311, 4);
  });

  test("the model's modifiers replace the code's, and one above 1 does not", () => {
    const withBeam = (i33) =>
      cellsOf(smallFrame().change("N2 X1", { modifiers: { i22: 1, i33 } }), "N2 C1").psiB;
    expect(withBeam(0.5)).toBeCloseTo((0.7 * 1.066667) / (0.5 * 0.9), 4);
    expect(withBeam(1.2)).toBeCloseTo((0.7 * 1.066667) / (1.2 * 0.35 * 0.9), 4);
  });

  test.each([
    ["at the near end", [["M3"], []], "articulado"],
    ["at the far end", [[], ["M3"]], 4.74074],
    ["in plan alone", [["M2"], ["M2"]], 2.37037],
  ])("a beam released %s", (_, releases, psiB) => {
    const { lu, psiB: found } = cellsOf(smallFrame().change("N2 X1", { releases }), "N2 C1");
    expect([lu, found]).toEqual(near([2.4, psiB]));
  });

  test("a released column is pinned in that plane, and does not load the joint", () => {
    const job = jobOf(smallFrame().change("N2 C1", { releases: [["M3"], []] }));
    expect(columnOf(job, "N2 C1").cells).toMatchObject({ psiA: "articulado", psiAy: expect.closeTo(16.128) });
    expect(columnOf(job, "N1 C1").cells.psiB).toBeCloseTo(1.6 / 0.9, 6);
  });

  test("a support that lets the foot turn about one axis", () => {
    const frame = smallFrame();
    frame.joint([0, 0, 0], { restraints: ["ux", "uy", "uz", "rx"] });
    expect(cellsOf(frame, "N1 C1")).toMatchObject({ psiA: "articulado", psiAy: "empotrado" });
  });

  test("an overhang neither holds nor stiffens, and a girder that runs past does both", () => {
    const frame = smallFrame().without(/N2 X[12]/);
    frame.add("beam", "N2 G", [-1500, 0, 7000], [10000, 0, 7000], "V60");
    expect(cellsOf(frame, "N2 C1").psiB).toBeCloseTo(2.37037, 4);
    expect(cellsOf(frame, "N2 C2").psiB).toBeCloseTo(2.133333 / (0.9 + 1.35), 4);
    frame.without(/N2 G/).add("beam", "N2 G", [-1500, 0, 7000], [0, 0, 7000], "V60");
    expect(cellsOf(frame, "N2 C1")).toMatchObject({
      lu: 3,
      psiB: "articulado",
      voladizo: "sí",
      voladizoy: "no",
    });
  });
});

describe("levels that give no support", () => {
  const open = () => smallFrame().without(/N1 Y/);

  test("lu runs through them, in that plane alone", () => {
    const job = jobOf(open());
    // 2·(7.2/7)/0.520833
    const through = { luy: 6.5, psiAy: "empotrado", psiBy: expect.closeTo(3.94971, 4), voladizoy: "no" };
    expect(columnOf(job, "N1 C1").cells).toMatchObject({ lu: 3.4, ...through });
    expect(columnOf(job, "N2 C1").cells).toMatchObject({ lu: 2.4, ...through });
  });

  test("a diaphragm holds a joint only where a beam shows a floor", () => {
    const frame = open();
    frame.joint([0, 0, 4000], { diaphragm: "D1" });
    expect(cellsOf(frame, "N1 C1")).toMatchObject({ luy: 4, psiBy: "articulado" });
    expect(cellsOf(frame.without(/N1 X1/), "N1 C1")).toMatchObject({ lu: 6.4, luy: 6.5 });
  });

  test.each([
    [false, "articulado"],
    // A strip (400 + 3·200)·200³/12 over 5 m, at 0.25: 0.7·4.2/0.033333.
    [true, 88.2],
  ])("a slab holds them (it bends: %s)", (bends, psiBy) => {
    const corners = [
      [-500, -500],
      [10500, -500],
      [10500, 5500],
      [-500, 5500],
    ].map((at) => [...at, 4000]);
    const { luy, psiBy: found } = cellsOf(
      open().panel("slab", "N1 F1", corners, { thickness: 200, bends }),
      "N1 C1",
    );
    expect([luy, found]).toEqual(near([3.8, psiBy]));
  });

  test("a wall holds them in its own plane", () => {
    const frame = smallFrame().without(/N1 [XY]/);
    frame.panel("wall", "N1 W1", [
      [0, 0, 0],
      [0, 5000, 0],
      [0, 5000, 4000],
      [0, 0, 4000],
    ]);
    const job = jobOf(frame);
    expect(columnOf(job, "N1 C1").cells).toMatchObject({ lu: 6.4, luy: 4, psiBy: "articulado" });
    expect(job.unchecked).toEqual([{ id: "N1 W1", kind: "wall" }]);
  });

  test("a hinge at one leaves no length", () => {
    const { cells, lacks } = columnOf(jobOf(open().change("N2 C1", { releases: [["M2"], []] })), "N1 C1");
    expect([cells.lu, cells.luy, lacks.length]).toEqual([3.4, "?", 1]);
  });

  test("one member through two storeys takes its longest stretch", () => {
    const frame = smallFrame().without(/C1$/).add("column", "N2 C1", [0, 0, 0], [0, 0, 7000], "COL");
    const { cells, loads } = columnOf(jobOf(frame), "N2 C1");
    expect(cells).toMatchObject({ lu: 3.4, luy: 3.5, psiA: "articulado", psiB: "articulado" });
    expect(loads[0]).toMatchObject({ M1: 60, M2: 60 });
  });

  test("a free-standing column is a cantilever both ways", () => {
    const pole = new Sketch().add("column", "N1 C1", [0, 0, 0], [0, 0, 4000], "COL");
    expect(cellsOf(pole, "N1 C1")).toMatchObject({
      lu: 4,
      psiA: "empotrado",
      psiB: "articulado",
      voladizo: "sí",
      voladizoy: "sí",
    });
  });
});

describe("properties", () => {
  const size = fc.integer({ min: 25, max: 90 }).map((cm) => 10 * cm);
  /** The small frame with other sections, columns at any angle, and some beams left out. */
  const frames = fc
    .tuple(
      fc.array(size, { minLength: 8, maxLength: 8 }),
      fc.integer({ min: -180, max: 180 }),
      fc.subarray(["N1 X1", "N1 Y1", "N1 Y2", "N2 X2", "N2 Y1"]),
    )
    .map(([sizes, angle, absent]) => () => {
      const frame = smallFrame().change("N1 C2", { angle });
      frame.sections = frame.sections.map(({ name }, at) =>
        rectangle(name, sizes[2 * at], sizes[2 * at + 1]),
      );
      return absent.reduce((left, id) => left.without(new RegExp(id)), frame);
    });
  const all = (frame, settings) => jobOf(frame, settings).columns.map(lengthsOf);
  const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 15 });

  test("turning and moving the building changes nothing", () => {
    holds(frames, fc.integer({ min: 0, max: 359 }), (make, degrees) => {
      const [frame, cos, sin] = [
        make(),
        Math.cos((degrees * Math.PI) / 180),
        Math.sin((degrees * Math.PI) / 180),
      ];
      for (const joint of frame.joints)
        [joint.x, joint.y] = [cos * joint.x - sin * joint.y + 77777, sin * joint.x + cos * joint.y - 1234];
      for (const member of frame.members) if (member.kind === "column") member.angle += degrees;
      expect(all(frame)).toEqual(all(make()).map(near));
    });
  });

  test("drawing every member the other way changes nothing", () => {
    holds(frames, (make) => {
      const frame = make();
      for (const member of frame.members)
        Object.assign(member, { ends: [...member.ends].reverse(), angle: -member.angle });
      expect(all(frame)).toEqual(all(make()).map(near));
    });
  });

  test("dividing a column and a beam changes neither lengths nor moments", () => {
    holds(frames, fc.integer({ min: 5, max: 95 }), (make, percent) => {
      const [z, x, share] = [40 * percent, 60 * percent, percent / 100];
      const divided = make()
        .without(/N1 C4|N1 X3/)
        .add("column", "N1 C4", [0, 5000, 0], [0, 5000, z], "COL")
        .add("column", "N1 C4b", [0, 5000, z], [0, 5000, 4000], "COL")
        .add("beam", "N1 X3", [0, 5000, 4000], [x, 5000, 4000], "V60")
        .add("beam", "N1 X3b", [6000, 5000, 4000], [x, 5000, 4000], "V60");
      const M3 = { "N1 C4": [-40, -40 + 100 * share], "N1 C4b": [-40 + 100 * share, 60] };
      const job = jobOf(divided, { loads: (id) => ({ U1: { P: 1000, M3: M3[id] ?? [-40, 60] } }) });
      const whole = jobOf(make());
      for (const column of job.columns)
        expect(lengthsOf(column)).toEqual(near(lengthsOf(columnOf(whole, column.id.replace("b", "")))));
      for (const id of Object.keys(M3)) expect(columnOf(job, id).loads[0]).toMatchObject({ M1: -40, M2: 60 });
    });
  });

  test("in any units, COLUMNAS_NUDOS gives the same lu and ψ from the table of members", () => {
    holds(frames, fc.constantFrom("SI", "MKS", "US", "kgf-cm", "N-mm", "kip-in"), (make, units) => {
      const job = jobOf(make(), { units });
      const rows = recordsOf(findFunction("COLUMNAS_NUDOS").call([job.framing, [[units]]]));
      expect(rows.map((cells) => lengthsOf({ cells }))).toEqual(job.columns.map(lengthsOf).map(near));
      const metres = job.settings.units.length.scale / 1000;
      const converted = job.columns
        .map(lengthsOf)
        .map(([lu, luy, ...psi]) => [lu * metres, luy * metres, ...psi]);
      expect(converted).toEqual(all(make()).map(near));
    });
  });
});

test.each([
  ["no span", [["C1", "x", "empotrado", "A", ""]], "incompleta"],
  [
    "an end with nothing",
    [
      ["C1", "x", "tramo", "", 3],
      ["C1", "x", "empotrado", "A", ""],
    ],
    "incompleta",
  ],
  [
    "two spans",
    [
      ["C1", "x", "tramo", "", 3],
      ["C1", "x", "tramo", "", 4],
    ],
    "dato inválido",
  ],
  ["an unknown type", [["C1", "x", "muro", "", 3]], "dato inválido"],
])("COLUMNAS_NUDOS gives no numbers for %s", (_, rows, estado) => {
  const table = [["id", "plano", "tipo", "extremo", "L"], ...rows];
  expect(recordsOf(findFunction("COLUMNAS_NUDOS").call([table, [["SI"]]]))).toMatchObject([
    { lu: "", psiA: "", estado },
  ]);
});
