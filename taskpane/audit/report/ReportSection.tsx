import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { languageOf, type Language } from "../../../functions/language";
import { JobStatus } from "../../controls/JobStatus";
import { useJob, type JobTools } from "../../job";
import type { Message } from "../../../functions/message";
import { usePane } from "../../pane";
import { cellAt } from "../../../functions/boundary/address";
import { writeNewSheet } from "../../../documents/workbook/new-sheet";
import type { Workbook } from "../../../documents/workbook/workbook";
import { chosenCases, withCaveats } from "../../../documents/audit/chosen";
import { composeReport } from "../../../documents/report/compose";
import { download, print } from "./deliver";
import type { Report, Writer } from "../../../documents/report/document";
import { pageWriter } from "../../../documents/report/page";
import { sheetWriter } from "../../../documents/report/sheet";
import { TEXTS } from "../../../documents/report/texts";
import { writeReport } from "../../../documents/report/write";

type Output = "word" | "page" | "print" | "toSheet";

/** Reading the cases is the smaller part of the work. */
const READING = 0.2;

async function produce(
  output: Output,
  workbook: Workbook,
  language: Language,
  project: string,
  { cancelable, progress }: JobTools,
): Promise<Message> {
  const cases = await cancelable((signal) =>
    chosenCases(workbook, signal, (done) => progress(READING * done)),
  );
  const report = composeReport(cases, { language, project, date: new Date() });
  const written = <T,>(writer: (report: Report) => Writer<T>): Promise<T> =>
    cancelable((signal) =>
      writeReport(report, writer(report), signal, (done) => progress(READING + (1 - READING) * done)),
    );
  const count = cases.length;

  if (output === "toSheet") {
    const sheet = await writeNewSheet(workbook, await written(sheetWriter), progress);
    await workbook.select(cellAt(sheet, 0, 0));
    return withCaveats({ text: TEXTS.written, values: { sheet, count } }, cases);
  }
  if (output === "print") {
    await print(await written(pageWriter));
    return withCaveats({ text: TEXTS.printed, values: { count } }, cases);
  }
  const file = `${TEXTS.file[language]}.${output === "word" ? "docx" : "html"}`;
  download(
    await written(
      output === "word" ? (await import("../../../documents/report/word")).wordWriter : pageWriter,
    ),
    file,
  );
  return withCaveats({ text: TEXTS.downloaded, values: { file, count } }, cases);
}

export function ReportSection(): JSX.Element {
  const { t, workbook, language: paneLanguage } = usePane();
  const [language, setLanguage] = useState(paneLanguage);
  const [project, setProject] = useState("");
  const job = useJob();
  const action = (output: Output): JSX.Element => (
    <button
      type="button"
      class={output === "word" ? "primary" : undefined}
      aria-disabled={job.busy}
      onClick={() => job.start((tools) => produce(output, workbook, language, project.trim(), tools))}
    >
      {t(TEXTS[output])}
    </button>
  );
  return (
    <section aria-label={t(TEXTS.title)}>
      <h2>{t(TEXTS.title)}</h2>
      <p class="muted">{t(TEXTS.help)}</p>
      <div class="fields">
        <label>
          {t(TEXTS.language)}
          <select
            value={language}
            onChange={({ currentTarget }) => setLanguage(languageOf(currentTarget.value))}
          >
            <option value="es">Español</option>
            <option value="en">English</option>
          </select>
        </label>
        <label>
          {t(TEXTS.project)}
          <input
            value={project}
            maxLength={200}
            onInput={({ currentTarget }) => setProject(currentTarget.value)}
          />
        </label>
      </div>
      <div class="actions">
        {action("word")}
        {action("page")}
        {action("print")}
      </div>
      <p class="muted">{t(TEXTS.blocked)}</p>
      {action("toSheet")}
      <JobStatus job={job} />
    </section>
  );
}
