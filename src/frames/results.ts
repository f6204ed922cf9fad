// What a state says about the frame's own nodes and members.
import { item } from "../numerics/lists";
import { COINCIDENT, type Freedoms } from "./model";
import type { Bar } from "./solver/bar";
import { unbalancedForces } from "./solver/equilibrium";
import { MomentCurve, peakOf, type Peak } from "./solver/moment-curve";
import type { State, Structure } from "./solver/structure";

export interface Displacement {
  readonly ux: number;
  readonly uy: number;
  /** Undefined at a pin, where each member turns by itself. */
  readonly rotation: number | undefined;
}

export function displacementOf({ isRigid, frame }: Structure, { u }: State, node: number): Displacement {
  const hasRotation = isRigid[node] === 1 || item(frame.nodes, node).held[2];
  return {
    ux: u[3 * node] ?? 0,
    uy: u[3 * node + 1] ?? 0,
    rotation: hasRotation ? u[3 * node + 2] : undefined,
  };
}

export interface MemberForces {
  readonly L: number;
  /** Positive in compression. Where it varies, the greatest in magnitude. */
  readonly N: number;
  readonly Vi: number;
  readonly Mi: number;
  readonly Vj: number;
  readonly Mj: number;
  /** The largest magnitude along the member. */
  readonly Mmax: number;
  readonly peak: Peak;
}

function greater(one: number, other: number): number {
  return Math.abs(other) > Math.abs(one) ? other : one;
}

export function forcesOf({ mesh }: Structure, { bars }: State, member: number): MemberForces {
  const start = item(mesh.starts, member);
  const first = item(bars, start);
  const { pieces } = first.element;
  const last = item(bars, start + pieces - 1);
  let N = greater(first.axialAt(0), first.axialAt(1));
  let peak = peakOf(first);
  for (let piece = 1; piece < pieces; piece++) {
    const bar = item(bars, start + piece);
    const other = peakOf(bar);
    N = greater(N, greater(bar.axialAt(0), bar.axialAt(1)));
    if (Math.abs(other.M) > Math.abs(peak.M)) peak = other;
  }
  return {
    L: last.element.s + last.element.L,
    N,
    Vi: first.shearAt(0),
    Mi: first.Mi,
    Vj: last.shearAt(1),
    Mj: last.Mj,
    Mmax: Math.abs(peak.M),
    peak,
  };
}

/** What the supports and springs exert on each node; zero along a freedom that has neither. */
export function reactionsOf({ frame }: Structure, state: State): Freedoms<number>[] {
  const forces = unbalancedForces(state, new Float64Array(state.u.length));
  return frame.nodes.map(({ held, springs }, node) => {
    const along = (freedom: 0 | 1 | 2): number =>
      held[freedom] || springs?.[freedom] ? 0 - item(forces, 3 * node + freedom) : 0;
    return [along(0), along(1), along(2)];
  });
}

export interface Point {
  readonly bar: Bar;
  readonly ξ: number;
  /** Distance from end i. */
  readonly s: number;
  readonly x: number;
  readonly y: number;
  readonly ux: number;
  readonly uy: number;
  readonly N: number;
  readonly V: number;
  readonly M: number;
}

export const DIVISIONS = 12;

/** At the ends of a member and at equal steps between them. Under a point load, the values are those just past it. */
export function pointsAlong(
  structure: Structure,
  state: State,
  member: number,
  divisions: number = DIVISIONS,
): Point[] {
  const bars = structure.barsOf(state, member);
  const { joints } = structure.mesh;
  const last = item(bars, bars.length - 1).element;
  const length = last.s + last.L;
  let piece = 0;
  return Array.from({ length: divisions + 1 }, (_, step) => {
    const s = (step / divisions) * length;
    while (piece < bars.length - 1 && item(bars, piece + 1).element.s <= s + COINCIDENT * length) piece++;
    const bar = item(bars, piece);
    const { i, j, L, cos, sin } = bar.element;
    const ξ = step === divisions ? 1 : Math.max(0, (s - bar.element.s) / L);
    const curve = new MomentCurve(bar);
    const between = (from: number, to: number): number => from * (1 - ξ) + to * ξ;
    const across = curve.deflectionAt(ξ);
    const stretch = (-bar.q * L * L * ξ * (1 - ξ)) / (2 * bar.EA);
    return {
      bar,
      ξ,
      s,
      x: between(item(joints, i).x, item(joints, j).x),
      y: between(item(joints, i).y, item(joints, j).y),
      ux: between(item(state.u, 3 * i), item(state.u, 3 * j)) + stretch * cos - across * sin,
      uy: between(item(state.u, 3 * i + 1), item(state.u, 3 * j + 1)) + stretch * sin + across * cos,
      N: bar.axialAt(ξ),
      V: bar.shearAt(ξ),
      M: curve.at(ξ),
    };
  });
}
