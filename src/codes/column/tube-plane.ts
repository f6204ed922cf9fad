// One plane of a filled tube under AISC 360-22: its effective length, and Mr = B1·Mnt + B2·Mlt.
import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atLeast, atMost } from "../../numerics/compare";
import { criticalLoad, slenderness } from "../../stability/member";
import { AISC } from "../composite/clauses";
import { EIeff } from "../composite/compression";
import type { TubeProperties } from "../composite/properties";
import { requireEffectiveLengthApplies } from "../composite/storey";
import type { Tube } from "../composite/walls";
import type { TubeCode } from "../design-code";
import type { Remark } from "../remarks";
import type { Sway } from "../storey-check";
import type { Axis, AxisResult } from "./column";
import { sortEnds } from "./member";

export interface TubePlane {
  readonly code: TubeCode;
  readonly tube: Tube;
  readonly properties: TubeProperties;
  readonly Ec: number;
  readonly axis: Axis;
  readonly sway: Sway;
  /** It sways by itself, as a cantilever does. */
  readonly alone: boolean;
  readonly direct: boolean;
  /** Held all along this plane. */
  readonly braced: boolean;
  /** Pr. */
  readonly Pu: number;
  readonly remarks: Remark[];
}

/** The direct analysis takes 0.8·τb of the rigidity, with τb = 0.8. */
const DIRECT_RIGIDITY = 0.64;
const NOTIONAL_LOAD = 0.002;
/** Past this B2 the notional loads act beside the lateral loads too. */
const NOTIONAL_ALWAYS_PAST = 1.7;
const CANTILEVER_K = 2;

/** Pinned at both ends, it adds nothing to the storey's stiffness. */
const leans = ({ restraint }: Axis): boolean =>
  typeof restraint !== "number" && restraint.every((ψ) => ψ === Infinity);

/** k as typed or from the charts, at least 1 with sway and at most 1 without. */
function ownLength({ axis, code, alone, remarks }: TubePlane, withSway: boolean, ledger?: Ledger): number {
  const { restraint } = axis;
  const clause = AISC.effectiveLength;
  if (typeof restraint !== "number")
    return code.column.effectiveLength(...restraint, withSway, ledger?.citing(clause));
  // Those who use the direct analysis write k = 1 for every column, which would hide a cantilever's own sway.
  if (alone) ledger?.check("unbracedCheck", "{k0} > 1", restraint > 1, clause);
  const least = alone && restraint <= 1 ? CANTILEVER_K : 1;
  const k = withSway ? Math.max(least, restraint) : Math.min(1, restraint);
  if (k > restraint) remarks.push([least > 1 ? "cantileverLength" : "kRaised", clause]);
  ledger?.step("effectiveLengthFactor", "k", `${withSway ? "max" : "min"}(${least}, {k0})`, k, clause);
  return k;
}

function unitLength(clause: string, ledger?: Ledger): number {
  ledger?.step("effectiveLengthFactor", "k", "1", 1, clause);
  return 1;
}

/**
 * The charts know nothing of the columns that lean on a frame. B2 does: the storey buckles when every load has grown
 * B2/(B2 − 1) times, and no column of its frames can outlast it.
 */
function withStoreyLength(
  { axis, sway, Pu, remarks }: TubePlane,
  own: number,
  EI: number,
  ledger?: Ledger,
): number {
  const clause = AISC.effectiveLength;
  ledger?.check("compressionCheck", "{Pu} > 0", Pu > 0, clause);
  if (Pu <= 0) return own;
  const storey = (Math.PI / axis.lu) * Math.sqrt((EI * (1 - 1 / sway.δs)) / Pu);
  ledger?.step("storeyLengthFactor", "ks", "π / {lu}·√({EIeff}·(1 − 1/{δs}) / {Pu})", storey, clause);
  ledger?.step("effectiveLengthFactor", "k", "max({k}, {ks})", Math.max(own, storey), clause);
  if (storey > own) remarks.push(["storeyLength", clause]);
  return Math.max(own, storey);
}

/** {Pu} over {Pc}, which must be less than 1. */
function bucklingShare(Pu: number, Pc: number, ledger?: Ledger): number {
  const stable = !atLeast(Pu, Pc);
  ledger?.check("stabilityCheck", "{Pu} < {Pc}", stable, AISC.B1);
  if (!stable) throw new NoAnswer("pastBucklingLoad", { Pu: [Pu, "force"], limit: [Pc, "force"] }, AISC.B1);
  return Pu / Pc;
}

