// What both forms share: the code, the units, the button and the report.
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { TEXTS } from "./texts";
import type { Check, Destination, Written } from "../../documents/building/write";
import { UNIT_SYSTEMS, type UnitSystem } from "../../functions/boundary/units";
import type { Text } from "../../functions/language";
import { Problem, type Translate } from "../../functions/message";
import type { Note } from "../../importers/building/report";
import { Button, Input, Select } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { useJob } from "../job";
import { usePane } from "../pane";
import { Report } from "./Report";

export function required(value: string, question: Text, t: Translate): string {
  if (value === "") throw new Problem(TEXTS.unanswered, { question: t(question) });
  return value;
}

interface WriteFormProps {
  readonly codes: readonly string[];
  /** Of the function's options. */
  readonly example: string;
  readonly units: UnitSystem;
  readonly onUnits: (units: UnitSystem) => void;
  readonly write: (to: Destination, check: Check) => Promise<Written>;
  readonly children: ComponentChildren;
}

export function WriteForm({ codes, example, units, onUnits, write, children }: WriteFormProps): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  const [code, setCode] = useState("");
  const [options, setOptions] = useState("");
  const [notes, setNotes] = useState<readonly Note[]>([]);
  const submit = (event: Event): void => {
    event.preventDefault();
    job.start(async ({ progress }) => {
      setNotes([]);
      const { notes: found, ...values } = await write(
        { workbook, t, progress },
        { code: required(code, TEXTS.code, t), options: options.trim() },
      );
      setNotes(found);
      const warns = found.some(({ topic }) => topic === "missing");
      return { text: TEXTS.written, values, warns };
    });
  };
  return (
    <form onSubmit={submit}>
      <div class="pairs">
        <Select title={t(TEXTS.code)} value={code} onChange={setCode} options={codes} />
        <Select
          title={t(TEXTS.units)}
          value={units.name}
          onChange={(chosen) => onUnits(UNIT_SYSTEMS.find(({ name }) => name === chosen) ?? units)}
          options={UNIT_SYSTEMS.map(({ name }) => name)}
        />
      </div>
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
