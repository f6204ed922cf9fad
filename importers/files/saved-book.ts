// A workbook as an .xlsx holds it: cells with their formulas, and their looks.
import type { Cell } from "../../functions/boundary/cells";
import type { Merge } from "./merges";

/** Of the part that holds what .xlsx has no place for. A stored format: see docs/formats.md. */
export const OWN_PART = { namespace: "urn:esbeltez:workbook", format: 1, application: "Esbeltez" } as const;

/** A column's width is stored in widths of a digit, and a row's height in points. */
export const PIXELS_PER_DIGIT = 7;
export const POINTS_PER_PIXEL = 0.75;

export const SIDES = ["left", "right", "top", "bottom"] as const;
export type Side = (typeof SIDES)[number];

/** Colours are `#rrggbb`. Words are those of ECMA-376, 18.8. */
export interface CellStyle {
  readonly bold?: boolean | undefined;
  readonly italic?: boolean | undefined;
  readonly underline?: boolean | undefined;
  readonly strike?: boolean | undefined;
  readonly font?: string | undefined;
  readonly size?: number | undefined;
  readonly colour?: string | undefined;
  readonly fill?: string | undefined;
  readonly numberFormat?: string | undefined;
  readonly horizontal?: string | undefined;
  readonly vertical?: string | undefined;
  readonly wrap?: boolean | undefined;
  readonly borders?: readonly { side: Side; line: string; colour: string }[] | undefined;
}

export const DEFAULT_FONT = { font: "Arial", size: 11 } as const;

export interface SavedCell {
  readonly row: number;
  readonly column: number;
  /** For a formula, its last result. */
  readonly value: Cell;
  /** As files spell it, with prefixes such as `_xlfn.` and no leading `=`. */
  readonly formula?: string | undefined;
  /** The cells that an array formula fills, from this one. */
  readonly array?: { readonly rows: number; readonly columns: number } | undefined;
  /** An index into the workbook's styles. */
  readonly style?: number | undefined;
}

/** A row or a column that is not as the rest. */
export interface Line {
  readonly index: number;
  readonly pixels?: number | undefined;
  readonly hidden?: boolean | undefined;
}

/** Colours cells while a formula, written for the first of them, is true, or while they hold a text. */
export interface SavedRule {
  readonly areas: readonly Merge[];
  readonly when: { readonly formula: string } | { readonly text: string };
  readonly style: CellStyle;
}

export interface SavedTable {
  readonly name: string;
  readonly area: Merge;
  readonly headers: readonly string[];
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
}

export interface SavedSheet {
  readonly name: string;
  readonly hidden: boolean;
  /** Row by row, from left to right. */
  readonly cells: readonly SavedCell[];
  readonly rows: readonly Line[];
  readonly columns: readonly Line[];
  readonly frozen: { readonly rows: number; readonly columns: number };
  readonly merges: readonly Merge[];
  readonly lists: readonly { readonly area: Merge; readonly items: readonly string[] }[];
  readonly rules: readonly SavedRule[];
}

export interface SavedBook {
  readonly sheets: readonly SavedSheet[];
  readonly active: number;
  readonly styles: readonly CellStyle[];
  /** `sheet` is the scope of a name that is not the whole workbook's. */
  readonly names: readonly { name: string; sheet: string | undefined; formula: string }[];
  readonly settings: Readonly<Record<string, string>>;
  /** The sandbox's own record of its charts. */
  readonly charts?: unknown;
}

/** What only reading tells. */
export interface OpenedBook extends SavedBook {
  readonly sheets: readonly (SavedSheet & { readonly tables: readonly SavedTable[] })[];
  /** The sandbox was the last to save it. */
  readonly isOwn: boolean;
  /** False where the file itself asks to be calculated on opening: its results may be placeholders. */
  readonly hasResults: boolean;
}
