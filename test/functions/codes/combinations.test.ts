import { expectRow, tableOf } from "../../support/code-tables";
import { esb, invalid, records, spill } from "../../support/functions";

const COLUMN = {
  id: "C1",
  b: 40,
  h: 40,
  fc: 250,
  lu: 3,
  psiA: "empotrado",
  psiB: 2,
  indice: 0.2,
  PD: 100,
  M1D: 2,
  M2D: 4,
  PL: 50,
  M1L: 1,
  M2L: 2,
};
const QUAKE = { ...COLUMN, PE: 20, M1E: -10, M2E: 10 };
const combine = (rows, code, options) => spill("COMBINACIONES", tableOf(...rows), code, "MKS", options);
const loads = (row, code, options) =>
  records(combine([row], code, options)).map(({ combinacion, Pu }) => `${combinacion} ${+Pu.toFixed(9)}`);

const ACI = [
  ...["1.4D 140", "1.2D+1.6L 200", "1.2D+L+E 190", "1.2D+L-E 150", "0.9D+E 110", "0.9D-E 70"],
  ...["1.2D+E 140", "1.2D-E 100"],
];
const ntc = (whole, deadAlone, lightDead) => [
  ...[whole, "1.1D+1.1L+1.1E 187", "1.1D+1.1L-1.1E 143", "0.9D+1.1E 112", "0.9D-1.1E 68"],
  ...[deadAlone, "1.1D+1.1E 132", "1.1D-1.1E 88"],
  ...[lightDead, "0.9D+1.1L+1.1E 167", "0.9D+1.1L-1.1E 123"],
];
const EC2_UNLOADED = ["1.35D 135", "D+E 120", "D-E 80", "D+1.5L 175"];

test.each([
  ["ACI-318-05", undefined, ACI],
  ["ACI-318-19", undefined, ACI],
  ["ACI-318-25", undefined, ACI],
  ["NSR-10", undefined, ACI],
  [
    "NSR-98",
    undefined,
    [
      ...["1.4D+1.7L 225", "1.05D+1.28L+E 189", "1.05D+1.28L-E 149", "0.9D+E 110", "0.9D-E 70"],
      ...["1.4D 140", "1.05D+E 125", "1.05D-E 85"],
    ],
  ],
  ["NTC-2004", undefined, ntc("1.4D+1.4L 210", "1.4D 140", "0.9D+1.4L 160")],
  ["NTC-2004", "grupo=A", ntc("1.5D+1.5L 225", "1.5D 150", "0.9D+1.5L 165")],
  ["NTC-2017", undefined, ntc("1.3D+1.5L 205", "1.3D 130", "0.9D+1.5L 165")],
  ["NTC-2023", "grupo=A", ntc("1.5D+1.7L 235", "1.5D 150", "0.9D+1.7L 175")],
  ["EC2", undefined, ["1.35D+1.5L 210", "D+0.3L+E 135", "D+0.3L-E 95", ...EC2_UNLOADED]],
  ["EC2", "psi2=0.6", ["1.35D+1.5L 210", "D+0.6L+E 150", "D+0.6L-E 110", ...EC2_UNLOADED]],
])("%s %s", (code, options, expected) => expect(loads(QUAKE, code, options)).toEqual(expected));

test("the earthquake's moments stay apart as sway moments, and βd follows each combination", () => {
  const [gravity, , reversed, , light] = records(combine([QUAKE], "NSR-98", "sostenida=0.5"));
  expectRow(gravity, { M1: 4.5, M2: 9, M1s: 0, Ps: 0, betad: (140 + 42.5) / 225, psiA: "empotrado", lu: 3 });
  expectRow(reversed, { M2: 6.76, M1s: 10, M2s: -10, Ps: -20, betad: (105 + 32) / 149 });
  expectRow(light, { betad: 1 });
  expectRow(records(combine([{ ...QUAKE, betad: 0.3 }], "NSR-98"))[0], { betad: 0.3 });
});

test("with no earthquake there are only the gravity combinations, and with two each takes 30 % of the other", () => {
  expect(loads(COLUMN, "ACI-318-19")).toEqual(ACI.slice(0, 2));
  const both = { ...QUAKE, PEy: 10, M1Ey: 5, M2Ey: -5 };
  expect(loads(both, "ACI-318-19")).toHaveLength(2 + 3 * 8);
  expect(loads(both, "ACI-318-19")).toEqual(
    expect.arrayContaining(["0.9D-Ex+0.3Ey 73", "1.2D+L+0.3Ex-Ey 166"]),
  );
  expect(loads(both, "EC2", "ortogonal=0").slice(1, 5)).toEqual([
    "D+0.3L+Ex 135",
    "D+0.3L-Ex 95",
    "D+0.3L+Ey 125",
    "D+0.3L-Ey 105",
  ]);
  expect(loads(both, "EC2", "ortogonal=1")).toHaveLength(3 + 2 * 4);
});

test("units in the headers are converted, and options of another code refused", () => {
  const { lu, PD, ...rest } = COLUMN;
  expectRow(records(combine([{ ...rest, "lu (cm)": 100 * lu, "PD (kgf)": 1000 * PD }], "ACI-318-19"))[0], {
    lu: 3,
    Pu: 140,
  });
  expect(esb("COMBINACIONES", tableOf(COLUMN), "NSR-10", "MKS", "grupo=A")).toEqual(invalid(/no se aplica/));
});

describe("the governing combination", () => {
  const governing = (rows) => records(spill("COLUMNAS_RIGE", combine(rows, "NSR-98"), "NSR-98", "MKS"));

  test("is the one with the largest moment, where there is no section", () => {
    // Too stocky for δl: 1.05·4 + 1.28·2 + 1.25·10, under 1.05·100 + 1.28·50 + 1.25·20.
    const [row] = governing([{ ...QUAKE, lu: 1.5 }]);
    expectRow(row, { id: "C1", combinacion: "1.05D+1.28L+E", Mc: 19.26, Pu: 194 });
  });

  test("is the one with the largest ratio, where there is", () => {
    const seccion = "RECT; b=40; h=40; rec=5; As=8; Asp=8; fc=250; fy=4200; unidades=MKS";
    const light = { ...QUAKE, seccion, lu: 1.5, PD: 30, PL: 30, M1D: 0, M2D: 0, M1L: 0, M2L: 0 };
    const all = records(spill("COLUMNAS", combine([light], "NSR-98"), "NSR-98", "MKS"));
    expectRow(governing([light])[0], {
      combinacion: "0.9D-E",
      relacion: Math.max(...all.map(({ relacion }) => relacion)),
    });
  });

  test("never hides a combination that was not checked", () => {
    const rows = governing([
      { ...QUAKE, PE: 80 },
      { ...QUAKE, id: "C2", M2E: undefined },
      { ...QUAKE, id: "C3" },
    ]);
    expect(rows.map(({ id, estado }) => [id, estado])).toEqual([
      ["C1", "en tensión"],
      ["C2", "incompleta"],
      ["C3", "calculada"],
    ]);
    expect(rows[1].combinacion).toBe("sin combinar: Falta M2E.");
  });
});
