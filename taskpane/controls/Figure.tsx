import type { ComponentChildren, JSX } from "preact";
import type { PlottedChart } from "../../documents/charts/xy-chart";
import { insertChart, type ChartPlan } from "../../documents/workbook/insert-chart";
import { useJob } from "../job";
import { usePane } from "../pane";
import { Button } from "./fields";
import { JobStatus } from "./JobStatus";
import { Plot } from "./Plot";

const INSERT = { es: "Insertar la gráfica", en: "Insert the chart" };

interface FigureProps {
  readonly chart: PlottedChart;
  /** With it, the chart can go into the sheet. Without, it stands under its title. */
  readonly plan?: () => Promise<ChartPlan>;
  /** The caption: what the chart says, in words. */
  readonly children: ComponentChildren;
}

export function Figure({ chart, plan, children }: FigureProps): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  return (
    <>
      <figure>
        {!plan && <h2>{chart.title}</h2>}
        <Plot chart={chart} />
        <figcaption class={plan ? undefined : "muted"}>{children}</figcaption>
      </figure>
      {plan && (
        <Button job={job} onClick={() => job.start(async () => insertChart(workbook, await plan()))}>
          {t(INSERT)}
        </Button>
      )}
      {plan && <JobStatus job={job} />}
    </>
  );
}
