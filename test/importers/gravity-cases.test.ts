import { readModel } from "../../importers/building/model";
import { lateralCases } from "../../importers/building/storeys";
import { finish } from "../../src/numerics/work";
import { E2K, modelOf, S2K, sheetsOfFiles } from "../support/text-models";

/** Drifts with no storey shears, and each case's P and shears in two columns 4 m high. */
function lateralOf(drifts, forces = {}, more = {}) {
  const columns = Object.entries(forces).flatMap(([name, [P, ...shears]]) =>
    shears.flatMap((V, at) => [
      `L1;C${at + 1};${name};0;${-P};0;${2 * V}`,
      `L1;C${at + 1};${name};4;${-P};0;${-2 * V}`,
    ]),
  );
  const text = [
    "TABLE: Story Drifts\nStory;Load Case/Combo;Direction;Drift",
    ...Object.entries(drifts).map(([name, drift]) => `L1;${name};X;${drift}`),
    ...(columns.length > 0
      ? ["\nTABLE: Column Forces\nStory;Column;Load Case/Combo;Station (m);P (kN);M2 (kN-m);M3 (kN-m)"]
      : []),
    ...columns,
  ].join("\n");
  return lateralCases(finish(readModel(sheetsOfFiles({ "f.csv": text, ...more }))));
}

test("with nothing else to go by, a name tells a gravity case", () => {
  const names = ["PesoPropio", "Carga Viva", "1.2CM+1.6CV", "FHEx", "1.2CM+1.0Sismo", "W", "Suelo"];
  expect(lateralOf(Object.fromEntries(names.map((name) => [name, 0.001])))).toEqual(names.slice(3));
});

test("the columns' forces go before the name", () => {
  const drifts = { A: 0.0001, Dead: 0.0001, B: 0.004, C: 0.004 };
  // A only weighs. Dead pushes. C sways as much as B, so walls must carry its shear.
  const forces = { A: [500, 20, -20], Dead: [0, 5, 5], B: [500, 60, 20], C: [500, 21, -19] };
  expect(lateralOf(drifts, forces)).toEqual(["Dead", "B", "C"]);
});

test("the model's types go before both", () => {
  const model = E2K.replace('LOADPATTERN "L"  TYPE  "Live"', 'LOADPATTERN "L"  TYPE  "Wind"');
  const forces = { D: [500, 60, 20], L: [500, 20, -20] };
  expect(lateralOf({ D: 0.004, L: 0.0001, U1: 0.005 }, forces, { "m.e2k": model })).toEqual(["L", "U1"]);
});

test("a pattern of no known type is dead load if it holds the self-weight", () => {
  const kinds = (files) =>
    modelOf(files)
      .cases.slice(0, 2)
      .map(({ kind }) => kind);
  expect(kinds({ "m.e2k": E2K.replace(/TYPE {2}"(Dead|Live)"/g, 'TYPE "Other"') })).toEqual([
    "dead",
    "other",
  ]);
  const patterns = S2K.replace(/DesignType=Dead.*/i, "DesignType=Other SelfWtMult=1").replace(
    /DesignType=Live/i,
    "DesignType=Other",
  );
  expect(kinds({ "m.s2k": patterns })).toEqual(["dead", "other"]);
});
