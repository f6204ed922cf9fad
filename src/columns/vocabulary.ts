// The names of the refusals, steps and verdicts of nonlinear sections and slender columns. `functions/texts/` has their words.

export interface ColumnVocabulary {
  readonly reason: "crushed" | "buckled" | "noMomentLeft";
  readonly step:
    | "concretePeak"
    | "yieldStrain"
    | "concreteArea"
    | "steelArea"
    | "accidentalEccentricity"
    | "squashLoad"
    | "ultimateCurvature"
    | "governingCurvature"
    | "failureMode"
    | "topStrain"
    | "bottomStrain"
    | "axialResidual"
    | "internalMoment"
    | "secondOrderEccentricity"
    | "smallestMoment"
    | "firstOrderMoment";
  readonly outcome: "instability" | "exhaustion";
}
