// Wood's method on the Grinter frame: one column with all the columns' stiffness, and one beam a floor.
import { NoAnswer } from "../../no-answer";
import type { Trace } from "../../trace";
import { minOf } from "../../numerics/lists";
import { recorder } from "../steps/recorder";

export const WOOD = "Wood, marco de Grinter; Carga máxima de marcos de acero";

export interface GrinterStorey {
  readonly h: number;
  /** Of all its columns. */
  readonly EI: number;
  readonly P: number;
  /** Σ(EI/L) of the beams of the floor above it. */
  readonly beams: number;
}

/** The no-shear stability functions. */
function noShear({ h, EI, P }: GrinterStorey, λ: number): { u: number; n: number; o: number } {
  const u = h * Math.sqrt((λ * P) / EI);
  return u === 0 ? { u, n: 1, o: 1 } : { u, n: u / Math.tan(u), o: u / Math.sin(u) };
}

/** Condenses the joints from the ground up; the frame is stable while each keeps some stiffness. */
function isStable(storeys: readonly GrinterStorey[], isFixed: boolean, λ: number, trace?: Trace): boolean {
  let S = isFixed ? Infinity : 0;
  for (const [index, storey] of storeys.entries()) {
    const { h, EI, P, beams: Kv } = storey;
    const { u, n, o } = noShear(storey, λ);
    const k = EI / h;
    if (!(S + n * k > 0)) return false;
    const note = trace && recorder(trace, `${WOOD}: entrepiso ${index + 1}`, { h, EI, P, Kv, λ, S });
    note?.("axialParameter", "u", u, "{h}·√({λ}·{P} / {EI})");
    note?.("stabilityFunction", "n", n, u === 0 ? "1" : "{u} / tan({u})");
    note?.("stabilityFunction", "o", o, u === 0 ? "1" : "{u} / sin({u})");
    note?.("barProperty", "k", k, "{EI} / {h}");
    const carried = S === Infinity ? "" : " − ({o}·{k})² / ({S} + {n}·{k})";
    S = 12 * Kv + n * k - (o * k) ** 2 / (S + n * k);
    note?.("jointStiffness", "S", S, `12·{Kv} + {n}·{k}${carried}`);
  }
  return S > 0;
}

/** The factor on the storeys' loads at which the stiffness of the roof's joint vanishes. */
export function woodFactor(storeys: readonly GrinterStorey[], isFixed: boolean, trace?: Trace): number {
  if (!isFixed && storeys.every(({ beams }) => beams === 0)) throw new NoAnswer("onlyLeaningColumns");
  // With rigid beams a storey buckles at u = π.
  let [stable, unstable] = [0, minOf(storeys, ({ h, EI, P }) => (Math.PI ** 2 * EI) / (P * h * h))];
  if (unstable === Infinity) throw new NoAnswer("noStoreyLoad");
  for (let middle = unstable / 2; middle > stable && middle < unstable; middle = (stable + unstable) / 2) {
    if (isStable(storeys, isFixed, middle)) stable = middle;
    else unstable = middle;
  }
  if (trace) {
    recorder(trace, WOOD)("stableFactor", "λ", stable);
    isStable(storeys, isFixed, stable, trace);
    recorder(trace, WOOD, { λ: stable })("criticalFactor", "λcr", stable, "{λ}");
  }
  return stable;
}
