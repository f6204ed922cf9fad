// The contour of a section's strength about both axes under one load: in the pane, and as a chart of CONTORNO_BIAXIAL.
import { a1, cellAt, qualified, type Area } from "../../functions/boundary/address";
import { CellError, type Cell } from "../../functions/boundary/cells";
import type { UnitSystem } from "../../functions/boundary/units";
import { parseBars } from "../../functions/catalogue/codes/bars-text";
import { CONTOUR_HEADERS } from "../../functions/catalogue/codes/strength";
import { equalBarsText, seccion } from "../../functions/catalogue/sections/section-text";
import { callText, literalText } from "../../functions/formulas";
import type { Translate } from "../../functions/message";
import { formula, type Entry } from "../../importers/files/entry";
import type { CodeSection } from "../../src/codes/strength/code-section";
import { momentContour } from "../../src/codes/strength/contour";
import type { Verdict } from "../../src/codes/strength/demand";
import { attempt, NoAnswer } from "../../src/no-answer";
import type { ReinforcedSection } from "../../src/sections/section";
import { PALETTE } from "../charts/palette";
import type { PlottedChart, XyChart } from "../charts/xy-chart";
import type { ChartPlan } from "../workbook/insert-chart";
import { HEADER_FORMAT } from "../workbook/new-sheet";
import { isDirect, originOf } from "./source";
import type { Forces } from "./surface";
import type { Survey } from "./survey";
import { TEXTS } from "./texts";

/** In each quadrant. */
const STEPS = 18;

/** Closed. It is empty under a load that the section cannot carry. */
export function contourUnder(coded: CodeSection, P: number, { moment, force }: UnitSystem): Forces[] {
  const points = attempt(() => momentContour(coded, P, STEPS));
  if (points instanceof NoAnswer) return [];
  return points.map(({ M, My }) => ({ M: M / moment.scale, My: My / moment.scale, P: P / force.scale }));
}

function chartOf<Data>(contour: Data, demand: Data, { moment }: UnitSystem, t: Translate): XyChart<Data> {
  return {
    title: t(TEXTS.contour),
    xTitle: `M (${moment.label})`,
    yTitle: `My (${moment.label})`,
    xMin: null,
    series: [
      { name: t(TEXTS.design), colour: PALETTE.brand, data: contour },
      { name: t(TEXTS.magnified), colour: PALETTE.red, marker: "triangle", data: demand },
    ],
  };
}

/** With the demand that governs. */
export function contourChart(
  contour: readonly Forces[],
  { moment, momentY }: Verdict,
  units: UnitSystem,
  t: Translate,
): PlottedChart {
  const demand = [{ x: moment / units.moment.scale, y: momentY / units.moment.scale }];
  return chartOf(
    contour.map(({ M, My }) => ({ x: M, y: My })),
    demand,
    units,
    t,
  );
}

/** The row's `seccion` or, where it gives `armado`, the text of the section that its cells describe. */
export function sectionText(
  { checks: { table, units } }: Survey,
  row: number,
  section: ReinforcedSection,
): string {
  const [stated, bars] = [table.cell(row, "seccion"), table.cell(row, "armado")];
  if (typeof stated === "string" && stated.includes(";")) return stated;
  const barra = typeof bars === "string" ? parseBars(bars)?.bar : undefined;
  if (barra && "barArea" in section) return equalBarsText(section, barra, units);
  throw new Error("A row's section comes from seccion or from armado.");
}

/** A link to the user's cell where that cell holds this very value, and otherwise the value. */
function linked({ source }: Survey, row: number, key: "seccion" | "Pu", value: string | number): Entry {
  const [down, across] = [source.layout.firstRow + row, originOf(source, key)];
  if (source.loads !== "factored" || !isDirect(source) || typeof across !== "number") return value;
  const { sheet, row: top, column } = source.area;
  return source.values[down]?.[across] === value
    ? formula(qualified(cellAt(sheet, top + down, column + across)))
    : value;
}

const TABLE_ROW = 4;
/** The demand lies in D1:E2, and the inputs that it was found with run down from G1. */
const [DEMAND_COLUMN, RECORD_COLUMN] = [3, 6];

