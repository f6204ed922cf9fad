// The strength of concrete in the structure, from that of its cylinders (Meli). Stresses are in kgf/cm².
import type { Trace } from "../trace";
import { study } from "./clauses";

export type Control = "strict" | "poor";

const CONTROL: Readonly<Record<Control, { share: number; added: number; σ2: number; clause: string }>> = {
  strict: { share: 0.75, added: 30, σ2: 10, clause: study("anexo A, control estricto, kgf/cm²") },
  poor: { share: 0.6, added: 25, σ2: 30, clause: study("anexo A, poco control, kgf/cm²") },
};

/** `σ` is the deviation of the cylinders. */
export function inPlaceStrength(fc: number, σ: number, control: Control, trace?: Trace): number {
  const { share, added, clause } = CONTROL[control];
  const fcm = fc + 1.28 * σ;
  const k = share + added / fc;
  const fco = k * fcm;
  trace?.({
    name: "cylinderMean",
    symbol: "fcm",
    formula: "{fc} + 1.28·{σ}",
    values: { fc, σ },
    result: fcm,
    clause,
  });
  trace?.({
    name: "inPlaceFactor",
    symbol: "k",
    formula: `${share} + ${added} / {fc}`,
    values: { fc },
    result: k,
    clause,
  });
  trace?.({
    name: "inPlaceMean",
    symbol: "fco",
    formula: "{k}·{fcm}",
    values: { k, fcm },
    result: fco,
    clause,
  });
  return fco;
}

export function inPlaceDeviation(σ: number, control: Control, trace?: Trace): number {
  const { σ2, clause } = CONTROL[control];
  const σco = Math.hypot(σ, σ2);
  trace?.({
    name: "inPlaceDeviation",
    symbol: "σco",
    formula: `√({σ}² + ${σ2}²)`,
    values: { σ },
    result: σco,
    clause,
  });
  return σco;
}
