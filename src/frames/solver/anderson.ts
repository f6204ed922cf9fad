import { item } from "../../numerics/lists";

const MEMORY = 6;
/** A change that adds less than this share of itself to the newer ones says nothing new. */
const DEPENDENT = 1e-7;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let n = 0; n < a.length; n++) sum += (a[n] ?? 0) * (b[n] ?? 0);
  return sum;
}

function subtract(from: Float64Array, share: number, vector: Float64Array): void {
  for (let n = 0; n < from.length; n++) from[n] = (from[n] ?? 0) - share * (vector[n] ?? 0);
}

interface Secant {
  /** How the correction changed, and how the point that it leads to did. */
  readonly change: Float64Array;
  readonly move: Float64Array;
}

/**
 * Anderson's (1965) acceleration of an iteration that adds a correction at each pass. Near a mechanism, a small
 * change of axial force moves the frame so far that the plain iteration swings ever wider about its answer.
 */
export class Anderson {
  private secants: Secant[] = [];
  private last: { correction: Float64Array; step: Float64Array } | undefined;

  forget(): void {
    this.secants = [];
    this.last = undefined;
  }

  /** Overwrites a correction with the step to take. */
  improve(step: Float64Array): void {
    const { last } = this;
    const correction = step.slice();
    if (last) {
      const change = correction.map((value, n) => value - item(last.correction, n));
      const move = change.map((value, n) => value + item(last.step, n));
      this.secants = [{ change, move }, ...this.secants.slice(0, MEMORY - 1)];
    }

    const orthogonal: Secant[] = [];
    for (const secant of this.secants) {
      const [change, move] = [secant.change.slice(), secant.move.slice()];
      for (const other of orthogonal) {
        const share = dot(change, other.change) / dot(other.change, other.change);
        subtract(change, share, other.change);
        subtract(move, share, other.move);
      }
      const size = dot(change, change);
      if (!(size > DEPENDENT ** 2 * dot(secant.change, secant.change))) continue;
      orthogonal.push({ change, move });
      subtract(step, dot(correction, change) / size, move);
    }
    this.last = { correction, step: step.slice() };
  }
}
