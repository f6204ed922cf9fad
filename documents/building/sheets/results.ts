// A building's results as its sheet shows them now, and the class that each takes in a drawing.
import { cellAt, type Area } from "../../../functions/boundary/address";
import type { Cell } from "../../../functions/boundary/cells";
import { STATUS, STATUSES } from "../../../functions/texts/status";
import { UNKNOWN } from "../../../importers/building/report";
import { cellText } from "../../workbook/cell-text";
import { readSheet } from "../../workbook/kept-table";
import type { Workbook } from "../../workbook/workbook";

/** In a function's note, it marks a value that the import left for the user. The column is then incomplete, not invalid. */
export const QUOTED_UNKNOWN = `"${UNKNOWN}"`;

export interface ColumnResult {
  readonly id: string;
  readonly status: string;
  readonly ratio: number | undefined;
  /** Its whole row. */
  readonly area: Area;
  readonly cells: Readonly<Record<string, Cell>>;
}

/** By id. The table is found by its headers, wherever rows inserted above have moved it. */
export async function readResults(workbook: Workbook, sheet: string): Promise<Map<string, ColumnResult>> {
  const { values } = await readSheet(workbook, sheet);
  const top = values.findIndex((line) => line.includes("id") && line.includes("estado"));
  const headers = (values[top] ?? []).map((cell) => cellText(cell).replace(/ \(.*/, ""));
  const [column, last] = [headers.indexOf("id"), headers.indexOf("nota")];
  const results = new Map<string, ColumnResult>();
  values.forEach((line, row) => {
    if (top < 0 || row <= top) return;
    // From the right, so that a column of the user's with the same header does not stand for ours.
    const cells = Object.fromEntries(
      headers.map((header, at) => [header, line[at] ?? null] as const).reverse(),
    );
    const id = cellText(cells.id ?? null);
    const ratio = typeof cells.relacion === "number" ? cells.relacion : undefined;
    const area = { ...cellAt(sheet, row, column), columns: Math.max(1, last - column + 1) };
    if (id) results.set(id, { id, status: cellText(cells.estado ?? null), ratio, area, cells });
  });
  return results;
}

/** From the one that most asks for attention. */
export const BANDS = ["fails", "open", "high", "middle", "low", "unchecked"] as const;

export type Band = (typeof BANDS)[number];

/** The largest ratio of each band that passes. */
export const BAND_LIMITS = { low: 0.7, middle: 0.9, high: 1 } as const;

/** Only `cumple` is ever drawn as a pass, whatever the ratio. */
export function bandOf(result: Pick<ColumnResult, "status" | "ratio"> | undefined): Band {
  if (!result) return "unchecked";
  const { status, ratio } = result;
  if (status === STATUS.passes && ratio !== undefined)
    return ratio <= BAND_LIMITS.low ? "low" : ratio <= BAND_LIMITS.middle ? "middle" : "high";
  return Object.values(STATUSES).some(({ word, tone }) => word === status && tone === "bad")
    ? "fails"
    : "open";
}

/** Negative when `a` is the worse. */
export function byAttention(a: ColumnResult | undefined, b: ColumnResult | undefined): number {
  return BANDS.indexOf(bandOf(a)) - BANDS.indexOf(bandOf(b)) || (b?.ratio ?? 0) - (a?.ratio ?? 0);
}

/** Rounded up, so that a column that fails never reads 1.00. */
export function ratioText(ratio: number): string {
  return (Math.ceil(ratio * 100 - 1e-9) / 100).toFixed(2);
}
