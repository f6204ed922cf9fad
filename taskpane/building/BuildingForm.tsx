import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Listed } from "../../documents/building/sheets/changes";
import { writeFraming } from "../../documents/building/sheets/framing";
import { planBuilding } from "../../documents/building/sheets/plan";
import { readRecord, type Answers } from "../../documents/building/sheets/record";
import { NO_ANSWERS, requestOf } from "../../documents/building/sheets/request";
import { writeBuilding } from "../../documents/building/sheets/write";
import { CONSISTENT, UNIT_SYSTEMS } from "../../functions/boundary/units";
import { withUnit } from "../../importers/building/columns";
import type { Job } from "../../importers/building/job/job";
import { factoredCases, type Model } from "../../importers/building/model";
import { isUrgent, type Note } from "../../importers/building/report";
import type { Building } from "../../src/building/model";
import { Problem } from "../../functions/message";
import { DESIGN_CODES } from "../../src/codes/editions";
import { Button, Checklist, Input, Select } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { Notice } from "../controls/Notice";
import { useJob } from "../job";
import { usePane } from "../pane";
import { ONLY_TUBES, useProject } from "../project";
import { TEXTS } from "./building-texts";
import { Changes } from "./Changes";
import { Report } from "./Report";
import type { Buildings } from "./use-buildings";
import { requiredCode } from "./WriteForm";

function FramingButton({ source }: { source: Job }): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  const write = (): void =>
    job.start(async (tools) => {
      const sheet = await writeFraming(workbook, source, t, tools);
      if (!sheet) return undefined;
      return { text: TEXTS.wrote, values: { sheet, count: source.columns.length } };
    });
  return (
    <>
      <Button job={job} onClick={write}>
        {t(TEXTS.writeFraming)}
      </Button>
      <JobStatus job={job} />
    </>
  );
}

interface BuildingFormProps {
  readonly model: Model;
  readonly building: Building;
  readonly buildings: Buildings;
}

