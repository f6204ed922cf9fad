// The names of the steps that give a column's lu and ψ from the members around it. `functions/texts/` has their words.

export interface BuildingVocabulary {
  readonly reason: never;
  readonly step: "memberStiffness" | "fixedEnd" | "pinnedEnd" | "freeLength";
  readonly outcome: never;
}
