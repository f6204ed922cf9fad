import { aciMinimumMomentRule, aciModulusRule } from "./aci-318";
import type { DesignCode } from "./design-code";
import { momentFactorRule, slendernessLimitRule } from "./end-moments";

// This edition prints M1/M2 negative in single curvature, and the opposite sign before it. The results
// are the same, so the ratio keeps the one sign that it has under every code.
export const aci318_19: DesignCode = {
  mixProperties: ["density"],
  concreteModulus: aciModulusRule("ACI 318-19 19.2.2.1"),
  slendernessLimit: slendernessLimitRule({
    clause: "ACI 318-19 6.2.5.1(b), (c)",
    cap: 40,
    swayLimit: 22,
    swayClause: "ACI 318-19 6.2.5.1(a)",
  }),
  momentFactor: momentFactorRule({ clause: "ACI 318-19 6.6.4.5.3" }),
  minimumMoment: aciMinimumMomentRule("ACI 318-19 6.6.4.5.4"),
};
