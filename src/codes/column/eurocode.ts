// One plane of a column by EN 1992-1-1 5.8. The storey's magnifier covers its sway, so the member is then braced.
import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atLeast } from "../../numerics/compare";
import { steelArea } from "../../sections/shapes";
import { criticalLoad, slenderness } from "../../stability/member";
import type { AxisResult, ColumnPlane } from "./column";
import {
  curvatureEccentricity,
  EC2,
  eurocodeLimit,
  imperfection,
  MAX_YIELD,
  nominalStiffness,
  stiffnessMagnifier,
  γc,
  γs,
} from "./eurocode-clauses";
import {
  barsInertia,
  depthOf,
  endMoments,
  faceDistance,
  grossInertia,
  lengthFactor,
  radiusOfGyration,
} from "./member";

/** φ(∞, t0) unless given: a usual value indoors, for ordinary concrete loaded at 28 days. */
export const FINAL_CREEP = 2.5;
export const CURVATURE_FACTOR = 10;

const LIMIT = `${EC2} 5.8.3.1`;
const EQUIVALENT = `${EC2} 5.8.8.2`;

interface Ratios {
  readonly φef: number;
  readonly n: number;
  readonly ω: number | undefined;
}

/** φef, as given or from the sustained share of the load. */
export function creepRatio({ column, settings, remarks }: ColumnPlane, ledger?: Ledger): number {
  const { βd } = column;
  const creep = settings.creep ?? FINAL_CREEP;
  const φef = column.φef ?? creep * βd;
  if (column.φef === undefined) {
    ledger?.step("creepRatio", "φef", `${creep}·{βd}`, φef, `${EC2} 5.8.4`);
    if (settings.creep === undefined && βd > 0) remarks.push(["creepAssumed"]);
  }
  return φef;
}

function ratiosOf(member: ColumnPlane, ledger?: Ledger): Ratios {
  const { column, Pu } = member;
  const { section, fc } = column;
  const φef = creepRatio(member, ledger);
  const concrete = (column.outline.area * fc) / γc;
  const n = Pu / concrete;
  const ω = section && (steelArea(section) * Math.min(section.fy, MAX_YIELD)) / γs / concrete;
  ledger?.step("relativeLoad", "n", `{Pu} / ({Ag}·{f'c}/${γc})`, n, LIMIT);
  if (ω !== undefined)
    ledger?.step(
      "mechanicalRatio",
      "ω",
      `{Ast}·min({fy}, ${MAX_YIELD} MPa)/${γs} / ({Ag}·{f'c}/${γc})`,
      ω,
      LIMIT,
    );
  return { φef, n, ω };
}

/** The storey's inclination puts no more than N·θi·l on one end, which is the imperfection of a cantilever. */
const MAX_INCLINED_LENGTH = 2;

/**
 * Pu·ei. Where the frame is unbraced, the imperfection is its inclination (5.2(7)): it takes the length with sway,
 * and the storey magnifies it as it does a lateral load. A column pinned at both ends only leans, and keeps its bow.
 */
export function imperfectionMoment(member: ColumnPlane, k: number, ledger?: Ledger): number {
  const { axis, sway, alone, code, Pu, withoutMinimum } = member;
  const { restraint, lu } = axis;
  if (withoutMinimum) {
    ledger?.step("imperfection", "ei", "0", [0, "length"], `${EC2} 5.8.9(2)`);
    return 0;
  }
  const typed = typeof restraint === "number";
  const unbraced = typed
    ? sway.sways || (restraint > 1 && !axis.borrowsRestraint)
    : sway.sways && Math.min(...restraint) < Infinity;
  if (alone || !unbraced) return Pu * imperfection(k, lu, ledger);

  const clause = `${EC2} 5.2(7)`;
  const steps = ledger?.scope(",s");
  const length = Math.min(MAX_INCLINED_LENGTH, lengthFactor({ ...member, remarks: [] }, true, steps));
  steps?.step(
    "effectiveLengthFactor",
    "k",
    `min(${MAX_INCLINED_LENGTH}, {k})`,
    length,
    code.column.lengthClause,
  );
  const ei = sway.δs * imperfection(length, lu, steps);
  ledger?.step("imperfection", "ei", "{δs}·{ei,s}", [ei, "length"], clause);
  member.remarks.push(["inclination", clause]);
  return Pu * ei;
}

