import { Ledger } from "../../ledger";
import type { Quantity } from "../../quantity";
import type { StepName, Trace } from "../../trace";
import { sumOf } from "../../numerics/lists";

/** Records one step, and gives its result back. */
export type Note = <T extends Quantity | boolean>(
  name: StepName,
  symbol: string,
  result: T,
  formula?: string,
) => T;

/** A ledger whose steps all cite one clause. `given` are values that formulas may name though no step shows them. */
export function recorder(trace: Trace, clause: string, given: Readonly<Record<string, Quantity>> = {}): Note {
  const ledger = new Ledger(trace, (symbol) => given[symbol]);
  return (name, symbol, result, formula = "") => {
    ledger.step(name, symbol, formula, result, clause);
    return result;
  };
}

/** Records a sum with all of its terms, which are named `term` and their position from 1. */
export function noteSum(
  trace: Trace,
  clause: string,
  name: StepName,
  symbol: string,
  term: string,
  values: readonly number[],
): void {
  const terms = Object.fromEntries(values.map((value, index) => [`${term}${index + 1}`, value]));
  const formula = Object.keys(terms)
    .map((key) => `{${key}}`)
    .join(" + ");
  recorder(trace, clause, terms)(name, symbol, sumOf(values, Number), formula);
}

/** For a procedure that runs once for each column: its steps say whose they are. */
export function about(trace: Trace | undefined, subject: string): Trace | undefined {
  return trace && ((step) => trace({ ...step, clause: `${step.clause}: ${subject}` }));
}
