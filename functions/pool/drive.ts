// Work that includes simulations, carried out on this thread alone or with the workers. The results are the same.
import type { Work } from "../../src/numerics/work";
import { paced, pacer, type Cancellation, type Progress } from "../boundary/slices";
import { askWorker, REQUESTS_PER_WORKER, workerCount } from "./pool";
import { answer } from "./protocol";
import { Run, type Piece } from "./run";

/** As `Work`, but it may also yield a run, and goes on once that has ended. */
export type Simulating<T> = Generator<number | Run, T, void>;

/** In samples: a few milliseconds here, and enough for a worker that the messages cost little. */
const PIECE = { here: 25, worker: 500 };

function* drawHere(run: Run, returned: readonly Piece[] = []): Work<void> {
  for (const { job, request } of returned) {
    for (let at = 0; at < request.count; at += PIECE.here) {
      const part = { ...request, first: request.first + at, count: Math.min(PIECE.here, request.count - at) };
      run.accept({ job, request: part }, answer(part));
      yield run.done;
    }
  }
  for (let piece = run.take(PIECE.here); piece; piece = run.take(PIECE.here)) {
    run.accept(piece, answer(piece.request));
    yield run.done;
  }
}

export function* alone<T>(work: Simulating<T>): Work<T> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (step.value instanceof Run) yield* drawHere(step.value);
    else yield step.value;
  }
}

/** Gives the pieces that a worker took and did not answer. */
async function drawInWorkers(run: Run, cancellation: Cancellation, progress: () => void): Promise<Piece[]> {
  const returned: Piece[] = [];
  const lane = async (): Promise<void> => {
    while (!cancellation.aborted) {
      const piece = run.take(PIECE.worker);
      if (!piece) return;
      const reply = await askWorker(piece.request);
      if (!reply) return void returned.push(piece);
      run.accept(piece, reply);
      progress();
    }
  };
  await Promise.all(Array.from({ length: workerCount() * REQUESTS_PER_WORKER }, lane));
  return returned;
}

/** Whatever the workers leave, because there are none or they fail, is done here in slices. Throws `CANCELLED`. */
export async function withWorkers<T>(
  work: Simulating<T>,
  cancellation: Cancellation,
  progress?: Progress,
): Promise<T> {
  const pace = pacer(progress, cancellation);
  // The first slice waits too: a sheet may start hundreds of calls at once.
  await pace(0);
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    const run = step.value;
    if (run instanceof Run) {
      const returned = await drawInWorkers(run, cancellation, () => progress?.(run.done));
      await pace(run.done);
      await paced(drawHere(run, returned), pace);
    } else await pace(run);
  }
}
