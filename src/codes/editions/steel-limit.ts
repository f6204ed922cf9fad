// The highest yield strength that a code lets a calculation of strength count on.
import type { Ledger } from "../../ledger";
import { KGF_PER_CM2, KSI } from "../../quantity";
import type { Printing } from "../printing";

/** In MPa, and as a step's formula prints it. */
export interface StressLimit {
  readonly value: number;
  readonly printed: string;
}

/** As each printing of a code rounds it. */
export type SteelLimit = Readonly<Record<Printing, StressLimit>>;

function limitOf(megapascals: number, kgfPerCm2: number, ksi: number): SteelLimit {
  return {
    si: { value: megapascals, printed: `${megapascals} MPa` },
    metric: { value: kgfPerCm2 * KGF_PER_CM2, printed: `${kgfPerCm2} kgf/cm²` },
    inchPound: { value: ksi * KSI, printed: `${ksi} ksi` },
  };
}

export const GRADE_80 = limitOf(550, 5600, 80);
export const GRADE_100 = limitOf(690, 7000, 100);

export interface YieldRule {
  readonly limit: SteelLimit;
  readonly clause: string;
}

/** {fyd}: a stronger bar counts as one at the limit. */
export function designYield(
  fy: number,
  { value, printed }: StressLimit,
  clause: string,
  ledger?: Ledger,
): number {
  const fyd = Math.min(fy, value);
  ledger?.step("designYield", "fyd", `min({fy}, ${printed})`, [fyd, "stress"], clause);
  return fyd;
}
