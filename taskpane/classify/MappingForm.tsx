import type { JSX } from "preact";
import { LENGTH_UNITS } from "../../functions/boundary/units";
import { usePane } from "../pane";
import { columnLetters } from "../workbook/address";
import type { LengthUnit } from "../workbook/headers";
import { detectUnits, FIELDS, type Field, type Measure } from "./recognise";
import type { FrameTable } from "./table";
import { FIELD_TITLES, TEXTS } from "./texts";

interface MappingFormProps {
  readonly table: FrameTable;
  readonly complete: boolean;
  readonly onChange: (table: FrameTable) => void;
}

export function MappingForm({ table, complete, onChange }: MappingFormProps): JSX.Element {
  const { t } = usePane();
  const { area, values, headerRow, mapping, units } = table;
  const columns = Array.from({ length: area.columns }, (_, offset) => {
    const header = values[headerRow ?? -1]?.[offset];
    return columnLetters(area.column + offset) + (typeof header === "string" ? `: ${header}` : "");
  });
  const unresolved = table.ambiguous.filter((field) => mapping[field] === undefined);

  const mapField = (field: Field, choice: string): void => {
    const others = Object.entries(mapping).filter(([other]) => other !== field);
    const remapped = Object.fromEntries(choice === "" ? others : [...others, [field, Number(choice)]]);
    if (field === "id") return onChange({ ...table, mapping: remapped });
    // The new column brings its own unit. Units that the user has set stay as they are.
    const detected = detectUnits(values, headerRow, remapped);
    const kept = table.unitsAssumed ? detected.units : { ...units, [field]: detected.units[field] };
    onChange({
      ...table,
      mapping: remapped,
      units: kept,
      unitsAssumed: table.unitsAssumed && detected.unitsAssumed,
    });
  };
  const setUnit = (measure: Measure, unit: LengthUnit): void =>
    onChange({ ...table, units: { ...units, [measure]: unit }, unitsAssumed: false });

  return (
    <section>
      <h2>{t(TEXTS.mapping)}</h2>
      {FIELDS.map((field) => (
        <div class="mapping" key={field}>
          <span>
            <b>{field}</b> <span class="muted">{t(FIELD_TITLES[field])}</span>
          </span>
          <select
            aria-label={t(TEXTS.columnOf, { field })}
            value={mapping[field] ?? ""}
            onChange={({ currentTarget }) => mapField(field, currentTarget.value)}
          >
            <option value="">{t(TEXTS.none)}</option>
            {columns.map((title, offset) => (
              <option key={offset} value={offset}>
                {title}
              </option>
            ))}
          </select>
          {field !== "id" && (
            <select
              aria-label={t(TEXTS.unitOf, { field })}
              value={units[field]}
              onChange={({ currentTarget }) => setUnit(field, currentTarget.value as LengthUnit)}
            >
              {Object.keys(LENGTH_UNITS).map((unit) => (
                <option key={unit}>{unit}</option>
              ))}
            </select>
          )}
        </div>
      ))}
      {!complete && (
        <p class="notice warning">
          {unresolved.length > 0 && `${t(TEXTS.ambiguous, { fields: unresolved.join(", ") })} `}
          {t(TEXTS.incomplete)}
        </p>
      )}
      {complete && table.unitsAssumed && <p class="notice warning">{t(TEXTS.unitsAssumed)}</p>}
    </section>
  );
}
