// Formulas that the pane can follow: literals, array constants, references, arithmetic, joined text and ESB calls.
import { qualified, type Area } from "../../functions/boundary/address";
import type { Grid, Literal } from "../../functions/boundary/cells";
import { callText, exampleArguments, keepingBlanks, literalText } from "../../functions/formulas";
import type { NativeName } from "./natives";

export type Operator = "+" | "-" | "*" | "/" | "^" | "&";

export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expression[];
}

export type Expression =
  | { readonly kind: "omitted" }
  | { readonly kind: "literal"; readonly value: Literal }
  | { readonly kind: "array"; readonly rows: Grid<Literal> }
  /** `keepsBlanks`: a whole argument of an ESB call, written as `IF(range="","",range)`. */
  | { readonly kind: "reference"; readonly area: Area; readonly keepsBlanks?: boolean }
  | {
      readonly kind: "operation";
      readonly operator: Operator;
      readonly args: readonly [Expression, Expression];
    }
  /** Never from `findCall`: its callers take each reference for an input of the ESB function. */
  | { readonly kind: "native"; readonly name: NativeName; readonly args: readonly Expression[] }
  | Call;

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
    case "native":
    case "call":
      return { ...expression, args: expression.args.map(map) };
    default:
      return expression;
  }
}

/** A whole argument of an ESB call, as text whose empty cells stay blank in every Excel. */
export function printArgument(expression: Expression): string {
  return printExpression(expression.kind === "reference" ? { ...expression, keepsBlanks: true } : expression);
}

/** Formula text that means the same on any sheet. */
export function printExpression(expression: Expression): string {
  switch (expression.kind) {
    case "omitted":
      return "";
    case "literal":
      return literalText(expression.value);
    case "array":
      return exampleArguments([expression.rows]).join();
    case "reference":
      return expression.keepsBlanks ? keepingBlanks(qualified(expression.area)) : qualified(expression.area);
    case "operation":
      return `(${expression.args.map(printExpression).join(expression.operator)})`;
    case "native":
      return `${expression.name}(${expression.args.map(printExpression).join(",")})`;
    case "call":
      return callText(expression.name, expression.args.map(printExpression));
  }
}
