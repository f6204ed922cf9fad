/** σ = c0 + c1·ε + c2·ε² for `from` ≤ ε < `to`. Compression is positive. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly c0: number;
  readonly c1: number;
  readonly c2: number;
}

/** A stress-strain law whose stress never falls as strain grows. Where no piece applies, the stress is 0. */
export interface Material {
  readonly pieces: readonly Piece[];
  /** The strains that end the section's life: infinite for a side that has none. */
  readonly maxStrain: number;
  readonly minStrain: number;
}

const PEAK_STRAIN = 0.002;

/** Concrete: a parabola to 2 ‰, then flat, with no tension. */
export function parabolaRectangle(peak: number, ultimateStrain: number): Material {
  return {
    pieces: [
      { from: 0, to: PEAK_STRAIN, c0: 0, c1: (2 * peak) / PEAK_STRAIN, c2: -peak / PEAK_STRAIN ** 2 },
      { from: PEAK_STRAIN, to: Infinity, c0: peak, c1: 0, c2: 0 },
    ],
    maxStrain: ultimateStrain,
    minStrain: -Infinity,
  };
}

/** Steel: elastic, then perfectly plastic, alike in tension and compression. */
export function elasticPlastic(fy: number, Es: number, ultimateStrain: number): Material {
  const yieldStrain = fy / Es;
  return {
    pieces: [
      { from: -Infinity, to: -yieldStrain, c0: -fy, c1: 0, c2: 0 },
      { from: -yieldStrain, to: yieldStrain, c0: 0, c1: Es, c2: 0 },
      { from: yieldStrain, to: Infinity, c0: fy, c1: 0, c2: 0 },
    ],
    maxStrain: ultimateStrain,
    minStrain: -ultimateStrain,
  };
}
