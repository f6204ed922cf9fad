// Peru's Norma E.060, Concreto Armado, 2009. It has the slenderness rules of ACI 318-05 and the φ of ACI 318-95.
import { momentFactorRule, slendernessLimitRule } from "../end-moments";
import { rootModulus } from "../modulus";
import type { Printing } from "../printing";
import { allOf } from "../provisions";
import { loadFactor } from "../strength/factors";
import { AXIAL_STEEL_STRESS } from "../strength/rules";
import { aciBlockRule, aciMinimumMomentRule, bySpiral, type MagnifierCode } from "./aci-318";
import { aci318_05 } from "./aci-318-05";
import { GRADE_80 } from "./steel-limit";

const at = (clause: string): string => `E.060 ${clause}`;

/** It has no inch-pound printing. */
const printed = (printing: Printing): Printing => (printing === "metric" ? "metric" : "si");

const minimumMoment = aciMinimumMomentRule(at("10.12.3.2"));
const block = aciBlockRule(at("10.2.7"), { limit: GRADE_80, clause: at("9.5") });

export const e060: MagnifierCode = {
  name: "E060",
  provisions: {
    ...allOf("secondHand", {
      seismicIndex: "10.11.4.2",
      noSway: "10.11.4.2",
      swayMagnifier: "10.13.4.2",
      gravityStability: "10.13.6",
      slenderness: "10.11.5, 10.12.2, 10.13.2",
      magnifier: "10.12.3",
      along: "10.13.5",
      minimumMoment: "10.12.3.2",
      modulus: "8.5",
      factor: "9.3.2.2",
      steel: "10.9.1",
      combinations: "9.2.1",
      lateralCombinations: "9.2.2, 9.2.3",
    }),
    ...allOf("unconfirmed", {
      block: "10.2.7",
      confinedFactor: "9.3.2.2",
      axialCap: "10.3.6",
      materials: "9.5",
      generalMethod: "",
    }),
  },
  mixProperties: [],
  concreteModulus: (fc, _mix, printing, trace) =>
    rootModulus(fc, { value: printing === "metric" ? 15000 : 4700 }, printed(printing), at("8.5"), trace),
  slendernessLimit: slendernessLimitRule({
    clause: at("10.12.2"),
    cap: 40,
    swayLimit: 22,
    swayClause: at("10.13.2"),
  }),
  momentFactor: momentFactorRule({ clause: at("10.12.3.1"), floor: 0.4 }),
  minimumMoment: (Pu, h, printing, trace) => minimumMoment(Pu, h, printed(printing), trace),
  storey: {
    // The form by ΣPc is left out: no source gave it, and it would pass over the 0.75R of the seismic drift.
    clause: at("10.11.4.2"),
    magnifierClause: at("10.13.4.2"),
    usesFactor: true,
    shareOfR: 0.75,
    nonSwayUpTo: 0.06,
    indexFormUpTo: 1.5,
    magnifierUpTo: 2.5,
    gravityClause: at("10.13.6"),
  },
  column: {
    ...aci318_05.column,
    lengthClause: at("10.12.1, 10.13.1"),
    neglectClause: at("10.12.2, 10.13.2"),
    maxSlendernessClause: at("10.11.5"),
    rigidityClause: at("10.12.3"),
    magnifierClause: at("10.12.3"),
    along: { clause: at("10.13.5"), when: ">" },
  },
  strength: {
    clause: at("10.2"),
    biaxialClause: at("10.18"),
    block: (section, printing, factored, ledger) => block(section, printed(printing), factored, ledger),
    deducts: true,
    factor: (section, Ag) => loadFactor(at("9.3.2.2"), bySpiral(section, 0.7, 0.75), 0.1 * section.fc * Ag),
    axialCap: { clause: at("10.3.6"), ties: 0.8, spiral: 0.85, steelStress: AXIAL_STEEL_STRESS },
    steelClause: at("10.9.1"),
    steelRatios: () => [0.01, 0.06],
  },
  combinations: {
    clause: at("9.2"),
    // The roof's live load is a live load like any other.
    factors: [
      { D: 1.4, L: 1.7, Lr: 1.7 },
      { D: 1.25, L: 1.25, Lr: 1.25, W: 1.25 },
      { D: 0.9, W: 1.25 },
      { D: 1.25, L: 1.25, Lr: 1.25, E: 1 },
      { D: 0.9, E: 1 },
    ],
  },
};
