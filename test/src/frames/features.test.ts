// Random frames with point loads, side loads, springs, settlements, shear deformation and rigid zones at once.
import fc from "fast-check";
import { analyse } from "../../../src/frames/analysis";
import { criticalFactor } from "../../../src/frames/buckling";
import { Effort } from "../../../src/frames/effort";
import { lengthOf } from "../../../src/frames/model";
import { forcesOf, pointsAlong, reactionsOf } from "../../../src/frames/results";
import { sumOf } from "../../../src/numerics/lists";
import { finish } from "../../../src/numerics/work";
import { finiteElements } from "../../support/frames/finite-elements";
import { leaningNodes, randomFrame, randomOf, seeds } from "../../support/frames/random-frames";

const DIVISIONS = 20;

const solve = (frame, order) => finish(analyse(frame, order, new Effort()));
const critical = (frame) => finish(criticalFactor(solve(frame, 1))).factor;

/** With every load and settlement multiplied by `factor`. Zones and point loads fall on the model's divisions. */
function detailedFrame(seed, factor = 1) {
  const frame = randomFrame(seed, { most: 2 });
  const random = randomOf(seed + 1);
  const sometimes = (p, low, high) => (random() < p ? random(low, high) : 0);
  const nodes = frame.nodes.map((node) => {
    const held = node.held.map((is) => is && random() < 0.7);
    const springs = held.map((is, d) => (is ? 0 : sometimes(node.held[d] ? 1 : 0.1, 3e3, 3e4)));
    const imposed = [0, 1].map((d) => (held[d] ? factor * sometimes(0.4, -0.005, 0.005) : 0));
    return { ...node, held, springs, imposed };
  });
  const step = (member, low, high) =>
    (Math.floor(random(low, high + 1)) * lengthOf(nodes, member)) / DIVISIONS;
  const members = frame.members.map((member) => ({
    ...member,
    w: factor * member.w,
    wx: factor * sometimes(0.3, -6, 6),
    GAv: sometimes(0.5, 4e4, 4e5) || undefined,
    rigidI: random() < 0.5 ? step(member, 1, 3) : 0,
    rigidJ: random() < 0.5 ? step(member, 1, 3) : 0,
  }));
  const pointLoads = members.flatMap((member, index) =>
    Array.from({ length: Math.floor(random(0, 3)) }, () => ({
      member: index,
      a: step(member, 1, DIVISIONS - 1),
      Fx: factor * sometimes(0.5, -20, 20),
      Fy: factor * random(-120, 20),
      M: factor * sometimes(0.3, -30, 30),
    })),
  );
  const loads = frame.loads.map(({ node, Fx, Fy, M }) => ({
    node,
    Fx: factor * Fx,
    Fy: factor * Fy,
    M: factor * M,
  }));
  return { ...frame, nodes, members, loads, pointLoads };
}

/** A frame that sways by metres may run out of equilibrium long before it buckles, so its loads stop short of that. */
function nearBuckling(seed, share) {
  const frame = detailedFrame(seed);
  const travel = Math.max(...solve(frame, 1).state.u.map(Math.abs));
  return detailedFrame(seed, Math.min(share * critical(frame), 0.4 / travel));
}

function expectAlike(actual, expected, tolerance) {
  const gap = Math.max(...expected.map((value, n) => Math.abs(actual[n] - value)));
  expect(gap).toBeLessThanOrEqual(tolerance * Math.max(...expected.map(Math.abs)));
}

const shares = fc.integer({ min: 5, max: 60 }).map((percent) => percent / 100);
const check = (numRuns, predicate) =>
  fc.assert(fc.property(seeds, shares, predicate), { numRuns, endOnFailure: true });

test("first and second order agree with a fine mesh", () => {
  check(12, (seed, share) => {
    const frame = nearBuckling(seed, share);
    for (const order of [1, 2]) {
      const { structure, state } = solve(frame, order);
      const model = finiteElements(frame, DIVISIONS).analyse(order, 1e-5);
      // The model's rigid zones are only very stiff, and in second order its shear strain is stepped.
      const tolerance = order === 1 ? 1e-4 : 2e-3;
      expectAlike([...state.u], model.displacements.flat(), tolerance);
      const forces = frame.members.map((_, member) => forcesOf(structure, state, member));
      const ends = ({ Mi, Mj, Vi, Vj }) => [Mi, Mj, Vi, Vj];
      expectAlike(forces.flatMap(ends), model.forces.flatMap(ends), tolerance);
      expectAlike(
        frame.members.flatMap((_, n) =>
          pointsAlong(structure, state, n, DIVISIONS)
            .slice(0, -1)
            .map(({ M }) => M),
        ),
        model.forces.flatMap(({ moments }) => moments.filter((_, n) => n % 2 === 0)),
        tolerance,
      );
      // The model has moments only at its nodes, which may miss a peak by a hundredth.
      const peaks = model.forces.map(({ moments }) => Math.max(...moments.map(Math.abs)));
      expectAlike(
        forces.map(({ Mmax }) => Mmax),
        peaks,
        0.01,
      );
    }
  });
});

test("the fine mesh is stable just below the critical factor, and not just above", () => {
  check(12, (seed) => {
    const frame = detailedFrame(seed);
    const [factor, model] = [critical(frame), finiteElements(frame, DIVISIONS)];
    expect([0.998, 1.002].map((share) => model.isStable(share * factor))).toEqual([true, false]);
  });
});

test("the reactions balance the loads, and in first order their moment", () => {
  check(100, (seed, share) => {
    const frame = nearBuckling(seed, share);
    const nodes = leaningNodes(frame);
    const along = ({ i, j }, ξ) => ({
      x: nodes[i].x + ξ * (nodes[j].x - nodes[i].x),
      y: nodes[i].y + ξ * (nodes[j].y - nodes[i].y),
    });
    const loads = [
      ...frame.loads.map((load) => ({ ...nodes[load.node], ...load })),
      ...frame.pointLoads.map((load) => {
        const member = frame.members[load.member];
        return { ...along(member, load.a / lengthOf(frame.nodes, member)), ...load };
      }),
      ...frame.members.map((member) => {
        const L = lengthOf(nodes, member);
        return { ...along(member, 0.5), Fx: member.wx * L, Fy: -member.w * L, M: 0 };
      }),
    ];
    const size = sumOf(loads, ({ Fx, Fy }) => Math.hypot(Fx, Fy));
    for (const order of [1, 2]) {
      const { structure, state } = solve(frame, order);
      const reactions = reactionsOf(structure, state);
      const all = [...loads, ...reactions.map(([Fx, Fy, M], n) => ({ ...nodes[n], Fx, Fy, M }))];
      const left = [
        sumOf(all, ({ Fx }) => Fx),
        sumOf(all, ({ Fy }) => Fy),
        order === 1 ? sumOf(all, ({ x, y, Fx, Fy, M }) => M + x * Fy - y * Fx) : 0,
        ...nodes.flatMap(({ springs }, n) =>
          springs.map((k, d) => k && reactions[n][d] + k * state.u[3 * n + d]),
        ),
      ];
      expect(Math.max(...left.map(Math.abs))).toBeLessThan(1e-9 * size);
    }
  });
});
