// The inputs of a case, each with its sources: the arguments, then the data of a table's row.
import { dataOf } from "../../functions/audit/data";
import { CellError, isBlank, type Argument } from "../../functions/boundary/cells";
import { formatQuantity } from "../../functions/boundary/units";
import type { Step } from "../../src/trace";
import { cellText } from "../workbook/cell-text";
import type { Case } from "./evaluated-call";
import { inputRowOf, LABELS, sourcesOf, type Source } from "./sources";

export interface Input {
  readonly name: string;
  /** The name is a step's symbol, not an argument's. */
  readonly isSymbol: boolean;
  readonly text: string;
  readonly isDefault: boolean;
  readonly sources: readonly Source[];
}

function argumentText(grid: Argument | undefined): string {
  const cells = grid?.length === 1 ? grid[0] : undefined;
  if (cells?.length === 1) return cellText(cells[0] ?? null);
  return grid ? `${grid.length}×${grid[0]?.length ?? 0}` : "";
}

/** The data with which a table function opens its steps, and the rest. */
export function splitSteps(steps: readonly Step[]): { data: readonly Step[]; worked: readonly Step[] } {
  const isDatum = ({ formula, column, clause, result }: Step): boolean =>
    !formula &&
    (column !== undefined || clause === "") &&
    (typeof result === "number" || typeof result === "object");
  return { data: steps.filter(isDatum), worked: steps.filter((step) => !isDatum(step)) };
}

export function inputsOf(found: Case): Input[] {
  const { from, args, account } = found;
  const valid = account instanceof CellError ? undefined : account;
  const data = valid ? dataOf(valid) : [];
  const given = Object.entries(from.declared.parameters).flatMap(([name, { columns }], index): Input[] => {
    const datum = columns ? undefined : data.find((known) => known.name === name);
    const sources = sourcesOf(found, index);
    const text = datum ? cellText(datum.value, datum.unit) : argumentText(args[index]);
    if (isBlank(text) && sources.length === 0) return [];
    return [{ name, isSymbol: false, text, isDefault: datum?.isDefault ?? false, sources }];
  });
  if (!valid) return given;

  const row = inputRowOf(found, valid);
  const { data: steps } = splitSteps(valid.steps);
  const read = steps.map(({ symbol, result, column }): Input => {
    const area = column === undefined ? undefined : row?.cellOf(column);
    const text =
      typeof result === "number" || typeof result === "object" ? formatQuantity(result, valid.units, 6) : "";
    return { name: symbol, isSymbol: true, text, isDefault: false, sources: area ? [{ area }] : [] };
  });
  // A section's text and a yes or no say more than the numbers that the steps take from them.
  const worded = (row?.table.keys ?? []).flatMap((key): Input[] => {
    const [cell, area] = [row?.table.cell(row.row, key) ?? null, row?.cellOf(key)];
    const isSaid =
      LABELS.includes(key) ||
      cell === null ||
      (key !== "seccion" && steps.some(({ column }) => column === key));
    return isSaid
      ? []
      : [
          {
            name: key,
            isSymbol: false,
            text: cellText(cell),
            isDefault: false,
            sources: area ? [{ area }] : [],
          },
        ];
  });
  return [...given, ...worded, ...read];
}
