// Raises one set of loads from one yielding section to the next, until the frame carries no more.
import { NoAnswer } from "../../no-answer";
import { item, maxOf } from "../../numerics/lists";
import type { Work } from "../../numerics/work";
import type { LoadFactors } from "../model";
import { END_I, END_J, SPAN } from "../solver/bar";
import type { History } from "./history";
import { mechanismOf } from "./mechanism";
import type { Outcome, PlasticFrame } from "./step";
import { approachBetween, Reading } from "./yielding";

export type CollapseMode = "plasticMechanism" | "plasticInstability" | "axialYielding";

export interface Ending {
  readonly mode: CollapseMode;
  /** A bar at Py, if the mechanism needs no hinge. */
  readonly squashed?: Reading | undefined;
  /** Whether it ended at the limit of first order, which only tension across its hinges would let it pass. */
  readonly hangs?: boolean;
}

// As shares of the load factor.
/** The longest step, which also spaces the points of the curve. */
const STRIDE = 1 / 8;
/** What is tried when the step after a new hinge fails, since that hinge is most often the last. */
const PROBE = 1e-5;
/** A step this short that finds no equilibrium marks the peak. */
const SHORTEST = 1e-7;
/** So do this many short steps that fail while the load gains only that share. */
const MOST_FAILURES = 20;
const CRAWL = 1e-3;

/** Attempts in a row that may pass the next hinge before one is taken all the same. */
const MOST_MISSES = 6;
/** The farthest that a hinge travels in a step, as a share of its member or of half the longest. */
const TRAVEL = 0.01;
/** The same where P·L² > EI, since the place of each kink then tells on the moments. */
const SLENDER_TRAVEL = 0.003;
/** A frame this much softer than at first is at its peak, even if the iteration cannot show it running away. */
const SOFT = 50;
/** The share of Mp from which the help of tension across a kink is noticed. */
const HANGING = 0.01;
/** A load this many times that at which a strut in pieces yields depends on where it kinks. */
const PAST_CUT_STRUT = 1.03;

/** One stage of loading: `constant` plus a factor times `rising`. */
export class Stage {
  factor = 0;
  /** The longest step that is worth trying. */
  private reach = Infinity;
  /** The displacements for each unit of the factor, in the last step that was solved. */
  private rate: Float64Array;
  private flexibility = { first: 0, last: 0 };
  private readonly longest: number;
  private hasNewHinge = false;
  /** The first strut at Py whose kink has no sure place, and why. */
  private cutStrut: { reason: "strutInPieces" | "loadedStrut"; member: string; factor: number } | undefined;
  /** The first-order limit, once the frame has begun to hang from its hinges. */
  private ceiling: number | undefined;
  private misses = 0;
  private failures = { since: 0, count: 0 };

  constructor(
    private readonly history: History,
    private readonly frame: PlasticFrame,
    private readonly pattern: readonly [constant: LoadFactors, rising: LoadFactors],
    /** The factors at which something may first happen, and beyond which nothing will. */
    private readonly range: { least: number; most: number },
    /** Whether this stage applies the loads that will be held. */
    private readonly isFirst: boolean,
    public readings: readonly Reading[],
    /** Finds the factor at which this stage would end in first order. */
    private readonly firstOrderLimit: () => Work<number>,
  ) {
    this.rate = new Float64Array(frame.u.length);
    this.longest = maxOf(frame.bars, ({ element }) => element.L * element.pieces);
  }

  private get scale(): number {
    return Math.max(this.factor, this.range.least);
  }

  private loadsAt(factor: number): LoadFactors {
    const [constant, rising] = this.pattern;
    return {
      vertical: constant.vertical + factor * rising.vertical,
      horizontal: constant.horizontal + factor * rising.horizontal,
    };
  }

  /** Raises the load to the end of its range, unless the frame fails before. */
  *run(): Work<Ending | undefined> {
    let next = Infinity;
    for (let steps = 0; this.factor < this.range.most; steps++) {
      if (steps > 5000 + 200 * this.readings.length) throw new NoAnswer("noConvergence");
      const outcome = yield* this.attempt(Math.min(next, this.reach, this.stride(next)));
      if (this.cutStrut && this.factor > PAST_CUT_STRUT * this.cutStrut.factor) {
        const { reason, ...values } = this.cutStrut;
        throw new NoAnswer(reason, values);
      }
      if (typeof outcome === "object") return outcome;
      const left = (this.ceiling ?? Infinity) - this.factor;
      if (left < SHORTEST * this.scale) return { mode: "plasticMechanism", hangs: true };
      next = Math.min(outcome, left);
    }
    return undefined;
  }

  /** Whether tension across a kink has begun to carry load as a cable does, which is not counted as strength. */
  private get hangs(): boolean {
    return this.frame.bars.some(
      ({ P, turned, element }) => (-P * turned * this.longest) / 4 > HANGING * element.member.Mp,
    );
  }

  /** While the next hinge is far ahead, the load may double at each step. */
  private stride(toHinge: number): number {
    const { factor, scale } = this;
    return Math.max(STRIDE * scale, Math.min(factor, STRIDE * (factor + toHinge)));
  }

