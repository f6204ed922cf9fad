import type { Quantities, Quantity } from "./quantity";
import type { Vocabulary } from "./vocabulary";

export type StepName = Vocabulary["step"];

/** A result that is a word, not a number. */
export type Outcome = Vocabulary["outcome"];

export interface Step {
  readonly name: StepName;
  readonly symbol: string;
  /**
   * `{key}` stands for `values[key]`; with no formula, the value was given or found by iteration. It is
   * written with + − · / ^ ² ³ ⁴ √ π, < ≤ > ≥, max, min, abs, exp, ln and the trigonometric functions.
   * A constant carries its unit (`15 mm`), and an equation that the result solves ends in `= 0`.
   */
  readonly formula?: string;
  readonly values?: Quantities;
  readonly result: Quantity | Outcome | boolean;
  readonly clause: string;
  /** For a datum of a table: the key of the column that it was read from. */
  readonly column?: string;
  /** And its row, from 0. */
  readonly row?: number;
}

/** Receives a procedure's steps. Call it as `trace?.({…})`, so that nothing is built when no one asks. */
export type Trace = (step: Step) => void;
