import type { BuildingVocabulary } from "./building";
import type { CodeVocabulary } from "./codes";
import type { ColumnVocabulary } from "./nonlinear";
import type { DesignVocabulary } from "./design";
import type { FrameVocabulary } from "./frames";
import type { NbrVocabulary } from "./nbr";
import type { ReliabilityVocabulary } from "./reliability";
import type { SectionVocabulary } from "./sections";
import type { StabilityVocabulary } from "./stability";
import type { TubeVocabulary } from "./tubes";

export type Vocabulary =
  | StabilityVocabulary
  | SectionVocabulary
  | ColumnVocabulary
  | CodeVocabulary
  | NbrVocabulary
  | DesignVocabulary
  | TubeVocabulary
  | FrameVocabulary
  | ReliabilityVocabulary
  | BuildingVocabulary;