  /** Takes a step unless it passes the yielding of a section, and gives the next step to try. */
  private *attempt(wanted: number): Work<number | Ending> {
    const { frame, scale } = this;
    const end = Math.min(this.factor + Math.max(wanted, 1e-11 * scale), this.range.most);
    const step = end - this.factor;
    const isShortest = step <= SHORTEST * scale;
    const guess = this.rate.map((rate) => rate * step);
    const outcome = yield* frame.stepTo(this.loadsAt(end), guess);
    const readings = outcome === "balanced" ? frame.bars.map((bar) => new Reading(bar)) : undefined;
    if (!readings || readings.some(({ hasTwoCrests }) => hasTwoCrests)) {
      if (this.factor > this.failures.since + CRAWL * scale) this.failures = { since: this.factor, count: 0 };
      if (isShortest || (step < PROBE * scale && ++this.failures.count > MOST_FAILURES))
        return this.peak(outcome);
      if (!this.hasNewHinge) return (this.reach = step / 3);
      return step > 2 * PROBE * scale ? PROBE * scale : 0.9 * SHORTEST * scale;
    }

    this.rate = frame.δ.map((δ) => δ / step);
    const { isPassed, isOutside, share } = approachBetween(
      this.readings,
      readings,
      this.misses >= MOST_MISSES,
    );
    if (isPassed) this.misses++;
    if (isOutside && step <= PROBE * scale) {
      // No short step carries a section so far, unless the frame jumps.
      const admitted = readings.filter((now, index) => item(this.readings, index).admit(now));
      if (admitted.length > 0) return step;
      if (isShortest) throw new NoAnswer("noConvergence");
    }
    if (isOutside || (isPassed && step > 1e-10 * scale)) return step * Math.max(1e-3, share);
    const travel = maxOf([...readings.entries()], ([index, now]) =>
      this.travelBetween(item(this.readings, index), now),
    );
    if (travel > 1 && step > PROBE * scale) return (this.reach = step * Math.max(0.1, 0.8 / travel));

    if (this.ceiling === undefined && this.hangs) {
      this.ceiling = yield* this.firstOrderLimit();
      if (end > this.ceiling) return step;
    }

    if (step >= this.reach * (1 - 1e-6)) this.reach *= Math.max(1, Math.min(1.5, 0.9 / travel));
    this.accept(readings, end);
    const mechanism = this.hasNewHinge ? mechanismOf(frame.structure, readings) : undefined;
    if (mechanism) return endingOf(mechanism);
    // A guess that falls short of the next hinge would cost a step, and one that passes it only an attempt.
    return isPassed ? step : step * (share - 1) * (this.hasNewHinge ? 1.05 : 1);
  }

  /** How far a hinge has moved along its span, as a share of how far it may. */
  private travelBetween(before: Reading, { bar }: Reading): number {
    const { P, k, element } = bar;
    const a = bar.a ?? endThatTookOver(before);
    if (a === undefined) return 0;
    const length = Math.max(element.L * element.pieces, this.longest / 2);
    const most = P * length ** 2 > k * element.L ? SLENDER_TRAVEL : TRAVEL;
    return (Math.abs(a - (before.a ?? Math.round(a))) * element.L) / (most * length);
  }

  private accept(readings: readonly Reading[], factor: number): void {
    const { frame, history, scale } = this;
    const isClose = factor - this.factor < 100 * PROBE * scale && this.factor > scale / 2;
    const flexibility = frame.sizeOf(this.rate);
    this.flexibility = { first: this.flexibility.first || flexibility, last: flexibility };
    frame.commit();
    this.hasNewHinge =
      readings.filter((now, index) => now.markYielded(item(this.readings, index))).length > 0;
    [this.readings, this.factor, this.misses] = [readings, factor, 0];
    if (frame.order === 2 && this.hasNewHinge) this.noteCutStrut();
    const sway = item(frame.u, 3 * history.node);
    history.record(
      readings,
      { factors: this.loadsAt(factor), factor: this.isFirst ? 0 : factor, sway },
      isClose,
    );
  }

  /** A straight strut at Py is at yield all along, so if it is in several members any of them might take the kink. */
  private noteCutStrut(): void {
    const struts = this.readings
      .filter(({ squashedAt, bar }) => squashedAt === 0.5 && bar.P > 0 && bar.element.member.Mp < Infinity)
      .map(({ bar }) => bar.element);
    const goesOn = (joint: number): boolean =>
      this.history.splices.has(joint) && struts.filter(({ i, j }) => i === joint || j === joint).length > 1;
    const inner = struts.find(({ i, j, pieces }) => pieces === 1 && goesOn(i) && goesOn(j));
    // A load along a member divides it into pieces too.
    const loaded = this.readings.find(
      ({ squashedAt, bar: { P, element } }) =>
        squashedAt !== undefined && P > 0 && element.pieces > 1 && element.member.Mp < Infinity,
    )?.bar.element;
    const strut = inner ?? loaded;
    const reason = inner ? "strutInPieces" : "loadedStrut";
    if (strut) this.cutStrut ??= { reason, member: String(strut.member.id), factor: this.factor };
  }

  /** Why no more load can be carried, when no new hinge has made a mechanism. */
  private peak(outcome: Outcome): Ending {
    const isSoft = this.flexibility.last > SOFT * this.flexibility.first;
    if (outcome === "stalled" && !isSoft) throw new NoAnswer("noConvergence");
    if (this.frame.order === 2) return { mode: "plasticInstability" };
    // In first order, hinges that travel may close in on a mechanism without ever reaching it.
    if (!isSoft) throw new NoAnswer("noConvergence");
    return { mode: "plasticMechanism" };
  }
}

/** The end that turns in the step just solved, if the span's hinge has travelled to it. */
function endThatTookOver({ yielded, bar }: Reading): number | undefined {
  if (yielded[SPAN] === 0) return undefined;
  return ([END_I, END_J] as const).find((end) => yielded[end] === 0 && bar.flowsAt(end));
}

function endingOf(mechanism: readonly Reading[]): Ending {
  const isAxial = mechanism.every(({ squashedAt }) => squashedAt !== undefined);
  return isAxial ? { mode: "axialYielding", squashed: mechanism[0] } : { mode: "plasticMechanism" };
}
