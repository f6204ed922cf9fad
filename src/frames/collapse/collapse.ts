// Elastic-plastic analysis, hinge by hinge, up to the largest load.
import { NoAnswer } from "../../no-answer";
import { indexOfMax, item, maxOf, minOf } from "../../numerics/lists";
import type { Work } from "../../numerics/work";
import { firstOrder } from "../analysis";
import { refuseFeatures } from "../features";
import {
  ALL_LOADS,
  HORIZONTAL_LOADS,
  NO_LOADS,
  VERTICAL_LOADS,
  type Frame,
  type LoadFactors,
  type Order,
} from "../model";
import { SPAN } from "../solver/bar";
import { forceScale } from "../solver/equilibrium";
import type { State, Structure } from "../solver/structure";
import { History, type Place } from "./history";
import { pivot, type CollapseMode, type Pivoting } from "./pivoting";
import { hingesOf, settleAtEnds, stepTo, turnBetween } from "./step";
import { sectionsBetween, shareUntil, YIELDED } from "./yielding";

/** The loads that rise. The others are applied first, and then held. */
export type Rising = "all" | "vertical" | "horizontal";

export interface CollapseOptions {
  readonly order: Order;
  readonly rising: Rising;
  /** The node whose sway is followed; by default the highest, and of those the leftmost. */
  readonly node?: number | undefined;
}

export interface Collapse {
  readonly factor: number;
  readonly mode: CollapseMode;
  readonly history: History;
  /** At collapse. */
  readonly state: State;
  /** Where N reached Py, if that ended the analysis. */
  readonly squashed: Place | undefined;
}

export const PATTERNS: Readonly<Record<Rising, readonly [constant: LoadFactors, rising: LoadFactors]>> = {
  all: [NO_LOADS, ALL_LOADS],
  vertical: [HORIZONTAL_LOADS, VERTICAL_LOADS],
  horizontal: [VERTICAL_LOADS, HORIZONTAL_LOADS],
};

// As shares of the load factor.
/** The step over which hinges form and unload. */
const PROBE = 1e-5;
/** The longest step, which also spaces the points of the curve. */
const STRIDE = 1 / 8;
/** A step this short that finds no equilibrium marks the peak. */
const SHORTEST = 1e-7;

/** The farthest that a hinge travels in a step, as a share of its member. */
const TRAVEL = 0.02;
/** Probes in a row after which the hinges may fail to reach their crests. */
const MOST_LAGGING = 3;
/** A turn backwards at this rate, in yield rotations for the whole load, calls for a look at the hinges. */
const BACKWARDS = 1e-3;
/** A frame that stands under this many times the load that its strongest member suggests never collapses. */
const BEYOND_REASON = 1e5;
/** In first order, a frame this much softer than at first has become a mechanism as its hinges travelled. */
const SOFT = 50;
/** About what each section that may yield costs, in factorisations. */
const WORK_FOR_EACH_MEMBER = 20;

type Ending = Omit<Collapse, "history">;

/** One stage of loading: `constant` plus a factor times `rising`. */
class Stage {
  private factor = 0;
  /** The longest step that is worth trying. */
  private reach = Infinity;
  private flexibility = { first: 0, last: 0 };
  private steps = 0;
  private lagging = 0;

  constructor(
    private readonly history: History,
    private readonly structure: Structure,
    private readonly order: Order,
    private readonly pattern: readonly [constant: LoadFactors, rising: LoadFactors],
    /** The factors at which something may first happen, and beyond which nothing will. */
    private readonly range: { least: number; most: number },
    /** Whether this stage applies the loads that will be held. */
    private readonly isFirst: boolean,
    public state: State,
  ) {}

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

  private record(state: State, factor: number, sway: number, close: boolean): void {
    const point = { factors: this.loadsAt(factor), factor: this.isFirst ? 0 : factor, sway };
    this.history.record(state, point, close);
  }

