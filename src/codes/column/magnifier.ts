// One plane of a column by the moment magnifier, as ACI 318, NSR and NTC have it.
import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atLeast, atMost } from "../../numerics/compare";
import { criticalLoad, nonSwayMagnifier, requireStable, slenderness } from "../../stability/member";
import { MAX_MOMENT_GROWTH, MAX_SLENDERNESS, type MagnifierRules } from "../column-rules";
import { STIFFNESS_FACTOR } from "../storey-check";
import type { AxisResult, ColumnPlane } from "./column";
import { depthOf, endMoments, lengthFactor, radiusOfGyration, sortEnds } from "./member";
import { memberRigidity } from "./rigidity";

/** What δns multiplies: nothing, the end moment, or (NSR-98's design C) its gravity part. */
type LocalEffect = "none" | "whole" | "gravity";

export function magnify(member: ColumnPlane, rules: MagnifierRules, ledger?: Ledger): AxisResult {
  const { code, settings, axis, sway, alone, Pu, remarks } = member;
  const { sways, δs } = sway;
  const clause = rules.magnifierClause;
  const k = lengthFactor(member, sways || alone, ledger);
  const r = radiusOfGyration(member, rules.neglectClause, ledger);
  const ratio = slendernessRatio(k, axis.lu, r, rules, ledger);

  const { M1, M2, M0, ends } = endMoments(member, ledger);
  const limit = code.slendernessLimit(M1, M2, sways || alone, ledger?.trace);
  const strict = rules.strictLimit[sways || alone ? "sway" : "braced"];
  const short = strict ? !atLeast(ratio, limit) : atMost(ratio, limit);
  ledger?.check("neglectCheck", `{k·lu/r} ${strict ? "<" : "≤"} {(k·lu/r)lim}`, short, rules.neglectClause);
  const effect = localEffect(member, rules, short && !settings.alwaysMagnify, r, ledger);

  const Mmin = code.minimumMoment(Pu, depthOf(member), settings.printing, ledger?.trace);
  const floor = member.withoutMinimum ? 0 : Mmin;
  const minimum = M2 < floor;
  if (!member.withoutMinimum) ledger?.check("minimumCheck", "{M2} < {M2,min}", minimum, clause);
  if (minimum) remarks.push(["minimumGoverns"]);
  const floored = member.withoutMinimum ? "{M2}" : "max({M2}, {M2,min})";
  ledger?.step("momentToMagnify", "M2,d", floored, [Math.max(M2, floor), "moment"], clause);
  const uniform = alone || axis.transverseLoad === true || (minimum && !settings.actualMomentFactor);
  const [smaller, larger] =
    effect === "gravity" && !uniform ? sortEnds(...axis.fixed, ["MA,ns", "MB,ns"], clause, ledger) : [M1, M2];
  const Cm = code.momentFactor(smaller, larger, uniform, ledger?.trace);

  const EI = memberRigidity(member, rules, Math.max(M0, Mmin), ledger);
  const braced = sways ? lengthFactor(member, false, ledger) : k;
  const Pc = criticalLoad(EI, braced, axis.lu, ledger?.citing(rules.rigidityClause));
  let δns = 1;
  if (effect === "none") {
    requireStable(Pu, Pc, STIFFNESS_FACTOR, ledger?.citing(clause));
    ledger?.step("nonSwayMagnifier", "δns", "1", 1, short ? rules.neglectClause : rules.along.clause);
  } else {
    δns = nonSwayMagnifier(Pu, Pc, Cm, STIFFNESS_FACTOR, ledger?.citing(clause));
  }

  const Mc =
    effect === "gravity" ? designC(member, δns, M2, floor, rules, ledger) : δns * Math.max(M2, floor);
  if (effect !== "gravity") ledger?.step("magnifiedMoment", "Mc", "{δns}·{M2,d}", [Mc, "moment"], clause);
  requireModestGrowth(member, rules, { Mc, M2, first: Math.max(M0, Mmin) }, ledger);
  const eitherSign = minimum || axis.span !== undefined || (effect === "gravity" && M1 < 0);
  // Design C has the magnified minimum as a floor of its own.
  const hasMinimum = minimum || (effect === "gravity" && Mc === δns * Mmin);
  return {
    k,
    slenderness: ratio,
    limit,
    Cm,
    EI,
    Pc,
    δns,
    δs,
    sways,
    Mmin,
    Mc,
    M0,
    ends,
    eitherSign,
    hasMinimum,
  };
}

