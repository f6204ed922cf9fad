// A section against the moments that act on it under one axial load.
import type { Ledger } from "../../ledger";
import { atMost } from "../../numerics/compare";
import type { Remark } from "../remarks";
import { isSymmetric } from "./bars";
import { breslerRatio, rotatingAxis } from "./biaxial";
import { NEGATIVE, POSITIVE, type CodeSection, type Strength } from "./code-section";
import { traceSection, traceUnderLoad } from "./steps";

export type BiaxialMethod = "rotatingAxis" | "bresler";

/** A signed moment in the plane of h, and the formula of its magnitude in the steps. */
export type Moment = readonly [value: number, formula: string];

export interface Demand {
  readonly P: number;
  /** The design moment first. The others count only where the section is weaker one way than the other. */
  readonly moments: readonly [Moment, ...Moment[]];
  /** In the plane of b. */
  readonly My?: number | undefined;
}

export interface Verdict {
  readonly passes: boolean;
  /** Absent where the section has no strength in the direction of the moment. */
  readonly ratio?: number | undefined;
  /** The strength in the direction of the demand, by components. */
  readonly MR?: number | undefined;
  readonly MRy?: number | undefined;
  /** About one axis: the signed moment that gave the ratio. */
  readonly moment?: number | undefined;
  readonly remarks: readonly Remark[];
}

/** After `traceAreas`. The steps name {Pu}, {Mc} and {Mc,y}, and end in the ratio. */
export function checkSection(
  coded: CodeSection,
  demand: Demand,
  method: BiaxialMethod,
  ledger?: Ledger,
): Verdict {
  const { P, moments, My } = demand;
  const { rules, maxLoad } = coded;
  const capClause = rules.axialCap?.clause ?? rules.clause;
  if (ledger) traceSection(coded, ledger);
  ledger?.check("axialCheck", "{Pu} ≤ {PR,max}", atMost(P, maxLoad), capClause);
  if (!atMost(P, maxLoad)) {
    ledger?.step("demandRatio", "relacion", "{Pu} / {PR,max}", P / maxLoad, capClause);
    return { passes: false, ratio: P / maxLoad, remarks: [["axialLimit", capClause]] };
  }
  if (!My) return uniaxial(coded, P, moments, ledger);

  const [[M]] = moments;
  const signs = isSymmetric(coded.section) ? [M] : moments.map(([value]) => Math.sign(value) * Math.abs(M));
  const check = (signed: number, steps?: Ledger): Verdict => biaxial(coded, P, signed, My, method, steps);
  const verdicts = signs.map((signed) => check(signed));
  const worst = indexOfWorst(verdicts.map(({ ratio = Infinity }) => ratio));
  return (!ledger && verdicts[worst]) || check(signs[worst] ?? M, ledger);
}

function indexOfWorst(ratios: readonly number[]): number {
  return ratios.indexOf(Math.max(...ratios));
}

/** Below this share of P0·h, a strength is the rounding of zero. */
const NO_STRENGTH = 1e-12;

function uniaxial(coded: CodeSection, P: number, all: Demand["moments"], ledger?: Ledger): Verdict {
  const { clause } = coded.rules;
  const symmetric = isSymmetric(coded.section);
  const positive = coded.underLoad(POSITIVE, P);
  const negative = symmetric ? undefined : coded.underLoad(NEGATIVE, P);
  const high = positive.φ * positive.Mn;
  const low = negative ? negative.φ * negative.Mn : -high;
  const moments = symmetric ? all.slice(0, 1) : all;

  // Near its axial limits, a section with unequal steel stands only within a range of moments that leaves out zero.
  const tiny = NO_STRENGTH * coded.P0 * coded.section.h;
  const offCentre = moments.some(([M]) => (M < 0 ? low > -tiny || M > high : high < tiny || M < low));
  const ratios = moments.map(([M]) => M / (M < 0 ? low : high));
  const worst = offCentre ? 0 : indexOfWorst(ratios);
  const [M, formula] = moments[worst] ?? all[0];
  const strength: Strength = M < 0 ? (negative ?? positive) : positive;
  if (ledger) traceUnderLoad(coded, strength, ["Pu", P], ledger);
  if (offCentre) return { passes: false, remarks: [["offCentre", clause]] };

  const ratio = ratios[worst] ?? NaN;
  ledger?.step("demandRatio", "relacion", `${formula} / abs({MR})`, ratio, clause);
  const remarks: Remark[] = [["sectionStrength", clause]];
  if (worst > 0 && Math.abs(M) !== Math.abs(all[0][0])) remarks.push(["otherSignGoverns"]);
  return { passes: atMost(ratio, 1), ratio, MR: M < 0 ? -low : high, moment: M, remarks };
}

function biaxial(
  coded: CodeSection,
  P: number,
  M: number,
  My: number,
  method: BiaxialMethod,
  ledger?: Ledger,
): Verdict {
  const clause = coded.rules.biaxialClause;
  if (method === "bresler") {
    const ratio = breslerRatio(coded, P, M, My, ledger);
    return { passes: atMost(ratio, 1), ratio, remarks: [["bresler", clause]] };
  }
  const strength = rotatingAxis(coded, P, M, My);
  const resultant = strength.φ * Math.hypot(strength.Mn, strength.Mny);
  if (ledger) traceUnderLoad(coded, strength, ["Pu", P], ledger);
  if (resultant < NO_STRENGTH * coded.P0 * coded.section.h)
    return { passes: false, remarks: [["offCentre", clause]] };

  const ratio = Math.hypot(M, My) / resultant;
  if (ledger && strength.direction.cos === 0) {
    ledger.step("demandRatio", "relacion", "abs({Mc,y}) / {MR}", ratio, clause);
  } else if (ledger) {
    const turn = Math.atan2(strength.Mny, Math.abs(strength.Mn)) - Math.atan2(Math.abs(My), Math.abs(M));
    const aim = M === 0 ? "π/2" : "atan(abs({Mc,y} / {Mc}))";
    ledger.step("angleResidual", "Δθ", `atan({MR,y} / abs({MR})) − ${aim}`, turn, clause);
    ledger.step("demandRatio", "relacion", "√({Mc}² + {Mc,y}²) / √({MR}² + {MR,y}²)", ratio, clause);
  }
  const [MR, MRy] = [Math.abs(M) / ratio, Math.abs(My) / ratio];
  return { passes: atMost(ratio, 1), ratio, MR, MRy, remarks: [["rotatingAxis", clause]] };
}
