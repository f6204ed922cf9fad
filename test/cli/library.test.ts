import { readFileSync } from "node:fs";
import { CATALOGUE } from "../../functions/catalogue";
import * as library from "../../lib/index.js";

const { ESB, EsbeltezError } = library;
const types = readFileSync(require.resolve("../../lib/index.d.ts"), "utf8");

test("the exports are these, for good", () => {
  expect(
    Object.keys(library)
      .filter((name) => name !== "default")
      .sort(),
  ).toEqual(["ESB", "EsbeltezError"]);
  const declared = [...types.matchAll(/^export (?:declare )?\w+ (\w+)/gm)].map(([, name]) => name);
  expect(declared).toEqual(["Value", "Range", "Table", "EsbeltezError", "ESB"]);
});

test("every function is there, with its types", () => {
  const names = CATALOGUE.map(({ name }) => name);
  expect(Object.keys(ESB)).toEqual(names);
  expect([...types.matchAll(/^ {2}([A-Z]\w+)\(/gm)].map(([, name]) => name)).toEqual(names);
  expect(types).toContain("  DELTA_NS(Pu: number, Pc: number, Cm?: Value, phiK?: Value): number;");
  expect(types).toContain("  ENTREPISOS(tabla: Range, norma: Value, opciones?: Value | Range): Table;");
});

test("values, lists, omitted arguments and ragged tables", () => {
  expect(ESB.DELTA_NS(500, 1000, undefined, 1)).toBe(2);
  expect(ESB.PSI([1, 2], [4])).toBe(0.75);
  const [header, row] = ESB.ENTREPISOS(
    [
      ["id", "P", "deriva", "V", "h", "nota"],
      ["A", 1000, 0.03, 100, 3],
    ],
    "ACI-318-19",
  );
  expect(row[header.indexOf("indice")]).toBeNear(0.1, 1e-12);
});

test.each([
  [() => ESB.DELTA_NS(900, 1000), "#N/A", /900/],
  [() => ESB.DELTA_NS(-1, 1000), "#VALUE!", /^Pu = -1 is not valid/],
  [() => ESB.DELTA_NS(NaN, 1000), "#VALUE!", /^Pu = NaN/],
  [() => ESB.DELTA_NS([1, 2], 1000), "#VALUE!", /^Pu is one value/],
  [() => ESB.DELTA_NS({}, 1000), "#VALUE!", /Give a number or a text/],
  [() => ESB.DELTA_NS(), "#VALUE!", /^Pu is missing/],
  [() => ESB.DELTA_S(""), "#VALUE!", /^indice is missing/],
  [() => ESB.DELTA_S(0.1, 2), "#VALUE!", /takes 1 arguments/],
  [() => ESB.ENTREPISOS([], "ACI-318-19"), "#VALUE!", /^tabla is missing/],
])("%s throws", (call, code, message) => {
  expect(call).toThrow(EsbeltezError);
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});
