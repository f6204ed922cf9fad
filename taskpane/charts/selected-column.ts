// Finds the column that the selection stands for, as the arguments of DIRECTRIZ.
import type { Cell } from "../../functions/boundary/cells";
import { DIRECTRIZ, DIRECTRIZ_MU } from "../../functions/catalogue/directrix";
import { DIRECTRIX_POINTS } from "../../src/columns/directrices";
import { Problem } from "../message";
import { a1, cellAt, corner, type Area } from "../workbook/address";
import { findCall, mapReferences, referencesOf, type Call, type Expression } from "../workbook/expression";
import { HEADER_SEARCH_ROWS, readHeader } from "../workbook/headers";
import type { Workbook } from "../workbook/workbook";
import { TEXTS } from "./texts";

export interface SelectedColumn {
  readonly row: number;
  readonly args: readonly Expression[];
}

const NAMES = [DIRECTRIZ_MU.name, DIRECTRIZ.name];

/** The headers of seccion, N, Le and ea. */
const HEADERS = [["seccion", "section"], ["n"], ["le"], ["ea"]];

/** The arguments of a call for the result `offset` rows below it, if the call reaches that far. */
function argumentsAt(call: Call, offset: number): readonly Expression[] | undefined {
  if (call.name === DIRECTRIZ.name) return offset <= DIRECTRIX_POINTS ? call.args : undefined;
  const isList = ({ rows, columns }: Area): boolean => rows > 1 && columns === 1;
  const lists = referencesOf(call).filter(isList);
  if (offset > 0 && (lists.length === 0 || lists.some(({ rows }) => offset >= rows))) return undefined;
  return call.args.map((arg) =>
    mapReferences(arg, (area) => (isList(area) ? { ...area, row: area.row + offset, rows: 1 } : area)),
  );
}

function argumentsFromHeaders(headers: readonly Cell[], line: Area): Expression[] | undefined {
  const names = headers.map((cell) => readHeader(cell).name);
  const found = HEADERS.map((aliases) => names.findIndex((name) => aliases.includes(name)));
  if (found.slice(0, 3).includes(-1)) return undefined;
  return found
    .filter((offset) => offset >= 0)
    .map((offset) => ({ kind: "reference", area: cellAt(line.sheet, line.row, line.column + offset) }));
}

/**
 * A formula is the first choice, so that the chart shows what the cell calculates: the selected one, another
 * in its row, or one above that spills into the row. Failing that, the row is read under its table's headers.
 */
export async function findSelectedColumn(workbook: Workbook): Promise<SelectedColumn> {
  const cell = corner(await workbook.selection());
  const { sheet, row } = cell;
  const region = await workbook.region(cell);
  const line = { ...region, row, rows: 1 };
  const top = { ...region, rows: Math.min(HEADER_SEARCH_ROWS, row - region.row) };
  const own = await workbook.read(line);
  const above = top.rows > 0 ? await workbook.read(top) : { values: [], formulas: [] };

  const formulasOf = (texts: readonly string[], at: number): { text: string; at: Area }[] =>
    texts
      .map((text, offset) => ({ text, at: cellAt(sheet, at, region.column + offset) }))
      .sort((a, b) => Math.abs(a.at.column - cell.column) - Math.abs(b.at.column - cell.column));
  const candidates = [
    ...formulasOf(own.formulas[0] ?? [], row),
    ...above.formulas
      .map((texts, offset) => formulasOf(texts, top.row + offset))
      .reverse()
      .flat(),
  ];

  let unreadable: Area | undefined;
  for (const { text, at } of candidates) {
    const call = findCall(text, NAMES, sheet);
    if (call === "unreadable") {
      if (at.row !== row) continue;
      unreadable = at;
      break;
    }
    const args = call && argumentsAt(call, row - at.row);
    if (args) return { row, args };
  }
  for (const headers of above.values) {
    const args = argumentsFromHeaders(headers, line);
    if (args) return { row, args };
  }
  throw unreadable ? new Problem(TEXTS.unreadable, { cell: a1(unreadable) }) : new Problem(TEXTS.noColumn);
}
