// An independent model: cubic elements with the consistent geometric matrix, many to a member, and dense algebra.
import { leaningNodes } from "./random-frames";

const GAUSS = [[0.5 - Math.sqrt(0.15), 5 / 18], [0.5, 8 / 18], [0.5 + Math.sqrt(0.15), 5 / 18]]; // prettier-ignore
const BENDING = [1, 2, 4, 5];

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
    frame.members.some((m) => (m.i === n && !m.releasedI) || (m.j === n && !m.releasedJ));
  const freedoms = nodes.map(({ held }, n) =>
    held.map((is, d) => (is || (d === 2 && !isRigid(n)) ? -1 : fresh())),
  );

  const members = frame.members.map((member, m) => {
    const [dx, dy] = [nodes[member.j].x - nodes[member.i].x, nodes[member.j].y - nodes[member.i].y];
    const [c, s, l] = [dx / Math.hypot(dx, dy), dy / Math.hypot(dx, dy), Math.hypot(dx, dy) / divisions];
    const end = (n, turn) => [freedoms[n][0], freedoms[n][1], turn ?? freedoms[n][2]];
    const points = [end(member.i, inner[m].turns[0]), ...inner[m].points, end(member.j, inner[m].turns[1])];
    return points.slice(1).map((to, e) => ({ member, c, s, l, dofs: [...points[e], ...to], N: 0 }));
  });
  const elements = members.flat();

  const stiffness = ({ member: { E, A, I, w }, s, l, N }, factor) => {
    const k = Array.from({ length: 6 }, () => Array(6).fill(0));
    k[0][0] = k[3][3] = (E * A) / l;
    k[0][3] = k[3][0] = (-E * A) / l;
    for (const [t, weight] of GAUSS) {
      const slope = [(6 * t * (t - 1)) / l, 1 - 4 * t + 3 * t * t, (6 * t * (1 - t)) / l, t * (3 * t - 2)];
      const curvature = [(12 * t - 6) / l / l, (6 * t - 4) / l, (6 - 12 * t) / l / l, (6 * t - 2) / l];
      const P = factor * (N - w * s * l * (t - 0.5));
      for (let a = 0; a < 4; a++) {
        for (let b = 0; b < 4; b++) {
          k[BENDING[a]][BENDING[b]] +=
            weight * l * (E * I * curvature[a] * curvature[b] - P * slope[a] * slope[b]);
        }
      }
    }
    return k;
  };
  const nodalLoads = ({ member: { w }, c, s, l }) =>
    [1, -1].flatMap((side) => [(-w * s * l) / 2, (-w * c * l) / 2, (-side * w * c * l * l) / 12]);
  const turn = (v, c, s) =>
    [0, 3].flatMap((n) => [c * v[n] + s * v[n + 1], c * v[n + 1] - s * v[n], v[n + 2]]);

  /** With `factor` times the last axial forces acting on the bending. */
  const solve = (factor) => {
    const K = Array.from({ length: size }, () => new Float64Array(size));
    const F = Array(size).fill(0);
    for (const { node, Fx, Fy, M } of frame.loads) {
      [Fx, Fy, M].forEach((load, d) => freedoms[node][d] >= 0 && (F[freedoms[node][d]] += load));
    }
    for (const element of elements) {
      const { c, s, dofs } = element;
      const half = stiffness(element, factor).map((row) => turn(row, c, -s));
      const k = half.map((_, b) => turn(half.map((row) => row[b]), c, -s)); // prettier-ignore
      const f = turn(nodalLoads(element), c, -s);
      dofs.forEach((row, a) => {
        if (row < 0) return;
        F[row] += f[a];
        dofs.forEach((column, b) => column >= 0 && (K[row][column] += k[a][b]));
      });
    }
    return solvePositive(K, F);
  };
  const endForces = (element, u, factor) => {
    const local = turn(element.dofs.map((dof) => u[dof] ?? 0), element.c, element.s); // prettier-ignore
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
    analyse(order) {
      let u = solve(0);
      for (let pass = 0; u && updateAxial(u) > 1e-9 && order === 2 && pass < 200; pass++) u = solve(1);
      if (!u) return undefined;
      const forces = members.map((pieces) => {
        const all = pieces.map((element) => endForces(element, u, order - 1));
        const [first, last] = [all[0], all.at(-1)];
        const moments = [-first[2], ...all.map((f) => f[5])];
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
      return { displacements: freedoms.map((dofs) => dofs.map((dof) => u[dof] ?? 0)), forces };
    },
    /** Whether the frame is stable under `factor` times its first-order axial forces. */
    isStable(factor) {
      updateAxial(solve(0));
      return solve(factor) !== undefined;
    },
  };
}
