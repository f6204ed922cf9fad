import type { Quantity } from "../../quantity";
import type { StepName, Trace } from "../../trace";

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
    if (typeof result !== "boolean" && formula?.endsWith("= 0")) known.set(symbol, result);
    const keys = [...(formula ?? "").matchAll(/\{([^{}]+)\}/g)].map(([, key = ""]) => key);
    const values = Object.fromEntries(keys.map((key) => [key, known.get(key) ?? NaN]));
    trace({ name, symbol, formula, values, result, clause });
    if (typeof result !== "boolean") known.set(symbol, result);
    return result;
  };
}
