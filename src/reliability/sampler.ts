import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import { generatorOf, type Stream } from "./random";

/** The samples that a rule had to deal with. */
export interface Tally {
  impossible: number;
  unstable: number;
}

/** One sample's value. It depends on nothing but its arguments. */
export type Sampler = (generator: RandomGenerator, sample: number, tally: Tally) => number;

export interface Samples extends Readonly<Tally> {
  readonly values: Float64Array;
}

/** The samples numbered from `first`. */
export function drawSamples(sampler: Sampler, stream: Stream, first: number, count: number): Samples {
  const values = new Float64Array(count);
  const tally = { impossible: 0, unstable: 0 };
  for (let i = 0; i < count; i++) values[i] = sampler(generatorOf(stream, first + i), first + i, tally);
  return { values, ...tally };
}
