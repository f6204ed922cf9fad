import { NoAnswer } from "../no-answer";

export interface Sample {
  readonly x: number;
  readonly value: number;
  readonly slope: number;
  /** Samples that differ in it may have a corner between them. */
  readonly regime?: number;
}

export interface PeakSearch {
  /** On the value. */
  readonly tolerance: number;
  /** A bound on −slope, where one is known. It proves most of the curve to be too low, without a visit. */
  readonly steepestFall?: number;
}

const CELLS = 16;
const MAX_SPLITS = 6;
const MAX_STEPS = 400;
/** Relative to x. Across a bracket this narrow, each side of a corner is as good as straight. */
const NARROW = 1e-5;

/**
 * The highest point of a curve on (0, end]: a smooth top, a corner, or the far end. Undefined when the
 * curve never passes its start. It is always a point of the curve, so a hump too narrow to be seen can
 * only make it lower.
 */
export function highestPeak<S extends Sample>(
  at: (x: number) => S,
  end: number,
  { tolerance, steepestFall = Infinity }: PeakSearch,
): S | undefined {
  const start = at(0);
  let best = start;
  const visit = (x: number): S => {
    const sample = at(x);
    if (sample.value > best.value) best = sample;
    return sample;
  };
  const isTooLow = (left: S, right: S): boolean =>
    right.value + steepestFall * (right.x - left.x) <= best.value;

  // A cell with a corner, or one that is not concave, can hide a hump between two slopes of one sign.
  const search = (left: S, right: S, splits: number): void => {
    if (isTooLow(left, right)) return;
    if (left.slope > 0 && right.slope <= 0) {
      climb(visit, left, right, tolerance, (from, to) => search(from, to, splits + 1));
    } else if (
      splits < MAX_SPLITS &&
      (left.regime !== right.regime || !looksConcave(left, right, tolerance))
    ) {
      const middle = visit((left.x + right.x) / 2);
      search(middle, right, splits + 1);
      search(left, middle, splits + 1);
    }
  };

  // The cells are narrowest near zero, where a section cracks and its curve turns fastest.
  const divide = (left: S, right: S, first: number, last: number): void => {
    if (last - first === 1) return search(left, right, 0);
    if (isTooLow(left, right)) return;
    const cell = (first + last) / 2;
    const middle = visit(end * (cell / CELLS) ** 2);
    if (middle.slope > 0) divide(middle, right, cell, last);
    divide(left, middle, first, cell);
    if (!(middle.slope > 0)) divide(middle, right, cell, last);
  };

  const far = visit(end);
  divide(start, far, 0, CELLS);
  // Where the curve ends level, rounding must not pick some other point of it.
  if (far.value > start.value && far.value >= best.value - tolerance && far.slope >= 0) return far;
  return best === start ? undefined : best;
}

function looksConcave(left: Sample, right: Sample, tolerance: number): boolean {
  const width = right.x - left.x;
  const rise = right.value - left.value;
  return rise <= left.slope * width + tolerance && rise >= right.slope * width - tolerance;
}

/**
 * A top between a rising sample and a falling one. It steps to where the slope would vanish or, across a
 * corner, to where the tangents cross. That crossing bounds the error only in a narrow bracket, since the
 * curve may be convex past its top. `passed` receives each stretch left behind.
 */
export function climb<S extends Sample>(
  at: (x: number) => S,
  left: S,
  right: S,
  tolerance: number,
  passed?: (from: S, to: S) => void,
): S {
  let checkpoint = Infinity;
  for (let step = 1; step <= MAX_STEPS; step++) {
    const width = right.x - left.x;
    const higher = left.value > right.value ? left : right;
    const turn = left.slope - right.slope;
    const crossing = (right.value - left.value - right.slope * width) / turn;
    const least = NARROW * right.x;
    const isNarrow = width <= 2 * least;
    const gap = left.value + left.slope * Math.min(width, Math.max(0, crossing)) - higher.value;
    const isTight = looksConcave(left, right, tolerance) && gap <= tolerance;
    if ((isNarrow && isTight) || width <= 1e-14 * right.x || width * turn <= tolerance) return higher;

    let offset = left.regime === right.regime ? cubicTop(left, right) : crossing;
    if (!(offset >= 0 && offset <= width) || (step % 4 === 0 && width > checkpoint / 2)) offset = width / 2;
    if (step % 4 === 0 || step === 1) checkpoint = width;
    const margin = isNarrow ? width * 1e-6 : least;
    const next = at(left.x + Math.min(width - margin, Math.max(margin, offset)));
    if (next.slope > 0) {
      passed?.(left, next);
      left = next;
    } else {
      passed?.(next, right);
      right = next;
    }
  }
  throw new NoAnswer("noConvergence");
}

/** How far from `left` the cubic through both samples peaks. */
function cubicTop(left: Sample, right: Sample): number {
  const width = right.x - left.x;
  const z = left.slope + right.slope - (3 * (right.value - left.value)) / width;
  const w = Math.sqrt(z * z - left.slope * right.slope);
  return width * (1 - (w + z - right.slope) / (2 * w + left.slope - right.slope));
}
