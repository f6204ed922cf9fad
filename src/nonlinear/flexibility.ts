import { findRoot } from "../numerics/root";
import type { Bending } from "../sections/bending";
import type { BendingState, MomentCurvature } from "../sections/moment-curvature";

/** How far a chord may stray from the curve, as a share of the moment gained since zero curvature. */
const CHORD_TOLERANCE = 4e-5;
const OCTAVES = 12;
const MAX_HALVINGS = 9;

/** The states that loading passes through, up to the largest moment. A dip in the moment is jumped. */
function risingStates(curve: MomentCurvature): BendingState[] {
  const { straight } = curve;
  const last = curve.strongest();
  const states: BendingState[] = [];
  const floor = 1e-9 * (last.M - straight.M);
  const fill = (left: BendingState, right: BendingState, halvings: number): void => {
    if (halvings < MAX_HALVINGS) {
      // The tangents cross at most this far from the chord, and a parabola's sag is half of that.
      const sag = (Math.abs(left.stiffness - right.stiffness) * (right.κ - left.κ)) / 8;
      const twist = Math.abs(
        ((left.stiffness + right.stiffness) * (right.κ - left.κ)) / 2 - (right.M - left.M),
      );
      if (sag + twist > CHORD_TOLERANCE * (right.M - straight.M) + floor) {
        const middle = curve.at((left.κ + right.κ) / 2);
        fill(left, middle, halvings + 1);
        return fill(middle, right, halvings + 1);
      }
    }
    if (right.M > (states.at(-1) ?? straight).M + floor) states.push(right);
  };
  for (let octave = OCTAVES, left = straight; octave >= 0 && last.κ > 0; octave--) {
    const right = octave === 0 ? last : curve.at(last.κ / 2 ** octave);
    fill(left, right, left === straight ? MAX_HALVINGS : 0);
    left = right;
  }
  // The section's full strength must be in reach, however flat the way to it.
  if (states.length > 0) states[states.length - 1] = last;
  return states;
}

/** A section's curvature as a function of its moment, of either sign, tabulated finely enough for straight lines. */
export class Flexibility {
  readonly M: Float64Array;
  readonly κ: Float64Array;

  constructor(private readonly bending: Bending) {
    const forward = risingStates(bending.forward);
    const reverse = bending.model.isSymmetric ? forward : risingStates(bending.reverse);
    const table = (key: "M" | "κ"): Float64Array =>
      Float64Array.from([
        ...reverse.map((state) => -state[key]).reverse(),
        bending.forward.straight[key],
        ...forward.map((state) => state[key]),
      ]);
    this.M = table("M");
    this.κ = table("κ");
  }

  get least(): number {
    return this.M[0] ?? NaN;
  }

  get largest(): number {
    return this.M.at(-1) ?? NaN;
  }

  /** The index of the chord that holds `M`, searched from `near`. */
  chordOf(M: number, near: number): number {
    const table = this.M;
    let chord = near;
    while (chord > 0 && M < (table[chord] ?? NaN)) chord--;
    while (chord < table.length - 2 && M > (table[chord + 1] ?? NaN)) chord++;
    return chord;
  }

  /** dκ/dM along a chord. */
  slopeOf(chord: number): number {
    const { M, κ } = this;
    return ((κ[chord + 1] ?? NaN) - (κ[chord] ?? NaN)) / ((M[chord + 1] ?? NaN) - (M[chord] ?? NaN));
  }

  curvatureAt(M: number, chord: number = this.chordOf(M, 0)): number {
    return (this.κ[chord] ?? NaN) + this.slopeOf(chord) * (M - (this.M[chord] ?? NaN));
  }

  /** The exact state, off the table. */
  stateAt(M: number): BendingState {
    const chord = this.chordOf(M, 0);
    const [from = NaN, to = NaN] = this.κ.subarray(chord);
    const [below = NaN, above = NaN] = this.M.subarray(chord);
    const excess = (κ: number): number => this.bending.at(κ).M - M;
    return this.bending.at(findRoot(excess, from, to, Math.min(0, below - M), Math.max(0, above - M)));
  }
}
