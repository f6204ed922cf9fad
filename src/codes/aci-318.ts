// What the editions of ACI 318 have in common.
import { INCH, POUND_PER_FT3 } from "../quantity";
import type { DesignCode, Printing } from "./design-code";
import { minimumMomentAt } from "./end-moments";
import { rootModulus } from "./modulus";

const MODULUS: Record<Printing, { normalWeight: number; byDensity: number; densityUnit: number }> = {
  si: { normalWeight: 4700, byDensity: 0.043, densityUnit: 1 },
  metric: { normalWeight: 15100, byDensity: 0.14, densityUnit: 1 },
  inchPound: { normalWeight: 57000, byDensity: 33, densityUnit: POUND_PER_FT3 },
};

export function aciModulusRule(clause: string): DesignCode["concreteModulus"] {
  return (fc, { density }, printing, trace) => {
    const { normalWeight, byDensity, densityUnit } = MODULUS[printing];
    if (density === undefined) return rootModulus(fc, { value: normalWeight }, printing, clause, trace);
    const wc = density / densityUnit;
    const coefficient = { value: wc ** 1.5 * byDensity, formula: `{wc}^1.5·${byDensity}`, values: { wc } };
    return rootModulus(fc, coefficient, printing, clause, trace);
  };
}

export function aciMinimumMomentRule(clause: string): DesignCode["minimumMoment"] {
  return (Pu, h, printing, trace) => {
    const [base, printed] = printing === "inchPound" ? [0.6 * INCH, "0.6 in"] : [15, "15 mm"];
    return minimumMomentAt(Pu, h, base + 0.03 * h, `${printed} + 0.03·{h}`, clause, trace);
  };
}
