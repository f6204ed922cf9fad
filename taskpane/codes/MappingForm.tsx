import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { usePane } from "../pane";
import { columnLetters } from "../../functions/boundary/address";
import {
  INPUTS,
  missingKeys,
  originOf,
  sourceOf,
  unsettledOf,
  type Loads,
  type Origin,
  type Source,
} from "../../documents/codes/source";
import { TEXTS } from "../../documents/codes/texts";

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
  const { area, values, layout } = source;
  const origin = originOf(source, name);
  const set = (next: Origin): void => {
    const others = Object.entries(source.chosen).filter(([key]) => key !== name);
    const isFound = next === layout.found[name]?.column && !layout.problems.some(({ key }) => key === name);
    onChange({ ...source, chosen: Object.fromEntries(isFound ? others : [...others, [name, next]]) });
  };
  const pick = (value: string): void =>
    set(value === "" ? undefined : value === CONSTANT ? { typed: "" } : Number(value));
  return (
    <div class="origin" title={t(INPUTS[source.loads][name]?.help ?? TEXTS.none)}>
      <b>{name}</b>
      <select
        aria-label={t(TEXTS.columnOf, { key: name })}
        value={typeof origin === "object" ? CONSTANT : (origin ?? "")}
        onChange={({ currentTarget }) => pick(currentTarget.value)}
      >
        <option value="">{t(TEXTS.none)}</option>
        {Array.from({ length: area.columns }, (_, column) => {
          const header = values[layout.headerRow]?.[column];
          return (
            <option key={column} value={column}>
              {columnLetters(area.column + column) + (typeof header === "string" ? `: ${header}` : "")}
            </option>
          );
        })}
        <option value={CONSTANT}>{t(TEXTS.constant)}</option>
      </select>
      {typeof origin === "object" && (
        <input
          aria-label={t(TEXTS.valueOf, { key: name })}
          value={origin.typed}
          onInput={({ currentTarget }) => set({ typed: currentTarget.value })}
        />
      )}
    </div>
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
        <label class="origin">
          <b>{t(TEXTS.loads)}</b>
          <select
            value={source.loads}
            onChange={({ currentTarget }) =>
              onChange(sourceOf(source.area, source.values, currentTarget.value as Loads))
            }
          >
            <option value="factored">{t(TEXTS.factored)}</option>
            <option value="service">{t(TEXTS.service)}</option>
          </select>
        </label>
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
      {missing.length > 0 && <p class="notice warning">{t(TEXTS.missing, { keys: missing.join(", ") })}</p>}
    </>
  );
}
