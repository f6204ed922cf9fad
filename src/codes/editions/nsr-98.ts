// Normas Colombianas de Diseño y Construcción Sismo Resistente, 1998. A reconstruction, from the design boxes of
// Barrios García's flowchart (1999) and from ACI 318-95, which its title C follows.
import { momentFactorRule, slendernessLimitRule } from "../end-moments";
import { rootModulus } from "../modulus";
import { allOf } from "../provisions";
import { loadFactor } from "../strength/factors";
import { AXIAL_STEEL_STRESS } from "../strength/rules";
import { aciBlockRule, aciMinimumMomentRule, bySpiral, chartLength, type MagnifierCode } from "./aci-318";
import { printedInSi } from "./printed-in-si";
import { GRADE_80 } from "./steel-limit";

const at = (clause: string): string => `NSR-98 ${clause}`;
const [LOCAL, GLOBAL] = [at("C.10.11.9"), at("C.10.11.10")];

export const nsr98: MagnifierCode = printedInSi({
  name: "NSR-98",
  provisions: {
    ...allOf("secondHand", { globalEffects: "C.10.11.10.3", combinations: "B.2.4.2" }),
    ...allOf("unconfirmed", {
      noSway: "C.10.11.6",
      swayMagnifier: "C.10.11.6",
      slenderness: "C.10.11",
      magnifier: "C.10.11.9",
      along: "C.10.11.10",
      minimumMoment: "C.10.11.9",
      modulus: "C.8.5.4",
      block: "C.10.2",
      factor: "C.9.3.2",
      confinedFactor: "C.9.3.2",
      axialCap: "C.10.3.5",
      materials: "C.9.4",
      steel: "C.10.9.1",
      lateralCombinations: "B.2.4.2",
      generalMethod: "",
      clauses: "",
    }),
  },
  mixProperties: [],
  concreteModulus: (fc, _mix, printing, trace) =>
    rootModulus(fc, { value: 3900 }, printing, at("C.8.5.4"), trace),
  slendernessLimit: slendernessLimitRule({ clause: LOCAL, cap: 40, swayLimit: 22, swayClause: GLOBAL }),
  momentFactor: momentFactorRule({ clause: LOCAL, floor: 0.4 }),
  minimumMoment: aciMinimumMomentRule(LOCAL),
  storey: {
    clause: at("C.10.11.6"),
    magnifierClause: at("C.10.11.10.3"),
    nonSwayUpTo: 0.1,
    approximateUpTo: 0.3,
    stiffenAbove: 0.5,
    magnifierUpTo: 1 / (1 - 0.3),
    allowsLoadForm: true,
  },
  column: {
    method: "magnifier",
    lengthClause: at("C.10.11"),
    effectiveLength: chartLength,
    neglectClause: at("C.10.11"),
    strictLimit: { braced: false, sway: true },
    maxSlendernessClause: at("C.10.11"),
    rigidityClause: at("C.10.11.9, C.10-11 a C.10-13"),
    rigidityForms: ["gross", "reinforced"],
    magnifierClause: at("C.10.11.9.2"),
    along: { clause: GLOBAL, when: ">" },
    globalEffects: true,
  },
  strength: {
    clause: at("C.10.2"),
    biaxialClause: at("C.10.2"),
    block: aciBlockRule(at("C.10.2"), { limit: GRADE_80, clause: at("C.9.4") }),
    deducts: true,
    factor: (section, Ag) => loadFactor(at("C.9.3.2"), bySpiral(section, 0.7, 0.75), 0.1 * section.fc * Ag),
    axialCap: { clause: at("C.10.3.5"), ties: 0.8, spiral: 0.85, steelStress: AXIAL_STEEL_STRESS },
    steelClause: at("C.10.9.1"),
    steelRatios: () => [0.01, 0.06],
  },
  combinations: {
    clause: at("B.2.4.2"),
    // The roof's live load is a live load like any other.
    factors: [
      { D: 1.4, L: 1.7, Lr: 1.7 },
      { D: 1.05, L: 1.28, Lr: 1.28, W: 1.28 },
      { D: 0.9, W: 1.3 },
      { D: 1.05, L: 1.28, Lr: 1.28, E: 1 },
      { D: 0.9, E: 1 },
    ],
  },
});
