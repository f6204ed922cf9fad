import { highestPeak } from "../../src/numerics/peak";
import { findRoot } from "../../src/numerics/root";

describe("findRoot", () => {
  test.each([
    ["a smooth root", (x) => x * x - 2, 0, 2, Math.SQRT2],
    ["a triple root", (x) => (x - 0.3) ** 3, 0, 1, 0.3],
    ["a jump", (x) => (x < 0.7 ? -1 : 1), 0, 1, 0.7],
    ["a tiny root", (x) => x - 1e-200, 0, 1, 1e-200],
  ])("finds %s", (_, f, a, b, root) => expect(findRoot(f, a, b)).toBeNear(root, 1e-14));

  test("never evaluates an end whose value it was given", () => {
    expect(findRoot((x) => (x * x - 1e-40) * (x / x), 0, 3, -1e-40, 1e-40)).toBeNear(1e-20, 1e-14);
  });

  test.each([
    ["no change of sign", (x) => x * x + 1],
    ["a hole", (x) => (x === 0 ? NaN : x)],
  ])("gives no answer for %s", (_, f) => {
    expect(() => findRoot(f, -1, 1)).toThrow(expect.objectContaining({ reason: "noConvergence" }));
  });
});

describe("highestPeak", () => {
  const polyline =
    (...points) =>
    (x) => {
      const i = Math.max(
        1,
        points.findIndex(([end]) => x <= end),
      );
      const [[x0, y0], [x1, y1]] = [points[i - 1], points[i]];
      const slope = (y1 - y0) / (x1 - x0);
      return { x, value: y0 + slope * (x - x0), slope };
    };

  test("finds a smooth top", () => {
    const { x } = highestPeak((at) => ({ x: at, value: Math.sin(at), slope: Math.cos(at) }), 3, {
      tolerance: 1e-14,
    });
    expect(x).toBeNear(Math.PI / 2, 1e-6);
  });

  // prettier-ignore
  test.each([
    ["a corner", polyline([0, 0], [0.31, 1], [1, 0.9]), 0.31],
    ["the far end", polyline([0, 0], [0.3, 1], [0.6, 0.5], [1, 2]), 1],
    ["the higher of two humps", polyline([0, 0], [0.2, 1], [0.4, 0.5], [0.71, 1.1], [1, 0]), 0.71],
    ["a hump between two falling samples", polyline([0, 0], [0.51, -0.1], [0.53, 1], [1, 0]), 0.53],
  ])("finds %s", (_, curve, x) => expect(highestPeak(curve, 1, { tolerance: 1e-14 }).x).toBeNear(x, 1e-12));

  test("finds a corner that a convex fall follows", () => {
    const at = (x) =>
      x < 0.3
        ? { x, value: x, slope: 1 }
        : { x, value: 0.3 * Math.exp(90 - 300 * x), slope: -90 * Math.exp(90 - 300 * x) };
    expect(highestPeak(at, 1, { tolerance: 1e-14 }).x).toBeNear(0.3, 1e-12);
  });

  test("finds nothing on a curve that only falls", () => {
    expect(highestPeak(polyline([0, 5], [1, 0]), 1, { tolerance: 1e-14 })).toBeUndefined();
  });
});
