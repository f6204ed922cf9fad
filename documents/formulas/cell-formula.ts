// The formula behind a cell, with the ESB calls in it.
import { corner, type Area } from "../../functions/boundary/address";
import type { Workbook } from "../workbook/workbook";
import { referencesOf, type Call, type Expression } from "./expression";
import { expressionOf } from "./parse";
import { spillCorner, surroundingsOf } from "./resolve";
import { calleeOf, childrenOf, ownCalls, ownName, treeOf } from "./syntax";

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
  return ownCalls(formula).length > 0;
}

/** The ESB calls of an expression, the outermost first. */
export function callsIn(expression: Expression): Call[] {
  const inner = "args" in expression ? expression.args.flatMap(callsIn) : [];
  return expression.kind === "call" ? [expression, ...inner] : inner;
}

/** Functions that work cell by cell, and so leave each result in its place. */
const IN_PLACE = /^(ROUND|ROUNDUP|ROUNDDOWN|ABS|SQRT|IF|IFERROR|IFNA|ISNUMBER|ISERROR|NA|PI)$/;

export async function parseCellFormula(text: string, area: Area, workbook: Workbook): Promise<CellFormula> {
  const [tree, around] = [treeOf(text), await surroundingsOf(text, corner(area), workbook)];
  const calls: Call[] = [];
  const references: Area[] = [];
  const unreadable = tree ? [] : ownCalls(text);
  let shape: CellFormula["shape"] = tree ? "same" : "unknown";
  const pending = tree ? [tree] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const callee = calleeOf(node);
    const name = ownName(callee);
    const isReference = node.type === "ReferenceIdentifier" || spillCorner(node, area.sheet) !== undefined;
    const followed = name || isReference ? expressionOf(node, around, true) : undefined;
    if (followed?.kind === "call") {
      calls.push(followed);
      continue;
    }
    if (followed) references.push(...referencesOf(followed));
    else pending.push(...childrenOf(node).reverse());
    if (name) unreadable.push(name);
    const moves = callee
      ? !IN_PLACE.test(callee)
      : "body" in node || ("operator" in node && node.operator === "@");
    shape = moves || shape === "unknown" ? "unknown" : "aligned";
  }
  const first = area.rows > 1 ? (await workbook.read(corner(area))).values[0]?.[0] : null;
  return { text, area, calls, unreadable, references, shape, hasHeader: typeof first === "string" };
}

/** The cell's own formula, or the one that spills into it. */
export async function formulaBehind(cell: Area, workbook: Workbook): Promise<CellFormula | undefined> {
  const area = (await workbook.spillOf(cell)) ?? cell;
  const text = (await workbook.read(corner(area))).formulas[0]?.[0];
  return text ? parseCellFormula(text, area, workbook) : undefined;
}
