// Each branch of each edition, worked independently on one column: 400 × 400 mm, f'c = 25 and Ec = 25,000 MPa,
// βd = 0.6. So r = 120 mm and EI = 0.4·25,000·400⁴/12/1.6 = 13,333.3 kN·m². With k·lu = 5 m, Pc = 5,263.79 kN,
// and under 1,000 kN, 1/(1 − Pu/0.75Pc) = 1.33923.
import { DESIGN_CODES } from "../../../src/codes/editions";
import { checked, CODES, expectNoNumbers, expectRow, tableOf } from "../../support/code-tables";
import { invalid, records, spill } from "../../support/functions";

const BASE = { b: 400, h: 400, fc: 25, Ec: 25_000, lu: 5, k: 1, Pu: 1000, M1: 80, M2: 100, betad: 0.6 };
const SWAY = { ...BASE, k: 1.3, M1: 20, M2: 40, M1s: -60, M2s: 60, indice: 0.2 };
const check = (changes, code, options) => checked({ ...BASE, ...changes }, code, options);
const sway = (changes, code, options) => checked({ ...SWAY, ...changes }, code, options);

const MAGNIFIERS = DESIGN_CODES.filter(({ column }) => column.method === "magnifier").map(({ name }) => name);
const NTC = ["NTC-2004", "NTC-2017", "NTC-2023"];
const MODERN = ["ACI-318-14", "CIRSOC-201-25", "ACI-318-19", "ACI-318-25", "NSR-10"];
const OLDER = MAGNIFIERS.filter((code) => !MODERN.includes(code));

