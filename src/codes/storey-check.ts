// Whether a storey sways, and its magnifier, within the limits of one code.
import type { Ledger } from "../ledger";
import { NoAnswer, type Reason } from "../no-answer";
import { atLeast, atMost } from "../numerics/compare";
import { swayMagnifierByLoads } from "../stability/storey";
import type { Remark } from "./remarks";

export const STIFFNESS_FACTOR = 0.75;

export interface StoreyRules {
  readonly clause: string;
  readonly magnifierClause: string;
  /** The index takes the inelastic drift: NTC's Q or Eurocode 8's q multiplies it. */
  readonly usesFactor?: boolean;
  /** E.060: that factor is this share of the reduction coefficient R. */
  readonly shareOfR?: number;
  readonly nonSwayUpTo: number;
  /** An index equal to `nonSwayUpTo` already counts as sway. */
  readonly strict?: boolean;
  /** Above these indices the storey needs a second-order analysis, or more stiffness. */
  readonly approximateUpTo?: number;
  readonly stiffenAbove?: number;
  /** The largest δs of the form 1/(1 − Q), and of any form. */
  readonly indexFormUpTo?: number;
  readonly magnifierUpTo?: number;
  readonly allowsLoadForm?: boolean;
  /** NBR 6118: the index is the whole building's, γz = 1/(1 − Q) has this limit, and δs is this share of it. */
  readonly γz?: { readonly upTo: number; readonly share: number };
  /** NTC: walls with 85 % of the stiffness restrain the storey. */
  readonly bracingClause?: string;
  readonly gravityClause?: string;
  /** The edition caps second-order moments at 1.4 times the first-order ones. */
  readonly momentLimitClause?: string;
  /** ASCE 7: the limit depends on Cd and β. */
  readonly limitsByDuctility?: boolean;
  /** The same code's rules for its seismic chapter, where they differ. */
  readonly seismic?: StoreyRules;
  /** AISC: its own magnifier, in place of the thresholds and limits above. */
  readonly ownSway?: (storey: StoreyData, ledger?: Ledger) => Sway;
  readonly readsFramedLoad?: boolean;
  /** AISC: the rules of the direct analysis method. */
  readonly direct?: StoreyRules;
}

/** What is known of a storey. With nothing known it is taken not to sway. */
export interface StoreyData {
  readonly index?: number | undefined;
  /** A magnifier found elsewhere. */
  readonly δs?: number | undefined;
  readonly loads?: { readonly ΣPu: number; readonly ΣPc: number } | undefined;
  /** The share of its load that the columns of moment frames carry. */
  readonly framedShare?: number | undefined;
}

export interface Sway {
  readonly sways: boolean;
  readonly δs: number;
  readonly remark: Remark;
}

/** δs from the index of a storey that sways. */
export function indexMagnifier({ γz }: StoreyRules, index: number): number {
  return (γz?.share ?? 1) / (1 - index);
}

