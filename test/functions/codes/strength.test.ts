import fc from "fast-check";
import { real } from "../../support/arbitraries";
import {
  checked,
  CODES,
  isEurocode,
  codeSections,
  expectRow,
  sectionText,
  tableOf,
} from "../../support/code-tables";
import { barsOf, forcesAt } from "../../support/fibres";
import { esb, noAnswer, records, spill } from "../../support/functions";

const anyCode = fc.constantFrom(...CODES);
/** The parabola of NBR 6118 meets its own strips in nbr-6118.test.ts. */
const blockCode = fc.constantFrom(...CODES.filter((code) => code !== "NBR-6118"));
const placed = codeSections.filter(({ shape }) => shape !== "RECT");
const depthOf = (section) => section.h ?? section.D;
const steelOf = (section) => barsOf(section).reduce((sum, [, , area]) => sum + area, 0);
const areaOf = ({ b, h, D }) => (D ? (Math.PI * D * D) / 4 : b * h);
/** kN·m: a moment to measure errors against. */
const scaleOf = (section) => (section.fc * areaOf(section) * depthOf(section)) / 1e6;

describe("one section, worked independently", () => {
  // 400 × 400 mm with 1,600 mm² at 50 mm from each face, f'c = 25 and fy = 400 MPa.
  const section = (more = "") =>
    `RECT; b=400; h=400; rec=50; As=1600; Asp=1600; fc=25; fy=400; unidades=SI${more}`;
  const largest = (code, more) => esb("CARGA_RESISTENTE", section(more), 0, code);
  const DEDUCTED = 21.25 * 156.8 + 1280;

  test.each([
    ["ACI-318-05", 0.8 * 0.65 * DEDUCTED, 0.85 * 0.7 * DEDUCTED],
    ["ACI-318-19", 0.8 * 0.65 * DEDUCTED, 0.85 * 0.75 * DEDUCTED],
    ["ACI-318-25", 0.8 * 0.65 * DEDUCTED, 0.85 * 0.75 * DEDUCTED],
    ["NSR-98", 0.8 * 0.7 * DEDUCTED, 0.85 * 0.75 * DEDUCTED],
    ["NSR-10", 0.75 * 0.65 * DEDUCTED, 0.8 * 0.75 * DEDUCTED],
    ["NTC-2004", 0.7 * (17 * 160 + 1280), 0.8 * (17 * 160 + 1280)],
    ["NTC-2017", 0.65 * (21.25 * 160 + 1280), 0.75 * (21.25 * 160 + 1280)],
    ["NTC-2023", 0.65 * (21.25 * 160 + 1280), 0.75 * (21.25 * 160 + 1280)],
    ["EC2", (25 / 1.5) * 156.8 + 1280 / 1.15, (25 / 1.5) * 156.8 + 1280 / 1.15],
  ])("%s caps the axial load, with ties and with a spiral", (code, ties, spiral) => {
    expect(largest(code)).toBeNear(ties, 1e-12);
    expect(largest(code, "; transversal=zuncho")).toBeNear(spiral, 1e-12);
    expect(esb("MOMENTO_RESISTENTE", section(), ties * 1.001, code)).toEqual(noAnswer(/pasa de la mayor/));
  });

  test("a confined core counts under NTC until 2017, and an option overrides the deduction", () => {
    expect(largest("NTC-2017", "; transversal=confinado")).toBeNear(0.75 * 4680, 1e-12);
    expect(largest("NTC-2023", "; transversal=confinado")).toBeNear(0.65 * 4680, 1e-12);
    expect(largest("NTC-2017", "; descontar=si")).toBeNear(0.65 * DEDUCTED, 1e-12);
    expect(largest("ACI-318-19", "; descontar=no")).toBeNear(0.52 * 4680, 1e-12);
  });

  test("steel stronger than the concrete's strain allows does not yield in pure compression", () => {
    const strong = section().replace("fy=400", "fy=690");
    expect(esb("CARGA_RESISTENTE", strong, 0, "NTC-2017")).toBeNear(0.65 * (3400 + 600 * 3.2), 1e-12);
    expect(esb("CARGA_RESISTENTE", strong, 0, "ACI-318-19")).toBeNear(0.52 * (3332 + 552 * 3.2), 1e-12);
    expect(esb("CARGA_RESISTENTE", strong, 0, "EC2")).toBeNear((25 / 1.5) * 156.8 + 350 * 3.2, 1e-12);
  });

  // At c = 150 mm both layers yield and εt = 0.004. With a = 127.5 mm, Cc = 1,083.75 kN, less 34 where deducted.
  const [Pn, Mn] = [1049.75, 1083.75 * 0.13625 + (606 + 640) * 0.15];
  const Pb = 1083.75 * 1.4 - 34; // At c = 210 mm.

  test.each([
    ["ACI-318-05", 0.65 + (0.25 * 2) / 3],
    ["NSR-10", 0.65 + (0.25 * 2) / 3],
    ["ACI-318-19", 0.65 + (0.25 * 2) / 3],
    ["ACI-318-25", 0.9 - (0.25 * (Pn - 400)) / (Pb - 400)],
    ["NSR-98", 0.7],
  ])("%s in the transition", (code, φ) => {
    expect(esb("MOMENTO_NOMINAL", section(), Pn, code)).toBeNear(Mn, 1e-12);
    expect(esb("MOMENTO_RESISTENTE", section(), φ * Pn, code)).toBeNear(φ * Mn, 1e-12);
  });

  test("ACI 318-19 and NTC-2023 reach 0.90 at εy + 0.003, and the others at 0.005", () => {
    // With fy = 500 MPa, at c = 140 mm: εt = 0.0045 and f's = 385.714 MPa.
    const strong = section("; descontar=no").replace("fy=400", "fy=500");
    const [P, M] = [1011.5 + 1.6 * (2700 / 7) - 800, 1011.5 * 0.1405 + (1.6 * (2700 / 7) + 800) * 0.15];
    for (const [code, φ] of [
      ["ACI-318-19", 0.65 + 0.25 * (2 / 3)],
      ["NTC-2023", 0.65 + 0.25 * (2 / 3)],
      ["ACI-318-05", 0.85],
      ["NSR-10", 0.85],
    ]) {
      expect(esb("MOMENTO_RESISTENTE", strong, φ * P, code)).toBeNear(φ * M, 1e-12);
    }
  });

  test("NTC takes its higher factor in tension failure, and the smaller moment where the factor jumps", () => {
    expect(esb("MOMENTO_RESISTENTE", section(), 0.75 * 1083.75, "NTC-2017")).toBeNear(
      0.75 * (1083.75 * 0.13625 + 192),
      1e-12,
    );
    expect(esb("MOMENTO_RESISTENTE", section(), 0.8 * 867, "NTC-2004")).toBeNear(
      0.8 * (867 * 0.13625 + 192),
      1e-12,
    );
    // Pb = 1,213.8 kN, so 900 lies between 0.7Pb and 0.8Pb.
    expect(esb("MOMENTO_RESISTENTE", section(), 900, "NTC-2004")).toBeNear(
      0.7 * esb("MOMENTO_NOMINAL", section(), 900 / 0.7, "NTC-2004"),
      1e-12,
    );
  });

  test("NSR-98's factor rises to 0.90 below 0.1·f'c·Ag", () => {
    for (const [Pu, φ] of [
      [400, 0.7],
      [200, 0.8],
      [0, 0.9],
      [-300, 0.9],
    ]) {
      expect(esb("MOMENTO_RESISTENTE", section(), Pu, "NSR-98")).toBeNear(
        φ * esb("MOMENTO_NOMINAL", section(), Pu / φ, "NSR-98"),
        1e-12,
      );
    }
  });

  test("EC2 has its factors on the materials, and turns about the pivot under a high load", () => {
    // c = 150 mm: a = 120 mm, Cc = 800 kN, and both layers yield at 347.826 MPa.
    const [fcd, fyd] = [25 / 1.5, 400 / 1.15];
    expect(esb("MOMENTO_RESISTENTE", section(), 800 - 1.6 * fcd, "EC2")).toBeNear(
      112 + 1.6 * (2 * fyd - fcd) * 0.15,
      1e-12,
    );
    // c = 600 mm: the strain is 1.75 ‰ at mid-depth, so the far bars are at 1.09375 ‰.
    expect(esb("MOMENTO_RESISTENTE", section(), 156.8 * fcd + 1.6 * (fyd + 218.75), "EC2")).toBeNear(
      1.6 * (fyd - 218.75) * 0.15,
      1e-11,
    );
  });

  test("there is no strength past pure tension, or in a direction that unequal steel rules out", () => {
    expect(esb("MOMENTO_NOMINAL", section(), -1281, "ACI-318-19")).toEqual(noAnswer(/tensión, -1280 kN/));
    const unequal = "RECT; b=400; h=400; rec=50; As=4000; Asp=400; fc=25; fy=400; unidades=SI";
    expect(esb("MOMENTO_NOMINAL", unequal, 5100, "NTC-2017")).toEqual(noAnswer(/no resiste ese momento/));
    expect(esb("MOMENTO_NOMINAL", "TUBO; b=200; h=300; t=12; fc=28; fy=350; unidades=SI", 0, "EC2")).toEqual(
      noAnswer(/tubos/),
    );
  });

  test("COLUMNAS passes and fails by it", () => {
    const row = { seccion: section(), lu: 2, k: 1, Pu: (0.65 + 1 / 6) * Pn, M1: 0, betad: 0.6 };
    const MR = (0.65 + 1 / 6) * Mn;
    expectRow(checked({ ...row, M2: 0.5 * MR }, "ACI-318-19"), { MR, relacion: 0.5, estado: "cumple" });
    expectRow(checked({ ...row, M2: -1.01 * MR }, "ACI-318-19"), { MR, relacion: 1.01, estado: "no cumple" });
    expectRow(checked({ ...row, M2: 10, Pu: 3000 }, "ACI-318-19"), {
      MR: "",
      relacion: 3000 / (0.52 * DEDUCTED),
      estado: "no cumple",
      nota: /Pu pasa/,
    });
    expectRow(checked({ ...row, M2: 10, M1y: 0, M2y: 5 }, "ACI-318-19"), {
      relacion: row.Pu / (0.52 * DEDUCTED),
      estado: "cumple",
      nota: /SECCION_BARRAS/,
    });
    expectRow(checked({ ...row, M2: 10, seccion: section().replaceAll("1600", "700") }, "ACI-318-19"), {
      nota: /menor que el mínimo/,
    });
    expectRow(checked({ ...row, M2: 10, seccion: section().replaceAll("1600", "3300") }, "NSR-10"), {
      nota: /pasa del máximo/,
    });
  });

  test("with unequal steel, each end's moment meets the strength in its own direction", () => {
    const unequal = (As, Asp) =>
      `RECT; b=400; h=400; rec=50; As=${As}; Asp=${Asp}; fc=25; fy=400; unidades=SI`;
    const [strong, weak] = [unequal(3000, 400), unequal(400, 3000)].map((text) =>
      esb("MOMENTO_RESISTENTE", text, 100, "ACI-318-19"),
    );
    const row = { seccion: unequal(3000, 400), lu: 2, k: 1, Pu: 100, betad: 0.6 };
    expectRow(checked({ ...row, M1: 0, M2: 150 }, "ACI-318-19"), { MR: strong, estado: "cumple" });
    expectRow(checked({ ...row, M1: -100, M2: 150 }, "ACI-318-19"), {
      Mc: 150,
      MR: weak,
      relacion: 100 / weak,
      estado: "no cumple",
      nota: /otro extremo/,
    });
    expectRow(checked({ ...row, M1: 0, M2: 1 }, "ACI-318-19"), { MR: weak });
  });
});

