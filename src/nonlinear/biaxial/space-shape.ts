// The deflected shape of a pinned column in both planes, by Numerov's differences. Newton's method corrects the
// deflections and every section's plane of strain together. A shape counts only if it is stable, which the pivots tell.
//
// Each plane has its own length, and sections at the same share of each length are one section. Deflections are
// kept over their plane's length, which leaves the tangent matrix symmetric.
import { integrateSkew, reachOf, SkewResponse, strainShare } from "../../sections/skew-plane";
import type { PlanPart, SkewPlane } from "../../sections/skew-plane";

export const SPACE_SEGMENTS = 32;

/** In the plane of h, and in the plane of b. */
export type Pair = readonly [number, number];

/** The first-order moments at the two ends, and the amplitudes of the initial sine bow. */
export interface SpaceLoading {
  readonly A: Pair;
  readonly B: Pair;
  readonly bow: Pair;
}

export interface SpaceMember {
  readonly parts: readonly PlanPart[];
  readonly N: number;
  /** A length of 0 is a plane in which the column cannot deflect. */
  readonly lengths: Pair;
  /** The uniform strain that carries N. */
  readonly straightStrain: number;
  /** Whether a section's moment can dip and rise again, so that the column snaps through. */
  readonly maySnap: boolean;
}

export interface SpaceStation extends SkewPlane {
  /** From end A, as a share of the length. */
  readonly position: number;
  readonly bow: Pair;
  /** Under load, besides the bow. */
  readonly deflection: Pair;
  /** With second-order effects. */
  readonly moments: Pair;
  /** See `strainShare`. */
  readonly strainShare: number;
}

const MAX_ITERATIONS = 20;
const MAX_SNAP_ITERATIONS = 80;
/** How far past a peak of the load a stable shape is sought, as a share of that load. */
const SNAP_STEP = 0.004;
/** The largest step of strain in a snap, over the largest strain. */
const SNAP_GROWTH = 0.5;
/** The last correction of strain, over the largest strain. */
const TOLERANCE = 1e-7;
/** A trial this far past a strain limit is not followed further. */
const HOPELESS = 3;
/** Numerov's weight, Δ²/12, on a length of 1. */
const WEIGHT = 1 / (12 * SPACE_SEGMENTS ** 2);
/** Of the section's reach: the change of bow that measures its effect. */
const PROBE = 1e-7;

/** A trial's unknowns at one station. `v` goes with κ and M, and `u` with κy and My. */
class Unknowns implements SkewPlane {
  ε0 = NaN;
  κ = NaN;
  κy = NaN;
  v = NaN;
  u = NaN;

  constructor(ε0: number) {
    this.ε0 = ε0;
    this.κ = this.κy = this.v = this.u = 0;
  }

  copy({ ε0, κ, κy, v, u }: Unknowns): void {
    this.ε0 = ε0;
    this.κ = κ;
    this.κy = κy;
    this.v = v;
    this.u = u;
  }
}

/** A symmetric 2 × 2 matrix. */
class Symmetric {
  a = NaN;
  b = NaN;
  c = NaN;

  /** Becomes the inverse of [a b; b c], and tells whether that is positive definite. */
  invert(a: number, b: number, c: number): boolean {
    const determinant = a * c - b * b;
    const scale = 1 / determinant;
    this.a = c * scale;
    this.b = -b * scale;
    this.c = a * scale;
    return a > 0 && determinant > 0;
  }
}

class Node {
  readonly position: number;
  readonly sine: number;
  /** Under the last loading that the column carried; under the one being tried; and Newton's change to that. */
  readonly kept: Unknowns;
  readonly trial: Unknowns;
  readonly change = new Unknowns(0);
  readonly response = new SkewResponse();
  /** The inverses of the bending stiffness under constant N, of Numerov's weights, and of the pivot. */
  readonly flexibility = new Symmetric();
  readonly unweight = new Symmetric();
  readonly pivot = new Symmetric();

