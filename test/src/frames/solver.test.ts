// The solver against an independent subdivided model, and its invariants.
import fc from "fast-check";
import { analyse } from "../../../src/frames/analysis";
import { criticalFactor } from "../../../src/frames/buckling";
import { Effort } from "../../../src/frames/effort";
import { forcesOf, reactionsOf } from "../../../src/frames/results";
import { finish } from "../../../src/numerics/work";
import { finiteElements } from "../../support/frames/finite-elements";
import {
  inOtherUnits,
  leaningNodes,
  randomFrame,
  renumber,
  rotate,
  scaleLoads,
  seeds,
  subdivide,
} from "../../support/frames/random-frames";

const solve = (frame, order = 2) => finish(analyse(frame, order, new Effort()));
const critical = (frame) => finish(criticalFactor(solve(frame, 1))).factor;
const forces = ({ structure, state }) =>
  structure.frame.members.map((_, member) => forcesOf(structure, state, member));
const displacements = ({ structure, state }) => [...state.u.slice(0, 3 * structure.frame.nodes.length)];

const shares = fc.integer({ min: 5, max: 80 }).map((percent) => percent / 100);
const nearBuckling = (frame, share) => scaleLoads(frame, share * critical(frame));

function expectAlike(actual, expected, tolerance) {
  const scale = Math.max(...expected.map(Math.abs));
  expect(Math.max(...expected.map((value, n) => Math.abs(actual[n] - value)))).toBeLessThanOrEqual(
    tolerance * scale,
  );
}

const check = (numRuns, predicate) => fc.assert(fc.property(seeds, shares, predicate), { numRuns });

test("first and second order agree with 12 cubic elements a member", () => {
  check(15, (seed, share) => {
    const frame = nearBuckling(randomFrame(seed, { most: 2 }), share);
    for (const order of [1, 2]) {
      const [solution, model] = [solve(frame, order), finiteElements(frame, 12).analyse(order)];
      const tolerance = order === 1 ? 1e-8 : 3e-4;
      expectAlike(displacements(solution), model.displacements.flat(), tolerance);
      const ends = ({ Mi, Mj, Vi, Vj }) => [Mi, Mj, Vi, Vj];
      expectAlike(forces(solution).flatMap(ends), model.forces.flatMap(ends), tolerance);
      // The model has moments only at its nodes, which may miss a peak by a hundredth.
      const peaks = model.forces.map(({ moments }) => Math.max(...moments.map(Math.abs)));
      expectAlike(
        forces(solution).map(({ Mmax }) => Mmax),
        peaks,
        0.02,
      );
      forces(solution).forEach(({ Mmax }, n) =>
        expect(Mmax).toBeGreaterThan(peaks[n] - tolerance * Math.max(...peaks)),
      );
    }
  });
});

test("the subdivided model turns unstable at the critical factor, and not before", () => {
  check(15, (seed) => {
    const frame = randomFrame(seed, { most: 2 });
    const [factor, model] = [critical(frame), finiteElements(frame, 12)];
    expect([model.isStable(0.9995 * factor), model.isStable(1.0005 * factor)]).toEqual([true, false]);
  });
});

test("the reactions balance the loads, and in first order their moments", () => {
  check(60, (seed, share) => {
    const frame = nearBuckling(randomFrame(seed), share);
    const nodes = leaningNodes(frame);
    for (const order of [1, 2]) {
      const { structure, state } = solve(frame, order);
      const actions = [
        ...reactionsOf(structure, state).map(([Fx, Fy, M], node) => ({ ...nodes[node], Fx, Fy, M })),
        ...frame.loads.map((load) => ({ ...nodes[load.node], ...load })),
        ...frame.members.map(({ i, j, w }) => {
          const L = Math.hypot(nodes[j].x - nodes[i].x, nodes[j].y - nodes[i].y);
          return { x: (nodes[i].x + nodes[j].x) / 2, y: 0, Fx: 0, Fy: -w * L, M: 0 };
        }),
      ];
      const total = (part) => Math.abs(actions.reduce((sum, action) => sum + part(action), 0));
      const tolerance = 1e-9 * total(({ Fy }) => Math.abs(Fy));
      expect(total(({ Fx }) => Fx)).toBeLessThan(tolerance);
      expect(total(({ Fy }) => Fy)).toBeLessThan(tolerance);
      if (order === 1) expect(total(({ x, y, Fx, Fy, M }) => M + x * Fy - y * Fx)).toBeLessThan(tolerance);
    }
  });
});

