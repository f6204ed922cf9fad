// Finds the frame that a selection stands for, as the first three arguments of the MARCO functions.
import { a1, cellAt, corner, intersection, type Area } from "../../functions/boundary/address";
import { CellError, type Cell } from "../../functions/boundary/cells";
import type { Parameters } from "../../functions/boundary/parameter";
import { FRAME_FUNCTIONS } from "../../functions/catalogue/frames";
import {
  LOAD_COLUMNS,
  MEMBER_COLUMNS,
  NODE_COLUMNS,
  STRENGTH_COLUMNS,
} from "../../functions/catalogue/frames/tables";
import { Problem, problemOf } from "../../functions/message";
import { findLayout } from "../../functions/tables/layout";
import { largestBy } from "../../src/numerics/lists";
import { evaluate } from "../formulas/evaluate";
import type { Call, Expression } from "../formulas/expression";
import { findCallAt } from "../formulas/parse";
import { readAll } from "../workbook/blocks";
import { refuseMerged } from "../workbook/merges";
import { tablesOn } from "../workbook/table-finder";
import type { Contents, Workbook } from "../workbook/workbook";
import { TEXTS } from "./texts";

export interface FrameSource {
  /** Nodes, members and loads. */
  readonly tables: readonly Expression[];
  /** The formula that names them, if one does. */
  readonly call?: Call;
  /** That formula's cell, or the three tables. */
  readonly where: string;
}

const named = (prefix: string): string[] =>
  FRAME_FUNCTIONS.flatMap(({ name }) => (name.startsWith(prefix) ? name : []));

const KINDS: readonly {
  name: string;
  columns: Parameters;
  isKind: (has: (key: string) => boolean, cells: readonly Cell[]) => boolean;
}[] = [
  { name: "nudos", columns: NODE_COLUMNS, isKind: (has) => has("x") },
  { name: "barras", columns: MEMBER_COLUMNS, isKind: (has) => has("E") },
  {
    name: "cargas",
    columns: LOAD_COLUMNS,
    // Reactions have nudo and M too, and the members have barra and w.
    isKind: (has, cells) =>
      ((has("nudo") || has("barra")) && (has("Fx") || has("Fy"))) ||
      (has("barra") && (has("w") || has("wx")) && !findLayout([cells], MEMBER_COLUMNS)?.found.j),
  },
];

const MAX_SCANNED = 500_000;

async function callAt(
  workbook: Workbook,
  cell: Area,
  names: readonly string[],
): Promise<Call | "unreadable" | undefined> {
  const formula = (await workbook.read(cell)).formulas[0]?.[0];
  return findCallAt(formula ?? "", names, cell, workbook);
}

function fits(cells: readonly Cell[], { columns, isKind }: (typeof KINDS)[number]): boolean {
  const layout = findLayout([cells], columns);
  if (!layout || layout.problems.some(({ kind }) => kind === "missing")) return false;
  return isKind((key) => layout.found[key] !== undefined, cells);
}

/** A generator that fails leaves an error where its table would be. The sheet keeps no message, so it is called again. */
async function requireGenerated(
  workbook: Workbook,
  used: Area,
  { values, formulas }: Contents,
  table: string,
): Promise<void> {
  const generator = `GENERAR_${table.toUpperCase()}`;
  for (const [row, cells] of values.entries()) {
    for (const [column, shown] of cells.entries()) {
      if (!(shown instanceof CellError)) continue;
      const cell = cellAt(used.sheet, used.row + row, used.column + column);
      if (!formulas[row]?.[column]?.toUpperCase().includes(generator)) continue;
      const call = await callAt(workbook, cell, [generator]);
      const result = typeof call === "object" ? (await evaluate(call, workbook))?.[0]?.[0] : shown;
      // It works by itself, so something stands in the way of its spill.
      const why =
        result instanceof CellError
          ? problemOf(result)
          : new Problem(TEXTS.blockedSpill, { code: shown.code });
      const text = {
        es: `${TEXTS.failedTable.es} ${why.text.es}`,
        en: `${TEXTS.failedTable.en} ${why.text.en}`,
      };
      throw new Problem(text, { ...why.values, table, cell: a1(cell) });
    }
  }
}

/** Of each kind, the table nearest to the cell. One that a generator spills is taken as that formula, so that it can grow. */
async function tablesNear(workbook: Workbook, cell: Area): Promise<FrameSource> {
  const used = (await workbook.usedArea(cell.sheet)) ?? cell;
  if (used.rows * used.columns > MAX_SCANNED) throw new Problem(TEXTS.sheetTooLarge);
  const contents = await readAll(workbook, used);
  const distance = ({ row, column, rows, columns }: Area): number =>
    Math.max(0, row - cell.row, cell.row - (row + rows - 1)) +
    Math.max(0, column - cell.column, cell.column - (column + columns - 1));

  const candidates = tablesOn(
    { ...used, sheet: cell.sheet },
    contents.values,
    KINDS.map((kind) => (cells) => fits(cells, kind)),
  );
  const missing = KINDS.filter((_, index) => candidates[index]?.length === 0).map(({ name }) => name);
  for (const table of missing) await requireGenerated(workbook, used, contents, table);
  if (missing.length === KINDS.length) throw new Problem(TEXTS.noFrame);
  if (missing.length > 0) throw new Problem(TEXTS.missingTables, { tables: missing.join(", ") });

  const areas = candidates.map((found) => largestBy(found, (area) => -distance(area)));
  const tables: Expression[] = [];
  for (const area of areas) {
    const generator = await callAt(workbook, corner(area), named("GENERAR_"));
    tables.push(typeof generator === "object" ? generator : { kind: "reference", area });
  }
  return { tables, where: `${cell.sheet}!${areas.map(a1).join(", ")}` };
}

/** The MARCO functions would take all but the corner of a merged load or support for empty. */
async function requireUnmerged(workbook: Workbook, tables: readonly Expression[]): Promise<void> {
  for (const [index, table] of tables.entries()) {
    if (table.kind !== "reference") continue;
    const used = await workbook.usedArea(table.area.sheet);
    const area = used && intersection({ ...table.area, sheet: used.sheet }, used);
    if (!area) continue;
    await refuseMerged(workbook, area, (values) => {
      const columns = { ...KINDS[index]?.columns, ...(KINDS[index]?.name === "barras" && STRENGTH_COLUMNS) };
      const read = Object.values(findLayout<Parameters>(values, columns)?.found ?? {});
      return ({ column }) => read.some((found) => found?.column === column);
    });
  }
}

/** A MARCO formula in the cell, or spilling into it, is the first choice; failing that, the sheet's three tables. */
export async function findFrame(workbook: Workbook, cell: Area): Promise<FrameSource> {
  const origin = corner((await workbook.spillOf(cell)) ?? cell);
  const call = await callAt(workbook, origin, named("MARCO_"));
  if (call === "unreadable") throw new Problem(TEXTS.unreadable, { cell: a1(origin) });
  const source = call
    ? { tables: call.args.slice(0, 3), call, where: `${origin.sheet}!${a1(origin)}` }
    : await tablesNear(workbook, cell);
  await requireUnmerged(workbook, source.tables);
  return source;
}
