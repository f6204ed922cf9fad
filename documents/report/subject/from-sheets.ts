// The subject of a report on a building's sheets, worked again from their cells as they are now.
import { cellAt } from "../../../functions/boundary/address";
import type { Cell, Grid } from "../../../functions/boundary/cells";
import { paced, pacer, type Cancellation, type Progress } from "../../../functions/boundary/slices";
import { Problem, type Message } from "../../../functions/message";
import { STATUS } from "../../../functions/texts/status";
import { isNear } from "../../audit/agreement";
import { caveatsOf } from "../../audit/caveats";
import { EvaluatedCall } from "../../audit/evaluated-call";
import { FUNCTIONS } from "../../building/sheets/calls";
import { rowsNote } from "../../building/sheets/plan";
import { notesOf, readRecord, type BuildingRecord } from "../../building/sheets/record";
import { readResults, type ColumnResult } from "../../building/sheets/results";
import { callsIn, formulaBehind, type CellFormula } from "../../formulas/cell-formula";
import { cellText } from "../../workbook/cell-text";
import { readSheet } from "../../workbook/kept-table";
import { snapshotOf } from "../../workbook/snapshot";
import type { Workbook } from "../../workbook/workbook";
import { TEXTS } from "../texts";
import { buildingSubject, type Listed } from "./building";
import { grouped, namesOf, type ReportedRow, type Subject } from "./subject";

async function typesFormula(workbook: Workbook, sheet: string): Promise<CellFormula | undefined> {
  const { formulas } = await readSheet(workbook, sheet);
  for (const [row, line] of formulas.entries()) {
    const column = line.findIndex((text) => text.toUpperCase().includes(FUNCTIONS.types.name));
    if (column >= 0) return formulaBehind(cellAt(sheet, row, column), workbook);
  }
  return undefined;
}

/** The rows of a table by header, under the first line that has `id`. */
function linesOf(grid: Grid): ((header: string) => Cell)[] {
  const top = grid.findIndex((line) => line.includes("id"));
  const headers = grid[top] ?? [];
  return grid.slice(top + 1).map((line) => (header) => line[headers.indexOf(header)] ?? null);
}

/** Those of the columns' sheet, and any that the import had and the sheet has lost. */
function listedIn(columns: Grid, { layout }: BuildingRecord): Listed[] {
  const listed = new Map<string, Listed>();
  for (const { id, floor } of layout.columns)
    listed.set(id, { id, floor, line: id, property: "", remark: "" });
  for (const cell of linesOf(columns)) {
    const [id = "", floor = "", line = "", property = "", remark = ""] = [
      "id",
      "entrepiso",
      "eje",
      "propiedad",
      "observacion",
    ].map((header) => cellText(cell(header)));
    if (id) listed.set(id, { id, floor, line: line || id, property, remark });
  }
  return [...listed.values()];
}

/** The results show a designed column with its own lightest bars, so its ratio is not that of its type. */
function isShown(rows: readonly ReportedRow[], shown: ColumnResult | undefined): boolean {
  return rows.some(({ status, check, type }) => {
    if (shown?.status !== STATUS[status]) return false;
    const ratio = check?.result?.verdict?.ratio;
    if (cellText(shown.cells.tipo ?? null) !== "") return shown.cells.tipo === type;
    return ratio === undefined || shown.ratio === undefined || isNear(ratio, shown.ratio);
  });
}

/** A sheet works an index out again, and may differ from the import in its last digits. */
const isSame = (now: Cell, then: Cell): boolean =>
  typeof now === "number" && typeof then === "number"
    ? Math.abs(now - then) <= 1e-6 * Math.abs(then)
    : cellText(now) === cellText(then);

/** The columns that hold only their governing rows, and have changed since those were picked. */
function editedSince(
  forces: Grid,
  shown: ReadonlyMap<string, ColumnResult>,
  record: BuildingRecord,
): string[] {
  if (!record.basis) return [];
  const { linked, partial } = record.basis;
  const lines = new Map(linesOf(forces).map((cell) => [cellText(cell("id")), cell]));
  return partial.flatMap(([id, ratio, ...shared]) => {
    const cell = lines.get(id);
    const isKept =
      linked.every((header, at) => isSame(cell?.(header) ?? null, shared[at] ?? null)) &&
      isSame(shown.get(id)?.ratio ?? null, ratio);
    return isKept ? [] : id;
  });
}

/** `home` is the sheet of the building's record. */
export async function subjectOfSheets(
  live: Workbook,
  home: string,
  cancellation: Cancellation,
  progress: Progress,
): Promise<Subject> {
  const workbook = snapshotOf(live);
  const record = await readRecord(workbook, home);
  const { types = "", columns = "", results = "" } = record.sheets;
  const present = await workbook.sheetNames();
  for (const sheet of [types, columns, results])
    if (!present.includes(sheet)) throw new Problem(TEXTS.brokenBuilding, { sheet });
  const formula = await typesFormula(workbook, types);
  const call = formula?.calls.flatMap(callsIn).find(({ name }) => name === FUNCTIONS.types.name);
  if (!formula || !call) throw new Problem(TEXTS.brokenBuilding, { sheet: types });

  const { args } = await EvaluatedCall.of(call, workbook, cancellation);
  const listed = listedIn((await readSheet(workbook, columns)).values, record);
  const subject = await paced(buildingSubject(args, listed), pacer(progress, cancellation));
  const shown = await readResults(workbook, results);
  const differing = grouped(subject.rows, ({ id }) => id)
    .filter((rows) => !isShown(rows, shown.get(rows[0].id)))
    .map(([{ id }]) => id);
  const doubt = (text: Message["text"], ids: readonly string[]): Message[] =>
    ids.length > 0 ? [{ text, values: { names: namesOf(ids) } }] : [];
  const isPartial = record.rows[0] < record.rows[1];
  const caveats = await caveatsOf(formula, workbook);
  return {
    ...subject,
    combinations: record.basis?.cases ?? subject.combinations,
    notes: [
      ...notesOf(record),
      ...(isPartial ? [{ ...rowsNote(record.rows), text: TEXTS.governingRows }] : []),
    ],
    doubts: [
      // The import refuses to go on without the behaviour factor, and writes it in the drifts.
      ...caveats.filter(({ kind }) => kind === "stale").map(({ message }) => message),
      ...doubt(TEXTS.notShown, differing),
      ...doubt(TEXTS.editedSince, editedSince(args[0] ?? [], shown, record)),
      ...(isPartial && !record.basis ? [{ text: TEXTS.olderImport }] : []),
    ],
  };
}
