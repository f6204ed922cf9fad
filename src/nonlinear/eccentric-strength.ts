// The strength of a pinned column at a given eccentricity, by algorithms 4.1 to 4.4 of the
// reliability study. It is made for simulation: it follows the load path once, where the other methods
// search over loads. The path is measured by the curvature at mid-height, which grows past the peak load.
import { Bracket } from "../numerics/newton";
import { climb, type Sample } from "../numerics/peak";
import { findRoot } from "../numerics/root";
import type { ReinforcedSection } from "../sections/section";
import { sectionModel, type Laws } from "../sections/section-model";
import { isSymmetric, placesBars } from "../sections/shapes";
import { integrate, Response, type Part } from "../sections/strain-plane";

/** Half of the steel `Ast` lies `cover` from each face. */
export interface SymmetricRectangle {
  readonly b: number;
  readonly h: number;
  readonly cover: number;
  readonly Ast: number;
  readonly fc: number;
  readonly fy: number;
  readonly Es: number;
}

export interface EccentricStrength {
  readonly P: number;
  /** The first-order moment P·e (eq. 4.39), or the bending strength when e is infinite. */
  readonly M: number;
  /** At mid-height (eq. 4.37). */
  readonly deflection: number;
  readonly κm: number;
  readonly κe: number;
  /** The top strain at mid-height. */
  readonly εc: number;
  /** The load peaked before the concrete crushed. */
  readonly unstable: boolean;
}

export const CRUSHING_STRAIN = 0.003;

/** Stands for e = 0, so that a slender column finds its buckling load. In depths. */
const LEAST_ECCENTRICITY = 1e-8;
const CELLS = 6;
const MAX_RETREATS = 40;
/** Relative to the moment, and to the load. */
const TOLERANCE = 1e-10;
const PEAK_TOLERANCE = 1e-8;

/** The study's block is the equivalent of a curve that it does not print; this is the usual one. */
const LAWS: Laws = { εcu: CRUSHING_STRAIN, εsu: Infinity };

type Described = SymmetricRectangle | ReinforcedSection;

function partsOf(section: Described): Part[] {
  if ("shape" in section) return sectionModel(section, LAWS);
  const { b, h, cover, Ast, fc, fy, Es } = section;
  return sectionModel({ shape: "rectangle", b, h, cover, As: Ast / 2, Asp: Ast / 2, fc, fy, Es }, LAWS);
}

/** Unequal steel bends a column under a centred load, and this method takes it to stay straight. */
export function hasCentredSteel(section: ReinforcedSection): boolean {
  return placesBars(section) || isSymmetric(section);
}

/** The short column's load and moment when the concrete crushes as the farthest bar yields. */
export function balancedPoint(section: Described): { P: number; M: number } {
  const { h, fy, Es } = section;
  const parts = partsOf(section);
  const κ = (CRUSHING_STRAIN + fy / Es) / (h / 2 - (parts.at(-1)?.bottom ?? NaN));
  const { N, M } = integrate(parts, CRUSHING_STRAIN - (κ * h) / 2, κ, new Response());
  return { P: N, M };
}

/** `e` may be 0 or infinite, and `L` may be 0. The section must be possible, with centred steel: nothing is checked. */
export function eccentricStrength(section: Described, e: number, L: number): EccentricStrength {
  const { h } = section;
  const parts = partsOf(section);
  const response = new Response();
  const crushed = (κ: number): Response => integrate(parts, CRUSHING_STRAIN - (κ * h) / 2, κ, response);
  const squashLoad = crushed(0).N;
  const εc = CRUSHING_STRAIN;
  if (e === Infinity) {
    const κ = findRoot((trial) => crushed(trial).N, 0, εc / (1e-6 * h));
    return { P: 0, M: crushed(κ).M, deflection: (L * L * κ) / 8, κm: κ, κe: κ, εc, unstable: false };
  }
  if (e === 0 && L === 0) return { P: squashLoad, M: 0, deflection: 0, κm: 0, κe: 0, εc, unstable: false };

  const path = new LoadPath(parts, h, squashLoad, Math.max(e, LEAST_ECCENTRICITY * h), (L * L) / 10);
  const last = path.crushing();
  const { value: P, x: κm, κe, εc: top } = L === 0 ? last : path.peak(last);
  // A column that bows only once it is all but squashed has not lost its load to instability.
  const unstable = κm < last.x && P < squashLoad * (1 - 1e-5);
  return { P, M: P * e, deflection: (L * L * (κm + 0.25 * κe)) / 10, κm, κe, εc: top, unstable };
}

/** `x` is the curvature at mid-height, and `value` the load. */
interface PathPoint extends Sample {
  readonly κe: number;
  readonly εc: number;
}

class LoadPath {
  /** The rounding in a moment. */
  private readonly noise: number;
  private readonly middle = new Response();
  private readonly end = new Response();
  private readonly outer = new Bracket();
  private readonly bending = new Bracket();
  private readonly axial = new Bracket();
  /** P·(e + Δm) − M at mid-height in the last trial, and its derivatives by ε0 and κm. */
  private readonly lack = { value: NaN, byStrain: NaN, byCurvature: NaN };
  /** Each solve starts from the last answer. `rate` is dε0/dκm. */
  private readonly last = { κm: 0, ε0: 0, rate: NaN, κe: 0, εe: 0 };

