// Works out the array formulas that the pane writes, handing their ranges to the functions as a host's profile would.
// The spreadsheet's own functions follow their documentation, and only as far as those formulas use them.
import { areaOf, calleeOf, ownName, treeOf } from "../../documents/formulas/syntax";
import { cellAt, intersection, qualified } from "../../functions/boundary/address";
import { CellError } from "../../functions/boundary/cells";
import { findFunction } from "../../functions/catalogue";
import { asReceived, isTooLarge } from "./fake-excel/profiles";

const isError = (cell) => cell instanceof CellError;

function cellwise(grids, operate) {
  const [rows, columns] = [
    Math.max(...grids.map((grid) => grid.length)),
    Math.max(...grids.map(([top]) => top.length)),
  ];
  const at = (list, index) => list[list.length === 1 ? 0 : index];
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) =>
      operate(...grids.map((grid) => at(at(grid, row), column))),
    ),
  );
}

const comparable = (cell) => (typeof cell === "string" ? cell.toLowerCase() : cell);
const equal = (a, b) => (a === null ? b === "" || b === 0 : comparable(a) === comparable(b));

const OPERATORS = {
  "=": equal,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "+": (a, b) => +a + +b,
  "*": (a, b) => a * b,
  "&": (a, b) => `${a ?? ""}${b ?? ""}`,
};

function matches(keys, among) {
  const places = new Map(among.map(([cell], at) => [comparable(cell), at + 1]).reverse());
  return cellwise([keys], (key) => places.get(comparable(key)) ?? new CellError("#N/A"));
}

const NATIVES = {
  IF: (...args) => cellwise(args, (test, yes, no) => (isError(test) ? test : test ? yes : no)),
  IFERROR: (...args) => cellwise(args, (value, otherwise) => (isError(value) ? otherwise : value)),
  ISBLANK: (cells) => cellwise([cells], (cell) => cell === null),
  TRIM: (cells) =>
    cellwise([cells], (cell) =>
      String(cell ?? "")
        .replace(/ +/g, " ")
        .trim(),
    ),
  ROWS: (cells) => [[cells.length]],
  SEQUENCE: ([[count]]) => Array.from({ length: count }, (_, at) => [at + 1]),
  XMATCH: matches,
  XLOOKUP: (keys, among, values, [[absent]]) =>
    cellwise([matches(keys, among)], (at) => (isError(at) ? absent : values[at - 1][0])),
  INDEX: (values, places) => cellwise([places], (at) => values[at - 1][0]),
  FILTER: (rows, kept) => rows.filter((_, at) => kept[at][0]),
  DROP: (rows, [[count]]) => (rows.length > count ? rows.slice(count) : [[new CellError("#CALC!")]]),
  VSTACK: (...grids) => grids.flat(),
};

/** The workbook, with `spill(sheet, row, column)` to work out a formula and those whose spills it names. */
export function onHost(workbook, host) {
  const spills = new Map();
  const calls = [];

  async function read(area) {
    const { values, formulas } = await workbook.read(area);
    for (const spill of spills.values()) {
      const common = intersection(spill.area, area);
      for (let row = common?.row; row < common?.row + common?.rows; row++)
        for (let column = common.column; column < common.column + common.columns; column++)
          values[row - area.row][column - area.column] =
            spill.rows[row - spill.area.row][column - spill.area.column];
    }
    return { values, formulas };
  }

  async function valueOf(node, sheet) {
    if (!node) return null;
    if (node.type === "Literal") return [[node.value]];
    if (node.type === "ReferenceIdentifier") return (await read(areaOf(node.value, sheet))).values;
    if (node.operator === "#") {
      const anchor = areaOf(node.arguments[0].value, sheet);
      return spill(anchor.sheet, anchor.row, anchor.column);
    }
    const args = [];
    for (const arg of node.arguments) args.push(await valueOf(arg, sheet));
    if (node.type === "UnaryExpression") return cellwise(args, (value) => -value);
    if (node.operator)
      return cellwise(args, (a, b) => [a, b].find(isError) ?? OPERATORS[node.operator](a, b));
    const name = ownName(calleeOf(node));
    if (!name) return NATIVES[calleeOf(node)](...args);
    if (isTooLarge(args, host)) return [[new CellError("#CALC!")]];
    const result = findFunction(name).call(asReceived(args, host));
    calls.push({ name, args, bytes: Buffer.byteLength(JSON.stringify(result)) });
    return result;
  }

  async function spill(sheet, row, column) {
    const cell = cellAt(sheet, row, column);
    if (!spills.has(qualified(cell))) {
      const rows = await valueOf(treeOf((await workbook.read(cell)).formulas[0][0]), sheet);
      const area = { ...cell, rows: rows.length, columns: rows[0].length };
      expect([...spills.values()].filter((other) => intersection(other.area, area))).toEqual([]);
      spills.set(qualified(cell), { area, rows });
    }
    return spills.get(qualified(cell)).rows;
  }

  return {
    ...workbook,
    calls,
    read,
    spill,
    selection: async () => workbook.selected,
    spillOf: async (cell) => [...spills.values()].find(({ area }) => intersection(area, cell))?.area,
    async usedArea(sheet) {
      const areas = [...spills.values()].map(({ area }) => area).filter((area) => area.sheet === sheet);
      const used = await workbook.usedArea(sheet);
      const rows = Math.max(used?.rows ?? 0, ...areas.map((area) => area.row + area.rows));
      const columns = Math.max(used?.columns ?? 0, ...areas.map((area) => area.column + area.columns));
      return used && { ...used, rows, columns };
    },
  };
}
