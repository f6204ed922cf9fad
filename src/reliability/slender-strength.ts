// The study's second approach for one column, with its steps.
import { CRUSHING_STRAIN, eccentricStrength } from "../nonlinear/eccentric-strength";
import { Ledger } from "../ledger";
import { sectionModel } from "../sections/section-model";
import { integrate, Response } from "../sections/strain-plane";
import type { Trace } from "../trace";
import { study } from "./clauses";
import type { EccentricColumn } from "./random-column";

/** The largest load, or moment in pure bending. The steps show the section at mid-height under it. */
export function slenderStrength({ section, e, Le }: EccentricColumn, trace?: Trace): number {
  const { P, M, κm, κe, εc, deflection, unstable } = eccentricStrength(section, e, Le);
  const ledger = Ledger.on(trace, { Le: [Le, "length"], e: [e, "length"] });
  if (!ledger) return e === Infinity ? M : P;

  const [curve, column] = [study("algoritmo 4.3"), study("algoritmo 4.4")];
  const parts = sectionModel(section, { εcu: CRUSHING_STRAIN, εsu: Infinity });
  const inner = integrate(parts, εc - (κm * section.h) / 2, κm, new Response());
  ledger.step("topStrain", "εc", "", εc, curve);
  // A centred load can reach the squash load before the concrete crushes.
  const crushed = εc === CRUSHING_STRAIN ? `{εc} ≥ ${CRUSHING_STRAIN}` : "";
  const [test, mode] = unstable
    ? [`{εc} < ${CRUSHING_STRAIN}`, "instability" as const]
    : [crushed, "exhaustion" as const];
  ledger.step("failureMode", "", test, mode, study("4.4.1"));
  ledger.step("midHeightCurvature", "φm", "", [κm, "curvature"], curve);
  ledger.step("stateLoad", "Pm", "", [inner.N, "force"], curve);
  if (e === Infinity) {
    ledger.step("internalMoment", "Mm", "", [M, "moment"], curve);
    return M;
  }
  ledger.step("internalMoment", "Mm", "", [inner.M, "moment"], curve);
  ledger.step("curvatureAtEnds", "φe", "", [κe, "curvature"], curve);
  ledger.step(
    "midHeightDeflection",
    "Δm",
    "{Le}²·({φm} + 0.25·{φe}) / 10",
    [deflection, "length"],
    study("ec. 4.37 (Mirza y MacGregor, 1989)"),
  );
  ledger.step(
    "magnifiedResidual",
    "ΔM",
    "{Pm}·({e} + {Δm}) − {Mm}",
    [inner.N * (e + deflection) - inner.M, "moment"],
    study("ec. 4.38"),
  );
  ledger.step("slenderStrength", "R", "{Pm}", [P, "force"], column);
  return P;
}