type Magnifiers = Pick<AxisResult, "Cm" | "Pc" | "δns" | "δs"> & { readonly k: number };

function framedLength(member: TubePlane, EI: number, ledger?: Ledger): number {
  if (member.direct) return unitLength(AISC.directAnalysis, ledger);
  if (!member.sway.sways) return ownLength(member, false, ledger);
  if (leans(member.axis)) return unitLength(AISC.effectiveLength, ledger);
  return withStoreyLength(member, ownLength(member, true, ledger), EI, ledger);
}

function framed(member: TubePlane, EI: number, nominalEI: number, ledger?: Ledger): Magnifiers {
  const { axis, sway, code, Pu } = member;
  const k = framedLength(member, nominalEI, ledger);
  const Pc = criticalLoad(EI, Math.min(1, k), axis.lu);
  ledger?.step("criticalLoad", "Pc", "π²·{EI} / (min(1, {k})·{lu})²", [Pc, "force"], AISC.B1);
  const share = bucklingShare(Pu, Pc, ledger);
  const [M1, M2] = sortEnds(...axis.fixed, ["MA,ns", "MB,ns"], AISC.B1, ledger);
  const Cm = code.momentFactor(M1, M2, axis.transverseLoad ?? false, ledger?.trace);
  const δns = Math.max(1, Cm / (1 - share));
  ledger?.step("nonSwayMagnifier", "δns", "max(1, {Cm} / (1 − {Pu}/{Pc}))", δns, AISC.B1);
  return { k, Cm, Pc, δns, δs: sway.δs };
}

/** It is its own storey. Its gravity moment may be uniform, and then grows by the secant, which is more than B2. */
function cantilever(member: TubePlane, EI: number, ledger?: Ledger): Magnifiers {
  const { axis, sway, direct, Pu, remarks } = member;
  remarks.push(["unbracedAlone"]);
  const own = ownLength(member, true, ledger);
  const Pc = criticalLoad(EI, own, axis.lu, ledger?.citing(AISC.B2));
  const share = bucklingShare(Pu, Pc, ledger);
  const k = direct
    ? unitLength(AISC.directAnalysis, ledger)
    : sway.sways
      ? withStoreyLength(member, own, EI, ledger)
      : own;
  const δs = Math.max(sway.δs, 1 / (1 - share));
  ledger?.step("swayMagnifier", "δs", "max({δs}, 1 / (1 − {Pu}/{Pc}))", δs, AISC.B2);
  if (!direct) requireEffectiveLengthApplies(δs, ledger);
  const δns = 1 / Math.cos((Math.PI / 2) * Math.sqrt(share));
  ledger?.step("nonSwayMagnifier", "δns", "1 / cos(π/2·√({Pu}/{Pc}))", δns, AISC.B1);
  return { k, Cm: 1, Pc, δns, δs };
}

/**
 * The notional loads drift a storey by 0.002·(1 − 1/B2) of its height at most, and a column with both ends fixed takes
 * 6·EI/lu times that. A cantilever carries its own.
 */
function notionalMoment(
  { axis, sway, alone, Pu }: TubePlane,
  EI: number,
  δs: number,
  ledger?: Ledger,
): number {
  const clause = AISC.notionalLoads;
  const terms: (readonly [number, string])[] = [];
  // A cantilever's δs may be its own, which is no less than its storey's.
  const [fixity, drift] = [alone ? 3 : 6, NOTIONAL_LOAD * (1 - 1 / δs)];
  if (sway.sways && !leans(axis))
    terms.push([(fixity * EI * drift) / axis.lu, `${fixity}·{EI}·0.002·(1 − 1/{δs}) / {lu}`]);
  if (alone) terms.push([NOTIONAL_LOAD * Pu * axis.lu, "0.002·{Pu}·{lu}"]);
  const moment = Math.max(0, ...terms.map(([value]) => value));
  const formulas = terms.map(([, formula]) => formula).join(", ");
  ledger?.step(
    "notionalMoment",
    "Mnoc",
    terms.length > 1 ? `max(${formulas})` : formulas || "0",
    [moment, "moment"],
    clause,
  );
  return moment;
}

