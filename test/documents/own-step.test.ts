// From a result to what stands behind it: a cell's own step, and a checked row's nonlinear column.
import fc from "fast-check";
import { ownStep } from "../../documents/audit/own-step";
import { sourceOf } from "../../documents/codes/source";
import { survey } from "../../documents/codes/survey";
import { directrixArguments } from "../../documents/nonlinear/checked-column";
import { byPosition } from "../../functions/audit/row";
import { parseReference } from "../../functions/boundary/address";
import { NEVER_CANCELLED } from "../../functions/boundary/slices";
import { findFunction } from "../../functions/catalogue";

const SECTION = "BARRAS; b=400; h=400; rec=60; nb=3; nh=3; barra=25mm; fc=28; fy=420; unidades=SI";
const HEADERS = ["id", "seccion", "lu", "k", "Pu", "M1", "M2", "betad", "M1y", "M2y"];

function symbolsOf(code, Pu, lu = 5) {
  const columns = findFunction("COLUMNAS");
  const args = [[HEADERS, ["C", SECTION, lu, 1, Pu, 80, 100, 0.6, 20, 40]], [[code]], [["SI"]]];
  const [[headers, row], account] = [columns.call(args), columns.account(args, byPosition(1))];
  return Object.fromEntries(headers.map((key, at) => [key, ownStep(account, key, row[at])?.symbol]));
}

test("each number of a row leads to its own step, even where several are 1", () => {
  expect(symbolsOf("ACI-318-19", 1000)).toMatchObject({
    id: undefined,
    k: "k",
    delta_s: "δs",
    Cm: "Cm",
    Pc: "Pc",
    Pcy: "Pc,y",
    delta_ns: "δns",
    Mc: "Mc",
    Mcy: "Mc,y",
    relacion: "relacion",
    estado: undefined,
  });
});

test("a header never leads to another quantity's step", () => {
  const codes = fc.constantFrom("ACI-318-19", "ACI-318-05", "NSR-10");
  fc.assert(
    fc.property(codes, fc.integer({ min: 0, max: 1500 }), fc.constantFrom(2, 3.5, 5), (code, Pu, lu) => {
      const found = symbolsOf(code, Pu, lu);
      for (const [key, symbol] of Object.entries({
        k: "k",
        Cm: "Cm",
        delta_ns: "δns",
        delta_s: "δs",
        Pcy: "Pc,y",
      }))
        expect([symbol, undefined]).toContain(found[key]);
    }),
    { numRuns: 20 },
  );
});

test("a checked row's nonlinear column is in its section's units, with k·lu", async () => {
  const rows = [
    HEADERS.slice(0, 8),
    ["C", SECTION, 5, 0.8, 100, 8, 10, 0.6],
    ["T", SECTION, 5, 0.8, -10, 1, 1, 0.6],
  ];
  const source = sourceOf(parseReference("A1:H3", "Hoja"), rows);
  const found = await survey(source, { code: "ACI-318-19", units: "MKS", options: {} }, NEVER_CANCELLED);
  // 100 tf is 980.665 kN.
  expect(directrixArguments(found, 0).map(({ value }) => value)).toEqual([SECTION, 980.665, 4]);
  expect(directrixArguments(found, 1)).toBeUndefined();
});
