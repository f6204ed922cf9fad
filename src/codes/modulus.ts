import { KGF_PER_CM2, KSI, type Quantities } from "../quantity";
import type { Trace } from "../trace";
import type { Printing } from "./printing";

/** The stress that each printing takes the square root in. Its symbol is part of the printed formula. */
const ROOT_STRESS: Record<Printing, { readonly size: number; readonly symbol: string }> = {
  si: { size: 1, symbol: "MPa" },
  metric: { size: KGF_PER_CM2, symbol: "kgf/cm²" },
  inchPound: { size: KSI / 1000, symbol: "psi" },
};

export interface RootCoefficient {
  readonly value: number;
  /** How the coefficient is worked out, where it is not a printed constant. */
  readonly formula?: string;
  readonly values?: Quantities;
}

/** coefficient·√f'c, as a step's formula. */
export function rootFormula(coefficient: number | string, printing: Printing): string {
  const { symbol } = ROOT_STRESS[printing];
  return `${coefficient}·√({f'c}/(1 ${symbol})) ${symbol}`;
}

/** Ec = coefficient·√f'c, with both stresses in the unit of the printing. */
export function rootModulus(
  fc: number,
  coefficient: RootCoefficient,
  printing: Printing,
  clause: string,
  trace?: Trace,
): number {
  const { size } = ROOT_STRESS[printing];
  const Ec = coefficient.value * Math.sqrt(fc / size) * size;
  trace?.({
    name: "concreteModulus",
    symbol: "Ec",
    formula: rootFormula(coefficient.formula ?? coefficient.value, printing),
    values: { ...coefficient.values, "f'c": [fc, "stress"] },
    result: [Ec, "stress"],
    clause,
  });
  return Ec;
}
