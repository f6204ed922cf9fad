import type { Area } from "../../functions/boundary/address";
import { rangeOf } from "./range";

/** Excel's own paste keeps text as text and errors as errors, and moves no cell through the add-in. */
export async function copyValues(context: Excel.RequestContext, from: Area, sheet: string): Promise<void> {
  const columns = Array.from({ length: from.column + from.columns }, (_, column) => ({
    ...from,
    column,
    rows: 1,
    columns: 1,
  }));
  const widths = columns.map((cell) => ({ cell, format: rangeOf(context, cell).format.load("columnWidth") }));
  await context.sync();

  const [source, target] = [rangeOf(context, from), rangeOf(context, { ...from, sheet })];
  // Values first: they cannot be pasted over the merged cells that the formats bring.
  target.copyFrom(source, "Values");
  target.copyFrom(source, "Formats");
  for (const { cell, format } of widths) {
    rangeOf(context, { ...cell, sheet }).format.columnWidth = format.columnWidth;
  }
}
