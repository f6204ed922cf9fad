// The least calculation that lets a formula reach the real functions: one ESB call, whose arguments are literals,
// ranges, a table's column, `@range` or `IF(range="","",range)`. It runs once, when the formula is entered.
import { treeOf, ownName, calleeOf } from "../../../documents/formulas/syntax";
import { findFunction } from "../../../functions/catalogue";

/** By the number under which office.js reports them. */
const THROWN = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!" };

function argumentOf(node, sheet, row) {
  if (node.type === "Literal") return [[node.value]];
  if (node.kind === "table") {
    const [, name, header] = /^(.+)\[(.+)\]$/.exec(node.value);
    const table = sheet.tables.find((known) => known.name === name);
    const at = sheet.GetRangeByIndexes(table.row, table.column, 1, table.columns).Values[0].indexOf(header);
    return sheet.GetRangeByIndexes(table.row + 1, table.column + at, table.rows - 1, 1);
  }
  if (node.type === "ReferenceIdentifier") return sheet.range(node.value);
  if (node.operator === "@")
    return sheet.GetRangeByIndexes(row, sheet.range(node.arguments[0].value).ColumnIndex, 1, 1);
  if (calleeOf(node) === "IF") return sheet.range(node.arguments[2].value).Values;
  throw new Error(`The fake host cannot calculate a ${node.type}.`);
}

/** `errorNames` gives what a cell shows for an error, as in a host that translates them. */
export function calculateFormulas(excel, { errorNames = {} } = {}) {
  const cellOf = (value) =>
    typeof value === "object" ? { value: errorNames[value.code] ?? value.code, isError: true } : { value };
  excel.book.onFormula = async (sheet, row, column, cell) => {
    Object.assign(cell, cellOf({ code: "#BUSY!" }));
    const call = treeOf(cell.formula);
    const { name, parameters } = findFunction(ownName(calleeOf(call)));
    const args = Object.keys(parameters).map((_, at) =>
      call.arguments[at] ? argumentOf(call.arguments[at], sheet, row) : null,
    );
    const outcome = await excel.call(name, ...args);
    const rows = outcome.failed ? [[{ code: outcome.code ?? THROWN[outcome.errorCode] }]] : outcome.value;
    for (const [r, line] of rows.entries()) {
      for (const [c, value] of line.entries()) {
        const origin = r + c === 0 ? { formula: cell.formula } : { isSpilled: true };
        sheet.cells.set(`${row + r}:${column + c}`, { ...cellOf(value), ...origin });
      }
    }
    const area = { sheet: sheet.Name, row, column, rows: rows.length, columns: rows[0].length };
    if (area.rows * area.columns > 1) sheet.spills.push(area);
  };
}
