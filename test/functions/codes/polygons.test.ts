import fc from "fast-check";
import { seccion } from "../../../functions/catalogue/sections/section-text";
import { esb, invalid, noAnswer, records, spill } from "../../support/functions";
import { drawings, fibreModel, moved, textOf } from "../../support/polygons";
import { nearly } from "../../support/typed-tables";

const CODES = ["ACI-318-19", "ACI-318-25", "NSR-98", "NTC-2004", "NTC-2023", "EC2"];
const code = fc.constantFrom(...CODES);
const number = (min, max) => fc.integer({ min, max });
const WHOLE = "; descontar=no";
const walled = (word, sizes = "b=600; h=600; tw=300; tf=300", rest = "rec=50; s=250; barra=25mm") =>
  `${word}; ${sizes}; ${rest}; fc=28; fy=420; unidades=SI`;
const L = walled("L");

async function columns(section, norma, units, { lu, Pu, x, y }, options) {
  const table = [
    ["id", "seccion", "lu", "k", "betad", "Pu", "M1", "M2", "M1y", "M2y"],
    ["C", section, lu, 1, 0.5, Pu, ...x, ...y],
  ];
  return records(await spill("COLUMNAS", table, norma, units, options))[0];
}

const ends = (most) => fc.oneof(fc.constant([0, 0]), fc.tuple(number(-most, most), number(-most, most)));

describe("a polygon that is a rectangle", () => {
  const BARS = "BARRAS; b=400; h=600; rec=50; nb=2; nh=3; barra=500; fc=28; fy=420; unidades=SI";
  const bars = [60, 360].flatMap((x) => [70, 320, 570].map((y) => `${x}:${y}:500`)).join(" ");
  const SAME = `POLIGONO; vertices=10:20 10:620 410:620 410:20; barras=${bars}; fc=28; fy=420; unidades=SI`;

  test("has the rectangle's strength", () =>
    fc.assert(
      fc.property(code, number(-1000, 3500), number(-400, 400), number(-300, 300), (norma, P, M, My) => {
        for (const [name, ...args] of [
          ["MOMENTO_NOMINAL", P, norma],
          ["CARGA_RESISTENTE", M / 1000, norma],
          ["RELACION_SECCION", P, M, norma, My],
          ["RELACION_SECCION", P, M, norma, My, "relacion=radial"],
          ["RELACION_SECCION", P, M, norma, My, "biaxial=bresler"],
          ["INTERACCION", norma, "puntos=4"],
        ])
          expect(spill(name, SAME, ...args)).toEqual(nearly(spill(name, BARS, ...args), 1e-8));
      }),
      { numRuns: 25 },
    ));

  test("has its row of COLUMNAS, with the steel that it needs", () =>
    fc.assert(
      fc.asyncProperty(
        code,
        fc.record({ lu: number(3, 8), Pu: number(-300, 3000), x: ends(300), y: ends(150) }),
        async (norma, loads) => {
          const [polygon, rectangle] = await Promise.all(
            [SAME, BARS].map((section) => columns(section, norma, "SI", loads, "acero=si")),
          );
          expect(polygon).toEqual(nearly(rectangle, 1e-6));
        },
      ),
      { numRuns: 25 },
    ));
});

test("a state of a grid of fibres lies on the design surface of a random polygon", () =>
  fc.assert(
    fc.property(drawings, number(0, 359), number(120, 400), (drawing, degrees, depth) => {
      const { P, M, My } = fibreModel(drawing)((degrees * Math.PI) / 180, depth);
      const ratio = esb(
        "RELACION_SECCION",
        textOf(drawing, WHOLE),
        P,
        M,
        "ACI-318-19",
        My,
        "relacion=radial",
      );
      expect(Math.abs(ratio - 1)).toBeLessThan(1e-3);
    }),
    { numRuns: 25 },
  ));

