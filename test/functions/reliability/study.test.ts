import { esb, invalid, records, spill } from "../../support/functions";
import { firstCell, rect, rowsOf } from "../../support/reliability";

const _ = undefined;

test("the study has table 7.1's sections in two concretes, at every zone, slenderness and ratio", () => {
  const cases = records(spill("CASOS_ESTUDIO"));
  const distinct = (key) => new Set(cases.map((row) => row[key])).size;
  expect([cases.length, ...["seccion", "serie", "grupo", "Rc"].map(distinct)]).toEqual([
    18 * 2 * 4 * 3 * 6,
    36,
    36,
    8,
    6,
  ]);
  expect(cases.at(-1)).toMatchObject({
    seccion: esb("SECCION_RECT", 40, 160, 4, 93.26, 93.26, 700, 4200, "MKS"),
    e: "flexion",
    lu: 24,
    k: 0.7,
    Rc: 0.9,
  });
  expect(records(spill("CASOS_ESTUDIO", rect(), 0.5, 10, 0.5))).toMatchObject([
    { e: 0.45, lu: 9, grupo: "e/h=0.5, 250 kgf/cm²" },
  ]);
});

describe("the trends of the study's chapter 8", () => {
  let results, rows;
  beforeAll(
    async () => (rows = records((results = await spill("CONFIABILIDAD", spill("CASOS_ESTUDIO"), 300)))),
  );
  function β(where) {
    const chosen = rows.filter((row) => Object.entries(where).every(([key, value]) => row[key] === value));
    return chosen.reduce((sum, { beta }) => sum + beta, 0) / chosen.length;
  }

  test("8.1.1: concrete of 700 is less reliable than that of 250 in compression, but only if it varies as much", async () => {
    const cases = spill("CASOS_ESTUDIO", [[rect(), rect({ fc: 700 })]], "compresion", 0, 0.6);
    const alike = [["variable", "cov"], ["fc", 34.4 / 254.24]]; // prettier-ignore
    const [ordinary, strong] = await rowsOf("CONFIABILIDAD", cases, _, _, alike);
    expect(strong.media / strong.Rd).toBeLessThan(ordinary.media / ordinary.Rd);
    expect(strong.beta).toBeLessThan(ordinary.beta);
    // With the study's own 8.4 % against 13.5 % the order is the reverse of its figure 8.1.
    expect(β({ zona: "compresion", fc: 700 })).toBeGreaterThan(β({ zona: "compresion", fc: 250 }));
  });

  test("8.1.2: pure bending has about 80 % of the index of pure compression, and less than the balanced state", () => {
    expect(β({ zona: "flexion", fc: 250 }) / β({ zona: "compresion", fc: 250 })).toBeCloseTo(0.8, 1);
    for (const fc of [250, 700]) {
      for (const zona of ["intermedia", "flexion"])
        expect(β({ zona, fc })).toBeLessThan(β({ zona: "balanceada", fc }) - 0.5);
    }
  });

  test("8.1.3: β grows with slenderness in compression and at balance, and not in pure bending", () => {
    const by = (zona) => [0, 10, 15].map((esbeltez) => β({ zona, esbeltez }));
    const [compression, balance, bending] = ["compresion", "balanceada", "flexion"].map(by);
    expect(compression[2] / compression[0]).toBeGreaterThan(1.01);
    expect(compression[2] / compression[0]).toBeLessThan(1.05);
    expect(balance[1]).toBeGreaterThan(balance[0]);
    expect(balance[2]).toBeGreaterThan(balance[1]);
    expect(bending).toEqual([bending[0], bending[0], bending[0]]);
  });

  test("8.1.4: β grows with Rc, up to where the load varies least; with the variations as printed it would fall", async () => {
    const curve = async (options) =>
      (await rowsOf("BETA_RESUMEN", results, "Rc", _, _, options)).map(({ beta }) => beta);
    const [rising, printed] = [(await curve()).slice(0, 5), await curve("covMuerta=0.18; covViva=0.1")];
    expect(rising).toEqual([...new Set(rising)].sort());
    expect(printed).toEqual([...new Set(printed)].sort().reverse());
  });

  test("9.2: a lower dead factor and a higher live one make β more uniform", async () => {
    const [present, , { FCM, FCV, objetivo }] = await rowsOf("CALIBRACION", results);
    expect(FCM).toBeLessThan(1.4);
    expect(FCV).toBeGreaterThan(1.4);
    expect(objetivo).toBeLessThan(present.objetivo);
    const spread = async (...factors) => {
      const curve = (await rowsOf("BETA_RESUMEN", results, "Rc", ...factors)).map(({ beta }) => beta);
      return Math.max(...curve) - Math.min(...curve);
    };
    expect(await spread(FCM, FCV)).toBeLessThan(await spread());
    expect(await spread(1.3, 1.5)).toBeLessThan(await spread());
  });
});

