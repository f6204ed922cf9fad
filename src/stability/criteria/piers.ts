// P-Δ limits for bridge piers, after Priestley, Seible and Calvi (1996), as the slenderness thesis gives them.
import { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import type { Trace } from "../../trace";

const source = (equation: string): string => `Priestley et al. 1996; Tesis de esbeltez, ${equation}`;

/** θ = P·Δy/(Fy·L). */
export function pierIndex(P: number, Δy: number, Fy: number, L: number, trace?: Trace): number {
  const θ = (P * Δy) / (Fy * L);
  Ledger.on(trace, { P, Δy, Fy, L })?.step(
    "stabilityIndex",
    "θ",
    "{P}·{Δy} / ({Fy}·{L})",
    θ,
    source("ec. 2.1"),
  );
  return θ;
}

/** The ratio of stiffness after yield to that before, once P-Δ is counted. Negative where the pier softens. */
export function postYieldRatio(θ: number, r0: number, trace?: Trace): number {
  const ledger = Ledger.on(trace, { θ, r0 });
  ledger?.check("stabilityCheck", "{θ} < 1", θ < 1, source("ec. 2.3"));
  if (θ >= 1) throw new NoAnswer("storeyUnstable", { Q: θ });
  const rp = (r0 - θ) / (1 - θ);
  ledger?.step("postYieldRatio", "rp", "({r0} − {θ}) / (1 − {θ})", rp, source("ec. 2.3"));
  return rp;
}

/** The largest θ that leaves a ratio rp at ductility μ, with Takeda's unloading stiffness. */
export function pierIndexLimit(μ: number, r0: number, rp: number, trace?: Trace): number {
  const ledger = Ledger.on(trace, { μ, r0, rp });
  ledger?.check("methodLimit", "{r0} > {rp}", r0 > rp, source("ec. 2.4"));
  if (r0 <= rp) throw new NoAnswer("noHardening", { r0, rp });
  const limit = (r0 - rp) / (1 - rp) / Math.sqrt(μ);
  ledger?.step("indexLimit", "θmax", "({r0} − {rp}) / (1 − {rp}) / √{μ}", limit, source("ec. 2.4"));
  return limit;
}

/** The least lateral strength: Fy/P ≥ 20Δy/L and, given the ultimate displacement, Fy/P ≥ 3.3Δu/L. */
export function leastPierStrength(
  P: number,
  L: number,
  Δy: number,
  Δu: number | undefined,
  trace?: Trace,
): number {
  const Fy = (P * Math.max(20 * Δy, 3.3 * (Δu ?? 0))) / L;
  const formula = Δu === undefined ? "{P}·20·{Δy} / {L}" : "{P}·max(20·{Δy}, 3.3·{Δu}) / {L}";
  Ledger.on(trace, { P, L, Δy, Δu: Δu ?? 0 })?.step(
    "leastLateralStrength",
    "Fy,min",
    formula,
    Fy,
    source("ecs. 2.5, 2.6"),
  );
  return Fy;
}

/** The lateral force that the base's moment leaves room for. */
export function pierForce(Mn: number, P: number, Δ: number, L: number, trace?: Trace): number {
  const ledger = Ledger.on(trace, { Mn, P, Δ, L });
  ledger?.check("stabilityCheck", "{P}·{Δ} ≤ {Mn}", P * Δ <= Mn, source("2.1"));
  if (P * Δ > Mn) throw new NoAnswer("pierOverturns", { moment: P * Δ, Mn });
  const F = (Mn - P * Δ) / L;
  ledger?.step("lateralStrength", "F", "({Mn} − {P}·{Δ}) / {L}", F, source("2.1"));
  return F;
}
