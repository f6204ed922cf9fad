// One plane of a column by the standard column of NBR 6118 15.8. The storey's magnifier covers its sway (15.7.4).
import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atLeast, atMost } from "../../numerics/compare";
import { isSymmetric, isSymmetricAcross } from "../../sections/shapes";
import { leastThickness } from "../../sections/thickness";
import { swayEffectiveLength } from "../../stability/effective-length";
import { slenderness } from "../../stability/member";
import type { AxisResult, ColumnPlane } from "./column";
import { depthOf, endMoments, lengthFactor, radiusOfGyration } from "./member";
import {
  BY_CURVATURE,
  BY_STIFFNESS,
  byCurvature,
  byStiffness,
  LEAST_LIMIT,
  MAX_STANDARD_SLENDERNESS,
  NBR,
  standardLimit,
  type TotalMoment,
} from "./nbr-clauses";

const LENGTH = `${NBR} 15.6`;
const LIMIT = `${NBR} 15.8.2`;
const WALLS = `${NBR} 15.9`;

/** Past this ratio of its sides a column is a wall (14.4.2.4). */
const WALL_RATIO = 5;

/** le is the clear length plus the depth, or the distance between axes where that is less. Only a typed k can tell the second. */
function equivalentLength(member: ColumnPlane, alone: boolean, ledger?: Ledger): number {
  const { restraint, lu } = member.axis;
  const held = 1 + depthOf(member) / lu;
  if (typeof restraint === "number") {
    if (alone) return lengthFactor(member, true, ledger);
    const k = Math.max(1, Math.min(restraint, held));
    if (k === 1) member.remarks.push(["lengthAsGiven", LENGTH]);
    ledger?.step("effectiveLengthFactor", "k", "max(1, min({k0}, 1 + {h}/{lu}))", k, LENGTH);
    return k;
  }
  const k = alone ? Math.max(held, swayEffectiveLength(...restraint, ledger?.citing(LIMIT))) : held;
  ledger?.step("effectiveLengthFactor", "k", alone ? "max({k}, 1 + {h}/{lu})" : "1 + {h}/{lu}", k, LENGTH);
  return k;
}

/** A slender wall bows more at its compressed end than as a whole, which the standard column does not see. */
function requireNoSlenderWall(member: ColumnPlane, le: number, ledger?: Ledger): void {
  const { outline } = member.column;
  const thickness = leastThickness(outline);
  if (atMost(Math.max(outline.b, outline.h), WALL_RATIO * thickness)) return;
  if (outline.isPlain && depthOf(member) > thickness) return;
  const ratio = (Math.sqrt(12) * le) / thickness;
  const isStocky = !atLeast(ratio, LEAST_LIMIT);
  ledger?.check("wallCheck", `√12·{k}·{lu} / {bmin} < ${LEAST_LIMIT}`, isStocky, WALLS);
  if (!isStocky) throw new NoAnswer("slenderWall", { ratio, limit: LEAST_LIMIT }, WALLS);
}

/** The chosen method, for a section that it was written for. */
function methodOf(member: ColumnPlane, le: number, ledger?: Ledger): TotalMoment {
  const { column, settings, across, Pu: Nd, remarks } = member;
  const { outline, section, fc } = column;
  const isStiffness = settings.eurocodeMethod === "stiffness";
  const clause = isStiffness ? BY_STIFFNESS : BY_CURVATURE;
  // Bars spread evenly round a circle are symmetric for this purpose, even an odd number of them.
  if (section && !outline.hasDiameter && !(across ? isSymmetricAcross : isSymmetric)(section))
    throw new NoAnswer("needsSymmetry", {}, clause);
  if (isStiffness && (!outline.isPlain || outline.hasDiameter))
    throw new NoAnswer("needsRectangle", {}, clause);
  remarks.push([isStiffness ? "approximateStiffness" : "approximateCurvature", clause]);
  const standard = { Nd, h: depthOf(member), le };
  return isStiffness ? byStiffness(standard, ledger) : byCurvature(standard, outline.area, fc, ledger);
}

/**
 * The design moment is the larger of two totals: the loads', and the minimum moment's, which has αb = 1 and so
 * λ1 = 35 (15.3.2). That floors αb·M1d,A, and not only M1d,A.
 */
