// Writes the results beside the table.
import { a1, columnLetters, SHEET_COLUMNS, type Area } from "../../functions/boundary/address";
import { Problem, type Message } from "../../functions/message";
import { formula, type Entry } from "../../importers/files/entry";
import { callsAddIn } from "../formulas/cell-formula";
import { filledCells, readAll, writeAll } from "../workbook/blocks";
import { HEADER_FORMAT } from "../workbook/new-sheet";
import { overwriteQuestion, type WritingTools } from "../workbook/overwrite";
import type { Format, Workbook } from "../workbook/workbook";
import { CLASS_TEXT_COLOUR, CLASSES } from "./classes";
import { EXACT_HEADERS, exactFormula, warningFormula } from "./exact";
import { RESULT_HEADERS, resultFormulas } from "./formulas";
import type { Classification } from "./frames";
import { dataArea, type FrameTable } from "./table";
import { TEXTS } from "./texts";

/** A formula in every row is the easiest to trace; a spill for each column is far faster in Excel. */
export type FormulaStyle = "rows" | "spill";

export interface Placement {
  readonly column: number;
  readonly style: FormulaStyle;
}

const MAX_ROWS_FOR_ROW_FORMULAS = 1000;

const CLASS_OFFSET = RESULT_HEADERS.indexOf("clase");
const DELTA_OFFSET = RESULT_HEADERS.indexOf("δ");

const RESULT_FORMATS: readonly Format[] = [
  { numberFormat: "0.00", align: "right" },
  { numberFormat: "0.00", align: "right" },
  { numberFormat: "General", align: "right", width: 170 },
  { numberFormat: "0.000", align: "right" },
  { numberFormat: "0.000", align: "right" },
  { numberFormat: "General", align: "right", width: 120, bold: true },
];

/** Over earlier results if the table holds them, or else in the first column past it. */
export function defaultPlacement(table: FrameTable): Placement {
  const headers = table.values[table.headerRow ?? -1] ?? [];
  const earlier = headers.findIndex((_, first) =>
    RESULT_HEADERS.every((name, i) => headers[first + i] === name),
  );
  return {
    column: table.area.column + (earlier >= 0 ? earlier : table.area.columns),
    style: dataArea(table).rows > MAX_ROWS_FOR_ROW_FORMULAS ? "spill" : "rows",
  };
}

function headersOf({ exact }: Classification): string[] {
  return [...RESULT_HEADERS, ...(exact ? EXACT_HEADERS : [])];
}

function resultEntries(classification: Classification, { column, style }: Placement): Entry[][] {
  const { table, columns, frames, exact } = classification;
  const data = dataArea(table);
  const empty = headersOf(classification).map(() => null);
  const entries = new Array<Entry[]>(data.rows).fill(empty);
  for (const area of style === "spill" ? [data] : frames.map((frame) => frame.area)) {
    const { columnAspect, frameAspect, frameClass, delta } = resultFormulas(area, columns, table.units, a1);
    const result = (offset: number): string => a1({ ...area, column: column + offset, columns: 1 });
    const more = exact
      ? [exactFormula(exact, area), warningFormula(result(DELTA_OFFSET), result(DELTA_OFFSET + 1))]
      : [];
    entries[area.row - data.row] = [columnAspect, frameAspect, frameClass, delta, ...more].map(formula);
  }
  return entries;
}

async function checkPlacement(
  workbook: Workbook,
  table: FrameTable,
  body: Area,
  style: FormulaStyle,
): Promise<void> {
  if (body.column + body.columns > SHEET_COLUMNS) throw new Problem(TEXTS.badColumn);
  const inputs = Object.values(table.mapping).map((offset) => table.area.column + offset);
  const covered = inputs.find((column) => column >= body.column && column < body.column + body.columns);
  if (covered !== undefined) throw new Problem(TEXTS.coversInputs, { column: columnLetters(covered) });

  // An Excel table swallows the cells written right beside it.
  const withNeighbour = { ...body, column: Math.max(0, body.column - 1), columns: body.columns + 1 };
  if (style === "spill" && (await workbook.forbidsSpill(withNeighbour)))
    throw new Problem(TEXTS.spillInTable);
}

/** Where results stand from this column, says how many of the table's rows have none. */
export async function rowsWithoutResults(
  workbook: Workbook,
  { table, frames }: Classification,
  column: number | undefined,
): Promise<Message[]> {
  if (column === undefined || column + CLASS_OFFSET >= SHEET_COLUMNS) return [];
  const classes = { ...dataArea(table), column: column + CLASS_OFFSET, columns: 1 };
  const { values, formulas } = await readAll(workbook, classes);
  if (!formulas.some(([text = ""]) => callsAddIn(text))) return [];
  const rows = frames.map(({ area }) => area.row).filter((row) => values[row - classes.row]?.[0] === null);
  const [first] = rows;
  return first === undefined
    ? []
    : [{ text: TEXTS.outOfDate, values: { count: rows.length, row: first + 1 } }];
}

/** Returns the area written, or nothing if the user kept the cells that were there. */
export async function writeResults(
  workbook: Workbook,
  classification: Classification,
  { column, style }: Placement,
  { progress, confirm }: WritingTools,
): Promise<Area | undefined> {
  const { table } = classification;
  const headers = headersOf(classification);
  const body = { ...dataArea(table), column, columns: headers.length };
  const { headerRow, firstRow } = table;
  const header = headerRow === undefined ? undefined : { ...body, row: table.area.row + headerRow, rows: 1 };
  const target = header ? { ...header, rows: body.row + body.rows - header.row } : body;
  await checkPlacement(workbook, table, body, style);

  const filled = await filledCells(workbook, target, (done) => progress(0.3 * done));
  if (filled.length > 0 && !(await confirm(overwriteQuestion(target, filled)))) return undefined;

  // Formats go first: a cell formatted as text would show a formula and not calculate it.
  await workbook.format([
    ...RESULT_FORMATS.slice(0, headers.length).map(
      (format, i) => [{ ...target, column: column + i, columns: 1 }, format] as const,
    ),
    ...(header ? [[header, HEADER_FORMAT] as const] : []),
  ]);
  // The first row goes last, so that a spill finds the cells below it already empty.
  const [first = [], ...rest] = resultEntries(classification, { column, style });
  const below = { ...body, row: body.row + 1, rows: rest.length };
  if (style === "rows" || filled.length > 0)
    await writeAll(workbook, below, rest, (done) => progress(0.3 + 0.6 * done));
  const besideUnits = Array.from({ length: firstRow - (headerRow ?? -1) - 1 }, () => first.map(() => null));
  const top = header ? [headers, ...besideUnits, first] : [first];
  await workbook.write({ ...target, rows: top.length }, top);

  const rules = CLASSES.map(({ word, fill }) => ({ text: word, fill, colour: CLASS_TEXT_COLOUR }));
  await workbook.colour(body, column + CLASS_OFFSET, rules);
  return target;
}
