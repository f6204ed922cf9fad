// The slenderness thesis's simplified criterion (its section 3.4): a pre-design envelope, not a code rule.
import { NoAnswer } from "../no-answer";
import { atMost } from "../numerics/compare";
import type { Trace } from "../trace";

const SOURCE = "Tesis de esbeltez, 3.4";

export type FrameClass = "stocky" | "moderate" | "slender" | "outOfScope";

export interface Envelope {
  readonly frameClass: FrameClass;
  /** The largest h1/d of the class. The worked examples put a tie in the lower class. */
  readonly upTo: number;
  readonly slope: number;
  readonly intercept: number;
}

const MAX_COLUMN_ASPECT = 15;
const MAX_DELTA = 1.5;

/** The frames behind the envelopes reach about this h/b. Beyond it the lines are extrapolated. */
export const FITTED_FRAME_ASPECT = 4;

export const ENVELOPES: readonly Envelope[] = [
  { frameClass: "stocky", upTo: 5, slope: 0, intercept: 1.03 },
  { frameClass: "moderate", upTo: 10, slope: 0.05, intercept: 1 },
  { frameClass: "slender", upTo: MAX_COLUMN_ASPECT, slope: 0.05, intercept: 1.1 },
];

function envelopeOf(h1: number, d: number, trace?: Trace): Envelope | undefined {
  const aspect = h1 / d;
  trace?.({
    name: "columnAspect",
    symbol: "h1/d",
    formula: "{h1} / {d}",
    values: { h1: [h1, "length"], d: [d, "size"] },
    result: aspect,
    clause: SOURCE,
  });
  const envelope = ENVELOPES.find(({ upTo }) => atMost(aspect, upTo));
  trace?.({
    name: "frameClass",
    symbol: "",
    formula: classBounds(envelope),
    values: { "h1/d": aspect },
    result: envelope?.frameClass ?? "outOfScope",
    clause: SOURCE,
  });
  return envelope;
}

function classBounds(envelope: Envelope | undefined): string {
  if (!envelope) return `{h1/d} > ${MAX_COLUMN_ASPECT}`;
  const below = ENVELOPES[ENVELOPES.indexOf(envelope) - 1];
  return `${below ? `${below.upTo} < ` : ""}{h1/d} ≤ ${envelope.upTo}`;
}

/** The class of a storey whose columns have height `h1` and depth `d`. */
export function classifyFrame(h1: number, d: number, trace?: Trace): FrameClass {
  return envelopeOf(h1, d, trace)?.frameClass ?? "outOfScope";
}

/** The envelope's δ for a storey of a frame `h` high and `b` wide. */
export function simplifiedMagnifier(h: number, b: number, h1: number, d: number, trace?: Trace): number {
  const envelope = envelopeOf(h1, d, trace);
  if (!envelope) throw new NoAnswer("columnOutOfScope", { aspect: h1 / d, limit: MAX_COLUMN_ASPECT });

  const aspect = h / b;
  trace?.({
    name: "frameAspect",
    symbol: "h/b",
    formula: "{h} / {b}",
    values: { h: [h, "length"], b: [b, "length"] },
    result: aspect,
    clause: SOURCE,
  });
  trace?.({
    name: "fittedRange",
    symbol: "",
    formula: `{h/b} ≤ ${FITTED_FRAME_ASPECT}`,
    values: { "h/b": aspect },
    result: atMost(aspect, FITTED_FRAME_ASPECT),
    clause: SOURCE,
  });

  const { slope, intercept } = envelope;
  const delta = slope * aspect + intercept;
  if (!atMost(delta, MAX_DELTA)) throw new NoAnswer("frameOutOfScope", { aspect, delta, limit: MAX_DELTA });
  trace?.({
    name: "simplifiedMagnifier",
    symbol: "δ",
    formula: `${slope ? `${slope}·{h/b} + ` : ""}${intercept.toFixed(2)}`,
    values: { "h/b": aspect },
    result: delta,
    clause: SOURCE,
  });
  return delta;
}
