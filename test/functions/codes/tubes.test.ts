// Filled tubes by AISC 360-22. Strengths are worked here by thin strips, and magnifiers in closed form, in kN and m.
import { parseFormula, residualOf } from "../../../functions/audit/formula";
import { work } from "../../../functions/audit/work";
import { findFunction } from "../../../functions/catalogue";
import { checked, expectNoNumbers, expectRow, sectionText, tableOf } from "../../support/code-tables";
import { esb, invalid, noAnswer, records, spill } from "../../support/functions";

const AISC = "AISC-360-22";
const KSI = 6.894757293168361;
const box = (b, h, t, fc = 35, fy = 350) => ({ shape: "TUBO", b, h, t, fc, fy });
const pipe = (D, t, fc = 35, fy = 350) => ({ shape: "TUBO_CIRC", D, t, fc, fy });
const check = (tube, row, options) =>
  checked({ seccion: sectionText(tube), betad: 0, ...row }, AISC, options);

/** A compact tube in the plane of h, in kN and m. A circle is a square whose corners meet. */
function byStrips({ D, b = D, h = D, t, fc, fy }, radius = D ? D / 2 : 2 * t) {
  const width = (y, inset) => {
    const [r, past] = [Math.max(0, radius - inset), Math.abs(y) - (h / 2 - Math.max(radius, inset))];
    if (past > r) return 0;
    return b - 2 * inset - (past > 0 ? 2 * (r - Math.sqrt(r * r - past * past)) : 0);
  };
  const dy = 0.01;
  const strips = Array.from({ length: Math.round(h / dy) }, (_, i) => {
    const y = (i + 0.5) * dy - h / 2;
    return { y, core: width(y, t) * dy, steel: (width(y, 0) - width(y, t)) * dy };
  });
  const sum = (of) => strips.reduce((total, strip) => total + of(strip), 0);
  const [As, Ac] = [sum(({ steel }) => steel), sum(({ core }) => core)];
  const σc = (D ? 0.95 : 0.85) * fc;
  const force = ({ y, core, steel }, axis) => (y > axis ? fy * steel + σc * core : -fy * steel);
  let [low, high] = [0, h / 2];
  while (high - low > 1e-3) {
    const middle = (low + high) / 2;
    if (sum((strip) => force(strip, middle)) > 0) low = middle;
    else high = middle;
  }
  const Ec = 145 ** 1.5 * Math.sqrt(fc * KSI);
  const C3 = Math.min(0.9, 0.45 + (3 * As) / (As + Ac));
  return {
    As,
    Ac,
    Pno: (fy * As + σc * Ac) / 1e3,
    Mp: sum((strip) => force(strip, low) * (strip.y - low)) / 1e6,
    EI: sum(({ y, core, steel }) => (200_000 * steel + C3 * Ec * core) * y * y) / 1e9,
  };
}

const euler = (EI, length) => (Math.PI ** 2 * EI) / length ** 2;
const φPn = (Pno, Pe) => 0.75 * (Pno / Pe <= 2.25 ? Pno * 0.658 ** (Pno / Pe) : 0.877 * Pe);

const SQUARE = box(300, 300, 10);
const S = byStrips(SQUARE);
const φMn = 0.9 * S.Mp;
/** Eq. H1-1a for SQUARE. */
const H1a = (P, length, M) => P / φPn(S.Pno, euler(S.EI, length)) + ((8 / 9) * M) / φMn;

