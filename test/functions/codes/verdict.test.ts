// What `cumple` rests on. Magnifiers are worked here in closed form, and strengths by thin strips.
import { checked, CODES, expectNoNumbers, expectRow, sectionText, tableOf } from "../../support/code-tables";
import { biaxialRatio, momentStrength, radialRatio } from "../../support/design-strength";
import { esb, invalid, noAnswer, records, spill } from "../../support/functions";

const ACI = "ACI-318-19";
const bar = (diameter) => (Math.PI * diameter ** 2) / 4;
const bars = (b, h, rec, nb, nh, diameter) => ({
  shape: "BARRAS",
  b,
  h,
  rec,
  nb,
  nh,
  barra: bar(diameter),
  fc: 28,
  fy: 420,
  Es: 200_000,
});
const S = bars(400, 400, 60, 3, 3, 20);
const CAP = (0.52 * (0.85 * 28 * (160_000 - 8 * bar(20)) + 420 * 8 * bar(20))) / 1000;
const check = (section, row, code = ACI, options = undefined) =>
  checked({ seccion: sectionText(section), betad: 0.6, ...row }, code, options);

/** 1/(1 − Pu/0.75Pc) with EI = 0.4·Ec·Ig/(1 + βd), in kN, m and MPa. */
function magnifier(Pu, length, { b, h }, βd = 0.6, Ec = 4700 * Math.sqrt(28)) {
  const EI = (0.4 * Ec * b * h ** 3) / 12e9 / (1 + βd);
  return 1 / (1 - Pu / ((0.75 * Math.PI ** 2 * EI) / length ** 2));
}

