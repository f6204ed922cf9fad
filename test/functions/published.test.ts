// Figures from publications, or worked independently where one misprints, through the built functions.
import { column, esb, records, spill } from "../support/functions";

describe("the slenderness thesis, chapter 4", () => {
  test.each([
    ["example 1", 9.5, 8, 3.5, 0.7, "poco esbelta", "1.030"],
    ["example 1", 9.5, 8, 3.5, 0.5, "moderadamente esbelta", "1.059"],
    ["example 1 (misprinted 1.17)", 9.5, 8, 3.5, 0.3, "muy esbelta", "1.159"],
    ["example 1, upper storeys", 9.5, 8, 3, 0.3, "moderadamente esbelta", "1.059"],
    ["example 2", 18.5, 8, 3.5, 0.7, "poco esbelta", "1.030"],
    ["example 2", 18.5, 8, 3.5, 0.5, "moderadamente esbelta", "1.116"],
    ["example 2", 18.5, 8, 3.5, 0.3, "muy esbelta", "1.216"],
    ["example 2, upper storeys", 18.5, 8, 3, 0.3, "moderadamente esbelta", "1.116"],
    ["Acatlán, line B", 10.5, 62, 3.5, 0.35, "moderadamente esbelta", "1.008"],
    ["Acatlán, line 1", 10.5, 12.1, 3.5, 0.8, "poco esbelta", "1.030"],
  ])("%s: h %d, b %d, h1 %d, d %d", (_, h, b, h1, d, frameClass, delta) => {
    expect(esb("CLASE_MARCO", h1, d)).toBe(frameClass);
    expect(esb("DELTA_SIMPLE", h, b, h1, d)).toRoundTo(delta);
    expect(esb("DELTA_SIMPLE", h, b, h1, d * 100, "MKS")).toRoundTo(delta);
  });

  test("Acatlán: Ec and EI", () => {
    const Ec = esb("MODULO_EC", 200, "NTC-2004", "MKS");
    expect(Ec).toRoundTo("197989.8987");
    expect(esb("RIGIDEZ_EI", Ec, (80 * 35 ** 3) / 12, 0)).toRoundTo("22636845088");
    expect(esb("RIGIDEZ_EI", Ec, 285_833.33, 0, undefined, undefined, "MKS")).toRoundTo("2263.68");
    expect(esb("ESBELTEZ_LIMITE", 1, 1, "NTC-2004")).toBe(22);
  });

  test.each([
    ["B", 1.03, "0.7814", 136.78, "13.03", 11_942.173, "1.022"],
    ["1", 1.88, "0.8507", 148.83, "14.17", 10_085.762, "1.027"],
  ])("Acatlán, line %s", (_, psi, k, effectiveLength, slenderness, Pc, delta) => {
    expect(esb("K_NTC", psi, psi)).toRoundTo(k);
    expect(esb("ESBELTEZ", 1, effectiveLength, 10.5)).toRoundTo(slenderness);

    // The sheets print ψ to two decimals and calculate with more, so their Pc lies between these two.
    const critical = (rounded) => esb("CARGA_CRITICA", 2263.6845088, esb("K_NTC", rounded, rounded), 1.75);
    expect(Math.round(critical(psi - 0.005))).toBeGreaterThanOrEqual(Math.round(Pc));
    expect(critical(psi + 0.005)).toBeLessThan(Pc);
    expect(esb("CARGA_CRITICA", 22_636_845_088, 1, effectiveLength) / 1000).toRoundTo(Pc.toFixed(0));
    expect(esb("DELTA_NS", 196, critical(psi))).toRoundTo(delta); // Misprinted 1.01.
  });

  test("Acatlán: λ", () => {
    const index = spill(
      "INDICE_ESTABILIDAD",
      column(105.85, 16.94),
      column(0.002, 0.02),
      column(20, 10),
      3.5,
      2,
    );
    expect(index[0][0]).toRoundTo("0.01");
    expect(index[1][0]).toRoundTo("0.02");
  });
});

describe("the directrix study, in kgf and cm", () => {
  const concrete = () => esb("SECCION_RECT", 40, 40, 4, 5 * Math.PI, 5 * Math.PI, 240, 4200, "kgf-cm");
  const tube = () => esb("SECCION_TUBO", 20, 30, 1.2, 280, 3500, "kgf-cm");
  const governing = (...args) => records(spill("DIRECTRIZ", ...args)).find(({ modo }) => modo !== "");

  test.each([
    ["the concrete column", concrete, 104_040, 500, 0, "30760.1", "inestabilidad"],
    ["with the default ea", concrete, 104_040, 500, undefined, "28679.3", "inestabilidad"],
    ["with the load of its table 1", concrete, 172_230, 500, 0, "28703.4", "agotamiento"],
    ["the tube (misprinted 37,069.6)", tube, 13_729, 1275, 0, "36750.6", "inestabilidad"],
  ])("%s, as worked independently", (_, section, N, Le, ea, M1, mode) => {
    expect(esb("DIRECTRIZ_MU", section(), N, Le, ea) / 100).toRoundTo(M1);
    expect(governing(section(), N, Le, ea)).toMatchObject({
      modo: mode,
      M1: esb("DIRECTRIZ_MU", section(), N, Le, ea),
    });
  });

  test("the governing curvatures, as worked independently", () => {
    expect(governing(concrete(), 104_040, 500, 0).curvatura * 100).toRoundTo("0.013254");
    expect(governing(tube(), 13_729, 1275, 0).curvatura * 100).toRoundTo("0.02053");
  });

  test("its table 3, as printed", () => {
    const { M1, e_mecanica } = governing(concrete(), 104_040, 500, 0);
    expect(M1 / 100).toBeNear(30_761.6, 1e-4);
    expect(M1 / 104_040 / 100).toRoundTo("0.2957");
    expect(e_mecanica / 100).toRoundTo("0.33");
  });
});

test("StructurePoint's non-sway column, ACI 318-19", () => {
  const k = esb("K_ARRIOSTRADO", 4.32, "articulado");
  const Ec = esb("MODULO_EC", 3, "ACI-318-19", "US");
  expect(k).toRoundTo("0.959");
  expect(Ec).toRoundTo("3122");
  const EI = esb("RIGIDEZ_EI", Ec, 17 ** 4 / 12, 0.4, undefined, 360, "US");
  const Pc = esb("CARGA_CRITICA", EI, 0.959, 10);
  expect(Pc).toRoundTo("7871");
  expect(esb("MOMENTO_MINIMO", 525, 17, "ACI-318-19", "US")).toRoundTo("48.56");
  expect(esb("DELTA_NS", 525, Pc, esb("FACTOR_CM", 0, 105, "ACI-318-19")) * 105).toBe(105);
});

test("the ASCE 7 storey example", () => {
  const index = esb("INDICE_ESTABILIDAD", 12_493, 0.72, 363, 240);
  expect(index).toRoundTo("0.103");
  expect(esb("DELTA_S", index)).toRoundTo("1.115");
});
