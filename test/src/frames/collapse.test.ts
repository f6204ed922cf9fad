// Collapse against an independent limit analysis, and its invariants.
import fc from "fast-check";
import { structureOf } from "../../../src/frames/analysis";
import { collapse } from "../../../src/frames/collapse/collapse";
import { Effort } from "../../../src/frames/effort";
import { FIXED, FREE, PINNED } from "../../../src/frames/model";
import { reducedPlasticMoment } from "../../../src/frames/solver/bar";
import { finish } from "../../../src/numerics/work";
import { summaryOf, surveyCollapse } from "../../support/frames/collapse-survey";
import { fineMeshLoad } from "../../support/frames/fine-mesh";
import { limitLoad } from "../../support/frames/limit-analysis";
import {
  bracedFrame,
  ELASTIC,
  inOtherUnits,
  randomFrame,
  renumber,
  rotate,
  seeds,
  subdivide,
} from "../../support/frames/random-frames";
import { relaxedLoad } from "../../support/frames/relaxation";

const run = (frame, order, rising = "all") =>
  finish(collapse(structureOf(frame, new Effort()), { order, rising }));
const check = (numRuns, predicate) => fc.assert(fc.property(seeds, predicate), { numRuns });

test("in first order it is the limit load of the static theorem, also where hinges unload", () => {
  let unloadings = 0;
  check(40, (seed) => {
    const frame = randomFrame(seed, { most: 2, ties: seed % 3 === 0 });
    const limit = limitLoad(frame);
    if (limit === Infinity) {
      expect(() => run(frame, 1)).toThrow(expect.objectContaining({ reason: "neverCollapses" }));
      return;
    }
    const { factor, mode, history } = run(frame, 1);
    expect(factor).toBeNear(limit, 1e-5);
    expect(mode).toBe("plasticMechanism");
    unloadings += history.hinges.filter(({ unloaded }) => unloaded).length;
  });
  expect(unloadings).toBeGreaterThan(0);
});

test.each(["vertical", "horizontal"])("so it is when only the %s loads rise", (rising) => {
  check(15, (seed) => {
    const frame = randomFrame(seed, { most: 2 });
    const limit = frame.loads.some(({ Fx }) => Fx !== 0) && limitLoad(frame, rising);
    fc.pre(limit > 0.5 && limit < Infinity);
    expect(run(frame, 1, rising).factor).toBeNear(limit, 1e-5);
  });
});

// Frames in which a new hinge's fall to Mp turns its neighbour back, a travelling hinge lags behind its crest,
// or axial forces near a mechanism make the plain iteration swing or turn a new hinge back.
test.each([
  [1327, "horizontal", false],
  [3461, "vertical", false],
  [3826, "horizontal", false],
  [23, "all", true],
  [179, "horizontal", true],
  [214, "horizontal", true],
])("frame %d reaches its limit load in few steps", (seed, rising, axial) => {
  const frame = randomFrame(seed, { axial });
  const { factor, history } = run(frame, 1, rising);
  expect(factor).toBeNear(limitLoad(frame, rising), 1e-5);
  expect(history.curve.length).toBeLessThan(300);
});

test("with Py it stays within the yield surface in second order", () => {
  check(15, (seed) => {
    for (const { M, N, member } of run(randomFrame(seed, { most: 2, axial: true }), 2).sections) {
      expect(Math.abs(M)).toBeLessThan(reducedPlasticMoment(member.Mp, member.Py, N) + 1e-3 * member.Mp);
    }
  });
});

test("with Py and with braces it is the limit load too", () => {
  check(20, (seed) => {
    const frame = seed % 2 ? bracedFrame(seed, { most: 2 }) : randomFrame(seed, { most: 2, axial: true });
    expect(run(frame, 1).factor).toBeNear(limitLoad(frame), 0.005);
  });
});

test("in second order it agrees with a fine mesh, and with itself under subdivision", () => {
  const survey = process.env.FRAMES ? surveyCollapse(1, Number(process.env.FRAMES)) : surveyCollapse(4, 7);
  // A longer run only reports: docs/validation.md gives its figures, and the frames that fall outside.
  if (process.env.FRAMES) return console.log(summaryOf(survey));
  for (const { limit, mesh, cut, hangs, excess } of survey) {
    expect(limit).toBeLessThan(0.005);
    expect(cut).toBeLessThan(0.03);
    expect(hangs ? excess : mesh).toBeLessThan(0.03);
  }
}, 3_600_000);

// A strut kinks and sheds load in the first two, and a tie yields in the others. The fine mesh's iteration stops there.
test.each([30, 36, 78, 90])(
  "braced frame %d outlasts its brace as it does in dynamic relaxation",
  (seed) => {
    const frame = bracedFrame(seed, { most: 2 });
    const { factor } = run(frame, 2);
    expect(factor).toBeNear(relaxedLoad(frame, limitLoad(frame) / 200), 0.03);
  },
  120_000,
);

test("a column under a load along it that reaches Py is refused, with the load at which it does", () => {
  const frame = randomFrame(199, { most: 2, axial: true });
  const factor = expect.closeTo(relaxedLoad(frame, 0.01), 1);
  const values = { member: "1", factor };
  expect(() => run(frame, 2)).toThrow(expect.objectContaining({ reason: "loadedStrut", values }));
}, 120_000);

