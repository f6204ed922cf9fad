import { strainFactor } from "../strength/factors";
import { bySpiral, type MagnifierCode } from "./aci-318";
import { ntc, ntcCombinations } from "./ntc";

const base = ntc({
  name: "NTC-2023",
  clauses: {
    modulus: "2.2",
    concepts: "3.3.5.2.1",
    neglect: "3.3.5.2.2",
    restrained: "3.3.5.2.4",
    unrestrained: "3.3.5.2.5",
    eccentricity: "5.3.2.1",
    block: "3.6.1",
    factor: "3.8.2.2",
    biaxial: "5.4.1.2",
    steel: "6.4",
  },
  secondHand: [
    "swayMagnifier",
    "slenderness",
    "magnifier",
    "along",
    "minimumMoment",
    "modulus",
    "block",
    "factor",
    "biaxial",
    "steel",
    "combinations",
    "clauses",
  ],
  block: [1, 30],
  statesHighModulus: true,
  factor: (section) => strainFactor("NTC-2023 3.8.2.2", bySpiral(section, 0.65, 0.75), "εy + 0.003"),
  combinations: ntcCombinations(2023),
});

export const ntc2023: MagnifierCode = {
  ...base,
  column: { ...base.column, exactRadius: true, byFreeLength: true },
};
