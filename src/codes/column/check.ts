// A column under one combination, from its storey to its section.
import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atLeast, atMost } from "../../numerics/compare";
import type { DesignCode } from "../design-code";
import type { Remark } from "../remarks";
import { storeySway, type Sway } from "../storey-check";
import { CodeSection } from "../strength/code-section";
import { checkSection, type Demand, type Moment, type Verdict } from "../strength/demand";
import { traceAreas } from "../strength/steps";
import type { Axis, AxisResult, Column, Settings } from "./column";
import { eurocodeMember } from "./eurocode";
import { magnify } from "./magnifier";
import { areaOf } from "./member";

export interface ColumnResult {
  readonly x: AxisResult;
  readonly y: AxisResult | undefined;
  /** The design axial load. */
  readonly Pu: number;
  /** Absent where the section's strength is not known. */
  readonly verdict: Verdict | undefined;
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

/** Gives a refusal its clause, and says when it is the second axis's. */
function onAxis<T>(across: boolean, clause: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    throw new NoAnswer(error.reason, error.values, `${across ? "y; " : ""}${error.clause ?? clause}`);
  }
}

export function checkColumn(
  code: DesignCode,
  column: Column,
  settings: Settings,
  ledgers?: Ledgers,
): ColumnResult {
  const { section, outline } = column;
  const rules = code.column;
  const ledger = ledgers?.x;
  const coded = section && new CodeSection(section, code.strength, settings.printing, true);
  if (ledger && coded) traceAreas(coded, ledger);
  else
    ledger?.step(
      "sectionArea",
      "Ag",
      outline.round ? "π·{h}²/4" : "{b}·{h}",
      [areaOf(outline), "area"],
      code.strength.clause,
    );

  const swayOf = ({ storey }: Axis, across: boolean): Sway =>
    onAxis(across, code.storey.magnifierClause, () =>
      storeySway(code.storey, storey, across ? ledgers?.y : ledger),
    );
  const swayX = swayOf(column.x, false);
  const swayY = column.y && swayOf(column.y, true);
  const global = rules.method === "magnifier" && rules.globalEffects === true;
  const Pu = global ? withGlobalEffects(column, swayX, swayY, code, ledger) : column.Pu;
  ledger?.check("tensionCheck", "{Pu} ≥ 0", Pu >= 0, rules.lengthClause);
  if (Pu < 0) throw new NoAnswer("inTension", { Pu: [Pu, "force"] });
  const Ec =
    column.Ec ?? code.concreteModulus(column.fc, settings.mix ?? {}, settings.printing, ledger?.trace);

  const remarks: Remark[] = [];
  const plane = (axis: Axis, sway: Sway, across: boolean): AxisResult => {
    if (across) remarks.push(["secondAxis"]);
    remarks.push(sway.remark);
    if (global && sway.sways && axis.lateral && axis.Ps === undefined) remarks.push(["lateralAxialMissing"]);
    const member = { code, settings, column, axis, across, sway, Ec, Pu, remarks };
    const steps = across ? ledgers?.y : ledger;
    return rules.method === "magnifier"
      ? onAxis(across, rules.magnifierClause, () => magnify(member, rules, steps))
      : onAxis(across, rules.lengthClause, () => eurocodeMember(member, steps));
  };
  const x = plane(column.x, swayX, false);
  const y = column.y && swayY && plane(column.y, swayY, true);

  const unplaced = y !== undefined && section?.shape === "rectangle";
  const method = settings.biaxial ?? "rotatingAxis";
  const verdict = coded && !unplaced ? checkSection(coded, demandOf(Pu, x, y), method, ledger) : undefined;
  if (verdict?.ratio !== undefined)
    ledger?.check("strengthCheck", "{relacion} ≤ 1", verdict.passes, code.strength.clause);
  remarks.push(...(verdict?.remarks ?? [[unplaced ? "barsUnplaced" : "noSection"] as const]));
  if (coded) remarks.push(...steelRemarks(coded, Pu));
  if (!y && outline.b < outline.h) remarks.push(["weakAxisUnchecked"]);
  if (global) remarks.push(["reconstructed"]);
  return { x, y, Pu, verdict, remarks };
}

/** NSR-98 magnifies the axial force of the lateral loads too. `Pu` holds it once already. */
function withGlobalEffects(
  column: Column,
  swayX: Sway,
  swayY: Sway | undefined,
  code: DesignCode,
  ledger?: Ledger,
): number {
  const [Ps, Psy] = [column.x.Ps, column.y?.Ps];
  if (Ps === undefined && Psy === undefined) return column.Pu;
  const Pu = column.Pu + (swayX.δs - 1) * (Ps ?? 0) + ((swayY?.δs ?? 1) - 1) * (Psy ?? 0);
  const terms = `${Ps === undefined ? "" : " + ({δs} − 1)·{Ps}"}${Psy === undefined ? "" : " + ({δs,y} − 1)·{Ps,y}"}`;
  ledger?.step("globalAxialLoad", "Pu", `{Pu}${terms}`, [Pu, "force"], code.storey.magnifierClause);
  return Pu;
}

function demandOf(
  P: number,
  { Mc, ends: [larger, other], eitherSign }: AxisResult,
  y: AxisResult | undefined,
): Demand {
  const design: Moment = [larger < 0 ? -Mc : Mc, "{Mc}"];
  // The other end's moment grows in the same proportion, so that nothing hangs on which of two equal ends is the larger.
  const share = eitherSign || larger === 0 ? -1 : other / larger;
  const second: Moment = [
    share * design[0],
    share === -1 ? "{Mc}" : "{Mc}·min(abs({MA}), abs({MB})) / max(abs({MA}), abs({MB}))",
  ];
  return { P, moments: [design, second], My: y?.Mc };
}

function steelRemarks({ section, rules, printing, Ag, Ast }: CodeSection, Pu: number): Remark[] {
  const [least, most] = rules.steelRatios(section, Pu / Ag, printing);
  if (!atLeast(Ast / Ag, least)) return [["littleSteel", rules.steelClause]];
  return atMost(Ast / Ag, most) ? [] : [["muchSteel", rules.steelClause]];
}
