// The load on a member that was designed with nothing to spare, and the index of that design.
import type { Dimension } from "../quantity";
import type { Trace } from "../trace";
import { study } from "./clauses";
import { cornellIndex, type Moments } from "./cornell";

export interface LoadFactors {
  readonly dead: number;
  readonly live: number;
}

/** Coefficients of variation. */
export interface LoadVariation {
  readonly analysis: number;
  readonly dead: number;
  readonly live: number;
}

export const PRESENT_FACTORS: LoadFactors = { dead: 1.4, live: 1.4 };

/** Chapter 6 prints the last two exchanged, which would make β fall with Rc, against its own 8.1.4. */
export const STUDY_VARIATION: LoadVariation = { analysis: 0.1, dead: 0.1, live: 0.18 };

/** A member of design strength `Rd` and true strength `R`, whose load is dead in the share `Rc`. */
export interface Design {
  readonly R: Moments;
  readonly Rd: number;
  readonly Rc: number;
  /** Of the strengths, for the steps. */
  readonly dimension?: Dimension;
}

export function loadVariation(Rc: number, { analysis, dead, live }: LoadVariation, trace?: Trace): number {
  const Cs = Math.sqrt(analysis ** 2 + (Rc * dead) ** 2 + ((1 - Rc) * live) ** 2);
  trace?.({
    name: "loadVariation",
    symbol: "Cs",
    formula: "√({Cγ}² + ({Rc}·{Cm})² + ((1 − {Rc})·{Cv})²)",
    values: { Cγ: analysis, Rc, Cm: dead, Cv: live },
    result: Cs,
    clause: study("ec. 6.11 (Meli, 1976)"),
  });
  return Cs;
}

/** The nominal load whose factored value is Rd. The study takes it as the mean. */
export function meanLoad(design: Omit<Design, "R">, { dead, live }: LoadFactors, trace?: Trace): number {
  const { Rd, Rc, dimension = "none" } = design;
  const μS = Rd / (dead * Rc + live * (1 - Rc));
  trace?.({
    name: "meanLoad",
    symbol: "μS",
    formula: "{Rd} / ({FCM}·{Rc} + {FCV}·(1 − {Rc}))",
    values: { Rd: [Rd, dimension], FCM: dead, FCV: live, Rc },
    result: [μS, dimension],
    clause: study("ec. 6.9, 6.10"),
  });
  return μS;
}

export function designIndex(
  design: Design,
  factors: LoadFactors,
  variation: LoadVariation,
  trace?: Trace,
): number {
  const { R, Rc, dimension = "none" } = design;
  const μS = meanLoad(design, factors, trace);
  const Cs = loadVariation(Rc, variation, trace);
  trace?.({
    name: "loadDeviation",
    symbol: "σS",
    formula: "{Cs}·{μS}",
    values: { Cs, μS: [μS, dimension] },
    result: [Cs * μS, dimension],
    clause: study("ec. 6.12"),
  });
  return cornellIndex(R, { mean: μS, deviation: Cs * μS }, trace, dimension);
}
