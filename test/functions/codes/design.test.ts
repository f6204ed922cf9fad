// COLUMNAS_DISENO and COLUMNAS_TIPOS, against COLUMNAS on every layout that can be built.
import fc from "fast-check";
import { real } from "../../support/arbitraries";
import { CODES, optionsFor, tableOf } from "../../support/code-tables";
import { invalid, records, spill } from "../../support/functions";

const call = async (name, rows, code = "ACI-318-19", options = undefined, units = "SI") =>
  records(await spill(name, tableOf(...rows), code, units, options));
const design = (...args) => call("COLUMNAS_DISENO", ...args);
const types = (...args) => call("COLUMNAS_TIPOS", ...args);
const worst = (...args) => call("COLUMNAS_RIGE", ...args);
const each = (rows, more) => rows.map((row) => ({ ...row, ...more }));
const runs = (numRuns) => ({ numRuns: Number(process.env.FC_RUNS ?? numRuns) });

const LOADS = { id: "C", fc: 28, fy: 420, rec: 60, lu: 3, k: 1, Pu: 1500, M1: 90, M2: 160, betad: 0.6 };
const SQUARE = { ...LOADS, b: 400, h: 400 };

const areaOf = (armado) => {
  const [, count, diameter] = /^(\d+)Ø(\d+)/.exec(armado);
  return (count * Math.PI * diameter ** 2) / 4;
};

/** Every armado within the documented spacing and cover. COLUMNAS itself applies the limits on steel. */
function buildable({ b, h, D, rec }, diameters) {
  const counts = Array.from({ length: 40 }, (_, i) => i + 2);
  return diameters
    .filter((d) => rec >= 1.5 * d)
    .flatMap((d) => {
      const fits = (spacing) => spacing <= 350 && spacing - d >= Math.max(40, 1.5 * d);
      if (D) {
        const rings = counts.filter(
          (n) => n >= 6 && n % 2 === 0 && fits((D - 2 * rec) * Math.sin(Math.PI / n)),
        );
        return rings.map((n) => `${n}Ø${d}`);
      }
      const along = (side) => counts.filter((n) => fits((side - 2 * rec) / (n - 1)));
      return along(b).flatMap((nb) => along(h).map((nh) => `${2 * (nb + nh) - 4}Ø${d} (${nb}x${nh})`));
    });
}

async function passingLayouts(rows, code, options, diameters = [16, 20, 25, 32]) {
  const trials = buildable(rows[0], diameters).flatMap((armado) => each(rows, { armado, id: armado }));
  const results = trials.length > 0 ? await worst(trials, code, options) : [];
  return results.filter(({ estado }) => estado === "cumple").map(({ id }) => id);
}

const side = fc.integer({ min: 6, max: 10 }).map((steps) => 50 * steps);
const loads = fc.record({
  Pu: real(-300, 2200),
  M1: real(-130, 130),
  M2: real(-130, 130),
  M1y: real(-70, 70),
  M2y: real(-70, 70),
});
const columns = fc
  .record({
    shape: fc.oneof(fc.record({ b: side, h: side }), fc.record({ D: side.map((size) => size + 100) })),
    lu: real(2, 5),
    rec: fc.constantFrom(45, 60),
    // With a storey that sways and no lateral moments, some layouts are undecided.
    delta_s: fc.constantFrom(undefined, undefined, 1.15),
    combinations: fc.array(loads, { minLength: 1, maxLength: 4 }),
  })
  .map(({ shape, combinations, ...rest }) =>
    combinations.map((load, at) => ({ ...LOADS, ...shape, ...rest, ...load, combinacion: `U${at}` })),
  );
const calls = fc
  .constantFrom(...CODES)
  .chain((code) => fc.record({ code: fc.constant(code), options: optionsFor(code), rows: columns }));

