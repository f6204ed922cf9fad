import type { Quantities, Quantity } from "./quantity";
import type { Step, StepName, Trace } from "./trace";

const KEY = /\{([^{}]+)\}/g;

/**
 * A trace for long procedures. It remembers each result under its symbol, so a formula can only name what
 * came before it, and the steps form a chain that a spreadsheet can recalculate. Call it as `ledger?.step(…)`.
 */
export class Ledger {
  private readonly known = new Map<string, Quantity>();

  constructor(
    private readonly out: Trace,
    private readonly inherited: (symbol: string) => Quantity | undefined = () => undefined,
  ) {}

  /** `given` are values that formulas may name though no step shows them. */
  static on(trace: Trace | undefined, given: Quantities = {}): Ledger | undefined {
    return trace && new Ledger(trace, (symbol) => given[symbol]);
  }

  /** For a clause that writes its own steps. */
  readonly trace: Trace = (step) => {
    const { symbol, result } = step;
    if (typeof result === "number" || typeof result === "object") this.known.set(symbol, result);
    this.out(step);
  };

  /** As `trace`, for a rule that several codes share, under the clause of one of them. */
  citing(clause: string): Trace {
    return (step) => this.trace({ ...step, clause });
  }

  /** `column` is where a table gave it. */
  datum(symbol: string, result: Quantity, column?: string): void {
    this.trace({ name: "datum", symbol, result, clause: "", column });
  }

  step(name: StepName, symbol: string, formula: string, result: Step["result"], clause: string): void {
    const values: Record<string, Quantity> = {};
    for (const [, key = ""] of formula.matchAll(KEY)) {
      const value = key === symbol && formula.endsWith("= 0") ? result : this.valueOf(key);
      if (typeof value !== "number" && typeof value !== "object") throw new Error(`No step gave ${key}.`);
      values[key] = value;
    }
    this.trace({ name, symbol, formula: formula || undefined, values, result, clause });
  }

  check(name: StepName, formula: string, holds: boolean, clause: string): void {
    this.step(name, "", formula, holds, clause);
  }

  /** The same procedure run again: its symbols take a suffix, and `swaps` names the outer values that it reads. */
  scope(suffix: string, swaps: Readonly<Record<string, string>> = {}): Ledger {
    const own = new Set<string>();
    const outer = (key: string): string => (own.has(key) ? key + suffix : (swaps[key] ?? key));
    const renamed: Trace = ({ symbol, formula, values = {}, ...step }) => {
      if (formula?.endsWith("= 0")) own.add(symbol);
      this.trace({
        ...step,
        symbol: symbol && symbol + suffix,
        formula: formula?.replace(KEY, (_, key: string) => `{${outer(key)}}`),
        values: Object.fromEntries(Object.entries(values).map(([key, value]) => [outer(key), value])),
      });
      own.add(symbol);
    };
    return new Ledger(renamed, (symbol) => this.valueOf(swaps[symbol] ?? symbol));
  }

  private valueOf(symbol: string): Quantity | undefined {
    return this.known.get(symbol) ?? this.inherited(symbol);
  }
}
