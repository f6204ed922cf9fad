import fc from "fast-check";
import { generalRange } from "../../../src/nonlinear/general-method";
import { largestLoad, topLoad } from "../../../src/nonlinear/largest-load";
import { memberOf, smallestMoment } from "../../../src/nonlinear/strength";
import { NoAnswer } from "../../../src/no-answer";
import { flipped } from "../../../src/sections/shapes";
import { real, rectangles, sections, squashLoad, tubes } from "../../support/arbitraries";
import { attempt } from "../../support/columns";
import { picardMoment } from "../../support/picard";
import { steppedLoad } from "../../support/stepped-load";
import { sourceLaws, stripModel } from "../../support/strips";

const columnsOf = (shapes) =>
  fc
    .record({ section: shapes, load: real(0.01, 0.7), slenderness: real(2, 30), bow: real(0.0005, 0.004), ratio: fc.oneof(fc.constant(1), real(-1, 1)) })
    .map(({ section, load, slenderness, bow, ratio }) => {
      const Le = slenderness * section.h;
      return { section, N: load * squashLoad(section), Le, ea: bow * Le, ratio };
    }); // prettier-ignore

const scaleOf = ({ section }) => squashLoad(section) * section.h;

describe("an elastic column that fails at a strain", () => {
  // A tube whose two materials share one straight line is a solid elastic bar.
  const [E, limit, b, h, Le] = [30_000, 0.002, 300, 400, 12_000];
  const law = [[-limit, -E * limit], [0, 0], [limit, E * limit]]; // prettier-ignore
  const section = { shape: "tube", b, h, t: 10, fc: 60, fy: 60, Es: E };
  const column = { section, laws: { concrete: law, steel: law }, Le, ea: 0, method: "general" };
  const Pcr = (Math.PI ** 2 * E * b * h ** 3) / 12 / Le ** 2;
  const strength = (N) => ((E * limit - N / (b * h)) * b * h * h) / 6;
  const angle = (N) => Math.PI * Math.sqrt(N / Pcr);
  const shares = [0, 0.1, 0.5, 0.9, 0.99];

  test.each(shares)("meets the secant formula at %d of Euler's load", (share) => {
    const N = share * Pcr;
    const range = generalRange(memberOf({ ...column, N }));
    expect(range.largest).toBeNear(strength(N) * Math.cos(angle(N) / 2), 5e-6);
    expect(range.mode).toBe("exhaustion");
    for (const { x, M } of range.stations) {
      expect(M).toBeNear(strength(N) * Math.cos(angle(N) * (x / Le - 0.5)), 5e-6);
    }
  });

  test("gives the secant formula's load at an eccentricity", () => {
    const P = largestLoad(column, 80);
    expect((P / (b * h)) * (1 + (6 * 80) / h / Math.cos(angle(P) / 2))).toBeNear(E * limit, 1e-6);
  });

  test("meets Perry's formula with a bow alone", () => {
    const P = largestLoad({ ...column, ea: 40 }, 0);
    expect((P * 40) / (1 - P / Pcr)).toBeNear(strength(P), 1e-5);
  });

  test("has the closed form of unequal end moments", () => {
    const [N, ratio] = [0.7 * Pcr, 0.2];
    const growth = Math.sqrt(1 + ratio ** 2 - 2 * ratio * Math.cos(angle(N))) / Math.sin(angle(N));
    // The largest moment lies between two of the 65 stations.
    expect(attempt({ ...column, N, ratio }).largest).toBeNear(strength(N) / growth, 3e-4);
    expect(attempt({ ...column, N, ratio: -1 })).toMatchObject({ mode: "endExhaustion" });
  });

  test.each([1, -1])("buckles at Euler's load with an end ratio of %d", (ratio) => {
    expect(largestLoad({ ...column, ratio }, 0)).toBeNear(Pcr, 1e-6);
  });

  test("has the closed forms of the two assumed shapes", () => {
    const N = 0.5 * Pcr;
    const α = (0.5 * Math.PI ** 2) / 10;
    expect(attempt({ ...column, N, method: "model" }).largest).toBeNear(0.5 * strength(N), 1e-10);
    expect(attempt({ ...column, N, method: "mirza" }).largest).toBeNear(
      (strength(N) * (1 - α)) / (1 + α / 4),
      1e-10,
    );
  });
});

