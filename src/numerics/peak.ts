import { NoAnswer } from "../no-answer";

export interface Sample {
  readonly x: number;
  readonly value: number;
  readonly slope: number;
}

const CELLS = 16;
const MAX_SPLITS = 6;
const MAX_STEPS = 200;

/**
 * The highest point on [0, end] that a continuous curve reaches while rising: a smooth top, a corner,
 * or the far end. Undefined when the curve never rises. `tolerance` is on the value.
 */
export function highestPeak(at: (x: number) => Sample, end: number, tolerance: number): Sample | undefined {
  let best: Sample | undefined;
  const offer = (peak: Sample): void => {
    if (!best || peak.value > best.value) best = peak;
  };
  // A cell that is not concave can hide a hump between two slopes of one sign, so it is split.
  const search = (left: Sample, right: Sample, splits: number): void => {
    if (splits < MAX_SPLITS && !looksConcave(left, right, tolerance)) {
      const middle = at((left.x + right.x) / 2);
      search(left, middle, splits + 1);
      search(middle, right, splits + 1);
    } else if (left.slope > 0 && right.slope <= 0) {
      offer(climb(at, left, right, tolerance));
    }
  };

  let left = at(0);
  for (let cell = 1; cell <= CELLS; cell++) {
    const right = at(end * (cell / CELLS));
    search(left, right, 0);
    left = right;
  }
  if (left.slope > 0) offer(left);
  return best;
}

function looksConcave(left: Sample, right: Sample, tolerance: number): boolean {
  const width = right.x - left.x;
  const rise = right.value - left.value;
  return rise <= left.slope * width + tolerance && rise >= right.slope * width - tolerance;
}

/** Closes in where the two tangents cross, which lands on a corner in a few steps and bounds the error. */
function climb(at: (x: number) => Sample, left: Sample, right: Sample, tolerance: number): Sample {
  for (let step = 0; step < MAX_STEPS; step++) {
    const width = right.x - left.x;
    const higher = left.value > right.value ? left : right;
    const crossing = (right.value - left.value - right.slope * width) / (left.slope - right.slope);
    const concave = looksConcave(left, right, tolerance);
    const gap = concave ? left.value + left.slope * crossing - higher.value : Infinity;
    if (gap <= tolerance || width <= Number.EPSILON * right.x) return higher;

    const inside = concave && crossing > 0 && crossing < width;
    const next = at(left.x + (inside ? crossing : width / 2));
    if (next.slope > 0) left = next;
    else right = next;
  }
  throw new NoAnswer("noConvergence");
}
