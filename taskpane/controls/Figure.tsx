import type { ComponentChildren, JSX } from "preact";
import { JobStatus } from "./JobStatus";
import { Plot } from "./Plot";
import { useJob } from "../job";
import { usePane } from "../pane";
import { insertChart, type ChartPlan } from "../../documents/workbook/insert-chart";
import { TEXTS } from "../../documents/charts/texts";
import type { PlottedChart } from "../../documents/charts/xy-chart";

interface FigureProps {
  readonly chart: PlottedChart;
  readonly plan: () => Promise<ChartPlan>;
  /** The caption: what the chart says, in words. */
  readonly children: ComponentChildren;
}

export function Figure({ chart, plan, children }: FigureProps): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  return (
    <>
      <figure>
        <Plot chart={chart} />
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