  constructor(index: number, ε0: number) {
    this.position = index / SPACE_SEGMENTS;
    this.sine = Math.sin((Math.PI * Math.min(index, SPACE_SEGMENTS - index)) / SPACE_SEGMENTS);
    this.kept = new Unknowns(ε0);
    this.trial = new Unknowns(ε0);
  }
}

const between = (from: Pair, to: Pair, share: number): Pair => [
  to[0] + (1 - share) * (from[0] - to[0]),
  to[1] + (1 - share) * (from[1] - to[1]),
];

export class SpaceShape {
  private readonly nodes: readonly Node[];
  private readonly reach: number;
  private readonly straight: SkewResponse;
  private loading: SpaceLoading;

  /** It starts straight, under the moments that give no curvature. */
  constructor(private readonly member: SpaceMember) {
    const { parts, straightStrain: ε0 } = member;
    this.nodes = Array.from({ length: SPACE_SEGMENTS + 1 }, (_, i) => new Node(i, ε0));
    this.reach = reachOf(parts);
    this.straight = integrateSkew(parts, new Unknowns(ε0), new SkewResponse());
    const moments = [this.straight.M, this.straight.My] as const;
    this.loading = { A: moments, B: moments, bow: [0, 0] };
  }

  isStable(): boolean {
    return this.carry(this.loading, false);
  }

  /**
   * Loads the column towards `target` as far as it stands, and returns the share of the way that it went, short by
   * `tolerance` of itself at most. `first` is the share to try first.
   */
  advance(target: SpaceLoading, tolerance: number, first: number = 1): number {
    const from = this.loading;
    // Following a snap is slow where there is none, so it waits until the column has stopped once.
    let snaps = false;
    const carries = (share: number): boolean => {
      const mix = (key: keyof SpaceLoading): Pair => between(from[key], target[key], share);
      return this.carry({ A: mix("A"), B: mix("B"), bow: mix("bow") }, snaps);
    };
    let [holds, step] = [0, first];
    while (holds < 1) {
      let fails = Math.min(1, holds + step);
      if (carries(fails)) {
        [holds, step] = [fails, 2 * step];
        continue;
      }
      const [start, firstFailure] = [holds, fails];
      let triedFrom = holds;
      while (fails - holds > tolerance * Math.max(holds, 1e-6)) {
        const middle = (holds + fails) / 2;
        if (carries(middle)) holds = middle;
        else [fails, triedFrom] = [middle, holds];
      }
      // A long step can miss a shape that exists, so a failure counts only when it is tried from close by.
      if (triedFrom === holds || !carries(fails)) {
        if (snaps || !this.member.maySnap) break;
        [snaps, fails] = [true, Math.min(1, fails * (1 + SNAP_STEP))];
        if (!carries(fails)) break;
      }
      [holds, step] = [fails, (firstFailure - start) / 8];
    }
    return holds;
  }

  stations(): SpaceStation[] {
    const { loading, member } = this;
    const [L, Ly] = member.lengths;
    return this.nodes.map(({ position, sine, kept }) => {
      const first = between(loading.A, loading.B, position);
      const bow = [loading.bow[0] * sine, loading.bow[1] * sine] as const;
      const deflection = [L * kept.v, Ly * kept.u] as const;
      const total = (plane: 0 | 1): number => first[plane] + member.N * (bow[plane] + deflection[plane]);
      const { ε0, κ, κy } = kept;
      const share = strainShare(member.parts, kept);
      return { position, bow, deflection, moments: [total(0), total(1)], ε0, κ, κy, strainShare: share };
    });
  }