export function standardColumn(member: ColumnPlane, ledger?: Ledger): AxisResult {
  const { code, settings, column, axis, Pu, remarks, withoutMinimum } = member;
  const { sways, δs } = member.sway;
  // A cantilever keeps its length even where its storey carries it.
  const alone = member.alone || (axis.cantilever ?? (axis.borrowsRestraint && column.x.cantilever)) === true;
  const h = depthOf(member);
  const k = equivalentLength(member, alone, ledger);
  const λ = slenderness(k, axis.lu, radiusOfGyration(member, LIMIT, ledger), ledger?.citing(LIMIT));
  ledger?.check("compressionCheck", "{Pu} > 0", Pu > 0, LIMIT);
  if (Pu > 0 && !member.isFurtherCase) {
    const [limit, clause] = [MAX_STANDARD_SLENDERNESS, `${NBR} 15.8.3`];
    ledger?.check("methodLimit", `{k·lu/r} ≤ ${limit}`, atMost(λ, limit), clause);
    if (!atMost(λ, limit)) throw new NoAnswer("pastStandardColumn", { ratio: λ, limit }, clause);
    requireNoSlenderWall(member, k * axis.lu, ledger);
  }

  const { M1, M2, M0, ends } = endMoments(member, ledger);
  const Mmin = code.minimumMoment(Pu, h, settings.printing, ledger?.trace);
  const isBelow = !atLeast(M2, Mmin) || M2 === 0;
  if (Pu > 0) ledger?.check("minimumCheck", "{M2} < {M2,min}", isBelow, LIMIT);
  const uniform = alone || axis.transverseLoad === true || isBelow;
  const αb = uniform ? 1 : Math.max(0.4, 0.6 + (0.4 * M1) / M2);
  ledger?.step("momentFactor", "αb", uniform ? "1" : "max(0.4, 0.6 + 0.4·{M1}/{M2})", αb, LIMIT);

  const limit = Pu > 0 ? standardLimit(M2, Pu, h, αb, ledger) : undefined;
  const bowsPast = (bound: number | undefined, text: string): boolean => {
    if (bound === undefined) return false;
    ledger?.check("neglectCheck", `{k·lu/r} < ${text}`, !atLeast(λ, bound), LIMIT);
    return atLeast(λ, bound) || settings.alwaysMagnify === true;
  };
  const loadsBow = bowsPast(limit, "{λ1}");
  const minimumBows = !withoutMinimum && (loadsBow || bowsPast(limit && LEAST_LIMIT, `${LEAST_LIMIT}`));
  if (!loadsBow) remarks.push([minimumBows ? "onlyMinimumBows" : "short", LIMIT]);
  const total = loadsBow || minimumBows ? methodOf(member, k * axis.lu, ledger) : undefined;

  const own = total && loadsBow ? Math.max(M2, total(αb * M2, "{αb}·{M2}", "Md,tot")) : M2;
  const least = withoutMinimum ? 0 : total ? total(Mmin, "{M2,min}", "Md,min") : Mmin;
  if (!withoutMinimum && !total) ledger?.step("totalMoment", "Md,min", "{M2,min}", [least, "moment"], LIMIT);
  const Mc = Math.max(own, least);
  if (least > own) remarks.push(["minimumGoverns"]);
  const terms = ["{M2}", ...(loadsBow ? ["{Md,tot}"] : []), ...(withoutMinimum ? [] : ["{Md,min}"])];
  const clause = `${NBR} 15.8.3`;
  ledger?.step("magnifiedMoment", "Mc", `max(${terms.join(", ")})`, [Mc, "moment"], clause);
  const [base, floor] = withoutMinimum ? [M2, "{M2}"] : [Math.max(M2, Mmin), "max({M2}, {M2,min})"];
  const δns = base > 0 ? Mc / base : 1;
  ledger?.step("nonSwayMagnifier", "δns", base > 0 ? `{Mc} / ${floor}` : "1", δns, clause);
  return {
    k,
    slenderness: λ,
    limit,
    Cm: αb,
    δns,
    δs,
    sways,
    Mmin,
    Mc,
    M0,
    ends,
    eitherSign: least > own || axis.span !== undefined,
    // Sway can relieve the column, and the minimum may then govern its case with a rigid storey.
    hasMinimum: least > own || δs > 1,
    envelope: least,
  };
}
