// A section as the export gives it and the user completes it, in the user's units.
import { CellError, isBlank } from "../../functions/boundary/cells";
import { formatNumber, parseTypedNumber } from "../../functions/boundary/numbers";
import type { Unit, UnitSystem } from "../../functions/boundary/units";
import { findFunction } from "../../functions/catalogue";
import { Problem } from "../../functions/message";
import type { ExportedSection } from "./properties";

export const SIZE_FIELDS = ["b", "h", "D", "fc"] as const;
export const STEEL_FIELDS = ["rec", "nb", "nh", "n", "barra", "fy"] as const;

export type SectionField = (typeof SIZE_FIELDS)[number] | (typeof STEEL_FIELDS)[number];

/** `armado` gives the bars as COLUMNAS reads them (`8#8`), in place of their counts and `barra`. */
export type SectionData = Readonly<Partial<Record<SectionField | "armado", string | number>>>;

/** As the fields of a form hold it. */
export type SectionTexts = Readonly<Partial<Record<SectionField, string>>>;

const FUNCTIONS = {
  rectangle: { name: "SECCION_BARRAS", fields: ["b", "h", "rec", "nb", "nh", "barra", "fc", "fy"] },
  circle: { name: "SECCION_CIRC", fields: ["D", "rec", "n", "barra", "fc", "fy"] },
} as const;

/** The function that makes a section's text, and its arguments before `unidades`. */
export type SectionCall = (typeof FUNCTIONS)[keyof typeof FUNCTIONS];

export function callFor({ D }: SectionData): SectionCall {
  return D === undefined ? FUNCTIONS.rectangle : FUNCTIONS.circle;
}

const DIMENSIONS = { b: "size", h: "size", D: "size", rec: "size", fc: "stress", fy: "stress" } as const;

export function unitOf(field: SectionField, units: UnitSystem): Unit {
  return field in DIMENSIONS ? units[DIMENSIONS[field as keyof typeof DIMENSIONS]] : units.none;
}

/** A `barra` that is a number is an area. */
const scaleOf = (field: SectionField, units: UnitSystem): number =>
  (field === "barra" ? units.area : unitOf(field, units)).scale;

/** More digits than any export has, and few enough to read. */
const shown = (value: number): string => formatNumber(value, 7);

export function asExported(section: ExportedSection, units: UnitSystem): SectionTexts {
  const entries = [...SIZE_FIELDS, ...STEEL_FIELDS].flatMap((field) => {
    const value = section[field];
    return value === undefined ? [] : [[field, shown(value / scaleOf(field, units))] as const];
  });
  return Object.fromEntries(entries);
}

/** Without the blank fields. */
export function asTyped(texts: SectionTexts): SectionData {
  const filled = Object.entries(texts).filter(([, text]) => !isBlank(text));
  return Object.fromEntries(filled.map(([field, text]) => [field, parseTypedNumber(text) ?? text.trim()]));
}

/** The same section in other units. */
export function converted(texts: SectionTexts, from: UnitSystem, to: UnitSystem): SectionTexts {
  const entries = (Object.entries(texts) as [SectionField, string][]).map(([field, text]) => {
    const value = parseTypedNumber(text);
    return [
      field,
      value === undefined ? text : shown((value * scaleOf(field, from)) / scaleOf(field, to)),
    ] as const;
  });
  return Object.fromEntries(entries);
}

export function hasSizes({ b, h, D, fc }: SectionData): boolean {
  return fc !== undefined && (D !== undefined || (b !== undefined && h !== undefined));
}

export function hasSteel(data: SectionData): boolean {
  return STEEL_FIELDS.some((field) => data[field] !== undefined);
}

/** Refuses steel that is incomplete or does not fit. */
export function sectionText(name: string, data: SectionData, units: UnitSystem): string {
  const call = callFor(data);
  const args = [...call.fields.map((field) => data[field] ?? null), units.name];
  const text = findFunction(call.name)?.call(args.map((arg) => [[arg]]))[0]?.[0];
  if (!(text instanceof CellError)) return String(text);
  throw new Problem({ es: "Sección {name}: {es}", en: "Section {name}: {en}" }, { name, ...text.message });
}