describe("AISC's Design Examples", () => {
  test("C.1C, the storey's B2", () => {
    const storey = { id: 1, P: 288, Pmf: 144, V: 1.21, deriva: 0.304, h: 240 };
    const [row] = records(spill("ENTREPISOS", tableOf(storey), AISC));
    expect(row.estado).toBe("con desplazamiento");
    expect(row.delta_s).toRoundTo("1.48");
    const steps = records(spill("MEMORIA", "ENTREPISOS", tableOf(storey), AISC));
    const RM = steps.find(({ simbolo }) => simbolo === "RM").valor;
    expect(RM).toRoundTo("0.925");
    expect((288 * RM) / row.indice).toRoundTo("884");
  });

  test("I.4, a filled HSS10×6×3/8 over 14 ft, from its sizes alone", () => {
    const seccion = esb("SECCION_TUBO", 6, 10, 0.349, 5, 50, "US");
    const table = tableOf({ id: "I.4", seccion, lu: 14, k: 1, Pu: 173, M1: 0, M2: 0, betad: 0 });
    const steps = records(spill("MEMORIA", "COLUMNAS", table, AISC, "US"));
    const value = (symbol) => steps.findLast(({ simbolo }) => simbolo === symbol).valor;
    const published = {
      As: "10.4",
      Ac: "49.2",
      "Is,y": "61.8",
      "C3,y": "0.9",
      Pno: "729",
      Pn: "490",
      PR: "368",
    };
    // The example goes on from properties rounded to three digits.
    for (const [symbol, text] of Object.entries({ ...published, "Ic,y": "115", Pe: "769" }))
      expect([symbol, value(symbol) / Number(text)]).toEqual([symbol, expect.closeTo(1, 2)]);
    const [row] = records(spill("COLUMNAS", table, AISC, "US"));
    expect(row.estado).toBe("cumple");
    expect(173 / row.relacion).toBeNear(368, 3e-3);
  });
});

describe("a storey", () => {
  const storey = (more, options) =>
    records(
      spill("ENTREPISOS", tableOf({ id: 1, P: 1000, V: 100, deriva: 0.06, h: 3, ...more }), AISC, options),
    )[0];

  test("has RM from 0.85 to 1, and no threshold", () => {
    expectRow(storey({}), { indice: 0.2, delta_s: 0.85 / 0.65, nota: /toda la carga/ });
    expectRow(storey({ Pmf: 0 }), { delta_s: 1.25 });
    expectRow(storey({ Pmf: 0, deriva: 0.003 }), { delta_s: 1 / 0.99, estado: "con desplazamiento" });
    expectRow(storey({ sumaPc: 4000 }), { delta_s: 4 / 3 });
    expectRow(storey({ Pmf: 1001 }), { estado: "dato inválido" });
    expect(esb("DELTA_S_NORMA", 0.2, AISC)).toBeNear(0.85 / 0.65, 1e-12);
  });

  test("stops at 1.5 but for the direct analysis", () => {
    expectRow(storey({ deriva: 0.085 }), { delta_s: 1.5 });
    expectRow(storey({ deriva: 0.12 }), { estado: "fuera del método", nota: /metodo=directo/ });
    expectRow(storey({ deriva: 0.12 }, "metodo=directo"), { delta_s: 0.85 / 0.45 });
    expectRow(storey({ deriva: 0.27 }, "metodo=directo"), { estado: "inestable", delta_s: "" });
  });
});

