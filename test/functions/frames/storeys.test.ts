// The storey table, the forces for COLUMNAS, and the thesis's study.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { FIXED } from "../../../src/frames/model";
import { thesisFrame } from "../../../src/frames/regular";
import { envelopeOf } from "../../../src/frames/parametric-study";
import { finiteElements } from "../../support/frames/finite-elements";
import { regular, rows, tables, value } from "../../support/frames/tables";
import { column, invalid, noAnswer, spill } from "../../support/functions";

const E = 14_000 * Math.sqrt(200) * 10;
const CONCRETE = `E=${E}; b=0.3; h=0.3`;
const example = (lateral = "20; 15; 10", P = 0) =>
  regular("3.5; 2*3", "3; 2; 3", CONCRETE, `${CONCRETE}; w=2`, [lateral, P]);

/** Each storey's δ by the subdivided model, in tf and m. */
function modelDeltas(heights, spans, d, w = 2) {
  const frame = thesisFrame({ heights, spans }, d, {
    E,
    w,
    F: 5,
    base: FIXED,
    columnFactor: 1,
    beamFactor: 1,
  });
  const [first, second] = [1, 2].map((order) => finiteElements(frame, 6).analyse(order).forces);
  const largest = (forces, storey) =>
    Math.max(
      ...frame.members.flatMap(({ id }, n) =>
        id.startsWith(`C${storey}-`) ? forces[n].moments.map(Math.abs) : [],
      ),
    );
  return heights.map((_, n) => largest(second, n + 1) / largest(first, n + 1));
}

