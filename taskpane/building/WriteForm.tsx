// What both forms share: the options, the button and the report.
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { TEXTS } from "./texts";
import type { Check, Destination, Written } from "../../documents/building/write";
import type { Text } from "../../functions/language";
import { Problem, type Translate } from "../../functions/message";
import type { Note } from "../../importers/building/report";
import { Button, Input } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { CHOOSE_BASIS } from "../controls/NeedsBasis";
import { useJob } from "../job";
import { usePane } from "../pane";
import { Report } from "./Report";

export function required(value: string, question: Text, t: Translate): string {
  if (value === "") throw new Problem(TEXTS.unanswered, { question: t(question) });
  return value;
}

export function requiredCode(code: string): string {
  if (code === "") throw new Problem(CHOOSE_BASIS.code);
  return code;
}

interface WriteFormProps {
  readonly code: string;
  /** Of the function's options. */
  readonly example: string;
  readonly write: (to: Destination, check: Check) => Promise<Written | undefined>;
  readonly children: ComponentChildren;
}

export function WriteForm({ code, example, write, children }: WriteFormProps): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  const [options, setOptions] = useState("");
  const [notes, setNotes] = useState<readonly Note[]>([]);
  const submit = (event: Event): void => {
    event.preventDefault();
    job.start(async ({ progress, confirm }) => {
      setNotes([]);
      const written = await write(
        { workbook, t, progress, confirm },
        { code: requiredCode(code), options: options.trim() },
      );
      if (!written) return undefined;
      const { notes: found, ...values } = written;
      setNotes(found);
      const warns = found.some(({ topic }) => topic === "missing");
      return { text: TEXTS.written, values, warns };
    });
  };
  return (
    <form onSubmit={submit}>
      {children}
      <div class="pairs">
        <Input wide title={t(TEXTS.options)} hint={example} value={options} onChange={setOptions} />
      </div>
      <Button primary job={job}>
        {t(TEXTS.write)}
      </Button>
      <JobStatus job={job} />
      {notes.length > 0 && <Report notes={notes} />}
    </form>
  );
}
