// The formulas of an opened file, made fit for the sandbox to calculate.
import { cellAt, qualified, type Area } from "../../functions/boundary/address";
import { CellError, type Cell } from "../../functions/boundary/cells";
import type { OpenedBook, SavedCell } from "../../importers/files/saved-book";
import { NOT_CALCULATED } from "../../importers/files/xlsx-cells";
import { definition } from "../formulas/resolve";
import { cellText } from "../workbook/cell-text";
import type { Names } from "../workbook/workbook";
import { fromFileFormula, type Engine } from "./spelling";

/** The sandbox's function that stands in for a formula, and gives `#N/A`. Saved in workbooks: it never changes. */
export const STAND_IN = "SIN_CALCULAR";

/** Its arguments are the file's result and the formula, in pieces that Excel can hold. */
export function standIn(formula: string, result: Cell): string {
  const pieces = [cellText(result).slice(0, 200), ...(formula.match(/[^]{1,120}/gu) ?? [])];
  return `=${STAND_IN}(${pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join(",")})`;
}

/** What the other cells of an uncalculated array hold. Left empty, they would count as zeros. */
export const NO_VALUE = "#N/A";

/** A formula with the results that the file had for it, row by row. `null` where it had an empty text. */
export interface SavedResult {
  readonly area: Area;
  readonly formula: string;
  readonly values: (string | number | boolean | null | { readonly error: string })[];
}

export interface LiveBook {
  /** For each sheet. Formulas are as a cell shows them, and the cells that they spill into are empty. */
  readonly cells: readonly (readonly SavedCell[])[];
  readonly names: Names["defined"];
  readonly uncalculated: readonly Area[];
  /** How many formulas had a reference to a table or a spill, which is now to fixed cells. */
  readonly pinned: number;
  readonly results: readonly SavedResult[];
  /** For the formula of a colour rule. Undefined if it cannot be calculated. */
  ruleFormula(formula: string, at: Area): string | undefined;
}

const keyOf = (row: number, column: number): number => row * 2 ** 14 + column;

export function* cellsOf({ row, column, rows, columns }: Omit<Area, "sheet">): Generator<[number, number]> {
  for (let r = row; r < row + rows; r++) for (let c = column; c < column + columns; c++) yield [r, c];
}

export function liveBook(book: OpenedBook, hasFunction: (name: string) => boolean): LiveBook {
  const spills = new Map<string, Area>();
  for (const { name, cells } of book.sheets) {
    for (const { row, column, array } of cells) {
      if (array) spills.set(qualified(cellAt(name, row, column)), { sheet: name, row, column, ...array });
    }
  }
  const tables = book.sheets.flatMap(({ name, tables }) =>
    tables.map((table) => ({ ...table, area: { ...table.area, sheet: name } })),
  );
  let usable = book.names;
  const engineAt = (at: Area): Engine => ({
    at,
    spills,
    names: { defined: [], tables },
    hasFunction,
    hasName: (wanted) =>
      usable.some(
        ({ name, sheet }) => name.toLowerCase() === wanted.toLowerCase() && (sheet ?? at.sheet) === at.sheet,
      ),
  });

  // A name is dropped if it cannot be calculated, and then so are those that use it.
  const translated = ({
    sheet = "",
    formula,
  }: Names["defined"][number]): ReturnType<typeof fromFileFormula> =>
    fromFileFormula(formula, engineAt(cellAt(sheet, -1, -1)));
  const isFixed = (known: Names["defined"][number]): boolean =>
    definition(known.name, { at: cellAt(known.sheet ?? "", 0, 0), names: { defined: [known], tables } }) !==
    undefined;
  for (let before = -1; before !== usable.length;) {
    before = usable.length;
    const lost = usable.filter((known) => !translated(known).isCalculable || !(book.isOwn || isFixed(known)));
    // With a sheet's own name goes the workbook's of that spelling, which would take its place.
    usable = usable.filter(
      ({ name }) => !lost.some((other) => other.name.toLowerCase() === name.toLowerCase()),
    );
  }

  const [uncalculated, results]: [Area[], SavedResult[]] = [[], []];
  let pinned = 0;
  const cells = book.sheets.map(({ name, cells: saved }) => {
    const byPlace = new Map(saved.map((cell) => [keyOf(cell.row, cell.column), cell]));
    for (const cell of saved) {
      if (!cell.formula) continue;
      const at = cellAt(name, cell.row, cell.column);
      const area = { ...at, ...cell.array };
      const { text, isCalculable, isPinned } = fromFileFormula(cell.formula, engineAt(at));
      const values: SavedResult["values"] = [];
      for (const [row, column] of cellsOf(area)) {
        const { value = null, style } = byPlace.get(keyOf(row, column)) ?? {};
        values.push(value instanceof CellError ? { error: value.code } : value);
        byPlace.set(keyOf(row, column), {
          row,
          column,
          style,
          value: isCalculable ? null : new CellError(NO_VALUE),
        });
      }
      const hasResult = book.hasResults && cell.value !== NOT_CALCULATED;
      const formula = isCalculable ? text : standIn(text, hasResult ? cell.value : null);
      byPlace.set(keyOf(cell.row, cell.column), { ...cell, value: null, formula });
      if (isPinned) pinned++;
      if (!isCalculable || text.startsWith(`=${STAND_IN}(`)) uncalculated.push(at);
      else if (hasResult) results.push({ area, formula, values });
    }
    return [...byPlace.values()];
  });
  return {
    cells,
    names: usable.map((known) => ({ ...known, formula: translated(known).text })),
    uncalculated,
    pinned,
    results,
    ruleFormula(formula, at) {
      const { text, isCalculable, isPinned } = fromFileFormula(formula, engineAt(at));
      return isCalculable && !isPinned ? text : undefined;
    },
  };
}
