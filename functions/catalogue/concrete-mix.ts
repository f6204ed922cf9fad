// The options that describe a concrete to the codes' formulas for Ec.
import type { ColumnCode, ConcreteMix } from "../../src/codes/design-code";
import { choice } from "../boundary/choices";
import { optional, type Values } from "../boundary/parameter";
import { POSITIVE, quantity } from "../boundary/quantities";
import { inapplicable, PLAUSIBLE } from "./shared-arguments";

export const MIX_OPTIONS = {
  clase: optional(
    choice(
      { 1: 1, 2: 2 },
      {
        es: "NTC: clase del concreto; 1 por omisión.",
        en: "NTC: class of the concrete; 1 by default.",
      },
    ),
  ),
  agregado: optional(
    choice(
      { calizo: "limestone", basaltico: "basalt" },
      {
        es: "NTC, clase 1: agregado grueso; calizo por omisión. NBR-6118: granito por omisión.",
        en: "NTC, class 1: coarse aggregate; calizo (limestone) by default. NBR-6118: granite by default.",
      },
      { caliza: "limestone", limestone: "limestone", basalto: "basalt", basalt: "basalt" },
    ),
  ),
  wc: optional(
    quantity(
      "density",
      POSITIVE,
      {
        es: "ACI, NSR-10 y AISC: densidad del concreto; peso normal por omisión.",
        en: "ACI, NSR-10 and AISC: density of the concrete; normal weight by default.",
      },
      PLAUSIBLE.density,
    ),
  ),
};

const MIX_KEYS = [
  ["concreteClass", "clase"],
  ["aggregate", "agregado"],
  ["density", "wc"],
] as const;

export function mixOf({ clase, agregado, wc }: Values<typeof MIX_OPTIONS>, code: ColumnCode): ConcreteMix {
  const mix: ConcreteMix = { concreteClass: clase, aggregate: agregado, density: wc };
  for (const [property, key] of MIX_KEYS) {
    if (mix[property] !== undefined && !code.mixProperties.includes(property)) throw inapplicable(key);
  }
  return mix;
}
