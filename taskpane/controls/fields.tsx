// The pane's buttons and fields.
import type { JSX } from "preact";
import type { Text } from "../../functions/language";
import type { Job } from "../job";
import { usePane } from "../pane";

const TEXTS = {
  choose: { es: "Elija…", en: "Choose…" },
  all: { es: "Todos", en: "All" },
  none: { es: "Ninguno", en: "None" },
  chosen: { es: "{title}: {count} de {total}", en: "{title}: {count} of {total}" },
};

type ButtonProps = JSX.IntrinsicElements["button"] & {
  /** It looks disabled, though it keeps the focus, while this job runs. */
  readonly job?: Job;
  readonly primary?: boolean;
};

/** With no `onClick` it submits its form. */
export function Button({ job, primary, ...rest }: ButtonProps): JSX.Element {
  const type = rest.onClick ? "button" : "submit";
  return <button type={type} class={primary ? "primary" : undefined} aria-disabled={job?.busy} {...rest} />;
}

interface FieldProps<T> {
  readonly title: string;
  readonly value: T;
  readonly onChange: (value: T) => void;
  /** It takes a whole line of its form. */
  readonly wide?: boolean;
  /** The title is only for screen readers. */
  readonly bare?: boolean;
}

function labelled(
  { title, wide, bare }: Omit<FieldProps<unknown>, "onChange">,
  control: JSX.Element,
  hint?: string,
): JSX.Element {
  if (bare) return control;
  return (
    <label class={wide ? "wide" : undefined}>
      <span>{title}</span>
      {control}
      {hint && <span class="muted">{hint}</span>}
    </label>
  );
}

type InputProps = FieldProps<string> & { readonly hint?: string } & Pick<
    JSX.IntrinsicElements["input"],
    "placeholder" | "size" | "maxLength"
  >;

export function Input(props: InputProps): JSX.Element {
  const { title, value, onChange, bare, hint, placeholder, size, maxLength } = props;
  const input = (
    <input
      aria-label={bare ? title : undefined}
      {...{ value, placeholder, size, maxLength }}
      onInput={({ currentTarget }) => onChange(currentTarget.value)}
    />
  );
  return labelled(props, input, hint);
}

export type Option<T> = T | readonly [value: T, title: Text | string];

/** An empty value that is not among the options asks for a choice, and has no default. */
export function Select<T extends string | number>(
  props: FieldProps<T> & { readonly options: readonly Option<T>[] },
): JSX.Element {
  const { t } = usePane();
  const { title, value, onChange } = props;
  const given = props.options.map((option) =>
    typeof option === "object" ? option : ([option, String(option)] as const),
  );
  const options =
    value === "" && !given.some(([one]) => one === "") ? [[value, TEXTS.choose] as const, ...given] : given;
  return labelled(
    props,
    <select
      aria-label={title}
      value={value}
      onChange={({ currentTarget }) => onChange(options[currentTarget.selectedIndex]?.[0] ?? value)}
    >
      {options.map(([one, text]) => (
        <option key={one} value={one}>
          {typeof text === "string" ? text : t(text)}
        </option>
      ))}
    </select>,
  );
}

export const LANGUAGE_OPTIONS = [
  ["es", "Español"],
  ["en", "English"],
] as const;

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
