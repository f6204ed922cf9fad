import type { Quantities } from "./quantity";

export type Reason =
  | "unstable"
  | "storeyUnstable"
  | "storeyLoadUnstable"
  | "needsSecondOrder"
  | "mechanism"
  | "columnOutOfScope"
  | "frameOutOfScope"
  | "crushed"
  | "buckled"
  | "noMomentLeft"
  | "noConvergence";

/**
 * Thrown when valid input has no answer. It is an expected outcome, so it is not an `Error`:
 * a range can produce one per row, and capturing a stack would cost more than the calculation.
 */
export class NoAnswer {
  constructor(
    readonly reason: Reason,
    readonly values: Quantities = {},
  ) {}
}