describe("the other axis", () => {
  const wall = bars(250, 600, 50, 2, 4, 20);
  const row = { lu: 5, k: 1, Pu: 1800, M1: 60, M2: 80, betad: 0.7 };

  test("a column that buckles about its weak axis is unstable, under every code", () => {
    // 0.75·π²·0.4·24,870·600·250³/12/1.7/5,000² = 1,353.6 kN.
    expectNoNumbers(check(wall, row), "inestable", /segundo eje.*1353.6\d* kN.*ejes=1/);
    // The standard column of NBR 6118 has no critical load: its moment grows until the section fails.
    for (const code of CODES)
      expect(check(wall, { ...row, Pu: 2300 }, code).estado).toBe(
        code === "NBR-6118" ? "no cumple" : "inestable",
      );
  });

  test("unless it is braced in that plane, or shorter there", () => {
    const axial = 1800 / ((0.52 * (23.8 * (150_000 - 8 * bar(20)) + 420 * 8 * bar(20))) / 1000);
    expectRow(check(wall, row, ACI, "ejes=1"), { estado: "cumple", relacion: axial, nota: /Arriostrada/ });
    expectRow(check(wall, { ...row, luy: 1.5 }), { estado: "cumple", relacion: axial });
  });

  test("ejes=1 leaves out that plane's slenderness and minimum, but no moment that the row gives", () => {
    const braced = check(S, { lu: 2, k: 1, Pu: 500, M1: 100, M2: 100, M1y: 150, M2y: 150 }, ACI, "ejes=1");
    expectRow(braced, { Mcy: 150, Pcy: "", relacion: biaxialRatio(S, ACI, 500, 100, 150) });
  });

  test("its magnified minimum moment can govern, and MR stays the first axis's", () => {
    const Mcy = 1050 * 0.0225 * magnifier(1050, 5, { b: 600, h: 250 }, 0.7);
    const expected = {
      MR: momentStrength(wall, "NSR-10", 1050),
      relacion: Mcy / momentStrength(wall, ACI, 1050, true),
    };
    // ACI 318-25 has the same strength here, and does not stop the magnifier at 1.4.
    expectRow(check(wall, { ...row, Pu: 1050 }, "ACI-318-25"), {
      relacion: expected.relacion,
      nota: /Rige el segundo eje/,
    });
    // ACI 318-05 has NSR-10's φ.
    expect(check(wall, { ...row, Pu: 1050 }, "ACI-318-05").MR).toBeNear(expected.MR, 1e-4);
    expectNoNumbers(check(wall, { ...row, Pu: 1050 }), "fuera del método", /segundo eje/);
  });

  test("a row with no section keeps its numbers, and is told", () =>
    expectRow(checked({ ...row, b: 250, h: 600, fc: 28 }, ACI), {
      estado: "calculada",
      Mc: expect.any(Number),
      nota: /inestable en el plano de b/,
    }));

  const small = bars(300, 300, 50, 3, 3, 16);
  const twoWay = { lu: 2.6, k: 1, Pu: 1400, M1: -2, M2: 2, M1y: -1, M2y: 1 };

  test("the minimum moment acts about one axis at a time, beside the other's own", () => {
    const Mmin = 1400 * 0.024;
    const ratio = biaxialRatio(small, ACI, 1400, 2, Mmin);
    const result = check(small, twoWay);
    expectRow(result, { estado: "cumple", Mc: Mmin, Mcy: Mmin, MRy: Mmin / ratio });
    expectRow(result, { MR: Mmin / biaxialRatio(small, ACI, 1400, Mmin, 1) });
    expect(biaxialRatio(small, ACI, 1400, Mmin, Mmin)).toBeGreaterThan(1.16);
  });

  test("under NTC, a column bent about both axes has both at once", () =>
    expectRow(check(small, twoWay, "NTC-2017"), { MR: 28 / biaxialRatio(small, "NTC-2017", 1400, 28, 28) }));

  test("under EC2 the planes are checked together unless eqs. 5.38 part them", () => {
    const column = { lu: 2, k: 1, Pu: 1000, M1y: 0, M2y: 0 };
    // About the second axis e0 gives 20 kN·m, which is a fifth of 100.
    const apart = check(S, { ...column, M1: 101, M2: 101 }, "EC2");
    expect(apart.MRy).toBeNear(esb("MOMENTO_RESISTENTE", sectionText(S), 1000, "EC2"), 1e-9);
    const together = check(S, { ...column, M1: 99, M2: 99 }, "EC2");
    expect(together.relacion).toBeNear(esb("RELACION_SECCION", sectionText(S), 1000, 99, "EC2", 20), 1e-9);
  });

  test("two layers act as bars halfway to the corners, where that is the weaker placement, with either layer the heavier", () => {
    for (const [As, Asp, M] of [
      [1600, 1600, 90],
      [2400, 600, 90],
      [2400, 600, -60],
    ]) {
      const layers = { shape: "RECT", b: 400, h: 500, rec: 50, As, Asp, fc: 28, fy: 420, Es: 200_000 };
      const placed = [75, -75].flatMap((x) => [
        [x, 200, Asp / 2],
        [x, -200, As / 2],
      ]);
      expectRow(check(layers, { lu: 2, k: 1, Pu: 300, M1: M, M2: M, M1y: 110, M2y: 110 }), {
        relacion: biaxialRatio({ ...layers, bars: placed }, ACI, 300, M, 110),
        nota: /del lado seguro/,
      });
    }
  });
});

