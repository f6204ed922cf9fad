// A filled tube under axial load and bending in the plane of h. AISC 360-16 and 360-22, I5, H1.1 and appendix 8.
import { findRoot } from "../../numerics/root";
import { criticalLoad } from "../../stability/member";
import { C2, columnCurve, EIeff, Pno } from "./compression";
import { Mn } from "./flexure";
import { interactionH1 } from "./interaction";
import { propertiesOf, type TubeProperties } from "./properties";
import { wallInCompression, wallsInFlexure, type Tube } from "./walls";

/** Nominal: no resistance factor is in them. */
export interface TubeStrength {
  readonly Pno: number;
  readonly Pe: number;
  readonly Pn: number;
  readonly Mn: number;
  /**
   * The load of point C of the plastic curve, which carries as much moment as no load does, reduced for length as Pn is.
   * Only a tube that is compact both in compression and in flexure has one.
   */
  readonly PC: number | undefined;
}

/** For buckling in the plane of h over the effective length `Lc`. There is none where a wall is not permitted. */
export function tubeStrength(
  tube: Tube,
  Lc: number,
  properties: TubeProperties = propertiesOf(tube),
): TubeStrength | undefined {
  const [squash, moment] = [Pno(tube, properties), Mn(tube)];
  if (squash === undefined || moment === undefined) return undefined;
  const Pe = criticalLoad(EIeff(tube, properties), 1, Lc);
  const Pn = columnCurve(squash, Pe);
  const isCompact = [wallInCompression(tube), ...wallsInFlexure(tube)].every(
    (wall) => wall.class === "compact",
  );
  const PC = isCompact ? (C2(tube) * tube.fc * properties.Ac * Pn) / squash : undefined;
  return { Pno: squash, Pe, Pn, Mn: moment, PC };
}

/** The plastic curve as the two lines through its points A, C and B. Commentary I5. The member passes up to 1. */
export function interactionPlastic(Pr: number, PA: number, PC: number, bending: number): number {
  return Math.max(0, (Pr - PC) / (PA - PC)) + bending;
}

export type Interaction = "H1" | "plastic";

/**
 * The nominal load of a pinned member at the eccentricity `e` of its larger end, with the moment magnified by B1
 * (eqs. A-8-3 and A-8-4) on EIeff. `endRatio` is positive in single curvature. A tube that is not compact takes H1.
 */
export function eccentricLoad(
  { Pe, Pn, Mn: moment, PC }: TubeStrength,
  e: number,
  endRatio: number,
  interaction: Interaction,
): number {
  const Cm = 0.6 + 0.4 * endRatio;
  const excess = (P: number): number => {
    const bending = (Math.max(1, Cm / (1 - P / Pe)) * P * e) / moment;
    const isPlastic = interaction === "plastic" && PC !== undefined;
    return (isPlastic ? interactionPlastic(P, Pn, PC, bending) : interactionH1(P / Pn, bending)) - 1;
  };
  return findRoot(excess, 0, Pn);
}
