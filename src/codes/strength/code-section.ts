// A reinforced section at its strength, by a code's rectangular stress block or its parabola. Moments are about its centroid.
import { NoAnswer } from "../../no-answer";
import { atMost } from "../../numerics/compare";
import { findRoot } from "../../numerics/root";
import { Zone, type Direction, type Outline } from "../../sections/outline";
import type { Bar, ReinforcedSection } from "../../sections/section";
import { outlineOf, steelArea } from "../../sections/shapes";
import type { Printing } from "../printing";
import { placedBars } from "./bars";
import { constantFactor } from "./factors";
import { ParabolicSection } from "./parabola";
import type { ResistanceFactor, StrengthRules, StressBlock } from "./rules";

export const POSITIVE: Direction = { sin: 0, cos: 1 };
export const NEGATIVE: Direction = { sin: 0, cos: -1 };
export const ACROSS: Direction = { sin: 1, cos: 0 };
export const BACK_ACROSS: Direction = { sin: -1, cos: 0 };

export interface Resultants {
  readonly Pn: number;
  /** In the plane of h, and in the plane of b. */
  readonly Mn: number;
  readonly Mny: number;
  /** At the bar farthest from the compressed edge; tension is positive. */
  readonly εt: number;
}

/** One point of the failure surface. The design strengths are φ times the nominal ones. */
export interface Strength extends Resultants {
  readonly direction: Direction;
  /** The depth of the neutral axis: `leastDepth` in pure tension, and infinite in pure compression. */
  readonly c: number;
  readonly φ: number;
  readonly yielded: boolean;
}

const NO_FACTOR = constantFactor("", 1, 1);

/** How finely the tension side is searched for the crossing nearest to the balanced state. */
const KNOTS = 8;
/** Between two knots, φ·Pn dips below both by well under this share of the balanced load. */
const DIP = 0.03;

export class CodeSection {
  readonly outline: Outline;
  readonly bars: readonly Bar[];
  readonly block: StressBlock;
  readonly factor: ResistanceFactor;
  readonly deducts: boolean;
  /** Present where the concrete follows the parabola-rectangle law. */
  readonly parabola: ParabolicSection | undefined;
  readonly Ag: number;
  readonly Ast: number;
  readonly εy: number;
  /** The nominal strength in pure compression. */
  readonly P0: number;
  /** The range of axial load, with the factors and the code's cap where `factored`. */
  readonly maxLoad: number;
  readonly minLoad: number;
  readonly zone: Zone = { area: 0, Sh: 0, Sb: 0 };
  private readonly last = { Pn: 0, Mn: 0, Mny: 0, εt: 0 };

  constructor(
    readonly section: ReinforcedSection,
    readonly rules: StrengthRules,
    readonly printing: Printing,
    readonly factored: boolean,
    inCorners: boolean = false,
  ) {
    this.outline = outlineOf(section);
    this.bars = placedBars(section, inCorners);
    this.block = rules.block(section, printing, factored);
    this.deducts = section.deduct ?? rules.deducts;
    const { εsu } = this.block;
    this.parabola =
      εsu === undefined
        ? undefined
        : new ParabolicSection(this.outline, this.bars, this.block, εsu, section.Es, this.deducts);
    this.Ag = this.outline.area;
    this.Ast = steelArea(section);
    this.factor = factored ? rules.factor(section, this.Ag) : NO_FACTOR;
    this.εy = this.block.fyd / section.Es;
    this.P0 = this.squashLoad(Infinity);

    const cap = factored ? rules.axialCap : undefined;
    const share = cap?.[section.transverse === "spiral" ? "spiral" : "ties"] ?? 1;
    this.maxLoad = share * this.factor.compression * this.squashLoad(cap?.steelStress ?? Infinity);
    const T = -this.block.fyd * this.Ast;
    this.minLoad = this.factor.at({ εt: Infinity, εy: this.εy, Pn: T, Pb: 0 }) * T;
  }

