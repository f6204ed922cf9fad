import type { ReliabilityVocabulary } from "../../src/reliability/vocabulary";
import type { Wording } from "./wording";

export const RELIABILITY_WORDING: Wording<ReliabilityVocabulary> = {
  reasons: {},
  steps: {},
  outcomes: {},
};
