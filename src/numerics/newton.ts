import { NoAnswer } from "../no-answer";

const MAX_STEPS = 400;

/**
 * Newton's steps on a rising function, kept inside a bracket that shrinks with each of them. The caller
 * owns the loop, so that a solver in an inner loop needs no closure and allocates nothing.
 */
export class Bracket {
  low = NaN;
  high = NaN;
  private previous = NaN;
  private steps = 0;

  /** Returns the guess, brought inside. */
  open(low: number, high: number, guess: number): number {
    this.low = low;
    this.high = high;
    this.previous = Infinity;
    this.steps = 0;
    return guess > low ? (guess < high ? guess : high) : low;
  }

  /** The next point after `x`, where the function is `excess`. A step may land on an end, which can be the root. */
  next(x: number, excess: number, derivative: number): number {
    if (++this.steps > MAX_STEPS || Number.isNaN(excess)) throw new NoAnswer("noConvergence");
    if (excess > 0) this.high = x;
    else this.low = x;
    const size = Math.abs(excess);
    const progressing = derivative > 0 && size < 0.7 * this.previous;
    this.previous = size;
    const newton = Math.min(this.high, Math.max(this.low, x - excess / derivative));
    return progressing && newton !== x ? newton : (this.low + this.high) / 2;
  }

  get width(): number {
    return this.high - this.low;
  }
}
