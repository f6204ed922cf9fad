// The nonlinear column functions, as built.
import { column, esb, invalid, noAnswer, records, spill } from "../support/functions";

const _ = undefined;
const RECT =
  "RECT; b=40; h=40; rec=4; As=15.707963267949; Asp=15.707963267949; fc=240; fy=4200; unidades=MKS";
const TUBE = "TUBO; b=20; h=30; t=1.2; fc=280; fy=3500; unidades=MKS";
const LOPSIDED = "RECT; b=30; h=30; rec=5; As=2; Asp=30; fc=250; fy=4200; unidades=MKS";

// The directrix study's columns, worked independently with thin strips.
describe.each([
  [RECT, 104.04, 5, 0, "30.7601", "inestabilidad"],
  [RECT, 104.04, 5, _, "28.6793", "inestabilidad"],
  [RECT, 172.23, 5, 0, "28.7034", "agotamiento"],
  [TUBE, 13.729, 12.75, 0, "36.7506", "inestabilidad"],
])("the reference column %#", (section, N, Le, ea, M1, modo) => {
  test("has its moment and its mode", () => {
    const governing = records(spill("DIRECTRIZ", section, N, Le, ea)).filter((row) => row.modo);
    expect(governing).toMatchObject([{ M1: esb("DIRECTRIZ_MU", section, N, Le, ea), modo }]);
    expect(governing[0].M1).toRoundTo(M1);
  });

  test("gives its load back", () => expect(esb("DIRECTRIZ_NU", section, M1 / N, Le, ea)).toBeNear(N, 1e-5));
});

test("every unit system gives one column one strength", () => {
  const options = (fl) => `concreto=confinado; fl=${fl}; ecu=0.012; extremos=0.5`;
  const si = esb(
    "SECCION_CIRC",
    508,
    50.8,
    9,
    "#8",
    4 * 6.894757293168,
    60 * 6.894757293168,
    "SI",
    "Es=199947.9615",
  );
  const us = esb("SECCION_CIRC", 20, 2, 9, "#8", 4, 60, "US");
  const kip = 4.4482216152605;
  expect(esb("DIRECTRIZ_NU", si, 0.3048, 9.144, _, options(0.25 * 6.894757293168))).toBeNear(
    kip * esb("DIRECTRIZ_NU", us, 1, 30, _, options(0.25)),
    1e-8,
  );
});

describe("MOMENTO_CURVATURA", () => {
  const rows = records(spill("MOMENTO_CURVATURA", RECT, 104.04));
  const marked = (event) => rows.find(({ evento }) => evento.includes(event));
  const strainAt = ({ eps_sup, eps_inf }, depth) => eps_sup + ((eps_inf - eps_sup) * depth) / 40;

  test("is in equilibrium at 51 rising curvatures", () => {
    expect(rows).toHaveLength(51);
    rows.forEach(({ N, curvatura }, i) => {
      expect(N).toBeNear(104.04, 1e-11);
      expect(curvatura).toBeGreaterThan(rows[i - 1]?.curvatura ?? -1);
    });
  });

  test("marks first yield on each side, and its limit", () => {
    expect(strainAt(marked("fluencia en tensión"), 36)).toBeNear(-0.0021, 1e-9);
    expect(strainAt(marked("fluencia en compresión"), 4)).toBeNear(0.0021, 1e-9);
    expect(rows.at(-1).evento).toBe("límite del concreto");
    expect(rows.at(-1).eps_sup).toBeNear(0.0035, 1e-9);
    expect(records(spill("MOMENTO_CURVATURA", RECT, 0)).at(-1).evento).toBe("límite del acero");
  });
});