describe("MARCO_ENTREPISOS", () => {
  test("gives the thesis's example by statics, by the model and by the simplified criterion", async () => {
    const storeys = await rows("MARCO_ENTREPISOS", ...example("15; 10; 5"), "NTC-2004");
    const deltas = modelDeltas([3.5, 3, 3], [3, 2, 3], 0.3);
    [
      [3.5, 48, 30, 1.159],
      [3, 32, 15, 1.059],
      [3, 16, 5, 1.059],
    ].forEach(([h, P, V, simple], n) => {
      // prettier-ignore
      const storey = storeys[n];
      expect(storey).toMatchObject({
        id: n + 1,
        h,
        P: expect.closeTo(P, 9),
        V: expect.closeTo(V, 9),
        delta_norma: 1,
        nota: "",
      });
      expect(storey.indice).toBeNear((P * storey.deriva) / (V * h), 1e-9);
      expect(storey.delta_simple).toRoundTo(simple);
      expect(storey.delta_exacto).toBeNear(deltas[n], 1e-6);
    });
    expect(storeys[0].psiA).toBe(0);
    expect(storeys[0].psiB).toBeNear((4 / 3.5 + 4 / 3) / (2 * (2 / 3 + 1 / 2)), 1e-12);
    expect(storeys[0].k).toBe(await value("K_DESPLAZABLE", 0, storeys[0].psiB));
  });

  test("feeds ENTREPISOS, and warns where the criterion is below the analysis", async () => {
    const heavy = example(undefined, 60);
    const table = await spill("MARCO_ENTREPISOS", ...heavy, "ACI-318-19");
    const storeys = await rows("MARCO_ENTREPISOS", ...heavy, "ACI-318-19");
    expect((await rows("ENTREPISOS", table, "ACI-318-19")).map(({ delta_s }) => delta_s)).toEqual(
      storeys.map(({ delta_norma }) => delta_norma),
    );
    expect(storeys[0]).toMatchObject({
      estado: "con desplazamiento",
      nota: expect.stringMatching(/por debajo/),
    });
    expect(storeys[0].delta_deriva).toBeNear(storeys[0].delta_norma, 0.03);
    const [past] = await rows("MARCO_ENTREPISOS", ...heavy, "NTC-2004", "factor=3");
    expect(past).toMatchObject({
      indice: expect.closeTo(3 * storeys[0].indice, 12),
      delta_norma: "",
      estado: "fuera del método",
    });
    expect(await value("MARCO_ENTREPISOS", ...heavy, "ACI-318-19", "factor=3")).toEqual(invalid(/factor/));
  });

  const S = [2e8, 1e3, 1e-4];
  const PORTAL = [[1, 0, 0, "empotrado"], [2, 0, 4], [3, 6, 4], [4, 6, 0, "empotrado"]]; // prettier-ignore
  const LOADS = [[2, 10, -100], [3, 0, -100]]; // prettier-ignore
  const bars = (...ends) => ends.map(([i, j]) => [`${i}-${j}`, i, j, ...S]);

  test("takes subdivided and reversed members as one, in both tables", async () => {
    const whole = tables(PORTAL, bars([1, 2], [2, 3], [4, 3]), LOADS);
    const cut = tables([...PORTAL, [5, 0, 1], [6, 2, 4]], bars([5, 1], [2, 5], [2, 6], [3, 6], [3, 4]), LOADS); // prettier-ignore
    for (const [name, argument] of [
      ["MARCO_ENTREPISOS", "EC8"],
      ["MARCO_COLUMNAS", "SI"],
    ]) {
      // prettier-ignore
      const alike = (await spill(name, ...whole, argument)).map((row) =>
        row.slice(1).map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 7) : cell)),
      );
      expect((await spill(name, ...cut, argument)).map((row) => row.slice(1))).toEqual(alike);
    }
  });

  test("counts a brace's shear, and finds the stiffness without horizontal loads", async () => {
    const braced = tables(
      PORTAL,
      [...bars([1, 2], [2, 3], [4, 3]), ["D", 1, 3, 2e8, 1e-4, 1e-5, 0, null, null, "ij"]],
      LOADS,
    );
    expect((await rows("MARCO_ENTREPISOS", ...braced, "EC8"))[0]).toMatchObject({
      V: expect.closeTo(10, 9),
      P: expect.closeTo(200, 9),
    });
    const index = async (loads) =>
      (await rows("MARCO_ENTREPISOS", ...tables(PORTAL, bars([1, 2], [2, 3], [4, 3]), loads), "EC8"))[0];
    const unpushed = await index([[2, 0, -100], [3, 0, -100]]); // prettier-ignore
    // 24·EI/h³·(6ρ + 1)/(6ρ + 4), with ρ = 2/3.
    expect(unpushed.indice).toBeNear(200 / (4 * 7500 * (5 / 8)), 1e-6);
    expect(unpushed).toMatchObject({
      delta_exacto: "",
      delta_deriva: "",
      nota: expect.stringMatching(/fuerza unitaria/),
    });
  });

  test("gives no index where a column runs past a floor, and no storeys without columns", async () => {
    const shed = tables([...PORTAL.slice(0, 2), [3, 6, 5], PORTAL[3]], bars([1, 2], [2, 3], [4, 3]), LOADS);
    for (const storey of await rows("MARCO_ENTREPISOS", ...shed, "EC8")) {
      expect(storey).toMatchObject({
        indice: "",
        delta_norma: "",
        nota: expect.stringMatching(/pasa de largo/),
      });
    }
    const beam = tables([[1, 0, 0, "empotrado"], [2, 5, 0]], bars([1, 2])); // prettier-ignore
    expect(await value("MARCO_ENTREPISOS", ...beam, "EC8")).toEqual(noAnswer(/ninguna barra es vertical/));
  });

  test("MARCO_COLUMNAS counts the sway of unsymmetrical vertical loads as sway", async () => {
    // Slope-deflection with the floor held and 30 on the left joint, in EI: (5/3)·θl + θr/3 = 30, θl/3 + (5/3)·θr = 0.
    const [left, right] = await rows(
      "MARCO_COLUMNAS",
      ...tables(PORTAL, bars([1, 2], [2, 3], [4, 3]), [[2, 0, -100, 30]]),
      "SI",
    );
    expect([left.M1, left.M2, right.M1, right.M2]).toEqual(
      [-9.375, 18.75, 1.875, -3.75].map((M) => expect.closeTo(M, 5)),
    );
    // Released, the two columns' shears add up to nothing.
    const shear = ({ M1, M2, M1s, M2s }) => M2 + M2s - M1 - M1s;
    expect(shear(left) + shear(right)).toBeCloseTo(0, 9);
    expect(Math.abs(left.M1s)).toBeGreaterThan(1);
  });

  test("a depth in another unit than the coordinates is refused", async () => {
    const [nodes, members, loads] = tables(PORTAL, bars([1, 2], [2, 3], [4, 3]), LOADS);
    const deep = members.map((row, n) => [...row, n === 0 ? "h" : 40]);
    expect(await value("MARCO_ENTREPISOS", nodes, deep, loads, "EC8")).toEqual(
      invalid(/barra "1-2": h = 40 es mayor/),
    );
    expect(await value("MARCO_COLUMNAS", nodes, deep, loads, "MKS")).toEqual(invalid(/h = 40 es mayor/));
  });

  test("MARCO_COLUMNAS gives no moments for a column loaded between its ends", async () => {
    const windy = tables([...PORTAL, [5, 0, 2]], bars([1, 5], [5, 2], [2, 3], [4, 3]), [[5, 10]]);
    expect((await rows("MARCO_COLUMNAS", ...windy, "SI")).map(({ M1, estado }) => [M1, estado])).toEqual([
      ["", "fuera del método"],
      [expect.closeTo(0, 9), "calculada"],
    ]);
  });
});

test("MARCO_COLUMNAS nests in COLUMNAS, whose magnified moments come close to the second-order ones", async () => {
  const frame = example(undefined, 25);
  const table = await spill("MARCO_COLUMNAS", ...frame, "MKS", "fc=200; betad=0");
  const [first] = await rows("MARCO_COLUMNAS", ...frame, "MKS");
  const [gravity] = await rows("MARCO_FUERZAS", ...example(0, 25), "orden=1");
  const [total] = await rows("MARCO_FUERZAS", ...frame, "orden=1");
  expect(first).toMatchObject({
    id: "C1-1",
    b: 30,
    h: 30,
    lu: 3.5,
    psiA: 0,
    Pu: total.N,
    M1: expect.closeTo(gravity.Mi, 9),
  });
  expect(first).toMatchObject({
    M2s: expect.closeTo(total.Mj - gravity.Mj, 9),
    Ps: expect.closeTo(total.N - gravity.N, 9),
  });

  const checked = await rows("COLUMNAS", table, "ACI-318-19", "MKS");
  const exact = await rows("MARCO_FUERZAS", ...frame);
  expect(checked).toHaveLength(12);
  for (const n of [0, 1, 2, 3]) {
    expect(checked[n].delta_s).toBeNear(1 / (1 - first.indice), 1e-12);
    expect(checked[n].Mc).toBeNear(exact[n].Mmax, 0.03);
  }
});