describe("without sway", () => {
  test.each(MAGNIFIERS)("%s magnifies a slender column", (code) => {
    // Cm = 0.6 + 0.4·0.8; NTC-2023 has r = 400/√12. The minimum eccentricity is 20 mm under NTC, and 27 mm otherwise.
    expectRow(check({}, code), {
      k: 1,
      esbeltez: code === "NTC-2023" ? 43.301 : 41.667,
      limite: 24.4,
      Cm: 0.92,
      EI: 13_333.3,
      Pc: 5263.79,
      delta_ns: 1.23209,
      delta_s: 1,
      Mmin: NTC.includes(code) ? 20 : 27,
      Mc: 123.209,
      estado: "calculada",
      nota: new RegExp(`Esbelta: .*\\(${code.replace(/(ACI|CIRSOC)-/, "$1 ").replace("E060", "E.060")} `),
    });
  });

  test.each(MAGNIFIERS)("%s ignores the slenderness of a short one, unless told not to", (code) => {
    expectRow(check({ lu: 2.5, M1: 100 }, code), { limite: 22, delta_ns: 1, Mc: 100, nota: /despreciable/ });
    expectRow(check({ lu: 2.5, M1: 100 }, code, "despreciar=no"), { delta_ns: 1 / (1 - 1000 / 15_791.4) });
  });

  test("at the limit itself, ACI ignores slenderness and NTC does not", () => {
    const atLimit = { lu: 2.64, M1: 100 };
    expectRow(check(atLimit, "ACI-318-05"), { esbeltez: 22, delta_ns: 1 });
    expectRow(check(atLimit, "NTC-2004"), { esbeltez: 22, delta_ns: 1.07599 });
  });

  test("NTC-2023 leaves k out of the slenderness, but not out of Pc", () => {
    expectRow(check({ k: 0.5, M1: 100 }, "NTC-2017"), { esbeltez: 20.833, delta_ns: 1 });
    expectRow(check({ k: 0.5, M1: 100 }, "NTC-2023"), { esbeltez: 43.301, Pc: 21_055.2, delta_ns: 1.06761 });
  });

  test.each(MAGNIFIERS)("%s in double curvature has its own cap on the limit and floor on Cm", (code) => {
    // k·lu = 7 m: 0.75Pc = 2,014.20 kN, so under 1,500 kN the magnifier is Cm·3.91712.
    const Cm = MODERN.includes(code) ? 0.2 : 0.4;
    expectRow(check({ lu: 7, Pu: 1500, M1: -100 }, code), {
      limite: NTC.includes(code) ? 46 : 40,
      Cm,
      delta_ns: Math.max(1, Cm * 3.91712),
    });
  });

  test.each(MAGNIFIERS)("%s magnifies the minimum moment, with Cm = 1 unless told otherwise", (code) => {
    const Mmin = NTC.includes(code) ? 20 : 27;
    expectRow(check({ M1: 5, M2: 10 }, code), { Cm: 1, Mc: 1.33923 * Mmin, nota: /Rige el momento mínimo/ });
    expectRow(check({ M1: 5, M2: 10 }, code, "cm_minimo=real"), { Cm: 0.8, Mc: 0.8 * 1.33923 * Mmin });
  });

  test.each(MAGNIFIERS)(
    "%s takes Cm = 1 under transverse load, and for a column that sways by itself",
    (code) => {
      expectRow(check({ M1: 0, cargaTransversal: "sí" }, code), { Cm: 1, Mc: 133.923 });
      expectRow(check({ M1: 0, k: 2, lu: 2.5 }, code), {
        limite: NTC.includes(code) ? 0 : 22,
        Cm: 1,
        Mc: 133.923,
        nota: /por sí sola/,
      });
    },
  );

  test("k comes from the chart, or from NTC's closed form", () => {
    const ends = { k: undefined, psiA: 1, psiB: 1 };
    // kA = kB = 1.4/1.8, and then the closed form gives kA itself.
    for (const code of MAGNIFIERS) expectRow(check(ends, code), { k: NTC.includes(code) ? 7 / 9 : 0.77427 });
  });

  test("each code has its own Ec", () => {
    const moduli = {
      "NTC-2004": 22_000,
      "NTC-2017": 22_000,
      "NTC-2023": 22_000,
      "ACI-318-05": 23_500,
      "ACI-318-25": 23_500,
      "NSR-98": 19_500,
      "NSR-10": 23_500,
    };
    for (const [code, Ec] of Object.entries(moduli))
      expectRow(check({ Ec: undefined, Pu: 500 }, code), { EI: (13_333.3 * Ec) / 25_000 });
    expectRow(check({ Ec: undefined, fc: 49 }, "NTC-2023"), {
      EI: (13_333.3 * (2700 * 7 + 11_000)) / 25_000,
    });
    expectRow(check({ Ec: undefined, fc: 49 }, "NTC-2023", "agregado=basaltico"), {
      EI: (13_333.3 * (2700 * 7 + 5000)) / 25_000,
    });
    expectRow(check({ Ec: undefined }, "NTC-2017", "clase=2"), { EI: (13_333.3 * 12_500) / 25_000 });
  });

  test("the other forms of EI", () => {
    const seccion = "RECT; b=400; h=400; rec=50; As=1600; Asp=1600; fc=25; fy=420; unidades=SI";
    // Ise = 3,200·150² = 7.2e7 mm⁴: EI = (0.2·53,333.3 + 14,400)/1.6.
    for (const code of MAGNIFIERS.filter((code) => !NTC.includes(code))) {
      expectRow(check({ seccion }, code, "EI=acero"), { EI: 15_666.7 });
      expectRow(check({ Ise: 7.2e7 }, code), { EI: 15_666.7 });
    }
    // Po = 21.25·156,800 + 420·3,200 = 4,676 kN, so I/Ig = 1.3·(1 − 0.25 − 500/4,676) = 0.835992.
    for (const code of MODERN)
      expectRow(check({ seccion }, code, "EI=detallada"), { EI: (0.835992 * 53_333.3) / 1.6 });
    expectRow(check({ seccion, Pu: 200 }, "NSR-10", "EI=detallada"), { EI: (0.35 * 53_333.3) / 1.6 });
    expectRow(check({ Ise: 7.2e7 }, "NTC-2004"), { EI: 13_333.3 });
    expectNoNumbers(check({}, "ACI-318-19", "EI=acero"), "incompleta", /dé seccion/);
  });

  test.each([
    ["NTC-2004", "EI=acero"],
    ["ACI-318-05", "EI=detallada"],
    ["EC2", "EI=bruta"],
    ["EC2", "cm_minimo=real"],
    ["NSR-10", "metodo=curvatura"],
    ["NSR-98", "wc=2000"],
  ])("%s refuses %s", (code, options) =>
    expect(spill("COLUMNAS", tableOf({ id: 1, ...BASE }), code, "SI", options)).toEqual([
      [invalid(/no se aplica/)],
    ]),
  );

  test("a round column has r = 0.25D and its own inertia", () => {
    expectRow(check({ b: undefined, h: undefined, D: 400, Pu: 500 }, "ACI-318-19"), {
      esbeltez: 50,
      EI: (0.4 * 25 * Math.PI * 400 ** 4) / 64 / 1.6e6,
    });
  });
});

