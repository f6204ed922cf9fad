import { NoAnswer } from "../no-answer";

export interface Sample {
  readonly x: number;
  readonly value: number;
  readonly slope: number;
  /** Samples that differ in it may have a corner between them. */
  readonly regime?: number;
}

const CELLS = 20;
const MAX_SPLITS = 6;
const MAX_STEPS = 200;

/**
 * The highest point on [0, end] that a continuous curve reaches while rising: a smooth top, a corner,
 * or the far end. Undefined when the curve never rises. `tolerance` is on the value.
 * The result is always a point of the curve, so a hump too narrow to be seen can only make it lower.
 */
export function highestPeak(at: (x: number) => Sample, end: number, tolerance: number): Sample | undefined {
  let best: Sample | undefined;
  const offer = (peak: Sample): void => {
    if (!best || peak.value > best.value) best = peak;
  };

  const looksConcave = (left: Sample, right: Sample): boolean => {
    const width = right.x - left.x;
    const rise = right.value - left.value;
    return rise <= left.slope * width + tolerance && rise >= right.slope * width - tolerance;
  };

  // A cell with a corner, or one that is not concave, can hide a hump between two slopes of one sign.
  const search = (left: Sample, right: Sample, splits: number): void => {
    if (splits < MAX_SPLITS && (left.regime !== right.regime || !looksConcave(left, right))) {
      const middle = at((left.x + right.x) / 2);
      search(left, middle, splits + 1);
      search(middle, right, splits + 1);
    } else if (left.slope > 0 && right.slope <= 0) {
      climb(left, right, splits);
    }
  };

  // Closes in where the two tangents cross, which lands on a corner in a few steps and bounds the error.
  const climb = (left: Sample, right: Sample, splits: number): void => {
    for (let step = 0; step < MAX_STEPS; step++) {
      const width = right.x - left.x;
      const higher = left.value > right.value ? left : right;
      const crossing = (right.value - left.value - right.slope * width) / (left.slope - right.slope);
      const concave = looksConcave(left, right);
      const gap = concave ? left.value + left.slope * crossing - higher.value : Infinity;
      if (gap <= tolerance || width <= Number.EPSILON * right.x) return offer(higher);

      const inside = concave && crossing > 0 && crossing < width;
      const next = at(left.x + (inside ? crossing : width / 2));
      // The side left behind may hold a hump of its own.
      if (next.slope > 0) {
        search(left, next, splits + 1);
        left = next;
      } else {
        search(next, right, splits + 1);
        right = next;
      }
    }
    throw new NoAnswer("noConvergence");
  };

  // The cells are narrowest near zero, where a section cracks and its curve turns fastest.
  let left = at(0);
  for (let cell = 1; cell <= CELLS; cell++) {
    const right = at(end * (cell / CELLS) ** 2);
    search(left, right, 0);
    left = right;
  }
  if (left.slope > 0) offer(left);
  return best;
}
