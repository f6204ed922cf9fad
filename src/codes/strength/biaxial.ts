// Strength under moments about both axes.
import type { Ledger } from "../../ledger";
import { findRoot } from "../../numerics/root";
import { isIrregular, isSymmetric, isSymmetricAcross } from "../../sections/shapes";
import { ACROSS, BACK_ACROSS, NEGATIVE, POSITIVE, type CodeSection, type Strength } from "./code-section";
import { ORIGIN, type Moment, type MomentPair } from "./moment";
import { ALIGNED, skewState } from "./skew-axis";
import { traceEccentric, traceUnderLoad } from "./steps";

/**
 * The strength under P that lies in the direction of (M, My), seen from the moment `from`, which the section must
 * carry. The neutral axis turns until it does. Unless the section is irregular, the state may be a mirror image.
 */
export function rotatingAxis(
  section: CodeSection,
  P: number,
  M: number,
  My: number,
  from: MomentPair = ORIGIN,
): Strength {
  if (isIrregular(section.section)) return freeAxis(section, P, { M: M - from.M, My: My - from.My }, from);
  if (My === 0) return section.underLoad(M < from.M ? NEGATIVE : POSITIVE, P);
  const symmetric = isSymmetric(section.section);
  if (M === 0 && symmetric) return section.underLoad(ACROSS, P);

  section.requireLoad(P);
  const folded = { M: symmetric ? Math.abs(M) : M - from.M, My: Math.abs(My) };
  const quick = skewState(section, P, folded, from);
  if (
    quick &&
    !section.isNearJump(quick) &&
    quick.direction.sin > 0 &&
    (!symmetric || quick.direction.cos > 0)
  )
    return quick;

  const aim = Math.atan2(folded.My, folded.M);
  const at = (θ: number): Strength => section.underLoad({ sin: Math.sin(θ), cos: Math.cos(θ) }, P);
  if (!symmetric) {
    const offAim = (θ: number): number => {
      const { φ, Mn, Mny } = at(θ);
      const angle = Math.atan2(φ * Math.abs(Mny), φ * Mn - from.M) - aim;
      return Math.abs(angle) < ALIGNED ? 0 : angle;
    };
    return at(findRoot(offAim, 0, Math.PI, -aim, Math.PI - aim));
  }
  const miss = (θ: number): number => {
    const { Mn, Mny, direction } = at(θ);
    const { sin, cos } = direction;
    const angle = θ + Math.atan2(Mny * cos - Mn * sin, Math.abs(Mny * sin + Mn * cos)) - aim;
    return Math.abs(angle) < ALIGNED ? 0 : angle;
  };
  return at(findRoot(miss, 0, Math.PI / 2, -aim, Math.PI / 2 - aim));
}

function freeAxis(coded: CodeSection, P: number, towards: MomentPair, from: MomentPair): Strength {
  const { M, My } = towards;
  if (My === 0 && isSymmetricAcross(coded.section)) return coded.underLoad(M < 0 ? NEGATIVE : POSITIVE, P);
  if (M === 0 && isSymmetric(coded.section)) return coded.underLoad(My < 0 ? BACK_ACROSS : ACROSS, P);
  coded.requireLoad(P);
  const quick = skewState(coded, P, M === 0 && My === 0 ? { M: 1, My: 0 } : towards, from);
  if (quick) return quick;

  // A state's moment never points straight away from its compressed side, so `miss` has no jump of a whole turn.
  const aim = Math.atan2(My, M);
  const at = (turn: number): Strength =>
    coded.underLoad({ sin: Math.sin(aim + turn), cos: Math.cos(aim + turn) }, P);
  const miss = (turn: number): number => {
    const { φ, Mn, Mny, direction } = at(turn);
    const { sin, cos } = direction;
    const [along, across] = [φ * Mn - from.M, φ * Mny - from.My];
    const angle = turn + Math.atan2(across * cos - along * sin, across * sin + along * cos);
    return Math.abs(angle) < ALIGNED ? 0 : angle;
  };
  return at(findRoot(miss, -Math.PI, Math.PI, -Math.PI, Math.PI));
}

/** Below this share of the centred strength, the reciprocal formula gives way to a straight line. */
export const BRESLER_FLOOR = 0.1;

/** Bresler's 1/PR = 1/PRx + 1/PRy − 1/PR0, before the cap. The steps name {ex}, {ey} and those of `traceSection`. */
export function breslerLoad(section: CodeSection, ex: number, ey: number, ledger?: Ledger): number {
  const clause = section.rules.biaxialClause;
  const uniaxial = (e: number, axis: "x" | "y"): number => {
    const strength = section.atEccentricity(e, axis === "y");
    const PR = strength.φ * strength.Pn;
    if (ledger) traceEccentric(section, strength, [`e${axis}`, e], ledger.scope(`,${axis}`));
    return PR;
  };
  const [PRx, PRy, PR0] = [uniaxial(ex, "x"), uniaxial(ey, "y"), section.factor.compression * section.P0];
  const PR = 1 / (1 / PRx + 1 / PRy - 1 / PR0);
  ledger?.step("centredStrength", "PR0", `${section.factor.compression}·{P0}`, [PR0, "force"], clause);
  ledger?.step("breslerLoad", "PR", "1 / (1/{PR,x} + 1/{PR,y} − 1/{PR0})", [PR, "force"], clause);
  ledger?.check("methodLimit", `{PR} ≥ ${BRESLER_FLOOR}·{PR0}`, PR >= BRESLER_FLOOR * PR0, clause);
  return PR;
}

export function breslerApplies(section: CodeSection, PR: number): boolean {
  return PR >= BRESLER_FLOOR * section.factor.compression * section.P0;
}

/** Demand over strength by Bresler's formula or, under a low load, M/MR + My/MRy in pure bending. Steps name {Pu}. */
export function breslerRatio(
  section: CodeSection,
  P: number,
  [M, formula]: Moment,
  [My, formulaY]: Moment,
  ledger?: Ledger,
): number {
  const clause = section.rules.biaxialClause;
  ledger?.check("compressionCheck", "{Pu} > 0", P > 0, clause);
  if (P > 0) {
    ledger?.step("loadEccentricity", "ex", `${M < 0 ? "−" : ""}${formula} / {Pu}`, [M / P, "length"], clause);
    ledger?.step("loadEccentricity", "ey", `${formulaY} / {Pu}`, [Math.abs(My) / P, "length"], clause);
    const PR = breslerLoad(section, M / P, My / P, ledger);
    if (breslerApplies(section, PR)) {
      const ratio = P / Math.min(PR, section.maxLoad);
      ledger?.step("demandRatio", "relacion", "{Pu} / min({PR}, {PR,max})", ratio, clause);
      return ratio;
    }
  }
  // Tension lowers the strength in bending, so it cannot be left out as a low compression is.
  const load = Math.min(P, 0);
  const [x, y] = [section.underLoad(M < 0 ? NEGATIVE : POSITIVE, load), section.underLoad(ACROSS, load)];
  const ratio = Math.abs(M / (x.φ * x.Mn)) + Math.abs(My / (y.φ * y.Mny));
  if (ledger) {
    ledger.step("bendingLoad", "Pf", "min({Pu}, 0)", [load, "force"], clause);
    traceUnderLoad(section, x, ["Pf", load], ledger.scope(",fx"));
    traceUnderLoad(section, y, ["Pf", load], ledger.scope(",fy"));
    ledger.step(
      "demandRatio",
      "relacion",
      `${formula} / abs({MR,fx}) + ${formulaY} / abs({MR,fy})`,
      ratio,
      clause,
    );
  }
  return ratio;
}
