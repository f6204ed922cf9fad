// The lowest critical load factor, on the axial forces of a first-order analysis.
import { NoAnswer } from "../no-answer";
import { item, largestBy, maxOf, minOf } from "../numerics/lists";
import type { Work } from "../numerics/work";
import { lengthOf, type Member } from "./model";
import { pointsAlong } from "./results";
import type { Solution } from "./solution";
import type { Bar } from "./solver/bar";
import { CLAMPED_BUCKLING } from "./solver/beam-column";
import { forceScale } from "./solver/equilibrium";
import { irregular } from "./solver/kinematics";
import type { State, Structure } from "./solver/structure";

/** The width at which the bracket closes. */
const PRECISION = 1e-12;
const BISECTIONS = 50;
/** A frame that stands under this factor never buckles. */
const FARTHEST = 1e15;

/** An axial force below this share of the frame's forces is rounding. */
const NO_FORCE = 1e-10;

export interface Critical {
  /** The largest factor found stable. */
  readonly factor: number;
  /** The smallest found unstable. */
  readonly above: number;
  /** The member that buckles between its ends while no node moves, if that is the mode. */
  readonly member: Member | undefined;
  /** The bars at `factor`. */
  readonly bars: readonly Bar[];
}

/** The share of its modulus that a member keeps under an axial force. */
export type Softening = (member: Member, P: number) => number;

export function isCompressed(N: number, scale: number): boolean {
  return N > NO_FORCE * scale;
}

/** For `isCompressed`. Supports that move a frame without straining it leave the rounding of much greater forces. */
export function axialScale({ structure, state }: Pick<Solution, "structure" | "state">): number {
  const { nodes, members } = structure.frame;
  const travel = maxOf(nodes, ({ imposed }) => (imposed ? Math.hypot(...imposed) : 0));
  const stiffest = travel && maxOf(members, (member) => (member.E * member.A) / lengthOf(nodes, member));
  return Math.max(forceScale(state), 1e-4 * stiffest * travel);
}

/**
 * Wittrick and Williams (1971) count the modes below a load as the negative pivots of the stiffness matrix plus
 * the modes of each member with its joints held. The lowest factor is where that count stops being zero, so
 * bisection cannot step over it, as a search on the determinant can.
 */
export function* criticalFactor({ structure, state }: Solution, softening?: Softening): Work<Critical> {
  const { effort, work } = structure;
  const scale = axialScale({ structure, state });
  const forces = state.bars.map(({ bendingAxial: N }) => (isCompressed(Math.abs(N), scale) ? N : 0));
  const bars = state.bars.map((bar) => bar.change());
  let buckled: Bar | undefined;
  const isStable = (factor: number): boolean => {
    buckled = bars.find((bar, index) => {
      const { member } = bar.element;
      bar.P = factor * item(forces, index);
      if (softening && !bar.element.zone) bar.EI = member.E * member.I * softening(member, bar.P);
      return !(bar.EI > 0 && bar.respond());
    });
    return !buckled && structure.factorise(bars);
  };

  const clamped = bars.map(({ EI, element }, index) => {
    const N = item(forces, index);
    return N > 0 ? (CLAMPED_BUCKLING * EI) / (element.L ** 2 * N) : Infinity;
  });
  let [factor, above] = [0, minOf(clamped, Number) * (1 + PRECISION)];
  if (above === Infinity && forces.some((N) => N > 0)) {
    // Only rigid zones are compressed. They may still overturn their nodes.
    let trial = 1;
    while (trial < FARTHEST && isStable(trial)) trial *= 64;
    if (trial < FARTHEST) above = trial;
  }
  if (above === Infinity) throw new NoAnswer("noCompression");
  effort.foresee(BISECTIONS * work);
  while (above - factor > PRECISION * above) {
    const trial = factor === 0 ? above / 8 : (factor + above) / 2;
    if (isStable(trial)) factor = trial;
    else above = trial;
    if (effort.spend(work)) yield effort.share;
  }
  isStable(above);
  const member = buckled?.element.member;
  isStable(factor);
  return { factor, above, member, bars };
}

/** The buckled shape, scaled so that its largest displacement, at a node or along a member, is 1. */
export function bucklingMode(structure: Structure, { bars, member }: Critical): State {
  const shape = member ? new Float64Array(structure.equations.length) : jointMotion(structure, bars);
  const scaled = (scale: number): State => {
    const state = structure.atRest(bars.map((bar) => bar.change()));
    state.u.set(shape.map((value) => value * scale));
    for (const bar of state.bars) {
      // So close to its critical load, any load across the member bends it into its mode.
      if (bar.element.member === member) bar.p = scale;
      bar.deform(state.u);
      bar.respond();
    }
    return state;
  };
  const state = scaled(1);
  const points = structure.frame.members.flatMap((_, index) => pointsAlong(structure, state, index));
  const { ux, uy } = largestBy(points, (point) => Math.hypot(point.ux, point.uy));
  return scaled(Math.sign(Math.abs(ux) > Math.abs(uy) ? ux : uy) / Math.hypot(ux, uy));
}

/** By inverse iteration on the matrix that is about to be singular. */
function jointMotion(structure: Structure, bars: readonly Bar[]): Float64Array {
  structure.factorise(bars);
  let motion = irregular(structure.equations.length);
  for (let pass = 0; pass < 3; pass++) {
    structure.solve(motion);
    const most = motion.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
    motion = motion.map((value) => value / most);
  }
  return motion;
}

/** The length of the pinned column that buckles under the member's critical force. */
export function effectiveLength({ E, I }: Member, Pcr: number): number {
  return Math.PI * Math.sqrt((E * I) / Pcr);
}
