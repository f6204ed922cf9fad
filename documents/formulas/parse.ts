// From a formula's syntax to the expressions that the pane can follow.
import type { AstExpression } from "@borgar/fx";
import { cellAt, qualified, type Area } from "../../functions/boundary/address";
import { findFunction } from "../../functions/catalogue";
import type { Workbook } from "../workbook/workbook";
import type { Call, Expression, Operator } from "./expression";
import { isNative } from "./natives";
import { definition, spillCorner, surroundingsOf, tableArea, type Surroundings } from "./resolve";
import { areaOf, calleeOf, childrenOf, ownCalls, ownName, treeOf } from "./syntax";

const OPERATORS: readonly Operator[] = ["+", "-", "*", "/", "^", "&"];

/** Deep enough for any formula that a person writes; a name defined by itself ends here too. */
const MAX_DEPTH = 256;

class Unsupported extends Error {}

function unsupported(): never {
  throw new Unsupported();
}

const isEmptyText = (node: AstExpression | null | undefined): boolean =>
  node?.type === "Literal" && node.value === "";

/** The range of `IF(range="","",range)`, which a function reads as it would the range itself. */
function keptRange(
  node: AstExpression | null,
  convert: (child: AstExpression | null | undefined) => Expression,
): Expression | undefined {
  if (node?.type !== "CallExpression" || calleeOf(node) !== "IF") return undefined;
  const [test, blank, value] = node.arguments;
  if (test?.type !== "BinaryExpression" || test.operator !== "=") return undefined;
  if (!isEmptyText(test.arguments[1]) || !isEmptyText(blank)) return undefined;
  const [tested, given] = [convert(test.arguments[0]), convert(value)];
  if (tested.kind !== "reference" || given.kind !== "reference") return undefined;
  return qualified(tested.area) === qualified(given.area) ? { ...given, keepsBlanks: true } : undefined;
}

function converted(
  node: AstExpression | null | undefined,
  around: Surroundings,
  withNatives: boolean,
  depth: number,
): Expression {
  if (depth > MAX_DEPTH) unsupported();
  if (!node) return { kind: "omitted" };
  const inner = (child: AstExpression | null | undefined): Expression =>
    converted(child, around, withNatives, depth + 1);
  const reference = (area: Area | undefined): Expression => ({
    kind: "reference",
    area: area ?? unsupported(),
  });
  switch (node.type) {
    case "Literal":
      return typeof node.value === "number" && !Number.isFinite(node.value)
        ? unsupported()
        : { kind: "literal", value: node.value };
    case "ArrayExpression": {
      const rows = node.elements.map((row) =>
        row.map((cell) => (cell.type === "Literal" ? cell.value : unsupported())),
      );
      return rows.every(({ length }) => length === rows[0]?.length) ? { kind: "array", rows } : unsupported();
    }
    case "ReferenceIdentifier": {
      if (node.kind !== "name" && node.kind !== "table")
        return reference(areaOf(node.value, around.at.sheet));
      const defined = definition(node.value, around);
      return defined ? inner(defined) : reference(tableArea(node.value, around));
    }
    case "UnaryExpression": {
      const [[operand], anchor] = [node.arguments, spillCorner(node, around.at.sheet)];
      if (anchor) return reference(around.spills?.get(qualified(anchor)));
      if (node.operator === "+") return inner(operand);
      if (node.operator !== "-") unsupported();
      return { kind: "operation", operator: "-", args: [{ kind: "literal", value: 0 }, inner(operand)] };
    }
    case "BinaryExpression": {
      const operator = OPERATORS.find((known) => known === node.operator) ?? unsupported();
      return { kind: "operation", operator, args: [inner(node.arguments[0]), inner(node.arguments[1])] };
    }
    case "CallExpression": {
      const callee = calleeOf(node) ?? "";
      const name = ownName(callee);
      if (name && findFunction(name))
        return { kind: "call", name, args: node.arguments.map((arg) => keptRange(arg, inner) ?? inner(arg)) };
      const args = node.arguments.map(inner);
      return withNatives && isNative(callee) ? { kind: "native", name: callee, args } : unsupported();
    }
    default:
      return unsupported();
  }
}

/** Undefined where the node goes beyond what the pane can follow. `withNatives` lets in the spreadsheet's own functions. */
export function expressionOf(
  node: AstExpression,
  around: Surroundings,
  withNatives: boolean,
): Expression | undefined {
  try {
    return converted(node, around, withNatives, 0);
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

/**
 * The first call of one of these ESB functions in a formula; "unreadable" if its arguments cannot be followed. Given
 * only the formula's sheet, that includes names, tables and spills.
 */
export function findCall(
  formula: string,
  names: readonly string[],
  place: string | Surroundings,
): Call | "unreadable" | undefined {
  if (!ownCalls(formula).some((name) => names.includes(name))) return undefined;
  const tree = treeOf(formula);
  const pending = tree ? [tree] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    pending.push(...childrenOf(node).reverse());
    if (!names.includes(ownName(calleeOf(node)) ?? "")) continue;
    const call = expressionOf(node, typeof place === "string" ? { at: cellAt(place, 0, 0) } : place, false);
    return call?.kind === "call" ? call : "unreadable";
  }
  return "unreadable";
}

/** `findCall` for the formula of a cell, with the workbook's names, tables and spills. */
export async function findCallAt(
  formula: string,
  names: readonly string[],
  at: Area,
  workbook: Workbook,
): Promise<ReturnType<typeof findCall>> {
  const plain = findCall(formula, names, at.sheet);
  return plain === "unreadable"
    ? findCall(formula, names, await surroundingsOf(formula, at, workbook))
    : plain;
}
