import { parseReference } from "../../functions/boundary/address";
import type { Grid } from "../../functions/boundary/cells";
import type { Text } from "../../functions/language";
import type { Translate } from "../../functions/message";
import type { Entry } from "../../importers/files/entry";
import { PALETTE } from "../charts/palette";
import { HEADER_FORMAT, type SheetPlan } from "../workbook/new-sheet";
import type { Format } from "../workbook/workbook";

export interface Example {
  readonly name: Text;
  readonly summary: Text;
  /** The rows under the title, from row 3. */
  readonly rows: (t: Translate) => Grid<Entry>;
  /** Of the columns from A, in pixels. */
  readonly widths: readonly number[];
  /** By address. */
  readonly formats: Readonly<Record<string, Format>>;
}

export const HEADER: Format = HEADER_FORMAT;
export const NUMBER_HEADER: Format = { ...HEADER_FORMAT, align: "right" };
export const PUBLISHED: Format = { colour: PALETTE.fixed };

export const LABELS = {
  published: { es: "publicado", en: "published" },
  note: { es: "nota", en: "note" },
} satisfies Record<string, Text>;

export function planOf({ name, summary, rows, widths, formats }: Example, t: Translate): SheetPlan {
  const styled = Object.entries({ A1: { bold: true }, ...formats }).map(([address, format]) => {
    const area = parseReference(address, "");
    if (!area) throw new Error(`${address} is not an address.`);
    return [area, format] as const;
  });
  return {
    name: t(name),
    rows: [[t(summary)], [], ...rows(t)],
    formats: [
      ...widths.map((width, column) => [{ row: 0, column, rows: 1, columns: 1 }, { width }] as const),
      ...styled,
    ],
  };
}
