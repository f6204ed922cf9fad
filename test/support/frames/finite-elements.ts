// An independent model: cubic elements with the consistent geometric matrix, many to a member, and dense algebra.
// Shear is Timoshenko's, and rigid zones are very stiff elements. They and point loads must fall on the divisions.
import { lengthOf } from "../../../src/frames/model";
import { leaningNodes } from "./random-frames";

const GAUSS = [[0.5 - Math.sqrt(0.15), 5 / 18], [0.5, 8 / 18], [0.5 + Math.sqrt(0.15), 5 / 18]]; // prettier-ignore
const BENDING = [1, 2, 4, 5];
const STIFF = 1e5;

/** Gaussian elimination without pivoting; undefined unless the matrix is positive definite. */
function solvePositive(K, F) {
  const n = F.length;
  const x = [...F];
  for (let k = 0; k < n; k++) {
    if (!(K[k][k] > 0)) return undefined;
    const filled = [];
    for (let j = k + 1; j < n; j++) if (K[k][j] !== 0) filled.push(j);
    for (const i of filled) {
      const share = K[i][k] / K[k][k];
      for (const j of filled) K[i][j] -= share * K[k][j];
      x[i] -= share * x[k];
    }
  }
  for (let k = n - 1; k >= 0; k--) {
    for (let j = k + 1; j < n; j++) x[k] -= K[k][j] * x[j];
    x[k] /= K[k][k];
  }
  return x;
}

