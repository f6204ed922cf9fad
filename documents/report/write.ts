import { pacer, type Cancellation, type Progress } from "../../functions/boundary/slices";
import type { Report, Writer } from "./document";

/** Once cancelled, it gives what it had written so far. */
export async function writeReport<T>(
  { chapters }: Report,
  writer: Writer<T>,
  cancellation: Cancellation,
  progress: Progress,
): Promise<T> {
  const pace = pacer(progress);
  for (const [index, chapter] of chapters.entries()) {
    await pace(index / chapters.length);
    if (cancellation.aborted) break;
    writer.add(chapter());
  }
  return writer.finish();
}
