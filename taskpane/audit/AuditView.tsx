import "./audit.css";
import type { JSX } from "preact";
import { chosenCases } from "../../documents/audit/chosen";
import { writeAuditSheet } from "../../documents/audit/sheet/audit-sheet";
import { TEXTS } from "./texts";
import { copySheetValues } from "../../documents/audit/values-copy";
import type { Text } from "../../functions/language";
import type { Message } from "../../functions/message";
import { Button } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { useJob, type JobTools } from "../job";
import { usePane } from "../pane";

interface ActionProps {
  readonly title: Text;
  readonly help: Text;
  readonly button: Text;
  readonly task: (tools: JobTools) => Promise<Message>;
}

function Action({ title, help, button, task }: ActionProps): JSX.Element {
  const { t } = usePane();
  const job = useJob();
  return (
    <section aria-label={t(title)}>
      <h2>{t(title)}</h2>
      <p class="muted">{t(help)}</p>
      <Button job={job} onClick={() => job.start(task)}>
        {t(button)}
      </Button>
      <JobStatus job={job} />
    </section>
  );
}

export function AuditView(): JSX.Element {
  const { t, workbook } = usePane();
  const audit = async ({ cancelable, progress }: JobTools): Promise<Message> =>
    writeAuditSheet(
      await cancelable((signal) => chosenCases(workbook, signal, progress)),
      workbook,
      t,
      progress,
    );
  return (
    <div class="audit">
      <h1>{t(TEXTS.title)}</h1>
      <p>{t(TEXTS.choose)}</p>
      <Action title={TEXTS.sheetTitle} help={TEXTS.sheetHelp} button={TEXTS.writeSheet} task={audit} />
      <Action
        title={TEXTS.copyTitle}
        help={TEXTS.copyHelp}
        button={TEXTS.copy}
        task={({ progress }) => copySheetValues(workbook, t, progress)}
      />
    </div>
  );
}
