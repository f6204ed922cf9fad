// The slender interaction family of the selected column's section, from ESB.INTERACCION_ESBELTA.
import { cellAt, type Area } from "../../functions/boundary/address";
import type { Argument, Grid, Result } from "../../functions/boundary/cells";
import type { Cancellation } from "../../functions/boundary/slices";
import type { UnitSystem } from "../../functions/boundary/units";
import { calculate } from "../../functions/calling";
import { DIRECTRIZ_MU } from "../../functions/catalogue/nonlinear/directrix";
import {
  DEFAULT_SLENDERNESS,
  INTERACCION_ESBELTA,
  INTERACTION_HEADERS,
} from "../../functions/catalogue/nonlinear/interaction";
import type { Translate } from "../../functions/message";
import { formula, type Entry } from "../../importers/files/entry";
import { INTERACTION_POINTS } from "../../src/nonlinear/interaction";
import { PALETTE } from "../charts/palette";
import type { PlottedChart, Point, Series, XyChart } from "../charts/xy-chart";
import { printExpression, type Expression } from "../formulas/expression";
import type { ChartPlan } from "../workbook/insert-chart";
import { HEADER_FORMAT } from "../workbook/new-sheet";
import type { SeriesAreas } from "../workbook/workbook";
import type { Directrices } from "./directrix-chart";
import { TEXTS } from "./texts";

type Header = (typeof INTERACTION_HEADERS)[number];

const at = (header: Header): number => INTERACTION_HEADERS.indexOf(header);

const COLOURS = [PALETTE.grey, PALETTE.blue, PALETTE.green, PALETTE.orange, PALETTE.purple];

export const OMITTED: Expression = { kind: "omitted" };

/** Those of INTERACCION_ESBELTA, from those of DIRECTRIZ. The load and the length are not among them. */
export function familyArguments<T>([seccion, , , ea, opciones]: readonly T[], omitted: T): T[] {
  return [seccion, omitted, ea, opciones].map((arg) => arg ?? omitted);
}

export async function familyRows(
  args: readonly Argument[],
  cancellation: Cancellation,
): Promise<Grid<Result>> {
  return (await calculate(INTERACCION_ESBELTA, args, cancellation)).slice(1);
}

/** Whether a lower edge is wide enough to be seen. */
export function needsMoment(rows: Grid<Result>): boolean {
  const widest = (header: Header): number => Math.max(...rows.map((row) => Number(row[at(header)])));
  return widest("M1_min") > 0.005 * widest("M1");
}

function chartOf<Data>(
  units: UnitSystem,
  t: Translate,
  curve: (index: number) => Data,
  own: Data,
): XyChart<Data> {
  return {
    title: t(TEXTS.familyTitle),
    xTitle: t(TEXTS.moment, { unit: units.moment.label }),
    yTitle: t(TEXTS.load, { unit: units.force.label }),
    yMin: 0,
    series: [
      ...DEFAULT_SLENDERNESS.map((ratio, index) => ({
        name: ratio === 0 ? t(TEXTS.sectionAlone) : `Le/h = ${ratio}`,
        colour: COLOURS[index] ?? "",
        data: curve(index),
      })),
      { name: t(TEXTS.thisColumn), colour: PALETTE.red, marker: "circle", data: own },
    ],
  };
}

export function familyChart(
  { units, column, M1 }: Directrices,
  rows: Grid<Result>,
  t: Translate,
): PlottedChart {
  const curve = (index: number): Point[] => {
    const own = rows.slice(index * INTERACTION_POINTS, (index + 1) * INTERACTION_POINTS);
    const edge = (header: Header): Point[] =>
      own.flatMap(({ [at(header)]: x, [at("N")]: y }) =>
        typeof x === "number" && typeof y === "number" ? { x, y } : [],
      );
    // The lower edge runs back down from the tip to the last load that needs no moment.
    const lower = edge("M1_min");
    const first = lower.findIndex(({ x }) => x > 0);
    return [...edge("M1"), ...(first < 0 ? [] : lower.slice(Math.max(0, first - 1)).reverse())];
  };
  return chartOf(units, t, curve, [{ x: M1, y: column.N / units.force.scale }]);
}

// The data sheet: the spilled table from A1, and this column's point beside it.
const POINT_COLUMN = INTERACTION_HEADERS.length + 1;

export function familyChartPlan({ args, units }: Directrices, rows: Grid<Result>, t: Translate): ChartPlan {
  const call = (name: string, given: readonly Expression[]): Entry =>
    formula(printExpression({ kind: "call", name, args: given }));
  const gap = Array<Entry>(POINT_COLUMN - 1).fill(null);
  return {
    data: {
      name: t(TEXTS.familySheet),
      rows: [
        [call(INTERACCION_ESBELTA.name, familyArguments(args, OMITTED)), ...gap, t(TEXTS.thisColumn)],
        [null, ...gap, call(DIRECTRIZ_MU.name, args), formula(printExpression(args[1] ?? OMITTED))],
      ],
      formats: [
        [
          { row: 0, column: 0, rows: 1, columns: POINT_COLUMN + 2 },
          { ...HEADER_FORMAT, width: 110 },
        ],
      ],
    },
    chart(sheet) {
      const cells = (index: number, header: Header): Area => ({
        ...cellAt(sheet, 1 + index * INTERACTION_POINTS, at(header)),
        rows: INTERACTION_POINTS,
      });
      const edge =
        (header: Header) =>
        (index: number): SeriesAreas => ({ x: cells(index, header), y: cells(index, "N") });
      const own = { x: cellAt(sheet, 1, POINT_COLUMN), y: cellAt(sheet, 1, POINT_COLUMN + 1) };
      const chart = chartOf(units, t, edge("M1"), own);
      const lower = chartOf(units, t, edge("M1_min"), own)
        .series.slice(0, needsMoment(rows) ? -1 : 0)
        .map((series): Series<SeriesAreas> => ({ ...series, name: `${series.name}, M1_min`, dashed: true }));
      return { ...chart, series: [...chart.series, ...lower] };
    },
  };
}
