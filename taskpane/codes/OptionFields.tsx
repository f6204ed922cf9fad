// The options of a column check that a code offers, as fields of a form.
import type { JSX } from "preact";
import type { Choices } from "../../documents/codes/survey";
import { same, type Text } from "../../functions/language";
import { checksTubes } from "../../src/codes/design-code";
import { COLUMN_CODES } from "../../src/codes/editions";
import { Select } from "../controls/fields";
import { usePane } from "../pane";
import { OPTION_TEXTS, TEXTS } from "./texts";

/** The values of `metodo` where they are not Eurocode 2's. */
const METHODS: Readonly<Partial<Record<string, Readonly<Record<string, Text>>>>> = {
  magnifier: { "": TEXTS.magnifier, general: TEXTS.general },
  tube: {
    "": { es: "Longitud efectiva", en: "Effective length" },
    directo: { es: "Análisis directo", en: "Direct analysis" },
  },
  standardColumn: {
    "": { es: "Curvatura aproximada", en: "Approximate curvature" },
    rigidez: { es: "Rigidez κ", en: "κ stiffness" },
  },
};

/** The options that mean something under a code, each with its values and their words. */
function optionsOf(name: string, twoAxes: boolean): [key: string, values: [string, Text | string][]][] {
  const code = COLUMN_CODES.find((known) => known.name === name);
  if (!code) return [];
  const { column, mixProperties } = code;
  const isTube = checksTubes(code);
  const forms = column.method === "magnifier" ? column.rigidityForms.length : 0;
  // How many of an option's values apply. One that is not named here has them all.
  const counts: Record<string, number> = {
    EI: forms,
    metodo: column.method !== "magnifier" || column.maxSlendernessClause ? Infinity : 0,
    clase: mixProperties.includes("concreteClass") ? 3 : 0,
    cuantia: isTube ? 0 : 2,
    biaxial: twoAxes && !isTube ? 2 : 0,
    esquinas: isTube ? 2 : 0,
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

/** Without the choices that were made under another code. Any other option stays, for the function to judge. */
export function applicable(options: Choices["options"], code: string): Choices["options"] {
  const offered = new Map(optionsOf(code, true));
  const belongsElsewhere = (key: string, value: string): boolean =>
    [OPTION_TEXTS[key]?.values, ...(key === "metodo" ? Object.values(METHODS) : [])].some(
      (values) => values?.[value],
    ) && !offered.get(key)?.some(([one]) => one === value);
  return Object.fromEntries(Object.entries(options).filter(([key, value]) => !belongsElsewhere(key, value)));
}

interface Props {
  readonly choices: Choices;
  readonly twoAxes: boolean;
  readonly onChange: (options: Choices["options"]) => void;
}

export function OptionFields({ choices: { code, options }, twoAxes, onChange }: Props): JSX.Element {
  const { t } = usePane();
  const choose = (key: string, value: string): void =>
    onChange(
      Object.fromEntries(
        Object.entries({ ...options, [key]: value }).filter(([one, text]) => text || one !== key),
      ),
    );
  return (
    <>
      {optionsOf(code, twoAxes || "biaxial" in options).map(([key, values]) => (
        <Select
          key={key}
          title={t(OPTION_TEXTS[key]?.title ?? same(key))}
          value={options[key] ?? ""}
          options={values}
          onChange={(value) => choose(key, value)}
        />
      ))}
    </>
  );
}
