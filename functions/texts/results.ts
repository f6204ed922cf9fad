import type { Reason } from "../../src/no-answer";
import type { Outcome, StepName } from "../../src/trace";
import type { Text } from "../language";
import { BUILDING_WORDING } from "./building";
import { CODE_WORDING } from "./codes";
import { COLUMN_WORDING } from "./nonlinear";
import { DESIGN_WORDING } from "./design";
import { FRAME_WORDING } from "./frames";
import { NBR_WORDING } from "./nbr";
import { RELIABILITY_WORDING } from "./reliability";
import { SECTION_WORDING } from "./sections";
import { STABILITY_WORDING } from "./stability";
import { TUBE_WORDING } from "./tubes";

export const REASONS: Readonly<Record<Reason, Text>> = {
  ...STABILITY_WORDING.reasons,
  ...COLUMN_WORDING.reasons,
  ...SECTION_WORDING.reasons,
  ...CODE_WORDING.reasons,
  ...TUBE_WORDING.reasons,
  ...NBR_WORDING.reasons,
  ...FRAME_WORDING.reasons,
  ...RELIABILITY_WORDING.reasons,
};

export const STEP_TITLES: Readonly<Record<StepName, Text>> = {
  ...BUILDING_WORDING.steps,
  ...STABILITY_WORDING.steps,
  ...COLUMN_WORDING.steps,
  ...SECTION_WORDING.steps,
  ...CODE_WORDING.steps,
  ...TUBE_WORDING.steps,
  ...NBR_WORDING.steps,
  ...DESIGN_WORDING.steps,
  ...FRAME_WORDING.steps,
  ...RELIABILITY_WORDING.steps,
};

export const OUTCOME_WORDS: Readonly<Record<Outcome, string>> = {
  ...STABILITY_WORDING.outcomes,
  ...COLUMN_WORDING.outcomes,
  ...SECTION_WORDING.outcomes,
  ...CODE_WORDING.outcomes,
  ...FRAME_WORDING.outcomes,
  ...RELIABILITY_WORDING.outcomes,
};
