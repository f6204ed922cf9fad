// With V·h = 1,000 and P = 10,000, the index is ten times the drift.
import { STOREY_CODES } from "../../../src/codes/editions";
import { expectRow, tableOf } from "../../support/code-tables";
import { esb, invalid, noAnswer, records, spill } from "../../support/functions";

const storey = (Q, code, options, more) =>
  records(
    spill(
      "ENTREPISOS",
      tableOf({ id: "N1", P: 10_000, deriva: Q / 10, V: 250, h: 4, ...more }),
      code,
      options,
    ),
  )[0];

const [FIXED, SWAYS, OUTSIDE, STIFFEN] = [
  "sin desplazamiento",
  "con desplazamiento",
  "fuera del método",
  "rigidizar",
];

const ACI = [
  [0.05, FIXED],
  [0.051, SWAYS],
  [1 / 3, SWAYS],
  [0.34, OUTSIDE],
];
const NTC = [
  [0.08, FIXED],
  [0.081, SWAYS],
  [1 / 3, SWAYS],
  [0.34, OUTSIDE],
];

const RANGES = {
  "NTC-2004": NTC,
  "NTC-2017": NTC,
  "NTC-2023": NTC,
  "ACI-318-05": ACI,
  "ACI-318-14": ACI,
  "CIRSOC-201-25": ACI,
  E060: [
    [0.06, FIXED],
    [0.061, SWAYS],
    [1 / 3, SWAYS],
    [0.34, OUTSIDE],
  ],
  "CE-2021": [
    [0.09, FIXED],
    [1 / 11, SWAYS],
    [1 / 3, SWAYS],
    [0.34, OUTSIDE],
  ],
  "ACI-318-19": ACI,
  "ACI-318-25": ACI,
  "NSR-10": ACI,
  "NSR-98": [
    [0.1, FIXED],
    [0.101, SWAYS],
    [0.3, SWAYS],
    [0.301, OUTSIDE],
    [0.5, OUTSIDE],
    [0.501, STIFFEN],
  ],
  EC2: [
    [0.09, FIXED],
    [0.091, SWAYS],
    [0.34, OUTSIDE],
  ],
  "AISC-360-22": [
    [0.001, SWAYS],
    [0.283, SWAYS],
    [0.284, OUTSIDE],
    [0.85, "inestable"],
  ],
  "NBR-6118": [
    [0.09, FIXED],
    [0.091, SWAYS],
    [0.23, SWAYS],
    [0.231, OUTSIDE],
  ],
  EC8: [
    [0.1, FIXED],
    [0.101, SWAYS],
    [0.2, SWAYS],
    [0.201, OUTSIDE],
    [0.3, OUTSIDE],
    [0.301, STIFFEN],
  ],
  "ASCE-7": [
    [0.1, FIXED],
    [0.101, SWAYS],
    [0.25, SWAYS],
    [0.251, STIFFEN],
  ],
  "NEC-15": [
    [0.099, FIXED],
    [0.1, SWAYS],
    [0.3, SWAYS],
    [0.301, STIFFEN],
  ],
};

test.each(STOREY_CODES.map(({ name }) => name))("%s has its own ranges of the index", (code) => {
  for (const [Q, estado] of [...RANGES[code], [1, "inestable"]]) {
    const delta_s = {
      [FIXED]: 1,
      [SWAYS]: (code === "NBR-6118" ? 0.95 : 1) / (1 - Q / (code === "AISC-360-22" ? 0.85 : 1)),
    }[estado];
    expectRow(storey(Q, code), { indice: Q, delta_s: delta_s ?? "", estado });
    expect(esb("DELTA_S_NORMA", Q, code)).toEqual(
      delta_s === undefined ? noAnswer(/./) : expect.closeTo(delta_s, 12),
    );
  }
});

test("NTC and EC8 multiply the drift by their factor, and say when there was none", () => {
  for (const code of ["NTC-2017", "EC8"]) {
    expectRow(storey(0.05, code, "factor=3"), { indice: 0.15, delta_s: 1 / 0.85 });
    expectRow(storey(0.05, code, "factor=3", { factor: 4 }), { indice: 0.2 });
    expectRow(storey(0.05, code), { indice: 0.05, nota: /Sin factor/ });
  }
  expectRow(storey(0.05, "ACI-318-19", undefined, { factor: 4 }), { indice: 0.05 });
});

