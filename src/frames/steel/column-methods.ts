// A storey's critical load from its columns, each with the restraint of the sway chart.
import { NoAnswer } from "../../no-answer";
import { findRoot } from "../../numerics/root";
import { swayEffectiveLength } from "../../stability/effective-length";
import type { Trace } from "../../trace";
import { item, minOf, sumOf } from "../../numerics/lists";
import type { Id } from "../model";
import { about, noteSum, recorder } from "../steps/recorder";

export const CHART_SUM = "Nomograma del CRC; Carga máxima de marcos de acero";
export const YURA = "Yura; Carga máxima de marcos de acero";
export const SMITH = "Smith; Carga máxima de marcos de acero";
export const LEMESSURIER = "LeMessurier; Carga máxima de marcos de acero, ec. 7";

export interface StoreyColumn {
  readonly id: Id;
  readonly EI: number;
  readonly h: number;
  readonly psiA: number;
  readonly psiB: number;
  readonly P: number;
  /** Infinite for a column that stays elastic. */
  readonly Py: number;
}

/** A column pinned at both ends leans on the others and adds no strength. */
export function leans({ psiA, psiB }: StoreyColumn): boolean {
  return psiA === Infinity && psiB === Infinity;
}

function requireSomeRigid(columns: readonly StoreyColumn[]): void {
  if (columns.every(leans)) throw new NoAnswer("onlyLeaningColumns");
}

export function chartLoad(column: StoreyColumn, trace?: Trace): number {
  if (leans(column)) return 0;
  const { id, EI, h, psiA, psiB } = column;
  const k = swayEffectiveLength(psiA, psiB, about(trace, `columna ${id}`));
  const Pcr = (Math.PI ** 2 * EI) / (k * h) ** 2;
  if (trace)
    recorder(trace, `Columna ${id}`, { EI, k, h })("criticalLoad", "Pcr", Pcr, "π²·{EI} / ({k}·{h})²");
  return Pcr;
}

function sumLoads(
  columns: readonly StoreyColumn[],
  loadOf: (column: StoreyColumn) => number,
  clause: string,
  trace?: Trace,
): number {
  requireSomeRigid(columns);
  const loads = columns.map(loadOf);
  if (trace) noteSum(trace, clause, "storeyCriticalLoad", "ΣPcr", "Pcr", loads);
  return sumOf(loads, Number);
}

export function chartsSummed(columns: readonly StoreyColumn[], trace?: Trace): number {
  return sumLoads(columns, (column) => chartLoad(column, trace), CHART_SUM, trace);
}

/** Et/E as a function of a = (KL/r)/Cc, below 1. */
export interface TangentRule {
  readonly clause: string;
  readonly formula: string;
  ratio(a: number): number;
}

export const SMITH_RULE: TangentRule = {
  clause: SMITH,
  formula: "{a}²·(2 − {a}²)",
  ratio: (a) => a * a * (2 - a * a),
};

/** Fa/F′e with the AISC's allowable stresses, whose safety factor goes from 5/3 to 23/12. */
export const YURA_RULE: TangentRule = {
  clause: YURA,
  formula: "{a}²·(2 − {a}²)·(23/12) / (5/3 + 3·{a}/8 − {a}³/8)",
  ratio: (a) => (SMITH_RULE.ratio(a) * 23) / 12 / (5 / 3 + (3 * a) / 8 - a ** 3 / 8),
};

const MAX_CYCLES = 500;

function inelasticLoad(column: StoreyColumn, rule: TangentRule, trace?: Trace): number {
  if (leans(column)) return 0;
  const { id, EI, h, psiA, psiB, Py } = column;
  // a² = Fy/(2·Fe), so the radius of gyration drops out.
  const slenderness = (k: number): number => ((k * h) / Math.PI) * Math.sqrt(Py / (2 * EI));
  let τ = 1;
  for (let cycle = 0; ; cycle++) {
    const a = slenderness(swayEffectiveLength(τ * psiA, τ * psiB));
    const next = a < 1 ? rule.ratio(a) : 1;
    if (Math.abs(next - τ) <= 1e-13 * τ) break;
    if (cycle === MAX_CYCLES) throw new NoAnswer("noConvergence");
    τ = next;
  }

  const k = swayEffectiveLength(τ * psiA, τ * psiB);
  const a = slenderness(k);
  const Pcr = a < 1 ? Py * (1 - (a * a) / 2) : Py / (2 * a * a);
  const note =
    trace && recorder(trace, `${rule.clause}: columna ${id}`, { EI, h, Py, k, GA: psiA, GB: psiB });
  note?.("tangentRatio", "τ0", τ, "supuesto en el último ciclo");
  note?.("psi", "ψA", τ * psiA, "{τ0}·{GA}");
  note?.("psi", "ψB", τ * psiB, "{τ0}·{GB}");
  if (trace) swayEffectiveLength(τ * psiA, τ * psiB, about(trace, `columna ${id}`));
  note?.("relativeSlenderness", "a", a, "{k}·{h}/π·√({Py} / (2·{EI}))");
  note?.("bucklesInelastically", "", a < 1, "{a} < 1");
  const obtained = a < 1 ? rule.ratio(a) : 1;
  note?.("tangentRatio", "τ", obtained, a < 1 ? rule.formula : "1");
  note?.("iterationResidual", "Δτ", τ - obtained, "{τ0} − {τ}");
  note?.("criticalLoad", "Pcr", Pcr, a < 1 ? "{Py}·(1 − {a}²/2)" : "π²·{EI} / ({k}·{h})²");
  return Pcr;
}

