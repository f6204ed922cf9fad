// What is kept of a simulation's values.
import type { Moments } from "./cornell";

export interface Summary extends Moments {
  readonly count: number;
  /** The standard errors of the mean and of the deviation. */
  readonly meanError: number;
  readonly deviationError: number;
  readonly kurtosis: number;
  readonly least: number;
  readonly greatest: number;
  /** In classes of equal width from `least` to `greatest`. A class holds its lower end, and the last one both. */
  readonly frequencies: readonly number[];
}

/** For two values or more. The sums run in the order of the samples, so they repeat to the last digit. */
export function summarise(values: Float64Array, classes: number): Summary {
  const count = values.length;
  const first = values[0] ?? 0;
  let [sum, least, greatest] = [0, first, first];
  for (let i = 0; i < count; i++) {
    const value = values[i] ?? 0;
    sum += value - first; // So that equal values have a deviation of exactly 0.
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  const mean = first + sum / count;
  const range = greatest - least;
  if (range === 0) {
    const none = { deviation: 0, meanError: 0, deviationError: 0, kurtosis: 1 };
    return { count, mean, ...none, least, greatest, frequencies: [count] };
  }

  const frequencies = new Array<number>(classes).fill(0);
  let [m2, m4] = [0, 0];
  for (let i = 0; i < count; i++) {
    const value = values[i] ?? 0;
    const square = ((value - mean) / range) ** 2; // In ranges, or a fourth power could underflow.
    m2 += square;
    m4 += square * square;
    const at = Math.min(classes - 1, Math.floor((classes * (value - least)) / range));
    frequencies[at] = (frequencies[at] ?? 0) + 1;
  }
  const deviation = range * Math.sqrt(m2 / (count - 1));
  const kurtosis = (count * m4) / m2 ** 2;
  // Strength is not Gaussian where the mode of failure changes, so the error uses the sample's own kurtosis.
  const deviationError = (deviation / 2) * Math.sqrt((kurtosis - (count - 3) / (count - 1)) / count);
  const meanError = deviation / Math.sqrt(count);
  return { count, mean, deviation, meanError, deviationError, kurtosis, least, greatest, frequencies };
}
