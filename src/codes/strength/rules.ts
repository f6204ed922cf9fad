// What an edition says about the strength of a section under axial load and bending.
import type { Ledger } from "../../ledger";
import type { ReinforcedSection } from "../../sections/section";
import type { Printing } from "../printing";

/** Its steps read {f'c} and {fy}, and give {σc}, {β1}, {εcu}, {fyd} and, with a pivot, {εc3}. */
export interface StressBlock {
  readonly σc: number;
  /** The block's depth over the neutral axis's. */
  readonly β1: number;
  readonly εcu: number;
  readonly fyd: number;
  /** The strain under uniform compression, where it is less than εcu. */
  readonly εc3?: number;
  /** Multiplies σc where the compression zone narrows towards its edge. */
  readonly narrowing?: number;
  /**
   * The bars' greatest strain in tension. With it the concrete has no block: it follows a parabola up to σc at εc3,
   * which the steps call {εc2}, and is then level. They give {εsu} too, and no {β1}.
   */
  readonly εsu?: number;
}

/** A section past the balanced state, with its extreme bars yielding in tension. */
export interface Yielded {
  readonly εt: number;
  readonly εy: number;
  readonly Pn: number;
  /** Pn in the balanced state. */
  readonly Pb: number;
}

export interface ResistanceFactor {
  readonly clause: string;
  /** Up to the balanced state. */
  readonly compression: number;
  /** Whether `at` reads Pb, which takes one more integration. */
  readonly readsBalance?: boolean;
  /** Past it. */
  at(state: Yielded): number;
  /** `at` as a step's formula. It may name {εt}, {εy}, {Pn}, {Pb}, {f'c} and {Ag}. */
  formula(state: Yielded): string;
  /** The strain from which the section is tension-controlled, where the edition has one. */
  tensionStrain?(εy: number): number;
}

export interface StrengthRules {
  readonly clause: string;
  readonly biaxialClause: string;
  /** `factored` matters where the partial factors are on the materials. */
  block(section: ReinforcedSection, printing: Printing, factored: boolean, ledger?: Ledger): StressBlock;
  /** Whether the concrete that bars displace is deducted. */
  readonly deducts: boolean;
  factor(section: ReinforcedSection, Ag: number): ResistanceFactor;
  /** The share of φ·P0 that a column may carry. */
  readonly axialCap?: {
    readonly clause: string;
    readonly ties: number;
    readonly spiral: number;
    /** The highest fy that counts in P0. */
    readonly steelStress: number;
  };
  readonly steelClause: string;
  /** `stress` is Pu/Ag. */
  steelRatios(section: ReinforcedSection, stress: number, printing: Printing): SteelLimits;
}

/**
 * The least and the greatest area of longitudinal steel, over Ag. Where the least is no constant, its formula
 * follows, which may name {fy}, {Pu} and {Ag}.
 */
export type SteelLimits = readonly [least: number, most: number, leastFormula?: string];

/** The highest fy that counts in P0 under ACI 318, in MPa: 80 ksi. */
export const AXIAL_STEEL_STRESS = 552;
