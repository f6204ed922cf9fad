import fc from "fast-check";
import { esb, invalid, spill } from "../../support/functions";
import { cornell, firstCell, rowsOf, tableOf } from "../../support/reliability";

const _ = undefined;
const within = (min, max) => fc.double({ min, max, noNaN: true });
const RATIOS = [0.4, 0.6, 0.9];
const DESIGNS = [
  ["a", 200, 20],
  ["a", 230, 30],
  ["b", 170, 15],
].flatMap(([grupo, media, desv], i) =>
  // prettier-ignore
  RATIOS.map((Rc, j) => ({ grupo, Rd: 140, media, desv, Rc, peso: 1 + ((i + j) % 3) })),
);

function meanIndex(designs, ...factors) {
  const total = designs.reduce((sum, { peso }) => sum + peso, 0);
  return designs.reduce((sum, design) => sum + design.peso * cornell(design, ...factors), 0) / total;
}

function objective(designs, FCM, FCV) {
  const target = (design) => meanIndex(designs.filter(({ grupo }) => grupo === design.grupo));
  return designs.reduce(
    (sum, design) => sum + design.peso * (cornell(design, FCM, FCV) - target(design)) ** 2,
    0,
  );
}

test("the target is each group's weighted mean, and a summary takes any factors", async () => {
  const targets = await rowsOf("BETA_OBJETIVO", tableOf(DESIGNS));
  expect(targets.map(({ grupo, casos }) => [grupo, casos])).toEqual([["a", 6], ["b", 3]]); // prettier-ignore
  expect(targets[0].beta0).toBeNear(meanIndex(DESIGNS.slice(0, 6)), 1e-13);
  expect([targets[1].minimo, targets[1].maximo]).toEqual(
    [6, 8].map((i) => expect.closeTo(cornell(DESIGNS[i]), 12)),
  );

  const summary = await rowsOf("BETA_RESUMEN", tableOf(DESIGNS), "Rc; grupo", 1.2, 1.6);
  expect(summary).toHaveLength(6);
  expect(summary[1]).toMatchObject({
    Rc: 0.6,
    grupo: "a",
    beta: expect.closeTo(meanIndex([DESIGNS[1], DESIGNS[4]], 1.2, 1.6), 12),
  });
});

test("the surface is table 9.2's grid, and the best on the grid is its lowest cell", async () => {
  const [[, ...lives], ...rows] = await spill("CALIBRACION_MALLA", tableOf(DESIGNS));
  expect([rows.map(([dead]) => dead), lives]).toEqual([[1.1, 1.2, 1.3, 1.4, 1.5], [1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9]]); // prettier-ignore
  for (const [dead, ...values] of rows)
    values.forEach((value, j) => expect(value).toBeNear(objective(DESIGNS, dead, lives[j]), 1e-11));
  const [present, best] = await rowsOf("CALIBRACION", tableOf(DESIGNS));
  expect(present.objetivo).toBeNear(objective(DESIGNS, 1.4, 1.4), 1e-11);
  expect(present.desviacion).toBeNear(Math.sqrt(present.objetivo / 18), 1e-13);
  expect(best.objetivo).toBe(Math.min(...rows.flatMap((row) => row.slice(1))));
});

test("no pair of factors around the continuous optimum does better", async () => {
  const member = fc.record({
    media: within(160, 260),
    desv: within(5, 30),
    peso: within(0.1, 5),
    grupo: fc.constantFrom("a", "b"),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(member, { minLength: 1, maxLength: 4 }), async (members) => {
      const designs = members.flatMap((one) => RATIOS.map((Rc) => ({ ...one, Rd: 140, Rc })));
      const [, best, { FCM, FCV, objetivo }] = await rowsOf("CALIBRACION", tableOf(designs));
      expect(objetivo).toBeLessThanOrEqual(best.objetivo);
      for (let angle = 0; angle < 6.28; angle += 0.5) {
        expect(
          objective(designs, FCM + 1e-4 * Math.cos(angle), FCV + 1e-4 * Math.sin(angle)),
        ).toBeGreaterThan(objetivo);
      }
    }),
    { numRuns: 50 },
  );
});

test.each(["cornell", "form"])(
  "targets made from known factors give those factors back, by %s",
  async (indice) => {
    const index = ({ media, desv, Rd, Rc }) =>
      esb(indice === "form" ? "BETA_FORM" : "BETA_DISENO", media, desv, Rd, Rc, 1.07, 2.13);
    const designs = DESIGNS.map((design) => ({ ...design, beta0: index(design) }));
    const [, best, optimum] = await rowsOf("CALIBRACION", tableOf(designs), `indice=${indice}`);
    expect([optimum.FCM, optimum.FCV]).toEqual([expect.closeTo(1.07, 5), expect.closeTo(2.13, 5)]);
    expect(best.nota).toMatch(/borde/);
  },
);

test("a weight counts as so many copies, and 0 as none", async () => {
  const copies = DESIGNS.flatMap((design) => Array(design.peso).fill({ ...design, peso: 1 }));
  const ignored = { ...DESIGNS[0], media: "", peso: 0 };
  const [weighted, copied] = [
    await rowsOf("CALIBRACION", tableOf([...DESIGNS, ignored])),
    await rowsOf("CALIBRACION", tableOf(copies)),
  ];
  for (const key of ["FCM", "FCV", "objetivo"]) expect(weighted[2][key]).toBeNear(copied[2][key], 1e-9);
});

test.each([
  [DESIGNS.filter(({ Rc }) => Rc === 0.6), _, /una sola relación/],
  [DESIGNS, "beta0=14", /No hay un mínimo/],
])(
  "with no continuous optimum, its row has the reason and no numbers (%#)",
  async (designs, options, reason) => {
    const [, best, optimum] = await rowsOf("CALIBRACION", tableOf(designs), options);
    expect(best.estado).toBe("calculada");
    expect(optimum).toMatchObject({
      FCM: "",
      FCV: "",
      objetivo: "",
      estado: "fuera del método",
      nota: expect.stringMatching(reason),
    });
  },
);

test.each([
  [{ media: "" }, /tabla, fila 3 del rango: Falta media/],
  [{ desv: -1 }, /fila 3 .*desv = -1/],
  [{ Rc: 1.2 }, /fila 3 .*Rc = 1.2/],
  [{ peso: -1 }, /peso = -1/],
])("a row with %j spoils the calibration, and is not left out", async (change, message) => {
  expect(await firstCell("CALIBRACION", tableOf([DESIGNS[0], { ...DESIGNS[1], ...change }]))).toEqual(
    invalid(message),
  );
});

test("a summary needs its column, and a surface its limit", async () => {
  expect(await firstCell("BETA_RESUMEN", tableOf(DESIGNS), "fc")).toEqual(invalid(/no tiene la columna fc/));
  const axis = [Array(201).fill(1.4)];
  expect(
    await firstCell(
      "CALIBRACION_MALLA",
      tableOf([...DESIGNS, ...DESIGNS, ...DESIGNS]),
      axis,
      axis,
      "indice=form",
    ),
  ).toEqual(invalid(/el máximo con indice=form/));
});
