// Numbers and words out of the rows of a reliability table.
import type { Records } from "../../functions/calling";

export type Row = Records[number];

/** NaN where the cell holds none. */
export function numberIn(row: Row | undefined, header: string): number {
  const value = row?.[header];
  return typeof value === "number" ? value : NaN;
}

export function textIn(row: Row | undefined, header: string): string {
  return String(row?.[header] ?? "");
}

export function fixed(value: number, decimals: number): string {
  return Number.isNaN(value) ? "—" : value.toFixed(decimals);
}
