// The first-order collapse load by the static theorem: the largest factor that moments within Mp can balance.
// It is a linear programme, and knows nothing of stiffness or of the order in which hinges form.
import { leaningNodes } from "./random-frames";

/** Vectors that span the solutions of A·x = 0. */
function nullSpace(A, size) {
  const pivots = new Map();
  for (const row of A) {
    const column = row.reduce((best, value, c) => (Math.abs(value) > Math.abs(row[best]) ? c : best), 0);
    const pivot = row[column];
    if (Math.abs(pivot) < 1e-11) continue;
    row.forEach((value, c) => (row[c] = value / pivot));
    for (const other of A) {
      const share = other[column];
      if (other !== row) row.forEach((value, c) => (other[c] -= share * value));
    }
    pivots.set(column, row);
  }
  const all = Array.from({ length: size }, (_, c) => c);
  const free = all.filter((c) => !pivots.has(c));
  return free.map((f) => all.map((c) => (pivots.has(c) ? -pivots.get(c)[f] : Number(c === f))));
}

/** The y, of any sign, that maximises c·y under A·y ≤ b, for b ≥ 0. Undefined if unbounded. */
function simplex(A, b, c) {
  const n = 2 * c.length;
  const both = (row) => [...row, ...row.map((value) => -value)];
  // Slightly unequal bounds keep ties from cycling.
  const T = [
    ...A.map((row, r) => [...both(row), b[r] + 1e-11 * Math.sqrt(r + 1)]),
    [...both(c).map((v) => -v), 0],
  ];
  const [across, down] = [Array.from({ length: n }, (_, k) => k), A.map((_, r) => n + r)];
  const costs = T.at(-1);
  for (;;) {
    const enter = across.reduce((best, _, k) => (costs[k] < costs[best] ? k : best), 0);
    if (costs[enter] > -1e-9) break;
    const ratios = A.map((_, r) => (T[r][enter] > 1e-8 ? T[r][n] / T[r][enter] : Infinity));
    if (Math.min(...ratios) === Infinity) return undefined;
    const leave = ratios.indexOf(Math.min(...ratios));
    const [row, pivot] = [T[leave], T[leave][enter]];
    row[enter] = 1;
    for (let k = 0; k <= n; k++) row[k] /= pivot;
    for (const other of T) {
      const share = other[enter];
      if (other === row || share === 0) continue;
      other[enter] = 0;
      for (let k = 0; k <= n; k++) other[k] -= share * row[k];
    }
    [across[enter], down[leave]] = [down[leave], across[enter]];
  }
  const valueOf = (k) => T[down.indexOf(k)]?.[n] ?? 0;
  return c.map((_, k) => valueOf(k) - valueOf(k + c.length));
}

/** Undefined if the loads that are held cannot be carried. */
export function limitLoad(frame, rising = "all") {
  const nodes = leaningNodes(frame);
  // Unknowns: the two load factors, then N, Mi and Mj of each member, in hundreds.
  const [VERTICAL, HORIZONTAL] = [0, 1];
  const size = 2 + 3 * frame.members.length;
  const form = (terms) => terms.reduce((row, [k, value]) => ((row[k] += value), row), Array(size).fill(0));
  const balance = nodes.flatMap(() => [[], [], []]);
  const equations = rising === "all" ? [form([[VERTICAL, 1], [HORIZONTAL, -1]])] : []; // prettier-ignore
  for (const { node, Fx, Fy, M } of frame.loads) {
    [Fx, Fy, M].forEach((load, d) => balance[3 * node + d].push([d ? VERTICAL : HORIZONTAL, load / 100]));
  }
  const members = frame.members.map(({ i, j, w, Mp, Py, releasedI, releasedJ }, m) => {
    const [N, Mi, Mj] = [2 + 3 * m, 3 + 3 * m, 4 + 3 * m];
    const L = Math.hypot(nodes[j].x - nodes[i].x, nodes[j].y - nodes[i].y);
    const [c, s] = [(nodes[j].x - nodes[i].x) / L, (nodes[j].y - nodes[i].y) / L];
    for (const [node, side, M] of [
      [i, -1, Mi],
      [j, 1, Mj],
    ]) {
      // prettier-ignore
      balance[3 * node].push([N, side * c], [Mj, (-side * s) / L], [Mi, (side * s) / L]);
      balance[3 * node + 1].push(
        [N, side * s],
        [Mj, (side * c) / L],
        [Mi, (-side * c) / L],
        [VERTICAL, (-w * L) / 200],
      );
      balance[3 * node + 2].push([M, -side]);
    }
    if (releasedI) equations.push(form([[Mi, 1]]));
    if (releasedJ) equations.push(form([[Mj, 1]]));
    /** The faces of the yield surface at ξ, each as a form that may not exceed 1. */
    return (ξ) => {
      const moment = (f) => [[Mi, f * (1 - ξ)], [Mj, f * ξ], [VERTICAL, (f * w * c * L * L * ξ * (1 - ξ)) / 200]]; // prettier-ignore
      const axial = (f) => [[N, f], [VERTICAL, (-f * w * s * L * (ξ - 0.5)) / 100]]; // prettier-ignore
      return [100, -100].flatMap((f) => [
        moment(f / Mp),
        ...(Py < Infinity ? [100, -100].map((g) => [...moment(f / Mp / 1.18), ...axial(g / Py)]) : []),
      ]);
    };
  });
  balance.forEach((terms, n) => nodes[Math.floor(n / 3)].held[n % 3] || equations.push(form(terms)));

  const basis = nullSpace(equations, size);
  const dot = (terms, x) => terms.reduce((sum, [k, value]) => sum + value * x[k], 0);
  const inBasis = (terms) => basis.map((vector) => dot(terms, vector));
  const [raised, held] = rising === "horizontal" ? [HORIZONTAL, VERTICAL] : [VERTICAL, HORIZONTAL];
  const faces = members.flatMap((facesAt) => [0, 0.5, 1].flatMap(facesAt));
  // The loads that are held are rewarded far more, so they reach their whole value first.
  const reward = rising === "all" ? [[raised, 1]] : [[raised, 1e-4], [held, 10]]; // prettier-ignore
  if (rising !== "all") faces.push([[held, 1]]);

  for (;;) {
    const y = simplex(faces.map(inBasis), Array(faces.length).fill(1), inBasis(reward));
    if (!y) return Infinity;
    const x = basis[0].map((_, k) => basis.reduce((sum, vector, n) => sum + y[n] * vector[k], 0));
    // Each face is a parabola along its member: where its top breaks the surface, that point joins the programme.
    const broken = members.flatMap((facesAt) => {
      const [start, middle, end] = [0, 0.5, 1].map((ξ) => facesAt(ξ).map((face) => dot(face, x)));
      return start.flatMap((_, f) => {
        const ξ = 0.5 + (end[f] - start[f]) / (4 * (2 * middle[f] - start[f] - end[f]));
        return ξ > 0 && ξ < 1 && dot(facesAt(ξ)[f], x) > 1 + 1e-8 ? [facesAt(ξ)[f]] : [];
      });
    });
    if (broken.length === 0) return rising === "all" || x[held] > 1 - 1e-6 ? x[raised] : undefined;
    faces.push(...broken);
  }
}
