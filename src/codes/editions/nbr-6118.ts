// ABNT NBR 6118:2023. f'c stands for fck, and fy for fyk.
import { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atMost } from "../../numerics/compare";
import { NBR, γc, γs } from "../column/nbr-clauses";
import type { LoadFactors } from "../combinations";
import type { DesignCode } from "../design-code";
import { minimumMomentAt, momentFactorRule } from "../end-moments";
import { allOf } from "../provisions";
import { constantFactor } from "../strength/factors";
import type { StrengthRules } from "../strength/rules";

const at = (clause: string): string => `${NBR} ${clause}`;

/** In MPa: the last class of group I, whose curve is a true parabola; the code's last class; and CA-60. */
const [FIRST_GROUP, MAX_STRENGTH, MAX_YIELD] = [50, 90, 600];

const [εc2, εcu, εsu] = [0.002, 0.0035, 0.01];

function requireStrength(fc: number, limit: number, reason: "concreteTooStrong" | "secondGroup"): void {
  if (!atMost(fc, limit))
    throw new NoAnswer(reason, { fc: [fc, "stress"], limit: [limit, "stress"] }, at("8.2"));
}

const block: StrengthRules["block"] = ({ fc, fy }, _printing, factored, ledger) => {
  requireStrength(fc, MAX_STRENGTH, "concreteTooStrong");
  requireStrength(fc, FIRST_GROUP, "secondGroup");
  const [concrete, steel] = factored ? [γc, γs] : [1, 1];
  const ηc = Math.min(1, Math.cbrt(40 / fc));
  const σc = (0.85 * ηc * fc) / concrete;
  const fyd = Math.min(fy, MAX_YIELD) / steel;
  const clause = at("8.2.10.1");
  ledger?.check("methodLimit", `{f'c} ≤ ${FIRST_GROUP} MPa`, true, clause);
  ledger?.step("brittlenessFactor", "ηc", "min(1, (40 MPa/{f'c})^(1/3))", ηc, clause);
  ledger?.step("plateauStress", "σc", `0.85·{ηc}·{f'c}/${concrete}`, [σc, "stress"], clause);
  ledger?.step("pivotStrain", "εc2", `${εc2}`, εc2, clause);
  ledger?.step("crushingStrain", "εcu", `${εcu}`, εcu, clause);
  ledger?.step("steelStrainLimit", "εsu", `${εsu}`, εsu, at("17.2.2"));
  ledger?.step("designYield", "fyd", `min({fy}, ${MAX_YIELD} MPa)/${steel}`, [fyd, "stress"], at("8.3.6"));
  return { σc, β1: 1, εcu, εc3: εc2, εsu, fyd };
};

/** Table 11.2 pairs each ψ2 with a ψ0: dwellings, places of work or assembly, and stores. The roof takes the floors'. */
function equations(ψ2: number): LoadFactors[] {
  // 1.4·ψ0, for 0.5, 0.7 and 0.8. The wind's ψ0 is 0.6.
  const [live, wind] = [ψ2 <= 0.3 ? 0.7 : ψ2 <= 0.4 ? 0.98 : ψ2 <= 0.6 ? 1.12 : 1.4, 0.84];
  return [
    { D: 1.4, L: 1.4, Lr: 1.4 },
    { D: 1.4, L: 1.4, Lr: 1.4, W: wind },
    { D: 1.4, L: live, Lr: live, W: 1.4 },
    { D: 1.2, L: 1, Lr: 1, E: 1 },
  ];
}

/** αE. Granite and gneiss have 1. */
const AGGREGATES = { basalt: 1.2, limestone: 0.9 } as const;

export const nbr6118: DesignCode = {
  name: "NBR-6118",
  provisions: {
    ...allOf("secondHand", {
      noSway: "15.5.3",
      swayMagnifier: "15.7.2",
      leastSize: "13.2.3",
      length: "15.6",
      slenderness: "15.8.2",
      approximateCurvature: "15.8.3.3.2",
      approximateStiffness: "15.8.3.3.3",
      minimumMoment: "11.3.3.4.3, 15.3.2",
      block: "8.2.10.1, 17.2.2",
    }),
    ...allOf("unconfirmed", {
      index: "15.5.3",
      walls: "14.4.2.4, 15.9",
      modulus: "8.2.8",
      biaxial: "15.8.3.3.5",
      materials: "8.2.1, 8.3.1",
      steel: "17.3.5.3",
      combinations: "11.8.2; NBR 15421",
    }),
  },
  mixProperties: ["aggregate"],
  concreteModulus(fc, { aggregate }, _printing, trace) {
    requireStrength(fc, MAX_STRENGTH, "concreteTooStrong");
    const αE = aggregate ? AGGREGATES[aggregate] : 1;
    const [Eci, initial] = atMost(fc, FIRST_GROUP)
      ? [5600 * Math.sqrt(fc), "5600 MPa·√({f'c}/(1 MPa))"]
      : [21_500 * Math.cbrt(fc / 10 + 1.25), "21500 MPa·({f'c}/(10 MPa) + 1.25)^(1/3)"];
    const Ecs = Math.min(1, 0.8 + fc / 400) * αE * Eci;
    const formula = `min(1, 0.8 + 0.2·{f'c}/(80 MPa))·${αE}·${initial}`;
    const ledger = Ledger.on(trace, { "f'c": [fc, "stress"] });
    ledger?.step("concreteModulus", "Ec", formula, [Ecs, "stress"], at("8.2.8"));
    return Ecs;
  },
  slendernessLimit() {
    throw new NoAnswer("limitNeedsEccentricity", {}, at("15.8.2"));
  },
  momentFactor: momentFactorRule({ clause: at("15.8.2"), floor: 0.4 }),
  minimumMoment: (Pu, h, _printing, trace) =>
    minimumMomentAt(Pu, h, 15 + 0.03 * h, "15 mm + 0.03·{h}", at("11.3.3.4.3"), trace),
  storey: {
    // γz = 1/(1 − Q), so γz ≤ 1.1 is an index of 1/11.
    clause: at("15.5.3"),
    magnifierClause: at("15.7.2"),
    nonSwayUpTo: 1 / 11,
    γz: { upTo: 1.3, share: 0.95 },
  },
  column: {
    method: "standardColumn",
    lengthClause: at("15.8.2"),
    effectiveLength() {
      throw new NoAnswer("noLengthFactor", {}, at("15.6"));
    },
    exactRadius: true,
    globalEffects: true,
  },
  strength: {
    clause: at("17.2.2"),
    biaxialClause: at("17.2.2"),
    block,
    deducts: false,
    factor: () => constantFactor("", 1, 1),
    steelClause: at("17.3.5.3"),
    steelRatios: ({ fy }, stress) => [
      Math.max(0.004, (0.15 * stress * γs) / Math.min(fy, MAX_YIELD)),
      0.08,
      `max(0.004, 0.15·{Pu}·${γs} / ({Ag}·min({fy}, ${MAX_YIELD} MPa)))`,
    ],
  },
  combinations: {
    clause: at("11.8.2"),
    factors: equations(0.6),
    withQuasiPermanent: equations,
    favourableDead: 1,
  },
};
