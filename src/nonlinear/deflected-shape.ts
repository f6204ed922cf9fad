// The real deflected shape of a pinned column: v″ = −κ(M), with M = M1(x) + N·(v0 + v), by Numerov's
// differences and Newton's method. A shape counts only if it is stable, which the pivots tell.
import type { Flexibility } from "./flexibility";

export const SEGMENTS = 64;

/** The first-order moments at x = 0 and x = L, and the amplitude of the initial sine bow. */
export interface Loading {
  readonly MA: number;
  readonly MB: number;
  readonly bow: number;
}

export interface Station {
  readonly x: number;
  readonly bow: number;
  /** Under load, besides the bow. */
  readonly deflection: number;
  readonly κ: number;
  readonly M: number;
}

const SINE = Float64Array.from({ length: SEGMENTS + 1 }, (_, i) =>
  Math.sin((Math.PI * Math.min(i, SEGMENTS - i)) / SEGMENTS),
);

const MAX_ITERATIONS = 30;
/** A section whose moment dips lets the column snap through, which takes plain iteration to follow. */
const MAX_SNAP_ITERATIONS = 80;
/** Of the range of the section's moments. */
const TOLERANCE = 1e-11;
const LOAD_TOLERANCE = 1e-9;

const field = (): Float64Array => new Float64Array(SEGMENTS + 1);

export class DeflectedShape {
  /** The last loading that the column carried, and its deflections. */
  private loading: Loading;
  private v = field();
  private trial = field();
  private readonly κ = field();
  /** 1 + Δ²·N·(dκ/dM)/12. */
  private readonly weight = field();
  private readonly pivot = field();
  private readonly carried = field();
  private readonly chords = new Int32Array(SEGMENTS + 1);
  private readonly range: number;

  /** It starts straight, under the moment that gives no curvature. */
  constructor(
    private readonly flexibility: Flexibility,
    private readonly N: number,
    private readonly L: number,
    straightMoment: number,
    private readonly maySnap: boolean,
  ) {
    this.loading = { MA: straightMoment, MB: straightMoment, bow: 0 };
    this.range = flexibility.largest - flexibility.least;
  }

  isStable(): boolean {
    return this.range > 0 && this.carry(this.loading);
  }

  /** Loads the column towards `target` as far as it stands, and returns the share of the way that it went. */
  advance(target: Loading): number {
    const from = this.loading;
    const span = Math.max(
      Math.abs(target.MA - from.MA),
      Math.abs(target.MB - from.MB),
      this.N * Math.abs(target.bow - from.bow),
    );
    let [share, step, streak] = [0, 1, 0];
    do {
      const next = Math.min(1, share + step);
      const mix = (key: keyof Loading): number => target[key] + (1 - next) * (from[key] - target[key]);
      if (this.carry({ MA: mix("MA"), MB: mix("MB"), bow: mix("bow") })) {
        share = next;
        if (++streak > 1) step *= 2;
      } else {
        step = (next - share) / 2;
        streak = 0;
      }
    } while (share < 1 && step * span > LOAD_TOLERANCE * this.range);
    return share;
  }

  get endMoment(): number {
    return this.loading.MA;
  }

  stations(): Station[] {
    const { flexibility, loading, v } = this;
    return Array.from(v, (deflection, i) => {
      const M = this.momentAt(i, loading, deflection);
      const bow = loading.bow * (SINE[i] ?? NaN);
      return { x: (this.L * i) / SEGMENTS, bow, deflection, κ: flexibility.curvatureAt(M), M };
    });
  }

  private momentAt(i: number, { MA, MB, bow }: Loading, v: number): number {
    return MA + ((MB - MA) * i) / SEGMENTS + this.N * (bow * (SINE[i] ?? NaN) + v);
  }

  /** Seeks a stable shape from the last one, and keeps it if there is one. */
  private carry(loading: Loading): boolean {
    const { trial } = this;
    trial.set(this.v);
    for (let left = this.maySnap ? MAX_SNAP_ITERATIONS : MAX_ITERATIONS; left > 0; left--) {
      if (!this.bend(loading)) return false;
      const isStable = this.factor();
      if (!isStable) {
        if (!this.maySnap) return false;
        this.weight.fill(1);
        this.factor();
      }
      if (this.N * this.correct() > TOLERANCE * this.range) continue;
      if (!isStable) return false;
      this.trial = this.v;
      this.v = trial;
      this.loading = loading;
      return true;
    }
    return false;
  }

  /** Finds the curvatures of the trial shape, unless some section is past its strength. */
  private bend(loading: Loading): boolean {
    const { flexibility, trial, κ, weight, chords } = this;
    const slack = 1e-14 * this.range;
    const [least, largest] = [flexibility.least - slack, flexibility.largest + slack];
    const scale = (this.N * (this.L / SEGMENTS) ** 2) / 12;
    for (let i = 0; i <= SEGMENTS; i++) {
      const M = this.momentAt(i, loading, trial[i] ?? NaN);
      if (!(M >= least && M <= largest)) return false;
      const chord = flexibility.chordOf(M, chords[i] ?? 0);
      chords[i] = chord;
      κ[i] = flexibility.curvatureAt(M, chord);
      weight[i] = 1 + scale * flexibility.slopeOf(chord);
    }
    return true;
  }

  /** In the unknowns weight·δv the tangent matrix is symmetric, with −1 beside its diagonal. */
  private factor(): boolean {
    const { weight, pivot } = this;
    for (let i = 1, previous = Infinity; i < SEGMENTS; i++) {
      previous = 12 / (weight[i] ?? NaN) - 10 - 1 / previous;
      if (!(previous > 0)) return false;
      pivot[i] = previous;
    }
    return true;
  }

  /** Takes one step, and returns its largest change of deflection. */
  private correct(): number {
    const { trial, κ, weight, pivot, carried } = this;
    const scale = (this.L / SEGMENTS) ** 2 / 12;
    for (let i = 1, sum = 0; i < SEGMENTS; i++) {
      const bent = (κ[i - 1] ?? NaN) + 10 * (κ[i] ?? NaN) + (κ[i + 1] ?? NaN);
      const residual = (trial[i - 1] ?? NaN) - 2 * (trial[i] ?? NaN) + (trial[i + 1] ?? NaN) + scale * bent;
      sum = (residual + sum) / (pivot[i] ?? NaN);
      carried[i] = sum;
    }
    let largest = 0;
    for (let i = SEGMENTS - 1, next = 0; i > 0; i--) {
      next = (carried[i] ?? NaN) + next / (pivot[i] ?? NaN);
      const change = next / (weight[i] ?? NaN);
      trial[i] = (trial[i] ?? NaN) + change;
      largest = Math.max(largest, Math.abs(change));
    }
    return largest;
  }
}
