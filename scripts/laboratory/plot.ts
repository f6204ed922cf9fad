// Test over prediction against slenderness, a panel to a set, as one SVG file.
import { PALETTE } from "../../documents/charts/palette";
import type { PlottedChart } from "../../documents/charts/xy-chart";
import { chartSvg, CHART_SIZE } from "../../documents/report/svg";
import { maxOf } from "../../src/numerics/lists";
import type { Comparison } from "./comparison";
import { AISC_PLASTIC, GENERAL, MODEL } from "./predictions";

const PLOTTED = [
  { method: AISC_PLASTIC, name: AISC_PLASTIC.label, colour: PALETTE.orange, marker: "triangle" },
  { method: MODEL, name: "Model column", colour: PALETTE.grey, marker: "square" },
  { method: GENERAL, name: "General method", colour: PALETTE.blue, marker: "circle" },
] as const;

const ACROSS = 2;

export function plotSvg(comparisons: readonly Comparison[]): string {
  // Every panel reaches as far, so that the range that a set leaves untested shows.
  const reach = maxOf(
    comparisons.flatMap(({ specimens }) => specimens),
    ({ slenderness }) => slenderness,
  );
  const chartOf = ({ title, specimens, ratios }: Comparison): PlottedChart => ({
    title: `${title} (${specimens.length} tests)`,
    xTitle: "Le/h",
    yTitle: "Test over prediction",
    yMin: 0,
    series: [
      ...PLOTTED.flatMap(({ method, ...look }) => {
        const data = ratios
          .get(method)
          ?.map(({ specimen, ratio }) => ({ x: specimen.slenderness, y: ratio }));
        return data ? { ...look, data } : [];
      }),
      { name: "Unsafe below", colour: PALETTE.red, dashed: true, data: [0, reach].map((x) => ({ x, y: 1 })) },
    ],
  });
  const { width, height } = CHART_SIZE;
  const panels = comparisons.map((comparison, i) => {
    const place = `x="${(i % ACROSS) * width}" y="${Math.floor(i / ACROSS) * height}" width="${width}" height="${height}"`;
    return `<svg ${place}>${chartSvg(chartOf(comparison))}</svg>`;
  });
  const size = `${ACROSS * width} ${Math.ceil(panels.length / ACROSS) * height}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size}" font-family="Arial, sans-serif">`,
    `<style>path { fill-opacity: 0.65 }</style><rect width="100%" height="100%" fill="${PALETTE.paper}"/>`,
    ...panels,
    "</svg>\n",
  ].join("\n");
}