  /** Raises the load to the end of its range, unless the frame fails before. */
  *run(): Work<Ending | undefined> {
    let next: number | "probe" = "probe";
    while (this.factor < this.range.most) {
      if (++this.steps > 5000 + 200 * this.state.bars.length) throw new NoAnswer("noConvergence");
      const outcome: number | "probe" | Ending = yield* next === "probe" ? this.probe() : this.stride(next);
      if (typeof outcome === "object") return outcome;
      next = outcome;
    }
    return undefined;
  }

  /** Takes a state as the current one, and gives the step to the next hinge. */
  private accept(state: State, factor: number): number | "probe" {
    const [from, step] = [this.state, factor - this.factor];
    const sections = sectionsBetween(from, state);
    const moved = state.u.reduce(
      (most, u, n) => (n % 3 === 2 ? most : Math.max(most, Math.abs(u - item(from.u, n)))),
      0,
    );
    this.flexibility = { first: this.flexibility.first || moved / step, last: moved / step };
    settleAtEnds(state);
    [this.state, this.factor] = [state, factor];
    if (sections.some(({ after }) => after > YIELDED)) return "probe";
    const ahead = step * (minOf(sections, (each) => shareUntil(each, 1.5 * YIELDED)) - 1);
    return ahead < PROBE * this.scale ? "probe" : ahead;
  }

  private *probe(): Work<number | "probe" | Ending> {
    const end = Math.min(this.factor + PROBE * this.scale, this.range.most);
    const outcome: Pivoting = yield* pivot(
      this.structure,
      this.state,
      [this.loadsAt(this.factor), this.loadsAt(end)],
      this.order,
    );
    const last = outcome.formed.at(-1);
    const share = last ? Math.min(1, Math.max(-1, shareUntil(last, 0))) : 0;
    const factor = Math.max(0, this.factor + share * (end - this.factor));
    const sway = this.history.swayOf(this.state) + this.swayRate * (factor - this.factor);
    if ("state" in outcome) {
      if (last || hingesOf(outcome.state).length !== hingesOf(this.state).length) {
        this.record(outcome.state, factor, sway, this.factor > 0);
      }
      return yield* this.acceptProbe(outcome.state, end);
    }

    this.record(outcome.at, factor, sway, this.factor > 0);
    const squashed =
      last?.site === "axial" ? this.history.placeOf(item(this.state.bars, last.bar), last.ξ, 1) : undefined;
    return { factor, mode: outcome.mode ?? this.modeAtPeak(), state: this.state, squashed };
  }

  /** A probe holds the hinges in spans still. They catch up after it, or a run of probes would leave their crests above Mp. */
  private *acceptProbe(state: State, factor: number): Work<number | "probe" | Ending> {
    const travels = state.bars.some(({ hinges }) => hinges[SPAN] !== 0);
    const caughtUp = travels
      ? yield* stepTo(this.structure, state, this.loadsAt(factor), this.order, true)
      : state;
    this.lagging = caughtUp ? 0 : this.lagging + 1;
    return this.lagging > MOST_LAGGING ? this.peak() : this.accept(caughtUp ?? state, factor);
  }

  private peak(): Ending {
    return { factor: this.factor, mode: this.modeAtPeak(), state: this.state, squashed: undefined };
  }

  /** Of the last stretch of the curve. */
  private get swayRate(): number {
    const [before, last] = this.history.curve.slice(-2);
    if (!before || !last || !(last.factor > before.factor)) return 0;
    return (last.sway - before.sway) / (last.factor - before.factor);
  }

