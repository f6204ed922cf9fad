import type { Member } from "../model";
import { CLAMPED_BUCKLING, cusp, diagramsAt, diagramsAtEnd, kinkDiagram } from "./beam-column";

/** A member, or a piece of one: a member is cut at its point loads and rigid zones, and where its axial force varies. */
export interface Element {
  readonly member: Member;
  /** Its joints. The frame's nodes come first among them. */
  readonly i: number;
  readonly j: number;
  readonly L: number;
  readonly cos: number;
  readonly sin: number;
  /** Which of the member's pieces it is, from 0. */
  readonly piece: number;
  readonly pieces: number;
  readonly releasedI: boolean;
  readonly releasedJ: boolean;
  /** Where it starts, from the member's node i. */
  readonly s: number;
  /** The share of its length at which its axial force is taken to act on its bending. */
  readonly axialPoint: number;
  /** The end of the member in whose rigid zone it lies, if any. Such a piece does not deform. */
  readonly zone: "i" | "j" | undefined;
}

/** Where a bar can kink. */
export const END_I = 0;
export const END_J = 1;
export const SPAN = 2;
export type Site = typeof END_I | typeof END_J | typeof SPAN;
export const SITES: readonly Site[] = [END_I, END_J, SPAN];

export type Sign = 1 | -1;
type BySite<T> = [i: T, j: T, span: T];

/** Plastic moment of an I section about its strong axis under axial force: 1.18·(1 − N/Py)·Mp, at most Mp. */
export function reducedPlasticMoment(Mp: number, Py: number, N: number): number {
  return Mp * Math.min(1, 1.18 * (1 - Math.abs(N) / Py));
}

// Scratch space for `respond`: a row for each site, holding three stiffnesses and a moment, all over EI/L.
const rows = [new Float64Array(4), new Float64Array(4), new Float64Array(4)] as const;

/**
 * The state of an element. Moments are values of the diagram, positive when they stretch the right-hand side
 * going from i to j, and kinks share that sign. The deformations are kept, not worked out from the joints'
 * displacements, so that a very stiff bar loses no digits to their differences.
 */
export class Bar {
  // A field that starts as a number is stored as one, and is then written without allocating.
  EA = 0;
  EI = 0;
  /** 1/GAv. Kinks in the span take no account of it. */
  shearFlexibility = 0;
  /** Downward load on each unit of length. */
  w = 0;
  /** Load to the right on each unit of length. */
  wx = 0;
  /** The part of both that acts across the bar, towards its right-hand side. */
  p = 0;
  /** Axial force at mid-length, positive in compression. */
  N = 0;
  /** The axial force that acts on the bending: 0 in first order. */
  P = 0;
  /** Rotation of the chord. */
  ψ = 0;
  /** Rotations of the bar's own end sections from the chord: counter-clockwise at i, clockwise at j. */
  κi = 0;
  κj = 0;
  /** Rotation at each release or plastic hinge. */
  kinks: BySite<number> = [0, 0, 0];
  /** The sign of each plastic hinge that is turning. */
  hinges: BySite<Sign | 0> = [0, 0, 0];
  /** Where the kink of the span is. */
  a = 0.5;
  /** Its hinges carry no moment: the bar stands for a change of state. */
  isChange = false;

  // Set by `respond`.
  Mi = 0;
  Mj = 0;
  kii = 0;
  kij = 0;
  kjj = 0;

  constructor(readonly element: Element) {
    const { member, zone } = element;
    this.EA = zone ? Infinity : member.E * member.A;
    this.EI = zone ? Infinity : member.E * member.I;
    this.shearFlexibility = zone || member.GAv === undefined ? 0 : 1 / member.GAv;
  }