describe("MOMENTO_CURVATURA in tension", () => {
  test("starts with the steel alone, and ends at its strain limit", () => {
    const rows = records(spill("MOMENTO_CURVATURA", RECT, -60));
    expect(rows).toHaveLength(51);
    for (const { N } of rows) expect(N).toBeNear(-60, 1e-10);
    expect(rows[0].eps_sup).toBeNear(-60_000 / (10 * Math.PI * 2e6), 1e-9);
    expect(rows[1].M / rows[1].curvatura).toBeNear((2e6 * 10 * Math.PI * 16 ** 2) / 1e7, 1e-9);
    expect(rows[1].eje_neutro).toBeLessThan(0);
    expect(rows.at(-1).evento).toBe("límite del acero");
  });

  test("has the lever rule's moment when the concrete never closes", () => {
    expect(records(spill("MOMENTO_CURVATURA", RECT, -125)).at(-1).M).toBeNear(
      (42 * Math.PI - 125) * 0.16,
      1e-9,
    );
  });

  test("says what the steel can carry", () => {
    expect(esb("MOMENTO_CURVATURA", RECT, -132)).toEqual(noAnswer(/tensión pura, -131\.9/));
  });
});

describe("a slender column whose equivalent moment would allow 222.3 kN·m", () => {
  // Thin strips, with the deflections integrated until they settle, give 203.97.
  const SECTION = "RECT; b=300; h=500; rec=50; As=750; Asp=750; fc=30; fy=420; unidades=SI";
  const ENDS = "extremos=-0.25";
  const args = [SECTION, 450, 15, _, ENDS];

  test.each(["modelo", "mirza", "general"])("carries 204.0 by %s, and gives its load back", (method) => {
    const options = `${ENDS}; metodo=${method}`;
    const M1 = esb("DIRECTRIZ_MU", SECTION, 450, 15, _, options);
    expect(M1).toBeLessThanOrEqual(204);
    expect(M1).toBeNear(203.97, 2e-4);
    expect(esb("DIRECTRIZ_NU", SECTION, 203.97 / 450, 15, _, options)).toBeNear(450, 2e-4);
  });

  test("has that bound in every table", () => {
    const withM1 = records(spill("DIRECTRIZ", ...args)).filter(({ M1 }) => M1 !== "");
    expect(withM1).toMatchObject([
      { M1: expect.closeTo(203.97, 1), evento: expect.stringMatching(/deformada real/) },
    ]);
    expect(withM1[0].e_geometrica).toBeNear(withM1[0].e_mecanica, 1e-9);
    expect(records(spill("COLUMNA_METODOS", SECTION, 450, 15, "ACI-318-19", _, ENDS))[1]).toMatchObject({
      razon: 1,
      nota: expect.stringMatching(/rige: deformada real/),
    });
    const stresses = (options) => spill("DIRECTRIZ_ESFUERZOS", SECTION, 450, 15, _, _, options);
    expect(stresses(ENDS)).toEqual(stresses(`${ENDS}; metodo=general`));
  });

  test("has an interaction diagram within the general method's", async () => {
    for (const { N, M1 } of records(await spill("INTERACCION_ESBELTA", SECTION, 30, _, ENDS)).slice(1, 20)) {
      expect(M1).toBeLessThan(1.000001 * esb("DIRECTRIZ_MU", SECTION, N, 15, _, `${ENDS}; metodo=general`));
    }
  });

  test.each([
    [15, -0.25, "deformada real"],
    [15, 0.99, "momentos iguales"],
    [15, -1, "agotamiento del extremo"],
    [5, 0.9, "momento equivalente"],
  ])("with Le = %d and extremos = %d, MEMORIA names the bound: %s", async (Le, ratio, bound) => {
    const steps = await spill("MEMORIA", "DIRECTRIZ_MU", SECTION, 450, Le, _, `extremos=${ratio}`);
    expect(steps.find((step) => step.includes("Límite que rige"))).toContain(bound);
  });
});

