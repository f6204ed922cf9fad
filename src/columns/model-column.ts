// The model column: a sine-shaped deflection turns the critical section's curvature into an eccentricity.
// The mechanical directrix is e = M(κ)/N, the geometric one is e = e1 + ea + κ·Le²/π², and the largest
// e1 lies where they touch (instability) or where the first one ends (exhaustion).
import { NoAnswer } from "../no-answer";
import { highestPeak, type Sample } from "../numerics/peak";
import { MomentCurvature, type BendingState } from "../sections/moment-curvature";
import { nominalModel } from "../sections/nominal-model";
import { flipped, type Section } from "../sections/shapes";
import type { Trace } from "../trace";

const MECHANICAL = "Método de las directrices, 2.1";
const GEOMETRIC = "Método de las directrices, 2.2";

const MOMENT_TOLERANCE = 1e-14; // Of the squash load times the depth.

export interface ModelColumn {
  readonly section: Section;
  /** Compression, or zero. */
  readonly N: number;
  readonly Le: number;
  /** Accidental eccentricity; the method's own when undefined. */
  readonly ea: number | undefined;
}

export interface ColumnStrength {
  /** The largest first-order moment. */
  readonly M1: number;
  readonly mode: "instability" | "exhaustion";
  readonly state: BendingState;
  readonly ea: number;
  readonly curve: MomentCurvature;
}

export function secondOrderEccentricity(Le: number, κ: number): number {
  return (Le / Math.PI) ** 2 * κ;
}

function accidentalEccentricity(Le: number, h: number, trace?: Trace): number {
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

/**
 * The peak of M(κ) − N·e2(κ) over the curvatures at which the column is stable. There is none if the
 * straight column is already on a falling branch and no later hump regains its moment.
 */
function stablePeak(curve: MomentCurvature, { section, N, Le }: ModelColumn): Sample | undefined {
  const loss = N * secondOrderEccentricity(Le, 1);
  const sample = (κ: number): Sample => {
    const { M, stiffness, regime } = curve.at(κ);
    return { x: κ, value: M - loss * κ, slope: stiffness - loss, regime };
  };
  const tolerance = MOMENT_TOLERANCE * curve.squashLoad * section.h;
  const peak = highestPeak(sample, curve.ultimateCurvature, { tolerance, steepestFall: loss });
  return peak;
}

/**
 * The smallest first-order moment that the column carries, with `ea` acting the other way. Unequal steel
 * can make it positive: under a high load such a column stands only with the load off centre.
 */
function smallestMoment(column: ModelColumn, ea: number): number {
  const curve = new MomentCurvature(nominalModel(flipped(column.section)), column.N);
  const reverse = stablePeak(curve, column)?.value ?? curve.straightMoment;
  return column.N * ea - reverse;
}

/** The largest first-order moment that the column carries under its axial load. */
export function columnStrength(column: ModelColumn, trace?: Trace): ColumnStrength {
  const { section, N, Le } = column;
  const parts = nominalModel(section, trace);
  const ea = column.ea ?? accidentalEccentricity(Le, section.h, trace);
  const curve = new MomentCurvature(parts, N);
  const κu = curve.ultimateCurvature;
  trace?.({ name: "squashLoad", symbol: "N0", result: [curve.squashLoad, "force"], clause: MECHANICAL });
  trace?.({ name: "ultimateCurvature", symbol: "κu", result: [κu, "curvature"], clause: MECHANICAL });

  const peak = stablePeak(curve, column);
  if (!peak) throw new NoAnswer("buckled", { N: [N, "force"], Le: [Le, "length"] });
  const M1 = peak.value - N * ea;
  const state = curve.at(peak.x);
  const strength: ColumnStrength = { M1, mode: peak.x < κu ? "instability" : "exhaustion", state, ea, curve };
  if (trace) traceGoverningState(column, strength, trace);

  // The smallest moment is never above that of the straight column, which spares most columns the search.
  const mayBind = trace !== undefined || M1 < curve.straightMoment + N * ea;
  const smallest = mayBind && flipped(section) !== section ? Math.max(0, smallestMoment(column, ea)) : 0;
  if (M1 < smallest) {
    throw new NoAnswer("noMomentLeft", { N: [N, "force"], Le: [Le, "length"], ea: [ea, "length"] });
  }
  if (smallest > 0) {
    trace?.({ name: "smallestMoment", symbol: "M1,min", result: [smallest, "moment"], clause: GEOMETRIC });
  }
  trace?.({
    name: "firstOrderMoment",
    symbol: "M1",
    formula: "{M} − {N}·({ea} + {e2})",
    values: {
      M: [state.M, "moment"],
      N: [N, "force"],
      ea: [ea, "length"],
      e2: [secondOrderEccentricity(Le, state.κ), "length"],
    },
    result: [M1, "moment"],
    clause: GEOMETRIC,
  });
  return strength;
}

function traceGoverningState({ section, N, Le }: ModelColumn, strength: ColumnStrength, trace: Trace): void {
  const { state, mode, curve } = strength;
  const { κ, ε0 } = state;
  const values = {
    ε0,
    κ: [κ, "curvature"],
    κu: [curve.ultimateCurvature, "curvature"],
    h: [section.h, "size"],
    Le: [Le, "length"],
    N: [N, "force"],
    Ni: [state.N, "force"],
  } as const;
  const mechanical = { values, clause: MECHANICAL };
  trace({ name: "governingCurvature", symbol: "κ", result: values.κ, clause: GEOMETRIC });
  trace({
    name: "failureMode",
    symbol: "",
    formula: mode === "instability" ? "{κ} < {κu}" : "{κ} = {κu}",
    result: mode,
    ...mechanical,
  });
  const edge = (κ * section.h) / 2;
  trace({ name: "topStrain", symbol: "εsup", formula: "{ε0} + {κ}·{h}/2", result: ε0 + edge, ...mechanical });
  trace({
    name: "bottomStrain",
    symbol: "εinf",
    formula: "{ε0} − {κ}·{h}/2",
    result: ε0 - edge,
    ...mechanical,
  });
  trace({
    name: "axialResidual",
    symbol: "ΔN",
    formula: "{Ni} − {N}",
    result: [state.N - N, "force"],
    ...mechanical,
  });
  trace({
    name: "internalMoment",
    symbol: "M",
    formula: "∫σ·y·dA",
    result: [state.M, "moment"],
    ...mechanical,
  });
  trace({
    name: "secondOrderEccentricity",
    symbol: "e2",
    formula: "{κ}·{Le}² / π²",
    values,
    result: [secondOrderEccentricity(Le, κ), "length"],
    clause: GEOMETRIC,
  });
}
