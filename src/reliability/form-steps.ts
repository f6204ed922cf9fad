// The steps that show a design point: the state that the search found, and what can be checked from it.
import type { Dimension } from "../quantity";
import type { Trace } from "../trace";
import { FORM_CLAUSE as clause, IMPORTANCE_CLAUSE } from "./clauses";
import { indexOfProbability } from "./cornell";
import { NEAR_ORIGIN, type DesignPoint, type LimitState } from "./form";
import type { SampledIndex } from "./importance";
import { valuesAt, type Distribution } from "./variables";

/** `valueAt` as a formula. */
const VALUE_AT: Readonly<Record<Distribution, (μ: string, σ: string, u: string) => string>> = {
  normal: (μ, σ, u) => `${μ} + ${σ}·${u}`,
  lognormal: (μ, σ, u) => `${μ}·exp(${u}·√(ln(1 + (${σ}/${μ})²))) / √(1 + (${σ}/${μ})²)`,
  gumbel: (μ, σ, u) => `${μ} − ${σ}·√(6)/π·(0.5772157 + ln(−ln(Φ(${u}))))`,
};

export interface VariableName {
  readonly symbol: string;
  readonly dimension: Dimension;
}

/** Ends in β. `dimension` is the margin's. */
export function traceDesignPoint(
  limit: LimitState,
  { u, β }: DesignPoint,
  names: readonly VariableName[],
  dimension: Dimension,
  trace: Trace,
): void {
  const x = valuesAt(limit.variables, u);
  const coordinates: Record<string, number> = {};
  limit.variables.forEach(({ distribution, mean, deviation }, i) => {
    const { symbol, dimension: own } = names[i] ?? { symbol: "", dimension };
    const [μ, σ, ui] = [`μ,${symbol}`, `σ,${symbol}`, `u,${symbol}`];
    coordinates[ui] = u[i] ?? 0;
    trace({ name: "standardCoordinate", symbol: ui, result: coordinates[ui], clause });
    trace({
      name: "designPointValue",
      symbol: `${symbol}*`,
      formula: VALUE_AT[deviation === 0 ? "normal" : distribution](`{${μ}}`, `{${σ}}`, `{${ui}}`),
      values: { [μ]: [mean, own], [σ]: [deviation, own], [ui]: coordinates[ui] },
      result: [x[i] ?? NaN, own],
      clause,
    });
  });
  trace({ name: "marginResidual", symbol: "Z*", result: [limit.margin(x), dimension], clause });
  const squares = Object.keys(coordinates).map((key) => `{${key}}²`);
  const formula = `${β < 0 ? "−" : ""}√(${squares.join(" + ")})`;
  trace({ name: "formIndex", symbol: "βF", formula, values: coordinates, result: β, clause });
}

/** Ends in the share of variable `i`, after `traceDesignPoint`. */
export function traceShare({ u, β, α }: DesignPoint, i: number, symbol: string, trace: Trace): void {
  const [ui, αi, cosine] = [`u,${symbol}`, `α,${symbol}`, α[i] ?? NaN];
  const quotient =
    Math.abs(β) < NEAR_ORIGIN ? {} : { formula: `{${ui}} / {βF}`, values: { [ui]: u[i] ?? NaN, βF: β } };
  trace({ name: "sensitivity", symbol: αi, ...quotient, result: cosine, clause });
  trace({
    name: "share",
    symbol: `${αi}²`,
    formula: `{${αi}}²`,
    values: { [αi]: cosine },
    result: cosine ** 2,
    clause,
  });
}

export function traceSampledIndex({ probability, β, error }: SampledIndex, trace: Trace): void {
  trace({ name: "sampledProbability", symbol: "PF", result: probability, clause: IMPORTANCE_CLAUSE });
  if (β > 0) indexOfProbability(probability, (step) => trace({ ...step, symbol: "βM" }));
  else trace({ name: "equivalentIndex", symbol: "βM", result: β, clause: IMPORTANCE_CLAUSE });
  trace({ name: "standardError", symbol: "e,βM", result: error, clause: IMPORTANCE_CLAUSE });
}
