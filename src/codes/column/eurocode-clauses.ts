// The clauses of EN 1992-1-1:2004 on slender members, with its recommended values.
import { Ledger } from "../../ledger";
import { NoAnswer } from "../../no-answer";
import { atLeast, atMost } from "../../numerics/compare";
import type { Outline } from "../../sections/outline";
import type { Trace } from "../../trace";
import type { Moment } from "../strength/moment";

export const γc = 1.5;
export const γs = 1.15;
export const γcE = 1.2;

export const EC2 = "EN 1992-1-1";

/** 3.2.2(3): the rules hold up to this fyk, in MPa, so a stronger bar counts as one of it. */
export const MAX_YIELD = 600;

/** No support is quite rigid (5.8.3.2(3)). */
const MIN_FLEXIBILITY = 0.1;

/** l0/l from the relative flexibilities {k1} and {k2} of the ends, eqs. 5.15 and 5.16. */
export function eurocodeLength(k1: number, k2: number, sway: boolean, ledger?: Ledger): number {
  const ends = [k1, k2].map((value, index) => ({
    value: Math.max(MIN_FLEXIBILITY, value),
    key: `{k${index + 1}}`,
  }));
  const held = ends.filter(({ value }) => value < Infinity);
  if (sway && held.length === 0) throw new NoAnswer("mechanism");
  const offset = sway ? 1 : 0.45;
  const product = ends.reduce((all, { value }) => all * (1 + 1 / (1 + offset / value)), 1);
  const series = held.reduce((sum, { value }) => sum + 1 / value, 0);
  const k = sway ? Math.max(Math.sqrt(1 + 10 / series), product) : 0.5 * Math.sqrt(product);
  if (!ledger) return k;

  const clause = `${EC2} 5.8.3.2`;
  for (const { value, key } of held)
    ledger.step("endFlexibility", key.slice(1, -1), `max(${MIN_FLEXIBILITY}, ${key})`, value, clause);
  const factors = ends
    .map(({ value, key }) => (value < Infinity ? `(1 + ${key}/(${offset} + ${key}))` : "2"))
    .join("·");
  const inverses = held.map(({ key }) => `1/${key}`).join(" + ");
  ledger.step(
    "effectiveLengthFactor",
    "k",
    sway ? `max(√(1 + 10/(${inverses})), ${factors})` : `0.5·√(${factors})`,
    k,
    clause,
  );
  return k;
}

/** From ψ: a beam gives 2EI/l in a braced frame and 6EI/l in a sway one, as in the Jackson–Moreland charts. */
export function eurocodeLengthByPsi(ψA: number, ψB: number, sway: boolean, trace?: Trace): number {
  const ledger = Ledger.on(trace, { ψA, ψB });
  const beams = sway ? 6 : 2;
  if (ψA < Infinity) ledger?.step("endFlexibility", "k1", `{ψA} / ${beams}`, ψA / beams, `${EC2} 5.8.3.2`);
  if (ψB < Infinity) ledger?.step("endFlexibility", "k2", `{ψB} / ${beams}`, ψB / beams, `${EC2} 5.8.3.2`);
  return eurocodeLength(ψA / beams, ψB / beams, sway, ledger);
}

/** ei of an isolated member, eqs. 5.1 and 5.2. The steps name {k} and {lu}. */
export function imperfection(k: number, lu: number, ledger?: Ledger): number {
  const αh = Math.min(1, Math.max(2 / 3, 2 / Math.sqrt(lu / 1000)));
  const ei = (αh * k * lu) / 400;
  ledger?.step("heightFactor", "αh", "min(1, max(2/3, 2/√({lu}/(1 m))))", αh, `${EC2} 5.2(5)`);
  ledger?.step("imperfection", "ei", "{αh}/200·{k}·{lu}/2", [ei, "length"], `${EC2} 5.2(7)`);
  return ei;
}

/** λlim, eq. 5.13N. The steps name {n} and {rm}, and {φef} and {ω} where they are known. */
export function eurocodeLimit(
  n: number,
  rm: number,
  φef: number | undefined,
  ω: number | undefined,
  ledger?: Ledger,
): number {
  const A = φef === undefined ? 0.7 : 1 / (1 + 0.2 * φef);
  const B = ω === undefined ? 1.1 : Math.sqrt(1 + 2 * ω);
  const limit = (20 * A * B * (1.7 - rm)) / Math.sqrt(n);
  const factors = `${φef === undefined ? "0.7" : "1/(1 + 0.2·{φef})"}·${ω === undefined ? "1.1" : "√(1 + 2·{ω})"}`;
  ledger?.step("slendernessLimit", "λlim", `20·${factors}·(1.7 − {rm}) / √{n}`, limit, `${EC2} 5.8.3.1`);
  return limit;
}

/**
 * Eqs. 5.38: the two planes may be checked apart if their slendernesses are within a factor of 2, and one relative
 * eccentricity is at most a fifth of the other. Only a solid rectangle or circle is given that leave.
 * The steps name {b}, {h}, {k·lu/r} and {k·lu/r,y}.
 */
