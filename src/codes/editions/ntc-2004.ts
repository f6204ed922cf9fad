import { constantFactor } from "../strength/factors";
import { isConfined, ntc, ntcCombinations, ntcStress, ntcYieldLimit } from "./ntc";

export const ntc2004 = ntc({
  name: "NTC-2004",
  clauses: {
    modulus: "1.5.1.4",
    concepts: "1.4.2.1",
    neglect: "1.4.2.2",
    restrained: "1.4.2.2",
    unrestrained: "1.4.2.2",
    eccentricity: "2.3.1",
    block: "2.1",
    factor: "1.7",
    biaxial: "2.3.2",
    steel: "6.2.2",
  },
  confirmed: ["noSway", "swayMagnifier", "length", "slenderness", "magnifier", "along"],
  secondHand: ["factor", "combinations"],
  block: [0.8, 28],
  factor: (section) => constantFactor("NTC-2004 1.7", isConfined(section) ? 0.8 : 0.7, 0.8),
  steelRatios: ({ fy }, _stress, printing) => {
    const [least, yieldLimit] = [ntcStress(2, printing), ntcYieldLimit(printing)];
    return [
      least.value / Math.min(fy, yieldLimit.value),
      0.06,
      `(${least.printed}) / min({fy}, ${yieldLimit.printed})`,
    ];
  },
  combinations: ntcCombinations(2004, [1.4, 1.4], [1.5, 1.5]),
});
