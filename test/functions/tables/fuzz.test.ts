// Our own parsers, on anything: only a result or a named error may come out.
import fc from "fast-check";
import { printExpression } from "../../../documents/formulas/expression";
import { findCall } from "../../../documents/formulas/parse";
import { parseFormula } from "../../../functions/audit/formula";
import { CellError } from "../../../functions/boundary/cells";
import { decimalMarkOf, isAmbiguous, parseNumber } from "../../../functions/boundary/numbers";
import { findFunction } from "../../../functions/catalogue";
import { findLayout } from "../../../functions/tables/layout";
import { parseUnit } from "../../../functions/boundary/unit-labels";
import { awkwardTexts } from "../../support/awkward-texts";
import { frame, MEMBER_COLUMNS, members } from "../../support/typed-tables";

const MANY = { numRuns: 10 * fc.readConfigureGlobal().numRuns };

const soup = (pieces, maxLength = 12) =>
  fc.oneof(
    {
      weight: 9,
      arbitrary: fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join("")),
    },
    { weight: 1, arbitrary: fc.string({ unit: "binary" }) },
  );

/** A valid text with a few cuts and insertions, which reaches deeper than noise does. */
const mutated = (text, pieces) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(4), soup(pieces, 2)), { maxLength: 3 })
    .map((edits) =>
      edits.reduce((now, [at, cut, added]) => now.slice(0, at) + added + now.slice(at + cut), text),
    );

function expectSound(result) {
  const named = ({ code, message }) =>
    /^#(VALUE!|N\/A)$/.test(code) &&
    [message.es, message.en].every(({ length }) => length > 5 && length <= 255);
  const isSound = (cell) =>
    cell instanceof CellError ? named(cell) : typeof cell === "string" || Number.isFinite(cell);
  expect(result.flat().filter((cell) => !isSound(cell))).toEqual([]);
}

const call = (name, ...args) =>
  findFunction(name).call(args.map((arg) => (Array.isArray(arg) ? arg : [[arg]])));

describe("numbers", () => {
  const LOCALES = { "en-US": ".", "es-MX": ".", "de-CH": ".", "es-CO": ",", "es-CL": ",", "pt-BR": ",", "fr-FR": ",", "sv-SE": "," }; // prettier-ignore

  test("as any region prints them are read exactly or refused, and exactly once the mark is known", () => {
    const locale = fc.constantFrom(...Object.keys(LOCALES));
    const formats = new Map();
    fc.assert(
      fc.property(
        locale,
        fc.maxSafeInteger(),
        fc.nat(12),
        fc.nat(5),
        fc.boolean(),
        (tag, seed, digits, places, useGrouping) => {
          const value = (seed % 10 ** digits) / 10 ** places || 0;
          const key = [tag, places, useGrouping].join();
          if (!formats.has(key))
            formats.set(key, new Intl.NumberFormat(tag, { minimumFractionDigits: places, useGrouping }));
          const text = formats.get(key).format(value);
          expect(parseNumber(text)).toBe(isAmbiguous(text) ? undefined : value);
          expect(parseNumber(text, LOCALES[tag])).toBe(value);
          expect([undefined, LOCALES[tag]]).toContain(decimalMarkOf(text));
        },
      ),
      MANY,
    );
  });

  test("a mark changes only what was ambiguous, and nothing infinite comes out", () => {
    fc.assert(
      fc.property(soup([..."0129.,e+-− '\u00a0", "000", "999"], 7), (text) => {
        const readings = [parseNumber(text), parseNumber(text, "."), parseNumber(text, ",")];
        expect(readings.every((value) => value === undefined || Number.isFinite(value))).toBe(true);
        expect(new Set(readings).size).toBe(isAmbiguous(text) ? 3 : 1);
      }),
      MANY,
    );
  });
});

