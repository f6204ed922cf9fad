// Local buckling of a filled tube's walls. AISC 360-16 and 360-22, I1.4, tables I1.1a and I1.1b.
import { atMost } from "../../numerics/compare";
import type { FilledTube, RoundTube } from "../../sections/section";

export type Tube = FilledTube | RoundTube;

export type WallClass = "compact" | "noncompact" | "slender" | "notPermitted";

export interface Wall {
  readonly class: WallClass;
  /** Width over thickness: the clear width of a flat wall, or the outside diameter. */
  readonly λ: number;
  /** The largest λ of a compact wall, and of a noncompact one. */
  readonly λp: number;
  readonly λr: number;
}

type Limits = readonly [compact: number, noncompact: number, permitted: number];

/** Times √(Es/Fy) for flat walls, and Es/Fy for round ones. */
const LIMITS = {
  flange: [2.26, 3, 5],
  web: [3, 5.7, 5.7],
  roundInCompression: [0.15, 0.19, 0.31],
  roundInFlexure: [0.09, 0.31, 0.31],
} as const satisfies Record<string, Limits>;

function wall(λ: number, [compact, noncompact, permitted]: Limits, unit: number): Wall {
  const [λp, λr] = [compact * unit, noncompact * unit];
  if (!atMost(λ, permitted * unit)) return { class: "notPermitted", λ, λp, λr };
  return { class: atMost(λ, λp) ? "compact" : atMost(λ, λr) ? "noncompact" : "slender", λ, λp, λr };
}

function flatWall({ t, Es, fy }: Tube, side: number, limits: Limits): Wall {
  return wall((side - 2 * t) / t, limits, Math.sqrt(Es / fy));
}

/** The wall that governs under axial compression: the wider. */
export function wallInCompression(tube: Tube): Wall {
  const { b, h, t, Es, fy } = tube;
  return tube.shape === "roundTube"
    ? wall(h / t, LIMITS.roundInCompression, Es / fy)
    : flatWall(tube, Math.max(b, h), LIMITS.flange);
}

/** Under bending in the plane of h: the round wall, or the flange and then the web. */
export function wallsInFlexure(tube: Tube): Wall[] {
  const { b, h, t, Es, fy } = tube;
  return tube.shape === "roundTube"
    ? [wall(h / t, LIMITS.roundInFlexure, Es / fy)]
    : [flatWall(tube, b, LIMITS.flange), flatWall(tube, h, LIMITS.web)];
}

/** How far a noncompact wall lies from compact, 0, to slender, 1. */
export function pastCompact({ λ, λp, λr }: Wall): number {
  return (λ - λp) / (λr - λp);
}

/** The stress at which a slender wall buckles. Eqs. I2-10 and I2-11. */
export function Fcr({ shape, Es, fy }: Tube, λ: number): number {
  return shape === "roundTube" ? (0.72 * fy) / ((λ * fy) / Es) ** 0.2 : (9 * Es) / λ ** 2;
}
