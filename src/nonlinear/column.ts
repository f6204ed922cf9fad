// What the nonlinear methods take and give.
import type { Bending } from "../sections/bending";
import type { BendingState } from "../sections/moment-curvature";
import type { Section } from "../sections/section";
import type { Laws } from "../sections/section-model";
import type { Trace } from "../trace";

export const MECHANICAL = "Método de las directrices, 2.1";
export const GEOMETRIC = "Método de las directrices, 2.2";

export type Method = "model" | "mirza" | "general";

/** A pinned column. Its first-order moments are M1 at one end and `ratio`·M1 at the other. */
export interface Column {
  readonly section: Section;
  readonly laws?: Laws | undefined;
  readonly Le: number;
  /** Accidental eccentricity, which acts either way; the directrix method's own when undefined. */
  readonly ea: number | undefined;
  /** From −1 to 1, and 1 unless given. */
  readonly ratio?: number | undefined;
  readonly method?: Method | undefined;
}

export interface LoadedColumn extends Column {
  /** Compression, or zero. */
  readonly N: number;
}

/** A column with its defaults settled, under one load. */
export interface SlenderMember {
  readonly bending: Bending;
  readonly Le: number;
  readonly ea: number;
  readonly ratio: number;
}

export type Mode = "instability" | "exhaustion" | "endExhaustion";

/** What limits a column with unequal end moments, by a method that assumes a shape. */
export type Bound = "equivalentMoment" | "deflectedShape" | "equalEnds" | "endExhaustion";

/** The first-order moments that a column carries. It carries none if `largest` is below 0 or below `least()`. */
export interface MomentRange {
  readonly largest: number;
  readonly mode: Mode;
  readonly bound?: Bound;
  /** The comparison of {κ} with {κu} that decides the mode, where one does. */
  readonly modeTest?: string | undefined;
  /** The section that governs, at the largest moment. */
  readonly state: BendingState;
  /** Unequal steel can make it positive: under a high load such a column stands only with the load off centre. */
  least(): number;
  /** Never below `least()`, and free to know. It spares most columns that search. */
  readonly leastAtMost: number;
  /** Records the steps from `state` to `largest`. */
  explain(trace: Trace): void;
  /** Records the state that gives `least()`, where a peak in the span does. */
  readonly explainLeast?: (trace: Trace) => void;
}

export function accidentalEccentricity({ ea: given, Le, section: { h } }: Column, trace?: Trace): number {
  if (given !== undefined) return given;
  const ea = Math.max(Le / 300, h / 20, 20);
  trace?.({
    name: "accidentalEccentricity",
    symbol: "ea",
    formula: "max({Le}/300, {h}/20, 20 mm)",
    values: { Le: [Le, "length"], h: [h, "size"] },
    result: [ea, "length"],
    clause: GEOMETRIC,
  });
  return ea;
}
