// Each branch of each rule, worked independently.
import fc from "fast-check";
import { real } from "../support/arbitraries";
import { column, esb, invalid, noAnswer, records, spill } from "../support/functions";

const CODES = ["NTC-2004", "ACI-318-05", "ACI-318-19"];
const _ = undefined;

describe("end moments", () => {
  test.each([
    [10, 10, [22, 22, 22], [1, 1, 1]],
    [5, 10, [28, 28, 28], [0.8, 0.8, 0.8]],
    [0, 10, [34, 34, 34], [0.6, 0.6, 0.6]],
    [-7.5, 10, [43, 40, 40], [0.4, 0.4, 0.3]],
    [-10, 10, [46, 40, 40], [0.4, 0.4, 0.2]],
    [0, 0, [22, 22, 22], [1, 1, 1]],
  ])("M1 = %d and M2 = %d", (M1, M2, limits, factors) => {
    CODES.forEach((code, i) => {
      expect(esb("ESBELTEZ_LIMITE", M1, M2, code)).toBeNear(limits[i], 1e-14);
      expect(esb("FACTOR_CM", M1, M2, code)).toBeNear(factors[i], 1e-14);
    });
  });

  test("sway and transverse load override them", () => {
    expect(spill("ESBELTEZ_LIMITE", -5, 10, [CODES], true)).toEqual([[0, 22, 22]]);
    expect(spill("FACTOR_CM", -5, 10, [CODES], "Sí")).toEqual([[1, 1, 1]]);
  });

  test("their order, common sign and unit do not matter", () => {
    const names = fc.constantFrom("ESBELTEZ_LIMITE", "FACTOR_CM");
    fc.assert(
      fc.property(names, real(-9, 9), real(-9, 9), fc.constantFrom(...CODES), (name, a, b, code) => {
        expect(esb(name, -b * 1024, -a * 1024, code)).toBe(esb(name, a, b, code));
      }),
    );
  });

  test("the lowest Cm of ACI 318-19 is accepted by DELTA_NS", () => {
    expect(esb("DELTA_NS", 67.5, 100, esb("FACTOR_CM", -1, 1, "ACI-318-19"))).toBeNear(2, 1e-12);
  });
});

test.each([
  [25, "NTC-2004", "SI", _, 22_000],
  [25, "NTC-2004", "SI", "agregado=basáltico", 17_500],
  [25, "NTC-2004", "N-mm", "clase=2", 12_500],
  [400, "NTC-2004", "MKS", "agregado=basaltico", 220_000],
  [225, "NTC-2004", "kgf-cm", "clase=2", 120_000],
  [25 / 6.894757293168, "NTC-2004", "US", _, 22_000 / 6.894757293168],
  [25, "ACI-318-05", "SI", _, 23_500],
  [400, "ACI-318-05", "MKS", _, 302_000],
  [4.9, "ACI-318-19", "US", _, 3990],
  [25, "ACI-318-19", "SI", "wc=1600", 64_000 * 0.043 * 5],
  [400, "ACI-318-19", "MKS", "wc=1600", 64_000 * 0.14 * 20],
  [4.9, "ACI-318-19", "kip-in", "wc=100", 33 * 70],
])("Ec of f'c = %d under %s in %s with %s", (strength, code, units, options, Ec) => {
  expect(esb("MODULO_EC", strength, code, units, options)).toBeNear(Ec, 1e-12);
});

test("an option of another code is refused", () => {
  expect(esb("MODULO_EC", 25, "ACI-318-19", "SI", "clase=2")).toEqual(invalid(/clase no se aplica/));
  expect(esb("MODULO_EC", 25, "NTC-2004", "SI", "wc=1800")).toEqual(invalid(/wc no se aplica/));
});

test.each([
  [100, 30, "NTC-2004", "MKS", 2],
  [100, 60, "NTC-2004", "MKS", 3],
  [1000, 500, "ACI-318-05", "SI", 30],
  [100, 50, "ACI-318-19", "MKS", 3],
  [100, 20, "ACI-318-05", "kip-in", 120],
])("M2,min of Pu = %d, h = %d under %s in %s", (Pu, h, code, units, moment) => {
  expect(esb("MOMENTO_MINIMO", Pu, h, code, units)).toBeNear(moment, 1e-12);
});

describe("EI", () => {
  test("has two forms", () => {
    expect(esb("RIGIDEZ_EI", 25_000, 1e9, 0.25)).toBeNear(8e12, 1e-14);
    expect(esb("RIGIDEZ_EI", 25_000, 1e9, 0.25, 200_000, 5e7)).toBeNear(12e12, 1e-14);
    expect(esb("RIGIDEZ_EI", 25_000, 1e9, 0.25, _, 5e7, "SI")).toBeNear(12_000, 1e-14);
  });

  test("never guesses half of the steel's data", () => {
    expect(esb("RIGIDEZ_EI", 25_000, 1e9, 0.25, 200_000)).toEqual(invalid(/Falta Ise/));
    expect(esb("RIGIDEZ_EI", 25_000, 1e9, 0.25, _, 5e7)).toEqual(invalid(/Falta Es/));
  });
});

