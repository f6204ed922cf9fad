// The value of an expression, from the same functions that the cells call.
import { isWholeColumns, type Area } from "../../functions/boundary/address";
import type { Argument } from "../../functions/boundary/cells";
import { NEVER_CANCELLED, type Cancellation } from "../../functions/boundary/slices";
import { startCall } from "../../functions/calling";
import { findFunction } from "../../functions/catalogue";
import { readAll } from "../workbook/blocks";
import type { Workbook } from "../workbook/workbook";
import type { Expression, Operator } from "./expression";
import { elementwise, joined, NATIVES } from "./natives";

const ARITHMETIC: Record<Exclude<Operator, "&">, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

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
  if (expression.kind === "operation")
    return expression.operator === "&" ? joined(args) : elementwise(args, ARITHMETIC[expression.operator]);
  if (expression.kind === "native") return NATIVES[expression.name](args);
  const declared = findFunction(expression.name);
  return declared ? startCall(declared, args, cancellation) : null;
}
