// Whether a frame is a mechanism depends on its geometry alone, so it is decided with bars of one stiffness.
// The answer is then the same in any units, and however much the real stiffnesses differ.
import { NoAnswer } from "../../no-answer";
import { indexOfMax, item, sumOf } from "../../numerics/lists";
import type { Frame } from "../model";
import type { Bar } from "./bar";
import { placeOf } from "./mesh";
import { Structure } from "./structure";

/** Strain energy over the size of the motion, squared. A chain of a thousand bars has 1e-12; rounding, 1e-20. */
const NO_STRAIN = 1e-17;

/** The bar with EI/L = 1, as stiff along its axis as across it, and no axial force. */
export function uniform(bar: Bar): Bar {
  const same = bar.change();
  same.EI = bar.element.L;
  same.EA = 12 / bar.element.L;
  same.shearFlexibility = 0;
  same.P = 0;
  return same;
}

/** An irregular start for inverse iteration, so that it holds some of every mode. */
export function irregular(size: number): Float64Array {
  return new Float64Array(size).map((_, n) => 0.1 + (((n + 1) ** 2 * Math.SQRT2) % 1));
}

/** Rigid joints all the way to a fixed support leave nothing to check. */
function isPlainlyRigid({ mesh: { joints, elements } }: Structure): boolean {
  const groups = new Int32Array(joints.length);
  for (let joint = 0; joint < groups.length; joint++) groups[joint] = joint;
  const root = (joint: number): number => {
    while (groups[joint] !== joint) joint = groups[joint] = groups[groups[joint] ?? 0] ?? 0;
    return joint;
  };
  for (const { i, j, releasedI, releasedJ } of elements)
    if (!releasedI && !releasedJ) groups[root(i)] = root(j);
  const isFixed = new Uint8Array(joints.length);
  joints.forEach(({ held }, joint) => {
    if (held[0] && held[1] && held[2]) isFixed[root(joint)] = 1;
  });
  return joints.every((_, joint) => isFixed[root(joint)]);
}

/** The motion that strains the uniform bars least, of unit size by `weights`. */
function easiestMotion(structure: Structure, bars: readonly Bar[], weights: Float64Array): Float64Array {
  const { matrix, equations } = structure;
  for (let shift = 1e-14; shift < 1; shift *= 100) {
    structure.assemble(bars);
    equations.forEach((row, n) => matrix.add(row, row, shift * item(weights, n)));
    if (matrix.factorise()) break;
  }
  let motion = irregular(weights.length).map((value, n) => value / Math.sqrt(item(weights, n)));
  for (let pass = 0; pass < 5; pass++) {
    const next = motion.map((value, n) => value * item(weights, n));
    structure.solve(next);
    const size = Math.sqrt(next.reduce((sum, value, n) => sum + value * value * item(weights, n), 0));
    motion = next.map((value) => value / size);
  }
  return motion;
}

export function refuseMomentsOnPins({ frame, mesh, isRigid }: Structure): void {
  const check = (joint: number, M: number): void => {
    if (M === 0 || isRigid[joint]) return;
    const { id, held } = item(mesh.joints, joint);
    if (!held[2]) throw new NoAnswer("momentOnPin", { node: String(id) });
  };
  for (const { node, M } of frame.loads) check(node, M);
  for (const load of frame.pointLoads ?? []) check(placeOf(mesh, frame, load).joint, load.M);
}

/** Without the cuts that point loads make, and with a support for each spring, however soft. */
function skeletonOf(frame: Frame): Frame {
  const nodes = frame.nodes.map(({ id, x, y, held, springs: [kx, ky, kr] = [0, 0, 0] }) => ({
    id,
    x,
    y,
    held: [held[0] || kx > 0, held[1] || ky > 0, held[2] || kr > 0] as const,
  }));
  return { ...frame, nodes, pointLoads: undefined };
}

/** Refuses a frame that can move without straining, and names the node that moves most. */
export function requireRigid(structure: Structure): void {
  const { frame } = structure;
  refuseMomentsOnPins(structure);
  if (isPlainlyRigid(structure)) return;
  if (structure.springs.length > 0 || frame.pointLoads?.length)
    return requireRigid(new Structure(skeletonOf(frame), structure.effort));

  const bars = structure.atRest().bars.map(uniform);
  const weights = new Float64Array(structure.equations.length);
  for (const bar of bars) {
    bar.respond();
    const { i, j, L } = bar.element;
    for (const n of [3 * i, 3 * i + 1, 3 * j, 3 * j + 1]) weights[n] = item(weights, n) + 12 / L ** 2;
    for (const n of [3 * i + 2, 3 * j + 2]) weights[n] = item(weights, n) + 4;
  }
  const motion = easiestMotion(structure, bars, weights);
  const energy = sumOf(bars, (bar) => {
    bar.deform(motion);
    bar.respond();
    return (bar.N ** 2 * bar.element.L) / bar.EA - bar.Mi * bar.κi - bar.Mj * bar.κj;
  });
  // With no freedoms at all the energy is NaN.
  if (!(energy < NO_STRAIN)) return;

  // Rounded, so that of the nodes that move alike the first is named.
  const travel = frame.nodes.map((_, n) => Math.hypot(item(motion, 3 * n), item(motion, 3 * n + 1)));
  // A node may only turn, with a rigid zone that ends in a release.
  structure.mesh.joints.forEach(({ carrier }, n) => {
    if (carrier === n) return;
    travel[carrier] = Math.max(
      item(travel, carrier),
      Math.hypot(item(motion, 3 * n), item(motion, 3 * n + 1)),
    );
  });
  const most = item(travel, indexOfMax(travel, Number));
  const { id } = item(
    frame.nodes,
    indexOfMax(travel, (each) => Math.round((1e4 * each) / most)),
  );
  throw new NoAnswer("frameMechanism", { node: String(id) });
}
