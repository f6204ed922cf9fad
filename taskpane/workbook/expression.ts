// The part of the formula language that the pane can follow: literals, references, arithmetic and ESB calls.
import { CellError, INVALID, type Argument, type Cell, type Literal } from "../../functions/boundary/cells";
import { findFunction, NAMESPACE } from "../../functions/catalogue";
import { callText, literalText } from "../../functions/formulas";
import { parseReference, qualified, REFERENCE, type Area } from "./address";
import type { Workbook } from "./workbook";

type Operator = "+" | "-" | "*" | "/" | "^";

export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expression[];
}

export type Expression =
  | { readonly kind: "omitted" }
  | { readonly kind: "literal"; readonly value: Literal }
  | { readonly kind: "reference"; readonly area: Area }
  | {
      readonly kind: "operation";
      readonly operator: Operator;
      readonly args: readonly [Expression, Expression];
    }
  | Call;

const TOKEN = new RegExp(
  [
    `"(?:[^"]|"")*"`,
    String.raw`[\p{L}_][\p{L}\p{N}_.]*\(`,
    String.raw`${REFERENCE}(?![\p{L}\p{N}_.])`,
    String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`,
    String.raw`[\p{L}_][\p{L}\p{N}_.]*`,
    String.raw`\S`,
  ].join("|"),
  "gu",
);

/** From the loosest binding to the tightest. All associate to the left, as in Excel. */
const PRECEDENCE: readonly (readonly Operator[])[] = [["+", "-"], ["*", "/"], ["^"]];

const ARITHMETIC: Record<Operator, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

/** Excel's own limit on nested functions. */
const MAX_DEPTH = 64;

class Unsupported extends Error {}

function calledName(token: string): string | undefined {
  const prefix = `${NAMESPACE}.`;
  const upper = token.toUpperCase();
  return upper.startsWith(prefix) && upper.endsWith("(") ? upper.slice(prefix.length, -1) : undefined;
}

class Parser {
  constructor(
    private readonly tokens: readonly string[],
    private position: number,
    private readonly sheet: string,
  ) {}

  /** After the function's name and opening parenthesis. */
  call(name: string, depth: number): Call {
    if (!findFunction(name)) throw new Unsupported();
    const args: Expression[] = [];
    do {
      const next = this.tokens[this.position];
      args.push(next === "," || next === ")" ? { kind: "omitted" } : this.expression(0, depth));
    } while (this.take(","));
    if (!this.take(")")) throw new Unsupported();
    return { kind: "call", name, args };
  }

  private take(token: string): boolean {
    if (this.tokens[this.position] !== token) return false;
    this.position++;
    return true;
  }

  private expression(level: number, depth: number): Expression {
    const operators = PRECEDENCE[level];
    if (!operators) return this.operand(depth + 1);
    let left = this.expression(level + 1, depth);
    for (let operator; (operator = operators.find((symbol) => this.take(symbol)));) {
      left = { kind: "operation", operator, args: [left, this.expression(level + 1, depth)] };
    }
    return left;
  }

  private operand(depth: number): Expression {
    const token = this.tokens[this.position++];
    if (token === undefined || depth > MAX_DEPTH) throw new Unsupported();
    if (token === "+") return this.operand(depth + 1);
    if (token === "-") {
      return {
        kind: "operation",
        operator: "-",
        args: [{ kind: "literal", value: 0 }, this.operand(depth + 1)],
      };
    }
    if (token === "(") {
      const inner = this.expression(0, depth);
      if (!this.take(")")) throw new Unsupported();
      return inner;
    }
    const name = calledName(token);
    if (name) return this.call(name, depth);
    const area = parseReference(token, this.sheet);
    if (area) return { kind: "reference", area };
    if (/^".*"$/s.test(token)) return { kind: "literal", value: token.slice(1, -1).replaceAll('""', '"') };
    if (/^(true|false)$/i.test(token)) return { kind: "literal", value: token.toLowerCase() === "true" };
    if (/^\.?\d/.test(token) && Number.isFinite(Number(token)))
      return { kind: "literal", value: Number(token) };
    throw new Unsupported();
  }
}

/** The first call of one of these ESB functions in a formula; "unreadable" if its arguments go beyond this module. */
export function findCall(
  formula: string,
  names: readonly string[],
  sheet: string,
): Call | "unreadable" | undefined {
  const tokens = formula.match(TOKEN) ?? [];
  for (const [index, token] of tokens.entries()) {
    const name = calledName(token);
    if (!name || !names.includes(name)) continue;
    try {
      return new Parser(tokens, index + 1, sheet).call(name, 0);
    } catch (error) {
      if (error instanceof Unsupported) return "unreadable";
      throw error;
    }
  }
  return undefined;
}

export function referencesOf(expression: Expression): Area[] {
  if (expression.kind === "reference") return [expression.area];
  return "args" in expression ? expression.args.flatMap(referencesOf) : [];
}

export function mapReferences(expression: Expression, change: (area: Area) => Area): Expression {
  const map = (inner: Expression): Expression => mapReferences(inner, change);
  switch (expression.kind) {
    case "reference":
      return { ...expression, area: change(expression.area) };
    case "operation":
      return { ...expression, args: [map(expression.args[0]), map(expression.args[1])] };
    case "call":
      return { ...expression, args: expression.args.map(map) };
    default:
      return expression;
  }
}

/** Formula text that means the same on any sheet. */
export function printExpression(expression: Expression): string {
  switch (expression.kind) {
    case "omitted":
      return "";
    case "literal":
      return literalText(expression.value);
    case "reference":
      return qualified(expression.area);
    case "operation":
      return `(${expression.args.map(printExpression).join(expression.operator)})`;
    case "call":
      return callText(expression.name, expression.args.map(printExpression));
  }
}

export async function evaluate(expression: Expression, workbook: Workbook): Promise<Argument> {
  if (expression.kind === "omitted") return null;
  if (expression.kind === "literal") return [[expression.value]];
  if (expression.kind === "reference") return (await workbook.read(expression.area)).values;

  const args = await Promise.all(expression.args.map((arg) => evaluate(arg, workbook)));
  if (expression.kind === "call") return findFunction(expression.name)?.call(args) ?? null;
  const [a, b] = args.map((grid): Cell | undefined =>
    grid?.flat().length === 1 ? (grid[0]?.[0] ?? 0) : undefined,
  );
  if (typeof a === "number" && typeof b === "number") return [[ARITHMETIC[expression.operator](a, b)]];
  return [[a instanceof CellError ? a : b instanceof CellError ? b : new CellError(INVALID)]];
}
