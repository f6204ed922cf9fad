/** A rectangle of cells. Rows and columns count from 0. */
export interface Area {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export function cellAt(sheet: string, row: number, column: number): Area {
  return { sheet, row, column, rows: 1, columns: 1 };
}

export function corner(area: Area): Area {
  return { ...area, rows: 1, columns: 1 };
}

export function intersection(a: Area, b: Area): Area | undefined {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return a.sheet === b.sheet && rows > 0 && columns > 0 ? { ...a, row, column, rows, columns } : undefined;
}

export function isWholeColumns({ rows }: Area): boolean {
  return rows === SHEET_ROWS;
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function columnIndex(letters: string): number | undefined {
  if (!/^[A-Z]{1,3}$/i.test(letters)) return undefined;
  const index =
    [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return index < SHEET_COLUMNS ? index : undefined;
}

/** `B2`, `B2:D9` or `B:D`. */
export function a1({ row, column, rows, columns }: Area): string {
  if (rows === SHEET_ROWS) return `${columnLetters(column)}:${columnLetters(column + columns - 1)}`;
  const first = `${columnLetters(column)}${row + 1}`;
  return rows === 1 && columns === 1 ? first : `${first}:${columnLetters(column + columns - 1)}${row + rows}`;
}

/** `'Sheet'!B2`, as a formula on any sheet can use it. */
export function qualified(area: Area): string {
  return `'${area.sheet.replaceAll("'", "''")}'!${a1(area)}`;
}

const SHEET = String.raw`(?:('(?:[^']|'')+'|[\p{L}\p{N}_.]+)!)?`;

/** The source of a pattern for `A1`, `$A$1:B2`, `Sheet!A1` or `'A sheet'!A1`. */
const REFERENCE = String.raw`${SHEET}\$?([A-Za-z]{1,3})\$?(\d{1,7})(?::\$?([A-Za-z]{1,3})\$?(\d{1,7}))?`;

/** The source of a pattern for `A:C` or `Sheet!$A:$C`. */
const COLUMNS_REFERENCE = String.raw`${SHEET}\$?([A-Za-z]{1,3}):\$?([A-Za-z]{1,3})`;

const WHOLE_COLUMNS = new RegExp(`^${COLUMNS_REFERENCE}$`, "u");
const WHOLE_REFERENCE = new RegExp(`^${REFERENCE}$`, "u");

/** `home` is the sheet of a reference that names none. */
export function parseReference(text: string, home: string): Area | undefined {
  const [, sheet = home, left = "", top = "", right = left, bottom = top] = WHOLE_REFERENCE.exec(text) ?? [];
  const [first, last] = [columnIndex(left), columnIndex(right)];
  const [upper, lower] = [Math.min(+top, +bottom), Math.max(+top, +bottom)];
  if (first === undefined || last === undefined || upper < 1 || lower > SHEET_ROWS) return undefined;
  return {
    sheet: sheet !== home && sheet.startsWith("'") ? sheet.slice(1, -1).replaceAll("''", "'") : sheet,
    row: upper - 1,
    column: Math.min(first, last),
    rows: lower - upper + 1,
    columns: Math.abs(last - first) + 1,
  };
}

export function parseColumns(text: string, home: string): Area | undefined {
  const [, sheet, left, right] = WHOLE_COLUMNS.exec(text) ?? [];
  return left ? parseReference(`${sheet ? `${sheet}!` : ""}${left}1:${right}${SHEET_ROWS}`, home) : undefined;
}