  /**
   * How fast each plane's bow strains the worst section between the ends, up to a common factor. Near a loss of
   * stability every response takes the shape of the buckling mode, so this points to the worst bow there too.
   */
  bowEffect(): Pair {
    const { nodes, loading, member } = this;
    for (const { trial, kept } of nodes) trial.copy(kept);
    if (!this.bend(loading) || !this.factor(member.N)) return [0, 0];
    const shares = nodes.map(({ kept, sine }) => (sine > 0 ? strainShare(member.parts, kept) : 0));
    const node = nodes[shares.indexOf(Math.max(...shares))];
    if (!node) return [0, 0];
    const shareWith = (along: number, across: number): number => {
      const bow = [loading.bow[0] + along, loading.bow[1] + across] as const;
      this.solve({ ...loading, bow }, member.N);
      const { kept, change } = node;
      const plane = { ε0: kept.ε0 + change.ε0, κ: kept.κ + change.κ, κy: kept.κy + change.κy };
      return strainShare(member.parts, plane);
    };
    const probe = PROBE * this.reach;
    return [shareWith(probe, 0) - shareWith(-probe, 0), shareWith(0, probe) - shareWith(0, -probe)];
  }

  /** Seeks a stable shape from the last one, and keeps it if there is one. */
  private carry(loading: SpaceLoading, maySnap: boolean): boolean {
    const { nodes, reach } = this;
    const { N } = this.member;
    for (const { trial, kept } of nodes) trial.copy(kept);
    for (let left = maySnap ? MAX_SNAP_ITERATIONS : MAX_ITERATIONS; left > 0; left--) {
      const isStable = this.bend(loading) && this.factor(N);
      if (!isStable && !(maySnap && this.stiffen() && this.factor(0))) return false;
      this.solve(loading, isStable ? N : 0);

      let [correction, strain] = [0, 0];
      for (const { trial, change } of nodes) {
        const { ε0, κ, κy } = change;
        correction = Math.max(correction, ε0 * ε0 + reach * reach * (κ * κ + κy * κy));
        strain = Math.max(strain, trial.ε0 ** 2 + reach * reach * (trial.κ ** 2 + trial.κy ** 2));
      }
      if (correction <= TOLERANCE ** 2 * strain + 1e-30) {
        if (!isStable || this.isPast(1)) return false;
        for (const { trial, kept } of nodes) kept.copy(trial);
        this.loading = loading;
        return true;
      }
      // At the turn of a dip the stiffness is nearly nil, and a whole step would overshoot the far side.
      const share = maySnap && strain > 0 ? Math.min(1, SNAP_GROWTH * Math.sqrt(strain / correction)) : 1;
      for (const { trial, change } of nodes) {
        trial.ε0 += share * change.ε0;
        trial.κ += share * change.κ;
        trial.κy += share * change.κy;
        trial.v += share * change.v;
        trial.u += share * change.u;
      }
      if (!(correction < Infinity) || (correction > strain / 100 && this.isPast(HOPELESS))) return false;
    }
    return false;
  }

  private isPast(share: number): boolean {
    return this.nodes.some(({ trial }) => strainShare(this.member.parts, trial) > share);
  }

  /** Integrates every section of the trial, and tells whether each can take more moment, whichever way. */
  private bend({ A, B }: SpaceLoading): boolean {
    const { nodes } = this;
    const isEven = A[0] === B[0] && A[1] === B[1];
    for (let i = 0; i <= SPACE_SEGMENTS; i++) {
      const node = nodes[i] as Node;
      const twin = nodes[SPACE_SEGMENTS - i] as Node;
      if (isEven && 2 * i > SPACE_SEGMENTS) {
        node.trial.copy(twin.trial);
        copyResponse(twin.response, node.response);
      } else integrateSkew(this.member.parts, node.trial, node.response);
      if (!condense(node)) return false;
    }
    return true;
  }

  /** Lends each softening section some of its first stiffness, so that plain iteration can cross a dip in its moment. */
  private stiffen(): boolean {
    const { straight, member } = this;
    return this.nodes.every((node) => {
      const response = integrateSkew(member.parts, node.trial, node.response);
      for (let share = 0.01; share < 100; share *= 2) {
        if (condense(node)) return true;
        for (const key of STIFFNESSES) response[key] += share * straight[key];
      }
      return false;
    });
  }

