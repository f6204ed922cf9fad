// A set of tests beside every method that serves it.
import { meanOf, minOf, sumOf } from "../../src/numerics/lists";
import { METHODS, type Method } from "./predictions";
import type { TestSet } from "./sets";
import type { Specimen } from "./specimens";

export interface Ratio {
  readonly specimen: Specimen;
  readonly ratio: number;
}

export interface Comparison extends TestSet {
  readonly ratios: ReadonlyMap<Method, readonly Ratio[]>;
  /** The tests that a method gives no prediction for, and which its figures therefore leave out. */
  readonly refusals: readonly { method: Method; specimen: Specimen; reason: string }[];
}

export function compare(set: TestSet, methods: readonly Method[] = METHODS): Comparison {
  const hasTubes = set.specimens.some(({ kind }) => kind === "tube");
  const ratios = new Map<Method, Ratio[]>();
  const refusals: Comparison["refusals"][number][] = [];
  for (const method of methods.filter(({ tubesOnly }) => hasTubes || !tubesOnly)) {
    const found: Ratio[] = [];
    for (const specimen of set.specimens) {
      const ratio = method.ratio(specimen);
      if (typeof ratio === "number") found.push({ specimen, ratio });
      else refusals.push({ method, specimen, reason: ratio });
    }
    ratios.set(method, found);
  }
  return { ...set, ratios, refusals };
}

/** The variation is the sample standard deviation over the mean, so one ratio has none: NaN. */
export function statistics(ratios: readonly number[]): { mean: number; variation: number; lowest: number } {
  const mean = meanOf(ratios, (ratio) => ratio);
  const squares = sumOf(ratios, (ratio) => (ratio - mean) ** 2);
  return {
    mean,
    variation: Math.sqrt(squares / (ratios.length - 1)) / mean,
    lowest: minOf(ratios, (ratio) => ratio),
  };
}
