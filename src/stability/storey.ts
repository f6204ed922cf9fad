import { NoAnswer } from "../no-answer";
import { atLeast, atMost } from "../numerics/compare";
import type { Trace } from "../trace";

const BY_INDEX = "ACI 318-05 10.13.4.2; ACI 318-19 6.6.4.6.2; NTC-2004 1.4.2.2";
const BY_LOADS = "ACI 318-05 10.13.4.3; ACI 318-19 6.6.4.6.2";

/** ACI and NTC alike accept 1/(1 − Q) only this far. */
const INDEX_FORM_LIMIT = 1.5;

/** A storey's stability index: ACI's Q, or NTC's λ when `factor` is the seismic behaviour factor. */
export function stabilityIndex(
  ΣP: number,
  Δ: number,
  V: number,
  h: number,
  factor: number,
  trace?: Trace,
): number {
  const index = (factor * ΣP * Δ) / (V * h);
  trace?.({
    name: "stabilityIndex",
    symbol: "Q",
    formula: "{factor}·{ΣP}·{Δ} / ({V}·{h})",
    values: { factor, ΣP: [ΣP, "force"], Δ: [Δ, "length"], V: [V, "force"], h: [h, "length"] },
    result: index,
    clause: "ACI 318-05 10.11.4.2; ACI 318-19 6.6.4.4.1; NTC-2004 1.4.2.2",
  });
  return index;
}

/** Sway magnifier δs from the stability index. NTC calls it Fas. */
export function swayMagnifier(Q: number, trace?: Trace): number {
  const stable = Q < 1;
  trace?.({
    name: "stabilityCheck",
    symbol: "",
    formula: "{Q} < 1",
    values: { Q },
    result: stable,
    clause: BY_INDEX,
  });
  if (!stable) throw new NoAnswer("storeyUnstable", { Q });

  const delta = 1 / (1 - Q);
  const applies = atMost(delta, INDEX_FORM_LIMIT);
  trace?.({
    name: "methodLimit",
    symbol: "",
    formula: `1 / (1 − {Q}) ≤ ${INDEX_FORM_LIMIT}`,
    values: { Q },
    result: applies,
    clause: BY_INDEX,
  });
  if (!applies) throw new NoAnswer("needsSecondOrder", { Q, delta, limit: INDEX_FORM_LIMIT });

  trace?.({
    name: "swayMagnifier",
    symbol: "δs",
    formula: "1 / (1 − {Q})",
    values: { Q },
    result: delta,
    clause: BY_INDEX,
  });
  return delta;
}

/** Sway magnifier δs from the storey's total and critical loads. */
export function swayMagnifierByLoads(ΣPu: number, ΣPc: number, φK: number, trace?: Trace): number {
  const limit = φK * ΣPc;
  const stable = !atLeast(ΣPu, limit);
  trace?.({
    name: "stabilityCheck",
    symbol: "",
    formula: "{ΣPu} < {φK}·{ΣPc}",
    values: { ΣPu: [ΣPu, "force"], φK, ΣPc: [ΣPc, "force"] },
    result: stable,
    clause: BY_LOADS,
  });
  if (!stable) throw new NoAnswer("storeyLoadUnstable", { Pu: [ΣPu, "force"], limit: [limit, "force"] });

  const delta = 1 / (1 - ΣPu / limit);
  trace?.({
    name: "swayMagnifier",
    symbol: "δs",
    formula: "1 / (1 − {ΣPu} / ({φK}·{ΣPc}))",
    values: { ΣPu: [ΣPu, "force"], φK, ΣPc: [ΣPc, "force"] },
    result: delta,
    clause: BY_LOADS,
  });
  return delta;
}
