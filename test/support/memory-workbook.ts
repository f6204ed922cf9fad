import { surroundingRegion } from "../../sandbox/region";
import { parseReference } from "../../taskpane/workbook/address";

/** The reading half of a Workbook over rows from A1. Text that begins with "=" is a formula. */
export function memoryWorkbook(rows, selected) {
  const at = (row, column) => rows[row]?.[column] ?? null;
  const isFormula = (cell) => typeof cell === "string" && cell.startsWith("=");
  return {
    selection: async () => parseReference(selected, "Hoja"),
    region: async (cell) => surroundingRegion(cell, (row, column) => at(row, column) !== null),
    async read({ row, column, rows: height, columns }) {
      const cells = Array.from({ length: height }, (_, r) =>
        Array.from({ length: columns }, (_, c) => at(row + r, column + c)),
      );
      return {
        values: cells.map((line) => line.map((cell) => (isFormula(cell) ? 0 : cell))),
        formulas: cells.map((line) => line.map((cell) => (isFormula(cell) ? cell : ""))),
      };
    },
  };
}
