import type { DesignVocabulary } from "../../src/vocabulary/design";
import type { Wording } from "./wording";

export const DESIGN_WORDING: Wording<DesignVocabulary> = {
  reasons: {},
  steps: {
    barDiameter: { es: "Diámetro de las barras elegidas", en: "Diameter of the chosen bars" },
    clearSpacing: { es: "Separación libre entre barras", en: "Clear spacing between bars" },
    clearSpacingCheck: { es: "Separación libre mínima", en: "Least clear spacing" },
  },
  outcomes: {},
};
