import type { JSX } from "preact";
import { useState } from "preact/hooks";
import {
  COLUMNS,
  EXTRAS,
  LOAD_UNITS,
  MEASURES,
  WITH_UNITS,
  type Field,
  type Load,
  type Measure,
} from "../../documents/stability/fields";
import type { Classification } from "../../documents/stability/frames";
import { layoutOf, type Choices } from "../../documents/stability/recognise";
import type { FrameTable } from "../../documents/stability/table";
import { TEXTS } from "./texts";
import { LENGTH_UNITS } from "../../functions/boundary/units";
import { Select } from "../controls/fields";
import { Mapping } from "../controls/Mapping";
import { usePane } from "../pane";

interface FieldProps<F extends Field = Field> {
  readonly table: FrameTable;
  readonly field: F;
  readonly change: (choices: Partial<Choices>) => void;
}

function without<T>(record: Readonly<Record<string, T>>, key: string): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([other]) => other !== key));
}

function UnitChoice({ table, field, change }: FieldProps<Measure | Load>): JSX.Element {
  const { t } = usePane();
  const isRefused = table.refusals.has(field);
  const usual = field === "w" || field === "F" ? LOAD_UNITS[field] : Object.keys(LENGTH_UNITS);
  return (
    <Select
      bare
      title={t(TEXTS.unitOf, { field })}
      value={isRefused ? "" : table.units[field]}
      options={[...(isRefused ? [["", "?"] as const] : []), ...new Set([...usual, table.units[field]])]}
      onChange={(unit) => change({ chosen: { ...table.chosen, [field]: unit } })}
    />
  );
}

function FieldRow({ table, field, change }: FieldProps): JSX.Element {
  const { t } = usePane();
  const { area, values, headerRow, mapping, chosen, refusals } = table;
  const mapTo = (column: number | undefined): void => {
    const others = without(mapping, field);
    // The new column brings its own unit.
    change({
      mapping: column === undefined ? others : { ...others, [field]: column },
      chosen: without(chosen, field),
    });
  };
  const measured = WITH_UNITS.find((other) => other === field);
  const refusal = refusals.get(field);
  return (
    <>
      <Mapping<never>
        name={field}
        help={COLUMNS[field].help}
        table={{ area, header: values[headerRow ?? -1] ?? [] }}
        value={mapping[field]}
        onChange={mapTo}
      >
        {measured && <UnitChoice table={table} field={measured} change={change} />}
      </Mapping>
      {refusal && (
        <p class="notice warning">
          {t(refusal)} {measured && t(TEXTS.chooseUnit, { field })}
        </p>
      )}
    </>
  );
}

interface MappingFormProps {
  readonly table: FrameTable;
  readonly classification: Classification | undefined;
  readonly onChange: (table: FrameTable) => void;
}

export function MappingForm({ table, classification, onChange }: MappingFormProps): JSX.Element {
  const { t } = usePane();
  const { mapping, units, chosen, assumed, refusals } = table;
  const wantsExact = EXTRAS.some((field) => field in mapping || table.ambiguous.includes(field));
  const [opensExact] = useState(wantsExact);

  const change = (choices: Partial<Choices>): void =>
    onChange({ ...table, ...layoutOf(table.values, { ...table, ...choices }) });
  const confirm = (): void =>
    change({ chosen: { ...chosen, ...Object.fromEntries(assumed.map((field) => [field, units[field]])) } });
  const rows = (fields: readonly Field[]): JSX.Element[] =>
    fields.map((field) => <FieldRow key={field} table={table} field={field} change={change} />);
  const unresolved = table.ambiguous.filter((field) => !(field in mapping));
  const isRefused = (fields: readonly Field[]): boolean => fields.some((field) => refusals.has(field));
  const guesses = assumed.map((field) => t(TEXTS.assumedUnit, { field, unit: units[field] }));

  return (
    <section class="classify">
      <h2>{t(TEXTS.mapping)}</h2>
      {rows(["id", ...MEASURES])}
      <details open={opensExact}>
        <summary>{t(TEXTS.exact)}</summary>
        {rows(EXTRAS)}
        <p class="muted">{t(TEXTS.exactAssumes)}</p>
        {classification && !classification.exact && wantsExact && !isRefused(EXTRAS) && (
          <p class="notice warning">{t(TEXTS.exactIncomplete)}</p>
        )}
      </details>
      {unresolved.length > 0 && (
        <p class="notice warning">{t(TEXTS.ambiguous, { fields: unresolved.join(", ") })}</p>
      )}
      {!classification && !isRefused(MEASURES) && <p class="notice warning">{t(TEXTS.incomplete)}</p>}
      {classification && guesses.length > 0 && (
        <div class="notice warning">
          <p>{t(TEXTS.unitsAssumed, { units: guesses.join(", ") })}</p>
          <button type="button" onClick={confirm}>
            {t(TEXTS.confirmUnits)}
          </button>
        </div>
      )}
    </section>
  );
}
