// Long work in slices. Functions share the pane's thread, and Excel restarts an add-in that holds it for five seconds.
import { CellError, NO_ANSWER, type Grid, type Result } from "./cells";

/** It yields the share done, from 0 to 1, wherever it may pause. */
export type Work<T> = Generator<number, T, void>;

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

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Lets the host paint and hear events. The script may be loaded where there are no timers. */
export function pause(): Promise<void> {
  return new Promise((resume) => (typeof setTimeout === "function" ? setTimeout(resume) : resume()));
}

/** Work that never yields gives its result at once, so its size alone decides whether a call is asynchronous. */
export function inSlices(
  work: Work<Grid<Result>>,
  cancellation: Cancellation,
  progress?: (done: number) => void,
): Grid<Result> | Promise<Grid<Result>> {
  const first = work.next();
  if (first.done) return first.value;

  const rest = async (): Promise<Grid<Result>> => {
    for (let done = first.value; ;) {
      progress?.(done);
      await pause();
      if (cancellation.aborted) return [[CANCELLED]];
      for (const end = Date.now() + SLICE_MS; Date.now() < end;) {
        const step = work.next();
        if (step.done) return step.value;
        done = step.value;
      }
    }
  };
  return rest();
}
