import { pause } from "../../functions/boundary/slices";

const SLICE_MS = 40;

/** Await the result in a long loop: now and then it reports the share done and lets the host paint. */
export function pacer(progress: (done: number) => void): (done: number) => Promise<void> | undefined {
  let next = 0;
  return (done) => {
    if (Date.now() < next) return undefined;
    progress(done);
    return pause().then(() => void (next = Date.now() + SLICE_MS));
  };
}
