// A column's strength under a given load, by any of the nonlinear methods.
import { NoAnswer } from "../no-answer";
import { Bending, TwoWayModel } from "../sections/bending";
import type { Trace } from "../trace";
import { accidentalEccentricity, GEOMETRIC, MECHANICAL } from "./column";
import type { LoadedColumn, SlenderMember, Method, MomentRange } from "./column";
import { traceCurve, traceState } from "./column-trace";
import { generalRange } from "./general-method";
import { assumedShapeRange } from "./model-column";
import { unequalEndsRange } from "./unequal-ends";

export function memberOf(column: LoadedColumn, trace?: Trace): SlenderMember {
  const model = new TwoWayModel(column.section, column.laws, trace);
  const ea = accidentalEccentricity(column, trace);
  const bending = new Bending(model, column.N);
  if (trace) traceCurve(bending.forward, trace);
  return { bending, Le: column.Le, ea, ratio: column.ratio ?? 1 };
}

export function momentRange(member: SlenderMember, method: Method = "model"): MomentRange {
  if (method === "general") return generalRange(member);
  return member.ratio < 1 ? unequalEndsRange(member, method) : assumedShapeRange(member, method);
}

/** The smallest first-order moment that the column carries: 0, unless it needs one. */
export function smallestMoment(range: MomentRange): number {
  return range.leastAtMost > 0 ? Math.max(0, range.least()) : 0;
}

/** Refuses a range that holds no moment, and records how its largest was found. */
export function confirmed<R extends MomentRange>(
  range: R,
  { bending, Le, ea }: SlenderMember,
  trace?: Trace,
): R {
  const { largest, state, mode } = range;
  const { N } = bending;
  if (trace) {
    traceState(bending, state, trace);
    const values = {
      κ: [state.κ, "curvature"],
      κu: [bending.forward.ultimateCurvature, "curvature"],
    } as const;
    trace({
      name: "failureMode",
      symbol: "",
      formula: range.modeTest,
      values,
      result: mode,
      clause: MECHANICAL,
    });
  }
  if (!(largest >= 0) || (largest < range.leastAtMost && largest < range.least())) {
    throw new NoAnswer("noMomentLeft", { N: [N, "force"], Le: [Le, "length"], ea: [ea, "length"] });
  }
  if (trace) {
    const smallest = smallestMoment(range);
    if (smallest > 0) traceSmallestMoment(smallest, trace);
    range.explain(trace);
  }
  return range;
}

export function traceSmallestMoment(smallest: number, trace: Trace): void {
  trace({ name: "smallestMoment", symbol: "M1,min", result: [smallest, "moment"], clause: GEOMETRIC });
}

/** The first-order moments that the column carries under its axial load. */
export function columnStrength(column: LoadedColumn, trace?: Trace): MomentRange {
  const member = memberOf(column, trace);
  return confirmed(momentRange(member, column.method), member, trace);
}
