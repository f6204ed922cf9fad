// Cheong-Siat-Moy's storey stiffness, from subassemblies with points of inflection at mid-length.
import { NoAnswer } from "../../no-answer";
import type { Trace } from "../../trace";
import { sumOf } from "../../numerics/lists";
import type { Id } from "../model";
import { noteSum, recorder } from "../steps/recorder";

export const CHEONG = "Cheong-Siat-Moy; Carga máxima de marcos de acero, ec. 6";

/** A column and the joint at its head. */
export interface Subassembly {
  readonly id: Id;
  readonly EI: number;
  readonly h: number;
  readonly P: number;
  /** On the column above: 0 at the roof. */
  readonly above: number;
  /** Σ(EI/L) of the beams at the joint, less what their hinges take. 0 also for a hinged column. */
  readonly beams: number;
}

/** What a beam keeps of its 6·EI/L at the joint: 3·EI/L with a hinge at its far end, and nothing with one at the near. */
export const HINGED_SHARE = { none: 1, far: 0.5, near: 0 } as const;

function stiffnessOf({ id, EI, h, P, above, beams }: Subassembly, position: number, trace?: Trace): number {
  const U = P > 0 ? (P + above) / P : 2;
  const ψ = EI / h / beams;
  const S = (12 * EI) / h ** 3 / (1 + U * ψ);
  const note =
    trace && recorder(trace, `${CHEONG}: subconjunto ${id}`, { EI, h, P, Psup: above, ΣKv: beams });
  note?.("momentShare", "U", U, P > 0 ? "({P} + {Psup}) / {P}" : "2");
  note?.("psi", "ψ", ψ, "({EI}/{h}) / {ΣKv}");
  note?.("storeySwayStiffness", `S${position}`, S, "12·{EI}/{h}³ / (1 + {U}·{ψ})");
  note?.("storeyDemand", `D${position}`, P / h, "{P} / {h}");
  return S;
}

function totals(parts: readonly Subassembly[], trace?: Trace): { S0: number; D: number; ΣP: number } {
  const stiffnesses = parts.map((part, index) => stiffnessOf(part, index + 1, trace));
  const S0 = sumOf(stiffnesses, Number);
  const [D, ΣP] = [sumOf(parts, ({ P, h }) => P / h), sumOf(parts, ({ P }) => P)];
  if (trace) {
    noteSum(trace, CHEONG, "storeySwayStiffness", "S0", "S", stiffnesses);
    noteSum(
      trace,
      CHEONG,
      "storeyDemand",
      "D",
      "D",
      parts.map(({ P, h }) => P / h),
    );
  }
  if (S0 === 0) throw new NoAnswer("onlyLeaningColumns");
  return { S0, D, ΣP };
}

/** In second order: shear over drift. */
export function cheongStiffness(parts: readonly Subassembly[], trace?: Trace): number {
  const { S0, D, ΣP } = totals(parts, trace);
  const note = trace && recorder(trace, CHEONG, { S0, D });
  note?.("stabilityCheck", "", D < S0, "{D} < {S0}");
  if (!(D < S0)) throw new NoAnswer("storeyPastCritical", { W: ΣP, Wcr: (ΣP * S0) / D });
  note?.("storeySwayStiffness", "S", S0 - D, "{S0} − {D}");
  return S0 - D;
}

/** The total load at which that stiffness vanishes. */
export function cheongLoad(parts: readonly Subassembly[], trace?: Trace): number {
  const { S0, D, ΣP } = totals(parts, trace);
  if (!(D > 0)) throw new NoAnswer("noStoreyLoad");
  const load = (ΣP * S0) / D;
  if (trace) recorder(trace, CHEONG, { S0, D, ΣP })("storeyCriticalLoad", "ΣPcr", load, "{ΣP}·{S0} / {D}");
  return load;
}
