import type { JSX } from "preact";
import type { UnitSystem } from "../../functions/boundary/units";
import { fieldOf } from "../../documents/one-column/fields";
import { same, type Text } from "../../functions/language";
import { usePane } from "../pane";
import { withUnit } from "../../importers/building/columns";
import { Input } from "../controls/fields";
import {
  asTyped,
  callFor,
  hasSizes,
  hasSteel,
  unitOf,
  type SectionTexts,
} from "../../importers/building/sections";
import { FIELD_HELP } from "../../documents/building/texts";
import { TEXTS } from "./texts";

const LABELS: Readonly<Record<string, Text>> = {
  nb: { es: "Barras en b", en: "Bars along b" },
  nh: { es: "Barras en h", en: "Bars along h" },
  n: { es: "Barras", en: "Bars" },
  barra: { es: "Tamaño de barra", en: "Bar size" },
};

interface SectionFormProps {
  readonly name: string;
  readonly texts: SectionTexts;
  readonly units: UnitSystem;
  readonly included: boolean;
  readonly onToggle: () => void;
  readonly onChange: (texts: SectionTexts) => void;
}

export function SectionForm({
  name,
  texts,
  units,
  included,
  onToggle,
  onChange,
}: SectionFormProps): JSX.Element {
  const { t } = usePane();
  const data = asTyped(texts);
  const isShapeless = (data.b ?? data.h ?? data.D) === undefined;
  const title = name || t(TEXTS.unassigned);
  const state = !hasSizes(data) ? TEXTS.lacksSizes : hasSteel(data) ? TEXTS.withSteel : TEXTS.lacksSteel;
  return (
    <li class="section">
      <input
        type="checkbox"
        aria-label={t(TEXTS.include, { name: title })}
        checked={included}
        onChange={onToggle}
      />
      <details>
        <summary>
          {title} <span class="muted">{t(state)}</span>
        </summary>
        <div class="pairs" role="group" aria-label={title}>
          {[...(isShapeless ? (["D"] as const) : []), ...callFor(data).fields].map((field) => (
            <Input
              key={field}
              title={withUnit(t(fieldOf(field)?.label ?? LABELS[field] ?? same(field)), unitOf(field, units))}
              hint={t(FIELD_HELP[field])}
              value={texts[field] ?? ""}
              onChange={(text) => onChange({ ...texts, [field]: text })}
            />
          ))}
        </div>
      </details>
    </li>
  );
}
