// A column under one combination of loads, and what a check makes of it.
import type { ReinforcedSection } from "../../sections/shapes";
import type { ConcreteMix, DesignCode, Printing } from "../design-code";
import type { Remark } from "../remarks";
import type { StoreyData, Sway } from "../storey-check";
import type { BiaxialMethod } from "../strength/demand";
import type { Outline } from "../strength/zone";
import type { RigidityForm } from "./rules";

/** One plane of bending. The steps name {lu}, {k0} or {ψA} and {ψB}, {MA,ns}, {MB,ns}, {MA,s}, {MB,s}, {Ps} and {Ise}. */
export interface Axis {
  readonly lu: number;
  /** k, or ψ at the two ends. */
  readonly restraint: number | readonly [number, number];
  /** Diagram values at ends A and B, from the loads that cause no sway. */
  readonly fixed: readonly [number, number];
  /** And from those that do. */
  readonly lateral?: readonly [number, number] | undefined;
  /** The part of Pu that the lateral loads cause. */
  readonly Ps?: number | undefined;
  readonly storey: StoreyData;
  readonly transverseLoad?: boolean | undefined;
  readonly Ise?: number | undefined;
}

/** The steps name {b}, {h}, {f'c}, {Es}, {Pu}, {βd}, and {Ec} and {φef} where they are given. */
export interface Column {
  readonly outline: Outline;
  readonly fc: number;
  readonly Es: number;
  readonly section?: ReinforcedSection | undefined;
  readonly Ec?: number | undefined;
  readonly Pu: number;
  readonly βd: number;
  readonly φef?: number | undefined;
  /** Bending in the plane of h, and in the plane of b. */
  readonly x: Axis;
  readonly y?: Axis | undefined;
}

export interface Settings {
  readonly printing: Printing;
  readonly mix?: ConcreteMix | undefined;
  /** By default, "reinforced" where Ise is given and "gross" elsewhere. */
  readonly rigidity?: RigidityForm | undefined;
  /** Magnify even where slenderness may be ignored. */
  readonly alwaysMagnify?: boolean | undefined;
  /** Where the minimum moment governs, take Cm from the end moments and not as 1. */
  readonly actualMomentFactor?: boolean | undefined;
  readonly biaxial?: BiaxialMethod | undefined;
  readonly eurocodeMethod?: "stiffness" | "curvature" | undefined;
  /** Eurocode 2's final creep coefficient, and its factor c for the distribution of curvature. */
  readonly creep?: number | undefined;
  readonly curvatureFactor?: number | undefined;
}

/** One plane of a column, once its storey is known. */
export interface Member {
  readonly code: DesignCode;
  readonly settings: Settings;
  readonly column: Column;
  readonly axis: Axis;
  /** In the plane of b. */
  readonly across: boolean;
  readonly sway: Sway;
  readonly Ec: number;
  /** The design axial load. */
  readonly Pu: number;
  /** Receives what the check finds. */
  readonly remarks: Remark[];
}

export interface AxisResult {
  readonly k: number;
  readonly slenderness: number;
  /** Absent where any slenderness may be ignored. */
  readonly limit: number | undefined;
  readonly Cm: number;
  /** Absent in a method that has no stiffness. */
  readonly EI: number | undefined;
  readonly Pc: number | undefined;
  readonly δns: number;
  readonly δs: number;
  readonly sways: boolean;
  readonly Mmin: number;
  /** The design moment, as a magnitude. */
  readonly Mc: number;
  /** The larger first-order end moment, as a magnitude. */
  readonly M0: number;
  /** The end moments with the storey's magnifier: the larger in magnitude, then the other. */
  readonly ends: readonly [number, number];
  /** The design moment may have either sign. */
  readonly eitherSign: boolean;
}
