import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { drawChart } from "./draw-chart";
import type { PlottedChart } from "../../documents/charts/xy-chart";
import { usePane } from "../pane";

/** It is drawn again whenever `chart` is another object. */
export function Plot({ chart }: { readonly chart: PlottedChart }): JSX.Element {
  const { theme } = usePane();
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(
    () => (canvas.current ? drawChart(canvas.current, chart, theme, false) : undefined),
    [chart, theme],
  );
  return (
    <div class="chart">
      <canvas ref={canvas} role="img" aria-label={`${chart.title}: ${chart.yTitle}, ${chart.xTitle}`} />
    </div>
  );
}
