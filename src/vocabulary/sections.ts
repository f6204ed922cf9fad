// The names of the refusals and steps of polygonal sections. `functions/texts/` has their words.

export interface SectionVocabulary {
  readonly reason: "polygonUnserved";
  readonly step: never;
  readonly outcome: never;
}