export function mayCheckPlanesApart(
  { b, h, isPlain }: Outline,
  [λ = 0, λy = 0]: readonly (number | undefined)[],
  [M, formula]: Moment,
  [My, formulaY]: Moment,
  ledger?: Ledger,
): boolean {
  if (!isPlain) return false;
  const clause = `${EC2} 5.8.9(3)`;
  const alike = atMost(Math.max(λ, λy), 2 * Math.min(λ, λy));
  const both = "({k·lu/r}, {k·lu/r,y})";
  ledger?.check("slendernessesAlike", `max${both} ≤ 2·min${both}`, alike, clause);
  if (!alike) return false;
  const relative = [Math.abs(M) / h, Math.abs(My) / b];
  const oneGoverns = atMost(Math.min(...relative), 0.2 * Math.max(...relative));
  const pair = `(${formula}/{h}, ${formulaY}/{b})`;
  ledger?.check("oneEccentricityGoverns", `min${pair} ≤ 0.2·max${pair}`, oneGoverns, clause);
  return oneGoverns;
}

export interface StiffnessData {
  readonly fck: number;
  readonly Ecm: number;
  readonly Ic: number;
  readonly φef: number;
  readonly n: number;
  readonly λ: number;
  /** Es·Is. Without it, eq. 5.26 applies, which needs 1 % of steel. */
  readonly steel: number | undefined;
}

/** Nominal stiffness, 5.8.7.2. The steps name {f'c}, {Ec}, {Ig}, {φef}, {n}, {k·lu/r}, {Es} and {Ise}. */
export function nominalStiffness({ fck, Ecm, Ic, φef, n, λ, steel }: StiffnessData, ledger?: Ledger): number {
  const clause = `${EC2} 5.8.7.2`;
  const Kc =
    steel === undefined
      ? 0.3 / (1 + 0.5 * φef)
      : (Math.sqrt(fck / 20) * Math.min(0.2, (n * λ) / 170)) / (1 + φef);
  const EI = (Kc * Ecm * Ic) / γcE + (steel ?? 0);
  const formula =
    steel === undefined
      ? "0.3 / (1 + 0.5·{φef})"
      : "√({f'c}/(20 MPa))·min(0.2, {n}·{k·lu/r}/170) / (1 + {φef})";
  ledger?.step("crackingFactor", "Kc", formula, Kc, clause);
  ledger?.step(
    "rigidity",
    "EI",
    `{Kc}·{Ec}/${γcE}·{Ig}${steel === undefined ? "" : " + {Es}·{Ise}"}`,
    [EI, "rigidity"],
    clause,
  );
  return EI;
}

/** Eq. 5.28 on an equivalent constant moment, so c0 = 8. The steps name {Pu} and {Pc}. */
export function stiffnessMagnifier(N: number, NB: number, ledger?: Ledger): number {
  const clause = `${EC2} 5.8.7.3`;
  const stable = !atLeast(N, NB);
  ledger?.check("stabilityCheck", "{Pu} < {Pc}", stable, clause);
  if (!stable) throw new NoAnswer("pastBucklingLoad", { Pu: [N, "force"], limit: [NB, "force"] }, clause);
  const δ = 1 + ((Math.PI ** 2 / 8) * N) / (NB - N);
  ledger?.step("stiffnessMagnifier", "δ", "1 + π²/8·{Pu} / ({Pc} − {Pu})", δ, clause);
  return δ;
}

export interface CurvatureData {
  readonly fck: number;
  readonly εyd: number;
  /** h/2 plus the radius of gyration of the steel. */
  readonly d: number;
  readonly φef: number;
  readonly n: number;
  readonly ω: number;
  readonly λ: number;
  readonly l0: number;
  readonly c: number;
}

/** e2 by nominal curvature, 5.8.8. The steps name {f'c}, {fy}, {Es}, {d}, {φef}, {n}, {ω}, {k·lu/r}, {k} and {lu}. */
export function curvatureEccentricity(
  { fck, εyd, d, φef, n, ω, λ, l0, c }: CurvatureData,
  ledger?: Ledger,
): number {
  const clause = `${EC2} 5.8.8.3`;
  const Kr = Math.max(0, Math.min(1, (1 + ω - n) / (0.6 + ω)));
  const Kφ = Math.max(1, 1 + (0.35 + fck / 200 - λ / 150) * φef);
  const κ = (Kr * Kφ * εyd) / (0.45 * d);
  const e2 = (κ * l0 ** 2) / c;
  ledger?.step("loadCorrection", "Kr", "max(0, min(1, (1 + {ω} − {n}) / (1 + {ω} − 0.4)))", Kr, clause);
  ledger?.step(
    "creepCorrection",
    "Kφ",
    "max(1, 1 + (0.35 + {f'c}/(200 MPa) − {k·lu/r}/150)·{φef})",
    Kφ,
    clause,
  );
  ledger?.step("nominalCurvature", "κ", `{Kr}·{Kφ}·{fy}/(${γs}·{Es}) / (0.45·{d})`, [κ, "curvature"], clause);
  ledger?.step("curvatureEccentricity", "e2", `{κ}·({k}·{lu})² / ${c}`, [e2, "length"], `${EC2} 5.8.8.2`);
  return e2;
}
