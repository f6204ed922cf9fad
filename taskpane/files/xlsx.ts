// The values of a workbook. read-excel-file turns error cells into blanks, which a calculation would
// take as omitted data, and has no limit on what it unpacks.
import { decode } from "saxen";
import type { Cell } from "../../functions/boundary/cells";
import { finish, type Work } from "../../functions/boundary/slices";
import { FIRST_ROWS, MAX_CELLS, MAX_UNPACKED_BYTES, tooLarge, type Sheet, type SheetFilter } from "./sheet";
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

  /** Reads no further than the first rows. */
  const isWanted = (part: Part): boolean => {
    if (!choice.content) return true;
    const rows: Cell[][] = [];
    const reading = readXml(part, cellsInto(rows, strings, { ...budget }));
    for (let bytes = 0; rows.length <= FIRST_ROWS && bytes < 2 ** 24;) {
      const step = reading.next();
      if (step.done) break;
      bytes += step.value;
    }
    return choice.content(rows.slice(0, FIRST_ROWS));
  };

  const sheets: Sheet[] = [];
  for (const attributes of elements("workbook.xml", "sheet")) {
    const name = decode(attributes.name ?? "");
    const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(":id")) ?? [];
    const relation = relations.find(({ Id }) => Id === id);
    if (!relation?.Type?.endsWith("/worksheet") || choice.name?.(name) === false) continue;
    const part = partAt(relation.Target);
    const rows: Cell[][] = [];
    if (isWanted(part)) {
      spend(part);
      for (const bytes of readXml(part, cellsInto(rows, strings, budget))) yield (done += bytes) / total;
      sheets.push({ name, rows });
    } else yield (done += part.size) / total;
  }
  return sheets;
}
