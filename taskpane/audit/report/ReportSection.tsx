import "./report.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { chosenCases } from "../../../documents/audit/chosen";
import { findRecords } from "../../../documents/building/sheets/record";
import { composeReport } from "../../../documents/report/compose";
import type { Cover, Report, Writer } from "../../../documents/report/document";
import { pageWriter } from "../../../documents/report/page";
import { sheetWriter } from "../../../documents/report/sheet";
import { conclusionOf } from "../../../documents/report/standing";
import { subjectOfCases } from "../../../documents/report/subject/from-cases";
import { subjectOfSheets } from "../../../documents/report/subject/from-sheets";
import type { Subject } from "../../../documents/report/subject/subject";
import { writeReport } from "../../../documents/report/write";
import { writeNewSheet } from "../../../documents/workbook/new-sheet";
import type { Workbook } from "../../../documents/workbook/workbook";
import { cellAt } from "../../../functions/boundary/address";
import { paced, pacer, type Cancellation, type Progress } from "../../../functions/boundary/slices";
import type { Language, Text } from "../../../functions/language";
import { translator, type Message } from "../../../functions/message";
import { Button, Input, LANGUAGE_OPTIONS, Select } from "../../controls/fields";
import { JobStatus } from "../../controls/JobStatus";
import { deliver } from "../../delivery/deliver";
import { useJob, type JobTools } from "../../job";
import { usePane, type Host } from "../../pane";
import { useProject } from "../../project";
import { TEXTS } from "./texts";

type Output = "word" | "page" | "print" | "toSheet";

/** In place of the sheet of a building's record. No sheet can have this name. */
const SELECTION = "*";

/** The share of the work that goes before the writing. */
const READING = 0.4;

/** `source` is a building's record, or the selection. By default it is the workbook's last building, if it has one. */
async function subjectOf(
  workbook: Workbook,
  source: string | undefined,
  signal: Cancellation,
  progress: Progress,
): Promise<Subject> {
  const home = source ?? (await findRecords(workbook)).at(-1) ?? SELECTION;
  if (home !== SELECTION) return subjectOfSheets(workbook, home, signal, progress);
  const cases = await chosenCases(workbook, signal, (done) => progress(done / 2));
  return paced(
    subjectOfCases(cases),
    pacer((done) => progress((1 + done) / 2), signal),
  );
}

/** How many doubts a job's message repeats. The report has them all. */
const DOUBTS_SAID = 3;

/** It is no success unless the report's conclusion is. */
function withConclusion({ text, values }: Message, subject: Subject): Message {
  const inLanguage = (language: Language): string => {
    const t = translator(language);
    const doubts = subject.doubts.slice(0, DOUBTS_SAID).map((doubt) => t(doubt.text, doubt.values));
    return [t(text, values), conclusionOf(subject, t).verdict, ...doubts].join(" ");
  };
  const { tone, reasons } = conclusionOf(subject, translator("es"));
  const warns = tone === "bad" || reasons.length > 0;
  return { text: { es: "{es}", en: "{en}" }, values: { es: inLanguage("es"), en: inLanguage("en") }, warns };
}

async function produce(
  output: Output,
  host: Host,
  source: string | undefined,
  cover: Cover,
  { cancelable, progress }: JobTools,
): Promise<Message> {
  const { workbook } = host;
  const subject = await cancelable((signal) =>
    subjectOf(workbook, source, signal, (done) => progress(READING * done)),
  );
  const report = await cancelable((signal) => paced(composeReport(subject, cover), pacer(undefined, signal)));
  const written = <T,>(writer: (report: Report) => Writer<T>): Promise<T> =>
    cancelable((signal) =>
      writeReport(report, writer(report), signal, (done) => progress(READING + (1 - READING) * done)),
    );

  if (output === "toSheet") {
    const sheet = await writeNewSheet(workbook, await written(sheetWriter), progress);
    await workbook.select(cellAt(sheet, 0, 0));
    return withConclusion({ text: TEXTS.written, values: { sheet } }, subject);
  }
  const name = `${TEXTS.file[cover.language]}.${output === "word" ? "docx" : "html"}`;
  const file = await written(
    output === "word" ? (await import("../../../documents/report/word")).wordWriter : pageWriter,
  );
  return withConclusion(await deliver(host, output === "print" ? "print" : "save", file, name), subject);
}

export function ReportSection({ shown }: { readonly shown: boolean }): JSX.Element {
  const host = usePane();
  const { t, workbook, language: paneLanguage } = host;
  const { project, update } = useProject();
  const [language, setLanguage] = useState(paneLanguage);
  const [fullSteps, setFullSteps] = useState(false);
  const [picked, setPicked] = useState<string>();
  const [homes, setHomes] = useState<readonly string[]>([]);
  // A failure to read the workbook is reported when the report is asked for.
  useEffect(
    () => void (shown && findRecords(workbook).then(setHomes, () => setHomes([]))),
    [shown, workbook],
  );
  const source = [SELECTION, ...homes].find((one) => one === picked);
  const job = useJob();
  const field = (key: "name" | "author" | "licence", title: Text): JSX.Element => (
    <Input
      title={t(title)}
      value={project[key]}
      maxLength={200}
      onChange={(text) => update({ [key]: text })}
    />
  );
  const action = (output: Output): JSX.Element => (
    <Button
      primary={output === "word"}
      job={job}
      onClick={() =>
        job.start((tools) =>
          produce(output, host, source, { language, project, fullSteps, date: new Date() }, tools),
        )
      }
    >
      {t(TEXTS[output])}
    </Button>
  );
  return (
    <section aria-label={t(TEXTS.title)}>
      <h1>{t(TEXTS.title)}</h1>
      <p class="muted">{t(TEXTS.help)}</p>
      <div class="fields report-fields">
        {homes.length > 0 && (
          <Select
            wide
            title={t(TEXTS.subject)}
            value={source ?? homes.at(-1) ?? SELECTION}
            options={[
              ...homes.map(
                (sheet) =>
                  [sheet, t(homes.length > 1 ? TEXTS.buildingOf : TEXTS.building, { sheet })] as const,
              ),
              [SELECTION, TEXTS.selection],
            ]}
            onChange={setPicked}
          />
        )}
        {field("name", TEXTS.project)}
        {field("author", TEXTS.author)}
        {field("licence", TEXTS.licence)}
        <Select
          title={t(TEXTS.language)}
          value={language}
          options={LANGUAGE_OPTIONS}
          onChange={setLanguage}
        />
      </div>
      <label class="report-option">
        <input type="checkbox" checked={fullSteps} onChange={() => setFullSteps(!fullSteps)} />
        {t(TEXTS.withSteps)}
      </label>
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
