import fc from "fast-check";
import { UNIT_SYSTEMS } from "../../../functions/boundary/units";
import { parseUnit, scaleAs } from "../../../functions/boundary/unit-labels";
import { frame, members, nearly } from "../../support/typed-tables";

// The kilogram-force, the pound-force and the inch by their definitions, in N and mm.
const [KGF, LBF, IN] = [9.80665, 0.45359237 * 9.80665, 25.4];

describe("labels", () => {
  test.each([
    ["length", 1000, ["m", "(m)", "[M]", "mts.", "metros", "en m"]],
    ["size", 10, ["cm", "cm.", "Centímetros", "\u00a0cm\u200b"]],
    ["size", IN, ["in", "pulg", "inches"]],
    ["length", 12 * IN, ["ft", "pies"]],
    ["area", 100, ["cm2", "cm²", "cm^2"]],
    ["inertia", 1e12, ["m4", "m⁴"]],
    ["force", 1000 * KGF, ["t", "T", "tf", "ton", "Ton", "tonf", "Tonf", "tn", "toneladas"]],
    ["force", 1000, ["kN", "KN"]],
    ["force", 1e6, ["MN"]],
    ["force", KGF, ["kg", "kgf", "Kgf"]],
    ["force", 1000 * LBF, ["kip", "Kips", "k"]],
    ["stress", KGF / 100, ["kgf/cm²", "kg/cm2", "Kg / cm^2", "ksc"]],
    ["stress", 1, ["MPa", "Mpa", "N/mm²", "MN/m2"]],
    ["stress", 1000, ["GPa", "kN/mm2"]],
    ["stress", 1e-3, ["kPa", "KN/m2"]],
    ["stress", KGF / 1000, ["tonf/m²", "t/m2"]],
    ["stress", LBF / IN ** 2, ["psi", "lb/in²"]],
    ["stress", (1000 * LBF) / IN ** 2, ["ksi", "kip/in2"]],
    ["stress", (1000 * LBF) / (12 * IN) ** 2, ["ksf", "Kip/ft2"]],
    ["moment", 1e6 * KGF, ["tonf-m", "t·m", "t.m", "tm", "ton m", "m-t", "T*m", "t x m", "ton–m"]],
    ["moment", 1e6, ["kN·m", "kN-m", "kNm", "KN⋅m", "kN_m"]],
    ["moment", 10 * KGF, ["kgf-cm", "kgcm"]],
    ["moment", 12_000 * LBF * IN, ["kip-ft", "k-ft", "ft-kips"]],
    ["moment", 1, ["N-mm", "Nmm"]],
    ["rigidity", 1e9, ["kN·m²", "kNm2"]],
    ["curvature", 1e-3, ["1/m"]],
    ["density", 1, ["kg/m3"]],
    ["density", 1000 / KGF, ["kN/m³"]],
    ["none", 1, ["-", "adim.", "Unitless"]],
    ["none", 0.01, ["%"]],
  ])("of %s worth %d: %j", (dimension, scale, labels) => {
    expect(labels.map((text) => scaleAs(parseUnit(text), dimension))).toEqual(
      nearly(labels.map(() => scale)),
    );
  });

  test.each(["furlong", "km", "10^6 mm4", "x1000", "ton-ft", "ton/in2", "kg/cm/cm", "m/", "cm5", "°", "constructor", "kN, m"])(
    "%j is not taken for a unit",
    (text) => expect(parseUnit(text)).toBeUndefined(),
  ); // prettier-ignore

  test("every unit that the product prints reads back as itself", () => {
    for (const system of UNIT_SYSTEMS) {
      for (const [dimension, unit] of Object.entries(system).filter(([, value]) => value?.scale)) {
        expect([unit.label, scaleAs(parseUnit(unit.label), dimension)]).toEqual(
          nearly([unit.label, unit.scale]),
        );
      }
    }
  });
});

