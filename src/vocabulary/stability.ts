// The names of the refusals, steps and verdicts of effective length, magnifiers and the simplified criterion. `functions/texts/` has their words.

export interface StabilityVocabulary {
  readonly reason:
    | "unstable"
    | "storeyUnstable"
    | "storeyLoadUnstable"
    | "needsSecondOrder"
    | "mechanism"
    | "columnOutOfScope"
    | "frameOutOfScope"
    | "noConvergence";
  readonly step:
    | "columnStiffnessSum"
    | "beamStiffnessSum"
    | "psi"
    | "endFactor"
    | "effectiveLengthFactor"
    | "chartRoot"
    | "chartResidual"
    | "slenderness"
    | "endMomentRatio"
    | "slendernessLimit"
    | "concreteModulus"
    | "rigidity"
    | "criticalLoad"
    | "momentFactor"
    | "minimumEccentricity"
    | "minimumMoment"
    | "stabilityCheck"
    | "nonSwayMagnifier"
    | "stabilityIndex"
    | "swayMagnifier"
    | "methodLimit"
    | "columnAspect"
    | "frameAspect"
    | "frameClass"
    | "fittedRange"
    | "simplifiedMagnifier";
  readonly outcome: "stocky" | "moderate" | "slender" | "outOfScope";
}