describe("a braced tube", () => {
  const row = { lu: 6, k: 1, Pu: 2000, M1: 60, M2: 120 };
  const B1 = (Cm, EI = S.EI, length = 6) => Cm / (1 - 2000 / euler(EI, length));

  test("takes B1 and eq. H1-1a", () => {
    const Mc = 120 * B1(1);
    const MR = (9 / 8) * (1 - H1a(2000, 6, 0)) * φMn;
    const expected = {
      EI: S.EI,
      Pc: euler(S.EI, 6),
      delta_ns: B1(1),
      Mmin: 0,
      Mc,
      MR,
      relacion: H1a(2000, 6, Mc),
    };
    expectRow(check(SQUARE, { ...row, M1: 120 }), { ...expected, estado: "cumple", limite: "" });
    expectRow(check(SQUARE, { ...row, M1: -120 }), { Cm: 0.2, delta_ns: 1, Mc: 120 });
    expectRow(check(SQUARE, { ...row, Mclaro: 200 }), { Cm: 1, Mc: 200 * B1(1), estado: "no cumple" });
    expectRow(check(SQUARE, { ...row, k: 0.8, M1: 120 }), {
      relacion: H1a(2000, 4.8, 120 * B1(1, S.EI, 4.8)),
    });
  });

  test("or H1-1b under a light load, and never less than the axial share", () => {
    const axial = H1a(300, 6, 0);
    expectRow(check(SQUARE, { ...row, Pu: 300 }), { relacion: axial / 2 + 120 / φMn });
    expectRow(check(SQUARE, { ...row, Pu: 300, M1: 0, M2: 0 }), { relacion: axial });
  });

  test("in the direct analysis has 0.64·EIeff in B1, and the whole in Pn, with k = 1", () =>
    expectRow(check(SQUARE, { ...row, k: 0.7 }, "metodo=directo"), {
      k: 1,
      relacion: H1a(2000, 6, 120 * B1(0.8, 0.64 * S.EI)),
    }));

  test("buckles about its weak axis, elastically when long, and bends about both", () => {
    const [tube, x, y] = [box(200, 400, 12), byStrips(box(200, 400, 12)), byStrips(box(400, 200, 12))];
    const both = { lu: 10, k: 1, Pu: 700, M1: 0, M2: 100, M1y: 20, M2y: 20 };
    const Pe = euler(y.EI, 10);
    expect(x.Pno / Pe).toBeGreaterThan(2.25);
    const bending = (factor) => (8 / 9 / 0.9) * (100 / x.Mp + (20 * factor) / y.Mp);
    expectRow(check(tube, both), { relacion: 700 / (0.75 * 0.877 * Pe) + bending(1 / (1 - 700 / Pe)) });
    expectRow(check(tube, both, "ejes=1"), { relacion: 700 / φPn(x.Pno, euler(x.EI, 10)) + bending(1) });
    expectNoNumbers(check(tube, { lu: 10, k: 1, Pu: 1.01 * Pe, M1: 0, M2: 0 }), "inestable", /segundo eje/);
  });

  test("may be round, or have square corners", () => {
    for (const [tube, own, options] of [
      [pipe(350, 8), byStrips(pipe(350, 8))],
      [SQUARE, byStrips(SQUARE, 0), "esquinas=rectas"],
    ])
      expectRow(check(tube, { ...row, M1: 0 }, options), {
        relacion: 2000 / φPn(own.Pno, euler(own.EI, 6)) + ((8 / 9) * 120) / (0.9 * own.Mp),
      });
  });

  test("in tension has its steel alone", () =>
    expectRow(check(SQUARE, { ...row, Pu: -2000 }), {
      relacion: 2000 / (0.9 * 0.35 * S.As) + ((8 / 9) * 120) / φMn,
      Pc: "",
      nota: /Tensión/,
    }));

  test("takes Ec from the row, or from wc", () => {
    const Ec = (120 ** 1.5 * Math.sqrt(35 * KSI)).toPrecision(9);
    const light = check(SQUARE, row, `wc=${120 * 16.01846337}`);
    expect(light.EI).toBeLessThan(0.95 * S.EI);
    expectRow(check(SQUARE, { ...row, Ec: Number(Ec) }), { EI: light.EI });
  });
});

