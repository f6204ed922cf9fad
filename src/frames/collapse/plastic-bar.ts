// An elastic beam-column that yields at its ends and at the crest of its diagram. Its response to a step is
// worked from the last accepted state, so a section that stops flowing unloads by itself.
import { item } from "../../numerics/lists";
import type { Order } from "../model";
import { END_I, END_J, reducedPlasticMoment, SPAN, type Element, type Site } from "../solver/bar";
import { CLAMPED_BUCKLING, diagramsAt } from "../solver/beam-column";
import { Diagram, type Kink } from "./diagram";
import { dragOf, fillStiffness, isInSpan, type Flow } from "./flow";
import { Link, UNCOUPLED } from "./link";
import { excessOver, facesOf, type Face } from "./surface";
import { Tableau } from "./tableau";

/** A diagram that curves less than this, over Mp, has no crest worth a hinge. */
const FLAT = 1e-6;
/** Kinks closer than this share of the member are kept as one, at their centroid. */
const SAME_KINK = 0.01;
/** A crest this close to an end is that end. */
const AT_END = 1e-6;
/** Above this share of Py, a straight bar in compression may kink at mid-length. */
const NEARLY_SQUASHED = 0.99;

const tableau = new Tableau();

export class PlasticBar extends Link {
  readonly k: number;
  readonly axial: number;
  z = 0;
  /** Of the end i, the end j and the span. */
  readonly faces: readonly [Face[], Face[], Face[]];
  readonly releases: readonly Flow[];
  /** Where the hinge of the span is, if it turns in this step. */
  a: number | undefined;
  /** Tells one set of flowing faces from another. */
  signature = 0;
  /** The most by which the drag lets a face be passed. */
  overstress = 0;
  private turnedBefore = 0;

  /** The last accepted state. Its rotations are those of the bar's own ends, past their hinges. */
  private base = { N: 0, κi: 0, κj: 0, ψ: 0, a: undefined as number | undefined, shortens: false };
  private kinks: readonly Kink[] = [];
  /** What may give in this step, without and with the span. */
  private atEnds: readonly Flow[];
  private everywhere: readonly Flow[];
  /** The rotation of each section in this step. */
  private turnI = 0;
  private turnJ = 0;
  private turnSpan = 0;
  /** Whether it flows along its axis. */
  shortens = false;
  /** What is left of a change in N once it has acted on the bending, as a share. */
  private relief = 1;
  private hasLeftSpan = false;

  constructor(
    element: Element,
    private readonly order: Order,
    /** The least EI/L in the frame. */
    readonly softest: number,
  ) {
    super(element);
    const { member, L, releasedI, releasedJ } = element;
    this.k = (member.E * member.I) / L;
    this.axial = (member.E * member.A) / L;
    const inSpan = member.Mp < Infinity ? facesOf(member, true) : [];
    this.faces = [facesOf(member, !releasedI), facesOf(member, !releasedJ), inSpan];
    const released = ([END_I, END_J] as const).filter((end) => (end === END_I ? releasedI : releasedJ));
    this.releases = released.map((site) => ({ site, bit: 0, α: 1, β: 0 }));
    this.atEnds = this.everywhere = this.releases;
  }

  axialAt(ξ: number, N: number = this.N): number {
    return N - this.w * this.element.sin * this.element.L * (ξ - 0.5);
  }

  plasticMomentAt(ξ: number): number {
    const { Mp, Py } = this.element.member;
    return reducedPlasticMoment(Mp, Py, this.axialAt(ξ));
  }

  flowsAt(site: Site): boolean {
    return ((this.signature >> (8 * site)) & 0xff) !== 0;
  }

  /** All the plastic rotation that it has taken. */
  get turned(): number {
    const { releasedI, releasedJ } = this.element;
    const atEnds = (releasedI ? 0 : Math.abs(this.turnI)) + (releasedJ ? 0 : Math.abs(this.turnJ));
    return this.turnedBefore + atEnds + Math.abs(this.turnSpan);
  }

  get diagram(): Diagram {
    const { base, a } = this;
    const kinks = a === undefined ? this.kinks : [...this.kinks, { a, θ: this.turnSpan }];
    return this.diagramWith(base.κi + this.dκi + this.turnI, base.κj + this.dκj + this.turnJ, kinks);
  }

  private diagramWith(κi: number, κj: number, kinks: readonly Kink[]): Diagram {
    const { L, cos } = this.element;
    return new Diagram(this.z, this.k, this.w * cos * L * L, κi, κj, kinks);
  }

  /** How much the plastic moment rises from i to j. */
  private get tilt(): number {
    return this.w === 0 || this.element.sin === 0 ? 0 : this.plasticMomentAt(1) - this.plasticMomentAt(0);
  }

  crestOf(diagram: Diagram, sign: number): number | undefined {
    return diagram.crest(sign, this.tilt, FLAT * this.element.member.Mp);
  }

