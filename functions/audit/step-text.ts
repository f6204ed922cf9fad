// A step's formula and its substitution, as plain text.
import type { Step } from "../../src/trace";
import { formatNumber } from "../boundary/numbers";
import { formatQuantity, inUnits, type UnitSystem } from "../boundary/units";
import { fill, same, type Text } from "../language";
import { OUTCOME_WORDS, STEP_TITLES } from "../texts/results";

/** A symbol such as M1/M2, which needs parentheses inside a formula. */
export function isCompound(symbol: string): boolean {
  return /^[^(]*[/·+−]/.test(symbol);
}

export function formulaText({ formula = "" }: Step): string {
  return fill(formula, (key) => (isCompound(key) ? `(${key})` : key));
}

export function substitutionText({ formula = "", values }: Step, units: UnitSystem): string {
  if (!formula.includes("{")) return "";
  return fill(formula, (key) => {
    const quantity = values?.[key];
    if (quantity === undefined) return key;
    const { value, label } = inUnits(quantity, units);
    return label || value < 0 ? `(${formatQuantity(quantity, units)})` : formatNumber(value);
  });
}

const ANSWERS: readonly [Text, Text] = [
  { es: "sí", en: "yes" },
  { es: "no", en: "no" },
];
const VERDICTS: readonly [Text, Text] = [
  { es: "cumple", en: "holds" },
  { es: "no cumple", en: "does not hold" },
];

/** A question is answered yes or no: "no cumple" there would suggest a failed column. */
export function decisionWord({ name }: Step, holds: boolean): Text {
  return (STEP_TITLES[name].es.startsWith("¿") ? ANSWERS : VERDICTS)[holds ? 0 : 1];
}

/** A result that is a word. */
export function stepVerdict(step: Step): Text | undefined {
  const { result } = step;
  if (typeof result === "boolean") return decisionWord(step, result);
  return typeof result === "string" ? same(OUTCOME_WORDS[result]) : undefined;
}
