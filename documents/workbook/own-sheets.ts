// Sheets that are written again in place. The workbook remembers what was written on each, so that anything
// else there is known for the user's. That record is a stored format: see docs/formats.md.
import { cellAt, intersection, type Area } from "../../functions/boundary/address";
import type { Entry } from "../../importers/files/entry";
import { readAll } from "./blocks";
import { cellText, placeText } from "./cell-text";
import { checksum } from "./checksum";
import { applyMerged, readSheet } from "./kept-table";
import { fillSheet, freeSheetName, type SheetPlan } from "./new-sheet";
import type { WritingTools } from "./overwrite";
import { withoutReferences } from "./own-cells";
import type { Contents, Workbook } from "./workbook";

export const SHEETS_SETTING = "esbeltez.sheets";
const FORMAT = 1;

const TEXTS = {
  holdsData: {
    es: "La hoja {sheet} ya tiene datos, que usted pudo haber cambiado. ¿Sobrescribirlos? Para conservarlos, cancele y cambie el nombre de sus hojas.",
    en: "Sheet {sheet} already holds data, which you may have changed. Overwrite them? To keep them, cancel and rename their sheets.",
  },
  oneTyped: {
    es: "La celda {first} tiene algo suyo, «{text}». ¿Sobrescribirla? Para conservar la hoja, cancele y cámbiele el nombre.",
    en: "Cell {first} holds something of yours, “{text}”. Overwrite it? To keep the sheet, cancel and rename it.",
  },
  manyTyped: {
    es: "{count} celdas tienen algo suyo, empezando por {first}, «{text}». ¿Sobrescribirlas? Para conservar la hoja, cancele y cámbiele el nombre.",
    en: "{count} cells hold something of yours, starting at {first}, “{text}”. Overwrite them? To keep the sheet, cancel and rename it.",
  },
};

interface Size {
  readonly rows: number;
  readonly columns: number;
}

interface Remembered extends Size {
  readonly name: string;
  /** One for each distinct cell that was written. None for a sheet of data. */
  readonly marks: readonly number[];
}

type Sheets = Readonly<Record<string, Remembered>>;

function isRemembered(value: unknown): value is Remembered {
  const { name, rows, columns, marks } = (value ?? {}) as Partial<Remembered>;
  return typeof name === "string" && [rows, columns].every(Number.isSafeInteger) && Array.isArray(marks);
}

/** Undefined for a record of a later format, or a damaged one. It is left as it is, and every sheet is then new. */
async function readRecord(workbook: Workbook): Promise<Sheets | undefined> {
  const stored = await workbook.setting(SHEETS_SETTING);
  if (stored === undefined) return {};
  try {
    const { format, sheets } = JSON.parse(stored as string) as { format: unknown; sheets: Sheets };
    return format === FORMAT && Object.values(sheets).every(isRemembered) ? sheets : undefined;
  } catch {
    return undefined;
  }
}

/** The sheet that was last written under each of these keys, if it still has its name. */
export async function ownSheets(
  workbook: Workbook,
  keys: readonly string[],
): Promise<(string | undefined)[]> {
  const [record, names] = [await readRecord(workbook), await workbook.sheetNames()];
  return keys.map((key) => names.find((name) => name === record?.[key]?.name));
}

