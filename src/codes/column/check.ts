// A column under one combination, from its storey to its section. Sizes in mm, forces in N, stresses in MPa.
import type { Ledger } from "../../ledger";
import { attempt, NoAnswer } from "../../no-answer";
import type { Outline } from "../../sections/outline";
import { placesBars } from "../../sections/shapes";
import type { DesignCode } from "../design-code";
import type { Remark } from "../remarks";
import { requireStableUnderGravity, storeySway, type Sway } from "../storey-check";
import { CodeSection } from "../strength/code-section";
import { traceAreas, traceOutline } from "../strength/steps";
import { bendingOf, checkPlane } from "./bending";
import type { Axis, AxisResult, Column, ColumnPlane, Settings } from "./column";
import { checkByAnalysis, needsAnalysis } from "./general";
import { swaysAlone } from "./member";
import { sizeFactor, THIN_CLAUSE, withSizeFactor } from "./thin-sections";
import { columnVerdict, isBent, type ColumnVerdict } from "./verdict";

export interface ColumnResult {
  readonly x: AxisResult;
  /** Absent where the other plane is braced, and where a column with no section fails in a plane that it does not describe. */
  readonly y: AxisResult | undefined;
  /** The design axial load. */
  readonly Pu: number;
  /** Absent where the section's strength is not known. */
  readonly verdict: ColumnVerdict | undefined;
  readonly remarks: readonly Remark[];
}

/** A ledger that holds the column's data, and its scope for the second axis, in which b and h change places. */
export interface Ledgers {
  readonly x: Ledger;
  readonly y: Ledger;
}

export function ledgersOf(ledger: Ledger): Ledgers {
  return { x: ledger, y: ledger.scope(",y", { b: "h", h: "b" }) };
}

/** A refusal in the plane of b. */
export class SecondAxisRefusal extends NoAnswer {}

/** Gives a refusal its clause, and says when it is the second axis's. */
export function onAxis<T>(across: boolean, clause: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    const { reason, values, clause: cited = clause } = error;
    throw across ? new SecondAxisRefusal(reason, values, `y; ${cited}`) : new NoAnswer(reason, values, cited);
  }
}

/** The plane of b of a column that says nothing of it: the first plane's length and ends, with no moment and no sway. */
export function unloadedAxis({ lu, restraint }: Axis, ledger?: Ledger): Axis {
  for (const end of ["MA,ns", "MB,ns"]) ledger?.step("absentMoment", end, "0", [0, "moment"], "");
  return { lu, restraint, borrowsRestraint: true, fixed: [0, 0], storey: {} };
}