export function eurocodeMember(member: ColumnPlane, ledger?: Ledger): AxisResult {
  const { code, settings, axis, alone, Pu, remarks } = member;
  const { sways, δs } = member.sway;
  const k = lengthFactor(member, alone, ledger);
  const λ = slenderness(
    k,
    axis.lu,
    radiusOfGyration(member, LIMIT, ledger),
    ledger?.citing(`${EC2} 5.8.3.2`),
  );
  const { M1, M2, M0, ends } = endMoments(member, ledger);
  const Mi = imperfectionMoment(member, k, ledger);
  const [M01, M02] = [M1 + Mi, M2 + Mi];
  ledger?.step("imperfectMoment", "M01", "{M1} + {Pu}·{ei}", [M01, "moment"], EQUIVALENT);
  ledger?.step("imperfectMoment", "M02", "{M2} + {Pu}·{ei}", [M02, "moment"], EQUIVALENT);

  const uniform = alone || axis.transverseLoad === true || M02 === 0;
  const Cm = uniform ? 1 : Math.max(0.4, 0.6 + (0.4 * M01) / M02);
  ledger?.step("momentFactor", "Cm", uniform ? "1" : "max(0.4, 0.6 + 0.4·{M01}/{M02})", Cm, EQUIVALENT);
  const imperfect = Mi > M2;
  ledger?.check("imperfectionCheck", "{Pu}·{ei} > {M2}", imperfect, LIMIT);
  const level = uniform || sways || imperfect;
  const rm = level ? 1 : M01 / M02;
  ledger?.step("endMomentRatio", "rm", level ? "1" : "{M01} / {M02}", rm, LIMIT);

  const ratios = ratiosOf(member, ledger);
  ledger?.check("compressionCheck", "{Pu} > 0", Pu > 0, LIMIT);
  const limit = Pu > 0 ? eurocodeLimit(ratios.n, rm, ratios.φef, ratios.ω, ledger) : undefined;
  const short = limit === undefined || !atLeast(λ, limit);
  if (limit !== undefined) ledger?.check("neglectCheck", "{k·lu/r} < {λlim}", short, LIMIT);
  const neglected = short && !(settings.alwaysMagnify && Pu > 0);
  if (neglected) remarks.push(["short", LIMIT]);

  const Mmin = code.minimumMoment(Pu, depthOf(member), settings.printing, ledger?.trace);
  const method = settings.eurocodeMethod === "curvature" ? byCurvature : byStiffness;
  const { EI, Pc, moment, formula, clause } = method(
    member,
    { ...ratios, λ, k, M0e: Cm * M02, neglected },
    ledger,
  );
  const [base, floor] = member.withoutMinimum ? [M02, "{M02}"] : [Math.max(M02, Mmin), "{M02}, {M2,min}"];
  const Mc = Math.max(base, moment);
  const δns = base > 0 ? Mc / base : 1;
  if (Mc === Mmin && Mmin > M02) remarks.push(["minimumGoverns"]);
  ledger?.step("magnifiedMoment", "Mc", `max(${floor}${formula && `, ${formula}`})`, [Mc, "moment"], clause);
  ledger?.step("nonSwayMagnifier", "δns", base > 0 ? `{Mc} / max(${floor})` : "1", δns, clause);
  // The imperfection can act against either end's moment.
  const eitherSign = imperfect || M2 < Mmin || M1 < Mi || axis.span !== undefined;
  return {
    k,
    slenderness: λ,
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
    hasMinimum: Pu > 0,
  };
}

interface State extends Ratios {
  readonly λ: number;
  readonly k: number;
  readonly M0e: number;
  readonly neglected: boolean;
}

/** The moment between the ends, and its formula; 0 and none where second-order effects are ignored. */
interface SecondOrder {
  readonly EI?: number;
  readonly Pc?: number;
  readonly moment: number;
  readonly formula: string;
  readonly clause: string;
}

function byStiffness(
  member: ColumnPlane,
  { φef, n, λ, k, M0e, neglected }: State,
  ledger?: Ledger,
): SecondOrder {
  const { column, axis, Ec, Pu } = member;
  const clause = `${EC2} 5.8.7`;
  const Ic = grossInertia(member, clause, ledger);
  const Is = barsInertia(member, clause, ledger);
  const steel = Is === undefined ? undefined : column.Es * Is;
  const EI = nominalStiffness({ fck: column.fc, Ecm: Ec, Ic, φef, n, λ, steel }, ledger);
  const Pc = criticalLoad(EI, k, axis.lu, ledger?.citing(clause));
  // k2 falls with the slenderness, so a stocky column's nominal stiffness says nothing of its stability.
  if (neglected) return { EI, Pc, moment: 0, formula: "", clause: LIMIT };
  member.remarks.push([steel === undefined ? "nominalStiffnessWithoutBars" : "nominalStiffness", clause]);
  return { EI, Pc, moment: stiffnessMagnifier(Pu, Pc, ledger) * M0e, formula: "{δ}·{Cm}·{M02}", clause };
}

function byCurvature(
  member: ColumnPlane,
  { φef, n, ω, λ, k, M0e, neglected }: State,
  ledger?: Ledger,
): SecondOrder {
  const { column, axis, settings, Pu } = member;
  const { section } = column;
  const clause = `${EC2} 5.8.8`;
  if (neglected) return { moment: 0, formula: "", clause: LIMIT };
  const Is = barsInertia(member, clause, ledger);
  if (!section || Is === undefined || ω === undefined) throw new NoAnswer("needsBars", {}, clause);

  const [face, faceText] = faceDistance(member);
  const d = face + Math.sqrt(Is / steelArea(section));
  ledger?.step("steelDepth", "d", `${faceText} + √({Ise}/{Ast})`, [d, "size"], `${EC2} 5.8.8.3`);
  const [εyd, c] = [section.fy / γs / section.Es, settings.curvatureFactor ?? CURVATURE_FACTOR];
  const e2 = curvatureEccentricity({ fck: column.fc, εyd, d, φef, n, ω, λ, l0: k * axis.lu, c }, ledger);
  member.remarks.push(["nominalCurvature", clause]);
  return { moment: M0e + Pu * e2, formula: "{Cm}·{M02} + {Pu}·{e2}", clause };
}
