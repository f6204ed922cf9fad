// Seeded sampling. Workbooks depend on these numbers: the same seed must give them in every release.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";

/** Whole numbers of 32 bits. The series of one seed are independent of each other. */
export interface Stream {
  readonly seed: number;
  readonly series: number;
}

/** MurmurHash3's finaliser: one-to-one, and each bit of `x` changes half of the result. */
function mix(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/** Each sample has a generator of its own, so that it is the same whoever draws it and in whatever order. */
export function generatorOf({ seed, series }: Stream, sample: number): RandomGenerator {
  const word = (lane: number): number => mix(mix(mix(mix(lane) ^ seed) ^ series) ^ sample);
  return xoroshiro128plusFromState([word(1), word(2), word(3), word(4)]);
}

/** Independent standard normal values, by Box and Muller's transformation. */
export function standardNormals(generator: RandomGenerator, count: number): number[] {
  const values: number[] = [];
  while (values.length < count) {
    const radius = Math.sqrt(-2 * Math.log(1 - uniformFloat64(generator)));
    const angle = 2 * Math.PI * uniformFloat64(generator);
    values.push(radius * Math.cos(angle));
    if (values.length < count) values.push(radius * Math.sin(angle));
  }
  return values;
}
