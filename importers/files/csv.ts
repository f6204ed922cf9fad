// Delimited text. Every cell stays text: what reads a table knows which of its columns hold numbers.
import Papa from "papaparse";
import { isBlank, type Grid } from "../../functions/boundary/cells";
import { Problem } from "../../functions/message";
import type { Work } from "../../src/numerics/work";
import { FIRST_ROWS, MAX_CELLS, tooLarge } from "./sheet";

/** In order of preference: a file of tabs or semicolons may well have decimal commas. */
const DELIMITERS = ["\t", ";", ","];

const PIECE = 2 ** 19;

const BAD_QUOTES = {
  es: "En la fila {row} hay unas comillas que no se cierran bien.",
  en: "Row {row} has a quotation mark that is not closed properly.",
};

const TOO_WIDE = {
  es: "La fila {row} tiene {fields} campos y su encabezado {width}. ¿Hay un «{delimiter}» dentro de un valor sin comillas?",
  en: "Row {row} has {fields} fields and its header {width}. Is there a “{delimiter}” inside a value with no quotes?",
};

function namesIn(row: readonly string[]): number {
  return row.filter((field) => /^\s*\p{L}[^=;\t]*$/u.test(field)).length;
}

/** The header decides, since the rows below it may hold decimal commas or the semicolons of a section. */
function delimiterOf(text: string): string {
  const start = text.slice(0, PIECE);
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(start, { delimiter, newline: "\n", preview: FIRST_ROWS });
    return Math.max(-1, ...data.filter((row) => row.length > 1).map(namesIn));
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ",";
}

/** Whole rows, a piece of the text at a time. */
function* pieces(text: string, delimiter: string): Generator<[rows: string[][], done: number]> {
  for (let start = 0, size = PIECE, count = 0; start < text.length;) {
    const newline = text.indexOf("\n", start + size);
    const end = newline < 0 ? text.length : newline;
    const { data, errors } = Papa.parse<string[]>(text.slice(start, end), { delimiter, newline: "\n" });
    const [error] = errors;
    if (error?.code === "MissingQuotes" && end < text.length) {
      size *= 2; // The piece ended inside a cell of several lines.
      continue;
    }
    if (error) throw new Problem(BAD_QUOTES, { row: count + (error.row ?? 0) + 1 });
    yield [data, end / text.length];
    [start, size, count] = [end + 1, PIECE, count + data.length];
  }
}

/** A value beyond the header means that a stray delimiter has pushed the row's cells into other columns. */
function refuseShifted(rows: Grid<string>, delimiter: string): void {
  let width = 0;
  rows.forEach((row, index) => {
    if (row.length <= width) return;
    const filled = row.filter((field) => !isBlank(field));
    const names = namesIn(filled);
    if (names > 1 && !filled.some((field) => /^\s*[-+]?[\d.,]+\s*$/.test(field))) width = row.length;
    else if (width > 0 && !row.slice(width).every(isBlank))
      throw new Problem(TOO_WIDE, { row: index + 1, fields: row.length, width, delimiter });
  });
}

export function* parseCsv(content: string): Work<Grid<string>> {
  const lines = content.replace(/\r\n?/g, "\n");
  const [declaration = "", declared] = /^"?sep=([^\n"])"?\n/i.exec(lines) ?? [];
  const text = lines.slice(declaration.length);
  const delimiter = declared ?? delimiterOf(text);

  const rows: string[][] = [];
  let cells = 0;
  for (const [piece, done] of pieces(text, delimiter)) {
    for (const row of piece) {
      rows.push(row);
      cells += row.length;
    }
    if (cells > MAX_CELLS) throw tooLarge();
    yield done;
  }
  while (rows.at(-1)?.every(isBlank)) rows.pop();
  refuseShifted(rows, delimiter);
  return rows;
}
