import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { formatNumber } from "../../functions/boundary/numbers";
import { ColumnTable, type Outcome } from "../../functions/catalogue/codes/column-table";
import { checksTubes } from "../../src/codes/design-code";
import { COLUMN_CODES } from "../../src/codes/editions";
import { Plot } from "../controls/Plot";
import { translator } from "../../functions/message";
import { usePane } from "../pane";
import { AlignmentChart, chartFactor } from "./AlignmentChart";
import { BothAxes } from "./BothAxes";
import { interactionChart, planeOf } from "../../documents/codes/interaction-chart";
import { inWords } from "../../documents/one-column/fields";
import { Nonlinear } from "./Nonlinear";
import { rowName, StatusWord } from "./Summary";
import type { Survey } from "../../documents/codes/survey";
import { TEXTS } from "./texts";

interface Props {
  readonly survey: Survey;
  readonly row: number;
}

function Comparison({ survey: { checks }, row }: Props): JSX.Element {
  const { t } = usePane();
  const { table, units, settings } = checks;
  // The choices that mean the same under every code. A form of EI, or a method, belongs to one.
  const { biaxial, radial, bracedAcross, steelLimitsAdvise, mix } = settings;
  const shared = { printing: units.printing, biaxial, radial, bracedAcross, steelLimitsAdvise };
  const rivals = COLUMN_CODES.filter((code) => checksTubes(code) === checksTubes(checks.code));
  const outcomes = rivals.map((code) => {
    const own =
      code === checks.code
        ? checks
        : new ColumnTable(table, code, units, {
            ...shared,
            mix: code.mixProperties.includes("concreteClass") ? mix : undefined,
          });
    return { code, ...own.outcome(row) };
  });
  const twoAxes = outcomes.some(({ column, result }) => result?.y && (result.verdict ?? column?.y));
  const moment = (value: number | undefined): string =>
    value === undefined ? "" : formatNumber(value / units.moment.scale, 4);
  return (
    <>
      <h2>{t(TEXTS.comparison)}</h2>
      <table class="codes">
        <thead>
          <tr>
            <th>{t(TEXTS.code)}</th>
            <th>Mc</th>
            <th>{twoAxes ? "Mcy" : "δns"}</th>
            <th>{t(TEXTS.ratio)}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {outcomes.map(({ code, status, note, result }) => (
            <tr key={code.name} title={t(note)} aria-current={code === checks.code}>
              <th>{code.name}</th>
              <td>{moment(result?.x.Mc)}</td>
              <td>{twoAxes ? moment(result?.y?.Mc) : result?.x.δns.toFixed(3)}</td>
              <td>{result?.verdict?.ratio.toFixed(2)}</td>
              <td>
                <StatusWord status={status} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="muted">
        Mc: {units.moment.label}. {t(TEXTS.comparisonNote)}
      </p>
    </>
  );
}

function Alignment({
  outcome: { column, result },
  code,
}: {
  outcome: Outcome;
  code: ColumnTable["code"];
}): JSX.Element | null {
  const { t } = usePane();
  // A member in tension has no effective length.
  if (!column || result?.x.k === undefined) return null;
  const planes = [
    { axis: column.x, found: result.x, name: "" },
    ...(column.y && result.y ? [{ axis: column.y, found: result.y, name: " (y)" }] : []),
  ];
  const charts = planes.flatMap(({ axis: { restraint: ψ }, found, name }) => {
    if (typeof ψ === "number" || found.k === undefined) return [];
    const sway = found.sways && code.column.method === "magnifier";
    const k = chartFactor(...ψ, sway);
    return (
      <figure key={name}>
        <h2>{t(sway ? TEXTS.chartSway : TEXTS.chartBraced) + name}</h2>
        <AlignmentChart ψ={ψ} sway={sway} />
        <figcaption class="muted">
          {t(TEXTS.chartCaption, { A: formatNumber(ψ[0], 3), B: formatNumber(ψ[1], 3), k: k.toFixed(3) })}{" "}
          {k !== found.k && t(TEXTS.chartOwnForm, { code: code.name, k: found.k.toFixed(3) })}
        </figcaption>
      </figure>
    );
  });
  return charts.length > 0 ? <>{charts}</> : <p class="muted">{t(TEXTS.chartNeedsPsi)}</p>;
}

export function Detail({ survey, row }: Props): JSX.Element {
  const { t, language } = usePane();
  const { checks } = survey;
  const outcome = useMemo(() => checks.outcome(row), [checks, row]);
  const { column, result, status, note } = outcome;
  const chart = useMemo(
    () => column && result?.verdict && interactionChart(checks, column, result, translator(language)),
    [outcome, language],
  );
  return (
    <section>
      <h2>
        {t(TEXTS.detail, { name: rowName(survey, row) })} <StatusWord status={status} />
      </h2>
      <p>{t(inWords(note))}</p>
      {chart && (
        <figure>
          <h2>{chart.title}</h2>
          <Plot chart={chart} />
          {result?.verdict && planeOf(result.verdict) === "both" && (
            <figcaption class="muted">{t(TEXTS.diagramSlice)}</figcaption>
          )}
        </figure>
      )}
      {column?.section && result?.verdict && (
        <BothAxes {...{ survey, row, result }} section={column.section} verdict={result.verdict} />
      )}
      <Alignment outcome={outcome} code={checks.code} />
      <Comparison survey={survey} row={row} />
      <Nonlinear survey={survey} row={row} />
    </section>
  );
}
