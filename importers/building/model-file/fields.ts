// The named values of one object of a model, read in the core's units. Nothing unreadable passes as a zero.
import { fold, quoted } from "../../../functions/boundary/cells";
import { isAmbiguous, parseNumber, parseTypedNumber } from "../../../functions/boundary/numbers";
import { parseUnit } from "../../../functions/boundary/unit-labels";
import type { Unit } from "../../../functions/boundary/units";
import { joinTexts, type Text } from "../../../functions/language";
import { Problem } from "../../../functions/message";
import { LARGEST_NUMBER, SMALLEST_POSITIVE } from "./limits";
import { REFUSALS } from "./remarks";

/** The powers of force and of length. */
export const MEASURES = {
  none: [0, 0],
  length: [0, 1],
  area: [0, 2],
  inertia: [0, 4],
  stress: [1, -2],
} as const;

export type Measure = keyof typeof MEASURES;

/** The units in which a text model is written. */
export interface ModelUnits {
  readonly force: Unit;
  readonly length: Unit;
}

export function modelUnits(force: string, length: string): ModelUnits | undefined {
  const unit = parseUnit(`${force}-${length}`);
  if (!unit?.forceUnit || !unit.lengthUnit || unit.force !== 1 || unit.length !== 1) return undefined;
  return { force: unit.forceUnit, length: unit.lengthUnit };
}

/** How a file or a table writes its numbers. */
export interface Notation {
  number(text: string, key: string): number | undefined;
  /** Undefined where the field has no unit of that measure. */
  scale(measure: Measure, key: string): number | undefined;
}

/** A text model never groups thousands, so a comma is always its decimal mark. */
export function textNotation({ force, length }: ModelUnits): Notation {
  return {
    number: (text) => parseTypedNumber(text.replace(",", ".")),
    scale: (measure) => force.scale ** MEASURES[measure][0] * length.scale ** MEASURES[measure][1],
  };
}

export const UNITLESS: Notation = { number: (text) => parseNumber(text), scale: () => undefined };

export function refusal(place: string, text: Text, values?: Record<string, string>): Problem {
  return new Problem(joinTexts({ es: "{place}:", en: "{place}:" }, text), {
    ...values,
    place: place.slice(-80),
  });
}

/** A name as keys are compared: `# Long. Bars 3-axis` is `longbars3axis`. */
export const keyOf = (name: string): string => fold(name).replace(/[^\p{L}\d]/gu, "");

export interface Field {
  /** As the file writes it. */
  readonly name: string;
  readonly value: string | number;
  /** The file and line, or the sheet and row. */
  readonly place: string;
}

/** Each method takes the keys, as `keyOf` gives them, that a field has had across versions. */
export class Fields {
  private readonly fields = new Map<string, Field[]>();

  constructor(
    readonly place: string,
    private readonly notation: Notation,
  ) {}

  add(key: string, field: Field): void {
    const known = this.fields.get(key);
    if (known) known.push(field);
    else this.fields.set(key, [field]);
  }

  /** Takes in another record of the same object. */
  merge(other: Fields): void {
    for (const [key, fields] of other.fields) for (const field of fields) this.add(key, field);
  }

  has(...keys: string[]): boolean {
    return keys.some((key) => this.fields.has(key));
  }

  /** The names, as written, of the fields whose key passes a test. */
  namesWhere(test: (key: string) => boolean): string[] {
    return [...this.fields].flatMap(([key, [field]]) => (field && test(key) ? field.name : []));
  }

  /** Every value of a field that may come more than once. */
  all(key: string): string[] {
    return (this.fields.get(key) ?? []).map(({ value }) => String(value));
  }

  /** Empty where it is absent. */
  text(...keys: string[]): string {
    return String(this.find(keys)?.[1].value ?? "");
  }

  name(...keys: string[]): string {
    const text = this.text(...keys);
    if (text === "") throw refusal(this.place, REFUSALS.blank, { key: keys[0] ?? "" });
    return text;
  }

  /** The text as `keyOf` gives it, for a field that holds one of the program's own words. */
  word(...keys: string[]): string {
    return keyOf(this.text(...keys));
  }

  isYes(...keys: string[]): boolean {
    const word = this.word(...keys);
    if (!/^(yes|true|no|false|)$/.test(word)) throw this.problem(REFUSALS.badWord, ...keys);
    return word === "yes" || word === "true";
  }

  number(measure: Measure, ...keys: string[]): number | undefined {
    const found = this.find(keys);
    if (!found) return undefined;
    const [key, { value }] = found;
    const plain = typeof value === "number" ? value : this.notation.number(value, key);
    if (plain === undefined)
      throw this.problem(isAmbiguous(String(value)) ? REFUSALS.ambiguous : REFUSALS.notANumber, key);
    const scale = measure === "none" ? 1 : this.notation.scale(measure, key);
    if (scale === undefined) throw this.problem(REFUSALS.noUnit, key);
    if (!(Math.abs(plain * scale) < LARGEST_NUMBER)) throw this.problem(REFUSALS.notANumber, key);
    // Without the last digits that a conversion leaves, and never -0.
    return Number((plain * scale).toPrecision(14)) + 0;
  }

  required(measure: Measure, ...keys: string[]): number {
    const value = this.number(measure, ...keys);
    if (value === undefined) throw refusal(this.place, REFUSALS.blank, { key: keys[0] ?? "" });
    return value;
  }

  nonNegative(measure: Measure, ...keys: string[]): number | undefined {
    const value = this.number(measure, ...keys);
    if (value !== undefined && value < 0) throw this.problem(REFUSALS.negative, ...keys);
    return value;
  }

  /** The programs write 0 for a size or a strength that is not set. */
  positive(measure: Measure, ...keys: string[]): number | undefined {
    const value = this.nonNegative(measure, ...keys) ?? 0;
    return value < SMALLEST_POSITIVE ? undefined : value;
  }

  problem(text: Text, ...keys: string[]): Problem {
    const field = keys.map((key) => this.fields.get(key)?.at(-1)).find(Boolean);
    const key = (field?.name ?? keys[0] ?? "").slice(0, 40);
    return refusal(field?.place ?? this.place, text, { key, value: quoted(field?.value ?? "") });
  }

  private find(keys: readonly string[]): [key: string, field: Field] | undefined {
    for (const key of keys) {
      const [first, ...rest] = this.fields.get(key) ?? [];
      if (!first) continue;
      if (rest.some(({ value }) => value !== first.value)) throw this.problem(REFUSALS.twice, key);
      return [key, first];
    }
    return undefined;
  }
}
