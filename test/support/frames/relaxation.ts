// The second-order collapse load of a mesh by dynamic relaxation: under each load the frame moves, heavily damped,
// until it rests or runs away. It needs no tangent and no test of stability, so it follows a strut through its jump.
import { meshOf, solverOf } from "./fine-mesh";

/** The share of its last motion that the frame keeps. */
const MOMENTUM = 0.9;
/** At rest: the work of the unbalanced forces on the elastic frame, as a share of that of the loads. */
const REST = 1e-9;
const MOST_MOVES = 20_000;

/** A straight element with forces q = (N, Mi, Mj), N positive in tension, and P-Δ on its chord. */
function elementOf({ member: { E, A, I, Mp, Py }, dofs, L, c, s }) {
  const [a, k] = [(E * A) / L, (E * I) / L];
  const times = ([e, i, j]) => [a * e, k * (4 * i + 2 * j), k * (2 * i + 4 * j)];
  const sides = [1, -1].flatMap((m) => [[0, m / Mp], ...[1, -1].map((n) => [n / Py, m / Mp / 1.18])]);
  const normals = sides.flatMap(([n, m]) => [[n, m, 0], [n, 0, m]]); // prettier-ignore
  const faces = normals.filter((normal) => normal.some(Boolean)).map((normal) => {
    const push = times(normal);
    return Float64Array.of(...normal, ...push, normal.reduce((sum, each, n) => sum + each * push[n], 0));
  }); // prettier-ignore
  return { dofs, L, c, s, a, k, Mp, Py, faces, plastic: new Float64Array(3) };
}

/** Takes an element's forces from `into`. Unless `isElastic`, its ends flow back to the yield surface. */
function resist({ dofs, L, c, s, a, k, Mp, Py, faces, plastic }, u, into, isElastic) {
  const [xi, yi, ri, xj, yj, rj] = dofs;
  const [dx, dy] = [u[xj] - u[xi], u[yj] - u[yi]];
  const ψ = (c * dy - s * dx) / L;
  const [θi, θj] = [u[ri] - ψ - plastic[1], u[rj] - ψ - plastic[2]];
  let N = a * (c * dx + s * dy - plastic[0]);
  let Mi = k * (4 * θi + 2 * θj);
  let Mj = k * (2 * θi + 4 * θj);
  if (!isElastic && Math.abs(N) / Py + Math.max(Math.abs(Mi), Math.abs(Mj)) / Mp > 1) {
    for (const face of faces) {
      const flow = (face[0] * N + face[1] * Mi + face[2] * Mj - 1) / face[6];
      if (flow <= 0) continue;
      for (let n = 0; n < 3; n++) plastic[n] += flow * face[n];
      N -= flow * face[3];
      Mi -= flow * face[4];
      Mj -= flow * face[5];
    }
  }
  const V = (isElastic ? 0 : N * ψ) - (Mi + Mj) / L;
  const [fx, fy] = [c * N - s * V, s * N + c * V];
  into[xi] += fx;
  into[yi] += fy;
  into[ri] -= Mi;
  into[xj] -= fx;
  into[yj] -= fy;
  into[rj] -= Mj;
}

/** The last load, in steps of `stride`, under which the frame comes to rest. */
export function relaxedLoad(frame, stride, pieces = 12) {
  const mesh = meshOf(frame, pieces);
  // Every held displacement is one more entry, which stays at zero.
  const size = mesh.first.length;
  const vector = () => new Float64Array(size + 1);
  const placed = (dofs) => dofs.map((dof) => (dof < 0 ? size : dof));
  const elements = mesh.elements.map((each) => elementOf({ ...each, dofs: placed(each.dofs) }));

  const [loads, bows] = [vector(), vector()];
  for (const { node, Fx, Fy, M } of frame.loads)
    placed(mesh.joints[node]).forEach((dof, d) => (loads[dof] += [Fx, Fy, M][d]));
  mesh.elements.forEach(({ member: { w, Mp, Py }, L, c, s }, e) => {
    // No member is perfectly straight: a load across it uses a thousandth of Mp.
    const bow = Py < Infinity && Mp < Infinity ? (4e-3 * Mp) / (L * pieces ** 2) : 0;
    for (const [x, y] of [elements[e].dofs, elements[e].dofs.slice(3)]) {
      loads[y] -= (w * L) / 2;
      bows[x] += bow * s;
      bows[y] -= bow * c;
    }
  });

  // The elastic stiffness serves as mass and damping.
  const K = mesh.first.map((_, column) => {
    const [unit, forces] = [vector(), vector()];
    unit[column] = -1;
    for (const element of elements) resist(element, unit, forces, true);
    return forces;
  });
  const solve = solverOf(K, mesh.first);
  const [u, motion, unbalanced, move] = [vector(), vector(), vector(), vector()];
  const workOf = (forces) => {
    move.set(forces);
    solve(move);
    let work = 0;
    for (let n = 0; n < size; n++) work += move[n] * forces[n];
    return work;
  };
  const scale = workOf(loads);

  const restsUnder = (λ) => {
    for (let moves = 0; moves < MOST_MOVES; moves++) {
      for (let n = 0; n < size; n++) unbalanced[n] = λ * loads[n] + bows[n];
      for (const element of elements) resist(element, u, unbalanced, false);
      const work = workOf(unbalanced) / (λ * λ * scale);
      if (work < REST) return true;
      if (!(work < 1e3)) return false;
      for (let n = 0; n < size; n++) u[n] += motion[n] = MOMENTUM * motion[n] + 0.1 * move[n];
    }
    return false;
  };
  let λ = 0;
  while (restsUnder(λ + stride)) λ += stride;
  return λ;
}
