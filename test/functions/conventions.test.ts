// The conventions that every function follows, through the built functions.
import fc from "fast-check";
import { parseNumber, parseTypedNumber } from "../../functions/boundary/numbers";
import { CATALOGUE } from "../../functions/catalogue";
import { anyCell } from "../support/arbitraries";
import { contractOf } from "../support/contracts";
import {
  column,
  esb,
  exampleArguments,
  HostError,
  inLanguage,
  invalid,
  noAnswer,
  spill,
} from "../support/functions";

describe("ranges", () => {
  test("a row and a column give a grid", () => {
    expect(spill("DELTA_NS", column(0, 375), [[1000, 750]], undefined, column(0.75, 1))).toEqual([
      [1, 1],
      [1.6, 2],
    ]);
  });

  test("a bad element spoils only its own cell", () => {
    expect(spill("DELTA_NS", column(375, "x", 800, { code: "#DIV/0!" }, 0), 1000).flat()).toEqual([
      2,
      invalid(/Pu = "x"/),
      noAnswer(/inestable/),
      expect.objectContaining({ code: "#DIV/0!" }),
      1,
    ]);
  });

  test("cells past a shorter range are #N/A, as in Excel", () => {
    expect(spill("DELTA_NS", column(0, 0, 0), column(9, 9)).flat()).toEqual([1, 1, noAnswer(/Pc \(2×1\)/)]);
  });

  test("codes, units and options can differ by row", () => {
    const codes = column("ACI-318-19", "NTC-2004", "NTC-2004");
    const moduli = spill(
      "MODULO_EC",
      column(25, 400, 400),
      codes,
      column("SI", "MKS", "MKS"),
      column("", "", "clase=2"),
    );
    expect(moduli.flat().map(Math.round)).toEqual([23_500, 280_000, 160_000]);
  });

  test("a constant is read again when the units change under it", () => {
    expect(spill("ESBELTEZ", 1, 4, 100, column("MKS", "SI")).flat()).toEqual([4, 40]);
  });

  test("an oversized result is refused", () => {
    expect(esb("DELTA_NS", Array(2000).fill([1]), [Array(2000).fill(9)])).toEqual(invalid(/4000000 casos/));
    const section = esb("SECCION_TUBO", 20, 30, 1.2, 280, 3500, "MKS");
    expect(esb("DIRECTRIZ_MU", section, Array(50_001).fill([1]), 5)).toEqual(invalid(/50000/));
    expect(spill("DIRECTRIZ_MU", section, [[1], ...Array(50_001).fill([null])], 5)).toHaveLength(50_002);
  });

  test("a table function takes one case", () => {
    expect(esb("DIRECTRIZ", "x", column(1, 2), 5)).toEqual(invalid(/N es un rango/));
  });
});

describe("blanks", () => {
  test.each([null, "", " "])("a row of %j gives an empty cell, and a gap in a row an error", (blank) => {
    const result = spill("DELTA_NS", column(375, blank, blank), column(1000, blank, 1000), 1);
    expect(result.flat()).toEqual([2, "", invalid(/Falta Pu/)]);
  });

  test("a formula filled down over a blank row gives an empty cell", () => {
    expect(esb("DELTA_SIMPLE", null, null, null, null, "MKS")).toBe("");
    expect(esb("K_NTC", null, 1)).toEqual(invalid(/Falta psiA/));
    expect(esb("K_NTC")).toEqual(invalid(/Falta psiA/));
  });

  test("a blank optional value takes its default, but a blank unit never does", () => {
    expect(spill("DELTA_NS", column(375, 375), 1000, column(0.6, null)).flat()).toEqual([1.2, 2]);
    expect(spill("ESBELTEZ", 1, column(40, 40), 10, column("MKS", null)).flat()).toEqual([
      400,
      invalid(/Falta unidades/),
    ]);
  });

  test("a blank that arrives as 0 is refused wherever 0 has no meaning", async () => {
    for (const declared of CATALOGUE.filter(({ repeatsLast }) => !repeatsLast)) {
      const { zeroMeansSomething } = contractOf(declared.name);
      for (const [index, name] of Object.keys(declared.parameters).entries()) {
        const args = exampleArguments(declared);
        args[index] = 0;
        const refused = (await spill(declared.name, ...args))[0][0] instanceof HostError;
        expect([declared.name, name, refused]).toEqual([declared.name, name, !zeroMeansSomething.test(name)]);
      }
    }
  });
});

