// What must hold of every verdict, on seeded rows under every code.
import fc from "fast-check";
import { parseFormula, residualOf } from "../../../functions/audit/formula";
import { holds, work } from "../../../functions/audit/work";
import { findFunction } from "../../../functions/catalogue";
import { real } from "../../support/arbitraries";
import {
  ALL_CODES,
  checked,
  isEurocode,
  optionsFor,
  rowsFor,
  sectionText,
  tableOf,
  TUBE_CODES,
} from "../../support/code-tables";

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const sometimes = (arbitrary) =>
  fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(undefined), weight: 4 });
const mapped = (row, pattern, change) =>
  Object.fromEntries(
    Object.entries(row).map(([key, value]) => [
      key,
      pattern.test(key) && typeof value === "number" ? change(value) : value,
    ]),
  );
const withoutSecondAxis = (row) =>
  Object.fromEntries(Object.entries(row).filter(([key]) => !key.endsWith("y")));

/** Rows with a section, about as many passing as failing. */
const rowsUnder = (code) =>
  fc
    .record({
      column: rowsFor(code).filter(({ section }) => section),
      growth: real(1, 4),
      tension: sometimes(real(-900, 0)),
      voladizo: maybe(fc.boolean()),
      Mclaro: sometimes(real(-150, 150)),
    })
    .map(({ column: { row, section }, growth, tension, ...more }) => ({
      section,
      row: mapped(
        { ...row, Pu: tension ?? row.Pu, cargaTransversal: undefined, cargaTransversaly: undefined, ...more },
        /^M/,
        (M) => M * growth,
      ),
    }));

const passes = ({ estado }) => estado === "cumple";
const fails = ({ estado }) => estado === "no cumple" || estado === "inestable";
const mentions = (pattern) => (before, after) =>
  before.nota.split(pattern).length !== after.nota.split(pattern).length;

/** The thresholds that docs/columns.md lists. */
const CROSSES = {
  minimum: mentions("Rige el momento mínimo"),
  sway: mentions("Con desplazamiento lateral"),
  design: mentions("Diseño C"),
  neglect: mentions("despreciable"),
  apart: mentions("biaxial"),
};