describe("axial load", () => {
  const light = bars(400, 400, 60, 3, 3, 16);
  const T = (0.9 * 420 * 8 * bar(16)) / 1000;
  const pulled = { lu: 3, k: 1, Pu: -500, M1: 90, M2: 90 };

  test("tension with bending gets a ratio, and governs its column", () => {
    const ratio = 90 / momentStrength(light, ACI, -500);
    expect(ratio).toRoundTo("4.30");
    expectRow(check(light, pulled), {
      estado: "no cumple",
      relacion: ratio,
      Mc: 90,
      Pc: "",
      delta_ns: 1,
      nota: /Tensión/,
    });
    const row = { id: "C", seccion: sectionText(light), betad: 0.6, ...pulled };
    const table = tableOf({ ...row, combinacion: "U2", Pu: 800 }, { ...row, combinacion: "U1" });
    expect(records(spill("COLUMNAS_RIGE", table, ACI, "SI"))).toMatchObject([{ combinacion: "U1" }]);
  });

  test("δs still multiplies its lateral moments", () =>
    expectRow(
      check(S, { ...pulled, Pu: -150, M1: -27, M2: 27, M1s: -100, M2s: 100, indice: 0.06 }, "NSR-10"),
      {
        relacion: (27 + 100 / 0.94) / momentStrength(S, "NSR-10", -150),
        estado: "no cumple",
      },
    ));

  test("with little moment the ratio is that of the loads, on both sides of the limit", () => {
    expectRow(check(light, { ...pulled, M1: 0, M2: 0 }), { relacion: 500 / T, estado: "cumple" });
    expectRow(check(light, { ...pulled, Pu: -700 }), { relacion: 700 / T, estado: "no cumple" });
    for (const Pu of [2490, 2500])
      expectRow(check(S, { lu: 2.5, k: 1, Pu, M1: -10, M2: 10 }), {
        relacion: Pu / CAP,
        estado: Pu < CAP ? "cumple" : "no cumple",
      });
    expect(2490 / CAP).toRoundTo(0.997);
  });

  test("steel is found for tension", () =>
    expect(esb("ACERO_REQUERIDO", sectionText(light), -1000, 0, 0, 1, 3, 0, ACI)).toBeNear(1e6 / 378, 1e-7));

  test("unequal steel that cannot hold the tension on centre has a ratio above 1", () => {
    const lopsided = {
      shape: "RECT",
      b: 400,
      h: 400,
      rec: 50,
      As: 3000,
      Asp: 400,
      fc: 28,
      fy: 420,
      Es: 200_000,
    };
    const ratio = radialRatio(lopsided, ACI, -800, 5, Math.PI);
    expect(ratio).toBeGreaterThan(1);
    expect(esb("RELACION_SECCION", sectionText(lopsided), -800, 5, ACI)).toBeNear(ratio, 1e-4);
    expect(esb("RELACION_SECCION", sectionText(light), -700, 5, ACI)).toBeNear(700 / T, 1e-12);
  });

  test.each([
    [900, 150],
    [200, 190],
    [-300, 40],
    [2600, 200],
  ])("relacion=radial under %d kN and %d kN·m", (Pu, M) => {
    const ratio = radialRatio(S, ACI, Pu, M);
    expectRow(check(S, { lu: 2, k: 1, Pu, M1: M, M2: M }, ACI, "relacion=radial"), { relacion: ratio });
    expect(esb("RELACION_SECCION", sectionText(S), Pu, M, ACI, 0, "relacion=radial")).toBeNear(ratio, 1e-4);
  });

  test("a radial ratio about two axes takes the demand to the surface", () => {
    const ratio = esb("RELACION_SECCION", sectionText(S), 800, 60, ACI, 45, "relacion=radial");
    expect(biaxialRatio(S, ACI, 800 / ratio, 60 / ratio, 45 / ratio)).toBeNear(1, 1e-4);
    expect(esb("RELACION_SECCION", sectionText(S), 1200, 5, ACI, 5, "relacion=radial")).toBeNear(
      1200 / CAP,
      1e-12,
    );
  });
});

describe("the limits on steel", () => {
  const row = { lu: 2.5, k: 1, Pu: 500, M1: 20, M2: 20 };
  const bare = bars(500, 500, 50, 2, 2, 12);

  test("fail a column under every code, and count in its ratio", () => {
    expectRow(check(bare, row, "NSR-10"), {
      relacion: 2500 / (4 * bar(12)),
      nota: /^El acero es menor.*C.10.9.1/,
    });
    const heavy = bars(400, 400, 60, 5, 5, 36);
    expectRow(check(heavy, row, "NSR-10"), { relacion: (16 * bar(36)) / 6400, nota: /^El acero pasa/ });
    for (const code of CODES)
      for (const section of [bare, heavy]) expect(check(section, row, code).estado).toBe("no cumple");
  });

  test("or only leave a note", () =>
    expectRow(check(bare, row, "NSR-10", "cuantia=no"), { estado: "cumple", nota: /menor que el mínimo/ }));
});

