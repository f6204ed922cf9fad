// The three charts of a study.
import type { Translate } from "../../functions/message";
import { LEVEL_COLOURS, PALETTE } from "../charts/palette";
import type { Marker, PlottedChart, Point, Series, XyChart } from "../charts/xy-chart";
import type { Study } from "./calibration-study";
import { contour, levelsOf } from "./contours";
import { fixed, numberIn, textIn, type Row } from "./results";
import { TEXTS } from "./texts";

export type Solution = "actual" | "malla" | "continua";

export const SOLUTION_STYLES: Readonly<Record<Solution, { colour: string; marker: Marker }>> = {
  actual: { colour: PALETTE.orange, marker: "square" },
  malla: { colour: PALETTE.green, marker: "triangle" },
  continua: { colour: PALETTE.red, marker: "circle" },
};

export const solutionOf = (row: Row): Solution => textIn(row, "solucion") as Solution;

export function ratioChartOf<Data>(series: readonly Series<Data>[], t: Translate): XyChart<Data> {
  return {
    title: t(TEXTS.ratioChart),
    xTitle: t(TEXTS.ratioAxis),
    yTitle: t(TEXTS.indexAxis),
    xMin: null,
    series,
  };
}

export function ratioChart({ curves }: Study, t: Translate): PlottedChart {
  const series = curves.map(({ solution, points }) => {
    const kind = solutionOf(solution);
    const { colour, marker } = SOLUTION_STYLES[kind];
    return {
      name: `${t(TEXTS[kind])} ${fixed(numberIn(solution, "FCM"), 2)}/${fixed(numberIn(solution, "FCV"), 2)}`,
      colour,
      dashed: kind === "malla",
      marker: points.length === 1 ? marker : undefined,
      data: points.map((row) => ({ x: numberIn(row, "Rc"), y: numberIn(row, "beta") })),
    };
  });
  // The grid's best point may be the present one, and its dashes must show over that line.
  return ratioChartOf(series.reverse(), t);
}

const GAP: Point = { x: NaN, y: NaN };

export function contourChart({ surface, curves }: Study, t: Translate): PlottedChart {
  const levels = levelsOf(surface, LEVEL_COLOURS.length).map((level, i) => ({
    name: String(level),
    colour: LEVEL_COLOURS[i] ?? "",
    data: contour(surface, level).flatMap((segment) => [...segment, GAP]),
  }));
  const marks = curves.map(({ solution }) => ({
    name: t(TEXTS[solutionOf(solution)]),
    ...SOLUTION_STYLES[solutionOf(solution)],
    data: [{ x: numberIn(solution, "FCM"), y: numberIn(solution, "FCV") }],
  }));
  const titles = { title: t(TEXTS.contourChart), xTitle: t(TEXTS.deadAxis), yTitle: t(TEXTS.liveAxis) };
  return { ...titles, xMin: surface.x[0], yMin: surface.y[0], series: [...levels, ...marks] };
}

export function histogramChart(classes: readonly Row[], Rd: number, t: Translate): PlottedChart {
  const bars = classes.flatMap((row) => {
    const [from, to, y] = [numberIn(row, "desde"), numberIn(row, "hasta"), numberIn(row, "frecuencia")];
    return [
      { x: from, y: 0 },
      { x: from, y },
      { x: to, y },
      { x: to, y: 0 },
    ];
  });
  const bell = classes.map((row) => ({
    x: (numberIn(row, "desde") + numberIn(row, "hasta")) / 2,
    y: numberIn(row, "normal"),
  }));
  const top = Math.max(...bars.map(({ y }) => y));
  return {
    title: t(TEXTS.histogram),
    xTitle: t(TEXTS.strengthAxis, { unit: textIn(classes[0], "unidad") }),
    yTitle: t(TEXTS.samples),
    xMin: null,
    yMin: 0,
    series: [
      { name: t(TEXTS.normal), colour: PALETTE.orange, data: bell },
      { name: t(TEXTS.samples), colour: PALETTE.blue, data: bars },
      {
        name: "Rd",
        colour: PALETTE.red,
        dashed: true,
        data: [
          { x: Rd, y: 0 },
          { x: Rd, y: top },
        ],
      },
    ],
  };
}
