// A column of the sheet as numbers: the same reading for the preview and for the formulas.
import type { Cell, Grid } from "../../functions/boundary/cells";
import { isAmbiguous, spellsNumber, type DecimalMark } from "../../functions/boundary/numbers";
import { MARK_WORDS, NUMERO } from "../../functions/catalogue/number";
import { callText, literalText } from "../../functions/formulas";
import type { Area } from "../../functions/boundary/address";
import type { Field } from "./fields";
import { marksOf } from "./recognise";
import type { FrameTable } from "./table";

export interface Source {
  /** Of the sheet. */
  readonly column: number;
  /** Some of its numbers are stored as text. */
  readonly holdsText: boolean;
  /** Only where a text such as 1,200 needs it. */
  readonly mark: DecimalMark | undefined;
}

function sourceOf(cells: readonly Cell[], column: number, mark: DecimalMark | undefined): Source {
  const texts = cells.filter((cell) => typeof cell === "string");
  return { column, holdsText: texts.some(spellsNumber), mark: texts.some(isAmbiguous) ? mark : undefined };
}

function numbersOf(cells: readonly Cell[], { holdsText, mark }: Source): Grid {
  const range = cells.map((cell) => [cell]);
  return holdsText ? NUMERO.call([range, mark ? [[mark]] : null]) : range;
}

export interface Reading {
  readonly field: Field;
  readonly source: Source;
  readonly cells: readonly Cell[];
  /** One column, with a row for each cell. */
  readonly numbers: Grid;
}

/** The way to read each field. One with no column reads as blanks. */
export function readerOf(table: FrameTable): (field: Field) => Reading {
  const rows = table.values.slice(table.firstRow);
  const marks = marksOf(table.values, table);
  return (field) => {
    const offset = table.mapping[field] ?? -1;
    const cells = rows.map((row) => row[offset] ?? null);
    const source = sourceOf(cells, table.area.column + offset, marks.get(offset));
    return { field, source, cells, numbers: numbersOf(cells, source) };
  };
}

/** Excel's own reading of text goes by the region, and can take 1,5 for 15. */
export function numbersFormula(
  { column, holdsText, mark }: Source,
  rows: Area,
  address: (area: Area) => string,
): string {
  const reference = address({ ...rows, column, columns: 1 });
  return holdsText
    ? callText(NUMERO.name, [reference, mark ? literalText(MARK_WORDS[mark]) : ""])
    : reference;
}
