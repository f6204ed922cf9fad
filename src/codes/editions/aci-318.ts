// What the editions of ACI 318 have in common, and NSR with them.
import { INCH, KGF_PER_CM2, KSI, POUND_PER_FT3 } from "../../quantity";
import type { ReinforcedSection } from "../../sections/section";
import { bracedEffectiveLength, swayEffectiveLength } from "../../stability/effective-length";
import type { MagnifierRules } from "../column-rules";
import type { LoadFactors } from "../combinations";
import type { DesignCode } from "../design-code";
import { minimumMomentAt, momentFactorRule, slendernessLimitRule } from "../end-moments";
import { rootModulus } from "../modulus";
import type { Printing } from "../printing";
import { allOf, type Provisions, type Standing } from "../provisions";
import { strainFactor } from "../strength/factors";
import { AXIAL_STEEL_STRESS, type StrengthRules } from "../strength/rules";
import { designYield, GRADE_100, type SteelLimit, type YieldRule } from "./steel-limit";

const MODULUS: Record<Printing, { normalWeight: number; byDensity: number; densityUnit: number }> = {
  si: { normalWeight: 4700, byDensity: 0.043, densityUnit: 1 },
  metric: { normalWeight: 15100, byDensity: 0.14, densityUnit: 1 },
  inchPound: { normalWeight: 57000, byDensity: 33, densityUnit: POUND_PER_FT3 },
};

export function aciModulusRule(clause: string): DesignCode["concreteModulus"] {
  return (fc, { density }, printing, trace) => {
    const { normalWeight, byDensity, densityUnit } = MODULUS[printing];
    if (density === undefined) return rootModulus(fc, { value: normalWeight }, printing, clause, trace);
    const wc = density / densityUnit;
    const coefficient = { value: wc ** 1.5 * byDensity, formula: `{wc}^1.5·${byDensity}`, values: { wc } };
    return rootModulus(fc, coefficient, printing, clause, trace);
  };
}

export function aciMinimumMomentRule(clause: string): DesignCode["minimumMoment"] {
  return (Pu, h, printing, trace) => {
    const [base, printed] = printing === "inchPound" ? [0.6 * INCH, "0.6 in"] : [15, "15 mm"];
    return minimumMomentAt(Pu, h, base + 0.03 * h, `${printed} + 0.03·{h}`, clause, trace);
  };
}

/** β1 falls by 0.05 for each `step` of strength past four of them. */
const BLOCK_STEP: Record<Printing, { readonly step: number; readonly printed: string }> = {
  si: { step: 7, printed: "7 MPa" },
  metric: { step: 70 * KGF_PER_CM2, printed: "70 kgf/cm²" },
  inchPound: { step: KSI, printed: "1 ksi" },
};

export function aciBlockRule(clause: string, steel: YieldRule): StrengthRules["block"] {
  return ({ fc, fy }, printing, _factored, ledger) => {
    const { step, printed } = BLOCK_STEP[printing];
    const block = {
      σc: 0.85 * fc,
      β1: Math.min(0.85, Math.max(0.65, 0.85 - 0.05 * (fc / step - 4))),
      εcu: 0.003,
    };
    ledger?.step("blockStress", "σc", "0.85·{f'c}", [block.σc, "stress"], clause);
    ledger?.step(
      "blockRatio",
      "β1",
      `min(0.85, max(0.65, 0.85 − 0.05·({f'c}/(${printed}) − 4)))`,
      block.β1,
      clause,
    );
    ledger?.step("crushingStrain", "εcu", "0.003", block.εcu, clause);
    return { ...block, fyd: designYield(fy, steel.limit[printing], steel.clause, ledger) };
  };
}

export const chartLength: MagnifierRules["effectiveLength"] = (ψA, ψB, sway, trace) =>
  (sway ? swayEffectiveLength : bracedEffectiveLength)(ψA, ψB, trace);

export function bySpiral({ transverse }: ReinforcedSection, ties: number, spiral: number): number {
  return transverse === "spiral" ? spiral : ties;
}

/** `wind` is 1.6 where the wind is given at service level, and 1 where it is at strength level. */
export function aciCombinations(wind: number): readonly LoadFactors[] {
  return [
    { D: 1.4 },
    { D: 1.2, L: 1.6, Lr: 0.5 },
    { D: 1.2, L: 1, Lr: 1.6, forRoof: true },
    { D: 1.2, Lr: 1.6, W: wind / 2, forRoof: true },
    { D: 1.2, L: 1, Lr: 0.5, W: wind },
    { D: 1.2, L: 1, E: 1 },
    { D: 0.9, W: wind },
    { D: 0.9, E: 1 },
  ];
}