/** The ratio that the edition's limits apply to. */
export function slendernessOf(
  k: number,
  lu: number,
  r: number,
  rules: MagnifierRules,
  ledger?: Ledger,
): number {
  const { neglectClause, byFreeLength } = rules;
  const ratio = byFreeLength
    ? (Math.max(1, k) * lu) / r
    : slenderness(k, lu, r, ledger?.citing(neglectClause));
  if (byFreeLength) ledger?.step("slenderness", "k·lu/r", "max(1, {k})·{lu} / {r}", ratio, neglectClause);
  return ratio;
}

function slendernessRatio(k: number, lu: number, r: number, rules: MagnifierRules, ledger?: Ledger): number {
  const ratio = slendernessOf(k, lu, r, rules, ledger);
  const clause = rules.maxSlendernessClause;
  if (!clause) return ratio;
  ledger?.check("methodLimit", `{k·lu/r} ≤ ${MAX_SLENDERNESS}`, atMost(ratio, MAX_SLENDERNESS), clause);
  if (!atMost(ratio, MAX_SLENDERNESS))
    throw new NoAnswer("tooSlender", { ratio, limit: MAX_SLENDERNESS }, clause);
  return ratio;
}

function localEffect(
  member: ColumnPlane,
  rules: MagnifierRules,
  neglected: boolean,
  r: number,
  ledger?: Ledger,
): LocalEffect {
  const { sway, axis, column, Pu, remarks } = member;
  const { clause, when } = rules.along;
  if (neglected) {
    remarks.push(["short", rules.neglectClause]);
    return "none";
  }
  // The test on lu/r tells where the end moments alone peak between the ends; a span moment is there already.
  if (!sway.sways || when === "always" || axis.span !== undefined) {
    remarks.push(sway.sways ? ["slenderWithSway", clause] : ["slender", rules.magnifierClause]);
    return "whole";
  }
  const measure = (axis.lu / r) * Math.sqrt(Pu / (column.fc * column.outline.area));
  const between = when === ">" ? !atMost(measure, 35) : atLeast(measure, 35);
  ledger?.check("alongCheck", `{lu}/{r}·√({Pu}/({f'c}·{Ag})) ${when} 35`, between, clause);
  if (rules.globalEffects) {
    remarks.push([between ? "designB" : "designC", clause]);
    return between ? "whole" : "gravity";
  }
  remarks.push([between ? "slenderWithSway" : "endsGovern", clause]);
  return between ? "whole" : "none";
}

/** Where gravity opposes the lateral load, magnifying it would lower the moment, so M2 is a floor. */
function designC(
  { axis, sway, withoutMinimum }: ColumnPlane,
  δl: number,
  M2: number,
  Mmin: number,
  rules: MagnifierRules,
  ledger?: Ledger,
): number {
  const [As, Bs] = axis.lateral ?? [0, 0];
  const [A, B] = [δl * axis.fixed[0] + sway.δs * As, δl * axis.fixed[1] + sway.δs * Bs];
  const Mc = Math.max(Math.abs(A), Math.abs(B), M2, δl * Mmin);
  const end = (name: string): string =>
    `abs({δns}·{M${name},ns}${axis.lateral ? ` + {δs}·{M${name},s}` : ""})`;
  ledger?.step(
    "magnifiedMoment",
    "Mc",
    `max(${end("A")}, ${end("B")}, {M2,d}${withoutMinimum ? "" : ", {δns}·{M2,min}"})`,
    [Mc, "moment"],
    rules.along.clause,
  );
  return Mc;
}

/**
 * The limit of 1.4 on second-order moments. Where the gravity and lateral moments nearly cancel, the end moment grows
 * by more than δs with no instability behind it, so the storey's share of the growth counts as δs at most.
 * The steps name {Mc}, {M2}, {M0}, {M2,min} and {δs}.
 */
export function requireModestGrowth(
  { remarks, sway, isFurtherCase }: ColumnPlane,
  { momentLimit }: MagnifierRules,
  { Mc, M2, first: atFirstOrder }: Record<"Mc" | "M2" | "first", number>,
  ledger?: Ledger,
): void {
  if (!momentLimit || isFurtherCase) return;
  const { clause, endsOnly } = momentLimit;
  const first = Math.max(atFirstOrder, M2 / sway.δs);
  const second = endsOnly ? M2 : Mc;
  const within = atMost(second, MAX_MOMENT_GROWTH * first);
  ledger?.check(
    "methodLimit",
    `{${endsOnly ? "M2" : "Mc"}} ≤ ${MAX_MOMENT_GROWTH}·max({M0}, {M2,min}, {M2}/{δs})`,
    within,
    clause,
  );
  if (!within)
    throw new NoAnswer("momentGrowth", { ratio: second / first, limit: MAX_MOMENT_GROWTH }, clause);
  if (!atMost(Mc, MAX_MOMENT_GROWTH * first)) remarks.push(["pastOtherEditionsLimit", clause]);
}
