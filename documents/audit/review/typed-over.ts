// Numbers typed into a column that is otherwise formulas.
import { cellAt, intersection, type Area } from "../../../functions/boundary/address";
import { callsAddIn } from "../../formulas/cell-formula";
import { areaOf, tokensOf } from "../../formulas/syntax";
import { cellText, placeText } from "../../workbook/cell-text";
import type { Contents } from "../../workbook/workbook";
import type { Findings } from "./findings";
import { TEXTS } from "./texts";

/** What the copies of a filled-down formula share. */
function shapeOf(formula: string): string {
  return tokensOf(formula)
    .map((token) => (areaOf(token, "") ? "ref" : token.toUpperCase()))
    .join(" ");
}

/**
 * A run of numbers is suspect between two formulas of one shape, or beside a longer run of ESB formulas of one
 * shape. Inputs above a few formulas that use them are neither.
 */
export function findTypedOver(
  area: Area,
  { values, formulas }: Contents,
  spills: readonly Area[],
  findings: Findings,
): void {
  for (let column = 0; column < area.columns; column++) {
    const at = (row: number): Area => cellAt(area.sheet, area.row + row, area.column + column);
    const crossing = spills.filter((spill) => intersection(spill, { ...at(0), rows: area.rows }));
    const textAt = (row: number): string => formulas[row]?.[column] ?? "";
    const isTyped = (row: number): boolean =>
      typeof values[row]?.[column] === "number" &&
      !textAt(row) &&
      !crossing.some((spill) => intersection(spill, at(row)));

    for (let first = 0; first < area.rows; first++) {
      if (!isTyped(first)) continue;
      let end = first + 1;
      while (isTyped(end)) end++;
      const count = end - first;
      const repeats = (from: number, step: number): boolean => {
        if (!callsAddIn(textAt(from))) return false;
        const shape = shapeOf(textAt(from));
        for (let i = 1; i <= count; i++) if (shapeOf(textAt(from + i * step)) !== shape) return false;
        return true;
      };
      const isBetween =
        textAt(first - 1) !== "" && textAt(end) !== "" && shapeOf(textAt(first - 1)) === shapeOf(textAt(end));
      const model = isBetween || repeats(first - 1, -1) ? first - 1 : repeats(end, 1) ? end : undefined;
      for (let row = first; model !== undefined && row < end; row++) {
        const value = cellText(values[row]?.[column] ?? null);
        findings.add("typed", at(row), () => ({
          message: { text: TEXTS.typed, values: { value, cell: placeText(at(model), area.sheet) } },
        }));
      }
      first = end;
    }
  }
}
