import { useMemo, useRef, useState } from "preact/hooks";
import { asProblem, type Problem } from "../../functions/message";
import { usePane, useWorkbookEvents } from "../pane";
import { classify, withExact, type Classification } from "../../documents/stability/frames";
import { rereadTable, type FrameTable } from "../../documents/stability/table";
import { useExact } from "./use-exact";

export interface Frames {
  readonly table: FrameTable | undefined;
  readonly classification: Classification | undefined;
  readonly exactPending: boolean;
  /** Why the table can no longer be followed. Its results are withheld meanwhile. */
  readonly lost: Problem | undefined;
  readonly setTable: (table: FrameTable) => void;
  /** The classification of the cells as they are now. Anything that writes starts from this. */
  readonly refresh: () => Promise<Classification | undefined>;
}

/** The table of frames that the pane has read, kept in step with the sheet. */
export function useFrames(): Frames {
  const { workbook } = usePane();
  const [state, setState] = useState<{ table?: FrameTable; lost?: Problem }>({});
  const { table, lost } = state;
  // Counts reads and corrections, so that a slow read never undoes a later one.
  const version = useRef(0);

  const reread = async (known: FrameTable): Promise<FrameTable> => {
    const mine = ++version.current;
    try {
      const now = { ...known, ...(await rereadTable(workbook, known)) };
      if (mine === version.current) setState({ table: now });
      return now;
    } catch (error) {
      if (mine === version.current) setState({ table: known, lost: asProblem(error) });
      throw error;
    }
  };
  useWorkbookEvents(["change"], () => {
    if (table) reread(table).catch(() => undefined); // Already reported through `lost`.
  });

  const simplified = useMemo(() => (table && !lost ? classify(table) : undefined), [table, lost]);
  const exact = useExact(simplified?.exact);
  return {
    table: lost ? undefined : table,
    classification: useMemo(
      () => (simplified && exact ? withExact(simplified, exact) : simplified),
      [simplified, exact],
    ),
    exactPending: simplified?.exact !== undefined && !exact,
    lost,
    setTable(corrected) {
      version.current++;
      setState({ table: corrected });
    },
    refresh: async () => table && classify(await reread(table)),
  };
}