describe("an input that decides the verdict is asked for", () => {
  test("the lateral moments in a sway storey", () => {
    const row = { lu: 3, k: 1.5, Pu: 900, M1: -170, M2: 170, indice: 0.25 };
    const MR = momentStrength(S, ACI, 900);
    expectNoNumbers(check(S, row), "incompleta", /Falta M1s, M2s/);
    expectRow(check(S, { ...row, M1: -20, M2: 20, M1s: -150, M2s: 150 }), {
      estado: "no cumple",
      relacion: 220 / MR,
    });
    expect(220 / MR).toRoundTo(1.08);
    expectRow(check(S, { ...row, M1s: 0, M2s: 0 }), { estado: "cumple", relacion: 170 / MR });
    expectRow(check(S, { ...row, M1: -100, M2: 100 }), { estado: "cumple", relacion: 100 / MR });
    expectRow(check(S, { ...row, M1: -300, M2: 300 }), { estado: "no cumple", relacion: 300 / MR });
    expectNoNumbers(
      check(S, { lu: 3, k: 1, Pu: 900, M1: 0, M2: 0, M1y: -170, M2y: 170, indicey: 0.25 }),
      "incompleta",
      /M1sy, M2sy/,
    );
  });

  test("voladizo, for a k of 2 or more in a sway storey", () => {
    const row = { lu: 6, k: 2, Pu: 900, M1: 0, M2: 0, betad: 0.8, indice: 0.29 };
    expectNoNumbers(check(S, row, "EC2"), "incompleta", /Falta voladizo\./);
    expectNoNumbers(check(S, { ...row, voladizo: true }, "EC2"), "inestable", /pandeo/);
    // θi = 1/200·2/√6, over l0/2 = 6 m, and magnified by the storey.
    const M02 = (900 * 6 * (2 / Math.sqrt(6))) / 200 / 0.71;
    const result = check(S, { ...row, voladizo: false }, "EC2");
    expectRow(result, {
      estado: "cumple",
      Mc: M02 * (1 + 1.2337 / (result.Pc / 900 - 1)),
      nota: /inclinación/,
    });
  });

  test("a cantilever under a corbel is magnified with its own k, whatever the storey does", () => {
    const row = { lu: 4, k: 2, Pu: 885, M1: 118.5, M2: 118.5, betad: 585 / 885, voladizo: "sí" };
    const Mc = 118.5 * magnifier(885, 8, S, row.betad, 4400 * Math.sqrt(28));
    const relacion = Mc / momentStrength(S, "NTC-2017", 885);
    expect(relacion).toRoundTo(1.58);
    for (const storey of [
      {},
      { indice: 0.02 },
      { indice: 0.13 },
      { indice: 0.13, M1: 0, M2: 0, M1s: 118.5, M2s: 118.5 },
    ])
      expectRow(check(S, { ...row, ...storey }, "NTC-2017"), {
        Mc,
        relacion,
        delta_s: 1,
        estado: "no cumple",
      });
    expectNoNumbers(
      check(S, { ...row, indice: 0.13, voladizo: undefined }, "NTC-2017"),
      "incompleta",
      /voladizo/,
    );
  });

  test("but a storey that moves further carries it along", () =>
    expectRow(
      check(S, { lu: 2, k: 2, Pu: 100, M1: 0, M2: 0, M1s: 0, M2s: 90, indice: 0.25, voladizo: true }),
      { Mc: 120, nota: /desplaza al voladizo/ },
    ));

  test("ψ gives a cantilever its sway k", () =>
    expectRow(
      check(S, { lu: 2, psiA: "empotrado", psiB: "articulado", Pu: 500, M1: 0, M2: 50, voladizo: true }),
      { k: 2, Mc: 50 * magnifier(500, 4, S) },
    ));

  test("a stiffer storey is not worse", () => {
    const row = { lu: 3.2, k: 1.6, Pu: 1500, M1: -20, M2: 20, M1s: -100, M2s: 100 };
    const MR = momentStrength(S, ACI, 1500);
    expectRow(check(S, { ...row, indice: 0.051, voladizo: false }), {
      estado: "cumple",
      relacion: (20 + 100 / 0.949) / MR,
    });
    expectRow(check(S, { ...row, indice: 0.049, voladizo: false }), {
      estado: "cumple",
      relacion: 120 / MR,
      k: 1,
    });
    expectNoNumbers(check(S, { ...row, indice: 0.049 }), "incompleta", /Falta voladizo/);
    expectNoNumbers(
      check(S, { ...row, M1s: undefined, M2s: undefined, voladizo: false }),
      "incompleta",
      /Falta indice/,
    );
  });

  test("NTC's class, below the strength of class 1", () => {
    const KGF = 0.0980665;
    const section = {
      shape: "BARRAS",
      b: 300,
      h: 300,
      rec: 50,
      nb: 3,
      nh: 3,
      barra: 0.44 * 25.4 ** 2,
      fc: 200 * KGF,
      fy: 4200 * KGF,
      Es: 2e6 * KGF,
    };
    const seccion = "BARRAS; b=30; h=30; rec=5; nb=3; nh=3; barra=#6; fc=200; fy=4200; unidades=MKS";
    const row = { seccion, lu: 4.5, k: 1, Pu: 50, M1: 3.5, M2: 3.5, betad: 0.7 };
    const P = 50 * 9.80665;
    const ratio = (coefficient) =>
      (3.5 * 9.80665 * magnifier(P, 4.5, section, 0.7, coefficient * Math.sqrt(200) * KGF)) /
      momentStrength(section, "NTC-2004", P);
    expect([ratio(14_000).toFixed(2), ratio(8000).toFixed(2)]).toEqual(["0.83", "1.96"]);
    expectNoNumbers(checked(row, "NTC-2004", undefined, "MKS"), "incompleta", /Falta clase/);
    expectRow(checked(row, "NTC-2004", "clase=1", "MKS"), { estado: "cumple", relacion: ratio(14_000) });
    expectRow(checked(row, "NTC-2004", "clase=2", "MKS"), { estado: "no cumple", relacion: ratio(8000) });
    expectRow(checked({ ...row, lu: 2 }, "NTC-2004", undefined, "MKS"), { estado: "cumple" });
    expect(esb("ACERO_REQUERIDO", seccion, 50, 3.5, 3.5, 1, 4.5, 0.7, "NTC-2004")).toEqual(
      invalid(/Falta clase/),
    );
    expect(spill("MEMORIA", "COLUMNAS", tableOf({ id: 1, ...row }), "NTC-2004", "MKS").flat()).toContainEqual(
      invalid(/Falta clase/),
    );
  });

  test("the span moment under transverse load", () => {
    const row = { lu: 6, k: 1, Pu: 600, M1: 0, M2: 0, cargaTransversal: true };
    const relacion = (180 * magnifier(600, 6, S)) / momentStrength(S, ACI, 600);
    expect(relacion).toRoundTo(1.06);
    expectNoNumbers(check(S, row), "incompleta", /Falta Mclaro/);
    expectRow(check(S, { ...row, Mclaro: 180 }), { estado: "no cumple", relacion });
    expectRow(check(S, { ...row, Mclaro: -180, cargaTransversal: undefined }), { relacion });
    expectRow(check(S, { ...row, M2: 180 }), { estado: "no cumple", relacion });
    // An older edition magnifies it in a sway storey too.
    expectRow(check(S, { ...row, Mclaro: 100, M1s: -40, M2s: 40, indice: 0.2 }, "ACI-318-05"), {
      Mc: 110 * magnifier(600, 6, S),
    });
  });

  test("voladizo, for ends that are fixed and free, and for the other plane of a cantilever", () => {
    const ends = { lu: 4, psiA: "empotrado", psiB: "articulado" };
    const corbel = { ...ends, indice: 0.13, Pu: 885, M1: 118.5, M2: 118.5, M1s: 0, M2s: 0 };
    expectNoNumbers(check(S, corbel, "NTC-2017"), "incompleta", /Falta voladizo\./);
    // About the weak axis, 0.75·π²·0.4·24,870·600·300³/12/1.6/8,000² = 971 kN.
    const pole = { ...ends, voladizo: true, Pu: 1000, M1: 60, M2: 0 };
    const wall = bars(300, 600, 50, 3, 4, 20);
    expectNoNumbers(check(wall, pole), "inestable", /970\.8/);
    expectNoNumbers(
      check(wall, { ...pole, psiAy: "empotrado", psiBy: "articulado" }),
      "incompleta",
      /voladizoy/,
    );
  });

  test("the second plane's storey, where the first sways", () => {
    const row = { lu: 3, k: 1.5, indice: 0.25, Pu: 900, M1: -5, M2: 5, M1s: 0, M2s: 0, M1y: -175, M2y: 175 };
    expectNoNumbers(check(S, row), "incompleta", /Falta indicey/);
    expectRow(check(S, { ...row, delta_sy: 1 }), { estado: "cumple", Mcy: 175 });
  });

  test("which to believe, of an index and a δs below it", () => {
    const row = { lu: 3, k: 1.3, Pu: 900, M1: 0, M2: 0, M1s: -170, M2s: 170, indice: 0.25, delta_s: 1.02 };
    expectNoNumbers(check(S, row), "incompleta", /delta_s.*menor que 1\/\(1 − indice\)/);
    expectRow(check(S, { ...row, indice: undefined }), { estado: "cumple", Mc: 173.4 });
  });

  test("NSR-98's axial load from the earthquake", () => {
    // The cap is 0.8·0.7·P0 = 2,690 kN, which 2,400 kN passes if δg = 1.25 acts on half of it.
    const row = { lu: 2, k: 1, Pu: 2400, M1: 0, M2: 0, M1s: -20, M2s: 20, indice: 0.2 };
    expectNoNumbers(check(S, row, "NSR-98"), "incompleta", /Falta Ps/);
    expectRow(check(S, { ...row, Ps: 400 }, "NSR-98"), {
      estado: "cumple",
      relacion: 2500 / ((CAP * 0.7) / 0.65),
    });
  });

  test("a row with no section keeps its numbers, and gets a note for each", () =>
    expectRow(
      checked(
        {
          b: 400,
          h: 400,
          fc: 20,
          lu: 3,
          k: 2,
          Pu: 300,
          M1: -50,
          M2: 50,
          betad: 0.6,
          indice: 0.2,
          cargaTransversal: true,
        },
        "NTC-2017",
      ),
      {
        estado: "calculada",
        Mc: 50,
        nota: /Sin M1s.*Sin Mclaro.*voladizo.*clase/,
      },
    ));
});