/** Where the editions since 2008 keep each rule. */
export interface Clauses {
  readonly modulus: string;
  readonly neglect: string;
  readonly neglectWithSway: string;
  readonly momentLimit: string;
  readonly index: string;
  readonly length: string;
  readonly rigidity: string;
  readonly nonSway: string;
  readonly momentFactor: string;
  readonly minimumMoment: string;
  readonly sway: string;
  readonly along: string;
  readonly block: string;
  readonly yieldLimit: string;
  readonly factor: string;
  readonly cap: string;
  readonly biaxial: string;
  readonly steel: string;
  readonly combinations: string;
}

export type MagnifierCode = DesignCode & { readonly column: MagnifierRules };

/**
 * The rules since ACI 318-08. From 318-14 they print M1/M2 negative in single curvature. The results are
 * the same, so the ratio keeps the one sign that it has under every code.
 */
export function modernAci(
  name: string,
  clauses: Clauses,
  provisions: Provisions,
  steelLimit: SteelLimit = GRADE_100,
): MagnifierCode {
  return {
    name,
    provisions,
    mixProperties: ["density"],
    concreteModulus: aciModulusRule(clauses.modulus),
    slendernessLimit: slendernessLimitRule({
      clause: clauses.neglect,
      cap: 40,
      swayLimit: 22,
      swayClause: clauses.neglectWithSway,
    }),
    momentFactor: momentFactorRule({ clause: clauses.momentFactor }),
    minimumMoment: aciMinimumMomentRule(clauses.minimumMoment),
    storey: {
      clause: clauses.index,
      magnifierClause: clauses.sway,
      nonSwayUpTo: 0.05,
      indexFormUpTo: 1.5,
      allowsLoadForm: true,
      momentLimitClause: clauses.momentLimit,
    },
    column: {
      method: "magnifier",
      lengthClause: clauses.length,
      effectiveLength: chartLength,
      neglectClause: clauses.neglect.replace(/\(.*/, ""),
      strictLimit: { braced: false, sway: false },
      rigidityClause: clauses.rigidity,
      rigidityForms: ["gross", "reinforced", "detailed"],
      magnifierClause: clauses.nonSway,
      along: { clause: clauses.along, when: "always" },
      momentLimit: { clause: clauses.momentLimit },
    },
    strength: {
      clause: clauses.block,
      biaxialClause: clauses.biaxial,
      block: aciBlockRule(clauses.block, { limit: steelLimit, clause: clauses.yieldLimit }),
      deducts: true,
      factor: (section) => strainFactor(clauses.factor, bySpiral(section, 0.65, 0.75), "εy + 0.003"),
      axialCap: { clause: clauses.cap, ties: 0.8, spiral: 0.85, steelStress: AXIAL_STEEL_STRESS },
      steelClause: clauses.steel,
      steelRatios: () => [0.01, 0.08],
    },
    combinations: { clause: clauses.combinations, factors: aciCombinations(1) },
  };
}

/** Every rule of `modernAci` at one standing, but for the general method, whose materials are no code's. */
export function aciProvisions(standing: Standing, clauses: Clauses): Provisions {
  const at = (...keys: (keyof Clauses)[]): string =>
    keys.map((key) => clauses[key].replace(/^.* |\(.*/g, "")).join(", ");
  return {
    ...allOf(standing, {
      noSway: at("index"),
      swayMagnifier: at("sway"),
      slenderness: at("neglectWithSway"),
      magnifier: at("rigidity", "nonSway", "momentFactor"),
      along: at("along"),
      momentLimit: at("momentLimit"),
      minimumMoment: at("minimumMoment"),
      modulus: at("modulus"),
      block: at("block"),
      factor: at("factor"),
      confinedFactor: at("factor"),
      axialCap: at("cap"),
      materials: at("yieldLimit"),
      steel: at("steel"),
      combinations: at("combinations"),
      lateralCombinations: at("combinations"),
    }),
    generalMethod: ["unconfirmed", ""],
  };
}

/** The numbering since ACI 318-19. */
export function aciClauses(edition: string): Clauses {
  const at = (clause: string): string => `${edition} ${clause}`;
  return {
    modulus: at("19.2.2.1"),
    neglect: at("6.2.5.1(b), (c)"),
    neglectWithSway: at("6.2.5.1(a)"),
    momentLimit: at("6.2.5.3"),
    index: at("6.6.4.3"),
    length: at("6.6.4.4.3"),
    rigidity: at("6.6.4.4.4"),
    nonSway: at("6.6.4.5.2"),
    momentFactor: at("6.6.4.5.3"),
    minimumMoment: at("6.6.4.5.4"),
    sway: at("6.6.4.6.2"),
    along: at("6.6.4.6.4"),
    block: at("22.2"),
    yieldLimit: at("20.2.2.4"),
    factor: at("21.2.2"),
    cap: at("22.4.2.1"),
    biaxial: at("22.2"),
    steel: at("10.6.1.1"),
    combinations: at("5.3.1"),
  };
}
