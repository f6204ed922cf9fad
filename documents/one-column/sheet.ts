// The sheet that gathers the columns of the form: one COLUMNAS at the left, over a table of inputs at its right.
import { a1, cellAt, intersection, parseReference, type Area } from "../../functions/boundary/address";
import type { Cell } from "../../functions/boundary/cells";
import { formatNumber } from "../../functions/boundary/numbers";
import { scaleAs } from "../../functions/boundary/unit-labels";
import { UNIT_SYSTEMS, type UnitSystem } from "../../functions/boundary/units";
import { COLUMN_INPUTS, type ColumnKey } from "../../functions/catalogue/codes/column-inputs";
import { callText, keepingBlanks } from "../../functions/formulas";
import { Problem, type Message, type Translate } from "../../functions/message";
import { isEmpty } from "../../functions/tables/blanks";
import { findLayout, type FoundColumn } from "../../functions/tables/layout";
import { labelKey } from "../../functions/tables/table";
import { formula, type Entry } from "../../importers/files/entry";
import { CALL_HEADERS } from "../building/sheets/formulas";
import * as titles from "../results/titles";
import { optionsText, type Choices } from "../codes/survey";
import { filledCells } from "../workbook/blocks";
import { cellText } from "../workbook/cell-text";
import { readSheet, sameEntry } from "../workbook/kept-table";
import { writeNewSheet, type SheetPlan } from "../workbook/new-sheet";
import { overwriteQuestion, type WritingTools } from "../workbook/overwrite";
import type { Contents, Workbook } from "../workbook/workbook";
import { ALL_FIELDS, unitOf } from "./fields";
import { valuesOf, type Form } from "./form";
import { TEXTS } from "./texts";

const { KEY_ROW, TITLE_ROW, SETTINGS_ROW, SETTING_CELLS, SETTING_COLUMNS } = titles;

const RESULT_KEYS = CALL_HEADERS.check;
/** One empty column keeps the inputs a table of their own. */
const INPUT_COLUMN = RESULT_KEYS.length + 1;
/** Some platforms pass an empty cell as 0. A dash is a blank on all of them. */
const BLANK = "-";

const callOver = (table: Area): Entry => {
  const [code = "", units = ""] = SETTING_CELLS;
  return formula(
    callText("COLUMNAS", [keepingBlanks(a1(table)), code, units, titles.withOwnOption("salida=resumen")]),
  );
};

/** Earlier versions gave the table as a plain range. */
const CALL =
  /COLUMNAS\((?:IF\([$A-Z\d:]+="","",)?([$A-Z\d:]+)\)?,\$?B\$?1,\$?D\$?1,"salida=resumen; "&\$?F\$?1\)$/i;

/** The table of inputs, with its header. It is found by its formula, so the sheet may be renamed. */
async function tableOn(workbook: Workbook, sheet: string): Promise<Area | undefined> {
  const text = (await workbook.read(cellAt(sheet, KEY_ROW, 0))).formulas[0]?.[0] ?? "";
  const table = parseReference(CALL.exec(text)?.[1] ?? "", sheet);
  return table?.row === KEY_ROW ? table : undefined;
}

async function findTable(workbook: Workbook): Promise<Area | undefined> {
  for (const sheet of await workbook.sheetNames()) {
    const table = await tableOn(workbook, sheet);
    if (table) return table;
  }
  return undefined;
}

interface Held {
  /** With the rows and the columns that the user has added next to it. */
  readonly table: Area;
  readonly contents: Contents;
  /** Each input's column in the sheet. */
  readonly found: ReadonlyMap<ColumnKey, FoundColumn>;
  /** `norma`, `unidades` and `opciones`. */
  readonly settings: readonly string[];
  at(row: number, key: ColumnKey): Cell;
}

async function readHeld(workbook: Workbook, known: Area, t: Translate): Promise<Held> {
  const { sheet, row, column } = known;
  const contents = await readSheet(workbook, sheet);
  const { values } = contents;
  let { rows, columns } = known;
  while (!isEmpty(values[row]?.[column + columns])) columns++;
  while (values[row + rows]?.slice(column, column + columns).some((cell) => cell !== null)) rows++;
  const grid = values.slice(row, row + rows).map((line) => line.slice(column, column + columns));
  const layout = findLayout(grid, COLUMN_INPUTS);
  const [problem] = layout?.problems ?? [];
  if (!layout || problem)
    throw new Problem(TEXTS.unreadable, { sheet, reason: problem ? t(problem.message) : "" });
  const found = new Map(
    Object.entries(layout.found).map(([key, one]) => [
      key as ColumnKey,
      { ...one, column: column + one.column },
    ]),
  );
  return {
    table: { ...known, rows, columns },
    contents,
    found,
    settings: SETTING_COLUMNS.map((at) => cellText(values[SETTINGS_ROW]?.[at] ?? null).trim()),
    at(line, key) {
      const cell = values[line]?.[found.get(key)?.column ?? -1] ?? null;
      return isEmpty(cell) ? null : cell;
    },
  };
}