describe("the limits of the method", () => {
  test.each(MAGNIFIERS)("%s: a load of 0.75Pc is unstable", (code) =>
    expectNoNumbers(check({ Pu: 3950 }, code), "inestable", /3950 kN.*3947.84 kN/),
  );

  test("so it is where slenderness could be ignored", () =>
    expectNoNumbers(check({ lu: 4.5, M1: -100, Pu: 5000 }, "ACI-318-19"), "inestable", /Pu/));

  test("k·lu/r = 100 ends the older editions", () => {
    for (const code of OLDER)
      expectNoNumbers(check({ lu: 12.1, Pu: 100 }, code), "fuera del método", /pasa de 100/);
    for (const code of MODERN)
      expectRow(check({ lu: 12.1, Pu: 100 }, code), { esbeltez: 100.833, estado: "calculada" });
    expectRow(check({ lu: 12, Pu: 100 }, "ACI-318-05"), { esbeltez: 100, estado: "calculada" });
  });

  test("1.4 limits every moment in ACI-318-19 and NSR-10, and the end moments in ACI-318-25", () => {
    const heavy = { Pu: 1500 }; // δns = 0.92/(1 − 1,500/3,947.84) = 1.48376.
    for (const code of ["ACI-318-19", "NSR-10"])
      expectNoNumbers(check(heavy, code), "fuera del método", /1.48376 veces/);
    expectRow(check(heavy, "ACI-318-25"), { Mc: 148.376, nota: /solo en los extremos/ });
    for (const code of OLDER) expectRow(check(heavy, code), { Mc: 148.376 });
    for (const code of MODERN)
      expectNoNumbers(sway({ M1: 0, M2: 0, indice: 0.3 }, code), "fuera del método", /1.42857 veces/);
  });

  test("the index form ends at 1.5, and each edition bounds a magnifier that is given", () => {
    for (const code of CODES.filter((code) => code !== "NSR-98" && code !== "NBR-6118"))
      expectNoNumbers(sway({ indice: 0.34 }, code), "fuera del método", /1.51515 pasa de 1.5/);
    expectNoNumbers(sway({ indice: 0.34 }, "NBR-6118"), "fuera del método", /1.51515 pasa de 1.3/);
    const given = (delta_s) => ({ indice: undefined, delta_s });
    for (const code of NTC) expectNoNumbers(sway(given(1.6), code), "fuera del método", /pasa de 1.5/);
    expectRow(sway(given(2.5), "ACI-318-05"), { Mc: 190 });
    expectNoNumbers(sway(given(2.6), "ACI-318-05"), "fuera del método", /pasa de 2.5/);
    expectNoNumbers(sway(given(1.45), "NSR-98"), "fuera del método", /pasa de 1.42857/);
    expectNoNumbers(sway({ indice: 1 }, "ACI-318-19"), "inestable", /Entrepiso inestable/);
  });
});