export function finiteElements(frame, divisions) {
  const nodes = leaningNodes(frame);
  let size = 0;
  const fresh = () => size++;
  // Inner freedoms come first, so that eliminating them fills little.
  const inner = frame.members.map(({ releasedI, releasedJ }) => ({
    points: Array.from({ length: divisions - 1 }, () => [fresh(), fresh(), fresh()]),
    turns: [releasedI, releasedJ].map((released) => (released ? fresh() : undefined)),
  }));
  const isRigid = (n) =>
    nodes[n].springs?.[2] ||
    frame.members.some(
      (m) => (m.i === n && (!m.releasedI || m.rigidI)) || (m.j === n && (!m.releasedJ || m.rigidJ)),
    );
  // A freedom that is not solved for has a negative number, and its value in `known`.
  const known = new Map();
  const freedoms = nodes.map(({ held, imposed }, n) =>
    held.map((is, d) =>
      is || (d === 2 && !isRigid(n)) ? -known.set(-1 - known.size, imposed?.[d] ?? 0).size : fresh(),
    ),
  );
  const valueOf = (u, dof) => (dof < 0 ? known.get(dof) : u[dof]);
  const applied = frame.loads.map((load) => [freedoms[load.node], load]);

  const members = frame.members.map((member, m) => {
    const [dx, dy] = [nodes[member.j].x - nodes[member.i].x, nodes[member.j].y - nodes[member.i].y];
    const [c, s, l] = [dx / Math.hypot(dx, dy), dy / Math.hypot(dx, dy), Math.hypot(dx, dy) / divisions];
    const points = [freedoms[member.i], ...inner[m].points, freedoms[member.j]];
    const steps = (length = 0) => Math.round((divisions * length) / lengthOf(frame.nodes, member));
    for (const load of frame.pointLoads ?? [])
      if (load.member === m) applied.push([points[steps(load.a)], load]);
    const [first, last] = [steps(member.rigidI), divisions - 1 - steps(member.rigidJ)];
    return points.slice(1).map((to, e) => {
      const dofs = [...points[e], ...to];
      if (e === first) dofs[2] = inner[m].turns[0] ?? dofs[2];
      if (e === last) dofs[5] = inner[m].turns[1] ?? dofs[5];
      const own = e < first || e > last ? { ...member, E: STIFF * member.E, GAv: undefined } : member;
      const { w, wx = 0 } = member;
      return { member: own, c, s, l, dofs, N: 0, along: w * s - wx * c, across: w * c + wx * s };
    });
  });
  const elements = members.flat();

  const stiffness = ({ member: { E, A, I, GAv = Infinity }, l, N, along }, factor) => {
    const k = Array.from({ length: 6 }, () => Array(6).fill(0));
    k[0][0] = k[3][3] = (E * A) / l;
    k[0][3] = k[3][0] = (-E * A) / l;
    const φ = (12 * E * I) / (GAv * l * l);
    const strain = [1 / l, 1 / 2, -1 / l, 1 / 2];
    for (const [t, weight] of GAUSS) {
      const [chord, skew] = [(6 * t * (t - 1) - φ) / l, φ * (0.5 - t)];
      const slope = [chord, 1 - 4 * t + 3 * t * t + skew, -chord, t * (3 * t - 2) - skew];
      const curvature = [
        (12 * t - 6) / l / l,
        (6 * t - 4 - φ) / l,
        (6 - 12 * t) / l / l,
        (6 * t - 2 + φ) / l,
      ];
      const P = factor * (N - along * l * (t - 0.5));
      for (let a = 0; a < 4; a++) {
        for (let b = 0; b < 4; b++) {
          const elastic = E * I * (curvature[a] * curvature[b] + (12 * φ * strain[a] * strain[b]) / l / l);
          k[BENDING[a]][BENDING[b]] += (weight * l * (elastic - P * slope[a] * slope[b])) / (1 + φ) ** 2;
        }
      }
    }
    return k;
  };
  const nodalLoads = ({ along, across, l }) =>
    [1, -1].flatMap((side) => [(-along * l) / 2, (-across * l) / 2, (-side * across * l * l) / 12]);
  const turn = (v, c, s) =>
    [0, 3].flatMap((n) => [c * v[n] + s * v[n + 1], c * v[n + 1] - s * v[n], v[n + 2]]);

  /** With `factor` times the last axial forces acting on the bending. */
  const solve = (factor) => {
    const K = Array.from({ length: size }, () => new Float64Array(size));
    const F = Array(size).fill(0);
    for (const [dofs, { Fx, Fy, M }] of applied) {
      [Fx, Fy, M].forEach((load, d) => dofs[d] >= 0 && (F[dofs[d]] += load));
    }
    nodes.forEach(({ springs = [] }, n) =>
      springs.forEach((k, d) => k && (K[freedoms[n][d]][freedoms[n][d]] += k)),
    );
    for (const element of elements) {
      const { c, s, dofs } = element;
      const half = stiffness(element, factor).map((row) => turn(row, c, -s));
      const k = half.map((_, b) => turn(half.map((row) => row[b]), c, -s)); // prettier-ignore
      const f = turn(nodalLoads(element), c, -s);
      dofs.forEach((row, a) => {
        if (row < 0) return;
        F[row] += f[a];
        dofs.forEach((column, b) =>
          column >= 0 ? (K[row][column] += k[a][b]) : (F[row] -= k[a][b] * known.get(column)),
        );
      });
    }
    return solvePositive(K, F);
  };
  const endForces = (element, u, factor) => {
    const local = turn(element.dofs.map((dof) => valueOf(u, dof)), element.c, element.s); // prettier-ignore
    const loads = nodalLoads(element);
    return stiffness(element, factor).map((row, a) =>
      row.reduce((sum, k, b) => sum + k * local[b], -loads[a]),
    );
  };
  const updateAxial = (u) => {
    let change = 0;
    for (const element of elements) {
      const f = endForces(element, u, 0);
      change = Math.max(change, Math.abs((f[0] - f[3]) / 2 - element.N));
      element.N = (f[0] - f[3]) / 2;
    }
    return change / Math.max(...elements.map(({ N }) => Math.abs(N)));
  };

  return {
    /** `settled` is the change of the axial forces at which they stop being iterated. */
    analyse(order, settled = 1e-9) {
      let u = solve(0);
      for (let pass = 0; u && updateAxial(u) > settled && order === 2 && pass < 200; pass++) u = solve(1);
      if (!u) return undefined;
      const forces = members.map((pieces) => {
        const all = pieces.map((element) => endForces(element, u, order - 1));
        const [first, last] = [all[0], all.at(-1)];
        const moments = all.flatMap((f) => [-f[2], f[5]]);
        return {
          Ni: first[0],
          Nj: -last[3],
          Vi: first[1],
          Vj: -last[4],
          Mi: -first[2],
          Mj: last[5],
          moments,
        };
      });
      return { displacements: freedoms.map((dofs) => dofs.map((dof) => valueOf(u, dof))), forces };
    },
    /** Whether the frame is stable under `factor` times its first-order axial forces. */
    isStable(factor) {
      updateAxial(solve(0));
      return solve(factor) !== undefined;
    },
  };
}
