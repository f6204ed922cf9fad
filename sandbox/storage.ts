// Keeps the sandbox's workbook in the browser. The stored record is a format: see docs/formats.md.
import type { IWorkbookData } from "@univerjs/presets";
import { createStore, get, set } from "idb-keyval";
import type { Arrival } from "./arrival";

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
  /** Of a file that was opened and whose results are not yet checked. */
  readonly arrival: Arrival | undefined;
  /** Another workbook is stored, for the page to load. This one is no longer saved. */
  isReplaced(): boolean;
  save(snapshot: IWorkbookData): Promise<void>;
  /** False, with nothing changed, if it cannot be stored. */
  replace(snapshot: Partial<IWorkbookData>, arrival: Arrival): Promise<boolean>;
  /** Saves, and ends the arrival. */
  arrived(snapshot: IWorkbookData): Promise<void>;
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
    const readOnly = unreadable ? "unreadable" : owner ? undefined : "otherTab";
    let arrival = snapshot && (stored as { arrival?: Arrival }).arrival;
    let isReplaced = false;
    const save = async (latest: IWorkbookData): Promise<void> => {
      if (!isReplaced && !readOnly)
        await set(KEY, { format: FORMAT, snapshot: latest, ...(arrival && { arrival }) }, store);
    };
    return {
      snapshot,
      readOnly,
      arrival,
      isReplaced: () => isReplaced,
      save,
      async replace(opened, itsArrival) {
        if (readOnly) return false;
        isReplaced = true;
        await set(KEY, { format: FORMAT, snapshot: opened, arrival: itsArrival }, store).catch(
          () => (isReplaced = false),
        );
        return isReplaced;
      },
      arrived(latest) {
        arrival = undefined;
        return save(latest);
      },
    };
  } catch (error) {
    const save = (): Promise<void> => Promise.reject(error as Error);
    return {
      snapshot: undefined,
      readOnly: "unavailable",
      arrival: undefined,
      isReplaced: () => false,
      save,
      replace: () => Promise.resolve(false),
      arrived: save,
    };
  }
}
