import "./column.css";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Grid, Result } from "../../functions/boundary/cells";
import { formatNumber } from "../../functions/boundary/numbers";
import type { Directrices } from "../../documents/nonlinear/directrix-chart";
import { ColumnProblem, ColumnSummary, DirectrixFigure, useSelectedColumn } from "./DirectrixFigure";
import { Figure } from "../controls/Figure";
import { TEXTS as CHART_TEXTS } from "../../documents/charts/texts";
import { asProblem, Problem, translator } from "../../functions/message";
import { usePane } from "../pane";
import {
  familyArguments,
  familyChart,
  familyChartPlan,
  familyRows,
  needsMoment,
} from "../../documents/nonlinear/family-chart";
import { SectionFigure } from "./SectionFigure";
import { TEXTS } from "./texts";

/** Rows that share a section share its family, so it is calculated again only when its own arguments change. */
function useFamily({ given }: Directrices): Grid<Result> | Problem | undefined {
  const args = familyArguments(given, null);
  const key = JSON.stringify(args);
  const [found, setFound] = useState<{ key: string; rows: Grid<Result> | Problem }>();
  useEffect(() => {
    const controller = new AbortController();
    void familyRows(args, controller.signal)
      .catch(asProblem)
      .then((rows) => controller.signal.aborted || setFound({ key, rows }));
    return () => controller.abort();
  }, [key]);
  return found?.key === key ? found.rows : undefined;
}

function FamilyFigure({ column, rows }: { column: Directrices; rows: Grid<Result> }): JSX.Element {
  const { t, language } = usePane();
  const chart = useMemo(() => familyChart(column, rows, translator(language)), [column, rows, language]);
  const { Le, section } = column.column;
  return (
    <Figure chart={chart} plan={() => Promise.resolve(familyChartPlan(column, rows, t))}>
      {t(TEXTS.familyCaption, { ratio: formatNumber(Le / section.h, 3) })}{" "}
      {needsMoment(rows) && t(TEXTS.lowerEdge)}
    </Figure>
  );
}

export function ColumnFigures({ column }: { column: Directrices }): JSX.Element {
  const { t } = usePane();
  const family = useFamily(column);
  return (
    <>
      <p class="column-summary">
        <ColumnSummary column={column} />
      </p>
      <h2>{t(TEXTS.sectionTitle)}</h2>
      <SectionFigure column={column} />
      <h2>{t(CHART_TEXTS.directrixTitle)}</h2>
      <DirectrixFigure column={column} />
      <h2>{t(TEXTS.familyTitle)}</h2>
      {family instanceof Problem ? (
        <ColumnProblem problem={family} />
      ) : family ? (
        <FamilyFigure column={column} rows={family} />
      ) : (
        <p class="chart muted">{t(TEXTS.working)}</p>
      )}
    </>
  );
}

function SelectedColumn(): JSX.Element | null {
  const column = useSelectedColumn();
  if (!column) return null;
  return column instanceof Problem ? <ColumnProblem problem={column} /> : <ColumnFigures column={column} />;
}

export function ColumnView({ shown }: { readonly shown: boolean }): JSX.Element {
  const { t } = usePane();
  return (
    <>
      <h1>{t(TEXTS.title)}</h1>
      {shown && <SelectedColumn />}
    </>
  );
}
