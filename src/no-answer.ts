import type { Quantity } from "./quantity";
import type { Vocabulary } from "./vocabulary";

export type Reason = Vocabulary["reason"];

/**
 * Thrown when valid input has no answer. It is an expected outcome, so it is not an `Error`:
 * a range can produce one per row, and capturing a stack would cost more than the calculation.
 */
export class NoAnswer {
  constructor(
    readonly reason: Reason,
    /** Text is a label of the user's, such as a node's. */
    readonly values: Readonly<Record<string, Quantity | string>> = {},
    readonly clause?: string,
  ) {}
}

/** The action's result, or its refusal as a value. */
export function attempt<T>(action: () => T): T | NoAnswer {
  try {
    return action();
  } catch (error) {
    if (error instanceof NoAnswer) return error;
    throw error;
  }
}
