// The general method in both planes, against the plane method, closed forms and a grid of fibres.
import fc from "fast-check";
import { attempt, NoAnswer } from "../../../src/no-answer";
import { loadedSections, LoadPath } from "../../../src/nonlinear/biaxial/member";
import { biaxialRatio } from "../../../src/nonlinear/biaxial/strength";
import { columnStrength } from "../../../src/nonlinear/strength";
import { centred } from "../../../src/sections/polygon-section";
import { real, sections, squashLoad } from "../../support/arbitraries";
import { annulus, box, fibreMoments, parabola, plastic } from "../../support/space-fibres";

const runs = (count) => ({ numRuns: Number(process.env.FC_RUNS ?? count) });
const STRENGTHS = { fc: 30, fy: 420, Es: 200_000 };
const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const L = {
  contours: [points([0, 0], [600, 0], [600, 200], [200, 200], [200, 500], [0, 500])],
  bars: points([50, 50], [550, 50], [550, 150], [150, 150], [150, 450], [50, 450]).map((bar, i) => ({
    ...bar,
    area: i < 2 ? 800 : 400,
  })),
};
/** Of the L's two boxes, 600 × 200 and 200 × 300. */
const [CX, CY] = [(120_000 * 300 + 60_000 * 100) / 180_000, (120_000 * 100 + 60_000 * 350) / 180_000];
const BOXES = [
  [-CX, -CY, 600 - CX, 200 - CY],
  [-CX, 200 - CY, 200 - CX, 500 - CY],
];
const polygon = (drawing) => ({ ...centred(drawing), ...STRENGTHS });
const BARRED = { shape: "bars", b: 300, h: 500, cover: 50, nb: 2, nh: 2, barArea: 700, ...STRENGTHS };
const ratioOf = ({ A, B = A, laws = {}, ea = 0, ...rest }) => biaxialRatio({ A, B, laws, ea, ...rest });

const TENSILE = [[-0.0004, 0], [-0.0001, -3], [0, 0], [0.001, 22], [0.002, 30], [0.0038, 25]]; // prettier-ignore
const LAWS = [
  {},
  { φef: 1.5, γc: 1.5, γs: 1.15 },
  { hardening: 0.02 },
  { concrete: "sargin" },
  { concrete: "mander", fl: 1.5, εcu: 0.012 },
  { concrete: TENSILE },
];

test("in a plane of symmetry it is the plane method, where the other plane does not govern", () => {
  const column = fc.tuple(sections, real(0.02, 0.6), real(4, 30), fc.oneof(fc.constant(1), real(-1, 1)));
  let compared = 0;
  fc.assert(
    fc.property(
      column,
      fc.constantFrom(...LAWS),
      fc.boolean(),
      ([section, ν, slender, ratio], laws, bowed) => {
        const [N, Le] = [(ν * squashLoad(section)) / (laws.γc ?? 1), slender * section.h];
        const ea = bowed ? Le / 500 : 0;
        const plane = attempt(() => columnStrength({ section, laws, N, Le, ea, ratio, method: "general" }));
        if (plane instanceof NoAnswer || plane.least() > 0 || plane.largest < 0.02 * N * section.h) return;
        // With the bow in the plane and no length across it, nothing leaves the plane.
        const [M, [model]] = [plane.largest, loadedSections(section, laws, N)];
        const limits = [ea, -ea].map((bow) => {
          const path = LoadPath.of(
            { ...model, lengths: [Le, 0] },
            { A: [M, 0], B: [ratio * M, 0], bow: [bow, 0] },
          );
          path.raise();
          return path.λ;
        });
        expect(Math.min(...limits)).toBeNear(1, 0.005);
        compared++;
      },
    ),
    runs(40),
  );
  expect(compared).toBeGreaterThan(20);
});

test("a column that is stout across gives the plane method's result with its bow free to turn, in either plane", () => {
  const wide = { ...BARRED, b: 700, h: 300, nb: 4 };
  const M = columnStrength({ section: wide, N: 1.5e6, Le: 7000, ea: 20, method: "general" }).largest;
  const deep = { ...BARRED, b: 300, h: 700, nh: 4 };
  expect(ratioOf({ section: wide, N: 1.5e6, lengths: [7000, 3000], A: [M, 0], ea: 20 })).toBeNear(1, 1e-3);
  expect(ratioOf({ section: deep, N: 1.5e6, lengths: [3000, 7000], A: [0, -M], ea: 20 })).toBeNear(1, 1e-3);
});