test("sway that opposes the gravity moment does not relieve the section", () =>
  expectRow(check(S, { lu: 2, k: 1, Pu: 900, M1: -310, M2: 310, M1s: 100, M2s: -100, indice: 0.2 }), {
    Mc: 185,
    relacion: 210 / momentStrength(S, ACI, 900),
    estado: "no cumple",
    nota: /con δs = 1/,
  }));

describe("gravity and lateral moments that cancel", () => {
  test("still bend the column by what δs adds", () => {
    const row = {
      lu: 3,
      k: 1,
      indice: 0.3,
      Pu: 900,
      M1: 300,
      M2: -300,
      M1s: -300,
      M2s: 300,
      M1y: -170,
      M2y: 170,
      delta_sy: 1,
    };
    expectRow(check(S, row, "ACI-318-05"), {
      relacion: biaxialRatio(S, "NSR-10", 900, 300 / 0.7 - 300, 170),
    });
  });

  test("do not trip the limit of 1.4", () =>
    expectRow(check(S, { lu: 2, k: 1, indice: 0.2, Pu: 100, M1: -35, M2: 35, M1s: 40, M2s: -40 }), {
      Mc: 15,
      estado: "cumple",
    }));
});

test("EC2's nominal curvature acts in both planes of a column with no moments", () => {
  const row = { lu: 5.5, k: 1, Pu: 2200, M1: 0, M2: 0, M1y: 0, M2y: 0 };
  const [none, slight] = [row, { ...row, M1: 1e-6, M2: 1e-6, M1y: 1e-6, M2y: 1e-6 }].map((one) =>
    check(bars(250, 600, 50, 2, 4, 20), one, "EC2", "metodo=curvatura"),
  );
  expectRow(none, { estado: "no cumple", relacion: slight.relacion });
});