const PAIR_PIECES = [..."=;,.\n #-e0159", "clase", "wc", "Es", "b", "h", "unidades", "MKS", "1e308", "mm", "__proto__", "constructor", "TUBO"]; // prettier-ignore

test("options", () => {
  const texts = fc.oneof(soup(PAIR_PIECES), mutated("clase=1; agregado=calizo", PAIR_PIECES));
  const range = fc.array(fc.tuple(soup(PAIR_PIECES, 2), fc.oneof(soup(PAIR_PIECES, 2), fc.double())), {
    minLength: 1,
  });
  fc.assert(
    fc.property(fc.oneof(texts, range), (text) => expectSound(call("MODULO_EC", 25, "NTC-2004", "SI", text))),
    MANY,
  );
});

test.each([
  ["SECCION_RECT", [40, 40, 4, 15, 15, 240, 4200]],
  ["SECCION_BARRAS", [40, 50, 5, 3, 4, "#8", 240, 4200]],
  ["SECCION_CIRC", [50, 5, 8, "20mm", 240, 4200]],
  ["SECCION_TUBO", [20, 30, 1.2, 280, 3500]],
])("the text of %s", (name, args) => {
  const [[text]] = call(name, ...args, "MKS");
  expect(typeof text).toBe("string");
  fc.assert(
    fc.property(mutated(text, PAIR_PIECES), (typed) => expectSound(call("DIRECTRIZ_MU", typed, 50, 4))),
    { numRuns: 3 * fc.readConfigureGlobal().numRuns },
  );
});

test("lists of numbers", () => {
  const texts = mutated("3.5; 2*3; 2,75", [..."*;,. x-e0159", "1e9", "999"]);
  fc.assert(fc.property(texts, (text) => expectSound(call("GENERAR_NUDOS", text, 4))));
});

test("the text of a material", () => {
  const [[law]] = call("MATERIAL_TABLA", [["deformacion", "esfuerzo"], [0.001, 180], [0.0035, 240]], "MKS"); // prettier-ignore
  const [[section]] = call("SECCION_RECT", 40, 40, 4, 15, 15, 240, 4200, "MKS");
  const strength = (text) => call("DIRECTRIZ_MU", section, 50, 4, 0, `concreto=${text}`);
  expect(strength(law)[0][0]).toBeGreaterThan(0);
  fc.assert(fc.property(mutated(law, [...PAIR_PIECES, ..."():|/"]), (text) => expectSound(strength(text))));
});

describe("headers", () => {
  const PIECES = [..."()[]_-/,.#%²´ \n\u00a0βψΔ10", ...Object.keys(MEMBER_COLUMNS), "cm", "kN", "m", "kg", "i", "I", "E", "x", "nudo", "de "]; // prettier-ignore
  const cell = fc.oneof(
    soup(PIECES, 4),
    fc.constantFrom(null, "", 0, true, 400, 25, -1, 1e300, "1,200", "2,5", new CellError("#REF!")),
  );
  const spoiled = (grid) =>
    fc.array(fc.tuple(fc.nat(grid.length), fc.nat(grid[0].length), cell), { maxLength: 5 }).map((changes) => {
      const rows = [...grid, grid[0].map(() => null)].map((row) => [...row, null]);
      for (const [row, column, value] of changes) rows[row][column] = value;
      return rows;
    });
  const isSound = (read) =>
    typeof read === "string"
      ? read.length <= 255
      : Object.values(read).every((value) =>
          typeof value === "number"
            ? Number.isFinite(value)
            : typeof value === "object"
              ? isSound(value)
              : true,
        );

  test("a unit has a finite size", () => {
    fc.assert(
      fc.property(soup([..."-./^2 4·1%(", "kN", "m", "t", "psi", "in", "x"]), (text) => {
        const { scale = 1 } = parseUnit(text) ?? {};
        return scale > 0 && scale < Infinity;
      }),
      MANY,
    );
  });

  test("no column holds two keys, and every problem has a short message", () => {
    const header = ["id", "h (cm)", "fc", "lu", "Pu", "M1s"].map((text) =>
      fc.oneof(fc.constant(text), mutated(text, PIECES)),
    );
    fc.assert(
      fc.property(fc.tuple(...header), fc.array(cell), fc.array(cell), (known, others, below) => {
        const { found = {}, problems = [] } =
          findLayout([[...known, ...others], below], MEMBER_COLUMNS) ?? {};
        const columns = Object.values(found).map(({ column }) => column);
        expect(new Set(columns).size).toBe(columns.length);
        expectSound([problems.map(({ message }) => new CellError("#VALUE!", message))]);
      }),
      MANY,
    );
  });

  test("a spoiled table gives rows or a message", () => {
    const grid = [["id", "h (cm)", "fc", "lu", "Pu", "Ec"], ["", "", "MPa", "m", "kN", ""], ["C1", 40, 25, 3, 9, 2e4]]; // prettier-ignore
    const bars = [["i", "j", "E (GPa)", "I (cm4)"], [1, 2, 200, 5000]]; // prettier-ignore
    fc.assert(
      fc.property(spoiled(grid), spoiled(bars), (one, other) =>
        isSound([members(one, "SI"), frame([["nudo", "x (m)", "y (m)"]], other, [["nudo", "Fx"]])]),
      ),
      MANY,
    );
  });
});