  /** The block's stress when the section bends this way. */
  stress(direction: Direction): number {
    const { σc, narrowing = 1 } = this.block;
    return this.outline.narrows(direction) ? narrowing * σc : σc;
  }

  /** A bar's distance from the most compressed point. */
  depthOf({ x, y }: Bar, direction: Direction): number {
    return this.outline.top(direction) - (x * direction.sin + y * direction.cos);
  }

  /** The strain at the most compressed point. Under Eurocode 2 it falls to εc3 as the whole depth is compressed. */
  edgeStrain(c: number, depth: number): number {
    const { εcu, εc3 } = this.block;
    return εc3 === undefined || c <= depth ? εcu : εc3 / (1 - ((1 - εc3 / εcu) * depth) / c);
  }

  /** The depth of the neutral axis in pure tension: 0, or less where the steel's strain is limited. */
  leastDepth(direction: Direction): number {
    return this.parabola?.leastDepth(direction) ?? 0;
  }

  /** The result is overwritten by the next call. */
  resultants(direction: Direction, c: number): Resultants {
    if (this.parabola) return this.parabola.resultants(direction, c, this.last);
    const { outline, last, block } = this;
    const { Es } = this.section;
    const { sin, cos } = direction;
    const depth = outline.depth(direction);
    const a = Math.min(depth, block.β1 * c);
    const σc = this.stress(direction);
    const { area, Sh, Sb } = outline.cut(direction, a, this.zone);
    let Pn = σc * area;
    let Mn = σc * Sh;
    let Mny = σc * Sb;

    const edge = this.edgeStrain(c, depth);
    const displaced = this.deducts ? σc : 0;
    const top = outline.top(direction);
    const { fyd } = block;
    const stress = Es * edge;
    const slope = stress / c;
    let farthest = 0;
    for (const { x, y, area: As } of this.bars) {
      const d = top - (x * sin + y * cos);
      const elastic = stress - slope * d;
      const fs = elastic > fyd ? fyd : elastic < -fyd ? -fyd : elastic;
      const force = As * (d < a ? fs - displaced : fs);
      Pn += force;
      Mn += force * y;
      Mny += force * x;
      if (d > farthest) farthest = d;
    }
    last.Pn = Pn;
    last.Mn = Mn;
    last.Mny = Mny;
    last.εt = edge * (farthest / c - 1);
    return last;
  }

  /** `resultants` times φ, and overwritten as they are. */
  designResultants(direction: Direction, c: number): Resultants {
    const { factor, εy, last } = this;
    const balanced = factor.readsBalance ? this.depthAtStrain(direction, εy) : 0;
    const Pb = c < balanced ? this.resultants(direction, balanced).Pn : 0;
    const { Pn, εt } = this.resultants(direction, c);
    const φ = εt > εy ? factor.at({ εt, εy, Pn, Pb }) : factor.compression;
    last.Pn *= φ;
    last.Mn *= φ;
    last.Mny *= φ;
    return last;
  }

  /** The depth of the neutral axis at which the farthest bar has this tensile strain. */
  depthAtStrain(direction: Direction, εt: number): number {
    let lowest = Infinity;
    for (const { x, y } of this.bars) lowest = Math.min(lowest, x * direction.sin + y * direction.cos);
    const farthest = this.outline.top(direction) - lowest;
    return (farthest * this.block.εcu) / (this.block.εcu + εt);
  }

  /** `yielded` tells the two sides of the balanced state apart, where NTC's factor jumps. */
  at(direction: Direction, c: number, yielded?: boolean): Strength {
    const balanced = this.depthAtStrain(direction, this.εy);
    yielded ??= c < balanced;
    const Pb = yielded ? this.resultants(direction, balanced).Pn : 0;
    const { Pn, Mn, Mny, εt } = this.resultants(direction, c);
    const φ = yielded ? this.factor.at({ εt, εy: this.εy, Pn, Pb }) : this.factor.compression;
    return { direction, c, Pn, Mn, Mny, εt, φ, yielded };
  }

