import type { JSX } from "preact";
import type { Text } from "../../functions/language";
import { usePane } from "../pane";
import { TEXTS } from "../../documents/building/texts";

interface FieldProps {
  readonly title: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly wide?: boolean;
}

export function Input({
  title,
  value,
  onChange,
  wide,
  hint,
}: FieldProps & { readonly hint?: string }): JSX.Element {
  return (
    <label class={wide ? "wide" : undefined}>
      <span>{title}</span>
      <input value={value} onInput={({ currentTarget }) => onChange(currentTarget.value)} />
      {hint && <span class="muted">{hint}</span>}
    </label>
  );
}

interface SelectProps extends FieldProps {
  readonly options: readonly (string | readonly [value: string, title: Text])[];
}

/** With an empty value it asks, and has no default. */
export function Select({ title, value, onChange, options, wide }: SelectProps): JSX.Element {
  const { t } = usePane();
  return (
    <label class={wide ? "wide" : undefined}>
      <span>{title}</span>
      <select
        aria-label={title}
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      >
        {value === "" && <option value="">{t(TEXTS.choose)}</option>}
        {options.map((option) => {
          const [key, text] = typeof option === "string" ? [option, option] : [option[0], t(option[1])];
          return (
            <option key={key} value={key}>
              {text}
            </option>
          );
        })}
      </select>
    </label>
  );
}

export function toggled(names: ReadonlySet<string>, name: string): Set<string> {
  const next = new Set(names);
  if (!next.delete(name)) next.add(name);
  return next;
}

interface ChecklistProps {
  readonly title: Text;
  readonly names: readonly string[];
  readonly chosen: ReadonlySet<string>;
  readonly onChange: (chosen: ReadonlySet<string>) => void;
  readonly help?: Text;
}

/** One that needs explaining starts open. */
export function Checklist({ title, names, chosen, onChange, help }: ChecklistProps): JSX.Element {
  const { t } = usePane();
  return (
    <details open={help !== undefined}>
      <summary>{t(TEXTS.chosen, { title: t(title), count: chosen.size, total: names.length })}</summary>
      {help && <p class="muted">{t(help)}</p>}
      <div class="checklist" role="group" aria-label={t(title)}>
        {names.map((name) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={chosen.has(name)}
              onChange={() => onChange(toggled(chosen, name))}
            />
            {name}
          </label>
        ))}
      </div>
      <div class="actions">
        <button type="button" onClick={() => onChange(new Set(names))}>
          {t(TEXTS.all)}
        </button>
        <button type="button" onClick={() => onChange(new Set())}>
          {t(TEXTS.none)}
        </button>
      </div>
    </details>
  );
}
