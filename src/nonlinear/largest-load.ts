// The largest axial load: the load at which a column's range of moments stops holding what is asked of it.
import { NoAnswer, type Reason } from "../no-answer";
import { findRoot } from "../numerics/root";
import { Bending, TwoWayModel } from "../sections/bending";
import { squashLoad } from "../sections/equilibrium";
import type { Trace } from "../trace";
import { accidentalEccentricity, GEOMETRIC, type Column, type MomentRange } from "./column";
import { columnStrength, momentRange, smallestMoment } from "./strength";

const TOO_MUCH: readonly Reason[] = ["crushed", "buckled", "noMomentLeft"];

/** Unequal steel or softening can fail a column at one load and not at a higher one, so loads are tried upward. */
const STEPS = 8;

/** Of the load: a deflected shape gives its moment no more finely. */
const INTEGRATED = 1e-8;

/** The first load at which `margin` turns negative, or rather the last one before it. */
function lastLoad(column: Column, margin: (range: MomentRange, N: number) => number): number {
  const model = new TwoWayModel(column.section, column.laws);
  const member = { Le: column.Le, ea: accidentalEccentricity(column), ratio: column.ratio ?? 1 };
  const squash = squashLoad(model.forward);
  let tolerance = column.method === "general" ? INTEGRATED : 1e-12;
  const hopeless = -squash * column.section.h;
  let [holds, fails] = [0, squash];
  const marginAt = (N: number): number => {
    let value = hopeless;
    try {
      const range = momentRange({ ...member, bending: new Bending(model, N) }, column.method);
      if (range.bound) tolerance = range.bound === "deflectedShape" ? INTEGRATED : 1e-12;
      value = Math.max(hopeless, margin(range, N));
    } catch (error) {
      if (!(error instanceof NoAnswer && TOO_MUCH.includes(error.reason))) throw error;
    }
    if (value >= 0) holds = N;
    else fails = N;
    return value;
  };

  const isRegular = model.isSymmetric && !model.forward.some(({ material }) => material.softens);
  const steps = isRegular ? 1 : STEPS;
  let [below, above] = [marginAt(0), hopeless];
  for (let step = 1; step < steps && fails === squash; step++) {
    const value = marginAt((squash * step) / steps);
    if (value >= 0) below = value;
    else above = value;
  }
  if (!(below > 0)) return holds;
  const untilNarrow = (N: number): number => (fails - holds <= tolerance * fails ? 0 : marginAt(N));
  findRoot(untilNarrow, holds, fails, below, above);
  return holds;
}

/** The largest load at the first-order eccentricity `e1`, which is that of the larger end. */
export function largestLoad(column: Column, e1: number, trace?: Trace): number {
  const N = lastLoad(column, (range, load) => {
    const M1 = load * e1;
    const room = range.largest - M1;
    return M1 < range.leastAtMost && load > 0 ? Math.min(room, M1 - range.least()) : room;
  });
  if (!(N > 0)) throw new NoAnswer("noLoadLeft", { e1: [e1, "length"] });
  if (trace) {
    const result = [N, "force"] as const;
    trace({ name: "trialLoad", symbol: "N", result, clause: GEOMETRIC });
    const range = columnStrength({ ...column, N }, trace);
    const smallest = smallestMoment(range);
    const isLeast = range.leastAtMost > 0 && N * e1 - range.least() < range.largest - N * e1;
    const [symbol, bound] = isLeast ? ["M1,min", smallest] : ["M1", range.largest];
    trace({
      name: isLeast ? "reverseMomentResidual" : "momentResidual",
      symbol: "ΔM",
      formula: `{${symbol}} − {N}·{e1}`,
      values: { [symbol]: [bound, "moment"], N: result, e1: [e1, "length"] },
      result: [bound - N * e1, "moment"],
      clause: GEOMETRIC,
    });
    trace({ name: "largestAxialLoad", symbol: "Nu", result, clause: GEOMETRIC });
  }
  return N;
}

/** The largest load that the column carries with any first-order moment: the top of its interaction diagram. */
export function topLoad(column: Column): number {
  return lastLoad(column, (range) => range.largest - smallestMoment(range));
}
