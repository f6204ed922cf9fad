// What every method does first with one plane of a column: its section, its lengths and its end moments.
import type { Ledger } from "../../ledger";
import { principal, principalAxes, type PrincipalAxes } from "../../sections/geometry";
import type { Direction, Outline } from "../../sections/outline";
import { NO_PRODUCT, PolygonOutline } from "../../sections/polygon";
import type { Bar, ReinforcedSection } from "../../sections/section";
import { barsOf, isIrregular, outlineOf, steelArea } from "../../sections/shapes";
import type { ColumnCode } from "../design-code";
import type { Sway } from "../storey-check";
import { spreadOfBars } from "../strength/bars";
import { ACROSS, POSITIVE } from "../strength/code-section";
import { barsMoment, barsMomentText, traceBarsInertias } from "../strength/polygon-steps";
import type { Axis, ColumnPlane } from "./column";

export function depthOf({ column: { outline }, across, depth }: ColumnPlane): number {
  return depth ?? (across ? outline.b : outline.h);
}

/** The bars' principal axes, where they do not lie along b and h. */
function skewBars(bars: readonly Bar[]): PrincipalAxes | undefined {
  const [alongH, alongB, product] = [
    barsMoment(bars, "y", "y"),
    barsMoment(bars, "x", "x"),
    barsMoment(bars, "x", "y"),
  ];
  return Math.abs(product) > NO_PRODUCT * (alongH + alongB) ? principal(alongH, alongB, product) : undefined;
}

/** The way in which a section buckles, where that is along neither b nor h: by its concrete, or else by its bars. */
export function weakAxisOf(section: ReinforcedSection): Direction | undefined {
  if (!isIrregular(section)) return undefined;
  return (outlineOf(section).product === 0 ? skewBars(barsOf(section)) : principalAxes(section))?.weak;
}

/** An outline that is weakest about neither axis has its least inertia in both planes. */
function planeInertia(outline: Outline, across: boolean): readonly [I: number, formula: string] {
  if (!(outline instanceof PolygonOutline)) return [outline.inertia(across), outline.inertiaFormula];
  if (outline.product === 0) return [outline.inertia(across), across ? "{Iyy}" : "{Ixx}"];
  return [principal(outline.inertia(false), outline.inertia(true), outline.product).least, "{Imin}"];
}

/** From the centroid to the compressed face, whichever way the member bends. */
export function faceDistance(member: ColumnPlane): readonly [distance: number, formula: string] {
  const { outline, section } = member.column;
  if (!section || !isIrregular(section)) return [depthOf(member) / 2, "{h}/2"];
  const weak = weakAxisOf(section);
  const ways = [member.across ? ACROSS : POSITIVE, ...(weak ? [weak] : [])];
  const least = Math.min(
    ...ways.flatMap(({ sin, cos }) => [outline.top({ sin, cos }), outline.top({ sin: -sin, cos: -cos })]),
  );
  return [least, `${Number((least / depthOf(member)).toFixed(14))}·{h}`];
}

export function grossInertia(member: ColumnPlane, clause: string, ledger?: Ledger): number {
  const [Ig, formula] = planeInertia(member.column.outline, member.across);
  ledger?.step("grossInertia", "Ig", formula, [Ig, "inertia"], clause);
  return Ig;
}

/** Ise about the section's centroid, as given or from its bars. Bars that are weakest about neither axis have their least. */
export function barsInertia(member: ColumnPlane, clause: string, ledger?: Ledger): number | undefined {
  const { axis, across, column } = member;
  const { section } = column;
  if (axis.Ise !== undefined || !section) return axis.Ise;
  if (column.outline instanceof PolygonOutline) {
    const [bars, axis] = [barsOf(section), across ? "x" : "y"] as const;
    const skew = skewBars(bars);
    const Ise = Math.max(0, skew?.least ?? barsMoment(bars, axis, axis));
    ledger?.step(
      "barsInertia",
      "Ise",
      skew ? traceBarsInertias(bars, ledger) : barsMomentText(bars, axis, axis),
      [Ise, "inertia"],
      clause,
    );
    return Ise;
  }
  const spread = spreadOfBars(section, across);
  const Ise = spread * steelArea(section) * (depthOf(member) / 2 - section.cover) ** 2;
  if (!ledger) return Ise;
  const share = Number(spread.toFixed(14));
  ledger.step(
    "barsInertia",
    "Ise",
    `${share === 1 ? "" : `${share}·`}{Ast}·({h}/2 − {rec})²`,
    [Ise, "inertia"],
    clause,
  );
  return Ise;
}

export function radiusOfGyration(member: ColumnPlane, clause: string, ledger?: Ledger): number {
  const { column, across, code } = member;
  const { outline } = column;
  const [I, inertia] = planeInertia(outline, across);
  const [r, formula] =
    outline.product === 0 && member.depth === undefined
      ? outline.radiusOfGyration(across, code.column.exactRadius ?? false)
      : [Math.sqrt(I / outline.area), `√(${inertia} / {Ag})`];
  ledger?.step("radiusOfGyration", "r", formula, [r, "size"], clause);
  return r;
}

