// A workbook that remembers what it has read, for jobs that follow thousands of formulas.
import type { Cell } from "../../functions/boundary/cells";
import { cellAt, intersection, type Area } from "../../functions/boundary/address";
import type { Contents, Workbook } from "./workbook";

/** One request's worth. */
const TILE = { rows: 400, columns: 25 } as const;

function remembered<K, T>(store: Map<K, T>, key: K, make: () => T): T {
  const value = store.get(key) ?? make();
  store.set(key, value);
  return value;
}

export function snapshotOf(workbook: Workbook): Workbook {
  const areas = new Map<string, Promise<Area | undefined>>();
  const tiles = new Map<string, Promise<Contents>>();
  const usedArea = (sheet: string): Promise<Area | undefined> =>
    remembered(areas, sheet, () => workbook.usedArea(sheet));
  let names: ReturnType<Workbook["names"]> | undefined;

  async function read(area: Area): Promise<Contents> {
    const values = Array.from({ length: area.rows }, () => Array<Cell>(area.columns).fill(null));
    const formulas = Array.from({ length: area.rows }, () => Array<string>(area.columns).fill(""));
    const used = await usedArea(area.sheet);
    const filled = used && intersection(area, { ...used, sheet: area.sheet });
    if (!filled) return { values, formulas };

    const [bottom, right] = [filled.row + filled.rows, filled.column + filled.columns];
    for (let row = filled.row - (filled.row % TILE.rows); row < bottom; row += TILE.rows) {
      for (
        let column = filled.column - (filled.column % TILE.columns);
        column < right;
        column += TILE.columns
      ) {
        const tile = intersection({ sheet: used.sheet, row, column, ...TILE }, used) ?? filled;
        const contents = await remembered(tiles, `${row}:${column}:${area.sheet}`, () => workbook.read(tile));
        for (let r = Math.max(row, filled.row); r < Math.min(row + TILE.rows, bottom); r++) {
          const [toValues = [], toFormulas = []] = [values[r - area.row], formulas[r - area.row]];
          for (let c = Math.max(column, filled.column); c < Math.min(column + TILE.columns, right); c++) {
            toValues[c - area.column] = contents.values[r - tile.row]?.[c - tile.column] ?? null;
            toFormulas[c - area.column] = contents.formulas[r - tile.row]?.[c - tile.column] ?? "";
          }
        }
      }
    }
    return { values, formulas };
  }

  /** A formula spills only if the cell below it or beside it holds a value and no formula. */
  async function spillOf(cell: Area): Promise<Area | undefined> {
    const { values, formulas } = await read({
      ...cellAt(cell.sheet, cell.row, cell.column),
      rows: 2,
      columns: 2,
    });
    const isFree = (row: number, column: number): boolean =>
      !formulas[row]?.[column] && values[row]?.[column] !== null;
    return !formulas[0]?.[0] || isFree(1, 0) || isFree(0, 1) ? workbook.spillOf(cell) : undefined;
  }

  return { ...workbook, usedArea, read, spillOf, names: () => (names ??= workbook.names()) };
}
