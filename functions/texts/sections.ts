import type { SectionVocabulary } from "../../src/vocabulary/sections";
import type { Wording } from "./wording";

export const SECTION_WORDING: Wording<SectionVocabulary> = {
  reasons: {
    polygonUnserved: {
      es: "Este cálculo no admite secciones poligonales.",
      en: "This calculation does not take polygonal sections.",
    },
  },
  steps: {},
  outcomes: {},
};
