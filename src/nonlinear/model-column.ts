// The methods that assume a shape for the curvature, so that one section's curve gives the deflection.
// The model column takes a sine: the mechanical directrix is e = M(κ)/N, the geometric one is
// e = e1 + ea + κ·Le²/π², and the largest e1 lies where they touch (instability) or where the first one
// ends (exhaustion). Mirza and MacGregor take a parabola between the curvatures at mid-height and the ends.
import { NoAnswer } from "../no-answer";
import { findRoot } from "../numerics/root";
import type { BendingState, MomentCurvature } from "../sections/moment-curvature";
import type { Trace } from "../trace";
import { GEOMETRIC, type SlenderMember, type MomentRange } from "./column";
import { traceEndSection, traceState } from "./column-trace";
import { endLimits } from "./end-sections";

export type Shape = "model" | "mirza";

const MIRZA = "Mirza y MacGregor (1989)";

export function secondOrderEccentricity(Le: number, κ: number): number {
  return (Le / Math.PI) ** 2 * κ;
}

/** What turns the larger of two end moments into equal ones of the same effect. */
export function equivalentMomentFactor(ratio: number): number {
  return Math.max(0.4, 0.6 + 0.4 * ratio);
}

type Factor = readonly [Cm: number, formula: string];

/** The equal end moments, over M1, that stand for unequal ones: to bend the column forward (1), or the other way. */
type EndRule = (ratio: number, sign: 1 | -1) => Factor;

/** Bent the other way, the far end's moment leads. */
const EQUIVALENT: EndRule = (ratio, sign) => {
  if (sign > 0) return [equivalentMomentFactor(ratio), "max(0.6 + 0.4·{r}, 0.4)"];
  return ratio < 0 ? [0.4 * ratio, "0.4·{r}"] : [0.6 * ratio + 0.4, "0.6·{r} + 0.4"];
};

/** No credit for unequal ends: each end's moment acts over the whole length. */
export const EACH_END_THROUGHOUT: EndRule = (ratio, sign) => (sign > 0 ? [1, "max(1, {r})"] : [ratio, "{r}"]);

/** The column at its largest equal end moments, which include N·ea. */
interface Peak {
  readonly middle: BendingState;
  readonly endMoment: number;
  readonly κe: number;
}

function sinePeak(curve: MomentCurvature, Le: number): Peak | undefined {
  const loss = curve.N * secondOrderEccentricity(Le, 1);
  const middle = curve.peak(loss);
  return middle && { middle, endMoment: middle.M - loss * middle.κ, κe: 0 };
}

/** The ends' share of the deflection does not depend on κm, so the peak is found first and κe after it. */
function parabolaPeak(curve: MomentCurvature, Le: number): Peak | undefined {
  const loss = (curve.N * Le * Le) / 10;
  const middle = curve.peak(loss);
  if (!middle) return undefined;
  const spare = middle.M - loss * middle.κ;
  const excess = (κ: number): number => curve.at(κ).M + 0.25 * loss * κ - spare;
  const κe = findRoot(excess, 0, middle.κ, curve.straight.M - spare, 1.25 * loss * middle.κ);
  return { middle, endMoment: spare - 0.25 * loss * κe, κe };
}

