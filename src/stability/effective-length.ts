import { NoAnswer } from "../no-answer";
import { findRoot } from "../numerics/root";
import type { Step, Trace } from "../trace";

const CHARTS = "Jackson–Moreland; ACI 318-19 R6.2.5.1";
const NTC = "NTC-2004 1.4.2.1";

/** ψ at a joint, from the EI/l of its members. Infinite (a pin) when no beam restrains it. */
export function jointRatio(columns: readonly number[], beams: readonly number[], trace?: Trace): number {
  const ΣKc = sum(columns);
  const ΣKv = sum(beams);
  const psi = ΣKc / ΣKv;
  trace?.({
    name: "columnStiffnessSum",
    symbol: "ΣKc",
    ...termsOf("Kc", columns),
    result: ΣKc,
    clause: CHARTS,
  });
  trace?.({ name: "beamStiffnessSum", symbol: "ΣKv", ...termsOf("Kv", beams), result: ΣKv, clause: CHARTS });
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

/** More members than meet at any joint would not fit a cell, and are not listed. */
function termsOf(symbol: string, terms: readonly number[]): Pick<Step, "formula" | "values"> {
  if (terms.length === 0 || terms.length > 12) return { formula: "Σ(EI/l)" };
  const values = Object.fromEntries(terms.map((term, index) => [`${symbol}${index + 1}`, term]));
  return {
    formula: Object.keys(values)
      .map((key) => `{${key}}`)
      .join(" + "),
    values,
  };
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
    formula: psi === Infinity ? "1" : `(0.4 + {ψ${end}}) / (0.8 + {ψ${end}})`,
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

function bracedEquation({ product, sum, one }: ChartTerms, u: number): number {
  const [sin, cos] = [Math.sin(u), Math.cos(u)];
  return (product * u * u * sin) / 4 + (sum * (sin - u * cos)) / 2 + one * ((2 * (1 - cos)) / u - sin);
}

function swayEquation({ product, sum, one }: ChartTerms, u: number): number {
  return (product * u * u - 36 * one) * (Math.sin(u) / u) - 6 * sum * Math.cos(u);
}

/** k from the Jackson–Moreland chart for braced frames: between 0.5 and 1. */
export function bracedEffectiveLength(psiA: number, psiB: number, trace?: Trace): number {
  const terms = chartTerms(psiA, psiB);
  const atPi = (terms.sum * Math.PI) / 2 + (4 * terms.one) / Math.PI;
  // Two fixed ends put the root at 2π itself; two pins, at π.
  const u = findRoot((x) => bracedEquation(terms, x), Math.PI, 2 * Math.PI, atPi, -terms.sum * Math.PI);
  if (trace) traceChart(u, bracedEquation(terms, u), BRACED, [psiA, psiB], trace);
  return Math.PI / u;
}

/** k from the Jackson–Moreland chart for sway frames: 1 or more. */
export function swayEffectiveLength(psiA: number, psiB: number, trace?: Trace): number {
  const terms = chartTerms(psiA, psiB);
  const { sum, one } = terms;
  if (sum === 0 && one === 0) throw new NoAnswer("mechanism");
  const u = findRoot((x) => swayEquation(terms, x), 0, Math.PI, -36 * one - 6 * sum, 6 * sum);
  if (trace) traceChart(u, swayEquation(terms, u), SWAY, [psiA, psiB], trace);
  return Math.PI / u;
}

/** A chart's equation without its denominators, as what multiplies ψA·ψB, ψA + ψB and 1. */
type ChartEquation = readonly [product: string, sum: string, one: string];

const BRACED: ChartEquation = [
  "{u}²·sin({u})/4",
  "(sin({u}) − {u}·cos({u}))/2",
  "+ 2·(1 − cos({u}))/{u} − sin({u})",
];
const SWAY: ChartEquation = ["{u}·sin({u})", "(−6·cos({u}))", "− 36·sin({u})/{u}"];

/** With a pin, the equation is divided by its ψ, and only the limit is left. */
function chartFormula([product, sum, one]: ChartEquation, ψA: number, ψB: number): string {
  if (ψA < Infinity && ψB < Infinity) return `{ψA}·{ψB}·${product} + ({ψA} + {ψB})·${sum} ${one}`;
  if (ψA === ψB) return product;
  return `{${ψA < ψB ? "ψA" : "ψB"}}·${product} + ${sum}`;
}

function traceChart(
  u: number,
  scaled: number,
  equation: ChartEquation,
  [ψA, ψB]: readonly [number, number],
  trace: Trace,
): void {
  const formula = chartFormula(equation, ψA, ψB);
  const residual = [ψA, ψB].reduce((value, ψ) => (ψ < Infinity ? value * (1 + ψ) : value), scaled);
  const [values, clause] = [{ ψA, ψB, u }, CHARTS];
  trace({ name: "chartRoot", symbol: "u", result: u, clause });
  trace({ name: "chartResidual", symbol: "f(u)", formula, values, result: residual, clause });
  trace({
    name: "effectiveLengthFactor",
    symbol: "k",
    formula: "π / {u}",
    values,
    result: Math.PI / u,
    clause,
  });
}