/** The cells of the user's row that the check read, where the sheet links to that row. */
function inputsOfRow({ source }: Survey, row: number): [address: string, value: Cell][] {
  if (source.loads !== "factored" || !isDirect(source)) return [];
  const { sheet, row: top, column } = source.area;
  const down = source.layout.firstRow + row;
  return Object.values(source.layout.found).flatMap((found): [string, Cell][] =>
    found
      ? [
          [
            qualified(cellAt(sheet, top + down, column + found.column)),
            source.values[down]?.[found.column] ?? null,
          ],
        ]
      : [],
  );
}

/**
 * No function gives the demand that governs, so it goes in as values. Beside a live contour they could mislead, so
 * they turn to #N/A, which a chart leaves out, once a watched cell changes. A text may be too long for a formula, and
 * is compared with its copy in `record`.
 */
function demandEntries(
  moments: readonly number[],
  watched: readonly (readonly [address: string, value: Cell])[],
): { demand: Entry[]; record: string[] } {
  const record: string[] = [];
  const tests = watched.flatMap(([address, value]) => {
    if (value instanceof CellError) return [];
    if (value === null || value === "") return `${address}=""`;
    if (typeof value !== "string") return `${address}=${literalText(value)}`;
    return `${address}=${a1(cellAt("", record.push(value), RECORD_COLUMN))}`;
  });
  return {
    demand: moments.map((M) => formula(`IF(AND(${tests.join(",")}),${literalText(M)},NA())`)),
    record,
  };
}

/** The data sheet has the section, the load and the code in B1:B3, and the table under them, in the section's units. */
export function contourChartPlan(
  survey: Survey,
  row: number,
  section: ReinforcedSection,
  Pu: number,
  { moment, momentY }: Verdict,
  t: Translate,
): ChartPlan {
  const text = sectionText(survey, row, section);
  const { units } = seccion.read(text, "seccion", survey.checks.units);
  const inputs: Entry[][] = [
    ["seccion", linked(survey, row, "seccion", text)],
    [
      `Pu (${units.force.label})`,
      linked(survey, row, "Pu", Number((Pu / units.force.scale).toPrecision(15))),
    ],
    ["norma", survey.checks.code.name],
  ];
  const call = callText("CONTORNO_BIAXIAL", [
    ...inputs.map((_, i) => a1(cellAt("", i, 1))),
    literalText(`puntos=${STEPS}`),
  ]);
  const cells = (sheet: string, header: (typeof CONTOUR_HEADERS)[number]): Area => ({
    ...cellAt(sheet, TABLE_ROW + 1, CONTOUR_HEADERS.indexOf(header)),
    rows: 4 * STEPS + 1,
  });
  const typed = inputs.flatMap(([, entry], i): [string, Cell][] =>
    typeof entry === "string" || typeof entry === "number" ? [[a1(cellAt("", i, 1)), entry]] : [],
  );
  const { demand, record } = demandEntries(
    [moment, momentY].map((M) => M / units.moment.scale),
    [...typed, ...inputsOfRow(survey, row)],
  );
  const rows: Entry[][] = [...inputs, [], [formula(call)]];
  const put = (down: number, across: number, entries: readonly Entry[]): void => {
    const before = rows[down] ?? [];
    rows[down] = [...Array.from({ length: across }, (_, i) => before[i] ?? null), ...entries];
  };
  put(
    0,
    DEMAND_COLUMN,
    ["M", "My"].map((name) => `${name} (${units.moment.label})`),
  );
  put(1, DEMAND_COLUMN, demand);
  put(2, DEMAND_COLUMN, [t(TEXTS.demandAsWritten)]);
  [t(TEXTS.demandInputs), ...record].forEach((text, down) => put(down, RECORD_COLUMN, [text]));
  return {
    data: {
      name: t(TEXTS.contourSheet),
      rows,
      formats: [
        [
          { row: TABLE_ROW, column: 0, rows: 1, columns: CONTOUR_HEADERS.length },
          { ...HEADER_FORMAT, width: 110 },
        ],
      ],
    },
    chart: (sheet) =>
      chartOf(
        { x: cells(sheet, "M"), y: cells(sheet, "My") },
        { x: cellAt(sheet, 1, DEMAND_COLUMN), y: cellAt(sheet, 1, DEMAND_COLUMN + 1) },
        units,
        t,
      ),
  };
}
