import fc from "fast-check";
import { checksTubes } from "../../src/codes/design-code";
import { COLUMN_CODES, DESIGN_CODES } from "../../src/codes/editions";
import { real } from "./arbitraries";
import { records, spill } from "./functions";

/** Those of reinforced concrete. */
export const CODES = DESIGN_CODES.map(({ name }) => name);
export const TUBE_CODES = COLUMN_CODES.filter(checksTubes).map(({ name }) => name);
export const ALL_CODES = [...CODES, ...TUBE_CODES];

export const isEurocode = (code) => code === "EC2" || code === "CE-2021";

/** Objects as a range with a header. What a row leaves out is blank. */
export function tableOf(...rows) {
  const header = [
    ...new Set(rows.flatMap((row) => Object.keys(row).filter((key) => row[key] !== undefined))),
  ];
  return [header, ...rows.map((row) => header.map((key) => row[key] ?? null))];
}

export const checked = (row, code, options, units = "SI") =>
  records(spill("COLUMNAS", tableOf({ id: "C", ...row }), code, units, options))[0];

/** Each of the named results, to the digits given. Text must be equal, or match. */
export function expectRow(row, expected) {
  for (const [key, value] of Object.entries(expected)) {
    if (typeof value === "number")
      expect([key, row[key]]).toEqual([
        key,
        expect.closeTo(value, 4 - Math.ceil(Math.log10(Math.abs(value) || 1))),
      ]);
    else
      expect([key, row[key]]).toEqual([key, value instanceof RegExp ? expect.stringMatching(value) : value]);
  }
}

export function expectNoNumbers(row, estado, nota) {
  expectRow(row, { estado, nota });
  expect(Object.values(row).filter((cell) => typeof cell === "number")).toEqual([]);
}

const whole = (low, high) => fc.integer({ min: low, max: high });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** Sections in N and mm, with the text of each. */
export const codeSections = fc
  .record({
    shape: fc.constantFrom("RECT", "BARRAS", "CIRC"),
    b: real(300, 700),
    h: real(300, 700),
    rec: real(40, 70),
    fc: real(20, 70),
    fy: real(280, 690),
    ρ: real(0.01, 0.035),
    share: fc.constantFrom(0.5, 0.2, 0.7),
    nb: whole(2, 4),
    nh: whole(2, 4),
    n: whole(6, 11),
    transversal: fc.constantFrom("estribos", "zuncho", "confinado"),
  })
  .map(({ shape, b, h, ρ, share, nb, nh, n, ...rest }) => {
    const sizes = {
      RECT: { b, h, As: ρ * b * h * share, Asp: ρ * b * h * (1 - share) },
      BARRAS: { b, h, nb, nh, barra: (ρ * b * h) / (2 * nb + 2 * nh - 4) },
      CIRC: { D: h, n, barra: (ρ * Math.PI * h * h) / 4 / n },
    }[shape];
    return { shape, ...sizes, ...rest, Es: 200_000 };
  });

export const sectionText = ({ shape, ...fields }, units = "SI") =>
  [shape, ...Object.entries(fields).map(([key, value]) => `${key}=${value}`), `unidades=${units}`].join("; ");

const ψ = fc.oneof(
  { arbitrary: real(0.2, 6), weight: 6 },
  { arbitrary: fc.constantFrom("empotrado", "articulado"), weight: 1 },
);

const axes = fc
  .record({
    lu: real(2, 7),
    restraint: fc.oneof(fc.record({ k: real(0.6, 1.6) }), fc.record({ psiA: ψ, psiB: ψ })),
    M1: real(-120, 120),
    M2: real(-120, 120),
    scale: fc.constantFrom(1, 1, 0.1, 0),
    storey: maybe(
      fc.oneof(
        fc.record({ indice: real(0.01, 0.35) }),
        fc.record({ delta_s: real(1, 1.5) }),
        fc.record({ sumaPc: real(40_000, 200_000) }),
      ),
    ),
    lateral: fc.record({ M1s: real(-80, 80), M2s: real(-80, 80), Ps: maybe(real(-200, 200)) }),
    cargaTransversal: fc.constantFrom(undefined, undefined, undefined, "sí"),
  })
  .map(({ restraint, storey, lateral, scale, M1, M2, ...rest }) => ({
    ...rest,
    ...restraint,
    M1: M1 * scale,
    M2: M2 * scale,
    ...storey,
    ...(storey && lateral),
  }));

/** Rows for COLUMNAS in SI that reach every branch. `section` is not a column of the table. */
export const columnRows = fc
  .record({
    section: codeSections,
    reinforced: fc.constantFrom(true, true, false),
    Pu: real(0, 3000),
    betad: real(0, 1),
    x: axes,
    y: maybe(axes),
    Ec: maybe(real(20_000, 35_000)),
  })
  .map(({ section, reinforced, x, y, ...rest }) => ({
    section: reinforced ? section : undefined,
    row: {
      id: "C",
      ...(reinforced
        ? { seccion: sectionText(section) }
        : { b: section.b, h: section.h, D: section.D, fc: section.fc }),
      ...rest,
      sumaPu: 10_000,
      ...x,
      ...Object.fromEntries(Object.entries(y ?? {}).map(([key, value]) => [`${key}y`, value])),
    },
  }));

/** Tubes with walls of every class. */
const tubeSections = fc
  .record({
    round: fc.boolean(),
    b: real(200, 450),
    h: real(200, 450),
    thinness: real(18, 115),
    fc: real(21, 69),
    fy: real(250, 450),
  })
  .map(({ round, b, h, thinness, ...strengths }) =>
    round
      ? { shape: "TUBO_CIRC", D: h, t: h / thinness / 1.2, ...strengths }
      : { shape: "TUBO", b, h, t: Math.max(b, h) / thinness, ...strengths },
  );

const tubeRows = fc.tuple(columnRows, tubeSections).map(([{ row }, section]) => ({
  section,
  row: {
    ...row,
    b: undefined,
    h: undefined,
    D: undefined,
    fc: undefined,
    Pu: row.Pu / 2,
    seccion: sectionText(section),
  },
}));

/** Rows with the kind of section that the code serves. */
export const rowsFor = (code) => (TUBE_CODES.includes(code) ? tubeRows : columnRows);

export const optionsFor = (code) =>
  TUBE_CODES.includes(code)
    ? fc.constantFrom(undefined, "metodo=directo", "esquinas=rectas")
    : fc.constantFrom(
        undefined,
        ...(isEurocode(code)
          ? ["metodo=curvatura"]
          : code.startsWith("NTC")
            ? ["clase=2"]
            : code === "NBR-6118"
              ? ["metodo=rigidez"]
              : ["EI=acero"]),
        ...(/318-(14|19|25)|CIRSOC|NSR-10/.test(code) ? ["EI=detallada"] : []),
        "biaxial=bresler",
      );

export const columnCalls = fc
  .constantFrom(...CODES)
  .chain((code) => fc.record({ code: fc.constant(code), options: optionsFor(code), column: columnRows }));
