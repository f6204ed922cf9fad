import { CATALOGUE } from "../../functions/catalogue";
import { CONTRACTS } from "../support/contracts";
import { column, esb, exampleArguments, invalid, noAnswer, records, spill } from "../support/functions";

const _ = undefined;

const CASES = [
  ...CATALOGUE.filter(({ name }) => name !== "MEMORIA").map((declared) => [
    declared.name,
    exampleArguments(declared),
  ]),
  ...CONTRACTS.flatMap(({ explained }) => explained),
];

test.each(CASES)("%s%j ends in the function's own result", async (name, args) => {
  const table = spill("MEMORIA", name, ...args);
  expect(table[0]).toEqual(["paso", "simbolo", "formula", "sustitucion", "valor", "unidad", "referencia"]);
  const last = records(table).at(-1);
  expect((await spill(name, ...args)).flat()).toContain(last.valor);
  expect(last.referencia).not.toBe("");
});

test.each(CATALOGUE.map((declared) => [declared.name, declared]))(
  "%s gives its documented example",
  (name, declared) => {
    const args = exampleArguments(declared);
    const { valor } = records(name === "MEMORIA" ? spill(name, ...args) : spill("MEMORIA", name, ...args)).at(
      -1,
    );
    const { gives } = declared.example;
    if (typeof gives === "string") expect(valor).toBe(gives);
    else expect(valor).toRoundTo(gives > 1e9 ? gives.toExponential() : gives);
  },
);

describe("a substitution, worked as an auditor would", () => {
  const SIZES = { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8, N: 1, kN: 1000, kgf: 9.80665, tf: 9806.65, kip: 4448.2216, MPa: 1, ksi: 6.894757, psi: 0.006894757 }; // prettier-ignore
  const UNIT = new RegExp(String.raw`(?<=[\d ·/])(${Object.keys(SIZES).join("|")})\b`, "g");
  const work = (text) => {
    const code = text
      .replace(/(\d) (?=[A-Za-z]|1\/)/g, "$1· ")
      .replace(UNIT, (unit) => `(${SIZES[unit]})`)
      .replace(/√([\d.]+)/g, "√($1)")
      .replace(/(-?[\d.]+) (<|≤) ([\d.]+) ≤/, "$1 $2 $3 && $3 ≤")
      .replace(/[·−√π²³⁴^≤≥]|max|min|abs|exp|ln|a?(tan|sin|cos)h?/g, (symbol) => ({ "·": "*", "−": "-", "√": "Math.sqrt", π: "Math.PI", "²": "**2", "³": "**3", "⁴": "**4", ln: "Math.log", "≥": ">=", "^": "**", "≤": "<=" })[symbol] ?? `Math.${symbol}`); // prettier-ignore
    return new Function(`return ${code}`)();
  };

  test("gives the value beside it", () => {
    const steps = CASES.flatMap(([name, args]) => records(spill("MEMORIA", name, ...args)));
    const workable = steps.filter(({ sustitucion }) => sustitucion !== "" && !/∞|^1 \(/.test(sustitucion));
    expect(workable.length).toBeGreaterThan(80);
    for (const { simbolo, sustitucion, valor, unidad } of workable) {
      if (sustitucion.endsWith("= 0")) expect(Math.abs(work(sustitucion.slice(0, -3)))).toBeLessThan(1e-4);
      else if (simbolo === "ΔN") expect(Math.abs(valor)).toBeLessThan(1e-9);
      else if (valor === "∞") expect(work(sustitucion)).toBe(Infinity);
      else if (typeof valor === "string")
        expect([sustitucion, work(sustitucion)]).toEqual([sustitucion, valor !== "no cumple"]);
      else expect(work(sustitucion)).toBeNear(valor * (unidad ? work(`1 ${unidad}`) : 1), 5e-6);
    }
  });
});

test("inputs and defaults come first", () => {
  const steps = records(spill("MEMORIA", "esb.delta_ns", 375, 1000, _, 1));
  expect(steps.map(({ paso, simbolo, valor }) => [paso, simbolo, valor]).slice(0, 4)).toEqual([
    ["Dato", "Pu", 375],
    ["Dato", "Pc", 1000],
    ["Valor por omisión", "Cm", 1],
    ["Dato", "phiK", 1],
  ]);
  expect(steps.at(-1)).toMatchObject({
    formula: "max(1, Cm / (1 − Pu / (φK·Pc)))",
    sustitucion: "max(1, 1 / (1 − 375 / (1·1000)))",
  });
});

test("a case with no answer shows its steps up to the reason", () => {
  const [check, last] = records(spill("MEMORIA", "DELTA_NS", 800, 1000)).slice(-2);
  expect(check).toMatchObject({ sustitucion: "800 < 0.75·1000", valor: "no cumple" });
  expect(last).toMatchObject({
    sustitucion: expect.stringMatching(/inestable/),
    valor: noAnswer(/inestable/),
  });
});

test("it names the class of concrete that NTC's Ec assumed", () => {
  const { referencia } = records(spill("MEMORIA", "MODULO_EC", 200, "NTC-2004", "MKS")).at(-1);
  expect(referencia).toBe("NTC-2004 1.5.1.4, clase 1, agregado calizo");
});

test("it shows when a column needs a moment to stand", () => {
  const section = "RECT; b=300; h=300; rec=50; As=200; Asp=3000; fc=25; fy=420; unidades=SI";
  const symbols = (N) =>
    records(spill("MEMORIA", "DIRECTRIZ_MU", section, N, 1, 0)).map(({ simbolo }) => simbolo);
  expect(symbols(3000)).toContain("M1,min");
  expect(symbols(500)).not.toContain("M1,min");
});

test.each([
  [["SUMA", 1], /funcion = "SUMA"/],
  [["MEMORIA"], /otra función/],
  [["DELTA_S", 0.1, 2], /admite 1 argumentos/],
  [["DELTA_S", column(0.1, 0.2)], /indice es un rango/],
  [["DELTA_S", -1], /indice = -1/],
  [["DELTA_S"], /Falta indice/],
  [[], /Falta funcion/],
])("%j is refused", (args, message) => expect(esb("MEMORIA", ...args)).toEqual(invalid(message)));