/** The steps name {Q}, {δs}, {ΣPu} and {ΣPc}. */
export function storeySway(rules: StoreyRules, storey: StoreyData, ledger?: Ledger): Sway {
  if (rules.ownSway) return rules.ownSway(storey, ledger);
  const { index, δs, loads } = storey;
  const { clause, magnifierClause } = rules;
  const sways = index === undefined ? undefined : classify(rules, index, ledger);
  if (δs !== undefined) ledger?.check("swayCheck", "{δs} > 1", δs > 1, magnifierClause);
  // No method gives 1 for a storey that its index shows to sway, unless the code lets walls overrule the index.
  const contradicted = δs === 1 && sways === true && !rules.bracingClause;
  if (δs !== undefined && !contradicted) {
    if (δs === 1 && !sways) return { sways: false, δs, remark: ["nonSway", clause] };
    const low = index !== undefined && !atLeast(δs, indexMagnifier(rules, index));
    return limited(rules, δs, low ? "swayGivenBelowIndex" : "swayGiven", ledger);
  }
  if (sways !== false && loads) {
    if (!rules.allowsLoadForm) throw new NoAnswer("noLoadForm", {}, magnifierClause);
    const trace = ledger?.citing(magnifierClause);
    const byLoads = swayMagnifierByLoads(loads.ΣPu, loads.ΣPc, STIFFNESS_FACTOR, trace);
    return limited(rules, byLoads, "swayByLoads", ledger);
  }
  if (index === undefined || !sways) {
    ledger?.step("swayMagnifier", "δs", "1", 1, clause);
    return { sways: false, δs: 1, remark: index === undefined ? ["assumedNonSway"] : ["nonSway", clause] };
  }

  const delta = indexMagnifier(rules, index);
  if (rules.γz) {
    const [γz, { upTo, share }] = [1 / (1 - index), rules.γz];
    ledger?.step("gammaZ", "γz", "1 / (1 − {Q})", γz, clause);
    ledger?.check("methodLimit", `{γz} ≤ ${upTo}`, atMost(γz, upTo), magnifierClause);
    if (!atMost(γz, upTo)) throw new NoAnswer("gammaZLimit", { gamma: γz, limit: upTo }, magnifierClause);
    ledger?.step("swayMagnifier", "δs", `${share}·{γz}`, delta, magnifierClause);
    return { sways: true, δs: delta, remark: ["swayByGammaZ", magnifierClause] };
  }
  const limit = rules.indexFormUpTo ?? Infinity;
  ledger?.step("swayMagnifier", "δs", "1 / (1 − {Q})", delta, magnifierClause);
  if (limit < Infinity)
    ledger?.check("methodLimit", `{δs} ≤ ${limit}`, atMost(delta, limit), magnifierClause);
  if (!atMost(delta, limit)) {
    const reason = rules.allowsLoadForm ? "indexFormLimit" : "magnifierLimit";
    throw new NoAnswer(reason, { delta, limit }, magnifierClause);
  }
  return { sways: true, δs: delta, remark: ["swayByIndex", magnifierClause] };
}

function classify(rules: StoreyRules, Q: number, ledger?: Ledger): boolean {
  const { clause, nonSwayUpTo, strict } = rules;
  ledger?.check("stabilityCheck", "{Q} < 1", Q < 1, clause);
  if (Q >= 1) throw new NoAnswer("storeyUnstable", { Q }, clause);
  const within = (limit: number | undefined, reason: Reason): void => {
    if (limit === undefined) return;
    ledger?.check("methodLimit", `{Q} ≤ ${limit}`, atMost(Q, limit), clause);
    if (!atMost(Q, limit)) throw new NoAnswer(reason, { Q, limit }, clause);
  };
  within(rules.stiffenAbove, "mustStiffen");
  within(rules.approximateUpTo, "indexPastMethod");

  const sways = strict ? atLeast(Q, nonSwayUpTo) : !atMost(Q, nonSwayUpTo);
  ledger?.check("swayCheck", `{Q} ${strict ? "≥" : ">"} ${nonSwayUpTo}`, sways, clause);
  return sways;
}

function limited(rules: StoreyRules, δs: number, remark: Remark[0], ledger?: Ledger): Sway {
  const { magnifierUpTo: limit, magnifierClause } = rules;
  if (limit !== undefined) {
    ledger?.check("methodLimit", `{δs} ≤ ${limit}`, atMost(δs, limit), magnifierClause);
    if (!atMost(δs, limit)) throw new NoAnswer("magnifierLimit", { delta: δs, limit }, magnifierClause);
  }
  return { sways: true, δs, remark: [remark, magnifierClause] };
}

export interface Storey {
  readonly ΣP: number;
  /** The stability index, with any factor. */
  readonly Q: number;
  /** That factor, which belongs to the earthquake and has no part in the check under gravity. */
  readonly factor?: number | undefined;
  readonly ΣPc?: number | undefined;
  readonly framedShare?: number | undefined;
  /** The factored gravity load, and its sustained share. */
  readonly gravity?: { readonly ΣP: number; readonly βd: number } | undefined;
  /** The walls' share of the storey's stiffness, and the diaphragm's stiffness over the frame's. */
  readonly bracing?: { readonly walls: number; readonly diaphragm: number } | undefined;
  readonly ductility?: { readonly Cd: number; readonly β: number } | undefined;
}

export interface StoreyResult {
  readonly sways: boolean;
  readonly δs: number;
  readonly remarks: readonly Remark[];
}

