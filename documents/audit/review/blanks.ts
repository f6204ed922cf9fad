// Blank inputs where 0 is valid. Excel can hand a blank to a function as 0, and no one would be told.
import { cellAt, type Area } from "../../../functions/boundary/address";
import { Block, CellError, isBlank, type Cell, type Grid } from "../../../functions/boundary/cells";
import type { Parameter, Parameters } from "../../../functions/boundary/parameter";
import { CONSISTENT } from "../../../functions/boundary/units";
import type { Table } from "../../../functions/tables/table";
import { evaluate } from "../../formulas/evaluate";
import type { Expression } from "../../formulas/expression";
import type { Workbook } from "../../workbook/workbook";
import { broadcast, type EvaluatedCall } from "../evaluated-call";
import { cellOf } from "../sources";

export type BlankFound = (cell: Area, input: string) => void;

const OTHER_END: Readonly<Record<string, string>> = { 1: "2", 2: "1", A: "B", B: "A" };

/** The references that an argument reads cell by cell. */
function operands(expression: Expression): Extract<Expression, { kind: "reference" }>[] {
  if (expression.kind === "reference") return [expression];
  return expression.kind === "operation" ? expression.args.flatMap(operands) : [];
}

function inTable(parameter: Parameter, grid: Grid, area: Area, found: BlankFound): void {
  let table: Table<Parameters>;
  try {
    table = parameter.read(new Block(grid), "", CONSISTENT) as Table<Parameters>;
  } catch (error) {
    if (error instanceof CellError) return; // The formula shows it.
    throw error;
  }
  for (const key of table.keys) {
    const { acceptsZero, fallback, zeroMatters } = parameter.columns?.[key] ?? {};
    if (!acceptsZero && !zeroMatters) continue;
    // An optional column is missed only beside its other end: psiA beside psiB, M1s beside M2s.
    const isNeeded = !fallback || zeroMatters;
    const partner = key.replace(/[12AB]/, (end) => OTHER_END[end] ?? end);
    for (let row = 0; row < table.size; row++) {
      const place = table.isBlank(row) ? undefined : table.sourceOf(row, key);
      const isMissed = isNeeded || table.cell(row, partner) !== null;
      if (place && isMissed && grid[place.row]?.[place.column] === null) {
        found(cellAt(area.sheet, area.row + place.row, area.column + place.column), key);
      }
    }
  }
}

export async function findBlanks(from: EvaluatedCall, workbook: Workbook, found: BlankFound): Promise<void> {
  const read: { name: string; area: Area; grid: Grid; matters: boolean }[] = [];
  for (const [index, [name, parameter]] of Object.entries(from.declared.parameters).entries()) {
    const [expression, given] = [from.call.args[index], from.args[index]];
    if (!expression || !given) continue;
    const isKept = expression.kind === "reference" && expression.keepsBlanks === true;
    if (parameter.columns && expression.kind === "reference" && !isKept)
      inTable(parameter, given, expression.area, found);
    if (parameter.isSetting || parameter.gather) continue;
    for (const reference of operands(expression)) {
      const grid = reference === expression ? given : await evaluate(reference, workbook);
      // In arithmetic a blank is 0 for certain.
      const matters = (parameter.acceptsZero === true && !isKept) || reference !== expression;
      if (grid) read.push({ name, area: reference.area, grid, matters });
    }
  }

  const ranges = read.filter(({ area }) => area.rows * area.columns > 1);
  const data = ranges.length > 0 ? ranges : read;
  for (let down = 0; down < from.rows; down++) {
    for (let across = 0; across < from.columns; across++) {
      const valueIn = ({ grid }: { grid: Grid }): Cell | undefined => {
        const at = broadcast({ down, across }, grid.length, grid[0]?.length ?? 1);
        return grid[at.down]?.[at.across];
      };
      // A row left wholly blank, waiting for data, is no fault.
      const isIdle = data.every((input) => isBlank(valueIn(input))) && (ranges.length > 0 || read.length > 1);
      for (const input of isIdle ? [] : read) {
        if (input.matters && valueIn(input) === null) found(cellOf(input.area, { down, across }), input.name);
      }
    }
  }
}
