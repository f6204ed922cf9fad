// Keeps the sandbox's workbook in the browser. The stored record is a format: see docs/formats.md.
import type { IWorkbookData } from "@univerjs/presets";
import { createStore, get, set } from "idb-keyval";

const FORMAT = 1;
const KEY = "workbook";
const LOCK = "esbeltez-workbook";

/** A page that is being reloaded lets go of the lock within this time. */
const LOCK_WAIT_MS = 1500;

/** Why this page must not write: another tab owns the workbook, or what is stored cannot be read. */
export type ReadOnlyReason = "otherTab" | "unreadable" | "unavailable";

export interface Storage {
  readonly snapshot: IWorkbookData | undefined;
  readonly readOnly: ReadOnlyReason | undefined;
  save(snapshot: IWorkbookData): Promise<void>;
}

/** Holds the lock for the life of the page. Outside a secure context there are no locks to take. */
function becomeOwner(): Promise<boolean> {
  if (!("locks" in navigator)) return Promise.resolve(true);
  return new Promise((resolve) => {
    const hold = (): Promise<never> => new Promise(() => resolve(true));
    navigator.locks
      .request(LOCK, { signal: AbortSignal.timeout(LOCK_WAIT_MS) }, hold)
      .catch(() => resolve(false));
  });
}

function snapshotOf(stored: unknown): IWorkbookData | undefined {
  const { format, snapshot } = (stored ?? {}) as { format?: unknown; snapshot?: Partial<IWorkbookData> };
  return format === FORMAT && snapshot?.sheets && snapshot.sheetOrder
    ? (snapshot as IWorkbookData)
    : undefined;
}

export async function openStorage(): Promise<Storage> {
  const owner = await becomeOwner();
  try {
    const store = createStore("esbeltez", "sandbox");
    const stored: unknown = await get(KEY, store);
    const snapshot = snapshotOf(stored);
    const unreadable = stored !== undefined && !snapshot;
    return {
      snapshot,
      readOnly: unreadable ? "unreadable" : owner ? undefined : "otherTab",
      save: (latest) => set(KEY, { format: FORMAT, snapshot: latest }, store),
    };
  } catch (error) {
    return { snapshot: undefined, readOnly: "unavailable", save: () => Promise.reject(error as Error) };
  }
}
