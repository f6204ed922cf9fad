// One call over a table that is too large for Excel on the web, as several calls over parts of it.
// Side by side on a sheet stand a key for each row of the table, and then each part with its result. One formula stacks
// the results. A row's key is the place of the first row of its id, so a column's combinations stay together however
// the table is sorted or edited, and the last part has no upper bound, so no row is ever left out.
import { a1, cellAt, corner, qualified, SHEET_COLUMNS, type Area } from "../../functions/boundary/address";
import { keepingBlanks } from "../../functions/formulas";
import { Problem, type Message } from "../../functions/message";
import { formula, type Entry } from "../../importers/files/entry";
import type { OwnCell } from "../workbook/own-cells";
import type { Workbook } from "../workbook/workbook";
import type { Call, Expression } from "./expression";
import { areaOf, tokensOf } from "./syntax";

const TEXTS = {
  sheet: { es: "Partes", en: "Parts" },
  tooMany: {
    es: "La tabla necesita {parts} llamadas en Excel en la web, y en una hoja caben {most}. Divídala, o use Excel de escritorio.",
    en: "The table needs {parts} calls in Excel on the web, and a sheet holds {most}. Split it, or use desktop Excel.",
  },
  acrossParts: {
    es: "En Excel en la web esta tabla se calcula por partes, y la selección abarca más de una. Seleccione filas de una sola: la primera llega a la fila {row}.",
    en: "In Excel on the web this table is worked out in parts, and the selection takes in more than one. Select rows of one: the first runs to row {row}.",
  },
} satisfies Record<string, Message["text"]>;

export const PARTS_SHEET = TEXTS.sheet;

/** The share of the limit that a part is filled to. The rest is for the other arguments and for rows added later. */
const FILL = 0.9;

/** More than any result has, under any code. */
const RESULT_COLUMNS = 48;

/** With the longest name of a sheet, the formula that stacks more would pass the 8,192 characters that Excel allows. */
const MOST_PARTS = 150;

export interface LargeTable {
  /** With its headers. */
  readonly area: Area;
  /** The rows above the first row of data. */
  readonly headerRows: number;
  /** Within the area. */
  readonly idColumn: number;
  /** Of each row of data; "" where it has none. */
  readonly ids: readonly string[];
  /** Rows with no id are only room to grow, and go to no part. */
  readonly dropsUnnamed?: boolean;
  /** Where a function expands the table for the one that checks it: the cells that an id comes to. */
  readonly expandedCells?: (id: string) => number;
}

/** As TRIM and XMATCH compare them. */
const matchable = (id: string): string => id.replace(/ +/g, " ").replace(/^ | $/g, "").toLowerCase();

/** The first key of each part. A table that fits one call has one part. */
function firstKeys(table: LargeTable, limit: number): number[] {
  const { area, headerRows, ids, dropsUnnamed, expandedCells } = table;
  const groups = new Map<string | number, { key: number; rows: number; names: Set<string> }>();
  ids.forEach((id, row) => {
    if (dropsUnnamed && id === "") return;
    const name = matchable(id) || row;
    const group = groups.get(name) ?? { key: headerRows + row + 1, rows: 0, names: new Set<string>() };
    group.rows++;
    group.names.add(id);
    groups.set(name, group);
  });
  const room = FILL * limit - headerRows * area.columns;
  const keys = [1];
  let filled = 0;
  for (const [name, { key, rows, names }] of groups) {
    const expanded = [...names].reduce((sum, id) => sum + (expandedCells?.(id) ?? 0), 0);
    const cells = Math.max(rows * area.columns, expanded);
    // A part that began with an empty row might hold nothing else.
    if (filled > 0 && filled + cells > room && typeof name === "string") {
      keys.push(key);
      filled = 0;
    }
    filled += cells;
  }
  return keys;
}

export interface Parts {
  /** All in the sheet's first row. */
  readonly cells: readonly OwnCell[];
  /** Formula text for any sheet: the result of the whole table. */
  readonly joined: string;
  /** From A1, as far as the parts spill. */
  readonly spills: { readonly rows: number; readonly columns: number };
}

/**
 * Undefined where the workbook has no limit or the table is within it. The parts go from `at` to the right.
 * `callOver` gives the call for a table's formula text; its other references must name their sheets.
 */