/** A storey under every rule of its code. The steps also name {ΣP}, {ΣPg}, {βd}, {muros}, {diafragma}, {Cd} and {β}. */
export function checkStorey(rules: StoreyRules, storey: Storey, ledger?: Ledger): StoreyResult {
  const { Q, ΣP, ΣPc, bracing, ductility } = storey;
  if (rules.bracingClause && bracing && Q < 1) {
    const [walls, diaphragm] = [atLeast(bracing.walls, 0.85), atLeast(bracing.diaphragm, 10)];
    ledger?.check("bracingCheck", "{muros} ≥ 0.85", walls, rules.bracingClause);
    ledger?.check("bracingCheck", "{diafragma} ≥ 10", diaphragm, rules.bracingClause);
    if (walls && diaphragm) {
      ledger?.step("swayMagnifier", "δs", "1", 1, rules.bracingClause);
      return { sways: false, δs: 1, remarks: [["bracedByWalls", rules.bracingClause]] };
    }
  }
  if (rules.limitsByDuctility && ductility && Q < 1) {
    const limit = Math.min(0.25, 0.5 / (ductility.β * ductility.Cd));
    ledger?.step("indexLimit", "θmax", "min(0.25, 0.5 / ({β}·{Cd}))", limit, rules.clause);
    ledger?.check("methodLimit", "{Q} ≤ {θmax}", atMost(Q, limit), rules.clause);
    if (!atMost(Q, limit)) throw new NoAnswer("mustStiffen", { Q, limit }, rules.clause);
  }

  const loads = ΣPc === undefined ? undefined : { ΣPu: ΣP, ΣPc };
  if (loads) ledger?.step("storeyLoad", "ΣPu", "{ΣP}", [ΣP, "force"], rules.magnifierClause);
  const { sways, δs, remark } = storeySway(
    rules,
    { index: Q, loads, framedShare: storey.framedShare },
    ledger,
  );
  const remarks = [remark];
  if (rules.limitsByDuctility && !ductility) remarks.push(["driftLimitUnchecked", rules.clause]);
  if (rules.momentLimitClause && !atMost(δs, 1.4))
    remarks.push(["magnifierNearLimit", rules.momentLimitClause]);
  if (sways && rules.gravityClause) {
    if (storey.gravity) checkGravity(storey, storey.gravity, rules.gravityClause, ledger);
    else remarks.push(["gravityUnchecked", rules.gravityClause]);
  }
  return { sways, δs, remarks };
}

/** The stiffness that resists sway is divided by 1 + βd, as the load is sustained. δs ≤ 2.5 is an index of 0.6. */
function checkGravity(
  storey: Storey,
  gravity: NonNullable<Storey["gravity"]>,
  clause: string,
  ledger?: Ledger,
): void {
  const { Q, ΣP, ΣPc, factor } = storey;
  const elastic = factor === undefined ? "{Q}" : "{Q}/{factor}";
  const load = gravity.ΣP * (1 + gravity.βd);
  const index = ΣPc === undefined ? ((Q / (factor ?? 1)) * load) / ΣP : load / (STIFFNESS_FACTOR * ΣPc);
  const formula =
    ΣPc === undefined ? `${elastic}·{ΣPg}·(1 + {βd}) / {ΣP}` : "{ΣPg}·(1 + {βd}) / (0.75·{ΣPc})";
  requireGravityIndex(index, formula, clause, ledger);
}

/** The same check from a combination with no lateral load, whose δs is known. The steps name {δs} and {βd}. */
export function requireStableUnderGravity(
  { gravityClause }: StoreyRules,
  δs: number,
  βd: number,
  ledger?: Ledger,
): void {
  if (gravityClause)
    requireGravityIndex((1 - 1 / δs) * (1 + βd), "(1 − 1/{δs})·(1 + {βd})", gravityClause, ledger);
}

function requireGravityIndex(index: number, formula: string, clause: string, ledger?: Ledger): void {
  ledger?.step("gravityIndex", "Qg", formula, index, clause);
  ledger?.check("stabilityCheck", "{Qg} ≤ 0.6", atMost(index, 0.6), clause);
  if (!atMost(index, 0.6)) throw new NoAnswer("gravityUnstable", { Q: index }, clause);
}