/** Every check, with each absent input at its default. `judgeColumn` also asks whether those defaults matter. */
export function checkColumn(
  code: DesignCode,
  given: Column,
  settings: Settings,
  ledgers?: Ledgers,
): ColumnResult {
  const { section, outline } = given;
  const rules = code.column;
  const ledger = ledgers?.x;
  const coded = section && new CodeSection(section, code.strength, settings.printing, true);
  if (ledger && coded) traceAreas(coded, ledger);
  else ledger?.step("sectionArea", "Ag", outline.areaFormula, [outline.area, "area"], code.strength.clause);
  if (ledger) traceOutline(outline, ledger);
  const column = withSizeFactor(code, given, ledger, ledgers?.y);

  const isGravity = [column.x, column.y].every((axis) => !axis?.lateral?.[0] && !axis?.lateral?.[1]);
  const swayOf = ({ storey }: Axis, across: boolean, steps?: Ledger): Sway =>
    onAxis(across, code.storey.magnifierClause, () => {
      const sway = storeySway(code.storey, storey, steps);
      if (coded && isGravity && sway.sways) requireStableUnderGravity(code.storey, sway.δs, column.βd, steps);
      return sway;
    });
  const swayX = swayOf(column.x, false, ledger);
  const swayY = column.y && swayOf(column.y, true, ledgers?.y);
  const global = rules.globalEffects === true;
  const Pu = global
    ? withGlobalEffects(column, swayX, swayY, code.storey.magnifierClause, ledger)
    : column.Pu;
  ledger?.check("tensionCheck", "{Pu} ≥ 0", Pu >= 0, rules.lengthClause);
  if (Pu < 0 && !coded) throw new NoAnswer("inTension", { Pu: [Pu, "force"] });
  const Ec =
    column.Ec ??
    code.concreteModulus(
      column.fc,
      settings.mix ?? {},
      settings.printing,
      Pu < 0 ? undefined : ledger?.trace,
    );

  const remarks: Remark[] = column === given ? [] : [["thinColumn", THIN_CLAUSE]];
  const clause = rules.method === "magnifier" ? rules.magnifierClause : rules.lengthClause;
  const memberOf = (axis: Axis, sway: Sway, first?: ColumnPlane, steps?: Ledger): ColumnPlane => {
    const across = first !== undefined;
    const alone =
      axis.cantilever ?? (first && axis.borrowsRestraint ? first.alone : swaysAlone(axis, sway, code, steps));
    return { code, settings, column, axis, across, alone, sway, Ec, Pu, remarks };
  };
  const plane = (axis: Axis, sway: Sway, first?: ColumnPlane, steps?: Ledger): [ColumnPlane, AxisResult] => {
    const member = memberOf(axis, sway, first, steps);
    return onAxis(member.across, clause, () => checkPlane(member, steps));
  };
  remarks.push(swayX.remark);

  if (settings.analysis && Pu > 0) {
    const both = (steps?: Ledgers): [ColumnPlane, ColumnPlane] => {
      const along = memberOf(column.x, swayX, undefined, steps?.x);
      const axis = column.y ?? unloadedAxis(column.x, steps?.y);
      return [along, memberOf(axis, swayY ?? swayOf(axis, true, steps?.y), along, steps?.y)];
    };
    // With no section a column claims no pass, and a plane that it does not describe cannot ask for one.
    const asking = both().slice(0, coded || column.y ? 2 : 1);
    if (asking.some((member) => onAxis(member.across, clause, () => needsAnalysis(member)))) {
      if (!coded) throw new NoAnswer("needsBars");
      if (swayY) remarks.push(["secondAxis"], swayY.remark);
      else if (!settings.bracedAcross) remarks.push(["secondAxis"], ["secondAxisAssumed"]);
      const { x, y, verdict } = checkByAnalysis(settings.analysis, coded, both(ledgers), [
        ledger,
        ledgers?.y,
      ]);
      if (!placesBars(coded.section) && (!settings.bracedAcross || verdict.momentY))
        remarks.push(["barsPlacedSafely"]);
      const isShown = column.y !== undefined || !settings.bracedAcross;
      const all = [...verdict.faults, ...remarks, ...verdict.remarks];
      return { x, y: isShown ? y : undefined, Pu, verdict, remarks: all };
    }
    remarks.push(["generalNotNeeded"]);
  }
  const [first, x] = plane(column.x, swayX, undefined, ledger);

  let second: [ColumnPlane, AxisResult] | undefined;
  if (column.y && swayY) {
    remarks.push(["secondAxis"], swayY.remark);
    second = plane(column.y, swayY, first, ledgers?.y);
  } else if (settings.bracedAcross) {
    remarks.push(["bracedAcross"]);
  } else if (Pu >= 0) {
    // With no section the column claims no pass, so its first plane's numbers stand whatever the other does.
    const [steps, start] = [coded && ledgers?.y, remarks.length];
    const axis = unloadedAxis(column.x, steps);
    remarks.push(["secondAxis"], ["secondAxisAssumed"]);
    try {
      second = plane(axis, swayOf(axis, true, steps), first, steps);
      if (!coded)
        remarks.splice(start, Infinity, ...(outline.b < outline.h ? [["weakAxisUnshown"] as const] : []));
    } catch (error) {
      if (coded || !(error instanceof NoAnswer)) throw error;
      const unstable = error.reason === "unstable" || error.reason === "pastBucklingLoad";
      remarks.splice(start, Infinity, [unstable ? "otherAxisUnstable" : "otherAxisUnchecked", error.clause]);
    }
  }

  const bentAcross = second !== undefined && isBent(second[1]);
  const verdict =
    coded &&
    columnVerdict(
      coded,
      first,
      bendingOf(first, x, ledger),
      second && bendingOf(...second, ledgers?.y),
      ledger,
    );
  if (section && !placesBars(section) && (bentAcross || verdict?.momentY)) remarks.push(["barsPlacedSafely"]);
  if (global && rules.method === "magnifier") remarks.push(["reconstructed"]);
  const all: Remark[] = verdict
    ? [...verdict.faults, ...remarks, ...verdict.remarks]
    : [...remarks, ["noSection"]];
  return { x, y: second?.[1], Pu, verdict, remarks: all };
}

/** The axial load that `checkColumn` works with, for the limits on steel. A storey with no answer adds nothing to it. */
export function designLoad(code: DesignCode, { Pu, x, y }: Column, outline: Outline): number {
  const added = (axis: Axis | undefined): number => {
    const sway = code.column.globalEffects && axis?.Ps && attempt(() => storeySway(code.storey, axis.storey));
    return !sway || sway instanceof NoAnswer ? 0 : (sway.δs - 1) * (axis.Ps ?? 0);
  };
  return sizeFactor(code, outline) * (Pu + added(x) + added(y));
}

/** NSR-98, NBR 6118 and AISC magnify the axial force of the lateral loads too. `Pu` holds it once already. */
export function withGlobalEffects(
  column: Column,
  swayX: Sway,
  swayY: Sway | undefined,
  clause: string,
  ledger?: Ledger,
): number {
  const [Ps, Psy] = [column.x.Ps, column.y?.Ps];
  if (Ps === undefined && Psy === undefined) return column.Pu;
  const Pu = column.Pu + (swayX.δs - 1) * (Ps ?? 0) + ((swayY?.δs ?? 1) - 1) * (Psy ?? 0);
  const terms = `${Ps === undefined ? "" : " + ({δs} − 1)·{Ps}"}${Psy === undefined ? "" : " + ({δs,y} − 1)·{Ps,y}"}`;
  ledger?.step("globalAxialLoad", "Pu", `{Pu}${terms}`, [Pu, "force"], clause);
  return Pu;
}
