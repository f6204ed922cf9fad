// The storey methods that need only the storey's totals. K is its shear over its first-order drift.
import { bowingReduction } from "../../codes/composite/storey";
import { NoAnswer } from "../../no-answer";
import type { Trace } from "../../trace";
import { recorder, type Note } from "../steps/recorder";

export const ROSENBLUETH = "Rosenblueth; Carga máxima de marcos de acero, ec. 4, 5 y 11";
export const SCHILLING = "Schilling; Carga máxima de marcos de acero, ec. 8";
export const MERCHANT = "Merchant-Rankine; Carga máxima de marcos de acero";
export const NIXON = "Nixon; Carga máxima de marcos de acero, ec. 12";
export const AISC_B2 = "AISC 360-22, apéndice 8";

/** Between 1 for very flexible beams and 1.22 for rigid ones. */
export const USUAL_ALPHA = 1.2;

export function rosenbluethLoad(K: number, h: number, α: number, trace?: Trace): number {
  const Wcr = (K * h) / α;
  if (trace) recorder(trace, ROSENBLUETH, { K, h, α })("storeyCriticalLoad", "Wcr", Wcr, "{K}·{h} / {α}");
  return Wcr;
}

function requireBelow(W: number, Wcr: number, note: Note | undefined): void {
  note?.("stabilityCheck", "", W < Wcr, "{W} < {Wcr}");
  if (!(W < Wcr)) throw new NoAnswer("storeyPastCritical", { W, Wcr });
}

export function rosenbluethDrift(
  V: number,
  W: number,
  K: number,
  h: number,
  α: number,
  trace?: Trace,
): number {
  const Wcr = rosenbluethLoad(K, h, α, trace);
  const note = trace && recorder(trace, ROSENBLUETH, { V, W, K, h, α, Wcr });
  requireBelow(W, Wcr, note);
  const X = V / (K - (α * W) / h);
  note?.("amplifiedDrift", "X", X, "{V} / ({K} − {α}·{W}/{h})");
  return X;
}

/** On the moments from lateral load. With α = 1 it is 1/(1 − Q). */
export function rosenbluethAmplifier(W: number, K: number, h: number, α: number, trace?: Trace): number {
  const Wcr = rosenbluethLoad(K, h, α, trace);
  const note = trace && recorder(trace, ROSENBLUETH, { W, K, h, α, Wcr });
  requireBelow(W, Wcr, note);
  const FA = 1 + W / h / (K - (α * W) / h);
  note?.("amplificationFactor", "FA", FA, "1 + ({W}/{h}) / ({K} − {α}·{W}/{h})");
  return FA;
}

/** `Pmf` is the part of W on the columns of moment frames, and α is 1 for LRFD or 1.6 for ASD. */
export function aiscAmplifier(
  W: number,
  Pmf: number,
  K: number,
  h: number,
  α: number,
  trace?: Trace,
): number {
  const RM = W === 0 ? 1 : bowingReduction(Pmf / W);
  const Wcr = (RM * K * h) / α;
  const note = trace && recorder(trace, AISC_B2, { W, Pmf, K, h, α });
  note?.("bowingReduction", "RM", RM, W === 0 ? undefined : "1 − 0.15·{Pmf}/{W}");
  note?.("storeyCriticalLoad", "Wcr", Wcr, "{RM}·{K}·{h} / {α}");
  requireBelow(W, Wcr, note);
  const B2 = 1 / (1 - W / Wcr);
  note?.("amplificationFactor", "B2", B2, "1 / (1 − {W}/{Wcr})");
  return B2;
}

/** The column curve's parabola on Pe = K·h/1.2. Below half of Py the storey is elastic, and Pe itself holds. */
export function schillingLoad(Py: number, K: number, h: number, trace?: Trace): number {
  const Pe = (K * h) / USUAL_ALPHA;
  const isInelastic = Pe > Py / 2;
  const Pcr = isInelastic ? Py - (0.3 * Py * Py) / (K * h) : Pe;
  const note = trace && recorder(trace, SCHILLING, { Py, K, h });
  note?.("elasticStoreyLoad", "Pe", Pe, "{K}·{h} / 1.2");
  note?.("bucklesInelastically", "", isInelastic, "{Pe} > {Py}/2");
  note?.("storeyCriticalLoad", "Pcr", Pcr, isInelastic ? "{Py} − 0.30·{Py}² / ({K}·{h})" : "{Pe}");
  return Pcr;
}

export function merchantRankine(λp: number, λcr: number, trace?: Trace): number {
  const λf = 1 / (1 / λp + 1 / λcr);
  if (trace) recorder(trace, MERCHANT, { λp, λcr })("collapseFactor", "λf", λf, "1 / (1/{λp} + 1/{λcr})");
  return λf;
}

/** The negative area of a diagonal across one bay that takes ΣP/h from the storey's stiffness. */
export function nixonArea(ΣP: number, h: number, L: number, E: number, trace?: Trace): number {
  const L0 = Math.hypot(L, h);
  const A = 0 - ((ΣP / h) * L0) / (E * (L / L0) ** 2);
  const note = trace && recorder(trace, NIXON, { ΣP, h, L, E });
  note?.("barLength", "L0", L0, "√({L}² + {h}²)");
  note?.("barDirection", "cosβ", L / L0, "{L} / {L0}");
  note?.("fictitiousArea", "A", A, "−({ΣP}/{h})·{L0} / ({E}·{cosβ}²)");
  return A;
}
