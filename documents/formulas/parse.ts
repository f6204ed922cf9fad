// The part of the formula language that the pane can follow, from tokens to a tree.
import type { Literal } from "../../functions/boundary/cells";
import { findFunction } from "../../functions/catalogue";
import type { Call, Expression, Operator } from "./expression";
import { isNative } from "./natives";
import { areaOf, calledName } from "./tokens";

/** From the loosest binding to the tightest. All associate to the left, as in Excel. */
const PRECEDENCE: readonly (readonly Operator[])[] = [["+", "-"], ["*", "/"], ["^"]];

/** Excel's own limit on nested functions. */
const MAX_DEPTH = 64;

class Unsupported extends Error {}

function literalOf(token: string): Literal {
  if (/^".*"$/s.test(token)) return token.slice(1, -1).replaceAll('""', '"');
  if (/^(true|false)$/i.test(token)) return token.toLowerCase() === "true";
  if (/^\.?\d/.test(token) && Number.isFinite(Number(token))) return Number(token);
  throw new Unsupported();
}

class Parser {
  constructor(
    private readonly tokens: readonly string[],
    public position: number,
    private readonly sheet: string,
    private readonly withNatives: boolean,
  ) {}

  /** After the function's name and opening parenthesis. */
  call(name: string, depth: number): Call {
    if (!findFunction(name)) throw new Unsupported();
    return { kind: "call", name, args: this.args(depth) };
  }

  private args(depth: number): Expression[] {
    const args: Expression[] = [];
    do {
      const next = this.tokens[this.position];
      args.push(next === "," || next === ")" ? { kind: "omitted" } : this.expression(0, depth));
    } while (this.take(","));
    if (!this.take(")")) throw new Unsupported();
    return args;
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

  /** After the opening brace. */
  private array(): Expression {
    const rows: Literal[][] = [];
    do {
      const row: Literal[] = [];
      do {
        const isNegative = this.take("-");
        const value = literalOf(this.tokens[this.position++] ?? "");
        if (isNegative && typeof value !== "number") throw new Unsupported();
        row.push(isNegative ? -Number(value) : value);
      } while (this.take(","));
      rows.push(row);
    } while (this.take(";"));
    if (!this.take("}") || rows.some(({ length }) => length !== rows[0]?.length)) throw new Unsupported();
    return { kind: "array", rows };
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
    if (token === "{") return this.array();
    const name = calledName(token);
    if (name) return this.call(name, depth);
    const native = token.endsWith("(") ? token.slice(0, -1).toUpperCase() : "";
    if (this.withNatives && isNative(native)) return { kind: "native", name: native, args: this.args(depth) };
    const area = areaOf(token, this.sheet);
    return area ? { kind: "reference", area } : { kind: "literal", value: literalOf(token) };
  }
}

/** The ESB call that opens at token `start`, and the index after it. Undefined if it goes beyond this module. */
export function parseCall(
  tokens: readonly string[],
  start: number,
  sheet: string,
  withNatives: boolean,
): { call: Call; end: number } | undefined {
  const parser = new Parser(tokens, start + 1, sheet, withNatives);
  try {
    return { call: parser.call(calledName(tokens[start] ?? "") ?? "", 0), end: parser.position };
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}
