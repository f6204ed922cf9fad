// Collapse loads against mechanisms worked in closed form.
import { invalid, noAnswer } from "../../support/functions";
import { regular, rows, tables, value } from "../../support/frames/tables";

const STEEL = [2e8, 0.01, 1e-4];
const Mp = 100;
const EXACT = 1e-7;

const beam = (left, right) => tables([[1, 0, 0, left], [2, 6, 0, right]], [[1, 1, 2, ...STEEL, 10, Mp]]); // prettier-ignore

test.each([
  ["xy", "y", 8, [3]],
  ["empotrado", "yr", 16, [0, 6, 3]],
  ["empotrado", "y", 6 + 4 * Math.SQRT2, [0, 6 * (2 - Math.SQRT2)]],
  ["empotrado", "", 2, [0]],
])("a beam between %j and %j collapses at w·L²/Mp = %d", async (left, right, ratio, places) => {
  for (const order of ["orden=1", "orden=2"]) {
    expect(await value("MARCO_COLAPSO", ...beam(left, right), order)).toBeNear((ratio * Mp) / 360, EXACT);
    const hinges = await rows("MARCO_ROTULAS", ...beam(left, right), order);
    expect(hinges.map(({ s }) => s)).toEqual(places.map((s) => expect.closeTo(s, 4)));
  }
});

describe("a portal 4 high and 8 wide, with V at midspan and H at the eaves", () => {
  const portal = (H, V, base = "empotrado") =>
    tables(
      [[1, 0, 0, base], [2, 0, 4], [3, 4, 4], [4, 8, 4], [5, 8, 0, base]], // prettier-ignore
      [1, 2, 3, 4].map((n) => [n, n, n + 1, ...STEEL, 0, Mp]),
      [[2, H], [3, 0, -V]], // prettier-ignore
    );
  const factor = (H, V, base, more = "") => value("MARCO_COLAPSO", ...portal(H, V, base), `orden=1; ${more}`);

  test.each([
    ["beam", 5, 50, Mp / 50],
    ["sway", 50, 5, Mp / 50],
    ["combined", 40, 50, (6 * Mp) / (4 * 90)],
    ["beam and combined at once", 25, 50, 2],
    ["symmetric", 0, 50, 2],
  ])("%s mechanism", async (_, H, V, λ) => expect(await factor(H, V)).toBeNear(λ, EXACT));

  test("on pins, the hinges at both eaves do not make it sway under symmetric load", async () => {
    const frame = regular(
      4,
      8,
      "E=2e8; A=0.01; I=1e-3; Mp=30",
      `E=2e8; A=0.01; I=1e-4; Mp=${Mp}; w=10`,
      [0],
      "base=articulado",
    );
    expect(await value("MARCO_COLAPSO", ...frame, "orden=1")).toBeNear((8 * (Mp + 30)) / 640, EXACT);
  });

  test("one load rises while the other is held", async () => {
    expect(await factor(40, 80, undefined, "crece=horizontal")).toBeNear(70 / 40, EXACT);
    expect(await factor(80, 40, undefined, "crece=vertical")).toBeNear(70 / 40, EXACT);
    expect(await factor(10, 125, undefined, "crece=horizontal")).toEqual(noAnswer(/constantes.* 0\.8 /));
    expect(await factor(0, 50, undefined, "crece=horizontal")).toEqual(noAnswer(/no tiene cargas/));
  });

  test("the curve runs from the origin through each hinge to the collapse load", async () => {
    const curve = await rows("MARCO_CURVA", ...portal(40, 50), "orden=1");
    const hinges = await rows("MARCO_ROTULAS", ...portal(40, 50), "orden=1");
    expect(curve[0]).toMatchObject({ factor: 0, desplazamiento: 0, rotulas: 0 });
    expect(curve.at(-1)).toMatchObject({
      V: expect.closeTo(200 / 3, 5),
      rotulas: 4,
      modo: "mecanismo plástico",
    });
    // The combined mechanism: both feet, midspan and the leeward eave.
    expect(hinges.map(({ x, y }) => `${x},${y}`).sort()).toEqual(["0,0", "4,4", "8,0", "8,4"]);
    expect(hinges.at(-1)).toMatchObject({ x: 0, y: 0 });
    for (const { factor, desplazamiento } of hinges)
      expect(curve).toContainEqual(expect.objectContaining({ factor, desplazamiento }));
    const elastic = (await rows("MARCO_DESPLAZAMIENTOS", ...portal(40, 50), "orden=1"))[1].ux;
    expect(hinges[0].desplazamiento).toBeNear(hinges[0].factor * elastic, 1e-6);
    // With the last hinge about to turn, the windward column is a cantilever whose end moments are known.
    const head = 4 * (200 / 3 - 50) - Mp;
    expect(curve.at(-1).desplazamiento).toBeNear((16 * (2 * Mp - head)) / (6 * 2e4), 1e-5);
  });
});

