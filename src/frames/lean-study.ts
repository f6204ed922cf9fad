// How an initial lean lowers the collapse load and raises the sway in service.
import { NoAnswer } from "../no-answer";
import { item } from "../numerics/lists";
import type { Work } from "../numerics/work";
import { analyse, structureOf } from "./analysis";
import { collapse, topNode } from "./collapse/collapse";
import { attemptWork, type Effort } from "./effort";
import { extentOf, totalLoads, type Frame, type Order } from "./model";

const TRIALS = [
  "risingVertical",
  "risingHorizontal",
  "serviceVertical",
  "serviceForward",
  "serviceBackward",
] as const;

export type Trial = (typeof TRIALS)[number];

export interface LeanResult {
  /** From the leaning shape. */
  readonly sway: number;
  /** At collapse: the factor on the loads that rise, and their total. */
  readonly collapse?: { readonly factor: number; readonly load: number };
}

export interface LeanCase {
  readonly trial: Trial;
  readonly order: Order;
  readonly lean: number;
  /** Where the lean alone puts the node. */
  readonly initial: number;
  readonly result: LeanResult | NoAnswer;
}

/** The frame leans the way that its horizontal loads push it. Each trial starts with the plumb frame in both orders. */
export function* leanStudy(
  frame: Frame,
  leans: readonly number[],
  effort: Effort,
  node: number = topNode(frame),
): Work<LeanCase[]> {
  const totals = totalLoads(frame);
  const height = item(frame.nodes, node).y - extentOf(frame.nodes).ground;
  const canYield = frame.members.some(({ Mp, Py }) => Mp < Infinity || Py < Infinity);
  // A frame that cannot stand is refused once, and not in every row.
  structureOf(frame, effort);

  function* run(trial: Trial, order: Order, lean: number): Work<LeanResult> {
    if (trial === "risingVertical" || trial === "risingHorizontal") {
      if (!canYield) throw new NoAnswer("noPlasticMoments");
      const rising = trial === "risingVertical" ? "vertical" : "horizontal";
      const { factor, history } = yield* collapse(structureOf({ ...frame, lean }, effort), {
        order,
        rising,
        node,
      });
      return { sway: history.curve.at(-1)?.sway ?? 0, collapse: { factor, load: factor * totals[rising] } };
    }
    const share = { serviceVertical: 0, serviceForward: 1, serviceBackward: -1 }[trial];
    const pushed: Frame = {
      ...frame,
      members: frame.members.map((member) => (member.wx ? { ...member, wx: share * member.wx } : member)),
      loads: frame.loads.map((load) => ({ ...load, Fx: share * load.Fx })),
      pointLoads: frame.pointLoads?.map((load) => ({ ...load, Fx: share * load.Fx })),
      lean,
    };
    return { sway: item((yield* analyse(pushed, order, effort)).state.u, 3 * node) };
  }

  const cases: LeanCase[] = [];
  for (const trial of TRIALS) {
    const way = (totals.horizontal < 0 ? -1 : 1) * (trial === "serviceBackward" ? -1 : 1);
    for (const [index, lean] of [0, 0, ...leans.map((each) => way * each)].entries()) {
      const order = index === 0 ? 1 : 2;
      cases.push({
        trial,
        order,
        lean,
        initial: lean * height,
        result: yield* attemptWork(run(trial, order, lean)),
      });
    }
  }
  return cases;
}
