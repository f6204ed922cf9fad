// The two directrices of the selected column, from the table that ESB.DIRECTRIZ gives.
import { CellError, isBlank, type Grid, type Result } from "../../functions/boundary/cells";
import { formatNumber } from "../../functions/boundary/numbers";
import { formatQuantity, type UnitSystem } from "../../functions/boundary/units";
import { DIRECTRIX_HEADERS, DIRECTRIZ } from "../../functions/catalogue/directrix";
import { OUTCOME_WORDS } from "../../functions/texts/results";
import { DIRECTRIX_POINTS } from "../../src/columns/directrices";
import { Problem, type Translate } from "../message";
import { a1, cellAt, type Area } from "../workbook/address";
import { evaluate, printExpression } from "../workbook/expression";
import { HEADER_FORMAT } from "../workbook/new-sheet";
import { formula, type Entry, type Workbook } from "../workbook/workbook";
import type { ChartPlan } from "./insert";
import { findSelectedColumn, type SelectedColumn } from "./selected-column";
import { TEXTS } from "./texts";
import type { PlottedChart, Point, XyChart } from "./xy-chart";

type Header = (typeof DIRECTRIX_HEADERS)[number];

export interface Directrices extends SelectedColumn {
  readonly units: UnitSystem;
  /** Without the header. */
  readonly points: Grid<Result>;
  /** N, Le and ea as they were used, with units. */
  readonly inputs: string;
  readonly moment: string;
  readonly mode: "instability" | "exhaustion";
  /** The cell of ea is blank, which Excel may turn into a valid 0. */
  readonly blankEa: boolean;
}

const at = (header: Header): number => DIRECTRIX_HEADERS.indexOf(header);

const governs = (point: readonly Result[]): boolean => point[at("modo")] !== "";

export async function selectedDirectrices(workbook: Workbook): Promise<Directrices> {
  const column = await findSelectedColumn(workbook);
  const args = await Promise.all(column.args.map((arg) => evaluate(arg, workbook)));
  const [[first] = [], ...points] = DIRECTRIZ.call(args);
  if (first instanceof CellError) {
    throw first.message ? new Problem(first.message) : new Problem(TEXTS.inputError, { code: first.code });
  }
  const account = DIRECTRIZ.account?.(args);
  if (!account) throw new Problem(TEXTS.noColumn);

  const { units, inputs, steps, result } = account;
  const given = inputs.flatMap(({ name, value, parameter: { dimension = "none" } }) =>
    typeof value === "number" ? `${name} = ${formatQuantity([value, dimension], units, 6)}` : [],
  );
  const defaults = steps.flatMap(({ symbol, result: value }) =>
    symbol === "ea" && typeof value === "object" ? `ea = ${formatQuantity(value, units, 4)}` : [],
  );
  return {
    ...column,
    units,
    points,
    inputs: [...given, ...defaults].join(", "),
    moment: `${formatNumber(Number(result), 6)} ${units.moment.label}`,
    mode: points.find(governs)?.[at("modo")] === OUTCOME_WORDS.instability ? "instability" : "exhaustion",
    blankEa: column.args[3]?.kind === "reference" && isBlank(args[3]?.[0]?.[0]),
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
      { name: t(TEXTS.mechanical), colour: "#2b8cd6", data: curve("e_mecanica") },
      { name: t(TEXTS.geometric), colour: "#e07b00", data: curve("e_geometrica") },
      { name: t(TEXTS.governing), colour: "#d13438", marker: "circle", data: governing },
    ],
  };
}

/** Undefined when N = 0. */
export function directrixChart({ units, points }: Directrices, t: Translate): PlottedChart | undefined {
  const plot = (rows: Grid<Result>, header: Header): Point[] =>
    rows.flatMap(({ [at("curvatura")]: x, [at(header)]: y }) =>
      typeof x === "number" && typeof y === "number" ? { x, y } : [],
    );
  const governing = plot(points.filter(governs), "e_mecanica");
  return governing.length > 0 ? chartOf(units, t, (header) => plot(points, header), governing) : undefined;
}

// The data sheet: the spilled table from A1, and the governing point beside it, wherever its row moves to.
const POINT_COLUMN = DIRECTRIX_HEADERS.length + 1;

export function directrixChartPlan({ args, units }: Directrices, t: Translate): ChartPlan {
  const cells = (sheet: string, header: Header): Area => ({
    ...cellAt(sheet, 1, at(header)),
    rows: DIRECTRIX_POINTS,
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
