import type { JSX } from "preact";
import { ratioText } from "../../documents/building/sheets/results";
import { idOf, type Survey } from "../../documents/codes/survey";
import { TEXTS } from "./texts";
import type { Outcome } from "../../functions/catalogue/codes/column-table";
import { shown } from "../../functions/catalogue/table-rows";
import { STATUS, STATUS_ORDER, STATUSES, statusText } from "../../functions/texts/status";
import { usePane } from "../pane";

const LISTED = 8;

export function StatusWord({ status }: Pick<Outcome, "status">): JSX.Element {
  const { t } = usePane();
  return <span class={`status ${STATUSES[status].tone}`}>{t(statusText(STATUS[status]))}</span>;
}

export function rowName({ checks }: Survey, row: number): string {
  return [idOf(checks, row), shown(checks.table.cell(row, "combinacion"))]
    .filter((part) => part !== "")
    .join(" · ");
}

interface Props {
  readonly survey: Survey;
  readonly picked: number | undefined;
  readonly onPick: (row: number) => void;
}

export function Summary({ survey, picked, onPick }: Props): JSX.Element {
  const { t } = usePane();
  const { checks, counts, governing } = survey;
  const { moment } = checks.units;
  const measure = ({ result }: Outcome): string => {
    if (!result) return "";
    return result.verdict
      ? ratioText(result.verdict.ratio)
      : `${(result.x.Mc / moment.scale).toFixed(1)} ${moment.label}`;
  };
  return (
    <>
      <h2>{t(TEXTS.summary)}</h2>
      <ul class="tally">
        {STATUS_ORDER.filter((status) => counts.has(status)).map((status) => (
          <li key={status}>
            <StatusWord status={status} /> <b>{counts.get(status)}</b>
          </li>
        ))}
      </ul>
      <h2>{t(TEXTS.worst)}</h2>
      <ul class="list worst">
        {governing.slice(0, LISTED).map((row) => {
          const outcome = checks.outcome(row);
          return (
            <li key={row}>
              <button type="button" aria-pressed={row === picked} onClick={() => onPick(row)}>
                <span>{rowName(survey, row)}</span>
                <span>{measure(outcome)}</span>
                <StatusWord status={outcome.status} />
              </button>
            </li>
          );
        })}
      </ul>
    </>
  );
}
