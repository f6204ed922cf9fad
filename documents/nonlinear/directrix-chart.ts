// The two directrices of the selected column, from the table that ESB.DIRECTRIZ gives.
import { a1, cellAt, type Area } from "../../functions/boundary/address";
import { Cases } from "../../functions/boundary/cases";
import { isBlank, type Argument, type Grid, type Result } from "../../functions/boundary/cells";
import { formatNumber } from "../../functions/boundary/numbers";
import { formatQuantity, type UnitSystem } from "../../functions/boundary/units";
import { calculate } from "../../functions/calling";
import { columnOf } from "../../functions/catalogue/nonlinear/column";
import {
  DIRECTRIX_HEADERS,
  DIRECTRIX_PARAMETERS,
  DIRECTRIZ,
} from "../../functions/catalogue/nonlinear/curves";
import { DIRECTRIZ_MMIN } from "../../functions/catalogue/nonlinear/directrix";
import { Problem, type Translate } from "../../functions/message";
import { OUTCOME_WORDS } from "../../functions/texts/results";
import { formula, type Entry } from "../../importers/files/entry";
import { accidentalEccentricity, type LoadedColumn, type Mode } from "../../src/nonlinear/column";
import { CURVE_POINTS } from "../../src/nonlinear/directrices";
import type { Outcome } from "../../src/trace";
import { PALETTE } from "../charts/palette";
import { TEXTS } from "../charts/texts";
import { pointsOf, type PlottedChart, type Point, type XyChart } from "../charts/xy-chart";
import { evaluate } from "../formulas/evaluate";
import { printExpression } from "../formulas/expression";
import type { ChartPlan } from "../workbook/insert-chart";
import { HEADER_FORMAT } from "../workbook/new-sheet";
import type { Workbook } from "../workbook/workbook";
import { findSelectedColumn, type SelectedColumn } from "./selected-column";

type Header = (typeof DIRECTRIX_HEADERS)[number];

export interface Directrices extends SelectedColumn {
  /** What `args` hold now. */
  readonly given: readonly Argument[];
  readonly column: LoadedColumn;
  readonly units: UnitSystem;
  /** Without the header. */
  readonly points: Grid<Result>;
  /** N, Le and ea as they were used, with units. */
  readonly inputs: string;
  /** In the user's units. */
  readonly M1: number;
  readonly moment: string;
  /** Undefined unless the column needs a moment to stand. */
  readonly smallest: string | undefined;
  readonly mode: Mode;
  /** With unequal end moments, what governs in place of the equivalent moment. */
  readonly bound: (typeof BOUNDS)[number] | undefined;
  /** The cell of ea is blank, which Excel may turn into a valid 0. */
  readonly blankEa: boolean;
}

const at = (header: Header): number => DIRECTRIX_HEADERS.indexOf(header);

const governs = (point: readonly Result[]): boolean => point[at("modo")] !== "";

function has(point: readonly Result[], event: Outcome): boolean {
  const events = point[at("evento")];
  return typeof events === "string" && events.includes(OUTCOME_WORDS[event]);
}

const MODES: readonly Mode[] = ["instability", "exhaustion", "endExhaustion"];
const BOUNDS = ["deflectedShape", "equalEnds"] as const;

export async function selectedDirectrices(workbook: Workbook): Promise<Directrices> {
  return directricesOf(await findSelectedColumn(workbook), workbook);
}

export async function directricesOf(selected: SelectedColumn, workbook: Workbook): Promise<Directrices> {
  const given = await Promise.all(selected.args.map((arg) => evaluate(arg, workbook)));
  const points = (await calculate(DIRECTRIZ, given)).slice(1);
  const governing = points.find(governs);
  if (!governing) throw new Problem(TEXTS.noColumn);

  const values = new Cases(DIRECTRIX_PARAMETERS, given).read(0, 0);
  const { units } = values.seccion;
  const column = columnOf(values);
  const inputs = [
    `N = ${formatQuantity([column.N, "force"], units, 6)}`,
    `Le = ${formatQuantity([column.Le, "length"], units, 6)}`,
    `ea = ${formatQuantity([accidentalEccentricity(column), "length"], units, column.ea === undefined ? 4 : 6)}`,
  ];
  const M1 = Number(governing[at("M1")]);
  const smallest = has(governing, "needsMoment") ? Number(DIRECTRIZ_MMIN.call(given)[0]?.[0]) : 0;
  const asMoment = (value: number): string => `${formatNumber(value, 6)} ${units.moment.label}`;
  return {
    ...selected,
    given,
    column,
    units,
    points,
    inputs: inputs.join(", "),
    M1,
    moment: asMoment(M1),
    smallest: smallest > 0 ? asMoment(smallest) : undefined,
    mode: MODES.find((mode) => OUTCOME_WORDS[mode] === governing[at("modo")]) ?? "exhaustion",
    bound: BOUNDS.find((bound) => has(governing, bound)),
    blankEa: selected.args[3]?.kind === "reference" && isBlank(given[3]?.[0]?.[0]),
  };
}