describe("DIRECTRIZ_ESFUERZOS", () => {
  test("gives stresses that add up to the load and the moment", () => {
    const depths = column(4, 36, ...Array.from({ length: 2000 }, (_, i) => (i + 0.5) / 50));
    const [top, bottom, ...strips] = records(spill("DIRECTRIZ_ESFUERZOS", RECT, 104.04, 5, 0, depths));
    const forces = [
      ...[top, bottom].map(({ acero, profundidad }) => [5 * Math.PI * acero, profundidad]),
      ...strips.map(({ concreto, profundidad }) => [0.8 * concreto, profundidad]),
    ];
    const { M } = records(spill("DIRECTRIZ", RECT, 104.04, 5, 0)).find(({ modo }) => modo);
    expect(forces.reduce((sum, [force]) => sum + force, 0)).toBeNear(104_040, 1e-6);
    expect(forces.reduce((sum, [force, depth]) => sum + force * (20 - depth), 0)).toBeNear(M * 1e5, 1e-6);
  });

  test("leaves out a material where it is absent", () => {
    const [wall, inside] = records(spill("DIRECTRIZ_ESFUERZOS", TUBE, 50, 5, 0, column(0.5, 3)));
    expect([wall.concreto, wall.acero, inside.concreto]).toEqual([
      "",
      expect.closeTo(3500),
      expect.closeTo(238),
    ]);
    const withSteel = records(spill("DIRECTRIZ_ESFUERZOS", RECT, 50, 5)).filter(({ acero }) => acero !== "");
    expect(withSteel.map(({ profundidad }) => profundidad)).toEqual([4, 36]);
  });

  test("refuses a depth outside the section", () => {
    expect(esb("DIRECTRIZ_ESFUERZOS", RECT, 50, 5, 0, 41)).toEqual(invalid(/de 0 a h = 40 cm/));
  });
});

describe("INTERACCION_ESBELTA", () => {
  test("holds DIRECTRIZ_MU at each load, from pure bending to the largest load", () => {
    const rows = records(spill("INTERACCION_ESBELTA", RECT, [[0, 25]]));
    const [section, slender] = [rows.slice(0, 25), rows.slice(25)];
    expect(section.at(-1).N).toBeNear((0.85 * 240 * 1600 + 10 * Math.PI * 4200) / 1000, 1e-9);
    expect(new Set(section.map(({ modo }) => modo))).toEqual(new Set(["agotamiento"]));
    expect(slender.at(-1).N).toBeNear(esb("DIRECTRIZ_NU", RECT, 0, 10), 1e-9);
    for (const { N, M1 } of slender.slice(0, -1)) expect(M1).toBeNear(esb("DIRECTRIZ_MU", RECT, N, 10), 1e-9);
  });

  test("shows the smallest moment of unequal steel", () => {
    const { N, M1_min } = records(spill("INTERACCION_ESBELTA", LOPSIDED, 5, 0)).at(-2);
    expect(M1_min).toBeGreaterThan(0);
    expect(M1_min).toBeNear(esb("DIRECTRIZ_MMIN", LOPSIDED, N, 1.5, 0), 1e-9);
  });
});

describe("COLUMNA_METODOS", () => {
  const byMethod = (...args) =>
    Object.fromEntries(records(spill("COLUMNA_METODOS", ...args)).map((row) => [row.metodo, row]));

  test("gives each nonlinear method's own result", () => {
    const rows = byMethod(RECT, 104.04, 8, "ACI-318-05", _, "extremos=0.9");
    for (const method of ["modelo", "mirza", "general"]) {
      expect(rows[method].M1).toBe(esb("DIRECTRIZ_MU", RECT, 104.04, 8, _, `extremos=0.9; metodo=${method}`));
    }
  });

  test("divides the code's strength by its magnifier", () => {
    const rows = byMethod(RECT, 104.04, 8, "ACI-318-05", _, "betad=0.3");
    const Pc = (Math.PI ** 2 * 0.4 * 15_100 * Math.sqrt(240) * 40 ** 4) / 12 / 1.3 / 800 ** 2;
    const δ = 1 / (1 - 104_040 / (0.75 * Pc));
    expect(rows["norma nominal"].M1).toBeNear(esb("MOMENTO_NOMINAL", RECT, 104.04, "ACI-318-05") / δ, 1e-9);
    expect(rows["norma de diseño"].M1).toBeNear(
      esb("MOMENTO_RESISTENTE", RECT, 104.04, "ACI-318-05") / δ,
      1e-9,
    );
  });

  test("says why a method has no answer, and gives the others", () => {
    const rows = byMethod(TUBE, 50, 8, "NTC-2017");
    expect(rows["norma nominal"]).toMatchObject({ M1: "", estado: "sin resultado" });
    expect(rows.general).toMatchObject({ razon: 1, estado: "calculada" });
    expect(byMethod(LOPSIDED, 290, 1, "NTC-2017", 0).modelo.nota).toMatch(/M1_min/);
  });
});

