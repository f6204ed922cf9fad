import type { JSX } from "preact";
import type { Choices } from "../../documents/codes/survey";
import { UNIT_SYSTEMS } from "../../functions/boundary/units";
import { same, type Text } from "../../functions/language";
import { DESIGN_CODES } from "../../src/codes/editions";
import { Select } from "../controls/fields";
import { usePane } from "../pane";
import { OPTION_TEXTS, TEXTS } from "./texts";

/** The values of `metodo` where they are not Eurocode 2's. */
const METHODS: Readonly<Partial<Record<string, Readonly<Record<string, Text>>>>> = {
  magnifier: { "": TEXTS.magnifier, general: TEXTS.general },
  standardColumn: {
    "": { es: "Curvatura aproximada", en: "Approximate curvature" },
    rigidez: { es: "Rigidez κ", en: "κ stiffness" },
  },
};

/** The options that mean something under a code, each with its values and their words. */
function optionsOf(name: string, twoAxes: boolean): [key: string, values: [string, Text | string][]][] {
  const code = DESIGN_CODES.find((known) => known.name === name);
  if (!code) return [];
  const { column, mixProperties } = code;
  const forms = column.method === "magnifier" ? column.rigidityForms.length : 0;
  // How many of an option's values apply. One that is not named here has them all.
  const counts: Record<string, number> = {
    EI: forms,
    metodo: column.method !== "magnifier" || column.maxSlendernessClause ? Infinity : 0,
    clase: mixProperties.includes("concreteClass") ? 3 : 0,
    biaxial: twoAxes ? 2 : 0,
  };
  return Object.entries(OPTION_TEXTS).flatMap(([key, texts]) => {
    const values: Readonly<Record<string, Text>> =
      (key === "metodo" && METHODS[column.method]) || texts.values;
    const ordered = ["", ...Object.keys(values).filter(Boolean)].slice(0, counts[key]);
    return ordered.length > 1
      ? [[key, ordered.map((value): [string, Text | string] => [value, values[value] ?? value])]]
      : [];
  });
}

interface Props {
  readonly choices: Choices;
  readonly twoAxes: boolean;
  /** The table has service loads with an earthquake. */
  readonly earthquake: boolean;
  readonly onChange: (choices: Choices) => void;
}

export function ChoicesForm({ choices, twoAxes, earthquake, onChange }: Props): JSX.Element {
  const { t } = usePane();
  const change = (next: Choices): void => {
    const offered = new Map(optionsOf(next.code, true));
    const kept = Object.entries(next.options).filter(
      ([key, value]) => value !== "" && offered.get(key)?.some(([one]) => one === value),
    );
    onChange({ ...next, options: Object.fromEntries(kept) });
  };
  const named = (key: "code" | "units", names: readonly { name: string }[]): JSX.Element => (
    <Select
      title={t(TEXTS[key])}
      value={choices[key]}
      options={names.map(({ name }) => name)}
      onChange={(name) => change({ ...choices, [key]: name })}
    />
  );
  const units = UNIT_SYSTEMS.find(({ name }) => name === choices.units);
  const list =
    units &&
    `b, h: ${units.size.label}; lu: ${units.length.label}; f'c: ${units.stress.label}; P: ${units.force.label}; M: ${units.moment.label}`;
  return (
    <>
      <div class="fields halves">
        {named("code", DESIGN_CODES)}
        {named("units", UNIT_SYSTEMS)}
        {optionsOf(choices.code, twoAxes || "biaxial" in choices.options).map(([key, values]) => (
          <Select
            key={key}
            title={t(OPTION_TEXTS[key]?.title ?? same(key))}
            value={choices.options[key] ?? ""}
            options={values}
            onChange={(value) => change({ ...choices, options: { ...choices.options, [key]: value } })}
          />
        ))}
        {earthquake && (
          <Select
            title={t(TEXTS.earthquake)}
            value={choices.spectrum ? "spectrum" : "signed"}
            options={[
              ["signed", TEXTS.signed],
              ["spectrum", TEXTS.spectrum],
            ]}
            onChange={(kind) => change({ ...choices, spectrum: kind === "spectrum" })}
          />
        )}
      </div>
      {list && <p class="muted">{t(TEXTS.unitsHint, { list })}</p>}
    </>
  );
}
