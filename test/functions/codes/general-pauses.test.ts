// With metodo=general, long work may pause after each nonlinear analysis.
import { findFunction } from "../../../functions/catalogue";
import { NEVER_CANCELLED } from "../../../functions/boundary/slices";
import { startCall } from "../../../functions/calling";
import * as member from "../../../src/nonlinear/biaxial/member-analysis";
import { tableOf } from "../../support/code-tables";

const ROW = {
  id: "C",
  b: 300,
  h: 300,
  fc: 30,
  fy: 420,
  rec: 50,
  lu: 8,
  k: 1,
  Pu: 200,
  M1: 35,
  M2: 35,
  betad: 0.4,
};
const tableWith = (more) => tableOf(...[35, 34, 33, 32].map((M1) => ({ ...ROW, M1, ...more })));

afterEach(() => jest.restoreAllMocks());

test.each([
  ["COLUMNAS", { armado: "4#9" }, ""],
  ["COLUMNAS", { armado: "4#9" }, "acero=si"],
  ["COLUMNAS_RIGE", { armado: "4#9" }, "acero=si"],
  ["COLUMNAS_DISENO", {}, ""],
  ["COLUMNAS_TIPOS", {}, ""],
])("%s %j %s makes at most three analyses at a stretch", async (name, more, options) => {
  const stretches = [0];
  const { analyseMember } = member;
  jest.spyOn(member, "analyseMember").mockImplementation((...args) => {
    stretches[0]++;
    return analyseMember(...args);
  });
  // Each reading of the clock finds the slice over, so the work pauses wherever it can.
  let now = Date.now();
  jest.spyOn(Date, "now").mockImplementation(() => (now += 1000));
  const args = [tableWith(more), [["EC2"]], [["SI"]], [[`metodo=general; ejes=1; ${options}`]]];
  const result = await startCall(findFunction(name), args, NEVER_CANCELLED, () => stretches.unshift(0));
  expect(result[1]).toContain("cumple");
  expect(stretches.reduce((a, b) => a + b)).toBeGreaterThan(3);
  expect(Math.max(...stretches)).toBeLessThanOrEqual(3);
});
