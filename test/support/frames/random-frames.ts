// Irregular frames that can stand, from a seed.
import fc from "fast-check";
import { FIXED, FREE, PINNED } from "../../../src/frames/model";

export const seeds = fc.noBias(fc.integer({ min: 1, max: 2 ** 30 }));

export function randomOf(seed) {
  let state = seed;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let warmUp = 0; warmUp < 4; warmUp++) next();
  return (low = 0, high = 1) => low + (high - low) * next();
}

export const ELASTIC = { w: 0, Mp: Infinity, Py: Infinity, releasedI: false, releasedJ: false };

/** In kN and m. `plain` keeps the beams level and the columns unloaded, and `ties` makes strengths repeat. */
export function randomFrame(seed, { most = 3, plain = false, ties = false, axial = false } = {}) {
  const random = randomOf(seed);
  const chance = (p) => random() < p;
  const [storeys, bays] = [Math.ceil(random(0, most)), Math.ceil(random(0, most))];
  const running = (count, low, high) =>
    Array.from({ length: count }).reduce(
      (list) => [...list, list.at(-1) + (ties ? high : random(low, high))],
      [0],
    );
  const [xs, ys] = [running(bays, 4, 8), running(storeys, 3, 4.5)];
  const isSkew = !plain && chance(0.4);
  const at = (floor, line) => floor * (bays + 1) + line;
  const allPinned = chance(0.3);

  const nodes = ys.flatMap((y, floor) =>
    xs.map((x, line) => ({
      id: at(floor, line) + 1,
      x: x + (isSkew ? random(-0.5, 0.5) : 0),
      y: y + (isSkew ? random(-0.5, 0.5) : 0),
      held: floor > 0 ? FREE : allPinned || chance(0.15) ? PINNED : FIXED,
    })),
  );
  const members = [];
  const add = (from, to, more) => {
    const [i, j] = chance(0.3) ? [to, from] : [from, to];
    const Mp = ties ? 200 : random(80, 400);
    const section = { E: 2e8, A: random(4e-3, 2e-2), I: ties ? 1e-4 : random(4e-5, 3e-4) };
    const Py = axial ? Mp / random(0.08, 0.2) : Infinity;
    members.push({ id: members.length + 1, i, j, ...ELASTIC, ...section, Mp, Py, ...more });
  };
  const loads = [];
  const lateral = chance(0.2) ? 0 : random(-40, 40);
  for (let floor = 1; floor <= storeys; floor++) {
    for (let line = 0; line <= bays; line++) {
      add(at(floor - 1, line), at(floor, line), { w: !plain && chance(0.1) ? random(1, 20) : 0 });
      const M = !ties && chance(0.1) ? random(-80, 80) : 0;
      loads.push({
        node: at(floor, line),
        Fx: line === 0 ? lateral : 0,
        Fy: ties ? -100 : random(-200, 20),
        M,
      });
      if (line === 0) continue;
      const w = ties ? 20 : chance(0.15) ? 0 : random(-5, 40);
      // The first bay stays rigid, so the frame stands whatever else is released.
      const releases = line > 1 && !ties ? { releasedI: chance(0.2), releasedJ: chance(0.2) } : {};
      if (!plain && floor === storeys && line === 1 && chance(0.4)) {
        const [left, right] = [nodes[at(floor, 0)], nodes[at(floor, 1)]];
        nodes.push({
          id: nodes.length + 1,
          x: (left.x + right.x) / 2,
          y: left.y + random(1, 2.5),
          held: FREE,
        });
        add(at(floor, 0), nodes.length - 1, { w });
        add(nodes.length - 1, at(floor, 1), { w });
      } else add(at(floor, line - 1), at(floor, line), { w, ...releases });
      if (!plain && chance(0.05))
        add(at(floor - 1, line - 1), at(floor, line), { releasedI: true, releasedJ: true });
    }
  }
  return { nodes, members, loads, lean: !plain && chance(0.3) ? random(-0.01, 0.01) : 0 };
}

