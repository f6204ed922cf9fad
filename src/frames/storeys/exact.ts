import { NoAnswer } from "../../no-answer";
import { largestBy } from "../../numerics/lists";
import type { Work } from "../../numerics/work";
import type { Trace } from "../../trace";
import { analyse, secondOrder } from "../analysis";
import type { Effort } from "../effort";
import type { Frame } from "../model";
import { traceConvergence } from "../steps/elastic";
import { recorder } from "../steps/recorder";
import { layoutOf } from "./layout";
import { magnifications, type Magnification } from "./measures";

export const THESIS_STUDY = "Tesis de esbeltez, 3.3";

export function traceMagnification({ storey, first, second, delta }: Magnification, trace: Trace): void {
  const note = recorder(trace, `${THESIS_STUDY}: entrepiso ${storey.id}`);
  note("storeyMomentFirst", "M(1)", [first, "moment"]);
  note("storeyMomentSecond", "M(2)", [second, "moment"]);
  if (delta !== undefined) note("exactMagnifier", "δ", delta, "{M(2)} / {M(1)}");
}

/** The largest δ of a frame's storeys, by second-order analysis. */
export function* exactMagnifier(frame: Frame, effort: Effort, trace?: Trace): Work<number> {
  const first = yield* analyse(frame, 1, effort);
  const second = yield* secondOrder(first);
  const worst = largestBy(magnifications(first, second, layoutOf(frame).storeys), ({ delta = 0 }) => delta);
  if (worst.delta === undefined) throw new NoAnswer("noColumnMoment");
  if (trace) {
    traceConvergence(second, trace);
    traceMagnification(worst, trace);
  }
  return worst.delta;
}
