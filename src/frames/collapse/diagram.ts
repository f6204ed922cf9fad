// The moment along a bar that carries the kinks of every hinge that has turned in its span.
import { cusp, diagramsAt, distanceToLevel, kinkDiagram } from "../solver/beam-column";

/** A plastic rotation θ, left at the share `a` of the bar's length. */
export interface Kink {
  readonly a: number;
  readonly θ: number;
}

/** Slopes round off each cusp over this share of the length to either side, so that a crest moves smoothly. */
const ROUNDING = 0.002;
/** Closer than a half-wave of the diagram of any stable bar. */
const SAMPLES = [0, 0.25, 0.5, 0.75, 1];

function cuspSlope(z: number, r: number): number {
  return (cusp(z, r + 1e-5) - cusp(z, r - 1e-5)) / 2e-5;
}

export class Diagram {
  private readonly even: number;
  private readonly odd: number;

  /** With z = P·L²/EI, k = EI/L, load = p·L², and the rotations of the bar's own ends from its chord. */
  constructor(
    readonly z: number,
    private readonly k: number,
    private readonly load: number,
    κi: number,
    κj: number,
    private readonly kinks: readonly Kink[],
  ) {
    let [even, odd] = [-κi - κj, (κi - κj) / 2];
    for (const { a, θ } of kinks) {
      const unit = kinkDiagram(z, a);
      even += θ * unit.even;
      odd += θ * unit.odd;
    }
    this.even = k * even;
    this.odd = k * odd;
  }

  at(ξ: number): number {
    const { z } = this;
    const { even, odd, load } = diagramsAt(z, ξ);
    let M = this.even * even + this.odd * odd + this.load * load;
    if (z !== 0) for (const { a, θ } of this.kinks) M -= this.k * z * θ * cusp(z, Math.abs(ξ - a));
    return M;
  }

  /** In tension a kink leaves a slight dip, which is passed over: the hinge would only spread to both its sides. */
  slopeAt(ξ: number): number {
    const { z } = this;
    const { oddSlope, loadSlope } = diagramsAt(z, ξ);
    let slope = (this.even * z + this.load) * loadSlope + this.odd * oddSlope;
    if (z === 0) return slope;
    for (const { a, θ } of this.kinks) {
      const smooth = Math.sign(ξ - a) * (cuspSlope(z, Math.abs(ξ - a)) - 0.5);
      const jump = z > 0 ? Math.max(-1, Math.min(1, (ξ - a) / ROUNDING)) / 2 : 0;
      slope -= this.k * z * θ * (smooth + jump);
    }
    return slope;
  }

  /** The rate at which that slope falls, where the moment is M. */
  concavityAt(ξ: number, M: number): number {
    const { z } = this;
    let concavity = z * M + this.load;
    if (z <= 0) return concavity;
    for (const { a, θ } of this.kinks) {
      if (Math.abs(ξ - a) < ROUNDING) concavity += (this.k * z * θ) / (2 * ROUNDING);
    }
    return concavity;
  }

  /** Where, between the ends, sign·M stands highest above a line that rises by `tilt`, if it curves more than `flat`. */
  crest(sign: number, tilt: number, flat: number): number | undefined {
    const { z } = this;
    if (z <= 0 && sign * this.load <= 0) return undefined;
    const isCrest = (ξ: number): boolean => ξ > 0 && ξ < 1 && sign * this.concavityAt(ξ, this.at(ξ)) > flat;
    if (z === 0 || this.kinks.length === 0) {
      const level = 0.5 + distanceToLevel(z, this.slopeAt(0.5) - sign * tilt, z * this.at(0.5) + this.load);
      const halfWave = Math.PI / Math.sqrt(z);
      return (z > 0 ? [level, level - halfWave, level + halfWave] : [level]).find(isCrest);
    }
    const rise = (ξ: number): number => sign * this.slopeAt(ξ) - tilt;
    let low: number | undefined;
    for (let high of SAMPLES) {
      if (rise(high) > 0) low = high;
      else if (low !== undefined) {
        let ξ = (low + high) / 2;
        for (let pass = 0; pass < 50 && high - low > 1e-10; pass++) {
          const here = rise(ξ);
          if (here > 0) low = ξ;
          else high = ξ;
          const next = ξ + here / (sign * this.concavityAt(ξ, this.at(ξ)));
          if (Math.abs(next - ξ) < 1e-10) break;
          ξ = next > low && next < high ? next : (low + high) / 2;
        }
        return isCrest(ξ) ? ξ : undefined;
      }
    }
    return undefined;
  }
}
