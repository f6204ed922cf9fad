// Unequal end moments by a method that assumes a shape, and so knows only equal ones.
// The equivalent moment of 0.6 + 0.4·r is a fit that leaves the load out. A slender column softens beside its
// larger end and gives way there sooner than the fit says, so its real deflected shape bounds the result.
// That bound stops at what the method gives with equal ends: a column that carries M1 at both ends, and r·M1 at
// both ends, carries the moments between. So the result has no step as r leaves 1.
import { NoAnswer } from "../no-answer";
import type { Trace } from "../trace";
import { GEOMETRIC, type Bound, type SlenderMember, type MomentRange } from "./column";
import { endLimits } from "./end-sections";
import { GENERAL, generalRange } from "./general-method";
import { assumedShapeRange, EACH_END_THROUGHOUT, type Shape } from "./model-column";

const holdsSome = (range: MomentRange): boolean => range.largest >= Math.max(0, range.least());

/** Undefined when the column stands under no moment. */
function deflectedRange(member: SlenderMember): MomentRange | undefined {
  try {
    return generalRange(member);
  } catch (error) {
    if (error instanceof NoAnswer && ["buckled", "noMomentLeft"].includes(error.reason)) return undefined;
    throw error;
  }
}

/** The moments that the equivalent moment allows, and that either the deflected shape or equal ends confirm. */
export function unequalEndsRange(member: SlenderMember, method: Shape): MomentRange {
  const { bending, Le, ea } = member;
  const equivalent = assumedShapeRange(member, method);
  if (!holdsSome(equivalent)) return equivalent;

  const throughout = assumedShapeRange(member, method, EACH_END_THROUGHOUT);
  const equal = holdsSome(throughout) ? throughout : undefined;
  const deflected = deflectedRange(member);
  const confirming = deflected && !(equal && equal.largest > deflected.largest) ? deflected : equal;
  if (!confirming) {
    throw new NoAnswer("noMomentLeft", { N: [bending.N, "force"], Le: [Le, "length"], ea: [ea, "length"] });
  }

  const governing = confirming.largest < equivalent.largest ? confirming : equivalent;
  const inSpan =
    governing === deflected ? "deflectedShape" : governing === equal ? "equalEnds" : "equivalentMoment";
  const bound = governing.mode === "endExhaustion" ? "endExhaustion" : inSpan;

  let lower: { range: MomentRange; least: number } | undefined;
  const lowerBound = (): { range: MomentRange; least: number } => {
    const own = { range: equivalent, least: equivalent.least() };
    if (equal && equal.least() <= Math.max(0, own.least)) return own;
    const [lowest = own] = [equal, deflected]
      .flatMap((range) => (range ? { range, least: range.least() } : []))
      .sort((a, b) => a.least - b.least);
    return lowest.least > own.least ? lowest : own;
  };
  return {
    largest: governing.largest,
    mode: governing.mode,
    modeTest: governing.modeTest,
    state: governing.state,
    bound,
    least: () => (lower ??= lowerBound()).least,
    leastAtMost: equivalent.leastAtMost,
    explainLeast: (trace) => (lower ??= lowerBound()).range.explainLeast?.(trace),
    explain(trace) {
      governing.explain(trace);
      traceBounds(member, { equivalent, deflected, equal, governing }, bound, trace);
    },
  };
}

interface Ranges {
  readonly equivalent: MomentRange;
  readonly deflected: MomentRange | undefined;
  readonly equal: MomentRange | undefined;
  readonly governing: MomentRange;
}

/** A bound under which the column carries no moment is shown as 0. */
function traceBounds({ bending, ratio }: SlenderMember, ranges: Ranges, bound: Bound, trace: Trace): void {
  const values = {
    "M1,ext": [endLimits(bending, ratio).largest, "moment"],
    "M1,eq": [ranges.equivalent.largest, "moment"],
    "M1,def": [ranges.deflected?.largest ?? 0, "moment"],
    "M1,ig": [ranges.equal?.largest ?? 0, "moment"],
  } as const;
  const clause = GEOMETRIC;
  const governing = bound === "deflectedShape" ? GENERAL : clause;
  trace({ name: "endSectionBound", symbol: "M1,ext", result: values["M1,ext"], clause });
  trace({ name: "equivalentMomentBound", symbol: "M1,eq", result: values["M1,eq"], clause });
  trace({ name: "deflectedShapeBound", symbol: "M1,def", result: values["M1,def"], clause: GENERAL });
  trace({ name: "equalEndsBound", symbol: "M1,ig", result: values["M1,ig"], clause });
  trace({ name: "governingBound", symbol: "", result: bound, clause: governing });
  trace({
    name: "firstOrderMoment",
    symbol: "M1",
    formula: "min({M1,ext}, {M1,eq}, max({M1,def}, {M1,ig}))",
    values,
    result: [ranges.governing.largest, "moment"],
    clause: governing,
  });
}