/** The sheet to write under a key. Where another has its usual name, `apart` is added to that. */
export async function nameFor(
  workbook: Workbook,
  key: string,
  usual: string,
  apart: string = "",
): Promise<string> {
  const [own] = await ownSheets(workbook, [key]);
  if (own) return own;
  const free = await freeSheetName(workbook, usual);
  return free === usual || !apart
    ? free
    : freeSheetName(workbook, `${usual} - ${apart}`.slice(0, 31).replace(/'+$/, ""));
}

export interface OwnSheet extends SheetPlan {
  /** What the sheet is for, as given to `nameFor`, which gave its name. */
  readonly key: string;
  /** From A1, where its formulas spill past its rows. */
  readonly spills?: Size | undefined;
  /** It holds values for the user to edit, and is never written over without a question. */
  readonly holdsData?: boolean;
}

function writtenSize({ rows }: SheetPlan): Size {
  return { rows: rows.length, columns: rows.reduce((most, { length }) => Math.max(most, length), 1) };
}

const around = (sheet: string, a: Size, b: Size = a): Area => ({
  ...cellAt(sheet, 0, 0),
  rows: Math.max(a.rows, b.rows),
  columns: Math.max(a.columns, b.columns),
});

/** It is the same after rows are inserted or sheets renamed, which rewrite references. */
function markOf({ values, formulas }: Contents, row: number, column: number): number {
  const formula = formulas[row]?.[column];
  const plain = formula ? withoutReferences({ formula }) : (values[row]?.[column] ?? null);
  return checksum(`${column}:${JSON.stringify(plain)}`);
}

/** The cells that hold a formula or a value of their own, and not one spilled into them. */
async function enteredCells(
  workbook: Workbook,
  sheet: string,
  { values, formulas }: Contents,
): Promise<Area[]> {
  const isValue = (row: number, column: number): boolean =>
    !formulas[row]?.[column] && (values[row]?.[column] ?? null) !== null;
  const [spills, cells]: [Area[], Area[]] = [[], []];
  for (const [row, line] of formulas.entries()) {
    for (const [column, formula] of line.entries()) {
      if (!formula && !isValue(row, column)) continue;
      const cell = cellAt(sheet, row, column);
      if (!formula && spills.some((spill) => intersection(spill, cell))) continue;
      cells.push(cell);
      const maySpill = formula && (isValue(row + 1, column) || isValue(row, column + 1));
      const spill = maySpill ? await workbook.spillOf(cell) : undefined;
      if (spill) spills.push({ ...spill, sheet });
    }
  }
  return cells;
}

interface Clearing {
  /** All that was ours, and what is the user's where the new sheet goes. */
  readonly cells: readonly Area[];
  readonly users: readonly { readonly area: Area; readonly text: string }[];
}

async function clearingOf(workbook: Workbook, plan: OwnSheet, last: Remembered): Promise<Clearing> {
  const held = await readSheet(workbook, plan.name);
  const [marks, wanted] = [new Set(last.marks), around(plan.name, writtenSize(plan), plan.spills)];
  const users: Clearing["users"][number][] = [];
  if (plan.holdsData) {
    const whole = around(plan.name, wanted, last);
    return {
      cells: (await enteredCells(workbook, plan.name, held)).filter((area) => intersection(area, whole)),
      users,
    };
  }
  const cells = (await enteredCells(workbook, plan.name, held)).filter((area) => {
    const { row, column } = area;
    if (marks.has(markOf(held, row, column))) return true;
    if (!intersection(area, wanted)) return false;
    const [formula, value = null] = [held.formulas[row]?.[column], held.values[row]?.[column]];
    if (formula || value !== plan.rows[row]?.[column]) users.push({ area, text: formula || cellText(value) });
    return true;
  });
  return { cells, users };
}

async function clear(workbook: Workbook, sheet: string, cells: readonly Area[]): Promise<void> {
  const writes = new Map<number, Map<number, Entry>>();
  for (const { row, column } of cells)
    writes.set(column, (writes.get(column) ?? new Map<number, Entry>()).set(row, null));
  await applyMerged(workbook, { sheet, writes, settled: () => undefined });
}

/** As the spreadsheet holds them, since it respells formulas. */
async function marksOf(workbook: Workbook, plan: SheetPlan): Promise<number[]> {
  const held = await readAll(workbook, around(plan.name, writtenSize(plan)));
  const marks = new Set<number>();
  plan.rows.forEach((line, row) =>
    line.forEach((entry, column) => entry !== null && marks.add(markOf(held, row, column))),
  );
  return [...marks];
}

const MAX_QUOTED = 40;

/** Writes each sheet in its place, in order. False, with nothing written, if the user keeps what is theirs. */
export async function writeOwnSheets(
  workbook: Workbook,
  plans: readonly OwnSheet[],
  { confirm, progress }: WritingTools,
): Promise<boolean> {
  const [record, names] = [await readRecord(workbook), await workbook.sheetNames()];
  const clearings = new Map<OwnSheet, Clearing>();
  for (const plan of plans) {
    const last = record?.[plan.key];
    if (last?.name === plan.name && names.includes(plan.name))
      clearings.set(plan, await clearingOf(workbook, plan, last));
  }
  const [data] = [...clearings].find(([plan, { cells }]) => plan.holdsData && cells.length > 0) ?? [];
  if (data && !(await confirm({ text: TEXTS.holdsData, values: { sheet: data.name } }))) return false;
  const users = [...clearings.values()].flatMap((clearing) => clearing.users);
  if (users[0]) {
    const values = {
      count: users.length,
      first: placeText(users[0].area),
      text: users[0].text.slice(0, MAX_QUOTED),
    };
    if (!(await confirm({ text: users.length === 1 ? TEXTS.oneTyped : TEXTS.manyTyped, values })))
      return false;
  }

  // A name stands for one sheet: a key whose sheet was deleted loses it to the key that takes it now.
  const sheets = Object.fromEntries(
    Object.entries(record ?? {}).filter(([, { name }]) => names.includes(name)),
  );
  // All first: Excel takes a reference to a sheet that is not there yet for one to another file.
  for (const plan of plans) if (!clearings.has(plan)) await workbook.addSheet(plan.name);
  for (const [index, plan] of plans.entries()) {
    const [clearing, { name, key }] = [clearings.get(plan), plan];
    const { rows, columns } = around(name, writtenSize(plan), plan.spills);
    if (clearing) {
      await clear(workbook, name, clearing.cells);
      await workbook.format([[around(name, { rows, columns }, sheets[key]), { reset: true }]]);
    }
    await fillSheet(workbook, plan, (done) => progress((index + done) / plans.length));
    sheets[key] = { name, rows, columns, marks: plan.holdsData ? [] : await marksOf(workbook, plan) };
    if (record) await workbook.saveSetting(SHEETS_SETTING, JSON.stringify({ format: FORMAT, sheets }));
  }
  return true;
}
