// The formula behind a cell, with the ESB calls in it.
import { corner, type Area } from "../../functions/boundary/address";
import type { Call, Expression } from "./expression";
import { parseCall } from "./parse";
import { resolvedTokens } from "./resolve";
import { areaOf, calledName, tokensOf } from "./tokens";
import type { Workbook } from "../workbook/workbook";

export interface CellFormula {
  readonly text: string;
  /** The cells that it fills. It stands in their corner. */
  readonly area: Area;
  /** The outermost calls that can be followed. */
  readonly calls: readonly Call[];
  /** The ESB functions whose arguments cannot. */
  readonly unreadable: readonly string[];
  /** Those outside `calls`. */
  readonly references: readonly Area[];
  /** `same`: the formula is one call. `aligned`: its cells stand where its calls' results do. */
  readonly shape: "same" | "aligned" | "unknown";
  /** A table's result with no header is a matrix, which has no rows to choose from. */
  readonly hasHeader: boolean;
}

export function callsAddIn(formula: string): boolean {
  return /esb\./i.test(formula) && tokensOf(formula).some(calledName);
}

/** The ESB calls of an expression, the outermost first. */
export function callsIn(expression: Expression): Call[] {
  const inner = "args" in expression ? expression.args.flatMap(callsIn) : [];
  return expression.kind === "call" ? [expression, ...inner] : inner;
}

/** Functions that work cell by cell, and so leave each result in its place. */
const IN_PLACE = /^(ROUND|ROUNDUP|ROUNDDOWN|ABS|SQRT|IF|IFERROR|IFNA|ISNUMBER|ISERROR|NA|PI)?\($/i;

export async function parseCellFormula(text: string, area: Area, workbook: Workbook): Promise<CellFormula> {
  const tokens = await resolvedTokens(text.replace(/^=\+?/, ""), corner(area), workbook);
  const calls: Call[] = [];
  const unreadable: string[] = [];
  const outside: string[] = [];
  for (let index = 0; index < tokens.length;) {
    const token = tokens[index] ?? "";
    const name = calledName(token);
    const parsed = name ? parseCall(tokens, index, area.sheet, true) : undefined;
    if (parsed) calls.push(parsed.call);
    else outside.push(token);
    if (name && !parsed) unreadable.push(name);
    index = parsed?.end ?? index + 1;
  }
  const first = area.rows > 1 ? (await workbook.read(corner(area))).values[0]?.[0] : null;
  const moves = outside.some((token) => token === "@" || (token.endsWith("(") && !IN_PLACE.test(token)));
  return {
    text,
    area,
    calls,
    unreadable,
    hasHeader: typeof first === "string",
    references: outside.flatMap((token) => areaOf(token, area.sheet) ?? []),
    shape: outside.length === 0 ? "same" : moves ? "unknown" : "aligned",
  };
}

/** The cell's own formula, or the one that spills into it. */
export async function formulaBehind(cell: Area, workbook: Workbook): Promise<CellFormula | undefined> {
  const area = (await workbook.spillOf(cell)) ?? cell;
  const text = (await workbook.read(corner(area))).formulas[0]?.[0];
  return text ? parseCellFormula(text, area, workbook) : undefined;
}
