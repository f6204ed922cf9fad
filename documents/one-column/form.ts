// One column as it is being typed, checked as COLUMNAS checks a table of one row.
import { CellError, type Grid } from "../../functions/boundary/cells";
import { formatNumber, isAmbiguous, parseTypedNumber } from "../../functions/boundary/numbers";
import { readCell } from "../../functions/boundary/parameter";
import type { UnitSystem } from "../../functions/boundary/units";
import { sectionOfBars } from "../../functions/catalogue/codes/bars-text";
import { COLUMN_INPUTS, type ColumnKey } from "../../functions/catalogue/codes/column-inputs";
import type { ColumnTable, Outcome } from "../../functions/catalogue/codes/column-table";
import { failureOf } from "../../functions/catalogue/table-rows";
import type { Text } from "../../functions/language";
import { isEmpty } from "../../functions/tables/blanks";
import { CircleOutline } from "../../src/sections/circle";
import type { Outline } from "../../src/sections/outline";
import { RectangleOutline } from "../../src/sections/rectangle";
import type { ReinforcedSection } from "../../src/sections/section";
import { checksOf, type Choices } from "../codes/survey";
import { ALL_FIELDS, fieldOf, FIELDS, unitOf, type Field } from "./fields";
import { TEXTS } from "./texts";

export interface Form {
  readonly round: boolean;
  /** As typed. The sizes of the other shape stay here, unused. */
  readonly typed: Readonly<Partial<Record<ColumnKey, string>>>;
}

/** No load, size or strength has a default, so no verdict rests on a number that the user did not give. */
export const EMPTY_FORM: Form = { round: false, typed: { k: "1" } };

export type Values = ReadonlyMap<ColumnKey, string | number>;

export function applies({ round }: Form, key: ColumnKey): boolean {
  return key === "D" ? round : key === "b" || key === "h" ? !round : true;
}

/** A typed k wins over ψ in COLUMNAS, so the form leaves it out once ψ is given. */
export function isReplaced({ typed }: Form, key: ColumnKey): boolean {
  const ends = key === "k" ? [typed.psiA, typed.psiB] : key === "ky" ? [typed.psiAy, typed.psiBy] : [];
  return ends.some((text) => text?.trim());
}

/** The fields that are filled, as cells would hold them. */
export function valuesOf(form: Form): Values {
  return new Map(
    ALL_FIELDS.flatMap(({ key, kind }) => {
      const text = form.typed[key]?.trim() ?? "";
      if (text === "" || !applies(form, key) || isReplaced(form, key)) return [];
      return [[key, kind ? text : (parseTypedNumber(text) ?? text)] as const];
    }),
  );
}

/** A table of one row. */
export function tableOf(values: Values): Grid {
  const keys = FIELDS.map(({ key }) => key).filter((key) => values.has(key) || key === "k");
  return [
    ["id", ...keys],
    ["1", ...keys.map((key) => values.get(key) ?? null)],
  ];
}

/** What must be typed before there is anything to check. With no bars, the check stops at the design moment. */
function blankKeys(form: Form, values: Values): ColumnKey[] {
  const hasSecond = FIELDS.some(({ key, group }) => group === "second" && values.has(key));
  const isNeeded = ({ key, group }: Field): boolean =>
    group === "second"
      ? hasSecond && (key === "M1y" || key === "M2y")
      : ["section", "member", "loads"].includes(group) && key !== "armado";
  return FIELDS.filter(isNeeded)
    .map(({ key }) => key)
    .filter((key) => applies(form, key) && !isReplaced(form, key) && !values.has(key));
}

/** The keys that a refusal names in its first sentence. */
function keysIn({ en }: Text): string[] {
  return (en.split(/\.\s/)[0] ?? "").split(/\W+/).filter((word) => fieldOf(word) ?? word === "clase");
}

export interface Reading {
  /** Why each bad field is so. */
  readonly faults: ReadonlyMap<string, Text>;
  /** The fields, or the option `clase`, that the check waits for. */
  readonly wanted: readonly string[];
  readonly outline?: Outline | undefined;
  readonly section?: ReinforcedSection | undefined;
  /** Absent while a field is blank or bad. */
  readonly checked?: { readonly checks: ColumnTable; readonly outcome: Outcome } | undefined;
}

/** Each field by itself, and then the section, which is drawn before there are any loads. */
export function readFields(form: Form, units: UnitSystem): Reading {
  const values = valuesOf(form);
  const [faults, numbers] = [new Map<string, Text>(), new Map<string, number>()];
  for (const [key, value] of values) {
    try {
      // A table would take a dash for a blank, and guess the decimal mark of 1,200.
      if (typeof value === "string" && !fieldOf(key)?.kind && (isEmpty(value) || isAmbiguous(value)))
        throw new CellError("#VALUE!", isEmpty(value) ? TEXTS.notANumber : TEXTS.ambiguous);
      const read = readCell<unknown>(COLUMN_INPUTS[key], value, key, units);
      if (typeof read === "number") numbers.set(key, read);
    } catch (error) {
      faults.set(key, failureOf(error, units).note);
    }
  }
  const [b, h, D, fc, fy, rec] = ["b", "h", "D", "fc", "fy", "rec"].map((key) => numbers.get(key));
  const outline = D ? new CircleOutline(D) : b && h ? new RectangleOutline(b, h) : undefined;
  const [bars, wanted] = [values.get("armado"), blankKeys(form, values)];
  if (!(outline && bars && fc && fy && rec)) return { faults, wanted, outline };
  try {
    const materials = { fc, fy, rec, Es: units.steelModulus ?? NaN };
    return { faults, wanted, outline, section: sectionOfBars(String(bars), outline, materials, units) };
  } catch (error) {
    const { note } = failureOf(error, units);
    return { faults: faults.set(keysIn(note)[0] ?? "armado", note), wanted, outline };
  }
}

/** Throws a `Problem` for an option that the code does not take. */
export function checkForm(form: Form, choices: Choices, units: UnitSystem): Reading {
  const reading = readFields(form, units);
  if (reading.faults.size + reading.wanted.length > 0) return reading;
  const checks = checksOf(tableOf(valuesOf(form)), choices);
  const outcome = checks.outcome(0);
  const named = keysIn(outcome.note);
  return {
    ...reading,
    faults: new Map(outcome.status === "invalid" && named[0] ? [[named[0], outcome.note]] : []),
    wanted: outcome.status === "incomplete" ? named : [],
    checked: { checks, outcome },
  };
}

/** The same column in other units. */
export function converted(form: Form, from: UnitSystem, to: UnitSystem): Form {
  const typed = { ...form.typed };
  for (const { key, kind } of FIELDS) {
    const [value, ratio] = [
      parseTypedNumber(typed[key] ?? ""),
      unitOf(key, from).scale / unitOf(key, to).scale,
    ];
    if (!kind && value !== undefined && ratio !== 1) typed[key] = formatNumber(value * ratio);
  }
  return { ...form, typed };
}
