// Published frames and closed forms, through the built functions.
import { spill } from "../../support/functions";
import { byId, regular, rows, tables, value } from "../../support/frames/tables";

describe("AISC 360 Commentary, benchmarks without shear deformation, one element a member", () => {
  const SECTION = [29_000, 14.1, 484];

  test.each([
    [0, 235, 0.197],
    [150, 269, 0.224],
    [300, 313, 0.261],
    [450, 375, 0.311],
  ])("pinned, under 0.2 kip/ft and P = %d", async (P, M, Δ) => {
    const beam = tables([[1, 0, 0, "articulado"], [2, 336, 0, "y"]], [[1, 1, 2, ...SECTION, 0.2 / 12]], [[2, -P]]); // prettier-ignore
    expect((await rows("MARCO_FUERZAS", ...beam))[0].Mmax).toBeNear(M, 0.005);
    expect((await rows("MARCO_DIAGRAMAS", ...beam, "tramos=2"))[1].uy).toBeNear(-Δ, 0.005);
  });

  test.each([
    [0, 336, 0.901],
    [100, 469, 1.33],
    [150, 598, 1.75],
    [200, 848, 2.56],
  ])("cantilever, under 1 kip and P = %d", async (P, M, Δ) => {
    const column = tables([[1, 0, 0, "empotrado"], [2, 0, 336]], [[1, 1, 2, ...SECTION]], [[2, 1, -P]]); // prettier-ignore
    expect((await rows("MARCO_FUERZAS", ...column))[0].Mi).toBeNear(-M, 0.005);
    expect((await rows("MARCO_DESPLAZAMIENTOS", ...column))[1].ux).toBeNear(Δ, 0.005);
  });
});

test("Ziemian and Ziemian (2021), frame 1", async () => {
  const frame = regular(180, 360, "E=23200; A=20; I=722", "E=23200; A=10.3; I=510", [34.849, 348.49]);
  expect(await value("MARCO_PANDEO", ...frame)).toBeNear(7.857, 0.001);
  expect((await rows("MARCO_DESPLAZAMIENTOS", ...frame, "desplome=0.002"))[2].ux).toBeNear(1.1908, 0.005);
  expect((await rows("MARCO_FUERZAS", ...frame, "desplome=0.002"))[0].Mmax).toBeNear(2428, 0.005);
});

// The figures are those of an independent model with subdivided members. Its second critical factor falls
// from 30.415 with four elements a member to 30.373 with twelve.
test.each([
  ["3.5; 2*3", "20; 15; 10", 69.34, [0.077538, 0.078533], [20.574, 20.921]],
  ["3.5; 5*3", "30; 25; 20; 15; 10; 5", 30.37, [0.282336, 0.289766], [48.588, 50.793]],
])("the thesis's example with storeys of %s m", async (heights, lateral, critical, sways, moments) => {
  const section = "E=1979899; b=0.3; h=0.3";
  const frame = regular(heights, "3; 2; 3", section, `${section}; w=2`, [lateral]);
  expect(await value("MARCO_PANDEO", ...frame)).toRoundTo(critical);
  for (const order of [1, 2]) {
    expect((await rows("MARCO_DESPLAZAMIENTOS", ...frame, `orden=${order}`)).at(-4).ux).toRoundTo(
      sways[order - 1],
    );
    expect((await rows("MARCO_REACCIONES", ...frame, `orden=${order}`))[0].M).toRoundTo(moments[order - 1]);
  }
});

test("the frame of 20 storeys and 5 bays, which Pynite sways 65.688 mm and anaStruct 65.680", async () => {
  const frame = regular("20*3.5", "5*6", "E=25e6; b=0.5; h=0.5", "E=25e6; b=0.3; h=0.6", [20, 180, 90]);
  expect(1000 * (await rows("MARCO_DESPLAZAMIENTOS", ...frame, "orden=1")).at(-6).ux).toRoundTo("62.390");
  expect(1000 * (await rows("MARCO_DESPLAZAMIENTOS", ...frame)).at(-6).ux).toRoundTo(65.685);
  expect(await value("MARCO_PANDEO", ...frame)).toRoundTo(15.95);
  // An ordinary frame answers at once, not by a promise.
  expect(Array.isArray(spill("MARCO_PANDEO", ...frame))).toBe(true);
});