describe("with a system of units", () => {
  const ROW = ["C1", 40, 250, 3.5, 120, 8];
  const READ = [
    expect.objectContaining(nearly({ h: 400, fc: 2.5 * KGF, lu: 3500, Pu: 120e3 * KGF, M1s: 8e6 * KGF })),
  ];
  const KEYS = ["id", "h", "fc", "lu", "Pu", "M1s"];
  const UNITS = ["", "cm", "kg/cm2", "m", "t", "t-m"];

  test.each([
    ["in brackets", [["id", "h (cm)", "f'c [kg/cm²]", "lu(m)", "Pu\n(ton)", "M1s (t·m)"], ROW]],
    ["after the name", [["id", "h_cm", "fc kg/cm2", "lu, m", "Pu en toneladas", "M1s/tm"], ROW]],
    ["in a row beneath", [KEYS, UNITS, ROW]],
    ["in brackets beneath, with zeros for blanks", [KEYS, [0, "(cm)", "(kg/cm2)", "[m]", "(t)", "(t-m)"], ROW]],
    ["in a row above", [UNITS, KEYS, ROW]],
    ["twice, alike", [["id", "h (cm)", "fc", "lu", "Pu (tonf)", "M1s"], UNITS, ROW]],
  ])("units %s are converted", (_, grid) => {
    for (const units of ["MKS", "SI", "US"]) expect(members(grid, units)).toEqual(READ);
  }); // prettier-ignore

  test("a column with no unit is in the system's", () => {
    expect(members([["id", "h (mm)", ...KEYS.slice(2)], ["C1", 400, ...ROW.slice(2)]], "MKS")).toEqual(READ); // prettier-ignore
  });

  test("a header in the system's own unit changes no digit", () => {
    const row = ["C1", 40.1, 250.3, 3.7, 120.7, 8.1];
    expect(members([KEYS, UNITS, row], "MKS")).toEqual(members([KEYS, row], "MKS"));
  });

  test("a percentage is a hundredth", () => {
    expect(members([[...KEYS, "βd (%)"], [...ROW, 45]], "MKS")[0].betad).toBeNear(0.45, 1e-15); // prettier-ignore
  });

  test.each([
    [[["id", "h (varas)", "fc", "lu", "Pu"]], /"varas" \(row 1, column 2 of the range\) is not a known unit/],
    [[["id", "h", "fc", "lu", "Pu (t-m)"]], /"t-m" \(row 1, column 5 .*not a unit of Pu.* tf, kN, kip/],
    [[["id", "h", "fc", "lu", "Pu (servicio)"]], /"servicio" .* not a known unit/],
    [[[...KEYS, "indice (cm)"]], /indice takes no unit/],
    [[KEYS, ["", "varas", "", "", "", ""]], /"varas" \(row 2, column 2/],
    [[KEYS, ["", "cm", "kg", "m", "t", "t-m"]], /"kg" \(row 2, column 3 .*not a unit of fc/],
    [[["id", "h (mm)", ...KEYS.slice(2)], UNITS], /h has two units: "mm" and "cm" \(row 2, column 2/],
    [[KEYS, ["", "cm", "kg/cm2", "m", "t", 1000]], /Row 2 .* other units/],
    [[KEYS, UNITS, ROW, KEYS, ["", "mm", "MPa", "m", "kN", "kN-m"]], /Row 5 .* other units/],
    [[KEYS, ROW, ["id", "fc", "h", "lu", "Pu", "M1s"]], /Row 3 .* other headers/],
  ])("%j is refused", (top, message) => expect(members([...top, ROW], "MKS")).toMatch(message)); // prettier-ignore

  test("a value that its unit makes impossible is shown as typed", () => {
    expect(members([["id", "h", "fc (MPa)", "lu", "Pu"], ROW], "MKS")).toEqual([expect.stringMatching(/^fc = .* In the table: 250 MPa\.$/)]); // prettier-ignore
  });
});

describe("with consistent units", () => {
  const nodes = (x, y) => [["nudo", x, y], [1, 2, 300]]; // prettier-ignore
  const bars = (E, I) => [["i", "j", E, I], [1, 2, 200, 5000]]; // prettier-ignore
  const loads = (Fx, M) => [["nudo", Fx, M], [1, 7, 9]]; // prettier-ignore
  const values = (tables) => tables.map(([row]) => row).reduce((all, row) => ({ ...all, ...row }));

  test("all tables go to the length of the first and the force of the last", () => {
    const read = frame(nodes("x (m)", "y (cm)"), bars("E (GPa)", "I (cm4)"), loads("Fx (kN)", "M (t-m)"));
    expect(values(read)).toMatchObject(nearly({ x: 2, y: 3, E: 200e6, I: 5e-5, Fx: 7, M: 9 * KGF }));
  });

  test("the order of the columns in the sheet does not change them", () => {
    const given = [nodes("x (m)", "y (cm)"), bars("E (GPa)", "I (cm4)"), loads("Fx (kN)", "M (t-m)")];
    expect(frame(...given.map((grid) => grid.map((row) => [...row].reverse())))).toEqual(frame(...given));
  });

  test("with no column of forces, a moment lends its force, and failing that a stress", () => {
    const [n, b] = [nodes("x (cm)", "y (cm)"), bars("E (ksi)", "I (cm4)")];
    expect(values(frame(n, b, [["nudo", "M (t-m)"], [1, 9]])).M).toBeNear(900, 1e-14); // prettier-ignore
    expect(frame(n, b, [["nudo", "Fx", "M"]])[1][0].E).toBeNear(200 / 2.54 ** 2, 1e-14);
  });

  test("units on only some columns are refused, across tables too", () => {
    expect(frame(nodes("x (m)", "y"), bars("E", "I"), loads("Fx", "M"))).toMatch(/^nudos: y \(row 1, column 3 .* while x does \(m\)/); // prettier-ignore
    expect(frame(nodes("x", "y"), bars("E", "I"), loads("Fx (kN)", "M (kN-m)"))).toMatch(/^nudos: x .* Fx/);
  });

  test("a column of zeros needs no unit", () => {
    const read = frame(nodes("x (m)", "y (m)"), bars("E (kPa)", "I (m4)"), [["nudo", "Fx (kN)", "M"], [1, 7, 0]]); // prettier-ignore
    expect(values(read)).toMatchObject({ E: 200, Fx: 7, M: 0 });
  });

  test("a ratio with no dimension is the same in any mix of units", () => {
    const length = fc.constantFrom(["m", 1000], ["cm", 10], ["in", IN], ["ft", 12 * IN]);
    const force = fc.constantFrom(["kN", 1000], ["kgf", KGF], ["kip", 1000 * LBF]);
    fc.assert(
      fc.property(fc.array(length, { minLength: 5, maxLength: 5 }), force, force, force, (lengths, f, g, k) => {
        const [a, b, c, d, e] = lengths;
        const { x, y, E, I, Fx, M } = values(
          frame(
            [["nudo", `x (${a[0]})`, `y (${b[0]})`], [1, 4000 / a[1], 3000 / b[1]]],
            [["i", "j", `E (${f[0]}/${c[0]}2)`, `I (${d[0]}4)`], [1, 2, (2e5 / f[1]) * c[1] ** 2, 6e7 / d[1] ** 4]],
            [["nudo", `Fx (${g[0]})`, `M (${k[0]}-${e[0]})`], [1, 1e6 / g[1], 8e9 / k[1] / e[1]]],
          ),
        );
        expect([(Fx * y ** 2) / (E * I), M / (Fx * x)]).toEqual(nearly([0.75, 2]));
      }),
    ); // prettier-ignore
  });
});