export function BuildingForm({ model, building, buildings }: BuildingFormProps): JSX.Element {
  const { t, workbook } = usePane();
  const job = useJob();
  const { project } = useProject();
  const [wantsNew, setWantsNew] = useState(false);
  const [typed, setTyped] = useState<Partial<Answers>>({});
  const [outcome, setOutcome] = useState<{
    source: Job;
    notes: readonly Note[];
    changes: readonly Listed[];
  }>();
  const known = wantsNew ? undefined : buildings.current;

  // An update starts from the answers of the last import, and keeps its units.
  const exported = [...model.forces.cases.keys()];
  const given = { ...(known?.answers ?? NO_ANSWERS), ...typed };
  const answers: Answers = {
    ...given,
    code: project.code,
    units: known?.answers.units ?? project.units,
    cases: given.cases && given.cases.filter((name) => exported.includes(name)),
  };
  const set = (some: Partial<Answers>): void => setTyped((earlier) => ({ ...earlier, ...some }));
  const field = (key: "bars" | "types" | "options" | "factor" | "betad" | "fy" | "rec") =>
    ({ value: answers[key], onChange: (text: string) => set({ [key]: text }) }) as const;
  const units = UNIT_SYSTEMS.find(({ name }) => name === answers.units) ?? CONSISTENT;

  const submit = (event: Event): void => {
    event.preventDefault();
    job.start(async ({ progress, confirm, cancelable }) => {
      setOutcome(undefined);
      const code = requiredCode(answers.code);
      if (!DESIGN_CODES.some(({ name }) => name === code)) throw new Problem(ONLY_TUBES, { code });
      const [request, plan] = await cancelable(async (cancellation) => {
        const last = known && (await readRecord(workbook, known.home));
        const asked = { ...(await requestOf(building, model, answers, { progress, cancellation })), last };
        return [asked, await planBuilding(workbook, asked, t, { progress, cancellation })] as const;
      });
      const written = await writeBuilding(workbook, request, plan, known?.home, { progress, confirm, t });
      if (!written) return undefined;
      await buildings.show(written.home);
      setWantsNew(false);
      setOutcome({ source: request.job, notes: plan.notes, changes: plan.changes });
      const changes = written.changesSheet ?? "";
      return {
        text: !known ? TEXTS.wrote : changes ? TEXTS.updated : TEXTS.unchanged,
        values: { sheet: plan.record.sheets.results ?? "", count: request.job.columns.length, changes },
        warns:
          plan.notes.some(isUrgent) ||
          plan.changes.some(({ kind }) => kind === "conflict" || kind === "orphan"),
      };
    });
  };

  return (
    <form onSubmit={submit}>
      <div class="pairs">
        {buildings.current && (
          <Select
            wide
            title={t(TEXTS.destination)}
            value={wantsNew ? "new" : "same"}
            onChange={(chosen) => setWantsNew(chosen === "new")}
            options={[
              ["same", t(TEXTS.sameSheets, { sheet: buildings.current.sheets.results ?? "" })],
              ["new", TEXTS.newSheets],
            ]}
          />
        )}
        {DESIGN_CODES.some(({ name, storey }) => name === answers.code && storey.usesFactor) && (
          <Input wide title={t(TEXTS.factor)} hint={t(TEXTS.factorHelp)} {...field("factor")} />
        )}
        <Input title={t(TEXTS.bars)} placeholder="#6 #8 #10" {...field("bars")} />
        <Input title={t(TEXTS.types)} {...field("types")} />
        <Select
          wide
          title={t(TEXTS.forceRows)}
          value={answers.allRows ? "all" : "governing"}
          onChange={(chosen) => set({ allRows: chosen === "all" })}
          options={[
            ["governing", TEXTS.governing],
            ["all", TEXTS.everyRow],
          ]}
        />
      </div>
      {!answers.allRows && <p class="muted">{t(TEXTS.governingHelp)}</p>}
      <details open={known !== undefined && (known.answers.braced || known.answers.cases !== null)}>
        <summary>{t(TEXTS.more)}</summary>
        <div class="pairs">
          <Select
            wide
            title={t(TEXTS.sway)}
            value={answers.braced ? "braced" : "model"}
            onChange={(chosen) => set({ braced: chosen === "braced" })}
            options={[
              ["model", TEXTS.asModel],
              ["braced", TEXTS.braced],
            ]}
          />
          <Select
            wide
            title={t(TEXTS.combinations)}
            value={answers.cases ? "chosen" : "model"}
            onChange={(chosen) => set({ cases: chosen === "chosen" ? factoredCases(model) : null })}
            options={[
              ["model", TEXTS.asModel],
              ["chosen", TEXTS.chosenCases],
            ]}
          />
        </div>
        {answers.cases && (
          <Checklist
            title={TEXTS.cases}
            help={TEXTS.casesHelp}
            names={exported}
            chosen={new Set(answers.cases)}
            onChange={(chosen) => set({ cases: exported.filter((name) => chosen.has(name)) })}
          />
        )}
        <p class="muted">{t(TEXTS.fallbacks)}</p>
        <div class="pairs">
          <Input title={withUnit(t(TEXTS.fy), units.stress)} {...field("fy")} />
          <Input title={withUnit(t(TEXTS.rec), units.size)} {...field("rec")} />
          <Input title={t(TEXTS.betad)} placeholder="1" {...field("betad")} />
          <Input wide title={t(TEXTS.options)} hint="EI=acero; cuantia_max=0.04" {...field("options")} />
        </div>
      </details>
      {known && answers.code && known.answers.code !== answers.code && (
        <Notice message={{ text: TEXTS.otherCode, values: { was: known.answers.code, now: answers.code } }} />
      )}
      {answers.units !== project.units && (
        <Notice message={{ text: TEXTS.ownUnits, values: { units: answers.units } }} />
      )}
      <Button primary job={job}>
        {t(known ? TEXTS.update : TEXTS.writeBuilding)}
      </Button>
      <JobStatus job={job} />
      {outcome && (
        <>
          <Report notes={outcome.notes.filter(isUrgent)} />
          <Changes changes={outcome.changes} />
          <details>
            <summary>{t(TEXTS.assumptions)}</summary>
            <Report notes={outcome.notes.filter((note) => !isUrgent(note))} />
            <FramingButton source={outcome.source} />
          </details>
        </>
      )}
    </form>
  );
}
