// AISC 360-22 for filled tubes, by LRFD. `../composite/` has its rules.
import { AISC } from "../composite/clauses";
import { Ec } from "../composite/compression";
import { BY_EFFECTIVE_LENGTH } from "../composite/storey";
import type { TubeCode } from "../design-code";
import { momentFactorRule } from "../end-moments";
import { aciCombinations, chartLength } from "./aci-318";

export const aisc360_22: TubeCode = {
  name: "AISC-360-22",
  storey: BY_EFFECTIVE_LENGTH,
  mixProperties: ["density"],
  concreteModulus: (fc, { density }, _printing, trace) => Ec(fc, density, trace),
  momentFactor: momentFactorRule({ clause: AISC.B1 }),
  column: { method: "tube", lengthClause: AISC.effectiveLength, effectiveLength: chartLength },
  // ACI 318 takes these same equations from ASCE 7.
  combinations: { clause: "ASCE 7-22 2.3.1, 2.3.6", factors: aciCombinations(1) },
};
