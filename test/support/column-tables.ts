import fc from "fast-check";
import { UNIT_SYSTEMS } from "../../functions/boundary/units";

export const HOSTILE_LABELS = ["=1+1", "<img src=x>", "@A1", "\"&'</w:t>{x}", "007"];

const real = (low, high) => fc.integer({ min: 0, max: 1000 }).map((i) => low + ((high - low) * i) / 1000);
const sometimes = (arbitrary, nil = null) => fc.option(arbitrary, { nil, freq: 2 });
const psi = fc.oneof(
  { arbitrary: real(0.1, 6), weight: 6 },
  { arbitrary: fc.constantFrom("empotrado", "articulado"), weight: 1 },
);

/** In N, mm and MPa; loads as shares of the section's size. */
const columns = fc.record({
  shape: fc.constantFrom("none", "RECT", "BARRAS", "BARRAS", "CIRC"),
  b: real(300, 600),
  h: real(300, 700),
  fc: real(25, 45),
  bars: fc.integer({ min: 2, max: 4 }),
  aspect: real(4, 16),
  k: sometimes(real(1, 1.3)),
  psiA: psi,
  psiB: psi,
  n: fc.oneof(
    { arbitrary: real(0.02, 0.45), weight: 12 },
    { arbitrary: fc.constantFrom(0, -0.05, 1.2), weight: 1 },
  ),
  m: fc.tuple(real(-0.07, 0.07), real(-0.07, 0.07)),
  sway: sometimes(fc.tuple(real(-0.04, 0.04), real(-0.04, 0.04), real(0.01, 0.2))),
  second: sometimes(fc.tuple(real(-0.04, 0.04), real(-0.04, 0.04))),
  betad: real(0, 0.9),
});

const HEADERS = "id seccion b h fc lu k psiA psiB Pu M1 M2 betad M1s M2s indice M1y M2y".split(" ");

/** Seeded columns of every kind, or filled tubes, as the table that COLUMNAS reads in these units. */
export function columnTable(count, unitsName, seed, tubes = false) {
  const units = UNIT_SYSTEMS.find(({ name }) => name === unitsName);
  const as = (dimension) => (value) => Number((value / units[dimension].scale).toPrecision(4));
  const [size, area, stress, length, force, moment] = [
    "size",
    "area",
    "stress",
    "length",
    "force",
    "moment",
  ].map(as);
  const rows = fc.sample(columns, { numRuns: count, seed, unbiased: true }).map((column, index) => {
    const { shape, b, h, fc: strength, bars, aspect, k, psiA, psiB, n, m, sway, second, betad } = column;
    const Ast = 0.02 * b * h;
    const t = size(Math.max(b, h) / (4 * bars * bars + 20));
    const tube =
      shape === "CIRC" ? `TUBO_CIRC; D=${size(h)}; t=${t}` : `TUBO; b=${size(b)}; h=${size(h)}; t=${t}`;
    const sizes = {
      RECT: `b=${size(b)}; h=${size(h)}; rec=${size(55)}; As=${area(Ast / bars)}; Asp=${area(Ast / 2)}`,
      BARRAS: `b=${size(b)}; h=${size(h)}; rec=${size(55)}; nb=${bars}; nh=3; barra=${area(Ast / (2 * bars + 2))}`,
      CIRC: `D=${size(h)}; rec=${size(55)}; n=${bars + 4}; barra=${area(400)}`,
    }[shape];
    const M = (share) => (share === undefined ? null : moment(share * strength * b * h * h));
    return [
      HOSTILE_LABELS[index] ?? `C${index + 1}`,
      ...(sizes || tubes
        ? [
            `${tubes ? tube : `${shape}; ${sizes}`}; fc=${stress(strength)}; fy=${stress(420)}; unidades=${unitsName}`,
            null,
            null,
            null,
          ]
        : [null, size(b), size(h), stress(strength)]),
      length(aspect * Math.min(b, h)),
      ...(k ? [k, null, null] : [null, psiA, psiB]),
      force(n * strength * b * h),
      ...m.map(M),
      betad,
      ...[M(sway?.[0]), M(sway?.[1]), sway?.[2] ?? null],
      ...[M(second?.[0]), M(second?.[1])],
    ];
  });
  return [HEADERS, ...rows];
}

/** The table with its COLUMNAS formula in T1. */
export function withFormula(table, code, units, options = "", name = "COLUMNAS") {
  const [headers, ...rows] = table;
  const formula = `=ESB.${name}(A1:R${table.length},"${code}","${units}","${options}")`;
  return [[...headers, null, formula], ...rows.map(([id, ...rest]) => [{ value: id }, ...rest])];
}

/** 400 columns, of which a third have lost one cell, and a few of which are cantilevers. */
export function tableWithBlanks() {
  const [headers, ...rows] = columnTable(400, "SI", 16);
  const keys = ["Pu", "M1", "M2", "betad", "psiA", "psiB", "M1s", "M2s", "indice", "M1y"];
  const draws = fc.sample(fc.tuple(fc.nat(3 * keys.length - 1), fc.nat(9)), {
    seed: 16,
    numRuns: rows.length,
    unbiased: true,
  });
  const lose = (cells, at) => {
    const [lost, kind] = draws[at];
    const kept = cells.map((cell, column) => (headers[column] === keys[lost] ? null : cell));
    return [...kept, ["sí", "no"][kind] ?? null];
  };
  return [[...headers, "voladizo"], ...rows.map(lose)];
}
