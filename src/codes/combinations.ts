// The strength combinations of dead, live, roof, wind and earthquake load.

/** Dead, live and roof live load; then the wind and the earthquake in the plane of h (x) and in that of b (y). */
export const LOAD_CASES = ["D", "L", "Lr", "Wx", "Wy", "Ex", "Ey"] as const;

export type LoadCase = (typeof LOAD_CASES)[number];

/** One of a code's equations. Wind and earthquake never act together. */
export interface LoadFactors {
  readonly D: number;
  readonly L?: number;
  readonly Lr?: number;
  readonly W?: number;
  readonly E?: number;
  /** The equation is there for the roof load: without one, the others cover it. */
  readonly forRoof?: boolean;
  /** The dead load takes this factor even where it helps, as in the seismic situation of EN 1990. */
  readonly keepsDead?: boolean;
}

export interface CombinationRules {
  readonly clause: string;
  readonly factors: readonly LoadFactors[];
  /** For NTC's group A, the essential buildings. */
  readonly essential?: readonly LoadFactors[];
  /** EN 1990: the equations for a live load with another ψ2. */
  readonly withQuasiPermanent?: (ψ2: number) => readonly LoadFactors[];
  /** The factor on dead load where it helps, in a code that allows for that in every equation. */
  readonly favourableDead?: number;
}

export type Sign = 1 | -1;

/** A response spectrum gives magnitudes, so these signs do not follow that of the earthquake's own end moments. */
export interface SpectralSigns {
  /** Whether the earthquake compresses the column or pulls it. */
  readonly axial: Sign;
  /** On the moments that each direction causes in the other plane. */
  readonly across: Readonly<Record<"Ex" | "Ey", Sign>>;
}

export interface Combination {
  /** The lateral loads' factors carry their sense. */
  readonly factors: Readonly<Record<LoadCase, number>>;
  readonly spectral?: SpectralSigns;
}

/** What acts on one column. */
export interface Loading {
  readonly cases: readonly LoadCase[];
  /** The share of each direction's earthquake that acts with the whole of the other's. */
  readonly orthogonal: number;
  /** Present where the earthquake comes from a spectrum: the directions that bend the other plane too. */
  readonly spectrum?: { readonly across: readonly LoadCase[] } | undefined;
}

const BOTH_SIGNS: readonly Sign[] = [1, -1];

const senses = (factor: number): number[] => (factor === 0 ? [0] : [factor, -factor]);

/** The factors in x and in y of a lateral load, in each direction and sense. None if the column has no such load. */
function directions(
  factor: number,
  x: boolean,
  y: boolean,
  orthogonal: number,
): (readonly [number, number])[] {
  const shares = [
    ...(x ? [[1, y ? orthogonal : 0] as const] : []),
    ...(y ? [[x ? orthogonal : 0, 1] as const] : []),
  ];
  return shares.flatMap(([inX, inY]) =>
    senses(factor * inX).flatMap((fx) => senses(factor * inY).map((fy) => [fx, fy] as const)),
  );
}

function spectralSigns({ Ex, Ey }: Combination["factors"], across: readonly LoadCase[]): SpectralSigns[] {
  const signs = (load: LoadCase, factor: number): readonly Sign[] =>
    factor !== 0 && across.includes(load) ? BOTH_SIGNS : [1];
  return BOTH_SIGNS.flatMap((axial) =>
    signs("Ex", Ex).flatMap((inX) => signs("Ey", Ey).map((inY) => ({ axial, across: { Ex: inX, Ey: inY } }))),
  );
}

function expand(equation: LoadFactors, { cases, orthogonal, spectrum }: Loading): Combination[] {
  const { D, L = 0, Lr = 0, W = 0, E = 0 } = equation;
  const has = (load: LoadCase): boolean => cases.includes(load);
  const gravity = { D, L, Lr: has("Lr") ? Lr : 0, Wx: 0, Wy: 0, Ex: 0, Ey: 0 };
  if (W !== 0)
    return directions(W, has("Wx"), has("Wy"), 0).map(([Wx, Wy]) => ({ factors: { ...gravity, Wx, Wy } }));
  if (E === 0) return [{ factors: gravity }];
  return directions(E, has("Ex"), has("Ey"), orthogonal).flatMap(([Ex, Ey]) => {
    const factors = { ...gravity, Ex, Ey };
    if (!spectrum) return [{ factors }];
    return spectralSigns(factors, spectrum.across).map((spectral) => ({ factors, spectral }));
  });
}

const isDeadAlone = ({ factors }: Combination): boolean =>
  LOAD_CASES.every((load) => load === "D" || factors[load] === 0);

/**
 * The equations as the code prints them, and after them the same with the live loads absent and with the dead
 * load favourable: less axial load can leave a column weaker in bending (ACI 318-19 5.3.2).
 */
export function combinationsOf(
  printed: readonly LoadFactors[],
  favourableDead: number | undefined,
  loading: Loading,
): Combination[] {
  const full = printed.filter(({ forRoof }) => !forRoof || loading.cases.includes("Lr"));
  const unloaded = full.flatMap((equation) => [
    { ...equation, L: 0 },
    { ...equation, Lr: 0 },
    { ...equation, L: 0, Lr: 0 },
  ]);
  const light =
    favourableDead === undefined
      ? []
      : [...full, ...unloaded]
          .filter(({ keepsDead }) => !keepsDead)
          .map((equation) => ({ ...equation, D: favourableDead }));
  const all = [...full, ...unloaded, ...light].flatMap((equation) => expand(equation, loading));
  // Dead load alone counts at its largest factor only: a smaller one gives the same eccentricity under less load.
  const heaviest = Math.max(...printed.map(({ D }) => D));
  const needed = all.filter((one) => !isDeadAlone(one) || one.factors.D === heaviest);
  return [...new Map(needed.map((one) => [JSON.stringify(one), one])).values()];
}
