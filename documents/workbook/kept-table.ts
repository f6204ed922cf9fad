// A table that is written again and again on one sheet, where the user may change it in between.
// Each cell is decided from three values: what was last written, what it holds now, and what is to be written.
// Rows are found by their keys and columns by their headers, so the user may sort, insert and add their own.
import { cellAt } from "../../functions/boundary/address";
import type { Cell, Grid } from "../../functions/boundary/cells";
import { pause, type Progress } from "../../functions/boundary/slices";
import { Problem } from "../../functions/message";
import type { Entry } from "../../importers/files/entry";
import { readAll, writeAll } from "./blocks";
import { cellText } from "./cell-text";
import type { Contents, Workbook } from "./workbook";

const TEXTS = {
  noHeader: {
    es: "La fila 1 de la hoja {sheet} debe tener una vez el encabezado «{header}». Restáurelo, o escriba hojas nuevas.",
    en: "Row 1 of sheet {sheet} must have the header “{header}” once. Restore it, or write new sheets.",
  },
};

/** A formula here is a pattern, which `Merging.spell` turns into that of one row. */
export interface KeptTable {
  readonly headers: readonly string[];
  /** How many columns, from the first, name a row. Rows of one name are told apart by their order. */
  readonly keys: number;
  readonly rows: Grid<Entry>;
}

/** `key` is the row's name, in parts. */
export type Change = { readonly key: readonly string[] } & (
  | {
      /** `orphan`: no longer in the data, but it holds something of the user's. `own`: the user added it. */
      readonly kind: "added" | "removed" | "orphan" | "own" | "restored";
    }
  | {
      /** `kept`: the user's value stays. `conflict`: it stays, though the data under it have changed. */
      readonly kind: "changed" | "kept" | "conflict";
      readonly header: string;
      readonly before: Entry;
      readonly now: Entry;
      /** What the user's cell holds, and the value that it shows. */
      readonly users?: { readonly text: string; readonly value: Cell };
    }
);

export interface Merging {
  readonly sheet: string;
  /** From A1. */
  readonly held: Contents;
  readonly last: KeptTable | undefined;
  readonly next: KeptTable;
  /** Headers of columns that others fill, such as spills. They get a place, and what they hold is not the user's. */
  readonly computed?: readonly string[];
  /** New rows may take the place of emptied ones. Otherwise a row of the sheet always stands for one thing. */
  readonly reusesRows?: boolean;
  readonly spell?: (pattern: string, row: number, columns: ReadonlyMap<string, number>) => string;
}

export interface Merged {
  readonly sheet: string;
  /** The place of each header. */
  readonly columns: ReadonlyMap<string, number>;
  /** How many rows the table takes, with its header. */
  readonly height: number;
  /** By column and row. */
  readonly writes: ReadonlyMap<number, ReadonlyMap<number, Entry>>;
  /** What a cell holds, where writing that again would leave it as it is. */
  readonly settled: (row: number, column: number) => Entry | undefined;
  readonly changes: readonly Change[];
  /** The `last` of the next merge: what was to be written, and what was once written in the rows that stay. */
  readonly written: KeptTable;
}

const isFormula = (entry: Entry): entry is { readonly formula: string } =>
  typeof entry === "object" && entry !== null;