/** fy within the code's cap. */
const countedYield = (code, { fy }) =>
  Math.min(fy, /NTC|EC2|CE-2021|NBR/.test(code) ? 600 : /318-(19|25)/.test(code) ? 690 : 550);

describe("against thin strips", () => {
  const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
  function lawOf(code, section, narrows) {
    const [fc, fy] = [section.fc, countedYield(code, section)];
    if (isEurocode(code)) {
      const over = Math.max(0, fc - 50);
      return {
        σ: (narrows ? 0.9 : 1) * (1 - over / 200) * fc,
        β1: 0.8 - over / 400,
        εcu: over > 0 ? Math.min(3.5, 2.6 + 35 * ((90 - fc) / 100) ** 4) / 1000 : 0.0035,
        fy,
        deducts: true,
      };
    }
    if (!code.startsWith("NTC"))
      return {
        σ: 0.85 * fc,
        β1: clamp(0.85 - (0.05 * (fc - 28)) / 7, 0.65, 0.85),
        εcu: 0.003,
        fy,
        deducts: true,
      };
    const strength = code === "NTC-2004" ? 0.8 * fc : fc;
    return {
      σ: 0.85 * strength,
      β1: strength <= (code === "NTC-2023" ? 30 : 28) ? 0.85 : Math.max(0.65, 1.05 - strength / 140),
      εcu: 0.003,
      fy,
      deducts: false,
    };
  }

  const TOLERANCE = 2e-6;
  // A bar that enters the block takes its concrete away at once, so near that depth one load has two states.
  const hasOneState = (section, law, { clearance }) => !law.deducts || clearance > 0.04 * depthOf(section);

  test("the nominal moment, under every code with a stress block", () => {
    fc.assert(
      fc.property(codeSections, blockCode, real(0.08, 1), (section, code, share) => {
        const law = lawOf(code, section, section.shape === "CIRC");
        const { N, M, ...state } = forcesAt(section, law, 0, share * depthOf(section));
        fc.pre(M > 0 && hasOneState(section, law, state));
        expect(Math.abs(esb("MOMENTO_NOMINAL", sectionText(section), N / 1e3, code) - M / 1e6)).toBeLessThan(
          TOLERANCE * scaleOf(section),
        );
      }),
    );
  });

  test("every state about a skew axis lies on the biaxial surface", () => {
    // A confined core has one factor throughout, 0.75.
    fc.assert(
      fc.property(placed, real(-Math.PI, Math.PI), real(0.15, 1.2), (section, θ, share) => {
        const { N, M, My } = forcesAt(section, lawOf("NTC-2017", section), θ, share * depthOf(section));
        fc.pre(Math.hypot(M, My) / 1e6 > TOLERANCE * scaleOf(section));
        const demand = [N / 1e3, M / 1e6, My / 1e6].map((value) => 0.75 * value);
        const ratio = esb(
          "RELACION_SECCION",
          sectionText({ ...section, transversal: "confinado" }),
          demand[0],
          demand[1],
          "NTC-2017",
          demand[2],
        );
        // The ratio itself says little where the moment is nearly zero.
        expect(Math.abs(ratio - 1) * Math.hypot(demand[1], demand[2])).toBeLessThan(
          TOLERANCE * scaleOf(section),
        );
      }),
    );
  });

  test("and so with EC2's narrower block and its deduction", () => {
    fc.assert(
      fc.property(placed, real(0.05, 1.5), real(0.15, 0.9), (section, θ, share) => {
        const nominal = lawOf("EC2", section, true);
        const law = { ...nominal, σ: nominal.σ / 1.5, fy: nominal.fy / 1.15 };
        const { N, M, My, ...state } = forcesAt(
          section,
          law,
          θ,
          share * Math.min(section.b ?? Infinity, depthOf(section)),
        );
        fc.pre(hasOneState(section, law, state));
        const ratio = esb("RELACION_SECCION", sectionText(section), N / 1e3, M / 1e6, "EC2", My / 1e6);
        expect((Math.abs(ratio - 1) * Math.hypot(M, My)) / 1e6).toBeLessThan(TOLERANCE * scaleOf(section));
      }),
    );
  });
});

