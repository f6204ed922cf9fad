// Finds the row, or the rows, of a grid that name a table's columns.
import type { Cell, Grid } from "../boundary/cells";
import { spellsNumber } from "../boundary/numbers";
import type { Parameters } from "../boundary/parameter";
import { holdsValue, isVoid, isWord } from "./blanks";
import { matchHeaders, type Claim } from "./headers";
import { parseUnit } from "../boundary/unit-labels";

/** How many rows of titles and notes may stand above the header. Empty rows do not count. */
export const MAX_TITLE_ROWS = 50;

/** A list of constants above a table can name its keys too, so the search goes a little past the first fit. */
const ROWS_PAST_FIT = 3;

/** How many rows one header may take, besides its row of units. */
const MAX_TIERS = 3;

export type Claims = ReadonlyMap<string, readonly Claim[]>;

export interface Header {
  /** The first and the last of its rows. */
  readonly topRow: number;
  readonly row: number;
  /** The name of each column, from whichever of those rows has it. */
  readonly cells: readonly Cell[];
  readonly claims: Claims;
}

const REQUIRED = new WeakMap<Parameters, readonly string[]>();

export function requiredKeys(columns: Parameters): readonly string[] {
  let keys = REQUIRED.get(columns);
  if (!keys) {
    keys = Object.keys(columns).filter((key) => !columns[key]?.fallback || columns[key].requiredWithout);
    REQUIRED.set(columns, keys);
  }
  return keys;
}

/** Whether a header has a required column, or the one that may stand in for it. */
export function provides(claims: Claims, key: string, columns: Parameters): boolean {
  return claims.has(key) || claims.has(columns[key]?.requiredWithout ?? key);
}

/** Whether a row heads a table of this kind, even one that lacks a column. A list of constants names too few. */
export function headsTable(cells: readonly Cell[], columns: Parameters): boolean {
  if (!cells.some(isWord)) return false;
  const claims = matchHeaders(cells, columns);
  const required = requiredKeys(columns);
  return (
    claims.size > 1 && 2 * required.filter((key) => provides(claims, key, columns)).length > required.length
  );
}

const isUnit = (cell: Cell | undefined): cell is string => isWord(cell) && parseUnit(cell) !== undefined;

/** Words alone, and not a row of units. One word by itself, as `k`, may be a name. */
function isTier(cells: readonly Cell[], leastUnits: number): boolean {
  const words = cells.filter(isWord);
  if (words.length === 0 || cells.some(holdsValue)) return false;
  return words.length < leastUnits || !words.every(isUnit);
}

/** A name merged down over the header's rows reaches a function in the top one, with blanks under it. */
function withTiersAbove(grid: Grid, own: Header, columns: Parameters): Header {
  let header = own;
  if (own.row === 0 || !isTier(own.cells, 1)) return own;
  const holdsData = (column: number): boolean =>
    grid.some((cells, row) => row > own.row && !isVoid(cells[column]));
  for (let topRow = own.row - 1; topRow > own.row - MAX_TIERS; topRow--) {
    const upper = grid[topRow] ?? [];
    if (!isTier(upper, 2)) break;
    const { cells: lower, claims } = header;
    const claimed = new Set([...claims.values()].flat().map(({ column }) => column));
    const cells = Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
      const [above, below = null] = [upper[column], lower[column]];
      if (!isWord(above) || claimed.has(column) || !(isVoid(below) || isUnit(below))) return below;
      const isTaken = [...matchHeaders([above], columns).keys()].some((key) => claims.has(key));
      if (isTaken || !holdsData(column)) return below;
      return isUnit(below) ? `${above} (${below.replace(/^\s*[([]|[)\]]\s*$/g, "")})` : above;
    });
    if (cells.some((cell, column) => cell !== (lower[column] ?? null)))
      header = { topRow, row: own.row, cells, claims: matchHeaders(cells, columns) };
  }
  return header;
}

/** The row that names the most columns, with the rows over it that name others. */
export function findHeader(grid: Grid, columns: Parameters): Header | undefined {
  const required = requiredKeys(columns);
  let best: { header: Header; score: number } | undefined;
  let left = MAX_TITLE_ROWS + 1;
  for (let row = 0; row < grid.length && left > 0; row++) {
    const cells = grid[row] ?? [];
    if (cells.every(isVoid)) continue;
    left--;
    const own = { topRow: row, row, cells, claims: matchHeaders(cells, columns) };
    if (own.claims.size === 0) continue;
    const header = withTiersAbove(grid, own, columns);
    const { claims } = header;
    const isWhole = required.length > 0 && required.every((key) => provides(claims, key, columns));
    const score = claims.size + (isWhole ? header.cells.length : 0);
    // The lower tier may only replace a group's title, as b and h do under "Sección".
    const continues = header.topRow === best?.header.row && score === best.score;
    if (score <= (best?.score ?? 0) && !continues) continue;
    best = { header, score };
    if (isWhole && claims.size > 1) left = ROWS_PAST_FIT;
  }
  return best && best.score >= Math.min(2, Object.keys(columns).length) ? best.header : undefined;
}

/** Fewer numbers than this in a row above the header are constants. */
const LEAST_NUMBERS = 3;

/** The first row above the header that belongs to a table: another header with numbers under it, or a whole row of data. */
export function tableAbove(
  grid: Grid,
  { topRow, cells: names, claims }: Header,
  columns: Parameters,
): number | undefined {
  if (topRow === 0) return undefined;
  const required = requiredKeys(columns).flatMap((key) => claims.get(key)?.[0] ?? []);
  const numeric = required.filter(({ key }) => !columns[key]?.isLabel);
  const isNumber = (cell: Cell | undefined): boolean =>
    typeof cell === "string" ? spellsNumber(cell) : typeof cell === "number";
  const fits = (cells: readonly Cell[], shift: number): boolean => {
    // Columns are often numbered 1, 2, 3… over their names.
    const offsets = new Set(numeric.map(({ column }) => Math.abs(Number(cells[column + shift])) - column));
    return (
      offsets.size > 1 &&
      required.every(({ key, column }) =>
        columns[key]?.isLabel ? !isVoid(cells[column + shift]) : isNumber(cells[column + shift]),
      )
    );
  };
  const start = (cells: readonly Cell[]): number => cells.findIndex((cell) => !isVoid(cell));
  const isData = (cells: readonly Cell[]): boolean =>
    numeric.length >= LEAST_NUMBERS && (fits(cells, 0) || fits(cells, start(cells) - start(names)));
  let heading: number | undefined;
  for (let row = 0; row < topRow; row++) {
    const cells = grid[row] ?? [];
    if (cells.every(isVoid)) continue;
    if (!cells.some(holdsValue)) heading = headsTable(cells, columns) ? row : heading;
    else if (heading !== undefined || isData(cells)) return heading ?? row;
  }
  return undefined;
}