  /** A step in which no hinge forms or unloads. It is taken only if that holds. */
  private *stride(wanted: number): Work<number | "probe" | Ending> {
    const { state: from, scale } = this;
    const end = Math.min(this.factor + Math.min(wanted, this.reach, STRIDE * scale), this.range.most);
    const step = end - this.factor;
    const state = yield* stepTo(this.structure, from, this.loadsAt(end), this.order, true);
    if (!state) {
      if (step > SHORTEST * scale) return (this.reach = step / 3);
      return this.peak();
    }

    const passed = sectionsBetween(from, state).filter(({ after }) => after > 2 * YIELDED);
    if (passed.length > 0) {
      const shorter = step * minOf(passed, (each) => shareUntil(each, 1.5 * YIELDED));
      if (shorter >= PROBE * scale) return Math.min(shorter, step * (1 - 1e-9));
      this.reach = Math.max(step / 2, PROBE * scale);
      return "probe";
    }
    if (hingesOf(state).some((hinge) => turnBetween(from, state, hinge) < (-BACKWARDS * step) / scale)) {
      this.reach = Math.max(step / 2, PROBE * scale);
      return "probe";
    }
    const travel = maxOf([...state.bars.entries()], ([index, { a, hinges, element }]) =>
      hinges[SPAN] === 0 ? 0 : Math.abs(a - item(from.bars, index).a) / element.pieces,
    );
    if (travel > TRAVEL && step > 10 * PROBE * scale) return (this.reach = (0.8 * step * TRAVEL) / travel);

    if (step >= this.reach * (1 - 1e-6)) this.reach *= 1.5;
    this.record(
      state,
      end,
      this.history.swayOf(state),
      step < 100 * PROBE * scale && this.factor > scale / 2,
    );
    return this.accept(state, end);
  }

  /** Why no more load can be carried, when no new hinge accounts for it. */
  private modeAtPeak(): CollapseMode {
    if (this.order === 2) return "plasticInstability";
    if (this.flexibility.last > SOFT * this.flexibility.first) return "plasticMechanism";
    throw new NoAnswer("noConvergence");
  }
}

export function topNode({ nodes }: Frame): number {
  const top = maxOf(nodes, ({ y }) => y);
  return indexOfMax(nodes, ({ x, y }) => (y === top ? -x : -Infinity));
}

/** Bounds on the factors that matter, from the forces of a first-order solution; undefined without load. */
function rangeOf(state: State, size: number, order: Order): { least: number; most: number } | undefined {
  const force = forceScale(state);
  if (force === 0) return undefined;
  const strengths = state.bars.flatMap(({ EI, element: { member, L, pieces } }) =>
    [member.Mp / (L * pieces), member.Py, order === 2 ? EI / size ** 2 : Infinity].filter(Number.isFinite),
  );
  return {
    least: minOf(strengths, Number) / force,
    most: (BEYOND_REASON * maxOf(strengths, Number)) / force,
  };
}

/** Some member must have Mp or Py. */
export function* collapse(structure: Structure, { order, rising, node }: CollapseOptions): Work<Collapse> {
  const { frame, mesh, effort, work } = structure;
  refuseFeatures(frame);
  effort.foresee(WORK_FOR_EACH_MEMBER * work * frame.members.filter(({ Mp }) => Mp < Infinity).length);
  const [constant, raised] = PATTERNS[rising];
  const range = rangeOf((yield* firstOrder(structure, raised)).state, mesh.size, order);
  if (!range) throw new NoAnswer("nothingToRaise");

  const history = new History(structure, node ?? topNode(frame));
  let state = structure.atRest();
  history.record(state, { factors: NO_LOADS, factor: 0, sway: 0 }, false);
  const held =
    constant !== NO_LOADS && rangeOf((yield* firstOrder(structure, constant)).state, mesh.size, order);
  if (held) {
    const whole = { least: Math.min(1, held.least), most: 1 };
    const stage = new Stage(history, structure, order, [NO_LOADS, constant], whole, true, state);
    const early = yield* stage.run();
    if (early) throw new NoAnswer("collapsesUnderConstantLoads", { factor: early.factor });
    ({ state } = stage);
  }

  const ending = yield* new Stage(history, structure, order, [constant, raised], range, false, state).run();
  if (!ending) throw new NoAnswer("neverCollapses");
  return { ...ending, history };
}
