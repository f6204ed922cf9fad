// A column's verdict: the worst of its section's checks under the moments of both planes, its axial load and its steel.
import type { Ledger } from "../../ledger";
import { atLeast, atMost } from "../../numerics/compare";
import { isIrregular, placesBars } from "../../sections/shapes";
import type { Remark } from "../remarks";
import { CodeSection } from "../strength/code-section";
import { axialClause, axialShare, checkSection, type Demand, type Verdict } from "../strength/demand";
import { NO_MOMENT, type Moment } from "../strength/moment";
import { traceSection } from "../strength/steps";
import type { Bending } from "./bending";
import type { AxisResult, ColumnPlane, Settings } from "./column";
import { mayCheckPlanesApart } from "./eurocode-clauses";
import { checkIrregular } from "./irregular";
import { weakAxisOf } from "./member";
import { checkEnvelope, ENVELOPE_CLAUSE } from "./minimum-envelope";

/** `MR` belongs to the case in which the first plane has its design moment, and `MRy` to the second plane's. */
export interface ColumnVerdict extends Verdict {
  /** The ratio before the limits on steel count. */
  readonly strengthRatio: number;
  /** The limits on steel that the section breaks. */
  readonly faults: readonly Remark[];
}

/** By the loads' own moments, with the storey's magnifier or without it. */
export function isBent({ M0, ends: [larger] }: AxisResult): boolean {
  return M0 > 0 || larger !== 0;
}

/**
 * The minimum moment, or the imperfection, acts about one axis at a time (ACI 318-19 R6.6.4.5.4, EN 1992-1-1
 * 5.8.9(2)), beside the loads' own moment about the other. A column that its loads bend about one axis only is
 * checked in each plane by itself, where the code allows that.
 */
function casesOf(
  member: ColumnPlane,
  x: Bending,
  y: Bending | undefined,
  ledger?: Ledger,
): [Demand, Demand?] {
  const { Pu: P, code, column } = member;
  const rules = code.column;
  const moments = x.design();
  if (!y || y.result.Mc === 0) return [{ P, moments }];
  const [My, ...otherMy] = y.design();
  // The imperfection may lie along a weak axis that is in neither plane, so it acts in both at once.
  if (rules.method === "eurocode" && column.section && weakAxisOf(column.section))
    return [{ P, moments, My, otherMy }];
  const [bentX, bentY] = [isBent(x.result), isBent(y.result)];
  if (rules.method === "standardColumn") {
    // A slender plane bows even with no moment of its own, and its bow acts with the other plane's moment.
    const [own, ...otherOwn] = bentX ? y.actual() : [NO_MOMENT];
    return [
      own[0] === 0 ? { P, moments } : { P, moments, My: own, otherMy: otherOwn },
      { P, moments: bentY ? x.actual() : [NO_MOMENT], My, otherMy },
    ];
  }
  if (bentX && bentY) {
    if (rules.method === "magnifier" && rules.minimumAboutBothAxes) return [{ P, moments, My, otherMy }];
    if (!x.result.hasMinimum || !y.result.hasMinimum) return [{ P, moments, My, otherMy }];
    const [actual, ...otherActual] = y.actual();
    return [
      { P, moments, My: actual, otherMy: otherActual },
      { P, moments: x.actual(), My, otherMy },
    ];
  }

  const apart = (M: Moment, across: Moment): boolean =>
    mayCheckPlanesApart(column.outline, [x.result.slenderness, y.result.slenderness], M, across, ledger);
  const [inPlane, across]: [Demand, Demand] = [
    { P, moments },
    { P, moments: [NO_MOMENT], My, otherMy },
  ];
  if (rules.method !== "eurocode" || P <= 0 || member.settings.bracedAcross) return [inPlane, across];
  // The nominal curvature bows a slender column even in a plane that has no moment.
  const bows = member.settings.eurocodeMethod === "curvature";
  const [ownX, [ownY, ...otherOwn]] = [
    bentX || bows ? x.actual() : across.moments,
    bentY || bows ? y.actual() : [NO_MOMENT],
  ];
  return [
    ownY[0] === 0 || apart(moments[0], ownY) ? inPlane : { P, moments, My: ownY, otherMy: otherOwn },
    ownX[0][0] === 0 || apart(ownX[0], My) ? across : { P, moments: ownX, My, otherMy },
  ];
}

/** Two layers under moments about both axes take the weaker of their two placements across the width. */
function checkCase(coded: CodeSection, demand: Demand, settings: Settings, ledger?: Ledger): Verdict {
  const { section, rules, printing } = coded;
  if (placesBars(section) || !demand.My?.[0] || demand.moments[0][0] === 0)
    return checkSection(coded, demand, settings, ledger);
  const cornered = new CodeSection(section, rules, printing, true, true);
  const [halfway, inCorners] = [
    checkSection(coded, demand, settings),
    checkSection(cornered, demand, settings),
  ];
  const [weaker, verdict] = inCorners.ratio > halfway.ratio ? [cornered, inCorners] : [coded, halfway];
  return ledger ? checkSection(weaker, demand, settings, ledger) : verdict;
}