describe("a portal 6 wide and 4 high", () => {
  const portal = (base, sections, loads) => ({
    nodes: [[0, 0, base], [0, 4, FREE], [6, 4, FREE], [6, 0, base]].map(([x, y, held], id) => ({ id, x, y, held })), // prettier-ignore
    members: sections.map(([i, j, more], id) => ({ id, i, j, ...ELASTIC, E: 2e8, A: 0.01, ...more })),
    loads: loads.map(([node, Fx, Fy]) => ({ node, Fx, Fy, M: 0 })),
    lean: 0,
  });

  test("keeps the rotation of a hinge that travels down a column where it formed, however the column is cut", () => {
    const frame = portal(
      PINNED,
      [
        [0, 1, { I: 3e-4, Mp: 300, Py: 6000 }],
        [1, 2, { I: 1e-4, Mp: 300, Py: 6000, w: 10 }],
        [3, 2, { I: 1.5e-5, Mp: 50, Py: 1000 }],
      ],
      [[1, 5, 0], [2, 0, -200]], // prettier-ignore
    );
    const fine = fineMeshLoad(frame, 0.05, 16);
    expect(Math.abs(fine - 3.075)).toBeLessThan(0.025);
    expect(Math.abs(run(frame, 2).factor - 3.075)).toBeLessThan(0.025);
    for (let [cut, times] = [frame, 0]; times < 3; cut = subdivide(cut, ++times)) {
      expect(run(cut, 2).factor).toBeNear(fine, 0.015);
    }
  });

  const section = { I: 2e-4, Mp: 300, Py: 3000 };
  const braced = (Fx, brace = {}) =>
    portal(
      FIXED,
      [[0, 1, section], [1, 2, section], [3, 2, section], [0, 2, { A: 6e-4, I: 1e-5, Py: 150, releasedI: true, releasedJ: true, ...brace }]], // prettier-ignore
      [[1, Fx, 0]],
    );

  test.each([100, -100])("goes on after its diagonal yields, under Fx = %d", (Fx) => {
    const { factor, mode, history } = run(braced(Fx), 1);
    expect(factor).toBeNear((300 + (150 * 6) / Math.hypot(6, 4)) / 100, 1e-6);
    expect(mode).toBe("plasticMechanism");
    expect(history.hinges[0].place).toMatchObject({ member: { id: 3 }, M: 0, N: -1.5 * Fx });
  });

  test("in second order, a strut without Mp holds Py", () => {
    expect(run(braced(-100), 2).factor).toBeNear(fineMeshLoad(braced(-100), 0.1), 0.01);
  });

  test("and one with Mp kinks at mid-length, and sheds load as it shortens", () => {
    const [L, Py, Mp] = [Math.hypot(6, 4), 150, 20];
    const frame = braced(-100, { Mp, I: 1 });
    const { factor, history, sections } = run(frame, 2);
    const { N } = sections.find(({ member }) => member.id === 3);
    // The kink θ shortens it by θ·1.18·Mp/Py, and bends it by N·θ·L/4. The beam and columns shorten a little too.
    const θ = ((-history.curve.at(-1).sway * 6) / L - (N * L) / (2e8 * 6e-4)) / ((1.18 * Mp) / Py);
    expect(N).toBeNear(Py / (1 + (Py * θ * L) / (4 * 1.18 * Mp)), 0.02);
    expect(factor).toBeNear((300 + (N * 6) / L) / 100, 0.005);
    expect(run(subdivide(frame, 1), 2).factor).toBeNear(factor, 0.01);
  });

  test("such a strut in many members is refused, since any of them might take the kink", () => {
    const cut = subdivide(subdivide(braced(-100, { Mp: 20 }), 1), 2);
    expect(() => run(cut, 2)).toThrow(expect.objectContaining({ reason: "strutInPieces" }));
  });
});

test("in second order it holds under renumbering, other units and subdivision", () => {
  check(10, (seed) => {
    const frame = randomFrame(seed, { most: 2, axial: seed % 2 === 0 });
    const { factor } = run(frame, 2);
    expect(run(renumber(frame, seed), 2).factor).toBeNear(factor, 1e-5);
    expect(run(inOtherUnits(frame, 1e3, 1e-4), 2).factor).toBeNear(factor, 1e-5);
    expect(run(subdivide(frame, seed), 2).factor).toBeNear(factor, 1e-3);
  });
});

test("a hinge that travels past the joint of two pieces leaves its rotation along the way", () => {
  const seed = 690879819;
  const frame = randomFrame(seed, { most: 2 });
  expect(run(subdivide(frame, seed), 2).factor).toBeNear(run(frame, 2).factor, 1e-3);
});

test("in second order it holds under rotation", () => {
  check(10, (seed) => {
    const { members, loads, nodes } = randomFrame(seed, { most: 2, plain: true });
    const pushed = loads.map((load) => ({ ...load, Fx: load.Fx + 5 }));
    const frame = { nodes, loads: pushed, members: members.map((member) => ({ ...member, w: 0 })), lean: 0 };
    expect(run(rotate(frame, seed), 2).factor).toBeNear(run(frame, 2).factor, 1e-5);
  });
});