test("DELTA_EXACTO is the model's δ in any units, row by row", async () => {
  const worst = Math.max(...modelDeltas([3.5, 3, 3], [4, 4], 0.3, 6));
  const deltas = await spill("DELTA_EXACTO", 9.5, 8, 3.5, 30, 3, 2, "MKS", column(6, null, 900, -1));
  expect(deltas.flat()).toEqual([
    expect.closeTo(worst, 5),
    "",
    noAnswer(/factor crítico de 0\./),
    invalid(/w = -1/),
  ]);
  expect(await value("DELTA_EXACTO", 9.5, 8, 3.5, 300, 3, 2, "SI", 6 * 9.80665)).toBeNear(
    deltas[0][0],
    1e-10,
  );
});

describe("the study", () => {
  test("has 168 frames, whose δ the model confirms", async () => {
    const frames = await rows("ESTUDIO_MARCOS", "MKS");
    expect(frames).toHaveLength(168);
    for (const { niveles, crujias, h, b, h1, d, delta_exacto, delta_simple, estado } of frames.filter(
      (_, n) => n % 12 === 2,
    )) {
      const deltas = modelDeltas(Array(niveles).fill(h1), Array(crujias).fill(b / crujias), d / 100);
      expect(delta_exacto).toBeNear(Math.max(...deltas), 1e-5);
      expect(delta_simple).toBeNear(await value("DELTA_SIMPLE", h, b, h1, d, "MKS"), 1e-12);
      expect(estado).toBe(delta_exacto > delta_simple ? "inseguro" : "seguro");
    }
  });

  test("lists the unsafe frames from the worst, those that buckle first", async () => {
    const study = await spill(
      "ESTUDIO_MARCOS",
      "MKS",
      undefined,
      undefined,
      undefined,
      "w=6; base=articulado",
    );
    const unsafe = await rows("ESTUDIO_INSEGUROS", study);
    const classes = await rows("ESTUDIO_ENVOLVENTES", study);
    const total = (key) => classes.reduce((sum, row) => sum + row[key], 0);
    expect(unsafe).toHaveLength(study.filter((row) => /^(inseguro|inestable)$/.test(row.at(-2))).length);
    expect([total("marcos"), total("inseguros")]).toEqual([168, unsafe.length]);
    expect(unsafe.findIndex(({ estado }) => estado === "inseguro")).toBe(total("inestables"));
    expect(total("inestables")).toBeGreaterThan(0);
    const excesses = unsafe.slice(total("inestables")).map(({ exceso }) => exceso);
    expect(excesses).toEqual([...excesses].sort((a, b) => b - a));
  });

  test("no line that covers the points lies lower than the envelope", () => {
    const point = fc.record({
      x: fc.integer({ min: 1, max: 16 }).map((n) => n / 4),
      y: fc.double({ min: 1, max: 2, noNaN: true }),
    });
    fc.assert(
      fc.property(fc.array(point, { minLength: 1 }), (points) => {
        const mean = points.reduce((sum, { x }) => sum + x, 0) / points.length;
        const { slope, intercept } = envelopeOf(points);
        for (const { x, y } of [{ x: 0, y: 1 }, ...points])
          expect(slope * x + intercept).toBeGreaterThan(y - 1e-12);
        const rivals = Array.from({ length: 400 }, (_, n) => n / 100);
        const lowest = Math.min(
          ...rivals.map((m) => m * mean + Math.max(1, ...points.map(({ x, y }) => y - m * x))),
        );
        expect(slope * mean + intercept).toBeLessThan(lowest + 1e-12);
      }),
    );
  });
});

test("docs/study.md reports what the study gives", async () => {
  const page = readFileSync(join(__dirname, "../../../docs/study.md"), "utf8");
  const reported = [
    ...page.matchAll(
      /^\| (?:None|`([^`]*=[^`]*)`) +\| +(\d+) \(.*\| +([\d.]+) % \| +([\d.]+) \| +[\d.]+ \|$/gm,
    ),
  ];
  expect(reported).toHaveLength(5);
  for (const [, options, count, excess, exact] of reported) {
    const unsafe = await rows(
      "ESTUDIO_INSEGUROS",
      await spill("ESTUDIO_MARCOS", "MKS", undefined, undefined, undefined, options),
    );
    expect(unsafe).toHaveLength(Number(count));
    expect(100 * unsafe[0].exceso).toRoundTo(excess);
    expect(unsafe[0].delta_exacto).toRoundTo(exact);
  }
});
