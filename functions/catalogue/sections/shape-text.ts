// The grammar of section text: a word, then `key=value` pairs. One list of fields serves a shape's
// function, the text that it writes and the reading of that text.
import type { Section } from "../../../src/sections/section";
import { requiredUnits } from "../../boundary/choices";
import { formatNumber } from "../../boundary/numbers";
import { pairsReader, parsePairs } from "../../boundary/options";
import { missing, type Parameter, type Parameters, type Values } from "../../boundary/parameter";
import { CONSISTENT, UNIT_SYSTEMS, type UnitSystem } from "../../boundary/units";

export interface StatedSection {
  readonly section: Section;
  readonly units: UnitSystem;
}

/** A field that is not a plain number says how its value is spelled. */
export interface Spelled<T> extends Parameter<T> {
  spell(value: NonNullable<T>, units: UnitSystem): string;
}

type WithModulus = Parameters & { readonly Es: Parameter<number | undefined> };

export type Fields<P extends Parameters, O extends Parameters> = Values<P> &
  Values<O> & { readonly unidades: UnitSystem };

export interface Shape<P extends Parameters = Parameters, O extends Parameters = Parameters> {
  readonly word: string;
  /** The function's positional arguments. */
  readonly parameters: P & { readonly unidades: Parameter<UnitSystem> };
  /** The fields that follow them, as its options. */
  readonly options: O;
  /** Checks the fields against each other. */
  build(fields: Fields<P, O>): StatedSection;
  write(fields: Fields<P, O>): string;
  /** The pairs after the word, however they were typed. */
  read(pairs: string, name: string): StatedSection;
  /** The whole text, at several times the speed, if it is laid out exactly as `write` does it. */
  readWritten(text: string): StatedSection | undefined;
}

const isSpelled = (field: Parameter): field is Spelled<unknown> => "spell" in field;

const UNITS = new Map(UNIT_SYSTEMS.map((units) => [units.name, units]));

export function shape<P extends Parameters, O extends WithModulus>(
  word: string,
  sizes: P,
  options: O,
  make: (fields: Values<P> & Values<O>, Es: number, units: UnitSystem) => Section,
): Shape<P, O> {
  const listed = Object.entries<Parameter>({ ...sizes, ...options }).map(([key, field]) => ({ key, field }));
  const readPairs = pairsReader({ ...sizes, ...options, unidades: requiredUnits });
  const pattern = listed.map(
    ({ key, field }) =>
      `(?:; ${key}=(${isSpelled(field) ? "[#\\w.]+" : "\\d{1,20}(?:\\.\\d+)?"}))${field.fallback ? "?" : ""}`,
  );
  const written = new RegExp(`^${word}${pattern.join("")}; unidades=([\\w-]+)$`);
  const blank: Record<string, unknown> = Object.fromEntries(
    [...listed.map(({ key }) => key), "unidades"].map((key) => [key, undefined]),
  );

  const modulus = ({ Es, unidades }: Fields<P, O>): number => {
    const value = (Es as number | undefined) ?? unidades.steelModulus;
    if (value === undefined) throw missing("Es");
    return value;
  };
  const build = (fields: Fields<P, O>): StatedSection => ({
    section: make(fields, modulus(fields), fields.unidades),
    units: fields.unidades,
  });

  return {
    word,
    parameters: { ...sizes, unidades: requiredUnits },
    options,
    build,
    write(fields) {
      const units = fields.unidades;
      const values: Readonly<Record<string, unknown>> = { ...fields, Es: modulus(fields) };
      const pairs = listed.flatMap(({ key, field }) => {
        const value = values[key];
        if (value === undefined || value === null) return [];
        if (isSpelled(field)) return `${key}=${field.spell(value, units)}`;
        return `${key}=${spellNumber(Number(value) / units[field.dimension ?? "none"].scale)}`;
      });
      return [word, ...pairs, `unidades=${units.name}`].join("; ");
    },
    read: (pairs, name) => build(readPairs(parsePairs(pairs, name), name, CONSISTENT) as Fields<P, O>),
    readWritten(text) {
      const match = written.exec(text);
      const units = UNITS.get(match?.[listed.length + 1] ?? "");
      if (!match || !units) return undefined;
      const values = { ...blank };
      values.unidades = units;
      let group = 1;
      for (const { key, field } of listed) {
        const value = match[group++];
        if (value === undefined) continue;
        const isNumber = field.dimension !== undefined || /^\d+(?:\.\d+)?$/.test(value);
        values[key] = field.read(isNumber ? Number(value) : value, key, units);
      }
      return build(values as Fields<P, O>);
    },
  };
}

/** 15 digits are all that a cell holds, and they undo the rounding of the conversion. */
export function spellNumber(value: number): string {
  return formatNumber(value, 15);
}
