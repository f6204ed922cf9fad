// What a workbook's formulas can refer to besides cells: spills, defined names and tables.
import type { Area } from "../../functions/boundary/address";
import { areaOf, BOUNDS, rangeOf } from "./range";
import type { Names } from "../../documents/workbook/workbook";

export async function readSpill(context: Excel.RequestContext, cell: Area): Promise<Area | undefined> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.12")) return undefined;
  const range = rangeOf(context, cell);
  const parent = range.getSpillParentOrNullObject().load("rowIndex");
  await context.sync();
  const spill = (parent.isNullObject ? range : parent).getSpillingToRangeOrNullObject().load(BOUNDS);
  await context.sync();
  return spill.isNullObject ? undefined : areaOf(spill, cell.sheet);
}

export async function readNames(context: Excel.RequestContext): Promise<Names> {
  const NAME = ["items/name", "items/formula"];
  const sheets = context.workbook.worksheets.load("items/name");
  const global = context.workbook.names.load(NAME);
  await context.sync();
  const local = sheets.items.map(({ name: sheet, names, tables }) => ({
    sheet,
    names: names.load(NAME),
    tables: tables.load(["items/name", "items/showHeaders", "items/showTotals"]),
  }));
  await context.sync();
  const tables = local.flatMap(({ sheet, tables: { items } }) =>
    items.map((table) => ({
      sheet,
      table,
      range: table.getRange().load(BOUNDS),
      columns: table.columns.load("items/name"),
    })),
  );
  await context.sync();
  return {
    defined: [{ sheet: undefined, names: global }, ...local].flatMap(({ sheet, names }) =>
      names.items.map(({ name, formula }) => ({ name, sheet, formula: String(formula) })),
    ),
    tables: tables.map(({ sheet, table, range, columns }) => ({
      name: table.name,
      area: areaOf(range, sheet),
      headers: columns.items.map(({ name }) => name),
      hasHeader: table.showHeaders,
      hasTotals: table.showTotals,
    })),
  };
}