/**
 * The largest of each kind of moment are added, wherever along the column they lie. A row does not tell whether its
 * combination has lateral loads, so the notional moment is a floor on theirs, until the code adds it to every one.
 */
function requiredMoment(
  { axis, sway, remarks }: TubePlane,
  { δns, δs }: Pick<AxisResult, "δns" | "δs">,
  notional: number,
  ledger?: Ledger,
): AxisResult {
  const { fixed, lateral, span } = axis;
  const [As, Bs] = lateral ?? [0, 0];
  const clause = AISC.requiredStrength;
  const Mnt = Math.max(Math.abs(fixed[0]), Math.abs(fixed[1]), Math.abs(span ?? 0));
  const Mlt = Math.max(Math.abs(As), Math.abs(Bs));
  const adds = !atMost(δs, NOTIONAL_ALWAYS_PAST);
  const Mc = δns * Mnt + δs * (adds ? Mlt + notional : Math.max(Mlt, notional));
  const hasMinimum = notional > (adds ? 0 : Mlt);
  if (hasMinimum) remarks.push(["notionalAdded", AISC.notionalLoads]);
  const along = span === undefined ? "" : ", abs({Mt})";
  ledger?.step("restrainedMoment", "Mnt", `max(abs({MA,ns}), abs({MB,ns})${along})`, [Mnt, "moment"], clause);
  ledger?.step(
    "translationMoment",
    "Mlt",
    lateral ? "max(abs({MA,s}), abs({MB,s}))" : "0",
    [Mlt, "moment"],
    clause,
  );
  ledger?.check("notionalCheck", `{δs} > ${NOTIONAL_ALWAYS_PAST}`, adds, AISC.notionalLoads);
  const swaying = adds ? "({Mlt} + {Mnoc})" : "max({Mlt}, {Mnoc})";
  ledger?.step("magnifiedMoment", "Mc", `{δns}·{Mnt} + {δs}·${swaying}`, [Mc, "moment"], clause);
  const [MA, MB] = [fixed[0] + δs * As, fixed[1] + δs * Bs];
  return {
    δns,
    δs,
    sways: sway.sways,
    Mmin: notional,
    Mc,
    M0: Mnt + Mlt,
    ends: Math.abs(MB) >= Math.abs(MA) ? [MB, MA] : [MA, MB],
    eitherSign: true,
    hasMinimum,
  };
}

/** The plane's moment and, where it can buckle, its elastic buckling load, which the steps name {Pe}. */
export function checkTubePlane(member: TubePlane, ledger?: Ledger): readonly [AxisResult, Pe?: number] {
  const { tube, properties, Ec, axis, sway, alone, direct, braced, Pu } = member;
  if (Pu < 0 || braced) {
    ledger?.step("nonSwayMagnifier", "δns", "1", 1, AISC.B1);
    ledger?.step("notionalMoment", "Mnoc", "0", [0, "moment"], AISC.notionalLoads);
    return [requiredMoment(member, { δns: 1, δs: sway.δs }, 0, ledger)];
  }
  const nominalEI = EIeff(tube, properties, Ec, ledger);
  const EI = direct ? DIRECT_RIGIDITY * nominalEI : nominalEI;
  const formula = direct ? `${DIRECT_RIGIDITY}·{EIeff}` : "{EIeff}";
  ledger?.step("analysisRigidity", "EI", formula, [EI, "rigidity"], direct ? AISC.stiffness : AISC.B1);
  const found = alone ? cantilever(member, EI, ledger) : framed(member, EI, nominalEI, ledger);
  const moment = requiredMoment(member, found, notionalMoment(member, EI, found.δs, ledger), ledger);

  const { k, Cm, Pc } = found;
  const r = Math.sqrt(properties.Is / properties.As);
  ledger?.step("radiusOfGyration", "r", "√({Is} / {As})", [r, "size"], AISC.buckling);
  const ratio = slenderness(k, axis.lu, r, ledger?.citing(AISC.buckling));
  const Pe = criticalLoad(nominalEI, k, axis.lu);
  ledger?.step("tubeBucklingLoad", "Pe", "π²·{EIeff} / ({k}·{lu})²", [Pe, "force"], AISC.buckling);
  return [{ ...moment, k, slenderness: ratio, Cm, EI, Pc }, Pe];
}
