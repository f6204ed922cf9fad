// A column that may deflect in both planes, and the largest multiple of its first-order moments that it carries.
import { placedBars } from "../../codes/strength/bars";
import { NoAnswer } from "../../no-answer";
import { atLeast } from "../../numerics/compare";
import { Equilibrium, squashLoad } from "../../sections/equilibrium";
import { planModel } from "../../sections/plan-model";
import { isReinforced, type Section } from "../../sections/section";
import { sectionModel, type Laws } from "../../sections/section-model";
import { placesBars } from "../../sections/shapes";
import { reachOf } from "../../sections/skew-plane";
import type { Trace } from "../../trace";
import { SpaceShape, type Pair, type SpaceLoading, type SpaceMember } from "./space-shape";

export interface LoadedSection extends Omit<SpaceMember, "lengths"> {
  readonly squashLoad: number;
}

/** One model; or, for two layers that do not say where their bars lie, one for each placement that the codes' check tries. */
export function loadedSections(section: Section, laws: Laws, N: number, trace?: Trace): LoadedSection[] {
  // Under a uniform strain the plane model serves any section.
  const plane = sectionModel(section, laws, trace);
  const squash = squashLoad(plane);
  const straight = atLeast(N, squash) ? undefined : new Equilibrium(plane, N, squash).solve(0);
  if (!straight) throw new NoAnswer("crushed", { N: [N, "force"], limit: [squash, "force"] });
  const maySnap = plane.some(
    ({ role, material }) => material.softens && (role !== "concrete" || typeof laws.concrete === "object"),
  );
  const placements = !isReinforced(section)
    ? [[]]
    : (placesBars(section) ? [false] : [false, true]).map((inCorners) => placedBars(section, inCorners));
  return placements.map((bars) => ({
    parts: planModel(section, plane, bars),
    N,
    straightStrain: straight.ε0,
    maySnap,
    squashLoad: squash,
  }));
}

/** Of a load factor: enough to tell whether a loading is carried, or which of two is worse. */
export const ROUGH = 2e-3;
const FINE = 1e-6;

/** An unsymmetric section under a high load may stand only with some moment. These multiples are tried in turn. */
const STARTS = [0, 1, 0.5, 0.25, 0.75, 0.1];

/** A column under one bow, whose first-order moments grow together by the factor λ. */
export class LoadPath {
  /** The last that the column carried. */
  λ: number;

  private constructor(
    readonly shape: SpaceShape,
    readonly loading: SpaceLoading,
    start: number,
    /** No section carries this multiple. */
    private readonly ceiling: number,
  ) {
    this.λ = start;
  }

  /** Undefined where the column stands neither with no moment nor with some share of these. */
  static of(member: SpaceMember & LoadedSection, loading: SpaceLoading): LoadPath | undefined {
    const largest = Math.max(Math.hypot(...loading.A), Math.hypot(...loading.B));
    // Steel in tension can add at most as much force again as the section has in compression.
    const ceiling = (2 * member.squashLoad * reachOf(member.parts)) / largest;
    for (const start of largest > 0 ? STARTS : [0]) {
      const shape = new SpaceShape(member);
      if (shape.advance(scaled(loading, start), ROUGH) === 1)
        return new LoadPath(shape, loading, start, ceiling);
    }
    return undefined;
  }

  /** Raises λ to `target`, or as far as the column stands, and tells whether it got there. */
  raise(target: number = Infinity, tolerance: number = FINE): boolean {
    if (this.ceiling === Infinity) this.λ = target;
    if (this.λ >= target) return true;
    const [from, to] = [this.λ, Math.min(target, this.ceiling)];
    const share = this.shape.advance(scaled(this.loading, to), tolerance, to < target ? 1 / 16 : 1);
    this.λ = share === 1 ? to : from + share * (to - from);
    return this.λ >= target;
  }

  /** After a rough `raise` that fell short: finds the limit finely. */
  refine(): void {
    const gap = 2 * ROUGH;
    if (this.λ < Infinity && this.raise(this.λ * (1 + gap), FINE / gap)) this.raise();
  }
}

function scaled({ A, B, bow }: SpaceLoading, λ: number): SpaceLoading {
  const times = ([M, My]: Pair): Pair => [λ * M, λ * My];
  return { A: times(A), B: times(B), bow };
}
