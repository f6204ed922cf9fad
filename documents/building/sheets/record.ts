// What a workbook remembers of a building, on a sheet of its own. It is a stored format: see docs/formats.md.
import { cellAt, parseReference, qualified } from "../../../functions/boundary/address";
import type { Cell } from "../../../functions/boundary/cells";
import { same } from "../../../functions/language";
import { Problem, type Translate } from "../../../functions/message";
import { TOPICS, type Note, type Topic } from "../../../importers/building/report";
import { formula, type Entry } from "../../../importers/files/entry";
import { checksum } from "../../workbook/checksum";
import type { KeptTable } from "../../workbook/kept-table";
import type { OwnCell } from "../../workbook/own-cells";
import type { Workbook } from "../../workbook/workbook";
import type { Layout } from "./layout";
import { TEXTS } from "./texts";

const MARK = "ESBELTEZ-EDIFICIO";
const FORMAT = 1;

/** In the order of their tabs, and of their rows in the record. */
export const ROLES = [
  "results",
  "schedule",
  "columns",
  "storeys",
  "drifts",
  "forces",
  "design",
  "check",
  "types",
  "report",
] as const;

export type Role = (typeof ROLES)[number];

/** The sheets that the user is meant to edit. */
export type TableRole = Extract<Role, "columns" | "storeys" | "drifts" | "forces">;

/** The pane's form, as it was typed. */
export interface Answers {
  readonly code: string;
  readonly units: string;
  readonly allRows: boolean;
  /** The results include P-Δ, or the building is braced, whatever the model says. */
  readonly braced: boolean;
  readonly bars: string;
  readonly types: string;
  readonly options: string;
  readonly factor: string;
  readonly betad: string;
  readonly fy: string;
  readonly rec: string;
  /** Null for those that the model marks for design. */
  readonly cases: readonly string[] | null;
}

export interface BuildingRecord {
  readonly answers: Answers;
  /** `drifts` is there only once a building has had storey tables. */
  readonly sheets: Readonly<Partial<Record<Role, string>>>;
  readonly tables: Readonly<Partial<Record<TableRole, KeptTable>>>;
  readonly cells: Readonly<Partial<Record<Role, readonly OwnCell[]>>>;
  readonly layout: Layout;
  /** How many rows of forces the sheet was given, and how many there were. */
  readonly rows: readonly [written: number, all: number];
  /** Absent from a record that was written before reports read it. */
  readonly basis?: Basis;
}

/** What a calculation report needs of an import, which the sheets do not show. */
export interface Basis {
  /** In both languages. */
  readonly notes: readonly Note[];
  readonly cases: readonly string[];
  /** The headers of the forces that each row takes from its column. */
  readonly linked: readonly string[];
  /** The columns that hold only their governing rows: the ratio and the `linked` values for which those were picked. */
  readonly partial: readonly (readonly [id: string, ratio: Cell, ...shared: Cell[]])[];
}

/** Those of the import. An older record has them only as they were written on the report's sheet. */
export function notesOf({ basis, cells }: Pick<BuildingRecord, "basis" | "cells">): readonly Note[] {
  if (basis) return basis.notes;
  const written = cells.report ?? [];
  return written.flatMap(([row, column, text]): Note[] => {
    const title = written.find((cell) => cell[0] === row && cell[1] === column - 1)?.[2];
    const topic = (Object.keys(TOPICS) as Topic[]).find((key) =>
      Object.values(TOPICS[key]).some((one) => one === title),
    );
    return topic && typeof text === "string" ? [{ topic, text: same(text) }] : [];
  });
}

const DATA_ROW = 1 + ROLES.length;
const PIECE = 8000;
/** Keeps a request under 1 MB. */
const PIECES_PER_REQUEST = 100;

/** The sheets that hold a record, in their order. */
export async function findRecords(workbook: Workbook): Promise<string[]> {
  const found: string[] = [];
  for (const sheet of await workbook.sheetNames())
    if ((await workbook.read(cellAt(sheet, 0, 0))).values[0]?.[0] === MARK) found.push(sheet);
  return found;
}

/** A record's sheets under the names that they have now. One that was deleted keeps its last. */
export async function currentSheets(
  workbook: Workbook,
  sheet: string,
  stored: BuildingRecord["sheets"],
): Promise<BuildingRecord["sheets"]> {
  const { formulas } = await workbook.read({ ...cellAt(sheet, 1, 1), rows: ROLES.length });
  const renamed = ROLES.flatMap((role, row) => {
    const name = parseReference(/^=ISREF\((.*)\)$/i.exec(formulas[row]?.[0] ?? "")?.[1] ?? "", "")?.sheet;
    return name && stored[role] ? [[role, name] as const] : [];
  });
  return { ...stored, ...Object.fromEntries(renamed) };
}

export async function readRecord(workbook: Workbook, sheet: string): Promise<BuildingRecord> {
  const { values } = await workbook.read({ ...cellAt(sheet, 0, 0), columns: 4 });
  const [, format, pieces, sum] = values[0] ?? [];
  if (typeof format === "number" && format > FORMAT) throw new Problem(TEXTS.newerRecord, { sheet });
  const height = (await workbook.usedArea(sheet))?.rows ?? 0;
  if (format !== FORMAT || typeof pieces !== "number" || DATA_ROW + pieces > height)
    throw new Problem(TEXTS.damagedRecord, { sheet });
  let text = "";
  for (let first = 0; first < pieces; first += PIECES_PER_REQUEST) {
    const rows = Math.min(PIECES_PER_REQUEST, pieces - first);
    const block = await workbook.read({ ...cellAt(sheet, DATA_ROW + first, 0), rows });
    text += block.values.map(([piece]) => (typeof piece === "string" ? piece.slice(1, -1) : "")).join("");
  }
  if (checksum(text) !== sum) throw new Problem(TEXTS.damagedRecord, { sheet });
  const record = JSON.parse(text) as BuildingRecord;
  return { ...record, sheets: await currentSheets(workbook, sheet, record.sheets) };
}

export async function writeRecord(
  workbook: Workbook,
  sheet: string,
  record: BuildingRecord,
  t: Translate,
): Promise<void> {
  // In ASCII and between bars, so that no spreadsheet trims a piece, splits a character or sees a number.
  const text = JSON.stringify(record).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const count = Math.ceil(text.length / PIECE);
  const earlier = (await workbook.read(cellAt(sheet, 0, 2))).values[0]?.[0];
  const pieces = Array.from(
    { length: Math.max(count, typeof earlier === "number" ? earlier : 0) },
    (_, at) => [at < count ? `|${text.slice(at * PIECE, (at + 1) * PIECE)}|` : null],
  );
  for (let first = 0; first < pieces.length; first += PIECES_PER_REQUEST) {
    const some = pieces.slice(first, first + PIECES_PER_REQUEST);
    await workbook.write({ ...cellAt(sheet, DATA_ROW + first, 0), rows: some.length }, some);
  }
  // A spreadsheet keeps a formula's references true when their sheets are renamed.
  const links = ROLES.map((role): Entry[] => {
    const name = record.sheets[role];
    return [role, name ? formula(`ISREF(${qualified(cellAt(name, 0, 0))})`) : null];
  });
  await workbook.write({ ...cellAt(sheet, 1, 0), rows: links.length, columns: 2 }, links);
  const top = [MARK, FORMAT, count, checksum(text), t(TEXTS.recordWarning)];
  await workbook.write({ ...cellAt(sheet, 0, 0), columns: top.length }, [top]);
}
