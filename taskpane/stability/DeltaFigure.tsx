import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Frame } from "../../documents/stability/frames";
import { TEXTS as CLASSIFY_TEXTS } from "../../documents/stability/texts";
import type { Frames } from "./use-frames";
import { translator, type Translate } from "../../functions/message";
import { usePane } from "../pane";
import { deltaChart, deltaChartPlan, pointOf } from "../../documents/stability/delta-chart";
import { Figure } from "../controls/Figure";
import { TEXTS } from "../../documents/charts/texts";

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

export function DeltaFigure({ frames: { classification, refresh } }: { frames: Frames }): JSX.Element {
  const { t, language } = usePane();
  const chart = useMemo(() => deltaChart(classification, translator(language)), [classification, language]);
  return (
    <section aria-label={t(TEXTS.deltaTitle)}>
      <h2>{t(TEXTS.deltaTitle)}</h2>
      <Figure chart={chart} plan={async () => deltaChartPlan(classification && (await refresh()), t)}>
        {classification ? deltaCaption(classification.frames, t) : t(TEXTS.noFrames)}
      </Figure>
    </section>
  );
}
