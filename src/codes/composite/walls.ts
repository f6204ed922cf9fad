// Local buckling of a filled tube's walls. AISC 360-16 and 360-22, I1.4, tables I1.1a and I1.1b.
import type { Ledger } from "../../ledger";
import { atMost } from "../../numerics/compare";
import type { FilledTube, RoundTube } from "../../sections/section";
import { AISC } from "./clauses";

export type Tube = FilledTube | RoundTube;

export type WallClass = "compact" | "noncompact" | "slender" | "notPermitted";

export interface Wall {
  readonly class: WallClass;
  /** Width over thickness: the clear width of a flat wall, or the outside diameter. */
  readonly λ: number;
  /** The largest λ of a compact wall, of a noncompact one, and of any. */
  readonly λp: number;
  readonly λr: number;
  readonly λmax: number;
  readonly limits: Limits;
  /** λ, for the steps. */
  readonly formula: string;
}

type Limits = readonly [compact: number, noncompact: number, permitted: number];

/** Times √(Es/Fy) for flat walls, and Es/Fy for round ones. */
const LIMITS = {
  flange: [2.26, 3, 5],
  web: [3, 5.7, 5.7],
  roundInCompression: [0.15, 0.19, 0.31],
  roundInFlexure: [0.09, 0.31, 0.31],
} as const satisfies Record<string, Limits>;

function wall(λ: number, formula: string, limits: Limits, unit: number): Wall {
  const [λp, λr, λmax] = [limits[0] * unit, limits[1] * unit, limits[2] * unit];
  const permitted = atMost(λ, λp) ? "compact" : atMost(λ, λr) ? "noncompact" : "slender";
  return { class: atMost(λ, λmax) ? permitted : "notPermitted", λ, λp, λr, λmax, limits, formula };
}

function flatWall({ t, Es, fy }: Tube, side: number, symbol: string, limits: Limits): Wall {
  return wall((side - 2 * t) / t, `${symbol} / {t}`, limits, Math.sqrt(Es / fy));
}

/** The wall that governs under axial compression: the wider. */
export function wallInCompression(tube: Tube): Wall {
  const { b, h, t, Es, fy } = tube;
  return tube.shape === "roundTube"
    ? wall(h / t, "{h} / {t}", LIMITS.roundInCompression, Es / fy)
    : flatWall(tube, Math.max(b, h), "max({bi}, {hi})", LIMITS.flange);
}

/** Under bending in the plane of h: the round wall, or the flange and then the web. */
export function wallsInFlexure(tube: Tube): Wall[] {
  const { b, h, t, Es, fy } = tube;
  return tube.shape === "roundTube"
    ? [wall(h / t, "{h} / {t}", LIMITS.roundInFlexure, Es / fy)]
    : [flatWall(tube, b, "{bi}", LIMITS.flange), flatWall(tube, h, "{hi}", LIMITS.web)];
}

/** The steps of a wall's class. They give {λ}, {λp} and, past that, {λr}, each with `tag` after it. */
export function traceWall({ shape }: Tube, wall: Wall, tag: string, ledger: Ledger): void {
  const unit = shape === "roundTube" ? "{Es}/{fy}" : "√({Es}/{fy})";
  const [compact, noncompact, permitted] = wall.limits;
  const λ = `{λ${tag}}`;
  ledger.step("wallRatio", `λ${tag}`, wall.formula, wall.λ, AISC.walls);
  ledger.step("compactLimit", `λp${tag}`, `${compact}·${unit}`, wall.λp, AISC.walls);
  ledger.check("wallCompact", `${λ} ≤ {λp${tag}}`, wall.class === "compact", AISC.walls);
  if (wall.class === "compact") return;
  ledger.step("noncompactLimit", `λr${tag}`, `${noncompact}·${unit}`, wall.λr, AISC.walls);
  ledger.check("wallNoncompact", `${λ} ≤ {λr${tag}}`, wall.class === "noncompact", AISC.walls);
  if (wall.class === "noncompact") return;
  ledger.check("wallPermitted", `${λ} ≤ ${permitted}·${unit}`, wall.class === "slender", AISC.walls);
}

export const pastCompactFormula = (tag: string): string =>
  `(({λ${tag}} − {λp${tag}}) / ({λr${tag}} − {λp${tag}}))`;

/** How far a noncompact wall lies from compact, 0, to slender, 1. */
export function pastCompact({ λ, λp, λr }: Wall): number {
  return (λ - λp) / (λr - λp);
}

/** The stress at which a slender wall buckles. Eqs. I2-10 and I2-11. */
export function Fcr({ shape, Es, fy }: Tube, λ: number): number {
  return shape === "roundTube" ? (0.72 * fy) / ((λ * fy) / Es) ** 0.2 : (9 * Es) / λ ** 2;
}
