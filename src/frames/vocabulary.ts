// The names of the refusals, steps and verdicts of plane frames. `functions/texts/` has their words.

export interface FrameVocabulary {
  readonly reason: never;
  readonly step: never;
  readonly outcome: never;
}
