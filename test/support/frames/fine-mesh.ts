// The second-order collapse load of a fine mesh, by other means than the product's: cubic elements with their
// geometric stiffness, a fixed hinge at every node of the mesh, small steps of load, and plastic flow by relaxation.
import { leaningNodes } from "./random-frames";

/** Cholesky's factors within the envelope, as a function that solves; undefined unless positive definite. */
export function solverOf(K, first) {
  const n = first.length;
  for (let r = 0; r < n; r++) {
    const row = K[r];
    for (let c = first[r]; c <= r; c++) {
      const other = K[c];
      let sum = row[c];
      for (let k = Math.max(first[r], first[c]); k < c; k++) sum -= row[k] * other[k];
      if (c === r && !(sum > 0)) return undefined;
      row[c] = c === r ? Math.sqrt(sum) : sum / other[c];
    }
  }
  return (x) => {
    for (let r = 0; r < n; r++) {
      const row = K[r];
      let sum = x[r];
      for (let c = first[r]; c < r; c++) sum -= row[c] * x[c];
      x[r] = sum / row[r];
    }
    for (let r = n - 1; r >= 0; r--) {
      const row = K[r];
      const value = (x[r] /= row[r]);
      for (let c = first[r]; c < r; c++) x[c] -= row[c] * value;
    }
    return x;
  };
}

/** In the element's own axes, row by row. P is positive in compression. */
function stiffness({ E, A, I }, L, P) {
  const [a, b, g] = [(E * A) / L, (E * I) / L ** 3, P / (30 * L)];
  const [s, t, near, far] = [
    12 * b - 36 * g,
    (6 * b - 3 * g) * L,
    (4 * b - 4 * g) * L * L,
    (2 * b + g) * L * L,
  ];
  // prettier-ignore
  return [a, 0, 0, -a, 0, 0,  0, s, t, 0, -s, t,  0, t, near, 0, -t, far,  -a, 0, 0, a, 0, 0,  0, -s, -t, 0, s, -t,  0, t, far, 0, -t, near];
}

export function meshOf(frame, pieces) {
  const nodes = leaningNodes(frame);
  let size = 0;
  const inner = frame.members.map(({ releasedI, releasedJ }) => ({
    ownI: releasedI && size++,
    points: Array.from({ length: pieces - 1 }, () => [size++, size++, size++]),
    ownJ: releasedJ && size++,
  }));
  const isRigid = (n) =>
    frame.members.some((m) => (m.i === n && !m.releasedI) || (m.j === n && !m.releasedJ));
  const joints = nodes.map(({ held }, n) =>
    held.map((is, d) => (is || (d === 2 && !isRigid(n)) ? -1 : size++)),
  );
  const elements = frame.members.flatMap((member, m) => {
    const [dx, dy] = [nodes[member.j].x - nodes[member.i].x, nodes[member.j].y - nodes[member.i].y];
    const length = Math.hypot(dx, dy);
    const end = (node, own) => (own === false ? joints[node] : [joints[node][0], joints[node][1], own]);
    const points = [end(member.i, inner[m].ownI), ...inner[m].points, end(member.j, inner[m].ownJ)];
    return points.slice(1).map((to, n) => {
      const shape = { L: length / pieces, c: dx / length, s: dy / length };
      return {
        member,
        dofs: [...points[n], ...to],
        ...shape,
        isLast: n === pieces - 1,
      };
    });
  });
  const first = Array.from({ length: size }, (_, n) => n);
  for (const { dofs } of elements) {
    const free = dofs.filter((dof) => dof >= 0);
    for (const dof of free) first[dof] = Math.min(first[dof], ...free);
  }
  return { joints, elements, first };
}

const toGlobal = ({ c, s }, f) => [c * f[0] - s * f[1], s * f[0] + c * f[1], f[2], c * f[3] - s * f[4], s * f[3] + c * f[4], f[5]]; // prettier-ignore
const toLocal = ({ c, s }, d) => toGlobal({ c, s: -s }, d);
const dot = (a, b, at = 0) => a[at] * b[0] + a[at + 1] * b[1] + a[at + 2] * b[2] + a[at + 3] * b[3] + a[at + 4] * b[4] + a[at + 5] * b[5]; // prettier-ignore
const times = (k, d) => [dot(k, d), dot(k, d, 6), dot(k, d, 12), dot(k, d, 18), dot(k, d, 24), dot(k, d, 30)];

