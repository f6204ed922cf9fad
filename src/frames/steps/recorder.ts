import type { Quantity } from "../../quantity";
import type { StepName, Trace } from "../../trace";
import { sumOf } from "../lists";

/** Records one step, and gives its result back. */
export type Note = <T extends Quantity | boolean>(
  name: StepName,
  symbol: string,
  result: T,
  formula?: string,
) => T;

/** Steps under one clause, in which each `{symbol}` of a formula is the result of the latest step with that symbol. */
export function recorder(trace: Trace, clause: string, given: Readonly<Record<string, Quantity>> = {}): Note {
  const known = new Map(Object.entries(given));
  return (name, symbol, result, formula) => {
    const keys = [...(formula ?? "").matchAll(/\{([^{}]+)\}/g)].map(([, key = ""]) => key);
    const values = Object.fromEntries(keys.map((key) => [key, known.get(key) ?? NaN]));
    trace({ name, symbol, formula, values, result, clause });
    if (typeof result !== "boolean") known.set(symbol, result);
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
