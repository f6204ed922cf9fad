import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ZONES, type Study } from "../../documents/reliability/calibration-study";
import { contourChart, ratioChart, solutionOf } from "../../documents/reliability/charts";
import { fixed, numberIn, textIn, type Row } from "../../documents/reliability/results";
import { TEXTS } from "./texts";
import { translator } from "../../functions/message";
import { STATUS } from "../../functions/texts/status";
import { Figure } from "../controls/Figure";
import { usePane } from "../pane";

/** The first cell of each row heads it. */
function Table({
  title,
  rows: [header = [], ...rows],
}: {
  title: string;
  rows: readonly (readonly string[])[];
}): JSX.Element {
  return (
    <>
      <h2>{title}</h2>
      <table aria-label={title}>
        <thead>
          <tr>{header.map((cell) => (cell ? <th scope="col">{cell}</th> : <td />))}</tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells]) => (
            <tr>
              <th scope="row">{name}</th>
              {cells.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

function rangeOf(points: readonly Row[] = []): [string, string] {
  const β = points.map((row) => numberIn(row, "beta"));
  return [fixed(Math.min(...β), 2), fixed(Math.max(...β), 2)];
}

/** What the study comes to: the factors that make β most uniform, against the present ones. */
export function Conclusion({ study: { solutions, curves } }: { study: Study }): JSX.Element {
  const { t } = usePane();
  const [present, best] = [curves[0], curves.at(-1)];
  const factors = (row: Row | undefined): string =>
    ["FCM", "FCV"].map((key) => fixed(numberIn(row, key), 2)).join(" / ");
  const [[from, to], [bestFrom, bestTo]] = [rangeOf(present?.points), rangeOf(best?.points)];
  return (
    <section class="conclusion" aria-label={t(TEXTS.conclusion)}>
      <h2>{t(TEXTS.conclusion)}</h2>
      <p>
        <b>{t(TEXTS.bestFactors, { best: factors(best?.solution), present: factors(present?.solution) })}</b>{" "}
        {t(TEXTS.ratioCaption, { from, to, bestFrom, bestTo })}
      </p>
      {solutions[1]?.nota !== "" && <p class="notice warning">{t(TEXTS.onEdge)}</p>}
      {solutions[2]?.estado !== STATUS.computed && <p class="notice warning">{t(TEXTS.noOptimum)}</p>}
      <p class="muted">{t(TEXTS.notCode)}</p>
    </section>
  );
}

export function StudyResults({ study }: { study: Study }): JSX.Element {
  const { t, language } = usePane();
  const { solutions, targets, bySlenderness } = study;
  const [ratios, contours] = useMemo(
    () => [ratioChart(study, translator(language)), contourChart(study, translator(language))],
    [study, language],
  );
  const concretes = [...new Set(targets.map((row) => textIn(row, "fc")))];
  const target = (fc: string, zone: string): string =>
    fixed(
      numberIn(
        targets.find((row) => textIn(row, "fc") === fc && row.zona === zone),
        "beta",
      ),
      2,
    );
  return (
    <>
      <Table
        title={t(TEXTS.factors)}
        rows={[
          ["", "FCM", "FCV", t(TEXTS.objective)],
          ...solutions.map((row) => [
            t(TEXTS[solutionOf(row)]),
            ...["FCM", "FCV", "objetivo"].map((key) => fixed(numberIn(row, key), 2)),
          ]),
        ]}
      />
      <Table
        title={t(TEXTS.targets)}
        rows={[
          ["f'c", ...ZONES.map((zone) => t(TEXTS[zone]))],
          ...concretes.map((fc) => [fc, ...ZONES.map((zone) => target(fc, zone))]),
        ]}
      />
      <Table
        title={t(TEXTS.bySlenderness)}
        rows={[
          ["lu/h", "β", t(TEXTS.least), t(TEXTS.greatest)],
          ...bySlenderness.map((row) => [
            textIn(row, "esbeltez"),
            ...["beta", "minimo", "maximo"].map((key) => fixed(numberIn(row, key), 2)),
          ]),
        ]}
      />
      <Figure chart={ratios}>{t(TEXTS.flatter)}</Figure>
      <Figure chart={contours}>{t(TEXTS.contourCaption)}</Figure>
    </>
  );
}
