// What the frame functions share: options, the layout of results, and examples.
import { Effort, MOST_UNPAUSED } from "../../../src/frames/effort";
import { indexOfMax } from "../../../src/numerics/lists";
import type { Order } from "../../../src/frames/model";
import type { NoAnswer, Reason } from "../../../src/no-answer";
import { chosenRow } from "../../audit/row";
import { badInput, type Grid, type Literal, type Result } from "../../boundary/cells";
import { choice } from "../../boundary/choices";
import type { Context } from "../../boundary/define";
import { optional, withDefault } from "../../boundary/parameter";
import { quantity, type Bounds } from "../../boundary/quantities";
import { CONSISTENT, type UnitSystem } from "../../boundary/units";
import { label } from "../../tables/table";
import { explainReason } from "../../boundary/reasons";
import { failureOf, STATUS } from "../codes/rows";

export const orden = withDefault<Order>(
  choice<Order>({ 1: 1, 2: 2 }, { es: "Orden del análisis.", en: "Order of the analysis." }),
  2,
);

const MAX_LEAN = 0.1;

export const LEAN: Bounds = {
  allowed: {
    es: `Debe ser un número de −${MAX_LEAN} a ${MAX_LEAN}, como 0.002 para 1/500.`,
    en: `It must be a number from −${MAX_LEAN} to ${MAX_LEAN}, such as 0.002 for 1/500.`,
  },
  holds: (value) => Math.abs(value) <= MAX_LEAN,
};

export const desplome = withDefault(
  quantity("none", LEAN, {
    es: "Desplome inicial Δ/h, hacia la derecha.",
    en: "Initial lean Δ/h, to the right.",
  }),
  0,
);

export const nudo = optional(
  label({
    es: "Nudo cuyo desplazamiento se sigue; por omisión, el más alto de la izquierda.",
    en: "Node whose sway is followed; by default the highest, on the left.",
  }),
);

/** MEMORIA cannot pause, so it is allowed less work. */
export function effortFor({ trace }: Context): Effort {
  return new Effort(trace ? MOST_UNPAUSED : undefined);
}

export type Row = readonly Result[];

/** One result row for each row of an input table; a blank one stays blank. */
export function inRows(
  header: Row,
  positions: readonly (number | undefined)[],
  row: (at: number) => Row,
): Row[] {
  return [header, ...positions.map((at) => (at === undefined ? header.map(() => "") : row(at)))];
}

/** The row to explain, from 0 after the header: the one asked for, or the one where `column` is largest in magnitude. */
export function rowToExplain([, ...rows]: Grid<Result>, column: number, { row }: Context): number {
  const size = ({ [column]: cell }: Row): number => (typeof cell === "number" ? Math.abs(cell) : -1);
  if (row === undefined) return indexOfMax(rows, size);
  const index = chosenRow(
    row,
    rows.map(([id = ""]) => id),
  );
  if (rows[index]?.[0] !== "") return index;
  throw badInput({ es: "Esa fila está vacía.", en: "That row is blank." });
}

export function cellOf(table: Grid<Result>, row: number, column: number): Result {
  return table[row + 1]?.[column] ?? "";
}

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

const UNSTABLE: readonly Reason[] = ["frameBuckles", "memberBuckles", "noEquilibrium", "collapsesUnderConstantLoads", "storeyPastCritical", "driftsDoNotSettle"]; // prettier-ignore
const INCOMPLETE: readonly Reason[] = [
  "noPlasticMoments",
  "needsYieldLoads",
  "needsBeamMoments",
  "nothingToRaise",
];

type Tables = readonly [nudos: Grid<Literal>, barras: Grid<Literal>, cargas: Grid<Literal>];

/** The second benchmark of the AISC 360 Commentary, in kip and inches: a cantilever under 1 kip and P = 100. */
export const CANTILEVER: Tables = [
  [["nudo", "x", "y", "apoyo"], [1, 0, 0, "empotrado"], [2, 0, 336, "libre"]], // prettier-ignore
  [["barra", "i", "j", "E", "A", "I"], [1, 1, 2, 29000, 14.1, 484]], // prettier-ignore
  [["nudo", "Fx", "Fy"], [2, 1, -100]], // prettier-ignore
];

/** A fixed portal 4 high and 6 wide, whose sway mechanism forms at 4·Mp/(H·h) = 2. */
export const PORTAL: Tables = [
  [["nudo", "x", "y", "apoyo"], [1, 0, 0, "empotrado"], [2, 6, 0, "empotrado"], [3, 0, 4, "libre"], [4, 6, 4, "libre"]], // prettier-ignore
  [["barra", "i", "j", "E", "A", "I", "Mp"], [1, 1, 3, 2e8, 1, 1e-4, 100], [2, 2, 4, 2e8, 1, 1e-4, 100], [3, 3, 4, 2e8, 1, 1.5e-4, 200]], // prettier-ignore
  [["nudo", "Fx", "Fy"], [3, 50, -500], [4, 0, -500]], // prettier-ignore
];