describe("ψ", () => {
  test("sums whole ranges and skips their blanks", () => {
    expect(esb("PSI", column(3, null, 5), [[1, "", 3]])).toBe(2);
  });

  test("with no beam stiffness is a pin, which the charts take", () => {
    expect(esb("K_DESPLAZABLE", esb("PSI", 5, 0), "Empotrado")).toBeNear(2, 1e-13);
    expect(esb("K_DESPLAZABLE", "articulado", "pinned")).toEqual(noAnswer(/mecanismo/));
  });

  test("refuses text, negatives and no columns", () => {
    expect(esb("PSI", column(3, "x"), 1)).toEqual(invalid(/columnas = "x"/));
    expect(esb("PSI", 3, column(2, -1))).toEqual(invalid(/vigas = -1/));
    expect(esb("PSI", 0, 1)).toEqual(invalid(/columnas = 0/));
    expect(esb("PSI", 3, column(null, null))).toEqual(invalid(/Falta vigas/));
  });
});

describe("magnifiers", () => {
  test.each([
    ["DELTA_NS", [375, 1000], 2],
    ["DELTA_NS", [375, 1000, 0.6], 1.2],
    ["DELTA_NS", [100, 1000, 0.4], 1],
    ["DELTA_NS", [500, 1000, _, 1], 2],
    ["DELTA_S", [0.2], 1.25],
    ["DELTA_S", [1 / 3], 1.5],
    ["DELTA_S_PC", [450, 1000], 2.5],
  ])("%s%j", (name, args, value) => expect(esb(name, ...args)).toBeNear(value, 1e-14));

  test.each([
    ["DELTA_NS", [750, 1000], /Pu = 750 .* 750/],
    ["DELTA_NS", [0.825, 1.1], /inestable/], // 0.75 × 1.1 rounds up, to just above 0.825.
    ["DELTA_NS", [900, 1000, 0.4], /inestable/],
    ["DELTA_S", [0.34], /segundo orden/],
    ["DELTA_S", [1], /inestable/],
    ["DELTA_S", [3], /inestable/],
    ["DELTA_S_PC", [800, 1000], /inestable/],
  ])("%s%j has no answer", (name, args, reason) => expect(esb(name, ...args)).toEqual(noAnswer(reason)));

  test("δns is at least 1 and grows with the load until it has no answer", () => {
    fc.assert(
      fc.property(real(0, 0.74), real(0, 0.3), real(0.2, 1), (load, more, Cm) => {
        const [[lower], [higher]] = spill("DELTA_NS", column(load, load + more), 1, Cm);
        expect(lower).toBeGreaterThanOrEqual(1);
        if (load + more < 0.75 - 1e-9) expect(higher).toBeGreaterThanOrEqual(lower);
        else expect(higher).toEqual(noAnswer(/inestable/));
      }),
    );
  });
});

describe("the simplified criterion", () => {
  test("puts every decimal tie in the lower class", () => {
    const classes = { 5: "poco esbelta", 10: "moderadamente esbelta", 15: "muy esbelta" };
    const depths = Array.from({ length: 186 }, (_, i) => i + 15);
    for (const [limit, frameClass] of Object.entries(classes)) {
      const heights = column(...depths.map((cm) => (cm * +limit) / 100));
      const inMetres = spill("CLASE_MARCO", heights, column(...depths.map((cm) => cm / 100)));
      const inMks = spill("CLASE_MARCO", heights, column(...depths), "MKS");
      expect(new Set([...inMetres, ...inMks].flat())).toEqual(new Set([frameClass]));
    }
    expect(esb("CLASE_MARCO", 5.000001, 1)).toBe("moderadamente esbelta");
  });

  test("ends at h1/d = 15 and at δ = 1.5", () => {
    expect(esb("CLASE_MARCO", 3.1, 0.2)).toBe("fuera de alcance");
    expect(esb("DELTA_SIMPLE", 9, 8, 3.1, 0.2)).toEqual(noAnswer(/h1\/d = 15.5/));
    expect(esb("DELTA_SIMPLE", 40, 5, 3.5, 0.3)).toBeNear(1.5, 1e-14);
    expect(esb("DELTA_SIMPLE", 41, 5, 3.5, 0.3)).toEqual(noAnswer(/1\.51/));
  });
});

