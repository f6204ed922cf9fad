// The values of a workbook. read-excel-file turns error cells into blanks, which a calculation would
// take as omitted data, and has no limit on what it unpacks.
import { decode } from "saxen";
import type { Cell } from "../../functions/boundary/cells";
import { finish, type Work } from "../../src/numerics/work";
import { unmerged, type Merge } from "./merges";
import {
  FIRST_ROWS,
  MAX_CELLS,
  MAX_UNPACKED_BYTES,
  tooLarge,
  widthOf,
  type Sheet,
  type SheetFilter,
} from "./sheet";
import { cellsInto, stringsInto } from "./xlsx-cells";
import { readXml, type Attributes, type XmlHandlers } from "./xml";
import { partsOf, type Part } from "./zip";

/** Which sheets to read. By default, all. */
export interface SheetChoice {
  readonly name?: ((name: string) => boolean) | undefined;
  readonly content?: SheetFilter | undefined;
}

export function* parseXlsx(archive: Uint8Array, choice: SheetChoice = {}): Work<Sheet[]> {
  const parts = partsOf(archive);
  const total = [...parts.values()].reduce((sum, { size }) => sum + size, 0);
  const budget = { bytes: MAX_UNPACKED_BYTES, cells: MAX_CELLS };
  let done = 0;

  const partAt = (target: string = ""): Part => {
    const part = parts.get((target.startsWith("/") ? target.slice(1) : `xl/${target}`).toLowerCase());
    if (!part) throw new Error(`There is no part ${target}.`);
    return part;
  };
  const spend = ({ size }: Part): void => {
    if ((budget.bytes -= size) < 0) throw tooLarge();
  };
  const elements = (target: string, wanted: string): Attributes[] => {
    const found: Attributes[] = [];
    const open: XmlHandlers["open"] = (name, attributes) => name === wanted && found.push(attributes());
    spend(partAt(target));
    finish(readXml(partAt(target), { open }));
    return found;
  };

  const relations = elements("_rels/workbook.xml.rels", "Relationship");
  const strings: string[] = [];
  const shared = relations.find(({ Type }) => Type?.endsWith("/sharedStrings"));
  if (shared) {
    spend(partAt(shared.Target));
    const handlers = stringsInto((text) => strings.push(text));
    for (const bytes of readXml(partAt(shared.Target), handlers)) yield (done += bytes) / total;
  }

  /** Searching keeps no rows, so it has an allowance of its own. Past that, only a sheet's top is searched. */
  let searchable = MAX_UNPACKED_BYTES;
  function* search(part: Part, isWanted: SheetFilter): Work<"found" | "whole" | "top"> {
    const isWhole = part.size <= searchable;
    const rows: Cell[][] = [];
    const allowance = { cells: MAX_CELLS };
    let [from, read] = [0, 0];
    for (const bytes of readXml(part, cellsInto(rows, strings, allowance))) {
      read += bytes;
      if (rows.length - from > FIRST_ROWS + 1) {
        // The last row may go on in the next piece.
        if (isWanted(rows.slice(from, -1))) return "found";
        for (; from < rows.length - FIRST_ROWS; from++) rows[from] = [];
        allowance.cells = MAX_CELLS - rows.length;
      }
      if (!isWhole && (from > 0 || read > 2 ** 24)) return "top";
      yield done / total;
    }
    searchable -= read;
    return isWanted(rows.slice(from)) ? "found" : "whole";
  }

  const sheets: Sheet[] = [];
  for (const attributes of elements("workbook.xml", "sheet")) {
    const name = decode(attributes.name ?? "");
    const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(":id")) ?? [];
    const relation = relations.find(({ Id }) => Id === id);
    if (!relation?.Type?.endsWith("/worksheet") || choice.name?.(name) === false) continue;
    const part = partAt(relation.Target);
    const searched = choice.content ? yield* search(part, choice.content) : "found";
    if (searched !== "found") {
      sheets.push({ name, rows: [], searched });
      yield (done += part.size) / total;
      continue;
    }
    spend(part);
    const rows: Cell[][] = [];
    const merges: Merge[] = [];
    for (const bytes of readXml(part, cellsInto(rows, strings, budget, merges)))
      yield (done += bytes) / total;
    const width = widthOf(rows);
    for (const merge of merges)
      budget.cells -= Math.min(merge.rows, rows.length) * Math.min(merge.columns, width);
    if (budget.cells < 0) throw tooLarge();
    const { values, covered } = unmerged(rows, merges);
    sheets.push({ name, rows: values, ...(covered.length > 0 && { covered }) });
  }
  return sheets;
}
