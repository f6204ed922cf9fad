import { NoAnswer } from "../no-answer";
import { atLeast } from "../numerics/compare";
import { highestPeak } from "../numerics/peak";
import { findRoot } from "../numerics/root";
import {
  Equilibrium,
  highestStrain,
  lowestStrain,
  softeningStrain,
  squashLoad,
  tensionLoad,
} from "./equilibrium";
import type { BendingState } from "./equilibrium";
import type { Part } from "./strain-plane";

export type { BendingState };

/** What ends a curve. With `axialCollapse`, softening has left the section unable to carry N. */
export type Limit = "concreteLimit" | "concreteCracks" | "steelLimit" | "axialCollapse";

export type Yield = "tensionYield" | "compressionYield";

const MOMENT_TOLERANCE = 1e-14; // Of the squash load times the depth.
const SCAN_CELLS = 32;

/** The moment-curvature relation of a section under a constant axial load, compression positive, up to its first limit. */
export class MomentCurvature {
  readonly squashLoad: number;
  readonly ultimateCurvature: number;
  readonly straight: BendingState;
  /** Whether the moment may fall as the curvature grows. */
  readonly softens: boolean;
  private readonly equilibrium: Equilibrium;
  private readonly depth: number;

  constructor(
    readonly parts: readonly Part[],
    readonly N: number,
  ) {
    this.squashLoad = squashLoad(parts);
    if (N < 0 && atLeast(-N, -tensionLoad(parts))) {
      throw new NoAnswer("pulledApart", { N: [N, "force"], limit: [tensionLoad(parts), "force"] });
    }
    this.equilibrium = new Equilibrium(parts, N, this.squashLoad);
    const straight = atLeast(N, this.squashLoad) ? undefined : this.equilibrium.solve(0);
    if (!straight) throw new NoAnswer("crushed", { N: [N, "force"], limit: [this.squashLoad, "force"] });
    this.straight = straight;
    this.softens = parts.some(({ material }) => material.softens);
    this.depth = (parts[0]?.top ?? NaN) - (parts[0]?.bottom ?? NaN);
    this.ultimateCurvature = this.findUltimateCurvature();
  }

  at(κ: number): BendingState {
    const state = this.equilibrium.solve(κ);
    if (!state) throw new NoAnswer("noConvergence");
    return state;
  }

  /** The state with the highest M − loss·κ. There is none if the curve never passes its straight state. */
  peak(loss: number): BendingState | undefined {
    const sample = (
      κ: number,
    ): { x: number; value: number; slope: number; regime: number; state: BendingState } => {
      const state = κ === 0 ? this.straight : this.at(κ);
      return { x: κ, value: state.M - loss * κ, slope: state.stiffness - loss, regime: state.regime, state };
    };
    const tolerance = MOMENT_TOLERANCE * this.squashLoad * this.depth;
    const steepestFall = this.softens ? Infinity : loss;
    return highestPeak(sample, this.ultimateCurvature, { tolerance, steepestFall })?.state;
  }

  /** The state with the largest moment: the last one, unless a material softens. */
  strongest(): BendingState {
    return this.softens ? (this.peak(0) ?? this.straight) : this.at(this.ultimateCurvature);
  }

  limit(): Limit {
    const { κ, ε0 } = this.at(this.ultimateCurvature);
    const reaches = (ε: number, limit: number): boolean => ε / limit >= 1 - 1e-6;
    for (const { role, material, top, bottom } of this.parts) {
      const isSteel = role === "steel";
      if (reaches(ε0 + κ * top, material.maxStrain)) return isSteel ? "steelLimit" : "concreteLimit";
      if (reaches(ε0 + κ * bottom, material.minStrain)) return isSteel ? "steelLimit" : "concreteCracks";
    }
    return "axialCollapse";
  }

  /** The curvatures at which the outermost steel first reaches ±εy, in order. */
  yields(εy: number): { kind: Yield; κ: number }[] {
    const { top = NaN, bottom = NaN } = this.parts.at(-1) ?? {};
    const sides = [
      { kind: "tensionYield", y: bottom, sign: -1 },
      { kind: "compressionYield", y: top, sign: 1 },
    ] as const;
    const found = sides.flatMap(({ kind, y, sign }) => {
      const beyond = (κ: number): number => sign * (this.at(κ).ε0 + κ * y) - εy;
      if (beyond(0) >= 0) return { kind, κ: 0 };
      const cell = this.firstCell(this.ultimateCurvature, (κ) => beyond(κ) >= 0);
      return cell ? { kind, κ: findRoot(beyond, ...cell) } : [];
    });
    return found.sort((a, b) => a.κ - b.κ);
  }

  private firstCell(end: number, isPast: (κ: number) => boolean): [from: number, to: number] | undefined {
    for (let cell = 1, from = 0; cell <= SCAN_CELLS; cell++) {
      const to = end * (cell / SCAN_CELLS) ** 2;
      if (isPast(to)) return [from, to];
      from = to;
    }
    return undefined;
  }

  /** At the balanced curvature both sides reach a limit at once, so the curve ends there or before. */
  private findUltimateCurvature(): number {
    const { parts, equilibrium } = this;
    let balanced = Infinity;
    for (const { material: upper, top } of parts) {
      for (const { material: lower, bottom } of parts) {
        if (top > bottom) balanced = Math.min(balanced, (upper.maxStrain - lower.minStrain) / (top - bottom));
      }
    }
    if (softeningStrain(parts, 0) === Infinity && !equilibrium.mayCrackThrough) {
      // The load at that curvature tells which side governs.
      const atBalance = equilibrium.excess(highestStrain(parts, balanced), balanced);
      const bound = atBalance < 0 ? highestStrain : lowestStrain;
      const excess = (κ: number): number => equilibrium.excess(bound(parts, κ), κ);
      return findRoot(excess, 0, balanced, excess(0), atBalance);
    }

    let [holds, fails] = this.firstCell(balanced, (κ) => !equilibrium.exists(κ)) ?? [balanced, balanced];
    while (fails - holds > 1e-11 * fails + 1e-16 * balanced) {
      const middle = (holds + fails) / 2;
      if (equilibrium.exists(middle)) holds = middle;
      else fails = middle;
    }
    return holds;
  }
}
