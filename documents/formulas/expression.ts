// Formulas that the pane can follow: literals, array constants, references, arithmetic and ESB calls.
import type { Argument, Grid, Literal } from "../../functions/boundary/cells";
import { NEVER_CANCELLED, type Cancellation } from "../../functions/boundary/slices";
import { findFunction } from "../../functions/catalogue";
import { callText, exampleArguments, literalText } from "../../functions/formulas";
import { isWholeColumns, qualified, type Area } from "../../functions/boundary/address";
import { readAll } from "../workbook/blocks";
import { elementwise, NATIVES, type NativeName } from "./natives";
import { parseCall } from "./parse";
import { calledName, tokensOf } from "./tokens";
import type { Workbook } from "../workbook/workbook";

export type Operator = "+" | "-" | "*" | "/" | "^";

export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expression[];
}

export type Expression =
  | { readonly kind: "omitted" }
  | { readonly kind: "literal"; readonly value: Literal }
  | { readonly kind: "array"; readonly rows: Grid<Literal> }
  | { readonly kind: "reference"; readonly area: Area }
  | {
      readonly kind: "operation";
      readonly operator: Operator;
      readonly args: readonly [Expression, Expression];
    }
  /** Never from `findCall`: its callers take each reference for an input of the ESB function. */
  | { readonly kind: "native"; readonly name: NativeName; readonly args: readonly Expression[] }
  | Call;

const ARITHMETIC: Record<Operator, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

/** The first call of one of these ESB functions in a formula; "unreadable" if its arguments go beyond this module. */
export function findCall(
  formula: string,
  names: readonly string[],
  sheet: string,
): Call | "unreadable" | undefined {
  const tokens = tokensOf(formula);
  const start = tokens.findIndex((token) => names.includes(calledName(token) ?? ""));
  return start < 0 ? undefined : (parseCall(tokens, start, sheet, false)?.call ?? "unreadable");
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
    case "native":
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
    case "array":
      return exampleArguments([expression.rows]).join();
    case "reference":
      return qualified(expression.area);
    case "operation":
      return `(${expression.args.map(printExpression).join(expression.operator)})`;
    case "native":
      return `${expression.name}(${expression.args.map(printExpression).join(",")})`;
    case "call":
      return callText(expression.name, expression.args.map(printExpression));
  }
}

/** Whole columns end at the sheet's last value, though never so soon that they read as one cell. */
export async function trimmed(area: Area, workbook: Workbook): Promise<Area> {
  if (!isWholeColumns(area)) return area;
  const used = await workbook.usedArea(area.sheet);
  return { ...area, rows: Math.max(2, used ? used.row + used.rows : 0) };
}

/** A long function runs in slices, until `cancellation` stops it. */
export async function evaluate(
  expression: Expression,
  workbook: Workbook,
  cancellation: Cancellation = NEVER_CANCELLED,
): Promise<Argument> {
  if (expression.kind === "omitted") return null;
  if (expression.kind === "literal") return [[expression.value]];
  if (expression.kind === "array") return expression.rows;
  if (expression.kind === "reference") {
    return (await readAll(workbook, await trimmed(expression.area, workbook))).values;
  }

  const args = await Promise.all(expression.args.map((arg) => evaluate(arg, workbook, cancellation)));
  if (expression.kind === "operation") return elementwise(args, ARITHMETIC[expression.operator]);
  if (expression.kind === "native") return NATIVES[expression.name](args);
  const declared = findFunction(expression.name);
  return declared?.start?.(args, cancellation) ?? declared?.call(args) ?? null;
}
