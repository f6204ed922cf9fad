// The selected column in words and as its directrices, for the views that follow it.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { TEXTS } from "../../documents/charts/texts";
import {
  directrixChart,
  directrixChartPlan,
  selectedDirectrices,
  type Directrices,
} from "../../documents/nonlinear/directrix-chart";
import { asProblem, translator, type Problem } from "../../functions/message";
import { Figure } from "../controls/Figure";
import { Notice } from "../controls/Notice";
import { usePane, useWorkbookEvents } from "../pane";

/** Undefined until the sheet has been read. */
export function useSelectedColumn(): Directrices | Problem | undefined {
  const { workbook } = usePane();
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
  return column;
}

export function ColumnProblem({ problem }: { problem: Problem }): JSX.Element {
  const { t } = usePane();
  return problem.text === TEXTS.noColumn ? (
    <p class="muted">{t(problem.text)}</p>
  ) : (
    <Notice message={problem} />
  );
}

export function ColumnSummary({ column: found }: { column: Directrices }): JSX.Element {
  const { t } = usePane();
  const { row, inputs, moment, mode, bound, smallest, blankEa, unfollowed } = found;
  const { laws: { γc = 1, γs = 1 } = {}, method = "model" } = found.column;
  const kind = [
    t(γc * γs > 1 ? TEXTS.factored : TEXTS.nominal),
    ...(method === "model" ? [] : [t(TEXTS[method])]),
  ];
  return (
    <>
      {row === undefined ? `${inputs}.` : t(TEXTS.column, { row: row + 1, inputs })}{" "}
      <b>{t(TEXTS.strength, { moment, kind: kind.join("; "), mode: t(TEXTS[mode]) })}</b>
      {bound && ` ${t(TEXTS[bound])}`}
      {smallest && <span class="notice warning">{t(TEXTS.smallest, { moment: smallest })}</span>}
      {blankEa && <span class="notice warning">{t(TEXTS.blankEa)}</span>}
      {unfollowed && <span class="notice warning">{t(TEXTS.unfollowed, { cell: unfollowed })}</span>}
    </>
  );
}

export function DirectrixFigure(props: { column: Directrices; children?: ComponentChildren }): JSX.Element {
  const { column, children } = props;
  const { t, language } = usePane();
  const chart = useMemo(() => directrixChart(column, translator(language)), [column, language]);
  if (!chart) {
    return (
      <p>
        {children} {t(TEXTS.noLoad)}
      </p>
    );
  }
  return (
    <Figure chart={chart} plan={() => Promise.resolve(directrixChartPlan(column, t))}>
      {children}
    </Figure>
  );
}
