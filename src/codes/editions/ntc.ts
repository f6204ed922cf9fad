// What the editions of Mexico City's Normas Técnicas Complementarias for concrete have in common.
import { Ledger } from "../../ledger";
import { atLeast } from "../../numerics/compare";
import { KGF_PER_CM2 } from "../../quantity";
import { ntcEffectiveLength, swayEffectiveLength } from "../../stability/effective-length";
import type { Trace } from "../../trace";
import type { CombinationRules, LoadFactors } from "../combinations";
import type { DesignCode } from "../design-code";
import { minimumMomentAt, momentFactorRule, slendernessLimitRule } from "../end-moments";
import { rootFormula, rootModulus } from "../modulus";
import type { Printing } from "../printing";
import { allOf, regraded, type Provisions, type Topic } from "../provisions";
import type { StrengthRules } from "../strength/rules";
import type { MagnifierCode } from "./aci-318";
import { designYield, type StressLimit } from "./steel-limit";

const MODULUS = {
  limestone: { si: 4400, metric: 14000, title: "clase 1, agregado calizo" },
  basalt: { si: 3500, metric: 11000, title: "clase 1, agregado basáltico" },
  class2: { si: 2500, metric: 8000, title: "clase 2" },
};

/** From this strength, in MPa, class 1 concrete has another Ec. */
const HIGH_STRENGTH = 40;

/**
 * Just past 40 MPa the formula for high strength gives limestone concrete up to 2 % more than the ordinary one.
 * `lesser` keeps the lower of the two, for an edition whose text was not found.
 */
function ntcModulusRule(clause: string, lesser: boolean): DesignCode["concreteModulus"] {
  return (fc, { concreteClass, aggregate = "limestone" }, printing, trace) => {
    // NTC has no inch-pound printing.
    const printed = printing === "metric" ? "metric" : "si";
    const { [printed]: value, title } = MODULUS[concreteClass === 2 ? "class2" : aggregate];
    const ordinary = (steps?: Trace): number =>
      rootModulus(fc, { value }, printed, `${clause}, ${title}`, steps);
    if (concreteClass === 2) return ordinary(trace);

    const from = ntcStress(HIGH_STRENGTH, printing);
    const high = atLeast(fc, from.value);
    const ledger = Ledger.on(trace, { "f'c": [fc, "stress"] });
    ledger?.check("highStrengthConcrete", `{f'c} ≥ ${from.printed}`, high, clause);
    if (!high) return ordinary(trace);
    const offset = aggregate === "basalt" ? 5000 : 11000;
    const Ec = Math.min(2700 * Math.sqrt(fc) + offset, lesser ? ordinary() : Infinity);
    const formula = `2700 MPa·√({f'c}/(1 MPa)) + ${offset} MPa`;
    ledger?.step(
      "concreteModulus",
      "Ec",
      lesser ? `min(${formula}, ${rootFormula(value, printed)})` : formula,
      [Ec, "stress"],
      clause,
    );
    return Ec;
  };
}

/** NTC prints 1 MPa as 10 kgf/cm². */
export function ntcStress(megapascals: number, printing: Printing): StressLimit {
  return printing === "metric"
    ? { value: 10 * megapascals * KGF_PER_CM2, printed: `${10 * megapascals} kgf/cm²` }
    : { value: megapascals, printed: `${megapascals} MPa` };
}

/** The strongest reinforcement that NTC provides for, short of prestressing steel. */
export const ntcYieldLimit = (printing: Printing): StressLimit => ntcStress(600, printing);

/** `share` is f*c/f'c, and β1 is 0.85 up to a strength of `knee` MPa. */
function ntcBlockRule(clause: string, share: number, knee: number): StrengthRules["block"] {
  return ({ fc, fy }, printing, _factored, ledger) => {
    const [limit, scale] = [ntcStress(knee, printing), ntcStress(140, printing)];
    const strength = share === 1 ? "{f'c}" : `${share}·{f'c}`;
    const ordinary = share * fc <= limit.value * (1 + 1e-12);
    const β1 = ordinary ? 0.85 : Math.max(0.65, 1.05 - (share * fc) / scale.value);
    const block = { σc: 0.85 * share * fc, β1, εcu: 0.003 };
    ledger?.step("blockStress", "σc", `0.85·${strength}`, [block.σc, "stress"], clause);
    ledger?.check("ordinaryConcrete", `${strength} ≤ ${limit.printed}`, ordinary, clause);
    ledger?.step(
      "blockRatio",
      "β1",
      ordinary ? "0.85" : `max(0.65, 1.05 − ${strength}/(${scale.printed}))`,
      β1,
      clause,
    );
    ledger?.step("crushingStrain", "εcu", "0.003", block.εcu, clause);
    return { ...block, fyd: designYield(fy, ntcYieldLimit(printing), clause, ledger) };
  };
}

