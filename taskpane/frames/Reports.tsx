import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Loaded, Settings } from "../../documents/frames/loaded";
import { prepareReport, REPORTS, writeReport, type Report } from "../../documents/frames/result-sheets";
import { TEXTS } from "./texts";
import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { Problem, type Message } from "../../functions/message";
import { STOREY_CODES } from "../../src/codes/editions";
import { Button, Select } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { useJob, type JobTools } from "../job";
import { usePane } from "../pane";

type ReportName = keyof typeof REPORTS;

const CHOICES = { norma: STOREY_CODES, unidades: UNIT_SYSTEMS };

export function Reports({ loaded, settings }: { loaded: Loaded; settings: Settings }): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  const [name, setName] = useState<ReportName>("forces");
  const [chosen, setChosen] = useState({ norma: "", unidades: "" });
  const report: Report = REPORTS[name];
  const { needs } = report;

  const write = async ({ cancelable }: JobTools): Promise<Message> => {
    const choice = needs ? chosen[needs] : "";
    if (needs && !choice) throw new Problem(TEXTS.choose, { what: needs });
    // The order is chosen, and shown, only for collapse.
    const used = report === REPORTS.collapse ? settings : { ...settings, order: 2 as const };
    const prepared = await cancelable((signal) => prepareReport(report, loaded, used, choice, t, signal));
    return writeReport(workbook, report, prepared, t);
  };

  return (
    <>
      <h2>{t(TEXTS.toSheet)}</h2>
      <div class="frame-fields wide">
        <Select
          title={t(TEXTS.results)}
          value={name}
          options={(Object.keys(REPORTS) as ReportName[]).map((each) => [each, t(REPORTS[each].title)])}
          onChange={setName}
        />
        {needs && (
          <Select
            title={t(TEXTS[needs])}
            value={chosen[needs]}
            options={[["", "—"], ...CHOICES[needs].map((each) => [each.name, each.name] as const)]}
            onChange={(value) => setChosen({ ...chosen, [needs]: value })}
          />
        )}
      </div>
      <Button job={job} onClick={() => job.start(write)}>
        {t(TEXTS.write)}
      </Button>
      <JobStatus job={job} />
    </>
  );
}
