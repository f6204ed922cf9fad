import { SPAN, type Bar } from "./bar";
import { cusp, diagramsAt, distanceToLevel, kinkDiagram } from "./beam-column";

/** Below this |z| the deflection is taken from first-order theory, which then errs by a millionth. */
const SLIGHT = 1e-5;

/** The bending moment along a bar that has responded. */
export class MomentCurve {
  private readonly z: number;
  private readonly even: number;
  private readonly odd: number;
  private readonly load: number;
  /** The fall in slope at the kink of the span. */
  readonly cuspSize: number;

  constructor(private readonly bar: Bar) {
    const { z, κi, κj, a } = bar;
    const { L } = bar.element;
    const [k, θ] = [bar.EI / L, bar.kinks[SPAN]];
    const kink = θ === 0 ? undefined : kinkDiagram(z, a);
    this.z = z;
    this.load = bar.shearGain * bar.p * L * L;
    if (bar.element.zone) {
      this.even = (bar.Mi + bar.Mj) / 2 + this.load / 12;
      this.odd = (bar.Mj - bar.Mi) / 12;
      this.cuspSize = 0;
      return;
    }
    const share = bar.shearFlexibility === 0 ? 1 : bar.oddShare(diagramsAt(z, 1).odd);
    this.even = k * (θ * (kink?.even ?? 0) - κi - κj);
    this.odd = k * (θ * (kink?.odd ?? 0) + (share * (κi - κj)) / 2);
    this.cuspSize = k * θ * z;
  }

  at(ξ: number): number {
    if (ξ === 0) return this.bar.Mi;
    if (ξ === 1) return this.bar.Mj;
    const { even, odd, load } = diagramsAt(this.z, ξ);
    const smooth = this.even * even + this.odd * odd + this.load * load;
    return this.cuspSize === 0 ? smooth : smooth - this.cuspSize * cusp(this.z, Math.abs(ξ - this.bar.a));
  }

  /** −M″, in ξ, where the moment is M. */
  concavity(M: number): number {
    return this.z * M + this.load;
  }

  /** The points, within the bar or beyond it, where the slope in ξ is `tilt`. At a cusp the mean slope counts. */
  levelPoints(tilt: number = 0): number[] {
    const { z, bar } = this;
    const { oddSlope, loadSlope } = diagramsAt(z, bar.a);
    const slope = (this.even * z + this.load) * loadSlope + this.odd * oddSlope;
    const nearest = bar.a + distanceToLevel(z, slope - tilt, this.concavity(this.at(bar.a)));
    if (!Number.isFinite(nearest)) return [];
    const halfWave = Math.PI / Math.sqrt(z);
    return z > 0 ? [nearest, nearest - halfWave, nearest + halfWave] : [nearest];
  }

  /** From the chord, towards the left-hand side, of a bar with no kink in its span. */
  deflectionAt(ξ: number): number {
    const { Mi, Mj, P, EI, p, shearFlexibility, element } = this.bar;
    const bow = ξ * (1 - ξ);
    const simple = (p * element.L * element.L * bow) / 2;
    if (Math.abs(this.z) >= SLIGHT) return (Mi * (1 - ξ) + Mj * ξ + simple - this.at(ξ)) / P;
    const bending = Mi * (2 - ξ) + Mj * (1 + ξ) + (this.load * (1 + bow)) / 4;
    return (-bow * element.L ** 2 * bending) / (6 * EI) - simple * shearFlexibility;
  }
}

/** The moment of largest magnitude in a bar, and where it is. */
export interface Peak {
  readonly bar: Bar;
  readonly ξ: number;
  readonly M: number;
}

export function peakOf(bar: Bar): Peak {
  const { Mi, Mj, z } = bar;
  let peak = Math.abs(Mj) > Math.abs(Mi) ? { bar, ξ: 1, M: Mj } : { bar, ξ: 0, M: Mi };
  // Without load it takes compression to make a crest, and end moments in a ratio above cos u ≥ 1 − z/2.
  const ratio = (peak.ξ === 0 ? Mj : Mi) / peak.M;
  if (bar.p === 0 && bar.kinks[SPAN] === 0 && (z <= 0 || (z < 2 && ratio <= 1 - z / 2))) return peak;

  const curve = new MomentCurve(bar);
  // High tension leaves a plateau, whose level point is lost to rounding: the middle stands for it.
  for (const ξ of [bar.a, ...curve.levelPoints()]) {
    const M = ξ > 0 && ξ < 1 ? curve.at(ξ) : 0;
    if (Math.abs(M) > Math.abs(peak.M)) peak = { bar, ξ, M };
  }
  return peak;
}
