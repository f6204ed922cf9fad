import type { Area } from "../functions/boundary/address";
import { ruleFormula, type ColourRule } from "../documents/workbook/workbook";
import type { Sheet } from "./grid";

/** Univer parses a rule's formula once for every cell. Past this, only the key column is coloured, by its text. */
export const MAX_ROWS_BY_FORMULA = 250;

export function colourRows(sheet: Sheet, area: Area, keyColumn: number, rules: readonly ColourRule[]): void {
  const conditions = rules.flatMap((rule) => [rule.text, ruleFormula(area, keyColumn, rule)]);
  for (const { cfId, rule, ranges } of [...sheet.getConditionalFormattingRules()]) {
    const here = ranges.some(
      ({ startRow, startColumn, endColumn }) =>
        startRow === area.row && startColumn <= keyColumn && keyColumn <= endColumn,
    );
    if (here && "value" in rule && conditions.some((condition) => condition === rule.value)) {
      sheet.deleteConditionalFormattingRule(cfId);
    }
  }

  const wholeRows = area.rows <= MAX_ROWS_BY_FORMULA;
  const { row, column, rows, columns } = wholeRows ? area : { ...area, column: keyColumn, columns: 1 };
  const range = sheet.getRange(row, column, rows, columns).getRange();
  for (const rule of rules) {
    const builder = sheet.newConditionalFormattingRule();
    const condition = wholeRows
      ? builder.whenFormulaSatisfied(ruleFormula(area, keyColumn, rule))
      : builder.whenTextEqualTo(rule.text);
    sheet.addConditionalFormattingRule(
      condition.setBackground(rule.fill).setFontColor(rule.colour).setRanges([range]).build(),
    );
  }
}

/** Takes the styles, the lists and the colour rules from an area. */
export function resetLooks(sheet: Sheet, { row, column, rows, columns }: Area): void {
  for (const { cfId, ranges } of [...sheet.getConditionalFormattingRules()]) {
    const starts = ranges.some(
      ({ startRow, startColumn }) =>
        startRow >= row && startRow < row + rows && startColumn >= column && startColumn < column + columns,
    );
    if (starts) sheet.deleteConditionalFormattingRule(cfId);
  }
  const plain: Record<number, Record<number, { s: null; custom: null }>> = {};
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((r, c, cell) => {
      const isInside = r >= row && r < row + rows && c >= column && c < column + columns;
      if (isInside && (cell?.s ?? cell?.custom)) (plain[r] ??= {})[c] = { s: null, custom: null };
    });
  if (Object.keys(plain).length > 0) sheet.getRange(row, column, rows, columns).setValues(plain);
}