/** Yura's and Smith's method: the chart with ψ lowered by the tangent modulus, and the column curve. */
export function inelasticChartsSummed(
  columns: readonly StoreyColumn[],
  rule: TangentRule,
  trace?: Trace,
): number {
  return sumLoads(columns, (column) => inelasticLoad(column, rule, trace), rule.clause, trace);
}

/** Et/E on the column curve's parabola, at P/Py. */
export function tangentRatio(share: number): number {
  return share <= 0.5 ? 1 : 4 * share * (1 - share);
}

/** LeMessurier's β, the column's sway stiffness over EI/h³, and CL, the share that its bowing adds to P·Δ. */
export function lemessurierConstants(column: StoreyColumn, trace?: Trace): { β: number; CL: number } {
  if (leans(column)) return { β: 0, CL: 0 };
  const { id, psiA: ψA, psiB: ψB } = column;
  const ψ = Math.min(ψA, ψB);
  const hasPin = Math.max(ψA, ψB) === Infinity;
  const β = hasPin ? 6 / (2 + ψ) : (6 * (ψA + ψB) + 36) / (2 * (ψA + ψB) + ψA * ψB + 3);
  const k = swayEffectiveLength(ψA, ψB, about(trace, `columna ${id}`));
  const CL = (β * k * k) / Math.PI ** 2 - 1;
  const note = trace && recorder(trace, `${LEMESSURIER}: columna ${id}`, { ψA, ψB, ψ, k });
  note?.(
    "swayStiffnessFactor",
    "β",
    β,
    hasPin ? "6 / (2 + {ψ})" : "(6·({ψA} + {ψB}) + 36) / (2·({ψA} + {ψB}) + {ψA}·{ψB} + 3)",
  );
  note?.("bowingFactor", "CL", CL, "{β}·{k}²/π² − 1");
  return { β, CL };
}

/** The storey's total load at buckling, with the columns' loads in proportion. Each term is over h, for unequal heights. */
export function lemessurierLoad(columns: readonly StoreyColumn[], trace?: Trace): number {
  requireSomeRigid(columns);
  const constants = columns.map((column) => lemessurierConstants(column, trace));
  const ΣP = sumOf(columns, ({ P }) => P);
  const demand = sumOf(columns, ({ P, h }, n) => ((1 + item(constants, n).CL) * P) / h);
  if (!(ΣP > 0 && demand > 0)) throw new NoAnswer("noStoreyLoad");
  const stiffness = (λ: number): number =>
    sumOf(
      columns,
      ({ EI, h, P, Py }, n) => (item(constants, n).β * tangentRatio((λ * P) / Py) * EI) / h ** 3,
    );

  const elastic = stiffness(0) / demand;
  const squash = minOf(columns, ({ P, Py }) => (P > 0 ? Py / P : Infinity));
  const excess = (λ: number): number => stiffness(λ) - λ * demand;
  const most = Math.min(elastic, squash);
  const λ = excess(most) >= 0 ? most : findRoot(excess, 0, most);

  if (trace) {
    const terms = columns.map(({ id, EI, h, P, Py }, n) => {
      const { β, CL } = item(constants, n);
      const own = recorder(trace, `${LEMESSURIER}: columna ${id}`, { EI, h, P, Py, β, CL, λ, τ: 1 });
      const p = (λ * P) / Py;
      if (Py < Infinity) {
        own("yieldShare", "p", p, "{λ}·{P} / {Py}");
        own("bucklesInelastically", "", p > 0.5, "{p} > 0.5");
        own("tangentRatio", "τ", tangentRatio(p), p > 0.5 ? "4·{p}·(1 − {p})" : "1");
      }
      const S = own(
        "storeySwayStiffness",
        `S${n + 1}`,
        (β * tangentRatio(p) * EI) / h ** 3,
        "{β}·{τ}·{EI} / {h}³",
      );
      return { S, D: own("storeyDemand", `D${n + 1}`, ((1 + CL) * P) / h, "(1 + {CL})·{P} / {h}") };
    });
    noteSum(
      trace,
      LEMESSURIER,
      "storeySwayStiffness",
      "S",
      "S",
      terms.map(({ S }) => S),
    );
    noteSum(
      trace,
      LEMESSURIER,
      "storeyDemand",
      "D",
      "D",
      terms.map(({ D }) => D),
    );
    const note = recorder(trace, LEMESSURIER, { ΣP, S: stiffness(λ), D: demand });
    note("criticalFactor", "λ", λ, λ === squash ? "la que lleva una columna a Py" : "{S} / {D}");
    note("storeyCriticalLoad", "ΣPcr", λ * ΣP, "{λ}·{ΣP}");
  }
  return λ * ΣP;
}
