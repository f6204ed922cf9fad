// Calculations that can be paused. The core only says where; whoever runs one decides whether to.

/** It yields the share done, from 0 to 1, wherever it may pause. */
export type Work<T> = Generator<number, T, void>;

/** Runs it to its end, with no pause. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Work whose pauses all report this share of the whole. */
export function* at<T>(done: number, work: Work<T>): Work<T> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield done;
  }
}
