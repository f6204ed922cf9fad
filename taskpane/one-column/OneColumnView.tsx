import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { formChart } from "../../documents/one-column/chart";
import { FIELDS, inWords, NAME_FIELDS, type Field, type Group } from "../../documents/one-column/fields";
import {
  applies,
  checkForm,
  converted,
  readFields,
  valuesOf,
  type Reading,
} from "../../documents/one-column/form";
import { writeColumn } from "../../documents/one-column/sheet";
import { suggestBars } from "../../documents/one-column/suggest";
import { UNIT_SYSTEMS, type UnitSystem } from "../../functions/boundary/units";
import type { Text } from "../../functions/language";
import { asProblem, translator, type Message, type Problem } from "../../functions/message";
import type { DesignCode } from "../../src/codes/design-code";
import { DESIGN_CODES } from "../../src/codes/editions";
import { applicable, OptionFields } from "../codes/OptionFields";
import { OPTION_TEXTS } from "../codes/texts";
import { Button } from "../controls/fields";
import { JobStatus } from "../controls/JobStatus";
import { NeedsBasis } from "../controls/NeedsBasis";
import { Notice } from "../controls/Notice";
import { useJob } from "../job";
import { usePane } from "../pane";
import { ONLY_TUBES, useProject } from "../project";
import { fieldId, FormField } from "./FormField";
import { Preview } from "./Preview";
import { TEXTS } from "./texts";
import { useForm, type Draft } from "./use-form";
import "./one-column.css";

interface Props {
  readonly shown: boolean;
  readonly code: DesignCode;
  readonly units: UnitSystem;
}

const inGroup = (name: Group): Field[] => FIELDS.filter(({ group }) => group === name);

