import type { CodeVocabulary } from "../../src/codes/vocabulary";
import type { Wording } from "./wording";

export const CODE_WORDING: Wording<CodeVocabulary> = {
  reasons: {},
  steps: {},
  outcomes: {},
};
