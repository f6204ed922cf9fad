// Elastic-plastic analysis, hinge by hinge, up to the largest load.
import { NoAnswer } from "../../no-answer";
import { indexOfMax, maxOf, minOf } from "../../numerics/lists";
import type { Work } from "../../numerics/work";
import { firstOrder } from "../analysis";
import { attemptWork } from "../effort";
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
import { SITES } from "../solver/bar";
import { forceScale } from "../solver/equilibrium";
import type { State, Structure } from "../solver/structure";
import { History, type Place } from "./history";
import { Stage, type CollapseMode } from "./stage";
import { PlasticFrame } from "./step";
import { Reading } from "./yielding";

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
  /** At collapse: the ends and the crest of every bar. */
  readonly sections: readonly Place[];
  /** Where N is Py, if that ended the analysis. */
  readonly squashed: Place | undefined;
  /** Whether it ended at the limit of first order, with tension across its hinges. */
  readonly hangs: boolean;
}

export const PATTERNS: Readonly<Record<Rising, readonly [constant: LoadFactors, rising: LoadFactors]>> = {
  all: [NO_LOADS, ALL_LOADS],
  vertical: [HORIZONTAL_LOADS, VERTICAL_LOADS],
  horizontal: [VERTICAL_LOADS, HORIZONTAL_LOADS],
};

/** A frame that stands under this many times the load that its strongest member suggests never collapses. */
const BEYOND_REASON = 1e5;
/** About what each section that may yield costs, in factorisations. */
const WORK_FOR_EACH_MEMBER = 20;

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
  const plastic = new PlasticFrame(structure, order);
  let readings: readonly Reading[] = plastic.bars.map((bar) => new Reading(bar));
  history.record(readings, { factors: NO_LOADS, factor: 0, sway: 0 }, false);
  /** In first order: of the loads that are held, or of those that rise. */
  const limitOf = function* (isHolding: boolean): Work<number> {
    const result = yield* attemptWork(collapse(structure, { order: 1, rising, node }));
    if (!(result instanceof NoAnswer)) return isHolding ? Infinity : result.factor;
    if (result.reason === "neverCollapses") return Infinity;
    if (result.reason !== "collapsesUnderConstantLoads") throw result;
    return isHolding ? Number(result.values["factor"]) : 0;
  };
  const held =
    constant !== NO_LOADS && rangeOf((yield* firstOrder(structure, constant)).state, mesh.size, order);
  if (held) {
    const whole = { least: Math.min(1, held.least), most: 1 };
    const stage = new Stage(history, plastic, [NO_LOADS, constant], whole, true, readings, () =>
      limitOf(true),
    );
    if (yield* stage.run()) throw new NoAnswer("collapsesUnderConstantLoads", { factor: stage.factor });
    ({ readings } = stage);
  }

  const stage = new Stage(history, plastic, [constant, raised], range, false, readings, () => limitOf(false));
  const ending = yield* stage.run();
  if (!ending) throw new NoAnswer("neverCollapses");
  const sections = stage.readings.flatMap((reading) =>
    SITES.flatMap((site) => reading.positionOf(site) ?? []).map((ξ) => history.placeOf(reading, ξ)),
  );
  const squashed = ending.squashed && history.squashedPlaceOf(ending.squashed);
  return {
    factor: stage.factor,
    mode: ending.mode,
    history,
    sections,
    squashed,
    hangs: ending.hangs ?? false,
  };
}
