// What a code's check asks of a nonlinear analysis of one member. `src/nonlinear/` supplies it.
import type { ReinforcedSection } from "../../sections/section";
import type { Laws } from "../../sections/section-model";

/** First-order moments at ends A and B. */
export type Ends = readonly [number, number];

/** One plane of a pinned column. A length of 0 is a plane in which it cannot deflect. */
export interface PlaneLoading {
  readonly length: number;
  readonly ends: Ends;
}

export interface Analysed {
  /**
   * The least and the greatest moment along the column, second-order effects included, in the plane of h and of b.
   * Where it gives out under a share of its loading, they are those at that point, over that share.
   */
  readonly extremes: readonly (readonly [least: number, most: number])[];
}

/**
 * `λ` is the least, over the loadings, of the largest multiple that the column carries under N. It refuses, citing
 * `clause`, a column that carries no share of some loading.
 */
export type MemberAnalysis = (
  section: ReinforcedSection,
  laws: Laws,
  N: number,
  loadings: readonly (readonly [PlaneLoading, PlaneLoading])[],
  clause: string,
) => { readonly λ: number; readonly analysed: readonly Analysed[] };
