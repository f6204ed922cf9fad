// An import as three sheets: its shared data with the report, the table, and the results of a live formula over it.
import { cellAt, qualified } from "../../functions/boundary/address";
import { CellError, type Grid } from "../../functions/boundary/cells";
import { paced } from "../../functions/boundary/slices";
import { findFunction } from "../../functions/catalogue";
import { callText, keepingBlanks } from "../../functions/formulas";
import type { Text } from "../../functions/language";
import { Problem, problemOf, type Translate } from "../../functions/message";
import { importColumns, type ColumnSettings } from "../../importers/building/columns";
import type { Model } from "../../importers/building/model";
import { OF_COLUMNS } from "../../importers/building/remarks";
import { Report, TOPICS, type Imported, type Note } from "../../importers/building/report";
import { hasSteel, sectionText } from "../../importers/building/sections";
import { importStoreys, type StoreySettings } from "../../importers/building/storeys";
import type { Entry } from "../../importers/files/entry";
import { DESIGN_CODES } from "../../src/codes/editions";
import { colourVerdicts, partsSheet, resultSheet, settingCellsOn } from "../results/sheet";
import { KEY_ROW, SETTING_CELLS, VERDICT_HEADERS, withOwnOption, type Settings } from "../results/titles";
import { inParts, PARTS_SHEET } from "../formulas/parts";
import { HEADER_FORMAT, type SheetPlan } from "../workbook/new-sheet";
import type { WritingTools } from "../workbook/overwrite";
import { nameFor, writeOwnSheets } from "../workbook/own-sheets";
import type { Workbook } from "../workbook/workbook";
import { dataSheet } from "./data-sheet";
import { TEXTS } from "./texts";

export interface Destination extends WritingTools {
  readonly workbook: Workbook;
  readonly t: Translate;
}

/** The arguments `norma` and `opciones` of the formula over the table. */
export interface Check {
  readonly code: string;
  readonly options: string;
}

export interface Written {
  readonly sheet: string;
  readonly rows: number;
  /** The sheet of the formula. */
  readonly results: string;
  readonly notes: readonly Note[];
}

interface Names {
  /** What is imported, which a later import of the same kind replaces. */
  readonly kind: "columns" | "storeys";
  readonly sheet: string;
  readonly data: string;
  readonly results: string;
}

interface Output extends Imported, Names {
  readonly blocks: readonly Grid<Entry>[];
  readonly settings: Settings;
}

const NAME_WIDTH = 130;

const keyOf = (kind: Names["kind"], part: string): string => `import ${kind} ${part}`;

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
  return { name: sheet, rows: table, formats: [...formats, [columnAt(0), { frozen: true }]] };
}

const CALLS = {
  columns: { name: "COLUMNAS", own: "k_pc=si", first: undefined },
  storeys: { name: "ENTREPISOS", own: "", first: ["id", "estado", "indice"] },
} as const;

/** Tries the call on one row, so that a bad option is refused before any sheet is added. */
function headersOf({ table, kind, settings: { code, units, options } }: Output): string[] {
  if (table.length < 2) throw new Problem(TEXTS.noRows);
  const sample = table
    .slice(0, 2)
    .map((row) => row.map((entry) => (typeof entry === "object" ? null : entry)));
  const { name, own } = CALLS[kind];
  const settings = [code, ...(units ? [units] : []), `${own}; ${options}`];
  const [headers = []] = findFunction(name)?.call([sample, ...settings.map((text) => [[text]])]) ?? [];
  if (headers[0] instanceof CellError) throw problemOf(headers[0]);
  return headers.filter((header) => typeof header === "string");
}

async function write({ workbook, t, ...tools }: Destination, output: Output): Promise<Written | undefined> {
  const { table, notes, kind, sheet, results, settings } = output;
  const [{ name, own, first }, headers, rows] = [CALLS[kind], headersOf(output), table.length - 1];
  const area = { ...cellAt(sheet, 0, 0), rows: table.length, columns: table[0]?.length ?? 1 };
  const callWith = (cells: readonly string[], range: string): string => {
    const [code = "", units = "", options = ""] = cells;
    return callText(name, [range, code, ...(own ? [units, withOwnOption(own, cells)] : [options])]);
  };
  const place = {
    key: keyOf(kind, "parts"),
    name: await nameFor(workbook, keyOf(kind, "parts"), t(PARTS_SHEET)),
  };
  const idColumn = table[0]?.indexOf("id") ?? 0;
  const ids = table.slice(1).map(({ [idColumn]: id = "" }) => (typeof id === "object" ? "" : String(id)));
  // A storey's check can rest on the other storeys.
  const parts =
    kind === "columns"
      ? inParts(workbook, { area, headerRows: 1, idColumn, ids }, { sheet: place.name, column: 0 }, (part) =>
          callWith(settingCellsOn(results), part),
        )
      : undefined;
  const call = parts?.joined ?? callWith(SETTING_CELLS, keepingBlanks(qualified(area)));
  const plans = [
    { ...dataPlan(output, t), key: keyOf(kind, "data"), holdsData: true },
    { ...tablePlan(output), key: keyOf(kind, "table"), holdsData: true },
    ...(parts ? [partsSheet(place, parts)] : []),
    // Last, or it would be calculated again after each block of rows.
    resultSheet({ key: keyOf(kind, "results"), name: results, settings, call, headers, rows, first }, t),
  ];
  if (!(await writeOwnSheets(workbook, plans, tools))) return undefined;
  await colourVerdicts(workbook, results, (first ?? VERDICT_HEADERS).indexOf("estado"), rows);
  await workbook.select(cellAt(results, KEY_ROW, 0));
  return { sheet, rows, results, notes };
}

async function namesOf({ workbook, t }: Destination, kind: Names["kind"], title: Text): Promise<Names> {
  const sheet = await nameFor(workbook, keyOf(kind, "table"), t(title));
  return {
    kind,
    sheet,
    data: await nameFor(workbook, keyOf(kind, "data"), sheet + t(TEXTS.dataSuffix)),
    results: await nameFor(workbook, keyOf(kind, "results"), sheet + t(TEXTS.resultsSuffix)),
  };
}

/** Undefined, with nothing written, if the user keeps an earlier import. So is `writeStoreys`. */
export async function writeColumns(
  to: Destination,
  model: Model,
  settings: ColumnSettings,
  check: Check,
): Promise<Written | undefined> {
  const { sections, units, gravity } = settings;
  for (const [name, data] of sections) if (hasSteel(data)) sectionText(name, data, units);
  const names = await namesOf(to, "columns", TEXTS.columnsSheet);
  const shared = dataSheet(names.data, model, settings);
  const { table, notes } = await paced(importColumns(model, settings, shared));

  const pending = new Report();
  if (gravity) pending.state(OF_COLUMNS.indices, { sheet: names.data });
  if (gravity && DESIGN_CODES.some(({ name, column }) => name === check.code && column.globalEffects))
    pending.note(OF_COLUMNS.lateralAxial);
  return write(to, {
    ...names,
    table,
    notes: [...pending.notes(), ...notes],
    blocks: shared.blocks,
    settings: { ...check, units: units.name },
  });
}

export async function writeStoreys(
  to: Destination,
  model: Model,
  settings: StoreySettings,
  check: Check,
): Promise<Written | undefined> {
  const names = await namesOf(to, "storeys", TEXTS.storeysSheet);
  return write(to, {
    ...names,
    ...importStoreys(model, settings),
    blocks: [],
    settings: { ...check, units: "" },
  });
}
