import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { JobStatus } from "../components/JobStatus";
import { useJob } from "../job";
import { usePane } from "../pane";
import { drawChart } from "./draw";
import { insertChart, type ChartPlan } from "./insert";
import { TEXTS } from "./texts";
import type { PlottedChart } from "./xy-chart";

interface FigureProps {
  readonly chart: PlottedChart;
  readonly plan: () => Promise<ChartPlan>;
  /** The caption: what the chart says, in words. */
  readonly children: ComponentChildren;
}

export function Figure({ chart, plan, children }: FigureProps): JSX.Element {
  const { t, theme, workbook } = usePane();
  const job = useJob();
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(
    () => (canvas.current ? drawChart(canvas.current, chart, theme, false) : undefined),
    [chart, theme],
  );
  return (
    <>
      <figure>
        <div class="chart">
          <canvas ref={canvas} role="img" aria-label={`${chart.title}: ${chart.yTitle}, ${chart.xTitle}`} />
        </div>
        <figcaption>{children}</figcaption>
      </figure>
      <button
        type="button"
        aria-disabled={job.busy}
        onClick={() => job.start(async () => insertChart(workbook, await plan()))}
      >
        {t(TEXTS.insert)}
      </button>
      <JobStatus job={job} />
    </>
  );
}
