import type { BuildingVocabulary } from "../../src/vocabulary/building";
import type { Wording } from "./wording";

export const BUILDING_WORDING: Wording<BuildingVocabulary> = {
  reasons: {},
  steps: {
    memberStiffness: { es: "Rigidez de la barra en el plano", en: "Stiffness of the member in the plane" },
    fixedEnd: { es: "Extremo empotrado", en: "Fixed end" },
    pinnedEnd: { es: "Extremo articulado, o sin vigas", en: "Pinned end, or one with no beams" },
    freeLength: { es: "Longitud libre", en: "Unsupported length" },
  },
  outcomes: {},
};
