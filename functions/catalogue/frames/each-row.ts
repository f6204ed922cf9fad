import { item } from "../../../src/numerics/lists";
import { CellError, MAX_MESSAGE, quoted } from "../../boundary/cells";
import type { Parameters } from "../../boundary/parameter";
import { LANGUAGES } from "../../language";
import type { Table } from "../../tables/table";

/** Reads each row that is not blank. A refusal says which table and which row, by its label where it has one. */
export function eachRow<P extends Parameters, T>(
  name: string,
  rows: Table<P>,
  key: (keyof P & string) | undefined,
  read: (row: number) => T,
): { items: T[]; positions: (number | undefined)[] } {
  const items: T[] = [];
  const positions: (number | undefined)[] = [];
  for (let row = 0; row < rows.size; row++) {
    try {
      positions.push(rows.isBlank(row) ? undefined : items.push(read(row)) - 1);
    } catch (error) {
      if (!(error instanceof CellError) || !error.message) throw error;
      const { message } = error;
      const id = key === undefined ? null : rows.cell(row, key);
      const line = (rows.sourceOf(row, item(rows.keys, 0))?.row ?? row) + 1;
      const labelled = typeof id === "object" ? undefined : `${key} ${quoted(id)}`;
      const place = {
        es: `En ${name}, ${labelled ?? `fila ${line}`}`,
        en: `In ${name}, ${labelled ?? `row ${line}`}`,
      };
      const [es = "", en = ""] = LANGUAGES.map((each) =>
        `${place[each]}: ${message[each]}`.slice(0, MAX_MESSAGE),
      );
      throw new CellError(error.code, { es, en });
    }
  }
  return { items, positions };
}
