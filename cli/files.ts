// Files named on the command line, as sheets and ranges.
import { existsSync, readFileSync, statSync } from "node:fs";
import { a1 } from "../functions/boundary/address";
import { fold, isBlank, type Grid } from "../functions/boundary/cells";
import type { Parameters } from "../functions/boundary/parameter";
import { LOAD_COLUMNS } from "../functions/catalogue/frames/tables";
import { Problem, type Message } from "../functions/message";
import { isDataRow } from "../functions/tables/data-rows";
import { headsTable } from "../functions/tables/header-rows";
import { findLayout } from "../functions/tables/layout";
import { readSheets, requireReadableSize } from "../importers/files/read-file";
import { rectangle, type Sheet } from "../importers/files/sheet";
import type { SheetChoice } from "../importers/files/xlsx";
import { finish } from "../src/numerics/work";
import { TEXTS } from "./texts";

const STANDARD_INPUT = "-";

export function namesFile(word: string): boolean {
  return word === STANDARD_INPUT || /\.(xls[xm]?|csv|tsv|txt)(#.*)?$/i.test(word);
}

function bytesOf(path: string): Uint8Array {
  try {
    if (path !== STANDARD_INPUT) requireReadableSize(path, statSync(path).size);
    return readFileSync(path === STANDARD_INPUT ? 0 : path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new Problem(code === "ENOENT" ? TEXTS.noFile : TEXTS.unreadable, { path, code });
  }
}

export function sheetsIn(path: string, choice?: SheetChoice): Sheet[] {
  return finish(readSheets(path, bytesOf(path), choice));
}

const namesOf = (names: readonly string[]): string => names.slice(0, 12).join(", ");

function sheetNamed(path: string, wanted: string): Sheet {
  const names: string[] = [];
  const name = (known: string): boolean =>
    names.push(known) > 0 && known.toLowerCase() === wanted.toLowerCase();
  const [sheet] = sheetsIn(path, { name });
  if (!sheet) throw new Problem(TEXTS.noSheet, { path, sheet: wanted, sheets: namesOf(names) });
  return sheet;
}

interface Choice {
  readonly sheet: Sheet;
  /** The other sheets that seem to hold a table of the same kind. */
  readonly unread: readonly string[];
}

/** Loads may name a member in place of a node, but then the table of members looks like one of loads. */
const withoutStandIns = (columns: Parameters): Parameters =>
  Object.fromEntries(
    Object.entries(columns).map(([key, column]) => [
      key,
      column.requiredWithout ? { ...column, requiredWithout: key } : column,
    ]),
  );

/** The only sheet with data, else the only one with the table's headers, else the one of those named for it. */
function sheetFor(path: string, argument: string, columns: Parameters | undefined): Choice {
  const filled = sheetsIn(path).filter(({ rows }) => rows.some((row) => !row.every(isBlank)));
  if (filled.length === 0) throw new Problem(TEXTS.empty, { path });
  const fittingBy = (wanted: Parameters | undefined): Sheet[] =>
    filled.filter(({ rows }) => {
      const layout = wanted && findLayout(rows, wanted);
      return layout?.problems.every(({ kind }) => kind !== "missing") && Object.keys(layout.found).length > 1;
    });
  const [fitting, strict] = [fittingBy(columns), columns && withoutStandIns(columns)];
  const named = fitting.filter(({ name }) => fold(name) === fold(argument));
  const [sheet] = [filled, fitting, named, fittingBy(strict)].find(({ length }) => length === 1) ?? [];
  const resembles = (other: Sheet): boolean =>
    other !== sheet &&
    strict !== undefined &&
    other.rows.some((row) => !isDataRow(row) && headsTable(row, strict));
  if (sheet) return { sheet, unread: filled.filter(resembles).map(({ name }) => name) };
  const candidates = fitting.length > 0 ? fitting : filled;
  throw new Problem(TEXTS.whichSheet, {
    path,
    argument,
    sheets: namesOf(candidates.map(({ name }) => name)),
  });
}

/** A frame's loads add up, so one merged over two rows could count once or twice. */
function refuseMergedLoads(path: string, { rows, covered = [] }: Sheet): void {
  const { Fx, Fy, M } = findLayout(rows, LOAD_COLUMNS)?.found ?? {};
  const cell = covered.find(({ column }) => [Fx, Fy, M].some((load) => load?.column === column));
  if (cell) throw new Problem(TEXTS.mergedLoad, { path, cells: a1({ sheet: "", ...cell.merge }) });
}

export interface FileRange {
  readonly range: Grid;
  /** What the user should know of the rest of the file. */
  readonly warning: Message | undefined;
}

/** `file` or `file#sheet`, as the range that starts at A1. */
export function rangeIn(
  word: string,
  argument: string,
  columns?: Parameters,
  defaultSheet?: string,
): FileRange {
  const [, path = word, wanted = defaultSheet] =
    (existsSync(word) ? null : /^(.+?\.\w+)#(.+)$/s.exec(word)) ?? [];
  const { sheet, unread } =
    wanted === undefined
      ? sheetFor(path, argument, columns)
      : { sheet: sheetNamed(path, wanted), unread: [] };
  if (sheet.rows.length === 0) throw new Problem(TEXTS.empty, { path });
  if (columns === LOAD_COLUMNS) refuseMergedLoads(path, sheet);
  const values = { path, argument, sheet: sheet.name, sheets: unread.join(", ") };
  return {
    range: rectangle(sheet.rows),
    warning: unread.length > 0 ? { text: TEXTS.unreadSheets, values } : undefined,
  };
}