describe("turning or mirroring a section with its loads", () => {
  test("by any angle leaves its ratio as it was", () =>
    fc.assert(
      fc.property(
        drawings,
        fc.constantFrom("ACI-318-19", "NSR-98", "NTC-2023", "EC2"),
        number(0, 359),
        fc.boolean(),
        fc.tuple(number(-1500, 7000), number(-600, 600), number(-600, 600)),
        fc.constantFrom("", "relacion=radial"),
        (drawing, norma, degrees, mirrors, [P, M, My], options) => {
          const [s, c] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
          const turn = ([x, y]) => [(mirrors ? -1 : 1) * (c * x - s * y), s * x + c * y];
          const ratio = (shape, [x, y]) =>
            esb("RELACION_SECCION", textOf(shape, WHOLE), P * 1e3, y * 1e6, norma, x * 1e6, options);
          const image = moved(drawing, (point) => turn(point).map((value) => value + 70));
          expect(ratio(image, turn([My, M]))).toEqual(nearly(ratio(drawing, [My, M]), 1e-7));
        },
      ),
      { numRuns: 60 },
    ));

  test("from one axis to the other leaves its verdict in COLUMNAS as it was", () =>
    fc.assert(
      fc.asyncProperty(
        drawings,
        fc.constantFrom("ACI-318-19", "NTC-2023", "EC2"),
        fc.record({ lu: number(3, 10), Pu: number(-300, 5000), x: ends(400), y: ends(400) }),
        fc.constantFrom(1, -1),
        async (drawing, norma, { lu, Pu, x, y }, sign) => {
          const row = (shape, first, second) =>
            columns(
              textOf(shape, WHOLE),
              norma,
              "N-mm",
              { lu: lu * 1e3, Pu: Pu * 1e3, x: first.map((M) => M * 1e6), y: second.map((M) => M * 1e6) },
              "cuantia=no",
            );
          const { estado, relacion } = await row(drawing, x, y);
          const image = moved(drawing, ([u, v]) => [sign * v, u]);
          expect(
            await row(
              image,
              y,
              x.map((M) => sign * M),
            ),
          ).toMatchObject({ estado, relacion: nearly(relacion, 1e-7) });
        },
      ),
      { numRuns: 40 },
    ));
});

