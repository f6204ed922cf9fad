// Formulas whose data have outgrown the ranges that they read.
import type { Parameters } from "../../../functions/boundary/parameter";
import { findFunction } from "../../../functions/catalogue";
import type { Message } from "../../../functions/message";
import { cellAt, corner, isWholeColumns, qualified, type Area } from "../../../functions/boundary/address";
import { referencesOf, type Call } from "../../formulas/expression";
import type { Workbook } from "../../workbook/workbook";
import {
  callsAddIn,
  callsIn,
  formulaBehind,
  parseCellFormula,
  type CellFormula,
} from "../../formulas/cell-formula";
import { overWholeTables } from "../../formulas/parts";
import { placeText } from "../../workbook/cell-text";
import { distinctCaveats, type Caveat } from "./caveat";
import { columnsBeside, holdsNumber, rowsUnder, unlinkedRow } from "./table-growth";
import { TEXTS } from "./texts";

/** How many rows of each sheet `outgrownResults` looks through. The views write their formulas within them. */
const TOP_ROWS = 6;

const lastRowOf = ({ row, rows }: Area): number => row + rows;

async function inTable(
  range: Area,
  inputs: Parameters,
  cell: string,
  workbook: Workbook,
  seen: Set<string>,
): Promise<Caveat[]> {
  const found: Caveat[] = [];
  const add = (
    area: Area,
    text: (typeof TEXTS)[keyof typeof TEXTS],
    values: Record<string, string | number>,
  ): void =>
    void found.push({
      kind: "stale",
      area,
      message: { text, values: { cell, range: placeText(range), ...values } },
    });

  const under = await rowsUnder(range, workbook);
  if (under) add(under, TEXTS.rowsLeftOut, { row: lastRowOf(under) });
  const beside = await columnsBeside(range, inputs, workbook);
  if (beside) add(beside.area, TEXTS.columnsLeftOut, { keys: beside.keys.join(", ") });
  const unlinked = isWholeColumns(range) ? undefined : await unlinkedRow(range, workbook);
  if (unlinked) add(unlinked, TEXTS.rowsUnlinked, { row: unlinked.row + 1, sheet: unlinked.sheet });
  // A table that a formula spills is as old as that formula's own data.
  const upstream = await formulaBehind(corner(range), workbook);
  return upstream ? [...found, ...(await outgrownRanges(upstream, workbook, seen))] : found;
}

/** A function of one case, spilled over columns of data or filled down beside them. */
async function inColumns(call: Call, { area, text }: CellFormula, workbook: Workbook): Promise<Caveat[]> {
  const parameters = Object.values(findFunction(call.name)?.parameters ?? {});
  const references = call.args.flatMap((arg, index) => (parameters[index]?.gather ? [] : referencesOf(arg)));
  const isSpilled = area.rows > 1;
  const data = references.filter(({ sheet, row, rows, columns }) =>
    isSpilled ? columns === 1 && rows === area.rows : sheet === area.sheet && row === area.row && rows === 1,
  );
  const [first] = data;
  if (!first) return [];
  if (!isSpilled) {
    if (area.row === 0) return [];
    const { values, formulas } = await workbook.read({ ...corner(area), row: area.row - 1, rows: 3 });
    const pattern = (formula: string = ""): string => formula.replace(/\d+/g, "");
    const endsRun =
      pattern(formulas[0]?.[0]) === pattern(text) && !formulas[2]?.[0] && values[2]?.[0] === null;
    if (!endsRun) return [];
  }

  const added: Area[] = [];
  for (const column of data) {
    const under = await rowsUnder(column, workbook, ([cell], gap) => gap === 0 && holdsNumber(cell));
    if (!under) return [];
    added.push(under);
  }
  const values = {
    cell: placeText(corner(area)),
    range: placeText(first),
    row: Math.min(...added.map(lastRowOf)),
  };
  const message = { text: isSpilled ? TEXTS.rowsLeftOut : TEXTS.notFilledDown, values };
  return [{ kind: "stale", area: added[0] ?? first, message }];
}

export async function outgrownRanges(
  formula: CellFormula,
  workbook: Workbook,
  seen: Set<string> = new Set(),
): Promise<Caveat[]> {
  const origin = corner(formula.area);
  if (seen.has(qualified(origin))) return [];
  seen.add(qualified(origin));

  const found: Caveat[] = [];
  for (const call of formula.calls.flatMap(callsIn)) {
    const parameters = Object.values(findFunction(call.name)?.parameters ?? {});
    for (const [index, { columns }] of parameters.entries()) {
      const arg = columns && (await overWholeTables(call, workbook)).args[index];
      if (columns && arg?.kind === "reference")
        found.push(...(await inTable(arg.area, columns, placeText(origin), workbook, seen)));
    }
    if (formula.calls.includes(call) && !parameters.some(({ columns }) => columns))
      found.push(...(await inColumns(call, formula, workbook)));
  }
  return found;
}

/** Among the formulas at the top of any sheet, those that leave out part of a table on one of these sheets. */
export async function outgrownResults(sources: readonly string[], workbook: Workbook): Promise<Message[]> {
  const found: Caveat[] = [];
  for (const sheet of await workbook.sheetNames()) {
    const used = await workbook.usedArea(sheet);
    if (!used) continue;
    const { formulas } = await workbook.read({ ...used, rows: Math.min(used.rows, TOP_ROWS) });
    for (const [row, line] of formulas.entries()) {
      for (const [column, text] of line.entries()) {
        if (!callsAddIn(text)) continue;
        const formula = await parseCellFormula(
          text,
          cellAt(sheet, used.row + row, used.column + column),
          workbook,
        );
        found.push(...(await outgrownRanges(formula, workbook)));
      }
    }
  }
  return distinctCaveats(found.filter(({ area }) => sources.includes(area.sheet))).map(
    ({ message }) => message,
  );
}
