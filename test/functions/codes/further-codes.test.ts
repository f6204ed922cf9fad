// E.060, CIRSOC 201-25, ACI 318-14 and the Código Estructural. Values with no source named are worked independently.
import { checked, expectRow, tableOf } from "../../support/code-tables";
import { esb, invalid, records, spill } from "../../support/functions";
import { designMoment, squareColumn } from "../../support/layered-section";

const CONTROL_STOREY = { id: "N1", P: 2600, deriva: 0.45, V: 210, h: 480 };
const storey = (options, more, code = "E060") =>
  records(spill("ENTREPISOS", tableOf({ ...CONTROL_STOREY, ...more }), code, options))[0];

describe("E.060", () => {
  test("the control column of a public Peruvian calculator", () => {
    const row = { b: 45, h: 45, fc: 280, lu: 4.2, k: 1, Pu: 190, M1: 9, M2: 14, betad: 0.6 };
    const { Cm, Pc, delta_ns } = checked(row, "E060", undefined, "MKS");
    expect(Cm).toBeCloseTo(0.857, 3);
    expect(Pc).toBeCloseTo(1199.7, 1);
    expect(delta_ns).toBeCloseTo(1.0866, 4);
  });

  test.each(["R=8", "factor=6"])("its control storey, with %s", (options) => {
    const { indice, delta_s, nota } = storey(options);
    expect(indice).toBeCloseTo(0.06964, 5);
    expect(delta_s).toBeCloseTo(1.0749, 4);
    expect(nota).not.toMatch(/Sin factor/);
  });

  test("a row's own factor overrules R, and a storey with neither says so", () => {
    expectRow(storey("R=8", { factor: 1 }), { indice: 0.011607, estado: "sin desplazamiento" });
    expectRow(storey(), { indice: 0.011607, nota: /0\.75·R/ });
  });

  test("R is refused beside factor, and under another code", () => {
    const call = (code, options) => esb("ENTREPISOS", tableOf(CONTROL_STOREY), code, options);
    expect(call("E060", "R=8; factor=6")).toEqual(invalid(/R o factor/));
    expect(call("NTC-2017", "R=8")).toEqual(invalid(/R/));
  });

  test("MEMORIA shows where the factor comes from", () => {
    const steps = records(spill("MEMORIA", "ENTREPISOS", tableOf(CONTROL_STOREY), "E060", "R=8"));
    expectRow(
      steps.find(({ simbolo }) => simbolo === "factor"),
      { valor: 6, formula: /0\.75/ },
    );
  });

  test("stability under gravity takes the elastic index, without 0.75·R", () => {
    // The elastic index is 0.05, and 0.30 with R = 8. 0.05·(Pgrav/1000)·2 reaches 0.6 at 6000.
    const under = (Pgrav) => storey("R=8", { P: 1000, deriva: 1, V: 50, h: 400, Pgrav, betad: 1 });
    expectRow(under(5990), { estado: "con desplazamiento", delta_s: 1 / 0.7 });
    expectRow(under(6010), { delta_s: "", nota: /10\.13\.6/ });
  });

  test("ΣPc cannot stand in for the index", () => {
    expectRow(storey("R=8", { sumaPc: 1e9 }), { delta_s: 1.07486 });
    const row = {
      b: 400,
      h: 400,
      fc: 25,
      lu: 3,
      k: 1.3,
      Pu: 900,
      M1: 0,
      M2: 40,
      M1s: 0,
      M2s: 60,
      betad: 0.6,
    };
    expectRow(checked({ ...row, sumaPu: 1e4, sumaPc: 1e9 }, "E060"), { Mc: "" });
  });
});

test("Ec follows each code's own printings", () => {
  expect(esb("MODULO_EC", 225, "E060", "MKS")).toBeNear(225_000, 1e-12);
  expect(esb("MODULO_EC", 225, "ACI-318-14", "MKS")).toBeNear(226_500, 1e-12);
  expect(esb("MODULO_EC", 225, "CIRSOC-201-25", "MKS")).toBeNear(70_500 / Math.sqrt(0.0980665), 1e-12);
  expect(esb("MODULO_EC", 25, "E060", "SI")).toBeNear(23_500, 1e-12);
  expect(esb("MODULO_EC", 4, "E060", "US")).toBeNear(9400 / Math.sqrt(6.894757), 1e-6);
});

test.each(["ACI-318-14", "ACI-318-19", "CIRSOC-201-25"])("StructurePoint's sway column under %s", (code) => {
  const member = { b: 18, h: 18, fc: 4, lu: 15.5, psiA: 2.027, psiB: 0, Pu: 381.8, betad: 0.6 };
  const loads = { M1: 0, M2: 50.2, M1s: 0, M2s: 53.8, sumaPu: 2031, sumaPc: 49_977 };
  const { k, delta_s, Mc } = checked({ ...member, ...loads }, code, undefined, "US");
  expect(k).toBeCloseTo(1.282, 3);
  expect(delta_s).toBeCloseTo(1.057, 3);
  expect(Mc).toBeCloseTo(107.1, 1);
});