  /** The section between the ends that is closest to yielding, if there is one. */
  weakestInSpan(diagram: Diagram): number | undefined {
    if (this.faces[SPAN].length === 0) return undefined;
    const [sagging, hogging] = [this.crestOf(diagram, 1), this.crestOf(diagram, -1)];
    if (sagging === undefined || hogging === undefined) {
      return (
        sagging ??
        hogging ??
        (this.P > 0 && this.N > NEARLY_SQUASHED * this.element.member.Py ? 0.5 : undefined)
      );
    }
    const margin = (ξ: number): number => this.plasticMomentAt(ξ) - Math.abs(diagram.at(ξ));
    return margin(sagging) <= margin(hogging) ? sagging : hogging;
  }

  /** Names the faces that may flow from now on, at each section. A hinge may pass between an end and the span. */
  allow(atI: number, atJ: number, inSpan: number): void {
    const flowsOf = (site: Site, bits: number): Flow[] =>
      this.faces[site].filter(({ bit }) => bit & bits).map(({ bit, α, β }) => ({ site, bit, α, β }));
    const ends = [...flowsOf(END_I, atI | inSpan), ...flowsOf(END_J, atJ | inSpan)];
    this.atEnds = [...this.releases, ...ends];
    // The span goes first, so that of sections that yield together it is the one that does.
    this.everywhere = [...this.releases, ...flowsOf(SPAN, atI | atJ | inSpan), ...ends];
  }

  /** Forgets the last response, from which the next would start its search. */
  restart(): void {
    [this.N, this.a, this.shortens, this.relief] = [this.base.N, this.base.a, this.base.shortens, 1];
  }

  /** To the measured deformations. False if the bar fails between its joints. */
  respond(): boolean {
    if (this.findForces()) return true;
    this.restart();
    return this.findForces();
  }

  private findForces(): boolean {
    const { piece, pieces, member } = this.element;
    const elastic = this.base.N + this.axial * this.de;
    this.ψ = this.base.ψ + this.dψ;
    if (this.order === 1) return this.respondUnder(0, elastic);

    // The constant force that stands for a varying one, as in the elastic bar.
    const ξ = pieces === 1 ? 0.5 : piece % 2 === 0 ? 1 / 3 : 2 / 3;
    // A hinge that shortens changes the force that acts on the bending, which is then found by secants.
    let P = this.axialAt(
      ξ,
      this.shortens ? this.N : Math.max(-member.Py, Math.min(elastic, 1.5 * member.Py)),
    );
    let [lastP, lastGap, low, high] = [NaN, NaN, -Infinity, Infinity];
    for (let pass = 0; pass < 50; pass++) {
      let next = NaN;
      if (this.respondUnder(P, elastic)) {
        const gap = this.axialAt(ξ) - P;
        const secant = (P - lastP) / (lastGap - gap);
        if (secant > 0 && Math.abs(P - lastP) > 1e-9 * Math.abs(P)) this.relief = Math.min(secant, 10);
        if (Math.abs(gap) <= 1e-11 * Math.abs(P)) return true;
        if (gap > 0) low = P;
        else high = P;
        if (high - low < 1e-13 * member.Py && Math.abs(gap) < 1e-8 * member.Py) return true;
        [lastP, lastGap] = [P, gap];
        next = P + gap * (this.shortens ? this.relief : 1);
      } else if (P > 0 && this.everywhere.some(({ β }) => β > 0)) {
        // A bar that cannot hold this force may kink, shorten, and hold a smaller one.
        high = P;
      } else return false;
      P = next > low && next < high ? next : (Math.max(low, Math.min(0, 2 * high)) + high) / 2;
      if (!Number.isFinite(P)) return false;
    }
    return false;
  }

  /** Measures what a change of P does to the forces of a compressed bar that flows along its axis. */
  couple(): void {
    const { P, N, Mi, Mj } = this;
    const [change, elastic] = [-1e-6 * P, this.base.N + this.axial * this.de];
    this.coupling = UNCOUPLED;
    if (!this.shortens || P <= 0) return;
    if (this.respondUnder(P + change, elastic) && (this.N - N) / change < 0.9) {
      this.coupling = {
        kept: 1 / (1 - (this.N - N) / change),
        Mi: (this.Mi - Mi) / change,
        Mj: (this.Mj - Mj) / change,
      };
    }
    this.respondUnder(P, elastic);
  }

  private respondUnder(P: number, N: number): boolean {
    const { k, base, kinks } = this;
    const { L, cos } = this.element;
    const z = (P * L) / k;
    if (!(z < CLAMPED_BUCKLING)) return false;
    this.P = P;
    this.z = z;
    const κi = base.κi + this.dκi;
    const κj = base.κj + this.dκj;
    if (this.everywhere.length === 0 && kinks.length === 0) {
      const { even, odd, load } = diagramsAt(z, 1);
      const fixedEnd = this.w * cos * L * L * load;
      this.kee = this.axial;
      this.kei = this.kej = 0;
      this.kii = this.kjj = k * (even + odd / 2);
      this.kij = k * (even - odd / 2);
      this.N = N;
      this.Mi = fixedEnd - this.kii * κi - this.kij * κj;
      this.Mj = fixedEnd - this.kij * κi - this.kii * κj;
      this.signature = this.overstress = 0;
      this.shortens = false;
      return true;
    }

    const trial = this.diagramWith(κi, κj, kinks);
    const mayHinge = this.everywhere.length > this.atEnds.length;
    if (mayHinge && this.a !== undefined && this.followCrest(trial, N, this.a) && this.a !== undefined)
      return true;
    if (!this.settle(trial, N, undefined)) return false;
    if (!mayHinge) return true;
    const { diagram } = this;
    const a = this.weakestInSpan(diagram);
    if (a === undefined) return true;
    const [M, there] = [diagram.at(a), this.axialAt(a)];
    const yields = this.everywhere.some((flow) => isInSpan(flow) && excessOver(flow, M, there) > 0);
    return !yields || this.followCrest(trial, N, a) || (this.hasLeftSpan && this.settle(trial, N, undefined));
  }

