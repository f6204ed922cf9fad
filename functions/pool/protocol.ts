// What the page and a worker say to each other. Both answer a request with the same function.
import { NoAnswer } from "../../src/no-answer";
import { samplerOf, type Experiment } from "../../src/reliability/experiment";
import { drawSamples, type Samples } from "../../src/reliability/sampler";
import type { Argument } from "../boundary/cells";
import type { TablePart } from "../tables/table";
import type { PackedGrid } from "./packed";

declare const __webpack_hash__: string | undefined;

/** A worker says it first. One that a cache kept from another release could give other numbers, and is not used. */
export const BUILD = typeof __webpack_hash__ === "string" ? __webpack_hash__ : "source";

export interface Request {
  readonly experiment: Experiment;
  readonly first: number;
  readonly count: number;
}

/** A `NoAnswer` crosses between threads as plain data. */
export type Reply = Samples | Pick<NoAnswer, "reason" | "values">;

/** Some rows of a call of a table function. The reply is their result. */
export interface RowsRequest {
  readonly name: string;
  readonly part: TablePart;
  readonly cells: PackedGrid;
  /** The arguments after the table. */
  readonly settings: readonly Argument[];
}

export function answer({ experiment, first, count }: Request): Reply {
  try {
    return drawSamples(samplerOf(experiment), experiment.stream, first, count);
  } catch (error) {
    if (error instanceof NoAnswer) return error;
    throw error;
  }
}
