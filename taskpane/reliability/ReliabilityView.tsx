import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { countsOf, runStudy, type Study } from "../../documents/reliability/calibration-study";
import {
  pinnedRanges,
  readSettings,
  readSource,
  selectedRange,
  sourceText,
  STUDY_FORM,
  type Form,
  type ListKey,
  type NumberKey,
  type RangeKey,
} from "../../documents/reliability/settings";
import { writeStatistics, writeStudy } from "../../documents/reliability/sheets";
import { TEXTS } from "./texts";
import { qualified } from "../../functions/boundary/address";
import { Button, Input } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { useJob } from "../job";
import { usePane } from "../pane";
import { OneCase } from "./OneCase";
import { Conclusion, StudyResults } from "./StudyResults";
import "./reliability.css";

const MORE = ["esbelteces", "k", "relaciones", "FCM", "FCV", "covMuerta", "covViva", "covAnalisis"] as const;

export function ReliabilityView(): JSX.Element {
  const { t, workbook } = usePane();
  const [form, setForm] = useState(STUDY_FORM);
  const [last, setLast] = useState<{ readonly form: Form; readonly study: Study }>();
  const [chosen, setChosen] = useState(0);
  const [job, writing] = [useJob(), useJob()];
  const set = (key: keyof Form, text: string): void => setForm((before) => ({ ...before, [key]: text }));

  const run = (): void =>
    job.start(async ({ cancelable, progress }) => {
      const settings = await readSettings(workbook, form, t);
      const ranges = pinnedRanges(settings);
      setForm((now) => ({ ...now, ...ranges }));
      const study = await cancelable((signal) => runStudy(settings, signal, progress));
      if (study.cases.length !== last?.study.cases.length) setChosen(0);
      setLast({ form: { ...form, ...ranges }, study });
      return { text: TEXTS.ran, values: countsOf(study) };
    });

  const copyStatistics = (): void =>
    job.start(async () => {
      const [sections, statistics] = [
        await readSource(workbook, form.sections),
        await readSource(workbook, form.statistics),
      ];
      const area = await writeStatistics(workbook, sections, statistics, t);
      set("sections", sourceText(sections));
      set("statistics", qualified(area));
      return { text: TEXTS.statisticsWritten, values: { sheet: area.sheet } };
    });

  const field = (key: NumberKey | ListKey): JSX.Element => (
    <Input
      key={key}
      wide={key === "relaciones"}
      title={t(TEXTS[key])}
      value={form[key]}
      onChange={(text) => set(key, text)}
    />
  );

  const range = (key: RangeKey): JSX.Element => (
    <div class="range">
      <Input
        title={t(TEXTS[key])}
        value={form[key]}
        placeholder={t(TEXTS.ofStudy)}
        onChange={(text) => set(key, text)}
      />
      <Button
        aria-label={t(TEXTS.useSelectionFor, { field: t(TEXTS[key]) })}
        job={job}
        onClick={() => job.start(async () => void set(key, await selectedRange(workbook, key)))}
      >
        {t(TEXTS.useSelection)}
      </Button>
    </div>
  );

  const outdated = last && (Object.keys(form) as (keyof Form)[]).some((key) => form[key] !== last.form[key]);
  return (
    <div class="reliability">
      <h1>{t(TEXTS.title)}</h1>
      {outdated && <p class="notice warning">{t(TEXTS.outdated)}</p>}
      {last ? <Conclusion study={last.study} /> : <p class="muted">{t(TEXTS.intro)}</p>}
      <form
        onSubmit={(event) => {
          event.preventDefault();
          run();
        }}
      >
        {range("sections")}
        {range("statistics")}
        <div class="pairs">{[field("muestras"), field("semilla")]}</div>
        <details>
          <summary>{t(TEXTS.more)}</summary>
          <div class="pairs">{MORE.map(field)}</div>
        </details>
        <div class="actions">
          <Button primary job={job}>
            {t(TEXTS.run)}
          </Button>
          <Button job={job} onClick={copyStatistics}>
            {t(TEXTS.editStatistics)}
          </Button>
        </div>
      </form>
      <JobStatus job={job} />
      {last && (
        <>
          <StudyResults study={last.study} />
          <OneCase study={last.study} index={chosen} choose={setChosen} />
          <Button
            primary
            job={writing}
            onClick={() => writing.start(() => writeStudy(workbook, last.study, chosen, t))}
          >
            {t(TEXTS.write)}
          </Button>
          <JobStatus job={writing} />
        </>
      )}
    </div>
  );
}