/** Each face of each section, as the weights on its element's end forces that may not add up to more than 1. */
function facesOf(elements) {
  return elements.flatMap(({ member: { Mp, Py }, isLast }, e) =>
    (isLast ? [0, 3] : [0]).flatMap((at) => {
      const sides = [1, -1].flatMap((m) => [[0, m / Mp], ...[1, -1].map((n) => [n / Py, m / Mp / 1.18])]);
      const real = sides.filter(([n, m], k) =>
        Py === Infinity ? k % 3 === 0 && m !== 0 : n !== 0 || m !== 0,
      );
      return real.map(([n, m]) => ({
        e,
        normal: at === 0 ? [n, 0, m, 0, 0, 0] : [0, 0, 0, n, 0, m],
      }));
    }),
  );
}

/** The flows ≥ 0 that take away every excess, by Gauss–Seidel. Undefined if they grow without end. */
function relax(columns, excess) {
  const [flows, left] = [excess.map(() => 0), Float64Array.from(excess)];
  for (let sweep = 0; sweep < 6000; sweep++) {
    let most = 0;
    for (let m = 0; m < left.length; m++) {
      const column = columns[m];
      if (left[m] <= 0 && flows[m] === 0) continue;
      if (!(column[m] > 0)) return undefined;
      const change = Math.max(-flows[m], (1.5 * left[m]) / column[m]);
      flows[m] += change;
      most = Math.max(most, Math.abs(change * column[m]));
      for (let n = 0; n < left.length; n++) left[n] -= change * column[n];
    }
    if (most < 2e-6) return flows;
    if (most > 10) return undefined;
  }
  return undefined;
}

/**
 * All the loads rise together, in steps of `stride`. Like the product, it stops at a mechanism.
 * It judges stability under constant axial forces, so it follows a strut that kinks and sheds load only if it
 * `creeps`, which is slow.
 */
