// Where the inputs of one case come from.
import type { Cell } from "../../functions/boundary/cells";
import type { Account } from "../../functions/boundary/define";
import type { Parameters } from "../../functions/boundary/parameter";
import type { Table } from "../../functions/tables/table";
import { cellAt, type Area } from "../../functions/boundary/address";
import type { Call, Expression } from "../formulas/expression";
import { broadcast, CORNER, type Case, type Offset } from "./evaluated-call";

export type Source = { readonly area: Area } | { readonly call: Call; readonly at: Offset };

/** The one cell of a range that an offset reads. */
export function cellOf(area: Area, at: Offset): Area {
  const { down, across } = broadcast(at, area.rows, area.columns);
  return cellAt(area.sheet, area.row + down, area.column + across);
}

/** `at` is undefined where the expression is taken whole. */
function sourcesIn(expression: Expression, at: Offset | undefined): Source[] {
  switch (expression.kind) {
    case "reference":
      return [{ area: at ? cellOf(expression.area, at) : expression.area }];
    case "call":
      return [{ call: expression, at: at ?? CORNER }];
    case "operation":
      return expression.args.flatMap((arg) => sourcesIn(arg, at));
    case "native":
      return expression.args.flatMap((arg) =>
        sourcesIn(arg, /^(ABS|SQRT)$/.test(expression.name) ? at : undefined),
      );
    default:
      return [];
  }
}

export function sourcesOf({ from, at }: Pick<Case, "from" | "at">, argument: number): Source[] {
  const expression = from.call.args[argument];
  return expression ? sourcesIn(expression, from.varies[argument] ? at : undefined) : [];
}

/** One row of an input table. */
export interface InputRow {
  readonly table: Table<Parameters>;
  readonly row: number;
  /** Undefined for an absent column, and for a table that is not a plain range. */
  cellOf(key: string): Area | undefined;
  /** What that cell holds, before a dash or the like is taken for a blank. */
  typed(key: string): Cell;
}

/** The input row that a case's data name, for a function that takes one table. */
export function inputRowOf({ from }: Case, { inputs, steps }: Account): InputRow | undefined {
  const [only, ...others] = inputs.filter(({ parameter, value }) => parameter.columns && value);
  const [row, ...otherRows] = new Set(steps.flatMap((step) => step.row ?? []));
  if (!only || row === undefined || others.length + otherRows.length > 0) return undefined;

  const table = only.value as Table<Parameters>;
  const expression = from.call.args[inputs.indexOf(only)];
  return {
    table,
    row,
    typed(key) {
      const place = table.sourceOf(row, key);
      return (place && from.args[inputs.indexOf(only)]?.[place.row]?.[place.column]) ?? null;
    },
    cellOf(key) {
      const place = table.sourceOf(row, key);
      if (!place || expression?.kind !== "reference") return undefined;
      const { sheet, row: top, column: left } = expression.area;
      return cellAt(sheet, top + place.row, left + place.column);
    },
  };
}

export const LABELS = ["id", "combinacion"];

/** A row's id and load combination, as typed. */
export function rowLabel({ table, row }: InputRow): string {
  const cells: Cell[] = LABELS.map((key) => table.cell(row, key));
  return cells.flatMap((cell) => (typeof cell === "object" ? [] : String(cell))).join(" · ");
}
