// An import as two new sheets: the table with its live formula, and its shared data with the report.
import { a1, cellAt } from "../../functions/boundary/address";
import { CellError, type Grid } from "../../functions/boundary/cells";
import { paced, type Progress } from "../../functions/boundary/slices";
import { findFunction } from "../../functions/catalogue";
import { callText, literalText } from "../../functions/formulas";
import { Problem, type Translate } from "../../functions/message";
import { importColumns, type ColumnSettings } from "../../importers/building/columns";
import type { Model } from "../../importers/building/model";
import { OF_COLUMNS } from "../../importers/building/remarks";
import { Report, TOPICS, type Imported, type Note } from "../../importers/building/report";
import { hasSteel, sectionText } from "../../importers/building/sections";
import { importStoreys, type StoreySettings } from "../../importers/building/storeys";
import { formula, type Entry } from "../../importers/files/entry";
import { DESIGN_CODES } from "../../src/codes/editions";
import { freeSheetName, HEADER_FORMAT, writeNewSheet, type SheetPlan } from "../workbook/new-sheet";
import type { Workbook } from "../workbook/workbook";
import { dataSheet } from "./data-sheet";
import { TEXTS } from "./texts";

export interface Destination {
  readonly workbook: Workbook;
  readonly t: Translate;
  readonly progress: Progress;
}

/** The arguments `norma` and `opciones` of the formula beside the table. */
export interface Check {
  readonly code: string;
  readonly options: string;
}

export interface Written {
  readonly sheet: string;
  readonly rows: number;
  /** Of the formula. */
  readonly cell: string;
  readonly notes: readonly Note[];
}

interface Output extends Imported {
  readonly sheet: string;
  readonly data: string;
  readonly blocks: readonly Grid<Entry>[];
  readonly call: readonly [name: string, ...settings: string[]];
}

const NAME_WIDTH = 130;
const NUMBER_WIDTH = 96;

/** More than any result has. Sizing them also makes room for the spill in the sandbox, whose sheets are narrow. */
const RESULT_COLUMNS = 40;

const NAMES = ["id", "combinacion", "seccion", "propiedad", "observacion"];

const columnAt = (column: number): SheetPlan["formats"][number][0] => ({
  row: 0,
  column,
  rows: 1,
  columns: 1,
});

function dataPlan({ data, blocks, notes }: Output, t: Translate): SheetPlan {
  const report = [
    [t(TEXTS.report)],
    ...notes.map(({ topic, text, values }) => [t(TOPICS[topic]), t(text, values)]),
  ];
  const rows: (readonly Entry[])[] = [];
  const formats = [...blocks, report].map((block) => {
    const area = { row: rows.length, column: 0, rows: 1, columns: block[0]?.length ?? 1 };
    rows.push(...block, []);
    return [area, HEADER_FORMAT] as const;
  });
  return { name: data, rows, formats: [...formats, [columnAt(0), { width: NAME_WIDTH }]] };
}

function tablePlan({ sheet, table }: Output): SheetPlan {
  const formats = (table[0] ?? []).map((title, column) => {
    const width = typeof title === "string" && !NAMES.includes(title) ? 36 + 7 * title.length : NAME_WIDTH;
    return [columnAt(column), { ...HEADER_FORMAT, width }] as const;
  });
  return { name: sheet, rows: table, formats };
}

/** Tries the call on one row, so that a bad option is refused before any sheet is added. */
function requireValid({ table, call: [name, ...settings] }: Output): void {
  if (table.length < 2) throw new Problem(TEXTS.noRows);
  const sample = table
    .slice(0, 2)
    .map((row) => row.map((entry) => (typeof entry === "object" ? null : entry)));
  const first = findFunction(name)?.call([sample, ...settings.map((text) => [[text]])])[0]?.[0];
  if (first instanceof CellError && first.message) throw new Problem(first.message);
}

async function write({ workbook, t, progress }: Destination, output: Output): Promise<Written> {
  requireValid(output);
  const { table, notes } = output;
  const [name, ...settings] = output.call;
  await writeNewSheet(workbook, dataPlan(output, t));
  const sheet = await writeNewSheet(workbook, tablePlan(output), progress);

  // Last, or it would be calculated again after each block of rows; and a column clear, to be a region of its own.
  const area = { ...cellAt(sheet, 0, 0), rows: table.length, columns: table[0]?.length ?? 1 };
  const args = [a1(area), ...settings.map((text) => text && literalText(text))];
  const corner = cellAt(sheet, 0, area.columns + 1);
  await workbook.format([
    [{ ...corner, columns: RESULT_COLUMNS }, { width: NUMBER_WIDTH }],
    [corner, { width: NAME_WIDTH }],
  ]);
  await workbook.write(corner, [[formula(callText(name, args))]]);
  await workbook.select(cellAt(sheet, 0, 0));
  return { sheet, rows: table.length - 1, cell: a1(corner), notes };
}

async function freeNames(
  { workbook, t }: Destination,
  title: string,
): Promise<{ sheet: string; data: string }> {
  const sheet = await freeSheetName(workbook, title);
  return { sheet, data: await freeSheetName(workbook, sheet, t(TEXTS.dataSuffix)) };
}

export async function writeColumns(
  to: Destination,
  model: Model,
  settings: ColumnSettings,
  check: Check,
): Promise<Written> {
  const { sections, units, gravity } = settings;
  for (const [name, data] of sections) if (hasSteel(data)) sectionText(name, data, units);
  const names = await freeNames(to, to.t(TEXTS.columnsSheet));
  const shared = dataSheet(names.data, model, settings);
  const { table, notes } = await paced(importColumns(model, settings, shared));

  const pending = new Report();
  if (gravity) pending.state(OF_COLUMNS.indices, { sheet: names.data });
  if (gravity && DESIGN_CODES.some(({ name, column }) => name === check.code && column.globalEffects))
    pending.note(OF_COLUMNS.lateralAxial);
  const call = ["COLUMNAS", check.code, units.name, check.options] as const;
  return write(to, { ...names, table, notes: [...pending.notes(), ...notes], blocks: shared.blocks, call });
}

export async function writeStoreys(
  to: Destination,
  model: Model,
  settings: StoreySettings,
  check: Check,
): Promise<Written> {
  const names = await freeNames(to, to.t(TEXTS.storeysSheet));
  const call = ["ENTREPISOS", check.code, check.options] as const;
  return write(to, { ...names, ...importStoreys(model, settings), blocks: [], call });
}