test("a service row that could not be combined keeps its reason", () => {
  const service = tableOf({
    id: 1,
    seccion: sectionText(S),
    lu: 3,
    k: 1,
    PD: 500,
    M1D: 0,
    M2D: 0,
    PL: 0,
    M1L: 0,
    M2L: 0,
    PE: 10,
    M1E: 5,
  });
  expectNoNumbers(
    { ...records(spill("COLUMNAS_RIGE", spill("COMBINACIONES", service, ACI, "SI"), ACI, "SI"))[0], id: "" },
    "incompleta",
    /^Falta M2E/,
  );
});

test("ACI 318-05 asks a gravity row for its storey's stability under sustained load", () => {
  // 4,000·1.6/(0.75·10,000) = 0.853, against 0.6.
  const row = { lu: 3, k: 1.3, Pu: 900, M1: -20, M2: 20, M1s: 0, M2s: 0, sumaPu: 4000, sumaPc: 10_000 };
  expectNoNumbers(check(S, row, "ACI-318-05"), "inestable", /0\.853333.*10\.13\.6/);
  expectRow(check(S, { ...row, sumaPu: 2800 }, "ACI-318-05"), { estado: "cumple" });
});

test("a pass by Bresler alone gives the exact ratio", () => {
  const section = bars(550, 400, 55, 2, 5, 25);
  const exact = biaxialRatio(section, ACI, 1074, 86, 534);
  expect(exact).toRoundTo(1.129);
  const row = { lu: 2, k: 1, Pu: 1074, M1: 86, M2: 86, M1y: 534, M2y: 534 };
  expectRow(check(section, row, ACI, "biaxial=bresler"), {
    estado: "cumple",
    nota: /solo por Bresler.* 1\.129/,
  });
  expect(check(section, { ...row, M1y: 300, M2y: 300 }, ACI, "biaxial=bresler").nota).not.toMatch(/solo por/);
});