/** What multiplies a number of the form to give that of a column of the sheet. */
function factorOf(key: ColumnKey, { found, settings }: Held, units: UnitSystem): number {
  const [stated, { dimension = "none" }] = [found.get(key)?.unit, COLUMN_INPUTS[key]];
  if (!found.has(key)) return 1;
  const sheetUnits = UNIT_SYSTEMS.find(({ name }) => name === settings[1]) ?? units;
  return unitOf(key, units).scale / ((stated && scaleAs(stated, dimension)) ?? unitOf(key, sheetUnits).scale);
}

/** Numbers that pass between units keep the digits that matter, and lose the noise of the conversion. */
const scaled = (value: number, factor: number): number =>
  Math.abs(factor - 1) < 1e-12 ? value : Number((value * factor).toPrecision(12));

function emptySheet(choices: Choices, t: Translate): SheetPlan {
  const settings = { ...choices, options: optionsText(choices) };
  const note = cellAt("", TITLE_ROW, RESULT_KEYS.indexOf("nota"));
  return {
    name: t(TEXTS.sheet),
    rows: [
      titles.settingsRow(settings),
      [titles.titlesOver({ ...cellAt("", KEY_ROW, 0), columns: RESULT_KEYS.length }, t)],
    ],
    formats: [
      ...titles.settingsFormats(settings),
      ...titles.resultFormats(RESULT_KEYS, 0, 1),
      [note, { width: 240 }],
      [cellAt("", 0, INPUT_COLUMN - 1), { width: 16 }],
      titles.FROZEN,
    ],
  };
}

/** The row of the sheet that a column goes to, and its name there. One with no name takes the next that is free. */
function placeOf(form: Form, held: Held): { row: number; id: string } {
  const { row: top, rows } = held.table;
  const lines = Array.from({ length: rows - 1 }, (_, at) => top + 1 + at);
  const nameAt = (row: number, key: ColumnKey): string => labelKey(cellText(held.at(row, key)));
  const [typed = "", combination = ""] = [form.typed.id?.trim(), form.typed.combinacion?.trim()];
  const taken = new Set(lines.map((row) => nameAt(row, "id")));
  let id = typed;
  for (let next = rows; id === "" || (!typed && taken.has(labelKey(id))); next++) id = `C${next}`;
  const same = (row: number): boolean =>
    nameAt(row, "id") === labelKey(id) && nameAt(row, "combinacion") === labelKey(combination);
  return { row: lines.find(same) ?? top + rows, id };
}

function nothingHeld(settings: readonly string[]): Held {
  const table = { sheet: "", row: KEY_ROW, column: INPUT_COLUMN, rows: 1, columns: 0 };
  return { table, contents: { values: [], formulas: [] }, found: new Map(), settings, at: () => null };
}