export function assumedShapeRange(
  member: SlenderMember,
  method: Shape,
  rule: EndRule = EQUIVALENT,
): MomentRange {
  const { bending, Le, ea, ratio } = member;
  const { N, forward } = bending;
  const peakOf = method === "model" ? sinePeak : parabolaPeak;
  const peak = peakOf(forward, Le);
  if (!peak) throw new NoAnswer("buckled", { N: [N, "force"], Le: [Le, "length"] });

  const equivalent = peak.endMoment - N * ea;
  const inSpan = equivalent / rule(ratio, 1)[0];
  const ends = ratio < 1 ? endLimits(bending, ratio) : undefined;
  const leastEquivalent = (): number =>
    bending.model.isSymmetric
      ? -equivalent
      : N * ea - (peakOf(bending.reverse, Le)?.endMoment ?? bending.reverse.straight.M);

  // Bending the other way limits M1 from above in double curvature, and from below in single.
  const reverseBound = (): number => {
    const [needed, [Cm]] = [leastEquivalent(), rule(ratio, -1)];
    return Cm !== 0 ? needed / Cm : needed > 0 || ratio < 0 ? Infinity : -Infinity;
  };
  const inReverse = ratio < 0 ? reverseBound() : Infinity;
  const largest = Math.min(inSpan, inReverse, ends?.largest ?? Infinity);
  const least = (): number => Math.max(ratio < 0 ? -Infinity : reverseBound(), ends?.least ?? -Infinity);
  const leastAtMost = bending.model.isSymmetric ? 0 : ends ? Infinity : forward.straight.M + N * ea;
  const explainLeast = (trace: Trace): void => {
    const [other, smallest] = [peakOf(bending.reverse, Le), least()];
    if (!other || smallest === ends?.least) return;
    traceState(bending, bending.at(-other.middle.κ), trace);
    traceSpan(member, method, rule, other, -1, smallest, trace);
  };

  if (ends && ends.largest === largest) {
    const explain = (trace: Trace): void => traceEndSection(ends, ratio, trace);
    return { largest, mode: "endExhaustion", state: ends.state, least, leastAtMost, explain, explainLeast };
  }
  const reversed = inReverse < inSpan ? peakOf(bending.reverse, Le) : undefined;
  const [curve, governing] = reversed ? [bending.reverse, reversed] : [forward, peak];
  const isEarly = N * Le > 0 && governing.middle.κ < curve.ultimateCurvature;
  return {
    largest,
    mode: isEarly ? "instability" : "exhaustion",
    modeTest: reversed || N * Le === 0 ? undefined : isEarly ? "{κ} < {κu}" : "{κ} = {κu}",
    state: reversed ? bending.at(-reversed.middle.κ) : peak.middle,
    least,
    leastAtMost,
    explainLeast,
    explain: (trace) => traceSpan(member, method, rule, governing, reversed ? -1 : 1, largest, trace),
  };
}

/** The steps from a section's state to the first-order moment that the model column has with it. */
export function traceModelMoment(
  member: SlenderMember,
  middle: BendingState,
  M1: number,
  trace: Trace,
): void {
  traceSpan(member, "model", EQUIVALENT, { middle, endMoment: NaN, κe: 0 }, 1, M1, trace);
}

function traceSpan(
  member: SlenderMember,
  method: Shape,
  rule: EndRule,
  peak: Peak,
  sign: 1 | -1,
  M1: number,
  trace: Trace,
): void {
  const { bending, Le, ea, ratio } = member;
  const [κ, κe] = [sign * peak.middle.κ, sign * peak.κe];
  const isSine = method === "model";
  const e2 = isSine ? secondOrderEccentricity(Le, κ) : (Le * Le * (κ + 0.25 * κe)) / 10;
  const [Cm, factor] = rule(ratio, sign);
  const values = {
    κ: [κ, "curvature"],
    κe: [κe, "curvature"],
    Le: [Le, "length"],
    M: [sign * peak.middle.M, "moment"],
    N: [bending.N, "force"],
    ea: [ea, "length"],
    e2: [e2, "length"],
    r: ratio,
    Cm,
  } as const;
  const clause = isSine ? GEOMETRIC : MIRZA;
  if (!isSine) trace({ name: "endCurvature", symbol: "κe", result: values.κe, clause });
  trace({
    name: "secondOrderEccentricity",
    symbol: "e2",
    formula: isSine ? "{κ}·{Le}² / π²" : "{Le}²·({κ} + 0.25·{κe}) / 10",
    values,
    result: values.e2,
    clause,
  });
  if (ratio < 1) {
    trace({
      name: "equivalentEndMoments",
      symbol: "Cm",
      formula: factor,
      values,
      result: Cm,
      clause: GEOMETRIC,
    });
  }
  const span = sign > 0 ? "{M} − {N}·({ea} + {e2})" : "{M} − {N}·({e2} − {ea})";
  const formula = ratio < 1 ? `(${span}) / {Cm}` : span;
  trace({ name: "firstOrderMoment", symbol: "M1", formula, values, result: [M1, "moment"], clause });
}
