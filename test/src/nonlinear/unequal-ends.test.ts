import fc from "fast-check";
import { smallestMoment } from "../../../src/nonlinear/strength";
import { NoAnswer } from "../../../src/no-answer";
import { real, rectangles, sections, squashLoad } from "../../support/arbitraries";
import { attempt } from "../../support/columns";
import { picardMoment } from "../../support/picard";
import { stripModel } from "../../support/strips";

const methods = fc.constantFrom("model", "mirza");

const columnsOf = (shapes, load, slenderness, ratio) =>
  fc.noBias(
    fc.record({ section: shapes, load, slenderness, ratio, bow: real(0.001, 0.004), method: methods }).map((given) => {
      const Le = given.slenderness * given.section.h;
      return { ...given, N: given.load * squashLoad(given.section), Le, ea: given.bow * Le };
    }),
  ); // prettier-ignore

const symmetric = sections.map((section) => ({
  ...section,
  Asp: section.As,
  n: 2 * Math.ceil(section.n / 2),
}));

test("unequal ends pass the integrated shape by no more than equal ends do", () => {
  const seen = new Set();
  fc.assert(
    fc.property(columnsOf(symmetric, real(0.03, 0.3), real(18, 38), real(-0.8, 0.6)), (column) => {
      const [unequal, equal] = [attempt(column), attempt({ ...column, ratio: 1 })];
      fc.pre(!(equal instanceof NoAnswer));
      const { section } = column;
      const slow = (ratio) =>
        picardMoment(stripModel(section, 40), { ...column, ratio, h: section.h }, 0, 80, 60) ?? 0;
      seen.add(unequal.bound);
      expect(unequal.largest - slow(column.ratio)).toBeLessThan(
        Math.max(0, equal.largest - slow(1)) + 2e-4 * squashLoad(section) * section.h,
      );
    }),
    { numRuns: 12 },
  );
  expect(seen).toContain("deflectedShape");
});

test("the strength has no step as the ends become unequal, and never falls below that of equal ends", () => {
  fc.assert(
    fc.property(columnsOf(symmetric, real(0.02, 0.6), real(3, 35), real(-1, 1)), (column) => {
      const equal = attempt({ ...column, ratio: 1 });
      fc.pre(!(equal instanceof NoAnswer));
      expect(attempt({ ...column, ratio: 1 - 1e-7 }).largest).toBeNear(equal.largest, 1e-6);
      expect(attempt(column).largest).toBeGreaterThanOrEqual(equal.largest * (1 - 1e-12));
    }),
    { numRuns: 40 },
  );
});

test("with unequal steel, both ends of the range are confirmed by the deflected shape or by equal ends", () => {
  const lopsided = fc.tuple(rectangles, real(0, 0.4), fc.boolean()).map(([section, share, isTop]) => ({
    ...section,
    As: section.As * (isTop ? share : 1),
    Asp: section.As * (isTop ? 1 : share),
  }));
  fc.assert(
    fc.property(columnsOf(lopsided, real(0.05, 0.9), real(3, 30), real(-1, 1)), (column) => {
      const range = attempt(column);
      fc.pre(!(range instanceof NoAnswer));
      const slack = 1e-9 * squashLoad(column.section) * column.section.h;
      const holds = (other, M) =>
        !(other instanceof NoAnswer) && M <= other.largest + slack && M >= other.least() - slack;
      const [general, equal] = [attempt({ ...column, method: "general" }), attempt({ ...column, ratio: 1 })];
      for (const M1 of [smallestMoment(range), range.largest]) {
        expect(holds(general, M1) || (holds(equal, M1) && holds(equal, column.ratio * M1))).toBe(true);
      }
    }),
    { numRuns: 60 },
  );
});
