// The columns of an audit sheet, and rows written by their names.
import { cellAt, columnLetters, qualified, type Area } from "../../../functions/boundary/address";
import type { Cell } from "../../../functions/boundary/cells";
import { literalText } from "../../../functions/formulas";
import { same, type Text } from "../../../functions/language";
import type { Translate } from "../../../functions/message";
import { formula, type Entry } from "../../../importers/files/entry";
import { PALETTE } from "../../charts/palette";
import { placeText } from "../../workbook/cell-text";
import { HEADER_FORMAT, type SheetPlan } from "../../workbook/new-sheet";
import type { Format } from "../../workbook/workbook";
import { ALARM, ALARMS, TEXTS } from "./texts";

/** With their widths in pixels. */
const COLUMNS = {
  step: 300,
  symbol: 80,
  formula: 220,
  value: 130,
  unit: 65,
  shown: 130,
  shownUnit: 65,
  check: 225,
  clause: 320,
  written: 130,
};

export type Column = keyof typeof COLUMNS;
export type Row = Partial<Record<Column, Entry>>;

const ORDER = Object.keys(COLUMNS) as Column[];

export const indexOf = (column: Column): number => ORDER.indexOf(column);

/** `row` counts from 0. */
export const cell = (column: Column, row: number): string => `${columnLetters(indexOf(column))}${row + 1}`;

export const TITLE: Format = { bold: true, fill: PALETTE.brand, colour: PALETTE.paper };
export const WARNING: Format = { bold: true, colour: PALETTE.alarm };
export const FIXED: Format = { colour: PALETTE.fixed };

export class Page {
  readonly rows: Row[] = [];
  private readonly formats: [Omit<Area, "sheet">, Format][] = [];

  constructor(readonly t: Translate) {}

  /** The row that `add` will fill. */
  get next(): number {
    return this.rows.length;
  }

  add(row: Row = {}, format?: Format): number {
    if (format) this.formats.push([{ row: this.next, column: 0, rows: 1, columns: ORDER.length }, format]);
    return this.rows.push(row) - 1;
  }

  set(row: number, entries: Row): void {
    this.rows[row] = { ...this.rows[row], ...entries };
  }

  formatCell(column: Column, row: number, format: Format): void {
    this.formats.push([{ row, column: indexOf(column), rows: 1, columns: 1 }, format]);
  }

  addHeader(titles: Partial<Record<Column, string>>): void {
    this.add(titles, HEADER_FORMAT);
  }

  /** A word, as a formula writes it. */
  say(text: Text): string {
    return literalText(this.t(text));
  }

  /** A check that an error fails too. */
  check(condition: string, passed: Text, alarm: Text): Entry {
    return formula(`IF(IFERROR(${condition},FALSE),${this.say(passed)},${this.say(alarm)})`);
  }

  /** How many checks raise an alarm, from row `first` up to `end`. */
  alarms(first: number, end: number): string {
    if (end <= first) return "0";
    const checks = `${cell("check", first)}:${cell("check", end - 1)}`;
    return `SUMPRODUCT(--(LEFT(${checks},${ALARM.length})=${literalText(ALARM)}))`;
  }

  /** A cell that steps cannot follow, such as a section's text: its value is kept, and a change raises an alarm. */
  addWatch(name: string, source: Area, value: Cell, hasAddIn: string): void {
    const [from, kept] = [qualified(source), cell("value", this.next)];
    const lost = `IF(${hasAddIn},FALSE,IFERROR(${from}="",TRUE))`;
    this.add({
      step: this.t(TEXTS.watched),
      symbol: name,
      formula: placeText(source),
      value:
        typeof value === "boolean" ? formula(literalText(value)) : typeof value === "object" ? null : value,
      check: formula(
        `IF(IFERROR(${from}&""=${kept}&"",FALSE),"",IF(${lost},${this.say(TEXTS.stored)},${this.say(ALARMS.changed)}))`,
      ),
    });
  }

  /** As `addWatch`, for the cells that head a table, taken together. */
  addHeadingWatch(area: Area, values: readonly Cell[], hasAddIn: string): void {
    const cells = values.map((_, at) =>
      qualified(
        cellAt(area.sheet, area.row + Math.floor(at / area.columns), area.column + (at % area.columns)),
      ),
    );
    // A number's text goes by the region, so only words are compared.
    const words = cells.filter((_, at) => values[at] === null || typeof values[at] === "string");
    const kept = values.flatMap((value) =>
      value === null || typeof value === "string" ? (value ?? "") : [],
    );
    const lost = `IF(${hasAddIn},FALSE,IFERROR(${words[0]}="",TRUE))`;
    const isSame = `IFERROR(${words.join('&"|"&')}=${cell("written", this.next)},FALSE)`;
    this.add({
      step: this.t(TEXTS.heading),
      formula: placeText(area),
      written: kept.join("|"),
      check: formula(`IF(${isSame},"",IF(${lost},${this.say(TEXTS.stored)},${this.say(ALARMS.changed)}))`),
    });
  }

  /** Filling one of these cells would change the steps. */
  addEmptyWatch(cells: readonly (readonly [name: string, source: Area])[]): void {
    const joined = cells.map(([, source]) => qualified(source)).join("&");
    this.add({
      step: this.t(TEXTS.empty),
      formula: cells.map(([name]) => name).join(", "),
      check: this.check(`${joined}=""`, same(""), ALARMS.changed),
    });
  }

  plan(name: string): SheetPlan {
    const widths = ORDER.map(
      (key, column) => [{ row: 0, column, rows: 1, columns: 1 }, { width: COLUMNS[key] }] as const,
    );
    return {
      name,
      rows: this.rows.map((row) => ORDER.map((key) => row[key] ?? null)),
      formats: [...widths, ...this.formats],
    };
  }
}
