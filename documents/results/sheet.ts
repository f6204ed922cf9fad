// A sheet of one call's results: the verdicts first, and then the call's own table, in its released order.
import { a1, cellAt, columnLetters, qualified, type Area } from "../../functions/boundary/address";
import { literalText } from "../../functions/formulas";
import type { Translate } from "../../functions/message";
import { formula, type Entry } from "../../importers/files/entry";
import { PALETTE } from "../charts/palette";
import { behindJoined, rowOfParts, type Parts } from "../formulas/parts";
import type { OwnSheet } from "../workbook/own-sheets";
import type { Workbook } from "../workbook/workbook";
import * as titles from "./titles";

const { KEY_ROW } = titles;

/** More than any result has. Its columns are found by their keys, since another code or header can move them. */
const RESULT_COLUMNS = 48;

/** The digits and the colours go this far past the results, which grow when rows are inserted in their table. */
const SPARE_ROWS = 50;

/** One column of the spill whose corner is in `KEY_ROW` at `column`, however many rows that comes to have. */
function verdictColumn(key: string, column: number): Entry {
  const corner = cellAt("", KEY_ROW, column);
  const letters = columnLetters(column);
  const height = `COUNTA(${letters}:${letters})-COUNTA(${a1({ ...corner, row: 0, rows: KEY_ROW })})`;
  const place = `MATCH(${literalText(key)},${a1({ ...corner, columns: RESULT_COLUMNS })},0)`;
  const cells = `OFFSET(${a1(corner)},0,${place}-1,${height},1)`;
  // A table need not name its combinations. Any other key is missing only while the call is an error, which then shows.
  return formula(
    key === "combinacion" ? `IFERROR(${cells},"")` : `IF(ISERROR(${a1(corner)}),${a1(corner)},${cells})`,
  );
}

const VERDICT_COLUMN = /OFFSET\(\$?([A-Z]+)\$?(\d+),0,MATCH\("(\w+)",[$A-Z\d:]+,0\)-1,COUNTA\(/;

/** A selection among the verdict columns or in stacked parts stands for the cells of the call that it repeats. */
export async function behindVerdicts(area: Area, workbook: Workbook): Promise<Area> {
  return behindJoined(await inOwnTable(area, workbook), workbook);
}

async function inOwnTable(area: Area, workbook: Workbook): Promise<Area> {
  const first = titles.VERDICT_HEADERS.length;
  if (area.column >= first) return area;
  const { values, formulas } = await workbook.read({
    ...cellAt(area.sheet, KEY_ROW, 0),
    columns: first + RESULT_COLUMNS,
  });
  const [, letters, , key] = VERDICT_COLUMN.exec(formulas[0]?.[area.column] ?? "") ?? [];
  const keys = values[0] ?? [];
  const corner = keys.findIndex((_, column) => columnLetters(column) === letters);
  if (!key || corner < 0 || area.row + area.rows <= KEY_ROW) return area;
  return { ...area, column: Math.max(corner, keys.indexOf(key, corner)), columns: 1 };
}

export interface Results {
  readonly key: string;
  readonly name: string;
  readonly settings: titles.Settings;
  /** Formula text that reads the settings from `SETTING_CELLS`. */
  readonly call: string;
  /** The call's header, and how many rows it gives under that. */
  readonly headers: readonly string[];
  readonly rows: number;
  /** The keys that the sheet starts with. */
  readonly first?: readonly string[] | undefined;
}

export function resultSheet(results: Results, t: Translate): OwnSheet {
  const { key, name, settings, call, headers, rows } = results;
  // With no section there is no ratio, and the design moment is the result.
  const first =
    results.first ??
    titles.VERDICT_HEADERS.map((one) => (one === "relacion" && !headers.includes(one) ? "Mc" : one));
  const columns = first.length + headers.length;
  const keys = { ...cellAt("", KEY_ROW, 0), columns: first.length + RESULT_COLUMNS };
  return {
    key,
    name,
    rows: [
      titles.settingsRow(settings),
      [titles.titlesOver(keys, t)],
      [...first.map((one) => verdictColumn(one, first.length)), formula(call)],
    ],
    spills: { rows: KEY_ROW + 1 + rows, columns },
    formats: [
      ...titles.settingsFormats(settings),
      ...titles.resultFormats([...first, ...headers], 0, rows + SPARE_ROWS),
      // The call's own ids, which mark where its table begins.
      [
        { ...cellAt("", titles.TITLE_ROW, first.length), rows: rows + 2 },
        { align: "right", colour: PALETTE.muted },
      ],
      titles.FROZEN,
    ],
  };
}

/** The cells of `norma`, `unidades` and `opciones` of a result sheet, for a formula on another sheet. */
export function settingCellsOn(sheet: string): string[] {
  return titles.SETTING_COLUMNS.map((column) => qualified(cellAt(sheet, titles.SETTINGS_ROW, column)));
}

export function partsSheet(place: Pick<OwnSheet, "key" | "name">, parts: Parts): OwnSheet {
  return { ...place, rows: [rowOfParts(parts)], spills: parts.spills, formats: [] };
}

/** Colours the verdicts of a sheet whose `estado` is in this column. */
export function colourVerdicts(
  workbook: Workbook,
  sheet: string,
  column: number,
  rows: number,
): Promise<void> {
  return workbook.colour(
    { ...cellAt(sheet, KEY_ROW + 1, column), rows: rows + SPARE_ROWS },
    column,
    titles.STATUS_COLOURS,
  );
}
