// A formula's syntax, as @borgar/fx reads it.
import { isFunction, isWhitespace, parse, tokenize, type AstExpression } from "@borgar/fx";
import { parseColumns, parseReference, type Area } from "../../functions/boundary/address";
import { NAMESPACE } from "../../functions/catalogue";

/** Undefined for text that is no formula. */
export function treeOf(formula: string): AstExpression | undefined {
  try {
    return parse(tokenize(formula.replace(/^=\+/, "=")));
  } catch {
    return undefined;
  }
}

export function childrenOf(node: AstExpression): AstExpression[] {
  const declared = node.type === "LetExpression" ? node.declarations.map(({ init }) => init) : [];
  const inner = "arguments" in node ? node.arguments : "body" in node ? [...declared, node.body] : [];
  return inner.filter((child) => child !== null);
}

/** In capitals. */
export function calleeOf(node: AstExpression): string | undefined {
  return node.type === "CallExpression" && node.callee.type === "Identifier"
    ? node.callee.name.toUpperCase()
    : undefined;
}

/** The name of one of the add-in's functions, without its namespace. */
export function ownName(callee: string | undefined): string | undefined {
  return callee?.toUpperCase().startsWith(`${NAMESPACE}.`)
    ? callee.slice(NAMESPACE.length + 1).toUpperCase()
    : undefined;
}

/** The add-in's functions that a formula calls, even one that does not parse. */
export function ownCalls(formula: string): string[] {
  return /esb\./i.test(formula)
    ? tokenize(formula).flatMap((token) => (isFunction(token) && ownName(token.value)) || [])
    : [];
}

export function tokensOf(formula: string): string[] {
  return tokenize(formula).flatMap((token) => (isWhitespace(token) ? [] : token.value));
}

/** The cells of this workbook that a reference names. `home` is the sheet of one that names none. */
export function areaOf(reference: string, home: string): Area | undefined {
  const area = parseReference(reference, home) ?? parseColumns(reference, home);
  return area?.sheet.includes("[") ? undefined : area;
}
