/** σ = c0 + c1·ε + c2·ε² for `from` ≤ ε < `to`. Compression is positive. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly c0: number;
  readonly c1: number;
  readonly c2: number;
}

/** A continuous stress-strain law. Its pieces are in order, and where none applies the stress is 0. */
export interface Material {
  readonly pieces: readonly Piece[];
  /** The strains that end the section's life: infinite for a side that has none. */
  readonly maxStrain: number;
  readonly minStrain: number;
  /** The compressive strain at which the stress first falls: infinite if it never does. */
  readonly peakStrain: number;
  /** Whether the stress falls anywhere, in tension too. */
  readonly softens: boolean;
}

export type CurvePoint = readonly [strain: number, stress: number];

export const PARABOLA_PEAK_STRAIN = 0.002;

export function level(from: number, to: number, stress: number): Piece {
  return { from, to, c0: stress, c1: 0, c2: 0 };
}

export function line([ε1, σ1]: CurvePoint, [ε2, σ2]: CurvePoint): Piece {
  const c1 = (σ2 - σ1) / (ε2 - ε1);
  return { from: ε1, to: ε2, c0: σ1 - c1 * ε1, c1, c2: 0 };
}

export function material(
  pieces: readonly Piece[],
  maxStrain: number,
  minStrain: number,
  peakStrain: number = Infinity,
  softens: boolean = peakStrain < Infinity,
): Material {
  return { pieces, maxStrain, minStrain, peakStrain, softens };
}

/** Concrete: a parabola to 2 ‰, then flat, with no tension. */
export function parabolaRectangle(peak: number, ultimateStrain: number): Material {
  const rise = {
    from: 0,
    to: PARABOLA_PEAK_STRAIN,
    c0: 0,
    c1: (2 * peak) / PARABOLA_PEAK_STRAIN,
    c2: -peak / PARABOLA_PEAK_STRAIN ** 2,
  };
  return material([rise, level(PARABOLA_PEAK_STRAIN, Infinity, peak)], ultimateStrain, -Infinity);
}

/** Steel: elastic, then plastic with the modulus `Esh`, alike in tension and compression. */
export function bilinear(fy: number, Es: number, ultimateStrain: number, Esh: number = 0): Material {
  const yieldStrain = fy / Es;
  const c0 = fy - Esh * yieldStrain;
  const pieces = [
    { from: -Infinity, to: -yieldStrain, c0: -c0, c1: Esh, c2: 0 },
    { from: -yieldStrain, to: yieldStrain, c0: 0, c1: Es, c2: 0 },
    { from: yieldStrain, to: Infinity, c0, c1: Esh, c2: 0 },
  ];
  return material(pieces, ultimateStrain, -ultimateStrain);
}

/**
 * Straight lines through points of rising strain. Each end is a strain limit, except a first point
 * with no stress: past it the material is cracked.
 */
export function polyline(points: readonly CurvePoint[]): Material {
  const [first = [0, 0], last = first] = [points[0], points.at(-1)];
  const lines = points.slice(1).map((point, i) => line(points[i] ?? first, point));
  const falling = lines.filter(({ c1 }) => c1 < 0);
  const before = first[1] === 0 ? [] : [level(-Infinity, first[0], first[1])];
  return material(
    [...before, ...lines, level(last[0], Infinity, last[1])],
    last[0],
    first[1] === 0 ? -Infinity : first[0],
    falling.find(({ from }) => from >= 0)?.from,
    falling.length > 0,
  );
}

const MAX_HALVINGS = 7;

/** Parabolas that follow a smooth curve within about `tolerance` of stress, so that it too integrates exactly. */
export function fitted(σ: (ε: number) => number, from: number, to: number, tolerance: number): Piece[] {
  const fit = (a: number, b: number, halvings: number): Piece[] => {
    const middle = (a + b) / 2;
    const { c0, c1 } = line([a, σ(a)], [b, σ(b)]);
    const c2 = (4 * (c0 + c1 * middle - σ(middle))) / (b - a) ** 2;
    const misses = (ε: number): boolean => Math.abs(c0 + c1 * ε + c2 * (ε - a) * (ε - b) - σ(ε)) > tolerance;
    if (halvings < MAX_HALVINGS && (misses(a + 0.2 * (b - a)) || misses(a + 0.8 * (b - a)))) {
      return [...fit(a, middle, halvings + 1), ...fit(middle, b, halvings + 1)];
    }
    return [{ from: a, to: b, c0: c0 + c2 * a * b, c1: c1 - c2 * (a + b), c2 }];
  };
  return to > from ? fit(from, to, 0) : [];
}

/** The same law with every stress multiplied by `σ` and every strain by `ε`. */
export function scaled(law: Material, σ: number, ε: number): Material {
  if (σ === 1 && ε === 1) return law;
  const pieces = law.pieces.map(({ from, to, c0, c1, c2 }) => ({
    from: from * ε,
    to: to * ε,
    c0: c0 * σ,
    c1: (c1 * σ) / ε,
    c2: (c2 * σ) / ε ** 2,
  }));
  return material(pieces, law.maxStrain * ε, law.minStrain * ε, law.peakStrain * ε, law.softens);
}

export function stressAt({ pieces }: Material, ε: number): number {
  const piece = pieces.find(({ from, to }) => ε >= from && ε < to);
  return piece ? piece.c0 + ε * (piece.c1 + ε * piece.c2) : 0;
}