describe("one member, with EI = L = 1", () => {
  const column = (foot, head, P, more = []) =>
    tables([[1, 0, 0, foot], [2, 0, 1, head]], [[1, 1, 2, 1, 1e4, 1, ...more]], [[2, 1, -P]]); // prettier-ignore

  test.each([1e-14, 1e-7, 1e-3, 1, 2.4, -1e-14, -1e-7, -1, -39.9, -40.1, -1e4, -1e6])(
    "Euler's cantilever under P = %d",
    async (P) => {
      const α = Math.sqrt(Math.abs(P));
      const sway = α < 0.01 ? 1 / 3 + (2 * P) / 15 : (P > 0 ? Math.tan(α) - α : α - Math.tanh(α)) / α ** 3;
      expect((await rows("MARCO_DESPLAZAMIENTOS", ...column("empotrado", "", P)))[1].ux).toBeNear(
        sway,
        1e-10,
      );
    },
  );

  test.each([1, 30, 50, 1e4, 1e8])("a pinned tie under a uniform load and T = %d", async (T) => {
    const tie = tables([[1, 0, 0, "xy"], [2, 1, 0, "y"]], [[1, 1, 2, 1, 1e9, 1, 1]], [[2, T]]); // prettier-ignore
    expect((await rows("MARCO_FUERZAS", ...tie))[0].Mmax).toBeNear(
      (1 - 1 / Math.cosh(Math.sqrt(T) / 2)) / T,
      1e-9,
    );
  });

  test.each([0.5, 3, 9.8])("the largest moment between unequal end moments under P = %d", async (P) => {
    const member = tables([[1, 0, 0, "xy"], [2, 1, 0, "y"]], [[1, 1, 2, 1, 1e4, 1]], [[1, 0, 0, -1], [2, -P, 0, 0.9]]); // prettier-ignore
    const u = Math.sqrt(P);
    const peak = Math.sqrt(1 - 1.8 * Math.cos(u) + 0.81) / Math.sin(u);
    expect((await rows("MARCO_FUERZAS", ...member))[0]).toMatchObject({
      N: expect.closeTo(P, 9),
      Mi: expect.closeTo(1, 9),
      Mj: expect.closeTo(0.9, 9),
      Mmax: expect.closeTo(peak, 7),
    });
  });

  const FIXED_PINNED = 4.493409457909064 ** 2;
  test.each([
    ["empotrado", "", "", Math.PI ** 2 / 4],
    ["empotrado", "r", "", Math.PI ** 2],
    ["articulado", "x", "", Math.PI ** 2],
    ["empotrado", "x", "", FIXED_PINNED],
    // In the last three no node moves, so the stiffness matrix alone never shows the mode.
    ["empotrado", "xr", "", 4 * Math.PI ** 2],
    ["empotrado", "xr", "j", FIXED_PINNED],
    ["articulado", "x", "ij", Math.PI ** 2],
  ])("buckling between %j and %j, released at %j", async (foot, head, release, Pcr) => {
    const frame = column(foot, head, 100, [0, null, null, release]);
    expect(await value("MARCO_PANDEO", ...frame)).toBeNear(Pcr / 100, 1e-10);
    expect((await rows("MARCO_LONGITUDES", ...frame))[0].k).toBeNear(Math.PI / Math.sqrt(Pcr), 1e-10);
  });

  test.each([
    ["empotrado", "", "", (y) => 1 - Math.cos((Math.PI * y) / 2)],
    ["articulado", "x", "", (y) => Math.sin(Math.PI * y)],
    ["articulado", "x", "ij", (y) => Math.sin(Math.PI * y)],
    ["empotrado", "xr", "", (y) => (1 - Math.cos(2 * Math.PI * y)) / 2],
  ])("the mode between %j and %j, released at %j", async (foot, head, release, shape) => {
    const points = await rows("MARCO_MODO", ...column(foot, head, 1, [0, null, null, release]));
    expect(points).toHaveLength(13);
    for (const { y, ux } of points) expect(ux).toBeCloseTo(shape(y), 6);
  });

  test("Greenhill's column under its own weight buckles at w·L³/EI = 7.837", async () => {
    expect(await value("MARCO_PANDEO", ...column("empotrado", "", 0, [1]))).toBeNear(7.83735, 1e-4);
  });

  test("a lean acts as a lateral load of P times it", async () => {
    const [nodes, members] = column("empotrado", "", 0);
    const [{ Mi }] = await rows("MARCO_FUERZAS", nodes, members, [["nudo", "Fy"], [2, -1]], "orden=1; desplome=0.004"); // prettier-ignore
    expect(Mi).toBeNear(-0.004, 1e-9);
  });
});

test("signs are those of the diagram: a fixed beam hogs at both ends, and its reactions push up", async () => {
  const beam = tables([[1, 0, 0, "empotrado"], [2, 6, 0, "empotrado"]], [["V", 1, 2, 1, 1, 1, 2]]); // prettier-ignore
  expect(await rows("MARCO_FUERZAS", ...beam)).toEqual([
    {
      barra: "V",
      N: 0,
      Vi: 6,
      Mi: expect.closeTo(-6, 12),
      Vj: -6,
      Mj: expect.closeTo(-6, 12),
      Mmax: expect.closeTo(6, 12),
    },
  ]);
  expect((await rows("MARCO_DIAGRAMAS", ...beam, "tramos=2"))[1].M).toBeNear(3, 1e-12);
  expect(await rows("MARCO_REACCIONES", ...beam)).toEqual([
    { nudo: 1, Rx: 0, Ry: 6, M: expect.closeTo(6, 12) },
    { nudo: 2, Rx: 0, Ry: 6, M: expect.closeTo(-6, 12) },
  ]);
});

test("a truss has forces by statics, and no rotation at its pins", async () => {
  const bar = (i, j) => [`${i}${j}`, i, j, 2e8, 0.01, 1e-4, 0, null, null, "ij"];
  const truss = tables([["A", 0, 0, "xy"], ["B", 8, 0, "y"], ["C", 4, 3]], [bar("A", "B"), bar("A", "C"), bar("C", "B")], [["C", 0, -60]]); // prettier-ignore
  const forces = byId(await rows("MARCO_FUERZAS", ...truss, "orden=1"), "barra");
  expect(forces.AC.N).toBeNear(50, 1e-12);
  expect(forces.AB.N).toBeNear(-40, 1e-12);
  expect((await rows("MARCO_DESPLAZAMIENTOS", ...truss)).map(({ giro }) => giro)).toEqual(["", "", ""]);
});
