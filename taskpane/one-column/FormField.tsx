import type { JSX } from "preact";
import { inWords, unitOf, type Field } from "../../documents/one-column/fields";
import { isReplaced, type Form, type Reading } from "../../documents/one-column/form";
import type { UnitSystem } from "../../functions/boundary/units";
import type { Text } from "../../functions/language";
import { usePane } from "../pane";
import { TEXTS } from "./texts";

export const fieldId = (key: string): string => `esb-one-${key}`;

const PLACEHOLDERS: Readonly<Record<string, Text>> = { armado: TEXTS.barsExample, id: TEXTS.automatic };

interface Props {
  readonly field: Field;
  readonly form: Form;
  readonly reading: Reading;
  readonly units: UnitSystem;
  readonly onChange: (text: string) => void;
}

/** A field with its unit and, under its line of the form, the reason why it is bad. */
export function FormField({
  field: { key, label, kind },
  form,
  reading,
  units,
  onChange,
}: Props): JSX.Element {
  const { t } = usePane();
  const [id, fault, unit] = [fieldId(key), reading.faults.get(key), unitOf(key, units).label];
  const replaced = isReplaced(form, key);
  const placeholder = replaced ? TEXTS.replaced : PLACEHOLDERS[key];
  const common = {
    id,
    value: replaced ? "" : (form.typed[key] ?? ""),
    class: reading.checked && reading.wanted.includes(key) ? "wanted" : undefined,
    // The browser counts a field as in view even while the preview covers it.
    onFocus: ({ currentTarget }: { currentTarget: HTMLElement }) =>
      currentTarget.scrollIntoView({ block: "nearest" }),
    "aria-invalid": fault !== undefined,
    "aria-describedby": fault && `${id}-fault`,
  };
  return (
    <>
      <div class="field">
        <label for={id}>{unit ? `${t(label)} (${unit})` : t(label)}</label>
        {kind === "flag" ? (
          <select {...common} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
            <option value="">{t(TEXTS.unstated)}</option>
            <option value="sí">{t(TEXTS.yes)}</option>
            <option value="no">{t(TEXTS.no)}</option>
          </select>
        ) : (
          <input
            {...common}
            autocomplete="off"
            spellcheck={false}
            disabled={replaced}
            placeholder={placeholder && t(placeholder)}
            onInput={({ currentTarget }) => onChange(currentTarget.value)}
          />
        )}
      </div>
      {fault && (
        <p id={`${id}-fault`} class="fault">
          {t(inWords(fault))}
        </p>
      )}
    </>
  );
}
