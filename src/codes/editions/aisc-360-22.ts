// AISC 360-22 for filled tubes, by LRFD. `../composite/` has its rules.
import { AISC } from "../composite/clauses";
import { Ec } from "../composite/compression";
import { BY_EFFECTIVE_LENGTH } from "../composite/storey";
import type { TubeCode } from "../design-code";
import { momentFactorRule } from "../end-moments";
import { allOf } from "../provisions";
import { aciCombinations, chartLength } from "./aci-318";

export const aisc360_22: TubeCode = {
  name: "AISC-360-22",
  provisions: {
    ...allOf("confirmed", {
      swayMagnifier: "8.1.3",
      globalEffects: "8.1.1",
      length: "7.2.3, C3",
      magnifier: "8.1.2, I1.5",
      modulus: "I2.1b",
      tubeWalls: "I1.4",
      tubeCompression: "I2.2b, I2.2c",
      tubeBending: "I3.4b",
      factor: "I2, I3.4b",
      materials: "I1.3",
      steel: "I2.2a",
    }),
    ...allOf("secondHand", { indexLimit: "7.2.1", tubeInteraction: "I5, H1.1" }),
    ...allOf("unconfirmed", { storeyLength: "7.2.3", notionalLoads: "C2.2b", combinations: "ASCE 7-22 2.3" }),
  },
  storey: BY_EFFECTIVE_LENGTH,
  mixProperties: ["density"],
  concreteModulus: (fc, { density }, _printing, trace) => Ec(fc, density, trace),
  momentFactor: momentFactorRule({ clause: AISC.B1 }),
  column: { method: "tube", lengthClause: AISC.effectiveLength, effectiveLength: chartLength },
  // ACI 318 takes these same equations from ASCE 7.
  combinations: { clause: "ASCE 7-22 2.3.1, 2.3.6", factors: aciCombinations(1) },
};
