import { NoAnswer } from "../no-answer";
import { atLeast } from "../numerics/compare";
import type { Trace } from "../trace";

const RIGIDITY = "ACI 318-05 10.12.3; ACI 318-19 6.6.4.4.4";
const MAGNIFIER = "ACI 318-05 10.12.3; ACI 318-19 6.6.4.5.2; NTC-2004 1.4.2.2";

/** Slenderness ratio k·lu/r. NTC calls it H'/r. */
export function slenderness(k: number, lu: number, r: number, trace?: Trace): number {
  const ratio = (k * lu) / r;
  trace?.({
    name: "slenderness",
    symbol: "k·lu/r",
    formula: "{k}·{lu} / {r}",
    values: { k, lu: [lu, "length"], r: [r, "size"] },
    result: ratio,
    clause: "ACI 318-05 10.11.5; ACI 318-19 6.2.5.1; NTC-2004 1.4.2.2",
  });
  return ratio;
}

/** EI from the gross section alone. NTC writes u for βd. */
export function grossRigidity(Ec: number, Ig: number, βd: number, trace?: Trace): number {
  const EI = (0.4 * Ec * Ig) / (1 + βd);
  trace?.({
    name: "rigidity",
    symbol: "EI",
    formula: "0.4·{Ec}·{Ig} / (1 + {βd})",
    values: { Ec: [Ec, "stress"], Ig: [Ig, "inertia"], βd },
    result: [EI, "rigidity"],
    clause: `${RIGIDITY}; NTC-2004 1.4.2.2`,
  });
  return EI;
}

/** EI with the reinforcement counted. ACI only. */
export function reinforcedRigidity(
  Ec: number,
  Ig: number,
  Es: number,
  Ise: number,
  βd: number,
  trace?: Trace,
): number {
  const EI = (0.2 * Ec * Ig + Es * Ise) / (1 + βd);
  trace?.({
    name: "rigidity",
    symbol: "EI",
    formula: "(0.2·{Ec}·{Ig} + {Es}·{Ise}) / (1 + {βd})",
    values: { Ec: [Ec, "stress"], Ig: [Ig, "inertia"], Es: [Es, "stress"], Ise: [Ise, "inertia"], βd },
    result: [EI, "rigidity"],
    clause: RIGIDITY,
  });
  return EI;
}

/** Euler's critical load Pc. */
export function criticalLoad(EI: number, k: number, lu: number, trace?: Trace): number {
  const Pc = (Math.PI ** 2 * EI) / (k * lu) ** 2;
  trace?.({
    name: "criticalLoad",
    symbol: "Pc",
    formula: "π²·{EI} / ({k}·{lu})²",
    values: { EI: [EI, "rigidity"], k, lu: [lu, "length"] },
    result: [Pc, "force"],
    clause: "ACI 318-05 10.12.3; ACI 318-19 6.6.4.4.2; NTC-2004 1.4.2.2",
  });
  return Pc;
}

export function requireStable(Pu: number, Pc: number, φK: number, trace?: Trace): void {
  const limit = φK * Pc;
  const stable = !atLeast(Pu, limit);
  trace?.({
    name: "stabilityCheck",
    symbol: "",
    formula: "{Pu} < {φK}·{Pc}",
    values: { Pu: [Pu, "force"], φK, Pc: [Pc, "force"] },
    result: stable,
    clause: MAGNIFIER,
  });
  if (!stable) throw new NoAnswer("unstable", { Pu: [Pu, "force"], limit: [limit, "force"] });
}

/** Non-sway magnifier δns, which NTC calls Fab. */
export function nonSwayMagnifier(Pu: number, Pc: number, Cm: number, φK: number, trace?: Trace): number {
  requireStable(Pu, Pc, φK, trace);
  const delta = Math.max(1, Cm / (1 - Pu / (φK * Pc)));
  trace?.({
    name: "nonSwayMagnifier",
    symbol: "δns",
    formula: "max(1, {Cm} / (1 − {Pu} / ({φK}·{Pc})))",
    values: { Cm, Pu: [Pu, "force"], φK, Pc: [Pc, "force"] },
    result: delta,
    clause: MAGNIFIER,
  });
  return delta;
}