describe("an elastic column", () => {
  const [E, limit] = [30_000, 0.001];
  const line = (modulus, ε) => [[-ε, -modulus * ε], [0, 0], [ε, modulus * ε]]; // prettier-ignore
  const laws = { concrete: line(E, limit), steel: line(200_000, 0.01) };
  const EA = E * 300 * 500 + 200_000 * 2800;
  const EI = [(E * 300 * 500 ** 3) / 12 + 5.6e8 * 200 ** 2, (E * 500 * 300 ** 3) / 12 + 5.6e8 * 100 ** 2];
  const [lengths, reach] = [[16_000, 9000], [250, 150]]; // prettier-ignore
  const Pc = EI.map((one, p) => (Math.PI ** 2 * one) / lengths[p] ** 2);

  test.each([0, 15])("reaches its strain by the secant formula, with a bow of %d the worst way", (ea) => {
    const [N, A] = [1.5e6, [6e7, -2e7]];
    const byPlane = (f) => [0, 1].map((p) => (f(p) * reach[p]) / EI[p]);
    const bent = byPlane((p) => Math.abs(A[p]) / Math.cos((Math.PI / 2) * Math.sqrt(N / Pc[p])));
    const bowed = Math.hypot(...byPlane((p) => (N * ea) / (1 - N / Pc[p])));
    const expected = (bent[0] + bent[1]) / (limit - N / EA - bowed);
    expect(ratioOf({ section: BARRED, laws, N, lengths, A, ea })).toBeNear(expected, 1e-4);
  });

  test("an L buckles about its weak principal axis, at Euler's load", () => {
    const section = polygon(L);
    const figures = [
      ...BOXES.map(([x0, y0, x1, y1]) => ({
        x: (x0 + x1) / 2,
        y: (y0 + y1) / 2,
        b: x1 - x0,
        h: y1 - y0,
      })).map((one) => ({ ...one, k: E * one.b * one.h })),
      ...section.bars.map(({ x, y, area }) => ({ x, y, b: 0, h: 0, k: 200_000 * area })),
    ];
    const sum = (f) => figures.reduce((all, one) => all + one.k * f(one), 0);
    const [x0, y0] = [sum(({ x }) => x) / sum(() => 1), sum(({ y }) => y) / sum(() => 1)];
    const Ixx = sum(({ x, b }) => (x - x0) ** 2 + b ** 2 / 12);
    const Iyy = sum(({ y, h }) => (y - y0) ** 2 + h ** 2 / 12);
    const least =
      (Ixx + Iyy) / 2 -
      Math.hypot(
        (Ixx - Iyy) / 2,
        sum(({ x, y }) => (x - x0) * (y - y0)),
      );
    // Loaded at its elastic centre, it stays straight until then.
    const at = (share) => {
      const N = (share * Math.PI ** 2 * least) / 20_000 ** 2;
      return attempt(() => ratioOf({ section, laws, N, lengths: [20_000, 20_000], A: [N * y0, N * x0] }));
    };
    expect(at(0.9999)).toBeLessThan(1);
    expect(at(1.0001).reason).toBe("buckledInSpace");
  });
});

test("turning or mirroring a section with its loads changes nothing", () => {
  const loads = fc.tuple(real(0, 1.6e6), real(0, 2 * Math.PI), real(2000, 7000), real(-1, 1), real(-1, 1));
  fc.assert(
    fc.property(loads, real(0, 2 * Math.PI), fc.boolean(), ([N, φ, Le, r, ry], θ, mirrors) => {
      const moved = ({ x, y, ...rest }) => ({
        ...rest,
        x: (mirrors ? -1 : 1) * (x * Math.cos(θ) - y * Math.sin(θ)),
        y: x * Math.sin(θ) + y * Math.cos(θ),
      });
      const ends = [[1, 1], [r, ry]].map(([a, b]) => ({ y: a * 1e8 * Math.cos(φ), x: b * 1e8 * Math.sin(φ) })); // prettier-ignore
      const ratio = (move) => {
        const section = polygon({ contours: [L.contours[0].map(move)], bars: L.bars.map(move) });
        const [A, B] = ends.map(move).map(({ x, y }) => [y, x]);
        return ratioOf({ section, N, lengths: [Le, Le], A, B, ea: 20 });
      };
      expect(ratio(moved)).toBeNear(
        ratio((point) => point),
        1e-5,
      );
    }),
    runs(12),
  );
});

test("no direction of the bow is worse than the one that it finds", () => {
  const column = fc.tuple(
    fc.oneof(sections, fc.constant(polygon(L))),
    real(0.05, 0.4),
    real(5, 22),
    real(0, 6.28),
  );
  fc.assert(
    fc.property(column, real(-1, 1), real(-1, 1), ([section, ν, slender, φ], r, ry) => {
      const N = ν * section.fc * section.b * section.h;
      const [lengths, ea] = [[slender * section.h, slender * section.b], section.h / 20]; // prettier-ignore
      const A = [1e8 * Math.cos(φ), 1e8 * Math.sin(φ)];
      const B = [r * A[0], ry * A[1]];
      const ratio = attempt(() => ratioOf({ section, N, lengths, A, B, ea }));
      if (ratio instanceof NoAnswer) return;
      const [model] = loadedSections(section, {}, N);
      for (let θ = 0.1; θ < 2 * Math.PI; θ += 0.3) {
        const path = LoadPath.of({ ...model, lengths }, { A, B, bow: [ea * Math.cos(θ), ea * Math.sin(θ)] });
        expect(path.raise(0.998 / ratio)).toBe(true);
      }
    }),
    runs(8),
  );
});