describe("with sway", () => {
  // δs = 1.25, so the end moments are 20 − 75 = −55 and 40 + 75 = 115. lu/r·√(Pu/(f'c·Ag)) = 20.83.
  test.each(["ACI-318-05", ...NTC])("%s stops at the end moments below 35/√(Pu/(f'c·Ag))", (code) => {
    expectRow(sway({ M1s: 60 }, code), {
      k: 1.3,
      limite: NTC.includes(code) ? 0 : 22,
      delta_s: 1.25,
      delta_ns: 1,
      Mc: 115,
      nota: /Rigen los momentos extremos/,
    });
  });

  test.each(MODERN)("%s always checks between the ends, with the braced k", (code) => {
    // In single curvature, 95 and 115: Cm = 0.930435.
    expectRow(sway({ M1s: 60, Pu: 800 }, code), {
      esbeltez: 54.167,
      Cm: 0.930435,
      Pc: 5263.79,
      delta_ns: 1.1669,
      Mc: 134.193,
    });
    expectRow(sway({}, code), { Cm: 0.6 - (0.4 * 55) / 115, delta_ns: 1, Mc: 115 });
  });

  // Under 3,000 kN the measure is 36.08, and 1/(1 − Pu/0.75Pc) = 4.16509. Cm = 0.408696.
  test.each(["ACI-318-05", ...NTC])("%s checks between the ends above it", (code) => {
    expectRow(sway({ Pu: 3000 }, code), { delta_ns: 1.70225, Mc: 195.759 });
  });

  test("the threshold itself counts under NTC, and not under ACI", () => {
    const tie = { Pu: 4000, lu: 4.2, M1s: 60, betad: 0 }; // 35·√1.
    expectRow(sway(tie, "ACI-318-05"), { delta_ns: 1 });
    expectRow(sway(tie, "NTC-2004"), { delta_ns: 0.930435 / (1 - 4000 / 8952.02) });
  });

  test("each code has its own threshold of sway", () => {
    const thresholds = {
      "NTC-2004": 0.08,
      "NTC-2017": 0.08,
      "NTC-2023": 0.08,
      "ACI-318-05": 0.05,
      "ACI-318-19": 0.05,
      "ACI-318-25": 0.05,
      "NSR-98": 0.1,
      "NSR-10": 0.05,
    };
    for (const [code, Q] of Object.entries(thresholds)) {
      expectRow(sway({ k: 1, indice: Q }, code), { delta_s: 1, Mc: 100, nota: /^Sin desplazamiento/ });
      expectRow(sway({ k: 1, indice: Q + 0.001 }, code), {
        delta_s: 1 / (0.999 - Q),
        nota: /^Con desplazamiento/,
      });
    }
  });

  test("ψ gives the sway k for the slenderness and the braced k for Pc", () => {
    expectRow(sway({ k: undefined, psiA: 1, psiB: 1 }, "ACI-318-19"), {
      k: 1.3173,
      Pc: 5263.79 / 0.77427 ** 2,
    });
    expectRow(sway({ k: 0.8 }, "ACI-318-19"), { k: 1, Pc: 5263.79 / 0.64, nota: /k = 1, el mínimo/ });
    expectNoNumbers(
      sway({ k: undefined, psiA: "articulado", psiB: "articulado" }, "ACI-318-19"),
      "inestable",
      /mecanismo/,
    );
  });

  test("a stocky column still takes the storey's magnifier", () => {
    expectRow(sway({ lu: 2, M1s: 60 }, "ACI-318-19"), {
      esbeltez: 21.667,
      delta_ns: 1,
      Mc: 115,
      nota: /despreciable/,
    });
  });

  test("δs by ΣPc, where the code has that form", () => {
    const loads = { indice: undefined, sumaPu: 15_000, sumaPc: 100_000 };
    for (const code of ["ACI-318-05", "NSR-98", ...MODERN])
      expectRow(sway(loads, code), { delta_s: 1.25, nota: /ΣPu\/ΣPc/ });
    expectNoNumbers(sway(loads, "NTC-2004"), "fuera del método", /no admite δs a partir de sumaPc/);
    expectNoNumbers(sway({ ...loads, sumaPu: 75_000 }, "ACI-318-19"), "inestable", /sumaPu/);
  });

  test("a δs that is given wins, and the note says when it is below the index's", () => {
    expectRow(sway({ delta_s: 1.1 }, "ACI-318-19"), { Mc: 106, nota: /menor que 1\/\(1 − indice\)/ });
    expectRow(sway({ indice: undefined, delta_s: 1, k: 1 }, "ACI-318-19"), {
      Mc: 100,
      nota: /^Sin desplazamiento/,
    });
  });
});

