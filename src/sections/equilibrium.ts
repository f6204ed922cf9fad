// Axial equilibrium of a section at a given curvature, within its strain limits.
import { Bracket } from "../numerics/newton";
import { climb, type Sample } from "../numerics/peak";
import { integrate, Response, type Part } from "./strain-plane";

/** The section in equilibrium with the axial load at one curvature. */
export interface BendingState {
  readonly κ: number;
  /** Strain at the centroid. */
  readonly ε0: number;
  /** The axial force that the stresses add up to. */
  readonly N: number;
  readonly M: number;
  /** dM/dκ at constant axial load. */
  readonly stiffness: number;
  /** See `Response`. */
  readonly regime: number;
}

const FORCE_TOLERANCE = 1e-14; // Of the squash load.
const UNBALANCED = 1e7; // Times that.

/** The largest load under a uniform strain. */
export function squashLoad(parts: readonly Part[]): number {
  const response = new Response();
  const limit = highestStrain(parts, 0);
  let most = integrate(parts, limit, 0, response).N;
  if (softeningStrain(parts, 0) >= limit) return most;

  // Between the joints of its laws the load is a parabola, with its top at a joint or at its vertex.
  const joints = parts.flatMap(({ material }) => material.pieces.map(({ from }) => from));
  const ends = [...joints.filter((ε) => ε > 0 && ε < limit).sort((a, b) => a - b), limit];
  ends.forEach((to, i) => {
    const from = ends[i - 1] ?? 0;
    const [a, b] = [(3 * from + to) / 4, (from + 3 * to) / 4];
    const [atA = 0, atB = 0] = [a, b].map((ε) => integrate(parts, ε, 0, response).EA);
    const vertex = atA > atB ? Math.min(to, Math.max(from, a + ((b - a) * atA) / (atA - atB))) : to;
    most = Math.max(most, integrate(parts, vertex, 0, response).N, integrate(parts, to, 0, response).N);
  });
  return most;
}

/** The largest tension under a uniform strain, as a negative load. In tension every law is made of straight lines. */
export function tensionLoad(parts: readonly Part[]): number {
  const response = new Response();
  const limit = lowestStrain(parts, 0);
  const strains = [limit, ...parts.flatMap(tensionJoints)].filter((ε) => ε >= limit && ε > -Infinity);
  return Math.min(0, ...strains.map((ε) => integrate(parts, ε, 0, response).N));
}

function tensionJoints({ material }: Part): number[] {
  return material.pieces.map(({ from }) => from).filter((ε) => ε < 0 && ε > -Infinity);
}

/** The strain at the centroid that takes some fibre to its limit in compression. */
export function highestStrain(parts: readonly Part[], κ: number): number {
  let ε0 = Infinity;
  for (const { material, top } of parts) ε0 = Math.min(ε0, material.maxStrain - κ * top);
  return ε0;
}

export function lowestStrain(parts: readonly Part[], κ: number): number {
  let ε0 = -Infinity;
  for (const { material, bottom } of parts) ε0 = Math.max(ε0, material.minStrain - κ * bottom);
  return ε0;
}

/** Up to this strain at the centroid no fibre is past its peak, and the axial force only rises. */
export function softeningStrain(parts: readonly Part[], κ: number): number {
  let ε0 = Infinity;
  for (const { material, top } of parts) ε0 = Math.min(ε0, material.peakStrain - κ * top);
  return ε0;
}

/** A tenth of the strain at which concrete peaks. */
const STRIDE = 2e-4;

/**
 * Where softening gives several states in equilibrium, it takes the one that loading reaches first: the least
 * compressed or, in a section wholly in tension, the least stretched.
 */
export class Equilibrium {
  /** Whether the load is a tension and a material softens in tension, so that it may be carried whole or cracked. */
  readonly mayCrackThrough: boolean;
  private readonly response = new Response();
  private readonly bracket = new Bracket();
  /** The last state solved, and dε0/dκ there: each solve starts on its tangent. */
  private readonly last = { κ: 0, ε0: 0, rate: 0 };
  private readonly tolerance: number;

  constructor(
    private readonly parts: readonly Part[],
    private readonly N: number,
    squash: number,
  ) {
    this.tolerance = FORCE_TOLERANCE * squash;
    this.mayCrackThrough =
      N < 0 && parts.some(({ material }) => material.pieces.some(({ from, c1 }) => from < 0 && c1 < 0));
  }

  excess(ε0: number, κ: number): number {
    return integrate(this.parts, ε0, κ, this.response).N - this.N;
  }

