import { NoAnswer } from "../no-answer";
import { findRoot } from "../numerics/root";
import type { Trace } from "../trace";

const CHARTS = "Jackson–Moreland; ACI 318-19 R6.2.5.1";
const NTC = "NTC-2004 1.4.2.1";

/** ψ at a joint, from the EI/l of its members. Infinite (a pin) when no beam restrains it. */
export function jointRatio(columns: readonly number[], beams: readonly number[], trace?: Trace): number {
  const ΣKc = sum(columns);
  const ΣKv = sum(beams);
  const psi = ΣKc / ΣKv;
  trace?.({ name: "columnStiffnessSum", symbol: "ΣKc", formula: "Σ(EI/l)", result: ΣKc, clause: CHARTS });
  trace?.({ name: "beamStiffnessSum", symbol: "ΣKv", formula: "Σ(EI/l)", result: ΣKv, clause: CHARTS });
  trace?.({
    name: "psi",
    symbol: "ψ",
    formula: "{ΣKc} / {ΣKv}",
    values: { ΣKc, ΣKv },
    result: psi,
    clause: CHARTS,
  });
  return psi;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** k of a column with laterally restrained ends, by the closed form of NTC-2004 1.4.2.1. */
export function ntcEffectiveLength(psiA: number, psiB: number, trace?: Trace): number {
  const kA = ntcEndFactor(psiA, "A", trace);
  const kB = ntcEndFactor(psiB, "B", trace);
  const k = 1.35 - Math.sqrt(1.35 * (1.35 - kA - kB) + (kA * kA + kB * kB) / 2);
  trace?.({
    name: "effectiveLengthFactor",
    symbol: "k",
    formula: "1.35 − √(1.35·(1.35 − {kA} − {kB}) + ({kA}² + {kB}²)/2)",
    values: { kA, kB },
    result: k,
    clause: NTC,
  });
  return k;
}

function ntcEndFactor(psi: number, end: "A" | "B", trace?: Trace): number {
  const factor = psi === Infinity ? 1 : (0.4 + psi) / (0.8 + psi);
  trace?.({
    name: "endFactor",
    symbol: `k${end}`,
    formula: `(0.4 + {ψ${end}}) / (0.8 + {ψ${end}})`,
    values: { [`ψ${end}`]: psi },
    result: factor,
    clause: NTC,
  });
  return factor;
}

/**
 * The chart equations hold ψA·ψB, ψA + ψB and 1. Divided by (1 + ψA)(1 + ψB) all three stay finite,
 * so a pin or a fixed end needs no equation of its own.
 */
interface ChartTerms {
  readonly product: number;
  readonly sum: number;
  readonly one: number;
}

function chartTerms(psiA: number, psiB: number): ChartTerms {
  const [freeA, freeB] = [1 / (1 + 1 / psiA), 1 / (1 + 1 / psiB)];
  const [heldA, heldB] = [1 / (1 + psiA), 1 / (1 + psiB)];
  return { product: freeA * freeB, sum: freeA * heldB + heldA * freeB, one: heldA * heldB };
}

/** k from the Jackson–Moreland chart for braced frames: between 0.5 and 1. */
export function bracedEffectiveLength(psiA: number, psiB: number, trace?: Trace): number {
  const { product, sum, one } = chartTerms(psiA, psiB);
  const equation = (u: number): number => {
    const [sin, cos] = [Math.sin(u), Math.cos(u)];
    return (product * u * u * sin) / 4 + (sum * (sin - u * cos)) / 2 + one * ((2 * (1 - cos)) / u - sin);
  };
  const atPi = (sum * Math.PI) / 2 + (4 * one) / Math.PI;
  const atTwoPi = -sum * Math.PI;
  // Two fixed ends put the root at 2π itself; two pins, at π.
  const u = findRoot(equation, Math.PI, 2 * Math.PI, atPi, atTwoPi);
  const formula = "{ψA}·{ψB}·{u}²/4 + ({ψA} + {ψB})/2·(1 − {u}/tan({u})) + 2·tan({u}/2)/{u} − 1";
  return chartResult(u, equation, formula, psiA, psiB, trace);
}

/** k from the Jackson–Moreland chart for sway frames: 1 or more. */
export function swayEffectiveLength(psiA: number, psiB: number, trace?: Trace): number {
  const { product, sum, one } = chartTerms(psiA, psiB);
  if (sum === 0 && one === 0) throw new NoAnswer("mechanism");
  const equation = (u: number): number =>
    (product * u * u - 36 * one) * (Math.sin(u) / u) - 6 * sum * Math.cos(u);
  const u = findRoot(equation, 0, Math.PI, -36 * one - 6 * sum, 6 * sum);
  const formula = "({ψA}·{ψB}·{u}² − 36) / (6·({ψA} + {ψB})) − {u}/tan({u})";
  return chartResult(u, equation, formula, psiA, psiB, trace);
}

function chartResult(
  u: number,
  equation: (u: number) => number,
  formula: string,
  ψA: number,
  ψB: number,
  trace?: Trace,
): number {
  const k = Math.PI / u;
  trace?.({
    name: "chartRoot",
    symbol: "u",
    formula: `${formula} = 0`,
    values: { ψA, ψB, u },
    result: u,
    clause: CHARTS,
  });
  trace?.({ name: "chartResidual", symbol: "f(u)", result: equation(u), clause: CHARTS });
  trace?.({
    name: "effectiveLengthFactor",
    symbol: "k",
    formula: "π / {u}",
    values: { u },
    result: k,
    clause: CHARTS,
  });
  return k;
}
