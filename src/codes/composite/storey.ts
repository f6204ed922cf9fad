// B2, the multiplier of a storey's sway, for LRFD. AISC 360-22, appendices 7 and 8.
import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atLeast, atMost } from "../../numerics/compare";
import type { Remark } from "../remarks";
import type { StoreyData, StoreyRules, Sway } from "../storey-check";
import { AISC } from "./clauses";

const MOST_BY_EFFECTIVE_LENGTH = 1.5;

/** RM, from the share of the storey's load that the columns of moment frames carry. */
export function bowingReduction(framedShare: number): number {
  return 1 - 0.15 * framedShare;
}

/** From the storey's load over its buckling load, and the formula of that. */
function byBucklingLoad(share: number, formula: string, remark: Remark[0], ledger?: Ledger): Sway {
  const stable = !atLeast(share, 1);
  ledger?.check("stabilityCheck", `${formula} < 1`, stable, AISC.B2);
  if (!stable) throw new NoAnswer("storeyBuckles", { ratio: share }, AISC.B2);
  const δs = 1 / (1 - share);
  ledger?.step("swayMagnifier", "δs", `1 / (1 − ${formula})`, δs, AISC.B2);
  return { sways: δs > 1, δs, remark: [δs > 1 ? remark : "nonSway", AISC.B2] };
}

/** There is no index below which sway is ignored. The steps name {Q}, {δs}, {ΣPu}, {ΣPc}, {Pmf} and {ΣP}. */
function B2({ index, δs, loads, framedShare }: StoreyData, ledger?: Ledger): Sway {
  if (index !== undefined) {
    ledger?.check("stabilityCheck", "{Q} < 1", index < 1, AISC.B2);
    if (index >= 1) throw new NoAnswer("storeyUnstable", { Q: index }, AISC.B2);
  }
  if (δs !== undefined) {
    ledger?.check("swayCheck", "{δs} > 1", δs > 1, AISC.B2);
    const low = index !== undefined && !atLeast(δs, 1 / (1 - index));
    if (δs > 1) return { sways: true, δs, remark: [low ? "swayGivenBelowIndex" : "swayGiven", AISC.B2] };
    if (!index) return { sways: false, δs, remark: ["nonSway", AISC.B2] };
  }
  if (loads) return byBucklingLoad(loads.ΣPu / loads.ΣPc, "{ΣPu}/{ΣPc}", "swayByLoads", ledger);
  if (index === undefined) {
    ledger?.step("swayMagnifier", "δs", "1", 1, AISC.B2);
    return { sways: false, δs: 1, remark: ["assumedNonSway"] };
  }
  const isKnown = framedShare !== undefined;
  const RM = bowingReduction(framedShare ?? 1);
  ledger?.step("bowingReduction", "RM", isKnown ? "1 − 0.15·{Pmf}/{ΣP}" : "0.85", RM, AISC.B2);
  return byBucklingLoad(index / RM, "{Q}/{RM}", isKnown ? "swayByFrames" : "swayAllFramed", ledger);
}

/** The steps name {δs}. */
export function requireEffectiveLengthApplies(δs: number, ledger?: Ledger): void {
  const limit = MOST_BY_EFFECTIVE_LENGTH;
  ledger?.check("methodLimit", `{δs} ≤ ${limit}`, atMost(δs, limit), AISC.methodLimit);
  if (!atMost(δs, limit))
    throw new NoAnswer("pastEffectiveLengthMethod", { delta: δs, limit }, AISC.methodLimit);
}

export const BY_DIRECT_ANALYSIS: StoreyRules = {
  clause: AISC.B2,
  magnifierClause: AISC.B2,
  nonSwayUpTo: 0,
  allowsLoadForm: true,
  readsFramedLoad: true,
  ownSway: B2,
};

export const BY_EFFECTIVE_LENGTH: StoreyRules = {
  ...BY_DIRECT_ANALYSIS,
  ownSway(storey, ledger) {
    const sway = B2(storey, ledger);
    if (sway.sways) requireEffectiveLengthApplies(sway.δs, ledger);
    return sway;
  },
  direct: BY_DIRECT_ANALYSIS,
};