  /**
   * The state with φ·Pn = P. Where φ changes, a load can have several. The one with the deepest neutral axis
   * has the lowest φ, and so the smallest moment: every moment below it is safe.
   */
  underLoad(direction: Direction, P: number): Strength {
    this.requireLoad(P);
    let strength = this.crossing(direction, P, this.leastDepth(direction));
    for (let from; (from = this.deeperStart(strength, P));) strength = this.crossing(direction, P, from);
    return strength;
  }

  requireLoad(P: number): void {
    if (!atMost(P, this.maxLoad)) {
      throw new NoAnswer("aboveAxialStrength", { P: [P, "force"], limit: [this.maxLoad, "force"] });
    }
    if (!atMost(-P, -this.minLoad)) {
      throw new NoAnswer("belowAxialStrength", { P: [P, "force"], limit: [this.minLoad, "force"] });
    }
  }

  /** Whether a state with φ·Pn = P is the one that `underLoad` gives. */
  isDeepest(strength: Strength, P: number): boolean {
    const { direction, c, yielded } = strength;
    const { factor, εy } = this;
    if (yielded) {
      const balanced = this.depthAtStrain(direction, εy);
      const Pb = this.resultants(direction, balanced).Pn;
      if (atMost(factor.compression * Pb, P)) return false;
      const excess = this.yieldedExcess(direction, P, Pb);
      let least = Infinity;
      for (let knot = KNOTS; (balanced * knot) / KNOTS > c; knot--) {
        least = Math.min(least, excess((balanced * knot) / KNOTS));
        if (least <= 0) return false;
      }
      if (least < DIP * Pb && this.dipBeyond(direction, c, balanced, excess)) return false;
    }
    return this.deeperStart(strength, P) === undefined;
  }

  /** Whether a bar lies so near the block's edge that the jump of its concrete may leave a second state of the same aim,
   * up to 0.5 % away. The search by halves then picks one, so that a result does not hang on a first guess. */
  isNearJump({ direction, c }: Strength): boolean {
    if (!this.deducts || this.parabola) return false;
    const a = this.block.β1 * c;
    if (a >= this.outline.depth(direction)) return false;
    const width = this.outline.cut(direction, a, this.zone).area / a;
    const edge = this.outline.top(direction) - a;
    return this.bars.some(
      ({ x, y, area }) => Math.abs(x * direction.sin + y * direction.cos - edge) * width < 2 * area,
    );
  }

  /** The deepest state with φ·Pn = P, but for the jumps of displaced concrete. The load at depth `from` is no more than P. */
  private crossing(direction: Direction, P: number, from: number): Strength {
    const { factor, εy } = this;
    const balanced = this.depthAtStrain(direction, εy);
    const Pb = this.resultants(direction, balanced).Pn;
    if (from >= balanced || atMost(factor.compression * Pb, P)) {
      const excess = (c: number): number => factor.compression * this.resultants(direction, c).Pn - P;
      return this.at(direction, depthBeyond(Math.max(from, balanced), excess), false);
    }

    const excess = this.yieldedExcess(direction, P, Pb);
    const atBalance = excess(balanced);
    let [upper, above, least, found] = [balanced, atBalance, atBalance, from];
    // With Pb < 0, a factor that jumps leaves a gap, which the balanced state spans.
    if (above <= 0) return { ...this.at(direction, balanced, false), φ: P / Pb };
    for (let knot = KNOTS - 1; upper > from; knot--) {
      const c = Math.max(from, (balanced * knot) / KNOTS);
      const below = excess(c);
      if (below <= 0) {
        found = findRoot(excess, c, upper, below, above);
        break;
      }
      [upper, above, least] = [c, below, Math.min(least, below)];
    }
    const dip = least < DIP * Pb && this.dipBeyond(direction, found, balanced, excess);
    return this.at(direction, dip ? findRoot(excess, dip, balanced, excess(dip), atBalance) : found, true);
  }

