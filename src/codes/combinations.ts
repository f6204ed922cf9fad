// The strength combinations of dead, live and earthquake load.

/** The factors on dead load, live load and the earthquake. */
export type LoadFactors = readonly [D: number, L: number, E: number];

export interface CombinationRules {
  readonly clause: string;
  readonly factors: readonly LoadFactors[];
  /** For NTC's group A, the essential buildings. */
  readonly essential?: readonly LoadFactors[];
  /** The live load of a seismic combination is also multiplied by ψ2. */
  readonly quasiPermanent?: boolean;
}

export interface Combination {
  readonly D: number;
  readonly L: number;
  readonly Ex: number;
  readonly Ey: number;
}

export interface Earthquakes {
  readonly x: boolean;
  readonly y: boolean;
  /** The share of each direction that acts with the whole of the other. */
  readonly orthogonal: number;
}

/** Each set of factors with the earthquake in every sense, and in neither where there is none. */
export function combinationsOf(
  factors: readonly LoadFactors[],
  { x, y, orthogonal }: Earthquakes,
): Combination[] {
  const signs = (share: number): number[] => (share === 0 ? [0] : [share, -share]);
  const directions = [
    ...(x ? [[1, y ? orthogonal : 0] as const] : []),
    ...(y && !(x && orthogonal === 1) ? [[x ? orthogonal : 0, 1] as const] : []),
  ];
  return factors.flatMap(([D, L, E]) =>
    E === 0
      ? [{ D, L, Ex: 0, Ey: 0 }]
      : directions.flatMap(([inX, inY]) =>
          signs(E * inX).flatMap((Ex) => signs(E * inY).map((Ey) => ({ D, L, Ex, Ey }))),
        ),
  );
}

/** βd: the factored sustained load over the whole, from 0 to 1. */
export function sustainedRatio(sustained: number, Pu: number): number {
  return Pu > 0 ? Math.min(1, Math.max(0, sustained / Pu)) : 0;
}
