import { parseFormula } from "../../functions/audit/formula";
import { chosenRow } from "../../functions/audit/row";
import { holds, work } from "../../functions/audit/work";

const scope = { key: (key) => ({ a: 2, "M1/M2": -0.5 })[key], unit: ({ scale }) => scale };

test.each([
  ["1 + 2·3", 7],
  ["8/4/2", 1],
  ["8 − 4 − 2", 2],
  ["−{a}²", -4],
  ["2^3^2", 512],
  ["2^−1·4", 2],
  ["√4·9", 18],
  ["√(3² + 4²)", 5],
  ["34 − 12·{M1/M2}", 40],
  ["|{M1/M2}| + abs(-1)", 1.5],
  ["max(1, {a}, min(3, 4))", 3],
  ["1/2 cm", 0.05],
  ["10·√{a}² MPa", 20],
  ["(2 kN·m)/(0.5 1/m)", 4e9],
  ["1.5e-3·ln(exp(2))", 0.003],
  ["cot(π/4) + cosh(0)", 2],
  ["Φ(−3)", 1.349898031630095e-3], // Abramowitz and Stegun, table 26.1.
  ["Φ⁻¹(0.975)", 1.959963984540054],
])("%s is %d", (text, value) => expect(work(parseFormula(text), scope)).toBeNear(value, 1e-9));

test("a chain holds only if each link does", () => {
  expect(
    ["1 < {a} ≤ 2", "1 < {a} < 2", "3 ≥ {a} > 2"].map((text) => holds(parseFormula(text), scope)),
  ).toEqual([true, false, false]);
});

test.each(["", "Σ(EI/l)", "2 3", "(1", "max()", "sin(1, 2)", "1 +", "{a}{a}", "constructor"])(
  "%j is no formula",
  (text) => expect(parseFormula(text)).toBeUndefined(),
);

describe("a row", () => {
  const LABELS = [3, "C1-11", "C11-1", null, "Peña"];
  test.each([
    [3, 0],
    ["#3", 2],
    [2, 1],
    ["c11-1", 2],
    [" pena", 4],
  ])("named %j is at %i", (row, index) => expect(chosenRow(row, LABELS)).toBe(index));

  test.each([0, 6, "#0", 1.5, -1, "C111", true])("named %j is refused", (row) =>
    expect(() => chosenRow(row, LABELS)).toThrow(),
  );
});