/** The steel over its greatest area, or its least area over the steel, where it is outside the code's limits. */
function steelFault(coded: CodeSection, Pu: number, ledger?: Ledger): readonly [number, Remark] | undefined {
  const { section, rules, printing, Ag, Ast } = coded;
  const clause = rules.steelClause;
  const [least, most, leastFormula = `${least}`] = rules.steelRatios(section, Pu / Ag, printing);
  const ρ = Ast / Ag;
  ledger?.step("steelRatio", "ρ", "{Ast} / {Ag}", ρ, clause);
  ledger?.step("leastSteel", "ρmin", leastFormula, least, clause);
  ledger?.step("mostSteel", "ρmax", `${most}`, most, clause);
  const within = atLeast(ρ, least) && atMost(ρ, most);
  ledger?.check("steelCheck", "{ρmin} ≤ {ρ} ≤ {ρmax}", within, clause);
  if (within) return undefined;
  return ρ < least ? [least / ρ, ["littleSteel", clause]] : [ρ / most, ["muchSteel", clause]];
}

/** After `traceAreas` and the steps of both planes. The steps end in {relacion} and its check. */
export function columnVerdict(
  coded: CodeSection,
  member: ColumnPlane,
  x: Bending,
  y: Bending | undefined,
  ledger?: Ledger,
): ColumnVerdict {
  return verdictOfCases(coded, member, casesOf(member, x, y, ledger), [x, y], ledger);
}

/** The one with the largest ratio. */
export function worstDemand(
  coded: CodeSection,
  demands: readonly Demand[],
  settings: Settings,
): Demand | undefined {
  const ratios = demands.map((demand) => checkCase(coded, demand, settings).ratio);
  return demands[ratios.indexOf(Math.max(...ratios))];
}

/**
 * `source` is what gave the moments: the planes that were magnified, or the ratio of a nonlinear analysis of the
 * whole column, 1/{λ} in the steps. That analysis has already turned an irregular section's moments.
 */
export function verdictOfCases(
  coded: CodeSection,
  { Pu, settings }: ColumnPlane,
  [firstCase, secondCase]: readonly [Demand, Demand?],
  source: readonly [Bending, Bending | undefined] | number,
  ledger?: Ledger,
): ColumnVerdict {
  const memberRatio = typeof source === "number" ? source : undefined;
  if (ledger) traceSection(coded, ledger, Pu < 0);
  const check = (demand: Demand, steps?: Ledger): Verdict =>
    isIrregular(coded.section) && typeof source !== "number"
      ? checkIrregular(coded, demand, source, demand === firstCase, steps)
      : checkCase(coded, demand, settings, steps);
  const first = check(firstCase, ledger);
  const second = secondCase && check(secondCase, ledger?.scope(",2"));
  const loaded = second && !atMost(second.ratio, first.ratio) ? second : first;
  const [x, y] = typeof source === "number" ? [] : source;
  const third = x?.result.envelope
    ? checkEnvelope(
        coded,
        Pu,
        [x.result.envelope, y?.result.envelope ?? 0],
        loaded.ratio,
        (demand, steps) => checkCase(coded, demand, { ...settings, biaxial: undefined }, steps),
        ledger?.scope(",3"),
      )
    : undefined;
  const worst = third ?? loaded;
  const remarks = [...worst.remarks];
  if (third) remarks.push(["envelopeGoverns", ENVELOPE_CLAUSE]);
  if (worst === second) remarks.push(["secondAxisGoverns"]);
  // A pass that only Bresler's formula gives must be told, whichever case has the larger ratio.
  for (const other of [first, second])
    if (other && !remarks.some(isBreslerPass)) remarks.push(...other.remarks.filter(isBreslerPass));

  const [axial, axialFormula] = axialShare(coded, Pu);
  if (!atMost(axial, worst.ratio)) remarks.push(["axialGoverns", axialClause(coded, Pu)]);
  const strengthRatio = Math.max(first.ratio, second?.ratio ?? 0, third?.ratio ?? 0, axial, memberRatio ?? 0);
  if (strengthRatio === memberRatio) remarks.push(["memberGoverns"]);
  const [excess = 0, fault] = steelFault(coded, Pu, ledger) ?? [];
  const counts = fault !== undefined && !settings.steelLimitsAdvise;
  const ratio = counts ? Math.max(strengthRatio, excess) : strengthRatio;
  const passes = atMost(ratio, 1);
  if (ledger) {
    const terms = ["{relacion}", ...(second ? ["{relacion,2}"] : []), axialFormula];
    if (third) terms.push("{relacion,3}");
    if (memberRatio !== undefined) terms.push("1 / {λ}");
    if (counts) terms.push("{ρmin} / {ρ}", "{ρ} / {ρmax}");
    ledger.step("governingRatio", "relacion", `max(${terms.join(", ")})`, ratio, coded.rules.clause);
    ledger.check("strengthCheck", "{relacion} ≤ 1", passes, coded.rules.clause);
  }
  const { moment, momentY } = worst;
  const [MR, MRy] = [first.MR, (second ?? first).MRy];
  return { passes, ratio, strengthRatio, MR, MRy, moment, momentY, remarks, faults: fault ? [fault] : [] };
}

const isBreslerPass = ([name]: Remark): boolean => name === "passesByBreslerAlone";
