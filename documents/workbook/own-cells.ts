// Single cells that are written again at each update, such as the formulas of a result. Unlike those of a kept
// table they cannot be left as the user has changed them, so what they hold is found first.
import { cellAt, type Area } from "../../functions/boundary/address";
import type { Entry } from "../../importers/files/entry";
import { cellText } from "./cell-text";
import { sameEntry } from "./kept-table";
import type { Contents } from "./workbook";

export type OwnCell = readonly [row: number, column: number, entry: Entry];

export interface Rewriting {
  /** By column and row. */
  readonly writes: ReadonlyMap<number, ReadonlyMap<number, Entry>>;
  /** What is the user's among the cells to be written. */
  readonly displaced: readonly { readonly area: Area; readonly text: string }[];
}

const TEXT_OR_REFERENCE =
  /"(?:[^"]|"")*"|(?:(?:'(?:[^']|'')+'|[\p{L}\p{N}_.]+)!)?(?:\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3})/gu;

/** The spreadsheet itself rewrites references when rows are inserted or a sheet is renamed. */
export function withoutReferences(entry: Entry): Entry {
  if (typeof entry !== "object" || entry === null) return entry;
  return { formula: entry.formula.replace(TEXT_OR_REFERENCE, (text) => (text.startsWith('"') ? text : "@")) };
}

/** `held` is from A1. A cell that is no longer wanted is emptied, unless the user has changed it. */
export function rewriting(
  sheet: string,
  held: Contents,
  last: readonly OwnCell[],
  next: readonly OwnCell[],
): Rewriting {
  const before = new Map(last.map(([row, column, entry]) => [`${row}:${column}`, entry]));
  const writes = new Map<number, Map<number, Entry>>();
  const put = (row: number, column: number, entry: Entry): void =>
    void writes.set(column, (writes.get(column) ?? new Map<number, Entry>()).set(row, entry));
  const usersText = (row: number, column: number, fresh: Entry): string => {
    const [formula, value = null] = [held.formulas[row]?.[column], held.values[row]?.[column]];
    const cell = formula ? withoutReferences({ formula }) : value;
    const ours = [before.get(`${row}:${column}`) ?? null, fresh];
    return ours.some((entry) => sameEntry(cell, withoutReferences(entry))) ? "" : formula || cellText(value);
  };
  for (const [row, column] of last) if (!usersText(row, column, null)) put(row, column, null);
  const displaced = next.flatMap(([row, column, entry]) => {
    put(row, column, entry);
    const text = usersText(row, column, entry);
    return text ? { area: cellAt(sheet, row, column), text } : [];
  });
  return { writes, displaced };
}
