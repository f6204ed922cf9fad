// What a formula's defined names, table references and spill references stand for.
import { parseStructRef, type AstExpression } from "@borgar/fx";
import { intersection, qualified, type Area } from "../../functions/boundary/address";
import type { Names, TableLayout, Workbook } from "../workbook/workbook";
import { areaOf, childrenOf, tokensOf, treeOf } from "./syntax";

/** What is known of the workbook around the formula in cell `at`. What is not here cannot be followed. */
export interface Surroundings {
  readonly at: Area;
  readonly names?: Names | undefined;
  /** By the qualified address of each one's corner. */
  readonly spills?: ReadonlyMap<string, Area>;
}

/** Names may be defined by other names, and by themselves. */
const MAX_DEPTH = 8;

const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function tableRows({ area, hasHeader, hasTotals }: TableLayout, section: string, row: number): number[] {
  const last = area.row + area.rows - 1;
  const [top, bottom] = [area.row + Number(hasHeader), last - Number(hasTotals)];
  if (section === "all") return [area.row, last];
  if (section === "data") return [top, bottom];
  if (section === "headers" && hasHeader) return [area.row];
  if (section === "totals" && hasTotals) return [last];
  return section === "this row" && row >= top && row <= bottom ? [row] : [NaN];
}

/** `Tabla1`, `Tabla1[Pu]`, `[@Pu]`, `Tabla1[[#All],[b]:[h]]` and the like. */
export function tableArea(reference: string, { names, at }: Surroundings): Area | undefined {
  const parsed = parseStructRef(reference.includes("[") ? reference : `${reference}[#Data]`);
  if (!parsed || parsed.context?.length) return undefined;
  const { table: name, sections = [], columns: headers = [] } = parsed;
  const table = names?.tables.find((known) => (name ? same(known.name, name) : intersection(known.area, at)));
  if (!table) return undefined;

  const rows = (sections.length > 0 ? sections : ["data"]).flatMap((section) =>
    tableRows(table, section, at.row),
  );
  const named = headers.map((wanted) => table.headers.findIndex((header) => same(header, wanted)));
  if (rows.includes(NaN) || named.includes(-1)) return undefined;
  const columns = named.length > 0 ? named : [0, table.area.columns - 1];
  const [row, first] = [Math.min(...rows), Math.min(...columns)];
  const size = { rows: Math.max(...rows) - row + 1, columns: Math.max(...columns) - first + 1 };
  return { sheet: table.area.sheet, row, column: table.area.column + first, ...size };
}

/** Undefined too for a name with a relative reference, whose meaning moves with the active cell. */
export function definition(name: string, { names, at: { sheet } }: Surroundings): AstExpression | undefined {
  const matches = names?.defined.filter((known) => same(known.name, name)) ?? [];
  const found = matches.find((known) => known.sheet === sheet) ?? matches.find((known) => !known.sheet);
  const isRelative = (token: string): boolean =>
    areaOf(token, sheet) !== undefined && /(?:^|:)[A-Z]|[A-Z]\d/i.test(token.replace(/^.*!/s, ""));
  return found && !tokensOf(found.formula).some(isRelative) ? treeOf(found.formula) : undefined;
}

/** The cell before the `#` of a spill reference. */
export function spillCorner(node: AstExpression, sheet: string): Area | undefined {
  const [operand] = node.type === "UnaryExpression" && node.operator === "#" ? node.arguments : [];
  return operand?.type === "ReferenceIdentifier" ? areaOf(operand.value, sheet) : undefined;
}

/** Asks the workbook only for what the formula needs. */
export async function surroundingsOf(formula: string, at: Area, workbook: Workbook): Promise<Surroundings> {
  const spills = new Map<string, Area>();
  let names: Names | undefined;
  let hasVariables = false;
  const visit = async (node: AstExpression | undefined, depth: number): Promise<void> => {
    if (!node || depth > MAX_DEPTH) return;
    hasVariables ||= node.type === "LetExpression" || node.type === "LambdaExpression";
    const anchor = spillCorner(node, at.sheet);
    if (anchor) spills.set(qualified(anchor), (await workbook.spillOf(anchor)) ?? anchor);
    if (node.type === "ReferenceIdentifier" && (node.kind === "name" || node.kind === "table")) {
      names ??= await workbook.names();
      await visit(definition(node.value, { names, at }), depth + 1);
    }
    for (const child of childrenOf(node)) await visit(child, depth);
  };
  await visit(treeOf(formula), 0);
  // The variables of LET and LAMBDA could hide a defined name.
  return { at, spills, names: names && hasVariables ? { ...names, defined: [] } : names };
}
