import type { Workbook, WorkbookEvent } from "./workbook";

const SETTLE_MS = 150;

/** Reacts once to a burst of events, when it is over. Returns the way to stop. */
export function onSettled(
  workbook: Workbook,
  events: readonly WorkbookEvent[],
  react: () => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const unsubscribe = workbook.subscribe((event) => {
    if (!events.includes(event)) return;
    clearTimeout(timer);
    timer = setTimeout(react, SETTLE_MS);
  });
  return () => {
    clearTimeout(timer);
    unsubscribe();
  };
}
