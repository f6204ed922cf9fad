import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import {
  formOf,
  histogramOf,
  sectionName,
  ZONES,
  type Study,
} from "../../documents/reliability/calibration-study";
import { histogramChart } from "../../documents/reliability/charts";
import { fixed, numberIn, textIn, type Row } from "../../documents/reliability/results";
import { TEXTS } from "./texts";
import { formatNumber } from "../../functions/boundary/numbers";
import type { Cancellation } from "../../functions/boundary/slices";
import type { Text } from "../../functions/language";
import { asProblem, Problem, translator } from "../../functions/message";
import { STATUS } from "../../functions/texts/status";
import { Select } from "../controls/fields";
import { Figure } from "../controls/Figure";
import { Notice } from "../controls/Notice";
import { usePane } from "../pane";

interface CaseProps {
  readonly study: Study;
  readonly index: number;
}

/** The last case's rows stay until the next one's arrive, so that the pane does not jump. */
function useRows(
  { study, index }: CaseProps,
  work: (study: Study, index: number, cancellation: Cancellation) => Promise<Row[]>,
): { readonly rows: Row[] | Problem; readonly result: Row | undefined; readonly stale: boolean } | undefined {
  const [done, setDone] = useState<{ rows: Row[] | Problem; result: Row | undefined }>();
  const result = study.results[index];
  useEffect(() => {
    const cancellation = { aborted: false };
    void work(study, index, cancellation)
      .catch(asProblem)
      .then((rows) => cancellation.aborted || setDone({ rows, result }));
    return () => void (cancellation.aborted = true);
  }, [study, index]);
  return done && { ...done, stale: done.result !== result };
}

function Histogram({ classes, result }: { classes: readonly Row[]; result: Row | undefined }): JSX.Element {
  const { t, language } = usePane();
  const chart = useMemo(
    () => histogramChart(classes, numberIn(result, "Rd"), translator(language)),
    [classes, result, language],
  );
  const shown = (header: string, digits: number): string => formatNumber(numberIn(result, header), digits);
  return (
    <Figure chart={chart}>
      {t(TEXTS.histogramCaption, {
        mean: shown("media", 4),
        meanError: shown("error_media", 2),
        deviation: shown("desv", 3),
        deviationError: shown("error_desv", 2),
        Rd: shown("Rd", 4),
        unit: textIn(result, "unidad"),
        unstable: textIn(result, "inestables"),
        impossible: textIn(result, "imposibles"),
      })}
    </Figure>
  );
}

const VARIABLE_NAMES: Readonly<Record<string, Text>> = {
  rec: TEXTS.rec,
  muerta: TEXTS.muerta,
  viva: TEXTS.viva,
  analisis: TEXTS.analisis,
};

function Shares({ rows: [margin, ...variables] }: { rows: readonly Row[] }): JSX.Element {
  const { t } = usePane();
  const β = (header: string): string => fixed(numberIn(margin, header), 2);
  const sampled = `${β("beta_muestreo")} ± ${β("error_muestreo")}`;
  return (
    <>
      <h2>{t(TEXTS.shares)}</h2>
      <ul class="shares">
        {variables.map((row) => {
          const [name, share] = [textIn(row, "variable"), 100 * numberIn(row, "participacion")];
          return (
            <li key={name}>
              <span>{VARIABLE_NAMES[name] ? t(VARIABLE_NAMES[name]) : name}</span>
              <span class="bar" style={{ width: `${share}%` }} />
              <span>{fixed(share, 1)} %</span>
            </li>
          );
        })}
      </ul>
      <p class="muted">{t(TEXTS.indices, { cornell: β("beta_cornell"), form: β("beta_form"), sampled })}</p>
      {margin?.estado === STATUS.differs && <p class="notice warning">{t(TEXTS.differs)}</p>}
    </>
  );
}

export function OneCase({
  study,
  index,
  choose,
}: CaseProps & { readonly choose: (index: number) => void }): JSX.Element {
  const { t } = usePane();
  const histogram = useRows({ study, index }, histogramOf);
  const form = useRows({ study, index }, formOf);
  const { esbelteces, relaciones } = study.settings.lists;
  // A case's position is a number whose digits are its choices; `step` is the value of one digit.
  const perZone = esbelteces.length * relaciones.length;
  const perSection = ZONES.length * perZone;
  const choice = (title: string, step: number, names: readonly string[]): JSX.Element => {
    const current = Math.floor(index / step) % names.length;
    return (
      <Select
        title={title}
        value={current}
        options={names.map((name, i) => [i, name] as const)}
        onChange={(chosen) => choose(index + (chosen - current) * step)}
      />
    );
  };
  const problem = (message: Problem): JSX.Element => <Notice message={message} />;
  return (
    <section aria-label={t(TEXTS.oneCase)}>
      <h1>{t(TEXTS.oneCase)}</h1>
      <div class="choices">
        {choice(
          t(TEXTS.section),
          perSection,
          study.cases.filter((_, i) => i % perSection === 0).map(sectionName),
        )}
        {choice(
          t(TEXTS.zone),
          perZone,
          ZONES.map((zone) => t(TEXTS[zone])),
        )}
        {choice("lu/h", relaciones.length, esbelteces.map(String))}
        {choice("Rc", 1, relaciones.map(String))}
      </div>
      {histogram && (
        <div aria-busy={histogram.stale}>
          {histogram.rows instanceof Problem ? (
            problem(histogram.rows)
          ) : (
            <Histogram classes={histogram.rows} result={histogram.result} />
          )}
        </div>
      )}
      {form && (
        <div aria-busy={form.stale}>
          {form.rows instanceof Problem ? problem(form.rows) : <Shares rows={form.rows} />}
        </div>
      )}
    </section>
  );
}