  /** Takes the hinge of the span to where the diagram that it leaves has its crest, by Newton's method. */
  private followCrest(trial: Diagram, N: number, start: number): boolean {
    let [a, low, high] = [start, 0, 1];
    this.hasLeftSpan = false;
    for (let pass = 0; pass < 60; pass++) {
      if (!this.settle(trial, N, a)) return false;
      const { diagram, turnSpan } = this;
      const M = diagram.at(a);
      const sign = Math.sign(turnSpan || M);
      const travel = this.everywhere.length;
      const rise = sign * diagram.slopeAt(a) - this.tilt;
      const concavity = sign * trial.concavityAt(a, M);
      const fall = concavity + Math.abs(turnSpan) * tableau.at(travel, travel);
      const isLevel = Math.abs(rise) <= 1e-11 * Math.max(fall, this.element.member.Mp);
      if (isLevel || high - low < 1e-12) {
        if (turnSpan !== 0 && tableau.free(travel, concavity / Math.abs(turnSpan)))
          this.takeStiffness(tableau);
        return true;
      }
      if (rise > 0) low = a;
      else high = a;
      if (high <= AT_END || low >= 1 - AT_END) return !(this.hasLeftSpan = true);
      const next = a + Math.max(-0.2, Math.min(0.2, fall > 0 ? rise / fall : Math.sign(rise)));
      const inside = Math.max(AT_END, Math.min(1 - AT_END, next));
      a = inside > low && inside < high ? inside : (low + high) / 2;
    }
    return false;
  }

  /** Lets the sections flow until none is outside its surface, with that of the span at `a`. */
  private settle(trial: Diagram, N: number, a: number | undefined): boolean {
    const flows = a === undefined ? this.atEnds : this.everywhere;
    fillStiffness(tableau, flows, this, a);
    const moments = [trial.at(0), trial.at(1), a === undefined ? 0 : trial.at(a)] as const;
    for (let row = 0; row < flows.length; row++) {
      const flow = item(flows, row);
      const M = moments[flow.site];
      tableau.drive(
        row,
        flow.bit === 0 ? M : excessOver(flow, M, this.axialAt(isInSpan(flow) ? (a ?? 0) : flow.site, N)),
      );
    }
    tableau.drive(flows.length, 0);
    tableau.drive(tableau.size - 3, N);
    tableau.drive(tableau.size - 2, -moments[END_I]);
    tableau.drive(tableau.size - 1, -moments[END_J]);
    if (!tableau.settle(this.releases.length, flows.length)) return false;

    this.takeForces(tableau);
    this.takeStiffness(tableau);
    this.turnI = this.turnJ = this.turnSpan = this.signature = this.overstress = 0;
    this.shortens = false;
    this.a = undefined;
    for (let row = 0; row < flows.length; row++) {
      const [flow, amount] = [item(flows, row), tableau.flow(row)];
      if (amount === 0) continue;
      if (flow.site === END_I) this.turnI += amount * flow.α;
      else if (flow.site === END_J) this.turnJ += amount * flow.α;
      else [this.a, this.turnSpan] = [a, this.turnSpan + amount * flow.α];
      if (flow.bit === 0) continue;
      this.signature |= flow.bit << (8 * flow.site);
      this.shortens ||= flow.β !== 0;
      this.overstress = Math.max(this.overstress, amount * dragOf(flow, this));
    }
    return true;
  }

  /** Accepts the step. What the span turned stays where it did. */
  commit(): void {
    const { base, a, turnSpan: θ } = this;
    this.base = {
      N: this.N,
      κi: base.κi + this.dκi + this.turnI,
      κj: base.κj + this.dκj + this.turnJ,
      ψ: this.ψ,
      a,
      shortens: this.shortens,
    };
    this.turnedBefore = this.turned;
    if (a !== undefined && θ !== 0) {
      const reach = SAME_KINK * this.element.pieces;
      const near = this.kinks.filter((kink) => kink.θ * θ > 0 && Math.abs(kink.a - a) < reach).at(-1);
      const joined = near ? { a: (near.a * near.θ + a * θ) / (near.θ + θ), θ: near.θ + θ } : { a, θ };
      this.kinks = [...this.kinks.filter((kink) => kink !== near), joined];
    }
    this.de = this.dκi = this.dκj = this.dψ = this.turnI = this.turnJ = this.turnSpan = 0;
  }
}
