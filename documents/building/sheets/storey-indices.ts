// The stability indices that a building's columns take, as its sheet of storeys shows them now.
import { cellAt, type Area } from "../../../functions/boundary/address";
import { cellText } from "../../workbook/cell-text";
import { readSheet } from "../../workbook/kept-table";
import type { Workbook } from "../../workbook/workbook";

export interface ShownIndex {
  readonly id: string;
  /** Undefined where the sheet has no number for it. */
  readonly index: number | undefined;
  readonly area: Area;
}

/** Those with no number first, and then from the largest. */
export async function readStoreyIndices(workbook: Workbook, sheet: string): Promise<ShownIndex[]> {
  const [headers = [], ...rows] = (await readSheet(workbook, sheet)).values;
  const [names, values] = [headers.indexOf("id"), headers.indexOf("indice")];
  const size = ({ index }: ShownIndex): number => index ?? Number.MAX_VALUE;
  return rows
    .flatMap((cells, row) => {
      const [id, value] = [cellText(cells[names] ?? null), cells[values]];
      const area = cellAt(sheet, row + 1, Math.max(0, values));
      return id ? { id, index: typeof value === "number" ? value : undefined, area } : [];
    })
    .sort((a, b) => size(b) - size(a));
}
