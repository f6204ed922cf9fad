// A row of a check as the arguments of DIRECTRIZ: its section, its load and its effective length in the plane of h.
import { seccion } from "../../functions/catalogue/sections/section-text";
import { sectionText } from "../codes/contour-chart";
import type { Survey } from "../codes/survey";
import type { Expression } from "../formulas/expression";

const DIGITS = 12;

/** Undefined for a row with no reinforced section, with no result, or in tension. */
export function directrixArguments(survey: Survey, row: number): Expression[] | undefined {
  const { column, result } = survey.checks.outcome(row);
  if (!column?.section || result?.x.k === undefined || result.Pu <= 0) return undefined;
  const text = sectionText(survey, row, column.section);
  // A section's own units, which need not be the table's, govern the other arguments.
  const { force, length } = seccion.read(text, "seccion", survey.checks.units).units;
  const numbers = [result.Pu / force.scale, (result.x.k * column.x.lu) / length.scale];
  return [text, ...numbers.map((value) => Number(value.toPrecision(DIGITS)))].map((value) => ({
    kind: "literal",
    value,
  }));
}