describe("the interaction diagram", () => {
  test("closes on both branches, with no gap, within the cap and through the exact ends", () => {
    fc.assert(
      fc.property(codeSections, anyCode, (section, code) => {
        // NBR 6118's strength is refused above C50.
        fc.pre(code !== "NBR-6118" || section.fc <= 50);
        const points = records(spill("INTERACCION", sectionText(section), code));
        const [top, bottom] = [points[0], points.find(({ punto }) => punto === "tensión pura")];
        for (const key of ["Pn", "Mn", "PR", "MR"]) expect(points.at(-1)[key]).toBeCloseTo(top[key], 8);
        expect(bottom.Pn).toBeNear(
          (-steelOf(section) * countedYield(code, section)) /
            (isEurocode(code) || code === "NBR-6118" ? 1150 : 1000),
          1e-12,
        );
        const step = (top.Pn - bottom.Pn) / 30;
        points
          .slice(1)
          .forEach((point, index) =>
            expect(Math.abs(point.Pn - points[index].Pn)).toBeLessThan(step * 1.000001),
          );
        expect(Math.max(...points.map(({ PR }) => PR))).toBeNear(top.PR, 1e-12);
        expect(
          points.filter(({ punto }) => punto === "flexión pura").map(({ Pn, Mn }) => [Pn, Math.sign(Mn)]),
        ).toEqual([
          [0, 1],
          [0, -1],
        ]);
      }),
      { numRuns: 100 },
    );
  });

  test("where φ·Pn dips between two states, a load just above the dip takes the deepest", () => {
    // Worked independently. Both layers have yielded, and FR falls from 0.90 to 0.65 between εt = 0.0044 and 0.0014.
    const section = "RECT; b=300; h=300; rec=40; As=300; Asp=1200; fc=20; fy=280; Es=200000; unidades=SI";
    const state = (c) => {
      const [FR, Cc] = [0.65 + (0.25 * ((0.003 * (260 - c)) / c - 0.0014)) / 0.003, 17 * 300 * 0.85 * c];
      return [(FR * (Cc + 280 * 900)) / 1e3, (FR * (Cc * (150 - 0.425 * c) + 280 * 1500 * 110)) / 1e6];
    };
    // The bottom of the dip is at c = 115.5 mm.
    for (const c of [116, 118, 120, 125, 135]) {
      const [PR, MR] = state(c);
      expect(esb("MOMENTO_RESISTENTE", section, PR, "NTC-2023")).toBeNear(MR, 1e-7);
    }
  });

  test("has no point inside MOMENTO_RESISTENTE, so every smaller moment is safe", () => {
    fc.assert(
      fc.property(codeSections, anyCode, (section, code) => {
        const text = sectionText(section);
        const points = records(spill("INTERACCION", text, code, "puntos=12"));
        const branch = points.slice(
          points.findIndex(({ PR }) => PR < points[0].PR * (1 - 1e-9)),
          points.findIndex(({ punto }) => punto === "tensión pura"),
        );
        for (const { PR, MR } of branch.filter(({ MR }) => MR > 0)) {
          expect(esb("MOMENTO_RESISTENTE", text, PR, code)).toBeLessThan(MR + 3e-4 * scaleOf(section));
        }
      }),
      { numRuns: 100 },
    );
  });

  test("about the second axis is that of the section turned", () => {
    const bars = (b, h, nb, nh) =>
      `BARRAS; b=${b}; h=${h}; rec=50; nb=${nb}; nh=${nh}; barra=400; fc=30; fy=420; unidades=SI`;
    const turned = records(spill("INTERACCION", bars(600, 300, 4, 2), "ACI-318-25"));
    records(spill("INTERACCION", bars(300, 600, 2, 4), "ACI-318-25", "eje=y")).forEach(
      ({ PR, MR }, index) => {
        expect([PR, MR]).toEqual([expect.closeTo(turned[index].PR, 7), expect.closeTo(turned[index].MR, 7)]);
      },
    );
  });
});

