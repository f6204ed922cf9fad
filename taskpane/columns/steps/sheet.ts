// The sheet of scalar formulas: a row for each of the table's, and a column for each step.
import { STATUS } from "../../../functions/catalogue/codes/rows";
import { fill } from "../../../functions/language";
import { columnLetters, type Area } from "../../workbook/address";
import { formula, type Entry } from "../../workbook/workbook";
import { idOf, type Survey } from "../survey";
import type { Line } from "./line";
import { rowSteps } from "./row";

/** Each row is some twenty calls, and Excel stalls on tens of thousands. */
export const MAX_STEP_ROWS = 2000;

export interface StepSheet {
  readonly headers: readonly string[];
  /** How many of the columns, from the first, are data. */
  readonly inputs: number;
  readonly rows: readonly (readonly Entry[])[];
  /** The rows that have no formulas, for want of data. */
  readonly skipped: number;
}

/** Every row's names in one order that keeps each row's own. */
function merged(lines: readonly Line[]): string[] {
  const names: string[] = [];
  for (const line of lines) {
    let next = 0;
    for (const name of line.formulas.keys()) {
      const at = names.indexOf(name);
      if (at < 0) names.splice(next++, 0, name);
      else next = Math.max(next, at + 1);
    }
  }
  return names;
}

const OTHER_UNITS =
  "La sección está en otras unidades que la tabla. Conviértala, o use la fórmula desbordada.";

/** The header goes in the sheet's first row. */
export function stepSheet({ checks, choices }: Survey, origin: Area): StepSheet {
  const { table, units } = checks;
  const lines = Array.from({ length: table.size }, (_, row): Line | readonly [string, string] | undefined => {
    if (table.isBlank(row)) return undefined;
    const { column, status, note } = checks.outcome(row);
    if (!column || status === "incomplete") return [STATUS[status], note.es];
    if ((table.read(row, "seccion", units)?.units ?? units) !== units) return [STATUS.invalid, OTHER_UNITS];
    return rowSteps(checks, choices.options, row, column, origin);
  });
  const written = lines.filter((line) => line !== undefined && "formulas" in line);
  const isInput = (name: string): boolean => name === "id" || written.some(({ inputs }) => inputs.has(name));
  const names = merged(written).filter((name) => name !== "id" && name !== "estado");
  const data = ["id", ...names.filter(isInput)];
  const skipped = lines.filter(Array.isArray).length;
  const headers = [
    ...data,
    ...names.filter((name) => !isInput(name)),
    "estado",
    ...(skipped > 0 ? ["nota"] : []),
  ];

  const rows = lines.map((line, row) =>
    headers.map((name): Entry => {
      if (!line) return null;
      if (!("formulas" in line))
        return name === "id" ? String(idOf(checks, row)) : ({ estado: line[0], nota: line[1] }[name] ?? null);
      const text = line.formulas.get(name);
      // A link holds the sheet's name, which may have braces of its own.
      if (text === undefined || line.inputs.has(name)) return text === undefined ? null : formula(text);
      return formula(fill(text, (key) => `${columnLetters(headers.indexOf(key))}${row + 2}`));
    }),
  );
  return { headers, inputs: data.length, rows, skipped };
}