describe("a stress-strain table", () => {
  const material = (units, ...points) => esb("MATERIAL_TABLA", [["strain", "stress"], ...points], units);

  test("reaches a function as text or in a range of options, in its own units", () => {
    const steel = material("SI", [0.01, 411.8793], [0.0021, 411.8793]);
    expect(steel).toBe("CURVA SI 0:0 0.0021:411.8793 0.01:411.8793");
    expect(esb("DIRECTRIZ_MU", RECT, 104.04, 5, 0, `acero=${steel}`)).toRoundTo("30.7601");
    expect(esb("DIRECTRIZ_MU", RECT, 104.04, 5, 0, [["acero", steel]])).toRoundTo("30.7601");
  });

  test.each([
    [[[2, 240]], /2 ‰ es 0.002/],
    [[[-0.002, -240]], /alguno en compresión/],
    [[[0.002, 240], [0.003, -1]], /signo/],
    [[[0, 10], [0.002, 240]], /0 en 0/],
    [[[0.002, 240], [0.002, 200]], /se repite/],
    [[[0.002, "x"]], /esfuerzo = "x"/],
    [Array.from({ length: 150 }, (_, i) => [(i + 1) / 1e4, 240]), /100 puntos/],
  ])("%#: bad points are refused", (points, message) => {
    expect(material("MKS", ...points)).toEqual(invalid(message));
  }); // prettier-ignore
});

test.each([
  ["fl=10", invalid(/solo actúa con concreto=confinado/)],
  ["Ec=200000", invalid(/solo actúa/)],
  ["concreto=confinado; fl=10", invalid(/ecu/)],
  ["concreto=confinado; fl=100; ecu=0.02", noAnswer(/Mander/)],
  ["concreto=CURVA SI 0.002:240", invalid(/Revise las unidades/)],
  ["concreto=CURVA MKS 0.002:240; ecu=0.003", invalid(/pasa del final/)],
  ["concreto=CURVA MKS 0.002:240; alfa=1", invalid(/solo actúa/)],
  ["concreto=CURVA MKS 0.002", invalid(/MATERIAL_TABLA/)],
  ["acero=CURVA MKS 0.002:4200 0.1:3000", invalid(/no puede decaer/)],
  ["ecu=3.5", invalid(/ecu = 3.5/)],
  ["gamma_c=0.65", invalid(/gamma_c = 0.65/)],
  ["extremos=1.2", invalid(/de -1 a 1/)],
])("the options %s are refused", (options, error) => {
  expect(esb("DIRECTRIZ_MU", RECT, 100, 5, _, options)).toEqual(error);
});

test("a section with a bare face has no core to confine", () => {
  const bare = LOPSIDED.replace("As=2", "As=0");
  expect(esb("DIRECTRIZ_NU", bare, 0, 5, _, "concreto=confinado; fl=10; ecu=0.02")).toEqual(
    noAnswer(/núcleo/),
  );
});

test.each(["modelo", "mirza", "general"])(
  "at the ends of its range of loads, %s works or says why not",
  (method) => {
    const moment = (N, Le) => esb("DIRECTRIZ_MU", RECT, N, Le, 0, `metodo=${method}`);
    expect(moment(0, 12)).toBeNear(records(spill("MOMENTO_CURVATURA", RECT, 0)).at(-1).M, 1e-9);
    expect(moment(458.3, 0.5)).toBeGreaterThan(0);
    expect(moment(458.4, 0.5)).toEqual(noAnswer(/se aplasta/));
    const buckling = esb("DIRECTRIZ_NU", RECT, 0, 16, 0, `metodo=${method}`);
    expect(moment(0.999 * buckling, 16)).toBeGreaterThan(0);
    expect(moment(1.001 * buckling, 16)).toEqual(noAnswer(/pandea/));
  },
);

test("a long range of slow cases goes on in slices", async () => {
  const eccentricities = column(...Array(26).fill(0.3));
  const result = spill("DIRECTRIZ_NU", RECT, eccentricities, 5, 0, "metodo=general");
  expect(Array.isArray(result)).toBe(false);
  expect((await result).at(-1)).toEqual([esb("DIRECTRIZ_NU", RECT, 0.3, 5, 0, "metodo=general")]);
});
