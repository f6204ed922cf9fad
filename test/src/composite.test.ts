import fc from "fast-check";
import { eccentricLoad, tubeStrength } from "../../src/codes/composite/beam-column";
import { C3, columnCurve, Ec, EIeff, Pno } from "../../src/codes/composite/compression";
import { Mn, Mp, My } from "../../src/codes/composite/flexure";
import { interactionH1 } from "../../src/codes/composite/interaction";
import { limitsBroken } from "../../src/codes/composite/limits";
import { propertiesOf } from "../../src/codes/composite/properties";
import { wallInCompression, wallsInFlexure } from "../../src/codes/composite/walls";

const [INCH, KIP] = [25.4, 4448.2216152605];
const KSI = KIP / INCH ** 2;
const box = (b, h, t, fc = 35, fy = 350) => ({ shape: "tube", b, h, t, fc, fy, Es: 200_000 });
const pipe = (D, t, fc = 35, fy = 350) => ({ ...box(D, D, t, fc, fy), shape: "roundTube" });

describe("AISC's Design Examples", () => {
  test("I.4, a filled HSS10×6×3/8 over 14 ft", () => {
    const tube = { ...box(10 * INCH, 6 * INCH, 0.349 * INCH, 5 * KSI, 50 * KSI), Es: 29_000 * KSI };
    const tabulated = {
      As: 10.4 * INCH ** 2,
      Ac: 49.2 * INCH ** 2,
      Is: 61.8 * INCH ** 4,
      Ic: 115 * INCH ** 4,
    };
    const { Pno, Pe, Pn } = tubeStrength(tube, 168 * INCH, tabulated);
    expect(wallInCompression(tube).class).toBe("compact");
    expect(Ec(tube.fc) / KSI).toRoundTo("3.90e3");
    expect(Pno / KIP).toRoundTo("729");
    expect(C3(tabulated)).toBe(0.9);
    expect(EIeff(tube, tabulated) / KIP / INCH ** 2).toRoundTo("2.20e6");
    expect(Pe / KIP).toBeNear(769, 2e-3); // The example goes on from the rounded EIeff.
    expect(Pn / KIP).toRoundTo("490");
    expect((0.75 * Pn) / KIP).toRoundTo("368");
    expect(0.9 * columnCurve(50 * 10.4, (Math.PI ** 2 * 29_000 * 61.8) / 168 ** 2)).toRoundTo("331");
  });

  test("E.1A, by the column curve: a W14×132 of 38.8 in² and 548 in⁴, over 30 ft", () =>
    expect(0.9 * columnCurve(50 * 38.8, (Math.PI ** 2 * 29_000 * 548) / 360 ** 2)).toBeNear(893, 2e-3));

  test("H.1B, by eq. H1-1a", () => expect(interactionH1(400 / 1130, 250 / 642 + 80 / 311)).toRoundTo("0.93"));
});

test("the column curve and H1-1 change branch with no step", () => {
  expect(columnCurve(2.25, 1)).toBeNear(columnCurve(2.2501, 1), 1e-3);
  expect(columnCurve(9, 2)).toBe(2 * 0.877);
  expect(interactionH1(0.2, 0.9)).toBeNear(1, 1e-12);
  expect(interactionH1(0.1, 0.95)).toBeNear(1, 1e-12);
});

// With Es/Fy = 625, the limits are 56.5, 75 and 125 for a flange, and 75 and 142.5 for a web.
test.each([
  [box(58.5, 77, 1, 35, 320), "noncompact", ["compact", "compact"]],
  [box(58.5, 58.5, 1, 35, 320), "compact", ["compact", "compact"]],
  [box(59, 78, 1, 35, 320), "slender", ["noncompact", "noncompact"]],
  [box(127, 145, 1, 35, 320), "notPermitted", ["slender", "notPermitted"]],
  [pipe(56, 1, 35, 320), "compact", ["compact"]],
  [pipe(93, 1, 35, 320), "compact", ["noncompact"]],
  [pipe(94, 1, 35, 320), "noncompact", ["noncompact"]],
  [pipe(119, 1, 35, 320), "slender", ["noncompact"]],
  [pipe(194, 1, 35, 320), "notPermitted", ["notPermitted"]],
])("the walls of %j", (tube, compression, flexure) => {
  expect(wallInCompression(tube).class).toBe(compression);
  expect(wallsInFlexure(tube).map((wall) => wall.class)).toEqual(flexure);
  expect(tubeStrength(tube, 1000) === undefined).toBe(compression === "notPermitted");
});

