// A chart as SVG, which prints sharp and costs little by the hundred.
import { formatNumber } from "../../functions/boundary/numbers";
import { PALETTE } from "../charts/palette";
import type { PlottedChart, Point, Series } from "../charts/xy-chart";
import { escaped } from "../typeset/escape";

export const CHART_SIZE = { width: 600, height: 330 };
const { width: WIDTH, height: HEIGHT } = CHART_SIZE;
const PLOT = { left: 70, right: 585, top: 28, bottom: 260 };

/** Round numbers that take in all the values. */
function ticksOf(values: readonly number[], floor: number | undefined): number[] {
  const low = floor ?? values.reduce((a, b) => Math.min(a, b), Infinity);
  const high = values.reduce((a, b) => Math.max(a, b), low);
  const rough = (high - low || Math.abs(high) || 1) / 6;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const first = Math.floor(low / step + 1e-9);
  const count = Math.max(1, Math.ceil(high / step - 1e-9) - first);
  return Array.from({ length: count + 1 }, (_, i) => (first + i) * step);
}

function scale(ticks: readonly number[], from: number, to: number): (value: number) => number {
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  return (value) => Math.round(10 * (from + ((to - from) * (value - low)) / (high - low))) / 10;
}

function text(x: number, y: number, content: string, attributes: string): string {
  return `<text x="${x}" y="${y}" ${attributes}>${escaped(content)}</text>`;
}

function drawn({ colour, marker, dashed }: Series<unknown>, points: readonly Point[]): string {
  const paint = escaped(colour);
  if (!marker) {
    const path = points.map(({ x, y }) => `${x},${y}`).join(" ");
    return `<polyline points="${path}" fill="none" stroke="${paint}" stroke-width="2"${dashed ? ' stroke-dasharray="6 4"' : ""}/>`;
  }
  const outline = {
    circle: "m-4,0a4,4 0 1,0 8,0a4,4 0 1,0 -8,0",
    square: "m-4,-4h8v8h-8z",
    triangle: "m0,-5l5,9h-10z",
  };
  return `<path fill="${paint}" d="${points.map(({ x, y }) => `M${x},${y}${outline[marker]}`).join("")}"/>`;
}

export function chartSvg({ title, xTitle, yTitle, xMin = 0, yMin, series }: PlottedChart): string {
  const points = series.flatMap(({ data }) => data);
  const xTicks = ticksOf(
    points.map(({ x }) => x),
    xMin ?? undefined,
  );
  const yTicks = ticksOf(
    points.map(({ y }) => y),
    yMin,
  );
  const { left, right, top, bottom } = PLOT;
  const [toX, toY] = [scale(xTicks, left, right), scale(yTicks, bottom, top)];
  const grid = [
    ...xTicks.map((x) => `M${toX(x)},${top}V${bottom}`),
    ...yTicks.map((y) => `M${left},${toY(y)}H${right}`),
  ];
  const middle = 'text-anchor="middle"';
  let legendAt = left;
  const legend = series.map((one) => {
    const [x, y] = [legendAt, HEIGHT - 14];
    legendAt += 40 + 6 * one.name.length;
    const sample = one.marker
      ? [{ x: x + 9, y }]
      : [
          { x, y },
          { x: x + 18, y },
        ];
    return drawn(one, sample) + text(x + 22, y + 4, one.name, "");
  });
  return [
    `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${escaped(title)}" font-size="11">`,
    text(WIDTH / 2, 16, title, `${middle} font-weight="bold"`),
    `<path d="${grid.join("")}" stroke="${PALETTE.rule}"/>`,
    ...xTicks.map((x) => text(toX(x), bottom + 14, formatNumber(x, 6), middle)),
    ...yTicks.map((y) => text(left - 5, toY(y) + 4, formatNumber(y, 6), 'text-anchor="end"')),
    text((left + right) / 2, bottom + 32, xTitle, middle),
    text(-(top + bottom) / 2, 14, yTitle, `${middle} transform="rotate(-90)"`),
    ...series.map((one) =>
      drawn(
        one,
        one.data.map(({ x, y }) => ({ x: toX(x), y: toY(y) })),
      ),
    ),
    ...legend,
    "</svg>",
  ].join("");
}