describe("text", () => {
  test.each([
    ["0.2", 0.2],
    [" 0,2\u00a0", 0.2],
    ["2E-1", 0.2],
    ["0,200", 0.2],
  ])("%j is a number", (text, value) => expect(esb("DELTA_S", text)).toBe(esb("DELTA_S", value)));

  test.each(["1,200", "1.200"])("%j is ambiguous", (text) => {
    expect(esb("DELTA_NS", text, 9000)).toEqual(invalid(/miles o decimal/));
  });

  test.each(["0x10", "1e999", "1,2,3", "12 kN", "Infinity", true])("%j is not a number", (text) => {
    expect(esb("DELTA_NS", text, 9000)).toEqual(invalid(/Pu = /));
  });

  test("a parsed number is finite, and printed numbers parse back", () => {
    const digits = fc.string({ unit: fc.constantFrom(..."0123456789.,e+- ") });
    fc.assert(fc.property(digits, (text) => Number.isFinite(parseNumber(text) ?? 0)));
    fc.assert(
      fc.property(
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        (x) => parseTypedNumber(String(x)) === x,
      ),
    );
  });

  test("words match whatever their case, accents and spacing", () => {
    expect(esb("MODULO_EC", 25, " aci 318–05", "si")).toBe(23_500);
    expect(esb("FACTOR_CM", 1, 2, "ACI-318-99")).toEqual(
      invalid(/norma = "ACI-318-99" .* NTC-2004, .*ACI-318-05, ACI-318-14, ACI-318-19/),
    );
    expect(esb("FACTOR_CM", 1, 2)).toEqual(invalid(/Falta norma/));
    expect(esb("FACTOR_CM", 1, 2, "NTC-2004", -1)).toEqual(invalid(/cargaTransversal = -1/));
  });
});

describe("opciones", () => {
  const modulus = (options) => esb("MODULO_EC", 25, "NTC-2004", "SI", options);

  test.each([
    ["text", " Clase = 1 ;AGREGADO=Basáltico; "],
    ["two columns", [["clase", 1], [null, null], [0, 0], ["agregado", "basaltico"]]], // prettier-ignore
    ["one row", [["agregado", "basalt"]]],
  ])("as %s", (_, options) => expect(modulus(options)).toBe(17_500));

  test.each([
    ["orden=1", /no admite la clave "orden". Admite: clase, agregado, wc/],
    ["clase=1; clase=2", /se repite/],
    ["clase", /clave=valor/],
    ["clase=", /clave=valor/],
    ["clase=1, agregado=calizo", /clave=valor/],
    ["clase=3", /clase = 3/],
    ["constructor=1", /no admite/],
    [[[null, 2]], /sin clave/],
  ])("%j is refused", (options, message) => expect(modulus(options)).toEqual(invalid(message)));
});

test("messages follow Office's language, and results do not", async () => {
  expect(inLanguage("en-GB", () => esb("DELTA_NS", 1, 0))).toEqual(
    invalid(/^Pc = 0 is not valid. .* greater than 0/),
  );
  expect(inLanguage("es-CO", () => esb("DELTA_NS", 1, 0))).toEqual(
    invalid(/^Pc = 0 no es válido. .* mayor que 0/),
  );
  for (const declared of CATALOGUE) {
    const args = exampleArguments(declared);
    expect(await inLanguage("en-US", () => spill(declared.name, ...args))).toEqual(
      await spill(declared.name, ...args),
    );
  }
});

test.each(CATALOGUE.map((declared) => [declared.name, declared]))(
  "%s puts only finite numbers, text and named errors in cells",
  async (name, declared) => {
    const example = exampleArguments(declared);
    const size = Math.max(example.length, Object.keys(declared.parameters).length);
    const change = fc.tuple(
      fc.nat(size - 1),
      fc.oneof(
        anyCell.map((cell) => [[cell]]),
        fc.array(
          anyCell.map((cell) => [cell]),
          { minLength: 2, maxLength: 3 },
        ),
      ),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(change, { minLength: 1, maxLength: 3 }),
        fc.boolean(),
        async (changes, explained) => {
          const args = Object.assign([...example], Object.fromEntries(changes));
          const result = await (explained ? spill("MEMORIA", name, ...args) : spill(name, ...args));
          const isSound = (cell) =>
            cell instanceof HostError
              ? /^#(VALUE!|N\/A)$/.test(cell.code) && cell.message.length > 10 && cell.message.length <= 255
              : typeof cell === "string" || Number.isFinite(cell);
          expect(result.flat().filter((cell) => !isSound(cell))).toEqual([]);
          expect(new Set(result.map((row) => row.length)).size).toBe(1);
        },
      ),
    );
  },
);