function ColumnForm({ shown, code, units }: Props): JSX.Element {
  const { t, language, workbook } = usePane();
  const job = useJob();
  const root = useRef<HTMLDivElement>(null);
  const { draft, latest, change, selected, showsSelected, showSelected } = useForm(units, shown && !job.busy);
  const { form, typedIn = units } = draft;
  /** The draft that the job's message is about. The message goes when the draft changes. */
  const [reported, setReported] = useState<Draft>();

  const choices = useMemo(
    () => ({ code: code.name, units: units.name, options: applicable(draft.options, code.name) }),
    [code, units, draft.options],
  );
  const { reading, problem } = useMemo((): { reading: Reading; problem?: Problem } => {
    try {
      return { reading: checkForm(form, choices, units) };
    } catch (error) {
      return { reading: readFields(form, units), problem: asProblem(error) };
    }
  }, [form, choices]);
  const chart = useMemo(() => formChart(reading, code, units, translator(language)), [reading, language]);
  const outcome = reading.checked?.outcome;
  const values = valuesOf(form);

  const go = (key: string): void => {
    const option = OPTION_TEXTS[key]?.title;
    const target = root.current?.querySelector<HTMLElement>(
      option ? `[aria-label="${t(option)}"]` : `#${fieldId(key)}`,
    );
    target?.closest("details")?.setAttribute("open", "");
    target?.focus();
    target?.scrollIntoView({ block: "nearest" });
  };
  /** Goes to the first field that is bad or blank, if there is one. */
  const stopsAt = ({ faults, wanted }: Reading): boolean => {
    const [first] = [...faults.keys(), ...wanted];
    if (first) go(first);
    return first !== undefined;
  };
  const write = (): void => {
    if (stopsAt(reading) || problem) return;
    setReported(draft);
    job.start(async ({ confirm }) => {
      const message = await writeColumn(workbook, form, choices, units, { confirm, t });
      if (message && latest() === draft) setReported(change({ isUnsaved: false, typedIn: units }));
      return message;
    });
  };
  const suggest = (): void => {
    if (stopsAt(readFields({ ...form, typed: { ...form.typed, armado: "" } }, units))) return;
    setReported(draft);
    job.start(async (): Promise<Message | undefined> => {
      const { bars, note } = await suggestBars(form, choices);
      // After an edit, these would be the bars of another column.
      if (latest() !== draft) return undefined;
      if (!bars) return { text: TEXTS.noBars, values: { note }, warns: true };
      const before = form.typed.armado?.trim() ?? "";
      setReported(change({ form: { ...form, typed: { ...form.typed, armado: bars } } }));
      return {
        text: before && before !== bars ? TEXTS.suggestedFor : TEXTS.suggested,
        values: { bars, before },
      };
    });
  };

  const fields = (list: readonly Field[]): JSX.Element => (
    <div class="pairs">
      {list
        .filter(({ key }) => applies(form, key))
        .map((field) => (
          <FormField
            key={field.key}
            {...{ field, form, reading, units }}
            onChange={(text) => {
              const now = latest().form;
              change({ form: { ...now, typed: { ...now.typed, [field.key]: text } } });
            }}
          />
        ))}
    </div>
  );
  const givenIn = (name: Group): number => inGroup(name).filter(({ key }) => values.has(key)).length;
  const fold = (name: "sway" | "second" | "more", assumed?: Text, more?: ComponentChildren): JSX.Element => {
    const count = givenIn(name) + (name === "more" ? Object.keys(choices.options).length : 0);
    return (
      <details>
        <summary>
          {t(TEXTS[name])}{" "}
          <span class="muted">{count > 0 ? t(TEXTS.given, { count }) : assumed && t(assumed)}</span>
        </summary>
        {fields([...(name === "more" ? NAME_FIELDS : []), ...inGroup(name)])}
        {more}
      </details>
    );
  };

  const id = selected?.form.typed.id ?? "";
  return (
    <div ref={root}>
      <Preview {...{ reading, chart, units }} onGo={go} />
      {typedIn !== units && (
        <div class="notice warning">
          <p>{t(TEXTS.otherUnits, { from: typedIn.name, to: units.name })}</p>
          <div class="actions">
            <Button onClick={() => change({ form: converted(form, typedIn, units), typedIn: units })}>
              {t(TEXTS.convert)}
            </Button>
            <Button onClick={() => change({ typedIn: units })}>{t(TEXTS.keep)}</Button>
          </div>
        </div>
      )}
      {problem && <Notice message={problem} tone="error" />}
      {selected?.hasMore && <Notice message={{ text: TEXTS.hasMore, values: { id } }} />}
      {selected && showsSelected && (selected.code !== code.name || selected.units !== units.name) && (
        <Notice
          message={{ text: TEXTS.otherProject, values: { id, code: selected.code, units: selected.units } }}
        />
      )}
      <div class="heading">
        <h2>{[t(TEXTS.section), values.get("id")].filter(Boolean).join(" · ")}</h2>
        <div role="radiogroup" aria-label={t(TEXTS.shape)}>
          {[false, true].map((round) => (
            <label key={round}>
              <input
                type="radio"
                name="esb-one-shape"
                checked={form.round === round}
                onChange={() => change({ form: { ...form, round } })}
              />
              {t(round ? TEXTS.circle : TEXTS.rectangle)}
            </label>
          ))}
        </div>
      </div>
      {fields([...inGroup("section"), ...inGroup("member")])}
      <h2>{t(TEXTS.loads)}</h2>
      {fields(inGroup("loads"))}
      <p class="muted">{t(TEXTS.loadsHint)}</p>
      <div class="actions">
        <Button primary job={job} onClick={write}>
          {t(TEXTS.add)}
        </Button>
        <Button job={job} onClick={suggest}>
          {t(TEXTS.suggest)}
        </Button>
        {selected && !selected.hasMore && !showsSelected && (
          <Button onClick={showSelected}>{t(TEXTS.load, { id })}</Button>
        )}
      </div>
      {(job.busy || reported === draft) && <JobStatus job={job} />}
      {fold("sway", Number(values.get("k")) > 1 ? TEXTS.swaysAlone : TEXTS.noSway)}
      {fold("second", choices.options.ejes === "1" ? undefined : TEXTS.noSecond)}
      {fold(
        "more",
        undefined,
        <div class="pairs options">
          <OptionFields
            choices={choices}
            twoAxes={givenIn("second") > 0}
            onChange={(options) => change({ options })}
          />
        </div>,
      )}
      {outcome?.result && (
        <>
          <h2>{t(TEXTS.why)}</h2>
          <p>{t(inWords(outcome.note))}</p>
          <p class="muted">{t(TEXTS.scope)}</p>
        </>
      )}
    </div>
  );
}

/** A form for one column, whose drawing, diagram and verdict follow each keystroke. */
export function OneColumnView({ shown }: { readonly shown: boolean }): JSX.Element {
  const { t } = usePane();
  const { project } = useProject();
  const code = DESIGN_CODES.find(({ name }) => name === project.code);
  const units = UNIT_SYSTEMS.find(({ name }) => name === project.units);
  return (
    <section class="one-column" aria-label={t(TEXTS.title)}>
      {code && units ? (
        <ColumnForm {...{ shown, code, units }} />
      ) : project.code && !code ? (
        <Notice message={{ text: ONLY_TUBES, values: { code: project.code } }} />
      ) : (
        <NeedsBasis />
      )}
    </section>
  );
}
