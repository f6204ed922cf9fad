import {
  Chart,
  Legend,
  LinearScale,
  LineElement,
  PointElement,
  ScatterController,
  Title,
  Tooltip,
} from "chart.js";
import type { ChartOptions, PointStyle } from "chart.js";
import { formatNumber } from "../../functions/boundary/numbers";
import type { Theme } from "../pane";
import type { Marker, PlottedChart, Point } from "../../documents/charts/xy-chart";

Chart.register(ScatterController, LineElement, PointElement, LinearScale, Legend, Title, Tooltip);
Chart.defaults.font.family = '"Segoe UI", system-ui, sans-serif';

const INK: Record<Theme, { text: string; grid: string }> = {
  light: { text: "#424242", grid: "#e0e0e0" },
  dark: { text: "#d6d6d6", grid: "#474747" },
};

const POINT_STYLES: Record<Marker, PointStyle> = { circle: "circle", square: "rect", triangle: "triangle" };

/** Past this many points, full-size markers hide one another. */
const CROWDED = 300;

type Scale = NonNullable<NonNullable<ChartOptions<"scatter">["scales"]>[string]>;

/** Draws a chart that fills its canvas's parent, and returns the way to release the canvas. */
export function drawChart(
  canvas: HTMLCanvasElement,
  chart: PlottedChart,
  theme: Theme,
  titled: boolean,
): () => void {
  const { text, grid } = INK[theme];
  const axis = (title: string): Scale => ({
    title: { display: true, text: title, color: text },
    ticks: {
      color: text,
      maxTicksLimit: 7,
      maxRotation: 0,
      callback: (value) => formatNumber(Number(value), 4),
    },
    grid: { color: grid },
  });
  const drawn = new Chart(canvas, {
    type: "scatter",
    data: {
      datasets: chart.series.map(({ name, colour, marker, dashed, data }) => ({
        label: name,
        data: [...data],
        showLine: !marker,
        order: marker ? 0 : 1,
        borderColor: colour,
        backgroundColor: colour,
        borderWidth: marker ? 1 : 2,
        borderDash: dashed ? [6, 4] : [],
        pointStyle: marker ? POINT_STYLES[marker] : "line",
        pointRadius: marker ? (data.length > CROWDED ? 2 : 5) : 0,
        pointHitRadius: 5,
        clip: 8,
      })),
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      scales: {
        x: { ...axis(chart.xTitle), min: chart.xMin === null ? undefined : (chart.xMin ?? 0) },
        y: { ...axis(chart.yTitle), min: chart.yMin },
      },
      plugins: {
        title: { display: titled, text: chart.title, color: text, font: { size: 14 } },
        legend: {
          position: "bottom",
          labels: { color: text, usePointStyle: true, boxHeight: 7, padding: 8 },
        },
        tooltip: {
          filter: (_item, index) => index < 6,
          callbacks: {
            label({ raw, dataset }) {
              const { x, y, label } = raw as Point;
              return `${label || dataset.label}: ${formatNumber(x, 4)}; ${formatNumber(y, 4)}`;
            },
          },
        },
      },
    },
  });
  return () => drawn.destroy();
}