/** What is assumed of a column that does not say: with a k above 1 in a storey that stands still, it sways by itself. */
export function swaysAlone({ restraint }: Axis, sway: Sway, code: ColumnCode, ledger?: Ledger): boolean {
  if (sway.sways || typeof restraint !== "number") return false;
  ledger?.check("unbracedCheck", "{k0} > 1", restraint > 1, code.column.lengthClause);
  return restraint > 1;
}

/** k for buckling with the ends free to sway, which is at least 1, or with them held, which is at most 1. */
export function lengthFactor(member: ColumnPlane, withSway: boolean, ledger?: Ledger): number {
  const { restraint } = member.axis;
  const { effectiveLength, lengthClause } = member.code.column;
  if (typeof restraint !== "number")
    return effectiveLength(...restraint, withSway, ledger?.citing(lengthClause));

  const k = withSway ? Math.max(1, restraint) : Math.min(1, restraint);
  if (k > restraint) member.remarks.push(["kRaised", lengthClause]);
  ledger?.step("effectiveLengthFactor", "k", `${withSway ? "max" : "min"}(1, {k0})`, k, lengthClause);
  return k;
}

/** The end moments as M2, the larger magnitude, and M1, the other, negative in double curvature. */
export function sortEnds(
  MA: number,
  MB: number,
  [a, b]: readonly [string, string],
  clause: string,
  ledger?: Ledger,
): [M1: number, M2: number] {
  const M2 = Math.max(Math.abs(MA), Math.abs(MB));
  const smaller = Math.min(Math.abs(MA), Math.abs(MB));
  const M1 = MA * MB < 0 ? -smaller : smaller;
  ledger?.step("largerEndMoment", "M2", `max(abs({${a}}), abs({${b}}))`, [M2, "moment"], clause);
  ledger?.check("endMomentCheck", "{M2} > 0", M2 > 0, clause);
  ledger?.step("smallerEndMoment", "M1", M2 > 0 ? `{${a}}·{${b}} / {M2}` : "0", [M1, "moment"], clause);
  return [M1, M2];
}

export interface EndMoments {
  readonly M1: number;
  readonly M2: number;
  readonly M0: number;
  readonly ends: readonly [number, number];
}

/** With the storey's magnifier on the moments of the lateral loads. Under a span moment, M1 and M2 are both the largest. */
export function endMoments({ axis, sway, code }: ColumnPlane, ledger?: Ledger): EndMoments {
  const clause = code.storey.magnifierClause;
  const { fixed, lateral, span } = axis;
  const [As, Bs] = lateral ?? [0, 0];
  const [MA, MB] = [fixed[0] + sway.δs * As, fixed[1] + sway.δs * Bs];
  const M0 = Math.max(Math.abs(fixed[0] + As), Math.abs(fixed[1] + Bs));
  if (ledger) {
    const sum = (end: string, factor: string): string =>
      `{M${end},ns}${lateral ? ` + ${factor}{M${end},s}` : ""}`;
    ledger.step(
      "firstOrderEndMoment",
      "M0",
      `max(abs(${sum("A", "")}), abs(${sum("B", "")}))`,
      [M0, "moment"],
      clause,
    );
    ledger.step("columnEndMoment", "MA", sum("A", "{δs}·"), [MA, "moment"], clause);
    ledger.step("columnEndMoment", "MB", sum("B", "{δs}·"), [MB, "moment"], clause);
  }
  const [M1, M2] = sortEnds(MA, MB, ["MA", "MB"], clause, ledger);
  const ends = Math.abs(MB) >= Math.abs(MA) ? ([MB, MA] as const) : ([MA, MB] as const);
  if (span === undefined) return { M1, M2, M0, ends };

  // Wherever the span moment lies, sway adds no more to it than to the end that it adds most to.
  const largest = Math.max(M2, Math.abs(span) + (sway.δs - 1) * Math.max(Math.abs(As), Math.abs(Bs)));
  const first = Math.max(M0, Math.abs(span));
  const added = lateral ? " + ({δs} − 1)·max(abs({MA,s}), abs({MB,s}))" : "";
  const cited = code.column.method === "magnifier" ? code.column.magnifierClause : code.column.lengthClause;
  ledger?.step("largestAlongMember", "M0", "max({M0}, abs({Mt}))", [first, "moment"], cited);
  ledger?.step("largestAlongMember", "M2", `max({M2}, abs({Mt})${added})`, [largest, "moment"], cited);
  ledger?.step("uniformMoment", "M1", "{M2}", [largest, "moment"], cited);
  return { M1: largest, M2: largest, M0: first, ends };
}