test.each(["E060", "ACI-318-14", "CIRSOC-201-25", "CE-2021"])(
  "%s against layers, as its factor falls",
  (code) => {
    for (const P of [0, 200, 400, 600, 800])
      expect(esb("MOMENTO_RESISTENTE", squareColumn(), P, code)).toBeNear(designMoment(code, P), 1e-6);
  },
);

test.each([
  ["E060", "estribos", 0.8 * 0.7],
  ["E060", "zuncho", 0.85 * 0.75],
  ["ACI-318-14", "estribos", 0.8 * 0.65],
  ["ACI-318-14", "zuncho", 0.85 * 0.75],
  ["CIRSOC-201-25", "estribos", 0.8 * 0.65],
  ["CIRSOC-201-25", "zuncho", 0.85 * 0.75],
])("the axial cap of %s with %s", (code, transverse, share) => {
  const section = `CIRC; D=500; rec=50; n=8; barra=500; fc=28; fy=420; unidades=SI; transversal=${transverse}`;
  const P0 = (0.85 * 28 * (Math.PI * 250 ** 2 - 4000) + 420 * 4000) / 1000;
  expect(esb("CARGA_RESISTENTE", section, 0, code)).toBeNear(share * P0, 1e-9);
});

describe("the limits of steel, in a short column of 400 × 400 mm", () => {
  const status = (code, As, Pu = 300, fc = 30) => {
    const seccion = esb("SECCION_RECT", 400, 400, 50, As / 2, As / 2, fc, 500, "SI");
    return checked({ seccion, lu: 1.5, k: 1, Pu, M1: 0, M2: 5, betad: 0.6 }, code).estado;
  };

  test.each([
    ["E060", 1600, 9600],
    ["ACI-318-14", 1600, 12_800],
    ["CIRSOC-201-25", 1600, 12_800],
    ["CE-2021", 640, 6400],
  ])("%s passes from %d to %d mm²", (code, least, most) =>
    expect([least - 5, least + 5, most - 5, most + 5].map((As) => status(code, As) === "cumple")).toEqual([
      false,
      true,
      true,
      false,
    ]),
  );

  test("the Código Estructural counts on 400 MPa at most, where EC2 has fyd", () => {
    // 0.1·4000 kN is 1000 mm² at 400 MPa, and 920 at 500/1.15.
    const passes = (code, As) => status(code, As, 4000, 50) === "cumple";
    expect([passes("CE-2021", 995), passes("CE-2021", 1005), passes("EC2", 925)]).toEqual([
      false,
      true,
      true,
    ]);
  });
});

describe("combinations", () => {
  const GRAVITY = { id: "C", lu: 3, PD: 100, M1D: 2, M2D: 4, PL: 50, M1L: 1, M2L: 2 };
  const LATERAL = { PW: 20, M1W: -10, M2W: 10, PE: 30, M1E: -20, M2E: 20 };
  const loadsOf = (code) =>
    Object.fromEntries(
      records(spill("COMBINACIONES", tableOf({ ...GRAVITY, ...LATERAL }), code, "SI")).map(
        ({ combinacion, Pu }) => [combinacion, Number(Pu.toFixed(9))],
      ),
    );

  test("of E.060", () =>
    expect(loadsOf("E060")).toEqual({
      "1.4D+1.7L": 225,
      "1.4D": 140,
      "1.25D+1.25L+1.25W": 212.5,
      "1.25D+1.25L-1.25W": 162.5,
      "1.25D+1.25W": 150,
      "1.25D-1.25W": 100,
      "0.9D+1.25W": 115,
      "0.9D-1.25W": 65,
      "1.25D+1.25L+E": 217.5,
      "1.25D+1.25L-E": 157.5,
      "1.25D+E": 155,
      "1.25D-E": 95,
      "0.9D+E": 120,
      "0.9D-E": 60,
    }));

  test.each(["ACI-318-14", "CIRSOC-201-25"])("of %s, with the wind at strength level", (code) =>
    expect(loadsOf(code)).toMatchObject({
      "1.4D": 140,
      "1.2D+1.6L": 200,
      "1.2D+L+W": 190,
      "0.9D-W": 70,
      "1.2D+L+E": 200,
      "0.9D-E": 60,
    }),
  );

  test("of the Código Estructural, whose favourable dead load is 0.8 but with an earthquake", () => {
    const loads = loadsOf("CE-2021");
    expect(loads).toMatchObject({
      "1.35D+1.5L+0.9W": 228,
      "0.8D-1.5W": 50,
      "0.8D+1.5L": 155,
      "D+0.3L-E": 85,
    });
    expect(Object.keys(loads).filter((name) => /^0\.8D.*E/.test(name))).toEqual([]);
  });
});
