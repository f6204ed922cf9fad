// Axial load with bending about both axes, by eqs. H1-1a and H1-1b of AISC 360-22.
import type { Ledger } from "../../ledger";
import { AISC } from "./clauses";

/** The resistance factors of LRFD. */
export const φ = { compression: 0.75, tension: 0.9, bending: 0.9 } as const;

/** The share of the axial strength at which the two equations meet. */
export const KNEE = 0.2;

/** From Pr/Pc and the sum of Mr/Mc about both axes. The member passes up to 1. */
export function interactionH1(axial: number, bending: number): number {
  return axial >= KNEE ? axial + (8 / 9) * bending : axial / 2 + bending;
}

/** The sum of Mr/Mc that an axial share leaves room for. */
export function bendingAllowed(axial: number): number {
  return axial >= KNEE ? (9 / 8) * (1 - axial) : 1 - axial / 2;
}

/**
 * The left side of H1-1, and no less than the axial share. The radial ratio, by which the loads must be divided to
 * reach the surface, is the larger of the two equations. The steps name {p} and {m}, and end in {relacion}.
 */
export function interactionRatio(axial: number, bending: number, radial?: boolean, ledger?: Ledger): number {
  const [high, low] = ["{p} + 8/9·{m}", "{p}/2 + {m}"];
  if (radial) {
    const ratio = Math.max(axial + (8 / 9) * bending, axial / 2 + bending);
    ledger?.step("demandRatio", "relacion", `max(${high}, ${low})`, ratio, AISC.interaction);
    return ratio;
  }
  const ratio = Math.max(axial, interactionH1(axial, bending));
  ledger?.check("interactionBranch", `{p} ≥ ${KNEE}`, axial >= KNEE, AISC.interaction);
  ledger?.step("demandRatio", "relacion", axial >= KNEE ? high : `max({p}, ${low})`, ratio, AISC.interaction);
  return ratio;
}
