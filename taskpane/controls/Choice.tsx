import type { JSX } from "preact";

interface ChoiceProps<T> {
  readonly title: string;
  readonly value: T;
  readonly options: readonly (readonly [value: T, title: string])[];
  readonly onChange: (value: T) => void;
}

export function Choice<T extends string | number>({
  title,
  value,
  options,
  onChange,
}: ChoiceProps<T>): JSX.Element {
  return (
    <label>
      {title}
      <select
        value={value}
        onChange={({ currentTarget }) => onChange(options[currentTarget.selectedIndex]?.[0] ?? value)}
      >
        {options.map(([each, name]) => (
          <option key={each} value={each}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