describe("NSR-98", () => {
  test("without sway, δl multiplies the whole moment", () => {
    expectRow(sway({ k: 1, M1s: 60, indice: 0.08 }, "NSR-98"), { Mc: 123.209, nota: /reconstrucción/ });
  });

  test("design C magnifies the gravity moment alone", () => {
    // Cm = 0.8 from 20 and 40, so δl = 1.07138.
    expectRow(sway({}, "NSR-98"), { Cm: 0.8, delta_ns: 1.07138, Mc: 1.07138 * 40 + 75, nota: /Diseño C/ });
    // Against the lateral moment, magnifying gravity would lower it.
    expectRow(sway({ M1: -20, M2: -40, M1s: 0, M2s: 100 }, "NSR-98"), { Mc: 85 });
  });

  test("design B magnifies both", () =>
    expectRow(sway({ Pu: 3000 }, "NSR-98"), { Mc: 195.759, nota: /Diseño B/ }));

  test("δg multiplies the earthquake's axial load, which can turn it to tension", () => {
    expectRow(sway({ Pu: 900, Ps: 400 }, "NSR-98"), { Pu: 1000, delta_ns: 1.07138 });
    expectRow(sway({}, "NSR-98"), { nota: /Sin Ps/ });
    expectNoNumbers(sway({ Pu: 50, Ps: -400 }, "NSR-98"), "en tensión", /-50 kN/);
    expectRow(sway({ Ps: 400 }, "ACI-318-05"), { Mmin: 27 });
  });

  test("0.30 and 0.50 end it", () => {
    expectRow(sway({ indice: 0.3 }, "NSR-98"), { delta_s: 1 / 0.7 });
    expectNoNumbers(sway({ indice: 0.5 }, "NSR-98"), "fuera del método", /pasa de 0.3/);
    expectNoNumbers(sway({ indice: 0.51 }, "NSR-98"), "rigidizar", /pasa de 0.5/);
  });
});

