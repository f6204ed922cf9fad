import { constantFactor } from "../strength/factors";
import { isConfined, ntc, ntcCombinations } from "./ntc";

export const ntc2017 = ntc({
  name: "NTC-2017",
  clauses: {
    modulus: "2.1.5",
    concepts: "3.2.2.1",
    neglect: "3.2.2.2",
    restrained: "3.2.2.2",
    unrestrained: "3.2.2.2",
    eccentricity: "5.2.1",
    block: "3.5",
    factor: "3.7",
    biaxial: "5.2.2",
    steel: "7.3.3",
  },
  secondHand: ["block"],
  block: [1, 28],
  factor: (section) => constantFactor("NTC-2017 3.7", isConfined(section) ? 0.75 : 0.65, 0.75),
  combinations: ntcCombinations(2017),
});
