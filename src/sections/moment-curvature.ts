import { NoAnswer } from "../no-answer";
import { atLeast } from "../numerics/compare";
import { findRoot } from "../numerics/root";
import { bottomOf, topOf } from "./regions";
import { integrate, Response, type Part } from "./strain-plane";

/** The section in equilibrium with the axial load at one curvature. */
export interface BendingState {
  readonly κ: number;
  /** Strain at mid-depth. */
  readonly ε0: number;
  /** The axial force that the stresses add up to. */
  readonly N: number;
  readonly M: number;
  /** dM/dκ at constant axial load. */
  readonly stiffness: number;
  /** See `Response`. */
  readonly regime: number;
}

interface StrainLimit {
  readonly y: number;
  readonly ε: number;
}

const MAX_STEPS = 200;
const FORCE_TOLERANCE = 1e-14; // Of the squash load.

/** The moment-curvature relation of a section under a constant axial load N ≥ 0, up to its first strain limit. */
export class MomentCurvature {
  readonly squashLoad: number;
  readonly ultimateCurvature: number;
  /** The moment at zero curvature, which unequal steel makes other than zero. */
  readonly straightMoment: number;
  private readonly upperLimits: StrainLimit[] = [];
  private readonly lowerLimits: StrainLimit[] = [];
  private readonly response = new Response();
  /** The last state solved, and dε0/dκ there: each solve starts on its tangent. */
  private readonly last = { κ: 0, ε0: 0, rate: 0 };

  constructor(
    private readonly parts: readonly Part[],
    private readonly N: number,
  ) {
    for (const part of parts) {
      const [material, bottom, top] = [part.material, bottomOf(part), topOf(part)];
      if (Number.isFinite(material.maxStrain)) this.upperLimits.push({ y: top, ε: material.maxStrain });
      if (Number.isFinite(material.minStrain)) this.lowerLimits.push({ y: bottom, ε: material.minStrain });
    }
    this.squashLoad = this.axialForce(this.highestStrain(0), 0);
    if (atLeast(N, this.squashLoad)) {
      throw new NoAnswer("crushed", { N: [N, "force"], limit: [this.squashLoad, "force"] });
    }
    this.ultimateCurvature = this.findUltimateCurvature();
    this.straightMoment = this.at(0).M;
  }

  /** Solves axial equilibrium by Newton's method, kept inside a bracket that shrinks at every step. */
  at(κ: number): BendingState {
    const { response, last } = this;
    let low = this.lowestStrain(κ);
    let high = this.highestStrain(κ);
    let ε0 = Math.min(high, Math.max(low, last.ε0 + last.rate * (κ - last.κ)));
    let previous = Infinity;
    for (let step = 0; step < MAX_STEPS; step++) {
      const { N, M, EA, ES, EI, regime } = integrate(this.parts, ε0, κ, response);
      const excess = N - this.N;
      if (Math.abs(excess) <= FORCE_TOLERANCE * this.squashLoad || high - low <= 1e-17) {
        last.κ = κ;
        last.ε0 = ε0;
        last.rate = EA > 0 ? -ES / EA : 0;
        return { κ, ε0, N, M, stiffness: EI + ES * last.rate, regime };
      }
      if (excess > 0) high = ε0;
      else low = ε0;
      // At the ultimate curvature the answer is an end of the bracket, so a step may land on one.
      const newton = Math.min(high, Math.max(low, ε0 - excess / EA));
      const progressing = Math.abs(excess) < previous / 2 && newton !== ε0;
      previous = Math.abs(excess);
      ε0 = progressing ? newton : (low + high) / 2;
    }
    throw new NoAnswer("noConvergence");
  }

  /** At the balanced curvature both sides reach a limit at once. The load there tells which side governs. */
  private findUltimateCurvature(): number {
    let balanced = Infinity;
    for (const upper of this.upperLimits) {
      for (const lower of this.lowerLimits) {
        if (upper.y > lower.y) balanced = Math.min(balanced, (upper.ε - lower.ε) / (upper.y - lower.y));
      }
    }
    const atBalance = this.axialForce(this.highestStrain(balanced), balanced) - this.N;
    const excess = (κ: number): number =>
      this.axialForce(atBalance < 0 ? this.highestStrain(κ) : this.lowestStrain(κ), κ) - this.N;
    return findRoot(excess, 0, balanced, excess(0), atBalance);
  }

  private axialForce(ε0: number, κ: number): number {
    return integrate(this.parts, ε0, κ, this.response).N;
  }

  private highestStrain(κ: number): number {
    let ε0 = Infinity;
    for (const { y, ε } of this.upperLimits) ε0 = Math.min(ε0, ε - κ * y);
    return ε0;
  }

  private lowestStrain(κ: number): number {
    let ε0 = -Infinity;
    for (const { y, ε } of this.lowerLimits) ε0 = Math.max(ε0, ε - κ * y);
    return ε0;
  }
}