describe("a table of cases", () => {
  const HEADER = ["Rc", "Sección", "lu (cm)", "e", "id", "serie", "k"];

  test("each row is what the single functions give", async () => {
    const options = "FCM=1.3; FCV=1.5; covViva=0.25; emin=si";
    const [row] = await rowsOf(
      "CONFIABILIDAD",
      [HEADER, [0.7, rect(), 1000, 0.02, "=A1", 4, 0.9]],
      200,
      9,
      _,
      options,
    );
    const [{ media, desv, inestables, error_desv }] = await rowsOf(
      "SIMULACION",
      rect(),
      0.02,
      9,
      200,
      9,
      _,
      "serie=4",
    );
    const design = [
      media,
      desv,
      esb("RESISTENCIA_DISENO", rect(), 0.02, 9, 0.7, "emin=si"),
      0.7,
      1.3,
      1.5,
      "covViva=0.25",
    ];
    expect(row).toMatchObject({
      id: "=A1",
      media,
      desv,
      error_desv,
      inestables,
      Rd: design[2],
      unidad: "tf",
      estado: "calculada",
    });
    expect(row.beta).toBeNear(esb("BETA_DISENO", ...design), 1e-12);
    expect(row.beta_form).toBeNear(esb("BETA_FORM", ...design), 1e-7);
  });

  test("a bad row has its reason and no numbers, and stops the calibration", async () => {
    const good = [0.7, rect(), 900, "balanceada", "a", "", ""];
    const changed = (index, value) => Object.assign([...good], { [index]: value });
    const si = "RECT; b=400; h=900; rec=40; As=3029; Asp=3029; fc=25; fy=420; unidades=SI";
    const table = [
      HEADER,
      changed(0, 1.2),
      good,
      HEADER.map(() => ""),
      changed(2, 5000),
      changed(1, si),
      changed(3, { code: "#REF!" }),
    ];
    const results = await spill("CONFIABILIDAD", table, 20);
    const rows = records(results);
    expect(rows.map(({ estado, nota }) => [estado, nota])).toEqual([
      ["dato inválido", expect.stringMatching(/Rc = 1.2/)],
      ["calculada", ""],
      ["", ""],
      ["fuera del método", expect.stringMatching(/pasa de 100/)],
      ["dato inválido", expect.stringMatching(/mismas unidades/)],
      ["dato inválido", expect.stringMatching(/#REF!/)],
    ]);
    expect(results.map((row) => row.some((cell) => typeof cell === "number"))).toEqual([
      false,
      false,
      true,
      false,
      false,
      false,
      false,
    ]);
    expect(await firstCell("CALIBRACION", results)).toEqual(
      invalid(/fila 2 del rango: El caso no tiene resultado/),
    );
  });

  test("too many samples or cases are refused before any is drawn", async () => {
    expect(await firstCell("CONFIABILIDAD", spill("CASOS_ESTUDIO"), 1_000_000)).toEqual(
      invalid(/máximo de 50000000 muestras/),
    );
    expect(esb("CASOS_ESTUDIO", _, _, _, [Array(50).fill(0.5)])).toEqual(
      invalid(/21600 casos y el máximo es 20000/),
    );
  });
});
