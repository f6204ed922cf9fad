// What an edition says about a slender column.
import type { Trace } from "../trace";

/** 0.4·Ec·Ig; 0.2·Ec·Ig + Es·Ise; or Ec times an inertia that depends on the loads. */
export type RigidityForm = "gross" | "reinforced" | "detailed";

interface Common {
  readonly lengthClause: string;
  readonly effectiveLength: (ψA: number, ψB: number, sway: boolean, trace?: Trace) => number;
  /** r = √(I/A), where the others allow 0.3h. */
  readonly exactRadius?: boolean;
  /** δs multiplies the lateral loads' axial force too. Under NSR-98, design C then magnifies the gravity moments alone. */
  readonly globalEffects?: boolean;
}

/** The moment magnifier of ACI 318, and of the codes that follow it. */
export interface MagnifierRules extends Common {
  readonly method: "magnifier";
  readonly neglectClause: string;
  /** A column exactly at the limit is slender: without sway, and with it. */
  readonly strictLimit: { readonly braced: boolean; readonly sway: boolean };
  /** The limits apply to lu/r where k is less than 1. */
  readonly byFreeLength?: boolean;
  /** The clause that ends the method at k·lu/r = 100. */
  readonly maxSlendernessClause?: string;
  readonly rigidityClause: string;
  readonly rigidityForms: readonly RigidityForm[];
  readonly magnifierClause: string;
  /** When the moment between the ends of a sway column is checked: always, or by lu/r against 35/√(Pu/(f'c·Ag)). */
  readonly along: { readonly clause: string; readonly when: "always" | ">" | "≥" };
  /** NTC: in a column bent about both axes, neither eccentricity may be below the minimum. */
  readonly minimumAboutBothAxes?: boolean;
  /** Second-order moments may not pass 1.4 times the first-order ones. */
  readonly momentLimit?: { readonly clause: string; readonly endsOnly?: boolean };
}

export interface EurocodeRules extends Common {
  readonly method: "eurocode";
}

/** AISC 360: B1 and B2, on a filled tube. */
export interface TubeRules extends Common {
  readonly method: "tube";
}

/** The standard column of NBR 6118. */
export interface StandardColumnRules extends Common {
  readonly method: "standardColumn";
}

export type ColumnRules = MagnifierRules | EurocodeRules | StandardColumnRules;

export const MAX_SLENDERNESS = 100;
export const MAX_MOMENT_GROWTH = 1.4;
