import { momentFactorRule, slendernessLimitRule } from "../end-moments";
import { allOf } from "../provisions";
import { strainFactor } from "../strength/factors";
import { AXIAL_STEEL_STRESS } from "../strength/rules";
import {
  aciBlockRule,
  aciCombinations,
  aciMinimumMomentRule,
  aciModulusRule,
  bySpiral,
  chartLength,
  type MagnifierCode,
} from "./aci-318";
import { GRADE_80 } from "./steel-limit";

const at = (clause: string): string => `ACI 318-05 ${clause}`;

export const aci318_05: MagnifierCode = {
  name: "ACI-318-05",
  provisions: {
    ...allOf("confirmed", {
      noSway: "10.11.4.2",
      swayMagnifier: "10.13.4",
      slenderness: "10.11.5, 10.12.2, 10.13.2",
      magnifier: "10.12.3",
      along: "10.13.5",
      minimumMoment: "10.12.3.2",
    }),
    block: ["secondHand", "10.2.7"],
    ...allOf("unconfirmed", {
      gravityStability: "10.13.6",
      modulus: "8.5.1",
      otherPrintings: "",
      factor: "9.3.2.2",
      confinedFactor: "9.3.2.2",
      axialCap: "10.3.6",
      materials: "9.4",
      steel: "10.9.1",
      combinations: "9.2.1",
      generalMethod: "",
      clauses: "",
    }),
    lateralCombinations: ["secondHand", "9.2.1"],
  },
  mixProperties: ["density"],
  concreteModulus: aciModulusRule(at("8.5.1")),
  slendernessLimit: slendernessLimitRule({
    clause: at("10.12.2"),
    cap: 40,
    swayLimit: 22,
    swayClause: at("10.13.2"),
  }),
  momentFactor: momentFactorRule({ clause: at("10.12.3.1"), floor: 0.4 }),
  minimumMoment: aciMinimumMomentRule(at("10.12.3.2")),
  storey: {
    clause: at("10.11.4.2"),
    magnifierClause: at("10.13.4"),
    nonSwayUpTo: 0.05,
    indexFormUpTo: 1.5,
    magnifierUpTo: 2.5,
    allowsLoadForm: true,
    gravityClause: at("10.13.6"),
  },
  column: {
    method: "magnifier",
    lengthClause: at("10.12.1, 10.13.1"),
    effectiveLength: chartLength,
    neglectClause: at("10.12.2, 10.13.2"),
    strictLimit: { braced: false, sway: true },
    maxSlendernessClause: at("10.11.5"),
    rigidityClause: at("10.12.3"),
    rigidityForms: ["gross", "reinforced"],
    magnifierClause: at("10.12.3"),
    along: { clause: at("10.13.5"), when: ">" },
  },
  strength: {
    clause: at("10.2"),
    biaxialClause: at("10.2"),
    block: aciBlockRule(at("10.2.7"), { limit: GRADE_80, clause: at("9.4") }),
    deducts: true,
    factor: (section) => strainFactor(at("9.3.2.2"), bySpiral(section, 0.65, 0.7), "0.005"),
    axialCap: { clause: at("10.3.6"), ties: 0.8, spiral: 0.85, steelStress: AXIAL_STEEL_STRESS },
    steelClause: at("10.9.1"),
    steelRatios: () => [0.01, 0.08],
  },
  combinations: { clause: at("9.2.1"), factors: aciCombinations(1.6) },
};