export function inParts(
  { maxCallCells = Infinity }: Pick<Workbook, "maxCallCells">,
  table: LargeTable,
  at: Pick<Area, "sheet" | "column">,
  callOver: (table: string) => string,
): Parts | undefined {
  const { area, headerRows, idColumn, dropsUnnamed } = table;
  const keys = Number.isFinite(maxCallCells) ? firstKeys(table, maxCallCells) : [];
  if (keys.length < 2 && area.rows * area.columns <= FILL * maxCallCells) return undefined;
  const step = area.columns + 1 + RESULT_COLUMNS;
  const most = Math.min(MOST_PARTS, Math.floor((SHEET_COLUMNS - at.column - 2) / step));
  if (keys.length > most) throw new Problem(TEXTS.tooMany, { parts: keys.length, most });

  const cell = (column: number): Area => cellAt(at.sheet, 0, column);
  const idCells = qualified({ ...area, column: area.column + idColumn, columns: 1 });
  const [ids, place] = [`TRIM(${idCells})`, `SEQUENCE(ROWS(${idCells}))`];
  const keyOfRow = `IFERROR(IF(${ids}="",${dropsUnnamed ? -1 : place},XMATCH(${ids},${ids})),${place})`;
  const cells: OwnCell[] = [[0, at.column, formula(`IF(${place}<=${headerRows},0,${keyOfRow})`)]];
  const key = `${a1(cell(at.column))}#`;
  const results = keys.map((first, index) => {
    const [column, next] = [at.column + 2 + index * step, keys[index + 1]];
    const isOwn = `(${key}=0)+(${key}>=${first})${next ? `*(${key}<${next})` : ""}`;
    const result = column + area.columns + 1;
    cells.push(
      [0, column, formula(`FILTER(${keepingBlanks(qualified(area))},${isOwn})`)],
      [0, result, formula(callOver(`${a1(cell(column))}#`))],
    );
    return index === 0 ? `${qualified(cell(result))}#` : `DROP(${qualified(cell(result))}#,1)`;
  });
  const spills = { rows: area.rows, columns: at.column + 2 + keys.length * step };
  return { cells, joined: `VSTACK(${results.join(",")})`, spills };
}

/** The first row of a sheet of parts, after the entries that it starts with. */
export function rowOfParts({ cells }: Parts, start: readonly Entry[] = []): Entry[] {
  const row = [...start];
  for (const [, column, entry] of cells) row[column] = entry;
  return Array.from(row, (entry) => entry ?? null);
}

const referencesIn = (text: string, sheet: string): Area[] =>
  tokensOf(text).flatMap((token) => areaOf(token, sheet) ?? []);

const formulaAt = async (area: Area, workbook: Workbook): Promise<string> =>
  (await workbook.read(corner(area))).formulas[0]?.[0] ?? "";

const JOINED = /^=VSTACK\([^#]+#(?:,DROP\([^#]+#,1\))*\)$/;
const PART = /^=FILTER\(IF\(.+#=0\)\+\(/s;

/** Cells of a stacked result stand for those of the part that they repeat. Any others stand for themselves. */
export async function behindJoined(area: Area, workbook: Workbook): Promise<Area> {
  const whole = await workbook.spillOf(corner(area));
  const text = whole ? await formulaAt(whole, workbook) : "";
  if (!whole || !JOINED.test(text)) return area;
  let top = whole.row;
  const bottom = Math.min(area.row + area.rows, whole.row + whole.rows);
  for (const anchor of referencesIn(text, area.sheet)) {
    const part = (await workbook.spillOf(anchor)) ?? anchor;
    // A later part loses its header, and one that is only an error still takes a row.
    const end = top + Math.max(part.rows, top === whole.row ? 1 : 2);
    // The header alone stands for every row, and so for more than one part.
    const isAll = bottom === whole.row + 1 && end < whole.row + whole.rows;
    if (area.row < end) {
      if (bottom > end || isAll) throw new Problem(TEXTS.acrossParts, { row: end });
      const column = part.column + area.column - whole.column;
      const columns = Math.min(area.columns, part.column + part.columns - column);
      return { sheet: part.sheet, row: part.row + area.row - top, column, rows: bottom - area.row, columns };
    }
    top = end - 1;
  }
  return area;
}

/** The call with each part that it reads replaced by the whole table, which is what may have grown or changed. */
export async function overWholeTables(call: Call, workbook: Workbook): Promise<Call> {
  const widened = async (arg: Expression): Promise<Expression> => {
    if (arg.kind === "call") return overWholeTables(arg, workbook);
    if (arg.kind !== "reference" || arg.area.row > 0 || arg.area.rows === 1) return arg;
    const text = await formulaAt(arg.area, workbook);
    const [area] = PART.test(text) ? referencesIn(text, arg.area.sheet) : [];
    return area ? { ...arg, area } : arg;
  };
  return { ...call, args: await Promise.all(call.args.map(widened)) };
}
