import type { Grid } from "../../functions/boundary/cells";
import { Problem } from "../../functions/message";
import type { Covered } from "./merges";
import type { ModelFormat } from "./model-text";

/** A sheet of a workbook, or a whole CSV file. */
export interface Sheet {
  readonly name: string;
  /** From A1. Rows may differ in length. */
  readonly rows: Grid;
  /** From a CSV, whose numbers are still text. */
  readonly isText?: boolean;
  /** For the text of a model, which has a line in each row. */
  readonly format?: ModelFormat;
  /** The cells that took their value from a merged one. */
  readonly covered?: readonly Covered[];
  /** For a sheet that a `SheetFilter` turned down, and that has no rows here: how much of it the filter saw. */
  readonly searched?: "whole" | "top";
}

/** Tells from a run of its rows whether a sheet is worth keeping. Runs overlap by `FIRST_ROWS`. */
export type SheetFilter = (rows: Grid) => boolean;

/** Enough for a table's title, its header and its units. */
export const FIRST_ROWS = 30;

/** For one file. Either is about 750,000 rows of element forces. */
export const MAX_UNPACKED_BYTES = 500_000_000;
export const MAX_CELLS = 15_000_000;

export function tooLarge(): Problem {
  return new Problem(
    {
      es: "Pasa del límite de {bytes} MB sin comprimir o {cells} millones de celdas. Divídalo, o exporte menos casos.",
      en: "It is past the limit of {bytes} MB unpacked or {cells} million cells. Split it, or export fewer cases.",
    },
    { bytes: MAX_UNPACKED_BYTES / 1e6, cells: MAX_CELLS / 1e6 },
  );
}

export function widthOf(rows: Grid<unknown>): number {
  return rows.reduce((widest, row) => Math.max(widest, row.length), 0);
}

/** Rows of equal length, as a range has them. */
export function rectangle<T>(rows: Grid<T>): Grid<T | null> {
  const width = widthOf(rows);
  if (rows.length * width > MAX_CELLS) throw tooLarge();
  return rows.map((row) =>
    row.length === width ? row : [...row, ...new Array<null>(width - row.length).fill(null)],
  );
}
