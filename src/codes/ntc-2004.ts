// Normas Técnicas Complementarias para Diseño y Construcción de Estructuras de Concreto, Mexico City, 2004.
import type { DesignCode } from "./design-code";
import { minimumMomentAt, momentFactorRule, slendernessLimitRule } from "./end-moments";
import { rootModulus } from "./modulus";

const SLENDERNESS = "NTC-2004 1.4.2.2";

const MODULUS = {
  limestone: { si: 4400, metric: 14000, title: "clase 1, agregado calizo" },
  basalt: { si: 3500, metric: 11000, title: "clase 1, agregado basáltico" },
  class2: { si: 2500, metric: 8000, title: "clase 2" },
};

export const ntc2004: DesignCode = {
  mixProperties: ["concreteClass", "aggregate"],
  concreteModulus(fc, { concreteClass, aggregate = "limestone" }, printing, trace) {
    const printed = printing === "metric" ? "metric" : "si"; // NTC has no inch-pound printing.
    const { [printed]: value, title } = MODULUS[concreteClass === 2 ? "class2" : aggregate];
    return rootModulus(fc, { value }, printed, `NTC-2004 1.5.1.4, ${title}`, trace);
  },
  slendernessLimit: slendernessLimitRule({ clause: SLENDERNESS, swayLimit: 0, swayClause: SLENDERNESS }),
  momentFactor: momentFactorRule({ clause: SLENDERNESS, floor: 0.4 }),
  minimumMoment: (Pu, h, _printing, trace) =>
    minimumMomentAt(Pu, h, Math.max(0.05 * h, 20), "max(0.05·{h}, 20 mm)", "NTC-2004 2.3.1", trace),
};
