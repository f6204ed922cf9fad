// A column under one combination of loads, and what a check makes of it.
import type { Outline } from "../../sections/outline";
import type { ReinforcedSection } from "../../sections/section";
import type { RigidityForm } from "../column-rules";
import type { Corners } from "../composite/properties";
import type { Tube } from "../composite/walls";
import type { ConcreteMix, DesignCode } from "../design-code";
import type { Printing } from "../printing";
import type { Remark } from "../remarks";
import type { StoreyData, Sway } from "../storey-check";
import type { Measure } from "../strength/demand";
import type { MemberAnalysis } from "./analysis";

/** One plane of bending. The steps name {lu}, {k0} or {ψA} and {ψB}, {MA,ns}, {MB,ns}, {MA,s}, {MB,s}, {Mt}, {Ps} and {Ise}. */
export interface Axis {
  readonly lu: number;
  /** k, or ψ at the two ends. */
  readonly restraint: number | readonly [number, number];
  /** The second plane has no k or ψ of its own, and takes the first's. */
  readonly borrowsRestraint?: boolean | undefined;
  /** Whether the column sways by itself, whatever its storey does. If unknown, it does where k > 1 and the storey stands still. */
  readonly cantilever?: boolean | undefined;
  /** Diagram values at ends A and B, from the loads that cause no sway. */
  readonly fixed: readonly [number, number];
  /** And from those that do. */
  readonly lateral?: readonly [number, number] | undefined;
  /** The part of Pu that the lateral loads cause. */
  readonly Ps?: number | undefined;
  readonly storey: StoreyData;
  readonly transverseLoad?: boolean | undefined;
  /** The largest first-order moment between the ends, under transverse load. */
  readonly span?: number | undefined;
  readonly Ise?: number | undefined;
}

/** The steps name {b}, {h}, {f'c}, {Es}, {Pu}, {βd}, and {Ec} and {φef} where they are given. */
export interface Column {
  readonly outline: Outline;
  readonly fc: number;
  readonly Es: number;
  readonly section?: ReinforcedSection | undefined;
  /** In place of `section`, under a code for filled tubes. */
  readonly tube?: Tube | undefined;
  readonly Ec?: number | undefined;
  readonly Pu: number;
  readonly βd: number;
  readonly φef?: number | undefined;
  /** Bending in the plane of h, and in the plane of b. */
  readonly x: Axis;
  readonly y?: Axis | undefined;
}

export interface Settings extends Measure {
  readonly printing: Printing;
  readonly mix?: ConcreteMix | undefined;
  /** By default, "reinforced" where Ise is given and "gross" elsewhere. */
  readonly rigidity?: RigidityForm | undefined;
  /** Magnify even where slenderness may be ignored. */
  readonly alwaysMagnify?: boolean | undefined;
  /** Where the minimum moment governs, take Cm from the end moments and not as 1. */
  readonly actualMomentFactor?: boolean | undefined;
  /** The column is braced all along the plane of b, so it has no slenderness or minimum moment there. */
  readonly bracedAcross?: boolean | undefined;
  /** Steel outside the code's limits gets a remark, and does not fail the column. */
  readonly steelLimitsAdvise?: boolean | undefined;
  /** Runs where the code sends a column to a nonlinear analysis. Without it such a column is refused. */
  readonly analysis?: MemberAnalysis | undefined;
  /** AISC: the forces come from the direct analysis method, and not from the effective length method. */
  readonly directAnalysis?: boolean | undefined;
  readonly corners?: Corners | undefined;
  /** By default the stiffness under Eurocode 2, and the curvature under NBR 6118. */
  readonly eurocodeMethod?: "stiffness" | "curvature" | undefined;
  /** Eurocode 2's final creep coefficient, and its factor c for the distribution of curvature. */
  readonly creep?: number | undefined;
  readonly curvatureFactor?: number | undefined;
}

/** One plane of a column, once its storey is known. */
export interface ColumnPlane {
  readonly code: DesignCode;
  readonly settings: Settings;
  readonly column: Column;
  readonly axis: Axis;
  /** In the plane of b. */
  readonly across: boolean;
  readonly sway: Sway;
  /** It sways by itself, as a cantilever does. */
  readonly alone: boolean;
  /** A run that only adds a moment to check: the limits of the method are for the main run to apply. */
  readonly isFurtherCase?: boolean;
  /** In place of h or b, where it bends about a principal axis that is neither. */
  readonly depth?: number;
  /** The minimum moment, or the imperfection, acts in the other plane. */
  readonly withoutMinimum?: boolean;
  readonly Ec: number;
  /** The design axial load. */
  readonly Pu: number;
  /** Receives what the check finds. */
  readonly remarks: Remark[];
}

export interface AxisResult {
  /** These three are absent in a member that cannot bow: one in tension, or braced all along. */
  readonly k?: number | undefined;
  readonly slenderness?: number | undefined;
  readonly Cm?: number | undefined;
  /** Absent also where any slenderness may be ignored. */
  readonly limit?: number | undefined;
  /** Absent also in a method that has no stiffness. */
  readonly EI?: number | undefined;
  readonly Pc?: number | undefined;
  readonly δns: number;
  readonly δs: number;
  readonly sways: boolean;
  readonly Mmin: number;
  /** The design moment, as a magnitude. */
  readonly Mc: number;
  /** The largest first-order moment, as a magnitude. */
  readonly M0: number;
  /** The end moments with the storey's magnifier: the larger in magnitude, then the other. */
  readonly ends: readonly [number, number];
  /** The design moment may have either sign. */
  readonly eitherSign: boolean;
  /** The minimum moment or an imperfection adds to the design moment. */
  readonly hasMinimum: boolean;
  /** NBR 6118: the minimum moment with its own second-order effects, which is a half-axis of the minimum envelope. */
  readonly envelope?: number;
}

/** A nonlinear analysis costs hundreds of plain checks, so long work pauses after each one. */
export function checksBetweenPauses({ analysis }: Settings, usual: number): number {
  return analysis ? 1 : usual;
}
