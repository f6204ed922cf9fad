// The simplified methods besides the magnifier (Tesis de esbeltez, 2.2).
import { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atMost } from "../../numerics/compare";
import type { Trace } from "../../trace";

/** P·(e + e2), with the sign of M. */
export function complementaryMoment(P: number, M: number, e2: number, trace?: Trace): number {
  const total = M + (M < 0 ? -P : P) * e2;
  const formula = `{M} ${M < 0 ? "−" : "+"} {P}·{e2}`;
  Ledger.on(trace, { P, M, e2 })?.step("magnifiedMoment", "Mc", formula, total, "Tesis de esbeltez, 2.2 b");
  return total;
}

/** R for single curvature or for sway, the lowest of ACI 318-63's lines. */
export function reductionFactor(λ: number, trace?: Trace): number {
  const clause = "ACI 318-63 916";
  const ledger = Ledger.on(trace, { "k·lu/r": λ });
  ledger?.check("methodLimit", "{k·lu/r} ≤ 100", atMost(λ, 100), clause);
  if (!atMost(λ, 100)) throw new NoAnswer("tooSlender", { ratio: λ, limit: 100 }, clause);
  const R = Math.min(1, 1.07 - 0.008 * λ);
  ledger?.step("reductionFactor", "R", "min(1, 1.07 − 0.008·{k·lu/r})", R, clause);
  return R;
}

/** The load or moment for which a short column is designed in place of the slender one. */
export function shortColumnAction(S: number, R: number, trace?: Trace): number {
  Ledger.on(trace, { S, R })?.step(
    "shortColumnAction",
    "S/R",
    "{S} / {R}",
    S / R,
    "Tesis de esbeltez, 2.2 c",
  );
  return S / R;
}
