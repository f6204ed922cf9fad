import { NoAnswer } from "../no-answer";
import type { Trace } from "../trace";
import { MomentCurvature, type BendingState } from "./moment-curvature";
import type { Section } from "./section";
import { sectionModel, type Laws } from "./section-model";
import { flipped, isSymmetricAcross, outlineOf } from "./shapes";
import type { Part } from "./strain-plane";

/** A section's model, bent one way and the other. The second is made only when it is needed. */
export class TwoWayModel {
  readonly forward: readonly Part[];
  readonly isSymmetric: boolean;
  private other: readonly Part[] | undefined;

  constructor(
    readonly section: Section,
    readonly laws: Laws | undefined,
    trace?: Trace,
  ) {
    if (!isSymmetricAcross(section)) throw new NoAnswer("skewSection");
    this.forward = sectionModel(section, laws, trace);
    this.isSymmetric = flipped(section) === section;
  }

  /** From the centroid to the face that a positive moment compresses. */
  get top(): number {
    return outlineOf(this.section).top({ sin: 0, cos: 1 });
  }

  get reverse(): readonly Part[] {
    return this.isSymmetric ? this.forward : (this.other ??= sectionModel(flipped(this.section), this.laws));
  }
}

/** `top` in a step's formula, which names {h} and {ysup}. */
export function topFormula({ top, section }: TwoWayModel): string {
  return top === section.h / 2 ? "{h}/2" : "{ysup}";
}

/** That model under one axial load. The reverse curve has its own signs: see `mirrored`. */
export class Bending {
  readonly forward: MomentCurvature;
  private other: MomentCurvature | undefined;

  constructor(
    readonly model: TwoWayModel,
    readonly N: number,
  ) {
    this.forward = new MomentCurvature(model.forward, N);
  }

  get reverse(): MomentCurvature {
    return this.model.isSymmetric
      ? this.forward
      : (this.other ??= new MomentCurvature(this.model.reverse, this.N));
  }

  /** For either sign of curvature. */
  at(κ: number): BendingState {
    return κ < 0 ? mirrored(this.reverse.at(-κ)) : this.forward.at(κ);
  }
}

/** A state of the reverse curve, in the section's own signs. */
export function mirrored(state: BendingState): BendingState {
  return { ...state, κ: -state.κ, M: -state.M };
}