describe("formulas", () => {
  const CELL_PIECES = [..."()+-*/^,\"'!$:{}# .1e", "A1", "B22", "Hoja", "ESB.K_NTC(", "SUM(", "TRUE"];

  test("a cell's formula is unreadable, or prints as one that reads the same", () => {
    const texts = mutated(`=ESB.DELTA_NS(-A1*2^$B$2,'Mi hoja'!C3:C9,,ESB.K_NTC("a""b",1.5e-3))`, CELL_PIECES);
    fc.assert(
      fc.property(texts, (text) => {
        const found = findCall(text, ["DELTA_NS"], "Hoja");
        if (typeof found !== "object") return;
        const printed = printExpression(found);
        expect(printExpression(findCall(printed, ["DELTA_NS"], "Otra"))).toBe(printed);
      }),
      MANY,
    );
  });

  test("a step's formula gives a tree or nothing", () => {
    const pieces = [..."()+−·/^²√|,≤=π1.e ", "{a}", "{", "max(", "mm", "Φ⁻¹"];
    fc.assert(
      fc.property(mutated("max(1, {Cm} / (1 − |{Pu}| / (0.75 · √{Pc}²))) + 15 mm", pieces), (text) => {
        expect(["string", "undefined"]).toContain(typeof parseFormula(text)?.kind);
      }),
      MANY,
    );
  });
});

// An exponential pattern never returns from these. `npm run bench -- tables` times them.
test("the longest text that a cell holds is read or refused", () => {
  for (const text of awkwardTexts("1")) expectSound(call("DELTA_S", text));
  for (const text of awkwardTexts("clase")) expectSound(call("MODULO_EC", 25, "NTC-2004", "SI", text));
  for (const text of awkwardTexts(
    "BARRAS; b=40; h=50; rec=5; nb=3; nh=4; fc=240; fy=4200; unidades=MKS; barra=",
  )) {
    expectSound(call("DIRECTRIZ_MU", text, 50, 4));
  }
  for (const text of [...awkwardTexts("h ("), ...awkwardTexts("h ", 100)]) {
    const read = members([["id", "h", "fc", "lu", "Pu", text], ["C1", 400, 25, 1, 1, 1], ["C2", 400, 25, text, 1, 1]]); // prettier-ignore
    expect(JSON.stringify(read).length).toBeLessThan(400);
  }
  for (const text of awkwardTexts("=ESB.DELTA_S(", 8192))
    expect(findCall(text, ["DELTA_S"], "Hoja")).toBe("unreadable");
});