test("a hinge that forms early in a span travels to where the mechanism needs it", async () => {
  // Weak columns make the beam yield first, near midspan. The combined mechanism's hinge is at x from windward.
  const [H, w, h, L, Mc] = [30, 10, 4, 8, 150];
  const frame = regular(h, L, `E=2e8; A=0.01; I=1e-5; Mp=${Mc}`, `E=2e8; A=0.01; I=4e-4; Mp=${Mp}; w=${w}`, [
    H,
  ]);
  const λ = (x) => (2 * Mc + (2 * Mp * L) / (L - x)) / (H * h + (w * L * x) / 2);
  const best = Array.from({ length: 80_000 }, (_, n) => n / 1e4).reduce((a, b) => (λ(b) < λ(a) ? b : a));
  expect(await value("MARCO_COLAPSO", ...frame, "orden=1")).toBeNear(λ(best), EXACT);
  const inSpan = (await rows("MARCO_ROTULAS", ...frame, "orden=1")).filter(
    ({ s, barra }) => barra === "V1-1" && s > 0 && s < L,
  );
  expect(inSpan).toEqual([expect.objectContaining({ s: expect.closeTo(best, 3), descarga: "" })]);
  expect(inSpan[0].factor).toBeLessThan(0.95 * λ(best));
});

test("a moment on a joint turns it once all its members have hinged", async () => {
  const frame = tables([[1, 0, 0, "empotrado"], [2, 3, 0, "y"], [3, 9, 0, "empotrado"]], [[1, 1, 2, ...STEEL, 0, Mp], [2, 2, 3, ...STEEL, 0, 60]], [[2, 0, 0, 40]]); // prettier-ignore
  expect(await value("MARCO_COLAPSO", ...frame)).toBeNear(4, EXACT);
});

describe("a cantilever 4 high", () => {
  const cantilever = (H, P, strengths) => tables([[1, 0, 0, "empotrado"], [2, 0, 4]], [[1, 1, 2, ...STEEL, 0, ...strengths]], [[2, H, -P]]); // prettier-ignore

  test("in second order, hinges when H·tan(u)/u·L reaches Mpc", async () => {
    const u = 4 * Math.sqrt(1000 / 2e4);
    const H = (1.18 * (1 - 1000 / 2500) * Mp * u) / (4 * Math.tan(u));
    expect(await value("MARCO_COLAPSO", ...cantilever(1, 1000, [Mp, 2500]), "crece=horizontal")).toBeNear(
      H,
      EXACT,
    );
  });

  test("under axial load alone, buckles or yields, whichever comes first", async () => {
    const last = async (Py) => (await rows("MARCO_CURVA", ...cantilever(0, 1000, [null, Py]))).at(-1);
    expect(await last(2000)).toMatchObject({ factor: expect.closeTo(2, 6), modo: "fluencia axial" });
    const Pe = (Math.PI ** 2 * 2e4) / 64;
    expect(await last(9000)).toMatchObject({ P: expect.closeTo(Pe, 2), modo: "inestabilidad del marco" });
  });

  test("is refused where it has no collapse load", async () => {
    expect(await value("MARCO_COLAPSO", ...cantilever(1, 0, []))).toEqual(invalid(/Falta Mp/));
    expect(await value("MARCO_COLAPSO", ...cantilever(0, 10, [Mp]), "orden=1")).toEqual(
      noAnswer(/no colapsa/),
    );
    expect(await value("MARCO_COLAPSO", ...cantilever(0, -10, [Mp]))).toEqual(noAnswer(/no colapsa/));
  });
});

