import type { Area } from "../../functions/boundary/address";

/** What only the self-check asks of a spreadsheet. A host leaves out what it does not have. */
export interface Trials {
  /** The host, its version and its language, for a bug report. */
  describe(): string;
  removeSheet(name: string): Promise<void>;
  countCharts(sheet: string): Promise<number>;
  /** Makes a table of cells whose first row is the header. */
  readonly addTable?: (area: Area) => Promise<void>;
  /** Hears each call of a function with its arguments as the host gave them. Returns the way to stop. */
  readonly watchCalls?: (listener: (name: string, args: readonly unknown[]) => void) => () => void;
}
