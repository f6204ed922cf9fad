// What every method does first with one plane of a column: its section, its lengths and its end moments.
import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { steelArea } from "../../sections/shapes";
import { spreadOfBars } from "../strength/bars";
import type { Outline } from "../strength/zone";
import type { Member } from "./column";

export function depthOf({ column: { outline }, across }: Member): number {
  return across ? outline.b : outline.h;
}

export function areaOf({ b, h, round }: Outline): number {
  return (round ? Math.PI / 4 : 1) * b * h;
}

export function grossInertia(member: Member, clause: string, ledger?: Ledger): number {
  const { outline } = member.column;
  const Ig = (areaOf(outline) * depthOf(member) ** 2) / (outline.round ? 16 : 12);
  ledger?.step("grossInertia", "Ig", outline.round ? "π·{h}⁴/64" : "{b}·{h}³/12", [Ig, "inertia"], clause);
  return Ig;
}

/** For a method that cannot do without what `barsInertia` did not find. */
export function barsUnknown({ column }: Member, clause: string): NoAnswer {
  return new NoAnswer(column.section ? "barsUnplaced" : "needsBars", {}, clause);
}

/** Ise about the section's centre, as given or from its bars. Two layers do not tell it across the width. */
export function barsInertia(member: Member, clause: string, ledger?: Ledger): number | undefined {
  const { axis, across, column } = member;
  const { section } = column;
  if (axis.Ise !== undefined || !section || (across && section.shape === "rectangle")) return axis.Ise;
  const spread = spreadOfBars(section, across);
  const Ise = spread * steelArea(section) * (depthOf(member) / 2 - section.cover) ** 2;
  if (!ledger) return Ise;
  const share = Number(spread.toFixed(14));
  ledger.step(
    "barsInertia",
    "Ise",
    `${share === 1 ? "" : `${share}·`}{Ast}·({h}/2 − {rec})²`,
    [Ise, "inertia"],
    clause,
  );
  return Ise;
}

export function radiusOfGyration(member: Member, clause: string, ledger?: Ledger): number {
  const h = depthOf(member);
  const [r, formula] = member.column.outline.round
    ? [0.25 * h, "0.25·{h}"]
    : member.code.column.exactRadius
      ? [h / Math.sqrt(12), "{h} / √12"]
      : [0.3 * h, "0.3·{h}"];
  ledger?.step("radiusOfGyration", "r", formula, [r, "size"], clause);
  return r;
}

/** A k above 1 in a storey that does not sway: the column is free to sway by itself, as a cantilever is. */
export function swaysAlone({ axis, sway, code, remarks }: Member, ledger?: Ledger): boolean {
  if (sway.sways || typeof axis.restraint !== "number") return false;
  const alone = axis.restraint > 1;
  ledger?.check("unbracedCheck", "{k0} > 1", alone, code.column.lengthClause);
  if (alone) remarks.push(["unbracedAlone"]);
  return alone;
}

/** k for buckling with the storey's sway or, in a storey that has it, without. */
export function lengthFactor(member: Member, withSway: boolean, ledger?: Ledger): number {
  const { axis, sway, code } = member;
  const { restraint } = axis;
  const { lengthClause } = code.column;
  if (typeof restraint !== "number")
    return code.column.effectiveLength(...restraint, withSway, ledger?.citing(lengthClause));

  const [k, formula] = !sway.sways
    ? [restraint, "{k0}"]
    : withSway
      ? [Math.max(1, restraint), "max(1, {k0})"]
      : [Math.min(1, restraint), "min(1, {k0})"];
  if (k > restraint) member.remarks.push(["kRaised", lengthClause]);
  ledger?.step("effectiveLengthFactor", "k", formula, k, lengthClause);
  return k;
}

/** The end moments as M2, the larger magnitude, and M1, the other, negative in double curvature. */
export function sortEnds(
  MA: number,
  MB: number,
  [a, b]: readonly [string, string],
  clause: string,
  ledger?: Ledger,
): [M1: number, M2: number] {
  const M2 = Math.max(Math.abs(MA), Math.abs(MB));
  const smaller = Math.min(Math.abs(MA), Math.abs(MB));
  const M1 = MA * MB < 0 ? -smaller : smaller;
  ledger?.step("largerEndMoment", "M2", `max(abs({${a}}), abs({${b}}))`, [M2, "moment"], clause);
  ledger?.check("endMomentCheck", "{M2} > 0", M2 > 0, clause);
  ledger?.step("smallerEndMoment", "M1", M2 > 0 ? `{${a}}·{${b}} / {M2}` : "0", [M1, "moment"], clause);
  return [M1, M2];
}

export interface EndMoments {
  readonly M1: number;
  readonly M2: number;
  readonly M0: number;
  readonly ends: readonly [number, number];
}

/** With the storey's magnifier on the moments of the lateral loads. */
export function endMoments({ axis, sway, code }: Member, ledger?: Ledger): EndMoments {
  const clause = code.storey.magnifierClause;
  const { fixed, lateral } = axis;
  const [As, Bs] = lateral ?? [0, 0];
  const [MA, MB] = [fixed[0] + sway.δs * As, fixed[1] + sway.δs * Bs];
  const M0 = Math.max(Math.abs(fixed[0] + As), Math.abs(fixed[1] + Bs));
  if (ledger) {
    const sum = (end: string, factor: string): string =>
      `{M${end},ns}${lateral ? ` + ${factor}{M${end},s}` : ""}`;
    ledger.step(
      "firstOrderEndMoment",
      "M0",
      `max(abs(${sum("A", "")}), abs(${sum("B", "")}))`,
      [M0, "moment"],
      clause,
    );
    ledger.step("columnEndMoment", "MA", sum("A", "{δs}·"), [MA, "moment"], clause);
    ledger.step("columnEndMoment", "MB", sum("B", "{δs}·"), [MB, "moment"], clause);
  }
  const [M1, M2] = sortEnds(MA, MB, ["MA", "MB"], clause, ledger);
  return { M1, M2, M0, ends: Math.abs(MB) >= Math.abs(MA) ? [MB, MA] : [MA, MB] };
}