export function fineMeshLoad(frame, stride, pieces = 24, creeps = false) {
  const { joints, elements, first } = meshOf(frame, pieces);
  const faces = facesOf(elements);
  const gather = (e, u) => toLocal(elements[e], elements[e].dofs.map((dof) => (dof < 0 ? 0 : u[dof]))); // prettier-ignore
  const scatter = (e, f, into) => toGlobal(elements[e], f).forEach((value, n) => elements[e].dofs[n] >= 0 && (into[elements[e].dofs[n]] += value)); // prettier-ignore

  /** The elastic frame under given axial forces. Two matrices are in use at once, each in its own room. */
  const elastic = (axial, K) => {
    const ks = elements.map(({ member, L }, e) => stiffness(member, L, axial[e]));
    K.forEach((row, r) => row.fill(0, first[r]));
    elements.forEach((element, e) =>
      element.dofs.forEach((column, n) => {
        const unit = toLocal(element, [0, 1, 2, 3, 4, 5].map((m) => Number(m === n))); // prettier-ignore
        const forces = toGlobal(element, times(ks[e], unit));
        element.dofs.forEach((row, m) => column >= 0 && row >= column && (K[row][column] += forces[m]));
      }),
    );
    const solve = solverOf(K, first);
    const responses = new Map();
    return (
      solve && {
        forces(λ, plastic) {
          const u = new Float64Array(first.length);
          for (const { node, Fx, Fy, M } of frame.loads)
            [Fx, Fy, M].forEach((load, d) => joints[node][d] >= 0 && (u[joints[node][d]] += λ * load));
          const clamped = elements.map(({ member, L, c, s }, e) => {
            // No member is perfectly straight: a load across it uses a thousandth of Mp.
            const bow =
              member.Py < Infinity && member.Mp < Infinity ? (4e-3 * member.Mp) / (L * pieces ** 2) : 0;
            const W = (λ * member.w * L) / 2;
            const own = times(ks[e], plastic[e]);
            const V = W * c + bow;
            const held = [W * s, V, (V * L) / 6, W * s, V, (-V * L) / 6];
            scatter(e, own.map((value, n) => value - held[n]), u); // prettier-ignore
            return held.map((value, n) => value - own[n]);
          });
          solve(u);
          return elements.map((_, e) => times(ks[e], gather(e, u)).map((value, n) => value + clamped[e][n]));
        },
        /** By how much a unit flow of each face relieves each. */
        influence(chosen) {
          const pushes = chosen.map(({ e, normal }) => times(ks[e], normal));
          return chosen.map((face, m) => {
            if (!responses.has(face)) {
              const u = new Float64Array(first.length);
              scatter(face.e, pushes[m], u);
              responses.set(face, solve(u));
            }
            const relief = ({ e, normal }, n) =>
              (e === face.e ? dot(pushes[m], normal) : 0) - dot(pushes[n], gather(e, responses.get(face)));
            return Float64Array.from(chosen, relief);
          });
        },
      }
    );
  };

  const room = () => first.map((_, r) => new Float64Array(r + 1));
  const none = elements.map(() => 0);
  const [firstOrder, K] = [elastic(none, room()), room()];
  const excessIn = (forces) => (face) => dot(face.normal, forces[face.e]) - 1;

  /** Of each member, the face that is passed most joins those that may flow. Says whether any did. */
  const widen = (chosen, forces) => {
    const [excess, worst] = [excessIn(forces), new Map()];
    for (const face of faces) {
      if (excess(face) < 2e-5 || chosen.includes(face)) continue;
      const { member } = elements[face.e];
      if (!worst.has(member) || excess(face) > excess(worst.get(member))) worst.set(member, face);
    }
    chosen.push(...worst.values());
    return worst.size > 0;
  };

  /** A step in which flows and axial forces creep together towards their answer, as in a damped motion. */
  const creepTo = (λ, from) => {
    const [chosen, flows] = [[...from.flowing], []];
    let { axial, plastic } = from;
    for (let pass = 0; pass < 500; pass++) {
      const forces = elastic(axial, K)?.forces(λ, plastic);
      if (!forces) return undefined;
      const isNew = widen(chosen, forces);
      const columns = firstOrder.influence(chosen);
      const unrelieved = (face, m) =>
        flows.reduce((sum, flow, n) => sum + flow * columns[n][m], excessIn(forces)(face));
      const wanted = relax(columns, chosen.map(unrelieved));
      if (!wanted) return undefined;
      const found = forces.map((f) => (f[0] - f[3]) / 2);
      const isOn = (face, m) =>
        (wanted[m] > 0 ? Math.abs(excessIn(forces)(face)) : excessIn(forces)(face)) < 3e-4;
      const isSteady = found.every((N, e) => Math.abs(N - axial[e]) < 1e-3 * Math.abs(N) + 0.01);
      if (!isNew && isSteady && chosen.every(isOn))
        return { λ, axial, plastic, flowing: chosen.filter((_, m) => wanted[m] > 0) };
      plastic = [...from.plastic];
      chosen.forEach(({ e, normal }, m) => {
        flows[m] = 0.6 * (flows[m] ?? 0) + 0.4 * wanted[m];
        plastic[e] = plastic[e].map((d, n) => d + flows[m] * normal[n]);
      });
      axial = axial.map((N, e) => 0.6 * N + 0.4 * found[e]);
    }
    return undefined;
  };

  const stepTo = (λ, from) => {
    let axial = from.axial.map((N) => (from.λ > 0 ? (N * λ) / from.λ : 0));
    const chosen = [];
    const [damping, gaps] = [axial.map(() => 1), axial.map(() => 0)];
    for (let pass = 0; pass < 40; pass++) {
      const model = elastic(axial, K);
      if (!model) return undefined;
      const trial = model.forces(λ, from.plastic);
      let [forces, plastic, flows] = [trial, from.plastic, []];
      if (pass === 0) chosen.push(...from.flowing);
      for (let isNew = chosen.length > 0; ; isNew = true) {
        if (isNew) {
          flows = relax(model.influence(chosen), chosen.map(excessIn(trial)));
          if (!flows) return undefined;
          plastic = [...from.plastic];
          chosen.forEach(
            ({ e, normal }, m) => (plastic[e] = plastic[e].map((d, n) => d + flows[m] * normal[n])),
          );
          forces = model.forces(λ, plastic);
        }
        if (!widen(chosen, forces)) break;
      }
      const found = forces.map((f) => (f[0] - f[3]) / 2);
      const change = Math.max(...found.map((N, e) => Math.abs(N - axial[e])));
      if (change <= 2e-4 * Math.max(...found.map(Math.abs))) {
        const isMechanism = !relax(firstOrder.influence(chosen), chosen.map(excessIn(trial)));
        const flowing = chosen.filter((_, m) => flows[m] > 0);
        return isMechanism ? undefined : { λ, axial: found, plastic, flowing };
      }
      axial = axial.map((N, e) => {
        const gap = found[e] - N;
        damping[e] = gap * gaps[e] < 0 && pass > 1 ? damping[e] / 2 : Math.min(1, 1.2 * damping[e]);
        gaps[e] = gap;
        return N + damping[e] * gap;
      });
    }
    return undefined;
  };

  let state = { λ: 0, axial: none, plastic: elements.map(() => Array(6).fill(0)), flowing: [] };
  for (let step = stride; step > 5e-4 * (state.λ || stride);) {
    const next = stepTo(state.λ + step, state) ?? (creeps && creepTo(state.λ + step, state));
    if (next) state = next;
    else step /= 2;
  }
  return state.λ;
}