describe("in a storey that sways", () => {
  const storey = { lu: 4, k: 1.6, delta_s: 1.1, ky: 1, delta_sy: 1 };
  const row = { ...storey, Pu: 1500, Ps: 300, M1: -30, M2: 40, M1s: 100, M2s: -80 };
  const gravity = { ...row, Ps: 0, M1s: 0, M2s: 0 };

  test("B2 acts on the lateral moments and on their axial load", () =>
    expectRow(check(SQUARE, row), { k: 1.6, Pu: 1530, Mc: 150, relacion: H1a(1530, 6.4, 150) }));

  test("an index takes RM = 0.85", () =>
    expectRow(check(SQUARE, { ...row, delta_s: undefined, indice: 0.085 }), { delta_s: 1 / 0.9 }));

  test("k is no less than that with which the storey buckles, unless the column leans", () => {
    // With B2 = 1.5 the storey buckles under three times its load.
    const soft = { ...row, k: 1, delta_s: 1.5 };
    expectRow(check(SQUARE, soft), { relacion: 1650 / φPn(S.Pno, 3 * 1650) + ((8 / 9) * 190) / φMn });
    const leaning = { ...gravity, k: undefined, delta_s: 1.5, psiA: "articulado", psiB: "articulado" };
    expectRow(check(SQUARE, leaning), { k: 1, Mmin: 0, relacion: H1a(1500, 4, 40) });
    // The chart gives 1.317 for ψ = 1 at both ends.
    expect(check(SQUARE, { ...row, k: undefined, delta_s: 1.02, psiA: 1, psiB: 1 }).k).toRoundTo("1.317");
  });

  test("a gravity row takes the notional loads, as a portal with a rigid beam would", () => {
    // Its own load drifts it by 0.002·P·L³/(12·EI), and gives 0.002·P·L/2 at each end.
    const delta_s = 1 / (1 - (1500 * 16) / (12 * S.EI));
    expectRow(check(SQUARE, { ...gravity, delta_s }), { Mmin: 6, Mc: 40 + 6 * delta_s, nota: /nocionales/ });
  });

  test("and a trace of lateral moment does not remove them", () =>
    expectRow(check(SQUARE, { ...gravity, M2s: 0.01 }), { Mc: check(SQUARE, gravity).Mc }));

  test("past 1.5 it needs the direct analysis, which past 1.7 adds them to every row", () => {
    expectNoNumbers(check(SQUARE, { ...row, delta_s: 1.51 }), "fuera del método", /metodo=directo/);
    const direct = (delta_s) => check(SQUARE, { ...row, delta_s }, "metodo=directo");
    expectRow(direct(1.7), { k: 1, relacion: H1a(1710, 4, 210) });
    const notional = (6 * 0.64 * S.EI * 0.001) / 4;
    expectRow(direct(2), { Mmin: notional, relacion: H1a(1800, 4, 40 + 2 * (100 + notional)) });
  });

  test("an absent input that decides the verdict is asked for", () => {
    // These moments pass as they are, and fail once B2 multiplies them.
    const room = (Pe) => (9 / 8) * (1 - 1500 / φPn(S.Pno, Pe)) * φMn;
    const near = {
      ...storey,
      delta_s: 1.3,
      Pu: 1500,
      M1: 0,
      M2: 0,
      M1s: 0,
      M2s: (0.98 * room((1500 * 1.3) / 0.3)) / 1.3,
    };
    expectNoNumbers(check(SQUARE, near), "incompleta", /Falta Ps\./);
    expectRow(check(SQUARE, { ...near, Ps: 0 }), { estado: "cumple" });
    expectNoNumbers(
      check(SQUARE, { ...storey, delta_s: 1.4, Pu: 1500, Ps: 0, M1: 0, M2: 0.75 * room(1500 * 3.5) }),
      "incompleta",
      /M1s, M2s/,
    );
    // Under the direct analysis too, where B2 is past the other method's limit.
    const past = { ...storey, delta_s: 2, Pu: 1500, Ps: 0, M1: 0, M2: 0.6 * room(euler(S.EI, 4)) };
    expectNoNumbers(check(SQUARE, past, "metodo=directo"), "incompleta", /M1s, M2s/);
    const weak = byStrips(box(400, 200, 12));
    const Pu = 1.02 * φPn(weak.Pno, euler(weak.EI, 6));
    const narrow = { lu: 4, k: 1.5, delta_s: 1.1, Pu, Ps: 0, M1: 0, M2: 0, M1s: 0, M2s: 10 };
    expectNoNumbers(check(box(200, 400, 12), narrow), "incompleta", /indicey/);
    expectRow(check(box(200, 400, 12), { ...narrow, delta_sy: 1 }), { estado: "cumple" });
  });
});

describe("a cantilever is its own storey", () => {
  const row = { lu: 4, k: 2, voladizo: true, Pu: 1000, M1: 50, M2: 50 };
  const moment = (EI) =>
    50 / Math.cos(4 * Math.sqrt(1000 / EI)) + (0.002 * 1000 * 4) / (1 - 1000 / euler(EI, 8));

  test("unless other columns lean on it", () =>
    expectRow(
      check(SQUARE, { ...row, lu: 2, M1: 0, M2: 0, M1s: 0, M2s: 100, Ps: 0, delta_s: 1.25 }, "ejes=1"),
      {
        relacion: 1000 / φPn(S.Pno, 5000) + ((8 / 9) * 125) / φMn,
      },
    ));

  test("by either method, even with k = 1 written", () => {
    expectRow(check(SQUARE, row, "ejes=1"), { k: 2, relacion: H1a(1000, 8, moment(S.EI)) });
    for (const k of [1, 2])
      expectRow(check(SQUARE, { ...row, k }, "ejes=1; metodo=directo"), {
        relacion: H1a(1000, 4, moment(0.64 * S.EI)),
      });
    expectNoNumbers(check(SQUARE, { ...row, Pu: 0.34 * euler(S.EI, 8) }), "fuera del método", /B2/);
  });
});

