// One plane of a column: its design moment, and every moment that its section must be checked for.
import type { Ledger } from "../../ledger";
import { attempt, NoAnswer } from "../../no-answer";
import { isSymmetric, isSymmetricAcross } from "../../sections/shapes";
import type { Moment, Moments } from "../strength/moment";
import type { AxisResult, ColumnPlane } from "./column";
import { eurocodeMember } from "./eurocode";
import { magnify, requireModestGrowth } from "./magnifier";
import { endMoments } from "./member";
import { standardColumn } from "./standard-column";

/** A member that cannot bow, being in tension or braced all along: only its storey magnifies its moments. */
function straightMember(member: ColumnPlane, ledger?: Ledger): AxisResult {
  const { code, sway, Pu, axis, across, remarks } = member;
  const { M2, M0, ends } = endMoments(member, ledger);
  const clause = code.storey.magnifierClause;
  if (Pu >= 0) remarks.push(["bracedAcross"]);
  else if (!across) remarks.push(["tension"]);
  ledger?.step("minimumMoment", "M2,min", "0", [0, "moment"], clause);
  ledger?.step("magnifiedMoment", "Mc", "{M2}", [M2, "moment"], clause);
  if (code.column.method === "magnifier" && M0 > 0)
    requireModestGrowth(member, code.column, { Mc: M2, M2, first: M0 }, ledger);
  const eitherSign = axis.span !== undefined;
  return { sways: sway.sways, δs: sway.δs, δns: 1, Mmin: 0, Mc: M2, M0, ends, eitherSign, hasMinimum: false };
}

export function designMoment(member: ColumnPlane, ledger?: Ledger): AxisResult {
  const rules = member.code.column;
  if (member.Pu < 0 || (member.across && member.settings.bracedAcross)) return straightMember(member, ledger);
  if (rules.method === "standardColumn") return standardColumn(member, ledger);
  return rules.method === "magnifier" ? magnify(member, rules, ledger) : eurocodeMember(member, ledger);
}

/** The design moment, with no steps or remarks. It is infinite where the member has no answer. */
function sizeOf(member: ColumnPlane): number {
  const result = attempt(() => designMoment({ ...member, remarks: [] }));
  return result instanceof NoAnswer ? Infinity : result.Mc;
}

/**
 * The plane's result, and the member that gave it. A cantilever's own magnifier covers its sway, so δs does not
 * act as well; but where the storey would carry it further than it goes alone, it is taken to move with the storey.
 */
export function checkPlane(member: ColumnPlane, ledger?: Ledger): [ColumnPlane, AxisResult] {
  const { alone, sway, axis, code, remarks, Pu } = member;
  if (alone && sway.sways && Pu >= 0) {
    const [own, carried] = [
      { ...member, sway: { ...sway, sways: false, δs: 1 } },
      { ...member, alone: false },
    ];
    if (axis.lateral && sizeOf(own) < sizeOf({ ...carried, isFurtherCase: true })) {
      remarks.push(["storeyCarriesCantilever"]);
      return [{ ...carried, alone }, designMoment(carried, ledger)];
    }
    ledger?.step("swayMagnifier", "δs", "1", 1, code.column.lengthClause);
    return checkPlane(own, ledger);
  }
  if (alone && Pu >= 0) remarks.push(["unbracedAlone"]);
  return [member, designMoment(member, ledger)];
}

export interface Bending {
  readonly member: ColumnPlane;
  /** The plane's own. */
  readonly ledger: Ledger | undefined;
  readonly result: AxisResult;
  /** With the code's minimum moment or imperfection. */
  design(): Moments;
  /** With the loads' own moments alone, for the case in which the minimum acts about the other axis. `quietly` records no steps. */
  actual(quietly?: boolean): Moments;
}

/**
 * Whether δs can lower the design moment: where the lateral moment opposes the other at an end, or where it
 * deepens the double curvature and so lowers Cm·M2.
 */
function swayRelieves({ axis: { fixed, lateral }, sway: { δs } }: ColumnPlane): boolean {
  if (!lateral || δs === 1) return false;
  if (fixed[0] * lateral[0] < 0 || fixed[1] * lateral[1] < 0) return true;
  const uniform = (factor: number): number => {
    const [A, B] = [fixed[0] + factor * lateral[0], fixed[1] + factor * lateral[1]];
    return Math.max(Math.abs(0.6 * A + 0.4 * B), Math.abs(0.4 * A + 0.6 * B));
  };
  return uniform(δs) < uniform(1);
}

/** The design moment with its sign, and then the other end's. `suffix` is that of the result's symbols. */
function signedMoments({ Mc, ends: [larger, other], eitherSign }: AxisResult, suffix: string): Moments {
  const [size, A, B] = [`{Mc${suffix}}`, `abs({MA${suffix}})`, `abs({MB${suffix}})`];
  const design = larger < 0 ? -Mc : Mc;
  // The other end's moment grows in the same proportion, so that nothing hangs on which of two equal ends is the larger.
  const share = eitherSign || larger === 0 ? -1 : other / larger;
  return [
    [design, size],
    [share * design, share === -1 ? size : `${size}·min(${A}, ${B}) / max(${A}, ${B})`],
  ];
}

/**
 * No design moment is below the one that a rigid storey would give, so the plane is worked again with δs = 1 where
 * sway relieves it. Such further runs record their steps only if their moments are used.
 */
export function bendingOf(member: ColumnPlane, result: AxisResult, ledger?: Ledger): Bending {
  const { across, column, sway, code } = member;
  const isEven = !column.section || (across ? isSymmetricAcross : isSymmetric)(column.section);
  const axisSuffix = across ? ",y" : "";
  const relieved = result.δs > 1 && swayRelieves(member);

  const momentsOf = (withoutMinimum: boolean, ledger?: Ledger): Moments => {
    const run = (rigid: boolean, steps?: Ledger): [AxisResult, Moments] => {
      if (!rigid && !withoutMinimum) return [result, signedMoments(result, axisSuffix)];
      const suffix = (rigid ? ",1" : "") + (withoutMinimum ? ",r" : "");
      const scope = steps?.scope(suffix);
      if (rigid) scope?.step("swayMagnifier", "δs", "1", 1, code.storey.magnifierClause);
      const { settings, column, axis, across, Ec, Pu } = member;
      // Written out: a spread that adds properties makes an object that is slow to read.
      const further: ColumnPlane = {
        code,
        settings,
        column,
        axis,
        across,
        Ec,
        Pu,
        alone: member.alone && !sway.sways,
        sway: rigid ? { ...sway, δs: 1 } : sway,
        isFurtherCase: true,
        withoutMinimum,
        remarks: [],
      };
      const found = designMoment(further, scope);
      return [found, signedMoments(found, suffix + axisSuffix)];
    };
    if (!relieved) return run(false, ledger)[1];
    const runs = [run(false), run(true)] as const;
    const rigidGoverns = runs[1][0].Mc > runs[0][0].Mc;
    if (rigidGoverns && !withoutMinimum) member.remarks.push(["swayRelieves"]);
    const used = (rigid: boolean): Moments => (ledger ? run(rigid, ledger) : runs[rigid ? 1 : 0])[1];
    const others: readonly Moment[] = isEven ? [] : used(!rigidGoverns);
    return [...used(rigidGoverns), ...others];
  };
  let design: Moments | undefined;
  const designMoments = (): Moments => (design ??= momentsOf(false, ledger));
  return {
    member,
    ledger,
    result,
    design: designMoments,
    actual: (quietly) =>
      result.hasMinimum ? momentsOf(true, quietly ? undefined : ledger) : designMoments(),
  };
}