test("the strength at an eccentricity is the load whose moment strength has that arm", () => {
  fc.assert(
    fc.property(codeSections, real(0.02, 2), (section, e) => {
      const text = sectionText({ ...section, transversal: "confinado" });
      const PR = esb("CARGA_RESISTENTE", text, e, "NTC-2017");
      expect(esb("RELACION_SECCION", text, PR, PR * e, "NTC-2017")).toEqual(
        // With much more steel on the compressed side, a small positive arm is the least that the section allows.
        section.Asp > section.As && e < 0.15 ? expect.anything() : expect.closeTo(1, 9),
      );
    }),
  );
});

describe("Bresler", () => {
  const square = "BARRAS; b=400; h=400; rec=50; nb=2; nh=2; barra=500; fc=25; fy=420; unidades=SI";

  test("by the reciprocal formula", () => {
    // At e = 100 mm, c = 298.86 mm and PRx = PRy = 1,431.3 kN; PR0 = 2,492 kN.
    expect(esb("CARGA_BRESLER", square, 0.1, -0.1, "NTC-2004")).toRoundTo(1004);
    expect(esb("RELACION_SECCION", square, 502, 50.2, "NTC-2004", 50.2, "biaxial=bresler")).toRoundTo(
      "0.500",
    );
    expect(esb("CARGA_BRESLER", square, 0.1, 0, "NTC-2004")).toRoundTo(1431.3);
  });

  test("by a straight line under a low load", () => {
    const MR = esb("MOMENTO_RESISTENTE", square, 0, "NTC-2004");
    expect(esb("RELACION_SECCION", square, 50, 0.5 * MR, "NTC-2004", 0.3 * MR, "biaxial=bresler")).toBeNear(
      0.8,
      1e-12,
    );
    expect(esb("CARGA_BRESLER", square, 1, 1, "NTC-2004")).toEqual(noAnswer(/0.1·PR0/));
  });
});