describe("an L", () => {
  test("has each point of its diagram, and of its contour, on the design surface", () => {
    for (const norma of ["ACI-318-19", "EC2"]) {
      const section = L + WHOLE;
      const ratio = (P, M, My) => esb("RELACION_SECCION", section, P, M, norma, My, "relacion=radial");
      for (const { PR, MR } of records(spill("INTERACCION", section, norma, "puntos=8")))
        expect(ratio(PR, MR, 0)).toBeCloseTo(1, 5);
      for (const P of [-1450, 0, 2500]) {
        const contour = records(spill("CONTORNO_BIAXIAL", section, P, norma, "puntos=3"));
        expect(contour).toHaveLength(13);
        for (const { M, My } of contour) expect(ratio(P, M, My)).toBeCloseTo(1, 6);
      }
    }
  });

  test("is weaker under one moment than it would be with its neutral axis held level", () => {
    const drawing = {
      contours: [
        [
          [0, 0],
          [600, 0],
          [600, 300],
          [300, 300],
          [300, 600],
          [0, 600],
        ],
      ],
      bars: [
        [50, 50, 800],
        [550, 50, 800],
        [550, 250, 800],
        [250, 550, 800],
        [50, 550, 800],
      ],
    };
    const { P, M } = fibreModel(moved(drawing, ([x, y]) => [x - 300, y - 300]))(0, 350);
    expect(esb("MOMENTO_RESISTENTE", textOf(drawing, WHOLE), P, "ACI-318-19")).toBeLessThan(0.97 * M);
  });

  test("buckles with its least principal inertia, 4.725e9 mm⁴ by its two rectangles", async () => {
    const row = await columns(L, "NTC-2017", "SI", { lu: 7, Pu: 1500, x: [100, 100], y: [0, 0] });
    const EI = (0.4 * esb("MODULO_EC", 28, "NTC-2017", "SI") * 4.725e9) / 1.5 / 1e9;
    expect(row).toMatchObject(nearly({ esbeltez: 7000 / Math.sqrt(4.725e9 / 270_000), EI, EIy: EI }, 1e-9));
    expect(row.nota).toMatch(/inercia mínima/);
  });

  test("is never less safe than when it is drawn on its principal axes, where each has its own magnifier", () => {
    const { contours, bars } = seccion.read(L, "seccion").section;
    const drawing = {
      contours: contours.map((one) => one.map(({ x, y }) => [x, y])),
      bars: bars.map(({ x, y, area }) => [x, y, area]),
    };
    const turn = ([x, y]) => [(x - y) / Math.SQRT2, (x + y) / Math.SQRT2];
    return fc.assert(
      fc.asyncProperty(
        fc.constantFrom("ACI-318-19", "NTC-2023", "EC2"),
        number(3, 8),
        number(200, 2800),
        number(-200, 200),
        number(-200, 200),
        async (norma, lu, Pu, M, My) => {
          const row = (shape, [x, y]) =>
            columns(textOf(shape, WHOLE), norma, "N-mm", {
              lu: lu * 1e3,
              Pu: Pu * 1e3,
              x: [y * 1e6, y * 1e6],
              y: [x * 1e6, x * 1e6],
            });
          const [drawn, principal] = [
            await row(drawing, [My, M]),
            await row(moved(drawing, turn), turn([My, M])),
          ];
          if (drawn.relacion !== "") expect(drawn.relacion).toBeGreaterThan(principal.relacion * (1 - 1e-9));
          if (drawn.estado === "cumple") expect(principal.estado).toBe("cumple");
        },
      ),
      { numRuns: 60 },
    );
  });

  test("needs the steel with which it just passes, and refuses Bresler's formula", async () => {
    const loads = { lu: 4, Pu: 1500, x: [250, 300], y: [-50, 120] };
    const { Ast } = await columns(L, "ACI-318-19", "SI", loads, "acero=si");
    const count = seccion.read(L, "seccion").section.bars.length;
    const designed = walled("L", undefined, `rec=50; s=250; barra=${Ast / count}`);
    expect((await columns(designed, "ACI-318-19", "SI", loads)).relacion).toBeCloseTo(1, 5);
    expect(esb("CARGA_BRESLER", L, 0.1, 0.1, "NTC-2004")).toEqual(noAnswer(/Bresler/));
  });
});

test("a rectangle's contour has its strength about each axis, with all four signs", () => {
  const section = "BARRAS; b=400; h=600; rec=50; nb=2; nh=3; barra=500; fc=28; fy=420; unidades=SI";
  const turned = "BARRAS; b=600; h=400; rec=50; nb=3; nh=2; barra=500; fc=28; fy=420; unidades=SI";
  const [M, My] = [section, turned].map((one) => esb("MOMENTO_RESISTENTE", one, 900, "ACI-318-19"));
  expect(spill("CONTORNO_BIAXIAL", section, 900, "ACI-318-19", "puntos=1")).toEqual(
    nearly(
      [
        ["M", "My"],
        [M, 0],
        [0, My],
        [-M, 0],
        [0, -My],
        [M, 0],
      ],
      1e-9,
    ),
  );
  expect(esb("CONTORNO_BIAXIAL", section, 9000, "ACI-318-19")).toEqual(noAnswer(/./));
});

test.each([
  ["L", 600 * 200 + 200 * 400, 10],
  ["T", 600 * 200 + 200 * 400, 11],
  ["CRUZ", 600 * 200 + 200 * 400, 12],
  ["HUECA", 600 * 600 - 200 * 200, 16],
])("%s has the area of its walls, and bars at their cover", (word, area, count) => {
  const text = walled(word, "b=600; h=600; tw=200; tf=200");
  const { cover, bars } = seccion.read(text, "seccion").section;
  expect([esb("DATO_SECCION", text, "Ag"), cover, bars.length]).toEqual(nearly([area, 50, count]));
  expect(esb("DATO_SECCION", walled(word, "b=600; h=600; tw=600; tf=200"), "Ag")).toEqual(
    invalid(/tw = 600/),
  );
  expect(esb("DATO_SECCION", walled(word, "b=600; h=600; tw=90; tf=200"), "Ag")).toEqual(invalid(/rec = 50/));
});
