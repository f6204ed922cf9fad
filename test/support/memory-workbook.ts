import { evaluate } from "../../documents/formulas/evaluate";
import { parseCellFormula } from "../../documents/formulas/cell-formula";
import { cellAt, intersection, parseReference } from "../../functions/boundary/address";
import { CellError } from "../../functions/boundary/cells";
import { surroundingRegion } from "../../sandbox/region";

const isFormula = (cell) => typeof cell === "string" && cell.startsWith("=");

/**
 * A Workbook over rows from A1 of the sheet "Hoja". Text that begins with "=" is a formula, whose value is 0
 * until `calculate`. An object is a cell as it is stored: `{ value, formula }`.
 */
export function memoryWorkbook(
  rows,
  selected = "A1",
  { sheets = {}, defined = [], tables = [], merges = [] } = {},
) {
  const stored = (cell) => {
    if (isFormula(cell)) return { formula: cell, value: 0 };
    return typeof cell === "object" && cell && !(cell instanceof CellError) ? cell : { value: cell };
  };
  const book = new Map(
    Object.entries({ Hoja: rows, ...sheets }).map(([name, grid]) => [
      name,
      grid.map((line) => line.map(stored)),
    ]),
  );
  const spills = [];
  const at = (sheet, row, column) => book.get(sheet)[row]?.[column] ?? { value: null };
  const put = ({ sheet, row, column }, cells) =>
    cells.forEach((line, r) =>
      line.forEach((cell, c) => ((book.get(sheet)[row + r] ??= [])[column + c] = cell)),
    );
  const mapCells = ({ sheet, row, column, rows: height, columns }, of) =>
    Array.from({ length: height }, (_, r) =>
      Array.from({ length: columns }, (_, c) => of(at(sheet, row + r, column + c))),
    );

  const settings = new Map();

  const workbook = {
    setting: async (key) => settings.get(key),
    saveSetting: async (key, text) => void settings.set(key, text),
    selected: parseReference(selected, "Hoja"),
    selection: async () => workbook.selected,
    select: async (area) => void (workbook.selected = area),
    region: async (cell) =>
      surroundingRegion(cell, (row, column) => at(cell.sheet, row, column).value !== null),
    async usedArea(sheet) {
      const grid = book.get(sheet);
      const columns = grid.reduce((most, { length }) => Math.max(most, length), 0);
      return columns > 0 ? { sheet, row: 0, column: 0, rows: grid.length, columns } : undefined;
    },
    spillOf: async (cell) => spills.find((area) => intersection(area, cell)),
    merges: async (area) =>
      merges.map((text) => parseReference(text, "Hoja")).filter((merge) => intersection(merge, area)),
    names: async () => ({ defined, tables }),
    read: async (area) => ({
      values: mapCells(area, ({ value }) => value ?? null),
      formulas: mapCells(area, ({ formula }) => formula ?? ""),
    }),
    write: async (area, entries) =>
      put(
        area,
        entries.map((line) =>
          line.map((entry) => (entry?.formula ? { ...entry, value: 0 } : { value: entry })),
        ),
      ),
    copyValues: async (from, sheet) =>
      put(
        { ...from, sheet },
        mapCells(from, ({ value }) => ({ value })),
      ),
    format: async () => undefined,
    colour: async () => undefined,
    sheetNames: async () => [...book.keys()],
    addSheet: async (name) => void book.set(name, []),

    /** Gives each formula the result of its first ESB call, in reading order. */
    async calculate() {
      for (const [sheet, grid] of book) {
        for (let row = 0; row < grid.length; row++) {
          for (const [column, { formula } = {}] of (grid[row] ?? []).entries()) {
            const cell = cellAt(sheet, row, column);
            const call = formula && (await parseCellFormula(formula, cell, workbook)).calls[0];
            if (!call) continue;
            const result = await evaluate(call, workbook);
            // A host keeps an error's code and drops its message.
            const shown = (value) => ({
              value: value instanceof CellError ? new CellError(value.code) : value,
            });
            put(
              cell,
              result.map((line) => line.map(shown)),
            );
            at(sheet, row, column).formula = formula;
            const area = { ...cell, rows: result.length, columns: result[0].length };
            if (area.rows * area.columns > 1) spills.push(area);
          }
        }
      }
      return workbook;
    },
  };
  return workbook;
}
