// A simulation as plain data, so that any thread can draw any of its samples.
import { NoAnswer } from "../no-answer";
import type { DesignPoints, LimitState } from "./form";
import { importanceSampler } from "./importance";
import { marginOf, type Term } from "./margin";
import type { Stream } from "./random";
import { columnMargin, strengthSampler, type RandomColumn } from "./random-column";
import type { Sampler, Samples, Tally } from "./sampler";
import { summarise, type Summary } from "./summary";

/** With a column, its strength is the resistance and the terms are its load. */
export interface Margin {
  readonly column?: RandomColumn;
  readonly terms: readonly Term[];
}

type Subject =
  | { readonly kind: "strength"; readonly column: RandomColumn }
  | { readonly kind: "failure"; readonly margin: Margin; readonly points: DesignPoints };

export type Experiment = Subject & {
  readonly stream: Stream;
  readonly count: number;
  /** Of the histogram. */
  readonly classes: number;
};

export interface Simulation extends Summary, Readonly<Tally> {}

export function limitStateOf({ column, terms }: Margin): LimitState {
  return column ? columnMargin(column, terms) : marginOf(terms);
}

export function samplerOf(experiment: Experiment): Sampler {
  if (experiment.kind === "strength") return strengthSampler(experiment.column);
  return importanceSampler(limitStateOf(experiment.margin), experiment.points, experiment.count);
}

/** With more impossible draws than this, what was simulated is no longer the distributions that were stated. */
const TOLERATED = { share: 0.05, besides: 5 };

export function concluded(
  { kind, count, classes }: Experiment,
  { values, impossible, unstable }: Samples,
): Simulation | NoAnswer {
  if (kind === "strength" && impossible > TOLERATED.besides + TOLERATED.share * count) {
    return new NoAnswer("impossibleSamples", { impossible, draws: count + impossible });
  }
  return { ...summarise(values, classes), impossible, unstable };
}