test("a column headed Q is NTC's factor, and under ACI is the user's own index", () => {
  expectRow(storey(0.05, "NTC-2004", undefined, { Q: 4 }), { indice: 0.2 });
  expectRow(storey(0.05, "NTC-2004", undefined, { Q: 0.05 }), { estado: "dato inválido" });
  expectRow(storey(0.05, "ACI-318-19", undefined, { Q: 0.05 }), { indice: 0.05 });
});

test("under NTC, walls with 85 % of the stiffness restrain a storey whose diaphragm is ten times as stiff", () => {
  expectRow(storey(0.2, "NTC-2004", undefined, { muros: 0.85, diafragma: 10 }), {
    delta_s: 1,
    estado: FIXED,
    nota: /muros/,
  });
  expectRow(storey(0.2, "NTC-2004", undefined, { muros: 0.84, diafragma: 10 }), { delta_s: 1.25 });
  expectRow(storey(0.2, "NTC-2004", undefined, { muros: 0.9, diafragma: 9 }), { delta_s: 1.25 });
  expectRow(storey(0.2, "NTC-2004", undefined, { muros: 0.9 }), {
    indice: "",
    estado: "incompleta",
    nota: /diafragma/,
  });
  expectRow(storey(0.2, "ACI-318-19", undefined, { muros: 0.9, diafragma: 20 }), { delta_s: 1.25 });
});

test("ΣPc gives δs where the index form has ended", () => {
  expectRow(storey(0.4, "ACI-318-19", undefined, { sumaPc: 30_000 }), {
    delta_s: 1.8,
    estado: SWAYS,
    nota: /δs > 1.4/,
  });
  expectRow(storey(0.4, "ACI-318-05", undefined, { sumaPc: 20_000 }), {
    delta_s: "",
    nota: /δs = 3 pasa de 2.5/,
  });
  expectRow(storey(0.04, "ACI-318-19", undefined, { sumaPc: 30_000 }), { delta_s: 1 });
});

test("ACI-318-05 checks stability under gravity, by either form", () => {
  expectRow(storey(0.25, "ACI-318-05"), { estado: SWAYS, nota: /Falta Pgrav/ });
  expectRow(storey(0.25, "ACI-318-05", undefined, { Pgrav: 15_000, betad: 0.6 }), { delta_s: 4 / 3 }); // 0.25·1.5·1.6 = 0.6.
  expectRow(storey(0.25, "ACI-318-05", undefined, { Pgrav: 16_000, betad: 0.6 }), {
    delta_s: "",
    estado: "inestable",
    nota: /0.64/,
  });
  expectRow(storey(0.1, "ACI-318-05", undefined, { sumaPc: 40_000, Pgrav: 12_000, betad: 0.6 }), {
    estado: "inestable",
    nota: /0.64/,
  });
});

test("ASCE 7 limits θ by Cd and β", () => {
  expectRow(storey(0.12, "ASCE-7", "Cd=4"), { estado: SWAYS });
  expectRow(storey(0.13, "ASCE-7", "Cd=4"), { estado: STIFFEN, nota: /0.125/ });
  expectRow(storey(0.13, "ASCE-7", "Cd=4; beta=0.8"), { estado: SWAYS });
  expectRow(storey(0.13, "ASCE-7"), { nota: /Sin Cd/ });
});

test("NSR-10 has other limits in its seismic title", () => {
  expectRow(storey(0.08, "NSR-10", "sismo=si"), { estado: FIXED, nota: /A.6.2.3/ });
  expectRow(storey(0.31, "NSR-10", "sismo=si"), { estado: STIFFEN });
});

test.each([
  ["ACI-318-19", "factor=2"],
  ["EC8", "Cd=4"],
  ["NSR-98", "sismo=si"],
])("%s refuses %s", (code, options) => {
  expect(esb("ENTREPISOS", tableOf({ id: 1, P: 1, deriva: 0.1, V: 1, h: 3 }), code, options)).toEqual(
    invalid(/no se aplica/),
  );
});

test.each([
  [{ V: -5 }, /V = -5/],
  [{ deriva: 12 }, /menor que deriva/],
])("%j is bad input", (changes, nota) => {
  expectRow(storey(0.1, "EC8", undefined, changes), {
    indice: "",
    delta_s: "",
    estado: "dato inválido",
    nota,
  });
});
