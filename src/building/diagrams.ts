// The forces along a member, case by case, in N and mm.

/** The bound of an envelope. Empty for results that occur together. */
export type Side = "" | "Max" | "Min";

export interface Station {
  readonly x: number;
  /** Positive in compression: the opposite of the export's P. */
  readonly N: number;
  readonly M2: number;
  readonly M3: number;
}

/** From end I to end J. A meshed member repeats the stations where its elements meet. */
export type Diagram = readonly Station[];

/** By the name of each case: its diagram, or the bounds of its envelope. */
export type CaseDiagrams = ReadonlyMap<string, Partial<Record<Side, Diagram>>>;
