import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Frame } from "../classify/frames";
import { TEXTS as CLASSIFY_TEXTS } from "../classify/texts";
import type { Frames } from "../classify/use-frames";
import { JobStatus } from "../components/JobStatus";
import { useJob } from "../job";
import { asProblem, Problem, translator, type Translate } from "../message";
import { usePane, useWorkbookEvents } from "../pane";
import { deltaChart, deltaChartPlan, pointOf } from "./delta-chart";
import { directrixChart, directrixChartPlan, selectedDirectrices, type Directrices } from "./directrix-chart";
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

function Figure({ chart, plan, children }: FigureProps): JSX.Element {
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

function deltaCaption(frames: readonly Frame[], t: Translate): string {
  const plotted = frames.filter(pointOf);
  if (plotted.length === 0) return t(TEXTS.nonePlotted);
  const { id, area, delta } = plotted.reduce((most, frame) => (frame.delta > most.delta ? frame : most));
  const where = id || t(CLASSIFY_TEXTS.row, { row: area.row + 1 });
  return t(TEXTS.plotted, {
    plotted: plotted.length,
    frames: frames.length,
    delta: Number(delta).toFixed(3),
    where,
  });
}

function DeltaSection({ frames: { classification, refresh } }: { frames: Frames }): JSX.Element {
  const { t, language } = usePane();
  const chart = useMemo(() => deltaChart(classification, translator(language)), [classification, language]);
  return (
    <section aria-label={t(TEXTS.deltaTitle)}>
      <h1>{t(TEXTS.deltaTitle)}</h1>
      <Figure chart={chart} plan={async () => deltaChartPlan(classification && (await refresh()), t)}>
        {classification ? deltaCaption(classification.frames, t) : t(TEXTS.noFrames)}
      </Figure>
    </section>
  );
}

function ColumnFigure({ column }: { column: Directrices }): JSX.Element {
  const { t, language } = usePane();
  const chart = useMemo(() => directrixChart(column, translator(language)), [column, language]);
  const caption = (
    <>
      {t(TEXTS.column, { row: column.row + 1, inputs: column.inputs })}{" "}
      <b>{t(TEXTS.strength, { moment: column.moment, mode: t(TEXTS[column.mode]) })}</b>
      {column.blankEa && <span class="notice warning">{t(TEXTS.blankEa)}</span>}
    </>
  );
  if (!chart) {
    return (
      <p>
        {caption} {t(TEXTS.noLoad)}
      </p>
    );
  }
  return (
    <Figure chart={chart} plan={() => Promise.resolve(directrixChartPlan(column, t))}>
      {caption}
    </Figure>
  );
}

function DirectrixSection(): JSX.Element {
  const { t, workbook } = usePane();
  const [column, setColumn] = useState<Directrices | Problem>();
  const version = useRef(0);
  const follow = (): void => {
    const mine = ++version.current;
    void selectedDirectrices(workbook)
      .catch(asProblem)
      .then((found) => mine === version.current && setColumn(found));
  };
  useEffect(follow, [workbook]);
  useWorkbookEvents(["selection", "change"], follow);
  return (
    <section aria-label={t(TEXTS.directrixTitle)}>
      <h1>{t(TEXTS.directrixTitle)}</h1>
      {column instanceof Problem ? (
        <p class={column.text === TEXTS.noColumn ? "muted" : "notice warning"}>
          {t(column.text, column.values)}
        </p>
      ) : (
        column && <ColumnFigure column={column} />
      )}
    </section>
  );
}

export function ChartsView({ frames }: { frames: Frames }): JSX.Element {
  return (
    <>
      <DeltaSection frames={frames} />
      <DirectrixSection />
    </>
  );
}