  /** φ·Pn − P at a depth where the steel in tension has yielded. */
  private yieldedExcess(direction: Direction, P: number, Pb: number): (c: number) => number {
    const { factor, εy } = this;
    return (c) => {
      const { εt, Pn } = this.resultants(direction, c);
      return factor.at({ εt, εy, Pn, Pb }) * Pn - P;
    };
  }

  /**
   * From the tension-controlled state to the balanced one, φ may fall faster than Pn grows, so that the load dips.
   * The depth of the dip's bottom, where that is past `c` and below the load sought.
   */
  private dipBeyond(
    direction: Direction,
    c: number,
    balanced: number,
    excess: (c: number) => number,
  ): number | undefined {
    const strain = this.factor.tensionStrain?.(this.εy);
    if (strain === undefined) return undefined;
    const falls = (at: number): boolean => excess(at * (1 + 1e-7)) < excess(at);
    let [shallow, deep] = [this.depthAtStrain(direction, strain), balanced];
    if (shallow >= deep || !falls(shallow)) return undefined;
    while (deep - shallow > 1e-4 * balanced) {
      const middle = (shallow + deep) / 2;
      if (falls(middle)) shallow = middle;
      else deep = middle;
    }
    return shallow > c && excess(shallow) <= 0 ? shallow : undefined;
  }

  /** A bar that enters the block takes its concrete away at once, and the load may drop below P again. If so, the depth just past it. */
  private deeperStart({ direction, c }: Strength, P: number): number | undefined {
    if (!this.deducts || this.parabola) return undefined;
    const { β1 } = this.block;
    // At a bar the section is at least twice the cover wide, so past this depth it has made up for them all.
    let reach = β1 * c + this.Ast / (2 * this.section.cover);
    if (!this.outline.isPlain) {
      // A neck or an opening may lie before the bar.
      const before = this.outline.cut(direction, β1 * c, this.zone).area;
      if (this.outline.cut(direction, reach, this.zone).area - before < this.Ast) reach = Infinity;
    }
    const top = this.outline.top(direction);
    let [deepest, tried] = [0, 0];
    for (const { x, y } of this.bars) {
      const d = top - (x * direction.sin + y * direction.cos);
      const start = (d / β1) * (1 + 1e-13);
      if (start <= Math.max(c, deepest) || d > reach || d === tried) continue;
      tried = d;
      if (this.designResultants(direction, start).Pn <= P) deepest = start;
    }
    return deepest || undefined;
  }

  /** The state with Mn = e·Pn in compression, in the plane of h or, `across`, of b. The cap is not applied. */
  atEccentricity(e: number, across: boolean = false): Strength {
    const ahead = (direction: Direction, c: number): number => {
      const { Pn, Mn, Mny } = this.resultants(direction, c);
      return across ? Math.abs(e) * Pn - Mny : direction.cos * (e * Pn - Mn);
    };
    // With unequal steel, a load near the centre can lie on the far side of the plastic centroid.
    const direction = across ? ACROSS : ahead(POSITIVE, Infinity) >= 0 ? POSITIVE : NEGATIVE;
    const bending = this.underLoad(direction, 0).c;
    return this.at(
      direction,
      depthBeyond(bending, (c) => ahead(direction, c)),
    );
  }

  private squashLoad(steelStress: number): number {
    const { εcu, εc3 = εcu, fyd } = this.block;
    const fs = Math.min(fyd, this.section.Es * εc3, steelStress);
    return this.stress(POSITIVE) * (this.Ag - (this.deducts ? this.Ast : 0)) + fs * this.Ast;
  }
}

/** Where `f`, not positive at `start`, rises through zero as the neutral axis moves out to infinity. */
function depthBeyond(start: number, f: (c: number) => number): number {
  const [near, far] = [f(start), f(Infinity)];
  if (near >= 0) return start;
  if (far <= 0) return Infinity;
  return start / findRoot((share) => f(start / share), 1, 0, near, far);
}