describe("numbers in the wrong unit", () => {
  const section = () => esb("SECCION_RECT", 40, 40, 4, 15, 15, 240, 4200, "kgf-cm");
  test.each([
    ["MODULO_EC", [250, "ACI-318-19", "SI"], /fc = 250 .* MPa.*¿Está en kgf\/cm²\?/],
    ["MODULO_EC", [175, "ACI-318-19", "SI"], /kgf\/cm²/],
    ["MODULO_EC", [28, "NTC-2004", "MKS"], /¿Está en MPa\?/],
    ["MODULO_EC", [4000, "ACI-318-19", "US"], /ksi/],
    ["RIGIDEZ_EI", [197_990, 1e9, 0, _, _, "SI"], /Ec = 197990/],
    ["MOMENTO_MINIMO", [100, 0.4, "NTC-2004", "MKS"], /¿Está en m\?/],
    ["CLASE_MARCO", [3.5, 70], /misma unidad/],
    ["CLASE_MARCO", [3.5, 0.7, "MKS"], /d = 0.7/],
    ["DELTA_SIMPLE", [9.5, 8, 350, 70], /h = 9.5 no puede ser menor que h1/],
    ["ESBELTEZ", [1, 3.5, 10.5], /lu = 3.5/],
    ["SECCION_RECT", [40, 40, 4, 15, 15, 240, 420, "MKS"], /fy = 420/],
    ["SECCION_RECT", [40, 40, 0.04, 15, 15, 240, 4200, "MKS"], /rec = 0.04/],
    ["SECCION_RECT", [40, 40, 4, 1570, 0, 240, 4200, "MKS"], /As \+ Asp/],
    ["SECCION_RECT", [40, 40, 4, 15, 15, 240, 4200, "MKS", "Es=200000"], /Es = 200000/],
    ["SECCION_TUBO", [20, 30, 12, 280, 3500, "MKS"], /t = 12 cm/],
  ])("%s%j is refused with a hint", (name, args, hint) => expect(esb(name, ...args)).toEqual(invalid(hint)));

  test("Le in metres with a section in centimetres is refused", () => {
    expect(esb("DIRECTRIZ_MU", section(), 104_040, 5)).toEqual(
      invalid(/Le = 5 cm no puede ser menor que h = 40 cm/),
    );
  });
});

describe("the model column", () => {
  // Section size, length, stress and force, in mm, MPa and N.
  const SYSTEMS = {
    MKS: [10, 1000, 0.0980665, 9806.65],
    SI: [1, 1000, 1, 1000],
    US: [25.4, 304.8, 6.894757293168361, 4448.2216152605],
    "kgf-cm": [10, 10, 0.0980665, 9.80665],
    "N-mm": [1, 1, 1, 1],
    "kip-in": [25.4, 25.4, 6.894757293168361, 4448.2216152605],
  };

  test("gives one answer in every system of units", () => {
    fc.assert(
      fc.property(real(300, 800), real(0, 1e6), real(1000, 6000), (h, N, Le) => {
        const moments = Object.entries(SYSTEMS).map(([units, [size, length, stress, force]]) => {
          const sizes = [400 / size, h / size, 50 / size, 2000 / size ** 2, 900 / size ** 2];
          const section = esb(
            "SECCION_RECT",
            ...sizes,
            28 / stress,
            420 / stress,
            units,
            `Es=${200_000 / stress}`,
          );
          return esb("DIRECTRIZ_MU", section, N / force, Le / length) * force * length;
        });
        for (const moment of moments) expect(moment).toBeNear(moments[0], 1e-10);
      }),
      { numRuns: 50 },
    );
  });

  test.each([
    [400, 4000, 20],
    [600, 4000, 30],
    [400, 9000, 30],
  ])("takes the default ea for h = %d and Le = %d as %d", (h, Le, ea) => {
    const section = esb("SECCION_TUBO", 400, h, 10, 28, 350, "N-mm");
    expect(esb("DIRECTRIZ_MU", section, 1e6, Le, 0) - esb("DIRECTRIZ_MU", section, 1e6, Le)).toBeNear(
      1e6 * ea,
      1e-10,
    );
  });

  test("says why it has no answer, in the section's units", () => {
    const section = esb("SECCION_RECT", 40, 40, 4, 15, 15, 240, 4200, "MKS");
    expect(spill("DIRECTRIZ_MU", section, column(500, 400, 440, -1), column(5, 20, 2, 5)).flat()).toEqual([
      noAnswer(/se aplasta: N = 500 tf .* 452.4 tf/),
      noAnswer(/pandea/),
      noAnswer(/ningún momento/),
      invalid(/compresión es positiva/),
    ]);
  });

  test("spills a header and 51 points, with no eccentricity at N = 0", () => {
    const table = spill("DIRECTRIZ", esb("SECCION_TUBO", 20, 30, 1.2, 280, 3500, "MKS"), 0, 5);
    expect(table[0].slice(0, 6)).toEqual(["curvatura", "e_mecanica", "e_geometrica", "M", "M1", "modo"]);
    expect(records(table).map(({ e_mecanica, e_geometrica }) => e_mecanica + e_geometrica)).toEqual(
      Array(51).fill(""),
    );
    expect(records(table).at(-1).modo).toBe("agotamiento");
  });
});