describe("the steel that a column needs", () => {
  const loads = fc.record({ Pu: real(200, 3500), M1: real(-200, 200), M2: real(50, 500), lu: real(2.5, 6) });
  const withSteel = (section, Ast) => {
    const scale = Ast / steelOf(section);
    return sectionText(
      section.shape === "RECT"
        ? { ...section, As: section.As * scale, Asp: section.Asp * scale }
        : { ...section, barra: section.barra * scale },
    );
  };

  test("passes the check, which a little less fails unless it is the minimum", () => {
    let aboveMinimum = 0;
    fc.assert(
      fc.property(codeSections, anyCode, loads, (section, code, { Pu, M1, M2, lu }) => {
        const options = /ACI|NSR/.test(code) ? "EI=acero" : undefined;
        const Ast = esb("ACERO_REQUERIDO", sectionText(section), Pu, M1, M2, 1, lu, 0.5, code, options);
        fc.pre(typeof Ast === "number" && Ast < 0.05 * areaOf(section));
        const check = (area) =>
          checked({ seccion: withSteel(section, area), Pu, M1, M2, lu, k: 1, betad: 0.5 }, code, options);
        expect(check(Ast).estado).toBe("cumple");
        const less = check(Ast * 0.9999);
        if (less.estado === "cumple") expect(less.nota).toMatch(/menor que el mínimo/);
        else aboveMinimum++;
      }),
      { numRuns: 100 },
    );
    expect(aboveMinimum).toBeGreaterThan(20);
  });

  test("stops at the code's maximum, and COLUMNAS gives it for each row", () => {
    const seccion = "RECT; b=16; h=16; rec=2.5; As=1; Asp=1; fc=5; fy=60; unidades=US";
    expect(esb("ACERO_REQUERIDO", seccion, 600, 900, 900, 1, 6, 0.6, "ACI-318-19")).toEqual(
      noAnswer(/8 % de acero/),
    );
    // StructurePoint's 8 in² carry 0.65·(957.4 kip, 261.33 kip·ft).
    const row = { id: "C", seccion, lu: 6, k: 1, Pu: 622.31, M1: 169.86, M2: 169.86, betad: 0.6 };
    const table = tableOf(row, { ...row, Pu: 100, M1: 10, M2: 10 }, { ...row, id: "D", M2: 900 });
    const rows = records(spill("COLUMNAS", table, "ACI-318-19", "US", "acero=si"));
    expect(rows.map(({ Ast }) => Ast)).toEqual([expect.closeTo(8, 2), expect.closeTo(2.56, 12), ""]);
    expect(
      records(spill("COLUMNAS_RIGE", table, "ACI-318-19", "US", "acero=si")).map(({ Ast }) => Ast),
    ).toEqual([rows[0].Ast, ""]);
  });
});
