// A filled tube with no bars under axial compression. AISC 360-16 and 360-22, I1.3 and I2.2, in N, mm and MPa.
import { atLeast, atMost } from "../../numerics/compare";
import { outlineOf } from "../../sections/shapes";
import { Fcr, pastCompact, wallInCompression, type Tube } from "./walls";

/** In MPa. */
const KSI = 6.894757293168361;

/** The concrete's stress over f'c once a wall yields or buckles, and no longer confines it. */
export const UNCONFINED = 0.7;

/** Of the steel and of the concrete, for bending in the plane of h. */
export interface TubeProperties {
  readonly As: number;
  readonly Ac: number;
  readonly Is: number;
  readonly Ic: number;
}

/** With square corners. A rolled tube's tabulated properties may be given in their place. */
export function propertiesOf(tube: Tube): TubeProperties {
  const { b, h, t } = tube;
  const [whole, core] = [outlineOf(tube), outlineOf({ ...tube, b: b - 2 * t, h: h - 2 * t })];
  const Ic = core.inertia(false);
  return { As: whole.area - core.area, Ac: core.area, Is: whole.inertia(false) - Ic, Ic };
}

/** The limits of I1.3 and I2.2a that a tube with normal-weight concrete breaks. */
export function limitsBroken(tube: Tube): ("fc" | "fy" | "steelRatio")[] {
  const { As, Ac } = propertiesOf(tube);
  const holds = {
    fc: atLeast(tube.fc, 3 * KSI) && atMost(tube.fc, 10 * KSI),
    fy: atMost(tube.fy, 75 * KSI),
    steelRatio: atLeast(As, 0.01 * (As + Ac)),
  };
  return (["fc", "fy", "steelRatio"] as const).filter((limit) => !holds[limit]);
}

/** wc^1.5·√f'c in ksi, for concrete of 145 lb/ft³. I2.1b. */
export function Ec(fc: number): number {
  return 145 ** 1.5 * Math.sqrt(fc / KSI) * KSI;
}

/** The concrete's plastic stress over f'c. A round wall confines it more. I2.2b. */
export function C2({ shape }: Tube): number {
  return shape === "roundTube" ? 0.95 : 0.85;
}

/** Eq. I2-13. */
export function C3({ As, Ac }: TubeProperties): number {
  return Math.min(0.9, 0.45 + (3 * As) / (As + Ac));
}

/** Eq. I2-12. */
export function EIeff({ Es, fc }: Tube, properties: TubeProperties): number {
  return Es * properties.Is + C3(properties) * Ec(fc) * properties.Ic;
}

/** The strength with no length effects, eqs. I2-9a to I2-9e. There is none for a wall that is not permitted. */
export function Pno(tube: Tube, { As, Ac }: TubeProperties): number | undefined {
  const { fc, fy } = tube;
  const wall = wallInCompression(tube);
  const Pp = fy * As + C2(tube) * fc * Ac;
  const Py = fy * As + UNCONFINED * fc * Ac;
  switch (wall.class) {
    case "compact":
      return Pp;
    case "noncompact":
      return Pp - (Pp - Py) * pastCompact(wall) ** 2;
    case "slender":
      return Fcr(tube, wall.λ) * As + UNCONFINED * fc * Ac;
    case "notPermitted":
      return undefined;
  }
}

/** Pn from the squash load and the elastic buckling load. Eqs. I2-2 and I2-3, which are those of E3 for bare steel. */
export function columnCurve(squash: number, Pe: number): number {
  return squash <= 2.25 * Pe ? squash * 0.658 ** (squash / Pe) : 0.877 * Pe;
}