export interface NtcEdition {
  readonly name: string;
  readonly clauses: Readonly<
    Record<
      | "modulus"
      | "concepts"
      | "neglect"
      | "restrained"
      | "unrestrained"
      | "eccentricity"
      | "block"
      | "factor"
      | "biaxial"
      | "steel",
      string
    >
  >;
  /** The rules that are not named here are unconfirmed. */
  readonly confirmed?: readonly Topic[];
  readonly secondHand: readonly Topic[];
  /** f*c/f'c, and the strength in MPa up to which β1 is 0.85. */
  readonly block: readonly [share: number, knee: number];
  /** The edition is known to have the Ec of high-strength concrete. */
  readonly statesHighModulus?: boolean;
  readonly factor: StrengthRules["factor"];
  readonly steelRatios?: StrengthRules["steelRatios"];
  readonly combinations: CombinationRules;
}

function ntcProvisions({ clauses, confirmed = [], secondHand }: NtcEdition): Provisions {
  const actions = "Criterios y Acciones 3.4";
  const all = allOf("unconfirmed", {
    noSway: clauses.concepts,
    swayMagnifier: clauses.unrestrained,
    length: clauses.concepts,
    slenderness: clauses.neglect,
    magnifier: clauses.restrained,
    uniformMoment: clauses.restrained,
    along: clauses.unrestrained,
    minimumMoment: clauses.eccentricity,
    bothMinimums: clauses.biaxial,
    modulus: clauses.modulus,
    secondClass: clauses.modulus,
    block: clauses.block,
    factor: clauses.factor,
    confinedFactor: clauses.factor,
    biaxial: clauses.biaxial,
    materials: clauses.block,
    steel: clauses.steel,
    combinations: actions,
    lateralCombinations: actions,
    generalMethod: "",
    clauses: "",
  });
  return regraded(regraded(all, "secondHand", ...secondHand), "confirmed", ...confirmed);
}

export function ntc(edition: NtcEdition): MagnifierCode {
  const { name, clauses, block, factor, steelRatios, combinations } = edition;
  const at = (key: keyof typeof clauses): string => `${name} ${clauses[key]}`;
  const eccentricity = at("eccentricity");
  return {
    name,
    provisions: ntcProvisions(edition),
    mixProperties: ["concreteClass", "aggregate"],
    firstClassFrom: (printing) => ntcStress(25, printing).value,
    concreteModulus: ntcModulusRule(at("modulus"), !edition.statesHighModulus),
    slendernessLimit: slendernessLimitRule({
      clause: at("neglect"),
      swayLimit: 0,
      swayClause: at("neglect"),
    }),
    momentFactor: momentFactorRule({ clause: at("restrained"), floor: 0.4 }),
    minimumMoment: (Pu, h, _printing, trace) =>
      minimumMomentAt(Pu, h, Math.max(0.05 * h, 20), "max(0.05·{h}, 20 mm)", eccentricity, trace),
    storey: {
      clause: at("concepts"),
      magnifierClause: at("unrestrained"),
      usesFactor: true,
      nonSwayUpTo: 0.08,
      indexFormUpTo: 1.5,
      magnifierUpTo: 1.5,
      bracingClause: at("concepts"),
    },
    column: {
      method: "magnifier",
      lengthClause: at("concepts"),
      effectiveLength: (ψA, ψB, sway, trace) =>
        sway ? swayEffectiveLength(ψA, ψB, trace) : ntcEffectiveLength(ψA, ψB, trace),
      neglectClause: at("neglect"),
      strictLimit: { braced: true, sway: true },
      maxSlendernessClause: at("neglect"),
      rigidityClause: at("restrained"),
      rigidityForms: ["gross"],
      magnifierClause: at("restrained"),
      along: { clause: at("unrestrained"), when: "≥" },
      minimumAboutBothAxes: true,
    },
    strength: {
      clause: at("block"),
      biaxialClause: at("biaxial"),
      block: ntcBlockRule(at("block"), ...block),
      deducts: false,
      factor,
      steelClause: at("steel"),
      steelRatios: steelRatios ?? (() => [0.01, 0.06]),
    },
    combinations,
  };
}

type GravityFactors = readonly [dead: number, live: number];

/** By the factors of ordinary buildings (group B) and of essential ones (group A). Wind is accidental, as the earthquake is. */
export function ntcCombinations(
  year: number,
  ordinary: GravityFactors = [1.3, 1.5],
  essential: GravityFactors = [1.5, 1.7],
): CombinationRules {
  const equations = ([D, L]: GravityFactors): LoadFactors[] => [
    { D, L, Lr: L },
    { D: 1.1, L: 1.1, Lr: 1.1, W: 1.1 },
    { D: 0.9, W: 1.1 },
    { D: 1.1, L: 1.1, Lr: 1.1, E: 1.1 },
    { D: 0.9, E: 1.1 },
  ];
  return {
    clause: `NTC-${year} Criterios y Acciones 3.4`,
    factors: equations(ordinary),
    essential: equations(essential),
    favourableDead: 0.9,
  };
}

export function isConfined({ transverse = "ties" }: Parameters<StrengthRules["factor"]>[0]): boolean {
  return transverse !== "ties";
}
