import { columnLetters, type Area } from "../../functions/boundary/address";
import type { Cell, Grid } from "../../functions/boundary/cells";
import { literalText } from "../../functions/formulas";
import type { Entry } from "../../importers/files/entry";
import type { XyChart } from "../charts/xy-chart";
import type { Trials } from "./trials";

export interface Contents {
  /** `null` only where a cell is truly empty. */
  readonly values: Grid<Cell>;
  /** Locale-neutral, with the leading `=`; `""` where there is no formula. */
  readonly formulas: Grid<string>;
}

export interface Format {
  readonly bold?: boolean;
  readonly fill?: string;
  readonly colour?: string;
  readonly numberFormat?: string;
  readonly align?: "left" | "right";
  /** Of each column, in pixels. */
  readonly width?: number;
  /** What a drop-down in each cell offers. Other text may still be typed. No item may hold a comma. */
  readonly list?: readonly string[];
  /** The rows and the columns as far as the area's last cell stay in view. */
  readonly frozen?: boolean;
  /** Before the rest, the cells lose their looks, their lists and their colour rules. */
  readonly reset?: boolean;
}

/** Colours a row while its key cell shows this text. */
export interface ColourRule {
  readonly text: string;
  readonly fill: string;
  readonly colour: string;
}

export interface SeriesAreas {
  readonly x: Area;
  readonly y: Area;
}

/** An Excel table. Its area takes in the header and the totals, where shown. */
export interface TableLayout {
  readonly name: string;
  readonly area: Area;
  readonly headers: readonly string[];
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
}

export interface Names {
  /** `sheet` is the scope of a name that is not the whole workbook's. */
  readonly defined: readonly { name: string; sheet: string | undefined; formula: string }[];
  readonly tables: readonly TableLayout[];
}

export type WorkbookEvent = "selection" | "change";

/** All that the pane asks of a spreadsheet. Each call is one request; `blocks.ts` splits large ones. */
export interface Workbook {
  /** The most cells that one call of a function may be given, where the host sets a limit. */
  readonly maxCallCells?: number | undefined;
  /** Whether an open formula such as `=ESB.X(A1:A9)` cannot spill here, as in an Excel table. */
  forbidsSpill(area: Area): Promise<boolean>;
  selection(): Promise<Area>;
  select(area: Area): Promise<void>;
  /** The block of filled cells around a cell, bounded by empty rows and columns. */
  region(cell: Area): Promise<Area>;
  /** The smallest area that holds every value of a sheet. */
  usedArea(sheet: string): Promise<Area | undefined>;
  /** The whole spill that a cell is part of. Its formula is in the corner. */
  spillOf(cell: Area): Promise<Area | undefined>;
  /** The merged cells that start in an area, each whole. */
  merges(area: Area): Promise<Area[]>;
  names(): Promise<Names>;
  read(area: Area): Promise<Contents>;
  write(area: Area, entries: Grid<Entry>): Promise<void>;
  /** Copies values and looks, but no formulas, to the same cells of another sheet. */
  copyValues(from: Area, sheet: string): Promise<void>;
  format(formats: readonly (readonly [Area, Format])[]): Promise<void>;
  /** Replaces the rules of an earlier call for the same cells, and keeps all others. */
  colour(area: Area, keyColumn: number, rules: readonly ColourRule[]): Promise<void>;
  sheetNames(): Promise<string[]>;
  addSheet(name: string): Promise<void>;
  /** A chart that follows its cells, with its corner on `at`. */
  addChart(chart: XyChart<SeriesAreas>, at: Area): Promise<void>;
  /** What the workbook keeps under a key, out of its cells; `undefined` if nothing. */
  setting(key: string): Promise<unknown>;
  saveSetting(key: string, text: string): Promise<void>;
  readonly trials: Trials;
  /** Returns the way to unsubscribe. */
  subscribe(listener: (event: WorkbookEvent) => void): () => void;
}

export const SHEET_CHART_SIZE = { width: 560, height: 360 } as const;

/** A rule as the formula of a conditional format, which is written for the area's first row. */
export function ruleFormula(area: Area, keyColumn: number, { text }: ColourRule): string {
  return `=$${columnLetters(keyColumn)}${area.row + 1}=${literalText(text)}`;
}