describe.each(ALL_CODES)("under %s", (code) => {
  const [rows, hasBars] = [rowsUnder(code), !TUBE_CODES.includes(code)];
  const forAll = (other, predicate, numRuns = 120) =>
    fc.assert(fc.property(rows, optionsFor(code), other, predicate), { numRuns });

  /** `worsen` must not turn a failure into a pass, nor lower the ratio of a pass, but across one of these thresholds. */
  function expectNoBetter(worsen, thresholds, applies = () => true) {
    let compared = 0;
    forAll(real(1, 1.6), ({ row, section }, options, factor) => {
      if (!applies(row, section)) return;
      const [before, after] = [row, worsen(row, factor)].map((one) => checked(one, code, options));
      if (!passes(after) || !(passes(before) || fails(before))) return;
      if (before.relacion !== "" && thresholds.some((crosses) => crosses(before, after))) return;
      compared++;
      expect(before.estado).toBe("cumple");
      // A deducted bar can give one load two states, a few parts in a thousand apart.
      expect(after.relacion).toBeGreaterThanOrEqual(before.relacion * (1 - 5e-3));
    });
    expect(compared).toBeGreaterThan(8);
  }

  test("an absent second axis is the same as one of zeros", () =>
    forAll(fc.constantFrom({}, { M1sy: 0, M2sy: 0 }), ({ row }, options, lateral) => {
      const absent = checked(withoutSecondAxis(row), code, options);
      const zeros = checked({ ...withoutSecondAxis(row), M1y: 0, M2y: 0, ...lateral }, code, options);
      expect([zeros.estado, zeros.relacion, zeros.MR]).toEqual([absent.estado, absent.relacion, absent.MR]);
    }));

  test("a longer column is no better", () =>
    expectNoBetter(
      (row, factor) => mapped(row, /^luy?$/, (lu) => lu * factor),
      code === "NSR-98" ? [CROSSES.design] : isEurocode(code) ? [CROSSES.apart] : [],
    ));

  test("a softer storey is no better", () =>
    expectNoBetter(
      (row, factor) =>
        mapped(
          mapped(row, /^(indicey?|sumaPu)$/, (value) => value * factor),
          /^delta_sy?$/,
          (δ) => 1 + (δ - 1) * factor,
        ),
      [CROSSES.sway, CROSSES.minimum, ...(isEurocode(code) ? [CROSSES.apart] : [])],
      (row) => (code !== "NSR-98" && code !== "NBR-6118" && hasBars) || !(row.Ps || row.Psy),
    ));

  test("larger moments are no better", () =>
    expectNoBetter(
      (row, factor) => mapped(row, /^M/, (M) => M * factor),
      isEurocode(code)
        ? [CROSSES.neglect, CROSSES.apart]
        : [CROSSES.minimum, ...(code === "NBR-6118" ? [CROSSES.neglect] : [])],
      // Near an axial limit, unequal steel needs a moment to stand.
      (_, section) => section.As === section.Asp,
    ));

  test("a row passes exactly where its ratio is at most 1, by either measure", () =>
    forAll(
      fc.constant(0),
      ({ row }, options = "") => {
        const [usual, radial] = [options, `${options}; relacion=radial`].map((given) =>
          checked(row, code, given),
        );
        expect(radial.estado).toBe(usual.estado);
        for (const { estado, relacion } of [usual, radial])
          expect(estado).toEqual(
            relacion === "" ? expect.not.stringMatching(/cumple/) : relacion <= 1 ? "cumple" : "no cumple",
          );
      },
      50,
    ));

  test("a pass that lacks an input passes with it too", () =>
    forAll(fc.tuple(real(0, 1), fc.boolean()), ({ row }, options, [share, voladizo]) => {
      const bare = { ...row, M1s: undefined, M2s: undefined, voladizo: undefined, Ps: 0 };
      if (!(row.indice ?? row.delta_s) || !passes(checked(bare, code, options))) return;
      const split = {
        M1: row.M1 * (1 - share),
        M2: row.M2 * (1 - share),
        M1s: row.M1 * share,
        M2s: row.M2 * share,
      };
      expect(checked({ ...bare, ...split }, code, options).estado).toBe("cumple");
      if (row.k > 1 && row.indice <= 0.05)
        expect(checked({ ...bare, voladizo }, code, options).estado).toBe("cumple");
    }));

  if (hasBars)
    test("two layers are no stronger than the same bars spread across the width", () => {
      let compared = 0;
      forAll(fc.integer({ min: 2, max: 5 }), ({ row, section: { b, h, rec, fc: strength, fy } }, _, nb) => {
        if (!b) return;
        const [common, As] = [{ b, h, rec, fc: strength, fy }, 0.008 * b * h];
        const [layers, spread] = [
          { shape: "RECT", ...common, As, Asp: As },
          { shape: "BARRAS", ...common, nb, nh: 2, barra: As / nb },
        ].map((section) => checked({ ...row, seccion: sectionText(section) }, code));
        if (!passes(layers)) return;
        compared++;
        expect(spread.relacion).toBeLessThanOrEqual(layers.relacion * (1 + 5e-3));
      });
      expect(compared).toBeGreaterThan(8);
    });

  test("every step's formula gives its result, and the last ratio is the row's", () => {
    const measures = fc.constantFrom("", "relacion=radial", "ejes=1", ...(hasBars ? ["cuantia=no"] : []));
    forAll(
      measures,
      ({ row }, options = "", measure) => {
        const args = [tableOf(row), [[code]], [["SI"]], [[`${options}; ${measure}`]]];
        // A row that asks for an input has no steps.
        const { steps = [] } = findFunction("COLUMNAS").account(args);
        for (const { formula: text, values = {}, result, symbol } of steps.filter(({ formula }) => formula)) {
          const size = (quantity) => (Array.isArray(quantity) ? quantity[0] : quantity);
          const scope = { key: (key) => size(values[key]), unit: ({ scale }) => scale };
          const formula = parseFormula(text);
          if (residualOf(formula) || Object.values(values).some((value) => !Number.isFinite(size(value))))
            continue;
          if (typeof result === "boolean") expect([text, holds(formula, scope)]).toEqual([text, result]);
          else if (!/^(Ec|Δ)/.test(symbol) && formula.kind !== "conditional") {
            const error = Math.abs(work(formula, scope) - size(result));
            expect([
              text,
              error <= 1e-7 * Math.abs(size(result)) + 1e-4 * Array.isArray(result) + 1e-12,
            ]).toEqual([text, true]);
          }
        }
        const ratio = steps.findLast(({ symbol }) => symbol === "relacion")?.result ?? "";
        expect(ratio).toBe(checked(row, code, `${options}; ${measure}`).relacion);
      },
      40,
    );
  });
});