  /** Whether some state within the strain limits carries the load. */
  exists(κ: number): boolean {
    const [lowest, high] = [lowestStrain(this.parts, κ), highestStrain(this.parts, κ)];
    if (lowest > high) return false;
    if (this.isStretched(κ, lowest, high)) return this.encloseStretched(κ, lowest);
    const low = this.floor(κ, lowest);
    if (this.excess(low, κ) > 0) return false;
    return softeningStrain(this.parts, κ) < high ? this.enclose(κ, low, high) : this.excess(high, κ) >= 0;
  }

  /** Undefined when no state within the strain limits carries the load. */
  solve(κ: number): BendingState | undefined {
    const { parts, response, bracket, last } = this;
    let low = lowestStrain(parts, κ);
    const high = highestStrain(parts, κ);
    if (this.isStretched(κ, low, high)) {
      if (!this.encloseStretched(κ, low)) return undefined;
    } else {
      low = this.floor(κ, low);
      if (softeningStrain(parts, κ) >= high) bracket.open(low, high, low);
      else if (!this.enclose(κ, low, high)) return undefined;
    }

    let ε0 = bracket.open(bracket.low, bracket.high, last.ε0 + last.rate * (κ - last.κ));
    for (;;) {
      const { N, M, EA, ES, EI, regime } = integrate(parts, ε0, κ, response);
      if (Math.abs(N - this.N) <= this.tolerance || bracket.width <= 1e-17 + 4e-16 * Math.abs(ε0)) {
        // A bracket that closes on a strain limit with the load still unbalanced holds no state.
        if (Math.abs(N - this.N) > UNBALANCED * this.tolerance) return undefined;
        last.κ = κ;
        last.ε0 = ε0;
        last.rate = EA > 0 ? -ES / EA : 0;
        return { κ, ε0, N, M, stiffness: EI + ES * last.rate, regime };
      }
      ε0 = bracket.next(ε0, N - this.N, EA);
    }
  }

  /** The strain at the centroid below which no fibre is compressed. */
  private decompression(κ: number): number {
    return -κ * Math.max(...this.parts.map(({ top }) => top));
  }

  /** Where the search for a state with some fibre compressed starts: above the cracked states. */
  private floor(κ: number, low: number): number {
    return this.mayCrackThrough ? Math.max(low, this.decompression(κ)) : low;
  }

  /** Whether a section that may crack through needs every fibre in tension to carry the load. */
  private isStretched(κ: number, low: number, high: number): boolean {
    if (!this.mayCrackThrough) return false;
    const ε0 = this.decompression(κ);
    return ε0 > low && ε0 <= high && this.excess(ε0, κ) > 0;
  }

  /** Walks down through the turns of the laws until the tension passes the load, and leaves that step in `bracket`. */
  private encloseStretched(κ: number, low: number): boolean {
    // In terms of the stretch, −ε0, so that the tension rises to a top.
    const at = (x: number): Sample => ({ x, value: -this.excess(-x, κ), slope: this.response.EA });
    let reached = at(-this.decompression(κ));
    const turns = this.parts.flatMap((part) =>
      tensionJoints(part).flatMap((ε) => [part.top, 0, part.bottom].map((y) => κ * y - ε)),
    );
    const stops = new Set([...turns.filter((x) => x > reached.x && x < -low), -low].sort((a, b) => a - b));
    for (const stop of stops) {
      const next = at(stop);
      const top =
        next.value < 0 && reached.slope > 0 && next.slope <= 0 && climb(at, reached, next, this.tolerance);
      const end = top && top.value >= 0 ? top : next;
      if (end.value >= 0) {
        this.bracket.open(-end.x, -reached.x, -reached.x);
        return true;
      }
      reached = next;
    }
    return false;
  }

  /** Walks up from where softening begins until the force passes the load, and leaves that step in `bracket`. */
  private enclose(κ: number, low: number, high: number): boolean {
    const at = (ε0: number): Sample => ({ x: ε0, value: this.excess(ε0, κ), slope: this.response.EA });
    // Curvature spreads each turn of a law over the depth, and a law's turns widen as its strain grows.
    const least = Math.max(STRIDE, (κ * (this.parts[0]?.top ?? 0)) / 8);
    let from = low;
    let reached = at(Math.max(low, softeningStrain(this.parts, κ)));
    while (reached.value < 0) {
      const { x, value, slope } = reached;
      if (x >= high) return false;
      const stride = Math.max(least, x / 10);
      const step = slope > 0 ? Math.min(stride, (-1.5 * value) / slope + 1e-7) : stride;
      const next = at(Math.min(high, x + step));
      const top = next.value < 0 && slope > 0 && next.slope <= 0 && climb(at, reached, next, this.tolerance);
      from = x;
      reached = top && top.value >= 0 ? top : next;
    }
    this.bracket.open(from, reached.x, from);
    return true;
  }
}
