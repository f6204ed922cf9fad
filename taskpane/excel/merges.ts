// The merged cells of a range, on Office.js.
import type { Area } from "../../functions/boundary/address";
import { areaOf, BOUNDS, rangeOf } from "./range";

/** Excel gives no answer for a range with more than 512 merges, which a block of this many cells cannot start. */
const CELLS_PER_BLOCK = 1024;
const BLOCKS_PER_REQUEST = 200;

async function mergesIn(context: Excel.RequestContext, blocks: readonly Area[]): Promise<Area[]> {
  const asked = blocks.map(({ sheet, ...bounds }) => ({
    sheet,
    merged: rangeOf(context, { sheet, ...bounds })
      .getMergedAreasOrNullObject()
      .load("areaCount"),
  }));
  await context.sync();
  const found = asked
    .filter(({ merged }) => !merged.isNullObject)
    .map(({ sheet, merged }) => ({ sheet, areas: merged.areas.load(BOUNDS.map((name) => `items/${name}`)) }));
  if (found.length > 0) await context.sync();
  return found.flatMap(({ sheet, areas }) => areas.items.map((range) => areaOf(range, sheet)));
}

/** None before ExcelApi 1.13, which has no way to ask. */
export async function readMerges(context: Excel.RequestContext, area: Area): Promise<Area[]> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.13")) return [];
  const height = Math.max(1, Math.floor(CELLS_PER_BLOCK / area.columns));
  const blocks = Array.from({ length: Math.ceil(area.rows / height) }, (_, index) => ({
    ...area,
    row: area.row + index * height,
    rows: Math.min(height, area.rows - index * height),
  }));
  // A merge that crosses from one block to the next may come with both.
  const byCorner = new Map<string, Area>();
  for (let first = 0; first < blocks.length; first += BLOCKS_PER_REQUEST) {
    for (const merge of await mergesIn(context, blocks.slice(first, first + BLOCKS_PER_REQUEST)))
      byCorner.set(`${merge.row}:${merge.column}`, merge);
  }
  return [...byCorner.values()];
}
