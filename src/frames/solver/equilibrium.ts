import { item } from "../../numerics/lists";
import type { Work } from "../../numerics/work";
import type { Order } from "../model";
import type { Anderson } from "./anderson";
import { SPAN, type Bar } from "./bar";
import type { State, Structure } from "./structure";

/** The largest unbalanced force, as a share of the largest force in a bar. */
const BALANCE = 1e-12;

const MAX_ITERATIONS = 300;
/** Iterations in a row that may fail to improve on the best. */
const PATIENCE = 12;
/** A factorisation is used again while each iteration cuts the unbalance by this much. */
const GOOD_PROGRESS = 0.05;
/** Acceleration learns what the factorisation lacks, so it gets a new one only this often. */
const RESTART = 10;

export interface Convergence {
  readonly iterations: number;
  readonly unbalance: number;
}

function addEndForces(bar: Bar, into: Float64Array): void {
  const { i, j, L, cos, sin } = bar.element;
  const N = bar.axialAt(0);
  const V = bar.shearAt(0);
  const Fx = N * cos - V * sin;
  const Fy = N * sin + V * cos;
  into[3 * i] = (into[3 * i] ?? 0) - Fx;
  into[3 * i + 1] = (into[3 * i + 1] ?? 0) - Fy;
  into[3 * i + 2] = (into[3 * i + 2] ?? 0) + bar.Mi;
  into[3 * j] = (into[3 * j] ?? 0) + Fx + bar.wx * L;
  into[3 * j + 1] = (into[3 * j + 1] ?? 0) + Fy - bar.w * L;
  into[3 * j + 2] = (into[3 * j + 2] ?? 0) - bar.Mj;
}

/** The loads on each joint less what its bars take from it: at a support or a spring, the opposite of its reaction. */
export function unbalancedForces({ bars, loads }: State, into: Float64Array): Float64Array {
  into.set(loads);
  for (const bar of bars) addEndForces(bar, into);
  return into;
}

/** Gives a rigid piece the forces that balance its joint farther from the node. */
function carry(bar: Bar, order: Order, forces: Float64Array): void {
  const { i, j, L, cos, sin, zone } = bar.element;
  const Fx = zone === "i" ? -item(forces, 3 * j) - bar.wx * L : item(forces, 3 * i);
  const Fy = zone === "i" ? bar.w * L - item(forces, 3 * j + 1) : item(forces, 3 * i + 1);
  bar.N = Fx * cos + Fy * sin - (bar.q * L) / 2;
  if (order === 2) bar.P = bar.N;
  const rise = L * (Fy * cos - Fx * sin - (bar.p * L) / 2 - bar.P * bar.ψ);
  bar.Mi = zone === "i" ? item(forces, 3 * j + 2) - rise : -item(forces, 3 * i + 2);
  bar.Mj = bar.Mi + rise;
}

/** What neither the bars, once they have responded, nor the springs take. It sets the forces of the rigid zones. */
function residualForces({ mesh, springs }: Structure, state: State, order: Order, into: Float64Array): void {
  const { bars, loads, u } = state;
  into.set(loads);
  for (const bar of bars) if (!bar.element.zone) addEndForces(bar, into);
  for (const index of mesh.rigid) {
    carry(item(bars, index), order, into);
    addEndForces(item(bars, index), into);
  }
  for (const { freedom, k } of springs) into[freedom] = item(into, freedom) - k * item(u, freedom);
}

/** The size of the forces in a state, against which a force counts as zero. */
export function forceScale({ bars }: State): number {
  let scale = 0;
  for (const { N, Mi, Mj, w, wx, element } of bars) {
    const { L } = element;
    const spread = (Math.abs(w) + Math.abs(wx)) * L;
    scale = Math.max(scale, Math.abs(N) + (Math.abs(Mi) + Math.abs(Mj)) / L + spread);
  }
  return scale;
}

/** The forces that a kink in a span would cause were it resisted. They cancel in its bar, and leave their rounding. */
function kinkScale({ bars }: State): number {
  let scale = 0;
  for (const { EI, kinks, element } of bars)
    if (kinks[SPAN] !== 0) scale = Math.max(scale, (Math.abs(kinks[SPAN]) * EI) / element.L ** 2);
  return scale;
}

function springScale({ springs, mesh }: Structure, { u }: State): number {
  let scale = 0;
  for (const { freedom, k } of springs)
    scale = Math.max(scale, Math.abs(k * item(u, freedom)) / (freedom % 3 === 2 ? mesh.size : 1));
  return scale;
}

function largestUnbalance({ equations, mesh }: Structure, forces: Float64Array): number {
  let most = 0;
  for (let n = 0; n < equations.length; n++) {
    if (equations[n] !== -1) most = Math.max(most, Math.abs(forces[n] ?? 0) / (n % 3 === 2 ? mesh.size : 1));
  }
  return most;
}

