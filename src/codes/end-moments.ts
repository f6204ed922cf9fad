// The rules on end moments that the ACI family and NTC share. Each edition supplies its own bounds.
import type { Trace } from "../trace";
import type { DesignCode } from "./design-code";

/**
 * The smaller end moment over the larger, positive in single curvature. With no moments it is 1,
 * as NTC-2004 1.4.2.2 states and as is safest under ACI.
 */
function endMomentRatio(Ma: number, Mb: number, clause: string, trace?: Trace): number {
  const [M1, M2] = Math.abs(Ma) <= Math.abs(Mb) ? [Ma, Mb] : [Mb, Ma];
  const ratio = M2 === 0 ? 1 : M1 / M2;
  trace?.({
    name: "endMomentRatio",
    symbol: "M1/M2",
    formula: M2 === 0 ? "1 ({M1} = {M2} = 0)" : "{M1} / {M2}",
    values: { M1: [M1, "moment"], M2: [M2, "moment"] },
    result: ratio,
    clause,
  });
  return ratio;
}

interface LimitRule {
  readonly clause: string;
  readonly cap?: number;
  readonly swayLimit: number;
  readonly swayClause: string;
}

export function slendernessLimitRule(rule: LimitRule): DesignCode["slendernessLimit"] {
  const { clause, cap, swayLimit, swayClause } = rule;
  return (M1, M2, sway, trace) => {
    const step = { name: "slendernessLimit", symbol: "(k·lu/r)lim" } as const;
    if (sway) {
      trace?.({ ...step, formula: `${swayLimit}`, result: swayLimit, clause: swayClause });
      return swayLimit;
    }
    const ratio = endMomentRatio(M1, M2, clause, trace);
    const limit = Math.min(cap ?? Infinity, 34 - 12 * ratio);
    trace?.({
      ...step,
      formula: cap ? `min(${cap}, 34 − 12·{M1/M2})` : "34 − 12·{M1/M2}",
      values: { "M1/M2": ratio },
      result: limit,
      clause,
    });
    return limit;
  };
}

export function momentFactorRule(rule: { clause: string; floor?: number }): DesignCode["momentFactor"] {
  const { clause, floor } = rule;
  return (M1, M2, transverseLoad, trace) => {
    if (transverseLoad) {
      trace?.({ name: "momentFactor", symbol: "Cm", formula: "1", result: 1, clause });
      return 1;
    }
    const ratio = endMomentRatio(M1, M2, clause, trace);
    const Cm = Math.max(floor ?? 0, 0.6 + 0.4 * ratio);
    trace?.({
      name: "momentFactor",
      symbol: "Cm",
      formula: floor ? `max(${floor}, 0.6 + 0.4·{M1/M2})` : "0.6 + 0.4·{M1/M2}",
      values: { "M1/M2": ratio },
      result: Cm,
      clause,
    });
    return Cm;
  };
}

/** M2,min, the moment of the axial load at a code's minimum eccentricity. */
export function minimumMomentAt(
  Pu: number,
  h: number,
  emin: number,
  formula: string,
  clause: string,
  trace?: Trace,
): number {
  const moment = Pu * emin;
  trace?.({
    name: "minimumEccentricity",
    symbol: "emin",
    formula,
    values: { h: [h, "size"] },
    result: [emin, "length"],
    clause,
  });
  trace?.({
    name: "minimumMoment",
    symbol: "M2,min",
    formula: "{Pu}·{emin}",
    values: { Pu: [Pu, "force"], emin: [emin, "length"] },
    result: [moment, "moment"],
    clause,
  });
  return moment;
}
