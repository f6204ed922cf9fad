// The names of the steps of choosing bars. `functions/texts/` has their words.

export interface DesignVocabulary {
  readonly reason: never;
  readonly step: "barDiameter" | "clearSpacing" | "clearSpacingCheck";
  readonly outcome: never;
}