  copy(): Bar {
    const bar = new Bar(this.element);
    bar.EA = this.EA;
    bar.EI = this.EI;
    bar.shearFlexibility = this.shearFlexibility;
    bar.w = this.w;
    bar.wx = this.wx;
    bar.p = this.p;
    bar.N = this.N;
    bar.P = this.P;
    bar.ψ = this.ψ;
    bar.κi = this.κi;
    bar.κj = this.κj;
    bar.kinks = [...this.kinks];
    bar.hinges = [...this.hinges];
    bar.a = this.a;
    bar.Mi = this.Mi;
    bar.Mj = this.Mj;
    return bar;
  }

  /** An unloaded bar with the same stiffness and hinges, to find how the state responds to a small change. */
  change(): Bar {
    const bar = new Bar(this.element);
    bar.EA = this.EA;
    bar.EI = this.EI;
    bar.shearFlexibility = this.shearFlexibility;
    bar.P = this.P;
    bar.hinges = [...this.hinges];
    bar.a = this.a;
    bar.isChange = true;
    return bar;
  }

  /**
   * With the shear strain that Engesser takes, M′/GAv, the moment obeys the equation of a bar without it whose
   * P and p are this many times greater.
   */
  get shearGain(): number {
    return this.shearFlexibility === 0 ? 1 : 1 / Math.max(0, 1 - this.P * this.shearFlexibility);
  }

  /** What shear leaves of the stiffness in double curvature. `odd` is that diagram's value at the end. */
  oddShare(odd: number): number {
    const { L } = this.element;
    return this.shearFlexibility === 0 ? 1 : 1 / (1 + (2 * odd * this.EI * this.shearFlexibility) / (L * L));
  }

  get z(): number {
    const { L } = this.element;
    return (this.shearGain * this.P * (L * L)) / this.EI;
  }

  /** The load along the bar on each unit of length, towards i. */
  get q(): number {
    return this.w * this.element.sin - this.wx * this.element.cos;
  }

  axialAt(ξ: number): number {
    return this.N - this.q * this.element.L * (ξ - 0.5);
  }

  /** Across the undeformed axis. In first order it is the slope of the moment diagram. */
  shearAt(ξ: number): number {
    const { L } = this.element;
    return (this.Mj - this.Mi) / L + this.p * L * (0.5 - ξ) + this.P * this.ψ;
  }

  /** The constant force that stands for the varying one. */
  get bendingAxial(): number {
    return this.axialAt(this.element.axialPoint);
  }

  positionOf(site: Site): number {
    return site === SPAN ? this.a : site;
  }

  plasticMomentAt(ξ: number): number {
    const { Mp, Py } = this.element.member;
    return reducedPlasticMoment(Mp, Py, this.axialAt(ξ));
  }

  kink(site: Site, angle: number): void {
    this.kinks[site] += angle;
    if (site === END_I) this.κi += angle;
    if (site === END_J) this.κj += angle;
  }

  /** Moves the kink of the span. `formed` is the part of it that turned at the old place, and still bends the bar from there. */
  moveKink(a: number, formed: number): void {
    this.κi += formed * (a - this.a);
    this.κj -= formed * (a - this.a);
    this.a = a;
  }

  /** Adds displacements of the joints, three to a joint. */
  deform(δ: Float64Array): void {
    const { i, j, L, cos, sin, zone } = this.element;
    const dx = (δ[3 * j] ?? 0) - (δ[3 * i] ?? 0);
    const dy = (δ[3 * j + 1] ?? 0) - (δ[3 * i + 1] ?? 0);
    const ψ = (dy * cos - dx * sin) / L;
    this.ψ += ψ;
    if (zone) return;
    this.N -= (this.EA / L) * (dx * cos + dy * sin);
    this.κi += (δ[3 * i + 2] ?? 0) - ψ;
    this.κj -= (δ[3 * j + 2] ?? 0) - ψ;
  }