test("renumbering changes nothing", () => {
  check(60, (seed, share) => {
    const frame = nearBuckling(randomFrame(seed), share);
    const other = renumber(frame, seed);
    const moved = displacements(solve(other));
    expectAlike(
      other.place.flatMap((node) => moved.slice(3 * node, 3 * node + 3)),
      displacements(solve(frame)),
      1e-8,
    );
    expect(critical(other)).toBeNear(1 / share, 1e-9);
  });
});

test("rotating the frame with its loads leaves its forces", () => {
  check(60, (seed, share) => {
    const { members, ...rest } = randomFrame(seed);
    const loads = rest.loads.map((load) => ({ ...load, Fx: load.Fx + 5, Fy: load.Fy - 50 }));
    const frame = nearBuckling(
      { ...rest, loads, members: members.map((member) => ({ ...member, w: 0 })), lean: 0 },
      share,
    );
    const turned = rotate(frame, seed);
    const all = (solution) => forces(solution).flatMap(({ N, Vi, Mi, Mj, Mmax }) => [N, Vi, Mi, Mj, Mmax]);
    expectAlike(all(solve(turned)), all(solve(frame)), 1e-8);
    expect(critical(turned)).toBeNear(1 / share, 1e-9);
  });
});

test.each([
  ["to rounding", true, 1e-8],
  ["to a thousandth where a member's load has a part along it", false, 1e-3],
])("subdividing the members changes nothing, %s", (_, plain, tolerance) => {
  check(40, (seed, share) => {
    const frame = nearBuckling(randomFrame(seed, { plain }), share);
    const [whole, cut] = [solve(frame), solve(subdivide(frame, seed))];
    expectAlike(displacements(cut), displacements(whole), tolerance);
    const halves = forces(cut).map(({ Mmax }) => Mmax);
    const count = frame.members.length;
    expectAlike(
      frame.members.map((_, n) => Math.max(halves[n], halves[count + n])),
      forces(whole).map(({ Mmax }) => Mmax),
      tolerance,
    );
    expect(critical(cut.structure.frame)).toBeNear(1 / share, tolerance);
  });
});

test("any consistent units give the same answer", () => {
  check(60, (seed, share) => {
    const frame = nearBuckling(randomFrame(seed), share);
    const [l, f] = [10 ** ((seed % 13) - 6), 10 ** ((seed % 17) - 8)];
    const scaled = inOtherUnits(frame, l, f);
    expectAlike(
      displacements(solve(scaled)).map((u, n) => (n % 3 === 2 ? u : u / l)),
      displacements(solve(frame)),
      1e-8,
    );
    expect(critical(scaled)).toBeNear(1 / share, 1e-9);
  });
});

test("no equilibrium is reported past the critical load", () => {
  check(60, (seed, share) => {
    expect(() => solve(nearBuckling(randomFrame(seed), 1 + 20 * (share - 0.0499)))).toThrow(
      expect.objectContaining({ reason: expect.stringMatching(/Buckles$/) }),
    );
  });
});

test("the matrix stays narrow whatever the order of the nodes", () => {
  const frame = randomFrame(7, { most: 30, plain: true });
  const size = (each) => solve(each, 1).structure.matrix.values.length;
  const lines = frame.nodes.filter(({ y }) => y === 0).length;
  const shorterSide = Math.min(lines, frame.nodes.length / lines);
  expect(size(renumber(frame, 1))).toBeLessThan(3 * frame.nodes.length * 3 * (shorterSide + 1));
  expect(shorterSide).toBeGreaterThan(4);
});