describe("walls and materials", () => {
  const short = { lu: 0.5, k: 1, Pu: 5000, M1: 0, M2: 0 };
  const strength = (tube) => esb("CARGA_RESISTENTE", sectionText(tube), 0, AISC) / 0.75;

  // With fy = 320, Es/fy = 625: a flat wall is compact to 56.5 and noncompact to 75, and a round one to 93.75 and 118.75.
  test("thin walls lose strength in compression", () => {
    const of = (tube, steel, core) => {
      const { As, Ac } = byStrips(tube);
      expect(strength(tube)).toBeNear((steel * As + core * 35 * Ac) / 1e3, 1e-5);
      return check(tube, short).nota;
    };
    expect(of(box(677.5, 677.5, 10, 35, 320), 320, 0.85 - 0.15 / 4)).toMatch(/no compacta/);
    expect(of(box(510, 510, 5, 35, 320), 180, 0.7)).toMatch(/Pared esbelta/);
    expect(of(pipe(531.25, 5, 35, 320), 320, 0.95 - 0.25 / 4)).toMatch(/no compacta/);
    expect(of(pipe(600, 4, 35, 320), (0.72 * 320) / 0.24 ** 0.2, 0.7)).toMatch(/Pared esbelta/);
  });

  test.each([
    [box(512, 300, 4, 35, 320), /126.*125/],
    [pipe(780, 4, 35, 320), /195.*193.75/],
    [box(300, 300, 10, 20), /f'c = 20/],
    [box(300, 300, 10, 70), /f'c = 70/],
    [box(300, 300, 10, 42), /41 MPa/, "wc=1900"],
    [box(300, 300, 10, 35, 530), /apéndice 2/],
    [pipe(500, 1.2, 35, 150), /1 %/],
  ])("%j is refused", (...[tube, nota, options]) =>
    expectNoNumbers(check(tube, short, options), "fuera del método", nota),
  );

  test.each([
    pipe(350, 5),
    pipe(600, 4, 69, 300),
    pipe(300, 8.5, 21, 525),
    box(300, 500, 5),
    box(600, 60, 9, 21),
    box(500, 500, 5),
  ])("the steps of %j in bending solve their equations, and give their moments", (tube) => {
    const { steps } = findFunction("MOMENTO_NOMINAL").account([[[sectionText(tube)]], [[0]], [[AISC]]]);
    const size = (quantity) => quantity[0] ?? quantity;
    const bending = steps.filter(({ clause }) => clause.endsWith("I3.4b"));
    expect(bending.some(({ name }) => name === "neutralAxis")).toBe(true);
    for (const { formula: text, values, result } of bending) {
      const [formula, scope] = [parseFormula(text), { key: (key) => size(values[key]) }];
      if (residualOf(formula)) expect(Math.abs(work(residualOf(formula), scope))).toBeLessThan(1e-5);
      else expect(work(formula, scope)).toBeNear(size(result), 1e-11);
    }
  });

  test("the limits themselves are allowed", () => {
    for (const tube of [box(300, 300, 10, 69, 525), box(300, 300, 10, 210 * 0.0980665)])
      expect(check(tube, { ...short, Pu: 100 }).estado).toBe("cumple");
  });
});

describe("the section's functions", () => {
  const text = sectionText(SQUARE);

  test("follow H1-1 with no length", () => {
    expect(esb("MOMENTO_NOMINAL", text, 0, AISC)).toBeNear(S.Mp, 1e-5);
    expect(esb("MOMENTO_NOMINAL", text, 0.6 * S.Pno, AISC)).toBeNear(0.45 * S.Mp, 1e-5);
    expect(esb("MOMENTO_RESISTENTE", text, 0.075 * S.Pno, AISC)).toBeNear(0.95 * φMn, 1e-5);
    expect(esb("MOMENTO_RESISTENTE", text, -0.6 * 0.315 * S.As, AISC)).toBeNear(0.45 * φMn, 1e-5);
    expect(esb("MOMENTO_RESISTENTE", text, 0.76 * S.Pno, AISC)).toEqual(noAnswer(/pasa de la mayor/));
    expect(esb("RELACION_SECCION", text, 0.375 * S.Pno, -0.2 * φMn, AISC, 0.25 * φMn)).toBeNear(0.9, 1e-5);
    expect(esb("CARGA_RESISTENTE", text, 0.1, AISC)).toBeNear(1 / (1 / (0.75 * S.Pno) + 0.8 / 9 / φMn), 1e-5);
  });

  test("the diagram is closed, and each point has a ratio of 1", () => {
    const wide = sectionText(box(400, 200, 12));
    const points = records(spill("INTERACCION", wide, AISC, "puntos=7; eje=y"));
    expect(points.at(-1)).toEqual(points[0]);
    for (const { PR, MR } of points) expect(esb("RELACION_SECCION", wide, PR, 0, AISC, MR)).toBeNear(1, 1e-9);
  });
});

test("the combinations are ASCE 7's, and COLUMNAS_RIGE reads them", () => {
  const column = { id: "C", seccion: sectionText(SQUARE), lu: 4, k: 1, delta_s: 1, PD: 900, M1D: 0, M2D: 20 };
  const loads = { ...column, PL: 400, M1L: 0, M2L: 10, PW: 100, M1W: 0, M2W: 90 };
  const combined = spill("COMBINACIONES", tableOf(loads), AISC, "SI");
  expect(records(combined).map(({ combinacion }) => combinacion)).toEqual(
    expect.arrayContaining(["1.4D", "1.2D+1.6L", "1.2D+L+W", "0.9D-W"]),
  );
  const [worst] = records(spill("COLUMNAS_RIGE", combined, AISC, "SI"));
  expectRow(worst, { combinacion: "1.2D+L+W", relacion: H1a(1580, 4, 124) });
});

describe("a refusal says what to use", () => {
  const bars = "BARRAS; b=400; h=400; rec=60; nb=3; nh=3; barra=314; fc=28; fy=420; unidades=SI";
  const row = { id: "C", lu: 3, k: 1, Pu: 500, M1: 10, M2: 10, betad: 0.6 };
  const tubes = tableOf({ ...row, seccion: sectionText(SQUARE) });

  test("for a section of the other kind", () => {
    for (const section of [{ seccion: bars }, { b: 400, h: 400, fc: 28 }])
      expectNoNumbers(checked({ ...row, ...section }, AISC), "fuera del método", /SECCION_TUBO.*ACI-318-19/);
    expectNoNumbers(
      checked({ ...row, seccion: sectionText(SQUARE) }, "EC2"),
      "fuera del método",
      /AISC-360-22/,
    );
    expect(esb("MOMENTO_NOMINAL", bars, 0, AISC)).toEqual(noAnswer(/SECCION_TUBO/));
    expectNoNumbers(check(SQUARE, { ...row, armado: "4#6" }), "dato inválido", /Quite armado/);
  });

  test("for bars to be chosen", () => {
    const refusal = invalid(/solo revisa tubos.*COLUMNAS/);
    expect(esb("ACERO_REQUERIDO", bars, 500, 10, 10, 1, 3, 0.6, AISC)).toEqual(refusal);
    expect(esb("COLUMNAS", tubes, AISC, "SI", "acero=si")).toEqual(refusal);
    expect(esb("COLUMNAS_DISENO", tubes, AISC, "SI")).toEqual(refusal);
  });

  test.each([
    [AISC, "metodo=general"],
    [AISC, "EI=acero"],
    [AISC, "clase=1"],
    ["EC2", "metodo=directo"],
    ["ACI-318-19", "esquinas=rectas"],
  ])("under %s, for %s", (code, options) =>
    expect(esb("COLUMNAS", tubes, code, "SI", options)).toEqual(invalid(/no se aplica/)),
  );
});