/** A frame with Py and a diagonal in some panels: pinned or rigid, in tension or compression, with Mp or without. */
export function bracedFrame(seed, options = {}) {
  const frame = randomFrame(seed, { ...options, axial: true });
  const random = randomOf(seed + 7);
  const lines = frame.nodes.filter(({ held }) => held[0]).length;
  const members = [...frame.members];
  for (let head = lines; head < frame.nodes.length - (frame.nodes.length % lines); head++) {
    if (head % lines === 0 || (members.length > frame.members.length && random() < 0.6)) continue;
    const [i, j] = random() < 0.5 ? [head - lines - 1, head] : [head - lines, head - 1];
    const [Py, isPinned] = [random(30, 300), random() < 0.7];
    const Mp = isPinned && random() < 0.6 ? Infinity : Py * random(0.04, 0.1);
    const section = { E: 2e8, A: Py / 2.5e5, I: random(3e-6, 2e-5), Mp, Py };
    members.push({
      id: members.length + 1,
      i,
      j,
      w: 0,
      ...section,
      releasedI: isPinned,
      releasedJ: isPinned,
    });
  }
  const sideways = random(-120, 120);
  const loads = frame.loads.map((load) => (load.node % lines === 0 ? { ...load, Fx: sideways } : load));
  return { ...frame, members, loads };
}

export function scaleLoads(frame, factor) {
  return {
    ...frame,
    members: frame.members.map((member) => ({ ...member, w: factor * member.w })),
    loads: frame.loads.map(({ node, Fx, Fy, M }) => ({
      node,
      Fx: factor * Fx,
      Fy: factor * Fy,
      M: factor * M,
    })),
  };
}

/** Each member as two, cut at a random point. New nodes and second halves go to the ends of their lists. */
export function subdivide(frame, seed) {
  const random = randomOf(seed);
  const nodes = [...frame.nodes];
  const halves = frame.members.map((member) => {
    const [from, to, share] = [nodes[member.i], nodes[member.j], random(0.25, 0.75)];
    const [x, y] = [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)];
    const middle = nodes.push({ id: `m${member.id}`, x, y, held: FREE }) - 1;
    return [
      { ...member, j: middle, releasedJ: false },
      { ...member, id: `${member.id}'`, i: middle, releasedI: false },
    ];
  });
  return {
    ...frame,
    nodes,
    members: [...halves.map(([first]) => first), ...halves.map(([, second]) => second)],
  };
}

/** The same frame with its nodes and members in another order. `place[n]` is where node n went. */
export function renumber(frame, seed) {
  const random = randomOf(seed);
  const shuffled = (list) =>
    list
      .map((each) => [random(), each])
      .sort(([a], [b]) => a - b)
      .map(([, each]) => each);
  const nodes = shuffled(frame.nodes);
  const place = frame.nodes.map((node) => nodes.indexOf(node));
  const members = shuffled(frame.members).map((member) => ({
    ...member,
    i: place[member.i],
    j: place[member.j],
  }));
  const loads = shuffled(frame.loads).map((load) => ({ ...load, node: place[load.node] }));
  return { ...frame, nodes, members, loads, place };
}

/** For a frame with no member loads and no lean, whose supports hold both translations. */
export function rotate(frame, angle) {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  return {
    ...frame,
    nodes: frame.nodes.map(({ x, y, ...rest }) => ({ ...rest, x: c * x - s * y, y: s * x + c * y })),
    loads: frame.loads.map(({ Fx, Fy, ...rest }) => ({ ...rest, Fx: c * Fx - s * Fy, Fy: s * Fx + c * Fy })),
  };
}

/** With every length multiplied by `l` and every force by `f`. */
export function inOtherUnits(frame, l, f) {
  return {
    ...frame,
    nodes: frame.nodes.map((node) => ({ ...node, x: l * node.x, y: l * node.y })),
    members: frame.members.map(({ E, A, I, w, Mp, Py, ...rest }) => ({
      ...rest,
      E: (E * f) / l ** 2,
      A: A * l ** 2,
      I: I * l ** 4,
      w: (w * f) / l,
      Mp: Mp * f * l,
      Py: Py * f,
    })),
    loads: frame.loads.map(({ node, Fx, Fy, M }) => ({ node, Fx: Fx * f, Fy: Fy * f, M: M * f * l })),
  };
}

export function leaningNodes({ nodes, lean }) {
  const ground = Math.min(...nodes.map(({ y }) => y));
  return nodes.map((node) => ({ ...node, x: node.x + lean * (node.y - ground) }));
}
