// Files named on the command line, as sheets and ranges.
import { existsSync, readFileSync, statSync } from "node:fs";
import { fold, isBlank, type Grid } from "../functions/boundary/cells";
import type { Parameters } from "../functions/boundary/parameter";
import { finish } from "../functions/boundary/slices";
import { findLayout } from "../functions/tables/layout";
import { readSheets, requireReadableSize } from "../taskpane/files/read-file";
import { rectangle, type Sheet } from "../taskpane/files/sheet";
import type { SheetChoice } from "../taskpane/files/xlsx";
import { Problem } from "../taskpane/message";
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

/** The only sheet with data, else the only one with the table's headers, else the one of those named for it. */
function sheetFor(path: string, argument: string, columns: Parameters | undefined): Sheet {
  const filled = sheetsIn(path).filter(({ rows }) => rows.some((row) => !row.every(isBlank)));
  if (filled.length === 0) throw new Problem(TEXTS.empty, { path });
  const fitting = filled.filter(({ rows }) => {
    const layout = columns && findLayout(rows, columns);
    return layout?.problems.every(({ kind }) => kind !== "missing") && Object.keys(layout.found).length > 1;
  });
  const named = fitting.filter(({ name }) => fold(name) === fold(argument));
  const [sheet] = [filled, fitting, named].find(({ length }) => length === 1) ?? [];
  if (sheet) return sheet;
  const candidates = fitting.length > 0 ? fitting : filled;
  throw new Problem(TEXTS.whichSheet, {
    path,
    argument,
    sheets: namesOf(candidates.map(({ name }) => name)),
  });
}

/** `file` or `file#sheet`, as the range that starts at A1. */
export function rangeIn(word: string, argument: string, columns?: Parameters, defaultSheet?: string): Grid {
  const [, path = word, wanted = defaultSheet] =
    (existsSync(word) ? null : /^(.+?\.\w+)#(.+)$/s.exec(word)) ?? [];
  const { rows } = wanted === undefined ? sheetFor(path, argument, columns) : sheetNamed(path, wanted);
  if (rows.length === 0) throw new Problem(TEXTS.empty, { path });
  return rectangle(rows);
}
