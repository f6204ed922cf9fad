// Long work in slices. Functions share the pane's thread, and Excel restarts an add-in that holds it for five seconds.
import type { Work } from "../../src/numerics/work";
import { CellError, NO_ANSWER, type Grid, type Result } from "./cells";

/** An `AbortSignal` serves. */
export interface Cancellation {
  readonly aborted: boolean;
}

export const NEVER_CANCELLED: Cancellation = { aborted: false };

export const CANCELLED = new CellError(NO_ANSWER, {
  es: "El cálculo se canceló antes de terminar.",
  en: "The calculation was cancelled before it ended.",
});

const SLICE_MS = 40;

/** Lets the host paint and hear events. The script may be loaded where there are no timers. */
export function pause(): Promise<void> {
  return new Promise((resume) => (typeof setTimeout === "function" ? setTimeout(resume) : resume()));
}

/** Receives the share done, from 0 to 1. */
export type Progress = (done: number) => void;

/** Await it in a long loop, with the share done. It throws `CANCELLED` once the work is cancelled. */
export type Pace = (done: number) => Promise<void> | undefined;

/** The one scheduler: at its first call, and then after each slice of time, it reports progress and pauses. */
export function pacer(progress?: Progress, cancellation: Cancellation = NEVER_CANCELLED): Pace {
  let sliceEnd = 0;
  const resume = (): void => {
    if (cancellation.aborted) throw CANCELLED;
    sliceEnd = Date.now() + SLICE_MS;
  };
  return (done) => {
    if (Date.now() < sliceEnd && !cancellation.aborted) return undefined;
    progress?.(done);
    return pause().then(resume);
  };
}

/** Any work, without holding the thread. */
export async function paced<T>(work: Work<T>, pace: Pace = pacer()): Promise<T> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    const waiting = pace(step.value);
    if (waiting) await waiting;
  }
}

/** Work that never yields gives its result at once, so its size alone decides whether a call is asynchronous. */
export function inSlices(
  work: Work<Grid<Result>>,
  cancellation: Cancellation,
  progress?: Progress,
): Grid<Result> | Promise<Grid<Result>> {
  const first = work.next();
  if (first.done) return first.value;
  const pace = pacer(progress, cancellation);
  return Promise.resolve(pace(first.value))
    .then(() => paced(work, pace))
    .catch((error: unknown) => {
      if (error === CANCELLED) return [[CANCELLED]];
      throw error;
    });
}
