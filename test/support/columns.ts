import { columnStrength } from "../../src/nonlinear/strength";
import { NoAnswer } from "../../src/no-answer";

/** The column's strength, or the reason why it has none. */
export function attempt(column) {
  try {
    return columnStrength(column);
  } catch (error) {
    if (error instanceof NoAnswer) return error;
    throw error;
  }
}
