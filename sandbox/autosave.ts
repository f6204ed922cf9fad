import { onSettled } from "../documents/workbook/events";
import type { Workbook } from "../documents/workbook/workbook";
import type { Book } from "./grid";
import type { ReadOnlyReason, Storage } from "./storage";

export type SaveState = "saved" | "saving" | "failed" | ReadOnlyReason;

/** Saves after every edit, and has the browser ask before it closes on one that is not saved. */
export function autosave(
  book: Book,
  workbook: Workbook,
  storage: Storage,
  report: (state: SaveState) => void,
): void {
  let edits = 0;
  let saved = 0;
  workbook.subscribe((event) => {
    if (event !== "change") return;
    if (edits++ === saved) report(storage.readOnly ?? "saving");
  });
  window.addEventListener("beforeunload", (event) => {
    if (edits > saved && !storage.isReplaced()) event.preventDefault();
  });

  report(storage.readOnly ?? "saved");
  if (storage.readOnly) return;
  onSettled(workbook, ["change"], () => {
    const covered = edits;
    storage.save(book.save()).then(
      () => {
        saved = covered;
        if (saved === edits) report("saved");
      },
      () => report("failed"),
    );
  });
}
