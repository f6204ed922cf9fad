// Collapse against an independent limit analysis, and its invariants.
import fc from "fast-check";
import { structureOf } from "../../../src/frames/analysis";
import { collapse } from "../../../src/frames/collapse/collapse";
import { Effort } from "../../../src/frames/effort";
import { peakOf } from "../../../src/frames/solver/moment-curve";
import { finish } from "../../../src/numerics/work";
import { limitLoad } from "../../support/frames/limit-analysis";
import {
  inOtherUnits,
  randomFrame,
  renumber,
  rotate,
  seeds,
  subdivide,
} from "../../support/frames/random-frames";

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

test("with Py it stays within the yield surface, and so at or below the limit load", () => {
  check(15, (seed) => {
    const frame = randomFrame(seed, { most: 2, plain: true, axial: true });
    expect(run(frame, 1).factor).toBeLessThan(limitLoad(frame) * (1 + 1e-5));
    for (const bar of run(frame, 2).state.bars) {
      const { M, ξ } = peakOf(bar);
      expect(Math.abs(M)).toBeLessThan(bar.plasticMomentAt(ξ) + 1e-3 * bar.element.member.Mp);
    }
  });
});

test("in second order it holds under renumbering, other units and subdivision", () => {
  check(10, (seed) => {
    const frame = randomFrame(seed, { most: 2, axial: seed % 2 === 0 });
    const { factor } = run(frame, 2);
    expect(run(renumber(frame, seed), 2).factor).toBeNear(factor, 1e-5);
    expect(run(inOtherUnits(frame, 1e3, 1e-4), 2).factor).toBeNear(factor, 1e-5);
    // A hinge that travels takes the P-δ effect of its kink along, which depends a little on where members end.
    expect(run(subdivide(frame, seed), 2).factor).toBeNear(factor, 1e-3);
  });
});

test("in second order it holds under rotation", () => {
  check(10, (seed) => {
    const { members, loads, nodes } = randomFrame(seed, { most: 2, plain: true });
    const pushed = loads.map((load) => ({ ...load, Fx: load.Fx + 5 }));
    const frame = { nodes, loads: pushed, members: members.map((member) => ({ ...member, w: 0 })), lean: 0 };
    expect(run(rotate(frame, seed), 2).factor).toBeNear(run(frame, 2).factor, 1e-5);
  });
});
