// The names of the refusals, steps and verdicts of the code checks. `functions/texts/` has their words.

export interface CodeVocabulary {
  readonly reason: never;
  readonly step: never;
  readonly outcome: never;
}
