// Finds the frame that a selection stands for, as the first three arguments of the MARCO functions.
import { isBlank, type Cell, type Grid } from "../../functions/boundary/cells";
import { spellsNumber } from "../../functions/boundary/numbers";
import type { Parameters } from "../../functions/boundary/parameter";
import { FRAME_FUNCTIONS } from "../../functions/catalogue/frames";
import {
  LOAD_COLUMNS,
  MEMBER_COLUMNS,
  NODE_COLUMNS,
  STRENGTH_COLUMNS,
} from "../../functions/catalogue/frames/tables";
import { isWord } from "../../functions/tables/blanks";
import { findLayout } from "../../functions/tables/layout";
import { largestBy } from "../../src/numerics/lists";
import { Problem } from "../../functions/message";
import { a1, cellAt, corner, intersection, type Area } from "../../functions/boundary/address";
import { readAll } from "../workbook/blocks";
import { findCall, type Call, type Expression } from "../formulas/expression";
import { refuseMerged } from "../workbook/merges";
import { resolvedTokens } from "../formulas/resolve";
import type { Workbook } from "../workbook/workbook";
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

const KINDS: readonly { name: string; columns: Parameters; oneOf: readonly string[] }[] = [
  { name: "nudos", columns: NODE_COLUMNS, oneOf: ["x"] },
  { name: "barras", columns: MEMBER_COLUMNS, oneOf: ["E"] },
  // Reactions have nudo and M too.
  { name: "cargas", columns: LOAD_COLUMNS, oneOf: ["Fx", "Fy"] },
];

const MAX_SCANNED = 500_000;
/** Rows with numbers after a gap this short still belong to the table above. */
const MAX_GAP = 5;

async function callAt(
  workbook: Workbook,
  cell: Area,
  names: readonly string[],
): Promise<Call | "unreadable" | undefined> {
  const formula = (await workbook.read(cell)).formulas[0]?.[0];
  return formula
    ? findCall(
        (await resolvedTokens(formula.replace(/^=\+?/, ""), cell, workbook)).join(""),
        names,
        cell.sheet,
      )
    : undefined;
}

const isNumber = (cell: Cell): boolean =>
  typeof cell === "string" ? spellsNumber(cell) : typeof cell === "number";

interface Run {
  /** Its first row: the one above `row`, where a name is merged down from there. */
  top: number;
  readonly row: number;
  readonly column: number;
  readonly cells: Cell[];
}

/** Each run of filled cells in a row that holds no number: a possible header. */
function headersIn(values: Grid): Run[] {
  return values.flatMap((line, row) => {
    const runs: Run[] = [];
    line.forEach((own, column) => {
      const above = values[row - 1]?.[column] ?? null;
      const isMergedDown =
        isBlank(own) &&
        isWord(above) &&
        !values[row - 1]?.some(isNumber) &&
        values.slice(row + 1, row + 1 + MAX_GAP).some((cells) => !isBlank(cells[column]));
      if (isBlank(own) && !isMergedDown) return;
      let run = runs.at(-1);
      if (!run || run.column + run.cells.length < column)
        runs.push((run = { top: row, row, column, cells: [] }));
      run.cells.push(isMergedDown ? above : own);
      if (isMergedDown) run.top = row - 1;
    });
    return runs.filter(
      ({ column, cells }) =>
        cells.length > 1 && !cells.some(isNumber) && line.slice(column, column + cells.length).some(isWord),
    );
  });
}

function rowsUnder(values: Grid, header: number, column: number, columns: number): number {
  let last = header;
  for (let row = header + 1; row < values.length && row <= last + MAX_GAP + 1; row++) {
    const cells = values[row]?.slice(column, column + columns) ?? [];
    if (cells.every(isBlank)) continue;
    // Only a row of units, right under the header, may go without numbers.
    if (!cells.some(isNumber) && row > header + 1 && (row > last + 1 || isHeader(cells))) break;
    last = row;
  }
  return last - header + 1;
}

function fits(cells: readonly Cell[], { columns, oneOf }: (typeof KINDS)[number]): boolean {
  const layout = findLayout([cells], columns);
  if (!layout || layout.problems.some(({ kind }) => kind === "missing")) return false;
  return oneOf.some((key) => layout.found[key]);
}

function isHeader(cells: readonly Cell[]): boolean {
  return KINDS.some((kind) => fits(cells, kind));
}

/** Of each kind, the table nearest to the cell. One that a generator spills is taken as that formula, so that it can grow. */
async function tablesNear(workbook: Workbook, cell: Area): Promise<FrameSource> {
  const used = (await workbook.usedArea(cell.sheet)) ?? cell;
  if (used.rows * used.columns > MAX_SCANNED) throw new Problem(TEXTS.sheetTooLarge);
  const { values } = await readAll(workbook, used);
  const headers = headersIn(values);
  const distance = ({ row, column, rows, columns }: Area): number =>
    Math.max(0, row - cell.row, cell.row - (row + rows - 1)) +
    Math.max(0, column - cell.column, cell.column - (column + columns - 1));

  const candidates = KINDS.map((kind) =>
    headers
      .filter(({ cells }) => fits(cells, kind))
      .map(({ top, row, column, cells: { length } }): Area => {
        const rows = row - top + rowsUnder(values, row, column, length);
        return { ...cellAt(cell.sheet, used.row + top, used.column + column), rows, columns: length };
      }),
  );
  const missing = KINDS.filter((_, index) => candidates[index]?.length === 0).map(({ name }) => name);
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
