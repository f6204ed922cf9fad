import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Loaded, Settings } from "../../documents/frames/loaded";
import { prepareReport, REPORTS, writeReport, type Report } from "../../documents/frames/result-sheets";
import { TEXTS } from "./texts";
import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { Problem, type Message } from "../../functions/message";
import { Button, Select } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { CHOOSE_BASIS } from "../controls/NeedsBasis";
import { StoreyCode } from "../controls/StoreyCode";
import { useJob, type JobTools } from "../job";
import { usePane } from "../pane";
import { useProject } from "../project";

type ReportName = keyof typeof REPORTS;

export function Reports({ loaded, settings }: { loaded: Loaded; settings: Settings }): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  const [name, setName] = useState<ReportName>("forces");
  const { project } = useProject();
  const [seismicCode, setSeismicCode] = useState("");
  // A frame's tables are in any consistent units, which need not be the project's.
  const [frameUnits, setFrameUnits] = useState("");
  const chosen = { norma: seismicCode || project.code, unidades: frameUnits };
  const report: Report = REPORTS[name];
  const { needs } = report;

  const write = async ({ cancelable, ...tools }: JobTools): Promise<Message | undefined> => {
    const choice = needs ? chosen[needs] : "";
    if (needs && !choice) throw new Problem(needs === "norma" ? CHOOSE_BASIS.code : TEXTS.chooseUnits);
    // The order is chosen, and shown, only for collapse.
    const used = report === REPORTS.collapse ? settings : { ...settings, order: 2 as const };
    const prepared = await cancelable((signal) => prepareReport(report, loaded, used, choice, t, signal));
    return writeReport(workbook, report, prepared, t, tools);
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
        {needs === "norma" && <StoreyCode value={seismicCode} onChange={setSeismicCode} />}
        {needs === "unidades" && (
          <Select
            title={t(TEXTS.frameUnits)}
            value={frameUnits}
            options={UNIT_SYSTEMS.map((units) => units.name)}
            onChange={setFrameUnits}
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