function chartOf<Data>(
  units: UnitSystem,
  t: Translate,
  curve: (y: Header) => Data,
  governing: Data,
): XyChart<Data> {
  return {
    title: t(TEXTS.directrixTitle),
    xTitle: t(TEXTS.curvature, { unit: units.curvature.label }),
    yTitle: t(TEXTS.eccentricity, { unit: units.length.label }),
    series: [
      { name: t(TEXTS.mechanical), colour: PALETTE.blue, data: curve("e_mecanica") },
      { name: t(TEXTS.geometric), colour: PALETTE.orange, data: curve("e_geometrica") },
      { name: t(TEXTS.governing), colour: PALETTE.red, marker: "circle", data: governing },
    ],
  };
}

const YIELD_MARKS = [
  { kind: "tensionYield", colour: PALETTE.green, marker: "triangle" },
  { kind: "compressionYield", colour: PALETTE.purple, marker: "square" },
] as const;

/** From the rows that DIRECTRIZ gives. There is no chart under no load, where the eccentricities are infinite. */
export function directrixChart(
  { units, points }: Pick<Directrices, "units" | "points">,
  t: Translate,
): PlottedChart | undefined {
  const plot = (rows: Grid<Result>, header: Header): Point[] =>
    pointsOf([DIRECTRIX_HEADERS, ...rows], "curvatura", header);
  const governing = plot(points.filter(governs), "e_mecanica");
  if (governing.length === 0) return undefined;

  const chart = chartOf(units, t, (header) => plot(points, header), governing);
  const marks = YIELD_MARKS.map(({ kind, ...look }) => {
    const yielded = points.filter((point) => has(point, kind));
    return { ...look, name: t(TEXTS[kind]), data: plot(yielded, "e_mecanica") };
  });
  // Earlier series are drawn on top, and a yield corner is often the governing point.
  return { ...chart, series: [...marks.filter(({ data }) => data.length > 0), ...chart.series] };
}

// The data sheet: the spilled table from A1, and the governing point beside it, wherever its row moves to.
const POINT_COLUMN = DIRECTRIX_HEADERS.length;

export function directrixChartPlan({ args, units }: Directrices, t: Translate): ChartPlan {
  const cells = (sheet: string, header: Header): Area => ({
    ...cellAt(sheet, 1, at(header)),
    rows: CURVE_POINTS,
  });
  const modes = a1(cells("", "modo"));
  const governing = (header: Header): Entry =>
    formula(`IF(ISTEXT(A1),SUMPRODUCT((${modes}<>"")*${a1(cells("", header))}),NA())`);
  const gap = Array<Entry>(POINT_COLUMN - 1).fill(null);
  return {
    data: {
      name: t(TEXTS.directrixSheet),
      rows: [
        [formula(printExpression({ kind: "call", name: DIRECTRIZ.name, args })), ...gap, t(TEXTS.governing)],
        [null, ...gap, governing("curvatura"), governing("e_mecanica")],
      ],
      formats: [
        [
          { row: 0, column: 0, rows: 1, columns: POINT_COLUMN + 2 },
          { ...HEADER_FORMAT, width: 110 },
        ],
      ],
    },
    chart: (sheet) =>
      chartOf(units, t, (header) => ({ x: cells(sheet, "curvatura"), y: cells(sheet, header) }), {
        x: cellAt(sheet, 1, POINT_COLUMN),
        y: cellAt(sheet, 1, POINT_COLUMN + 1),
      }),
  };
}
