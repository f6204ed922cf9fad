// EN 1992-1-1:2004, with its recommended values. f'c stands for fck, and fy for fyk.
import { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atMost } from "../../numerics/compare";
import { EC2, eurocodeLengthByPsi, MAX_YIELD, γc, γs } from "../column/eurocode-clauses";
import type { LoadFactors } from "../combinations";
import type { DesignCode } from "../design-code";
import { minimumMomentAt, momentFactorRule } from "../end-moments";
import { allOf } from "../provisions";
import { constantFactor } from "../strength/factors";
import type { StrengthRules } from "../strength/rules";

const at = (clause: string): string => `${EC2} ${clause}`;

const MAX_STRENGTH = 90;

const block: StrengthRules["block"] = ({ fc, fy }, _printing, factored, ledger) => {
  if (!atMost(fc, MAX_STRENGTH)) {
    throw new NoAnswer(
      "concreteTooStrong",
      { fc: [fc, "stress"], limit: [MAX_STRENGTH, "stress"] },
      at("3.1.2"),
    );
  }
  const [concrete, steel] = factored ? [γc, γs] : [1, 1];
  const excess = Math.max(0, fc - 50);
  const σc = ((1 - excess / 200) * fc) / concrete;
  const β1 = 0.8 - excess / 400;
  const high = !atMost(fc, 50);
  const εcu = high ? 0.0026 + 0.035 * ((90 - fc) / 100) ** 4 : 0.0035;
  const εc3 = 0.00175 + (0.00055 * excess) / 40;
  const [clause, strains] = [at("3.1.7(3)"), at("3.1.3")];
  const over = "max(0, {f'c}/(1 MPa) − 50)";
  ledger?.step("blockStress", "σc", `(1 − ${over}/200)·{f'c}/${concrete}`, [σc, "stress"], clause);
  ledger?.step("blockRatio", "β1", `0.8 − ${over}/400`, β1, clause);
  ledger?.check("highStrengthConcrete", "{f'c} > 50 MPa", high, strains);
  ledger?.step(
    "crushingStrain",
    "εcu",
    high ? "0.0026 + 0.035·((90 − {f'c}/(1 MPa))/100)⁴" : "0.0035",
    εcu,
    strains,
  );
  ledger?.step("pivotStrain", "εc3", `0.00175 + 0.00055·${over}/40`, εc3, strains);
  const fyd = Math.min(fy, MAX_YIELD) / steel;
  ledger?.step(
    "designYield",
    "fyd",
    `min({fy}, ${MAX_YIELD} MPa)/${steel}`,
    [fyd, "stress"],
    at("3.2.2(3), 3.2.7"),
  );
  return { σc, β1, εcu, εc3, fyd, narrowing: 0.9 };
};

/** EN 1990 eqs. 6.10 and 6.12b. The roof takes the ψ of the floors, which is safe whether or not it is accessible. */
function equations(ψ2: number): LoadFactors[] {
  // 1.5·ψ0. In table A1.1 only storage has ψ2 above 0.6, and its ψ0 is 1 and not 0.7. The wind's is 0.6.
  const [live, wind] = [ψ2 > 0.6 ? 1.5 : 1.05, 0.9];
  return [
    { D: 1.35, L: 1.5, Lr: live },
    { D: 1.35, L: live, Lr: 1.5, forRoof: true },
    { D: 1.35, L: 1.5, Lr: live, W: wind },
    { D: 1.35, L: live, Lr: 1.5, W: wind, forRoof: true },
    { D: 1.35, L: live, Lr: live, W: 1.5 },
    { D: 1, L: ψ2, Lr: ψ2, E: 1, keepsDead: true },
  ];
}

export const ec2: DesignCode = {
  name: "EC2",
  provisions: {
    ...allOf("secondHand", {
      noSway: "5.8.2(6)",
      imperfection: "5.2",
      slenderness: "5.8.3.1",
      creep: "5.8.4",
      nominalStiffness: "5.8.7",
      nominalCurvature: "5.8.8",
      modulus: "3.1.3",
      block: "3.1.7(3), 6.1",
      biaxial: "5.8.9",
      steel: "9.5.2",
    }),
    ...allOf("unconfirmed", {
      swayMagnifier: "H.2",
      length: "5.8.3.2",
      minimumMoment: "6.1(4)",
      narrowing: "3.1.7(3)",
      materials: "3.2.2(3), 3.1.2",
      combinations: "EN 1990 6.4.3",
      generalMethod: "5.8.6",
    }),
  },
  mixProperties: [],
  concreteModulus(fc, _mix, _printing, trace) {
    const Ecm = 22_000 * ((fc + 8) / 10) ** 0.3;
    const formula = "22000 MPa·(({f'c}/(1 MPa) + 8)/10)^0.3";
    Ledger.on(trace, { "f'c": [fc, "stress"] })?.step(
      "concreteModulus",
      "Ec",
      formula,
      [Ecm, "stress"],
      at("3.1.3"),
    );
    return Ecm;
  },
  slendernessLimit() {
    throw new NoAnswer("limitNeedsLoad", {}, at("5.8.3.1"));
  },
  momentFactor: momentFactorRule({ clause: at("5.8.8.2"), floor: 0.4 }),
  minimumMoment: (Pu, h, _printing, trace) =>
    minimumMomentAt(Pu, h, Math.max(h / 30, 20), "max({h}/30, 20 mm)", at("6.1(4)"), trace),
  storey: {
    // Second-order effects under 10 % may be ignored: 1/(1 − Q) < 1.1. The code does not end the magnifier; ACI and NTC do.
    clause: at("5.8.2(6)"),
    magnifierClause: at("H.2"),
    nonSwayUpTo: 1 / 11,
    strict: true,
    indexFormUpTo: 1.5,
  },
  column: {
    method: "eurocode",
    lengthClause: at("5.8.3.2"),
    effectiveLength: eurocodeLengthByPsi,
    exactRadius: true,
  },
  strength: {
    clause: at("6.1"),
    biaxialClause: at("5.8.9"),
    block,
    deducts: true,
    factor: () => constantFactor("", 1, 1),
    steelClause: at("9.5.2"),
    steelRatios: ({ fy }, stress) => [
      Math.max(0.002, (0.1 * stress * γs) / Math.min(fy, MAX_YIELD)),
      0.04,
      `max(0.002, 0.1·{Pu}·${γs} / ({Ag}·min({fy}, ${MAX_YIELD} MPa)))`,
    ],
  },
  combinations: {
    clause: "EN 1990 6.4.3",
    factors: equations(0.3),
    withQuasiPermanent: equations,
    favourableDead: 1,
  },
};