describe("EC2", () => {
  // fcd = 20 and fyd = 434.783 MPa; n = 0.3125, ω = 0.434783, λ = 51.9615. αh = 2/√6, so ei = 12.2474 mm,
  // M01 = 92.2474, M02 = 112.247 and M0e = 104.247 kN·m. λlim = 20·(1/1.2)·1.36732·0.878179/0.559017.
  const seccion = "RECT; b=400; h=400; rec=50; As=1600; Asp=1600; fc=30; fy=500; unidades=SI";
  const ec2 = (changes, options) =>
    check({ seccion, fc: undefined, Ec: undefined, lu: 6, phief: 1, ...changes }, "EC2", options);

  test("nominal stiffness", () => {
    // Ecm = 32,836.6; Kc = 1.224745·0.0955175/2 = 0.0584923; EI = Kc·58,376.1 + 14,400.
    const NB = (Math.PI ** 2 * 17_814.55) / 36;
    expectRow(ec2({}), {
      esbeltez: 51.9615,
      limite: 35.7995,
      Cm: 0.928729,
      EI: 17_814.55,
      Pc: NB,
      Mmin: 20,
      Mc: 104.247 * (1 + 1.2337 / (NB / 1000 - 1)),
    });
  });

  test("nominal stiffness with no bars, by eq. 5.26 and B = 1.1", () => {
    expectRow(ec2({ seccion: undefined, fc: 30 }), {
      limite: 28.8005,
      EI: 0.2 * 58_376.1,
      nota: /al menos 1 %/,
    });
  });

  test("nominal curvature", () => {
    // Kr = 1; Kφ = 1 + 0.5 − 0.346410; 1/r = 1.15359·0.00217391/157.5; e2 = 57.3212 mm.
    expectRow(ec2({}, "metodo=curvatura"), { EI: "", Pc: "", Mc: 161.569, delta_ns: 161.569 / 112.247 });
    expectRow(ec2({}, "metodo=curvatura; c=8"), { Mc: 104.247 + 57.3212 * 1.25 });
    // n = 0.78125: Kr = 0.653533/1.034783.
    expectRow(ec2({ Pu: 2500 }, "metodo=curvatura"), { Mc: 92 + 2.5 * 12.2474 + 2.5 * 57.3212 * 0.631565 });
    expectNoNumbers(ec2({ seccion: undefined, fc: 30 }, "metodo=curvatura"), "incompleta", /dé seccion/);
  });

  test("a short column takes its imperfection, and no less than e0", () => {
    expectRow(ec2({ lu: 2 }), { Mc: 105, delta_ns: 1, nota: /despreciable/ });
    expectRow(ec2({ lu: 2, M1: 0, M2: 0 }), { limite: 28.5359, Mc: 20, nota: /Rige el momento mínimo/ });
  });

  test("the end governs in double curvature", () =>
    expectRow(ec2({ lu: 9, M1: -100 }), { Cm: 0.4, Mc: 115 }));

  test("creep comes from βd where φef is not given", () => {
    expectRow(ec2({ phief: undefined, betad: 0.4 }), { limite: 35.7995, nota: /Se supuso φef/ });
    expectRow(ec2({ phief: undefined, betad: 0.5 }, "fluencia=2"), { limite: 35.7995 });
  });

  test("the storey's magnifier covers sway and the inclination, and the member is then braced", () => {
    // The inclination adds 1.25·1.4·12.2474 = 21.433 kN·m to the ends' 80 and 100.
    expectRow(ec2({ k: 1.4, M2: 50, M1s: 0, M2s: 40, indice: 0.2 }), {
      k: 1,
      delta_s: 1.25,
      limite: 28.5359,
      Cm: 0.6 + (0.4 * 101.433) / 121.433,
    });
    expectRow(ec2({ M2: 60, M1s: 0, M2s: 40, indice: 0.09 }), { delta_s: 1, limite: 35.7995 });
  });

  test("k from ψ, and a cantilever", () => {
    expectRow(ec2({ k: undefined, psiA: 0.9, psiB: 0.9 }), { k: 0.75 });
    expectRow(ec2({ k: 2, lu: 3, M1: 0 }), { Cm: 1, limite: 28.5359 });
  });

  test("past NB it is unstable, and with no load nothing is slender", () => {
    expectNoNumbers(ec2({ lu: 16 }), "inestable", /pandeo/);
    expectRow(ec2({ Pu: 0 }), { limite: "", Mc: 100, estado: "cumple" });
    expectNoNumbers(
      ec2({ seccion: seccion.replace("fc=30", "fc=95") }),
      "fuera del método",
      /pasa de 90 MPa/,
    );
  });
});

