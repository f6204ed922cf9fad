// A section against the moments that act on it under one axial load.
import type { Ledger } from "../../ledger";
import { atLeast, atMost } from "../../numerics/compare";
import { isSkew } from "../../sections/outline";
import { isIrregular, isSymmetric, isSymmetricAcross, placesBars } from "../../sections/shapes";
import type { Remark } from "../remarks";
import { breslerRatio, rotatingAxis } from "./biaxial";
import { NEGATIVE, POSITIVE, type CodeSection } from "./code-section";
import { roundingOf, standsCentred } from "./contour";
import { NO_MOMENT, signed, type Moment, type Moments } from "./moment";
import { radialRatio } from "./radial";
import { traceUnderLoad } from "./steps";

export type BiaxialMethod = "rotatingAxis" | "bresler";

export interface Demand {
  /** Compression is positive. The steps name it {Pu}. */
  readonly P: number;
  /** In the plane of h, the largest first. The others count only where the section is weaker one way than the other. */
  readonly moments: Moments;
  /** In the plane of b. */
  readonly My?: Moment | undefined;
  /** The others in that plane, which `checkIrregular` pairs with those of the first. */
  readonly otherMy?: readonly Moment[] | undefined;
}

/** How a demand is measured against the strength. */
export interface Measure {
  readonly biaxial?: BiaxialMethod | undefined;
  /** Along a ray from the origin of the interaction surface, and not under a constant axial load. */
  readonly radial?: boolean | undefined;
}

export interface Verdict {
  readonly passes: boolean;
  readonly ratio: number;
  /** The strength under P in the direction of the demand, by components. Absent where there is none. */
  readonly MR?: number | undefined;
  readonly MRy?: number | undefined;
  /** The moments that gave the ratio: signed, but a magnitude in the plane of b where the section is symmetric across it. */
  readonly moment: number;
  readonly momentY: number;
  readonly remarks: readonly Remark[];
}

const shownAcross = ({ section }: CodeSection, [My]: Moment): number =>
  isSymmetricAcross(section) ? Math.abs(My) : My;

/** The axial load over the most that the section may carry, in compression or in tension. */
export function axialShare(coded: CodeSection, P: number): readonly [ratio: number, formula: string] {
  return P < 0 ? [P / coded.minLoad, "{Pu} / {PR,min}"] : [P / coded.maxLoad, "{Pu} / {PR,max}"];
}

export function axialClause({ rules }: CodeSection, P: number): string {
  return (P < 0 ? undefined : rules.axialCap?.clause) ?? rules.clause;
}

/** After `traceSection`. The steps end in the ratio, {relacion}. */
export function checkSection(coded: CodeSection, demand: Demand, measure: Measure, ledger?: Ledger): Verdict {
  const { P, My = NO_MOMENT } = demand;
  const moments = isSymmetric(coded.section) ? demand.moments.slice(0, 1) : demand.moments;
  const [share, formula] = axialShare(coded, P);
  const within = atMost(share, 1);
  ledger?.check("axialCheck", P < 0 ? "{Pu} ≥ {PR,min}" : "{Pu} ≤ {PR,max}", within, axialClause(coded, P));
  if (!within && !measure.radial) {
    ledger?.step("demandRatio", "relacion", formula, share, axialClause(coded, P));
    const remarks: Remark[] = [["axialLimit", axialClause(coded, P)]];
    return {
      passes: false,
      ratio: share,
      moment: demand.moments[0][0],
      momentY: shownAcross(coded, My),
      remarks,
    };
  }

  const check = (M: Moment, steps?: Ledger): Verdict => checkMoment(coded, P, M, My, measure, steps);
  if (moments.length === 1) return check(demand.moments[0], ledger);
  const verdicts = moments.map((M) => check(M));
  const ratios = verdicts.map(({ ratio }) => ratio);
  const worst = ratios.indexOf(Math.max(...ratios));
  const governing = moments[worst] ?? demand.moments[0];
  const verdict = (!ledger && verdicts[worst]) || check(governing, ledger);
  if (Math.abs(governing[0]) === Math.abs(demand.moments[0][0])) return verdict;
  return { ...verdict, remarks: [...verdict.remarks, ["otherSignGoverns"]] };
}

function checkMoment(
  coded: CodeSection,
  P: number,
  M: Moment,
  My: Moment,
  { biaxial, radial }: Measure,
  ledger?: Ledger,
): Verdict {
  const { clause, biaxialClause } = coded.rules;
  const [moment, momentY] = [M[0], shownAcross(coded, My)];
  const isTwoWay = moment !== 0 && momentY !== 0;
  const within = atMost(axialShare(coded, P)[0], 1);
  // Bresler's formula takes the strength about each axis as independent of the other, as unequal steel is not.
  // At the limit in tension there is no strength for it to divide by.
  const irregular = isIrregular(coded.section);
  const isLopsided = irregular || (!placesBars(coded.section) && !isSymmetric(coded.section));
  const suitsBresler = isTwoWay && within && !isLopsided && !atLeast(P / coded.minLoad, 1);
  if (biaxial === "bresler" && suitsBresler) return byBresler(coded, P, M, My, ledger);

  const measure = irregular ? irregularUnderLoad : underConstantLoad;
  const found = within ? measure(coded, P, M, My, radial ? undefined : ledger) : undefined;
  const ratio = found && !radial ? found.ratio : radialRatio(coded, P, M, My, ledger);
  const method: Remark = isTwoWay ? ["rotatingAxis", biaxialClause] : ["sectionStrength", clause];
  const remarks: Remark[] = [
    found ? method : within ? ["offCentre", clause] : ["axialLimit", axialClause(coded, P)],
  ];
  if (biaxial === "bresler" && isTwoWay && irregular) remarks.push(["breslerUnsuited"]);
  if (radial) remarks.push(["radialRatio"]);
  return { passes: atMost(ratio, 1), ratio, MR: found?.MR, MRy: found?.MRy, moment, momentY, remarks };
}