test.each([
  [480, 458, 670, 2_198_315, [13_348, 17_655], [-17e6, 98e6], [-1.7e6, -9.8e6], 30],
  [617, 504, 713, 2_054_182, [9696, 12_153], [-100e6, -8e6], [-100e6, 6.4e6], 19],
])(
  "%d × %d: it finds a worst bow that the sensitivity does not point to",
  (b, h, barArea, N, lengths, A, B, ea) => {
    const section = { ...BARRED, b, h, barArea };
    const ratio = ratioOf({ section, N, lengths, A, B, ea });
    const [model] = loadedSections(section, {}, N);
    for (let θ = 0; θ < 2 * Math.PI; θ += 0.1) {
      const path = LoadPath.of({ ...model, lengths }, { A, B, bow: [ea * Math.cos(θ), ea * Math.sin(θ)] });
      expect(path.raise(0.9995 / ratio)).toBe(true);
    }
  },
);

describe("a grid of fibres stands at 0.985 of the limit, and not at 1.015", () => {
  const [concrete, steel] = [parabola(25.5), plastic(420, 200_000)];
  const held = { ...concrete, limits: [-Infinity, 0.01] };
  const barsAt = (bars) => bars.map((bar) => ({ ...bar, law: steel }));
  const corners = [-100, 100].flatMap((x) => [-200, 200].map((y) => ({ x, y, area: 700 })));
  const ring = Array.from({ length: 7 }, (_, i) => (2 * Math.PI * i) / 7);
  const walls = [[-100, -150, 100, -140], [-100, 140, 100, 150]]; // prettier-ignore
  const sides = [[-100, -140, -90, 140], [90, -140, 100, 140]]; // prettier-ignore
  test.each([
    [
      "a rectangle with creep",
      BARRED,
      { φef: 1 },
      [...box([-150, -250, 150, 250], parabola(25.5, 2), 18), ...barsAt(corners)],
    ],
    [
      "an L",
      polygon(L),
      {},
      [
        ...BOXES.flatMap((one) => box(one, concrete, 16)),
        ...barsAt(L.bars.map(({ x, y, area }) => ({ x: x - CX, y: y - CY, area }))),
      ],
    ],
    [
      "a circle of seven bars",
      { shape: "circle", b: 400, h: 400, cover: 50, n: 7, barArea: 400, ...STRENGTHS },
      {},
      [
        ...annulus(0, 200, concrete, 10),
        ...barsAt(ring.map((θ) => ({ x: 150 * Math.sin(θ), y: 150 * Math.cos(θ), area: 400 }))),
      ],
    ],
    [
      "a tube",
      { shape: "tube", b: 200, h: 300, t: 10, ...STRENGTHS },
      {},
      [
        ...box([-90, -140, 90, 140], held),
        ...walls.flatMap((one) => box(one, steel, 16, 2)),
        ...sides.flatMap((one) => box(one, steel, 2, 16)),
      ],
    ],
    [
      "a round tube",
      { shape: "roundTube", b: 300, h: 300, t: 8, ...STRENGTHS },
      {},
      [...annulus(0, 142, held, 6), ...annulus(142, 150, steel, 2)],
    ],
  ])("%s", (_, section, laws, fibres) => {
    // prettier-ignore
    const [N, lengths, A, B] = [9e5, [9000, 7000], [1e8, -5e7], [6e7, -4e7]];
    const λ = 1 / ratioOf({ section, laws, N, lengths, A, B });
    const under = (share) =>
      fibreMoments(fibres, N, lengths, ...[A, B].map((end) => end.map((M) => share * λ * M)));
    expect(under(0.985)).toBeDefined();
    expect(under(1.015)).toBeUndefined();
  });
});

test("a section that needs a moment passes with it, and has no answer with too little", () => {
  const section = { shape: "rectangle", b: 300, h: 300, cover: 50, As: 200, Asp: 3000, ...STRENGTHS, fc: 25 };
  const column = { section, N: 3e6, lengths: [1000, 300] };
  const plane = columnStrength({ section, N: 3e6, Le: 1000, ea: 0, method: "general" });
  const M = (plane.least() + plane.largest) / 2;
  expect(ratioOf({ ...column, A: [M, 0] })).toBeNear(M / plane.largest, 1e-3);
  for (const little of [0, 0.9 * plane.least()])
    expect(attempt(() => ratioOf({ ...column, A: [little, 0] })).reason).toBe("noMomentLeftInSpace");
});
