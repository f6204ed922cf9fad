import type { CodeVocabulary } from "./codes/vocabulary";
import type { ColumnVocabulary } from "./columns/vocabulary";
import type { FrameVocabulary } from "./frames/vocabulary";
import type { ReliabilityVocabulary } from "./reliability/vocabulary";
import type { StabilityVocabulary } from "./stability/vocabulary";

export type Vocabulary =
  StabilityVocabulary | ColumnVocabulary | CodeVocabulary | FrameVocabulary | ReliabilityVocabulary;
