import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { KINDS, type Findings, type Kind } from "../../../documents/audit/review/findings";
import { reviewWorkbook } from "../../../documents/audit/review/review";
import { KIND_TITLES } from "../../../documents/audit/review/texts";
import { TEXTS } from "./texts";
import { placeText } from "../../../documents/workbook/cell-text";
import { Button } from "../../controls/fields";
import { JobStatus } from "../../controls/JobStatus";
import { useJob } from "../../job";
import { usePane } from "../../pane";

/** A longer list starts closed, unless it is of failures, so that the other kinds stay in view. */
const SHORT = 8;

function FindingList({ findings, kind }: { findings: Findings; kind: Kind }): JSX.Element {
  const { t, workbook } = usePane();
  const visit = useJob();
  const [count, listed] = [findings.count(kind), findings.listed(kind)];
  return (
    <details open={count <= SHORT || kind === "failure"}>
      <summary>
        {t(KIND_TITLES[kind])}: <b>{count}</b>
      </summary>
      <ul class="list">
        {listed.map(({ area, label, message }, index) => (
          <li key={index}>
            <button
              type="button"
              onClick={() => visit.start(() => workbook.select(area).then(() => undefined))}
            >
              <b>
                {placeText(area)}
                {label && ` · ${label}`}
              </b>
              {t(message.text, message.values)}
            </button>
          </li>
        ))}
      </ul>
      {count > listed.length && <p class="muted">{t(TEXTS.more, { count: count - listed.length })}</p>}
      {visit.state.kind === "failed" && <JobStatus job={visit} />}
    </details>
  );
}

export function ReviewSection(): JSX.Element {
  const { t, workbook } = usePane();
  const [findings, setFindings] = useState<Findings>();
  const job = useJob();
  const review = (): void =>
    job.start(async ({ cancelable, progress }) => {
      setFindings(undefined);
      const found = await cancelable((signal) => reviewWorkbook(workbook, signal, progress));
      setFindings(found);
      const count = KINDS.reduce((sum, kind) => sum + found.count(kind), 0);
      return {
        text: count > 0 ? TEXTS.found : TEXTS.clean,
        values: { count, formulas: found.formulas },
        warns: count > 0,
      };
    });
  return (
    <section aria-label={t(TEXTS.title)}>
      <h1>{t(TEXTS.title)}</h1>
      <p class="muted">{t(TEXTS.help)}</p>
      <Button primary job={job} onClick={review}>
        {t(TEXTS.review)}
      </Button>
      <JobStatus job={job} />
      {findings &&
        KINDS.filter((kind) => findings.count(kind) > 0).map((kind) => (
          <FindingList key={kind} findings={findings} kind={kind} />
        ))}
    </section>
  );
}