describe("the second axis", () => {
  const rectangle = { h: 600, M1y: 80, M2y: 100, Pu: 1500 };

  test("is the first axis of the column turned", () => {
    for (const code of CODES) {
      const [both, turned] = [
        check({ ...rectangle, ky: 1, M1: 0, M2: 10 }, code),
        check({ b: 600, Pu: 1500 }, code),
      ];
      for (const key of ["k", "esbeltez", "limite", "Cm", "EI", "Pc", "delta_ns", "Mmin", "Mc"])
        if (code === "NBR-6118" && (key === "EI" || key === "Pc"))
          expect([both[`${key}y`], turned[key]]).toEqual(["", ""]);
        else expect(both[`${key}y`]).toBeNear(turned[key], 1e-12);
    }
    expectRow(check(rectangle, "ACI-318-19"), {
      Pcy: 1.5 * 5263.79,
      Mcy: 123.209,
      nota: /toma k o ψ del primero/,
    });
  });

  test("can be checked for buckling alone, and names itself when it fails", () => {
    expectRow(check({ h: 600, Pu: 1500, luy: 5 }, "ACI-318-05"), { Mcy: 1.5 * 27 * 1.33923 });
    expectNoNumbers(check({ luy: 11 }, "ACI-318-19"), "inestable", /\(y; ACI 318-19/);
  });

  test("the note says when the weak one was left out", () =>
    expectRow(check({ h: 600 }, "ACI-318-19"), { nota: /eje débil/ }));
});

describe("a row that cannot be checked", () => {
  test.each([
    [{ Pu: -10 }, "en tensión", /Pu = -10 kN es tensión/],
    [{ Pu: undefined }, "incompleta", /Falta Pu/],
    [{ id: undefined }, "incompleta", /Falta id/],
    [{ h: undefined }, "incompleta", /seccion, o b y h, o D/],
    [{ k: undefined }, "incompleta", /k, o psiA y psiB/],
    [{ k: undefined, psiA: 1 }, "incompleta", /Falta psiB/],
    [{ k: undefined, psiA: 0, psiB: 0 }, "incompleta", /escriba "empotrado"/],
    [{ M1s: 5 }, "incompleta", /Falta M2s/],
    [{ M1s: 5, M2s: 5 }, "incompleta", /indice o delta_s/],
    [{ M1s: 5, M2s: 5, indice: 0 }, "incompleta", /indice o delta_s/],
    [{ sumaPc: 9e4 }, "incompleta", /Falta sumaPu/],
    [{ M1y: 5 }, "incompleta", /Falta M2y/],
    [{ lu: "x" }, "dato inválido", /lu = "x"/],
    [{ lu: 0.05 }, "dato inválido", /menor que r/],
    [{ fc: 250 }, "dato inválido", /¿Está en kgf\/cm²\?/],
    [{ betad: 1.2 }, "dato inválido", /betad = 1.2/],
    [{ M2: { code: "#DIV/0!" } }, "dato inválido", /M2 contiene el error #DIV\/0!/],
    [{ D: 400 }, "dato inválido", /también b o h/],
    [
      { seccion: "RECT; b=400; h=500; rec=50; As=900; Asp=900; fc=25; fy=420; unidades=SI" },
      "dato inválido",
      /h = 400 mm no coincide/,
    ],
    [{ seccion: "TUBO; b=400; h=400; t=10; fc=25; fy=350; unidades=SI" }, "fuera del método", /DIRECTRIZ_MU/],
  ])("%j says so, and leaves its neighbours alone", (changes, estado, nota) => {
    const good = { id: "good", ...BASE };
    const [before, bad, after] = records(
      spill("COLUMNAS", tableOf(good, { ...good, id: "bad", ...changes }, good), "ACI-318-19", "SI"),
    );
    expectNoNumbers(bad, estado, nota);
    for (const row of [before, after]) expectRow(row, { Mc: 123.209 });
  });
});

test("a column headed Q is not passed over, as it may hold the index", () => {
  expect(spill("COLUMNAS", tableOf({ id: 1, ...BASE, Q: 0.2 }), "ACI-318-19", "SI")).toEqual([
    [invalid(/indice/)],
  ]);
  expectRow(sway({ Q: 3 }, "NTC-2004"), { delta_s: 1.25 });
});

test("the headers follow the table's columns, and end in estado and nota", () => {
  const headers = (row, code, options) =>
    spill("COLUMNAS", tableOf({ id: 1, ...BASE, ...row }), code, "SI", options)[0].join(" ");
  const first = "id k esbeltez limite Cm EI Pc delta_ns delta_s Mmin Mc";
  expect(headers({}, "NTC-2004")).toBe(`${first} estado nota`);
  expect(headers({ seccion: "x" }, "NTC-2004")).toBe(`${first} MR relacion estado nota`);
  expect(headers({ seccion: "x", combinacion: "U1", ky: 1 }, "NSR-98", "acero=si")).toBe(
    `${first} MR relacion combinacion Pu ky esbeltezy limitey Cmy EIy Pcy delta_nsy delta_sy Mminy Mcy MRy Ast estado nota`,
  );
});

test("a long table is worked in slices, with the same rows", async () => {
  const rows = Array.from({ length: 2500 }, (_, id) => ({ ...BASE, id }));
  const pending = spill("COLUMNAS", tableOf(...rows), "ACI-318-19", "SI");
  expect(typeof pending.then).toBe("function");
  const result = records(await pending);
  expect(result.map(({ id }) => id)).toEqual(rows.map(({ id }) => id));
  expectRow(result.at(-1), { Mc: 123.209 });
});