  /** In the unknowns weight·δv the tangent matrix is symmetric, with −1 beside its diagonal. */
  private factor(N: number): boolean {
    const { nodes } = this;
    const [L, Ly] = this.member.lengths;
    const scale = WEIGHT * N;
    let a = 0, b = 0, c = 0; // prettier-ignore
    for (let i = 1; i < SPACE_SEGMENTS; i++) {
      const { flexibility: F, unweight: W, pivot } = nodes[i] as Node;
      W.invert(1 + scale * L * L * F.a, scale * L * Ly * F.b, 1 + scale * Ly * Ly * F.c);
      if (!pivot.invert(12 * W.a - 10 - a, 12 * W.b - b, 12 * W.c - 10 - c)) return false;
      ({ a, b, c } = pivot);
    }
    return true;
  }

  /** Leaves Newton's step in each `change`. `feedback` is the load that the matrix was factored with. */
  private solve({ A, B, bow }: SpaceLoading, feedback: number): void {
    const { nodes } = this;
    const { N, lengths } = this.member;
    const [L, Ly] = lengths;
    // The change of curvature that balances each section, were the deflections to stay.
    for (const { position, sine, trial, change, response: R, flexibility: F } of nodes) {
      const axial = (N - R.N) / R.EA;
      const M = A[0] + (B[0] - A[0]) * position + N * (bow[0] * sine + L * trial.v) - R.M - R.ES * axial;
      const My = A[1] + (B[1] - A[1]) * position + N * (bow[1] * sine + Ly * trial.u) - R.My - R.ESy * axial;
      change.ε0 = axial;
      change.κ = F.a * M + F.b * My;
      change.κy = F.b * M + F.c * My;
    }
    let v = 0, u = 0; // prettier-ignore
    for (let i = 1; i < SPACE_SEGMENTS; i++) {
      const { trial: before, change: dBefore } = nodes[i - 1] as Node;
      const { trial: after, change: dAfter } = nodes[i + 1] as Node;
      const { trial, change, pivot } = nodes[i] as Node;
      const bent = before.κ + dBefore.κ + 10 * (trial.κ + change.κ) + after.κ + dAfter.κ;
      const bentY = before.κy + dBefore.κy + 10 * (trial.κy + change.κy) + after.κy + dAfter.κy;
      const along = v + before.v - 2 * trial.v + after.v + WEIGHT * L * bent;
      const across = u + before.u - 2 * trial.u + after.u + WEIGHT * Ly * bentY;
      change.v = v = pivot.a * along + pivot.b * across;
      change.u = u = pivot.b * along + pivot.c * across;
    }
    v = u = 0;
    for (let i = SPACE_SEGMENTS - 1; i > 0; i--) {
      const { change, pivot, unweight: W, flexibility: F } = nodes[i] as Node;
      const along = change.v + pivot.a * v + pivot.b * u;
      u = change.u + pivot.b * v + pivot.c * u;
      v = along;
      change.v = W.a * v + W.b * u;
      change.u = W.b * v + W.c * u;
      change.κ += feedback * (F.a * L * change.v + F.b * Ly * change.u);
      change.κy += feedback * (F.b * L * change.v + F.c * Ly * change.u);
    }
    for (const { change, response: R } of nodes) change.ε0 -= (R.ES * change.κ + R.ESy * change.κy) / R.EA;
  }
}

const STIFFNESSES = ["EA", "ES", "ESy", "EI", "EIxy", "EIy"] as const;

/** Finds a section's flexibility under constant N, and tells whether its stiffness is positive definite. */
function condense({ response: { EA, ES, ESy, EI, EIxy, EIy }, flexibility }: Node): boolean {
  const [along, across] = [ES / EA, ESy / EA];
  return EA > 0 && flexibility.invert(EI - ES * along, EIxy - ES * across, EIy - ESy * across);
}

function copyResponse(from: SkewResponse, to: SkewResponse): void {
  to.N = from.N;
  to.M = from.M;
  to.My = from.My;
  to.EA = from.EA;
  to.ES = from.ES;
  to.ESy = from.ESy;
  to.EI = from.EI;
  to.EIxy = from.EIxy;
  to.EIy = from.EIy;
}
