// Turns defined names, table references and spill references into the plain references that they stand for.
import { qualified, type Area } from "../../functions/boundary/address";
import { areaOf, tokensOf } from "./tokens";
import type { Names, TableLayout, Workbook } from "../workbook/workbook";

/** Names may be defined by other names, and by themselves. */
const MAX_DEPTH = 8;

const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function tableRows({ area, hasHeader, hasTotals }: TableLayout, item: string, row: number): number[] {
  const last = area.row + area.rows - 1;
  const [top, bottom] = [area.row + Number(hasHeader), last - Number(hasTotals)];
  if (same(item, "#All")) return [area.row, last];
  if (same(item, "#Data")) return [top, bottom];
  if (same(item, "#Headers") && hasHeader) return [area.row];
  if (same(item, "#Totals") && hasTotals) return [last];
  return same(item, "#This Row") && row >= top && row <= bottom ? [row] : [NaN];
}

/** `Tabla1`, `Tabla1[Pu]`, `[@Pu]`, `Tabla1[[#All],[b]:[h]]` and the like. */
function tableArea(token: string, { tables }: Names, at: Area): Area | undefined {
  const [, name = "", inside = ""] = /^([^[]*)(?:\[(.*)\])?$/s.exec(token) ?? [];
  const holdsCell = ({ sheet, row, column, rows, columns }: Area): boolean =>
    sheet === at.sheet &&
    at.row >= row &&
    at.row < row + rows &&
    at.column >= column &&
    at.column < column + columns;
  const table = tables.find((known) => (name ? same(known.name, name) : holdsCell(known.area)));
  if (!table) return undefined;

  const rest = inside.replace(/^@/, "");
  const parts = /^\s*\[/.test(rest)
    ? [...rest.matchAll(/\[((?:'.|[^[\]'])*)\]/gs)].map(([, part = ""]) => part)
    : [rest].filter(Boolean);
  const items = [...parts.filter((part) => part.startsWith("#")), ...(rest === inside ? [] : ["#This Row"])];
  const rows = (items.length > 0 ? items : ["#Data"]).flatMap((item) => tableRows(table, item, at.row));
  const named = parts
    .filter((part) => !part.startsWith("#"))
    .map((part) => table.headers.findIndex((header) => same(header, part.replace(/'(.)/gs, "$1"))));
  if (rows.includes(NaN) || named.includes(-1)) return undefined;

  const columns = named.length > 0 ? named : [0, table.area.columns - 1];
  const [row, first] = [Math.min(...rows), Math.min(...columns)];
  const size = { rows: Math.max(...rows) - row + 1, columns: Math.max(...columns) - first + 1 };
  return { sheet: table.area.sheet, row, column: table.area.column + first, ...size };
}

/** Undefined too for a name with a relative reference, whose meaning moves with the active cell. */
function definition(token: string, { defined }: Names, sheet: string): string[] | undefined {
  const matches = defined.filter(({ name }) => same(name, token));
  const found = matches.find((known) => known.sheet === sheet) ?? matches.find((known) => !known.sheet);
  const tokens = found && tokensOf(found.formula.replace(/^=/, ""));
  const isRelative = (part: string): boolean =>
    areaOf(part, sheet) !== undefined && /(?:^|:)[A-Z]|[A-Z]\d/i.test(part.replace(/^.*!/s, ""));
  return tokens?.some(isRelative) ? undefined : tokens;
}

/** The tokens of the formula in cell `at`. What cannot be resolved stays as it was. */
export async function resolvedTokens(formula: string, at: Area, workbook: Workbook): Promise<string[]> {
  const all = tokensOf(formula);
  // Their variables could hide a defined name.
  const hasVariables = all.some((token) => /^(LET|LAMBDA)\($/i.test(token));
  let names: Promise<Names> | undefined;

  const resolve = async (tokens: readonly string[], depth: number): Promise<string[]> => {
    const resolved: string[] = [];
    for (const [index, token] of tokens.entries()) {
      const anchor = token.endsWith("#") ? areaOf(token.slice(0, -1), at.sheet) : undefined;
      const isWord = /^[\p{L}_\\[]/u.test(token) && !/\($|^(true|false)$/i.test(token);
      if (anchor) {
        resolved.push(qualified((await workbook.spillOf(anchor)) ?? anchor));
      } else if (!isWord || areaOf(token, at.sheet) || tokens[index - 1] === "!" || depth > MAX_DEPTH) {
        resolved.push(token);
      } else {
        const known = await (names ??= workbook.names());
        const inner = hasVariables ? undefined : definition(token, known, at.sheet);
        const area = hasVariables && !token.includes("[") ? undefined : tableArea(token, known, at);
        if (inner) resolved.push("(", ...(await resolve(inner, depth + 1)), ")");
        else resolved.push(area ? qualified(area) : token);
      }
    }
    return resolved;
  };
  return resolve(all, 0);
}
