// Cornell's index, and the failure probability that goes with an index.
import { NoAnswer } from "../no-answer";
import type { Dimension } from "../quantity";
import type { Trace } from "../trace";
import { study } from "./clauses";
import { normalCdf, normalQuantile } from "./normal";

export interface Moments {
  readonly mean: number;
  readonly deviation: number;
}

/** `dimension` is that of both the resistance and the load. */
export function cornellIndex(R: Moments, S: Moments, trace?: Trace, dimension: Dimension = "none"): number {
  const σZ = Math.sqrt(R.deviation ** 2 + S.deviation ** 2);
  trace?.({
    name: "marginDeviation",
    symbol: "σZ",
    formula: "√({σR}² + {σS}²)",
    values: { σR: [R.deviation, dimension], σS: [S.deviation, dimension] },
    result: [σZ, dimension],
    clause: study("ec. 3.5"),
  });
  if (σZ === 0) throw new NoAnswer("nothingRandom");

  const β = (R.mean - S.mean) / σZ;
  trace?.({
    name: "cornellIndex",
    symbol: "β",
    formula: "({μR} − {μS}) / {σZ}",
    values: { μR: [R.mean, dimension], μS: [S.mean, dimension], σZ: [σZ, dimension] },
    result: β,
    clause: study("ec. 3.7 (Cornell, 1969)"),
  });
  return β;
}

export function failureProbability(β: number, trace?: Trace): number {
  const PF = normalCdf(-β);
  trace?.({
    name: "failureProbability",
    symbol: "PF",
    formula: "Φ(−{β})",
    values: { β },
    result: PF,
    clause: study("ec. 3.8"),
  });
  return PF;
}

export function indexOfProbability(PF: number, trace?: Trace): number {
  const β = 0 - normalQuantile(PF);
  trace?.({
    name: "equivalentIndex",
    symbol: "β",
    formula: "−Φ⁻¹({PF})",
    values: { PF },
    result: β,
    clause: study("ec. 3.8"),
  });
  return β;
}
