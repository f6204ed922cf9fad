// Finds the column that the selection stands for, as the arguments of DIRECTRIZ.
import { a1, cellAt, corner, type Area } from "../../functions/boundary/address";
import { CellError, isBlank, type Cell, type Grid } from "../../functions/boundary/cells";
import { optional, readCell } from "../../functions/boundary/parameter";
import { CONSISTENT, type UnitSystem } from "../../functions/boundary/units";
import { ea, Le, N } from "../../functions/catalogue/nonlinear/column";
import { DIRECTRIZ } from "../../functions/catalogue/nonlinear/curves";
import { DIRECTRIZ_MMIN, DIRECTRIZ_MU, DIRECTRIZ_NU } from "../../functions/catalogue/nonlinear/directrix";
import { seccion } from "../../functions/catalogue/sections/section-text";
import { Problem } from "../../functions/message";
import { findLayout } from "../../functions/tables/layout";
import { aliased, label } from "../../functions/tables/table";
import { scaleAs } from "../../functions/boundary/unit-labels";
import { CURVE_POINTS } from "../../src/nonlinear/directrices";
import { TEXTS } from "../charts/texts";
import { mapReferences, referencesOf, type Call, type Expression } from "../formulas/expression";
import { findCallAt } from "../formulas/parse";
import { HEADER_SEARCH_ROWS } from "../workbook/table-finder";
import type { Workbook } from "../workbook/workbook";

export interface SelectedColumn {
  /** Absent for a column that stands in no row of a sheet. */
  readonly row?: number;
  readonly args: readonly Expression[];
  /** A formula of the row that could not be followed, so that its result may differ from the pane's. */
  readonly unfollowed?: string | undefined;
}

const NAMES = [DIRECTRIZ_MU, DIRECTRIZ_MMIN, DIRECTRIZ_NU, DIRECTRIZ].map(({ name }) => name);

/** In the order of DIRECTRIZ's arguments. */
const COLUMNS = {
  seccion: aliased(seccion, "section"),
  N,
  Le,
  ea,
  opciones: optional(aliased(label({ es: "Opciones.", en: "Options." }), "options")),
};

const OMITTED: Expression = { kind: "omitted" };

/** The arguments of a call for the result `offset` rows below it, if the call reaches that far. */
function argumentsAt(call: Call, offset: number): readonly Expression[] | undefined {
  if (call.name === DIRECTRIZ.name) return offset <= CURVE_POINTS ? call.args : undefined;
  const isList = ({ rows, columns }: Area): boolean => rows > 1 && columns === 1;
  const lists = referencesOf(call).filter(isList);
  if (offset > 0 && (lists.length === 0 || lists.some(({ rows }) => offset >= rows))) return undefined;
  const args = call.args.map((arg) =>
    mapReferences(arg, (area) => (isList(area) ? { ...area, row: area.row + offset, rows: 1 } : area)),
  );
  // The column of DIRECTRIZ_NU is under the load that it finds.
  return call.name === DIRECTRIZ_NU.name ? args.map((arg, i) => (i === 1 ? { ...call, args } : arg)) : args;
}

/** A column that states its unit is converted to the section's, in the argument itself. */
function argumentsFromHeaders(above: Grid, cells: readonly Cell[], line: Area): Expression[] | undefined {
  const layout = findLayout([...above, cells], COLUMNS);
  if (!layout?.found.seccion || layout.firstRow > above.length) return undefined;
  if (layout.problems.some(({ kind }) => kind === "missing")) return undefined;
  const [problem] = layout.problems;
  if (problem) throw new Problem(problem.message);

  const units = unitsOf(cells[layout.found.seccion.column] ?? null);
  return Object.entries(COLUMNS).map(([key, { dimension }]): Expression => {
    const found = layout.found[key as keyof typeof COLUMNS];
    if (!found) return OMITTED;
    const area = cellAt(line.sheet, line.row, line.column + found.column);
    const stated = found.unit && dimension && scaleAs(found.unit, dimension);
    const factor = stated && units ? Number((stated / units[dimension].scale).toPrecision(15)) : 1;
    if (factor === 1) return { kind: "reference", area };
    // A blank times a factor would be 0.
    if (isBlank(cells[found.column])) return OMITTED;
    return {
      kind: "operation",
      operator: "*",
      args: [
        { kind: "reference", area },
        { kind: "literal", value: factor },
      ],
    };
  });
}

/** Undefined for a section that DIRECTRIZ will refuse. */
function unitsOf(cell: Cell): UnitSystem | undefined {
  try {
    return readCell(seccion, cell, "seccion", CONSISTENT).units;
  } catch (error) {
    if (error instanceof CellError) return undefined;
    throw error;
  }
}

/**
 * A formula is the first choice, so that the chart shows what the cell calculates: the selected one, another
 * in its row, or one above that spills into the row. Failing that, the row is read under its table's headers.
 */
export async function findSelectedColumn(workbook: Workbook): Promise<SelectedColumn> {
  const cell = corner(await workbook.selection());
  const { sheet, row } = cell;
  const region = await workbook.region(cell);
  const line = { ...region, row, rows: 1 };
  const top = { ...region, rows: Math.min(HEADER_SEARCH_ROWS, row - region.row) };
  const own = await workbook.read(line);
  const above = top.rows > 0 ? await workbook.read(top) : { values: [], formulas: [] };

  const formulasOf = (texts: readonly string[], at: number): { text: string; at: Area }[] =>
    texts
      .map((text, offset) => ({ text, at: cellAt(sheet, at, region.column + offset) }))
      .sort((a, b) => Math.abs(a.at.column - cell.column) - Math.abs(b.at.column - cell.column));
  const candidates = [
    ...formulasOf(own.formulas[0] ?? [], row),
    ...above.formulas
      .map((texts, offset) => formulasOf(texts, top.row + offset))
      .reverse()
      .flat(),
  ];

  let unreadable: Area | undefined;
  for (const { text, at } of candidates) {
    const call = await findCallAt(text, NAMES, at, workbook);
    if (call === "unreadable") {
      if (at.row !== row) continue;
      unreadable = at;
      break;
    }
    const args = call && argumentsAt(call, row - at.row);
    if (args) return { row, args };
  }
  const args = argumentsFromHeaders(above.values, own.values[0] ?? [], line);
  if (args) return { row, args, unfollowed: unreadable && a1(unreadable) };
  throw unreadable ? new Problem(TEXTS.unreadable, { cell: a1(unreadable) }) : new Problem(TEXTS.noColumn);
}
