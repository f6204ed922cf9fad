import { aciMinimumMomentRule, aciModulusRule } from "./aci-318";
import type { DesignCode } from "./design-code";
import { momentFactorRule, slendernessLimitRule } from "./end-moments";

export const aci318_05: DesignCode = {
  mixProperties: ["density"],
  concreteModulus: aciModulusRule("ACI 318-05 8.5.1"),
  slendernessLimit: slendernessLimitRule({
    clause: "ACI 318-05 10.12.2",
    cap: 40,
    swayLimit: 22,
    swayClause: "ACI 318-05 10.13.2",
  }),
  momentFactor: momentFactorRule({ clause: "ACI 318-05 10.12.3.1", floor: 0.4 }),
  minimumMoment: aciMinimumMomentRule("ACI 318-05 10.12.3.2"),
};
