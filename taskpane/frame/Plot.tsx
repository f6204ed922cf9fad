import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { drawChart } from "../charts/draw";
import type { PlottedChart } from "../charts/xy-chart";
import { usePane } from "../pane";

export function Plot({ chart }: { chart: PlottedChart }): JSX.Element {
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
