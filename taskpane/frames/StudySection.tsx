import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { runStudy, studyChart, writeStudy, type Study } from "../../documents/frames/parametric-study";
import { TEXTS } from "./texts";
import { recordsOf } from "../../functions/calling";
import { translator } from "../../functions/message";
import { maxOf } from "../../src/numerics/lists";
import { Button, Input } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { Plot } from "../controls/Plot";
import { useJob } from "../job";
import { usePane } from "../pane";

const LISTED = 8;

const fixed = (value: unknown): string => (typeof value === "number" ? value.toFixed(3) : "—");

function Findings({ study }: { study: Study }): JSX.Element {
  const { t, language, workbook } = usePane();
  const job = useJob();
  const chart = useMemo(() => studyChart(study, translator(language)), [study, language]);
  const unsafe = recordsOf(study.unsafe);
  const counts = {
    frames: study.frames.length - 1,
    unsafe: unsafe.length,
    unstable: unsafe.filter(({ exceso }) => exceso === "").length,
    excess: (
      100 *
      Math.max(
        0,
        maxOf(unsafe, ({ exceso }) => Number(exceso)),
      )
    ).toFixed(1),
  };
  return (
    <>
      <figure class="frame-study">
        <Plot chart={chart} />
        <figcaption>
          {t(unsafe.length === 0 ? TEXTS.allSafe : TEXTS.someUnsafe, counts)}{" "}
          {counts.unstable > 0 && t(TEXTS.someUnstable, counts)}
        </figcaption>
      </figure>
      <table class="frame-table">
        <thead>
          <tr>
            <th>{t(TEXTS.frameClass)}</th>
            <th>{t(TEXTS.fitted)}</th>
          </tr>
        </thead>
        <tbody>
          {recordsOf(study.envelopes).map(({ clase, pendiente, ordenada }, index) => (
            <tr key={index}>
              <td>{String(clase)}</td>
              <td>{pendiente === "" ? "—" : `${fixed(pendiente)}·h/b + ${fixed(ordenada)}`}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {unsafe.length > 0 && (
        <table class="frame-table">
          <thead>
            <tr>
              {[TEXTS.unsafeFrame, TEXTS.exactDelta, TEXTS.simpleDelta].map((text) => (
                <th key={text.es}>{t(text)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {unsafe.slice(0, LISTED).map(({ id, delta_exacto, delta_simple }, index) => (
              <tr key={index}>
                <td>{String(id)}</td>
                <td>{delta_exacto === "" ? t(TEXTS.buckles) : fixed(delta_exacto)}</td>
                <td>{fixed(delta_simple)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {unsafe.length > LISTED && <p class="muted">{t(TEXTS.more, { count: unsafe.length - LISTED })}</p>}
      <Button job={job} onClick={() => job.start(() => writeStudy(workbook, study, t))}>
        {t(TEXTS.writeStudy)}
      </Button>
      <JobStatus job={job} />
    </>
  );
}

export function StudySection(): JSX.Element {
  const { t } = usePane();
  const job = useJob();
  const [options, setOptions] = useState("");
  const [study, setStudy] = useState<Study>();
  const run = (event: Event): void => {
    event.preventDefault();
    job.start(async ({ cancelable }) => {
      setStudy(undefined);
      setStudy(await cancelable((signal) => runStudy(options.trim(), signal)));
      return undefined;
    });
  };
  return (
    <section aria-label={t(TEXTS.studyTitle)}>
      <h1>{t(TEXTS.studyTitle)}</h1>
      <p class="muted">{t(TEXTS.studyIntro)}</p>
      <form onSubmit={run}>
        <div class="frame-fields wide">
          <Input
            title={t(TEXTS.studyOptions)}
            value={options}
            placeholder="w=4; factorVigas=0.5; base=articulado"
            onChange={setOptions}
          />
        </div>
        <Button job={job}>{t(TEXTS.run)}</Button>
      </form>
      <JobStatus job={job} />
      {study && <Findings study={study} />}
    </section>
  );
}
