import type { Quantities, Quantity } from "./quantity";

export type StepName =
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
  | "simplifiedMagnifier"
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

/** A result that is a word, not a number. */
export type Outcome = "stocky" | "moderate" | "slender" | "outOfScope" | "instability" | "exhaustion";

export interface Step {
  readonly name: StepName;
  readonly symbol: string;
  /** `{key}` stands for `values[key]`. With no formula, the value was found by iteration. */
  readonly formula?: string;
  readonly values?: Quantities;
  readonly result: Quantity | Outcome | boolean;
  readonly clause: string;
}

/** Receives a procedure's steps. Call it as `trace?.({…})`, so that nothing is built when no one asks. */
export type Trace = (step: Step) => void;