  constructor(
    private readonly parts: readonly Part[],
    private readonly h: number,
    private readonly squashLoad: number,
    private readonly e: number,
    /** L²/10. */
    private readonly c: number,
  ) {
    this.noise = 1e-15 * squashLoad * h;
  }

  /** The end of the path. */
  crushing(): PathPoint {
    const { h, outer, lack } = this;
    let κ = CRUSHING_STRAIN / h;
    while (!(this.try(CRUSHING_STRAIN - (κ * h) / 2, κ) <= 0) && κ < 1e6 / h) κ *= 2;
    for (outer.open(0, κ, κ); !this.holds() && outer.width > 1e-14 * κ;) {
      κ = outer.next(κ, -lack.value, (lack.byStrain * h) / 2 - lack.byCurvature);
      this.try(CRUSHING_STRAIN - (κ * h) / 2, κ);
    }
    return this.accept(CRUSHING_STRAIN - (κ * h) / 2, κ, CRUSHING_STRAIN);
  }

  /** The cells are narrowest near zero, where a nearly straight column buckles. */
  peak(crushing: PathPoint): PathPoint {
    const at = (κ: number): PathPoint => this.at(κ);
    let right = crushing;
    let best = crushing;
    for (let cell = CELLS - 1; cell > 0 || (right.slope <= 0 && cell > -MAX_RETREATS); cell--) {
      const left = at(cell > 0 ? crushing.x * (cell / CELLS) ** 2 : right.x / 8);
      const hasTop = left.slope > 0 && right.slope <= 0;
      const top = hasTop ? climb(at, left, right, PEAK_TOLERANCE * left.value) : left;
      if (top.value > best.value) best = top;
      right = left;
    }
    return best;
  }

  private at(κ: number): PathPoint {
    const { outer, lack, last } = this;
    const edge = (κ * this.h) / 2;
    let ε0 = outer.open(-edge, CRUSHING_STRAIN - edge, last.ε0 + last.rate * (κ - last.κm));
    for (this.try(ε0, κ); !this.holds() && outer.width > 1e-17; this.try(ε0, κ)) {
      ε0 = outer.next(ε0, lack.value, lack.byStrain);
    }
    return this.accept(ε0, κ, ε0 + edge);
  }

  private holds(): boolean {
    const { N, M } = this.middle;
    return N > 0 && Math.abs(this.lack.value) <= TOLERANCE * M + this.noise;
  }

  private accept(ε0: number, κm: number, εc: number): PathPoint {
    const { last, lack, middle } = this;
    last.κm = κm;
    last.ε0 = ε0;
    last.rate = lack.byStrain > 0 ? -lack.byCurvature / lack.byStrain : 0;
    const slope = middle.ES + middle.EA * last.rate;
    return { x: κm, value: middle.N, slope, regime: middle.regime, κe: last.κe, εc };
  }

  private try(ε0: number, κ: number): number {
    const { e, c, lack, end } = this;
    const { N: P, M, EA, ES, EI } = integrate(this.parts, ε0, κ, this.middle);
    // Away from the answer the ends may have no equilibrium; κe then takes the bound that it is nearest.
    const endsHold = c > 0 && P > 0 && M > P * e;
    const κe = endsHold ? this.endCurvature(P, κ) : P > 0 ? κ : 0;
    const determinant = endsHold ? end.EA * end.EI - end.ES * end.ES : 0;
    const endRate = determinant > 0 ? (e * end.EA - end.ES) / determinant : 0; // dκe/dP.
    const arm = e + c * (κ + 0.25 * κe);
    const lever = arm + 0.25 * c * P * endRate;
    this.last.κe = κe;
    lack.byStrain = EA * lever - ES;
    lack.byCurvature = ES * lever + P * c * (endsHold ? 1 : 1.25) - EI;
    return (lack.value = P * arm - M);
  }

  /** The curvature under P and P·e, which is at most that at mid-height. */
  private endCurvature(P: number, κm: number): number {
    const { last, bending } = this;
    for (let κ = bending.open(0, κm, last.κe); ;) {
      const { M, EA, ES, EI } = this.balance(P, κ);
      const excess = M - P * this.e;
      if (Math.abs(excess) <= TOLERANCE * this.middle.M + this.noise || bending.width <= TOLERANCE * κm)
        return κ;
      const next = bending.next(κ, excess, EI - (ES * ES) / EA);
      if (EA > 0) last.εe -= (ES / EA) * (next - κ);
      κ = next;
    }
  }

  /** The end section in axial equilibrium with P > 0 at curvature κ. */
  private balance(P: number, κ: number): Response {
    const { last, end, axial } = this;
    const edge = (κ * this.h) / 2;
    for (last.εe = axial.open(-edge, CRUSHING_STRAIN + edge, last.εe); ;) {
      const excess = integrate(this.parts, last.εe, κ, end).N - P;
      if (Math.abs(excess) <= 1e-13 * this.squashLoad || axial.width <= 1e-16) return end;
      last.εe = axial.next(last.εe, excess, end.EA);
    }
  }
}
