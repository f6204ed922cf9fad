// The names of the refusals and steps that only NBR 6118 has. `functions/texts/` has their words.

export interface NbrVocabulary {
  readonly reason:
    | "secondGroup"
    | "limitNeedsEccentricity"
    | "noLengthFactor"
    | "sectionTooSmall"
    | "slenderWall"
    | "pastStandardColumn"
    | "needsSymmetry"
    | "needsRectangle"
    | "gammaZLimit";
  readonly step:
    | "leastSide"
    | "leastSizeCheck"
    | "sizeFactor"
    | "thinColumnCheck"
    | "thinColumnAction"
    | "wallCheck"
    | "approximateCurvature"
    | "stiffnessTerm"
    | "totalMoment"
    | "envelopeAngle"
    | "envelopeMoment"
    | "otherStoreys"
    | "buildingIndex"
    | "gammaZ"
    | "brittlenessFactor"
    | "plateauStress"
    | "steelStrainLimit"
    | "ultimateCurvature"
    | "strainShare"
    | "concreteCompressed"
    | "pastPeakStrain"
    | "zoneDepth"
    | "stressTerm"
    | "segmentAngle"
    | "zoneMoment"
    | "triangleIntegral";
  readonly outcome: never;
}