/** Excel keeps 15 digits, and drops the quotes that a sheet's name does not need. */
export function sameEntry(a: Entry | Cell, b: Entry): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= 1e-13 * Math.abs(b);
  if (!isFormula(b)) return (a ?? "") === (b ?? "");
  const plain = (text: string): string => text.replace(/['$\s]/g, "").toUpperCase();
  return typeof a === "object" && a !== null && "formula" in a && plain(a.formula) === plain(b.formula);
}

/** Each row that has a name, by a key that no other has. */
function keyed(names: readonly (readonly string[])[]): Map<string, number> {
  const [rows, counts] = [new Map<string, number>(), new Map<string, number>()];
  names.forEach((parts, row) => {
    if (parts.every((part) => part === "")) return;
    const name = JSON.stringify(parts);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    rows.set(name + count, row);
  });
  return rows;
}

const namesOf = ({ rows, keys }: KeptTable): string[][] =>
  rows.map((row) => row.slice(0, keys).map((entry) => (isFormula(entry) ? "" : String(entry ?? ""))));

/** A header that was never written goes after the last column that holds anything. */
function placeHeaders({ sheet, held, last, next, computed = [] }: Merging): Map<string, number> {
  const top = held.values[0] ?? [];
  const columns = new Map<string, number>();
  let free = top.length;
  for (const header of new Set([...(last?.headers ?? []), ...next.headers, ...computed])) {
    const at = top.indexOf(header);
    if (at !== top.lastIndexOf(header) || (at < 0 && last?.headers.includes(header)))
      throw new Problem(TEXTS.noHeader, { sheet, header });
    columns.set(header, at < 0 ? free++ : at);
  }
  return columns;
}

/** Writes nothing: it says what to write. A cell that the user has changed is never among that. */
export function mergeTable(merging: Merging): Merged {
  const { sheet, held, next, last = { ...next, rows: [] }, computed = [], spell } = merging;
  const columns = placeHeaders(merging);
  const writes = new Map<number, Map<number, Entry>>();
  const changes: Change[] = [];
  const put = (row: number, column: number, entry: Entry): void =>
    void writes.set(column, (writes.get(column) ?? new Map<number, Entry>()).set(row, entry));
  const heldAt = (row: number, column: number): Entry | Cell => {
    const formula = held.formulas[row]?.[column];
    return formula ? { formula } : (held.values[row]?.[column] ?? null);
  };
  const spelled = (entry: Entry, row: number): Entry =>
    isFormula(entry) && spell ? { formula: spell(entry.formula, row, columns) } : entry;
  for (const [header, column] of columns) if (held.values[0]?.[column] !== header) put(0, column, header);

  const fields = [...new Set([...last.headers, ...next.headers])].map((header) => ({
    header,
    column: columns.get(header) ?? 0,
    inLast: last.headers.indexOf(header),
    inNext: next.headers.indexOf(header),
  }));
  const keyColumns = next.headers.slice(0, next.keys).map((header) => columns.get(header) ?? 0);
  const heldNames = held.values.map((line, row) =>
    keyColumns.map((column) => {
      const cell = row === 0 ? null : (line[column] ?? null);
      return typeof cell === "number" ? String(cell) : cellText(cell);
    }),
  );
  const [lastNames, nextNames] = [namesOf(last), namesOf(next)];
  const [inSheet, inLast, inNext] = [keyed(heldNames), keyed(lastNames), keyed(nextNames)];
  const others = new Set(computed.map((header) => columns.get(header)));
  const holdsOnly = (row: number, written: readonly Entry[]): boolean => {
    const expected = new Map(fields.map((field) => [field.column, written[field.inLast] ?? null]));
    return (held.values[row] ?? []).every(
      (_, column) =>
        others.has(column) || sameEntry(heldAt(row, column), spelled(expected.get(column) ?? null, row)),
    );
  };

  const occupied = new Set<number>();
  const orphans: Entry[][] = [];
  const emptied = new Set<number>();
  for (const [name, row] of inSheet) {
    const key = heldNames[row] ?? [];
    const [before, now] = [last.rows[inLast.get(name) ?? -1], next.rows[inNext.get(name) ?? -1]];
    if (!now && before && holdsOnly(row, before)) {
      for (const { column } of fields) put(row, column, null);
      emptied.add(row);
      changes.push({ kind: "removed", key });
      continue;
    }
    occupied.add(row);
    if (!now) {
      if (before) orphans.push(next.headers.map((header) => before[last.headers.indexOf(header)] ?? null));
      changes.push({ kind: before ? "orphan" : "own", key });
      continue;
    }
    for (const { header, column, ...at } of fields.filter((field) => !keyColumns.includes(field.column))) {
      const [old, fresh] = [spelled(before?.[at.inLast] ?? null, row), spelled(now[at.inNext] ?? null, row)];
      const cell = heldAt(row, column);
      if (sameEntry(cell, fresh)) continue;
      const facts = { key, header, before: old, now: fresh };
      if (sameEntry(cell, old)) {
        put(row, column, fresh);
        changes.push({ kind: "changed", ...facts });
      } else {
        const value = held.values[row]?.[column] ?? null;
        const users = { text: held.formulas[row]?.[column] || cellText(value), value };
        changes.push({ kind: sameEntry(old, fresh) ? "kept" : "conflict", ...facts, users });
      }
    }
  }

  const isFree = (row: number): boolean => emptied.has(row) || holdsOnly(row, []);
  let row = merging.reusesRows ? 1 : Math.max(1, held.values.length);
  for (const [name, index] of inNext) {
    if (inSheet.has(name)) continue;
    while (!isFree(row)) row++;
    for (const { column, inNext: at } of fields)
      put(row, column, spelled(next.rows[index]?.[at] ?? null, row));
    occupied.add(row++);
    changes.push({ kind: inLast.has(name) ? "restored" : "added", key: nextNames[index] ?? [] });
  }

  // Only an empty cell or a number reads back as exactly what would put it there again.
  const settled = (r: number, column: number): Entry | undefined => {
    const cell = heldAt(r, column);
    return cell === null || typeof cell === "number" ? cell : undefined;
  };
  const height = 1 + [...occupied].reduce((most, at) => Math.max(most, at), 1);
  return {
    sheet,
    columns,
    height,
    writes,
    settled,
    changes,
    written: { ...next, rows: [...next.rows, ...orphans] },
  };
}

/** All that a sheet holds, from A1. */
export async function readSheet(workbook: Workbook, sheet: string, progress?: Progress): Promise<Contents> {
  const used = await workbook.usedArea(sheet);
  if (!used) return { values: [], formulas: [] };
  const area = { ...cellAt(sheet, 0, 0), rows: used.row + used.rows, columns: used.column + used.columns };
  return readAll(workbook, area, progress);
}

/** One request goes on across this many cells that it leaves as they are. */
const MAX_GAP = 50;

/** Column by column, in runs of rows. */
export async function applyMerged(
  workbook: Workbook,
  { sheet, writes, settled }: Pick<Merged, "sheet" | "writes" | "settled">,
  progress?: Progress,
): Promise<void> {
  for (const [index, [column, cells]] of [...writes].entries()) {
    const runs: { row: number; entries: Entry[][] }[] = [];
    for (const [row, entry] of [...cells].sort(([a], [b]) => a - b)) {
      const run = runs.at(-1);
      const end = run ? run.row + run.entries.length : -Infinity;
      const gap =
        row - end <= MAX_GAP
          ? Array.from({ length: row - end }, (_, at) => settled(end + at, column))
          : undefined;
      if (run && gap?.every((cell) => cell !== undefined))
        run.entries.push(...gap.map((cell) => [cell]), [entry]);
      else runs.push({ row, entries: [[entry]] });
    }
    for (const { row, entries } of runs)
      await writeAll(workbook, { ...cellAt(sheet, row, column), rows: entries.length }, entries);
    progress?.((index + 1) / writes.size);
    if (cells.size > MAX_GAP) await pause();
  }
}
