// The tables that the frame functions give, and the row of one that MEMORIA explains.
import { NoAnswer, type Reason } from "../../../src/no-answer";
import { indexOfMax } from "../../../src/numerics/lists";
import { chosenRow } from "../../audit/row";
import { badInput, type Grid, type Result } from "../../boundary/cells";
import type { Context } from "../../boundary/define";
import { explainReason } from "../../boundary/reasons";
import { CONSISTENT, type UnitSystem } from "../../boundary/units";
import { STATUS } from "../../texts/status";
import { failureOf } from "../table-rows";

export type Row = readonly Result[];

/** One result row for each row of an input table; a blank one stays blank. */
export function inRows(
  header: Row,
  positions: readonly (number | undefined)[],
  row: (at: number) => Row,
): Row[] {
  return [header, ...positions.map((at) => (at === undefined ? header.map(() => "") : row(at)))];
}

const UNSTABLE: readonly Reason[] = ["frameBuckles", "memberBuckles", "noEquilibrium", "collapsesUnderConstantLoads", "storeyPastCritical", "driftsDoNotSettle"]; // prettier-ignore

const INCOMPLETE: readonly Reason[] = [
  "noPlasticMoments",
  "needsYieldLoads",
  "needsBeamMoments",
  "nothingToRaise",
];

/** The columns `estado` and `nota` of a row with no answer. */
export function refusalCells(
  reason: NoAnswer,
  units: UnitSystem = CONSISTENT,
): [estado: string, nota: string] {
  const status = UNSTABLE.includes(reason.reason)
    ? "unstable"
    : INCOMPLETE.includes(reason.reason)
      ? "incomplete"
      : failureOf(reason, units).status;
  return [STATUS[status], explainReason(reason, units).es];
}

/** The row to explain, from 0 after the header: the one asked for, or the one with the largest magnitude under `header`. */
export function rowToExplain(
  [headers = [], ...rows]: Grid<Result>,
  header: string,
  { row }: Context,
): number {
  const column = headers.indexOf(header);
  const size = ({ [column]: cell }: Row): number => (typeof cell === "number" ? Math.abs(cell) : -1);
  if (row === undefined) return indexOfMax(rows, size);
  const index = chosenRow(
    row,
    rows.map(([id = ""]) => id),
  );
  if (rows[index]?.[0] !== "") return index;
  throw badInput({ es: "Esa fila está vacía.", en: "That row is blank." });
}

export function cellOf([headers = [], ...rows]: Grid<Result>, row: number, header: string): Result {
  return rows[row]?.[headers.indexOf(header)] ?? "";
}