test("Pno past compact, worked independently", () => {
  const of = (tube) => Pno(tube, propertiesOf(tube));
  // λ = 65.75, halfway to slender: a quarter of the way from 0.85 to 0.7.
  expect(of(box(677.5, 677.5, 10, 35, 320))).toBeNear(320 * 26_700 + 0.8125 * 35 * 657.5 ** 2, 1e-12);
  // λ = 100, so Fcr = 180 MPa.
  expect(of(box(1020, 1020, 10, 35, 320))).toBeNear(180 * 40_400 + 0.7 * 35 * 1e6, 1e-12);
  // D/t = 150, so Fcr = 0.72·320/0.24^0.2 = 306.506 MPa.
  expect(of(pipe(1500, 10, 35, 320))).toBeNear(Math.PI * (306.506 * 14_900 + 0.7 * 35 * 740 ** 2), 1e-5);
});

test("the limits on materials", () => {
  expect(limitsBroken(box(300, 300, 10))).toEqual([]);
  expect(limitsBroken(box(300, 300, 10, 20))).toEqual(["fc"]);
  expect(limitsBroken(box(300, 300, 0.7, 70, 530))).toEqual(["fc", "fy", "steelRatio"]);
});

/** The moment in pure bending by thin strips. The stresses are of the depth z and that of the neutral axis. */
function byStrips({ shape, b, h, t }, steel, concrete) {
  const width = (y, inset) =>
    Math.abs(y) >= h / 2 - inset
      ? 0
      : shape === "tube"
        ? b - 2 * inset
        : 2 * Math.sqrt((h / 2 - inset) ** 2 - y * y);
  const bands = [
    [0, t],
    [t, h - t],
    [h - t, h],
  ];
  const strips = bands.flatMap(([from, to]) =>
    Array.from({ length: 1000 }, (_, i) => [from + ((i + 0.5) * (to - from)) / 1000, (to - from) / 1000]),
  );
  let [low, high, M] = [0, h, 0];
  for (let step = 0; step < 30; step++) {
    const a = (low + high) / 2;
    let N = (M = 0);
    for (const [z, dz] of strips) {
      const core = width(h / 2 - z, t);
      const force = dz * ((width(h / 2 - z, 0) - core) * steel(z, a) + (z < a ? core * concrete(z, a) : 0));
      [N, M] = [N + force, M + force * (a - z)];
    }
    [low, high] = N > 0 ? [low, a] : [a, high];
  }
  return M;
}

const tubes = fc
  .tuple(
    fc.boolean(),
    fc.integer({ min: 100, max: 400 }),
    fc.integer({ min: 100, max: 400 }),
    fc.integer({ min: 4, max: 12 }),
    fc.integer({ min: 21, max: 69 }),
  )
  .map(([round, b, h, t, strength]) => (round ? pipe(h, t, strength) : box(b, h, t, strength)));

test("Mp and My agree with thin strips", () =>
  fc.assert(
    fc.property(tubes, (tube) => {
      const { fc: strength, fy, t } = tube;
      const plastic = (tube.shape === "tube" ? 0.85 : 0.95) * strength;
      expect(Mp(tube)).toBeNear(
        byStrips(
          tube,
          (z, a) => (z < a ? fy : -fy),
          () => plastic,
        ),
        1e-3,
      );
      const yielding = (z, a) => fy * Math.max(-1, 1 - z / a);
      expect(My(tube)).toBeNear(
        byStrips(tube, yielding, (z, a) => (0.7 * strength * (a - z)) / (a - t)),
        1e-3,
      );
    }),
    { numRuns: 8 },
  ));

test("Mn of a noncompact flange lies between Mp and My, and that of a slender one is at Fcr", () => {
  const halfway = box(677.5, 600, 10, 35, 320);
  expect(Mn(halfway)).toBeNear((Mp(halfway) + My(halfway)) / 2, 1e-12);
  const slender = box(1020, 600, 10, 35, 320);
  const steel = (z, a) => (z < a ? 180 * (1 - z / a) : (-320 * (z - a)) / (600 - a));
  expect(Mn(slender)).toBeNear(
    byStrips(slender, steel, (z, a) => (0.7 * 35 * (a - z)) / (a - 10)),
    1e-3,
  );
});

test("the load at an eccentricity, in closed form", () => {
  const strength = { Pno: 1200, Pe: 2000, Pn: 1000, Mn: 100, PC: 400 };
  // At P = 500, B1 = 4/3, and H1-1a leaves Mr = 56.25.
  expect(eccentricLoad(strength, 56.25 / 500 / (4 / 3), 1, "H1")).toBeNear(500, 1e-12);
  // In double curvature B1 = 1. Halfway from C to A, half of Mn is left.
  expect(eccentricLoad(strength, 50 / 700, -1, "plastic")).toBeNear(700, 1e-12);
  expect(eccentricLoad(strength, 1, -1, "plastic")).toBeNear(100, 1e-12);
  expect(eccentricLoad({ ...strength, PC: undefined }, 0.1, 1, "plastic")).toBe(
    eccentricLoad(strength, 0.1, 1, "H1"),
  );
  expect(eccentricLoad(strength, 0, 1, "H1")).toBe(1000);
});
