import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { chosenCases, withCaveats } from "../../../documents/audit/chosen";
import { composeReport } from "../../../documents/report/compose";
import type { Report, Writer } from "../../../documents/report/document";
import { pageWriter } from "../../../documents/report/page";
import { sheetWriter } from "../../../documents/report/sheet";
import { TEXTS } from "./texts";
import { writeReport } from "../../../documents/report/write";
import { writeNewSheet } from "../../../documents/workbook/new-sheet";
import type { Workbook } from "../../../documents/workbook/workbook";
import { cellAt } from "../../../functions/boundary/address";
import type { Language } from "../../../functions/language";
import type { Message } from "../../../functions/message";
import { Button, Input, LANGUAGE_OPTIONS, Select } from "../../controls/fields";
import { JobStatus } from "../../controls/JobStatus";
import { useJob, type JobTools } from "../../job";
import { usePane } from "../../pane";
import { download, print } from "./deliver";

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
    <Button
      primary={output === "word"}
      job={job}
      onClick={() => job.start((tools) => produce(output, workbook, language, project.trim(), tools))}
    >
      {t(TEXTS[output])}
    </Button>
  );
  return (
    <section aria-label={t(TEXTS.title)}>
      <h2>{t(TEXTS.title)}</h2>
      <p class="muted">{t(TEXTS.help)}</p>
      <div class="fields">
        <Select
          title={t(TEXTS.language)}
          value={language}
          options={LANGUAGE_OPTIONS}
          onChange={setLanguage}
        />
        <Input title={t(TEXTS.project)} value={project} maxLength={200} onChange={setProject} />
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