function advance({ bars, u }: State, step: Float64Array): void {
  for (const bar of bars) bar.deform(step);
  for (let n = 0; n < u.length; n++) u[n] = (u[n] ?? 0) + (step[n] ?? 0);
}

function largestTurn(u: Float64Array): number {
  let most = 0;
  for (let n = 2; n < u.length; n += 3) most = Math.max(most, Math.abs(u[n] ?? 0));
  return most;
}

/** A step that is more than this share of the first-order rotations shows a frame near buckling, which gets no head start. */
const SLIGHT_STEP = 0.25;

/** Beyond a bar's own last change of axial force, it is allowed this share of the frame's largest. */
const SPARE_CHANGE = 0.05;

/**
 * Takes a first-order state one step towards second order, with the first-order factors that the matrix still holds.
 * It then factorises under a little more compression than that step suggests, and gives those forces if the frame is
 * stable under them. Compression only softens a frame, so it is also stable under any that are less.
 */
export function headStart(structure: Structure, state: State): Float64Array | undefined {
  const { bars } = state;
  const { scratch } = structure;
  for (const bar of bars) {
    bar.P = bar.bendingAxial;
    if (!bar.respond()) return undefined;
  }
  residualForces(structure, state, 2, scratch);
  structure.solve(scratch);
  if (!(largestTurn(scratch) <= SLIGHT_STEP * largestTurn(state.u))) return undefined;
  advance(state, scratch);

  let most = 0;
  for (const bar of bars) most = Math.max(most, Math.abs(bar.bendingAxial - bar.P));
  const limits = new Float64Array(bars.length);
  let index = 0;
  for (const bar of bars) {
    const P = bar.bendingAxial;
    limits[index++] = bar.P = P + Math.max(0, P - bar.P) / 2 + SPARE_CHANGE * most;
    if (!bar.respond()) return undefined;
  }
  return structure.factorise(bars) ? limits : undefined;
}

export interface Aids {
  /** What `headStart` gave, with the matrix as it left it. */
  readonly stableUpTo?: Float64Array | undefined;
  /** May change the bars once they are near balance, and says whether it did. */
  readonly adjust?: () => boolean;
  /** Only for a short step from a stable state: from afar it could find an equilibrium that no loading reaches. */
  readonly accelerator?: Anderson;
}

/**
 * Brings a state into stable equilibrium with its loads, in place; undefined if it finds none. In second order
 * the axial forces follow the displacements.
 */
export function* equilibrate(
  structure: Structure,
  state: State,
  order: Order,
  { adjust, accelerator, stableUpTo }: Aids = {},
): Work<Convergence | undefined> {
  const { effort, work, passWork, scratch: forces } = structure;
  const { bars } = state;
  let [scale, previous, best, stalled] = [0, Infinity, Infinity, 0];

  for (let iterations = 0; iterations < MAX_ITERATIONS && stalled < PATIENCE; iterations++) {
    for (const bar of bars) {
      if (order === 2) bar.P = bar.bendingAxial;
      if (!bar.respond()) return undefined;
    }
    residualForces(structure, state, order, forces);
    const largest = largestUnbalance(structure, forces);
    if (iterations < 2)
      scale = Math.max(
        scale,
        forceScale(state),
        kinkScale(state) / 100,
        springScale(structure, state),
        largest,
      );
    const unbalance = largest === 0 ? 0 : largest / scale;
    if (adjust && iterations > 0 && unbalance < Math.sqrt(BALANCE) && adjust()) {
      [previous, best] = [0, Infinity];
      continue;
    }

    const isBalanced = unbalance <= BALANCE && iterations > 0;
    const isSlow = accelerator
      ? previous === 0 || iterations % RESTART === 0 || (order === 2 && iterations === 1)
      : unbalance > GOOD_PROGRESS * previous;
    // In second order a factorisation must prove stability: the last one, unless the head start's covers it.
    const isProved =
      isBalanced && (order === 1 || (stableUpTo && bars.every(({ P }, n) => P <= (stableUpTo[n] ?? NaN))));
    const renew = iterations === 0 ? !stableUpTo : isBalanced ? !isProved : isSlow;
    if (effort.spend(renew ? work : passWork)) yield effort.share;
    if (renew && !(order === 1 ? structure.factoriseLinear(bars) : structure.factorise(bars)))
      return undefined;
    if (isBalanced) return { iterations, unbalance };

    structure.solve(forces);
    if (renew) accelerator?.forget();
    accelerator?.improve(forces);
    advance(state, forces);
    stalled = unbalance < best ? 0 : stalled + 1;
    if (iterations > 0) best = Math.min(best, unbalance);
    previous = unbalance;
  }
  return undefined;
}
