import type { JSX } from "preact";
import { useState } from "preact/hooks";
import {
  INPUTS,
  missingKeys,
  originOf,
  sourceOf,
  statedUnit,
  unsettledOf,
  type Loads,
  type Origin,
  type Source,
} from "../../documents/codes/source";
import { TEXTS } from "./texts";
import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { same } from "../../functions/language";
import { Input, Select } from "../controls/fields";
import { Mapping } from "../controls/Mapping";
import { usePane } from "../pane";
import { useProject } from "../project";
import { inputLabel, labelWithUnit } from "./input-label";

interface Props {
  readonly source: Source;
  readonly onChange: (source: Source) => void;
}

/** Shown even where the table lacks them, since most rows need some of them. */
const USUAL = ["seccion", "b", "h", "fc", "k", "psiA", "psiB", "armado", "voladizo"];

/** What the bars of armado need beside them. */
const WITH_BARS = ["fy", "rec"];

const CONSTANT = "constant";

function Field({ source, onChange, name }: Props & { readonly name: string }): JSX.Element {
  const { t } = usePane();
  const { area, layout } = source;
  const origin = originOf(source, name);
  const { project } = useProject();
  const units = UNIT_SYSTEMS.find((known) => known.name === project.units);
  const label = inputLabel(name, t);
  // A column whose header states a unit is read in that one.
  const statesUnit = typeof origin === "number" && statedUnit(source, origin) !== undefined;
  const parameter = INPUTS[source.loads][name];
  const set = (next: Origin): void => {
    const others = Object.entries(source.chosen).filter(([key]) => key !== name);
    const isFound = next === layout.found[name]?.column && !layout.problems.some(({ key }) => key === name);
    onChange({ ...source, chosen: Object.fromEntries(isFound ? others : [...others, [name, next]]) });
  };
  return (
    <Mapping
      name={label}
      title={parameter && !statesUnit ? labelWithUnit(label, parameter, units) : label}
      help={parameter?.help ?? same(name)}
      table={{ area, header: layout.header }}
      value={typeof origin === "object" ? CONSTANT : origin}
      others={[[CONSTANT, TEXTS.constant]]}
      onChange={(chosen) => set(chosen === CONSTANT ? { typed: "" } : chosen)}
    >
      {typeof origin === "object" && (
        <Input
          bare
          title={t(TEXTS.valueOf, { key: label })}
          value={origin.typed}
          onChange={(typed) => set({ typed })}
        />
      )}
    </Mapping>
  );
}

export function MappingForm({ source, onChange }: Props): JSX.Element {
  const { t } = usePane();
  const missing = missingKeys(source);
  const unsettled = unsettledOf(source);
  const [open, setOpen] = useState(missing.length + unsettled.length > 0);
  const inputs = Object.entries(INPUTS[source.loads]);
  const isMain = ([key, { fallback }]: (typeof inputs)[number]): boolean =>
    !fallback ||
    USUAL.includes(key) ||
    (WITH_BARS.includes(key) && originOf(source, "armado") !== undefined) ||
    key in source.layout.found ||
    source.layout.problems.some((problem) => problem.key === key);
  const fields = (wanted: boolean): JSX.Element[] =>
    inputs
      .filter((input) => isMain(input) === wanted)
      .map(([key]) => <Field key={key} name={key} source={source} onChange={onChange} />);

  return (
    <>
      <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>{t(TEXTS.mapping)}</summary>
        <div class="mapping">
          <b>{t(TEXTS.loads)}</b>
          <Select<Loads>
            bare
            title={t(TEXTS.loads)}
            value={source.loads}
            options={[
              ["factored", TEXTS.factored],
              ["service", TEXTS.service],
            ]}
            onChange={(loads) => onChange(sourceOf(source.area, source.values, loads))}
          />
        </div>
        {fields(true)}
        <details>
          <summary>{t(TEXTS.moreInputs)}</summary>
          {fields(false)}
        </details>
      </details>
      {unsettled.map(({ key, message }) => (
        <p key={key} class="notice warning">
          {t(message)}
        </p>
      ))}
      {missing.length > 0 && (
        <p class="notice warning">
          {t(TEXTS.missing, { keys: missing.map((key) => inputLabel(key, t)).join(", ") })}
        </p>
      )}
    </>
  );
}
