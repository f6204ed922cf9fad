import { inSlices, NEVER_CANCELLED, type Cancellation, type Work } from "../../functions/boundary/slices";
import type { Progress } from "../../documents/workbook/blocks";
import { readSheets, requireReadableSize } from "../../importers/files/read-file";
import type { Sheet } from "../../importers/files/sheet";
import type { SheetChoice } from "../../importers/files/xlsx";

/** Any work, without holding the page's thread. Rejects if it is cancelled. */
export async function run<T>(
  work: Work<T>,
  progress?: Progress,
  cancellation: Cancellation = NEVER_CANCELLED,
): Promise<T> {
  const results: T[] = [];
  function* keeping(): Work<[]> {
    results.push(yield* work);
    return [];
  }
  await inSlices(keeping(), cancellation, progress);
  if (results.length === 0) throw new Error("The work was cancelled.");
  return results[0] as T;
}

/** A file that the user has chosen in the page. */
export async function openFile(
  file: File,
  choice?: SheetChoice,
  progress?: Progress,
  cancellation?: Cancellation,
): Promise<Sheet[]> {
  requireReadableSize(file.name, file.size);
  return run(readSheets(file.name, new Uint8Array(await file.arrayBuffer()), choice), progress, cancellation);
}