/** Adds the column as a row, or brings the row of its name and combination up to date. Undefined if the user declines. */
export async function writeColumn(
  workbook: Workbook,
  form: Form,
  choices: Choices,
  units: UnitSystem,
  { confirm, t }: Pick<WritingTools, "confirm"> & { readonly t: Translate },
): Promise<Message | undefined> {
  const settings = [choices.code, choices.units, optionsText(choices)];
  const known = await findTable(workbook);
  const held = known ? await readHeld(workbook, known, t) : nothingHeld(settings);
  const { row, id } = placeOf(form, held);
  const values = new Map(valuesOf(form)).set("id", id);
  const added = ALL_FIELDS.filter(
    ({ key }) => (values.has(key) || key === "combinacion") && !held.found.has(key),
  );
  const before = held.table;
  const isNewRow = row === before.row + before.rows;
  const entryOf = (key: ColumnKey): string | number => {
    const value = values.get(key) ?? BLANK;
    return typeof value === "number" ? scaled(value, factorOf(key, held, units)) : value;
  };
  // A cell that already shows its value is left alone, since it may be a formula of the user's.
  const changed = [...held.found].filter(
    ([key]) => isNewRow || !sameEntry(held.at(row, key) ?? BLANK, entryOf(key)),
  );

  const grown = { ...before, rows: before.rows + Number(isNewRow), columns: before.columns + added.length };
  const beside = {
    ...grown,
    row: TITLE_ROW,
    rows: grown.rows + 1,
    column: before.column + before.columns,
    columns: added.length,
  };
  if (known) {
    const { sheet } = known;
    const [now, wanted] = [held.settings, settings].map((texts) => texts.filter(Boolean).join(", "));
    const filled = added.length > 0 ? await filledCells(workbook, beside) : [];
    const questions: (Message | false)[] = [
      now !== wanted && {
        text: TEXTS.otherSettings,
        values: { sheet, held: now ?? "", wanted: wanted ?? "" },
      },
      !isNewRow &&
        changed.length + added.length > 0 && { text: TEXTS.replaces, values: { id, row: row + 1, sheet } },
      filled.length > 0 && overwriteQuestion(beside, filled),
    ];
    for (const question of questions) if (question && !(await confirm(question))) return undefined;
  }

  const sheet = known?.sheet ?? (await writeNewSheet(workbook, emptySheet(choices, t)));
  for (const [at, text] of settings.entries())
    if (text !== held.settings[at])
      await workbook.write(cellAt(sheet, SETTINGS_ROW, SETTING_COLUMNS[at] ?? 0), [[text || null]]);
  if (added.length > 0) {
    const withUnit = (name: string, key: ColumnKey): string => {
      const { label } = unitOf(key, units);
      return label ? `${name} (${label})` : name;
    };
    const body = Array.from({ length: grown.rows - 1 }, (_, at) =>
      added.map(({ key }) => (KEY_ROW + 1 + at === row ? entryOf(key) : BLANK)),
    );
    await workbook.write({ ...beside, sheet }, [
      added.map(({ label }) => t(label)),
      added.map(({ key }) => withUnit(key, key)),
      ...body,
    ]);
  }
  for (const [key, { column }] of changed) await workbook.write(cellAt(sheet, row, column), [[entryOf(key)]]);
  await workbook.write(cellAt(sheet, KEY_ROW, 0), [[callOver(grown)]]);

  const looks: SheetPlan["formats"] = [
    ...titles.resultFormats(RESULT_KEYS, 0, grown.rows - 1).filter(([area]) => area.row > KEY_ROW),
    [{ ...grown, row: KEY_ROW + 1, rows: grown.rows - 1 }, titles.INPUT_FORMAT],
    ...added.flatMap(({ label, kind }, at): SheetPlan["formats"] => [
      [
        cellAt("", TITLE_ROW, beside.column + at),
        { ...titles.TITLE_FORMAT, width: 20 + 7 * Math.max(10, t(label).length) },
      ],
      [cellAt("", KEY_ROW, beside.column + at), titles.KEY_FORMAT],
      ...(kind === "flag"
        ? [[cellAt("", row, beside.column + at), { list: ["sí", "no", BLANK] }] as const]
        : []),
    ]),
  ];
  await workbook.format(looks.map(([area, format]) => [{ ...area, sheet }, format]));
  const status = RESULT_KEYS.indexOf("estado");
  await workbook.colour(
    { ...cellAt(sheet, KEY_ROW + 1, status), rows: grown.rows - 1 },
    status,
    titles.STATUS_COLOURS,
  );
  await workbook.select({ ...cellAt(sheet, row, 0), columns: titles.VERDICT_HEADERS.length });
  return { text: TEXTS.added, values: { id, row: row + 1, sheet } };
}

/** A row of the sheet, for the form to show. */
export interface SheetColumn {
  readonly form: Form;
  readonly code: string;
  readonly units: string;
  readonly options: string;
  /** It holds an input that the form has no field for, so the form's verdict would not be the sheet's. */
  readonly hasMore: boolean;
}

/** The column in the selected row of that sheet, in `units`. */
export async function selectedColumn(
  workbook: Workbook,
  units: UnitSystem,
  t: Translate,
): Promise<SheetColumn | undefined> {
  const { sheet, row } = await workbook.selection();
  const table = row > KEY_ROW ? await tableOn(workbook, sheet) : undefined;
  if (!table || !intersection(table, cellAt(sheet, row, table.column))) return undefined;
  const held = await readHeld(workbook, table, t);
  const typed: Partial<Record<ColumnKey, string>> = {};
  for (const key of held.found.keys()) {
    const cell = held.at(row, key);
    if (typeof cell === "number") typed[key] = formatNumber(cell / factorOf(key, held, units), 12);
    else if (cell !== null) typed[key] = typeof cell === "boolean" ? (cell ? "sí" : "no") : cellText(cell);
  }
  const form = { round: "D" in typed, typed };
  const [code = "", sheetUnits = "", options = ""] = held.settings;
  const hasMore = valuesOf(form).size < Object.keys(typed).length;
  return typed.id ? { form, code, units: sheetUnits, options, hasMore } : undefined;
}
