import type { Marker, XyChart } from "../../documents/charts/xy-chart";
import type { Area } from "../../functions/boundary/address";
import { POINTS_PER_PIXEL, rangeOf } from "./range";
import { SHEET_CHART_SIZE, type SeriesAreas } from "../../documents/workbook/workbook";

const MARKERS = { circle: "Circle", square: "Square", triangle: "Triangle" } as const satisfies Record<
  Marker,
  string
>;

export async function addNativeChart(
  context: Excel.RequestContext,
  spec: XyChart<SeriesAreas>,
  at: Area,
): Promise<void> {
  // Excel wants source cells, and guesses series from them. Those are dropped for the ones stated.
  const seed = rangeOf(context, spec.series[0]?.data.y ?? at);
  const chart = context.workbook.worksheets.getItem(at.sheet).charts.add("XYScatter", seed, "Columns");
  chart.series.load("items/name");
  await context.sync();
  for (const guessed of [...chart.series.items].reverse()) guessed.delete();

  for (const { name, colour, marker, dashed, data } of spec.series) {
    const series = chart.series.add(name);
    series.setXAxisValues(rangeOf(context, data.x));
    series.setValues(rangeOf(context, data.y));
    if (marker) {
      series.chartType = "XYScatter";
      series.markerStyle = MARKERS[marker];
      series.markerSize = 7;
      series.markerBackgroundColor = colour;
      series.markerForegroundColor = colour;
    } else {
      series.chartType = "XYScatterLinesNoMarkers";
      series.format.line.color = colour;
      if (dashed) series.format.line.lineStyle = "Dash";
    }
  }

  chart.title.text = spec.title;
  chart.legend.position = "Bottom";
  chart.axes.categoryAxis.title.text = spec.xTitle;
  chart.axes.valueAxis.title.text = spec.yTitle;
  if (spec.xMin !== null) chart.axes.categoryAxis.minimum = spec.xMin ?? 0;
  if (spec.yMin !== undefined) chart.axes.valueAxis.minimum = spec.yMin;
  chart.setPosition(rangeOf(context, at));
  chart.width = SHEET_CHART_SIZE.width * POINTS_PER_PIXEL;
  chart.height = SHEET_CHART_SIZE.height * POINTS_PER_PIXEL;
}