describe("COLUMNAS_DISENO", () => {
  test("gives the steel that an axial load needs in closed form", async () => {
    const row = { ...SQUARE, fc: 25, lu: 2, Pu: 2200, M1: 0, M2: 0, combinacion: "U1" };
    const Ast = (2_200_000 / 0.52 - 21.25 * 160_000) / (420 - 21.25);
    expect(await design([row], "ACI-318-19", "barras=20")).toEqual([
      {
        id: "C",
        Ast: expect.closeTo(Ast, 3),
        cuantia: expect.closeTo(Ast / 160_000, 8),
        armado: "8Ø20",
        seccion:
          "BARRAS; b=400; h=400; rec=60; nb=3; nh=3; barra=20mm; fc=25; fy=420; Es=200000; unidades=SI",
        relacion: expect.closeTo(2_200_000 / (0.52 * (21.25 * 160_000 + 398.75 * 800 * Math.PI)), 10),
        combinacion: "U1",
        estado: "cumple",
        nota: expect.any(String),
      },
    ]);
  });

  test("chooses the lightest of all the layouts that COLUMNAS passes", async () => {
    const seen = new Set();
    const overloaded = { ...SQUARE, fc: 25, lu: 2, Pu: 9000, M1: 0, M2: 0, combinacion: "U1" };
    await fc.assert(
      fc.asyncProperty(calls, async ({ rows, code, options }) => {
        const [[chosen], passing] = [
          await design(rows, code, options),
          await passingLayouts(rows, code, options),
        ];
        seen.add(chosen.estado);
        expect(chosen.estado === "cumple").toBe(passing.length > 0);
        if (passing.length === 0)
          return expect([chosen.armado, chosen.seccion, chosen.Ast]).toEqual(["", "", ""]);
        expect(areaOf(chosen.armado)).toBeCloseTo(Math.min(...passing.map(areaOf)), 6);
        const { armado, seccion, relacion, Ast } = chosen;
        for (const bars of [{ armado }, { seccion }]) {
          const [back] = await worst(each(rows, bars), code, options);
          expect(back).toMatchObject({ estado: "cumple", relacion: expect.closeTo(relacion, 10) });
        }
        const scaled = async (area) => {
          const barra = `barra=${area / parseInt(armado)}`;
          return (await worst(each(rows, { seccion: seccion.replace(/barra=\w+/, barra) }), code, options))[0]
            .estado;
        };
        expect(Ast).toBeLessThanOrEqual(areaOf(armado) * (1 + 1e-12));
        expect(await scaled(Ast * (1 + 1e-10))).toBe("cumple");
        expect(await scaled(Ast * (1 - 1e-5))).not.toBe("cumple");
      }),
      { ...runs(40), examples: [[{ code: "ACI-318-19", rows: [overloaded] }]] },
    );
    expect([...seen]).toEqual(expect.arrayContaining(["cumple", "no cumple"]));
  });

  test("does not depend on the units or on the order of the rows", () =>
    fc.assert(
      fc.asyncProperty(calls, async ({ rows, code, options }) => {
        const [chosen] = await design(rows, code, options);
        const factor = (key) => (key === "lu" || key === "Pu" ? 1e3 : /^M\d/.test(key) ? 1e6 : undefined);
        const converted = rows.map((row) =>
          Object.fromEntries(Object.entries(row).map(([key, v]) => [key, factor(key) ? v * factor(key) : v])),
        );
        const [other] = await design(converted.reverse(), code, options, "N-mm");
        expect([other.estado, other.armado]).toEqual([chosen.estado, chosen.armado]);
        expect(other.Ast / 1000).toBeCloseTo(chosen.Ast / 1000, 5);
        expect(Number(other.relacion)).toBeCloseTo(Number(chosen.relacion), 8);
      }),
      runs(25),
    ));

  test("never gives less steel for larger moments or one more combination", () =>
    fc.assert(
      fc.asyncProperty(calls, real(1, 1.6), loads, async ({ rows, code }, growth, extra) => {
        const steel = async (given) => {
          const [{ armado }] = await design(given, code);
          return armado ? areaOf(armado) : Infinity;
        };
        const grown = rows.map((row) => ({
          ...row,
          ...Object.fromEntries(["M1", "M2", "M1y", "M2y"].map((key) => [key, growth * row[key]])),
        }));
        const least = (await steel(rows)) * (1 - 1e-12);
        expect(await steel(grown)).toBeGreaterThanOrEqual(least);
        expect(await steel([...rows, { ...rows[0], ...extra }])).toBeGreaterThanOrEqual(least);
      }),
      runs(25),
    ));

  test("names the smallest section where no bars suffice", async () => {
    const row = { ...LOADS, b: 300, h: 300, lu: 2, M2: 330 };
    const [result] = await design([row], "NSR-10", "barras=25");
    expect(result).toMatchObject({ estado: "no cumple", armado: "", seccion: "", Ast: "" });
    const sizes = [300, 350, 400, 450, 500, 550, 600].flatMap((b, _, all) => all.map((h) => ({ b, h })));
    sizes.sort((p, q) => p.b * p.h - q.b * q.h);
    for (const { b, h } of sizes) {
      if ((await passingLayouts([{ ...row, b, h }], "NSR-10", undefined, [25])).length === 0) continue;
      const [{ armado }] = await design([{ ...row, b, h }], "NSR-10", "barras=25");
      return expect(result.nota).toContain(`b = ${b} mm, h = ${h} mm, con ${armado}.`);
    }
    throw new Error("No size passed.");
  });

  test.each([
    [{ Pu: null }, "incompleta", /Falta Pu/],
    [{ rec: null }, "incompleta", /Falta rec/],
    [{ cargaTransversal: "sí" }, "incompleta", /Mclaro/],
    [{ b: 450 }, "dato inválido", /misma sección/],
    [{ Ise: 4e7 }, "dato inválido", /EI=acero/],
    [{ rec: 200 }, "dato inválido", /mitad del lado/],
    [{ lu: 14 }, "inestable", /menor sección/],
    [{ indice: 1.2, M1s: 5, M2s: 5 }, "inestable", /Tampoco basta/],
  ])("lets one row with %j decide, and designs the other columns", async (change, estado, nota) => {
    const rows = [SQUARE, { ...SQUARE, id: "D" }, { ...SQUARE, combinacion: "U2", ...change }];
    expect(await design(rows)).toMatchObject([
      { id: "C", estado, nota: expect.stringMatching(nota), combinacion: "U2", armado: "", Ast: "" },
      { id: "D", estado: "cumple" },
    ]);
  });

  test("covers every reading of an absent input, and says that it did", async () => {
    const row = { ...SQUARE, M2: 200, delta_s: 1.3 };
    const [[unsure], [sure]] = [await design([row]), await design([{ ...row, M1s: 0, M2s: 0 }])];
    expect(unsure.nota).toMatch(/cualquier valor razonable de M1s, M2s/);
    expect(areaOf(unsure.armado)).toBeGreaterThan(areaOf(sure.armado));
    expect((await worst([{ ...row, armado: sure.armado }]))[0].estado).toBe("incompleta");
  });

  test("replaces the bars that the table holds, and keeps a section's spiral", async () => {
    expect(await design([{ ...SQUARE, armado: "por definir" }])).toEqual(await design([SQUARE]));
    const seccion = "CIRC; D=500; rec=60; n=7; barra=100; fc=28; fy=420; transversal=zuncho; unidades=SI";
    const [result] = await design([{ ...LOADS, seccion }]);
    expect(result).toMatchObject({ estado: "cumple", seccion: expect.stringMatching(/mm; .*zuncho/) });
  });

  test("checks a polygon with its own bars, and says so", async () => {
    const corners = (inset) =>
      [0, 1, 3, 2].map((at) => [at % 2, at >> 1].map((far) => (far ? 400 - inset : inset)));
    const bars = [["x", "y", "barra"], ...corners(60).map((place) => [...place, "25mm"])];
    const [[seccion]] = spill("SECCION_POLIGONO", [["x", "y"], ...corners(0)], bars, 28, 420, "SI");
    const rows = [100, 300].map((M2) => ({ ...LOADS, id: M2, lu: 2, M2, seccion }));
    const expected = (await worst(rows)).map(({ estado, relacion }) => ({
      estado,
      relacion,
      armado: "",
      seccion,
    }));
    expect(expected.map(({ estado }) => estado)).toEqual(["cumple", "no cumple"]);
    expect(await design(rows)).toMatchObject(expected);
    expect(await types(rows)).toMatchObject(expected);
    expect((await design(rows))[0].nota).toMatch(/Solo se eligen barras/);
  });

  test.each([
    ["barras=#6, #8", /^\d+#[68]/],
    ['barras=3/4" 1-1/8"', /^\d+Ø(3\/4|1-1\/8)"/],
    ["barras=Ø 22 mm", /^\d+Ø22/],
    ["barras=25; separacion_max=100", /^12Ø25$/],
  ])("takes %s", async (options, armado) => {
    const [result] = await design([SQUARE], "ACI-318-19", options);
    expect(result.armado).toMatch(armado);
    expect((await worst([{ ...SQUARE, armado: result.armado }]))[0].relacion).toBeCloseTo(
      result.relacion,
      12,
    );
  });

  test.each(["cuantia_max=0.011", "barras=16; separacion_min=280", "barras=#18"])(
    "finds no bars with %s",
    async (options) =>
      expect(await design([{ ...SQUARE, M2: 240 }], "ACI-318-19", options)).toMatchObject([
        { estado: "no cumple", armado: "" },
      ]),
  );

  test.each([
    "barras=16,20",
    "barras=12,7mm",
    "barras=#13",
    "barras=4",
    "separacion_min=90; separacion_max=80",
  ])("refuses %s", async (options) =>
    expect(await spill("COLUMNAS_DISENO", tableOf(SQUARE), "EC2", "SI", options)).toEqual([
      [invalid(/barras|separacion_min/)],
    ]),
  );
});

describe("COLUMNAS_TIPOS", () => {
  test("passes every column with its type's bars, in no more types than were asked for", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.constantFrom(400, 500), loads, loads), { minLength: 2, maxLength: 10 }),
        fc.integer({ min: 1, max: 3 }),
        async (given, count) => {
          const rows = given.flatMap(([h, ...both], id) =>
            both.map((load) => ({ ...SQUARE, h, id, ...load })),
          );
          const [schedule, own] = [
            await types(rows, "NSR-10", `tipos=${count}`),
            await design(rows, "NSR-10"),
          ];
          const typed = schedule.filter(({ tipo }) => tipo);
          expect(schedule.map(({ estado }) => estado)).toEqual(own.map(({ estado }) => estado));
          for (const { id, seccion, relacion, As } of typed) {
            const mine = rows.filter((row) => row.id === id);
            const [back] = await worst(each(mine, { seccion }), "NSR-10");
            expect(back).toMatchObject({ estado: "cumple", relacion: expect.closeTo(relacion, 10) });
            expect(As).toBeGreaterThan(areaOf(own[id].armado) - 1e-6);
            const lighter = typed.filter(
              (other) => given[other.id][0] === given[id][0] && other.As < As - 1e-6,
            );
            for (const seccion of new Set(lighter.map((other) => other.seccion)))
              expect((await worst(each(mine, { seccion }), "NSR-10"))[0].estado).not.toBe("cumple");
          }
          const distinct = (list, of) => new Set(list.map(of)).size;
          const ofDepth = (h) => typed.filter((row) => row.h === h);
          for (const h of [400, 500])
            expect(distinct(ofDepth(h), (row) => row.tipo)).toBeLessThanOrEqual(count);
          expect(distinct(typed, (row) => row.tipo + row.seccion)).toBe(
            distinct(typed, (row) => row.seccion),
          );
          expect(distinct(typed, (row) => row.tipo)).toBe(distinct(typed, (row) => row.seccion));
          const reversed = await types([...rows].reverse(), "NSR-10", `tipos=${count}`);
          expect(reversed.map(({ tipo }) => tipo).reverse()).toEqual(schedule.map(({ tipo }) => tipo));
        },
      ),
      runs(15),
    ));

  // By the axial limit alone these need 6, 8 and 12 bars of 20 mm.
  const AXIAL = [2100, 2250, 2500].map((Pu, id) => ({ ...SQUARE, id, fc: 25, lu: 2, Pu, M1: 0, M2: 0 }));
  const counts = async (rows, options) =>
    (await types(rows, "ACI-318-19", `barras=20; ${options}`)).map(
      (row) => `${row.tipo} ${parseInt(row.armado)}`,
    );

  test("cuts the types where the least steel is wasted", async () => {
    expect(await counts(AXIAL, "tipos=3")).toEqual(["T3 6", "T2 8", "T1 12"]);
    expect(await counts(AXIAL, "tipos=2")).toEqual(["T2 8", "T2 8", "T1 12"]);
    expect(await counts(AXIAL.with(0, { ...AXIAL[0], largo: 5 }), "tipos=2")).toEqual([
      "T2 6",
      "T1 12",
      "T1 12",
    ]);
    expect(await counts(AXIAL, "tipos=1")).toEqual(["T1 12", "T1 12", "T1 12"]);
  });

  test("keeps two types where no one layout serves both columns", async () => {
    const bent = { ...SQUARE, lu: 2, Pu: 1000, M1: 0, M2: 0, M1y: 0, M2y: 0 };
    // Six bars are the most allowed, and they carry this only with three on each of the faces that bend.
    const [{ MR }] = await worst([{ ...bent, M2: 100, armado: "6Ø25 (3x2)" }]);
    const rows = [
      { ...bent, id: 1, M2: 0.99 * MR },
      { ...bent, id: 2, M2y: 0.99 * MR },
    ];
    const schedule = await types(rows, "ACI-318-19", "tipos=1; barras=25; cuantia_max=0.02");
    expect(schedule.map(({ estado }) => estado)).toEqual(["cumple", "cumple"]);
    expect(schedule[0].tipo).not.toBe(schedule[1].tipo);
  });

  test("weighs the bars as the tables of bars do", async () => {
    // A 20 mm bar weighs 2.466 kg/m, and a #8 bar 2.670 lb/ft.
    const [metric] = await types([{ ...AXIAL[1], largo: 3 }], "ACI-318-19", "barras=20");
    expect(metric.peso).toBeCloseTo(8 * 3 * 2.466, 1);
    const row = { ...LOADS, b: 16, h: 16, rec: 2.5, fc: 4, fy: 60, lu: 10, Pu: 100, M1: 0, M2: 0 };
    const [customary] = await types([row], "ACI-318-19", "barras=#8", "US");
    expect([customary.armado, customary.peso / (4 * 10 * 2.67)]).toEqual(["4#8", expect.closeTo(1, 1.7)]);
  });

  test("gives no type to a column with a bad largo", async () =>
    expect(await types([{ ...SQUARE, largo: -3 }])).toMatchObject([
      { tipo: "", peso: "", estado: "dato inválido" },
    ]));
});