test("salida=resumen", () => {
  const row = {
    id: "C",
    combinacion: "U1",
    seccion: sectionText(S),
    lu: 2,
    k: 1,
    Pu: 900,
    M1: 0,
    M2: 150,
    betad: 0.6,
  };
  const MR = momentStrength(S, ACI, 900);
  for (const name of ["COLUMNAS", "COLUMNAS_RIGE"]) {
    expect(spill(name, tableOf(row, { ...row, id: "D", lu: null }), ACI, "SI", "salida=resumen")).toEqual([
      ["id", "combinacion", "estado", "relacion", "Pu", "Mc", "Mcy", "MR", "nota"],
      [
        "C",
        "U1",
        "cumple",
        expect.closeTo(150 / MR, 4),
        900,
        150,
        expect.closeTo(24.3, 9),
        expect.closeTo(MR, 2),
        expect.stringMatching(/^[^()]{0,90}$/),
      ],
      ["D", "U1", "incompleta", "", "", "", "", "", "Falta lu."],
    ]);
  }
});

describe("armado", () => {
  const loads = { lu: 2, k: 1, Pu: 900, M1: 100, M2: 150, M1y: 40, M2y: 40, betad: 0.6 };
  const row = { ...loads, b: 400, h: 400, fc: 28, fy: 420, rec: 60 };
  const ratioOf = (section) =>
    checked({ ...loads, seccion: `${section}; rec=60; fc=28; fy=420; unidades=SI` }, ACI).relacion;

  test.each([
    ["8#8", {}, "nb=3; nh=3; barra=#8"],
    ["8 Ø20", {}, "nb=3; nh=3; barra=20mm"],
    ["8φ20 mm", {}, "nb=3; nh=3; barra=20mm"],
    ['12Ø3/4"', {}, "nb=4; nh=4; barra=#6"],
    ['4 Ø 1 1/4"', {}, "nb=2; nh=2; barra=31.75mm"],
    ["8 var. No. 8", {}, "nb=3; nh=3; barra=#8"],
    ["6#8", {}, "nb=2; nh=3; barra=#8"],
    ["10#8 (4x3)", {}, "nb=4; nh=3; barra=#8"],
    ["12#8", { h: 700 }, "nb=3; nh=5; barra=#8"],
  ])("%s is read", (armado, sizes, layout) =>
    expect(checked({ ...row, ...sizes, armado }, ACI).relacion).toBe(
      ratioOf(`BARRAS; b=400; h=${sizes.h ?? 400}; ${layout}`),
    ),
  );

  test("round a circle too", () =>
    expect(checked({ ...row, b: undefined, h: undefined, D: 500, armado: "7#8" }, ACI).relacion).toBe(
      ratioOf("CIRC; D=500; n=7; barra=#8"),
    ));

  test.each([
    [{ armado: "4#8+4#6" }, "dato inválido", /un solo tamaño/],
    [{ armado: "8Ø1" }, "dato inválido", /armado/],
    [{ armado: "8#13" }, "dato inválido", /armado/],
    [{ armado: "7#8" }, "dato inválido", /número par/],
    [{ armado: "8#8 (3x4)" }, "dato inválido", /sumar el total/],
    [{ armado: "60#8" }, "dato inválido", /no caben/],
    [{ armado: "8#8", rec: undefined }, "incompleta", /Falta rec/],
    [{ armado: "12#8", seccion: sectionText(S) }, "dato inválido", /armado = .* no coincide/],
  ])("%j is refused", (changes, estado, nota) =>
    expectNoNumbers(checked({ ...row, ...changes }, ACI), estado, nota),
  );

  test("a table that has such columns for its own ends keeps its result", () => {
    const plain = { id: 1, ...loads, b: 400, h: 400, fc: 28 };
    const [headers] = spill("COLUMNAS", tableOf(plain), ACI, "SI");
    for (const more of [
      { armado: "ver plano" },
      { fy: 420, rec: 40 },
      { "fy estribos": 280, "rec libre": 40, claro: 6, span: 6 },
    ])
      expect(spill("COLUMNAS", tableOf({ ...plain, ...more }), ACI, "SI")[0]).toEqual(headers);
    expectRow(check(S, { ...loads, armado: "ver plano", fy: 420 }), { estado: "cumple" });
  });
});

test("a bare number still refuses bars that are not placed", () =>
  expect(
    esb(
      "RELACION_SECCION",
      "RECT; b=400; h=400; rec=50; As=1600; Asp=1600; fc=25; fy=400; unidades=SI",
      500,
      50,
      ACI,
      50,
    ),
  ).toEqual(noAnswer(/SECCION_BARRAS/)));
