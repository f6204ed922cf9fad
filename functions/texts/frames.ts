import type { FrameVocabulary } from "../../src/frames/vocabulary";
import type { Wording } from "./wording";

export const FRAME_WORDING: Wording<FrameVocabulary> = {
  reasons: {},
  steps: {},
  outcomes: {},
};
