// The clauses of ABNT NBR 6118 on the standard column. Sizes in mm, forces in N, stresses in MPa.
import type { Ledger } from "../../ledger";

export const NBR = "NBR 6118";

export const γc = 1.4;
export const γs = 1.15;

/** λ1 is kept within these, and the approximate methods end at the second. */
export const LEAST_LIMIT = 35;
export const MAX_STANDARD_SLENDERNESS = 90;

export const BY_CURVATURE = `${NBR} 15.8.3.3.2`;
export const BY_STIFFNESS = `${NBR} 15.8.3.3.3`;

/** λ1. The steps name {M2}, {Pu}, {h} and {αb}. */
export function standardLimit(MA: number, Nd: number, h: number, αb: number, ledger?: Ledger): number {
  const limit = Math.min(MAX_STANDARD_SLENDERNESS, Math.max(LEAST_LIMIT, (25 + (12.5 * MA) / (Nd * h)) / αb));
  const formula = `min(${MAX_STANDARD_SLENDERNESS}, max(${LEAST_LIMIT}, (25 + 12.5·{M2}/({Pu}·{h})) / {αb}))`;
  ledger?.step("slendernessLimit", "λ1", formula, limit, `${NBR} 15.8.2`);
  return limit;
}

export interface StandardColumn {
  readonly Nd: number;
  readonly h: number;
  readonly le: number;
}

/** Md,tot from a uniform first-order moment, whose formula is `first`. Its step has the given symbol. */
export type TotalMoment = (M1: number, first: string, symbol: string) => number;

/** The steps name {Pu}, {Ag}, {f'c}, {h}, {k} and {lu}. */
export function byCurvature(
  { Nd, h, le }: StandardColumn,
  Ac: number,
  fck: number,
  ledger?: Ledger,
): TotalMoment {
  const ν = Nd / ((Ac * fck) / γc);
  const κ = 0.005 / (h * Math.max(1, ν + 0.5));
  const e2 = (κ * le ** 2) / 10;
  ledger?.step("relativeLoad", "ν", `{Pu} / ({Ag}·{f'c}/${γc})`, ν, BY_CURVATURE);
  ledger?.step(
    "approximateCurvature",
    "κ",
    "0.005 / ({h}·max(1, {ν} + 0.5))",
    [κ, "curvature"],
    BY_CURVATURE,
  );
  ledger?.step("curvatureEccentricity", "e2", "{κ}·({k}·{lu})² / 10", [e2, "length"], BY_CURVATURE);
  return (M1, first, symbol) => {
    const total = M1 + Nd * e2;
    ledger?.step("totalMoment", symbol, `${first} + {Pu}·{e2}`, [total, "moment"], BY_CURVATURE);
    return total;
  };
}

/** The code's quadratic over h, whose positive root needs no iteration on κ. The steps name {Pu}, {h}, {k} and {lu}. */
export function byStiffness({ Nd, h, le }: StandardColumn, ledger?: Ledger): TotalMoment {
  return (M1, first, symbol) => {
    const B = 5 * M1 - Nd * h * (1 - (le / h) ** 2 / 320);
    const total = (B + Math.sqrt(B * B + 20 * Nd * h * M1)) / 10;
    const term = `{B,${symbol}}`;
    const formula = `5·${first} − {Pu}·{h}·(1 − ({k}·{lu}/{h})²/320)`;
    ledger?.step("stiffnessTerm", term.slice(1, -1), formula, [B, "moment"], BY_STIFFNESS);
    const root = `(${term} + √(${term}² + 20·{Pu}·{h}·${first})) / 10`;
    ledger?.step("totalMoment", symbol, root, [total, "moment"], BY_STIFFNESS);
    return total;
  };
}
