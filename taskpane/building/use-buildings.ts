// The buildings that the workbook holds, and the one that the pane shows.
import { useEffect, useRef, useState } from "preact/hooks";
import {
  findRecords,
  notesOf,
  readRecord,
  type BuildingRecord,
} from "../../documents/building/sheets/record";
import { asProblem, type Message } from "../../functions/message";
import { usePane } from "../pane";

/** `home` is the sheet of its record. The last import's tables are left in the workbook until an update needs them. */
export type Stored = Pick<BuildingRecord, "answers" | "sheets" | "layout" | "rows"> & {
  readonly home: string;
  /** Those of its import that bear on every result. */
  readonly warnings: readonly Message[];
};

interface Found {
  readonly homes: readonly string[];
  readonly current?: Stored;
  /** Why the chosen record cannot be read. */
  readonly problem?: Message;
}

export interface Buildings extends Found {
  /** Looks again, and shows this one or else the last. */
  readonly show: (home?: string) => Promise<void>;
}

export function useBuildings(shown: boolean): Buildings {
  const { workbook } = usePane();
  const [found, setFound] = useState<Found>({ homes: [] });
  // Counts the searches, so that a slow one never replaces a later one.
  const asked = useRef(0);
  const show = async (wanted: string | undefined = found.current?.home): Promise<void> => {
    const mine = ++asked.current;
    let next: Found = { homes: [] };
    try {
      next = { homes: await findRecords(workbook) };
      const home = next.homes.find((name) => name === wanted) ?? next.homes.at(-1);
      if (home !== undefined) {
        const record = await readRecord(workbook, home);
        const { answers, sheets, layout, rows } = record;
        const warnings = notesOf(record).filter(({ topic }) => topic === "warning");
        next = { ...next, current: { home, answers, sheets, layout, rows, warnings } };
      }
    } catch (error) {
      next = { ...next, problem: asProblem(error) };
    }
    if (mine === asked.current) setFound(next);
  };
  useEffect(() => void (shown && show()), [shown, workbook]);
  return { ...found, show };
}