test("the general method agrees with repeated integration of thin strips", () => {
  const seen = new Set();
  fc.assert(
    fc.property(columnsOf(sections), (column) => {
      const range = attempt({ ...column, method: "general" });
      const smallest = range instanceof NoAnswer ? 0 : smallestMoment(range);
      const from = smallest && (smallest + range.largest) / 2;
      const slow = picardMoment(stripModel(column.section, 60), { ...column, h: column.section.h }, from);
      seen.add(range.mode);
      expect(Math.abs((range.largest ?? 0) - (slow ?? 0))).toBeLessThan(2e-4 * scaleOf(column));
    }),
    { numRuns: 14 },
  );
  expect(seen).toContain("instability");
  expect(seen).toContain("endExhaustion");
});

test("Mirza and MacGregor's method agrees with its printed algorithm", () => {
  fc.assert(
    fc.property(tubes, real(0.05, 1), real(5, 35), (section, e, slenderness) => {
      const [e1, Le] = [e * section.h, slenderness * section.h];
      const stepped = steppedLoad(section, e1, Le, 100, sourceLaws(section));
      expect(largestLoad({ section, Le, ea: 0, method: "mirza" }, e1)).toBeNear(stepped, 3e-4);
    }),
    { numRuns: 4 },
  );
});

const BY_DEFLECTED_SHAPE = 1e-6;

test.each([
  ["model", 100, 1e-9],
  ["mirza", 40, 1e-9],
  ["general", 8, BY_DEFLECTED_SHAPE],
])("by the %s method, the largest load inverts the largest moment", (method, numRuns, tolerance) => {
  fc.assert(
    fc.property(columnsOf(sections), (given) => {
      const column = { ...given, method };
      const range = attempt(column);
      fc.pre(!(range instanceof NoAnswer));
      const within = range.bound === "deflectedShape" ? BY_DEFLECTED_SHAPE : tolerance;
      expect(largestLoad(column, range.largest / column.N)).toBeNear(column.N, within);
    }),
    { numRuns },
  );
});

test("unequal end moments give the equivalent moment, up to the end section's strength and the deflected shape's", () => {
  const symmetric = rectangles.map((section) => ({ ...section, Asp: section.As }));
  fc.assert(
    fc.property(columnsOf(symmetric), (column) => {
      const equal = attempt({ ...column, ratio: 1 });
      fc.pre(!(equal instanceof NoAnswer));
      const end = attempt({ ...column, ratio: 1, Le: 0, ea: 0 }).largest;
      const inSpan = equal.largest / Math.max(0.4, 0.6 + 0.4 * column.ratio);
      const general = attempt({ ...column, method: "general" });
      const confirmed = Math.max(equal.largest, general.largest ?? 0);
      const { largest, mode } = attempt(column);
      expect(largest).toBeNear(Math.min(end, inSpan, confirmed), 1e-10);
      expect(mode === "endExhaustion").toBe(end < inSpan && general.mode === "endExhaustion");
    }),
  );
});

describe("unequal steel", () => {
  const section = { shape: "rectangle", b: 300, h: 300, cover: 50, As: 200, Asp: 3000, fc: 25, fy: 420, Es: 2e5 }; // prettier-ignore
  const column = { section, N: 2.7e6, Le: 2400, ea: 0 };
  const reverse = -stripModel(flipped(section)).peak(column.N, column.Le).M1;

  test("needs the moment that the column bent the other way lacks", () => {
    expect(reverse).toBeGreaterThan(0);
    expect(smallestMoment(attempt(column))).toBeNear(reverse, 1e-4);
  });

  test("needs it by the general method too", () => {
    const range = attempt({ ...column, method: "general" });
    const middle = (smallestMoment(range) + range.largest) / 2;
    const slow = picardMoment(stripModel(flipped(section), 100), { ...column, h: 300 }, -middle);
    expect(smallestMoment(range)).toBeNear(-slow, 2e-3);
  });

  test("limits the load at a small eccentricity by bending the other way", () => {
    expect(largestLoad(column, reverse / column.N)).toBeNear(column.N, 1e-4);
  });

  test.each(["model", "mirza", "general"])("carries no such load with one end unloaded, by %s", (method) => {
    expect(attempt({ ...column, N: 3e6, Le: 600, ratio: 0, method }).reason).toBe("noMomentLeft");
  });

  test.each(["model", "general"])("in double curvature fails at its weak end, by %s", (method) => {
    const strong = { section: flipped(section), N: 1e5, Le: 1500, ea: 0, ratio: -1, method };
    expect(attempt(strong).largest).toBeNear(stripModel(section, 600).peak(1e5, 0).M1, 1e-4);
  });

  test("has an interaction diagram that closes to a point", () => {
    const range = attempt({ ...column, ea: 20, N: topLoad({ ...column, ea: 20 }) });
    expect(smallestMoment(range)).toBeNear(range.largest, 1e-8);
  });
});