  /**
   * Turns the releases and hinges until they carry their moments, and sets the end moments and stiffnesses.
   * False if the bar buckles between its ends even with its joints held.
   */
  respond(): boolean {
    const { z, hinges } = this;
    if (!(z < CLAMPED_BUCKLING)) return false;
    const { L, releasedI, releasedJ, zone } = this.element;
    // The forces of a rigid piece come from statics.
    if (zone) return true;
    const k = this.EI / L;
    const { even, odd, load } = diagramsAtEnd(z);
    const sway = (odd * this.oddShare(odd)) / 2;
    const near = even + sway;
    const far = even - sway;
    const fixedEnd = this.shearGain * this.p * L * L * load;
    this.Mi = fixedEnd - k * (near * this.κi + far * this.κj);
    this.Mj = fixedEnd - k * (far * this.κi + near * this.κj);
    this.kii = this.kjj = k * near;
    this.kij = -k * far;
    const isPlain = hinges[END_I] === 0 && hinges[END_J] === 0 && hinges[SPAN] === 0;
    return (isPlain && !releasedI && !releasedJ && this.kinks[SPAN] === 0) || this.condense(near, far);
  }

  private turns(site: Site): boolean {
    const { releasedI, releasedJ } = this.element;
    return this.hinges[site] !== 0 || (site === END_I && releasedI) || (site === END_J && releasedJ);
  }

  private carried(site: Site): number {
    const sign = this.hinges[site];
    return sign === 0 || this.isChange ? 0 : sign * this.plasticMomentAt(this.positionOf(site));
  }

  private condense(near: number, far: number): boolean {
    const k = this.EI / this.element.L;
    const [i, j, span] = rows;
    i[0] = j[1] = near;
    i[1] = j[0] = far;
    i[2] = j[2] = 0;
    i[3] = this.Mi / k;
    j[3] = this.Mj / k;
    span.fill(0);
    if (this.kinks[SPAN] !== 0 || this.hinges[SPAN] !== 0) this.addSpanRow(k);

    // Gauss–Jordan on the sites that turn. A pivot that is not positive is a buckling mode of the bar alone.
    for (const site of SITES)
      if (this.turns(site)) rows[site][3] = (rows[site][3] ?? 0) - this.carried(site) / k;
    for (const site of SITES) {
      if (!this.turns(site)) continue;
      const pivotRow = rows[site];
      const pivot = pivotRow[site] ?? 0;
      if (!(pivot > 0)) return false;
      for (const row of rows) {
        if (row === pivotRow) continue;
        const share = (row[site] ?? 0) / pivot;
        for (let n = 0; n < 4; n++) row[n] = (row[n] ?? 0) - share * (pivotRow[n] ?? 0);
      }
    }
    for (const site of SITES) {
      if (this.turns(site)) this.kink(site, (rows[site][3] ?? 0) / (rows[site][site] ?? 0));
    }

    const [turnsI, turnsJ] = [this.turns(END_I), this.turns(END_J)];
    this.Mi = turnsI ? this.carried(END_I) : k * i[3];
    this.Mj = turnsJ ? this.carried(END_J) : k * j[3];
    this.kii = turnsI ? 0 : k * i[0];
    this.kjj = turnsJ ? 0 : k * j[1];
    this.kij = turnsI || turnsJ ? 0 : -k * i[1];
    return true;
  }

  private addSpanRow(k: number): void {
    const { z, a } = this;
    const [i, j, span] = rows;
    const θ = this.kinks[SPAN];
    const here = diagramsAt(z, a);
    const kink = kinkDiagram(z, a);
    const withI = (i[2] = span[0] = here.even - here.odd / 2);
    const withJ = (j[2] = span[1] = here.even + here.odd / 2);
    const own = (span[2] = z * cusp(z, 0) - kink.even * here.even - kink.odd * here.odd);
    i[3] = (i[3] ?? 0) - withI * θ;
    j[3] = (j[3] ?? 0) - withJ * θ;
    span[3] = (this.p * this.element.L ** 2 * here.load) / k - withI * this.κi - withJ * this.κj - own * θ;
  }
}
