// The names of the refusals, steps and verdicts of reliability. `functions/texts/` has their words.

export interface ReliabilityVocabulary {
  readonly reason: never;
  readonly step: never;
  readonly outcome: never;
}
