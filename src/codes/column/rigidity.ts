import type { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import type { ReinforcedSection } from "../../sections/section";
import { grossArea, placesBars, steelArea } from "../../sections/shapes";
import { grossRigidity, reinforcedRigidity } from "../../stability/member";
import type { MagnifierRules } from "../column-rules";
import { AXIAL_STEEL_STRESS } from "../strength/rules";
import type { ColumnPlane } from "./column";
import { barsInertia, depthOf, grossInertia } from "./member";

/** EI by the form that the user chose, among those of the edition. `Mu` is {M0}, and no less than {M2,min}. */
export function memberRigidity(
  member: ColumnPlane,
  rules: MagnifierRules,
  Mu: number,
  ledger?: Ledger,
): number {
  const { column, axis, settings, Ec } = member;
  const clause = rules.rigidityClause;
  const countsBars = axis.Ise !== undefined && rules.rigidityForms.includes("reinforced");
  const chosen = settings.rigidity ?? (countsBars ? "reinforced" : "gross");
  // Two layers do not tell Ise across the width, and the code allows the form that needs none.
  const unplaced = member.across && axis.Ise === undefined && column.section && !placesBars(column.section);
  const form = chosen === "reinforced" && unplaced ? "gross" : chosen;
  const Ig = grossInertia(member, clause, ledger);
  if (form === "gross") return grossRigidity(Ec, Ig, column.βd, ledger?.citing(clause));

  if (form === "reinforced") {
    const Ise = barsInertia(member, clause, ledger);
    if (Ise === undefined) throw new NoAnswer("needsBars", {}, clause);
    return reinforcedRigidity(Ec, Ig, column.Es, Ise, column.βd, ledger?.citing(clause));
  }
  if (!column.section) throw new NoAnswer("needsBars", {}, clause);
  ledger?.step("firstOrderEndMoment", "Mu", "max({M0}, {M2,min})", [Mu, "moment"], clause);
  const EI =
    (Ec * Ig * inertiaShare(column.section, depthOf(member), member.Pu, Mu, clause, ledger)) /
    (1 + column.βd);
  ledger?.step("rigidity", "EI", "{I/Ig}·{Ec}·{Ig} / (1 + {βd})", [EI, "rigidity"], clause);
  return EI;
}

/** I/Ig of a compression member: ACI 318-19 table 6.6.3.1.1(b), NSR-10 eq. C.10-8. */
export function inertiaShare(
  section: ReinforcedSection,
  h: number,
  Pu: number,
  Mu: number,
  clause: string,
  ledger?: Ledger,
): number {
  const [Ag, Ast] = [grossArea(section), steelArea(section)];
  const Po = 0.85 * section.fc * (Ag - Ast) + Math.min(section.fy, AXIAL_STEEL_STRESS) * Ast;
  const share = Pu > 0 ? (0.8 + (25 * Ast) / Ag) * (1 - Mu / (Pu * h) - (0.5 * Pu) / Po) : 0;
  const bounded = Math.min(0.875, Math.max(0.35, share));
  ledger?.step(
    "axialStrength",
    "Po",
    `0.85·{f'c}·({Ag} − {Ast}) + min({fy}, ${AXIAL_STEEL_STRESS} MPa)·{Ast}`,
    [Po, "force"],
    clause,
  );
  ledger?.check("compressionCheck", "{Pu} > 0", Pu > 0, clause);
  const formula = "min(0.875, max(0.35, (0.8 + 25·{Ast}/{Ag})·(1 − {Mu}/({Pu}·{h}) − 0.5·{Pu}/{Po})))";
  ledger?.step("inertiaShare", "I/Ig", Pu > 0 ? formula : "0.35", bounded, clause);
  return bounded;
}
