// Large reads and writes, in requests that stay far below the 5 MB that Excel on the web allows.
import { cellAt, type Area } from "../../functions/boundary/address";
import type { Grid } from "../../functions/boundary/cells";
import { pause, type Progress } from "../../functions/boundary/slices";
import type { Entry } from "../../importers/files/entry";
import type { Contents, Workbook } from "./workbook";

const CELLS_PER_REQUEST = 10_000;

async function inBlocks(
  area: Area,
  progress: Progress | undefined,
  request: (block: Area, offset: number) => Promise<void>,
): Promise<void> {
  const height = Math.max(1, Math.floor(CELLS_PER_REQUEST / area.columns));
  for (let offset = 0; offset < area.rows; offset += height) {
    const rows = Math.min(height, area.rows - offset);
    // Lets the pane paint its progress, which a host that answers at once would not.
    if (offset > 0) await pause();
    await request({ ...area, row: area.row + offset, rows }, offset);
    progress?.((offset + rows) / area.rows);
  }
}

export async function readAll(workbook: Workbook, area: Area, progress?: Progress): Promise<Contents> {
  const blocks: Contents[] = [];
  await inBlocks(area, progress, async (block) => {
    blocks.push(await workbook.read(block));
  });
  return {
    values: blocks.flatMap(({ values }) => values),
    formulas: blocks.flatMap(({ formulas }) => formulas),
  };
}

export function writeAll(
  workbook: Workbook,
  area: Area,
  entries: Grid<Entry>,
  progress?: Progress,
): Promise<void> {
  return inBlocks(area, progress, (block, offset) =>
    workbook.write(block, entries.slice(offset, offset + block.rows)),
  );
}

/** The cells that writing to an area would destroy. A formula that shows nothing counts. */
export async function filledCells(workbook: Workbook, area: Area, progress?: Progress): Promise<Area[]> {
  const { values, formulas } = await readAll(workbook, area, progress);
  return values.flatMap((line, row) =>
    line.flatMap((value, column) =>
      value !== null || formulas[row]?.[column]
        ? cellAt(area.sheet, area.row + row, area.column + column)
        : [],
    ),
  );
}