/** Bresler's formula can be unsafe, so a pass that the exact surface would refuse carries the exact ratio. */
function byBresler(coded: CodeSection, P: number, M: Moment, My: Moment, ledger?: Ledger): Verdict {
  const ratio = breslerRatio(coded, P, M, My, ledger);
  const passes = atMost(ratio, 1);
  const remarks: Remark[] = [["bresler", coded.rules.biaxialClause]];
  const exact = passes ? checkMoment(coded, P, M, My, {}) : undefined;
  if (exact && !exact.passes) remarks.push(["passesByBreslerAlone", undefined, exact.ratio.toFixed(3)]);
  return { passes, ratio, moment: M[0], momentY: Math.abs(My[0]), remarks };
}

/**
 * The moment over the strength under P in the same direction. Near its axial limits a section with unequal steel
 * stands only within a range of moments that leaves out zero; the quotient then means nothing, and there is no result.
 */
function underConstantLoad(
  coded: CodeSection,
  P: number,
  [M, formula]: Moment,
  [My, formulaY]: Moment,
  ledger?: Ledger,
): Pick<Verdict, "ratio" | "MR" | "MRy"> | undefined {
  const tiny = roundingOf(coded);
  const symmetric = isSymmetric(coded.section);
  if (My === 0 || !symmetric) {
    const positive = coded.underLoad(POSITIVE, P);
    const negative = symmetric ? positive : coded.underLoad(NEGATIVE, P);
    const high = positive.φ * positive.Mn;
    const low = symmetric ? -high : negative.φ * negative.Mn;
    if (My === 0) {
      if (M < 0 ? low > -tiny || M > high : high < tiny || M < low) return undefined;
      const MR = M < 0 ? -low : high;
      if (ledger) traceUnderLoad(coded, M < 0 ? negative : positive, ["Pu", P], ledger);
      ledger?.step("demandRatio", "relacion", `${formula} / abs({MR})`, Math.abs(M) / MR, coded.rules.clause);
      return { ratio: Math.abs(M) / MR, MR };
    }
    if (low > -tiny || high < tiny) return undefined;
  }

  const clause = coded.rules.biaxialClause;
  const strength = rotatingAxis(coded, P, M, My);
  const resultant = strength.φ * Math.hypot(strength.Mn, strength.Mny);
  if (resultant < tiny) return undefined;
  const ratio = Math.hypot(M, My) / resultant;
  if (ledger) traceUnderLoad(coded, strength, ["Pu", P], ledger);
  if (ledger && strength.direction.cos === 0) {
    ledger.step("demandRatio", "relacion", `${formulaY} / {MR}`, ratio, clause);
  } else if (ledger) {
    const turn = Math.atan2(strength.Mny, Math.abs(strength.Mn)) - Math.atan2(Math.abs(My), Math.abs(M));
    const aim = M === 0 ? "π/2" : `atan((${formulaY}) / (${formula}))`;
    const angle = M === 0 ? "π/2 − atan(abs({MR}) / {MR,y})" : "atan({MR,y} / abs({MR}))";
    ledger.step("angleResidual", "Δθ", `${angle} − ${aim}`, turn, clause);
    const size = `√((${formula})² + (${formulaY})²)`;
    ledger.step("demandRatio", "relacion", `${size} / √({MR}² + {MR,y}²)`, ratio, clause);
  }
  return { ratio, MR: Math.abs(M) / ratio, MRy: Math.abs(My) / ratio };
}

/** The same where both moments keep their signs, and the neutral axis turns even under one of them. */
function irregularUnderLoad(
  coded: CodeSection,
  P: number,
  M: Moment,
  My: Moment,
  ledger?: Ledger,
): Pick<Verdict, "ratio" | "MR" | "MRy"> | undefined {
  if (!standsCentred(coded, P)) return undefined;
  const strength = rotatingAxis(coded, P, M[0], My[0]);
  const { φ, Mn, Mny } = strength;
  const [size, resultant] = [Math.sqrt(M[0] ** 2 + My[0] ** 2), φ * Math.sqrt(Mn ** 2 + Mny ** 2)];
  if (resultant < roundingOf(coded)) return undefined;
  const ratio = size / resultant;
  if (ledger) {
    const [clause, skew] = [coded.rules.biaxialClause, isSkew(strength.direction)];
    traceUnderLoad(coded, strength, ["Pu", P], ledger);
    if (skew && size > 0) {
      const [x, y] = [signed(M), signed(My)];
      const turn = Math.atan((Mny * M[0] - Mn * My[0]) / (Mn * M[0] + Mny * My[0]));
      ledger.step(
        "angleResidual",
        "Δθ",
        `atan(({MR,y}·${x} − {MR}·${y}) / ({MR}·${x} + {MR,y}·${y}))`,
        turn,
        clause,
      );
    }
    const resistance = skew ? "√({MR}² + {MR,y}²)" : "abs({MR})";
    ledger.step("demandRatio", "relacion", `√((${M[1]})² + (${My[1]})²) / ${resistance}`, ratio, clause);
  }
  if (My[0] === 0) return { ratio, MR: resultant };
  return { ratio, MR: Math.abs(M[0]) / ratio, MRy: Math.abs(My[0]) / ratio };
}
