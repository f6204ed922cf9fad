// The spreadsheet's own functions that people most often put inside an ESB call.
import {
  CellError,
  INVALID,
  NO_ANSWER,
  type Argument,
  type Cell,
  type Grid,
  type Literal,
} from "../../functions/boundary/cells";
import { formatNumber } from "../../functions/boundary/numbers";
import { literalText } from "../../functions/formulas";

type Native = (args: readonly Argument[]) => Grid;

/** The pane's stand-in for a value that it will not guess, such as that of an approximate lookup. */
export const NOT_FOLLOWED = new CellError(INVALID, {
  es: "El panel no puede calcular un argumento de esta fórmula. Póngalo en una celda propia.",
  en: "The pane cannot work out an argument of this formula. Put it in a cell of its own.",
});

/** Cell by cell, where a single row or column repeats. The first error among the operands is the result. */
function cellwise(args: readonly Argument[], operate: (cells: (Literal | null)[]) => Cell): Grid {
  const grids = args.map((grid) => grid ?? [[null]]);
  const rows = Math.max(...grids.map(({ length }) => length));
  const columns = Math.max(...grids.map(([first]) => first?.length ?? 1));
  const element = (row: number, column: number): Cell => {
    const cells: (Literal | null)[] = [];
    for (const grid of grids) {
      const line = grid[grid.length === 1 ? 0 : row];
      const cell = line?.[line.length === 1 ? 0 : column];
      if (cell === undefined) return new CellError(NO_ANSWER);
      if (cell instanceof CellError) return cell;
      cells.push(cell);
    }
    return operate(cells);
  };
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => element(row, column)),
  );
}

/** Arithmetic, in which a blank is 0. */
export function elementwise(args: readonly Argument[], operate: (...values: number[]) => number): Grid {
  return cellwise(args, (cells) => {
    if (cells.some((cell) => typeof cell === "string")) return new CellError(INVALID);
    const result = operate(...cells.map(Number));
    return Number.isFinite(result) ? result : new CellError(Number(cells.at(-1)) === 0 ? "#DIV/0!" : "#NUM!");
  });
}

/** The operator `&`. Excel writes a number with 15 digits. */
export function joined(args: readonly Argument[]): Grid {
  const text = (cell: Literal | null): string =>
    typeof cell === "number"
      ? formatNumber(cell, 15)
      : typeof cell === "boolean"
        ? literalText(cell)
        : (cell ?? "");
  return cellwise(args, (cells) => cells.map(text).join(""));
}

function aggregate(combine: (a: number, b: number) => number): Native {
  return (args) => {
    const cells = args.flatMap((grid) => grid?.flat() ?? []);
    const numbers = cells.filter((cell) => typeof cell === "number");
    const error = cells.find((cell) => cell instanceof CellError);
    return [[error ?? (numbers.length > 0 ? numbers.reduce((a, b) => combine(a, b)) : 0)]];
  };
}

/** Undefined for an argument that is omitted or holds several cells. */
function single(grid: Argument | undefined): Cell | undefined {
  return grid?.length === 1 && grid[0]?.length === 1 ? grid[0][0] : undefined;
}

function exactMatch(key: Cell | undefined, among: readonly (Cell | undefined)[]): number | CellError {
  if (key instanceof CellError) return key;
  if (key === undefined || (typeof key === "string" && /[*?~]/.test(key))) return NOT_FOLLOWED;
  const plain = (cell: Cell | undefined): unknown => (typeof cell === "string" ? cell.toLowerCase() : cell);
  const index = key === null ? -1 : among.findIndex((cell) => plain(cell) === plain(key));
  return index < 0 ? new CellError(NO_ANSWER) : index;
}

function pick(grid: Argument | undefined, row: Cell | undefined, column: Cell | undefined): Cell {
  if (row instanceof CellError) return row;
  if (column instanceof CellError) return column;
  if (typeof row !== "number" || typeof column !== "number" || row < 1 || column < 1) return NOT_FOLLOWED;
  const cell = grid?.[Math.floor(row) - 1]?.[Math.floor(column) - 1];
  return cell === undefined ? new CellError("#REF!") : cell;
}

const fromOne = (index: number | CellError): Cell => (index instanceof CellError ? index : index + 1);
const isExact = (mode: Argument | undefined): boolean => single(mode) === 0 || single(mode) === false;

export const NATIVES = {
  ABS: (args) => elementwise(args, Math.abs),
  SQRT: (args) => elementwise(args, Math.sqrt),
  PI: () => [[Math.PI]],
  SUM: aggregate((a, b) => a + b),
  MAX: aggregate(Math.max),
  MIN: aggregate(Math.min),
  MATCH: ([key, list, mode]) => [
    [isExact(mode) ? fromOne(exactMatch(single(key), list?.flat() ?? [])) : NOT_FOLLOWED],
  ],
  INDEX([grid, first, second]) {
    if (second !== undefined) return [[pick(grid, single(first), single(second))]];
    if (grid?.length === 1) return [[pick(grid, 1, single(first))]];
    return [[grid?.[0]?.length === 1 ? pick(grid, single(first), 1) : NOT_FOLLOWED]];
  },
  VLOOKUP([key, table, column, mode]) {
    const row = exactMatch(single(key), table?.map(([first]) => first) ?? []);
    return [[isExact(mode) ? pick(table, fromOne(row), single(column)) : NOT_FOLLOWED]];
  },
  XLOOKUP([key, keys, values, ...modes]) {
    const isPlain = modes.length === 0 && keys?.[0]?.length === 1 && values?.[0]?.length === 1;
    return [[isPlain ? pick(values, fromOne(exactMatch(single(key), keys.flat())), 1) : NOT_FOLLOWED]];
  },
} satisfies Record<string, Native>;

export type NativeName = keyof typeof NATIVES;

export function isNative(name: string): name is NativeName {
  return Object.hasOwn(NATIVES, name);
}
