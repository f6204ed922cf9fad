// Which of an edition's doubtful rules a calculation used.
import { findFunction } from "../../../functions/catalogue";
import { doubtfulRules, rulesOf } from "../../../functions/texts/editions";
import { DESIGN_CODES, STOREY_CODES } from "../../../src/codes/editions";
import { tableOf } from "../../support/code-tables";
import { squareColumn } from "../../support/layered-section";

const LOADS = { id: "C", lu: 3, k: 1, Pu: 500, M1: 40, M2: 50, betad: 0.6 };
const COLUMN = { ...LOADS, seccion: squareColumn() };
const SWAY = { k: 1.2, M1s: -30, M2s: 30, indice: 0.2 };

const edition = (name) => STOREY_CODES.find((code) => code.name === name);
const stepsOf = (name, ...args) =>
  findFunction(name).account(args.map((arg) => (Array.isArray(arg) ? arg : [[arg]]))).steps;
const columnSteps = (row, code, options = "") => stepsOf("COLUMNAS", tableOf(row), code, "SI", options);
const used = (code, ...cases) => doubtfulRules(edition(code), cases).map(({ topic }) => topic);

test.each(STOREY_CODES)("$name words each of its rules in both languages", (code) => {
  const rules = rulesOf(code);
  expect(rules.map(({ topic }) => topic).sort()).toEqual(Object.keys(code.provisions).sort());
  expect(rules.filter(({ text }) => !text.es || !text.en)).toEqual([]);
});

test.each(DESIGN_CODES.filter(({ strength }) => strength))(
  "under $name, limits that did not bind and the combinations stay on the list",
  (code) => {
    const silent = ["materials", "axialCap", "steel", "combinations", "lateralCombinations", "momentLimit"];
    const expected = doubtfulRules(code)
      .map(({ topic }) => topic)
      .filter((topic) => silent.includes(topic));
    const topics = used(code.name, columnSteps(COLUMN, code.name));
    expect(topics).toEqual(expect.arrayContaining(expected));
    expect(topics).not.toContain("generalMethod");
  },
);

test("a confirmed rule is never listed", () => {
  expect(used("NSR-10", columnSteps({ ...COLUMN, ...SWAY }, "NSR-10"))).toEqual(["modulus", "factor"]);
  expect(used("ACI-318-25", columnSteps(COLUMN, "ACI-318-25"))).toEqual([]);
});

test("the rules of sway are listed once any column sways", () => {
  const [braced, swaying] = [COLUMN, { ...COLUMN, ...SWAY }].map((row) => columnSteps(row, "E060"));
  const ofSway = ["noSway", "seismicIndex", "swayMagnifier", "along"];
  expect(used("E060", braced).filter((topic) => ofSway.includes(topic))).toEqual([]);
  expect(used("E060", braced, swaying)).toEqual(expect.arrayContaining(ofSway));
});

test("a column with no section, and its own Ec, uses no rule of strength or of the modulus", () =>
  expect(used("E060", columnSteps({ ...LOADS, b: 400, h: 400, fc: 28, Ec: 25_000 }, "E060"))).toEqual([
    "slenderness",
    "magnifier",
    "minimumMoment",
    "combinations",
    "lateralCombinations",
  ]));

test("only the method that ran is listed", () => {
  const methods = (options) =>
    used("CE-2021", columnSteps({ ...COLUMN, lu: 6 }, "CE-2021", options)).filter((topic) =>
      /nominal|general/.test(topic),
    );
  expect(methods("")).toEqual(["nominalStiffness"]);
  expect(methods("metodo=curvatura")).toContain("nominalCurvature");
  expect(methods("metodo=general")).toContain("generalMethod");
});

test("the limit that refuses a storey is listed", () =>
  expect(used("NSR-98", stepsOf("DELTA_S_NORMA", 0.6, "NSR-98"))).toContain("swayMagnifier"));

test("a case with no steps hides nothing", () =>
  expect(doubtfulRules(edition("E060"), [[]])).toEqual(doubtfulRules(edition("E060"))));
