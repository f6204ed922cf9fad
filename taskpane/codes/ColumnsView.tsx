import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { outgrownResults } from "../../documents/audit/caveats/outgrown";
import { rowsUnder } from "../../documents/audit/caveats/table-growth";
import { selectedRow, selectRow } from "../../documents/codes/follow";
import {
  INPUTS,
  missingKeys,
  originOf,
  readSelection,
  reread,
  unsettledOf,
  type Source,
} from "../../documents/codes/source";
import { survey, type Choices, type Survey } from "../../documents/codes/survey";
import { writeCheck, type Style } from "../../documents/codes/write";
import { a1 } from "../../functions/boundary/address";
import { asProblem, type Problem } from "../../functions/message";
import { doubtfulRules } from "../../functions/texts/editions";
import { STANDINGS } from "../../functions/texts/editions/topics";
import { COLUMN_CODES } from "../../src/codes/editions";
import { Button, Select } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { NeedsBasis } from "../controls/NeedsBasis";
import { Notice } from "../controls/Notice";
import { OutOfDate } from "../controls/OutOfDate";
import { useJob } from "../job";
import { usePane, useWorkbookEvents } from "../pane";
import { useProject } from "../project";
import { ChoicesForm } from "./ChoicesForm";
import { Detail } from "./Detail";
import { MappingForm } from "./MappingForm";
import { applicable } from "./OptionFields";
import { Summary } from "./Summary";
import { TEXTS } from "./texts";
import "./columns.css";

const STYLES: readonly Style[] = ["spill", "governing", "steps"];

const SECOND_AXIS_MOMENT = /^M.*y$/;
const EARTHQUAKE_LOAD = /^(P|M[12])E/;

type Check =
  { readonly survey: Survey } | { readonly problem: Problem } | { readonly done: number } | undefined;

/** Checks the table again whenever it or the choices change, and drops a check that is no longer wanted. */
function useCheck(source: Source | undefined, choices: Choices): Check {
  const [check, setCheck] = useState<Check>();
  useEffect(() => {
    const ready =
      source &&
      choices.code &&
      choices.units &&
      missingKeys(source).length + unsettledOf(source).length === 0;
    if (!ready) return setCheck(undefined);
    const controller = new AbortController();
    const show = (next: Check): void => void (controller.signal.aborted || setCheck(next));
    survey(source, choices, controller.signal, (done) => show({ done })).then(
      (result) => show(result && { survey: result }),
      (error: unknown) => show({ problem: asProblem(error) }),
    );
    return () => controller.abort();
  }, [source, choices]);
  return check;
}

export function ColumnsView({ shown }: { readonly shown: boolean }): JSX.Element {
  const { t, workbook } = usePane();
  const [reading, writing] = [useJob(), useJob()];
  const [source, setSource] = useState<Source>();
  const [readings, setReadings] = useState(0);
  const { code, units } = useProject().project;
  const [chosen, setChosen] = useState<Pick<Choices, "options" | "spectrum">>({ options: {} });
  const choices = useMemo(
    () => ({ ...chosen, code, units, options: applicable(chosen.options, code) }),
    [chosen, code, units],
  );
  const [style, setStyle] = useState<Style>("spill");
  const [picked, setPicked] = useState<number>();
  // The table ended where its data did, so rows added under it belong to it.
  const grows = useRef(false);
  const check = useCheck(source, choices);
  const result = check && "survey" in check ? check.survey : undefined;

  const read = (): void =>
    reading.start(async ({ progress }) => {
      const selected = await readSelection(workbook, progress);
      grows.current = !(await rowsUnder(selected.area, workbook));
      setSource(selected);
      setPicked(undefined);
      setReadings(readings + 1);
      return undefined;
    });
  const refresh = (): void => {
    if (!shown || !source || writing.busy) return;
    reading.start(async () => {
      const grown = async (): Promise<Source> => {
        const added = grows.current ? await rowsUnder(source.area, workbook) : undefined;
        const area = { ...source.area, rows: source.area.rows + (added?.rows ?? 0) };
        return reread(workbook, { ...source, area });
      };
      // Figures from a table that can no longer be read must not stay on show.
      const fresh = await grown().catch((error: unknown) => {
        setSource(undefined);
        throw error;
      });
      setSource((now) => now && { ...fresh, chosen: now.chosen });
      return undefined;
    });
  };
  useEffect(refresh, [shown]);
  useWorkbookEvents(["change"], refresh);
  useWorkbookEvents(["selection"], () => {
    if (!shown || !result) return;
    selectedRow(workbook, result).then(
      (row) => setPicked((now) => row ?? now),
      () => undefined,
    );
  });
  const pick = (row: number): void => {
    setPicked(row);
    // The pane shows the row even where the sheet cannot, as when it is hidden.
    if (result) selectRow(workbook, result, row).catch(() => undefined);
  };
  const write = (event: Event): void => {
    event.preventDefault();
    if (result) writing.start((tools) => writeCheck(workbook, result, style, t, tools));
  };

  const isRow =
    picked !== undefined &&
    result &&
    picked < result.checks.table.size &&
    !result.checks.table.isBlank(picked);
  const row = isRow ? picked : result?.governing[0];
  const gives = (inputs: RegExp): boolean =>
    source !== undefined &&
    Object.keys(INPUTS[source.loads]).some((key) => inputs.test(key) && originOf(source, key) !== undefined);
  return (
    <div class="columns">
      <h1>{t(TEXTS.title)}</h1>
      <p>{t(TEXTS.intro)}</p>
      <div class="actions">
        <Button primary={!source} job={reading} onClick={read}>
          {t(TEXTS.read)}
        </Button>
        {source && <span class="muted">{`${source.area.sheet}!${a1(source.area)}`}</span>}
      </div>
      <JobStatus job={reading} />
      {source && (
        <>
          {shown && !writing.busy && (
            <OutOfDate
              find={() => outgrownResults([source.area.sheet], workbook)}
              inputs={[source.area.sheet]}
            />
          )}
          <ChoicesForm
            choices={choices}
            twoAxes={gives(SECOND_AXIS_MOMENT)}
            earthquake={gives(EARTHQUAKE_LOAD)}
            onChange={setChosen}
          />
          <MappingForm key={readings} source={source} onChange={setSource} />
          <NeedsBasis />
        </>
      )}
      {check && "done" in check && <progress value={check.done} aria-label={t(TEXTS.working)} />}
      {check && "problem" in check && <Notice message={check.problem} tone="error" />}
      {result && (
        <>
          <Summary survey={result} picked={row} onPick={pick} />
          <form class="writing" onSubmit={write}>
            <Select
              bare
              title={t(TEXTS.style)}
              value={style}
              options={STYLES.map((one) => [one, TEXTS[one]] as const)}
              onChange={setStyle}
            />
            <Button primary job={writing}>
              {t(TEXTS.write)}
            </Button>
          </form>
        </>
      )}
      <JobStatus job={writing} />
      {result && row !== undefined && <Detail survey={result} row={row} />}
      {result && (
        <details>
          <summary>{t(TEXTS.unconfirmed, { code: choices.code })}</summary>
          {COLUMN_CODES.filter(({ name }) => name === choices.code)
            .flatMap((code) => doubtfulRules(code))
            .map((rule) => (
              <p key={rule.topic} class="muted">
                {t(rule.title)}: {t(rule.text)} ({t(STANDINGS[rule.standing])})
              </p>
            ))}
        </details>
      )}
    </div>
  );
}
