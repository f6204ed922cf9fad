// The grammar of a step's formula (see src/trace.ts). Its typeset form and its spreadsheet formula derive from this tree.
import { PRINTED_UNITS, type PrintedUnit } from "./printed-units";

export type Operator = "+" | "−" | "·" | "/" | "^";
export type Relation = "<" | "≤" | ">" | "≥" | "=" | "≠";

// prettier-ignore
const FUNCTIONS = ["max", "min", "abs", "exp", "ln", "sin", "cos", "tan", "cot", "asin", "acos", "atan", "sinh", "cosh", "tanh", "Φ", "Φ⁻¹"] as const;

export type FunctionName = (typeof FUNCTIONS)[number];

export type Term =
  | { readonly kind: "number"; readonly value: number; readonly text: string }
  | { readonly kind: "key"; readonly key: string }
  | { readonly kind: "group" | "negative" | "root"; readonly of: Term }
  | { readonly kind: "measure"; readonly of: Term; readonly unit: PrintedUnit }
  | { readonly kind: "operation"; readonly operator: Operator; readonly left: Term; readonly right: Term }
  | { readonly kind: "function"; readonly name: FunctionName; readonly args: readonly Term[] };

/** A chain such as `5 < x ≤ 10`: one more side than relations. */
export interface Comparison {
  readonly kind: "comparison";
  readonly sides: readonly Term[];
  readonly relations: readonly Relation[];
}

/** A value with the condition under which it holds: `1 ({M1} = {M2} = 0)`. */
export interface Conditional {
  readonly kind: "conditional";
  readonly value: Term;
  readonly condition: Comparison;
}

export type Formula = Term | Comparison | Conditional;

const RELATIONS: readonly Relation[] = ["<", "≤", ">", "≥", "=", "≠"];
const CONSTANTS: Readonly<Record<string, number>> = { π: Math.PI, "∞": Infinity };
const POWERS = ["²", "³", "⁴"];

const UNIT_LABELS = [...PRINTED_UNITS.keys()].sort((a, b) => b.length - a.length).join("|");
const NUMBER = String.raw`\d+(?:\.\d+)?(?:e[+-]?\d+)?`;
const TOKEN = new RegExp(String.raw`\{[^{}]+\}|${NUMBER}|Φ⁻¹|[a-z]+|\S`, "gu");
// A unit follows its number directly, which tells `0.01 1/m` from `0.01 + 1/…`.
const UNIT_AFTER_NUMBER = new RegExp(String.raw`[\d})²³⁴∞] (${UNIT_LABELS})(?![a-z])`, "uy");

/** Two patterns, because Safari before 16.4 has no lookbehind. */
function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  TOKEN.lastIndex = 0;
  for (let found = TOKEN.exec(text); found; found = TOKEN.exec(text)) {
    UNIT_AFTER_NUMBER.lastIndex = found.index - 2;
    const unit = found.index >= 2 ? UNIT_AFTER_NUMBER.exec(text)?.[1] : undefined;
    if (unit) TOKEN.lastIndex = UNIT_AFTER_NUMBER.lastIndex;
    tokens.push(unit ?? found[0]);
  }
  return tokens;
}

class NotAFormula extends Error {}

class Parser {
  private position = 0;

  constructor(private readonly tokens: readonly string[]) {}

  formula(): Formula {
    const value = this.sum();
    let formula: Formula = this.comparison(value) ?? value;
    if (formula === value && this.take("(")) {
      const condition = this.comparison(this.sum());
      if (!condition || !this.take(")")) throw new NotAFormula();
      formula = { kind: "conditional", value, condition };
    }
    if (this.position < this.tokens.length) throw new NotAFormula();
    return formula;
  }

  private take<T extends string>(...wanted: readonly T[]): T | undefined {
    const found = wanted.find((token) => token === this.tokens[this.position]);
    if (found) this.position++;
    return found;
  }

  private comparison(first: Term): Comparison | undefined {
    const sides = [first];
    const relations: Relation[] = [];
    for (let relation; (relation = this.take(...RELATIONS));) {
      relations.push(relation);
      sides.push(this.sum());
    }
    return relations.length > 0 ? { kind: "comparison", sides, relations } : undefined;
  }

  private sum(): Term {
    let left = this.product();
    for (let operator; (operator = this.take("+", "−"));) {
      left = { kind: "operation", operator, left, right: this.product() };
    }
    return left;
  }

  private product(): Term {
    let left = this.signed();
    for (let operator; (operator = this.take("·", "/"));) {
      left = { kind: "operation", operator, left, right: this.signed() };
    }
    return left;
  }

  /** As in mathematics, and unlike a spreadsheet, −x² is −(x²). */
  private signed(): Term {
    if (this.take("−")) return { kind: "negative", of: this.signed() };
    const of = this.power();
    const unit = PRINTED_UNITS.get(this.tokens[this.position] ?? "");
    if (!unit) return of;
    this.position++;
    return { kind: "measure", of, unit };
  }

  private power(): Term {
    if (this.take("√")) return { kind: "root", of: this.power() };
    const left = this.operand();
    const raised = this.take(...POWERS);
    if (raised)
      return { kind: "operation", operator: "^", left, right: numberTerm(POWERS.indexOf(raised) + 2) };
    if (!this.take("^")) return left;
    const right: Term = this.take("−") ? { kind: "negative", of: this.power() } : this.power();
    return { kind: "operation", operator: "^", left, right };
  }

  private operand(): Term {
    if (this.take("(")) return { kind: "group", of: this.closed(this.sum(), ")") };
    if (this.take("|")) return { kind: "function", name: "abs", args: [this.closed(this.sum(), "|")] };
    const name = this.take(...FUNCTIONS);
    if (name) return this.call(name);
    const text = this.tokens[this.position++] ?? "";
    if (/^\{.+\}$/s.test(text)) return { kind: "key", key: text.slice(1, -1) };
    const value = Object.hasOwn(CONSTANTS, text) ? CONSTANTS[text] : /^\d/.test(text) ? Number(text) : NaN;
    if (value === undefined || Number.isNaN(value)) throw new NotAFormula();
    return { kind: "number", value, text };
  }

  private call(name: FunctionName): Term {
    if (!this.take("(")) throw new NotAFormula();
    const args = [this.sum()];
    while ((name === "max" || name === "min") && this.take(",")) args.push(this.sum());
    return this.closed({ kind: "function", name, args }, ")");
  }

  private closed(term: Term, bracket: string): Term {
    if (!this.take(bracket)) throw new NotAFormula();
    return term;
  }
}

function numberTerm(value: number): Term {
  return { kind: "number", value, text: String(value) };
}

/** A report meets the same few formulas once for each column. */
const parsed = new Map<string, Formula | undefined>();
const MAX_REMEMBERED = 2000;

/** Undefined for text that describes a value and cannot be worked, such as `Σ(EI/l)`. */
export function parseFormula(text: string): Formula | undefined {
  if (parsed.has(text)) return parsed.get(text);
  if (parsed.size >= MAX_REMEMBERED) parsed.clear();
  let formula: Formula | undefined;
  try {
    formula = new Parser(tokensOf(text).map((token) => (token === "-" ? "−" : token))).formula();
  } catch (error) {
    if (!(error instanceof NotAFormula)) throw error;
  }
  parsed.set(text, formula);
  return formula;
}

/** The left side of an equation that a step's result solves: `… = 0`. */
export function residualOf(formula: Formula): Term | undefined {
  if (formula.kind !== "comparison" || formula.relations.join() !== "=") return undefined;
  const [left, right] = formula.sides;
  return right?.kind === "number" && right.value === 0 ? left : undefined;
}