test("a pinned column under equal end moments hinges at mid-height, by the secant formula", async () => {
  const column = tables([[1, 0, 0, "xy"], [2, 0, 8, "x"]], [[1, 1, 2, ...STEEL, 0, Mp]], [[1, 0, 0, -20], [2, 0, -500, 20]]); // prettier-ignore
  const [{ s, factor }] = await rows("MARCO_ROTULAS", ...column);
  expect(s).toBeCloseTo(4, 6);
  expect((20 * factor) / Math.cos(4 * Math.sqrt((500 * factor) / 2e4))).toBeNear(Mp, 1e-6);
});

test("the study of initial lean repeats the functions that it is made of", async () => {
  const frame = regular(
    "2*4",
    6,
    "E=2e8; A=0.008; I=1e-4; Mp=220; Py=2000",
    "E=2e8; A=0.006; I=1.5e-4; Mp=200; w=25",
    [20, 150],
  );
  const study = await rows("MARCO_DESPLOMES", ...frame);
  const trial = (name) => study.filter(({ ensayo }) => ensayo === name);
  expect(trial("colapso vertical").map(({ orden, desplome }) => [orden, desplome])).toEqual([
    [1, 0],
    ...[0, 0.004, 0.008, 0.012, 0.016].map((lean) => [2, lean]),
  ]);
  for (const [rising, total] of [
    ["vertical", 900],
    ["horizontal", 40],
  ]) {
    // prettier-ignore
    const cases = trial(`colapso ${rising}`);
    const factor = await value("MARCO_COLAPSO", ...frame, `crece=${rising}; desplome=0.008`);
    expect(cases[3]).toMatchObject({
      factor,
      carga: factor * total,
      inicial: 0.064,
      rel_aplomo: factor / cases[1].factor,
    });
    for (let n = 1; n < cases.length; n++) expect(cases[n].factor).toBeLessThan(cases[n - 1].factor);
  }
  const sway = (await rows("MARCO_DESPLAZAMIENTOS", ...frame, "desplome=0.016"))[4].ux;
  expect(trial("servicio CV+CH")[5]).toMatchObject({ desplazamiento: sway, total: sway + 0.128 });
  expect(trial("servicio CV-CH")[5].total).toBeNear(-sway - 0.128, 0.005);
});

test("a diagonal that yields has its row among the hinges, and the portal goes on to its mechanism", async () => {
  const [nodes, members, loads] = tables(
    [[1, 0, 0, "empotrado"], [2, 0, 4], [3, 6, 4], [4, 6, 0, "empotrado"]], // prettier-ignore
    [...[1, 2, 3].map((n) => [n, n, n + 1, 2e8, 0.01, 2e-4, 0, 300, 3000]), ["D", 1, 3, 2e8, 6e-4, 1e-6, 0, null, 150, "ij"]], // prettier-ignore
    [[2, 100]],
  );
  const frame = [nodes, members, loads, "orden=1"];
  expect(await value("MARCO_COLAPSO", ...frame)).toBeNear(3 + 9 / Math.hypot(6, 4), EXACT);
  const hinges = await rows("MARCO_ROTULAS", ...frame);
  expect(hinges).toHaveLength(5);
  expect(hinges[0]).toMatchObject({ barra: "D", x: 3, y: 2, M: 0, N: -150, descarga: "" });
  expect((await rows("MARCO_CURVA", ...frame)).at(-1).modo).toBe("mecanismo plástico");
});
