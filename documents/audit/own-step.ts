// Which step of a table's row gives the number in one of its cells.
import { fold, type Cell } from "../../functions/boundary/cells";
import { inUnits } from "../../functions/boundary/units";
import type { Account } from "../../functions/boundary/define";
import type { Step, StepName } from "../../src/trace";
import { isNear } from "./agreement";

/** The headers that are not the symbol of their step, or not under every code. */
const STEP_NAMES: Readonly<Record<string, StepName>> = {
  k: "effectiveLengthFactor",
  esbeltez: "slenderness",
  limite: "slendernessLimit",
  Pc: "criticalLoad",
  delta_ns: "nonSwayMagnifier",
  delta_s: "swayMagnifier",
  Mmin: "minimumMoment",
  Mc: "magnifiedMoment",
  indice: "stabilityIndex",
};

/** A number of so many digits is not in two steps by chance, as 1 or 0.85 can be. */
const isDistinctive = (value: number): boolean => !isNear(value, Number(value.toPrecision(6)));

/** The step must give the cell's very number. Where that leaves a doubt of which step it is, there is none. */
export function ownStep({ steps, units }: Account, header: Cell, value: Cell): Step | undefined {
  if (typeof value !== "number") return undefined;
  const equal = steps.filter(
    ({ result }) =>
      (typeof result === "number" || typeof result === "object") &&
      isNear(inUnits(result, units).value, value),
  );
  const key = typeof header === "string" ? header : "";
  const isNamed = ({ name, symbol }: Step): boolean => {
    const axis = /,y$/.test(symbol) ? "y" : "";
    return (
      fold(symbol.replaceAll(",", "")) === fold(key) ||
      Object.entries(STEP_NAMES).some(([known, step]) => known + axis === key && step === name)
    );
  };
  const named = equal.filter(isNamed);
  const candidates = named.length > 0 || !isDistinctive(value) ? named : equal;
  // A later step may only pass the number on, as the largest of several ratios does.
  return candidates.find(({ formula }) => formula) ?? candidates.at(-1);
}
