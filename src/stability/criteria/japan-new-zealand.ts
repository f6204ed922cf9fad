// The criteria of Japan and New Zealand, as the slenderness thesis describes them.
import { Ledger } from "../../ledger";
import type { Trace } from "../../trace";

const AIJ = "AIJ 1994; Tesis de esbeltez, ecs. 2.62 a 2.64";
export const NEW_ZEALAND = "NZS 1170.5 6.5; Tesis de esbeltez, 2.3 d";

/** ω of storey i of n, from the members' shares of shear in the higher mode and in the first. */
export function dynamicFactor(
  i: number,
  n: number,
  C10: number,
  βh: number,
  β: number,
  trace?: Trace,
): number {
  const ledger = Ledger.on(trace, { i, n, C10, βh, β });
  const Δω = i === 1 ? 0.25 : 0.2 + 0.1 * Math.max(0, i - n / 2);
  const ω = 1 + (Δω / (C10 / 0.25)) * (βh / β);
  ledger?.check("upperStoreyCheck", "{i} > 1", i > 1, AIJ);
  ledger?.step("higherModeFactor", "Δω", i === 1 ? "0.25" : "0.2 + 0.1·max(0, {i} − {n}/2)", Δω, AIJ);
  ledger?.step("overstrength", "φ0", "{C10} / 0.25", C10 / 0.25, AIJ);
  ledger?.step("dynamicFactor", "ω", "1 + {Δω}/{φ0}·{βh}/{β}", ω, AIJ);
  return ω;
}

/** P-Δ must be considered above a ductility of 1.5, unless every storey's θ is known to be under 0.1. */
export function needsPDelta(
  μ: number,
  θ: number | undefined,
  trace?: Trace,
): "pDeltaNeeded" | "pDeltaNotNeeded" {
  const ledger = Ledger.on(trace, { μ, θ: θ ?? NaN });
  ledger?.check("ductilityCheck", "{μ} > 1.5", μ > 1.5, NEW_ZEALAND);
  if (θ !== undefined) ledger?.check("swayCheck", "{θ} ≥ 0.1", θ >= 0.1, NEW_ZEALAND);
  const outcome = μ > 1.5 && (θ ?? Infinity) >= 0.1 ? "pDeltaNeeded" : "pDeltaNotNeeded";
  ledger?.step("pDeltaVerdict", "", "", outcome, NEW_ZEALAND);
  return outcome;
}

export interface Floor {
  /** Above the base. */
  readonly z: number;
  readonly W: number;
  /** Its lateral displacement. */
  readonly u: number;
}

export interface FloorForces {
  /** The weight at and above the floor, and the drift and P-Δ shear of the storey below it. */
  readonly P: number;
  readonly drift: number;
  readonly V: number;
  readonly F: number;
}

/** The lateral forces that overturn each storey as its displaced weight does. The floors have different heights, in any order. */
export function equivalentForces(floors: readonly Floor[], traced?: number, trace?: Trace): FloorForces[] {
  const downward = floors.map((floor, index) => ({ ...floor, index })).sort((a, b) => b.z - a.z);
  const forces: FloorForces[] = [];
  let above = { P: 0, V: 0 };
  downward.forEach(({ z, W, u, index }, rank) => {
    const below = downward[rank + 1] ?? { z: 0, u: 0 };
    const [P, drift] = [above.P + W, u - below.u];
    const V = (P * drift) / (z - below.z);
    forces[index] = { P, drift, V, F: V - above.V };
    const given = { W, z, u, "z,inf": below.z, "u,inf": below.u, "P,sup": above.P, "V,sup": above.V };
    const ledger = index === traced ? Ledger.on(trace, given) : undefined;
    ledger?.step("storeyLoad", "P", "{P,sup} + {W}", P, NEW_ZEALAND);
    ledger?.step("pDeltaShear", "V", "{P}·({u} − {u,inf}) / ({z} − {z,inf})", V, NEW_ZEALAND);
    ledger?.step("pDeltaForce", "F", "{V} − {V,sup}", V - above.V, NEW_ZEALAND);
    above = { P, V };
  });
  return forces;
}
